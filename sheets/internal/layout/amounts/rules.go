package amounts

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// Rules is what the yes-or-no rules change in the reading of the sides.
type Rules struct {
	// Taken are the cells that those rules have read, which are no amounts.
	Taken []grid.Range
	// Many is set for a side whose lines take any number of pairs unless a limit is given.
	Many [2]bool
	// Sites is set for a side whose lines are opened. With no amounts of their own, they
	// can each serve all of the other side's.
	Sites [2]bool
}

func (r *reader) isTaken(f Fit) bool {
	return slices.ContainsFunc(r.rules.Taken, f.Table.Place(f.Cells[0]).Range().Meets)
}

// defaultLoad returns how many pairs a line takes if nothing says.
func (r *reader) defaultLoad(a grid.Axis) int {
	if r.rules.Many[a] && !r.Limited[a] {
		return len(r.Costs.Lines[a.Other()])
	}
	return 1
}

// isOrder reports whether amounts on side a are goods for sites to serve, and not seats
// or a number of people needed.
func (r *reader) isOrder(a grid.Axis, means vocab.Meaning, label string) bool {
	return r.rules.Sites[a.Other()] && means&(vocab.Demand|vocab.Supply|vocab.Quantity) != 0 && !vocab.About(label).Has(vocab.Seats|vocab.Countable)
}

// supplyWithoutLimit gives each site enough for all that the other side orders.
func (r *reader) supplyWithoutLimit() {
	for _, a := range grid.Axes {
		orders := r.Amounts[a.Other()]
		if r.Amounts[a] != nil || orders == nil || all(orders.Values, 1) || !r.isOrder(a.Other(), orders.means, orders.Label) {
			continue
		}
		if slices.ContainsFunc(r.Candidates[a], Fit.IsLimit) {
			continue
		}
		am := newAmounts(make([]grid.Place, len(r.Costs.Lines[a])))
		am.Values = slices.Repeat([]float64{Sum(orders.Values).Float64()}, len(am.Cells))
		am.Unlimited, am.sure, am.means = true, true, vocab.Supply
		if orders.means&vocab.Supply != 0 {
			am.means = vocab.Demand
		}
		r.Amounts[a] = am
	}
}
