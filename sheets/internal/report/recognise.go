package report

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
)

// How the titles of a problem's sheets end.
const (
	tableTitle   = ": the whole table"
	mapTitle     = ": the map"
	rosterTitle  = ": the roster"
	whatIfTitle  = ": what if?"
	workingTitle = ": the working, step by step"
	stagesTitle  = ": if only the first jobs go ahead"
	noPlanTitle  = ": no complete plan is possible" // remarks may follow
)

// LooksDrawn reports whether a sheet begins as ours do. It tells a pasted copy,
// which has lost its hidden mark, from a new problem.
func LooksDrawn(s *grid.Sheet) bool {
	title, second := s.Text(s.At(grid.Ref{})), s.Text(s.At(grid.Ref{Row: 1}))
	switch {
	case isBanner(second), strings.Contains(title, noPlanTitle), isPlanTable(s):
		return true
	// A planner might well call a sheet of their own "Vans: what if?".
	case strings.HasSuffix(title, whatIfTitle):
		return strings.Contains(second, boxedText)
	case strings.HasSuffix(title, mapTitle):
		return strings.HasSuffix(second, notRoads)
	case strings.HasSuffix(title, rosterTitle):
		return second == rosterNote
	}
	return slices.ContainsFunc([]string{tableTitle, workingTitle, stagesTitle}, func(end string) bool { return strings.HasSuffix(title, end) })
}

func isBanner(text string) bool {
	return slices.ContainsFunc([]string{provenText, stillText, unprovenText, checkText, partialText}, func(start string) bool {
		return strings.HasPrefix(text, start)
	})
}

// isPlanTable reports whether a sheet holds our table of the plan, with nothing
// but titles above it and nothing beside it.
func isPlanTable(s *grid.Sheet) bool {
	for k, row := range s.Rows {
		headings := row.Cells
		if last := len(headings) - 1; last > 0 && isBanner(s.Text(headings[last])) {
			headings = headings[:last]
		}
		if len(headings) <= 1 {
			continue
		}
		first, last := headings[0].Col, headings[len(headings)-1].Col
		return int(last-first) == len(headings)-1 &&
			slices.ContainsFunc(headings, func(c grid.Cell) bool { return strings.HasSuffix(s.Text(c), inThisPlan) }) &&
			!slices.ContainsFunc(s.Rows[k+1:], func(r grid.Row) bool {
				return len(r.Cells) > 0 && (r.Cells[0].Col < first || r.Cells[len(r.Cells)-1].Col > last)
			})
	}
	return false
}
