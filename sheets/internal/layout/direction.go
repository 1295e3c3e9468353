package layout

import (
	"math"
	"slices"

	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/solve"
)

func sum(values []float64) (total solve.Number) {
	for _, v := range values {
		total = total.Add(solve.NumberOf(v))
	}
	return total
}

// totals returns the most that each side can take.
func (d *draft) totals() (totals [2]solve.Number) {
	for _, a := range table.Axes {
		for k := range d.costs.lines[a] {
			_, most := d.bounds(a, k)
			totals[a] = totals[a].Add(solve.NumberOf(most))
		}
	}
	return totals
}

// filledSides says which sides are served in full: the smaller, or both.
func (d *draft) filledSides() [2]bool {
	if d.filled == [2]bool{} {
		totals := d.totals()
		order := totals[rows].Cmp(totals[cols])
		d.filled = [2]bool{order <= 0, order >= 0}
	}
	return d.filled
}

// checkDirection compares the sheet's own signs with the rule that the smaller
// side is served in full and the larger keeps what is left.
func (d *draft) checkDirection() {
	var stated [2][]table.Relation
	for a, am := range d.amounts {
		if am != nil && !all(am.relations, table.Unstated) {
			stated[a] = am.relations
		}
	}
	if stated[rows] == nil && stated[cols] == nil {
		return
	}
	filled, totals := d.filledSides(), d.totals()
	gains, losses := d.incentives()
	for _, a := range table.Axes {
		if stated[a] == nil {
			continue
		}
		b, place := a.Other(), d.places(d.amounts[a].cells)
		forced := stated[b] != nil && !slices.Contains(stated[b], table.NoMore)
		capped := filled[b] && !slices.Contains(stated[b], table.NoLess)
		switch {
		case !filled[a] && d.mustBeMet(a):
			d.warn("The signs say that the amounts in %s must be met in full, but they add up to %s and the other side has only %s. This plan serves the smaller side and leaves the rest.",
				place, totals[a], totals[b])
		case filled[a] && slices.Contains(stated[a], table.NoMore) && !forced && losses && (stated[b] != nil || !filled[b]):
			d.warn("The signs say that the amounts in %s need not be reached, but this plan reaches them all. Doing less may give a better total.", place)
		case filled[a] && slices.Contains(stated[a], table.NoLess) && !capped && (gains || filled[b]):
			d.warn("The signs say that the amounts in %s may be exceeded, but this plan meets them exactly. Doing more may give a better total.", place)
		}
	}
	d.checkBothSidesBound()
}

// checkBothSidesBound warns if Solver was let loose on one side, as by an oversight.
func (d *draft) checkBothSidesBound() {
	if d.model == nil || !d.model.Stored {
		return
	}
	for _, a := range table.Axes {
		mayBound := func(c solver.Constraint) bool {
			_, onLine := d.model.lineOf(c, a)
			return onLine || c.Sum == nil
		}
		switch am := d.amounts[a]; {
		case slices.ContainsFunc(d.model.Constraints, mayBound):
		case am != nil && !slices.Contains(am.relations, table.Unstated):
			d.note("The Solver model leaves out the limits that the sheet shows in %s. They were applied here, so the total may differ from Solver's.", d.places(am.cells))
		default:
			d.warn("The Solver model sets no limit on the %ss. They were limited here as the table suggests, so the total may differ from Solver's.", a)
		}
	}
}

// mustBeMet reports whether the signs demand more of a side than the model does.
func (d *draft) mustBeMet(a table.Axis) bool {
	for k, r := range d.amounts[a].relations {
		if least, _ := d.bounds(a, k); (r == table.Exactly || r == table.NoLess) && d.amounts[a].values[k] > least {
			return true
		}
	}
	return false
}

// incentives reports whether sending more could improve the total, and whether
// sending less could.
func (d *draft) incentives() (gains, losses bool) {
	for _, costs := range d.Model.Costs {
		for _, cost := range costs {
			if d.Model.Objective == solve.Max {
				cost = -cost
			}
			gains, losses = gains || cost < 0, losses || cost > 0 || math.IsNaN(cost)
		}
	}
	return gains, losses
}
