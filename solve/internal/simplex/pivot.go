package simplex

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/scan"
)

func (n *network[W]) pivot(c candidate) {
	if c.to == none {
		c.to = n.locate(c)
	}
	a, b, leaving := n.exchange(c, n.lift(c.from, c.to))
	n.shelve(a, b, &leaving)
}

// exchange sends as much as it can round the cycle that c closes, and swaps the
// arc that stops it for c's, which is given as a link from c.from to c.to. It
// returns the arc that is then outside the tree, and its ends.
func (t *tree) exchange(c candidate, entering link) (a, b int32, leaving link) {
	apex, amount, cut, cutAboveFrom := t.bottleneck(c, &entering)
	if !amount.IsZero() {
		entering.send(amount, true)
		for node := c.from; node != apex; node = t.parent[node] {
			t.links[node].send(amount, false)
		}
		for node := c.to; node != apex; node = t.parent[node] {
			t.links[node].send(amount, true)
		}
	}
	if cut == none {
		return c.from, c.to, entering
	}
	a, b, leaving = cut, t.parent[cut], t.links[cut]
	if cutAboveFrom {
		t.rehang(cut, c.from, c.to, apex, entering, c.gain)
	} else {
		entering.upward = !entering.upward
		t.rehang(cut, c.to, c.from, apex, entering, -c.gain)
	}
	return a, b, leaving
}

// bottleneck returns the apex of the cycle, how much the cycle can carry, and the
// node whose link then leaves the tree, or none if the entering arc itself stops
// it. Of several it takes the last met on going round from the apex, which keeps
// the tree strongly feasible. Every cycle that gains has a bottleneck: it must go
// back along some arc, or along one that is capped.
func (t *tree) bottleneck(c candidate, entering *link) (apex int32, amount exact.Int, cut int32, cutAboveFrom bool) {
	apex = t.apex(c.from, c.to)
	least := entering.room(true)
	cut = none
	// Most cycles can carry nothing, and the first empty link on this side settles it.
	for node := c.from; node != apex && (least == nil || !least.IsZero()); node = t.parent[node] {
		if room := t.links[node].room(false); room != nil && (least == nil || room.Less(*least)) {
			least, cut, cutAboveFrom = room, node, true
		}
	}
	// In a strongly feasible tree every link has room upwards, so that is final.
	if least != nil && least.IsZero() {
		return apex, exact.Int{}, cut, cutAboveFrom
	}
	for node := c.to; node != apex; node = t.parent[node] {
		if room := t.links[node].room(true); room != nil && (least == nil || !least.Less(*room)) {
			least, cut, cutAboveFrom = room, node, false
		}
	}
	return apex, *least, cut, cutAboveFrom
}

// lift takes the arc between two nodes off the shelf, where the arcs outside
// the tree lie empty or full, and returns it as a link from child to parent.
func (n *network[W]) lift(child, parent int32) link {
	var l link
	if child == n.root || parent == n.root {
		line := min(child, parent)
		b := n.bounds(line)
		l = link{spare: b.High.Sub(b.Low), capped: true, upward: n.spare[line] == spareEmpty}
	} else {
		cell := n.cell(child, parent)
		limit := n.in.Limit(cell.Row, cell.Col)
		l = link{spare: limit.High.Sub(limit.Low), capped: limit.Capped, upward: n.isRow(child)}
		if !l.upward {
			n.reopen(cell.Row, cell.Col)
		}
	}
	if !l.upward {
		l.amount, l.spare = l.spare, exact.Int{}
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
