package rules

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/layout/cells"
)

// applyEligibility forbids the pairs that skills, or a grid of yes and no, rule out.
func (r *applier) applyEligibility() {
	for _, allowed := range r.Allowed {
		r.Trail.Say(allowed.Diagnostics...)
		r.Trail.Watch(allowed.Watched...)
		r.Trail.Used = append(r.Trail.Used, allowed.Explained...)
		lines, pairIn := r.Align(allowed.Costs)
		for a, found := range lines {
			if k := slices.IndexFunc(found, func(line int) bool { return line < 0 }); k >= 0 {
				r.Say(catalogue.NotInEligible, allowed.Costs.Whole().Cell(0), catalogue.Quoted(r.Costs.Lines[a][k].Label))
				return
			}
		}
		for pair, cost := range cells.AllCosts(r.model) {
			if !math.IsNaN(*cost) && math.IsNaN(allowed.Derived.Cost(pairIn(pair.Row, pair.Column))) {
				r.ban(pair)
			}
		}
	}
}
