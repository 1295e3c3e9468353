package explore

import (
	"context"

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
	return o.survey(ctx, receivers+8*min(nextBest, 1<<20)+32)
}

func (o *Optimum) survey(ctx context.Context, quota int) (*Survey, error) {
	s := &Survey{Optimum: o, quota: quota}
	for node := range o.hub {
		if l := o.link(o.hubArc(node)); !l.stuck() {
			s.offer(l.ends, l.cost.Abs())
		}
	}
	for row := range o.in.Rows {
		if row%64 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		s.surveyRow(row)
	}
	return s, nil
}

func (s *Survey) surveyRow(row int) {
	u := s.sol.U[row]
	bar := u.Add(s.floor.value) // the floor only falls, so this errs on the side of a closer look
	sieve := s.floor.finite
	for col, v := range s.sol.V {
		cost, allowed := s.in.Costs.At(row, col)
		if !allowed {
			continue
		}
		if cost = cost.Sub(v); !sieve || cost.Less(bar) {
			s.offer(s.endsOf(model.Cell{Row: row, Col: col}), cost.Sub(u).Abs())
		}
	}
}

func (s *Survey) offer(a ends, cost exact.Int) {
	switch {
	case cost.IsZero():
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
func (o *Optimum) coreOf(chosen []ends) *network {
	// In a long table most senders have a single arc. It pays to drop those
	// before describing them.
	degree := make([]int32, o.hub+1)
	for _, a := range chosen {
		degree[a[0]]++
		degree[a[1]]++
	}
	names, inner := make([]int32, len(degree)), len(chosen)
	for node := range names {
		names[node] = int32(node)
		if degree[node] == 1 {
			inner--
		}
	}
	arcs := make([]arc, 0, max(inner, 0))
	for _, a := range chosen {
		if degree[a[0]] > 1 && degree[a[1]] > 1 {
			if l := o.link(a); !l.stuck() {
				arcs = append(arcs, l.clipped())
			}
		}
	}
	return newNetwork(arcs, names).core()
}
