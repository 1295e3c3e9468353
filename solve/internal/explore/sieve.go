package explore

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/scan"
)

// sieve picks routes out of a row, in machine words where the numbers allow.
type sieve struct {
	costs  *model.Matrix
	duals  []exact.Int
	words  []int64 // the duals, in a grid where they and the costs are small
	passed []int32

	// What the last call of pick found.
	tight  []int32 // columns with no gap
	picked []gapAt // the others
}

// gapAt is the reduced cost of the route to a column.
type gapAt struct {
	col int
	gap exact.Int
}

// isSmall reports whether sums of three such numbers fit a word.
func isSmall(v exact.Int) bool { return v.Abs().Less(exact.Of(1 << 61)) }

func newSieve(costs *model.Matrix, duals []exact.Int) *sieve {
	sv := &sieve{costs: costs, duals: duals}
	if !costs.IsList() && isSmall(costs.Magnitude()) && !slices.ContainsFunc(duals, func(v exact.Int) bool { return !isSmall(v) }) {
		sv.words, sv.passed = make([]int64, len(duals)), make([]int32, len(duals))
		for col, dual := range duals {
			sv.words[col], _ = dual.Int64()
		}
	}
	return sv
}

// pick finds the routes whose gap is under bar, in a row whose dual is u.
func (sv *sieve) pick(row int, u exact.Int, bar ceiling) {
	sv.tight, sv.picked = sv.tight[:0], sv.picked[:0]
	if sv.words == nil || !bar.finite || !isSmall(u) || !isSmall(bar.value) {
		for r := range sv.costs.From(row) {
			// The cost is only compared at first, since sums with a "big M" are slow.
			switch duals := u.Add(sv.duals[r.Col]); {
			case bar.finite && !r.Cost.Less(bar.value.Add(duals)):
			case r.Cost.Cmp(duals) == 0:
				sv.tight = append(sv.tight, int32(r.Col))
			default:
				sv.picked = append(sv.picked, gapAt{r.Col, r.Cost.Sub(duals)})
			}
		}
		return
	}
	own, _ := u.Int64()
	limit, _ := bar.value.Int64()
	first, end := sv.costs.Span(row)
	if narrow := sv.costs.Int32s(); narrow != nil {
		pickWords(sv, narrow[first:end], own, limit)
	} else {
		pickWords(sv, sv.costs.Int64s()[first:end], own, limit)
	}
}

func pickWords[W scan.Word](sv *sieve, costs []W, u, bar int64) {
	for _, col := range scan.Below(sv.passed, costs, sv.words, u+bar) {
		if gap := int64(costs[col]) - u - sv.words[col]; gap == 0 {
			sv.tight = append(sv.tight, col)
		} else {
			sv.picked = append(sv.picked, gapAt{int(col), exact.Of(gap)})
		}
	}
}
