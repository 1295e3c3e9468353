// Package tableau has what the papers' methods share: the table as each paper
// lays it out, the bookkeeping of their searches, and the writing of working.
package tableau

import (
	"cmp"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// None stands for no row or column.
const None = -1

// Nones returns n times [None].
func Nones(n int) []int { return slices.Repeat([]int{None}, n) }

// Table is an instance's costs, turned on their side if a method needs that.
type Table struct {
	Rows, Cols int
	Turned     bool // the table's rows are the instance's columns

	// LeftOver is the column added by [Table.WithLeftOver], or None.
	LeftOver     int
	leftOverCost exact.Int

	in *model.Instance
}

// NewTable returns the costs of in, turned or not.
func NewTable(in *model.Instance, turned bool) *Table {
	t := &Table{Rows: in.Rows, Cols: in.Cols, Turned: turned, LeftOver: None, in: in}
	if turned {
		t.Rows, t.Cols = t.Cols, t.Rows
	}
	return t
}

// Tall returns a table with at least as many rows as columns.
func Tall(in *model.Instance) *Table { return NewTable(in, in.Rows < in.Cols) }

// Wide returns a table with at least as many columns as rows.
func Wide(in *model.Instance) *Table { return NewTable(in, in.Rows > in.Cols) }

// WithLeftOver gives a table with more rows than columns one more column,
// which takes all the rows left over. That lets a method for square tables run
// without the cost of padding. Any constant would do for the column's cost;
// with the least in the table, every row starts there and it is never lowered.
func (t *Table) WithLeftOver() *Table {
	if t.Rows <= t.Cols {
		return t
	}
	wider := *t
	wider.leftOverCost, _ = t.Range()
	wider.LeftOver = t.Cols
	wider.Cols++
	return &wider
}

// Room returns how many rows a column takes.
func (t *Table) Room(col int) int {
	if col == t.LeftOver {
		return t.Rows - t.LeftOver
	}
	return 1
}

// At returns the cost of a cell, and false if the pair is forbidden.
func (t *Table) At(row, col int) (cost exact.Int, allowed bool) {
	if col == t.LeftOver {
		return t.leftOverCost, true
	}
	if t.Turned {
		row, col = col, row
	}
	return t.in.Costs.At(row, col)
}

// Cost returns the cost of an allowed cell.
func (t *Table) Cost(row, col int) exact.Int {
	cost, _ := t.At(row, col)
	return cost
}

// Range returns the least and greatest allowed costs, or zeros if there is none.
func (t *Table) Range() (least, most exact.Int) {
	found := false
	for row := range t.Rows {
		for col := range t.Cols {
			switch cost, allowed := t.At(row, col); {
			case allowed && found:
				least, most = exact.Min(least, cost), exact.Max(most, cost)
			case allowed:
				least, most, found = cost, cost, true
			}
		}
	}
	return least, most
}

// RowMinima appends to cols the columns in which a row is least, once each
// column has had its entry of added put on it.
func (t *Table) RowMinima(cols []int, row int, added []exact.Int) []int {
	start := len(cols)
	var least exact.Int
	for col := range t.Cols {
		cost, allowed := t.At(row, col)
		if !allowed {
			continue
		}
		switch value := cost.Add(added[col]); {
		case len(cols) == start || value.Less(least):
			cols, least = append(cols[:start], col), value
		case !least.Less(value):
			cols = append(cols, col)
		}
	}
	return cols
}

// Total returns the cost of giving each row the column colOf[row].
func (t *Table) Total(colOf []int) (total exact.Int) {
	for row, col := range colOf {
		if t.isReal(col) {
			total = total.Add(t.Cost(row, col))
		}
	}
	return total
}

func (t *Table) isReal(col int) bool { return col != None && col != t.LeftOver }

// Pairs returns, in the instance's terms, the plan that gives each row the
// column colOf[row].
func (t *Table) Pairs(colOf []int) []model.Flow {
	var flows []model.Flow
	for row, col := range colOf {
		if t.isReal(col) {
			flows = append(flows, model.Flow{Cell: model.Cell{Row: row, Col: col}, Amount: exact.Of(1)})
		}
	}
	return t.turnBack(flows)
}

func (t *Table) turnBack(flows []model.Flow) []model.Flow {
	if t.Turned {
		for k := range flows {
			flows[k].Row, flows[k].Col = flows[k].Col, flows[k].Row
		}
		slices.SortStableFunc(flows, func(a, b model.Flow) int { return cmp.Compare(a.Row, b.Row) })
	}
	return flows
}

// Solution restates a plan of the table, by row and then column, and its duals
// in the instance's terms.
func (t *Table) Solution(flows []model.Flow, u, v []exact.Int) *model.Solution {
	if t.Turned {
		u, v = v, u
	}
	return &model.Solution{Flows: t.turnBack(flows), U: u, V: v}
}

// Assignment returns the solution that gives each row the column colOf[row],
// which must be the least in its row once added is put on the columns.
func (t *Table) Assignment(colOf []int, added []exact.Int) *model.Solution {
	u, v := make([]exact.Int, t.Rows), make([]exact.Int, 0, t.Cols)
	for col, w := range added {
		if t.isReal(col) {
			v = append(v, t.leftOverCost.Sub(w))
		}
	}
	for row, col := range colOf {
		if t.isReal(col) {
			u[row] = t.Cost(row, col).Sub(v[col])
		}
	}
	solution := t.Solution(nil, u, v)
	solution.Flows = t.Pairs(colOf)
	return solution
}

// Capacities returns the most that each row and each column takes.
func (t *Table) Capacities() (rows, cols []exact.Int) {
	high := func(b model.Bounds) exact.Int { return b.High }
	if t.Turned {
		return Map(t.in.Col, high), Map(t.in.Row, high)
	}
	return Map(t.in.Row, high), Map(t.in.Col, high)
}
