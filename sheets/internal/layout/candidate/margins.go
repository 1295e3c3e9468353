package candidate

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
)

// MarginsOf returns the margins of a table that have a cell for each of some of
// its lines on axis a.
func MarginsOf(t *table.Table, a grid.Axis, lines []table.Line) []Margin {
	var margins []Margin
	for _, st := range t.Margins() {
		if st.Axis == a {
			continue
		}
		m := Margin{Strip: st, Cells: make([]grid.Ref, len(lines))}
		for k, l := range lines {
			if m.Cells[k] = a.Ref(l.At, st.At); l.Partner != 0 && t.Class(m.Cells[k]) == region.Empty {
				m.Cells[k] = a.Ref(l.At+int(l.Partner), st.At)
			}
		}
		margins = append(margins, m)
	}
	return margins
}

// Values returns the number in each cell, and 0 for a cell that has none.
func (m Margin) Values() []float64 {
	values := make([]float64, len(m.Cells))
	for k, ref := range m.Cells {
		values[k], _ = m.Table.Value(ref)
	}
	return values
}

// Match is a strip whose items were paired with the lines of a side by name.
type Match struct {
	Margin
	Missing int // the first line that no item names, or Absent
	// Matched counts the lines that have an item, and InPlace those whose item
	// has the same position.
	Matched, InPlace int
}

// Match pairs a strip's items with the lines of side a.
func (m *Matrix) Match(a grid.Axis, st *table.Strip, items []table.Item) Match {
	const mostAliased = 2000 // which bounds the time on lists whose names are not the table's
	lines, t := m.Lines[a], st.Table
	match := Match{Margin: Margin{Strip: st, Cells: make([]grid.Ref, len(lines))}}
	found := make([]bool, len(lines))
	for n, it := range items {
		k := m.Find(a, it.Name)
		if k == Absent && len(items) <= mostAliased {
			k = m.Find(a, st.Alias(it))
		}
		switch {
		case k < 0:
		case !found[k]:
			match.Cells[k], found[k] = it.Ref, true
			match.Matched++
			if k == n {
				match.InPlace++
			}
		case match.Fault == nil && t.Label(it.Ref) != t.Label(match.Cells[k]):
			first := match.Cells[k]
			match.Fault = new(diagnostic.At(catalogue.AmountsDisagree, t.Place(it.Ref), t.Label(it.Ref), lines[k].Label, first, t.Label(first)))
		}
	}
	match.Missing = slices.Index(found, false)
	return match
}

// Listed returns those of some strips that name every line of side a, apart from
// the lines of the matrix's own table.
func (m *Matrix) Listed(a grid.Axis, strips []*table.Strip) []Margin {
	var margins []Margin
	for _, st := range strips {
		if st.Table.Range(st.Table.Body()).Meets(m.Whole()) {
			continue
		}
		if match := m.Match(a, st, st.Items()); match.Missing == Absent {
			margins = append(margins, match.Margin)
		}
	}
	return margins
}
