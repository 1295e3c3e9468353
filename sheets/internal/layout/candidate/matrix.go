package candidate

import (
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Overlay is a cell for each of a problem's pairs.
type Overlay struct {
	*region.Page
	Area grid.Area // encloses the cells
	// CellOf is false for a pair that has no cell.
	CellOf func(row, col int) (grid.Ref, bool)
}

// NoCell is the CellOf of costs that stand in no cell.
func NoCell(_, _ int) (grid.Ref, bool) { return grid.Ref{}, false }

// Number returns the number that a pair has, if it has one.
func (o Overlay) Number(row, col int) (float64, bool) {
	if ref, ok := o.CellOf(row, col); ok {
		return o.Value(ref)
	}
	return 0, false
}

// Whole returns the range that encloses the cells.
func (o Overlay) Whole() grid.Range { return o.Range(o.Area) }

// Matrix says in which cell each pair's cost is, whatever the layout.
type Matrix struct {
	Overlay
	// Lines are the rows and the columns, at least one of each. Unless the matrix
	// is a grid, a line is at the row of the sheet where its name first stands.
	Lines [2][]table.Line
	// Entries are the pairs that have a cell, unless the matrix is a grid.
	Entries []Entry
	// NameColumns are the columns with the names of each side, for a list of pairs.
	NameColumns [2]int

	byPair map[[2]int32]int32 // the first entry of each
	index  [2]nameIndex       // built when first needed
}

// Entry is a pair and the cell with its cost.
type Entry struct {
	Pair [2]int32
	Cell grid.Ref
}

// NameCell returns the cell that names a line, given the table that the matrix is in.
func (m *Matrix) NameCell(t *table.Table, a grid.Axis, line table.Line) grid.Ref {
	if m.IsGrid() {
		return t.NameCell(a, line.At)
	}
	return grid.Ref{Row: line.At, Col: m.NameColumns[a]}
}

// GridOf returns the matrix of a table's data, or nil if it has none.
func GridOf(t *table.Table) *Matrix {
	rows, cols := t.With(grid.Rows, table.Data), t.With(grid.Cols, table.Data)
	if len(rows) == 0 || len(cols) == 0 {
		return nil
	}
	return Crossing(t.Page, rows, cols)
}

// Crossing returns the grid where some rows and columns of a page meet.
func Crossing(p *region.Page, rows, cols []table.Line) *Matrix {
	return &Matrix{
		Overlay: Overlay{p, region.AreaOf(rows, cols), func(i, j int) (grid.Ref, bool) { return grid.Ref{Row: rows[i].At, Col: cols[j].At}, true }},
		Lines:   [2][]table.Line{rows, cols},
	}
}

// Scattered returns the matrix of some entries, of which there is at least one.
// Of two for the same pair, the first counts. It also returns how many pairs they are.
func Scattered(p *region.Page, lines [2][]table.Line, entries []Entry) (m *Matrix, pairs int) {
	area, byPair := entries[0].Cell.Area(), make(map[[2]int32]int32, len(entries))
	for k := len(entries) - 1; k >= 0; k-- {
		area, byPair[entries[k].Pair] = area.Enclosing(entries[k].Cell), int32(k)
	}
	cellOf := func(i, j int) (grid.Ref, bool) {
		k, ok := byPair[[2]int32{int32(i), int32(j)}]
		return entries[k].Cell, ok
	}
	return &Matrix{Overlay: Overlay{p, area, cellOf}, Lines: lines, Entries: entries, byPair: byPair}, len(byPair)
}

// Column returns another column of a list, by its pairs.
func (m *Matrix) Column(col int) Overlay {
	o := m.Overlay
	o.Area.First.Col, o.Area.Last.Col = col, col
	o.CellOf = func(i, j int) (grid.Ref, bool) {
		ref, ok := m.CellOf(i, j)
		return grid.Ref{Row: ref.Row, Col: col}, ok
	}
	return o
}

// EntryOf returns the index of a pair's entry, if it has one.
func (m *Matrix) EntryOf(row, col int) (int, bool) {
	k, ok := m.byPair[[2]int32{int32(row), int32(col)}]
	return int(k), ok
}

// FirstOf returns the cell of the first entry that has the same pair as e.
func (m *Matrix) FirstOf(e Entry) grid.Ref { return m.Entries[m.byPair[e.Pair]].Cell }

// IsGrid reports whether the lines are rows and columns of the sheet.
func (m *Matrix) IsGrid() bool { return m.Entries == nil }

// Size returns the numbers of rows and of columns.
func (m *Matrix) Size() (height, width int) { return len(m.Lines[grid.Rows]), len(m.Lines[grid.Cols]) }

// Shorter returns the number of lines on the side that has fewer.
func (m *Matrix) Shorter() int { return min(len(m.Lines[grid.Rows]), len(m.Lines[grid.Cols])) }

// Pairs yields the row and column of each pair that has a cell.
func (m *Matrix) Pairs(yield func(i, j int) bool) {
	for _, e := range m.Entries {
		if !yield(int(e.Pair[grid.Rows]), int(e.Pair[grid.Cols])) {
			return
		}
	}
	height, width := m.Size()
	for i := 0; i < height && m.IsGrid(); i++ {
		for j := range width {
			if !yield(i, j) {
				return
			}
		}
	}
}

// String returns the range of the costs. It spans spacer lines unless the
// costs are in a few separate blocks.
func (m *Matrix) String() string {
	const most = 12 // blocks, beyond which a list of ranges is unreadable
	if !m.IsGrid() {
		return m.Area.String()
	}
	down, along := Runs(m.Lines[grid.Rows]), Runs(m.Lines[grid.Cols])
	if len(down)*len(along) > most {
		return m.Area.String()
	}
	var parts []string
	for _, r := range down {
		for _, c := range along {
			parts = append(parts, region.AreaOf(r, c).String())
		}
	}
	return strings.Join(parts, ",")
}

// Runs splits lines where they are not adjacent.
func Runs(lines []table.Line) [][]table.Line {
	var all [][]table.Line
	start := 0
	for k := range lines {
		if k+1 == len(lines) || lines[k+1].At != lines[k].At+1 {
			all, start = append(all, lines[start:k+1]), k+1
		}
	}
	return all
}

// nameIndex finds a line by its label, exactly or else by [vocab.Key].
type nameIndex struct{ exact, loose map[string]int }

// What [Matrix.Find] returns for a name that is not that of one line.
const (
	Absent   = -1
	Repeated = -2
)

func indexBy(lines []table.Line, key func(string) string) map[string]int {
	index := make(map[string]int, len(lines))
	for k, l := range lines {
		if name := key(l.Label); name != "" {
			if _, twice := index[name]; twice {
				k = Repeated
			}
			index[name] = k
		}
		if _, known := index[l.Number]; l.Number != "" && !known {
			index[l.Number] = k
		}
	}
	return index
}

// Find returns the line that has a name, or Absent or Repeated.
func (m *Matrix) Find(a grid.Axis, name string) int {
	x := &m.index[a]
	if x.exact == nil {
		x.exact = indexBy(m.Lines[a], strings.TrimSpace)
	}
	if k, ok := x.exact[name]; ok {
		return k
	}
	if x.loose == nil {
		x.loose = indexBy(m.Lines[a], vocab.Key)
	}
	if k, ok := x.loose[vocab.Key(name)]; ok {
		return k
	}
	return Absent
}

// Labels returns the labels of one side.
func (m *Matrix) Labels(a grid.Axis) []string {
	labels := make([]string, len(m.Lines[a]))
	for k, l := range m.Lines[a] {
		labels[k] = l.Label
	}
	return labels
}

// Ranked reports whether each of the first lines of a side numbers its choices
// 1, 2, 3 without a repeat.
func (m *Matrix) Ranked(a grid.Axis) bool {
	const longest = 1000 // choices on a line
	across, choices := len(m.Lines[a.Other()]), 0
	for k := range min(region.Sample, len(m.Lines[a])) {
		seen, highest := map[float64]bool{}, 0.0
		for n := range min(across, longest) {
			at := a.Ref(k, n)
			if v, ok := m.Number(at.Row, at.Col); ok {
				if seen[v] || v < 1 || v > float64(across) || v != float64(int(v)) {
					return false
				}
				seen[v], highest = true, max(highest, v)
			}
		}
		if highest != float64(len(seen)) {
			return false
		}
		choices += len(seen)
	}
	return choices > min(region.Sample, len(m.Lines[a]))
}
