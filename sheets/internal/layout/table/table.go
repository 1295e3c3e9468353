// Package table says what each row and column of a region is for: data, amounts,
// limits or totals. It does not judge whether the region is a problem.
package table

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
)

// Role is what a line of a table is for.
type Role uint8

// The roles.
const (
	Data    Role = iota
	Amount       // supplies or demands
	AtMost       // upper limits on the number of pairs
	AtLeast      // lower limits on the number of pairs
	Unsure       // amounts if the other side has some, and otherwise unused
	Aside        // numbers of no known purpose
	Total        // worked out from the data
	Signs        // =, <= and >=
	Ignored      // serial numbers, the inputs of formulas, or a heading between rows
)

// Line is a row or column of a table.
type Line struct {
	region.Line
	// Number is what the line's cell holds, if its label puts a heading before that, as in "Shop 12".
	Number string
	Role   Role
	// Partner is the step, 1 or -1, to a line that shares its label, or 0.
	Partner int8
}

// Table is a region whose lines have roles. It does not change once made.
type Table struct {
	region.Region
	Lines [2][]Line

	// CornerInDoubt is set if the last row and column, which are left as data,
	// may as well be demands and supplies.
	CornerInDoubt bool

	formulas solver.Book
}

// Of gives roles to a region's lines. Stated are the areas that the planner
// says hold amounts.
func Of(r *region.Region, formulas solver.Book, stated []grid.Area) *Table {
	t := newTable(r, formulas)
	for _, area := range stated {
		t.byStatement(area)
	}
	t.assignRoles()
	return t
}

func newTable(r *region.Region, formulas solver.Book) *Table {
	t := &Table{Region: *r, formulas: formulas}
	t.Doubts = slices.Clone(r.Doubts)
	for _, a := range grid.Axes {
		t.Lines[a] = make([]Line, len(r.Lines[a]))
		for k, l := range r.Lines[a] {
			t.Lines[a][k].Line = l
		}
	}
	return t
}

// byStatement makes amounts of the line that an area lies along.
func (t *Table) byStatement(area grid.Area) {
	if area.Size() == 1 || !area.Overlaps(t.Body()) {
		return
	}
	for _, a := range grid.Axes {
		for k, l := range t.Lines[a] {
			if l.At == a.Of(area.First) && l.At == a.Of(area.Last) && len(t.Lines[a]) > 1 {
				t.Lines[a][k].Role = Amount
			}
		}
	}
}

// WithLastAsAmounts returns the other reading of a table whose corner is in doubt.
func (t *Table) WithLastAsAmounts() *Table {
	other := *t
	for _, a := range grid.Axes {
		last, _ := t.lastData(a)
		other.Lines[a] = slices.Clone(t.Lines[a])
		other.Lines[a][last].Role = Amount
	}
	return &other
}

// With returns the lines that have a role. The caller must not change them.
func (t *Table) With(a grid.Axis, role Role) []Line {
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

// Has reports whether a line on either axis has one of some roles.
func (t *Table) Has(roles ...Role) bool {
	return t.HasOn(grid.Rows, roles...) || t.HasOn(grid.Cols, roles...)
}

// HasOn reports whether a line on an axis has one of some roles.
func (t *Table) HasOn(a grid.Axis, roles ...Role) bool {
	return slices.ContainsFunc(t.Lines[a], func(l Line) bool { return slices.Contains(roles, l.Role) })
}

// HasAmountsOnBoth reports whether the table has both a row and a column of amounts.
func (t *Table) HasAmountsOnBoth() bool {
	return t.HasOn(grid.Rows, Amount) && t.HasOn(grid.Cols, Amount)
}

// RelationAt returns what the sign beside an amount says of the total that it
// bounds. The amount is where line k of axis a meets the line at across.
func (t *Table) RelationAt(a grid.Axis, k, across int) region.Relation {
	sign := func(k int) region.Relation {
		if k < 0 || k >= len(t.Lines[a]) || t.Lines[a][k].Role != Signs {
			return region.Unstated
		}
		return t.Relation(a.Ref(t.Lines[a][k].At, across))
	}
	if r := sign(k - 1); r != region.Unstated {
		return r
	}
	return sign(k + 1).Flipped()
}

// Along returns the area where a line of axis a crosses some others.
func Along(a grid.Axis, l Line, across []Line) grid.Area {
	return a.Ref(l.At, across[0].At).Area().Enclosing(a.Ref(l.At, across[len(across)-1].At))
}

func (t *Table) series(a grid.Axis, line int, across []Line) region.Series {
	return region.SeriesOf(t.Page, a, line, across)
}

func (t *Table) block(a grid.Axis, lines, across []Line) region.Series {
	return region.BlockOf(t.Page, a, lines, across)
}

func (t *Table) doubt(m catalogue.Message, args ...any) {
	const most = 5 // more doubts would bury the first
	if len(t.Doubts) < most {
		t.Doubts = append(t.Doubts, diagnostic.At(m, t.Place(t.Body().First), args...))
	}
}
