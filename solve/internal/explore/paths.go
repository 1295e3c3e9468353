package explore

import (
	"context"

	"allot/solve/internal/heap"
)

// paths holds the shortest paths from one node of a network (Dijkstra, 1959).
type paths struct {
	*network
	landmark []bool // by arc
	turn     []int  // when the landmarks that enter each node are tried

	settled  []bool
	distance []ceiling // the least known, or the limit of the search
	via      []move    // the last move of that path

	order []int32 // the settled nodes
	ahead heap.Exact[int32]
}

func newPaths(ctx context.Context, n *network) *paths {
	return &paths{
		network: n, landmark: n.landmarks(ctx), turn: make([]int, n.nodes()),
		settled: make([]bool, n.nodes()), distance: make([]ceiling, n.nodes()), via: make([]move, n.nodes()),
	}
}

// search settles the nodes whose distance is below limit. It follows no
// landmark into a node whose turn comes before the source's.
//
// Tight arcs are followed breadth first. That is faster than the queue, and of
// equally dear plans it finds one that changes little.
func (p *paths) search(source int32, limit ceiling) {
	clear(p.settled)
	for v := range p.distance {
		p.distance[v] = limit
	}
	p.ahead.Clear()
	p.order, p.distance[source] = p.order[:0], ceiling{finite: true}
	p.settle(source)
	for k := 0; k < len(p.order) && len(p.order) < p.nodes(); k++ {
		v := p.order[k]
		for _, e := range p.exits(v) {
			switch m, w := e.move, e.to; {
			case p.settled[w] || *p.room(m) == 0:
			case p.arcs[m.arc()].cost.IsZero():
				p.distance[w], p.via[w] = p.distance[v], m
				p.settle(w)
			case p.turn[w] > p.turn[source] || !p.landmark[m.arc()]:
				if distance := p.distance[v].value.Add(p.cost(m)); p.distance[w].above(distance) {
					p.distance[w], p.via[w] = ceiling{distance, true}, m
					p.ahead.Push(distance, w)
				}
			}
		}
		for k == len(p.order)-1 && p.ahead.Len() > 0 {
			if _, w := p.ahead.Pop(); !p.settled[w] {
				p.settle(w)
			}
		}
	}
}

func (p *paths) settle(v int32) { p.settled[v], p.order = true, append(p.order, v) }
