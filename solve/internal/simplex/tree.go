package simplex

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// none stands for a missing node.
const none = -1

// link is the arc between a node of the tree and its parent.
type link struct {
	up, down   exact.Int // how much more can be sent towards the parent, and away from it
	arc        int32     // its number, in a list
	upward     bool      // the arc points from the node to its parent
	artificial bool
}

// amount returns what the arc carries above its lower bound.
func (l *link) amount() exact.Int {
	if l.upward {
		return l.down
	}
	return l.up
}

func (l *link) sendUp(amount exact.Int) { l.up, l.down = l.up.Sub(amount), l.down.Add(amount) }

// reverse makes the link that of the same arc with child and parent exchanged.
func (l *link) reverse() { l.up, l.down, l.upward = l.down, l.up, !l.upward }

// tree is a basis: a spanning tree, with potentials under which each of its
// arcs has a reduced cost, cost + potential[tail] − potential[head], of zero.
//
// In a long table nearly all the nodes are rows that hang from a few columns.
// So that a pivot need not visit them, a row's potential is worked out from its
// parent's, and a row is listed as a child only while it has children itself.
type tree struct {
	rows, root int32
	ancestry   []ancestry
	links      []link
	rise       []int64 // each node's potential less its parent's
	potential  []int64 // of no meaning for a row

	// The listed children of a node form a doubly linked list.
	family          []family
	previousSibling []int32

	// unlimited is more than any arc carries in a basic plan. It is the capacity
	// of the arcs that have no limit, so that every cycle has a bottleneck.
	unlimited exact.Int

	// penalty is the cost of an artificial arc. At fullPenalty it is more than that of
	// any path of real arcs.
	penalty, fullPenalty int64

	cycles int64      // how many have been traced
	paths  [2][]int32 // scratch for trace
	queue  []int32    // scratch for addBelow
}

// ancestry is what a walk up the tree needs of a node.
type ancestry struct {
	parent int32 // the root is its own
	size   int32 // of the subtree under the node, the node included
	mark   int64 // left by the last walk that passed
}

// family is what a walk down the tree needs of a node.
type family struct{ firstChild, nextSibling int32 }

// newStar returns the first tree, in which each node sends its excess to the root
// on an artificial arc that has no cost yet. The first nodes are that many rows. No
// cost may be beyond magnitude, and capacities is the sum of the arcs' finite capacities.
func newStar(rows int, excess []exact.Int, magnitude, capacities exact.Int) tree {
	nodes := len(excess) + 1
	t := tree{
		rows:            int32(rows),
		root:            int32(nodes - 1),
		ancestry:        slices.Repeat([]ancestry{{parent: int32(nodes - 1), size: 1}}, nodes),
		links:           make([]link, nodes),
		rise:            make([]int64, nodes),
		potential:       make([]int64, nodes),
		family:          slices.Repeat([]family{{none, none}}, nodes),
		previousSibling: make([]int32, nodes),
		unlimited:       capacities.Add(exact.Of(1)),
		paths:           [2][]int32{make([]int32, nodes), make([]int32, nodes)},
		queue:           make([]int32, nodes+1),
	}
	t.ancestry[t.root].size = int32(nodes)
	for _, amount := range excess {
		t.unlimited = t.unlimited.Add(amount.Abs())
	}
	dearest, _ := magnitude.Int64()
	t.fullPenalty = (dearest + 1) * int64(t.root)
	for node := range t.root {
		t.attach(node, t.root)
		l, amount := &t.links[node], excess[node].Abs()
		*l = link{up: t.unlimited.Sub(amount), down: amount, upward: true, artificial: true}
		if excess[node].Sign() < 0 {
			l.reverse()
		}
	}
	return t
}

// capacity returns how much an arc can carry above its lower bound.
func (t *tree) capacity(limit model.Limit) exact.Int {
	if limit.Capped {
		return limit.High.Sub(limit.Low)
	}
	return t.unlimited
}

func (t *tree) parent(node int32) int32 { return t.ancestry[node].parent }

func (t *tree) isRow(node int32) bool { return node < t.rows }

func (t *tree) isUnlisted(node int32) bool { return t.isRow(node) && t.family[node].firstChild == none }

func (t *tree) potentialOf(node int32) int64 {
	if t.isRow(node) {
		return t.potential[t.parent(node)] + t.rise[node]
	}
	return t.potential[node]
}

