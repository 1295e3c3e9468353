package model

import "allot/solve/internal/exact"

// Matrix holds whole-number costs, some of them absent.
type Matrix struct {
	cols    int
	costs   []exact.Int
	allowed []bool
}

// NewMatrix returns the matrix whose cells at reports.
func NewMatrix(rows, cols int, at func(row, col int) (cost exact.Int, allowed bool)) *Matrix {
	m := &Matrix{cols, make([]exact.Int, rows*cols), make([]bool, rows*cols)}
	for k := range m.costs {
		m.costs[k], m.allowed[k] = at(k/cols, k%cols)
	}
	return m
}

// At returns the cost of a cell, and false if the pair is forbidden.
func (m *Matrix) At(row, col int) (cost exact.Int, allowed bool) {
	k := row*m.cols + col
	return m.costs[k], m.allowed[k]
}
