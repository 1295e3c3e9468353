package rules

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// applySettings applies the further aims, and the longest pair that is allowed.
func (r *applier) applySettings() {
	if most := r.typed.ServeMost; most != nil {
		r.model.ServeMost = *most
	}
	r.model.Even = r.typed.Even != nil && *r.typed.Even
	if price := r.typed.ChangeCost; price != nil && !r.sides.Transport {
		r.model.ChangeCost = *price
	}
	if r.typed.Farthest != nil {
		r.banBeyond(*r.typed.Farthest)
	}
}

// checkChangeCost doubts a price for changes where there is nothing to change from.
func (r *applier) checkChangeCost() {
	set, priced := r.Setting(vocab.ChangeCostLabel)
	if priced && r.typed.ChangeCost != nil && *r.typed.ChangeCost > 0 && !slices.ContainsFunc(r.Lists, func(l scope.List) bool { return l.Kind == vocab.CurrentPlan }) {
		r.Say(catalogue.NoCurrentPlan, r.Sheet.Place(set.At), catalogue.IgnoreLine(set.At.String()))
	}
}

func (r *applier) banBeyond(farthest float64) {
	set, _ := r.Setting(vocab.FarthestLabel)
	if r.model.Objective == solve.Max {
		r.Say(catalogue.FarthestOfReturns, r.Sheet.Place(set.At))
		return
	}
	limit, n := solve.NumberOf(farthest), 0
	if r.model.Costs == nil && r.Derived != nil && r.Derived.Map != nil {
		n = len(r.model.RowNames)*len(r.model.ColumnNames) - len(r.model.Routes) // so far apart that they were never made
	}
	for _, cost := range cells.AllCosts(r.model) {
		if *cost > farthest && solve.NumberOf(*cost).Cmp(limit) > 0 {
			*cost, n = solve.Forbidden(), n+1
		}
	}
	if n > 0 {
		r.Note(catalogue.BeyondFarthest, catalogue.Count(n), limit, set.ValueAt)
	}
}
