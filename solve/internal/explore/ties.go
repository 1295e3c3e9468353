package explore

import (
	"context"
	"slices"
)

// Ties are the best plans: those that differ from the Optimum on tight arcs only.
type Ties struct {
	o      *Optimum
	core   *network
	blocks []*network

	dense *denseBlock // if not nil, the core has only a sample of its arcs
}

// Ties finds the arcs on which the best plans differ.
func (s *Shortlist) Ties() *Ties {
	dense, enough := s.findDenseBlock()
	core := s.coreOf(enough, nil)
	return &Ties{s.Optimum, core, core.sortedBlocks(), dense}
}

func (n *network) sortedBlocks() []*network {
	blocks := n.blocks()
	slices.SortFunc(blocks, func(a, b *network) int { return slices.Compare(a.names, b.names) })
	return blocks
}

// Varies marks, by index, the routes whose amount is not the same in every best
// plan. It is nil if there are none.
func (t *Ties) Varies() []bool {
	if len(t.blocks) == 0 {
		return nil
	}
	varies := make([]bool, t.o.in.Costs.Len())
	mark := func(a ends) {
		if index, ok := t.o.indexOf(a); ok {
			varies[index] = true
		}
	}
	for k := range t.core.arcs {
		mark(t.core.namesOf(k))
	}
	if t.dense != nil {
		for _, a := range t.dense.tight {
			if t.dense.has(a) {
				mark(a)
			}
		}
	}
	return varies
}

// Group is a set of lines, each list in order.
type Group struct{ Rows, Columns []int }

// Groups returns the finest split of the varying cells into groups that vary
// independently of each other.
func (t *Ties) Groups() []Group {
	var groups []Group
	for _, block := range t.blocks {
		var g Group
		for _, node := range block.names {
			switch line, isRow := t.o.lineOf(node); {
			case node == t.o.hub:
			case isRow:
				g.Rows = append(g.Rows, line)
			default:
				g.Columns = append(g.Columns, line)
			}
		}
		groups = append(groups, g)
	}
	return groups
}

// Others returns up to limit other best plans, those one swap away first. It
// returns fewer only if there are no more or ctx has ended.
func (t *Ties) Others(ctx context.Context, limit int) []Change {
	found := t.o.others(ctx, t.core, nil, limit)
	if len(found) < limit && t.dense != nil && ctx.Err() == nil {
		return t.o.others(ctx, t.o.coreOf(t.dense.tight, nil), nil, limit)
	}
	return found
}

// others lists up to limit plans that cycles of core candidate to from base.
func (o *Optimum) others(ctx context.Context, core *network, base Change, limit int) []Change {
	if limit <= 0 || len(core.arcs) == 0 {
		return nil
	}
	l := tieLister{o: o, limit: limit, cycleFinder: newCycleFinder(core.thinned(ctx, limit))}
	l.list(ctx, base)
	return l.found
}

// thinned returns a copy of a core with just enough of its arcs to give that many
// other plans, if the core has so many. Each cycle through a new arc gives one more.
func (n *network) thinned(ctx context.Context, plans int) *network {
	f, kept := newCycleFinder(n), make([]bool, len(n.arcs))
	for m := move(0); m.arc() < len(n.arcs) && plans > 0 && ctx.Err() == nil; m++ {
		if kept[m.arc()] {
			continue
		}
		if cycle := f.cycleThrough(m); cycle != nil {
			plans--
			for _, step := range cycle {
				kept[step.arc()] = true
			}
		}
	}
	return n.only(func(k int) bool { return kept[k] })
}

type tieLister struct {
	*cycleFinder
	o     *Optimum
	limit int
	found []Change
}

// list finds the plans other than base, the one that the network now holds.
// It splits them by the first move that they make, so none comes twice.
func (l *tieLister) list(ctx context.Context, base Change) {
	type branch struct {
		cycle []move
		plan  Change
		room  int64 // that the cycle's first move had
	}
	var branches []branch
	done := func() bool { return len(l.found) == l.limit || ctx.Err() != nil }
	for m := move(0); m.arc() < len(l.arcs) && !done(); m++ {
		if cycle := l.cycleThrough(m); cycle != nil {
			plan := l.o.withCycle(base, l.network, cycle)
			l.found, branches = append(l.found, plan), append(branches, branch{cycle, plan, *l.room(m)})
			*l.room(m) = 0
		}
	}
	reopen := func() {
		for _, b := range branches {
			*l.room(b.cycle[0]) = b.room
		}
	}
	reopen()
	for k := 0; k < len(branches) && !done(); k++ {
		l.listBeyond(ctx, branches[k].cycle, branches[k].plan)
		*l.room(branches[k].cycle[0]) = 0
	}
	reopen()
}

// listBeyond finds the other plans that keep the first move of the cycle that
// candidates to plan.
func (l *tieLister) listBeyond(ctx context.Context, cycle []move, plan Change) {
	l.push(cycle, 1)
	back := l.room(cycle[0].reverse())
	saved := *back
	*back = 0
	l.list(ctx, plan)
	*back = saved
	l.push(cycle, -1)
}

// cycleFinder searches a network breadth first.
type cycleFinder struct {
	*network
	via   []move
	seen  []int // the last search that reached each node
	clock int
	queue []int32
}

func newCycleFinder(n *network) *cycleFinder {
	return &cycleFinder{network: n, via: make([]move, n.nodes()), seen: make([]int, n.nodes())}
}

// cycleThrough returns a cycle of fewest moves that starts with entry, or nil.
func (f *cycleFinder) cycleThrough(entry move) []move {
	if *f.room(entry) == 0 {
		return nil
	}
	f.clock++
	f.seen[f.to(entry)], f.queue = f.clock, append(f.queue[:0], f.to(entry))
	for k := 0; k < len(f.queue); k++ {
		for _, e := range f.exits(f.queue[k]) {
			m, w := e.move, e.to
			if f.seen[w] == f.clock || *f.room(m) == 0 || m == entry.reverse() {
				continue
			}
			f.seen[w], f.via[w], f.queue = f.clock, m, append(f.queue, w)
			if w == f.from(entry) {
				return f.cycleOf(entry, f.via)
			}
		}
	}
	return nil
}
