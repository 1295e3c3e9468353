package model

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/solve"
)

// followObjective makes a problem's total that of its stored objective, where that
// is linear but more than costs times amounts: a fee and a rate for each mile, a
// factor, a fixed sum. Each pair then costs what a unit on it adds to the objective.
func followObjective(p *candidate.Problem) {
	m := p.Model
	if m.Coefficients == nil {
		return
	}
	for cell, multiple := range m.Coefficients {
		if _, priced := m.PairOf[cell]; !priced && multiple != 0 {
			return
		}
	}
	cost := func(i, j int) float64 {
		ref, changes := p.Plan.CellOf(i, j)
		if _, allowed := p.Costs.Number(i, j); !changes || !allowed {
			return solve.Forbidden()
		}
		return m.Coefficients[p.Plan.Place(ref)]
	}
	differs := false
	for i, j := range p.Costs.Pairs {
		ref, _ := p.Costs.CellOf(i, j)
		typed, isNumber := p.Costs.Value(ref)
		if _, changes := p.Plan.CellOf(i, j); p.Costs.Class(ref) != region.Mark && (!changes || p.Costs.At(ref).Kind != grid.Number) {
			return // what such a cell means is for the reader of costs to ask
		}
		differs = differs || isNumber && solve.NumberOf(typed).Cmp(solve.NumberOf(cost(i, j))) != 0
	}
	if differs && !readsAll(m, p.Costs) {
		return // it is out of line with the table, or has other costs typed into it
	}
	whole := *m.Model
	whole.LeftOut, whole.Scale, whole.Constant = nil, 1, m.Offset
	m.Model, m.Whole = &whole, true
	p.Watched, p.Diagnostics = append(p.Watched, m.Inputs...), nil // any doubt was of the objective
	if differs {
		p.Derived = &candidate.Derived{Cost: cost}
		p.Diagnostics = []diagnostic.Diagnostic{diagnostic.At(catalogue.CostsOfObjective, m.Objective, m.Objective.Range().From(p.Costs.Sheet), p.Costs)}
	}
}

// readsAll reports whether a model reads every number among some costs.
func readsAll(m *candidate.Model, costs *candidate.Matrix) bool {
	read := region.NewSet(costs.Page)
	for _, cells := range m.Reads {
		if cells.Sheet == costs.Sheet {
			read.Add(cells.Area)
		}
	}
	for i, j := range costs.Pairs {
		if ref, _ := costs.CellOf(i, j); costs.Class(ref) == region.Number && !read.Has(ref) {
			return false
		}
	}
	return true
}
