package layout

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// limitsFromTables reads a second table that is titled as the routes'
// capacities, and warns of any other that restricts the pairs.
func (d *draft) limitsFromTables() {
	const limit = vocab.Capacity | vocab.AtMost | vocab.Max
	for _, t := range d.restrictions {
		says := caption(t.table, limit)
		_, unused := d.sheet.Unexplained(t.costs.area(), true)
		switch {
		case d.model != nil && d.model.Stored && unused == 0: // its constraints have applied it
		case d.Model.IsTransport() && says.Is(limit) && !says.Has(vocab.Demand|vocab.Supply|vocab.Min|vocab.AtLeast):
			d.readLimits(t)
		default:
			d.warnOfTwin(t.costs.String())
		}
	}
}

func (d *draft) readLimits(t twin) {
	for i := range t.order[rows] {
		for j := range t.order[cols] {
			ref, ok := t.at(i, j)
			if !ok {
				continue
			}
			if d.watch(d.here(ref)); d.sheet.Class(ref) == table.Number {
				d.readLimit(d.here(ref), solve.Pair{Row: i, Column: j})
			} else if !math.IsNaN(d.Model.Costs[i][j]) {
				d.warn("Some cells in %s hold no number, and those routes were given no limit. Type 0 to close a route.", t.costs)
			}
		}
	}
	d.note("The numbers in %s were read as the most that each route may carry.", t.costs)
}

// limitsFromList reads a column that gives each route its own capacity.
func (d *draft) limitsFromList() {
	l := d.costs.list
	if l == nil || !d.Model.IsTransport() {
		return
	}
	for _, c := range d.table.Lines[cols] {
		holdsAmounts := func(am *amounts) bool {
			return am.cells[0].Sheet == d.Sheet && am.cells[0].Ref.Col == c.At && d.covers(am.cells[0].Ref)
		}
		if !c.Says.Is(vocab.Capacity|vocab.AtMost|vocab.Max) || c.Says.Has(vocab.Measure) || slices.ContainsFunc(d.amounts[:], holdsAmounts) {
			continue
		}
		for _, e := range l.entries {
			at := d.here(grid.Ref{Row: e.row, Col: c.At})
			if d.watch(at); d.sheet.Class(at.Ref) != table.Empty {
				d.readLimit(at, solve.Pair{Row: int(e.pair[rows]), Column: int(e.pair[cols])})
			}
		}
		d.note("The numbers in %s were read as the most that each route may carry.", c.Describe(cols))
	}
}

// readLimit caps a route at the number in a cell.
func (d *draft) readLimit(at Source, p solve.Pair) {
	n := numbers{d: d, what: "limit"}
	var most float64
	n.read(at, &most)
	n.finish(d.Model.Supplies)
	d.sheet.book.explain(at)
	switch {
	case most < 0:
		d.fail(at, "gives a negative limit. Type 0 or more.")
	case d.Model.IsTransport():
		d.limit(p, most)
	case most == 0:
		d.ban(p)
	case most < 1:
		d.fail(at, "limits a route to part of a unit, but every supply and demand is 1. Type 0 or 1.")
	}
}

// limit caps a route. Of two limits on one route the lower holds.
func (d *draft) limit(p solve.Pair, most float64) {
	if k, ok := d.limited[p]; ok {
		d.Model.RouteLimits[k].AtMost = min(most, d.Model.RouteLimits[k].AtMost)
		return
	}
	if d.limited == nil {
		d.limited = map[solve.Pair]int{}
	}
	d.limited[p] = len(d.Model.RouteLimits)
	d.Model.RouteLimits = append(d.Model.RouteLimits, solve.RouteLimit{Pair: p, AtMost: most})
}
