// Package pairlist recognises the layout with a line for each pair: from, to, cost.
package pairlist

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/support"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Recognise proposes a problem for each table that lists pairs, and a second if
// another column could as well be the costs.
func Recognise(b *survey.Book, s *survey.Sheet, _ *candidate.Set) []*candidate.Candidate {
	var found []*candidate.Candidate
	for _, t := range s.Tables {
		l := listOf(t, t.Body(), region.None)
		if l == nil || !l.isSurelyList() {
			continue
		}
		p := l.problem()
		pieces := append(support.For(b, s, t, p), evidence.PairList.At(t.Place(p.Costs.Area.First)))
		if l.complete() {
			pieces = append(pieces, evidence.AllPairs.At(t.Place(p.Costs.Area.Last)))
		}
		problems := []*candidate.Problem{p}
		if len(l.rivals) > 0 {
			if other := listOf(t, t.Body(), l.rivals[0].At); other != nil {
				problems = append(problems, other.problem())
			}
		}
		for _, p := range problems {
			found = append(found, &candidate.Candidate{Form: catalogue.FormList.With(), Table: t, Claims: candidate.Whole(t), Evidence: pieces, Problem: p})
		}
	}
	return found
}

// ProblemIn returns the list whose costs are known to be in part of one of a
// table's columns, or nil if the table is no list.
func ProblemIn(t *table.Table, costs grid.Area) *candidate.Problem {
	l := listOf(t, costs, costs.First.Col)
	if l == nil {
		return nil
	}
	if height, _ := l.costs.Size(); height == len(l.costs.Entries) && !l.isSurelyList() {
		return nil // every line has a name of its own, as in a single column of a grid
	}
	return l.problem()
}

// complete reports whether every pair of at least two names a side is listed.
func (l *list) complete() bool {
	height, width := l.costs.Size()
	return min(height, width) > 1 && height*width == l.pairs
}

// isSurelyList tells a list from a table that has two columns of labels, or
// whose first costs happen to repeat.
func (l *list) isSurelyList() bool {
	const smallestSquare = 4 // pairs: numbers alone may make a list of two by two by chance
	t := l.table
	height, width := l.costs.Size()
	n := len(l.costs.Entries)
	from, to := t.Heading(l.keys[grid.Rows]), t.Heading(l.keys[grid.Cols])
	headed, routes := from.Is(vocab.Side) && to.Is(vocab.Side), from.Has(vocab.From) && to.Has(vocab.To)
	inSeries := slices.ContainsFunc(l.rivals, func(c table.Line) bool { return vocab.Siblings(c.Label, l.cost.Label) })
	measured := l.cost.Says.Has(vocab.Measure) && !inSeries
	bothRepeat := height < n && width < n
	numbered := t.Class(grid.Ref{Row: l.costs.Area.First.Row, Col: l.keys[grid.Cols]}) == region.Number && l.keys[grid.Cols] != t.Head[grid.Rows]
	switch {
	case l.separator != nil && !l.separator.directed && len(l.onward()) == 0: // a dash joins much else than places
		return false
	case l.separator != nil: // and not a grid with a row for each route
		return measured && len(l.rivals) == 0 && !slices.ContainsFunc(t.Lines[grid.Cols], func(c table.Line) bool {
			return c.Role == table.Data && !c.Says.Has(vocab.Measure|vocab.Amount|vocab.Load|vocab.Extreme|vocab.Plan|vocab.Total|vocab.ID) &&
				!vocab.About(c.Label).Has(vocab.LowerBound|vocab.UpperBound)
		})
	case headed && (measured || bothRepeat || routes):
		return len(l.rivals) == 0 || bothRepeat || routes
	case numbered:
		return l.complete() && l.pairs == n && (measured || t.Head[grid.Cols] == region.None && (n > smallestSquare || t.Head[grid.Rows] != region.None))
	}
	return bothRepeat && (measured || len(l.rivals) == 0) || measured && len(l.rivals) == 0 && min(height, width) == 1
}

func (l *list) problem() *candidate.Problem {
	t := l.table
	p := &candidate.Problem{
		Costs: l.costs, Heading: t.HeadingCell(l.cost.At), HasHeading: t.Head[grid.Cols] != region.None,
		Diagnostics: l.check(),
		Description: catalogue.AsList.With(l.cost.Describe(grid.Cols)), Lines: catalogue.Lines{region.CostsLine(l.costs.Area)},
	}
	for a, col := range l.keys {
		p.SideNames[a] = t.Label(t.HeadingCell(col))
		p.Explained = append(p.Explained, l.costs.Column(col).Whole())
	}
	if l.separator != nil && l.separator.directed {
		p.SideNames = [2]string{catalogue.Origin.With(), catalogue.Destination.With()}
	}
	for k, c := range t.Lines[grid.Cols] {
		switch says := c.Says; {
		case c.At == l.cost.At || slices.Contains(l.keys[:], c.At):
		case says.Has(vocab.Plan) && !says.Has(vocab.Measure) && p.Plan == nil:
			p.Plan = new(l.costs.Column(c.At))
		case !says.Has(vocab.Measure|vocab.Plan) && (says.Has(vocab.Stock) || c.IsLimit()):
			l.addMargins(p, t.Strip(grid.Cols, k))
		case says.Has(vocab.Total|vocab.Plan) || says.Is(vocab.Side) && !says.Has(vocab.Extreme|vocab.Amount) || slices.Contains(l.rivals, c):
			p.Explained = append(p.Explained, l.costs.Column(c.At).Whole())
		}
		if c.Says.Is(vocab.Capacity|vocab.AtMost|vocab.Max) && !c.Says.Has(vocab.Measure) {
			p.Capacities = append(p.Capacities, l.costs.Column(c.At))
		}
	}
	return p
}

// addMargins offers a column that repeats an amount on each line of its name. A
// capacity that differs from route to route is no such amount.
func (l *list) addMargins(p *candidate.Problem, st *table.Strip) {
	for _, a := range grid.Axes {
		var items []table.Item
		for _, e := range l.costs.Entries {
			if ref := (grid.Ref{Row: e.Cell.Row, Col: st.At}); l.table.Class(ref) != region.Empty {
				items = append(items, table.Item{Name: l.costs.Lines[a][e.Pair[a]].Label, Ref: ref})
			}
		}
		match := l.costs.Match(a, st, items)
		meant := st.Means&[2]vocab.Meaning{vocab.Supply, vocab.Demand}[a] != 0
		if match.Missing != candidate.Absent && len(items) > 0 {
			match.Fault = new(diagnostic.At(catalogue.AmountUnlisted, l.table.Place(items[0].Ref), catalogue.Quoted(l.costs.Lines[a][match.Missing].Label)))
		}
		if len(items) > 0 && (match.Fault == nil || meant && 2*match.Matched >= len(match.Cells)) {
			p.Margins[a] = append(p.Margins[a], match.Margin)
		}
	}
}
