package layout

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// strip is a line of any table that may hold a number for each row, or each
// column, of some problem: its supplies, demands or workloads.
type strip struct {
	sheet *sheet
	table *table.Table
	axis  table.Axis
	index int // among the table's lines
	table.Line
	says vocab.Meaning // of its label or, failing that, of its table's title
}

func stripAt(s *sheet, t *table.Table, a table.Axis, k int) *strip {
	l := t.Lines[a][k]
	return &strip{s, t, a, k, l, l.Says.Meaning}
}

// margins returns the lines at the edges of a table that may be amounts or workloads.
func margins(s *sheet, t *table.Table) []*strip {
	var strips []*strip
	for _, a := range table.Axes {
		for k, l := range t.Lines[a] {
			if l.Role == table.Amount || l.Role == table.Unsure || l.Role == table.AtMost || l.Role == table.AtLeast {
				strips = append(strips, stripAt(s, t, a, k))
			}
		}
	}
	return strips
}

// gatherStrips collects the strips of the tables that belong to no problem.
func (s *sheet) gatherStrips() {
	for _, t := range s.tables {
		if s.parts[t] != nil || s.isProblem(t) {
			continue
		}
		if _, n := s.Unexplained(t.Body(), true); n == 0 {
			continue
		}
		title := caption(t, vocab.Stock).Meaning
		if name := s.Words.Read(s.Name); title == 0 && name.Has(vocab.Stock) {
			title = name.Meaning
		}
		for _, a := range table.Axes {
			s.gatherAlong(t, a, title)
		}
	}
}

func (s *sheet) gatherAlong(t *table.Table, a table.Axis, title vocab.Meaning) {
	alone := len(t.Lines[a]) == 1 || len(t.With(a, table.Data)) == 1 && len(t.With(a, table.Amount)) == 0
	for k, l := range t.Lines[a] {
		otherThing := l.Role != table.Amount && l.Says.Has(vocab.Measure|vocab.Plan) && !l.Says.Has(vocab.Stock)
		if otherThing || l.Role == table.Total || l.Role == table.Signs || l.Role == table.Ignored {
			continue
		}
		single := alone && (l.Role == table.Data || len(t.Lines[a]) == 1) && len(t.Lines[a.Other()]) >= len(t.Lines[a])
		headed := l.Says.Has(vocab.Amount) && (len(t.Lines[a]) == 1 || !counted(t.Lines[a]))
		if !single && !headed && l.Role != table.Amount && l.Role != table.AtMost && l.Role != table.AtLeast {
			continue
		}
		st := stripAt(s, t, a, k)
		if st.says&vocab.Stock == 0 {
			st.says |= title & vocab.Stock
		}
		s.strips = append(s.strips, st)
	}
}

func (st *strip) isLoad() bool { return st.Role == table.AtMost || st.Role == table.AtLeast }

// firm reports whether the strip surely holds supplies or demands.
func (st *strip) firm() bool { return st.Role == table.Amount || st.says&vocab.Stock != 0 }

func (st *strip) area() grid.Area {
	across := st.table.Lines[st.axis.Other()]
	return table.Enclose(cellArea(st.axis.Ref(st.At, across[0].At)), st.axis.Ref(st.At, across[len(across)-1].At))
}

// item is a cell of a strip, with the name beside it.
type item struct {
	name string
	ref  grid.Ref
}

// items returns the strip's cells with content, without totals.
func (st *strip) items() []item {
	var items []item
	for _, l := range st.table.Lines[st.axis.Other()] {
		ref := st.axis.Ref(st.At, l.At)
		total := l.Role == table.Total || l.Role == table.Signs || l.Says.Is(vocab.Total) || l.Role == table.Amount && st.Role == table.Amount
		// In a list for both sides, a dash stands where the other side's number is.
		class := st.sheet.Class(ref)
		dash := class == table.Mark && (l.Role != table.Data || len(st.table.Lines[st.axis]) > 1)
		if !total && !dash && class != table.Empty {
			items = append(items, item{l.Label, ref})
		}
	}
	return items
}

// mostAliased bounds the time spent on lists whose names are not the table's.
const mostAliased = 2000

// alias returns another name for an item: "Hull" for "Supply Hull", or the
// label further out where the nearer one says only "supply".
func (st *strip) alias(it item) string {
	words := strings.Fields(it.name)
	name := strings.Join(slices.DeleteFunc(words, func(w string) bool { return st.sheet.Words.Read(w).Is(vocab.Amount) }), " ")
	if head := st.table.Head[st.axis.Other()]; name == "" && head > 0 {
		return st.sheet.Label(st.axis.Ref(head-1, st.axis.Other().Of(it.ref)))
	}
	return name
}
