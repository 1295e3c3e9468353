package model

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
)

// equationsOf reads the layout of a course in linear programming: the costs stand
// along one line, and only the constraints say which pair each is for. It returns
// nil unless each changing cell is in one sum for a row and one for a column.
func equationsOf(s *survey.Sheet, m *solver.Model) *candidate.Problem {
	sides, lineOf := splitSums(m.Constraints)
	if len(sides[grid.Rows]) < 2 || len(sides[grid.Cols]) < 2 {
		return nil
	}
	var entries []candidate.Entry
	for _, p := range m.Pairs {
		i, inRow := lineOf[grid.Rows][p.Changing]
		j, inColumn := lineOf[grid.Cols][p.Changing]
		if !inRow || !inColumn {
			return nil
		}
		entries = append(entries, candidate.Entry{Pair: [2]int32{int32(i), int32(j)}, Cell: p.Cost.Ref})
	}
	var lines [2][]table.Line
	for a, side := range sides {
		for _, c := range side {
			line := region.Line{At: c.BoundAt.Ref.Row}
			if c.BoundAt.Sheet == s.Sheet {
				line.Label = nameOf(s, c.BoundAt.Ref)
			}
			lines[a] = append(lines[a], table.Line{Line: line})
		}
	}
	costs, pairs := candidate.Scattered(s.Page, lines, entries)
	if pairs != len(entries) || len(lineOf[grid.Rows]) != pairs || len(lineOf[grid.Cols]) != pairs {
		return nil // a pair comes twice, or some changing cells have no cost
	}
	return &candidate.Problem{Costs: costs, Explained: m.Reads}
}

// splitSums sorts the constraints on several cells into two sides, in neither
// of which a cell comes twice, and says which of a side's sums has each cell.
// It leaves out those that fit neither.
func splitSums(constraints []solver.Constraint) (sides [2][]solver.Constraint, lineOf [2]map[grid.Place]int) {
	lineOf = [2]map[grid.Place]int{{}, {}}
	for _, c := range constraints {
		for _, a := range grid.Axes {
			if len(c.Sum) < 2 || slices.ContainsFunc(c.Sum, func(cell grid.Place) bool { _, ok := lineOf[a][cell]; return ok }) {
				continue
			}
			for _, cell := range c.Sum {
				lineOf[a][cell] = len(sides[a])
			}
			sides[a] = append(sides[a], c)
			break
		}
	}
	// The rows send, so theirs are the upper bounds.
	if len(sides[grid.Cols]) > 0 {
		first, second := sides[grid.Rows][0].Relation, sides[grid.Cols][0].Relation
		if first == region.NoLess || first == region.Exactly && second == region.NoMore {
			slices.Reverse(sides[:])
			slices.Reverse(lineOf[:])
		}
	}
	return sides, lineOf
}

// nameOf returns the first word in the row of a bound.
func nameOf(s *survey.Sheet, bound grid.Ref) string {
	for ref, class := range s.Cells(grid.Area{First: grid.Ref{Row: bound.Row}, Last: grid.Ref{Row: bound.Row, Col: grid.MaxCols - 1}}) {
		if class == region.Word {
			return s.Label(ref)
		}
	}
	return ""
}
