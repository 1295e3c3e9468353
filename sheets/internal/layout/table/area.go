package table

import (
	"allot/sheets/internal/grid"
)

// Overlaps reports whether two areas share a cell.
func Overlaps(a, b grid.Area) bool { return Distance(a, b) == 0 }

// Distance returns the steps from one area to another: 1 if they touch.
func Distance(a, b grid.Area) int {
	return max(0, a.First.Row-b.Last.Row, b.First.Row-a.Last.Row, a.First.Col-b.Last.Col, b.First.Col-a.Last.Col)
}

// Enclose returns an area grown to hold a cell.
func Enclose(a grid.Area, ref grid.Ref) grid.Area {
	return grid.Area{
		First: grid.Ref{Row: min(a.First.Row, ref.Row), Col: min(a.First.Col, ref.Col)},
		Last:  grid.Ref{Row: max(a.Last.Row, ref.Row), Col: max(a.Last.Col, ref.Col)},
	}
}

// AreaOf returns the area where some rows and columns cross.
func AreaOf(rows, cols []Line) grid.Area {
	return grid.Area{
		First: grid.Ref{Row: rows[0].At, Col: cols[0].At},
		Last:  grid.Ref{Row: rows[len(rows)-1].At, Col: cols[len(cols)-1].At},
	}
}
