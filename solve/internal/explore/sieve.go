package explore

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// sieve picks cells out of a row, in machine words where the numbers allow.
type sieve struct {
	costs   *model.Matrix
	duals   []exact.Int
	words   []int64 // the duals, if they and the costs are small enough to subtract
	buffer  []int64
	columns []int
}

func newSieve(costs *model.Matrix, duals []exact.Int) *sieve {
	sv := &sieve{costs: costs, duals: duals}
	small := func(v exact.Int) bool { return v.Abs().Less(exact.Of(1 << 62)) }
	if small(costs.Magnitude()) && !slices.ContainsFunc(duals, func(v exact.Int) bool { return !small(v) }) {
		sv.words, sv.buffer = make([]int64, len(duals)), make([]int64, len(duals))
		for col, dual := range duals {
			sv.words[col], _ = dual.Int64()
		}
	}
	return sv
}

// below returns the allowed columns whose cost less their dual is under bar.
// The next call overwrites them.
func (sv *sieve) below(row int, bar ceiling) []int {
	sv.columns = sv.columns[:0]
	if word, fits := bar.value.Int64(); bar.finite && fits && sv.words != nil {
		for col, cost := range sv.costs.Row(row, sv.buffer) {
			if cost-sv.words[col] < word && cost != model.Absent64 {
				sv.columns = append(sv.columns, col)
			}
		}
		return sv.columns
	}
	for col, dual := range sv.duals {
		// The cost is only compared, since sums with a "big M" are slow.
		if cost, allowed := sv.costs.At(row, col); allowed && (!bar.finite || cost.Less(bar.value.Add(dual))) {
			sv.columns = append(sv.columns, col)
		}
	}
	return sv.columns
}
