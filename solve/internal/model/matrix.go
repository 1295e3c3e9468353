package model

import (
	"math"

	"allot/solve/internal/exact"
)

// The marks of a forbidden pair among machine integers.
const (
	Absent32 = math.MaxInt32
	Absent64 = math.MaxInt64
)

// Matrix holds whole-number costs, some of them absent, row after row in the
// narrowest form that fits them all. A grid stores every cell, and a list only
// some. A stored cell's place in that order is its index. It is read-only.
type Matrix struct {
	shape
	magnitude exact.Int

	// Exactly one of narrow and words is set.
	narrow []int32
	words  []int64

	// Where costs outgrow a word, the cost at index k is words[k] × factors[factorOf[k]].
	factorOf []int32
	factors  []exact.Int
}

// NewMatrix returns the grid whose cells at reports.
func NewMatrix(rows, cols int, at func(row, col int) (cost exact.Int, allowed bool)) *Matrix {
	return shape{rows: rows, cols: cols}.fill(func(cell Cell, _ int) (exact.Int, bool) { return at(cell.Row, cell.Col) })
}

// Map returns a matrix with the same indices, in which each allowed route has
// the cost that change gives it, or is forbidden.
func (m *Matrix) Map(change func(Route) (cost exact.Int, allowed bool)) *Matrix {
	return m.fill(func(cell Cell, index int) (exact.Int, bool) {
		if cost, allowed := m.Cost(index); allowed {
			return change(Route{cell, index, cost})
		}
		return exact.Int{}, false
	})
}

func (s shape) fill(at func(cell Cell, index int) (cost exact.Int, allowed bool)) *Matrix {
	m := &Matrix{shape: s, words: make([]int64, s.Len())}
	var least, most exact.Int
	for row := range s.rows {
		for k, end := s.Span(row); k < end; k++ {
			cost, allowed := at(Cell{row, s.Col(row, k)}, k)
			if !allowed {
				m.words[k] = Absent64
				continue
			}
			least, most = exact.Min(least, cost), exact.Max(most, cost)
			m.set(k, cost)
		}
	}
	m.magnitude = exact.Max(most, least.Neg())
	m.shrink()
	return m
}

func (m *Matrix) set(k int, cost exact.Int) {
	if word, ok := cost.Int64(); ok && -Absent64 < word && word < Absent64 {
		m.words[k] = word
		return
	}
	if m.factorOf == nil {
		m.factorOf, m.factors = make([]int32, len(m.words)), []exact.Int{exact.Of(1)}
	}
	m.words[k], m.factorOf[k] = 1, int32(len(m.factors))
	m.factors = append(m.factors, cost)
}

// shrink moves the costs to 32 bits if they fit.
func (m *Matrix) shrink() {
	if !m.magnitude.Less(exact.Of(Absent32)) {
		return
	}
	m.narrow = make([]int32, len(m.words))
	for k, word := range m.words {
		m.narrow[k] = int32(min(word, Absent32))
	}
	m.words = nil
}

// At returns the cost of a cell, and false if the pair is forbidden.
func (m *Matrix) At(row, col int) (cost exact.Int, allowed bool) {
	k, stored := row*m.cols+col, true
	if m.IsList() {
		k, stored = m.Index(Cell{row, col})
	}
	if !stored {
		return exact.Int{}, false
	}
	return m.Cost(k)
}

// Cost is like [Matrix.At] for the cell at index k.
func (m *Matrix) Cost(k int) (cost exact.Int, allowed bool) {
	switch {
	case m.narrow != nil:
		if m.narrow[k] == Absent32 {
			return exact.Int{}, false
		}
		return exact.Of(int64(m.narrow[k])), true
	case m.words[k] == Absent64:
		return exact.Int{}, false
	case m.factorOf == nil:
		return exact.Of(m.words[k]), true
	case m.words[k] == 1:
		return m.factors[m.factorOf[k]], true
	}
	return m.factors[m.factorOf[k]].Mul(exact.Of(m.words[k])), true
}

// Magnitude returns the largest absolute value of a cost.
func (m *Matrix) Magnitude() exact.Int { return m.magnitude }

// Int32s returns all the costs, by index, with [Absent32] for a forbidden
// pair, if they are stored in 32 bits, as they are whenever they fit.
// Otherwise it returns nil. The caller must not change them.
func (m *Matrix) Int32s() []int32 { return m.narrow }

// Int64s is like [Matrix.Int32s] for costs that need 64 bits and no more.
func (m *Matrix) Int64s() []int64 {
	if m.factorOf != nil {
		return nil
	}
	return m.words
}

// Row returns the costs of one row of a grid, with [Absent64] for a forbidden pair, or
// nil if the matrix has a cost beyond 64 bits. The result may be buf, which
// must be as long as a row. The caller must not change it.
func (m *Matrix) Row(row int, buf []int64) []int64 {
	start, end := row*m.cols, (row+1)*m.cols
	switch {
	case m.factorOf != nil:
		return nil
	case m.narrow == nil:
		return m.words[start:end]
	}
	buf = buf[:m.cols]
	for col, cost := range m.narrow[start:end] {
		buf[col] = int64(cost)
		if cost == Absent32 {
			buf[col] = Absent64
		}
	}
	return buf
}
