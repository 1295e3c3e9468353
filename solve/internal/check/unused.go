package check

import (
	"cmp"
	"math"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// unusedCells looks for a negative gap, the only flaw that an empty cell can have.
func unusedCells(in *model.Instance, sol *model.Solution) error {
	next := negativeGapFinder(in, sol)
	return cmp.Or(parallel.Bands(in.Rows, in.Cols, func(first, end int) error {
		for row := first; row < end; row++ {
			for col := next(row, 0); col < in.Cols; col = next(row, col+1) {
				at := model.Cell{Row: row, Col: col}
				_, allowed := in.Costs.At(row, col)
				if _, used := slices.BinarySearchFunc(sol.Flows, at, model.Flow.Compare); used || !allowed {
					continue
				}
				if err := cell(in, sol, at, exact.Int{}); err != nil {
					return err
				}
			}
		}
		return nil
	})...)
}

// gapFinder returns the first column from col on where the row's gap is
// negative, or else the number of columns. It may also stop at a forbidden pair.
type gapFinder func(row, col int) int

func negativeGapFinder(in *model.Instance, sol *model.Solution) gapFinder {
	u, uFits := halfWords(sol.U)
	v, vFits := halfWords(sol.V)
	cols := in.Cols
	if costs := in.Costs.Int32s(); costs != nil && uFits && vFits {
		return func(row, col int) int {
			rowCosts := costs[row*cols : (row+1)*cols]
			col += skipVectors(rowCosts[col:], u[row], v[col:])
			return col + countNotBelow(rowCosts[col:], u[row], v[col:])
		}
	}
	if costs := in.Costs.Int64s(); costs != nil && uFits && vFits {
		return func(row, col int) int {
			return col + countNotBelow(costs[row*cols+col:(row+1)*cols], u[row], v[col:])
		}
	}
	return func(row, col int) int {
		for ; col < cols; col++ {
			if cost, allowed := in.Costs.At(row, col); allowed && cost.Less(sol.U[row].Add(sol.V[col])) {
				break
			}
		}
		return col
	}
}

// halfWords returns duals as machine integers, if any two can be added safely.
func halfWords(duals []exact.Int) ([]int64, bool) {
	words := make([]int64, len(duals))
	for line, dual := range duals {
		word, fits := dual.Int64()
		if !fits || word < math.MinInt64/2 || word > math.MaxInt64/2 {
			return nil, false
		}
		words[line] = word
	}
	return words, true
}

// countNotBelow returns how many leading costs are at least u + v.
func countNotBelow[W int32 | int64](costs []W, u int64, v []int64) int {
	for col, cost := range costs {
		if int64(cost) < u+v[col] {
			return col
		}
	}
	return len(costs)
}
