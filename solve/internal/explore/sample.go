package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
)

// Where costs take few values, each line ties with hundreds of others, and a
// sample of the tight arcs answers nearly every question.
const (
	sampledPerNode = 3

	// A crowd is at least this many arcs, and this many for each node. So large a
	// block could never be counted to the end.
	crowdArcs, crowdPerNode = 1 << 14, 12
)

func (o *Optimum) isCrowd(arcs int) bool { return arcs >= max(crowdArcs, crowdPerNode*int(o.hub)) }

// sample returns the tight arcs that are in use or at the hub, and evenly spaced others.
func (s *Survey) sample() (taken []ends) {
	for _, f := range s.sol.Flows {
		if a := s.endsOf(f.Cell); s.link(a).cost.IsZero() {
			taken = append(taken, a)
		}
	}
	step := len(s.tight) / (sampledPerNode * int(s.hub))
	for k := 0; k < len(s.tight); k++ { // the arcs at the hub come first
		c, isRoute := s.cellOf(s.tight[k])
		if !isRoute || s.amount(c).IsZero() {
			taken = append(taken, s.tight[k])
		}
		if isRoute {
			k += step - 1
		}
	}
	return taken
}

// crowd is the tight arcs, with room, whose ends are both in one block of a
// sample. They all belong to that block, and those outside the sample add nothing
// to it but cycles.
type crowd struct {
	*Survey
	inside []bool // by node
	cycles int    // how many independent ones they have, at least
}

func (c *crowd) has(a ends) bool {
	// The lines of a block can take something, so only its own limit can shut a route.
	return c.inside[a[0]] && c.inside[a[1]] && (c.in.Caps == nil && len(c.in.Limits) == 0 || c.hasRoom(a))
}

func (c *crowd) hasRoom(a ends) bool {
	l := c.tightLink(a)
	return !l.stuck()
}

// findCrowd returns the crowd, if there is one, and tight arcs that are enough to
// find every block.
func (s *Survey) findCrowd() (_ *crowd, enough []ends) {
	if s.sampled == nil {
		return nil, s.tight
	}
	c := &crowd{Survey: s, inside: make([]bool, s.hub+1)}
	if blocks := s.coreOf(s.sampled, nil).blocks(); len(blocks) > 0 {
		for _, node := range slices.MaxFunc(blocks, func(a, b *network) int { return a.nodes() - b.nodes() }).names {
			c.inside[node] = true
			c.cycles--
		}
	}
	enough = slices.DeleteFunc(slices.Clone(s.sampled), func(a ends) bool { return !c.has(a) })
	for _, a := range s.tight {
		if c.has(a) {
			c.cycles++
		} else {
			enough = append(enough, a)
		}
	}
	if !s.isCrowd(c.cycles) {
		return nil, s.tight
	}
	return c, enough
}

// isIn reports whether the crowd belongs to a block. Two blocks share one node at most.
func (c *crowd) isIn(block *network) bool {
	shared := 0
	for _, node := range block.names {
		if c.inside[node] {
			shared++
		}
	}
	return shared > 1
}

// nextBestOfSample returns up to count plans that are worse than the best by the
// least reduced cost of any arc. No worse plan can be better than that, so they
// may be found among any of the arcs.
func (s *Survey) nextBestOfSample(ctx context.Context, count int) []Change {
	if s.sampled == nil || len(s.cheap) == 0 {
		return nil
	}
	least := s.floor
	for _, a := range s.cheap {
		if cost := s.link(a).cost.Abs(); least.above(cost) {
			least = ceiling{cost, true}
		}
	}
	r := ranking{o: s.Optimum, wanted: count, horizon: least.minus(exact.Of(-1))}
	r.run(ctx, s.coreOf(s.sampled, s.cheap))
	return r.found
}
