package layout

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// twin is a table with a cell for each of a problem's pairs: its plan, a step
// of working, a copy, or another problem on the same names.
type twin struct {
	*draft
	turned bool     // its rows are the problem's columns
	order  [2][]int // for each of the problem's lines, the twin's
	named  bool     // matched by names and not just by shape
}

func (t twin) at(i, j int) (grid.Ref, bool) {
	i, j = t.order[rows][i], t.order[cols][j]
	if t.turned {
		i, j = j, i
	}
	return t.costs.at(i, j)
}

func (t twin) value(i, j int) (float64, bool) {
	if ref, ok := t.at(i, j); ok {
		return t.sheet.Value(ref)
	}
	return 0, false
}

func (d *draft) value(i, j int) (float64, bool) {
	if ref, ok := d.costs.at(i, j); ok {
		return d.sheet.Value(ref)
	}
	return 0, false
}

// twinOf matches another table with d's costs. It may have a dummy line more
// on each side.
func (d *draft) twinOf(other *draft) (twin, bool) {
	if d == other || d.costs == nil || other.costs == nil {
		return twin{}, false
	}
	fits := func(a, b table.Axis) bool {
		extra := len(other.costs.lines[b]) - len(d.costs.lines[a])
		return extra == 0 || extra == 1
	}
	for _, turned := range []bool{false, true} {
		down, along := rows, cols
		if turned {
			down, along = cols, rows
		}
		if !fits(rows, down) || !fits(cols, along) {
			continue
		}
		t := twin{other, turned, [2][]int{other.costs.orderOf(down, d.costs.lines[rows]), other.costs.orderOf(along, d.costs.lines[cols])}, true}
		if t.order[rows] != nil && t.order[cols] != nil {
			return t, true
		}
	}
	if !fits(rows, rows) || !fits(cols, cols) || other.costs.list != nil {
		return twin{}, false
	}
	height, width := d.costs.size()
	return twin{draft: other, order: [2][]int{upTo(height), upTo(width)}}, true
}

// orderOf returns where some names stand on an axis, or nil unless all do.
func (m *matrix) orderOf(a table.Axis, lines []table.Line) []int {
	var order []int
	for _, l := range lines {
		k := m.find(a, l.Label)
		if k < 0 {
			return nil
		}
		order = append(order, k)
	}
	return order
}

func upTo(n int) []int {
	order := make([]int, n)
	for k := range order {
		order[k] = k
	}
	return order
}

// sameShape reports whether the twin has no dummy line.
func (t twin) sameShape() bool {
	height, width := t.costs.size()
	return height*width == len(t.order[rows])*len(t.order[cols])
}

// strangers reports whether the twin has names, and they are not the problem's.
func (t twin) strangers() bool {
	_, labelled := t.table.Corner()
	return labelled && !t.named
}

// siftTwins drops the tables that are a part of another problem on the sheet.
func (s *sheet) siftTwins() {
	const reach = 40 // tables either side, which bounds the time
	all := slices.Clone(s.drafts)
	for k, other := range all {
		if other.pin != unpinned {
			continue
		}
		// The nearest before it comes first, since a plan follows its costs.
		before := slices.Clone(all[max(0, k-reach):k])
		slices.Reverse(before)
		for n, d := range append(before, all[k+1:min(len(all), k+1+reach)]...) {
			if s.parts[d.table] != nil || d.weight == slight && other.weight > slight && d.costs.list != nil {
				continue
			}
			if t, ok := d.twinOf(other); ok && d.absorb(t, n < len(before) || d.pin != unpinned) {
				break
			}
		}
	}
	s.dropParts()
	s.siftModelPlans()
}

func (s *sheet) dropParts() {
	s.drafts = slices.DeleteFunc(s.drafts, func(d *draft) bool { return s.parts[d.table] != nil })
}

// absorb makes a twin on the same sheet a part of d if it is one. Of two
// tables that could each be a copy of the other, the one that leads is kept.
func (d *draft) absorb(t twin, leads bool) bool {
	look := t.look()
	switch {
	case d.holdsPlan(t):
		d.takePlan(t)
	case t.restricts(look):
		d.sheet.parts[t.table] = d
		d.warn("The table in %s has the same rows and columns as the costs, and was not used. If it rules pairs out or limits routes, list those under Forbidden pairs or Route limits.", t.costs)
		return true
	case leads && look.used > 0 && d.isWorking(t, look):
	case t.isPlan(d, look):
		d.takePlan(t)
	case d.feedsOn(t) && !t.isWorking(twin{draft: d, order: t.order}, d.asTwin().look()):
		if d.pin == unpinned && caption(d.table, vocab.Measure).Words == 0 {
			d.warn("The costs are worked out from %s, which was not solved itself. If it should be, add the line %s.", t.costs, table.SettlingLine("Costs", t.costs.String()))
		}
	case d.pin == byPlanner && t.named:
		d.note("The table in %s has the same names, and was not solved.", t.costs)
	default:
		return false
	}
	d.takePart(t)
	return true
}

