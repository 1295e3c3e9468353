// Package ordinary recognises the tables that fill most workbooks and are no
// problem: figures over time, lists of records, statements and tables of rates.
//
// No one indicator is a veto, since a real rota may have dates across the top. The
// indicators add up, and the table is named for the kind that they point to most.
package ordinary

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
)

// indicator looks for one thing that speaks against a problem.
type indicator struct {
	form catalogue.Phrase
	find func(*subject) []evidence.Piece
}

var gridIndicators = []indicator{
	{catalogue.FormTimeSeries, timeAxis},
	{catalogue.FormRecords, properties},
	{catalogue.FormRecords, scales},
	{catalogue.FormRecords, formats},
	{catalogue.FormRecords, repeatedLabels},
	{catalogue.FormRecords, words},
	{catalogue.FormRecords, proportions},
	{catalogue.FormStatement, titles},
	{catalogue.FormStatement, longLabels},
	{catalogue.FormStatement, totals},
	{catalogue.FormStatement, formulas},
	{catalogue.FormStatement, shares},
	{catalogue.FormStatement, ledger},
	{catalogue.FormStatement, pieces},
	{catalogue.FormReference, bands},
	{catalogue.FormReference, sameSides},
	{catalogue.FormChoices, choices},
	{catalogue.FormStock, amountsTitle},
	{catalogue.FormPlan, likePlan},
	{catalogue.FormCoefficients, modelData},
	{catalogue.FormOther, fill},
	{catalogue.FormOther, missingLabels},
	{catalogue.FormOther, neighbours},
}

var listIndicators = []indicator{
	{catalogue.FormTimeSeries, timeAxis},
	{catalogue.FormRecords, repeatedPairs},
	{catalogue.FormRecords, listHeadings},
	{catalogue.FormStatement, titles},
	{catalogue.FormOther, neighbours},
}

// Recognise proposes each table that shows any of the indicators as no problem.
func Recognise(_ *survey.Book, s *survey.Sheet, earlier *candidate.Set) []*candidate.Candidate {
	var found []*candidate.Candidate
	profile := profileOf(s)
	for _, c := range earlier.Strongest(s.Sheet) {
		if c.Problem.Origin != candidate.Found {
			continue
		}
		indicators := gridIndicators
		if !c.Problem.Costs.IsGrid() {
			indicators = listIndicators
		}
		if rival := weigh(newSubject(s, c, profile), indicators); len(rival.Evidence) > 0 {
			found = append(found, rival)
		}
	}
	return found
}

// ByLabels returns the reading as no problem of a grid that holds no numbers. Titled is
// set if its title speaks for a problem, in words that no other form knows.
func ByLabels(s *survey.Sheet, c *candidate.Candidate, titled bool) *candidate.Candidate {
	indicators := []indicator{
		{catalogue.FormTimeSeries, timeAxis}, {catalogue.FormRecords, properties}, {catalogue.FormRecords, proportions},
		{catalogue.FormRecords, longLabels}, {catalogue.FormRecords, sameSides},
	}
	if !titled {
		indicators = append(indicators, indicator{catalogue.FormRecords, titles})
	}
	rival := weigh(newSubject(s, c, sheetProfile{}), indicators)
	rival.Claims = c.Claims[:1]
	if rival.Form == "" {
		rival.Form = catalogue.FormRecords.With()
	}
	return rival
}

func weigh(s *subject, indicators []indicator) *candidate.Candidate {
	c := &candidate.Candidate{Table: s.table, Claims: candidate.Whole(s.table)}
	weights, most := map[catalogue.Phrase]int{}, 0
	for _, indicator := range indicators {
		pieces := indicator.find(s)
		c.Evidence = append(c.Evidence, pieces...)
		if weights[indicator.form] += evidence.Score(pieces); weights[indicator.form] > most {
			c.Form, most = indicator.form.With(), weights[indicator.form]
		}
	}
	return c
}

// subject is a table being weighed, as the problem that it most resembles.
type subject struct {
	sheet   *survey.Sheet
	table   *table.Table
	problem *candidate.Problem
	costs   *candidate.Matrix
	profile sheetProfile

	// sample are the first lines of each side, and numbers[a][k] the numbers on one.
	sample  [2][]table.Line
	numbers [2][][]float64
}

func newSubject(sheet *survey.Sheet, c *candidate.Candidate, profile sheetProfile) *subject {
	s := &subject{sheet: sheet, table: c.Table, problem: c.Problem, costs: c.Problem.Costs, profile: profile}
	for a, lines := range s.costs.Lines {
		s.sample[a] = region.Sampled(lines)
	}
	for _, a := range grid.Axes {
		across := len(s.sample[a.Other()])
		all := make([]float64, len(s.sample[a])*across)
		for line := range slices.Chunk(all, across) {
			s.numbers[a] = append(s.numbers[a], line[:0])
		}
	}
	for i := range s.sample[grid.Rows] {
		for j := range s.sample[grid.Cols] {
			if v, ok := s.costs.Number(i, j); ok {
				s.numbers[grid.Rows][i], s.numbers[grid.Cols][j] = append(s.numbers[grid.Rows][i], v), append(s.numbers[grid.Cols][j], v)
			}
		}
	}
	return s
}

// cells yields the cells of the sample of a grid.
func (s *subject) cells(yield func(grid.Ref) bool) {
	for _, r := range s.sample[grid.Rows] {
		for _, c := range s.sample[grid.Cols] {
			if !yield(grid.Ref{Row: r.At, Col: c.At}) {
				return
			}
		}
	}
}

// sampled returns how many cells the sample has.
func (s *subject) sampled() int { return len(s.sample[grid.Rows]) * len(s.sample[grid.Cols]) }

// shows returns the evidence of a rule in a cell.
func (s *subject) shows(rule evidence.Rule, at grid.Ref) []evidence.Piece {
	return []evidence.Piece{rule.At(s.table.Place(at))}
}

// first returns the first of the costs.
func (s *subject) first() grid.Ref { return s.costs.Area.First }

// labelOf returns the cell that labels a line of a grid, or else the first of the costs.
func (s *subject) labelOf(a grid.Axis, l table.Line) grid.Ref {
	if s.table.Head[a] == region.None || !s.costs.IsGrid() {
		return s.first()
	}
	return a.Ref(l.At, s.table.Head[a])
}

// most reports whether more than half of some lines, and at least two, pass a test.
func most(lines []table.Line, passes func(table.Line) bool) bool {
	failed := 0
	for _, l := range lines {
		if passes(l) {
			continue
		}
		if failed++; 2*failed >= len(lines) {
			return false // early, since the tests are slow and most labels fail them
		}
	}
	return len(lines)-failed > 1
}

func count(lines []table.Line, passes func(table.Line) bool) (n int) {
	for _, l := range lines {
		if passes(l) {
			n++
		}
	}
	return n
}
