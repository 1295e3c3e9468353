package simplex

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/scan"
)

// pivot sends as much as it can round the cycle that c closes, and swaps the
// arc that stops it for c's.
func (n *network[W]) pivot(c candidate) {
	if c.to == none {
		c.to = n.locate(c)
	}
	entering := n.lift(c.from, c.to)
	apex := n.apex(c.from, c.to)
	amount, cut, cutAboveFrom := n.bottleneck(c, apex, &entering)
	if !amount.IsZero() {
		entering.send(amount, true)
		for node := c.from; node != apex; node = n.parent[node] {
			n.links[node].send(amount, false)
		}
		for node := c.to; node != apex; node = n.parent[node] {
			n.links[node].send(amount, true)
		}
	}
	if cut == none {
		n.shelve(c.from, c.to, &entering)
		return
	}
	n.shelve(cut, n.parent[cut], &n.links[cut])
	if cutAboveFrom {
		n.rehang(cut, c.from, c.to, apex, entering, c.gain)
	} else {
		entering.upward = !entering.upward
		n.rehang(cut, c.to, c.from, apex, entering, -c.gain)
	}
}

// bottleneck returns how much the cycle can carry and the node whose link then
// leaves the tree, or none if the entering arc itself stops it. Of several it
// takes the last met on going round from the apex, which keeps the tree
// strongly feasible. Every cycle that gains has a bottleneck: it must go back
// along some arc, or along a spare arc, which is capped.
func (n *network[W]) bottleneck(c candidate, apex int32, entering *link) (amount exact.Int, cut int32, cutAboveFrom bool) {
	amount, bounded := entering.room(true)
	cut = none
	for node := c.from; node != apex; node = n.parent[node] {
		if room, ok := n.links[node].room(false); ok && (!bounded || room.Less(amount)) {
			amount, bounded, cut, cutAboveFrom = room, true, node, true
		}
	}
	for node := c.to; node != apex; node = n.parent[node] {
		if room, ok := n.links[node].room(true); ok && (!bounded || !amount.Less(room)) {
			amount, bounded, cut, cutAboveFrom = room, true, node, false
		}
	}
	return amount, cut, cutAboveFrom
}

// lift takes the arc between two nodes off the shelf, where the arcs outside
// the tree lie empty or full, and returns it as a link from child to parent.
func (n *network[W]) lift(child, parent int32) link {
	var l link
	if child == n.root || parent == n.root {
		line := min(child, parent)
		b := n.bounds(line)
		l = link{capacity: b.High.Sub(b.Low), capped: true, upward: n.spare[line] == spareEmpty}
	} else {
		cell := n.cell(child, parent)
		limit := n.in.Limit(cell.Row, cell.Col)
		l = link{capacity: limit.High.Sub(limit.Low), capped: limit.Capped, upward: n.isRow(child)}
		if !l.upward {
			n.reopen(cell.Row, cell.Col)
		}
	}
	if !l.upward {
		l.amount = l.capacity
	}
	return l
}

func (n *network[W]) reopen(row, col int) {
	k := slices.IndexFunc(n.full[row], func(full fullCell[W]) bool { return int(full.col) == col })
	n.open[row*n.in.Cols+col] = n.full[row][k].cost
	n.full[row] = slices.Delete(n.full[row], k, k+1)
}

// shelve records whether the arc between two nodes, which leaves the tree, is
// empty or full. An artificial arc is dropped for good.
func (n *network[W]) shelve(a, b int32, l *link) {
	empty, toRoot := l.amount.IsZero(), max(a, b) == n.root
	switch {
	case l.artificial:
	case toRoot && empty:
		n.spare[min(a, b)] = spareEmpty
	case toRoot:
		n.spare[min(a, b)] = spareFull
	case !empty:
		cell := n.cell(a, b)
		cost := &n.open[cell.Row*n.in.Cols+cell.Col]
		n.full[cell.Row] = append(n.full[cell.Row], fullCell[W]{int32(cell.Col), *cost})
		*cost = scan.Absent[W]()
	}
}
