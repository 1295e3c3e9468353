package network

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// In a chain of legs, each starts at the places where the one before it ends.

// sharedNames counts the names on one side of a leg that another has on one of its sides.
func sharedNames(l leg, a grid.Axis, other leg, b grid.Axis) (n int) {
	for _, line := range l.Costs.Lines[a] {
		if other.Costs.Find(b, line.Label) != candidate.Absent {
			n++
		}
	}
	return n
}

// chainsFrom returns the sets of legs that may make a network with a first one.
func (r recogniser) chainsFrom(first leg) (chains [][]leg) {
	if others := r.neighbours(first); len(others) > 0 {
		turned := first
		turned.Senders = first.Senders.Other()
		for _, start := range []leg{first, turned} {
			if chain := extend([]leg{start}, others); len(chain) > 1 && (start.Senders == first.Senders || first.Costs.IsGrid()) {
				chains = append(chains, chain)
			}
		}
	}
	if first.passesThrough() {
		chains = append(chains, []leg{first})
	}
	return chains
}

// passesThrough reports whether a name is on both sides of a leg. In a large grid only the
// first and the last rows are tried, since that is where such places are listed.
func (l leg) passesThrough() bool {
	rows := l.Costs.Lines[grid.Rows]
	if l.Costs.IsGrid() && len(rows) > 2*region.Sample {
		rows = slices.Concat(rows[:region.Sample], rows[len(rows)-region.Sample:])
	}
	return slices.ContainsFunc(rows, func(line table.Line) bool { return l.Costs.Find(grid.Cols, line.Label) != candidate.Absent })
}

// hasAmounts reports whether a table has amounts at an edge, or another names its lines.
func (r recogniser) hasAmounts(l leg) bool {
	return slices.ContainsFunc(grid.Axes[:], func(a grid.Axis) bool {
		return len(l.alone.Margins[a]) > 0 || len(r.book.StripsNaming(atMost(l.Costs.Lines[a], region.Sample))) > 0
	})
}

// neighbours returns the other tables of routes that may go with one, those on its
// own sheet first. A sheet with a Solver model goes with no other.
func (r recogniser) neighbours(l leg) (legs []leg) {
	if !r.hasAmounts(l) {
		return nil
	}
	tables := nearby(r.sheet.Tables, l.Table)
	if len(r.book.Sheets) <= mostNearby {
		for _, s := range r.book.Open() {
			if s != r.sheet {
				tables = append(tables, atMost(s.Tables, mostLegs)...)
			}
		}
	}
	for _, a := range grid.Axes {
		tables = append(tables, r.book.GridsNaming(atMost(l.Costs.Lines[a], region.Sample))...)
	}
	for k, t := range tables {
		apart := t.Sheet != l.Table.Sheet && (r.sheet.Model != nil || r.book.Sheet(t.Sheet).Model != nil)
		if t == l.Table || apart || slices.Contains(tables[:k], t) {
			continue
		}
		if other, ok := r.legIn(t); ok {
			legs = append(legs, other)
		}
	}
	return legs
}

// nearby returns a table and those that come just before and after it in reading order.
func nearby(tables []*table.Table, t *table.Table) []*table.Table {
	at, _ := slices.BinarySearchFunc(tables, t.Body().First.Row, func(other *table.Table, row int) int { return other.Body().First.Row - row })
	first := max(0, at-mostNearby/2)
	return append(slices.Clone(tables[first:min(len(tables), first+mostNearby)]), t)
}

// extend adds to a chain each table that starts where the last ends and leads to new
// places, and then those that skip a stage.
func extend(chain, others []leg) []leg {
	for len(chain) < mostLegs {
		next, ok := nextLeg(chain, others)
		if !ok {
			break
		}
		chain = append(chain, next)
	}
	stages := chain
	for from, early := range stages {
		for _, late := range stages[from+1:] {
			skips := func(l leg) bool {
				return l.Table.Sheet == early.Table.Sheet && l.Table.Titled(vocab.Measure).Words > 0 &&
					l.sameSide(l.Senders, early, early.Senders) && l.sameSide(l.Senders.Other(), late, late.Senders.Other())
			}
			if k := slices.IndexFunc(others, skips); k >= 0 {
				chain = append(chain, others[k])
			}
		}
	}
	return chain
}

// sameSide reports whether at least half of the names on a side are on a side of another leg.
func (l leg) sameSide(a grid.Axis, other leg, b grid.Axis) bool {
	lines := l.Costs.Lines[a]
	has := func(line table.Line) bool { return other.Costs.Find(b, line.Label) != candidate.Absent }
	return slices.ContainsFunc(atMost(lines, region.Sample), has) && 2*sharedNames(l, a, other, b) >= len(lines)
}

// nextLeg returns the table that goes on from the last of a chain. Of two that go on
// to the same places on one sheet, neither is surely the costs.
func nextLeg(chain, others []leg) (next leg, ok bool) {
	last := chain[len(chain)-1]
	for _, turn := range []bool{false, true} {
		for _, l := range others {
			if turn && !l.Costs.IsGrid() {
				continue
			}
			if turn {
				l.Senders = l.Senders.Other()
			}
			leadsBack := func(earlier leg) bool {
				return earlier.Table == l.Table || sharedNames(l, l.Senders.Other(), earlier, earlier.Senders) > 0
			}
			switch {
			case !l.sameSide(l.Senders, last, last.Senders.Other()) || slices.ContainsFunc(chain, leadsBack):
			case !ok:
				next, ok = l, true
			case l.Table.Sheet == next.Table.Sheet && l.sameSide(l.Senders.Other(), next, next.Senders.Other()):
				return leg{}, false
			}
		}
	}
	return next, ok && !last.endsAt(last.Senders.Other()) && !next.endsAt(next.Senders)
}

// endsAt reports whether a table has amounts on both its edges, and those of one side
// are not headed as capacities. It is then a transport problem, whatever follows it.
func (l leg) endsAt(a grid.Axis) bool {
	return l.Costs.IsGrid() && len(l.alone.Margins[a.Other()]) > 0 && slices.ContainsFunc(l.alone.Margins[a], func(m candidate.Margin) bool {
		return m.Role == table.Amount && !m.Says.Has(routeLimit|vocab.Plan|vocab.Total) && !vocab.About(m.Label).Has(vocab.UpperBound|vocab.Limit)
	})
}
