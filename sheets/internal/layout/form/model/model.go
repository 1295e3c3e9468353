// Package model recognises the costs of a stored Solver model, and those that a
// formula multiplies by a plan. The tables of any other kind of model it proposes
// as no problem.
package model

import (
	"cmp"
	"maps"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/matrix"
	"allot/sheets/internal/layout/form/pairlist"
	"allot/sheets/internal/layout/form/support"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
)

// Recognise proposes what a sheet's Solver model and objective formulas describe.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) []*candidate.Candidate {
	r := recogniser{b, s, earlier}
	var found []*candidate.Candidate
	var stored *candidate.Candidate
	if s.Model != nil {
		if stored = r.stored(s.Model); stored != nil {
			found = append(found, stored)
		}
	}
	found = append(found, r.implied()...)
	return append(found, r.otherTables(stored)...)
}

type recogniser struct {
	book    *survey.Book
	sheet   *survey.Sheet
	earlier *candidate.Set
}

// stored returns the problem of a Solver model, or nil if it is no allocation.
func (r recogniser) stored(m *solver.Model) *candidate.Candidate {
	c := r.byObjective(m, evidence.StoredModel)
	if c == nil || r.isMisaligned(c) || !allocates(c) {
		if other := r.byChangingCells(m); other != nil {
			c = other
		}
	}
	if c == nil || !allocates(c) {
		return nil
	}
	c.Form = catalogue.FormStored.With()
	if len(m.LeftOut) > 0 || m.Scale != 1 || m.Offset != 0 {
		followObjective(c.Problem)
	}
	return c
}

// allocates reports whether a model is no more than sums along the rows and the
// columns, give or take a few side constraints.
func allocates(c *candidate.Candidate) bool {
	m := c.Problem.Model
	if m.Definition.Size() > len(m.Pairs) && len(m.LeftOut) > 0 {
		return false // it also decides something else, such as which sites to open
	}
	foreign := slices.ContainsFunc(m.Constraints, func(c solver.Constraint) bool {
		_, onRow := m.LineOf(c, grid.Rows)
		_, onColumn := m.LineOf(c, grid.Cols)
		return !onRow && !onColumn && len(c.Sum) != 1 && len(c.Sum) != len(m.PairOf)
	})
	headed := c.Table.HasOn(grid.Rows, table.Amount) && c.Table.HasOn(grid.Cols, table.Amount)
	return !foreign || m.Bounds(grid.Rows) && m.Bounds(grid.Cols) || headed && c.Problem.Costs.IsGrid()
}

// byObjective returns the problem whose costs the objective multiplies by the
// changing cells, or nil.
func (r recogniser) byObjective(m *solver.Model, rule evidence.Rule) *candidate.Candidate {
	if len(m.Pairs) == 0 {
		return nil
	}
	s := r.book.Sheet(m.Pairs[0].Cost.Sheet)
	if s.Skipped != "" {
		return nil
	}
	used := [2]map[int]bool{{}, {}}
	for _, p := range m.Pairs {
		used[grid.Rows][p.Cost.Ref.Row], used[grid.Cols][p.Cost.Ref.Col] = true, true
	}
	lines := [2][]int{slices.Sorted(maps.Keys(used[grid.Rows])), slices.Sorted(maps.Keys(used[grid.Cols]))}
	t, p := ProblemAt(r.book, s, lines)
	if height, width := p.Costs.Size(); min(height, width) == 1 && p.Costs.IsGrid() || m.Constraints != nil && !p.Costs.IsGrid() && !listFits(p.WithModel(r.book, m)) {
		// Any weighted sum looks like this, so only the constraints can tell.
		if p = equationsOf(s, m); p == nil {
			return nil
		}
	}
	if m.Constraints == nil && !p.Costs.IsGrid() && !r.isList(t, p) {
		return nil // prices times quantities, beside two columns of labels
	}
	return r.propose(t, p, m, rule)
}

// isList reports whether a table is a list of pairs by its own looks, with a choice on both sides.
func (r recogniser) isList(t *table.Table, p *candidate.Problem) bool {
	height, width := p.Costs.Size()
	return max(height, width) < len(p.Costs.Entries) && slices.ContainsFunc(r.earlier.Claiming(p.Costs.Whole()), func(c *candidate.Candidate) bool {
		return c.Table == t && !c.Problem.Costs.IsGrid()
	})
}

func listFits(p *candidate.Problem) bool {
	return p.Model.Bounds(grid.Rows) || p.Model.Bounds(grid.Cols)
}

func (r recogniser) propose(t *table.Table, p *candidate.Problem, m *solver.Model, rule evidence.Rule) *candidate.Candidate {
	p = p.WithModel(r.book, m)
	p.Origin = candidate.Modelled
	at := cmp.Or(m.Objective, m.Changing[0].Cell(0))
	return &candidate.Candidate{
		Form: catalogue.FormObjective.With(), Table: t, Problem: p,
		Claims:   []grid.Range{p.Costs.Whole(), p.Plan.Whole()},
		Evidence: append([]evidence.Piece{rule.At(at)}, support.For(r.book, r.book.Sheet(t.Sheet), t, p)...),
	}
}

// ProblemAt returns the problem whose costs are known to be in some rows and
// columns, and its table. One column may be the costs of a list.
func ProblemAt(b *survey.Book, s *survey.Sheet, lines [2][]int) (*table.Table, *candidate.Problem) {
	rows, cols := lines[grid.Rows], lines[grid.Cols]
	area := grid.Area{First: grid.Ref{Row: rows[0], Col: cols[0]}, Last: grid.Ref{Row: rows[len(rows)-1], Col: cols[len(cols)-1]}}
	around := s.TableAt(area)
	if len(cols) == 1 && around != nil {
		if p := pairlist.ProblemIn(around, area); p != nil {
			return around, p
		}
	}
	t := table.OfData(s.Page, b.Formulas, lines, around)
	return t, matrix.ProblemOf(t)
}

// otherTables proposes the other tables of a sheet with a Solver model as no problem.
// Those that the model reads surely are none; the rest need more than a plain
// grid's evidence. A model whose objective is no formula has been abandoned.
func (r recogniser) otherTables(stored *candidate.Candidate) []*candidate.Candidate {
	m := r.sheet.Model
	if m == nil || stored == nil && (m.Objective.Sheet == nil || !m.Objective.Cell().HasFormula) {
		return nil
	}
	var read region.Index[bool]
	for _, cells := range slices.Concat(m.Reads, m.Changing) {
		if cells.Sheet == r.sheet.Sheet {
			read.Add(cells.Area, true)
		}
	}
	var found []*candidate.Candidate
	for _, t := range r.sheet.Tables {
		rule := evidence.BesideModel
		if data := candidate.GridOf(t); data != nil && len(read.Overlapping(data.Area)) > 0 {
			rule = evidence.InOtherModel
		}
		if stored == nil || !stored.Subject().Meets(t.Range(t.Body())) {
			found = append(found, otherModel(t, rule.At(t.Place(t.Body().First))))
		}
	}
	return found
}

func otherModel(t *table.Table, piece evidence.Piece) *candidate.Candidate {
	return &candidate.Candidate{Form: catalogue.FormCoefficients.With(), Table: t, Claims: candidate.Whole(t), Evidence: []evidence.Piece{piece}}
}
