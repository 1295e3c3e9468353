package fields

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// list is a run of records that name the lines of one side. Its fields lie across them.
type list struct {
	page   *survey.Sheet
	matrix *candidate.Matrix
	side   grid.Axis

	along   grid.Axis // the records are rows of the sheet, or columns
	head    int       // the row or column with the headings
	names   int       // the column or row with the names
	records []record

	own         bool         // it is the problem's own table, or a list that the problem was made from
	first, last int          // the outermost lines across the records that surely belong to the list
	costs       []table.Line // the lines between those that hold costs, and so are no fields
}

// widest is the most lines that are searched on each side of a heading or of the names.
const widest = 1024

// record is a row or column of the sheet, and the line that it names, or a negative number.
type record struct{ at, line int }

func ownList(page *survey.Sheet, m *candidate.Matrix, side, along grid.Axis, head, names int) list {
	l := list{page: page, matrix: m, side: side, along: along, head: head, names: names, own: true, first: names, last: names}
	l.records = make([]record, len(m.Lines[side]))
	for k, line := range m.Lines[side] {
		l.records[k] = record{line.At, k}
	}
	return l
}

func ofGrid(page *survey.Sheet, t *table.Table, m *candidate.Matrix, a grid.Axis) list {
	b := a.Other()
	l := ownList(page, m, a, a, t.Head[b], b.Of(t.NameCell(a, 0)))
	l.first, l.last, l.costs = min(l.names, b.Of(t.Body().First)), max(l.names, b.Of(t.Body().Last)), m.Lines[b]
	return l
}

// listAt returns the list that a heading belongs to. Its names must cover most of one side
// of the matrix, or mostly be of that side.
func listAt(page *survey.Sheet, heading grid.Ref, along grid.Axis, m *candidate.Matrix) (best list, ok bool) {
	const mostTried = 4 // columns of names, which bounds the time
	head, most, tried := along.Of(heading), 0, 0
	filled := func(at, across int) bool { return page.Class(along.Ref(at, across)) != region.Empty }
	for _, step := range []int{-1, 1} {
		for n := 1; n <= widest && tried < mostTried; n++ {
			names := along.Other().Of(heading) + n*step
			if !filled(head, names) && !filled(head+1, names) {
				break
			}
			for _, side := range grid.Axes {
				l := list{page: page, matrix: m, side: side, along: along, head: head, names: names, first: names, last: names}
				if len(m.Lines[side]) == 0 || l.lineAt(head) >= 0 || l.lineAt(head+1) < 0 && l.lineAt(head+2) < 0 || !filled(head+1, names) {
					continue
				}
				tried++
				// Of two equal columns of names the first is the list's own, and the other has partners.
				known := l.readRecords()
				if (known > most || known == most && names < best.names) && (2*known > len(l.records) || 2*known > len(m.Lines[side])) {
					best, most, ok = l, known, true
				}
			}
		}
	}
	return best, ok
}

// underTitle returns where the second column of a list is headed, if a text is its title.
func underTitle(page *survey.Sheet, title grid.Ref, m *candidate.Matrix) grid.Ref {
	if name := page.Label(title.Step(1, 0)); max(m.Find(grid.Rows, name), m.Find(grid.Cols, name)) >= 0 {
		return title.Step(0, 1)
	}
	return title.Step(1, 1)
}

// title returns the text that says what a list of names and one number is, if there is one.
func (l *list) title(across int) (grid.Ref, bool) {
	if l.own || l.along != grid.Rows || across != l.names+1 || l.page.Class(grid.Ref{Row: l.records[0].at, Col: across + 1}) != region.Empty {
		return grid.Ref{}, false
	}
	headed := vocab.FieldOf(l.page.Label(grid.Ref{Row: l.head, Col: across}))
	for _, row := range []int{l.head, l.head - 1} {
		ref := grid.Ref{Row: row, Col: l.names}
		f := vocab.FieldOf(l.page.Label(ref))
		if f.IsTelling() && l.page.Class(ref.Step(0, 1)) == region.Empty && (headed.Kind == vocab.NoField || f.Kind == vocab.CapacityField) {
			return ref, true
		}
	}
	return grid.Ref{}, false
}

// lineAt returns the line that a record names, or a negative number.
func (l *list) lineAt(at int) int {
	ref := l.along.Ref(at, l.names)
	if l.page.Class(ref) == region.Empty || l.page.IsDirective(ref) {
		return candidate.Absent
	}
	name := l.page.Label(ref)
	// Numbers match by chance, unless they are headed as names.
	if l.page.Class(ref) == region.Number && !l.page.Says(l.along.Ref(l.head, l.names)).Has(vocab.Side|vocab.ID) {
		return candidate.Absent
	}
	return l.matrix.Find(l.side, name)
}

