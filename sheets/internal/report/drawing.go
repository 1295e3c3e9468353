package report

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// drawing is the set of sheets being added to one workbook.
type drawing struct {
	book  *canvas.Book
	taken map[string]bool // sheet names, by foldName
}

func newDrawing(planners *grid.Book) *drawing {
	d := &drawing{book: canvas.NewBook(), taken: map[string]bool{}}
	for _, s := range planners.Sheets {
		d.taken[foldName(s.Name)] = true
	}
	return d
}

// newPage adds a sheet named for its subject and role, such as "Crews result".
// The last width is also that of any further column.
func (d *drawing) newPage(subject, role string, widths ...float64) *page {
	sheet := &canvas.Sheet{
		Name:    d.freeName(subject, role),
		Tab:     navy,
		Widths:  append([]float64(nil), widths...),
		Heights: map[int]float64{},
	}
	d.book.Sheets = append(d.book.Sheets, sheet)
	return &page{Sheet: sheet, book: d.book}
}

// maxNameLength is Excel's limit on a sheet's name, in UTF-16 units.
const maxNameLength = 31

func (d *drawing) freeName(subject, role string) string {
	for n := 1; ; n++ {
		suffix := " " + role
		if n > 1 {
			suffix += " " + strconv.Itoa(n)
		}
		name := strings.TrimSpace(strings.TrimSpace(shorten(subject, maxNameLength-len(suffix))) + suffix)
		if !d.taken[foldName(name)] {
			d.taken[foldName(name)] = true
			return name
		}
	}
}

// foldName makes equal the names that Excel holds to be the same.
func foldName(name string) string { return strings.ToLower(strings.ToUpper(name)) }

// shorten cuts text to a number of UTF-16 units, between characters.
func shorten(text string, units int) string {
	for at, r := range text {
		if units -= utf16.RuneLen(r); units < 0 {
			return text[:at]
		}
	}
	return text
}
