package explore

import "slices"

// A block beyond these sizes is not counted, since putting it in order would take
// long, and the count would then run out of steps.
const (
	sweepArcs  = 1 << 16
	sweepNodes = 1 << 11
	sweepWidth = 64
)

// A sweep is an order in which to settle the arcs of a block, one node after
// another, such that few nodes are open at a time: touched but not settled.
type sweep struct {
	stages []stage
	width  int // the most open nodes
}

// A chain is a path through nodes that have no other arcs, so that all of it
// shifts by one amount.
type chain struct {
	ends  ends
	shift interval
}

type interval struct{ low, high int64 }

type stage struct {
	chain
	rest [2]interval // what the later stages can bring to each end
	open []int32
}

// newSweep returns nil for a block that is too large.
func newSweep(block *network) *sweep {
	if len(block.arcs) > sweepArcs {
		return nil
	}
	chains := block.chains()
	at := make([][]chain, block.nodes())
	for _, c := range chains {
		at[c.ends[0]], at[c.ends[1]] = append(at[c.ends[0]], c), append(at[c.ends[1]], c)
	}
	f := newFrontier(at)
	if len(f.waiting) > sweepNodes {
		return nil
	}
	s := &sweep{stages: make([]stage, 0, len(chains))}
	for len(f.waiting) > 0 {
		v, open := f.advance()
		if s.width = max(s.width, len(open)); s.width > sweepWidth {
			return nil
		}
		for _, c := range at[v] {
			if !f.settled[c.ends[0]+c.ends[1]-v] {
				s.stages = append(s.stages, stage{chain: c, open: open})
			}
		}
	}
	s.sumRest(block.nodes())
	return s
}

// sumRest works out the rest of each stage, from the last stage backwards.
func (s *sweep) sumRest(nodes int) {
	const far = 1 << 61 // beyond any excess, and safe to add to
	rest := make([]interval, nodes)
	for k := len(s.stages) - 1; k >= 0; k-- {
		st := &s.stages[k]
		tail, head := rest[st.ends[0]], rest[st.ends[1]]
		st.rest = [2]interval{tail, head}
		rest[st.ends[0]] = interval{max(tail.low-st.shift.high, -far), min(tail.high-st.shift.low, far)}
		rest[st.ends[1]] = interval{max(head.low+st.shift.low, -far), min(head.high+st.shift.high, far)}
	}
}

// chains splits a block into chains. A plain ring gives two.
func (n *network) chains() []chain {
	isRing := len(n.arcs) == n.nodes()
	isEnd := func(v int32) bool { return len(n.exits(v)) > 2 || isRing && v < 2 }
	var chains []chain
	walked := make([]bool, len(n.arcs))
	for v := range int32(n.nodes()) {
		for _, e := range n.exits(v) {
			m := e.move
			if !isEnd(v) || walked[m.arc()] {
				continue
			}
			shift := interval{-2 * maxCount, 2 * maxCount}
			for {
				walked[m.arc()] = true
				shift = interval{max(shift.low, -*n.room(m.reverse())), min(shift.high, *n.room(m))}
				if isEnd(n.to(m)) {
					break
				}
				both := n.exits(n.to(m))
				m = both[0].move + both[1].move - m.reverse() // the exit that does not lead back
			}
			chains = append(chains, chain{ends{v, n.to(m)}, shift})
		}
	}
	return chains
}

// frontier picks greedily the node whose settling leaves the fewest open.
type frontier struct {
	neighbours      [][]int32
	growth          []int // of the open set, were that node settled next
	opened, settled []bool
	open, waiting   []int32
}

func newFrontier(at [][]chain) *frontier {
	n := len(at)
	f := &frontier{neighbours: make([][]int32, n), growth: make([]int, n), opened: make([]bool, n), settled: make([]bool, n)}
	for v, chains := range at {
		if len(chains) == 0 {
			continue
		}
		others := make([]int32, len(chains))
		for k, c := range chains {
			others[k] = c.ends[0] + c.ends[1] - int32(v)
		}
		slices.Sort(others)
		f.neighbours[v] = slices.Compact(others)
		f.growth[v], f.waiting = len(f.neighbours[v]), append(f.waiting, int32(v))
	}
	return f
}

// advance settles a node, and returns it with all that are open meanwhile.
func (f *frontier) advance() (v int32, open []int32) {
	best := 0
	for k, w := range f.waiting {
		if f.growth[w] < f.growth[f.waiting[best]] {
			best = k
		}
	}
	v = f.waiting[best]
	f.waiting = slices.Delete(f.waiting, best, best+1)
	f.touch(v)
	for _, w := range f.neighbours[v] {
		f.touch(w)
	}
	open = slices.Clone(f.open)
	f.settled[v], f.open = true, slices.DeleteFunc(f.open, func(w int32) bool { return w == v })
	return v, open
}

func (f *frontier) touch(v int32) {
	if f.opened[v] {
		return
	}
	f.opened[v], f.open = true, append(f.open, v)
	f.growth[v]--
	for _, w := range f.neighbours[v] {
		f.growth[w]--
	}
}
