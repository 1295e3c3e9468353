package explore

import (
	"context"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
)

// paths holds the shortest paths from one node of a network, by Dijkstra's method.
type paths struct {
	*network
	isBranching []bool // by arc
	turn        []int  // by node: its place in the order in which entering branching arcs are tried

	settled  []bool
	distance []exact.Extended // the least known, or the limit of the search
	via      []move           // the last move of that path

	order []int32 // the settled nodes
	ahead heap.Exact[int32]
}

func newPaths(ctx context.Context, n *network) *paths {
	return &paths{
		network: n, isBranching: n.branchingArcs(ctx), turn: make([]int, n.nodes()),
		settled: make([]bool, n.nodes()), distance: make([]exact.Extended, n.nodes()), via: make([]move, n.nodes()),
	}
}

// search settles the nodes whose distance is below limit. It follows no
// branching arc into a node whose turn comes before the source's.
//
// Tight arcs are followed breadth first. That is faster than the queue, and of
// equally dear plans it finds one that changes little.
func (p *paths) search(source int32, limit exact.Extended) {
	clear(p.settled)
	for v := range p.distance {
		p.distance[v] = limit
	}
	p.ahead.Clear()
	p.order, p.distance[source] = p.order[:0], exact.Finite(exact.Int{})
	p.settle(source)
	for k := 0; k < len(p.order) && len(p.order) < p.nodes(); k++ {
		v := p.order[k]
		for _, e := range p.exits(v) {
			switch m, w := e.move, e.to; {
			case p.settled[w] || *p.room(m) == 0:
			case p.arcs[m.arc()].cost.IsZero():
				p.distance[w], p.via[w] = p.distance[v], m
				p.settle(w)
			case p.turn[w] > p.turn[source] || !p.isBranching[m.arc()]:
				if distance := p.distance[v].Value.Add(p.cost(m)); p.distance[w].Above(distance) {
					p.distance[w], p.via[w] = exact.Finite(distance), m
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
