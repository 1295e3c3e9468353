// Package formula finds the references and function calls in a cell's formula.
package formula

import (
	"iter"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
)

// Kind is what a piece of a formula is.
type Kind uint8

// The kinds of piece.
const (
	Other     Kind = iota // an operator, a number, a string or the like
	Reference             // a cell, a range, or whole rows or columns
	Sheet                 // a sheet's name and its "!"
	Function              // a function's name
	Name                  // a defined name, a table's name, TRUE or FALSE
	Brackets              // a table's column, or another workbook
)

// Pieces yields the whole of a formula, piece by piece.
func Pieces(formula string) iter.Seq2[Kind, string] {
	return func(yield func(Kind, string) bool) {
		for rest := formula; rest != ""; {
			kind, size := cut(rest)
			if !yield(kind, rest[:size]) {
				return
			}
			rest = rest[size:]
		}
	}
}

func cut(text string) (Kind, int) {
	switch text[0] {
	case '"':
		return Other, quoted(text)
	case '\'':
		return Sheet, min(quoted(text)+len("!"), len(text))
	case '[':
		return Brackets, bracketed(text)
	}
	size := word(text)
	switch rest := text[size:]; {
	case size == 0:
		return Other, 1
	case strings.HasPrefix(rest, "!"):
		return Sheet, size + 1
	case strings.HasPrefix(rest, "("):
		return Function, size
	case strings.HasPrefix(rest, "["):
		return Name, size
	case strings.HasPrefix(rest, ":"):
		end := size + 1 + word(rest[1:])
		if strings.HasPrefix(text[end:], "!") {
			return Sheet, end + 1
		}
		if _, ok := parse(text[:end]); ok && !strings.HasPrefix(text[end:], "(") {
			return Reference, end
		}
	}
	if _, ok := parse(text[:size]); ok {
		return Reference, size
	}
	if text[0] == '.' || isDigit(text[0]) {
		return Other, size
	}
	return Name, size
}

func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func word(text string) int {
	for at := range len(text) {
		if c := text[at]; !isLetter(c) && !isDigit(c) && c < 0x80 && strings.IndexByte(`$_.\?`, c) < 0 {
			return at
		}
	}
	return len(text)
}

// quoted returns the size of a quotation, in which a doubled quote is a quote.
func quoted(text string) int {
	for at := 1; at < len(text); at++ {
		if text[at] == text[0] {
			if at++; at == len(text) || text[at] != text[0] {
				return at
			}
		}
	}
	return len(text)
}

func bracketed(text string) int {
	for at, depth := 0, 0; at < len(text); at++ {
		switch text[at] {
		case '\'': // It escapes the next character of a column's name.
			at++
		case '[':
			depth++
		case ']':
			if depth--; depth == 0 {
				return at + 1
			}
		}
	}
	return len(text)
}

// SheetName returns the name in a piece of kind Sheet.
func SheetName(piece string) string {
	name := strings.TrimSuffix(piece, "!")
	if inner, ok := strings.CutPrefix(name, "'"); ok {
		return strings.ReplaceAll(strings.TrimSuffix(inner, "'"), "''", "'")
	}
	return name
}

// corner is one end of a reference. Its row and column count from 1, and one
// of them is 0 in a reference to whole columns or rows.
type corner struct {
	row, col           int
	fixedRow, fixedCol bool
}

func parseCorner(text string) (c corner, ok bool) {
	text, c.fixedCol = strings.CutPrefix(text, "$")
	for ; text != "" && isLetter(text[0]) && c.col <= grid.MaxCols; text = text[1:] {
		c.col = c.col*26 + int(text[0]|0x20-'a') + 1
	}
	if c.col == 0 {
		c.fixedRow, c.fixedCol = c.fixedCol, false
	} else {
		text, c.fixedRow = strings.CutPrefix(text, "$")
	}
	for ; text != "" && isDigit(text[0]) && c.row <= grid.MaxRows; text = text[1:] {
		c.row = c.row*10 + int(text[0]-'0')
	}
	return c, text == "" && c.row+c.col > 0 && c.row <= grid.MaxRows && c.col <= grid.MaxCols
}

func parse(reference string) (ends [2]corner, ok bool) {
	from, to, isRange := strings.Cut(reference, ":")
	a, ok := parseCorner(from)
	if !isRange {
		return [2]corner{a, a}, ok && a.row > 0 && a.col > 0
	}
	b, okB := parseCorner(to)
	return [2]corner{a, b}, ok && okB && (a.row > 0) == (b.row > 0) && (a.col > 0) == (b.col > 0)
}

// Area returns the cells that a piece of kind Reference covers.
func Area(piece string) grid.Area {
	ends, _ := parse(piece)
	a, b := ends[0], ends[1]
	if a.row == 0 {
		a.row, b.row = 1, grid.MaxRows
	}
	if a.col == 0 {
		a.col, b.col = 1, grid.MaxCols
	}
	return grid.Area{
		First: grid.Ref{Row: min(a.row, b.row) - 1, Col: min(a.col, b.col) - 1},
		Last:  grid.Ref{Row: max(a.row, b.row) - 1, Col: max(a.col, b.col) - 1},
	}
}

// Move returns a formula as it reads when copied some rows down and some
// columns to the right.
func Move(formula string, rows, cols int) string {
	var out strings.Builder
	for kind, piece := range Pieces(formula) {
		if kind != Reference {
			out.WriteString(piece)
			continue
		}
		ends, _ := parse(piece)
		moved, ok := ends[0].move(rows, cols)
		if strings.Contains(piece, ":") {
			last, okLast := ends[1].move(rows, cols)
			moved, ok = moved+":"+last, ok && okLast
		}
		if !ok {
			moved = "#REF!"
		}
		out.WriteString(moved)
	}
	return out.String()
}

func (c corner) move(rows, cols int) (text string, onSheet bool) {
	col, okCol := moveAxis(c.col, c.fixedCol, cols, grid.MaxCols, func(n int) string { return grid.ColumnName(n - 1) })
	row, okRow := moveAxis(c.row, c.fixedRow, rows, grid.MaxRows, strconv.Itoa)
	return col + row, okCol && okRow
}

func moveAxis(at int, fixed bool, by, limit int, name func(int) string) (text string, onSheet bool) {
	switch {
	case at == 0:
		return "", true
	case fixed:
		return "$" + name(at), true
	case at+by < 1 || at+by > limit:
		return "", false
	}
	return name(at + by), true
}
