package network

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// leg is a table of routes, with the problem that it would be alone.
type leg struct {
	candidate.Leg
	problem
	evidence []evidence.Piece // of its likeliest reading
}

// problem puts a problem's Costs one level below those of the leg.
type problem struct{ *candidate.Problem }

// These keep the time linear in a workbook with a great many tables.
const (
	mostLegs   = 12
	mostNearby = 24 // tables on one sheet that are looked at whatever their names
)

// routeLimit are the meanings of a heading over the most that may be carried.
const routeLimit = vocab.Capacity | vocab.AtMost | vocab.Max

// legIn returns a table as routes, unless it has no names or is not one of costs.
func (r recogniser) legIn(t *table.Table) (leg, bool) {
	var best, likeliest *candidate.Candidate
	for _, c := range r.earlier.Claiming(t.Range(t.Body())) {
		switch p := c.Problem; {
		case c.Part != nil && c.Table == t && !isList(r.earlier, t) && isOnlyPart(t, c.Part):
			return leg{}, false
		case p == nil || !p.Costs.Whole().Meets(t.Range(t.Body())):
		default:
			if likeliest == nil || c.Score() > likeliest.Score() {
				likeliest = c
			}
			// A formula may take in a part of a grid, or several.
			if (p.Origin != candidate.Modelled || !p.Costs.IsGrid()) && (best == nil || c.Score() > best.Score()) {
				best = c
			}
		}
	}
	if best == nil || best.Problem.Derived != nil || scope.Within(r.ignored, best.Problem.Costs.Whole()) {
		return leg{}, false
	}
	l := leg{candidate.Leg{Table: t, Costs: best.Problem.Costs, Plan: best.Problem.Plan}, problem{best.Problem}, likeliest.Evidence}
	if l.Costs.IsGrid() {
		says := title(t)
		if l.Costs = gridOfPlaces(l.Costs); l.Costs == nil || says.Has(routeLimit|vocab.Plan|vocab.AtLeast|vocab.Step) && !says.Has(vocab.Measure) {
			return leg{}, false
		}
	}
	l.Senders = l.sendingSide()
	return l, true
}

// isOnlyPart reports whether a grid follows from another. A next leg may have the
// shape of the one before by chance, but not its names.
func isOnlyPart(t *table.Table, part *candidate.Part) bool {
	return part.Kind == candidate.Input || part.Twin != nil && part.Twin.Named || part.Kind == candidate.ItsPlan && !title(t).Has(vocab.Measure)
}

func isList(earlier *candidate.Set, t *table.Table) bool {
	return slices.ContainsFunc(earlier.Claiming(t.Range(t.Body())), func(c *candidate.Candidate) bool {
		return c.Table == t && c.Problem != nil && !c.Problem.Costs.IsGrid()
	})
}

// title returns what a table's caption says it holds, or else its sheet's name.
func title(t *table.Table) vocab.Phrase {
	if says := t.Titled(vocab.Measure | routeLimit | vocab.Plan | vocab.AtLeast | vocab.Step); says.Words > 0 {
		return says
	}
	if name := t.Words.Read(t.Name); !name.Has(vocab.Plan) {
		return name
	}
	return vocab.Phrase{}
}

// gridOfPlaces leaves out the lines of a grid that hold amounts. It returns nil if
// another has no name.
func gridOfPlaces(m *candidate.Matrix) *candidate.Matrix {
	var lines [2][]table.Line
	for a, all := range m.Lines {
		if all[0].Label == "" {
			return nil
		}
		edges := [2]int{all[0].At, all[len(all)-1].At}
		isFact := func(l table.Line) bool {
			return l.Says.Has(vocab.Stock|vocab.Cost|vocab.Profit) || min(l.At-edges[0], edges[1]-l.At) < 2 && vocab.About(l.Label).Has(vocab.Balance)
		}
		if lines[a] = all; slices.ContainsFunc(all, isFact) {
			lines[a] = slices.DeleteFunc(slices.Clone(all), isFact)
		}
		if len(lines[a]) == 0 || slices.ContainsFunc(lines[a], func(l table.Line) bool { return l.Label == "" }) {
			return nil
		}
	}
	rows, cols := lines[grid.Rows], lines[grid.Cols]
	if height, width := m.Size(); len(rows) == height && len(cols) == width {
		return m
	}
	return candidate.Crossing(m.Page, rows, cols)
}

// sendingSide is the rows, unless the sheet calls them the destinations.
func (l leg) sendingSide() grid.Axis {
	rows, cols := l.Table.Words.Read(l.SideNames[grid.Rows]), l.Table.Words.Read(l.SideNames[grid.Cols])
	if rows.Is(vocab.To) && !rows.Has(vocab.From) && !cols.Has(vocab.To) {
		return grid.Cols
	}
	return grid.Rows
}

