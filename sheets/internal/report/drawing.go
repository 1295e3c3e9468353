package report

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// drawing is the set of sheets being added to one workbook.
type drawing struct {
	Options
	book    *canvas.Book
	manual  bool            // Excel recalculates the workbook only on request
	taken   map[string]bool // sheet names, folded
	repeats map[string]int  // how often each name has been wanted
}

func newDrawing(planners *grid.Book, o Options) *drawing {
	d := &drawing{
		Options: o, book: canvas.NewBook(), manual: planners.ManualCalculation,
		taken: map[string]bool{}, repeats: map[string]int{},
	}
	for _, s := range planners.Sheets {
		d.taken[canvas.Fold(s.Name)] = true
	}
	return d
}

// mustBePlain reports whether any of some pages, which may be nil, is among Options.Plain.
func (d *drawing) mustBePlain(pages ...*page) bool {
	return slices.ContainsFunc(pages, func(p *page) bool { return p != nil && slices.Contains(d.Plain, p.Name) })
}

// newPage adds a sheet named for its subject and role, such as "Crews result".
// The last width is also that of any further column.
func (d *drawing) newPage(subject, role string, widths ...float64) *page {
	sheet := &canvas.Sheet{
		Name:    d.freeName(subject, role),
		Tab:     navy,
		Widths:  slices.Clone(widths),
		Heights: map[int]float64{},
	}
	d.book.Sheets = append(d.book.Sheets, sheet)
	return &page{Sheet: sheet, book: d.book}
}

// newSidePage adds a sheet beside a problem's result, and gives it its title.
func (d *drawing) newSidePage(s *solution, sheet catalogue.SideSheet, widths ...float64) linkedPage {
	p := d.newPage(s.Sheet.Name, sheet.Tab, widths...)
	p.title(sheet.Title.With(s.title))
	return linkedPage{p, sheet.Link}
}

// newPlanPage adds a side sheet that shows the plan, and may be handed out alone.
func (d *drawing) newPlanPage(s *solution, sheet catalogue.SideSheet, widths ...float64) linkedPage {
	p := d.newSidePage(s, sheet, widths...)
	caveat := s.caveat()
	p.Tab, p.Header = caveat.tab, caveat.header.With(sheet.Title.With(s.title))
	p.say(caveat.style, caveat.text)
	return p
}

// maxNameLength is Excel's limit on a sheet's name, in UTF-16 units.
const maxNameLength = 31

func (d *drawing) freeName(subject, role string) string {
	// A name may not begin with an apostrophe, which spaces may have hidden.
	subject = strings.TrimLeftFunc(canvas.EscapeLike.ReplaceAllString(subject, "-$1"), func(r rune) bool { return r == '\'' || unicode.IsSpace(r) })
	named := func(suffix string) string {
		return grid.SheetName(strings.TrimSpace(strings.TrimSpace(grid.Truncate(subject, maxNameLength-len(suffix))) + suffix))
	}
	wanted := named(" " + role)
	name := wanted
	for d.taken[canvas.Fold(name)] {
		d.repeats[wanted]++
		name = named(" " + role + " " + strconv.Itoa(1+d.repeats[wanted]))
	}
	d.taken[canvas.Fold(name)] = true
	return name
}
