package explore

import "slices"

// noBlock labels an arc that lies on no cycle, so that its amount never varies.
const noBlock = -1

// core returns n without the arcs that lie on no cycle. It reuses the memory of
// n, which must not be used afterwards.
func (n *network) core() *network {
	labels := n.blockLabels()
	if slices.Contains(labels, noBlock) {
		arcs := n.arcs[:0]
		for k, label := range labels {
			if label != noBlock {
				arcs = append(arcs, n.arcs[k])
			}
		}
		n = newNetwork(arcs, n.names)
	}
	n.block = slices.DeleteFunc(labels, func(label int32) bool { return label == noBlock })
	return n
}

// blocks splits a core into parts such that no cycle has arcs in two of them.
func (n *network) blocks() []*network {
	if len(n.arcs) == 0 {
		return nil
	}
	count := slices.Max(n.block) + 1
	if count == 1 {
		return []*network{n}
	}
	arcs := make([][]arc, count)
	for k, block := range n.block {
		arcs[block] = append(arcs[block], n.arcs[k])
	}
	// Each block gets only its own nodes, so that many blocks take no longer than one.
	blocks, number := make([]*network, count), make([]int32, n.nodes())
	for b, own := range arcs {
		names := make([]int32, 0, 2*len(own))
		for k := range own {
			names = append(names, own[k].ends[:]...)
		}
		slices.Sort(names)
		names = slices.Compact(names)
		for k, v := range names {
			number[v], names[k] = int32(k), n.names[v]
		}
		for k := range own {
			own[k].ends = ends{number[own[k].ends[0]], number[own[k].ends[1]]}
		}
		blocks[b] = newNetwork(own, names)
	}
	return blocks
}

// blockLabels gives each arc the number of its block, in linear time.
//
// Going along an arc and straight back changes nothing, so strong components are
// not enough. Within one, an arc lies on a true cycle unless it is a bridge
// (Boesch and Tindell, 1980), and the blocks are the biconnected components, which
// Hopcroft and Tarjan's depth-first search finds.
func (n *network) blockLabels() []int32 {
	s := blockSearch{network: n, component: n.strongComponents(make([]bool, len(n.arcs))), order: make([]int32, n.nodes())}
	s.pending = make([]move, 0, len(n.arcs))
	s.label = slices.Repeat([]int32{noBlock}, len(n.arcs))
	for v := range int32(n.nodes()) {
		if s.order[v] == 0 {
			s.visit(v, -1)
		}
	}
	return s.label
}

type blockSearch struct {
	*network
	component []int32
	order     []int32 // of discovery, from 1
	clock     int32
	pending   []move // crossed, but in no block yet
	label     []int32
	count     int32
}

// visit returns the earliest order that v's subtree touches.
func (s *blockSearch) visit(v int32, arrival move) int32 {
	s.clock++
	s.order[v] = s.clock
	low := s.clock
	for _, e := range s.exits(v) {
		m, w := e.move, e.to
		if m.reverse() == arrival || s.component[w] != s.component[v] || s.order[w] > s.order[v] {
			continue
		}
		mark := len(s.pending)
		s.pending = append(s.pending, m)
		reached := s.order[w]
		if reached == 0 {
			reached = s.visit(w, m)
		}
		low = min(low, reached)
		if reached >= s.order[v] {
			s.closeBlock(mark)
		}
	}
	return low
}

func (s *blockSearch) closeBlock(mark int) {
	if block := s.pending[mark:]; len(block) > 1 {
		for _, m := range block {
			s.label[m.arc()] = s.count
		}
		s.count++
	}
	s.pending = s.pending[:mark]
}

// strongComponents gives the same number to nodes that can reach each other by
// moves with room on arcs that are not removed, by Tarjan's method.
func (n *network) strongComponents(removed []bool) []int32 {
	var (
		component = make([]int32, n.nodes()) // 0 until it is known
		order     = make([]int32, n.nodes())
		clock     int32
		pending   []int32
		visit     func(v int32) int32
	)
	visit = func(v int32) int32 {
		clock++
		order[v] = clock
		low, mark := clock, len(pending)
		pending = append(pending, v)
		for _, e := range n.exits(v) {
			switch w := e.to; {
			case order[w] >= low || component[w] != 0 || removed[e.arc()] || *n.room(e.move) == 0:
			case order[w] == 0:
				low = min(low, visit(w))
			default:
				low = order[w]
			}
		}
		if low == order[v] {
			for _, w := range pending[mark:] {
				component[w] = low
			}
			pending = pending[:mark]
		}
		return low
	}
	for v := range int32(n.nodes()) {
		if order[v] == 0 {
			visit(v)
		}
	}
	return component
}
