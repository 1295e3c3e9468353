// Package sekiguchi has the two methods of Y. Sekiguchi, "A solving method for
// assignment problems using imbedding principle", Hokudai Economic Papers 6
// (1976), 9–24: the Hungarian method for m rows and n ≤ m columns, and the
// imbedding method, which runs it on one more column at a time.
//
// Both take O(n²m) time. As in the paper's figures, labelling starts from the
// columns with no circle. They depart from the paper in that
//
//   - the reduced matrix is kept as its dual numbers, and δ comes from a
//     [tableau.Frontier], not from a search of all the uncovered cells;
//   - rows are labelled one at a time, and a row with no circle is taken first;
//   - a table with more columns than rows is turned, costs may be negative, and
//     maximising is the same work on the negated costs;
//   - a late column may outnumber the rows ([Extend]).
package sekiguchi

import (
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// matrix is the reduced matrix C′ of equation (11), with its circled zeros.
type matrix struct {
	*tableau.Table
	width int // how many columns have been taken in

	onRow, onCol []exact.Int // added to each line so far: Πᵢ and −Πⱼ
	colOf, rowOf []int       // the circles
	bound        exact.Int   // z

	rows, cols []int // the labelled lines, I and J
	frontier   *tableau.Frontier

	effort  effort
	working *tableau.Working
}

// effort is the measure of section 4: the work of finding minima if the whole
// uncovered part were searched each time, as the paper does.
type effort struct {
	comparisons int
	additions   int // of δ to the rows' sums, and of those to a new column; the paper charges them to imbedding alone
}

func newMatrix(t *tableau.Table, working *tableau.Working) *matrix {
	return &matrix{
		Table: t, frontier: t.RowFrontier(), working: working,
		onRow: make([]exact.Int, t.Rows), onCol: make([]exact.Int, t.Cols),
		colOf: tableau.Nones(t.Rows), rowOf: tableau.Nones(t.Cols),
	}
}

// reduced returns a cell of C′.
func (m *matrix) reduced(row, col int) (value exact.Int, allowed bool) {
	cost, allowed := m.At(row, col)
	return cost.Add(m.onRow[row]).Add(m.onCol[col]), allowed
}

// takeColumn reduces the next column by its least entry (block 1).
func (m *matrix) takeColumn() error {
	var least exact.Int
	found := false
	for row := range m.Rows {
		if value, allowed := m.reduced(row, m.width); allowed && (!found || value.Less(least)) {
			least, found = value, true
		}
	}
	if !found {
		return model.ErrInfeasible
	}
	if m.effort.additions > 0 {
		m.effort.additions += m.Rows
	}
	m.effort.comparisons += m.Rows - 1
	m.onCol[m.width], m.bound = least.Neg(), m.bound.Add(least)
	m.width++
	return nil
}

func (m *matrix) isFree(row int) bool { return m.colOf[row] == tableau.None }

// circleOneMore labels lines and shifts by δ until a zero turns up in a row
// with no circle, and then moves the circles along the labels (blocks 3 to 8).
func (m *matrix) circleOneMore() error {
	m.frontier.Reset(tableau.None)
	m.rows, m.cols = m.rows[:0], m.cols[:0]
	for col := range m.width {
		if m.rowOf[col] == tableau.None {
			m.label(col)
		}
	}
	for {
		row, delta := m.frontier.Advance(m.isFree)
		if row == tableau.None {
			return model.ErrInfeasible
		}
		if !delta.IsZero() {
			m.shift(delta)
		}
		if m.isFree(row) {
			m.moveCircles(row)
			return nil
		}
		m.rows = append(m.rows, row)
		m.label(m.colOf[row])
	}
}

func (m *matrix) label(col int) {
	m.cols = append(m.cols, col)
	m.frontier.Join(col, m.onCol[col], m.onRow)
}

// shift adds δ to the labelled rows and takes it from the labelled columns
// (block 6). Only circled rows are labelled, so a row left over keeps Πᵢ = 0.
func (m *matrix) shift(delta exact.Int) {
	bound := m.bound.Add(delta.Mul(exact.Of(int64(len(m.cols) - len(m.rows)))))
	m.working.Record(func() model.Step { return m.coveringLines(delta, bound) })
	for _, row := range m.rows {
		m.onRow[row] = m.onRow[row].Add(delta)
	}
	for _, col := range m.cols {
		m.onCol[col] = m.onCol[col].Sub(delta)
	}
	m.bound = bound
	m.effort.comparisons += (m.Rows - len(m.rows)) * len(m.cols)
	m.effort.additions += len(m.rows)
}

// moveCircles follows the labels back from a free row to a column with no circle.
func (m *matrix) moveCircles(row int) {
	var moved []int
	for row != tableau.None {
		moved = append(moved, row)
		col := m.frontier.Via[row]
		m.colOf[row] = col
		m.rowOf[col], row = row, m.rowOf[col]
	}
	m.working.Record(func() model.Step { return m.newCircle(moved) })
}

func (m *matrix) solution() *model.Solution { return m.Assignment(m.colOf, m.onCol) }
