// Package canvas describes sheets to be drawn, apart from any file format.
package canvas

import (
	"regexp"
	"strings"

	"allot/sheets/internal/grid"
)

// Book is a set of sheets and the styles they share.
type Book struct {
	Sheets []*Sheet // in tab order
	Active *Sheet   // the workbook opens on it
	Styles []Style  // indexed by StyleID; the first is the zero Style

	ids map[Style]StyleID
}

// NewBook returns a book with no sheets.
func NewBook() *Book {
	return &Book{Styles: []Style{{}}, ids: map[Style]StyleID{{}: 0}}
}

// Style returns the ID of a style, adding it to the book if it is new.
func (b *Book) Style(s Style) StyleID {
	id, ok := b.ids[s]
	if !ok {
		id = StyleID(len(b.Styles))
		b.ids[s] = id
		b.Styles = append(b.Styles, s)
	}
	return id
}

// Fold makes equal the names that Excel holds to be the same: those of sheets,
// of tables and of their columns.
func Fold(name string) string { return strings.ToLower(strings.ToUpper(name)) }

// EscapeLike matches what the file format takes for an escaped character.
// Programs disagree on whether a formula has such escapes, so none may hold one.
var EscapeLike = regexp.MustCompile(`_(x[0-9A-Fa-f]{4})`)

// Sheet is one sheet to be drawn. It shows no grid lines and prints one page
// wide, unless it is too wide to be read that way.
type Sheet struct {
	Name string // valid in Excel and not taken in the workbook
	Tab  Colour

	Rows    [][]Cell // Rows[r][c]; zero cells are left out of the file
	Streams []Stream

	Widths    []float64       // by column, in characters; 0 is the default
	Heights   map[int]float64 // by row, in points
	Freeze    grid.Ref        // the rows above and the columns left of it stay in view
	Landscape bool
	Breaks    []int  // rows that begin a printed page
	Header    string // stands above each printed page, which is then numbered too

	Merges     []grid.Area
	Links      []Link
	Conditions []Condition
	Guards     []Guard
	Charts     []Chart

	// Table, unless it is zero, is made an Excel table, whose headings print on
	// every page. They are the area's first row, and are made to differ if they do not.
	Table grid.Area
}

// Set puts a cell on the sheet.
func (s *Sheet) Set(at grid.Ref, c Cell) {
	for len(s.Rows) <= at.Row {
		s.Rows = append(s.Rows, nil)
	}
	row := s.Rows[at.Row]
	if missing := at.Col + 1 - len(row); missing > 0 {
		row = append(row, make([]Cell, missing)...)
	}
	row[at.Col] = c
	s.Rows[at.Row] = row
}

// Stream is a band of whole rows that are made as they are written, so that a
// large table is never held in memory. Sheet.Rows has nothing in the band.
type Stream struct {
	FirstRow, Rows, Cols int

	// Fill sets every one of the Cols cells of the band's row k, counted from
	// 0. It may be called from several goroutines at once, and adds no styles.
	Fill func(k int, cells []Cell)
}

// Kind is the type of a cell's value.
type Kind uint8

// The kinds of value.
const (
	Empty Kind = iota
	Number
	Text
	Date // a number of days as [grid.Date] counts them, whatever the workbook's calendar
)

// Cell is a value, or a formula with the value it has now. Text is always
// stored as text, whatever it begins with.
type Cell struct {
	Number  float64 // finite
	Text    string
	Formula string // without the leading "="
	Style   StyleID
	Kind    Kind
}

// Link makes a cell a hyperlink.
type Link struct {
	At    grid.Ref
	File  string // a path with forward slashes; "" for this workbook
	Sheet string // "" for wherever the file opens
	Cell  grid.Ref
}

// Condition recolours the cells of an area for which a formula, written for
// the area's first cell, is true.
type Condition struct {
	Area       grid.Area
	Formula    string
	Font, Fill Colour
}

// Guard makes Excel refuse typing in an area, with a message.
type Guard struct {
	Area           grid.Area
	Title, Message string
	Lenient        bool // Excel only asks whether to go on
}

// Chart is a native column or scatter chart of cells on the same sheet.
type Chart struct {
	Area       grid.Area // the cells it covers
	Title      string
	Categories grid.Area
	Series     []Series
	Stacked    bool
	Format     string // number format of the value axis and labels
	Labels     bool   // print each value on its column

	// Scatter, if set, makes it a map of points, without axes or Categories.
	Scatter *Frame
}

// Frame is the bounds of a scatter chart.
type Frame struct{ Left, Right, Bottom, Top float64 }

// Series is one set of columns, or of points, in a chart.
type Series struct {
	Name   string
	Values grid.Area
	Colour Colour

	// For a scatter chart only.
	Across grid.Area // how far to the right each point is
	Joined bool      // lines are drawn in place of the points, and break off at an empty cell
	Names  []string  // printed beside the points
}
