// Package records reads lists that have a row of headings and a record on each line,
// such as a form's responses. Unlike a table, such a list may hold no numbers at all.
package records

import (
	"cmp"
	"slices"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
)

// List is a list of at least one record.
type List struct {
	*survey.Sheet
	Head    int      // the row of the headings
	Columns []Column // adjacent, from left to right
	Rows    []int
	// Detached has the lines further down that look like records but were left out, or nil.
	Detached *grid.Range
}

// Column is a field of the records.
type Column struct {
	region.Line
	About vocab.Topic
}

// On returns, in reading order, the lists of a sheet that have a wanted heading.
func On(s *survey.Sheet, wanted func(*survey.Sheet, survey.Heading) bool) (lists []*List) {
	var found region.Index[bool]
	var underTitles []survey.Heading
	add := func(h survey.Heading) {
		if len(found.Overlapping(h.Area())) > 0 {
			return
		}
		l := listAround(s, h.Ref)
		if found.Add(l.Extent().Area, true); len(l.Rows) > 0 {
			lists = append(lists, l)
		}
	}
	for _, h := range s.Headings {
		// A title may touch the headings, as "Choices" does over "Choice 1".
		under, titled := headingUnder(s, h)
		titled = titled && wanted(s, under) && namesRecords(s, under.Ref)
		if wanted(s, h) && (!titled || !under.About.Has(h.About)) {
			add(h)
		} else if titled {
			underTitles = append(underTitles, under)
		}
	}
	for _, h := range underTitles {
		add(h)
	}
	slices.SortStableFunc(lists, func(a, b *List) int { return cmp.Or(a.Head-b.Head, a.Columns[0].At-b.Columns[0].At) })
	return lists
}

func headingUnder(s *survey.Sheet, title survey.Heading) (survey.Heading, bool) {
	ref := title.Step(1, 0)
	if s.Class(ref) != region.Word || s.Class(ref.Step(1, 0)) == region.Empty || s.IsDirective(ref) {
		return survey.Heading{}, false
	}
	return survey.Heading{Ref: ref, About: vocab.About(s.Label(ref))}, true
}

// namesRecords reports whether a heading has one such as Name or Depot on its left.
func namesRecords(s *survey.Sheet, heading grid.Ref) bool {
	for ref := heading.Step(0, -1); s.Class(ref) != region.Empty && heading.Col-ref.Col <= region.Edge; ref = ref.Step(0, -1) {
		if s.Says(ref).Is(vocab.Side) {
			return true
		}
	}
	return false
}

// listAround returns the list that a heading belongs to, which may have no records.
func listAround(s *survey.Sheet, heading grid.Ref) *List {
	l := &List{Sheet: s, Head: heading.Row}
	class := func(row, col int) region.Class { return s.Class(grid.Ref{Row: row, Col: col}) }
	headed := func(col int) bool {
		at := grid.Ref{Row: l.Head, Col: col}
		return class(l.Head, col) != region.Empty && !s.IsDirective(at)
	}
	first, last := heading.Col, heading.Col
	for headed(first - 1) {
		first--
	}
	for headed(last + 1) {
		last++
	}
	if class(l.Head, first-1) == region.Empty && class(l.Head+1, first-1) == region.Word && class(l.Head+1, first-2) == region.Empty {
		first-- // the names need no heading
	}
	for col := first; col <= last; col++ {
		label := s.Label(grid.Ref{Row: l.Head, Col: col})
		l.Columns = append(l.Columns, Column{region.Line{At: col, Label: label, Says: s.Words.Read(label)}, vocab.About(label)})
	}
	// The records may start after an empty row. But if a heading such as Name stands there,
	// the row that was taken for the headings is only a title.
	headsNames := func(c Column) bool { return s.Says(c.In(l.Head + 2)).Is(vocab.Side) }
	if l.readFrom(l.Head + 1); l.filled(l.Head+1) == 0 && len(l.Columns) > 1 && !slices.ContainsFunc(l.Columns, headsNames) {
		l.readFrom(l.Head + 2)
	}
	l.BridgeGaps(func(int) bool { return false })
	return l
}

// readFrom adds the records down to an empty line, a directive, a line of totals or a note.
func (l *List) readFrom(row int) {
	for ; l.holdsRecord(row); row++ {
		l.Rows = append(l.Rows, row)
	}
}

func (l *List) holdsRecord(row int) bool {
	for ref := range l.Cells(l.span(row, row)) {
		return !l.IsDirective(ref) && !l.isTotal(ref) && !l.isNote(ref)
	}
	return false
}

// isTotal reports whether a cell starts a line of totals. Slack and Check are names too,
// so the line must say "total", or hold no other words and sum up a column.
func (l *List) isTotal(ref grid.Ref) bool {
	if !l.Says(ref).Is(vocab.Total) {
		return false
	}
	sumsUp := false
	for other, class := range l.Cells(l.span(ref.Row, ref.Row)) {
		if class == region.Word && other != ref {
			return false
		}
		sumsUp = sumsUp || class == region.Number && l.sumsUp(other)
	}
	return sumsUp || strings.Contains(vocab.Key(l.Label(ref)), "total")
}

// sumsUp reports whether a number is the sum of the records over it, or an average.
func (l *List) sumsUp(ref grid.Ref) bool {
	sum := 0.0
	for _, row := range l.Rows {
		v, _ := l.Value(grid.Ref{Row: row, Col: ref.Col})
		sum += v
	}
	v, _ := l.Value(ref)
	return len(l.Rows) > 1 && (region.Near(v, sum) || formula.LeadingFunction(l.Formula(ref)) == "AVERAGE")
}

