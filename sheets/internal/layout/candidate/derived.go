package candidate

import (
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Derived are costs that stand in no cell, such as the distances between places.
type Derived struct {
	Cost func(row, col int) float64 // NaN forbids the pair
	// Partners, unless nil, saves trying every pair. Given the most that a pair may
	// cost, it returns a function that gives the columns worth trying for a row, each
	// once and in any order. That slice is good until the next call.
	Partners func(dearest float64) func(row int) []int

	// Objective, unless "", follows from the form, and so does the Measure. Why is
	// a sentence that gives the reason.
	Objective solve.Objective
	Measure   vocab.Meaning
	Why       string
	// CountsPairs is set if every allowed pair is worth 1, and not all need be served.
	CountsPairs bool

	// Records say where each side is listed, if its lines are the rows of a list.
	Records [2]Records
	Details []Detail
	Map     *Map // nil unless the lines are places
}

// FromLists reports whether the problem's lines are the records of lists.
func (p *Problem) FromLists() bool { return p.Derived != nil && p.Derived.Objective != "" }

// Records are a list on a sheet, by the row of its headings and the column of its names.
type Records struct {
	Sheet       *survey.Sheet
	Head, Names int
}

// Detail is a column that describes the rows of a problem.
type Detail struct {
	Heading string
	Cells   []grid.Place // one for each row; the cell may be empty
}

// Map says where the rows and the columns of a problem are.
type Map struct {
	Points    [2][]Point
	Spherical bool // X is the longitude and Y the latitude
}

// Point is a place on a map.
type Point struct{ X, Y float64 }

// Unplaced returns a matrix, as yet without lines, for costs that are derived from an area.
func Unplaced(p *region.Page, area grid.Area) *Matrix {
	return &Matrix{Overlay: Overlay{p, area, NoCell}, Entries: []Entry{}}
}

// Facing reports whether another matrix has most of the first names on both sides of
// m, and whether its rows are m's columns.
func (m *Matrix) Facing(other *Matrix) (turned, ok bool) {
	has := func(ours, theirs grid.Axis) bool {
		lines, found := region.Sampled(m.Lines[ours]), 0
		for _, l := range lines {
			if other.Find(theirs, l.Label) != Absent {
				found++
			}
		}
		return 2*found >= len(lines)
	}
	if has(grid.Rows, grid.Rows) && has(grid.Cols, grid.Cols) {
		return false, true
	}
	return true, has(grid.Rows, grid.Cols) && has(grid.Cols, grid.Rows)
}
