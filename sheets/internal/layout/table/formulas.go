package table

import (
	"slices"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
)

// Formulas are the surest evidence of what a line is for, because a line that is
// worked out from the rest of its table holds no costs.

// aggregates are the functions that sum a line up.
var aggregates = strings.Fields("SUM MIN MAX AVERAGE MEDIAN COUNT COUNTA COUNTIF SUMPRODUCT SMALL LARGE SUBTOTAL INDEX MATCH STDEV STDEV.S STDEV.P RANK RANK.EQ")

// Mentions returns the ranges that a cell's formula refers to, if it has one.
func (t *Table) Mentions(ref grid.Ref) []grid.Range {
	if !t.At(ref).HasFormula {
		return nil
	}
	return t.formulas.Mentions(t.Place(ref))
}

// reads returns the indices of the other lines of axis a that a cell's formula
// refers to, and those of them that it refers to one cell at a time.
func (t *Table) reads(a grid.Axis, ref grid.Ref) (lines, singly []int) {
	for _, r := range t.Mentions(ref) {
		if !r.Meets(t.Range(t.Body())) {
			continue
		}
		k, _ := region.Search(t.Lines[a], a.Of(r.First))
		for end := min(len(t.Lines[a]), k+region.Sample); k < end && t.Lines[a][k].At <= a.Of(r.Last); k++ {
			if t.Lines[a][k].At == a.Of(ref) || slices.Contains(lines, k) {
				continue
			}
			lines = append(lines, k)
			if r.Size() == 1 {
				singly = append(singly, k)
			}
		}
	}
	return lines, singly
}

// byFormulas finds the lines that are worked out from the table's other lines.
// Where such lines are most of the table they stay data, and the few that they
// all draw on are their inputs, as a rate is for a row of costs.
func (t *Table) byFormulas(a grid.Axis) {
	type worked struct {
		line          *Line
		reads, singly []int
		aggregates    bool
	}
	var all []worked
	plain := len(t.With(a, Data))
	for _, l := range t.outer(a) {
		if ref, ok := t.first(a, *l); ok {
			if reads, singly := t.reads(a, ref); len(reads) > 0 {
				all, plain = append(all, worked{l, reads, singly, slices.Contains(aggregates, formula.LeadingFunction(t.Formula(ref)))}), plain-1
			}
		}
	}
	isTotal := func(k int) bool { return t.Lines[a][k].Role == Total }
	for _, w := range all {
		switch several := len(w.reads) > 1; {
		case w.aggregates && (several || len(w.singly) == 0) && plain > 0:
			w.line.Role = Total
			if len(w.reads) > len(w.singly)+1 {
				t.ignoreSelectors(a, w.singly)
			}
		case several && len(all) < plain || !slices.ContainsFunc(w.reads, func(k int) bool { return !isTotal(k) }):
			w.line.Role = Total
		}
	}
	if len(all) < 2 || len(all) < plain {
		return
	}
	for _, k := range all[0].singly {
		unread := slices.ContainsFunc(all, func(w worked) bool { return w.line.Role == Data && !slices.Contains(w.singly, k) })
		if l := &t.Lines[a][k]; all[0].line.Role == Data && !unread && l.Role == Data && !slices.ContainsFunc(all, func(w worked) bool { return w.line == l }) {
			l.Role = Ignored
		}
	}
}

// ignoreSelectors sets aside the lines that tell a formula such as INDEX which
// of the data to pick.
func (t *Table) ignoreSelectors(a grid.Axis, lines []int) {
	for _, k := range lines {
		if t.Lines[a][k].Role == Data {
			t.Lines[a][k].Role = Ignored
		}
	}
}
