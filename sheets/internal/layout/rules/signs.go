package rules

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/region"
	"allot/solve"
)

// checkSigns compares the sheet's own signs with the rule that the smaller side is
// served in full and the larger keeps what is left.
func (r *applier) checkSigns() {
	var stated [2][]region.Relation
	for a, am := range r.sides.Amounts {
		if am != nil && slices.ContainsFunc(am.Relations, func(rel region.Relation) bool { return rel != region.Unstated }) {
			stated[a] = am.Relations
		}
	}
	if stated[grid.Rows] == nil && stated[grid.Cols] == nil {
		return
	}
	totals := amounts.TotalsOf(r.model)
	gains, losses := r.incentives()
	for _, a := range grid.Axes {
		if stated[a] == nil {
			continue
		}
		b, am := a.Other(), r.sides.Amounts[a]
		at, place := am.At(r.Scope, 0), am.Place(r.Scope)
		forced := r.totalForced || stated[b] != nil && !slices.Contains(stated[b], region.NoMore)
		capped := totals.Filled(b) && !slices.Contains(stated[b], region.NoLess)
		switch filled := totals.Filled(a); {
		case !filled && r.mustBeMet(a):
			r.Say(catalogue.CannotBeMet, at, place, totals[a], totals[b])
		case filled && slices.Contains(stated[a], region.NoMore) && !forced && losses && (stated[b] != nil || !totals.Filled(b)):
			r.Say(catalogue.NeedNotBeReached, at, place)
		case filled && slices.Contains(stated[a], region.NoLess) && !capped && (gains || totals.Filled(b)):
			r.Say(catalogue.MayBeExceeded, at, place)
		}
	}
}

// mustBeMet reports whether the signs demand more of a side than the model does.
func (r *applier) mustBeMet(a grid.Axis) bool {
	am := r.sides.Amounts[a]
	for k, rel := range am.Relations {
		if least, _ := amounts.Bounds(r.model, a, k); (rel == region.Exactly || rel == region.NoLess) && am.Values[k] > least {
			return true
		}
	}
	return false
}

// incentives reports whether sending more could improve the total, and whether
// sending less could.
func (r *applier) incentives() (gains, losses bool) {
	// Sending less may also pay where pairs are missing or limited, since the last units
	// may then force others on to worse pairs.
	several := func(l solve.Load) bool { return l.AtMost > 1 }
	losses = r.model.Costs == nil || len(r.model.RouteLimits) > 0 || slices.ContainsFunc(r.model.RowLoads, several) && slices.ContainsFunc(r.model.ColumnLoads, several)
	for _, stored := range cells.AllCosts(r.model) {
		cost := *stored
		if r.model.Objective == solve.Max {
			cost = -cost
		}
		gains, losses = gains || cost < 0, losses || cost > 0 || math.IsNaN(cost)
	}
	return gains, losses
}
