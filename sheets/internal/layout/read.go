package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/support"
	"allot/sheets/internal/layout/objective"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/verdict"
	"allot/sheets/internal/layout/vocab"
	"allot/sheets/internal/layout/yesno"
)

// read turns an accepted candidate into a problem, stopping at the first fault. The
// problem lacks its diagnostics until the reading has been audited.
func read(s *scope.Scope, o Options) (*Problem, *audit.Reading) {
	p := &Problem{
		Sheet: s.Sheet.Sheet, Area: s.Costs.Area, Range: s.Costs.String(), CostAt: s.Costs.CellOf,
		RowHeading: s.SideNames[grid.Rows], ColumnHeading: columnHeading(s),
	}
	if s.Network != nil {
		p.Network = &Network{}
	}
	if d := s.Derived; d != nil {
		p.CountsPairs, p.Model.ServeMost, p.Map = d.CountsPairs, d.CountsPairs, d.Map
		p.CostAt = candidate.NoCell
	}
	t, outside := &trail.Trail{}, directive.Outside{Flags: o.Flags, Rule: o.Rule, Defaults: o.Defaults}
	r := &audit.Reading{Scope: s, Trail: t, Read: &p.Model}
	t.Say(verdictOn(s)...)
	t.Say(s.Diagnostics...)
	t.Say(s.Doubts...)
	t.Watch(s.Watched...)
	r.Typed = s.Typed(t)
	r.Typed.FairLoad = r.Typed.FairLoad && *cmp.Or(o.Flags.Fair, new(true))
	r.Objective = objective.Read(s, t, r.Typed.Objective, outside)
	p.Model.Objective, p.Why, p.Measure = r.Objective.Objective, r.Objective.Why, r.Objective.Measure
	if t.Failed() {
		return p, r
	}
	if s.Network != nil {
		p.readNetwork(r, o, outside)
		return p, r
	}
	yesOrNo := yesno.Start(s, t, r.Typed, r.Objective.Measure)
	if t.Failed() {
		return p, r
	}
	r.Sides = amounts.Read(s, t, r.Typed, r.Objective.Measure, yesOrNo.ForAmounts)
	if t.Failed() {
		return p, r
	}
	asked, _ := o.settle(r.Typed.Settings, math.MaxInt)
	costs := cells.ReadCosts(s, t, cells.Request{
		Listed: cells.IsSparse(s.Problem, r.Typed.Farthest, !o.Sparse || asked.Wanted.WhatIf), Reserve: o.Reserve,
		Typed: r.Typed, Outside: outside, Objective: p.Model.Objective, Measure: r.Objective.Measure,
	})
	if t.Failed() {
		return p, r
	}
	p.setCosts(costs)
	p.setSides(s, r.Sides)
	p.Model.RowNames, p.Model.ColumnNames = cells.ReadNames(s, t, grid.Rows), cells.ReadNames(s, t, grid.Cols)
	p.Banned = rules.Apply(s, t, r.Typed, r.Sides, &p.Model)
	if t.Failed() {
		return p, r
	}
	p.RuleCells = yesOrNo.Finish(r.Sides, &p.Model)
	if t.Failed() {
		return p, r
	}
	r.Existing = audit.PricePlan(r)
	p.Existing, p.Details = r.Existing, detailsOf(s)
	p.Choices, p.Model.Fair = o.settle(r.Typed.Settings, len(p.Model.RowNames)*len(p.Model.ColumnNames))
	p.Model.Fair = p.Model.Fair && !r.Typed.FairLoad
	if p.Model.Routes != nil {
		p.skipWhatIf(t)
	}
	return p, r
}

// columnHeading returns what the sheet calls the columns, if only in a title that also
// names the rows.
func columnHeading(s *scope.Scope) string {
	if name := s.SideNames[grid.Cols]; name != "" || s.SideNames[grid.Rows] == "" {
		return name
	}
	for _, title := range support.Titles(s.Sheet, s.Table, s.Problem) {
		kinds := support.KindsIn(title.Text)
		if k := slices.IndexFunc(kinds, func(kind string) bool { return strings.EqualFold(kind, s.SideNames[grid.Rows]) }); k >= 0 && !title.Another {
			return kinds[1-k]
		}
	}
	return ""
}

