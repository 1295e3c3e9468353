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
// The worse plans are those in which one of the network's branching arcs leaves its
// bound. They are split into parts by the first such arc, in the manner of
// Murty (1968), and each part is treated like the whole. No part holds a best
// plan, so it does not matter how many of those there are. The best plan of a
// part is one shortest path from its parent's, and one search finds it for all
// the arcs that enter a node.
//
// A plan that uses an arc which the shortlist left out is dearer by at least the
// floor. If too few plans are within that, a longer shortlist is drawn up.
func (s *Shortlist) NextBest(ctx context.Context, count int) []Change {
	const growth = 6 // of the shortlist, each time that it proves too short
	if found := s.nextBestOfSample(ctx, count); len(found) == count {
		return found
	}
	var found []Change
	for len(s.cheap) > 0 {
		r := ranking{o: s.Optimum, wanted: count, horizon: s.floor.Add(exact.Of(1))}
		r.run(ctx, s.coreOf(s.tight, s.cheap))
		if len(r.found) > len(found) {
			found = r.found
		}
		if len(found) == count || !s.floor.Finite {
			break
		}
		var err error
		if s, err = s.shortlist(ctx, growth*s.quota); err != nil {
			break
		}
	}
	return found
}

// ranking is the state of one search for next-best plans. A plan's extra is how much
// more it costs than the best.
type ranking struct {
	o          *Optimum
	wanted     int
	horizon    exact.Extended // the network holds every plan whose extra is below it
	found      []Change
	candidates []candidate // cheapest first, and no more than can still be used
}

// part is the set of plans that a network's cycles lead to from its best plan.
type part struct {
	*paths
	plan  Change
	extra exact.Int // of that plan over the best total
}

// candidate is the best plan of a part that has not been split yet. It is its parent's
// plan with one unit sent round a cycle, whose first move sets the part apart.
type candidate struct {
	parent *part
	cycle  []move
	extra  exact.Int
}

// cutoff is the extra from which plans are of no more use.
func (r *ranking) cutoff() exact.Extended {
	if n := len(r.candidates); n > 0 && len(r.found)+n >= r.wanted {
		return exact.Finite(r.candidates[n-1].extra)
	}
	return r.horizon
}

func (r *ranking) trim() { r.candidates = r.candidates[:min(len(r.candidates), r.wanted-len(r.found))] }

func (r *ranking) run(ctx context.Context, root *network) {
	r.split(ctx, &part{paths: newPaths(ctx, root)})
	for len(r.candidates) > 0 && ctx.Err() == nil {
		c, cutoff := r.candidates[0], r.cutoff()
		plan := r.o.withCycle(c.parent.plan, c.parent.network, c.cycle)
		r.found, r.candidates = append(r.found, plan), r.candidates[1:]
		if !cutoff.Above(c.extra) {
			continue
		}
		n := c.network(cutoff.Sub(c.extra))
		tight := n.only(func(k int) bool { return n.arcs[k].cost.IsZero() }).core()
		r.found = append(r.found, r.o.others(ctx, tight, plan, r.wanted-len(r.found))...)
		r.trim()
		if len(r.found) < r.wanted {
			r.split(ctx, &part{paths: newPaths(ctx, n), plan: plan, extra: c.extra})
		}
	}
}

// split adds a candidate for each way of being worse than p's best plan.
func (r *ranking) split(ctx context.Context, p *part) {
	entries := p.cheapestEntries()
	for turn, entry := range entries {
		p.turn[entry.node] = turn
	}
	for _, entry := range entries {
		v, slack := entry.node, r.cutoff().Sub(p.extra)
		if !slack.Above(entry.cost) || ctx.Err() != nil {
			return
		}
		p.search(v, slack.Sub(entry.cost))
		for _, e := range p.exits(v) {
			if m, ok := p.departure(e.arc()); ok && m == e.reverse() && p.settled[e.to] {
				r.offer(p, m, p.extra.Add(p.cost(m)).Add(p.distance[e.to].Value))
			}
		}
	}
}

func (r *ranking) offer(p *part, entry move, extra exact.Int) {
	if r.cutoff().Above(extra) {
		k := sort.Search(len(r.candidates), func(k int) bool { return extra.Less(r.candidates[k].extra) })
		r.candidates = slices.Insert(r.candidates, k, candidate{p, p.cycleOf(entry, p.via), extra})
		r.trim()
	}
}

// departure returns the move that takes arc k off its bound, if it is a branching arc.
func (p *part) departure(k int) (move, bool) {
	m := move(2 * k)
	if *p.room(m) == 0 {
		m = m.reverse()
	}
	return m, p.isBranching[k]
}

// entrance is a node, with the least cost of a departing move into it.
type entrance struct {
	cost exact.Int
	node int32
}

// cheapestEntries lists, cheapest first, the nodes that departing moves enter.
func (p *part) cheapestEntries() []entrance {
	least := make([]exact.Extended, p.nodes())
	for k := range p.arcs {
		if m, ok := p.departure(k); ok {
			least[p.to(m)].LowerTo(exact.Finite(p.cost(m)))
		}
	}
	var entries []entrance
	for v, cost := range least {
		if cost.Finite {
			entries = append(entries, entrance{cost.Value, int32(v)})
		}
	}
	slices.SortStableFunc(entries, func(a, b entrance) int { return a.cost.Cmp(b.cost) })
	return entries
}

// network returns the candidate's part, with duals that prove the candidate best in it,
// and without the arcs that cost slack or more. The duals move by each node's
// distance, up to the length of the candidate's own path.
func (c *candidate) network(slack exact.Extended) *network {
	p, entry := c.parent, c.cycle[0]
	v := p.to(entry)
	length := c.extra.Sub(p.extra).Sub(p.cost(entry))
	p.search(v, exact.Finite(length))

	next := network{arcs: slices.Clone(p.arcs)}
	next.push(c.cycle, 1)
	*next.room(entry.reverse()) = 0
	kept := next.arcs[:0]
	for k, a := range next.arcs {
		if m, ok := p.departure(k); ok && (p.turn[p.to(m)] < p.turn[v] || p.to(m) == v && m < entry) {
			continue
		}
		a.cost = a.cost.Add(p.distance[a.ends[0]].Value).Sub(p.distance[a.ends[1]].Value)
		if a.room != [2]int64{} && slack.Above(a.cost.Abs()) {
			kept = append(kept, a)
		}
	}
	return newNetwork(kept, p.names).core()
}
