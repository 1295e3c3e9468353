package scope

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// What is on another sheet concerns a problem only if it has the problem's names,
// or if that sheet is a supporting one, which holds only amounts, rules or settings.

// mostSupporting bounds how many such sheets, or lists on them, each problem looks at.
const mostSupporting = 32

// isSupporting reports whether a sheet holds settings, rules or amounts, and no other table.
func isSupporting(sheet *survey.Sheet) bool {
	holdsAmounts := func(t *table.Table) bool {
		return t.Body().Size() == 1 || slices.ContainsFunc(t.Strips(), func(st *table.Strip) bool { return st.Means&vocab.Stock != 0 }) &&
			min(len(t.With(grid.Rows, table.Data)), len(t.With(grid.Cols, table.Data))) < 2
	}
	return len(sheet.Settings)+len(sheet.Lists)+len(sheet.Strips) > 0 && !slices.ContainsFunc(sheet.Tables, func(t *table.Table) bool { return !holdsAmounts(t) })
}

// SupportingSheets returns the first few sheets that hold only amounts, rules or settings.
func (s *Scope) SupportingSheets() []*survey.Sheet { return s.Workbook.supporting }

// ListSheets returns the sheets without a problem that are supporting sheets, or that have a list of
// the names of one side.
func (s *Scope) ListSheets() []*survey.Sheet {
	sheets := slices.Clone(s.SupportingSheets())
	for _, a := range grid.Axes {
		for _, t := range s.Book.GridsNaming(s.Costs.Lines[a]) {
			if sheet := s.Book.Sheet(t.Sheet); sheet.Skipped == "" && len(s.Workbook.On(t.Sheet)) == 0 && !slices.Contains(sheets, sheet) {
				sheets = append(sheets, sheet)
			}
		}
	}
	return sheets
}

// TextsElsewhere yields the first texts of the sheets that have only words, such as one of notes.
func (s *Scope) TextsElsewhere(yield func(grid.Place) bool) {
	const mostSheets, mostTexts = 16, 16 // which bound the time
	for _, sheet := range s.Book.Sheets[:min(len(s.Book.Sheets), mostSheets)] {
		if sheet.Skipped != "" || len(sheet.Tables) > 0 || len(s.Workbook.On(sheet.Sheet)) > 0 {
			continue
		}
		for _, ref := range sheet.TextCells[:min(len(sheet.TextCells), mostTexts)] {
			if !yield(sheet.Place(ref)) {
				return
			}
		}
	}
}

// attachLists gives each list on a sheet without problems to the problems whose
// pairs it names. One that names nobody's goes to those that have any of its names,
// where its mistake is reported.
func (w *Workbook) attachLists(b *survey.Book) {
	var lists []List
	for _, sheet := range b.Open() {
		for _, l := range sheet.Lists {
			if len(w.bySheet[sheet.Sheet]) == 0 && len(lists) < mostSupporting {
				lists = append(lists, List{l, sheet})
			}
		}
	}
	for _, l := range lists {
		targets := slices.DeleteFunc(slices.Clone(w.Scopes), func(s *Scope) bool { return !l.NamesPairOf(s) })
		if len(targets) == 0 {
			targets = slices.DeleteFunc(slices.Clone(w.Scopes), func(s *Scope) bool { return !l.resembles(s) })
		}
		for _, s := range targets {
			s.Lists = append(s.Lists, l)
		}
	}
}

// NamesPairOf reports whether any line of the list names a pair of a problem or, for
// couples, two lines of one side. In a network, any two places are a pair. Only a
// reading can tell whose groups a list names.
func (l List) NamesPairOf(s *Scope) bool {
	if l.OfGroups() {
		return true
	}
	for row := l.Area.First.Row; row < l.Area.Last.Row; row++ {
		first, second := l.Sheet.Label(l.Cell(row, 0)), l.Sheet.Label(l.Cell(row, 1))
		if s.Network != nil && min(s.Network.Places.Index(first), s.Network.Places.Index(second)) >= 0 {
			return true
		}
		has := func(row, col string) bool {
			return s.Costs.Find(grid.Rows, row) >= 0 && s.Costs.Find(grid.Cols, col) >= 0
		}
		couple := func(a grid.Axis) bool { return min(s.Costs.Find(a, first), s.Costs.Find(a, second)) >= 0 }
		if l.OfPairs() && (has(first, second) || has(second, first)) || l.OfCouples() && (couple(grid.Rows) || couple(grid.Cols)) {
			return true
		}
	}
	return false
}

