package table

import (
	"context"
	"fmt"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// Axis is one of the two kinds of line.
type Axis int

// The axes.
const (
	Rows Axis = iota
	Cols
)

// Axes lists both axes, for ranging over.
var Axes = [2]Axis{Rows, Cols}

// Other returns the axis that crosses a.
func (a Axis) Other() Axis { return 1 - a }

// Ref returns the cell where a line of this axis meets one that crosses it.
func (a Axis) Ref(line, across int) grid.Ref {
	if a == Rows {
		return grid.Ref{Row: line, Col: across}
	}
	return grid.Ref{Row: across, Col: line}
}

// Of returns the line of this axis that a cell lies on.
func (a Axis) Of(ref grid.Ref) int { return [2]int{ref.Row, ref.Col}[a] }

func (a Axis) String() string { return [2]string{"row", "column"}[a] }

// Place returns what Excel calls a line: "4" or "D".
func (a Axis) Place(line int) string {
	if a == Rows {
		return fmt.Sprint(line + 1)
	}
	return grid.ColumnName(line)
}

// Role is what a line of a table is for.
type Role uint8

// The roles.
const (
	Data    Role = iota
	Amount       // supplies or demands
	AtMost       // workloads
	AtLeast      //
	Unsure       // amounts if the other side has some, and otherwise data
	Aside        // numbers that belong to nothing we know
	Total        // worked out from the data
	Signs        // =, <= and >=
	Ignored      // serial numbers, or a heading between rows
)

// Line is a row or column of a table.
type Line struct {
	At    int // on the sheet
	Label string
	Says  vocab.Phrase
	Role  Role
	// Partner is the step, 1 or -1, to a line that shares its label, or 0.
	Partner int8
}

// None stands for a row or column that a table does not have.
const None = -1

// Table is a rectangle of numbers with whatever labels it has. Blank spacer
// lines are not among its Lines.
type Table struct {
	*Page
	Lines [2][]Line
	// Head[Rows] is the column that labels the rows, and Head[Cols] the row
	// that labels the columns. Either may be None, or come after the lines.
	Head [2]int

	// Captions are the texts that title the table, nearest first: its corner,
	// and what stands just above it.
	Captions []grid.Ref

	// Doubts are sentences on guesses that a planner should check.
	Doubts []string
	// CornerInDoubt is set if the last row and column, which are left as data,
	// may as well be demands and supplies.
	CornerInDoubt bool
}

// Find returns the tables among the cells not yet taken, in reading order.
// Every number ends up in one, if only in a table of its own.
func Find(ctx context.Context, p *Page) ([]*Table, error) {
	for _, ref := range p.ones {
		p.readNumbering(ref)
	}
	seeds := []Class{Number}
	if p.hasOddCells {
		seeds = append(seeds, Broken, Mark)
	}
	var tables []*Table
	for _, seedClass := range seeds {
		for k, row := range p.Rows {
			for i := slices.Index(p.classes[k], seedClass); i >= 0; i = slices.Index(p.classes[k], seedClass) {
				t := outline(ctx, p, grid.Ref{Row: row.Index, Col: int(row.Cells[i].Col)})
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				p.Take(t.Body())
				t.findLabels()
				t.takeLabels()
				t.assignRoles()
				t.Captions = t.findCaptions()
				tables = append(tables, t)
			}
		}
	}
	return tables, nil
}

// Body returns the area of all the table's lines, without their labels.
func (t *Table) Body() grid.Area { return AreaOf(t.Lines[Rows], t.Lines[Cols]) }

// Extent returns the table's area with its labels.
func (t *Table) Extent() grid.Area {
	a := t.Body()
	for _, axis := range Axes {
		if t.Head[axis] != None {
			a = Enclose(a, axis.Ref(axis.Of(a.First), t.Head[axis]))
		}
	}
	return a
}

// Outward returns the step, 1 or -1, that leads from an axis's labels away from the table.
func (t *Table) Outward(a Axis) int {
	if t.Head[a] > t.Lines[a.Other()][0].At {
		return 1
	}
	return -1
}

// With returns the lines that have a role. The caller must not change them.
func (t *Table) With(a Axis, role Role) []Line {
	lines := t.Lines[a]
	lacks := func(l Line) bool { return l.Role != role }
	first := slices.IndexFunc(lines, func(l Line) bool { return l.Role == role })
	if first < 0 {
		return nil
	}
	for lacks(lines[len(lines)-1]) {
		lines = lines[:len(lines)-1]
	}
	if lines = lines[first:]; slices.ContainsFunc(lines, lacks) {
		return slices.DeleteFunc(slices.Clone(lines), lacks)
	}
	return lines
}

// bare reports whether the table has no labels at all.
func (t *Table) bare() bool { return t.Head == [2]int{None, None} }

// Corner returns the cell where the two lines of labels meet.
func (t *Table) Corner() (grid.Ref, bool) {
	return grid.Ref{Row: t.Head[Cols], Col: t.Head[Rows]}, t.Head[Rows] != None && t.Head[Cols] != None
}

func (t *Table) findCaptions() []grid.Ref {
	const reach = 3 // rows
	var captions []grid.Ref
	if corner, ok := t.Corner(); ok && t.Class(corner) == Word {
		captions = append(captions, corner)
	}
	e := t.Extent()
	for row := e.First.Row - 1; row >= e.First.Row-reach; row-- {
		if slices.Contains(t.span(row, e.First.Col, e.Last.Col), Number|taken) {
			break
		}
		cells := t.Row(row)
		for _, c := range cells[Seek(cells, e.First.Col-1):Seek(cells, e.Last.Col+1)] {
			ref := grid.Ref{Row: row, Col: int(c.Col)}
			if c.Kind == grid.Text && t.state(ref) == Word && t.Class(grid.Ref{Row: row, Col: ref.Col + 1}) != Number {
				captions = append(captions, ref)
			}
		}
	}
	return captions
}

// Describe names a line for a message: `row 7 ("Stock")`.
func (l Line) Describe(a Axis) string {
	if l.Label == "" {
		return fmt.Sprintf("%s %s", a, a.Place(l.At))
	}
	return fmt.Sprintf("%s %s (%s)", a, a.Place(l.At), Quote(l.Label))
}

// Quote puts a planner's text in quotation marks, shortened if it is long.
func Quote(text string) string {
	const longest = 60
	if letters := []rune(text); len(letters) > longest {
		text = string(letters[:longest]) + "…"
	}
	return `"` + text + `"`
}

func (t *Table) doubt(format string, args ...any) {
	const most = 5
	if len(t.Doubts) < most {
		t.Doubts = append(t.Doubts, fmt.Sprintf(format, args...))
	}
}
