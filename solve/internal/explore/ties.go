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

	crowd *crowd // if not nil, the core has only a sample of its arcs
}

// Ties finds the arcs on which the best plans differ.
func (s *Survey) Ties() *Ties {
	crowd, enough := s.findCrowd()
	core := s.coreOf(enough, nil)
	return &Ties{s.Optimum, core, core.sortedBlocks(), crowd}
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
	if t.crowd != nil {
		for _, a := range t.crowd.tight {
			if t.crowd.has(a) {
				mark(a)
			}
		}
	}
	return varies
}

func table[T any](rows, cols int) [][]T {
	return slices.AppendSeq(make([][]T, 0, rows), slices.Chunk(make([]T, rows*cols), cols))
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
	if len(found) < limit && t.crowd != nil && ctx.Err() == nil {
		return t.o.others(ctx, t.o.coreOf(t.crowd.tight, nil), nil, limit)
	}
	return found
}

// others lists up to limit plans that cycles of core lead to from base.
func (o *Optimum) others(ctx context.Context, core *network, base Change, limit int) []Change {
	if limit <= 0 || len(core.arcs) == 0 {
		return nil
	}
	l := lister{o: o, limit: limit, finder: newFinder(core.thinned(ctx, limit))}
	l.list(ctx, base)
	return l.found
}

// thinned returns a copy of a core that has just enough arcs for that many
// other plans, if the core has so many: each cycle through a new arc is one.
func (n *network) thinned(ctx context.Context, plans int) *network {
	f, kept := newFinder(n), make([]bool, len(n.arcs))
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

type lister struct {
	*finder
	o     *Optimum
	limit int
	found []Change
}

// list finds the plans other than base, the one that the network now holds.
// It splits them by the first move that they make, so none comes twice.
func (l *lister) list(ctx context.Context, base Change) {
	type branch struct {
		cycle []move
		plan  Change
		room  int64 // that the cycle's first move had
	}
	var branches []branch
	done := func() bool { return len(l.found) == l.limit || ctx.Err() != nil }
	for m := move(0); m.arc() < len(l.arcs) && !done(); m++ {
		if cycle := l.cycleThrough(m); cycle != nil {
			plan := l.o.plus(base, l.network, cycle)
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
// leads to plan.
func (l *lister) listBeyond(ctx context.Context, cycle []move, plan Change) {
	l.push(cycle, 1)
	back := l.room(cycle[0].reverse())
	saved := *back
	*back = 0
	l.list(ctx, plan)
	*back = saved
	l.push(cycle, -1)
}

// finder searches a network breadth first.
type finder struct {
	*network
	via   []move
	seen  []int // the last search that reached each node
	clock int
	line  []int32
}

func newFinder(n *network) *finder {
	return &finder{network: n, via: make([]move, n.nodes()), seen: make([]int, n.nodes())}
}

// cycleThrough returns a cycle of fewest moves that starts with entry, or nil.
func (f *finder) cycleThrough(entry move) []move {
	if *f.room(entry) == 0 {
		return nil
	}
	f.clock++
	f.seen[f.to(entry)], f.line = f.clock, append(f.line[:0], f.to(entry))
	for k := 0; k < len(f.line); k++ {
		for _, e := range f.exits(f.line[k]) {
			m, w := e.move, e.to
			if f.seen[w] == f.clock || *f.room(m) == 0 || m == entry.reverse() {
				continue
			}
			f.seen[w], f.via[w], f.line = f.clock, m, append(f.line, w)
			if w == f.from(entry) {
				return f.closing(entry, f.via)
			}
		}
	}
	return nil
}
