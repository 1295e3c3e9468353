package formula

import (
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
)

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

func parseEnds(reference string) (ends [2]corner, ok bool) {
	from, to, isRange := strings.Cut(reference, ":")
	a, ok := parseCorner(from)
	if !isRange {
		return [2]corner{a, a}, ok && a.row > 0 && a.col > 0
	}
	b, okB := parseCorner(to)
	return [2]corner{a, b}, ok && okB && (a.row > 0) == (b.row > 0) && (a.col > 0) == (b.col > 0)
}

// Area returns the cells that a token of kind Reference covers.
func Area(token string) grid.Area {
	ends, _ := parseEnds(token)
	a, b := ends[0], ends[1]
	if a.row == 0 {
		a.row, b.row = 1, grid.MaxRows
	}
	if a.col == 0 {
		a.col, b.col = 1, grid.MaxCols
	}
	return grid.Ref{Row: a.row - 1, Col: a.col - 1}.Area().Enclosing(grid.Ref{Row: b.row - 1, Col: b.col - 1})
}

// Move returns a formula as it reads when copied some rows down and some
// columns to the right.
func Move(formula string, rows, cols int) string {
	var out strings.Builder
	for kind, token := range Tokens(formula) {
		if kind != Reference {
			out.WriteString(token)
			continue
		}
		ends, _ := parseEnds(token)
		moved, ok := ends[0].move(rows, cols)
		if strings.Contains(token, ":") {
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

// isFixed reports whether a token of kind Reference stays as it is when copied.
func isFixed(token string) bool {
	ends, _ := parseEnds(token)
	return ends[0].fixed() && ends[1].fixed()
}

func (c corner) fixed() bool { return (c.fixedRow || c.row == 0) && (c.fixedCol || c.col == 0) }
