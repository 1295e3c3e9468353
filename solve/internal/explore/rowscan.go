package explore

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/scan"
)

// rowScanner picks routes out of a row, in machine words where the numbers allow.
type rowScanner struct {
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

func newRowScanner(costs *model.Matrix, duals []exact.Int) *rowScanner {
	s := &rowScanner{costs: costs, duals: duals}
	if !costs.IsList() && isSmall(costs.Magnitude()) && !slices.ContainsFunc(duals, func(v exact.Int) bool { return !isSmall(v) }) {
		s.words, s.passed = make([]int64, len(duals)), make([]int32, len(duals))
		for col, dual := range duals {
			s.words[col], _ = dual.Int64()
		}
	}
	return s
}

// pick finds the routes whose gap is under limit, in a row whose dual is u.
func (s *rowScanner) pick(row int, u exact.Int, limit exact.Extended) {
	s.tight, s.picked = s.tight[:0], s.picked[:0]
	if s.words == nil || !limit.Finite || !isSmall(u) || !isSmall(limit.Value) {
		for r := range s.costs.From(row) {
			// The cost is only compared at first, since sums with a "big M" are slow.
			switch duals := u.Add(s.duals[r.Col]); {
			case limit.Finite && !r.Cost.Less(limit.Value.Add(duals)):
			case r.Cost.Cmp(duals) == 0:
				s.tight = append(s.tight, int32(r.Col))
			default:
				s.picked = append(s.picked, gapAt{r.Col, r.Cost.Sub(duals)})
			}
		}
		return
	}
	own, _ := u.Int64()
	word, _ := limit.Value.Int64()
	first, end := s.costs.Span(row)
	if narrow := s.costs.Int32s(); narrow != nil {
		pickWords(s, narrow[first:end], own, word)
	} else {
		pickWords(s, s.costs.Int64s()[first:end], own, word)
	}
}

func pickWords[W scan.Word](s *rowScanner, costs []W, u, limit int64) {
	for _, col := range scan.Below(s.passed, costs, s.words, u+limit) {
		if gap := int64(costs[col]) - u - s.words[col]; gap == 0 {
			s.tight = append(s.tight, col)
		} else {
			s.picked = append(s.picked, gapAt{int(col), exact.Of(gap)})
		}
	}
}
