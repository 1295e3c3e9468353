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

	// A dense block has at least this many arcs, and this many for each node. So
	// large a block could never be counted to the end.
	denseArcs, densePerNode = 1 << 14, 12
)

func (o *Optimum) isDense(arcs int) bool { return arcs >= max(denseArcs, densePerNode*int(o.hub)) }

// sample returns the tight arcs that are in use or at the hub, and evenly spaced others.
func (s *Shortlist) sample() (taken []ends) {
	for _, f := range s.sol.Flows {
		if a := s.endsOf(f.Cell); s.describe(a).cost.IsZero() {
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

// denseBlock is the tight arcs, with room, whose ends both lie in the largest block
// of a sample. They all belong to that block, and those outside the sample only add
// cycles to it, so they need not be searched.
type denseBlock struct {
	*Shortlist
	inside []bool // by node
	cycles int    // how many independent ones they have, at least
}

func (d *denseBlock) has(a ends) bool {
	// The lines of a block can take something, so only its own limit can shut a route.
	return d.inside[a[0]] && d.inside[a[1]] && (d.in.Caps == nil && len(d.in.Limits) == 0 || d.hasRoom(a))
}

func (d *denseBlock) hasRoom(a ends) bool {
	l := d.describeTight(a)
	return !l.isFixed()
}

// findDenseBlock returns the dense block, if there is one, and enough tight arcs to
// find every block.
func (s *Shortlist) findDenseBlock() (_ *denseBlock, enough []ends) {
	if s.sampled == nil {
		return nil, s.tight
	}
	d := &denseBlock{Shortlist: s, inside: make([]bool, s.hub+1)}
	if blocks := s.coreOf(s.sampled, nil).blocks(); len(blocks) > 0 {
		for _, node := range slices.MaxFunc(blocks, func(a, b *network) int { return a.nodes() - b.nodes() }).names {
			d.inside[node] = true
			d.cycles--
		}
	}
	enough = slices.DeleteFunc(slices.Clone(s.sampled), func(a ends) bool { return !d.has(a) })
	for _, a := range s.tight {
		if d.has(a) {
			d.cycles++
		} else {
			enough = append(enough, a)
		}
	}
	if !s.isDense(d.cycles) {
		return nil, s.tight
	}
	return d, enough
}

// isIn reports whether these arcs belong to a block. Two blocks share one node at most.
func (d *denseBlock) isIn(block *network) bool {
	shared := 0
	for _, node := range block.names {
		if d.inside[node] {
			shared++
		}
	}
	return shared > 1
}

// nextBestOfSample returns up to count plans that are worse than the best by the
// least reduced cost of any arc. No worse plan can be better than that, so they
// may be found among any of the arcs.
func (s *Shortlist) nextBestOfSample(ctx context.Context, count int) []Change {
	if s.sampled == nil || len(s.cheap) == 0 {
		return nil
	}
	least := s.floor
	for _, a := range s.cheap {
		least.LowerTo(exact.Finite(s.describe(a).cost.Abs()))
	}
	r := ranking{o: s.Optimum, wanted: count, horizon: least.Add(exact.Of(1))}
	r.run(ctx, s.coreOf(s.sampled, s.cheap))
	return r.found
}
