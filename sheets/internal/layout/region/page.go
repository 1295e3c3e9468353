package region

import (
	"iter"
	"slices"
	"strconv"
	"strings"
	"time"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/vocab"
)

// Class is what a cell looks like, before its place gives it a meaning.
type Class uint8

// The classes.
const (
	Empty  Class = iota + 1
	Number       // also a time, or a number typed as text
	Mark         // x, - and the like: a forbidden pair, or a label such as X or M
	Sign         // =, <= or >=
	Word         // any other text, or a date
	Broken       // an error, TRUE or FALSE, or a formula without a value

	taken Class = 0x80 // added once a region or a directive has the cell
)

// Page is a sheet whose cells have been classed. It does not change once made.
type Page struct {
	*grid.Sheet
	Words *vocab.Vocabulary

	// TextCells are the texts of class Word, in reading order.
	TextCells []grid.Ref
	// LoneFormulas are the formulas that lack another formula on their left or right.
	// A model's objective is always one of them.
	LoneFormulas []grid.Ref
	// Styles are the ways of writing numbers that some text on the sheet proves.
	Styles numeral.Style

	classes          []Class                // of the cells with content, in reading order
	starts           []int                  // where each of Sheet.Rows starts in classes
	merges           map[grid.Ref]grid.Area // by first cell
	ones             []grid.Ref             // each 1 with no number before it, which may start a numbering
	hasMarksOrErrors bool
}

// NewPage classes a sheet's cells, in one pass.
func NewPage(s *grid.Sheet, words *vocab.Vocabulary) *Page {
	p := &Page{Sheet: s, Words: words, starts: make([]int, len(s.Rows)+1), merges: make(map[grid.Ref]grid.Area, len(s.Merges))}
	for k, row := range s.Rows {
		p.starts[k+1] = p.starts[k] + len(row.Cells)
	}
	p.classes = make([]Class, p.starts[len(s.Rows)])
	known := make([]Class, min(len(p.classes), len(s.Texts))) // by index into Texts, where that is cheap
	for k, row := range s.Rows {
		classes := p.classes[p.starts[k]:p.starts[k+1]]
		for i := range row.Cells {
			if c := &row.Cells[i]; c.Kind == grid.Number && !c.HasFormula && c.Value != 1 {
				classes[i] = Number
			} else {
				classes[i] = p.classify(row, i, known)
				p.index(row, i, classes)
			}
		}
	}
	for _, t := range s.Tables {
		p.classHeadings(t)
	}
	for _, m := range s.Merges {
		p.merges[m.First] = m
	}
	p.classSignsInWords()
	p.classLetterCodes()
	return p
}

// classHeadings makes words of the headings of an Excel table. Excel stores
// them as text even when they are numbers.
func (p *Page) classHeadings(t grid.Area) {
	cells := p.Row(t.First.Row)
	cells = cells[grid.Seek(cells, t.First.Col):]
	classes := p.span(t.First.Row, t.First.Col, t.Last.Col)
	for i := range classes {
		if cells[i].Kind == grid.Text && classes[i] != Empty {
			classes[i] = Word
		}
	}
}

// index adds a cell to the lists of texts, lone formulas and ones that later steps go through.
func (p *Page) index(row grid.Row, i int, classes []Class) {
	c := row.Cells[i]
	ref := grid.Ref{Row: row.Index, Col: int(c.Col)}
	if c.HasFormula && (i == 0 || i == len(row.Cells)-1 || !row.Cells[i-1].HasFormula || !row.Cells[i+1].HasFormula) {
		p.LoneFormulas = append(p.LoneFormulas, ref)
	}
	switch classes[i] {
	case Word:
		if c.Kind == grid.Text {
			p.TextCells = append(p.TextCells, ref)
		}
	case Number:
		leads := i == 0 || classes[i-1] != Number || row.Cells[i-1].Col+1 != c.Col
		if leads && (c.Kind == grid.Number && c.Value == 1 || p.Text(c) == "1") {
			p.ones = append(p.ones, ref)
		}
	case Mark, Broken:
		p.hasMarksOrErrors = true
	}
}

func (p *Page) classify(row grid.Row, i int, known []Class) Class {
	c := row.Cells[i]
	switch c.Kind {
	case grid.Blank:
		return Empty
	case grid.Number, grid.Duration:
		return Number
	case grid.Date:
		return Word
	case grid.Text:
	default:
		return Broken
	}
	k := int(c.Value)
	if k >= len(known) {
		return p.classOfText(p.Texts[k])
	}
	if known[k] == 0 {
		known[k] = p.classOfText(p.Texts[k])
	}
	return known[k]
}

var marks = []string{"x", "-", "--", "m", "n/a", "na", "n.a.", "inf", "+inf", "-inf", "infinity", "∞", "+∞", "-∞", "×", "✗", "х", "м"}

func (p *Page) classOfText(text string) Class {
	if n, ok := numeral.Parse(text); ok {
		if n.Styles != numeral.Point|numeral.Comma {
			p.Styles |= n.Styles
		}
		return Number
	}
	text = numeral.Clean(text)
	switch {
	case text == "" || len(text) > 2 && strings.Trim(text, "-=_") == "": // or a ruled line
		return Empty
	case relationOf(text) != Unstated:
		return Sign
	case len(text) <= len("infinity") && slices.Contains(marks, strings.ToLower(text)):
		return Mark
	}
	return Word
}