// verdictOn says what the planner must know of the choice among the candidates.
func verdictOn(s *scope.Scope) []diagnostic.Diagnostic {
	switch d := s.Decision; {
	case d.Tie != nil:
		other := d.Tie.Problem
		return []diagnostic.Diagnostic{diagnostic.At(catalogue.TwoReadings, s.Start(), s.Description, other.Description, s.Lines, other.Lines)}
	case d.Outcome == verdict.Narrow && !isOnlyLopsided(d):
		form := catalogue.FormOther.With()
		if d.Rival != nil {
			form = d.Rival.Form
		}
		yes, no := lineToSolve(s.Sheet, s.Costs), catalogue.SolveNo
		if s.Others > 0 {
			no = catalogue.IgnoreLine(s.Costs.Area.String())
		}
		return []diagnostic.Diagnostic{diagnostic.At(catalogue.MayBeNoProblem, s.Start(), s.Costs, form, yes, no)}
	}
	return nil
}

// isOnlyLopsided reports whether nothing but its proportions speaks against a table.
// The doubt that most of one side gets nothing then says it better.
func isOnlyLopsided(d *verdict.Decision) bool {
	return d.Rival != nil && len(d.Rival.Evidence) == 1 && (d.Rival.Evidence[0].Rule == evidence.Lopsided || d.Rival.Evidence[0].Rule == evidence.Long)
}

func (p *Problem) setCosts(costs cells.Costs) {
	const highestRank = 1e6 // larger numbers are no ranks, whatever the heading says
	p.Model.Costs, p.Model.Routes, p.Format = costs.Values, costs.Routes, costs.Format
	if costs.Timed {
		p.Measure = cmp.Or(p.Measure, vocab.Time)
	}
	p.Ranks = p.Measure == vocab.Rank
	for _, cost := range cells.AllCosts(&p.Model) {
		if v := *cost; !p.Ranks || v < 1 || v > math.Trunc(v) || v > highestRank {
			p.Ranks = false
			break
		}
	}
}

func (p *Problem) setSides(s *scope.Scope, sides amounts.Sides) {
	p.Model.RowLoads, p.Model.ColumnLoads = sides.Loads[grid.Rows], sides.Loads[grid.Cols]
	if !sides.Transport {
		return
	}
	supplies, demands := sides.Amounts[grid.Rows], sides.Amounts[grid.Cols]
	p.Model.Supplies, p.Supplies, p.SuppliesRange = supplies.Values, supplies.Cells, supplies.Place(s)
	p.Model.Demands, p.Demands, p.DemandsRange = demands.Values, demands.Cells, demands.Place(s)
	p.AmountFormat, p.RowsReceive, p.Ranks = cmp.Or(supplies.Format, demands.Format), sides.RowsReceive, false
}

// detailsOf returns the columns that describe the rows. In a list, those are the
// columns that say the same on every line of a row.
func detailsOf(s *scope.Scope) (details []Detail) {
	if s.FromLists() {
		return s.Derived.Details
	}
	for _, col := range s.DetailColumns() {
		d := Detail{Heading: s.Sheet.Label(s.Table.HeadingCell(col))}
		for _, l := range s.Costs.Lines[grid.Rows] {
			d.Cells = append(d.Cells, s.Sheet.Place(grid.Ref{Row: l.At, Col: col}))
		}
		isKey := slices.ContainsFunc(s.Explained, func(r grid.Range) bool { return r.First.Col <= col && col <= r.Last.Col })
		varies := func(e candidate.Entry) bool {
			return s.Sheet.Label(grid.Ref{Row: e.Cell.Row, Col: col}) != s.Sheet.Label(d.Cells[e.Pair[grid.Rows]].Ref)
		}
		if d.Heading != "" && !isKey && !slices.ContainsFunc(s.Costs.Entries, varies) {
			details = append(details, d)
		}
	}
	return details
}

// conclude gives the problem its diagnostics and its verdict.
func (p *Problem) conclude(r *audit.Reading) {
	p.report(r.Trail, r.Settles)
	if p.Fault != nil && p.Model.Costs == nil && p.Model.Routes == nil && (r.Sides.Amounts != [2]*amounts.Amounts{} || r.Table.HasOn(grid.Cols, table.Amount)) {
		p.Model.Supplies = []float64{} // transport, though it could not be read
	}
}

// report takes over what was said in a reading, but for the doubts that a line on the sheet settles.
func (p *Problem) report(t *trail.Trail, settled func(diagnostic.Diagnostic) bool) {
	p.Rules, p.Reading = t.Watched, Sure
	if t.Failed() {
		p.Fault, p.Reading = &Fault{t.Fault.Place, t.Fault.Text, t.Fault.Remedies}, Check
	}
	for _, d := range t.Said {
		switch {
		case d.Severity == catalogue.Note:
			p.Notes = append(p.Notes, d.Text)
		case settled(d):
		case d.Severity == catalogue.Doubt:
			p.Reading = Check
			fallthrough
		default:
			p.Diagnostics = append(p.Diagnostics, d)
		}
	}
}
