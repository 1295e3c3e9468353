package explore

import "allot/solve/internal/exact"

// paths holds the shortest paths from one node of a network (Dijkstra, 1959).
type paths struct {
	*network
	settled  []bool
	distance []exact.Int // of a settled node
	via      []move      // the last move to a settled node

	order []int32 // the settled nodes
	ahead queue[move]
}

func newPaths(n *network) *paths {
	return &paths{network: n, settled: make([]bool, n.nodes()), distance: make([]exact.Int, n.nodes()), via: make([]move, n.nodes())}
}

// search settles the nodes whose distance is below limit. It makes no
// departing move into a node whose turn comes before the source's.
//
// Tight arcs are followed breadth first. That is faster than the queue, and of
// equally dear plans it finds one that changes little.
func (p *paths) search(source int32, limit ceiling, turn []int) {
	for _, v := range p.order {
		p.settled[v] = false
	}
	p.order, p.ahead = p.order[:0], p.ahead[:0]
	p.settle(source, -1, exact.Int{})
	for k := 0; k < len(p.order) && len(p.order) < p.nodes(); k++ {
		v := p.order[k]
		for _, e := range p.exits(v) {
			switch m, w := e.move, e.to; {
			case p.settled[w] || *p.room(m) == 0:
			case p.arcs[m.arc()].cost.IsZero():
				p.settle(w, m, p.distance[v])
			case turn[w] > turn[source]:
				if distance := p.distance[v].Add(p.cost(m)); limit.above(distance) {
					p.ahead.push(distance, m)
				}
			}
		}
		for k == len(p.order)-1 && len(p.ahead) > 0 {
			if distance, m := p.ahead.pop(); !p.settled[p.to(m)] {
				p.settle(p.to(m), m, distance)
			}
		}
	}
}

func (p *paths) settle(v int32, via move, distance exact.Int) {
	p.settled[v], p.via[v], p.distance[v], p.order = true, via, distance, append(p.order, v)
}
