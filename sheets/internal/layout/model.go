package layout

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/solve"
)

// model is a Solver model, or a bare objective, matched with a problem's pairs.
type model struct {
	*solver.Model
	pairs   map[solver.Cell]solve.Pair // of each changing cell that has a cost
	counts  [2][]int                   // changing cells on each line
	guessed bool                       // matched by its changing cells, not by its objective
}

// adopt matches a model's changing cells with the costs that they multiply.
func (d *draft) adopt(m *solver.Model) {
	changing := make(map[grid.Ref]solver.Cell, len(m.Pairs))
	area := cellArea(m.Pairs[0].Changing.Ref)
	for _, p := range m.Pairs {
		changing[p.Cost.Ref], area = p.Changing, table.Enclose(area, p.Changing.Ref)
	}
	height, width := d.costs.size()
	if height*width > mostPairs {
		return
	}
	d.model = &model{m, map[solver.Cell]solve.Pair{}, [2][]int{make([]int, height), make([]int, width)}, false}
	at := func(i, j int) (grid.Ref, bool) {
		ref, ok := d.costs.at(i, j)
		c, changes := changing[ref]
		return c.Ref, ok && changes
	}
	home := m.Pairs[0].Changing.Sheet
	for i := range height {
		for j := range width {
			if ref, ok := at(i, j); ok {
				d.model.pairs[solver.Cell{Sheet: home, Ref: ref}] = solve.Pair{Row: i, Column: j}
				d.model.counts[rows][i]++
				d.model.counts[cols][j]++
			}
		}
	}
	d.plan = &plan{sheet: home, area: area, at: at}
}

// holdsPlan reports whether a table holds the model's changing cells.
func (d *draft) holdsPlan(t twin) bool {
	return d.model != nil && t.Sheet == d.plan.sheet && table.Overlaps(t.costs.area(), d.plan.area)
}

// siftModelPlans drops the tables that hold a model's changing cells, whatever their shape.
func (s *sheet) siftModelPlans() {
	for _, d := range s.drafts {
		if d.model == nil || d.plan.sheet != s.Sheet && s.book.bySheet[d.plan.sheet] == nil {
			continue
		}
		home := s.book.bySheet[d.plan.sheet]
		for _, t := range home.tables {
			if home.parts[t] != nil || t == d.table || !table.Overlaps(t.Body(), d.plan.area) {
				continue
			}
			home.parts[t] = d
			if home == s {
				d.extents = append(d.extents, t.Extent())
			} else if k := slices.IndexFunc(home.drafts, func(o *draft) bool { return o.table == t }); k >= 0 {
				if twin, ok := d.twinOf(home.drafts[k]); ok {
					d.twins = append(d.twins, twin)
				}
			}
		}
	}
	s.dropParts()
}

// matchStoredModel finds the problem of a Solver model whose objective did not
// lead to it: the one whose plan is in the changing cells.
func (s *sheet) matchStoredModel() {
	m := s.stored
	if m == nil {
		return
	}
	for _, d := range s.drafts {
		if d.plan == nil || d.model != nil && d.model.Stored {
			continue
		}
		if !slices.Equal(m.Changing, []solver.Range{{Sheet: d.plan.sheet, Area: d.plan.area}}) {
			continue
		}
		m.Pairs = nil
		for i := range d.costs.lines[rows] {
			for j := range d.costs.lines[cols] {
				cost, ok := d.costs.at(i, j)
				if changing, changes := d.plan.at(i, j); ok && changes {
					m.Pairs = append(m.Pairs, solver.Pair{Changing: solver.Cell{Sheet: d.plan.sheet, Ref: changing}, Cost: solver.Cell(d.here(cost))})
				}
			}
		}
		if len(m.Pairs) > 0 {
			if d.adopt(m); d.model != nil {
				d.model.guessed = true
			}
			return
		}
	}
	for _, d := range s.drafts {
		d.warn("The Solver model stored with this sheet is not about the costs in %s, so its objective and constraints were not applied.", d.costs)
	}
}

// lineOf returns the line of an axis whose whole sum a constraint bounds.
func (m *model) lineOf(c solver.Constraint, a table.Axis) (int, bool) {
	line := absent
	seen := map[solver.Cell]bool{}
	for _, cell := range c.Sum {
		p, ok := m.pairs[cell]
		k := [2]int{p.Row, p.Column}[a]
		if !ok || seen[cell] || line != absent && k != line {
			return 0, false
		}
		line, seen[cell] = k, true
	}
	trivial := c.Relation == table.NoLess && c.Bound == 0 && len(c.Sum) == 1
	return line, line != absent && len(c.Sum) == m.counts[a][line] && !trivial
}

// amountsFromModel returns the bounds that Solver has on every line of an axis, or nil.
func (d *draft) amountsFromModel(a table.Axis) *amounts {
	m := d.model
	if m == nil {
		return nil
	}
	found := newAmounts(make([]Source, len(d.costs.lines[a])))
	found.firm, found.fromModel = true, true
	for _, c := range m.Constraints {
		k, ok := m.lineOf(c, a)
		if !ok || c.Lost {
			continue
		}
		old := found.relations[k]
		// Of several bounds on a line, the lowest upper one is its amount.
		tighter := c.Relation != table.NoLess && (old == table.NoLess || old == table.NoMore && c.Bound < found.values[k])
		switch {
		case old != table.Unstated && old != c.Relation && c.Bound == found.values[k]:
			found.relations[k] = table.Exactly
		case old == table.Unstated || tighter:
			found.cells[k], found.values[k], found.relations[k] = Source(c.BoundAt), c.Bound, c.Relation
		}
	}
	if slices.Contains(found.relations, table.Unstated) {
		return nil
	}
	return found
}

