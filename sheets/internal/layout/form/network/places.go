package network

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// findLists gives a network its lists of amounts, and notes the other tables that
// name its places. A sheet with routes of its own keeps its lists to itself.
func (r recogniser) findLists(n *candidate.Network, legs []leg) {
	var tables []*table.Table
	homes := map[*grid.Sheet]bool{}
	for _, l := range legs {
		tables, homes[l.Table.Sheet] = append(tables, nearby(r.book.Sheet(l.Table.Sheet).Tables, l.Table)...), true
	}
	names := n.Places.Lines[grid.Rows]
	for _, st := range r.book.StripsNaming(names) {
		tables = append(tables, st.Table)
	}
	tables = slices.Concat(tables, r.book.GridsNaming(names), r.book.FactsNaming(names))
	for _, s := range atMost(r.book.Sheets, mostNearby) {
		tables = append(tables, atMost(s.Tables, mostLegs)...)
	}
	seen := map[*table.Table]bool{}
	var unheaded []candidate.PlaceList
	for _, t := range tables {
		if seen[t] || !homes[t.Sheet] && r.standsAlone(t.Sheet, legs) {
			continue
		}
		seen[t] = true
		k := slices.IndexFunc(legs, func(l leg) bool { return l.Table == t })
		if k >= 0 && !legs[k].Costs.IsGrid() {
			n.Lists = append(n.Lists, r.listsBeside(legs[k])...)
			continue
		}
		lists, vague, related := r.listsIn(t, n.Places)
		unheaded = append(unheaded, vague...)
		if n.Lists = append(n.Lists, lists...); related && k < 0 {
			n.Related = append(n.Related, t)
		}
	}
	// Amounts on another sheet may be last year's, so they count only if they are needed.
	all := n.Lists
	n.Lists = slices.DeleteFunc(slices.Clone(all), func(list candidate.PlaceList) bool {
		return !homes[list.Sheet] && list.Kind != candidate.Capacities && !list.Stated
	})
	if !hasBothEnds(n) {
		n.Lists = all
	}
	addUnheaded(n, legs, unheaded)
}

// hasBothEnds reports whether the lists have supplies and demands.
func hasBothEnds(n *candidate.Network) bool {
	has := func(kind candidate.PlaceKind) bool {
		return slices.ContainsFunc(n.Lists, func(list candidate.PlaceList) bool { return list.Kind == kind })
	}
	return slices.ContainsFunc(n.Lists, bothSigns) || has(candidate.Supplies) && has(candidate.Demands)
}

// standsAlone reports whether a sheet is a problem of its own: it has a Solver model, a
// transport table, or amounts and costs between the same places as some legs.
func (r recogniser) standsAlone(sheet *grid.Sheet, legs []leg) bool {
	s := r.book.Sheet(sheet)
	return s.Model != nil || len(s.Strips) > 0 && slices.ContainsFunc(atMost(s.Tables, mostLegs), func(t *table.Table) bool {
		other, ok := r.legIn(t)
		if !ok || other.Costs.Shorter() < 2 {
			return false
		}
		isTransport := len(other.alone.Margins[grid.Rows]) > 0 && len(other.alone.Margins[grid.Cols]) > 0
		return isTransport || slices.ContainsFunc(legs, func(l leg) bool {
			return sharedNames(other, grid.Rows, l, grid.Rows) > 0 && sharedNames(other, grid.Cols, l, grid.Cols) > 0
		})
	})
}

// listsIn returns the lines of a table that have a number for each of some places. Those whose
// heading does not say whether they supply or demand are unheaded. Related is set if the table
// names any place at all.
func (r recogniser) listsIn(t *table.Table, places *candidate.Places) (lists, unheaded []candidate.PlaceList, related bool) {
	for _, a := range grid.Axes {
		items, known := namesAlong(t, a.Other(), places)
		if related = related || known > 0; known == 0 || 2*known < len(items) {
			continue
		}
		lines := t.Lines[a]
		for k, line := range lines {
			if k >= region.Edge && k < len(lines)-region.Edge || places.Index(line.Label) >= 0 || line.Role == table.Signs || line.At == a.Of(items[0].NameAt) {
				continue
			}
			list := candidate.PlaceList{Table: t, Heading: line.Label, Items: slices.Clone(items)}
			for n := range list.Items {
				list.Items[n].At = a.Ref(line.At, a.Other().Of(items[n].NameAt))
			}
			list.Range = t.Range(list.Items[0].At.Area().Enclosing(list.Items[len(items)-1].At))
			if r.classify(&list, line, len(lines) == 1) {
				lists = append(lists, list)
			} else if says := line.Says; says.Has(vocab.Amount) && !says.Has(vocab.Measure|vocab.Plan|vocab.Total|vocab.Load|vocab.Extreme|vocab.ID) && !scope.Within(r.ignored, list.Range) {
				sides := byType(list)
				if lists = append(lists, sides...); sides == nil {
					unheaded = append(unheaded, list)
				}
			}
		}
	}
	return lists, unheaded, related
}

// namesAlong returns the names of the lines on one axis of a table, and how many are
// places. Numbers for names stand in the table's first column.
func namesAlong(t *table.Table, a grid.Axis, places *candidate.Places) (items []candidate.PlaceItem, known int) {
	heads := []int{[2]int{t.NamesAt, t.Head[grid.Cols]}[a]}
	if first := t.Lines[a.Other()][0]; a == grid.Rows {
		if heads = append(heads, t.Head[a], t.Head[a]-1); first.Says.Is(vocab.Side|vocab.ID) && !first.Says.Has(vocab.Amount) {
			heads = append(heads, first.At)
		}
	}
	for _, head := range heads {
		var named []candidate.PlaceItem
		n := 0
		// What stands beyond a gap and names no place is something else.
		for _, run := range candidate.Runs(t.Lines[a]) {
			if inRun, found := namesIn(t, a, head, run, places); found > 0 {
				named, n = append(named, inRun...), n+found
			}
		}
		if n > known {
			items, known = named, n
		}
	}
	return items, known
}

