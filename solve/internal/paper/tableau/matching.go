package tableau

import "slices"

// Matching gives rows columns of their own, using only marked cells:
// Easterfield's row-minima, or Basirzadeh's ones.
type Matching struct {
	ColOf []int // None for a row that has no column

	marks [][]int // the marked columns of each row, in order
	room  []int   // how many more rows each column takes
}

// Match places as many rows as can be placed, by augmenting paths. Column j
// takes room[j] rows. It keeps both slices.
func Match(marks [][]int, room []int) *Matching {
	m := &Matching{ColOf: Nones(len(marks)), marks: marks, room: room}
	for row := range marks {
		m.place(row, make([]bool, len(room)))
	}
	return m
}

// Complete reports whether every row has a column.
func (m *Matching) Complete() bool { return !slices.Contains(m.ColOf, None) }

// place finds a column for a row, moving others on, but none in a column tried.
func (m *Matching) place(row int, tried []bool) bool {
	for _, col := range m.marks[row] {
		if m.room[col] > 0 {
			m.room[col]--
			m.ColOf[row] = col
			return true
		}
	}
	for _, col := range m.marks[row] {
		if m.displace(row, col, tried) {
			return true
		}
	}
	return false
}

// displace puts a row in a full column, if a row that is there can go elsewhere.
func (m *Matching) displace(row, col int, tried []bool) bool {
	if tried[col] {
		return false
	}
	tried[col] = true
	for other, held := range m.ColOf {
		if held == col && m.place(other, tried) {
			m.ColOf[row] = col
			return true
		}
	}
	return false
}

// Force changes a complete matching so that it uses a marked cell, leaving the
// settled columns alone. If that is impossible it changes nothing and returns
// false.
func (m *Matching) Force(row, col int, settled []bool) bool {
	old := m.ColOf[row]
	if old == col {
		return true
	}
	if settled[old] {
		return false
	}
	m.room[old]++
	if m.displace(row, col, slices.Clone(settled)) {
		return true
	}
	m.room[old]--
	return false
}
