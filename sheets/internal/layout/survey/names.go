package survey

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Sheets are related by the names that they share, and by nothing else. So a
// strip on another sheet is found through its names, and a sheet that has none
// of a problem's names is never looked at for it.

const (
	// indexedNames is how many of a strip's first names it is found by.
	indexedNames = 8
	// mostPerName bounds the time when a great many strips have the same names.
	mostPerName = 32
	// mostHeadings is how many of a sheet's first texts may head a table of words.
	mostHeadings = 2000
)

// byName finds things by the [vocab.Key] of a name.
type byName[T comparable] map[string][]T

func (index byName[T]) add(name string, thing T) {
	if key := vocab.Key(name); key != "" && len(index[key]) < mostPerName && !slices.Contains(index[key], thing) {
		index[key] = append(index[key], thing)
	}
}

func (index byName[T]) naming(lines []table.Line) (found []T) {
	for _, l := range lines {
		if len(index) == 0 || len(found) >= mostPerName {
			break
		}
		for _, thing := range index[vocab.Key(l.Label)] {
			if !slices.Contains(found, thing) {
				found = append(found, thing)
			}
		}
	}
	return found
}

func (b *Book) indexNames(s *Sheet) {
	for _, st := range s.Strips {
		names := st.Table.Lines[st.Axis.Other()]
		for _, l := range names[:min(indexedNames, len(names))] {
			b.strips.add(l.Label, st)
			b.strips.add(st.Alias(table.Item{Name: l.Label, Ref: st.Axis.Ref(st.At, l.At)}), st)
		}
	}
	for _, t := range s.Tables {
		if rows := t.With(grid.Rows, table.Data); len(rows) > 1 {
			b.grids.add(rows[0].Label, t)
		}
		for _, a := range grid.Axes {
			others := t.Lines[a.Other()]
			if data := t.With(a, table.Data); len(data) > 1 && (t.TitledAsAmounts() || slices.ContainsFunc(region.Sampled(others), table.Line.NamesFact)) {
				b.facts.add(data[0].Label, t)
			}
		}
	}
	for _, ref := range s.TextCells[:min(mostHeadings, len(s.TextCells))] {
		if below := s.Class(ref.Step(1, 0)); below != region.Number && s.Class(ref.Step(1, -1)) == region.Word {
			b.headings.add(s.Label(ref), s.Place(ref))
		}
	}
}

// StripsNaming returns the strips, on any sheet, that have one of some lines'
// labels among their first names.
func (b *Book) StripsNaming(lines []table.Line) []*table.Strip { return b.strips.naming(lines) }

// FactsNaming returns the tables of prices, costs or amounts, on any sheet, that
// start with one of some lines' labels.
func (b *Book) FactsNaming(lines []table.Line) []*table.Table { return b.facts.naming(lines) }

// GridsNaming returns the tables, on any sheet, whose first row has one of some lines' labels.
func (b *Book) GridsNaming(lines []table.Line) []*table.Table { return b.grids.naming(lines) }

// Headings returns the cells, on any sheet, where a text may head the first column
// of a table that holds no numbers.
func (b *Book) Headings(text string) []grid.Place { return b.headings[vocab.Key(text)] }
