package explore

import (
	"slices"

	"allot/solve/internal/exact"
)

// maxCount is the largest room and the largest count of plans. A room that is cut
// down to it hides only plans beyond that count, and Excel shows all its digits.
const maxCount = 1_000_000_000_000_000

// arc is an [exactArc] whose room is cut down to maxCount.
type arc struct {
	ends ends
	room [2]int64
	cost exact.Int
}

func (l *exactArc) clipped() arc {
	a := arc{ends: l.ends, cost: l.cost}
	for side, room := range l.room {
		a.room[side], _ = exact.Min(room, exact.Of(maxCount)).Int64()
	}
	return a
}

// A move crosses an arc: 2k raises the amount on arc k, from tail to head, and
// 2k+1 lowers it, from head to tail.
type move int32

func (m move) arc() int      { return int(m >> 1) }
func (m move) side() int     { return int(m & 1) }
func (m move) reverse() move { return m ^ 1 }
func (m move) sign() int64   { return 1 - 2*int64(m&1) }

// times returns what the move costs on an arc of that cost.
func (m move) times(cost exact.Int) exact.Int {
	if m.side() == 0 {
		return cost
	}
	return cost.Neg()
}

// network is some of the arcs of an Optimum; the others keep their amounts.
// It numbers afresh the nodes that its arcs touch, keeping their order.
type network struct {
	names []int32 // each node's number in the Optimum
	arcs  []arc
	first []int32 // node v has the exits moves[first[v]:first[v+1]]
	moves []exit
	block []int32 // of each arc, in a core
}

// exit keeps a move's far end at hand, so that a search seldom has to fetch the arc.
type exit struct {
	move
	to int32
}

// newNetwork takes over arcs, whose ends are indices into names.
func newNetwork(arcs []arc, names []int32) *network {
	n := &network{arcs: arcs, moves: make([]exit, 2*len(arcs))}
	degree := make([]int32, len(names))
	for k := range arcs {
		degree[arcs[k].ends[0]]++
		degree[arcs[k].ends[1]]++
	}
	most := min(len(names), len(n.moves))
	n.names, n.first = make([]int32, 0, most), make([]int32, 1, most+1)
	number := degree // The memory is reused: each degree is read just before it is replaced.
	for v, name := range names {
		if degree[v] > 0 {
			n.first = append(n.first, n.first[len(n.names)]+degree[v])
			number[v], n.names = int32(len(n.names)), append(n.names, name)
		}
	}
	next := slices.Clone(n.first)
	for k := range arcs {
		a := &arcs[k].ends
		*a = ends{number[a[0]], number[a[1]]}
		for side, v := range a {
			n.moves[next[v]] = exit{move(2*k + side), a[1-side]}
			next[v]++
		}
	}
	return n
}

func (n *network) nodes() int            { return len(n.names) }
func (n *network) from(m move) int32     { return n.arcs[m.arc()].ends[m.side()] }
func (n *network) to(m move) int32       { return n.from(m.reverse()) }
func (n *network) room(m move) *int64    { return &n.arcs[m.arc()].room[m.side()] }
func (n *network) cost(m move) exact.Int { return m.times(n.arcs[m.arc()].cost) }

// exits returns the moves out of v, with or without room.
func (n *network) exits(v int32) []exit { return n.moves[n.first[v]:n.first[v+1]] }

func (n *network) namesOf(k int) ends {
	return ends{n.names[n.arcs[k].ends[0]], n.names[n.arcs[k].ends[1]]}
}

func (n *network) push(cycle []move, amount int64) {
	for _, m := range cycle {
		*n.room(m) -= amount
		*n.room(m.reverse()) += amount
	}
}

// only returns a new network of the arcs that keep accepts.
func (n *network) only(keep func(k int) bool) *network {
	kept := 0
	for k := range n.arcs {
		if keep(k) {
			kept++
		}
	}
	arcs := make([]arc, 0, kept)
	for k := range n.arcs {
		if keep(k) {
			arcs = append(arcs, n.arcs[k])
		}
	}
	return newNetwork(arcs, n.names)
}

// cycleOf returns the cycle of entry followed by the path that via records
// from the node that entry reaches to the node that it leaves. The entry comes
// first; the rest is in no useful order.
func (n *network) cycleOf(entry move, via []move) []move {
	cycle := []move{entry}
	for v := n.from(entry); v != n.to(entry); v = n.from(via[v]) {
		cycle = append(cycle, via[v])
	}
	return cycle
}
