package model

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
)

// An objective may be broken, out of line with its table, or have its costs typed
// into it. The changing cells still show the plan, and the costs are then the
// table that matches them.

// isMisaligned reports whether an objective takes in a table's labels or amounts, where
// the table's own data have the same shape.
func (r recogniser) isMisaligned(c *candidate.Candidate) bool {
	costs := c.Problem.Costs
	around := r.book.Sheet(costs.Sheet).TableAt(costs.Area)
	if around == nil || !costs.IsGrid() {
		return false
	}
	data := candidate.GridOf(around)
	if data == nil || data.Area == costs.Area || data.Area.Rows() != costs.Area.Rows() || data.Area.Cols() != costs.Area.Cols() {
		return false
	}
	return data.Area.Overlaps(costs.Area) && !data.Whole().Meets(c.Problem.Plan.Whole())
}

// byChangingCells returns the problem whose plan is in the changing cells, or nil.
func (r recogniser) byChangingCells(m *solver.Model) *candidate.Candidate {
	if len(m.Changing) != 1 || min(m.Changing[0].Rows(), m.Changing[0].Cols()) < 2 {
		return nil
	}
	changing := m.Changing[0]
	home := r.book.Sheet(changing.Sheet)
	var lines [2][]int
	for _, a := range grid.Axes {
		for at := a.Of(changing.First); at <= a.Of(changing.Last); at++ {
			lines[a] = append(lines[a], at)
		}
	}
	t := table.OfData(home.Page, r.book.Formulas, lines, home.TableAt(changing.Area))
	plan := &candidate.Candidate{Table: t, Problem: &candidate.Problem{Costs: candidate.GridOf(t)}}
	var best *candidate.Candidate
	var repriced *solver.Model
	most := 0
	for _, c := range slices.Concat(r.earlier.Strongest(r.sheet.Sheet), r.earlier.Namesakes(plan)) {
		twin, ok := c.Problem.Costs.TwinOf(plan)
		if !ok || !twin.SameShape() || c.Subject().Meets(changing) || c.Score() < evidence.Threshold {
			continue
		}
		other := withPairs(*m, c.Problem.Costs, twin)
		if n := likeness(m, other, twin); n > most {
			best, repriced, most = c, other, n
		}
	}
	if best == nil || most < sharesNames {
		return nil
	}
	p := *best.Problem
	p.Diagnostics = r.doubtObjective(m, repriced, p.Costs, most)
	return r.propose(best.Table, &p, repriced, evidence.StoredModel)
}

// withPairs returns a model in which each changing cell has its cost in a matrix.
func withPairs(m solver.Model, costs *candidate.Matrix, plan *candidate.Twin) *solver.Model {
	m.Pairs, m.LeftOut, m.Scale, m.Constant = nil, nil, 1, 0
	for i, j := range costs.Pairs {
		cost, _ := costs.CellOf(i, j)
		changing, _ := plan.CellOf(i, j)
		m.Pairs = append(m.Pairs, solver.Pair{Changing: plan.Place(changing), Cost: costs.Place(cost)})
	}
	return &m
}

// How surely a table holds a model's costs, from the least to the most.
const (
	sharesShape  = iota + 1
	sharesNames  // with the changing cells
	overlapsCost // the cells that the objective multiplies
	sameNumbers  // as the objective's coefficients
)

func likeness(m, repriced *solver.Model, plan *candidate.Twin) int {
	differs := func(p solver.Pair) bool {
		return p.Cost.Cell().Kind == grid.Number && !region.Near(p.Cost.Cell().Value, m.Coefficients[p.Changing])
	}
	hasCostOf := func(k int) bool {
		return slices.ContainsFunc(repriced.Pairs, func(p solver.Pair) bool { return p.Cost == m.Pairs[k].Cost })
	}
	switch {
	case len(m.Coefficients) > 0 && !slices.ContainsFunc(repriced.Pairs, differs):
		return sameNumbers
	case len(m.Pairs) > 0 && (hasCostOf(0) || hasCostOf(len(m.Pairs)/2)):
		return overlapsCost
	case len(m.Pairs) == 0 && (plan.Named || !plan.HasOtherNames() && len(m.Constraints) > 0):
		return sharesNames
	}
	return sharesShape
}

// doubtObjective says how the costs were found, unless the objective bears them out.
func (r recogniser) doubtObjective(m, repriced *solver.Model, costs *candidate.Matrix, likeness int) []diagnostic.Diagnostic {
	at, line := m.Objective, region.CostsLine(costs.Area)
	if at.Sheet == nil {
		return nil
	}
	objective := at.Range().From(costs.Sheet)
	switch {
	case likeness == sameNumbers:
		repriced.Constant = m.Offset
	case likeness == overlapsCost:
		repriced.Askew = true
		read := m.Pairs[0].Cost.Ref.Area().Enclosing(m.Pairs[len(m.Pairs)-1].Cost.Ref)
		return []diagnostic.Diagnostic{diagnostic.At(catalogue.ObjectiveAskew, at, objective, read, costs, line)}
	case r.book.Formulas.LostProduct(m):
		return []diagnostic.Diagnostic{diagnostic.At(catalogue.NamesDeleted, at)}
	case len(m.LeftOut) > 0:
		return []diagnostic.Diagnostic{diagnostic.At(catalogue.ObjectiveUnread, at, objective, costs, line)}
	}
	return nil
}
