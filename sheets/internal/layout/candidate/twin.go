package candidate

import (
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
)

// Twin is a table with a cell for each of a problem's pairs: its plan, a step
// of working, a copy, or another problem on the same names.
type Twin struct {
	Overlay // by the problem's rows and columns
	Table   *table.Table
	Own     *Matrix

	Turned bool     // its rows are the problem's columns
	Order  [2][]int // for each of the problem's lines, the twin's
	Named  bool     // matched by names and not just by shape
}

// TwinOf matches another problem's table with the matrix. It may have a dummy
// line more on each side, and any number of lines without a label.
func (m *Matrix) TwinOf(other *Candidate) (*Twin, bool) {
	own := other.Problem.Costs
	t := &Twin{Overlay: own.Overlay, Table: other.Table, Own: own}
	t.CellOf = func(i, j int) (grid.Ref, bool) {
		i, j = t.Order[grid.Rows][i], t.Order[grid.Cols][j]
		if t.Turned {
			i, j = j, i
		}
		return own.CellOf(i, j)
	}
	for _, t.Turned = range []bool{false, true} {
		t.Named = true
		for _, a := range grid.Axes {
			t.Named = t.Named && m.matchesCount(a, own.labelled(t.Side(a))) && own.orderOf(t.Side(a), m.Lines[a], &t.Order[a])
		}
		if t.Named {
			return t, true
		}
	}
	t.Turned = false
	for _, a := range grid.Axes {
		if !own.IsGrid() || !m.matchesCount(a, len(own.Lines[a])) {
			return nil, false
		}
		t.Order[a] = make([]int, len(m.Lines[a]))
		for k := range t.Order[a] {
			t.Order[a][k] = k
		}
	}
	return t, true
}

// matchesCount reports whether a side has so many lines, or would with a dummy added.
func (m *Matrix) matchesCount(a grid.Axis, lines int) bool {
	return lines == len(m.Lines[a]) || lines == len(m.Lines[a])+1
}

func (m *Matrix) labelled(a grid.Axis) (n int) {
	for _, l := range m.Lines[a] {
		if l.Label != "" {
			n++
		}
	}
	return n
}

// orderOf stores where some names stand on an axis, and reports whether all do.
func (m *Matrix) orderOf(a grid.Axis, lines []table.Line, order *[]int) bool {
	*order = nil
	for _, l := range lines {
		k := m.Find(a, l.Label)
		if k < 0 {
			return false
		}
		*order = append(*order, k)
	}
	return true
}

// Names reports whether a side has the name of each of some lines.
func (m *Matrix) Names(a grid.Axis, lines []table.Line) bool { return m.orderOf(a, lines, new([]int)) }

// Side returns the twin's axis that stands for one of the problem's.
func (t *Twin) Side(a grid.Axis) grid.Axis {
	if t.Turned {
		return a.Other()
	}
	return a
}

// Margins returns the twin's margins for one side of the problem.
func (t *Twin) Margins(a grid.Axis) []Margin {
	if !t.Own.IsGrid() {
		return nil
	}
	lines := make([]table.Line, len(t.Order[a]))
	for k, n := range t.Order[a] {
		lines[k] = t.Own.Lines[t.Side(a)][n]
	}
	return MarginsOf(t.Table, t.Side(a), lines)
}

// SameShape reports whether the twin has no more lines than the problem.
func (t *Twin) SameShape() bool {
	height, width := t.Own.Size()
	return height*width == len(t.Order[grid.Rows])*len(t.Order[grid.Cols])
}

// HasOtherNames reports whether the twin has names, and they are not the problem's.
func (t *Twin) HasOtherNames() bool {
	_, labelled := t.Table.Corner()
	return labelled && !t.Named
}
