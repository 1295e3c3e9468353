package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Survey is what one pass over the table keeps: every tight arc, and the
// cheapest of the others. Ties and next-best plans are found among these.
type Survey struct {
	*Optimum
	tight []ends
	cheap queue[ends] // keyed by minus the cost, so that the dearest is on top
	quota int         // of cheap arcs
	floor ceiling     // no arc that was left out costs less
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
	receivers := int(o.hub - o.senders)
	return o.survey(ctx, receivers/2+2*min(nextBest, 1<<20)+16)
}

func (o *Optimum) survey(ctx context.Context, quota int) (*Survey, error) {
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
	return s, nil
}

// surveyRow offers the cells that may be below the floor.
func (s *Survey) surveyRow(row int, sv *sieve) {
	u := s.sol.U[row]
	for _, col := range sv.below(row, s.floor.minus(u.Neg())) {
		cost, _ := s.in.Costs.At(row, col)
		s.offer(s.endsOf(model.Cell{Row: row, Col: col}), cost.Sub(u).Sub(s.sol.V[col]).Abs())
	}
}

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
		if cost, allowed := sv.costs.At(row, col); allowed && bar.above(cost.Sub(dual)) {
			sv.columns = append(sv.columns, col)
		}
	}
	return sv.columns
}

func (s *Survey) offer(a ends, cost exact.Int) {
	switch {
	case cost.IsZero():
		if len(s.tight) == cap(s.tight) {
			s.tight = slices.Grow(s.tight, len(s.tight)) // append's gentler growth would leave four times the garbage
		}
		s.tight = append(s.tight, a)
	case s.floor.above(cost):
		s.cheap.push(cost.Neg(), a)
		if len(s.cheap) > s.quota {
			dearest, _ := s.cheap.pop()
			s.floor = ceiling{dearest.Neg(), true}
		}
	}
}

// coreOf returns the network of those of the arcs that lie on cycles.
func (o *Optimum) coreOf(lists ...[]ends) *network {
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
	for _, list := range lists {
		for _, a := range list {
			if degree[a[0]] < 2 || degree[a[1]] < 2 {
				continue
			}
			if l := o.link(a); !l.stuck() {
				arcs = append(arcs, l.clipped())
			}
		}
	}
	return newNetwork(arcs, names).core()
}
