package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
	"allot/solve/internal/model"
)

// Shortlist is what one pass over the routes keeps: every tight arc, and the
// cheapest of the others. Ties and next-best plans are found among these.
type Shortlist struct {
	*Optimum
	tight, cheap []ends
	sampled      []ends         // some of the tight ones, if they are very many
	floor        exact.Extended // no arc that was left out costs less

	quota   int              // of cheap arcs; 0 keeps them all
	dearest heap.Exact[ends] // the cheap arcs so far, with the dearest on top
}

// These settings cannot change a total, since a shortlist that proves too short is
// drawn up again.
const (
	// At first it has a cheap arc for every other receiver, two for each plan that
	// is wanted, and some to spare.
	receiversPerArc, arcsPerPlan, spareArcs = 2, 2, 16

	// mostPlans keeps that sum from overflowing.
	mostPlans = 1 << 20

	// Choosing more than smallQuota arcs, and more than one route in routesPerArc,
	// takes longer than keeping them all.
	smallQuota, routesPerArc = 256, 8

	// rowsPerCancelCheck is how often the context is asked whether to stop.
	rowsPerCancelCheck = 64
)

// Shortlist keeps the arcs that will most likely be enough for that many next-best
// plans. The error is ctx's.
func (o *Optimum) Shortlist(ctx context.Context, nextBest int) (*Shortlist, error) {
	receivers := min(o.in.Rows, o.in.Cols)
	return o.shortlist(ctx, receivers/receiversPerArc+arcsPerPlan*min(nextBest, mostPlans)+spareArcs)
}

func (o *Optimum) shortlist(ctx context.Context, quota int) (*Shortlist, error) {
	if quota > o.in.Costs.Len()/routesPerArc && quota > smallQuota {
		quota = 0
	}
	s := &Shortlist{Optimum: o, quota: quota, tight: make([]ends, 0, 2*o.hub)}
	for node := range o.hub {
		if l := o.describe(o.hubArc(node)); !l.isFixed() {
			s.offer(l.ends, l.cost.Abs())
		}
	}
	scanner := newRowScanner(o.in.Costs, o.sol.V)
	for row := range o.in.Rows {
		if row%rowsPerCancelCheck == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		s.addRow(row, scanner)
	}
	if o.isDense(len(s.tight)) {
		s.sampled = s.sample()
	}
	for k := range s.dearest.Len() {
		_, a := s.dearest.At(k)
		s.cheap = append(s.cheap, a)
	}
	if quota > 0 {
		slices.SortFunc(s.cheap, func(a, b ends) int { return slices.Compare(a[:], b[:]) }) // for the sake of the cache
	}
	return s, nil
}

// maxGrowth is the most times by which a list is lengthened on an estimate.
const maxGrowth = 8

// addRow offers the routes that may be below the floor.
func (s *Shortlist) addRow(row int, scanner *rowScanner) {
	scanner.pick(row, s.sol.U[row], s.floor)
	tight := s.tight
	if len(tight)+len(scanner.tight) > cap(tight) { // the rows so far tell roughly how many more will come
		tight = slices.Grow(tight, len(scanner.tight)+min(len(tight)/(row+1)*(s.in.Rows-row), maxGrowth*len(tight)))
	}
	for _, col := range scanner.tight {
		tight = append(tight, s.endsOf(model.Cell{Row: row, Col: int(col)}))
	}
	s.tight = tight
	for _, c := range scanner.picked {
		s.offer(s.endsOf(model.Cell{Row: row, Col: c.col}), c.gap.Abs())
	}
}

func (s *Shortlist) offer(a ends, cost exact.Int) {
	switch {
	case cost.IsZero():
		s.tight = appendDoubling(s.tight, a)
	case s.quota == 0:
		s.cheap = appendDoubling(s.cheap, a)
	case s.floor.Above(cost):
		s.dearest.Push(cost.Neg(), a)
		if s.dearest.Len() > s.quota {
			key, _ := s.dearest.Pop()
			s.floor = exact.Finite(key.Neg())
		}
	}
}

// appendDoubling is append, but doubles a full list. Append lengthens a long list by
// only a quarter, and so leaves four times as much garbage.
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
	for k, describe := range []func(ends) exactArc{o.describeTight, o.describe} {
		for _, a := range lists[k] {
			if degree[a[0]] < 2 || degree[a[1]] < 2 {
				continue
			}
			if l := describe(a); !l.isFixed() {
				arcs = append(arcs, l.clipped())
			}
		}
	}
	return newNetwork(arcs, names).core()
}