// resembles reports whether the list starts with names like a problem's.
func (l List) resembles(s *Scope) bool {
	for row := l.Area.First.Row; row < min(l.Area.Last.Row, l.Area.First.Row+2); row++ {
		if s.Network != nil && max(s.Network.Places.Index(l.Sheet.Label(l.Cell(row, 0))), s.Network.Places.Index(l.Sheet.Label(l.Cell(row, 1)))) >= 0 {
			return true
		}
		for _, a := range grid.Axes {
			near := func(n int) bool {
				_, near := vocab.Nearest(l.Sheet.Label(l.Cell(row, n)), s.Costs.Labels(a))
				return near
			}
			if near(int(a)) || l.OfCouples() && near(int(a.Other())) {
				return true
			}
		}
	}
	return false
}

// NamedStrips returns the strips outside the problem's own tables that have some of
// the names of one side, apart from the lines of other problems and of their parts.
func (s *Scope) NamedStrips(a grid.Axis) []*table.Strip {
	return slices.DeleteFunc(s.Book.StripsNaming(s.Costs.Lines[a]), func(st *table.Strip) bool {
		return slices.Contains(s.Tables, st.Table) || s.Workbook.ProblemIn(st.Table) != nil || s.isTwin(st.Table) || s.ignoresAll(st.Range()) || s.InOwnList(st.Range())
	})
}

func (s *Scope) isTwin(t *table.Table) bool {
	of := s.Workbook.partOf[t]
	return of != nil && slices.ContainsFunc(of.Parts, func(p Part) bool { return p.Table == t && (p.Twin != nil || of == s) })
}

// NearStrips returns the strips of the tables that are nearest to the problem, and
// of those of its parts that have another shape.
func (s *Scope) NearStrips() (strips []*table.Strip) {
	for _, t := range s.Tables {
		strips = append(strips, t.Strips()...)
	}
	for _, part := range s.Parts {
		if part.Twin == nil && part.Kind != candidate.Working {
			strips = append(strips, part.Table.Strips()...)
		}
	}
	return slices.DeleteFunc(strips, func(st *table.Strip) bool { return s.ignoresAll(st.Range()) || s.InOwnList(st.Range()) })
}

// UnnamedStrips returns the supplies and demands on supporting sheets that have no names
// of their own, or only numbers for names, and belong to no problem by those.
func (s *Scope) UnnamedStrips() (strips []*table.Strip) {
	for _, sheet := range s.SupportingSheets() {
		for _, st := range sheet.Strips {
			across := st.Table.Lines[st.Axis.Other()]
			unnamed := across[0].Label == "" || table.Counted(across) || s.Costs.Lines[grid.Rows][0].Label == ""
			if st.Means&vocab.Stock != 0 && unnamed && !s.Workbook.named[st] && !s.ignoresAll(st.Range()) && !s.InOwnList(st.Range()) {
				strips = append(strips, st)
			}
		}
	}
	return strips
}

func (w *Workbook) noteNamedStrips() {
	for _, s := range w.Scopes {
		for _, a := range grid.Axes {
			for _, st := range s.NamedStrips(a) {
				w.named[st] = true
			}
		}
	}
}

// Ignores reports whether a line on the sheet says that any part of a range does not matter.
func (s *Scope) Ignores(r grid.Range) bool { return slices.ContainsFunc(s.Ignored, r.Meets) }

func (s *Scope) ignoresAll(r grid.Range) bool { return Within(s.Ignored, r) }

// Within reports whether a range lies wholly in one of some others.
func Within(ranges []grid.Range, r grid.Range) bool {
	return slices.ContainsFunc(ranges, func(outer grid.Range) bool { return outer.Sheet == r.Sheet && region.Encloses(outer.Area, r.Area) })
}
