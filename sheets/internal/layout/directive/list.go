package directive

import (
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// List is a heading with a pair of names on each line under it.
type List struct {
	Kind    vocab.Label // FixedPairs, ForbiddenPairs, RouteLimits or CurrentPlan
	Heading grid.Ref
	Area    grid.Area // the lines, and the empty one that ends them
}

// Cell returns the n-th cell of the line in a row.
func (l List) Cell(row, n int) grid.Ref { return grid.Ref{Row: row, Col: l.Area.First.Col + n} }

func isHeading(label vocab.Label) bool {
	return label == vocab.FixedPairs || label == vocab.ForbiddenPairs || label == vocab.RouteLimits || label == vocab.CurrentPlan
}

func (f *finder) findList(heading grid.Ref) {
	kind, col, width := f.labelAt(heading), heading.Col, 2
	if kind == vocab.RouteLimits {
		width = 3
	}
	class := func(row, n int) region.Class { return f.Class(grid.Ref{Row: row, Col: col + n}) }
	// filled counts the cells of a line. A setting or another heading leaves none.
	filled := func(row int) (count int) {
		for n := range width {
			if at := (grid.Ref{Row: row, Col: col + n}); f.taken[at] || isHeading(f.labelAt(at)) {
				return 0
			}
			if class(row, n) != region.Empty {
				count++
			}
		}
		return count
	}
	isTable := func(row int) bool {
		return class(row, 1) != region.Number && class(row+1, 1) == region.Number || class(row, width) != region.Empty && class(row+1, width) == region.Number
	}
	first := heading.Row + 1
	// There may be a gap under the heading, but what follows it may as well be a table.
	startsTable := class(first+1, width) != region.Empty || class(first+1, 1) != region.Number && class(first+2, 1) == region.Number
	if class(first, 0) == region.Empty && filled(first) == 0 && filled(first+1) == width && !startsTable {
		first++
	}
	// "Current plan" is also the title of many a table of numbers.
	if kind == vocab.CurrentPlan && (filled(first) < width || class(first, 0) == region.Empty || f.Class(heading.Step(0, 1)) != region.Empty || isTable(first)) {
		return
	}
	end := first
	for filled(end) > 0 {
		end++
	}
	last := grid.Ref{Row: min(end, grid.MaxRows-1), Col: min(col+width, grid.MaxCols) - 1}
	f.found.Lists = append(f.found.Lists, List{kind, heading, grid.Area{First: grid.Ref{Row: first, Col: col}, Last: last}})
	f.reserve(heading.Area())
	f.reserve(grid.Area{First: grid.Ref{Row: first, Col: col}, Last: grid.Ref{Row: end - 1, Col: last.Col}})
}