const lostNames = "The Solver model uses names that have been deleted, so the sheet's headings were followed instead."

// applyModel applies the constraints that remain, and names what it cannot.
func (d *draft) applyModel() {
	m := d.model
	if m == nil {
		return
	}
	switch {
	case m.guessed && d.sheet.book.LostProduct(m.Model):
		d.note(lostNames)
	case m.guessed && len(m.LeftOut) > 0:
		d.warn("Solver's objective in %s, %s, could not be followed. The total here is the costs in %s times the amounts.",
			d.place(m.Objective.Sheet, cellArea(m.Objective.Ref)), listed(m.LeftOut), d.Range)
	case len(m.LeftOut) > 0:
		d.warn("The objective in %s holds %s. That is not applied: the total here is only the costs in %s times the amounts.",
			d.place(m.Objective.Sheet, cellArea(m.Objective.Ref)), listed(m.LeftOut), d.Range)
	}
	if m.Scale != 1 {
		d.warn("The objective in %s multiplies the total by %s. The plan is the same, but the total here is without that factor.",
			d.place(m.Objective.Sheet, cellArea(m.Objective.Ref)), solve.NumberOf(m.Scale))
	}
	if !m.Stored {
		return
	}
	var left []string
	for _, c := range m.Constraints {
		if c.BoundAt.Sheet != nil {
			d.sheet.book.page(c.BoundAt.Sheet).Explain(cellArea(c.BoundAt.Ref))
		}
		if !d.applyToLine(c) && (c.Lost || !d.applyToPair(c)) {
			left = appendNew(left, c.Text)
		}
	}
	if m.Integer && d.Model.IsTransport() && (m.Binary || !whole(d.Model.Supplies) || !whole(d.Model.Demands)) {
		left = append(left, "that the changing cells be binary or whole numbers")
	}
	if len(left) > 0 {
		d.warn("Solver's %s %s could not be applied, so this plan may break %s.",
			plural(len(left), "constraint", "constraints"), listed(left), plural(len(left), "it", "them"))
	}
	d.checkChanging()
}

// applyToLine reports whether a constraint is on a line and is met, or is
// checked later with the signs.
func (d *draft) applyToLine(c solver.Constraint) bool {
	for _, a := range table.Axes {
		k, ok := d.model.lineOf(c, a)
		if !ok {
			continue
		}
		if c.Lost {
			d.note(lostNames)
			return d.amounts[a] != nil && d.amounts[a].relations[k] == c.Relation
		}
		least, most := d.bounds(a, k)
		if am := d.amounts[a]; am != nil && (am.fromModel && c.Bound == most || c.BoundAt.Sheet != nil && Source(c.BoundAt) == am.cells[k]) {
			return true
		}
		if d.filledSides()[a] {
			least = most
		}
		switch {
		case c.Relation == table.NoMore && most <= c.Bound, c.Relation == table.NoLess && least >= c.Bound, least == most && most == c.Bound:
			return true
		case c.Relation == table.NoLess && !d.Model.IsTransport() && c.Bound <= most && whole([]float64{c.Bound}):
			d.loads(a)[k].AtLeast = int(c.Bound)
			d.watch(Source(c.BoundAt))
			return true
		}
	}
	return false
}

// applyToPair reports whether a constraint bans, fixes or limits pairs, or says nothing.
func (d *draft) applyToPair(c solver.Constraint) bool {
	if len(c.Sum) > 0 && c.Relation == table.NoLess && c.Bound <= 0 {
		return true
	}
	var pairs []solve.Pair
	for _, cell := range c.Sum {
		p, ok := d.model.pairs[cell]
		if !ok {
			return false
		}
		pairs = append(pairs, p)
	}
	transport := d.Model.IsTransport()
	switch {
	case len(pairs) > 0 && c.Bound == 0:
		for _, p := range pairs {
			d.ban(p)
		}
	case len(pairs) != 1 || c.Bound < 0:
		return false
	case transport && c.Relation == table.NoMore:
		d.limit(pairs[0], c.Bound)
	case !transport && c.Relation == table.NoMore && c.Bound >= 1:
	case !transport && c.Bound == 1 && !math.IsNaN(d.Model.Costs[pairs[0].Row][pairs[0].Column]):
		d.fix(pairs[0])
	default:
		return false
	}
	d.watch(Source(c.BoundAt))
	return true
}

// checkChanging warns of pairs that Solver was not allowed to use.
func (d *draft) checkChanging() {
	n := 0
	for i, costs := range d.Model.Costs {
		for j, cost := range costs {
			if _, changes := d.plan.at(i, j); !changes && !math.IsNaN(cost) {
				n++
			}
		}
	}
	if n > 0 {
		d.warn("Solver's changing cells leave out %d of the pairs that have a cost. All pairs were considered here; put x in a cost to rule it out.", n)
	}
}

func whole(values []float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) || math.Abs(v) > math.MaxInt32 })
}
