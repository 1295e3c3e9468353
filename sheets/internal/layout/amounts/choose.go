package amounts

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// What counts against a fit. Each is more than all that follow it together.
const (
	headedAsLimit  = 128
	unheaded       = 64
	eachStepAway   = 8 // of closeness
	saysNothing    = 4
	onUnusualSide  = 2 // the rows usually supply
	slightlyUnsure = 1
)

// penalty returns how much counts against a fit for side a. The lowest is chosen.
func (f Fit) penalty(a grid.Axis) int {
	n := eachStepAway * int(f.closeness)
	switch {
	case f.IsLimit():
		n += headedAsLimit
	case !f.IsSurelyAmounts():
		n += unheaded
	}
	if f.Means&vocab.Amount == 0 && f.Role != table.Amount {
		n += saysNothing
	}
	if f.Means&[2]vocab.Meaning{vocab.Demand, vocab.Supply | vocab.Capacity}[a] != 0 {
		n += onUnusualSide
	}
	if f.Means&vocab.Supply == 0 && f.Means&vocab.Capacity != 0 || f.Fault != nil {
		n += slightlyUnsure
	}
	return n
}

// conflict reports whether two fits cannot be the two sides of one problem.
func conflict(f, g Fit) bool {
	const both = vocab.Supply | vocab.Demand
	sameWord := f.Means&vocab.Stock != 0 && f.Means&vocab.Stock == g.Means&vocab.Stock && f.Means&both != both
	sameCells := f.Table.Sheet == g.Table.Sheet && f.Cells[0] == g.Cells[0] && f.Cells[len(f.Cells)-1] == g.Cells[len(g.Cells)-1]
	return sameCells || sameWord && max(f.closeness, g.closeness) >= byLength || f.IsLimit() && g.IsLimit()
}

// choose takes the best pair of fits for the sides that are still open.
func (r *reader) choose() {
	const most = 16 // fits on a side, which bounds the pairs to try
	var fits [2][]Fit
	for _, a := range grid.Axes {
		if r.Amounts[a] == nil {
			fits[a] = slices.DeleteFunc(slices.Clone(r.Candidates[a]), func(f Fit) bool {
				return f.closeness == unusable || f.IsLimit() && !r.tooLargeForPairs(f, a) || r.uses(f)
			})
			slices.SortStableFunc(fits[a], func(f, g Fit) int { return cmp.Compare(f.penalty(a), g.penalty(a)) })
			fits[a] = fits[a][:min(most, len(fits[a]))]
		}
	}
	var best [2]Fit
	least := -1
	for _, f := range fits[grid.Rows] {
		for _, g := range fits[grid.Cols] {
			if n := f.penalty(grid.Rows) + g.penalty(grid.Cols); !conflict(f, g) && (least < 0 || n < least) && !countsPairs(f, g) {
				best, least = [2]Fit{f, g}, n
			}
		}
	}
	if least < 0 {
		r.chooseOne(fits)
		return
	}
	for _, a := range grid.Axes {
		r.checkRivals(best[a], slices.DeleteFunc(fits[a], func(f Fit) bool { return conflict(f, best[a.Other()]) }), a)
		r.use(best[a], a)
	}
}

// countsPairs reports whether a limit stands opposite seats or a number needed. It
// is then a limit on pairs however generous it is.
func countsPairs(f, g Fit) bool {
	wantsPairs := func(f Fit) bool { return vocab.About(f.Label).Has(vocab.Seats | vocab.Need) }
	counts := func(f Fit) bool { return f.IsLimit() && vocab.About(f.Label).Has(vocab.Countable) }
	return counts(f) && wantsPairs(g) || counts(g) && wantsPairs(f)
}

// chooseOne takes the best fit on either side. With nothing opposite it, only a sure
// one that is matched by more than length will do.
func (r *reader) chooseOne(fits [2][]Fit) {
	side := grid.Rows
	if len(fits[grid.Rows]) == 0 || len(fits[grid.Cols]) > 0 && fits[grid.Cols][0].penalty(grid.Cols) < fits[grid.Rows][0].penalty(grid.Rows) {
		side = grid.Cols
	}
	if len(fits[side]) == 0 {
		return
	}
	f, opposite := fits[side][0], r.Amounts[side.Other()]
	if opposite != nil && (f.IsSurelyAmounts() || !all(opposite.Values, 1)) || (f.IsSurelyAmounts() || r.isOrder(side, f.Means, f.Label)) && f.closeness < byLength {
		r.checkRivals(f, fits[side], side)
		r.use(f, side)
	}
}

// uses reports whether a fit's cells are already the amounts of a side.
func (r *reader) uses(f Fit) bool {
	return slices.ContainsFunc(r.Amounts[:], func(am *Amounts) bool { return am != nil && am.Cells[0] == f.Table.Place(f.Cells[0]) })
}

// tooLargeForPairs reports whether a limit is more than the other side has lines.
func (r *reader) tooLargeForPairs(f Fit, a grid.Axis) bool {
	return slices.Max(f.Values()) > float64(len(r.Costs.Lines[a.Other()]))
}

// checkRivals reports a second fit that is as good and says something else. Of the
// margins of plans and steps the first counts, since later ones are being used up.
func (r *reader) checkRivals(best Fit, fits []Fit, a grid.Axis) {
	for _, f := range fits {
		same := func(p, q grid.Ref) bool { return best.Table.Label(p) == f.Table.Label(q) }
		laterStep := f.closeness == inTwinMargin && f.Table != best.Table
		if f.penalty(a) != best.penalty(a) || laterStep || slices.EqualFunc(best.Cells, f.Cells, same) {
			continue
		}
		first, second := diagnostic.Places(r.Sheet.Sheet, best.Places()), diagnostic.Places(r.Sheet.Sheet, f.Places())
		r.trail.Say(diagnostic.At(catalogue.TwoSetsOfAmounts, best.Places()[0], a, first, second, region.AmountsLine(a, first), region.AmountsLine(a, second)))
	}
}
