package rules

import (
	"math"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
)

// applyEligibility forbids the pairs that skills, or a grid of yes and no, rule out.
func (r *applier) applyEligibility() {
	for _, allowed := range r.Allowed {
		turned, _ := r.Costs.Facing(allowed.Costs)
		r.Trail.Say(allowed.Diagnostics...)
		r.Trail.Watch(allowed.Watched...)
		r.Trail.Used = append(r.Trail.Used, allowed.Explained...)
		rows, cols := r.linesIn(allowed, grid.Rows, turned), r.linesIn(allowed, grid.Cols, turned)
		if r.Trail.Failed() {
			return
		}
		for pair, cost := range cells.AllCosts(r.model) {
			row, col := rows[pair.Row], cols[pair.Column]
			if turned {
				row, col = col, row
			}
			if !math.IsNaN(*cost) && math.IsNaN(allowed.Derived.Cost(row, col)) {
				r.ban(pair)
			}
		}
	}
}

// linesIn returns where each line of a side is in a list of who can do what.
func (r *applier) linesIn(allowed *candidate.Problem, a grid.Axis, turned bool) []int {
	theirs := a
	if turned {
		theirs = a.Other()
	}
	lines := make([]int, len(r.Costs.Lines[a]))
	for k, l := range r.Costs.Lines[a] {
		if lines[k] = allowed.Costs.Find(theirs, l.Label); lines[k] < 0 {
			r.Say(catalogue.NotInEligible, allowed.Costs.Whole().Cell(0), catalogue.Quoted(l.Label))
		}
	}
	return lines
}
