package audit

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// parameter is what the label of a lone number may mean if that number is a part of a problem.
const parameter = vocab.Amount | vocab.Load | vocab.Extreme | vocab.Measure | vocab.Attribute

// mayConcern reports whether a table with n unused numbers is near enough to the
// problem, or like enough, to be a part of it.
func (a auditor) mayConcern(t *table.Table, cells grid.Range, n int) bool {
	const near, several = 3, 4 // cells away from the table; numbers that matter however far off
	height, width := a.Costs.Size()
	first := t.Lines[grid.Rows][0]
	if a.onlySums(cells, n) || region.Encloses(a.Extents[0], cells.Area) || numbersLines(t) || a.isSomethingElse(t) || a.copiesReading(cells, n) {
		return false
	}
	distance := t.Body().Distance(a.Extents[0])
	if n > 1 {
		return n == height || n == width || n >= several || distance <= near
	}
	// One number over the table is usually part of its title, as in "Week | 12".
	above := t.Body().Last.Row < a.Extents[0].First.Row && first.Label != ""
	return distance <= near && (!above || first.Says.Has(parameter)) || first.Says.Has(vocab.Load|vocab.Extreme) && !first.Says.Has(vocab.Measure)
}

// onlySums reports whether a few numbers only sum the problem up, as "Total supply",
// "Number of jobs" and the total of a plan do.
func (a auditor) onlySums(cells grid.Range, n int) bool {
	const mostFigures = 6 // more numbers than this are a table, and no summary
	if n > mostFigures {
		return false
	}
	page := a.Book.Sheet(cells.Sheet)
	height, width := a.Costs.Size()
	totals := amounts.TotalsOf(a.Read)
	for ref, class := range page.Cells(cells.Area) {
		if _, n := a.unused(page.Place(ref).Range(), false); n == 0 || class != region.Number {
			continue
		}
		v, _ := page.Value(ref)
		says := page.Words.Read(page.Label(ref.Step(0, -1)) + " " + page.Label(ref.Step(0, -2)) + " " + page.Label(ref.Step(-1, 0)))
		switch {
		case n == 1 && says.Has(vocab.Total|vocab.Objective), a.Existing != nil && v == a.Existing.Total.Float64():
		case says.Has(vocab.Total) && (v == totals[grid.Rows].Float64() || v == totals[grid.Cols].Float64()):
		case says.Has(vocab.Side) && !says.Has(vocab.Load|vocab.Extreme) && (v == float64(height) || v == float64(width)):
		default:
			return false
		}
	}
	first := cells.Cell(0).Cell()
	return first.Kind != grid.Uncomputed && (n == 1 || !first.HasFormula)
}

// numbersLines reports whether a column only counts or identifies the lines beside it.
func numbersLines(t *table.Table) bool {
	cols := t.Lines[grid.Cols]
	if !slices.ContainsFunc(cols, func(l table.Line) bool {
		return l.Role != table.Ignored && !l.Says.Has(vocab.ID) || l.Says.Has(vocab.Amount)
	}) {
		return true
	}
	s := region.SeriesOf(t.Page, grid.Cols, cols[0].At, t.Lines[grid.Rows])
	return len(cols) == 1 && s.Serial() && s.Numbers > 1 && t.Head[grid.Rows] == region.None && !cols[0].Says.Has(vocab.Amount)
}

// isSomethingElse reports whether a table is clearly a budget, say, and has none of
// the problem's names.
func (a auditor) isSomethingElse(t *table.Table) bool {
	for _, own := range grid.Axes {
		for _, l := range region.Sampled(t.Lines[own]) {
			if a.Costs.Find(grid.Rows, l.Label) >= 0 || a.Costs.Find(grid.Cols, l.Label) >= 0 || l.Says.Has(vocab.Stock|vocab.Load) {
				return false
			}
		}
	}
	_, labelled := t.Corner()
	return labelled && slices.ContainsFunc(a.Workbook.Verdicts.Candidates.Claiming(t.Range(t.Body())), func(c *candidate.Candidate) bool {
		return c.Table == t && slices.ContainsFunc(c.Evidence, func(p evidence.Piece) bool {
			return p.Rule == evidence.Periods || p.Rule == evidence.ReportTitle && p.Cell.Ref.Row > a.Extents[0].First.Row
		})
	})
}

// copiesReading reports whether a table has every one of the costs, and nothing but
// costs and amounts, as the source of a model that is laid out otherwise does.
func (a auditor) copiesReading(cells grid.Range, n int) bool {
	const most = 10_000 // cells, which bounds the time
	height, width := a.Costs.Size()
	if n > most || height*width > most || 2*n < height*width {
		return false
	}
	known := map[float64]bool{}
	for _, values := range append(slices.Clone(a.Read.Costs), a.Read.Supplies, a.Read.Demands) {
		for _, v := range values {
			known[v] = true
		}
	}
	page, seen := a.Book.Sheet(cells.Sheet), map[float64]bool{0: true}
	for ref := range page.Cells(cells.Area) {
		if v, ok := page.Value(ref); ok && !known[v] && v != 0 {
			return false
		} else if ok {
			seen[v] = true
		}
	}
	for i, j := range a.Costs.Pairs {
		if v, ok := a.Costs.Number(i, j); ok && !seen[v] {
			return false
		}
	}
	return !a.Costs.IsGrid() || len(seen) > height+width
}
