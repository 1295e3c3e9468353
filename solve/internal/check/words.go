package check

import (
	"math"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// clearRows returns a quick test for the rows of a grid whose numbers fit
// machine words. It is true only of a row with no negative gap. Any other row
// is looked at in exact integers.
func clearRows(in *model.Instance, sol *model.Solution) func(row int) bool {
	u, uFits := halfWords(sol.U)
	v, vFits := halfWords(sol.V)
	narrow, wide := in.Costs.Int32s(), in.Costs.Int64s()
	switch {
	case in.Costs.IsList() || !uFits || !vFits:
	case narrow != nil:
		return func(row int) bool { return noneBelow(narrow[row*len(v):], u[row], v) }
	case wide != nil:
		return func(row int) bool { return noneBelow(wide[row*len(v):], u[row], v) }
	}
	return func(int) bool { return false }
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

// noneBelow reports whether costs[j] ≥ u + v[j] for every j of v. It takes four
// at a time, which halves the cost of the loop.
func noneBelow[W int32 | int64](costs []W, u int64, v []int64) bool {
	costs = costs[:len(v)]
	j := 0
	for ; j < len(v)-3; j += 4 {
		if int64(costs[j]) < u+v[j] || int64(costs[j+1]) < u+v[j+1] || int64(costs[j+2]) < u+v[j+2] || int64(costs[j+3]) < u+v[j+3] {
			return false
		}
	}
	for ; j < len(v); j++ {
		if int64(costs[j]) < u+v[j] {
			return false
		}
	}
	return true
}