// bounds returns where the cells with content in part of a row lie in classes.
func (p *Page) bounds(row, first, last int) (from, to int) {
	if len(p.Rows) == 0 {
		return 0, 0
	}
	k := row - p.Rows[0].Index
	if k < 0 || k >= len(p.Rows) || p.Rows[k].Index != row {
		if k = p.seekRow(row); k == len(p.Rows) || p.Rows[k].Index != row {
			return 0, 0
		}
	}
	cells := p.Rows[k].Cells
	return p.starts[k] + grid.Seek(cells, first), p.starts[k] + grid.Seek(cells, last+1)
}

// seekRow returns the index of the first row with content that is not above row.
func (p *Page) seekRow(row int) int {
	k, _ := slices.BinarySearchFunc(p.Rows, row, func(r grid.Row, row int) int { return r.Index - row })
	return k
}

// span returns the classes of the cells with content in part of a row.
func (p *Page) span(row, first, last int) []Class {
	from, to := p.bounds(row, first, last)
	return p.classes[from:to]
}

// Cells yields the cells of an area that are not Empty, in reading order.
func (p *Page) Cells(a grid.Area) iter.Seq2[grid.Ref, Class] {
	return func(yield func(grid.Ref, Class) bool) {
		for k := p.seekRow(a.First.Row); k < len(p.Rows) && p.Rows[k].Index <= a.Last.Row; k++ {
			row := p.Rows[k]
			for i, end := grid.Seek(row.Cells, a.First.Col), grid.Seek(row.Cells, a.Last.Col+1); i < end; i++ {
				class := p.classes[p.starts[k]+i] &^ taken
				if class != Empty && !yield(grid.Ref{Row: row.Index, Col: int(row.Cells[i].Col)}, class) {
					return
				}
			}
		}
	}
}

// rawClass returns the class of a cell with its taken bit, so a cell that is taken equals no plain class.
func (p *Page) rawClass(ref grid.Ref) Class {
	if cell := p.span(ref.Row, ref.Col, ref.Col); len(cell) > 0 {
		return cell[0]
	}
	return Empty
}

// Class returns what a cell looks like. Off the sheet it is Empty.
func (p *Page) Class(ref grid.Ref) Class { return p.rawClass(ref) &^ taken }

// Taken reports whether a cell is in the body of a region, or is a directive.
func (p *Page) Taken(ref grid.Ref) bool { return p.rawClass(ref)&taken != 0 }

// Place returns a cell of the page as a cell of the workbook.
func (p *Page) Place(ref grid.Ref) grid.Place { return grid.Place{Sheet: p.Sheet, Ref: ref} }

// Range returns an area of the page as a range of the workbook.
func (p *Page) Range(a grid.Area) grid.Range { return grid.Range{Sheet: p.Sheet, Area: a} }

// Label returns a cell's content as a name, on one line.
func (p *Page) Label(ref grid.Ref) string {
	switch c := p.At(ref); c.Kind {
	case grid.Number:
		return strconv.FormatFloat(c.Value, 'f', -1, 64)
	case grid.Date, grid.Duration:
		return dateLabel(c)
	default:
		return oneLine(p.Text(c))
	}
}

func oneLine(text string) string {
	text = strings.TrimSpace(text)
	if strings.ContainsAny(text, "\n\r\t") || strings.Contains(text, "  ") || strings.Contains(text, "\u00a0") {
		return strings.Join(strings.Fields(text), " ")
	}
	return text
}

func dateLabel(c grid.Cell) string {
	const secondsPerDay, unixEpoch = 24 * 60 * 60, 25569 // 1 January 1970 as Excel counts
	t := time.Unix(int64(c.Value*secondsPerDay+0.5)-unixEpoch*secondsPerDay, 0).UTC()
	switch {
	case c.Kind == grid.Duration:
		return t.Format("15:04")
	case t.Hour() == 0 && t.Minute() == 0:
		return t.Format(time.DateOnly)
	}
	return t.Format("2006-01-02 15:04")
}

// Says returns what a cell's text means.
func (p *Page) Says(ref grid.Ref) vocab.Phrase { return p.Words.Read(p.Text(p.At(ref))) }

// Value returns a cell's number. It serves to recognise a table's parts, and
// so guesses at an ambiguous text instead of reporting it.
func (p *Page) Value(ref grid.Ref) (float64, bool) {
	switch c := p.At(ref); c.Kind {
	case grid.Number, grid.Duration:
		return c.Value, true
	case grid.Text:
		n, ok := numeral.Parse(p.Text(c))
		return n.In(p.Styles), ok
	}
	return 0, false
}

// IsInfinite reports whether a cell holds ∞, or a word for it.
func (p *Page) IsInfinite(ref grid.Ref) bool {
	return slices.Contains([]string{"∞", "+∞", "inf", "+inf", "infinity", "unlimited", "no limit"}, strings.ToLower(p.Label(ref)))
}

// Merged returns the merged area that starts at a cell, or the cell alone.
func (p *Page) Merged(ref grid.Ref) grid.Area {
	if m, ok := p.merges[ref]; ok {
		return m
	}
	return ref.Area()
}
