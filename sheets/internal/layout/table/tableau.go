package table

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// byTableau reads the textbook's tableau, in which each name has two lines: one
// for its costs and one for the amounts sent. The fuller ones are the costs.
func (t *Table) byTableau(a grid.Axis) {
	const mostLines = 200 // a tableau is drawn by hand, so a larger table is none
	lines := t.Lines[a]
	if t.Head[a] == region.None || len(lines) > mostLines {
		return
	}
	var firsts []int // the labelled lines that an unlabelled one follows
	named := 0
	for k, l := range lines {
		if l.Label == "" || l.Says.Is(vocab.Amount|vocab.Load|vocab.Total) {
			continue
		}
		named++
		if k+1 < len(lines) && lines[k+1].Label == "" && lines[k+1].At == l.At+1 && lines[k+1].Role == Data {
			firsts = append(firsts, k)
		}
	}
	// At least two thirds of the names must have a second line.
	if len(firsts) < 2 || 3*len(firsts) < 2*named {
		return
	}
	var used [2]int
	for _, k := range firsts {
		for n := range used {
			used[n] += t.nonZeros(a, lines[k+n])
		}
	}
	// The emptier lines are a plan if they have no more amounts than a plan needs, and a third fewer than the costs.
	other := Aside
	if min(used[0], used[1]) < len(firsts)+len(t.Lines[a.Other()]) && 3*min(used[0], used[1]) <= 2*max(used[0], used[1]) {
		other = Ignored
	}
	for _, k := range firsts {
		first, second := &lines[k], &lines[k+1]
		first.Partner = 1
		second.Role = other
		if used[1] > used[0] {
			second.Label, second.Says, second.Role, second.Partner = first.Label, first.Says, Data, -1
			*first = Line{Line: region.Line{At: first.At}, Role: other}
		}
	}
}

func (t *Table) nonZeros(a grid.Axis, l Line) (n int) {
	for _, across := range t.Lines[a.Other()] {
		if v, _ := t.Value(a.Ref(l.At, across.At)); v != 0 && !across.Says.Is(vocab.Amount|vocab.Total) {
			n++
		}
	}
	return n
}

// byWideHeading reads a table that has amounts where its names would be: supplies
// down the first column, and demands along the first row under one wide heading.
func (t *Table) byWideHeading() {
	rows, cols := t.Lines[grid.Rows], t.Lines[grid.Cols]
	if len(rows) < 3 || len(cols) < 3 || rows[0].Label != "" || t.Class(grid.Rows.Ref(rows[0].At, cols[0].At)) != region.Empty ||
		!cols[0].Says.Has(vocab.Stock) || !cols[1].Says.Has(vocab.Stock) || slices.ContainsFunc(cols[2:], func(l Line) bool { return l.Label != "" }) {
		return
	}
	rows[0].Role, rows[0].Says, cols[0].Role = Amount, cols[1].Says, Amount
	cols[1], t.Head[grid.Cols] = Line{Line: region.Line{At: cols[1].At}}, region.None
}

// bySizeLine reads the data files of programs, which have no labels and start
// with their size: "3 4", then perhaps a line of supplies and one of demands.
func (t *Table) bySizeLine() {
	rows, cols := t.Lines[grid.Rows], t.Lines[grid.Cols]
	if !t.Bare() || len(rows) < 4 || len(cols) < 3 {
		return
	}
	size := t.series(grid.Rows, rows[0].At, cols)
	if size.Numbers > 2 || size.Numbers != t.series(grid.Rows, rows[0].At, cols[:2]).Numbers || size.Words > 0 || !size.Whole {
		return
	}
	height, width := int(size.Start), int(size.Sum-size.Start)
	if size.Numbers == 1 {
		width = height
	}
	switch extra := len(rows) - 1 - height; {
	case (extra == 0 || extra == 1) && len(cols) == width+extra:
		rows[0].Role = Ignored
	case extra == 2 && height != width && len(cols) == max(height, width):
		for k := 1; k+1 < len(rows); k += len(rows) - 3 { // the first two lines, or the last two
			if t.series(grid.Rows, rows[k].At, cols).Numbers == height && t.series(grid.Rows, rows[k+1].At, cols).Numbers == width {
				rows[0].Role, rows[k].Role, rows[k+1].Role = Ignored, Amount, Amount
				rows[k].Says.Meaning, rows[k+1].Says.Meaning = vocab.Supply, vocab.Demand
				for j := width; j < len(cols); j++ {
					cols[j].Role = Ignored
				}
				return
			}
		}
	}
}
