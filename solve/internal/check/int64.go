package check

import (
	"math"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// clearRows returns a quick test for the rows of a matrix whose numbers fit
// machine words. It is true only of a row with no negative gap. Any other row
// is looked at in exact integers.
func clearRows(in *model.Instance, sol *model.Solution) func(row int) bool {
	u, uFits := halfWords(sol.U)
	v, vFits := halfWords(sol.V)
	narrow, wide := in.Costs.Int32s(), in.Costs.Int64s()
	switch {
	case !uFits || !vFits:
	case narrow != nil:
		return func(row int) bool { return isClear(in.Costs, narrow, row, u[row], v) }
	case wide != nil:
		return func(row int) bool { return isClear(in.Costs, wide, row, u[row], v) }
	}
	return func(int) bool { return false }
}

// isClear reports whether no cost in a row of m is below u + v[column].
func isClear[W int32 | int64](m *model.Matrix, costs []W, row int, u int64, v []int64) bool {
	first, end := m.Span(row)
	if !m.IsList() {
		return noneBelow(costs[first:end], u, v)
	}
	for k := first; k < end; k++ {
		if int64(costs[k]) < u+v[m.Col(row, k)] {
			return false
		}
	}
	return true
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

// noneBelow reports whether costs[j] ≥ u + v[j] for every j of v. It takes eight
// at a time, which spares most of the cost of the loop.
func noneBelow[W int32 | int64](costs []W, u int64, v []int64) bool {
	for ; len(v) > 8 && len(costs) > 8; costs, v = costs[8:], v[8:] {
		if c := (*[8]W)(costs); int64(c[0]) < u+v[0] || int64(c[1]) < u+v[1] || int64(c[2]) < u+v[2] || int64(c[3]) < u+v[3] ||
			int64(c[4]) < u+v[4] || int64(c[5]) < u+v[5] || int64(c[6]) < u+v[6] || int64(c[7]) < u+v[7] {
			return false
		}
	}
	for j := range v {
		if int64(costs[j]) < u+v[j] {
			return false
		}
	}
	return true
}
