package rules

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/trail"
	"allot/sheets/internal/layout/vocab"
)

// Reader has the steps that are common to reading the rules of a table, a network and
// the yes-or-no rules.
type Reader struct {
	*scope.Scope
	Trail *trail.Trail
}

// Run takes some steps in order, and stops at the first fault.
func (r Reader) Run(steps ...func()) {
	for _, step := range steps {
		if !r.Trail.Failed() {
			step()
		}
	}
}

// Say adds a message about a cell to the trail.
func (r Reader) Say(m catalogue.Message, at grid.Place, args ...any) {
	r.Trail.Say(diagnostic.At(m, at, args...))
}

// Note adds a message about no cell in particular.
func (r Reader) Note(m catalogue.Message, args ...any) { r.Say(m, grid.Place{}, args...) }

// Address names a range as seen from the problem's sheet.
func (r Reader) Address(cells grid.Range) string { return cells.From(r.Sheet.Sheet) }

// IgnoreLine returns the line that says that a range does not matter.
func (r Reader) IgnoreLine(cells grid.Range) catalogue.Line {
	return catalogue.IgnoreLine(r.Address(cells))
}

// Align finds the problem's lines by name in another table, which may be turned. It returns
// where each line is there, or a negative number, and a function that does the same for a pair.
func (r Reader) Align(other *candidate.Matrix) (lines [2][]int, pairIn func(row, col int) (int, int)) {
	sides := grid.Axes
	if turned, _ := r.Costs.Facing(other); turned {
		slices.Reverse(sides[:])
	}
	for a, theirs := range sides {
		for _, line := range r.Costs.Lines[a] {
			lines[a] = append(lines[a], other.Find(theirs, line.Label))
		}
	}
	return lines, func(row, col int) (int, int) {
		pair := [2]int{lines[grid.Rows][row], lines[grid.Cols][col]}
		return pair[sides[grid.Rows]], pair[sides[grid.Cols]]
	}
}

// ReadLimit returns the limit on a route in a cell, which must not be negative. A text such
// as "1,234" is read as the size of some other amounts suggests.
func (r Reader) ReadLimit(at grid.Place, others []float64) float64 {
	limit := at.Cell().Value
	if at.Cell().Kind != grid.Number {
		numbers := cells.NewReader(r.Scope, r.Trail, catalogue.Limit)
		numbers.Read(at, &limit)
		numbers.Finish(others)
	}
	if limit < 0 {
		r.Say(catalogue.NegativeAmount, at, catalogue.Limit.Name)
	}
	return limit
}

// FailPlace reports a name that is no place of the network, and offers the nearest.
func (r Reader) FailPlace(at grid.Place, name string) {
	message := catalogue.PlaceUnknown
	nearest, near := vocab.Nearest(name, r.Network.Places.Names())
	if near {
		message = catalogue.PlaceUnknownNear
	}
	r.Say(message, at, catalogue.Quoted(name), catalogue.Quoted(nearest))
}

// UseList records a list as read, and returns its lines. It also watches the empty line
// that ends them, where a new rule would go.
func (r Reader) UseList(l scope.List) (lines grid.Range) {
	lines = l.Sheet.Range(l.Area)
	for k := range lines.Size() {
		r.Trail.Watch(lines.Cell(k))
	}
	lines.Last.Row--
	r.Trail.Used = append(r.Trail.Used, lines)
	return lines
}

// CutOff returns the lines that an empty row cuts off from the end of a list, although
// they were surely meant to count. IsLine tells whether a row is like a line of the list.
func (r Reader) CutOff(l scope.List, isLine func(row int) bool) (lines grid.Range, found bool) {
	const reach = 3 // rows
	end := l.Area.Last.Row
	if l.Sheet.Class(l.Cell(end, 0)) != region.Empty {
		return lines, false
	}
	for row := end + 1; row <= end+reach && !l.Sheet.Taken(l.Cell(row, 0)); row++ {
		if first := l.Cell(row, 0); (l.Sheet != r.Sheet || !r.Covers(first)) && isLine(row) {
			return LinesFrom(l.Sheet.Page, first, l.Area.Cols()), true
		}
	}
	return lines, false
}

// LinesFrom returns the lines of some width from a cell down to the next empty one.
func LinesFrom(page *region.Page, first grid.Ref, width int) grid.Range {
	lines := page.Range(grid.Area{First: first, Last: first.Step(0, width-1)})
	for page.Class(grid.Ref{Row: lines.Last.Row + 1, Col: first.Col}) != region.Empty {
		lines.Last.Row++
	}
	return lines
}
