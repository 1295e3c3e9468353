package layout

import (
	"slices"

	"allot/sheets/internal/grid"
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
		d.sheet.parts[t.table], d.restrictions = d, append(d.restrictions, t)
		return true
	case leads && look.used > 0 && d.isWorking(t, look):
	case d.plan != nil && t.refersTo(d.plan.sheet, d.plan.area): // what each pair of the plan comes to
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

// siftAcrossSheets drops the plans and the working that have a sheet to themselves.
func (s *sheet) siftAcrossSheets() {
	for _, other := range s.drafts {
		says := other.says()
		if name := s.Words.Read(s.Name); !says.Has(vocab.Measure) {
			says.Meaning |= name.Meaning
		}
		signed := len(other.table.With(rows, table.Signs))+len(other.table.With(cols, table.Signs)) > 0
		declared := says.Has(vocab.Plan|vocab.Step) && !says.Has(vocab.Measure) || signed
		if other.pin == unpinned && (declared || !says.Has(vocab.Measure) && other.couldBePlan()) {
			s.book.findHome(other, says, declared)
		}
	}
	s.dropPartsOfOthers()
}

// mostPairsByHand is the size above which a plan was not made by hand.
const mostPairsByHand = 10_000

func (d *draft) couldBePlan() bool {
	height, width := d.costs.size()
	return height*width <= mostPairsByHand && d.asTwin().look().sparse()
}

// dropPartsOfOthers is dropParts for a sheet that may be left with no problem.
func (s *sheet) dropPartsOfOthers() {
	if s.dropParts(); len(s.drafts) == 0 && len(s.parts) > 0 && s.skip == "" {
		s.skip = planElsewhere
	}
}

// findHome makes a table a part of the problem on another sheet that it belongs
// to. Unless it is declared a plan or working, it must meet that problem's amounts.
func (w *book) findHome(other *draft, says vocab.Phrase, declared bool) {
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
			case !declared && !d.meets(l):
				continue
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
