package report

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
)

// How the titles of a problem's sheets end.
const (
	tableTitle   = ": the whole table"
	whatIfTitle  = ": what if?"
	workingTitle = ": the working, step by step"
	stagesTitle  = ": if only the first jobs go ahead"
	noPlanTitle  = ": no complete plan is possible"
)

// LooksDrawn reports whether a sheet begins as ours do. It tells a pasted copy,
// which has lost its hidden mark, from a new problem.
func LooksDrawn(s *grid.Sheet) bool {
	title, second := s.Text(s.At(grid.Ref{})), s.Text(s.At(grid.Ref{Row: 1}))
	if slices.ContainsFunc([]string{provenText, stillText, unprovenText}, func(verdict string) bool { return strings.HasPrefix(second, verdict) }) {
		return true
	}
	// A planner might well call a sheet of their own "Vans: what if?".
	if strings.HasSuffix(title, whatIfTitle) {
		return strings.Contains(second, boxedText)
	}
	return slices.ContainsFunc([]string{tableTitle, workingTitle, stagesTitle, noPlanTitle}, func(end string) bool { return strings.HasSuffix(title, end) })
}
