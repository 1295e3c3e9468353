// Package fields finds the rows and columns that say something about each line of one
// side of a problem, such as its size or its group. They stand around the costs, or in
// a list of that side's names on any sheet. Package yesno says which of them are rules.
package fields

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Field is a row or column with a cell for the lines of one side.
type Field struct {
	vocab.Field // what its heading says, if anything
	Page        *survey.Sheet
	Heading     grid.Ref
	Label       string
	Side        grid.Axis

	// Cells has one for each line, or the zero cell where a list lacks the name.
	Cells []grid.Place
	// Range encloses them, and the cells of names that the problem does not have.
	Range grid.Range
	// Names are the cells of a list that name the lines, and Unmatched those that name none.
	Names, Unmatched []grid.Place
	// Own is set if it stands in the table or list that the problem was made from.
	Own bool

	// Conflict is set if a list gives one name two values.
	Conflict *diagnostic.Diagnostic
	// ByPair is set for a column of the problem's own list of pairs.
	ByPair *candidate.Overlay
}

// Text returns what the cell of a line shows, or "".
func (f *Field) Text(line int) string {
	if f.Cells[line].Sheet == nil {
		return ""
	}
	return f.Page.Label(f.Cells[line].Ref)
}

// First returns the first cell that has content.
func (f *Field) First() grid.Place {
	for ref := range f.Page.Cells(f.Range.Area) {
		return f.Page.Place(ref)
	}
	return grid.Place{}
}

// Numeric reports whether the field holds any number, or what was meant for one.
func (f *Field) Numeric() bool {
	for _, class := range f.Page.Cells(f.Range.Area) {
		if class == region.Number || class == region.Broken {
			return true
		}
	}
	return false
}

// mostHeadings is how many headings of a sheet are tried as those of a list, and
// mostSheets on how many sheets.
const mostHeadings, mostSheets = 64, 64

// ownFields returns the fields in a problem's own table, or in the lists that it was made from.
func ownFields(b *survey.Book, t *table.Table, p *candidate.Problem) (found []*Field) {
	page := b.Sheet(p.Costs.Sheet)
	for _, a := range grid.Axes {
		switch {
		case p.Derived != nil && p.Derived.Records[a].Sheet != nil:
			r := p.Derived.Records[a]
			found = append(found, ownList(r.Sheet, p.Costs, a, grid.Rows, r.Head, r.Names).fields()...)
		case p.Costs.IsGrid() && t.Head[a] != region.None && t.Head[a.Other()] != region.None:
			found = append(found, ofGrid(page, t, p.Costs, a).fields()...)
		}
	}
	if !p.Costs.IsGrid() && len(p.Costs.Entries) > 0 && t.Head[grid.Cols] != region.None {
		found = append(found, ofPairs(page, t, p.Costs)...)
	}
	return found
}

// Names returns the names of one side of a grid or a list of pairs as a field, or nil if
// they stand in no row or column of their own.
func Names(page *survey.Sheet, t *table.Table, p *candidate.Problem, side grid.Axis) *Field {
	if p.Derived != nil || p.Costs.IsGrid() && t.Head[side] == region.None {
		return nil
	}
	f := &Field{Page: page, Side: side, Own: true}
	for _, line := range p.Costs.Lines[side] {
		f.Cells = append(f.Cells, page.Place(p.Costs.NameCell(t, side, line)))
	}
	f.Range = page.Range(f.Cells[0].Ref.Area().Enclosing(f.Cells[len(f.Cells)-1].Ref))
	return f
}

// Listed returns the fields in the lists that name the lines of a matrix, the nearest
// sheet first. With anywhere set, it also tries the lists whose headings name no field, since
// groups may stand under any heading.
func Listed(b *survey.Book, m *candidate.Matrix, home *survey.Sheet, anywhere bool) (found []*Field) {
	var seen []grid.Place
	tried := 0
	for _, s := range homeFirst(b, home) {
		headings := s.FieldHeadings
		if s == home {
			headings = nearRow(headings, m.Area.First.Row)
		}
		headings = headings[:min(len(headings), mostHeadings)]
		if anywhere {
			for _, h := range s.Headings[:min(len(s.Headings), mostHeadings)] {
				headings = append(slices.Clip(headings), h.Ref)
			}
		}
		if len(headings) > 0 {
			tried++
		}
		for _, heading := range headings {
			for _, try := range []struct {
				heading grid.Ref
				along   grid.Axis
			}{{heading, grid.Rows}, {heading, grid.Cols}, {underTitle(s, heading, m), grid.Rows}} {
				if l, ok := listAt(s, try.heading, try.along, m); ok && !slices.Contains(seen, l.firstName()) {
					seen, found = append(seen, l.firstName()), append(found, l.fields()...)
				}
			}
		}
		if tried == mostSheets {
			break
		}
	}
	return found
}

