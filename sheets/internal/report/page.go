package report

import (
	"math"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// Widths are in characters and heights in points, as in Excel.
const (
	proseWidth     = 92 // of a line of text: comfortable to read, and on screen at once
	lineHeight     = 15
	maxRowHeight   = 409 // Excel's limit
	normalFontSize = 11
)

// page is a sheet being written from the top down.
type page struct {
	*canvas.Sheet
	book *canvas.Book
	row  int // the next free row

	unbroken []run // rows that should print on one page, top to bottom
}

func text(s string) canvas.Cell {
	if s == "" {
		return canvas.Cell{}
	}
	return canvas.Cell{Kind: canvas.Text, Text: s}
}

// number returns a numeric cell, or words for a value that Excel cannot hold.
func number(v float64) canvas.Cell {
	if math.IsInf(v, 0) || math.IsNaN(v) {
		return text(catalogue.CellTooLarge)
	}
	return canvas.Cell{Kind: canvas.Number, Number: v}
}

func withFormula(c canvas.Cell, formula string) canvas.Cell {
	c.Formula = formula
	return c
}

func styled(c canvas.Cell, id canvas.StyleID) canvas.Cell {
	c.Style = id
	return c
}

func (p *page) at(col int) grid.Ref { return grid.Ref{Row: p.row, Col: col} }

// put sets a cell of the current row.
func (p *page) put(col int, c canvas.Cell, s canvas.Style) {
	p.Set(p.at(col), styled(c, p.book.Style(s)))
	if p.width(col); s.Wrap {
		p.fit(p.row, col, c.Text)
	}
}

// putTexts sets consecutive cells of the current row.
func (p *page) putTexts(col int, s canvas.Style, texts ...string) {
	id := p.book.Style(s)
	for k, t := range texts {
		p.Set(p.at(col+k), styled(text(t), id))
		p.fit(p.row, col+k, t)
	}
}

// heading writes the head of a table and moves below it.
func (p *page) heading(corner string, columns []string, asides ...string) {
	p.put(0, text(corner), cornerStyle)
	p.putTexts(1, headStyle, columns...)
	p.putTexts(1+len(columns), asideHeadStyle, asides...)
	p.row++
}

// width returns a column's width, giving it that of the last if it has none.
func (p *page) width(col int) float64 {
	for len(p.Widths) <= col {
		p.Widths = append(p.Widths, p.Widths[len(p.Widths)-1])
	}
	return p.Widths[col]
}

// widen makes a column at least so wide.
func (p *page) widen(col int, least float64) {
	width := p.width(col)
	p.Widths[col] = max(width, least)
}

// columnsFor returns the last column of the shortest run from col that is as wide
// as wanted, and its width.
func (p *page) columnsFor(col int, wanted float64) (last int, total float64) {
	for last = col; ; last++ {
		if total += p.width(last); total >= wanted {
			return last, total
		}
	}
}

// fit makes a row tall enough for a text that wraps in its column. Spreadsheet
// programs cannot be relied on to do that when they open a file.
func (p *page) fit(row, col int, wrapping string) {
	if lines := linesOf(wrapping, p.width(col)); lines > 1 {
		p.raise(row, lines*lineHeight)
	}
}

// fitNames fits consecutive rows to the names that a stream puts in column A.
func (p *page) fitNames(first int, names []string) {
	for k, name := range names {
		p.fit(first+k, 0, name)
	}
}

func (p *page) raise(row int, height float64) {
	const margin = 3
	p.Heights[row] = max(p.Heights[row], min(math.Ceil(height)+margin, maxRowHeight))
}

// putAcross puts a cell across as many columns from col as the width needs, and
// returns the next free column.
func (p *page) putAcross(col int, wanted float64, c canvas.Cell, s canvas.Style) int {
	last, total := p.columnsFor(col, wanted)
	id := p.book.Style(s)
	for k := last; k > col; k-- {
		p.Set(p.at(k), canvas.Cell{Style: id})
	}
	p.Set(p.at(col), styled(c, id))
	if last > col {
		p.Merges = append(p.Merges, grid.Area{First: p.at(col), Last: p.at(last)})
	}
	scale := 1.0
	if s.Size > 0 {
		scale = s.Size / normalFontSize
	}
	p.raise(p.row, linesOf(c.Text, total/scale)*lineHeight*scale)
	return last + 1
}

// line writes a cell across the page and returns its place.
func (p *page) line(c canvas.Cell, s canvas.Style) grid.Ref {
	at := p.at(0)
	p.putAcross(0, proseWidth, c, s)
	p.row++
	return at
}

// title begins the page, and returns the title's place. It signs the title, so
// that a pasted copy of the sheet is known for ours.
func (p *page) title(title string) grid.Ref { return p.line(text(title+signature), titleStyle) }

// say writes each sentence that is not empty on a line of its own.
func (p *page) say(s canvas.Style, sentences ...string) {
	for _, sentence := range sentences {
		if sentence != "" {
			p.line(text(sentence), s)
		}
	}
}

func (p *page) section(title string) {
	p.row++
	p.say(sectionStyle, title)
}

// legendKey is one entry of a legend.
type legendKey struct {
	label string
	style canvas.Style
}

func (p *page) legend(keys ...legendKey) {
	p.Heights[p.row] = lineHeight / 2
	p.row++
	col := 0
	for _, k := range keys {
		k.style.Size = noteStyle.Size
		col = p.putAcross(col, textWidth(k.label)+1, text(k.label), k.style)
	}
	p.row++
}

// stream adds rows that are made as the file is written, and returns the first.
func (p *page) stream(rows, cols int, fill func(k int, cells []canvas.Cell)) int {
	first := p.row
	p.width(cols - 1)
	if rows > 0 {
		p.Streams = append(p.Streams, canvas.Stream{FirstRow: first, Rows: rows, Cols: cols, Fill: fill})
	}
	p.row += rows
	return first
}

// spareRows is kept free below a list, for the other plans and the charts.
const spareRows = 10_000

// list is like stream for rows that may be more than a sheet holds. It returns
// the first row, and how many are shown.
func (p *page) list(rows, cols int, fill func(k int, cells []canvas.Cell)) (first, shown int) {
	shown = min(rows, grid.MaxRows-spareRows-p.row)
	first = p.stream(shown, cols, fill)
	if shown < rows {
		p.say(badStyle, catalogue.NoRoomFor.With(catalogue.Count(rows-shown)))
	}
	return first, shown
}

// setFormula gives a formula to a cell already written.
func (p *page) setFormula(at grid.Ref, formula string) { p.Rows[at.Row][at.Col].Formula = formula }

// redIfCrossed turns the cells of an area red while they begin with a cross.
func (p *page) redIfCrossed(area grid.Area) {
	p.Conditions = append(p.Conditions, canvas.Condition{
		Area: area, Formula: "LEFT(" + area.First.String() + ",1)=" + quote(cross), Font: red, Fill: paleRed,
	})
}

// guard keeps a planner from typing where the next solve would wipe it.
func (p *page) guard(source string) {
	p.Guards = append(p.Guards, canvas.Guard{
		Area:    grid.Area{Last: grid.Ref{Row: p.row, Col: len(p.Widths) - 1}},
		Title:   catalogue.GuardTitle,
		Message: catalogue.GuardMessage.With(source),
	})
}
