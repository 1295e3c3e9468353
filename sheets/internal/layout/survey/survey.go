// Package survey gathers what is on each sheet of a workbook, for the
// recognisers to judge: its directives, its tables and its Solver model.
package survey

import (
	"context"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Book is a surveyed workbook. It does not change once made.
type Book struct {
	Formulas solver.Book
	Sheets   []*Sheet // in tab order
	// HasFields is set if any sheet has FieldHeadings, or is named as one.
	HasFields bool

	bySheet  map[*grid.Sheet]*Sheet
	strips   byName[*table.Strip]
	grids    byName[*table.Table]
	facts    byName[*table.Table]
	headings byName[grid.Place]
}

// Sheet is a surveyed sheet.
type Sheet struct {
	*region.Page
	directive.Directives

	// Skipped is why the sheet is not searched for problems, or "". Such a sheet has
	// no tables unless it is only hidden, since a hidden sheet may hold amounts.
	Skipped string
	Tables  []*table.Table
	Strips  []*table.Strip
	Model   *solver.Model // as Solver stored it, or nil

	// Headings are the texts that may head a column of a list.
	Headings []Heading
	// FieldHeadings are the texts that may head a part of a yes-or-no rule.
	FieldHeadings []grid.Ref

	index      region.Index[*table.Table] // by their bodies
	directives region.Index[bool]
}

// Heading is a text with nothing over it and something under it, if only after an empty cell.
type Heading struct {
	grid.Ref
	About vocab.Topic
}

// IsDirective reports whether a cell belongs to a setting or to a list of rules.
func (s *Sheet) IsDirective(ref grid.Ref) bool {
	return len(s.Reserved) > 0 && len(s.directives.Overlapping(ref.Area())) > 0
}

func (s *Sheet) findHeadings() {
	for _, area := range s.Reserved {
		s.directives.Add(area, true)
	}
	for _, ref := range s.TextCells {
		if s.Class(ref.Step(-1, 0)) == region.Empty && (s.Class(ref.Step(1, 0)) != region.Empty || s.Class(ref.Step(2, 0)) != region.Empty) && !s.IsDirective(ref) {
			s.Headings = append(s.Headings, Heading{ref, vocab.About(s.Label(ref))})
		}
	}
}

func (s *Sheet) findFieldHeadings() {
	heads := map[string]bool{}
	for _, ref := range s.TextCells {
		text := s.Text(s.At(ref))
		is, known := heads[text]
		if !known && vocab.MayHeadField(text) {
			is = vocab.FieldOf(text).Kind != vocab.NoField
			heads[text] = is
		}
		if is && !s.IsDirective(ref) {
			s.FieldHeadings = append(s.FieldHeadings, ref)
		}
	}
}

// Of surveys a workbook. The only error is ctx's.
func Of(ctx context.Context, g *grid.Book, words *vocab.Vocabulary) (*Book, error) {
	b := &Book{
		Formulas: solver.NewBook(g), bySheet: map[*grid.Sheet]*Sheet{},
		strips: byName[*table.Strip]{}, grids: byName[*table.Table]{}, facts: byName[*table.Table]{}, headings: byName[grid.Place]{},
	}
	for _, sheet := range g.Sheets {
		reason, mayHoldAmounts := reasonToSkip(sheet)
		s := &Sheet{Page: region.NewPage(sheet, words), Skipped: reason}
		b.Sheets, b.bySheet[sheet] = append(b.Sheets, s), s
		if mayHoldAmounts {
			if err := b.survey(ctx, s); err != nil {
				return nil, err
			}
		}
	}
	return b, ctx.Err()
}

// Sheet returns the survey of a sheet.
func (b *Book) Sheet(s *grid.Sheet) *Sheet { return b.bySheet[s] }

// Open returns the sheets that are searched for problems.
func (b *Book) Open() []*Sheet {
	return slices.DeleteFunc(slices.Clone(b.Sheets), func(s *Sheet) bool { return s.Skipped != "" })
}

func (b *Book) survey(ctx context.Context, s *Sheet) (err error) {
	s.Directives = directive.Find(s.Page, b.Formulas)
	if line, refused := s.solveNoLine(); refused {
		s.Skipped, s.Directives = catalogue.SkippedByLine.With(line), directive.Directives{}
		return nil
	}
	var regions []*region.Region
	if s.Page, regions, err = region.Find(ctx, s.Page, s.Reserved); err != nil {
		return err
	}
	stated := b.statedAmounts(s)
	for _, r := range regions {
		if err := ctx.Err(); err != nil {
			return err
		}
		t := table.Of(r, b.Formulas, stated.Overlapping(r.Body()))
		s.Tables = append(s.Tables, t)
		s.index.Add(t.Body(), t)
		if !t.HasAmountsOnBoth() {
			s.Strips = append(s.Strips, t.Strips()...)
		}
	}
	if s.Skipped == "" {
		s.Model = b.Formulas.Stored(s.Sheet)
		s.findHeadings()
		s.findFieldHeadings()
		b.HasFields = b.HasFields || len(s.FieldHeadings) > 0 || vocab.FieldOf(s.Name).Kind != vocab.NoField
	}
	b.indexNames(s)
	return nil
}

// reasonToSkip returns why a sheet is not searched for problems, or "", and whether its
// tables are still wanted because another sheet's problem may use them.
func reasonToSkip(g *grid.Sheet) (reason string, mayHoldAmounts bool) {
	switch {
	case g.Result:
		return catalogue.SkippedResult.With(), false
	case g.Chart:
		return catalogue.SkippedChart.With(), false
	case g.Hidden:
		return catalogue.SkippedHidden.With(), true
	case len(g.Rows) == 0:
		return catalogue.SkippedEmpty.With(), false
	case isSolverReport(g):
		return catalogue.SkippedReport.With(), false
	}
	return "", true
}

// isSolverReport knows a report by its second line, "Worksheet: [Book1]Sheet1",
// which has its brackets in every language.
func isSolverReport(g *grid.Sheet) bool {
	starts := func(k int) string { return g.Text(g.Rows[k].Cells[0]) }
	return len(g.Rows) > 2 && len(g.Rows[0].Cells) > 0 && len(g.Rows[1].Cells) > 0 &&
		strings.HasPrefix(starts(0), "Microsoft Excel ") && strings.Contains(starts(1), "[")
}

// solveNoLine returns the cell of a line "Solve | no", unless another says yes.
func (s *Sheet) solveNoLine() (at grid.Ref, refused bool) {
	for _, set := range s.Settings {
		var typed directive.Typed
		if set.Label != vocab.SolveLabel || !set.Apply(&typed, s.Words) {
			continue
		}
		if *typed.Solve {
			return at, false
		}
		at, refused = set.At, true
	}
	return at, refused
}

// statedAmounts indexes the areas of a sheet that a line or a name says hold amounts.
func (b *Book) statedAmounts(s *Sheet) *region.Index[grid.Area] {
	return s.IndexOf(slices.Concat(
		b.Named(s, vocab.SuppliesLabel), b.Named(s, vocab.DemandsLabel), b.typed(s, vocab.SuppliesLabel), b.typed(s, vocab.DemandsLabel)))
}

// IndexOf indexes those of some ranges that are on the sheet.
func (s *Sheet) IndexOf(ranges []grid.Range) *region.Index[grid.Area] {
	var areas region.Index[grid.Area]
	for _, r := range ranges {
		if r.Sheet == s.Sheet {
			areas.Add(r.Area, r.Area)
		}
	}
	return &areas
}

// Named returns the cells of a defined name, unless it names just one.
func (b *Book) Named(s *Sheet, name vocab.Label) []grid.Range {
	text, _ := b.Formulas.Name(s.Sheet, string(name))
	ranges := b.Formulas.Ranges(s.Sheet, text)
	if len(ranges) == 1 && ranges[0].Size() == 1 {
		return nil
	}
	return ranges
}

// Ignored returns the ranges that a sheet's lines say do not matter.
func (b *Book) Ignored(s *Sheet) []grid.Range { return b.typed(s, vocab.IgnoreLabel) }

// typed returns the ranges that a sheet's lines with a label give.
func (b *Book) typed(s *Sheet, label vocab.Label) (ranges []grid.Range) {
	for _, set := range s.Settings {
		if set.Label == label {
			ranges = append(ranges, b.Formulas.Ranges(s.Sheet, set.Value)...)
		}
	}
	return ranges
}

// TablesIn returns the tables whose bodies overlap an area.
func (s *Sheet) TablesIn(a grid.Area) []*table.Table { return s.index.Overlapping(a) }

// TableAt returns the table that an area overlaps most, or nil.
func (s *Sheet) TableAt(a grid.Area) *table.Table {
	var best *table.Table
	most := 0
	for _, t := range s.TablesIn(a) {
		b := t.Body()
		rows := min(a.Last.Row, b.Last.Row) - max(a.First.Row, b.First.Row) + 1
		cols := min(a.Last.Col, b.Last.Col) - max(a.First.Col, b.First.Col) + 1
		if rows*cols > most {
			best, most = t, rows*cols
		}
	}
	return best
}

// Titles returns the first few texts of the sheet that stand above all its tables.
func (s *Sheet) Titles() []grid.Ref {
	const most = 12
	titles := s.TextCells[:min(most, len(s.TextCells))]
	for len(titles) > 0 && len(s.Tables) > 0 && titles[len(titles)-1].Row >= s.Tables[0].Extent().First.Row {
		titles = titles[:len(titles)-1]
	}
	return titles
}
