// Package scope says what belongs to each accepted problem: its parts, and the
// settings, rules, notes and other tables that are nearest to it or share its names.
package scope

import (
	"slices"

	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/verdict"
)

// Scope is a problem and everything that may bear on it. It does not change once made.
type Scope struct {
	*candidate.Problem
	Decision *verdict.Decision
	Book     *survey.Book
	Sheet    *survey.Sheet
	Table    *table.Table

	Parts []Part
	// Allowed are the lists and grids that say who can do what.
	Allowed []*candidate.Problem
	// Extents are the areas of its table and of its parts on the same sheet, with their labels.
	Extents []grid.Area

	Settings []Setting
	Lists    []List
	Doubts   []diagnostic.Diagnostic // about whether those settings and lists are meant for it
	Texts    []Text
	// Tables are those on its sheet that are nearest to it, and are no problem or part of one.
	Tables []*table.Table
	// Ignored are the ranges that its sheet says do not matter.
	Ignored []grid.Range

	// Neighbours are the nearest other problems on its sheet, and Others counts all of them.
	Neighbours []*Scope
	Others     int

	// Workbook is shared by all the scopes.
	Workbook *Workbook
}

// Part is a table that belongs to the problem.
type Part struct {
	candidate.Part
	Table *table.Table
}

// Reach is how a setting or a text comes to concern a problem.
type Reach uint8

// The reaches, the most direct first.
const (
	Own    Reach = iota // the problem is the nearest
	Shared              // it stands above all the sheet's problems
	Far                 // it stands by another problem, but is the only one of its kind
)

// Setting is a setting that may hold for the problem.
type Setting struct {
	directive.Setting
	Reach Reach
}

// List is a list of rules, on any sheet.
type List struct {
	directive.List
	Sheet *survey.Sheet
}

// Text is a free text on the problem's sheet.
type Text struct {
	Ref   grid.Ref
	Reach Reach
}

// Workbook is what the problems of a workbook have in common.
type Workbook struct {
	Verdicts *verdict.Verdicts
	Scopes   []*Scope // in tab order, then reading order

	supporting []*survey.Sheet
	byDecision map[*verdict.Decision]*Scope
	bySheet    map[*grid.Sheet][]*Scope
	partOf     map[*table.Table]*Scope
	named      map[*table.Strip]bool // by some problem
}

// Of returns the scopes of the accepted problems.
func Of(b *survey.Book, v *verdict.Verdicts) *Workbook {
	w := &Workbook{
		Verdicts: v, byDecision: map[*verdict.Decision]*Scope{}, bySheet: map[*grid.Sheet][]*Scope{},
		partOf: map[*table.Table]*Scope{}, named: map[*table.Strip]bool{},
	}
	for _, d := range v.Accepted {
		s := &Scope{Problem: d.Problem, Decision: d, Book: b, Sheet: b.Sheet(d.Problem.Costs.Sheet), Table: d.Table, Workbook: w}
		s.Extents = []grid.Area{s.extent()}
		w.Scopes, w.byDecision[d], w.bySheet[s.Sheet.Sheet] = append(w.Scopes, s), s, append(w.bySheet[s.Sheet.Sheet], s)
	}
	for _, sheet := range b.Open() {
		w.attachParts(sheet)
	}
	for _, sheet := range b.Open() {
		if problems := w.bySheet[sheet.Sheet]; len(problems) > 0 {
			w.share(sheet, problems)
		} else if len(w.supporting) < mostSupporting && isSupporting(sheet) {
			w.supporting = append(w.supporting, sheet)
		}
	}
	w.attachLists(b)
	w.noteNamedStrips()
	return w
}

// On returns the problems on a sheet.
func (w *Workbook) On(sheet *grid.Sheet) []*Scope { return w.bySheet[sheet] }

// ProblemIn returns the problem whose costs are in a table, or nil.
func (w *Workbook) ProblemIn(t *table.Table) *Scope {
	return w.byDecision[w.Verdicts.ProblemIn(t.Range(t.Body()))]
}

// PartOf returns the problem that a table is a part of, or nil.
func (w *Workbook) PartOf(t *table.Table) *Scope { return w.partOf[t] }

func (w *Workbook) attachParts(sheet *survey.Sheet) {
	for _, c := range w.Verdicts.Candidates.On(sheet.Sheet) {
		if c.Part != nil && c.Part.Allowed != nil {
			if s := w.owner(c.Part.Of); s != nil && !Within(s.Book.Ignored(s.Sheet), c.Subject()) {
				s.Allowed = append(s.Allowed, c.Part.Allowed)
			}
			continue
		}
		// A list of rules stays among the other tables, so that what else it holds is audited.
		if c.Part == nil || c.Part.Kind == candidate.RuleList || w.partOf[c.Table] != nil || w.ProblemIn(c.Table) != nil {
			continue
		}
		s := w.owner(c.Part.Of)
		if s == nil {
			continue
		}
		part := Part{*c.Part, c.Table}
		if c.Part.Of != s.Decision.Candidate && part.Twin != nil {
			part.Twin, _ = s.Costs.TwinOf(&candidate.Candidate{Table: c.Table, Problem: &candidate.Problem{Costs: part.Twin.Own}})
		}
		s.Parts, w.partOf[c.Table] = append(s.Parts, part), s
		if sheet == s.Sheet {
			s.Extents = append(s.Extents, c.Table.Extent())
		}
	}
}

// owner returns the problem that a candidate is, or is a part of, or nil.
func (w *Workbook) owner(c *candidate.Candidate) *Scope {
	const longest = 8 // links from part to part, which ends any cycle
	for range longest {
		if s := w.byDecision[w.Verdicts.ProblemIn(c.Subject())]; s != nil {
			return s
		}
		rivals := w.Verdicts.Candidates.Rivals(c)
		k := slices.IndexFunc(rivals, func(rival *candidate.Candidate) bool { return rival.Part != nil })
		if k < 0 {
			break
		}
		c = rivals[k].Part.Of
	}
	return nil
}

// extent returns the area of the problem's table, with the columns that describe its rows.
func (s *Scope) extent() grid.Area {
	e := s.Table.Extent()
	for _, col := range s.DetailColumns() {
		e.First.Col = min(e.First.Col, col)
	}
	return e
}

// Covers reports whether a cell is in the problem's table or in one of its parts.
func (s *Scope) Covers(ref grid.Ref) bool {
	return slices.ContainsFunc(s.Extents, func(e grid.Area) bool { return e.Contains(ref) })
}

// InOwnList reports whether a range is in one of the lists from which the problem was made.
func (s *Scope) InOwnList(r grid.Range) bool {
	return s.FromLists() && slices.ContainsFunc(s.Decision.Claims, r.Meets)
}

// Start returns the first cell of the costs.
func (s *Scope) Start() grid.Place { return s.Sheet.Place(s.Costs.Area.First) }

// ExistingPlan returns where the workbook keeps a plan for the problem, or nil. Of
// several, the first that is filled in counts.
func (s *Scope) ExistingPlan() *candidate.Overlay {
	if s.Plan != nil {
		return s.Plan
	}
	var plan *candidate.Overlay
	for _, part := range s.Parts {
		if part.Kind != candidate.ItsPlan || part.Twin == nil {
			continue
		}
		plan = &part.Twin.Overlay
		for i, j := range s.Costs.Pairs {
			if v, _ := plan.Number(i, j); v != 0 {
				return plan
			}
		}
	}
	return plan
}
