package layout

import (
	"context"
	"slices"
	"strings"

	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Meanings returns the keys that Options.Words accepts.
func Meanings() []string { return vocab.Extensible() }

// Find returns the problems in a workbook. The only error is ctx's.
func Find(ctx context.Context, b *grid.Book, o Options) (Findings, error) {
	w := &book{Book: solver.NewBook(b), options: o, words: vocab.New(o.Words), bySheet: map[*grid.Sheet]*sheet{}}
	for _, s := range b.Sheets {
		if err := w.survey(ctx, s); err != nil {
			return Findings{}, err
		}
	}
	if err := w.sift(ctx); err != nil {
		return Findings{}, err
	}
	for _, d := range w.drafts {
		if err := ctx.Err(); err != nil {
			return Findings{}, err
		}
		d.read()
	}
	w.dropFilledPlans()
	var found Findings
	for _, d := range w.drafts {
		if err := ctx.Err(); err != nil {
			return Findings{}, err
		}
		d.reportLeftovers()
		d.Reading = Sure
		for _, text := range d.Warnings {
			d.Reading, d.Diagnostics = Check, append(d.Diagnostics, diagnostic.Reading.At(d.Sheet, d.Area.First, text))
		}
		found.Problems = append(found.Problems, d.Problem)
	}
	for _, s := range w.sheets {
		if len(s.drafts) == 0 {
			found.Skipped = append(found.Skipped, Skipped{s.Name, s.reasonToSkip()})
		}
	}
	return found, ctx.Err()
}

// book is a workbook being read.
type book struct {
	solver.Book
	options Options
	words   *vocab.Vocabulary
	sheets  []*sheet
	bySheet map[*grid.Sheet]*sheet
	drafts  []*draft // of all sheets, once sifted
	spare   []*sheet // those with tables or lists but no problem, once sifted

	withStrips []*sheet // hidden ones too
	unsolved   []*sheet // all that are visible and have no problem
}

// sheet is a sheet being read.
type sheet struct {
	*table.Page
	book *book

	settings []setting
	lists    []*ruleList
	tables   []*table.Table
	stored   *solver.Model // until it is matched with a problem
	drafts   []*draft

	// parts are the tables that belong to a problem, such as its plan.
	parts  map[*table.Table]*draft
	strips []*strip // of the tables that are not a problem's costs or parts

	owners map[grid.Ref]*draft // of the texts that have been asked about

	skip string // why it holds no problem, if a reason has been met
}

// survey finds what is on a sheet, and drafts a problem for each table that may be one.
func (w *book) survey(ctx context.Context, g *grid.Sheet) error {
	s := &sheet{book: w, skip: reasonToIgnore(g), parts: map[*table.Table]*draft{}, owners: map[grid.Ref]*draft{}}
	w.sheets, w.bySheet[g] = append(w.sheets, s), s
	if s.skip != "" && s.skip != hiddenSheet {
		s.Page = &table.Page{Sheet: &grid.Sheet{Name: g.Name}, Words: w.words}
		delete(w.bySheet, g)
		return ctx.Err()
	}
	s.Page = table.NewPage(g, w.words)
	s.findSettings()
	s.findRuleLists()
	var err error
	s.tables, err = table.Find(ctx, s.Page)
	if !g.Hidden {
		s.stored = w.Stored(g)
	}
	return err
}

// A hidden sheet is still surveyed, so that amounts on it can be pointed out.
const hiddenSheet = "hidden; unhide it to have it solved"

func reasonToIgnore(g *grid.Sheet) string {
	switch {
	case g.Result:
		return "a result sheet of allot's"
	case g.Chart:
		return "a chart"
	case g.Hidden:
		return hiddenSheet
	case len(g.Rows) == 0:
		return "empty"
	case len(g.Rows[0].Cells) > 0 && strings.HasPrefix(g.Text(g.Rows[0].Cells[0]), "Microsoft Excel ") && len(g.Rows) > 2 &&
		strings.Contains(g.Text(g.At(grid.Ref{Row: 1})), "["): // "Worksheet: [Book1]Sheet1", in any language
		return "a report of Excel's Solver"
	}
	return ""
}

func (s *sheet) reasonToSkip() string {
	switch {
	case s.skip != "":
		return s.skip
	case slices.ContainsFunc(s.tables, func(t *table.Table) bool { return t.Body().Rows() > 1 && t.Body().Cols() > 1 }):
		return "no table of costs; if there is one, add a line such as " + table.SettlingLine("Costs", "B4:F9")
	}
	return "no table of numbers"
}

// page returns the classed cells of any sheet, even one that is not searched
// for problems.
func (w *book) page(g *grid.Sheet) *table.Page {
	if w.bySheet[g] == nil {
		w.bySheet[g] = &sheet{book: w, Page: table.NewPage(g, w.words)}
	}
	return w.bySheet[g].Page
}

// explain records that a cell has been used, and with it the cell that it copies.
func (w *book) explain(at Source) {
	w.page(at.Sheet).Explain(cellArea(at.Ref))
	if at.Sheet.At(at.Ref).HasFormula {
		if from := w.Ranges(at.Sheet, at.Sheet.Formula(at.Ref)); len(from) == 1 && from[0].Size() == 1 {
			w.page(from[0].Sheet).Explain(from[0].Area)
		}
	}
}

// tableAt returns the table that an area overlaps most, or nil.
func (s *sheet) tableAt(a grid.Area) *table.Table {
	var best *table.Table
	most := 0
	for _, t := range s.tables {
		b := t.Body()
		rows := min(a.Last.Row, b.Last.Row) - max(a.First.Row, b.First.Row) + 1
		cols := min(a.Last.Col, b.Last.Col) - max(a.First.Col, b.First.Col) + 1
		if rows > 0 && rows*cols > most {
			best, most = t, rows*cols
		}
	}
	return best
}

// owner returns the problem that an area is nearest to, or nil if there is none.
// What stands midway belongs to the later one, as its title.
func (s *sheet) owner(a grid.Area) *draft {
	var nearest *draft
	least := 0
	for _, d := range s.drafts {
		for _, e := range d.extents {
			if distance := table.Distance(a, e); nearest == nil || distance <= least {
				nearest, least = d, distance
			}
		}
	}
	return nearest
}

// paragraph returns a text with the lines of text directly above and below it.
func (s *sheet) paragraph(ref grid.Ref) grid.Area {
	const longest = 12
	a := cellArea(ref)
	loose := func(row int) bool {
		at := grid.Ref{Row: row, Col: ref.Col}
		return s.Class(at) == table.Word && !slices.ContainsFunc(s.drafts, func(d *draft) bool { return d.covers(at) })
	}
	for a.Rows() < longest && loose(a.First.Row-1) {
		a.First.Row--
	}
	for a.Rows() < longest && loose(a.Last.Row+1) {
		a.Last.Row++
	}
	return a
}

// concerns reports whether a text or a setting is meant for a problem: it is
// nearest to it, or it stands above all the sheet's problems and so is shared.
func (d *draft) concerns(ref grid.Ref) (concerns, shared bool) {
	s := d.sheet
	if len(s.drafts) == 1 {
		return true, false
	}
	if s.owners[ref] == nil {
		s.owners[ref] = s.owner(s.paragraph(ref))
	}
	if s.owners[ref] == d {
		return true, false
	}
	first := s.drafts[0].extents[0]
	shared = ref.Row < first.First.Row && !slices.Contains(s.drafts[0].table.Captions, ref)
	return shared, shared
}

func cellArea(ref grid.Ref) grid.Area { return grid.Area{First: ref, Last: ref} }
