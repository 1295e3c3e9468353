package simplex

import (
	"math"
	"slices"

	"allot/solve/internal/parallel"
)

// shortlist holds the arcs of a list that gain, and those that come nearest to
// it. Most pivots are found among these, at a fraction of the cost of looking at
// every arc, and better pivots mean both fewer of them and a shallower tree.
type shortlist struct {
	arcs    []arc   // copies, so that they lie together
	numbers []int32 // of those arcs in the list

	size  int // how many arcs it should hold, unless more than that gain
	life  int // how many pivots it serves before it is renewed
	block int // how many arcs are looked at for one pivot
	next  int // where the next block starts
}

// newShortlist takes proportions that were measured to be quickest on random,
// layered and road-like networks. They decide which of equally good plans is found.
func newShortlist(arcs, nodes int) *shortlist {
	return &shortlist{
		numbers: make([]int32, arcs),
		size:    nodes + nodes/2,
		life:    max(nodes/10, minLife),
		block:   int(8*math.Sqrt(float64(nodes))) + 1,
	}
}

const (
	minLife = 50  // pivots, to repay the renewal of a small shortlist
	samples = 256 // of the arcs, from which the bar is estimated
)

// bar estimates the gain that size arcs reach, and returns zero if that is less.
func (s *shortlist) bar(all []arc, potential []int64) int64 {
	var gains []int64
	step := len(all)/samples + 1
	for k := 0; k < len(all); k += step {
		if gain := all[k].gain(potential); gain != 0 {
			gains = append(gains, gain)
		}
	}
	if len(gains) <= s.size/step {
		return math.MinInt64
	}
	slices.Sort(gains)
	return min(gains[len(gains)-1-s.size/step], 0)
}

// renew draws the shortlist afresh. It leaves out no arc that gains. It does leave
// out those that break even, since most of them are in the tree.
func (s *shortlist) renew(all []arc, potential []int64) {
	bar, picked := s.bar(all, potential), s.numbers[:len(all)]
	s.numbers = s.numbers[:0]
	for _, band := range parallel.Bands(len(all), 1, func(first, end int) []int32 {
		return pick(picked[first:end], all[first:end], int32(first), potential, bar)
	}) {
		s.numbers = append(s.numbers, band...)
	}
	s.arcs = slices.Grow(s.arcs[:0], len(s.numbers))
	for _, k := range s.numbers {
		s.arcs = append(s.arcs, all[k])
	}
	s.next %= max(len(s.arcs), 1)
}

// pick stores every number and keeps only some, which needs no branch.
//
//go:noinline
func pick(picked []int32, arcs []arc, first int32, potential []int64, bar int64) []int32 {
	count := 0
	for k, a := range arcs {
		picked[count] = first + int32(k)
		gain := a.gain(potential)
		if gain == 0 {
			gain = math.MinInt64
		}
		if gain >= bar {
			count++
		}
	}
	return picked[:count]
}

// best returns the arc that gains most in the next block that has any.
func (s *shortlist) best(potential []int64) (k int, found bool) {
	for seen := 0; seen < len(s.arcs); {
		first, end := s.next, min(s.next+s.block, len(s.arcs))
		seen, s.next = seen+end-first, end%len(s.arcs)
		if k := steepest(s.arcs[first:end], potential); k != none {
			return first + k, true
		}
	}
	return 0, false
}

// steepest is kept out of line, where the compiler holds all of it in registers.
//
//go:noinline
func steepest(arcs []arc, potential []int64) int {
	best, most := none, int64(0)
	for k, a := range arcs {
		if gain := a.gain(potential); gain > most {
			best, most = k, gain
		}
	}
	return best
}