func (d *draft) asTwin() twin {
	height, width := d.costs.size()
	return twin{draft: d, order: [2][]int{upTo(height), upTo(width)}}
}

func (d *draft) takePart(t twin) {
	t.sheet.parts[t.table] = d
	d.twins = append(d.twins, t)
	if t.sheet == d.sheet {
		d.extents = append(d.extents, t.table.Extent())
	}
	// The parts of a part pass on with it.
	for part, of := range t.sheet.parts {
		if of == t.draft {
			t.sheet.parts[part] = d
		}
	}
}

// look sums up the numbers in a twin.
type look struct {
	cells, used, zeros, marks int // used: neither zero, empty nor a mark
	binary, negative          bool
	sums                      [2][]float64
}

func (t twin) look() look {
	l := look{binary: true, sums: [2][]float64{make([]float64, len(t.order[rows])), make([]float64, len(t.order[cols]))}}
	for i := range t.order[rows] {
		for j := range t.order[cols] {
			l.cells++
			v, ok := t.value(i, j)
			switch {
			case !ok:
				if ref, ok := t.at(i, j); ok && t.sheet.Class(ref) != table.Empty {
					l.marks++
				}
			case negligible(v):
				l.zeros++
			default:
				l.used++
				l.binary, l.negative = l.binary && negligible(v-1), l.negative || v < 0
				l.sums[rows][i] += v
				l.sums[cols][j] += v
			}
		}
	}
	return l
}

// sparse reports whether no more cells are used than a best plan needs.
func (l look) sparse() bool {
	return !l.negative && l.used < l.cells && l.used < len(l.sums[rows])+len(l.sums[cols])
}

// negligible allows for the rounding in Solver's answers.
func negligible(v float64) bool { return math.Abs(v) < 1e-5 }

// says returns what a table's nearest telling caption, or else its sheet's name, says.
func (d *draft) says() vocab.Phrase {
	const telling = vocab.Measure | vocab.Plan | vocab.Step | vocab.Minimise | vocab.Maximise
	if says := caption(d.table, telling); says.Words > 0 {
		return says
	}
	if len(d.sheet.drafts) > 1 {
		return vocab.Phrase{}
	}
	return d.sheet.Words.Read(d.Sheet.Name)
}

// summed reports whether a table's lines are added up beside it, as a plan's are.
func summed(t *table.Table) bool {
	has := func(a table.Axis) bool { return len(t.With(a, table.Total))+len(t.With(a, table.Signs)) > 0 }
	return has(rows) || has(cols)
}

// restricts reports whether a twin says which pairs are allowed, or how much each may carry.
func (t twin) restricts(l look) bool {
	says := caption(t.table, vocab.Measure|vocab.Plan|vocab.Capacity|vocab.Load|vocab.Max|vocab.Quantity)
	if says.Has(vocab.Measure|vocab.Plan) || !t.named || len(t.table.With(rows, table.Signs))+len(t.table.With(cols, table.Signs)) > 0 {
		return false
	}
	if says.Has(vocab.Capacity|vocab.Load|vocab.Max) || says.Has(vocab.Quantity) && !l.sparse() && !summed(t.table) {
		return true
	}
	return l.binary && l.used > 0 && slices.Max(l.sums[rows]) > 1 && slices.Max(l.sums[cols]) > 1 && !summed(t.table)
}

// isPlan reports whether a twin on d's sheet holds amounts rather than costs.
func (t twin) isPlan(d *draft, l look) bool {
	says := t.says()
	if l.negative || l.used == l.cells && (l.cells > 4 || !says.Has(vocab.Plan)) {
		return false
	}
	if d.pin == unpinned && !says.Has(vocab.Plan) {
		// Of two tables that could each be the other's plan, the emptier one is.
		if costs := d.asTwin().look(); l.used >= costs.used && (costs.binary || !l.binary) {
			return false
		}
	}
	switch {
	case l.used == 0:
		return l.marks == 0
	case d.meets(l) || t.meets(l):
		return true
	case says.Has(vocab.Measure) && !says.Has(vocab.Plan):
		return summed(t.table) && l.sparse() && l.marks == 0 && !t.strangers()
	case says.Has(vocab.Plan) && !says.Has(vocab.Measure) || summed(t.table) && l.marks == 0:
		return l.sparse() || 4*l.used <= 3*l.cells
	case l.binary:
		return !t.strangers() || l.sparse()
	}
	return l.sparse() && !t.strangers() && l.cells > 4 && l.marks == 0 && (l.zeros > 0 || t.named || says.Has(vocab.Plan))
}

// meets reports whether the sums of a plan are the amounts along one side of d's table.
func (d *draft) meets(l look) bool {
	for _, a := range table.Axes {
		for _, margin := range d.table.With(a.Other(), table.Amount) {
			lines := d.costs.lines[a]
			met := d.costs.list == nil && len(lines) == len(l.sums[a]) && len(lines) > 1
			for k := 0; met && k < len(lines); k++ {
				v, _ := d.sheet.Value(a.Ref(lines[k].At, margin.At))
				met = math.Abs(v-l.sums[a][k]) < 1e-3
			}
			if met {
				return true
			}
		}
	}
	return false
}

