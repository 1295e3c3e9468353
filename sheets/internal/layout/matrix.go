package layout

import (
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// matrix says in which cell each pair's cost is, whatever the layout.
type matrix struct {
	// lines are the rows and the columns. In a list, At is the row of the sheet
	// where the name first stands.
	lines [2][]table.Line

	// Both are nil for a table with a row and a column for each name.
	list      *list
	equations *equations

	index [2]nameIndex // built when first needed
}

func matrixOf(t *table.Table) *matrix {
	return &matrix{lines: [2][]table.Line{t.With(rows, table.Data), t.With(cols, table.Data)}}
}

// isGrid reports whether the lines are rows and columns of the sheet.
func (m *matrix) isGrid() bool { return m.list == nil && m.equations == nil }

func (m *matrix) size() (int, int) { return len(m.lines[rows]), len(m.lines[cols]) }

func (m *matrix) at(i, j int) (grid.Ref, bool) {
	if m.list != nil {
		return m.list.at(i, j)
	}
	if m.equations != nil {
		ref, ok := m.equations.costs[solve.Pair{Row: i, Column: j}]
		return ref, ok
	}
	return grid.Ref{Row: m.lines[rows][i].At, Col: m.lines[cols][j].At}, true
}

func (m *matrix) area() grid.Area {
	if m.list != nil {
		return m.list.area()
	}
	if m.equations != nil {
		return m.equations.area
	}
	return table.AreaOf(m.lines[rows], m.lines[cols])
}

// String returns the range of the costs. It spans spacer lines unless the
// costs are in a few separate blocks.
func (m *matrix) String() string {
	const most = 12
	if !m.isGrid() {
		return m.area().String()
	}
	down, along := runs(m.lines[rows]), runs(m.lines[cols])
	if len(down)*len(along) > most {
		return m.area().String()
	}
	var parts []string
	for _, r := range down {
		for _, c := range along {
			parts = append(parts, table.AreaOf(r, c).String())
		}
	}
	return strings.Join(parts, ",")
}

// runs splits lines where they are not adjacent.
func runs(lines []table.Line) [][]table.Line {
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

const (
	absent   = -1
	repeated = -2
)

func indexBy(lines []table.Line, key func(string) string) map[string]int {
	index := make(map[string]int, len(lines))
	for k, l := range lines {
		if name := key(l.Label); name != "" {
			if _, twice := index[name]; twice {
				k = repeated
			}
			index[name] = k
		}
	}
	return index
}

// find returns the line that has a name, or absent or repeated.
func (m *matrix) find(a table.Axis, name string) int {
	x := &m.index[a]
	if x.exact == nil {
		x.exact = indexBy(m.lines[a], strings.TrimSpace)
	}
	if k, ok := x.exact[name]; ok {
		return k
	}
	if x.loose == nil {
		x.loose = indexBy(m.lines[a], vocab.Key)
	}
	if k, ok := x.loose[vocab.Key(name)]; ok {
		return k
	}
	return absent
}

func labelsOf(lines []table.Line) []string {
	labels := make([]string, len(lines))
	for k, l := range lines {
		labels[k] = l.Label
	}
	return labels
}
