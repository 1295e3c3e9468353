// Package lp holds linear programs in floating point, and a dual simplex method for
// them. Nothing computed here is exact, so it may guide a search, but proves nothing
// until it has been verified.
package lp

// Program is to minimise Σ Cost × value over the columns, within the bounds of
// each column and row. A bound that is absent is infinite.
type Program struct {
	Columns []Column
	Rows    []Row
}

// Column is a variable.
type Column struct {
	Cost, Low, High float64
	Integer         bool
}

// Row bounds a sum of terms, no two of which have the same column.
type Row struct {
	Terms     []Term
	Low, High float64
}

// Term is a multiple of a column.
type Term struct {
	Column      int
	Coefficient float64
}
