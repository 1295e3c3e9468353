package report

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

// signature ends the title of each sheet. It is a zero-width non-joiner and joiner,
// which show nothing, belong to no language and survive Paste Values.
const signature = "\u200c\u200d"

// IsCopyOfResult reports whether a sheet begins as ours do. It tells a pasted
// copy, which has lost its hidden mark, from a new problem.
func IsCopyOfResult(s *grid.Sheet) bool {
	title, second := s.Text(s.At(grid.Ref{})), s.Text(s.At(grid.Ref{Row: 1}))
	return strings.HasSuffix(title, signature) || isPlanTable(s) || isUnsigned(title, second)
}

// isUnsigned reports whether two lines begin a sheet of the first release, which
// signed nothing. These texts are a stored format, so they are not the catalogue's
// and must never change.
func isUnsigned(title, second string) bool {
	for _, verdict := range []string{"✔ Proven optimal", "✔ Still proven optimal", "✘ Changed, so no longer proven: save to solve again"} {
		if strings.HasPrefix(second, verdict) {
			return true
		}
	}
	// A planner might well call a sheet of their own "Vans: what if?".
	if strings.HasSuffix(title, ": what if?") {
		return strings.Contains(second, " (boxed): how much worse the best total gets if ")
	}
	ends := []string{": the whole table", ": the working, step by step", ": if only the first jobs go ahead", ": no complete plan is possible"}
	return slices.ContainsFunc(ends, func(end string) bool { return strings.HasSuffix(title, end) })
}

func isCaveat(text string) bool {
	return strings.HasPrefix(text, cross) || strings.HasPrefix(text, catalogue.Caution)
}

// isPlanTable reports whether a sheet holds our table of the plan, with nothing
// but titles above it and nothing beside it. The table has no title to sign, and
// formulas name its headings, so it is known by its shape and the catalogue's heading
// for the plan's costs.
func isPlanTable(s *grid.Sheet) bool {
	before, after, _ := strings.Cut(catalogue.HeadInThisPlan.With(signature), signature)
	isOfPlan := func(c grid.Cell) bool {
		return strings.HasPrefix(s.Text(c), before) && strings.HasSuffix(s.Text(c), after)
	}
	for k, row := range s.Rows {
		headings := row.Cells
		if last := len(headings) - 1; last > 0 && isCaveat(s.Text(headings[last])) {
			headings = headings[:last]
		}
		if len(headings) <= 1 {
			continue
		}
		first, last := headings[0].Col, headings[len(headings)-1].Col
		return int(last-first) == len(headings)-1 &&
			slices.ContainsFunc(headings, isOfPlan) &&
			!slices.ContainsFunc(s.Rows[k+1:], func(r grid.Row) bool {
				return len(r.Cells) > 0 && (r.Cells[0].Col < first || r.Cells[len(r.Cells)-1].Col > last)
			})
	}
	return false
}
