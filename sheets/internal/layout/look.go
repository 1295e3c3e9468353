package layout

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// look sums up the numbers in a twin.
type look struct {
	cells, used, zeros, marks int // used: neither zero, empty nor a mark
	binary, negative          bool
	varied                    bool // the used cells are not all the same
	sums                      [2][]float64
}

func (t twin) look() look {
	l := look{binary: true, sums: [2][]float64{make([]float64, len(t.order[rows])), make([]float64, len(t.order[cols]))}}
	last := 0.0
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
				l.varied, last = l.varied || l.used > 0 && v != last, v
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
	if !l.varied && l.used == l.cells && summed(t.table) && !t.strangers() && !says.Has(vocab.Measure) {
		return true // one number throughout, for Solver to start from
	}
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
		sameMeasure := !says.Has(vocab.Measure) || says.Measure == d.says().Measure || d.pin != unpinned
		return sameMeasure && !says.Has(vocab.Minimise|vocab.Maximise) && !d.otherAmounts(t)
	case says.Has(vocab.Step) && reduced && (!says.Has(vocab.Measure) || says.Has(vocab.Plan) || l.zeros >= len(l.sums[rows])):
		return true
	}
	// In a very small table the differences could line up by chance.
	telling := min(len(l.sums[rows]), len(l.sums[cols])) > 1 && (l.cells > 4 || t.refersTo(d.Sheet, d.costs.area()))
	return reduced && telling && (d.differsByLines(t, 1) || d.differsByLines(t, -1))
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

// refersTo reports whether d's first cost is a formula on some cells.
func (d *draft) refersTo(s *grid.Sheet, area grid.Area) bool {
	ref := d.costs.area().First
	return d.Sheet.At(ref).HasFormula && overlapsAny(d.sheet.book.Mentions(solver.Cell(d.here(ref))), s, area)
}

// feedsOn reports whether d's costs are worked out from a twin, as from distances.
func (d *draft) feedsOn(t twin) bool {
	if !t.sameShape() || t.turned || !d.refersTo(t.Sheet, t.costs.area()) {
		return false
	}
	l := d.asTwin().look()
	return d.pin != unpinned || !l.sparse() && l.used > 0 // costs × a plan is no table of costs
}
