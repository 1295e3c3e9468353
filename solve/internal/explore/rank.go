package explore

import (
	"context"
	"slices"
	"sort"

	"allot/solve/internal/exact"
)

// NextBest returns the count cheapest plans that are strictly worse than the
// best, in order. It returns fewer only if there are no more or ctx has ended,
// and then still skips none.
//
// The worse plans are those in which one of the network's landmarks leaves its
// bound. They are split into parts by the first such arc, in the manner of
// Murty (1968), and each part is treated like the whole. No part holds a best
// plan, so it does not matter how many of those there are. The best plan of a
// part is one shortest path from its parent's, and one search finds it for all
// the arcs that enter a node.
//
// A plan that uses an arc which the survey left out is dearer by at least the
// floor. If too few plans are within that, a wider survey is made.
func (s *Survey) NextBest(ctx context.Context, count int) []Change {
	if found := s.nextBestOfSample(ctx, count); len(found) == count {
		return found
	}
	var found []Change
	for len(s.cheap) > 0 {
		r := ranking{o: s.Optimum, wanted: count, horizon: s.floor.minus(exact.Of(-1))}
		r.run(ctx, s.coreOf(s.tight, s.cheap))
		if len(r.found) > len(found) {
			found = r.found
		}
		if len(found) == count || !s.floor.finite {
			break
		}
		var err error
		if s, err = s.survey(ctx, 6*s.quota); err != nil {
			break
		}
	}
	return found
}

type ranking struct {
	o       *Optimum
	wanted  int
	horizon ceiling // the network holds every plan whose extra is below it
	found   []Change
	leads   []lead // cheapest first, and no more than can still be used
}

// part is the set of plans that a network's cycles lead to from its best plan.
type part struct {
	*paths
	plan  Change
	extra exact.Int // of that plan over the best total
}

// lead is the best plan of a part that has not been looked into: its parent's
// plan and one unit round a cycle, whose first move marks the part off.
type lead struct {
	parent *part
	cycle  []move
	extra  exact.Int
}

// cutoff is the extra from which plans are of no more use.
func (r *ranking) cutoff() ceiling {
	if n := len(r.leads); n > 0 && len(r.found)+n >= r.wanted {
		return ceiling{r.leads[n-1].extra, true}
	}
	return r.horizon
}

func (r *ranking) trim() { r.leads = r.leads[:min(len(r.leads), r.wanted-len(r.found))] }

func (r *ranking) run(ctx context.Context, root *network) {
	r.split(ctx, &part{paths: newPaths(ctx, root)})
	for len(r.leads) > 0 && ctx.Err() == nil {
		l, cutoff := r.leads[0], r.cutoff()
		plan := r.o.plus(l.parent.plan, l.parent.network, l.cycle)
		r.found, r.leads = append(r.found, plan), r.leads[1:]
		if !cutoff.above(l.extra) {
			continue
		}
		n := l.network(cutoff.minus(l.extra))
		tight := n.only(func(k int) bool { return n.arcs[k].cost.IsZero() }).core()
		r.found = append(r.found, r.o.others(ctx, tight, plan, r.wanted-len(r.found))...)
		r.trim()
		if len(r.found) < r.wanted {
			r.split(ctx, &part{paths: newPaths(ctx, n), plan: plan, extra: l.extra})
		}
	}
}

// split adds a lead for each way of being worse than p's best plan.
func (r *ranking) split(ctx context.Context, p *part) {
	entries := p.cheapestEntries()
	for turn, entry := range entries {
		p.turn[entry.node] = turn
	}
	for _, entry := range entries {
		v, slack := entry.node, r.cutoff().minus(p.extra)
		if !slack.above(entry.cost) || ctx.Err() != nil {
			return
		}
		p.search(v, slack.minus(entry.cost))
		for _, e := range p.exits(v) {
			if m, ok := p.departure(e.arc()); ok && m == e.reverse() && p.settled[e.to] {
				r.offer(p, m, p.extra.Add(p.cost(m)).Add(p.distance[e.to].value))
			}
		}
	}
}

func (r *ranking) offer(p *part, entry move, extra exact.Int) {
	if r.cutoff().above(extra) {
		k := sort.Search(len(r.leads), func(k int) bool { return extra.Less(r.leads[k].extra) })
		r.leads = slices.Insert(r.leads, k, lead{p, p.closing(entry, p.via), extra})
		r.trim()
	}
}

// departure returns the move that takes arc k off its bound, if the arc is a landmark.
func (p *part) departure(k int) (move, bool) {
	m := move(2 * k)
	if *p.room(m) == 0 {
		m = m.reverse()
	}
	return m, p.landmark[k]
}

// entrance is a node, with the least cost of a departing move into it.
type entrance struct {
	cost exact.Int
	node int32
}

// cheapestEntries lists, cheapest first, the nodes that departing moves enter.
func (p *part) cheapestEntries() []entrance {
	least := make([]ceiling, p.nodes())
	for k := range p.arcs {
		if m, ok := p.departure(k); ok && least[p.to(m)].above(p.cost(m)) {
			least[p.to(m)] = ceiling{p.cost(m), true}
		}
	}
	var entries []entrance
	for v, cost := range least {
		if cost.finite {
			entries = append(entries, entrance{cost.value, int32(v)})
		}
	}
	slices.SortStableFunc(entries, func(a, b entrance) int { return a.cost.Cmp(b.cost) })
	return entries
}

// network returns the lead's part, with duals that prove the lead best in it,
// and without the arcs that cost slack or more. The duals move by each node's
// distance, up to the length of the lead's own path.
func (l *lead) network(slack ceiling) *network {
	p, entry := l.parent, l.cycle[0]
	v := p.to(entry)
	length := l.extra.Sub(p.extra).Sub(p.cost(entry))
	p.search(v, ceiling{length, true})

	next := network{arcs: slices.Clone(p.arcs)}
	next.push(l.cycle, 1)
	*next.room(entry.reverse()) = 0
	kept := next.arcs[:0]
	for k, a := range next.arcs {
		if m, ok := p.departure(k); ok && (p.turn[p.to(m)] < p.turn[v] || p.to(m) == v && m < entry) {
			continue
		}
		a.cost = a.cost.Add(p.distance[a.ends[0]].value).Sub(p.distance[a.ends[1]].value)
		if a.room != [2]int64{} && slack.above(a.cost.Abs()) {
			kept = append(kept, a)
		}
	}
	return newNetwork(kept, p.names).core()
}
