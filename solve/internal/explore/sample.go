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

func (o *Optimum) isCrowd(arcs []ends) bool {
	return len(arcs) >= max(crowdArcs, crowdPerNode*int(o.hub))
}

// sample splits a crowd of tight arcs. It takes those at the hub, those in use,
// and evenly spaced others.
func (s *Survey) sample() (taken, rest []ends) {
	step, flows := len(s.tight)/(sampledPerNode*int(s.hub)), s.sol.Flows
	rest = make([]ends, 0, len(s.tight))
	skipped := 0
	for _, a := range s.tight { // those that are routes come in the order of the flows
		c, isRoute := s.cellOf(a)
		for isRoute && len(flows) > 0 && (flows[0].Row < c.Row || flows[0].Row == c.Row && flows[0].Col < c.Col) {
			flows = flows[1:]
		}
		if skipped++; !isRoute || skipped >= step || len(flows) > 0 && flows[0].Cell == c {
			taken, skipped = append(taken, a), 0
		} else {
			rest = append(rest, a)
		}
	}
	return taken, rest
}

// withoutCrowd splits the tight arcs into those that give the core its blocks and
// a crowd, if there is one, that adds nothing but cycles to one block. An arc
// with room, whose ends are both in a block of the sample, is such an arc.
func (s *Survey) withoutCrowd() (needed, crowd []ends) {
	if s.sampled == nil {
		return s.tight, nil
	}
	needed = slices.Clone(s.sampled)
	inside := make([]bool, s.hub+1)
	if blocks := s.coreOf(needed).blocks(); len(blocks) > 0 {
		for _, node := range slices.MaxFunc(blocks, func(a, b *network) int { return a.nodes() - b.nodes() }).names {
			inside[node] = true
		}
	}
	// The lines of a block can take something, so only its own limit can shut an unused route.
	mayBeShut := s.in.Network || len(s.in.Limits) > 0
	crowd = make([]ends, 0, len(s.unsampled))
	for _, a := range s.unsampled {
		if inside[a[0]] && inside[a[1]] && (!mayBeShut || !new(s.link(a)).stuck()) {
			crowd = append(crowd, a)
		} else {
			needed = append(needed, a)
		}
	}
	if !s.isCrowd(crowd) {
		return s.tight, nil
	}
	return needed, crowd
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
