package ordinary

import (
	"slices"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/table"
)

// formulas looks for cells that are worked out from their own table.
func formulas(s *subject) []evidence.Piece {
	const mostRead = 40 // formulas, which bounds the time
	var computed, inward int
	var first grid.Ref
	for ref := range s.cells {
		if !s.table.At(ref).HasFormula {
			continue
		}
		if computed++; computed <= mostRead && slices.ContainsFunc(s.table.Mentions(ref), s.costs.Whole().Meets) {
			if inward++; inward == 1 {
				first = ref
			}
		}
	}
	switch {
	case inward > 1:
		return s.shows(evidence.OwnFormulas, first)
	case 2*computed >= s.sampled() && !s.titledAsCosts():
		return s.shows(evidence.Formulas, s.first())
	}
	return nil
}

func totals(s *subject) (found []evidence.Piece) {
	n := 0
	for _, a := range grid.Axes {
		onAxis := 0
		for _, l := range s.table.Lines[a] {
			if !s.isTotal(a, l) {
				continue
			}
			switch n, onAxis = n+1, onAxis+1; {
			case n == 1:
				found = s.shows(evidence.Totals, s.labelOf(a, l))
			case onAxis > 1:
				return append(found, s.shows(evidence.MoreTotals, s.labelOf(a, l))...)
			}
		}
	}
	return found
}

// isTotal leaves out the least of each line and Vogel's penalties, with which a
// problem is solved by hand.
func (s *subject) isTotal(a grid.Axis, l table.Line) bool {
	if l.Role == table.Data || l.Role == table.Signs || l.Role != table.Total && !saysTotal(l) {
		return false
	}
	text := s.table.Formula(a.Ref(l.At, s.sample[a.Other()][0].At))
	byHand := slices.Contains([]string{"MIN", "SMALL", "INDEX"}, formula.LeadingFunction(text))
	_, filled := s.table.Value(a.Ref(l.At, s.sample[a.Other()][len(s.sample[a.Other()])-1].At))
	return filled && !byHand && (saysTotal(l) || text != "" || l.Label == "")
}