// shared counts the names on one side of a leg that another has on one of its sides.
func shared(l leg, a grid.Axis, other leg, b grid.Axis) (n int) {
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

// passesThrough reports whether a name is on both sides of a leg. In a grid, such
// places are at the start or the end of each side.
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
		lines := l.Costs.Lines[a]
		return len(l.Margins[a]) > 0 || len(r.book.StripsNaming(lines[:min(len(lines), region.Sample)])) > 0
	})
}

// neighbours returns the other tables of routes that may go with one, those on its
// own sheet first. A sheet with a Solver model goes with no other.
func (r recogniser) neighbours(l leg) (legs []leg) {
	if !r.hasAmounts(l) {
		return nil
	}
	tables := nearby(r.sheet.Tables, l.Table)
	for _, s := range r.book.Sheets[:min(len(r.book.Sheets), mostNearby)] {
		if s != r.sheet && s.Skipped == "" && len(r.book.Sheets) <= mostNearby {
			tables = append(tables, s.Tables[:min(len(s.Tables), mostLegs)]...)
		}
	}
	for _, a := range grid.Axes {
		tables = append(tables, r.book.GridsNaming(l.Costs.Lines[a][:min(len(l.Costs.Lines[a]), region.Sample)])...)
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

// nearby returns the tables of a sheet that are about one of them in reading order, and that one.
func nearby(tables []*table.Table, t *table.Table) []*table.Table {
	at, _ := slices.BinarySearchFunc(tables, t.Body().First.Row, func(other *table.Table, row int) int { return other.Body().First.Row - row })
	first := max(0, at-mostNearby/2)
	return append(slices.Clone(tables[first:min(len(tables), first+mostNearby)]), t)
}

// extend adds to a chain each table that starts where the last ends and leads to new
// places, and then those that skip a stage.
func extend(chain, others []leg) []leg {
	for len(chain) < mostLegs {
		next, ok := following(chain, others)
		if !ok {
			break
		}
		chain = append(chain, next)
	}
	stages := chain
	for from, early := range stages {
		for _, late := range stages[from+1:] {
			if k := slices.IndexFunc(others, func(l leg) bool {
				return l.Table.Sheet == early.Table.Sheet && l.Table.Titled(vocab.Measure).Words > 0 && joins(l, early) && l.sameSide(l.Senders.Other(), late, late.Senders.Other())
			}); k >= 0 {
				chain = append(chain, others[k])
			}
		}
	}
	return chain
}

// joins reports whether two legs start from the same places.
func joins(l, other leg) bool { return l.sameSide(l.Senders, other, other.Senders) }

// sameSide reports whether at least half of the names on a side are on a side of another leg.
func (l leg) sameSide(a grid.Axis, other leg, b grid.Axis) bool {
	lines := l.Costs.Lines[a]
	has := func(line table.Line) bool { return other.Costs.Find(b, line.Label) != candidate.Absent }
	return slices.ContainsFunc(lines[:min(len(lines), region.Sample)], has) && 2*shared(l, a, other, b) >= len(lines)
}

// following returns the table that goes on from the last of a chain. Of two that go on
// to the same places on one sheet, neither is surely the costs.
func following(chain, others []leg) (next leg, ok bool) {
	last := chain[len(chain)-1]
	for _, turn := range []bool{false, true} {
		for _, l := range others {
			if turn && !l.Costs.IsGrid() {
				continue
			} else if turn {
				l.Senders = l.Senders.Other()
			}
			leadsBack := func(earlier leg) bool {
				return earlier.Table == l.Table || shared(l, l.Senders.Other(), earlier, earlier.Senders) > 0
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
	return l.Costs.IsGrid() && len(l.Margins[a.Other()]) > 0 && slices.ContainsFunc(l.Margins[a], func(m candidate.Margin) bool {
		return m.Role == table.Amount && !m.Says.Has(routeLimit|vocab.Plan|vocab.Total) && !vocab.About(m.Label).Has(vocab.UpperBound|vocab.Limit)
	})
}

// placesOf numbers the places. Names that differ only in case are one place, and so
// are those that two sides or two tables spell with other spaces or accents.
func placesOf(legs []leg) *candidate.Places {
	places, known := &candidate.Places{}, map[string]int{}
	for _, l := range legs {
		var of [2][]int
		for _, a := range []grid.Axis{l.Senders, l.Senders.Other()} {
			for _, line := range l.Costs.Lines[a] {
				key := strings.ToLower(line.Label)
				if l.Costs.Find(a, " "+line.Label) != candidate.Repeated && vocab.Key(line.Label) != "" { // the space makes it a loose match
					key = vocab.Key(line.Label)
				}
				place, seen := known[key]
				if !seen {
					place = places.Add(line.Label, l.Table.Place(l.nameCell(a, line)))
					known[key] = place
				}
				of[a] = append(of[a], place)
			}
		}
		places.Of = append(places.Of, of)
	}
	return places
}

// nameCell returns the cell that names a line.
func (l leg) nameCell(a grid.Axis, line table.Line) grid.Ref {
	if l.Costs.IsGrid() {
		return l.Table.NameCell(a, line.At)
	}
	return grid.Ref{Row: line.At, Col: l.Costs.NameColumns[a]}
}

// hasAmountsOnEdges reports whether a grid has a row and a column of amounts of its own.
func (l leg) hasAmountsOnEdges(n *candidate.Network) bool {
	var edges [2]bool
	for _, list := range n.Lists {
		if list.Table == l.Table {
			edges[min(1, list.Cols()-1)] = true
		}
	}
	return edges == [2]bool{true, true}
}

// pairsPlaceWithItself reports whether a list prices a pair of the same name, as
// that of a transport problem may.
func (l leg) pairsPlaceWithItself(n *candidate.Network) bool {
	of := n.Places.Of[0]
	return slices.ContainsFunc(l.Costs.Entries, func(e candidate.Entry) bool {
		cost, _ := l.Costs.Value(e.Cell)
		return of[grid.Rows][e.Pair[grid.Rows]] == of[grid.Cols][e.Pair[grid.Cols]] && cost != 0
	})
}

// withLimits finds the bounds on a leg's routes, and a plan for them: in other columns
// of a list, or in another grid with the same names.
func (r recogniser) withLimits(l leg, n *candidate.Network) leg {
	set := func(says vocab.Phrase, o candidate.Overlay) {
		switch {
		case says.Has(vocab.Measure|vocab.Supply|vocab.Demand) || scope.Within(r.ignored, o.Whole()):
		case says.Has(vocab.AtLeast|vocab.Min) && l.AtLeast == nil:
			l.AtLeast = &o
		case says.Has(routeLimit) && !says.Has(vocab.AtLeast|vocab.Min) && l.AtMost == nil:
			l.AtMost = &o
		case says.Has(vocab.Plan) && l.Plan == nil:
			l.Plan = &o
		}
	}
	if !l.Costs.IsGrid() {
		for _, c := range l.Table.Lines[grid.Cols] {
			if column := l.Costs.Column(c.At); !slices.ContainsFunc(n.Lists, func(list candidate.PlaceList) bool { return list.Meets(column.Whole()) }) {
				set(boundHeading(c), column)
			}
		}
		return l
	}
	for _, t := range n.Related {
		if m := candidate.GridOf(t); m != nil && title(t).Words <= vocab.LongestTitle {
			if twin, ok := l.Costs.TwinOf(&candidate.Candidate{Table: t, Problem: &candidate.Problem{Costs: m}}); ok && twin.Named {
				set(title(t), twin.Overlay)
			}
		}
	}
	return l
}

// inNetwork returns what a heading says in a network, where throughput is a limit and no score.
func inNetwork(l table.Line) vocab.Phrase {
	if vocab.About(l.Label).Has(vocab.UpperBound) {
		l.Says.Meaning &^= vocab.Score
	}
	return l.Says
}

// boundHeading returns what the heading of a list's column says of a bound.
func boundHeading(c table.Line) vocab.Phrase {
	c.Says = inNetwork(c)
	switch about := vocab.About(c.Label); {
	case about.Has(vocab.LowerBound):
		c.Says.Meaning |= vocab.AtLeast
	case about.Has(vocab.UpperBound | vocab.Limit):
		c.Says.Meaning |= vocab.AtMost
	}
	return c.Says
}

// doubts returns what was guessed in reading a leg, without what only holds where
// nothing is sent on. The sheet of the first leg has the lines that settle them.
func (l leg) doubts(first bool) []diagnostic.Diagnostic {
	said := slices.DeleteFunc(slices.Clone(l.Diagnostics), func(d diagnostic.Diagnostic) bool {
		return d.Is(catalogue.OnwardRoutes) || d.Is(catalogue.PairTwice) || d.Is(catalogue.EmptyLine) && shared(l, grid.Rows, l, grid.Cols) > 0
	})
	if l.Costs.IsGrid() || !first {
		return said
	}
	at, confirm := l.Costs.Whole().Cell(0), region.CostsLine(l.Costs.Area)
	// "City A" and "City B" say nothing of a direction.
	if from, to := vocab.Key(l.SideNames[grid.Rows]), vocab.Key(l.SideNames[grid.Cols]); from == to || to == "" || from == "between" || vocab.Siblings(l.SideNames[grid.Rows], l.SideNames[grid.Cols]) {
		said = append(said, diagnostic.At(catalogue.OneWayGuessed, at, l.Costs, confirm))
	}
	switch {
	case !l.HasHeading || !l.Table.Says(l.Heading).Has(vocab.Measure):
		said = append(said, diagnostic.At(catalogue.CostsGuessed, at, l.Costs, confirm))
	case vocab.UnitsIn(l.Table.Label(l.Heading))&vocab.Once != 0:
		said = append(said, diagnostic.At(catalogue.FlatCharges, at, l.Costs, confirm))
	}
	return said
}