// namesIn returns the names that some lines have at head, without those of totals, and
// how many are places.
func namesIn(t *table.Table, a grid.Axis, head int, lines []table.Line, places *candidate.Places) (items []candidate.PlaceItem, known int) {
	const mostUnknown = 500 // lines, after which a table with no place is given up
	for k, line := range lines {
		if head < 0 || k == mostUnknown && known == 0 {
			break
		}
		at := a.Ref(line.At, head)
		name := t.Label(at)
		if places.Index(name) >= 0 {
			known++
		} else if name == "" || line.Role == table.Total || line.Says.Is(vocab.Total|vocab.Amount|vocab.Plan) || vocab.About(name).Has(vocab.Balance) {
			continue
		}
		items = append(items, candidate.PlaceItem{Name: name, NameAt: at})
	}
	return items, known
}

// listsBeside returns the columns of a list of routes that give the supply of each
// route's origin, or the demand of its destination.
func (r recogniser) listsBeside(l leg) (lists []candidate.PlaceList) {
	for _, c := range l.Table.Lines[grid.Cols] {
		list := candidate.PlaceList{Range: l.Costs.Column(c.At).Whole(), Table: l.Table, Heading: c.Label, PerRoute: true}
		side := l.Senders
		switch stock := c.Says.Meaning & (vocab.Supply | vocab.Demand | vocab.Measure); {
		case scope.Within(r.ignored, list.Range):
			continue
		case stock == vocab.Demand:
			list.Kind, side = candidate.Demands, side.Other()
		case stock != vocab.Supply || c.Says.Has(vocab.Capacity):
			continue
		}
		for _, e := range l.Costs.Entries {
			at := grid.Ref{Row: e.Cell.Row, Col: c.At}
			list.Items = append(list.Items, candidate.PlaceItem{Name: l.Costs.Lines[side][e.Pair[side]].Label, NameAt: at, At: at})
		}
		lists = append(lists, list)
	}
	return lists
}

// classify gives a list its kind, and reports whether it has one. The planner's line
// comes first, then the heading, and then the title of a table with one line.
func (r recogniser) classify(list *candidate.PlaceList, line table.Line, alone bool) bool {
	t := list.Table
	if scope.Within(r.ignored, list.Range) {
		return false
	}
	for _, set := range r.sheet.Settings {
		if (set.Label == vocab.SuppliesLabel || set.Label == vocab.DemandsLabel) && slices.ContainsFunc(r.book.Formulas.Ranges(r.sheet.Sheet, set.Value), list.Meets) {
			if list.Stated = true; set.Label == vocab.DemandsLabel {
				list.Kind = candidate.Demands
			}
			return true
		}
	}
	says, about := inNetwork(line), vocab.About(line.Label)
	hasFormulas := slices.ContainsFunc(list.Items, func(item candidate.PlaceItem) bool { return t.At(item.At).HasFormula })
	if says.Has(vocab.Measure) || says.Has(vocab.ID) && !says.Has(vocab.Amount) || hasFormulas && r.followsPlan(list, line) {
		return false
	}
	if !says.Has(vocab.Stock|vocab.Load|vocab.Extreme) && !about.Has(vocab.Balance|vocab.UpperBound) && alone && (says.Words == 0 || says.Is(vocab.Quantity|vocab.Side)) {
		// On a network, a sheet named Places lists them, and has no seats.
		if !vocab.About(t.Name).Has(vocab.Seats) || t.Titled(vocab.Stock).Words > 0 {
			says.Meaning |= t.StockTitle().Meaning & vocab.Stock
		}
	}
	switch signed := bothSigns(*list); {
	case says.Has(vocab.Supply) && says.Has(vocab.Demand), says.Has(vocab.Capacity) && says.Has(vocab.Demand):
		list.Kind = candidate.Signed
		return signed
	case says.Has(vocab.Demand):
		list.Kind = candidate.Demands
	case says.Has(vocab.AtLeast | vocab.Min):
		return false
	case says.Has(vocab.Supply) && !says.Has(vocab.Capacity):
	case says.Has(routeLimit) || about.Has(vocab.UpperBound):
		list.Kind = candidate.Capacities
	case about.Has(vocab.Balance):
		list.Kind = candidate.Balances
		return signed
	default:
		list.Kind = candidate.Signed
		_, most, sum := extremes(*list)
		balanced := region.Near(most+sum, most) // the sum is 0, but for rounding
		return signed && (alone && balanced || says.Has(vocab.Quantity|vocab.Plan) && (alone || balanced))
	}
	return true
}

// followsPlan reports whether a line of formulas adds up a plan, and so is no amount.
func (r recogniser) followsPlan(list *candidate.PlaceList, line table.Line) bool {
	if line.Role == table.Total || line.Says.Has(vocab.Plan|vocab.Total) || vocab.About(line.Label).Has(vocab.Balance) && list.Table.HasOn(grid.Cols, table.Signs) {
		return true
	}
	m := r.book.Sheet(list.Sheet).Model
	return m != nil && slices.ContainsFunc(list.Table.Mentions(list.First), func(read grid.Range) bool { return slices.ContainsFunc(m.Changing, read.Meets) })
}
