package scope

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// DetailColumns returns, from left to right, the columns that describe the rows of
// a grid without being their names: an id, a team, an e-mail address. For a list it
// returns the columns of words before the costs.
func (s *Scope) DetailColumns() []int {
	t, rows := s.Table, s.Costs.Lines[grid.Rows]
	if t.Head[grid.Rows] == region.None || s.FromLists() {
		return nil
	}
	filled := func(col int) (n int) {
		for _, l := range region.Sampled(rows) {
			if t.Class(grid.Ref{Row: l.At, Col: col}) != region.Empty {
				n++
			}
		}
		return n
	}
	describes := func(col int) bool {
		return col >= 0 && t.IsHeaded(col) && (filled(col) > 1 || filled(col) == len(rows)) && s.standsAlone(col)
	}
	var cols []int
	for col := t.Head[grid.Rows]; len(cols) < region.Sample && (col == t.Head[grid.Rows] || describes(col)); col += t.Outward(grid.Rows) {
		cols = append(cols, col)
	}
	for _, l := range t.Lines[grid.Cols] {
		if l.Role == table.Ignored && l.Says.Has(vocab.ID) {
			cols = append(cols, l.At)
		}
	}
	for col := t.Body().Last.Col + 1; t.Outward(grid.Rows) < 0 && len(cols) < region.Sample && describes(col); col++ {
		cols = append(cols, col)
	}
	slices.Sort(cols)
	return slices.DeleteFunc(cols, func(col int) bool { return col == t.NamesAt && s.Costs.IsGrid() })
}

// standsAlone reports whether a column belongs to no other table. It does not if it labels
// the next table, or is a part of one with other rows.
func (s *Scope) standsAlone(col int) bool {
	t := s.Table
	column := grid.Area{First: grid.Ref{Row: t.Body().First.Row, Col: col}, Last: grid.Ref{Row: t.Body().Last.Row, Col: col}}
	if col > t.Body().Last.Col {
		column.Last.Col++
	}
	return !slices.ContainsFunc(s.Sheet.TablesIn(column), func(other *table.Table) bool {
		return col > t.Body().Last.Col || other.Body().First.Row < t.Head[grid.Cols] || slices.ContainsFunc(other.Lines[grid.Cols], func(l table.Line) bool {
			return l.Says.Has(vocab.Amount | vocab.Load | vocab.Extreme | vocab.Measure | vocab.Attribute)
		}) || other.Head[grid.Rows] != region.None && other.Head[grid.Rows] < other.Body().First.Col && other.Body().Cols() > 1
	})
}