// isWorking reports whether a twin is d's costs copied, or reduced on the way to a solution.
func (d *draft) isWorking(t twin, l look) bool {
	says := t.says()
	reduced := l.zeros > 0 || l.negative
	switch {
	case t.strangers() && !says.Has(vocab.Step) && d.pin == unpinned:
		return false
	case d.differsByLines(t, 0):
		return !says.Has(vocab.Minimise|vocab.Maximise) && !d.otherAmounts(t) && (!says.Has(vocab.Measure) || says.Measure == d.says().Measure || d.pin != unpinned)
	case says.Has(vocab.Step) && reduced && (!says.Has(vocab.Measure) || says.Has(vocab.Plan) || l.zeros >= len(l.sums[rows])):
		return true
	}
	return reduced && (l.cells > 4 || t.refersTo(d)) && min(len(l.sums[rows]), len(l.sums[cols])) > 1 && (d.differsByLines(t, 1) || d.differsByLines(t, -1))
}

// differsByLines reports whether the twin is sign × d's costs, plus a number
// for each row and one for each column. With sign 0 it must be a plain copy.
func (d *draft) differsByLines(t twin, sign float64) bool {
	gap := func(i, j int) (float64, bool) {
		v, okV := t.value(i, j)
		c, okC := d.value(i, j)
		if sign == 0 && okV != okC {
			return 1, true
		}
		return v - math.Copysign(1, sign)*c, okV && okC
	}
	compared := 0
	for i := range t.order[rows] {
		for j := range t.order[cols] {
			g, ok := gap(i, j)
			if sign != 0 {
				top, okTop := gap(0, j)
				left, okLeft := gap(i, 0)
				corner, okCorner := gap(0, 0)
				g, ok = g-top-left+corner, ok && okTop && okLeft && okCorner && i > 0 && j > 0
			}
			if ok && !negligible(g) {
				return false
			} else if ok {
				compared++
			}
		}
	}
	return compared > 0
}

// otherAmounts reports whether a copy of the costs comes with different supplies or demands.
func (d *draft) otherAmounts(t twin) bool {
	if t.turned || d.costs.list != nil {
		return false
	}
	for _, a := range table.Axes {
		ours, theirs := d.table.With(a.Other(), table.Amount), t.table.With(a.Other(), table.Amount)
		if len(ours) == 0 || len(theirs) == 0 {
			continue
		}
		for k, l := range d.costs.lines[a] {
			v, _ := d.sheet.Value(a.Ref(l.At, ours[0].At))
			w, _ := t.sheet.Value(a.Ref(t.costs.lines[a][t.order[a][k]].At, theirs[0].At))
			if v != w {
				return true
			}
		}
	}
	return false
}

// refersTo reports whether d's first cost is a formula on another's costs.
func (d *draft) refersTo(other *draft) bool {
	ref := d.costs.area().First
	return d.Sheet.At(ref).HasFormula && slices.ContainsFunc(d.sheet.book.Mentions(solver.Cell{Sheet: d.Sheet, Ref: ref}), func(r solver.Range) bool {
		return r.Sheet == other.Sheet && table.Overlaps(r.Area, other.costs.area())
	})
}

// feedsOn reports whether d's costs are worked out from a twin, as from distances.
func (d *draft) feedsOn(t twin) bool {
	if !t.sameShape() || t.turned || !d.refersTo(t.draft) {
		return false
	}
	l := d.asTwin().look()
	return d.pin != unpinned || !l.sparse() && l.used > 0 // costs × a plan is no table of costs
}

// siftAcrossSheets drops the plans and the working that have a sheet to themselves.
func (s *sheet) siftAcrossSheets() {
	for _, other := range s.drafts {
		says := other.says()
		if name := s.Words.Read(s.Name); !says.Has(vocab.Measure) {
			says.Meaning |= name.Meaning
		}
		signed := len(other.table.With(rows, table.Signs))+len(other.table.With(cols, table.Signs)) > 0
		if other.pin == unpinned && (says.Has(vocab.Plan|vocab.Step) && !says.Has(vocab.Measure) || signed) {
			s.book.findHome(other, says)
		}
	}
	if s.dropParts(); len(s.drafts) == 0 && len(s.parts) > 0 && s.skip == "" {
		s.skip = planElsewhere
	}
}

func (w *book) findHome(other *draft, says vocab.Phrase) {
	for _, s := range w.sheets {
		for _, d := range s.drafts {
			if s == other.sheet || s.parts[d.table] != nil {
				continue
			}
			t, ok := d.twinOf(other)
			if !ok || t.strangers() {
				continue
			}
			l := t.look()
			switch {
			case l.sparse() && l.used < d.asTwin().look().used:
				if !says.Has(vocab.Step) {
					d.takePlan(t)
				}
			case !says.Has(vocab.Step) || l.zeros == 0:
				continue
			}
			d.takePart(t)
			return
		}
	}
}
