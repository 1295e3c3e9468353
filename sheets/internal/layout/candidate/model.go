package candidate

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/survey"
	"allot/solve"
)

// Model is a Solver model, or a bare objective, matched with a problem's pairs.
type Model struct {
	*solver.Model
	PairOf map[grid.Place]solve.Pair // of each changing cell that has a cost
	// Whole is set if the costs and the Constant make up all of a stored objective.
	Whole bool

	counts [2][]int // changing cells on each line
}

// WithModel returns the problem with a model, and the plan in its changing cells.
// The model has at least one pair.
func (p Problem) WithModel(b *survey.Book, m *solver.Model) *Problem {
	changing := make(map[grid.Ref]grid.Ref, len(m.Pairs))
	home, area := m.Pairs[0].Changing.Sheet, m.Pairs[0].Changing.Ref.Area()
	for _, pair := range m.Pairs {
		changing[pair.Cost.Ref], area = pair.Changing.Ref, area.Enclosing(pair.Changing.Ref)
	}
	costs := p.Costs
	p.Plan = &Overlay{b.Sheet(home).Page, area, func(i, j int) (grid.Ref, bool) {
		cost, ok := costs.CellOf(i, j)
		ref, changes := changing[cost]
		return ref, ok && changes
	}}
	height, width := costs.Size()
	p.Model = &Model{Model: m, PairOf: map[grid.Place]solve.Pair{}, counts: [2][]int{make([]int, height), make([]int, width)}}
	for i, j := range costs.Pairs {
		if ref, ok := p.Plan.CellOf(i, j); ok {
			p.Model.PairOf[grid.Place{Sheet: home, Ref: ref}] = solve.Pair{Row: i, Column: j}
			p.Model.counts[grid.Rows][i]++
			p.Model.counts[grid.Cols][j]++
		}
	}
	return &p
}

// LineOf returns the line of an axis whose whole sum a constraint bounds.
func (m *Model) LineOf(c solver.Constraint, a grid.Axis) (int, bool) {
	line := Absent
	seen := map[grid.Place]bool{}
	for _, cell := range c.Sum {
		p, ok := m.PairOf[cell]
		k := [2]int{p.Row, p.Column}[a]
		if !ok || seen[cell] || line != Absent && k != line {
			return 0, false
		}
		line, seen[cell] = k, true
	}
	trivial := c.Relation == region.NoLess && c.Bound == 0 && len(c.Sum) == 1
	return line, line != Absent && len(c.Sum) == m.counts[a][line] && !trivial
}

// Bounds reports whether every line of an axis has a bound on its sum.
func (m *Model) Bounds(a grid.Axis) bool {
	bounded := make([]bool, len(m.counts[a]))
	for _, c := range m.Constraints {
		if k, ok := m.LineOf(c, a); ok {
			bounded[k] = true
		}
	}
	return !slices.Contains(bounded, false)
}
