package simplex

import "allot/solve/internal/exact"

// none stands for a missing node.
const none = -1

// link is the arc between a node of the tree and its parent.
type link struct {
	amount     exact.Int // above the arc's lower bound
	spare      exact.Int // its capacity less that; holds only if capped
	arc        int32     // its number, in a list
	capped     bool
	upward     bool // the arc points from the node to its parent
	artificial bool
}

// room returns how much more can be sent along the link, towards the parent or
// away from it, or nil if there is no end to it.
func (l *link) room(upward bool) *exact.Int {
	switch {
	case upward != l.upward:
		return &l.amount
	case l.capped:
		return &l.spare
	}
	return nil
}

func (l *link) send(amount exact.Int, upward bool) {
	if upward == l.upward {
		l.amount, l.spare = l.amount.Add(amount), l.spare.Sub(amount)
	} else {
		l.amount, l.spare = l.amount.Sub(amount), l.spare.Add(amount)
	}
}

// tree is a basis: a spanning tree, with potentials under which each of its
// arcs has a reduced cost, cost + potential[tail] − potential[head], of zero.
//
// In a long table nearly all the nodes are rows that hang from a few columns.
// So that a pivot need not visit them, a row's potential is worked out from its
// parent's, and a row is listed as a child only while it has children itself.
type tree struct {
	rows, root int32
	parent     []int32
	size       []int32 // of the subtree under each node, the node included
	links      []link
	rise       []int64 // each node's potential less its parent's
	potential  []int64 // of no meaning for a row

	// The listed children of a node form a doubly linked list.
	firstChild, nextSibling, previousSibling []int32

	queue []int32 // scratch for addBelow
}

// newStar returns the tree in which every other node hangs from the last.
func newStar(rows, cols int) tree {
	nodes := rows + cols + 1
	t := tree{
		rows:            int32(rows),
		root:            int32(nodes - 1),
		parent:          make([]int32, nodes),
		size:            make([]int32, nodes),
		links:           make([]link, nodes),
		rise:            make([]int64, nodes),
		potential:       make([]int64, nodes),
		firstChild:      make([]int32, nodes),
		nextSibling:     make([]int32, nodes),
		previousSibling: make([]int32, nodes),
		queue:           make([]int32, nodes),
	}
	for node := range nodes {
		t.firstChild[node], t.size[node] = none, 1
	}
	for node := range t.root {
		t.attach(node, t.root)
	}
	t.parent[t.root], t.size[t.root] = none, int32(nodes)
	return t
}

// hangArtificially gives a star the artificial arcs that carry each node's excess.
func (t *tree) hangArtificially(excess []exact.Int, magnitude exact.Int) {
	dearest, _ := magnitude.Int64()
	artificialCost := (dearest + 1) * int64(t.root)
	for node := range t.root {
		upward := excess[node].Sign() >= 0
		t.links[node] = link{amount: excess[node].Abs(), upward: upward, artificial: true}
		t.potential[node] = artificialCost
		if upward {
			t.potential[node] = -artificialCost
		}
		t.rise[node] = t.potential[node]
	}
}

func (t *tree) isRow(node int32) bool { return node < t.rows }

func (t *tree) isUnlisted(node int32) bool { return t.isRow(node) && t.firstChild[node] == none }

func (t *tree) potentialOf(node int32) int64 {
	if t.isRow(node) {
		return t.potential[t.parent[node]] + t.rise[node]
	}
	return t.potential[node]
}

func (t *tree) attach(node, parent int32) {
	if t.parent[node] = parent; t.isUnlisted(node) {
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
	if parent := t.parent[node]; t.isUnlisted(parent) {
		t.unlist(parent)
	}
}

func (t *tree) list(node int32) {
	parent := t.parent[node]
	first := t.firstChild[parent]
	t.previousSibling[node], t.nextSibling[node] = none, first
	t.firstChild[parent] = node
	if first != none {
		t.previousSibling[first] = node
	}
}

func (t *tree) unlist(node int32) {
	previous, next := t.previousSibling[node], t.nextSibling[node]
	if previous == none {
		t.firstChild[t.parent[node]] = next
	} else {
		t.nextSibling[previous] = next
	}
	if next != none {
		t.previousSibling[next] = previous
	}
}

// apex returns the nearest common ancestor of a and b.
func (t *tree) apex(a, b int32) int32 {
	for a != b {
		if t.size[a] < t.size[b] {
			a = t.parent[a]
		} else {
			b = t.parent[b]
		}
	}
	return a
}

// rehang cuts the link above cut, and hangs what falls off by its node top from
// newParent, through the link given, with its potentials raised by delta. Apex
// is above both cut and newParent.
func (t *tree) rehang(cut, top, newParent, apex int32, through link, delta int64) {
	rise := t.potentialOf(top) + delta - t.potentialOf(newParent)
	t.shift(cut, delta)
	moved := t.size[cut]
	for node := t.parent[cut]; node != apex; node = t.parent[node] {
		t.size[node] -= moved
	}
	for node := newParent; node != apex; node = t.parent[node] {
		t.size[node] += moved
	}
	// The path from top to cut turns upside down.
	size := moved
	for node := top; ; {
		oldParent := t.parent[node]
		t.detach(node)
		t.attach(node, newParent)
		t.links[node], through = through, t.links[node]
		t.rise[node], rise = rise, -t.rise[node]
		t.size[node], size = size, moved-t.size[node]
		if node == cut {
			return
		}
		through.upward = !through.upward
		node, newParent = oldParent, node
	}
}

// shift adds delta to the potential of every node in the subtree under top.
func (t *tree) shift(top int32, delta int64) {
	if t.size[top] <= t.size[t.root]/8*5 {
		t.addBelow(top, none, delta)
		return
	}
	// Running through an array is far quicker than walking the tree.
	potentials := t.potential[t.rows:]
	for k := range potentials {
		potentials[k] += delta
	}
	t.addBelow(t.root, top, -delta)
}

// addBelow adds delta to the potentials from top down, leaving out the subtree
// under except.
func (t *tree) addBelow(top, except int32, delta int64) {
	// The queue holds first children and next siblings. Each is stored, and then
	// kept only if it exists, which leaves the processor no branch to guess at.
	queue, end := t.queue, exists(t.firstChild[top])
	queue[0] = t.firstChild[top]
	t.potential[top] += delta
	for k := 0; k < end; k++ {
		node := queue[k]
		sibling, child := t.nextSibling[node], t.firstChild[node]
		if node == except {
			child = none
		} else {
			t.potential[node] += delta
		}
		queue[end] = sibling
		end += exists(sibling)
		queue[end] = child
		end += exists(child)
	}
}

// exists returns 0 for none and 1 for a node.
func exists(node int32) int { return int(^uint32(node) >> 31) }