// isNote reports whether a cell holds a sentence that is alone on its line, with no
// record under it.
func (l *List) isNote(ref grid.Ref) bool {
	const longestName = 3 // words
	if l.Says(ref).Words <= longestName {
		return false
	}
	for other := range l.Cells(l.span(ref.Row, ref.Row+1)) {
		if other.Col != ref.Col {
			return false
		}
	}
	return true
}

// BridgeGaps adds the records that go on after some empty lines: those that are filled
// in as the one before is, and those that isRecord accepts.
// Records beyond a
// wide gap, a title or a total may have been set apart on purpose, and become Detached.
func (l *List) BridgeGaps(isRecord func(row int) bool) {
	const widestGap = 10 // rows
	l.Detached = nil
	for row, apart := l.nextRow(l.lastRow()), false; row != region.None; row = l.nextRow(max(row, l.lastRow())) {
		switch fits := l.holdsRecord(row) && (isRecord(row) || l.resemblesLast(row)); {
		case fits && !apart && row <= l.lastRow()+1+widestGap:
			l.readFrom(row)
		case fits:
			detached := List{Sheet: l.Sheet, Head: row - 1, Columns: l.Columns}
			detached.readFrom(row)
			l.Detached = new(detached.Under(l.Columns...))
			return
		case l.holdsRecord(row) && l.filled(row) > 1: // another list begins
			return
		default:
			apart = true
		}
	}
}

// nextRow returns the next row that has anything in the list's columns, or region.None.
func (l *List) nextRow(after int) int {
	const furthest = 1000 // rows, which bounds the time on a sheet of many lists
	for ref := range l.Cells(l.span(after+1, l.lastRow()+furthest)) {
		return ref.Row
	}
	return region.None
}

func (l *List) filled(row int) (cells int) {
	for range l.Cells(l.span(row, row)) {
		cells++
	}
	return cells
}

// resemblesLast reports whether a line has the same kinds of cells as the last record,
// and none that reads as a heading.
func (l *List) resemblesLast(row int) bool {
	const heads = vocab.Side | vocab.Amount | vocab.Load | vocab.Extreme | vocab.Measure
	return len(l.Rows) > 0 && len(l.Columns) > 1 && !slices.ContainsFunc(l.Columns, func(c Column) bool {
		here, last := c.In(row), c.In(l.lastRow())
		isHeading := l.Says(here).Is(heads) && !vocab.Siblings(l.Label(here), l.Label(last)) || l.Label(here) == c.Label && c.Label != ""
		return l.Class(here) != l.Class(last) || isHeading
	})
}

func (l *List) lastRow() int {
	if len(l.Rows) == 0 {
		return l.Head
	}
	return l.Rows[len(l.Rows)-1]
}

func (l *List) span(top, bottom int) grid.Area {
	return grid.Area{First: grid.Ref{Row: top, Col: l.Columns[0].At}, Last: grid.Ref{Row: bottom, Col: l.Columns[len(l.Columns)-1].At}}
}

// Extent returns the list with its headings.
func (l *List) Extent() grid.Range { return l.Range(l.span(l.Head, l.lastRow())) }

// Under returns the records' cells from the first to the last of some columns.
func (l *List) Under(columns ...Column) grid.Range {
	area := columns[0].In(l.Rows[0]).Area()
	for _, c := range columns {
		area = area.Enclosing(c.In(l.lastRow()))
	}
	return l.Range(area)
}

// In returns the column's cell in a row.
func (c Column) In(row int) grid.Ref { return grid.Ref{Row: row, Col: c.At} }

// Where returns the columns that pass a test.
func (l *List) Where(passes func(Column) bool) []Column {
	return slices.DeleteFunc(slices.Clone(l.Columns), func(c Column) bool { return !passes(c) })
}

// Sample returns the rows of the first records.
func (l *List) Sample() []int { return l.Rows[:min(len(l.Rows), region.Sample)] }

// Mostly reports whether more than half of the cells with content pass a test,
// among the first of a column.
func (l *List) Mostly(c Column, passes func(grid.Ref) bool) bool {
	filled, passed := 0, 0
	for _, row := range l.Sample() {
		if l.Class(c.In(row)) == region.Empty {
			continue
		}
		if filled++; passes(c.In(row)) {
			passed++
		}
	}
	return 2*passed > filled
}

// HasContent reports whether any of the first cells of a column is filled in.
func (l *List) HasContent(c Column) bool { return l.Mostly(c, func(grid.Ref) bool { return true }) }

// HoldsNumbers reports whether a column is mostly numbers.
func (l *List) HoldsNumbers(c Column) bool {
	return l.Mostly(c, func(ref grid.Ref) bool { return l.Class(ref) == region.Number })
}

// HoldsText reports whether a column is mostly words, and not dates.
func (l *List) HoldsText(c Column) bool {
	return l.Mostly(c, func(ref grid.Ref) bool { return l.Class(ref) != region.Number && l.At(ref).Kind == grid.Text })
}

// Watched returns the cells of some columns that the live check must watch. They include
// those just under the list, where a new record would go.
func (l *List) Watched(columns ...Column) (cells []grid.Place) {
	for _, c := range columns {
		for row := l.Head; row <= min(l.lastRow()+1, grid.MaxRows-1); row++ {
			cells = append(cells, l.Place(c.In(row)))
		}
	}
	return cells
}
