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
	alone    *candidate.Problem
	evidence []evidence.Piece // of its likeliest reading
}

// These keep the time linear in a workbook with a great many tables.
const (
	mostLegs   = 12 // in a chain, and tables that are tried on each other sheet
	mostNearby = 24 // tables on one sheet that are looked at whatever their names
)

// routeLimit are the meanings of a heading over the most that may be carried.
const routeLimit = vocab.Capacity | vocab.AtMost | vocab.Max

// atMost returns the start of a slice, where looking at all of it would take too long.
func atMost[T any](all []T, most int) []T { return all[:min(len(all), most)] }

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
	l := leg{candidate.Leg{Table: t, Costs: best.Problem.Costs, Plan: best.Problem.Plan}, best.Problem, likeliest.Evidence}
	if l.Costs.IsGrid() {
		says := titleOf(t)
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
	return part.Kind == candidate.Input || part.Twin != nil && part.Twin.Named || part.Kind == candidate.ItsPlan && !titleOf(t).Has(vocab.Measure)
}

func isList(earlier *candidate.Set, t *table.Table) bool {
	return slices.ContainsFunc(earlier.Claiming(t.Range(t.Body())), func(c *candidate.Candidate) bool {
		return c.Table == t && c.Problem != nil && !c.Problem.Costs.IsGrid()
	})
}

// titleOf returns what a table's caption says it holds, or else its sheet's name. A
// whole sentence counts only if it names a measure, since a note above the costs may
// well mention a capacity or the plan.
func titleOf(t *table.Table) vocab.Phrase {
	for _, ref := range t.Captions {
		says := t.Says(ref)
		isShort := says.Words <= vocab.LongestTitle
		if !says.Instructs() && (says.Has(vocab.Measure) || isShort && says.Has(routeLimit|vocab.Plan|vocab.AtLeast|vocab.Step)) {
			return says
		}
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
		isNoPlace := func(l table.Line) bool {
			nearEdge := min(l.At-edges[0], edges[1]-l.At) <= 1
			return l.Says.Has(vocab.Stock|vocab.Cost|vocab.Profit) || nearEdge && vocab.About(l.Label).Has(vocab.Balance)
		}
		lines[a] = slices.DeleteFunc(slices.Clone(all), isNoPlace)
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
	rows, cols := l.Table.Words.Read(l.alone.SideNames[grid.Rows]), l.Table.Words.Read(l.alone.SideNames[grid.Cols])
	if rows.Is(vocab.To) && !rows.Has(vocab.From) && !cols.Has(vocab.To) {
		return grid.Cols
	}
	return grid.Rows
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
				// The space keeps Find from an exact match, so that it compares keys alone.
				if l.Costs.Find(a, " "+line.Label) != candidate.Repeated && vocab.Key(line.Label) != "" {
					key = vocab.Key(line.Label)
				}
				place, seen := known[key]
				if !seen {
					place = places.Add(line.Label, l.Table.Place(l.Costs.NameCell(l.Table, a, line)))
					known[key] = place
				}
				of[a] = append(of[a], place)
			}
		}
		places.Of = append(places.Of, of)
	}
	return places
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
		if m := candidate.GridOf(t); m != nil && titleOf(t).Words <= vocab.LongestTitle {
			if twin, ok := l.Costs.TwinOf(&candidate.Candidate{Table: t, Problem: &candidate.Problem{Costs: m}}); ok && twin.Named {
				set(titleOf(t), twin.Overlay)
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

// doubts returns what was guessed in reading a leg, apart from the doubts that a network
// answers. Only the first leg gets new ones, since the lines that settle them go on its sheet.
func (l leg) doubts(first bool) []diagnostic.Diagnostic {
	said := slices.DeleteFunc(slices.Clone(l.alone.Diagnostics), func(d diagnostic.Diagnostic) bool {
		return d.Is(catalogue.OnwardRoutes) || d.Is(catalogue.PairTwice) || d.Is(catalogue.EmptyLine) && sharedNames(l, grid.Rows, l, grid.Cols) > 0
	})
	if l.Costs.IsGrid() || !first {
		return said
	}
	at, confirm := l.Costs.Whole().Cell(0), region.CostsLine(l.Costs.Area)
	// "City A" and "City B" say nothing of a direction.
	if from, to := vocab.Key(l.alone.SideNames[grid.Rows]), vocab.Key(l.alone.SideNames[grid.Cols]); from == to || to == "" || from == "between" || vocab.Siblings(l.alone.SideNames[grid.Rows], l.alone.SideNames[grid.Cols]) {
		said = append(said, diagnostic.At(catalogue.OneWayGuessed, at, l.Costs, confirm))
	}
	switch {
	case !l.alone.HasHeading || !l.Table.Says(l.alone.Heading).Has(vocab.Measure):
		said = append(said, diagnostic.At(catalogue.CostsGuessed, at, l.Costs, confirm))
	case vocab.UnitsIn(l.Table.Label(l.alone.Heading))&vocab.Once != 0:
		said = append(said, diagnostic.At(catalogue.FlatCharges, at, l.Costs, confirm))
	}
	return said
}

// isLog reports whether a list has the same pair again and again, on different dates.
func (l leg) isLog() bool {
	m := l.Costs
	repeats := slices.ContainsFunc(m.Entries, func(e candidate.Entry) bool {
		first, _ := m.CellOf(int(e.Pair[grid.Rows]), int(e.Pair[grid.Cols]))
		return first != e.Cell
	})
	return repeats && slices.ContainsFunc(m.Row(m.Area.First.Row), func(c grid.Cell) bool {
		at := grid.Ref{Row: m.Area.First.Row, Col: int(c.Col)}
		return at.Area().Distance(m.Area) <= region.Edge/2 && (c.Kind == grid.Date || vocab.Key(m.Label(at.Step(-1, 0))) == "date")
	})
}
