package grid

import (
	"strconv"
	"strings"
)

// Place is a cell on any sheet. The zero Place is no cell.
type Place struct {
	Sheet *Sheet
	Ref   Ref
}

// Cell returns the content of the cell.
func (p Place) Cell() Cell { return p.Sheet.At(p.Ref) }

// Range returns the range of the one cell.
func (p Place) Range() Range { return Range{p.Sheet, p.Ref.Area()} }

// Range is an area on any sheet.
type Range struct {
	Sheet *Sheet
	Area
}

// Cell returns the range's k-th cell in reading order.
func (r Range) Cell(k int) Place {
	return Place{r.Sheet, Ref{r.First.Row + k/r.Cols(), r.First.Col + k%r.Cols()}}
}

// Meets reports whether two ranges share a cell.
func (r Range) Meets(other Range) bool { return r.Sheet == other.Sheet && r.Overlaps(other.Area) }

// From names the range as a planner would on the given sheet.
func (r Range) From(home *Sheet) string {
	switch {
	case r.Sheet == home:
		return r.String()
	case strings.ContainsAny(r.Sheet.Name, ",;!"):
		return QuoteSheet(r.Sheet.Name) + "!" + r.String()
	}
	return r.Sheet.Name + "!" + r.String()
}

// Area returns the area of the one cell.
func (r Ref) Area() Area { return Area{r, r} }

// Step returns the cell so many rows down and columns to the right.
func (r Ref) Step(down, right int) Ref { return Ref{r.Row + down, r.Col + right} }

// Size returns how many cells the area has.
func (a Area) Size() int { return a.Rows() * a.Cols() }

// Overlaps reports whether two areas share a cell.
func (a Area) Overlaps(b Area) bool { return a.Distance(b) == 0 }

// Distance returns the steps from one area to another: 1 if they touch.
func (a Area) Distance(b Area) int {
	return max(0, a.First.Row-b.Last.Row, b.First.Row-a.Last.Row, a.First.Col-b.Last.Col, b.First.Col-a.Last.Col)
}

// Enclosing returns the area grown to hold a cell.
func (a Area) Enclosing(r Ref) Area {
	return Area{
		Ref{min(a.First.Row, r.Row), min(a.First.Col, r.Col)},
		Ref{max(a.Last.Row, r.Row), max(a.Last.Col, r.Col)},
	}
}

// Axis is one of the two kinds of line, so that a rule can be written once for both.
type Axis int

// The axes.
const (
	Rows Axis = iota
	Cols
)

// Axes lists both axes, for ranging over.
var Axes = [2]Axis{Rows, Cols}

// IsCols reports whether the lines are columns.
func (a Axis) IsCols() bool { return a == Cols }

// Other returns the axis that crosses a.
func (a Axis) Other() Axis { return 1 - a }

// Ref returns the cell where a line of this axis meets one that crosses it.
func (a Axis) Ref(line, across int) Ref {
	if a == Rows {
		return Ref{line, across}
	}
	return Ref{across, line}
}

// Of returns the line of this axis that a cell lies on.
func (a Axis) Of(r Ref) int { return [2]int{r.Row, r.Col}[a] }

// Name returns what Excel calls a line: "4" or "D".
func (a Axis) Name(line int) string {
	if a == Rows {
		return strconv.Itoa(line + 1)
	}
	return ColumnName(line)
}