// Of returns a problem's fields, its own first.
func Of(b *survey.Book, t *table.Table, p *candidate.Problem, anywhere bool) []*Field {
	own := ownFields(b, t, p)
	listed := slices.DeleteFunc(Listed(b, p.Costs, b.Sheet(p.Costs.Sheet), anywhere), func(f *Field) bool {
		return f.Range.Meets(p.Costs.Whole()) && p.Costs.IsGrid() || slices.ContainsFunc(own, func(o *Field) bool { return o.Range.Meets(f.Range) })
	})
	return append(own, listed...)
}

func homeFirst(b *survey.Book, home *survey.Sheet) []*survey.Sheet {
	sheets := []*survey.Sheet{home}
	for _, s := range b.Sheets {
		if s != home && len(s.FieldHeadings)+len(s.Headings) > 0 {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

// nearRow leaves out the headings that are far above a row.
func nearRow(headings []grid.Ref, row int) []grid.Ref {
	k, _ := slices.BinarySearchFunc(headings, row, func(ref grid.Ref, row int) int { return ref.Row - row })
	return headings[max(0, k-mostHeadings/2):]
}

// ofPairs returns the columns of a list of pairs, each for the side that it goes with.
func ofPairs(page *survey.Sheet, t *table.Table, m *candidate.Matrix) (found []*Field) {
	head := t.Head[grid.Cols]
	first := min(m.NameColumns[0], m.NameColumns[1], m.Area.First.Col)
	headed := func(col int) bool { return page.Class(grid.Ref{Row: head, Col: col}) != region.Empty }
	for headed(first - 1) {
		first--
	}
	for col := first; headed(col) || col <= m.Area.Last.Col; col++ {
		column := grid.Area{First: grid.Ref{Row: m.Area.First.Row, Col: col}, Last: grid.Ref{Row: m.Area.Last.Row, Col: col}}
		f := newField(page, grid.Ref{Row: head, Col: col}, column)
		if f == nil || col == m.Area.First.Col || slices.Contains(m.NameColumns[:], col) {
			continue
		}
		f.Own, f.ByPair = true, &candidate.Overlay{Page: page.Page, Area: column, CellOf: func(i, j int) (grid.Ref, bool) {
			ref, ok := m.CellOf(i, j)
			return grid.Ref{Row: ref.Row, Col: col}, ok
		}}
		found = append(found, f.forLikelierSide(m))
	}
	return found
}

// forLikelierSide gives a column of a list of pairs to the side on whose lines it disagrees
// least often. Of two such sides it prefers one that has a value for every line, and then
// the shorter.
func (f *Field) forLikelierSide(m *candidate.Matrix) *Field {
	sides := [2]Field{*f, *f}
	var conflicts, hasBlank [2]int
	for _, a := range grid.Axes {
		sides[a].Side, sides[a].Cells = a, make([]grid.Place, len(m.Lines[a]))
		for _, e := range m.Entries {
			if !sides[a].put(int(e.Pair[a]), grid.Ref{Row: e.Cell.Row, Col: f.Heading.Col}, m) {
				conflicts[a]++
			}
		}
		if slices.ContainsFunc(sides[a].Cells, func(at grid.Place) bool { return at.Cell().Kind == grid.Blank }) {
			hasBlank[a] = 1
		}
	}
	return &sides[slices.MinFunc(grid.Axes[:], func(a, b grid.Axis) int {
		return cmp.Or(conflicts[a]-conflicts[b], hasBlank[a]-hasBlank[b], len(m.Lines[a])-len(m.Lines[b]))
	})]
}

// newField returns the field in some cells. It returns nil if they are empty, start a list
// of rules, or are numbers whose heading says nothing of rules or of days.
func newField(page *survey.Sheet, heading grid.Ref, cells grid.Area) *Field {
	f := &Field{Page: page, Heading: heading, Label: page.Label(heading), Range: page.Range(cells)}
	f.Field = vocab.FieldOf(f.Label)
	if f.Sure && page.IsDirective(heading) && page.IsDirective(heading.Step(1, 0)) {
		return nil
	}
	if first := f.First(); first.Sheet == nil || page.IsDirective(first.Ref) || f.Kind == vocab.NoField && page.Class(first.Ref) == region.Number && !vocab.NamesDay(f.Label) {
		return nil
	}
	return f
}

// put gives a line a cell, and reports whether that agrees with any that it has.
func (f *Field) put(line int, ref grid.Ref, m *candidate.Matrix) bool {
	old, text := f.Text(line), f.Page.Label(ref)
	if old == "" && (text != "" || f.Cells[line].Sheet == nil) {
		f.Cells[line] = f.Page.Place(ref)
	}
	agrees := old == "" || text == "" || old == text
	if !agrees && f.Conflict == nil {
		f.Conflict = new(diagnostic.At(catalogue.AmountsDisagree, f.Page.Place(ref), text, m.Lines[f.Side][line].Label, f.Cells[line].Ref, old))
	}
	return agrees
}
