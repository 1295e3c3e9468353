package audit

import (
	"math"
	"regexp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// checkRemarks doubts a column of words beside the costs that may take a row out of the
// plan. Lists that the costs are worked out from are checked as they are read.
func (a auditor) checkRemarks() {
	t, costs := a.Table, a.Costs
	if a.FromLists() || t.Head[grid.Cols] == region.None {
		return
	}
	names := []int{t.NamesAt}
	if !costs.IsGrid() {
		names = costs.NameColumns[:]
	}
	for col, last := headedColumns(t, t.Body().First.Col); col <= last; col++ {
		if slices.Contains(names, col) || costs.Area.First.Col <= col && col <= costs.Area.Last.Col {
			continue
		}
		c := records.Column{Line: t.LineAt(grid.Cols, col), About: vocab.About(t.Label(t.HeadingCell(col)))}
		list := records.List{Sheet: a.Sheet, Head: t.Head[grid.Cols], Rows: a.rowsWithRemarks(c)}
		cells := t.Range(grid.Area{First: c.In(costs.Area.First.Row), Last: c.In(costs.Area.Last.Row)})
		at, ok := list.RulesOut(c, list.Rows)
		if !ok {
			at, ok = a.otherStatus(c, list.Rows)
		}
		if ok && !a.askedAbout(cells) {
			name := t.Label(grid.Ref{Row: at.Row, Col: max(0, names[0])})
			a.say(diagnostic.At(catalogue.MayRuleOut, t.Place(at), catalogue.Quoted(t.Label(at)), catalogue.Quoted(name), a.ignoring(cells)))
		}
	}
}

// inUse matches the status of a row that counts.
var inUse = regexp.MustCompile(`(?i)^(?:active|available|in service|working|open)$`)

// otherStatus returns a cell that says anything else in a column where some say "Active".
func (a auditor) otherStatus(c records.Column, rows []int) (grid.Ref, bool) {
	counts := func(row int) bool { return inUse.MatchString(a.Sheet.Label(c.In(row))) }
	k := slices.IndexFunc(rows, func(row int) bool { return !counts(row) })
	if k < 0 || !slices.ContainsFunc(rows, counts) {
		return grid.Ref{}, false
	}
	return c.In(rows[k]), true
}

// askedAbout reports whether some doubt points at some cells already, or offers to ignore them.
func (a auditor) askedAbout(cells grid.Range) bool {
	return slices.ContainsFunc(a.Trail.Said, func(d diagnostic.Diagnostic) bool {
		return cells.Meets(d.Range()) || slices.ContainsFunc(d.Remedies, func(r catalogue.Lines) bool { return r[0] == a.ignoring(cells) })
	})
}

// rowsWithRemarks returns the rows of the costs that a plan may use, and that have words in
// a column which nothing has read.
func (a auditor) rowsWithRemarks(c records.Column) (rows []int) {
	area := a.Costs.Area
	for ref, class := range a.Sheet.Cells(grid.Area{First: c.In(area.First.Row), Last: c.In(area.Last.Row)}) {
		at := a.Sheet.Place(ref)
		if class == region.Number || a.all.isUsed(at) || a.Ignores(at.Range()) {
			continue
		}
		if a.Costs.IsGrid() {
			k, found := region.Search(a.Costs.Lines[grid.Rows], ref.Row)
			isOut := !found || !slices.ContainsFunc(a.Read.Costs[k], func(cost float64) bool { return !math.IsNaN(cost) })
			if isOut || a.Sheet.Says(ref).Has(vocab.Ban) && a.namesLine(note{words: wordsOf(a.Sheet.Label(ref))}) {
				continue // a remark about one pair is a note
			}
		}
		rows = append(rows, ref.Row)
	}
	return rows
}

// headedColumns returns the first and the last of a table's columns from a given one, with
// the headed columns that adjoin them.
func headedColumns(t *table.Table, from int) (first, last int) {
	first, last = from, t.Body().Last.Col
	for t.IsHeaded(first - 1) {
		first--
	}
	for t.IsHeaded(last + 1) {
		last++
	}
	return first, last
}
