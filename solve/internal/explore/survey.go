package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
	"allot/solve/internal/model"
)

// Survey is what one pass over the routes keeps: every tight arc, and the
// cheapest of the others. Ties and next-best plans are found among these.
type Survey struct {
	*Optimum
	tight, cheap []ends
	sampled      []ends  // some of the tight ones, if they are a crowd
	floor        ceiling // no arc that was left out costs less

	quota     int              // of cheap arcs; 0 keeps them all
	shortlist heap.Exact[ends] // keyed by minus the cost, so that the dearest is on top
}

// ceiling is a number, or infinity.
type ceiling struct {
	value  exact.Int
	finite bool
}

func (c ceiling) above(v exact.Int) bool { return !c.finite || v.Less(c.value) }

func (c ceiling) minus(v exact.Int) ceiling { return ceiling{c.value.Sub(v), c.finite} }

// Survey keeps what will most likely do for that many next-best plans. The
// error is ctx's.
func (o *Optimum) Survey(ctx context.Context, nextBest int) (*Survey, error) {
	receivers := min(o.in.Rows, o.in.Cols)
	return o.survey(ctx, receivers/2+2*min(nextBest, 1<<20)+16)
}

func (o *Optimum) survey(ctx context.Context, quota int) (*Survey, error) {
	if quota > o.in.Costs.Len()/8 && quota > 256 {
		quota = 0 // choosing would cost more than it saves
	}
	s := &Survey{Optimum: o, quota: quota, tight: make([]ends, 0, 2*o.hub)}
	for node := range o.hub {
		if l := o.link(o.hubArc(node)); !l.stuck() {
			s.offer(l.ends, l.cost.Abs())
		}
	}
	sv := newSieve(o.in.Costs, o.sol.V)
	for row := range o.in.Rows {
		if row%64 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		s.surveyRow(row, sv)
	}
	if o.isCrowd(len(s.tight)) {
		s.sampled = s.sample()
	}
	for k := range s.shortlist.Len() {
		_, a := s.shortlist.At(k)
		s.cheap = append(s.cheap, a)
	}
	if quota > 0 {
		slices.SortFunc(s.cheap, func(a, b ends) int { return slices.Compare(a[:], b[:]) }) // for the sake of the cache
	}
	return s, nil
}

// maxGrowth is the most times by which a list is lengthened on an estimate.
const maxGrowth = 8

// surveyRow offers the routes that may be below the floor.
func (s *Survey) surveyRow(row int, sv *sieve) {
	sv.pick(row, s.sol.U[row], s.floor)
	tight := s.tight
	if len(tight)+len(sv.tight) > cap(tight) { // the rows so far tell roughly how many more will come
		tight = slices.Grow(tight, len(sv.tight)+min(len(tight)/(row+1)*(s.in.Rows-row), maxGrowth*len(tight)))
	}
	for _, col := range sv.tight {
		tight = append(tight, s.endsOf(model.Cell{Row: row, Col: int(col)}))
	}
	s.tight = tight
	for _, c := range sv.picked {
		s.offer(s.endsOf(model.Cell{Row: row, Col: c.col}), c.gap.Abs())
	}
}

func (s *Survey) offer(a ends, cost exact.Int) {
	switch {
	case cost.IsZero():
		s.tight = appendDoubling(s.tight, a)
	case s.quota == 0:
		s.cheap = appendDoubling(s.cheap, a)
	case s.floor.above(cost):
		s.shortlist.Push(cost.Neg(), a)
		if s.shortlist.Len() > s.quota {
			dearest, _ := s.shortlist.Pop()
			s.floor = ceiling{dearest.Neg(), true}
		}
	}
}

// appendDoubling leaves a quarter of the garbage that append leaves of a long list.
func appendDoubling(list []ends, a ends) []ends {
	if len(list) == cap(list) {
		list = slices.Grow(list, len(list))
	}
	return append(list, a)
}

// coreOf returns the network of those of the arcs that lie on cycles.
func (o *Optimum) coreOf(tight, others []ends) *network {
	lists := [][]ends{tight, others}
	// In a long table most senders have a single arc. It pays to drop those
	// before describing them.
	degree, inner := make([]int32, o.hub+1), 0
	for _, list := range lists {
		inner += len(list)
		for _, a := range list {
			degree[a[0]]++
			degree[a[1]]++
		}
	}
	names := make([]int32, len(degree))
	for node := range names {
		names[node] = int32(node)
		if degree[node] == 1 {
			inner--
		}
	}
	arcs := make([]arc, 0, max(inner, 0))
	for k, describe := range []func(ends) link{o.tightLink, o.link} {
		for _, a := range lists[k] {
			if degree[a[0]] < 2 || degree[a[1]] < 2 {
				continue
			}
			if l := describe(a); !l.stuck() {
				arcs = append(arcs, l.clipped())
			}
		}
	}
	return newNetwork(arcs, names).core()
}