// readRecords reads on to the end of the list, and returns how many records name a line.
func (l *list) readRecords() (known int) {
	seen := map[int]bool{}
	for at := l.head + 1; ; at++ {
		ref, line := l.along.Ref(at, l.names), l.lineAt(at)
		switch ended := l.page.Class(ref) == region.Empty || l.page.IsDirective(ref); {
		case ended && (l.lineAt(at+1) < 0 || seen[l.lineAt(at+1)]):
			return known
		case ended:
		case line >= 0:
			l.records, seen[line] = append(l.records, record{at, line}), true
			known++
		case !l.page.Says(ref).Is(vocab.Total|vocab.Amount|vocab.Load) && vocab.FieldOf(l.page.Label(ref)).Kind == vocab.NoField:
			l.records = append(l.records, record{at, line})
		}
	}
}

func (l *list) firstName() grid.Place { return l.page.Place(l.along.Ref(l.records[0].at, l.names)) }

// cells returns where a line of the sheet crosses the records.
func (l *list) cells(across int) grid.Area {
	area := l.along.Ref(l.records[0].at, across).Area()
	for _, r := range l.records {
		area = area.Enclosing(l.along.Ref(r.at, across))
	}
	return area
}

// heading returns the cell that heads a line, which may stand one further out.
func (l *list) heading(across int) grid.Ref {
	if title, ok := l.title(across); ok {
		return title
	}
	ref, outer := l.along.Ref(l.head, across), l.along.Ref(l.head-1, across)
	if l.page.Class(ref) == region.Empty && vocab.FieldOf(l.page.Label(outer)).IsTelling() {
		return outer
	}
	// The names of the rows may stand further out than a column of groups.
	for at := l.head - 1; l.along == grid.Cols && l.page.Class(ref) == region.Empty && at >= max(0, l.head-region.Edge); at-- {
		ref = l.along.Ref(at, across)
	}
	return ref
}

// fields returns the fields, in the order of the sheet.
func (l list) fields() (found []*Field) {
	first, last := l.lastLine(l.first, -1), l.lastLine(l.last, 1)
	for across, k := first, 0; across <= last; across++ {
		if k < len(l.costs) && l.costs[k].At == across {
			k++
		} else if across != l.names {
			if f := l.field(across); f != nil {
				found = append(found, f)
			}
		}
	}
	return found
}

// lastLine returns the last line that belongs to the list, going one way from a line that
// does. It stops at a second line of names, which starts another table.
func (l *list) lastLine(from, step int) int {
	isEmpty := func(across int) bool {
		for range l.page.Cells(l.cells(across).Enclosing(l.along.Ref(l.head, across))) {
			return false
		}
		return true
	}
	beforeGap, bridged := from, false
	for range widest {
		next := from + step
		// Only a sure heading bridges a gap, since anything may stand beyond it.
		if isEmpty(next) {
			if next += step; !l.own || !vocab.FieldOf(l.page.Label(l.heading(next))).Sure {
				break
			}
			beforeGap, bridged = from, true
		}
		other := *l
		other.names = next
		kind := vocab.FieldOf(l.page.Label(l.heading(next))).Kind
		// Fields that follow something else are the last of the table before this one.
		if bridged && step < 0 && next >= 0 && kind == vocab.NoField && l.page.Class(l.along.Ref(l.records[0].at, next)) != region.Empty {
			return beforeGap
		}
		mayNameOthers := kind == vocab.TogetherField || kind == vocab.ApartField || kind == vocab.GroupField
		if line := other.lineAt(l.records[0].at); next < 0 || line >= 0 && (line == l.records[0].line || !mayNameOthers) {
			break
		}
		from = next
	}
	return from
}

func (l *list) field(across int) *Field {
	f := newField(l.page, l.heading(across), l.cells(across))
	if f == nil {
		return nil
	}
	f.Side, f.Own, f.Cells = l.side, l.own, make([]grid.Place, len(l.matrix.Lines[l.side]))
	merges := slices.DeleteFunc(slices.Clone(l.page.Merges), func(m grid.Area) bool { return !m.Overlaps(f.Range.Area) })
	for _, r := range l.records {
		ref, name := l.along.Ref(r.at, across), l.page.Place(l.along.Ref(r.at, l.names))
		if k := slices.IndexFunc(merges, func(m grid.Area) bool { return m.Contains(ref) }); k >= 0 {
			ref = merges[k].First
		}
		switch {
		case r.line >= 0:
			f.put(r.line, ref, l.matrix)
		case l.page.Class(ref) != region.Empty:
			f.Unmatched = append(f.Unmatched, name)
		}
		if !l.own {
			f.Names = append(f.Names, name)
		}
	}
	return f
}
