package ordinary

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/support"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// repeatedPairs looks for a log, in which the same pair comes up again and again.
// A list that has every pair is more likely a problem with a slip in it.
func repeatedPairs(s *subject) []evidence.Piece {
	const oneIn = 8 // the list is a log if one line in so many is a repeat
	var first grid.Ref
	repeats := 0
	for _, e := range s.costs.Entries {
		if s.costs.FirstOf(e) != e.Cell {
			if repeats++; repeats == 1 {
				first = e.Cell
			}
		}
	}
	height, width := s.costs.Size()
	n := len(s.costs.Entries)
	inRounds := n-repeats == height*width && (n%(height*width) == 0 || repeats == 1)
	switch {
	case repeats == 0:
		return nil
	case oneIn*repeats >= n && !inRounds:
		return s.shows(evidence.PairsRepeat, first)
	}
	return s.shows(evidence.PairTwice, first)
}

// listHeadings looks for the headings of a list of records.
func listHeadings(s *subject) (found []evidence.Piece) {
	t, p := s.table, s.problem
	if height, width := s.costs.Size(); min(height, width) == 1 || max(height, width) == len(s.costs.Entries) {
		found = s.shows(evidence.NoChoice, s.first())
	}
	if !p.HasHeading {
		return found
	}
	if !support.IsParty(t, p, grid.Rows) && !support.IsParty(t, p, grid.Cols) {
		found = append(found, s.shows(evidence.UnheadedPairs, p.Heading)...)
	}
	if says := t.Says(p.Heading); says.Words > 0 && !says.Has(vocab.Measure) {
		found = append(found, s.shows(evidence.NoMeasure, p.Heading)...)
	}
	other := slices.ContainsFunc(t.Lines[grid.Cols], func(c table.Line) bool {
		return c.At != p.Heading.Col && c.Role != table.Ignored && c.Label != "" && !c.Says.Has(vocab.Measure|vocab.Stock|vocab.Load|vocab.Extreme|vocab.Plan|vocab.Side)
	})
	row := grid.Area{First: grid.Ref{Row: s.first().Row, Col: max(0, t.Extent().First.Col-region.Edge)}, Last: grid.Ref{Row: s.first().Row, Col: t.Extent().Last.Col + 1}}
	for ref := range t.Cells(row) {
		other = other || t.At(ref).Kind == grid.Date
	}
	if other {
		found = append(found, s.shows(evidence.MoreColumns, p.Heading)...)
	}
	return found
}
