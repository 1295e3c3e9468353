package layout

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Some tables borrow a problem's names without having its shape: a list of the
// chosen pairs, or facts about each row or column. Neither is a problem itself.

// others yields the drafts that another could borrow its names from.
func (w *book) others(than *draft) func(yield func(*draft) bool) {
	const most = 50 // which bounds the time
	return func(yield func(*draft) bool) {
		seen := 0
		for _, s := range w.sheets {
			for _, d := range s.drafts {
				if seen++; seen > most || d != than && d.costs != nil && d.weight > slight && s.parts[d.table] == nil && !yield(d) {
					return
				}
			}
		}
	}
}

// siftExtracts drops the lists that repeat some of a problem's pairs with their costs.
func (s *sheet) siftExtracts() {
	for _, list := range s.drafts {
		if list.pin != unpinned || list.costs.list == nil {
			continue
		}
		for d := range s.book.others(list) {
			if list.isExtractOf(d) {
				s.parts[list.table] = d
				s.Explain(list.table.Extent())
				for _, key := range list.costs.list.keys {
					s.Explain(list.costs.list.column(key))
				}
				break
			}
		}
	}
	s.dropPartsOfOthers()
}

func (d *draft) isExtractOf(whole *draft) bool {
	l := d.costs.list
	if height, width := whole.costs.size(); whole.costs.list != nil || len(l.entries) >= height+width {
		return false // more than a plan needs
	}
	return !slices.ContainsFunc(l.entries, func(e entry) bool {
		var at [2]int
		for _, a := range table.Axes {
			if at[a] = whole.costs.find(a, d.sheet.Label(grid.Ref{Row: e.row, Col: l.keys[a]})); at[a] < 0 {
				return true
			}
		}
		ours, _ := d.sheet.Value(grid.Ref{Row: e.row, Col: l.cost.At})
		theirs, ok := whole.value(at[rows], at[cols])
		return !ok || ours != theirs
	})
}

// siftFacts drops the tables that give a price or an amount, among other
// things, for each name on one side of a problem.
func (s *sheet) siftFacts() {
	var facts []*draft
	for _, other := range s.drafts {
		if other.weight == sure || other.costs.list != nil || !slices.ContainsFunc(other.costs.lines[cols], namesFact) {
			continue
		}
		for d := range s.book.others(other) {
			if d.isSubjectOf(other.table) && !slices.Contains(facts, d) {
				facts = append(facts, other)
				break
			}
		}
	}
	s.drafts = slices.DeleteFunc(s.drafts, func(d *draft) bool { return slices.Contains(facts, d) })
}

// namesFact reports whether a column is headed as a price, a cost or an amount is.
func namesFact(l table.Line) bool {
	department := l.Says.Has(vocab.Department) && (l.Says.Words == 1 || l.Says.Unknown > 0)
	return l.Says.Has(vocab.Stock|vocab.Attribute|vocab.Cost|vocab.Profit) && !l.Says.Has(vocab.Total) && !department
}

// isSubjectOf reports whether a table has a row for each name on one of d's
// sides, and columns of its own.
func (d *draft) isSubjectOf(t *table.Table) bool {
	data := t.With(rows, table.Data)
	shared := func(l table.Line) bool { return d.costs.find(rows, l.Label) >= 0 || d.costs.find(cols, l.Label) >= 0 }
	return len(data) > 1 && slices.ContainsFunc(table.Axes[:], func(a table.Axis) bool {
		return len(data) == len(d.costs.lines[a]) && d.costs.orderOf(a, data) != nil
	}) && !slices.ContainsFunc(t.With(cols, table.Data), shared)
}

// inFacts adds the unused facts about the problem's names on sheets of their own.
func (left *leftovers) inFacts() {
	for _, s := range left.d.sheet.book.unsolved {
		for _, t := range s.tables {
			if s.parts[t] != nil || !left.d.isSubjectOf(t) {
				continue
			}
			for _, l := range t.Lines[cols] {
				if area, n := s.Unexplained(table.AreaOf(t.With(rows, table.Data), []table.Line{l}), false); n > 1 && namesFact(l) {
					left.add(s.Sheet, area, l)
				}
			}
		}
	}
}

// checkFactsSolved warns an assignment of a table about its columns that was
// taken for a problem, since it may hold the demands or the onward routes.
func (d *draft) checkFactsSolved() {
	if d.amounts != [2]*amounts{} || counted(d.costs.lines[cols]) {
		return
	}
	for other := range d.sheet.book.others(d) {
		if other.weight < sure && other.costs.list == nil && d.isSubjectOf(other.table) && d.costs.orderOf(cols, other.costs.lines[rows]) != nil {
			d.warn("The table in %s has a row for each column here, and was solved as a separate problem. If it holds demands, head that column Demand.", d.place(other.Sheet, other.Area))
			return
		}
	}
}