func (t *tree) attach(node, parent int32) {
	if t.ancestry[node].parent = parent; t.isUnlisted(node) {
		return
	}
	if t.isUnlisted(parent) {
		t.list(parent)
	}
	t.list(node)
}

func (t *tree) detach(node int32) {
	if t.isUnlisted(node) {
		return
	}
	t.unlist(node)
	if parent := t.parent(node); t.isUnlisted(parent) {
		t.unlist(parent)
	}
}

func (t *tree) list(node int32) {
	first := &t.family[t.parent(node)].firstChild
	t.previousSibling[node], t.family[node].nextSibling = none, *first
	if *first != none {
		t.previousSibling[*first] = node
	}
	*first = node
}

func (t *tree) unlist(node int32) {
	previous, next := t.previousSibling[node], t.family[node].nextSibling
	if previous == none {
		t.family[t.parent(node)].firstChild = next
	} else {
		t.family[previous].nextSibling = next
	}
	if next != none {
		t.previousSibling[next] = previous
	}
}

// trace returns the paths from a and from b up to their nearest common ancestor,
// the apex, which is in neither. They hold until the next call.
//
// The two walks keep in step until one meets the other's mark. That overshoots
// the apex, but the processor can overlap the walks and has no branch to guess.
func (t *tree) trace(a, b int32) (fromA, fromB []int32) {
	t.cycles++
	nodes, mark := t.ancestry, t.cycles
	fromA, fromB = t.paths[0], t.paths[1][:len(t.paths[0])]
	for step := 0; ; step++ {
		fromA[step], fromB[step] = a, b
		if nodes[a].mark == -mark {
			return fromA[:step], fromB[:slices.Index(fromB, a)]
		}
		nodes[a].mark = mark
		if nodes[b].mark == mark {
			return fromA[:slices.Index(fromA, b)], fromB[:step]
		}
		nodes[b].mark = -mark
		a, b = nodes[a].parent, nodes[b].parent
	}
}

// rehang cuts the link of path[cut], and hangs what falls off by the node path[0]
// from newParent, through the link given, with its potentials raised by delta.
// The paths are those that trace gives for path[0] and newParent.
func (t *tree) rehang(path []int32, cut int, newParent int32, newPath []int32, through link, delta int64) {
	rise := t.potentialOf(path[0]) + delta - t.potentialOf(newParent)
	moved := t.ancestry[path[cut]].size
	for _, node := range path[cut+1:] {
		t.ancestry[node].size -= moved
	}
	for _, node := range newPath {
		t.ancestry[node].size += moved
	}
	t.shift(path[cut], delta)
	// The path up to the cut turns upside down.
	size := moved
	for _, node := range path[:cut+1] {
		t.detach(node)
		t.attach(node, newParent)
		t.links[node], through = through, t.links[node]
		t.rise[node], rise = rise, -t.rise[node]
		t.ancestry[node].size, size = size, moved-t.ancestry[node].size
		through.reverse()
		newParent = node
	}
}

// shift adds delta to the potential of every node in the subtree under top.
func (t *tree) shift(top int32, delta int64) {
	// Running through an array is far quicker than walking the tree, so beyond this
	// share of the nodes it pays to shift them all, and then the others back.
	const mostEighths = 5
	if t.ancestry[top].size <= t.ancestry[t.root].size/8*mostEighths {
		t.addBelow(top, delta)
		return
	}
	potentials := t.potential[t.rows:]
	for k := range potentials {
		potentials[k] += delta
	}
	children, own := t.family[top].firstChild, t.potential[top]
	t.family[top].firstChild = none
	t.addBelow(t.root, -delta)
	t.family[top].firstChild, t.potential[top] = children, own
}

// addBelow adds delta to the potentials from top down.
func (t *tree) addBelow(top int32, delta int64) {
	// The queue holds first children and next siblings. Each is stored, and then
	// kept only if it exists, which leaves the processor no branch to guess at.
	queue, families := t.queue, t.family
	potential := t.potential[:len(families)]
	queue[0] = families[top].firstChild
	potential[top] += delta
	for k, end := 0, exists(queue[0]); k < end; k++ {
		node := queue[k]
		f := families[node]
		potential[node] += delta
		queue[end] = f.nextSibling
		end += exists(f.nextSibling)
		queue[end] = f.firstChild
		end += exists(f.firstChild)
	}
}

// exists returns 0 for none and 1 for a node.
func exists(node int32) int { return int(^uint32(node) >> 31) }
