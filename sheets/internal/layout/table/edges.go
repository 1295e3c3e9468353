package table

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// findBarePair looks for amounts that have no telling labels. It tries the last row and
// column, and then the first.
func (t *Table) findBarePair() {
	r, okRows := t.lastData(grid.Rows)
	c, okCols := t.lastData(grid.Cols)
	if !okRows || !okCols || t.inSeries(grid.Rows, r) || t.inSeries(grid.Cols, c) {
		return
	}
	if t.Bare() && r > 2 && c > 2 && t.summarises(grid.Rows, r) && t.summarises(grid.Cols, c) && t.nonZeros(grid.Rows, t.Lines[grid.Rows][r]) > 0 {
		t.Lines[grid.Rows][r].Role, t.Lines[grid.Cols][c].Role = Total, Total
		t.doubt(catalogue.EdgesAsTotals, t.Body(), region.CostsLine(t.Body()))
		return
	}
	switch {
	case t.Bare() && t.EdgesInOtherUnit():
		t.Lines[grid.Rows][0].Role, t.Lines[grid.Cols][0].Role = Amount, Amount
	case !t.judgePair(r, c) && t.Bare():
		t.judgePair(0, 0)
	}
}

// crossingPair describes a row and a column that may be demands and supplies.
type crossingPair struct {
	balanced bool // they add up to the same
	unlike   bool // their numbers are not like those between them
	beyond   bool // every one of them is greater than any between them
	gapless  bool // every cell between them is filled
}

// describePair describes a row and a column, and returns false if they cannot be amounts.
func (t *Table) describePair(row, col Line) (crossingPair, bool) {
	const fewestAmounts = 4 // two on each side
	down, along := t.margins(row, col)
	if !down.Full() || !along.Full() || min(down.Least, along.Least) < 0 || down.Numbers+along.Numbers < fewestAmounts || t.BlankDiagonal() {
		return crossingPair{}, false
	}
	inner := t.block(grid.Rows, t.dataWithout(grid.Rows, row), t.dataWithout(grid.Cols, col))
	p := crossingPair{balanced: region.Near(down.Sum, along.Sum), beyond: min(down.Least, along.Least) > inner.Most, gapless: inner.Blanks == 0}
	p.unlike = p.beyond || max(down.Most, along.Most) < inner.Least || (down.Sum+along.Sum)/float64(down.Numbers+along.Numbers) > 2*inner.Most
	return p, true
}

// judgePair reports whether row r and column c may be amounts. It gives them that role if the
// evidence is strong, and otherwise leaves them as costs with a doubt.
func (t *Table) judgePair(r, c int) bool {
	row, col := t.Lines[grid.Rows][r], t.Lines[grid.Cols][c]
	corner := grid.Ref{Row: row.At, Col: col.At}
	p, ok := t.describePair(row, col)
	// A program that writes the table must put something in the corner.
	v, isNumber := t.Value(corner)
	const fewest = 4 // lines, below which a zero with large neighbours could be chance
	large := min(len(t.Lines[grid.Rows]), len(t.Lines[grid.Cols])) >= fewest
	filler := isNumber && v == 0 && (p.unlike && p.balanced || p.beyond && large) && !t.symmetricAbout(row, col)
	empty := t.Class(corner) == region.Empty || filler
	if !ok || !empty && (!p.balanced || t.Class(corner) == region.Mark || !t.cornerFits(row, col)) {
		return false
	}
	bare := row.Label == "" && col.Label == ""
	endSeries := t.endsSeries(grid.Rows, r) && t.endsSeries(grid.Cols, c)
	apart := t.afterGap(grid.Rows, r) && t.afterGap(grid.Cols, c)
	switch {
	case endSeries || p.unlike && p.balanced || empty && (p.unlike || apart || p.balanced && p.gapless):
		t.Lines[grid.Rows][r].Role, t.Lines[grid.Cols][c].Role = Amount, Amount
		if !p.balanced || !bare && !endSeries || r == 0 || filler {
			t.doubt(catalogue.EdgesAsAmounts, row.Describe(grid.Rows), col.Describe(grid.Cols), corner, region.CostsLine(t.Body()))
		}
	case !p.gapless && !p.unlike || !empty && !bare:
		return false
	case empty && r > 0 && bare:
		t.CornerInDoubt = true
	default:
		t.doubt(catalogue.EdgesAsCosts, row.Describe(grid.Rows), col.Describe(grid.Cols), corner, region.AmountsLines(
			Along(grid.Cols, col, t.dataWithout(grid.Rows, row)).String(), Along(grid.Rows, row, t.dataWithout(grid.Cols, col)).String()))
	}
	return true
}

// symmetricAbout reports whether a row and a column hold the same numbers, as
// they do in a table of distances.
func (t *Table) symmetricAbout(row, col Line) bool {
	return slices.EqualFunc(t.With(grid.Rows, Data), t.With(grid.Cols, Data), func(r, c Line) bool {
		return t.Label(grid.Ref{Row: r.At, Col: col.At}) == t.Label(grid.Ref{Row: row.At, Col: c.At})
	})
}

// afterGap reports whether line k is set apart from lines that stand together.
func (t *Table) afterGap(a grid.Axis, k int) bool {
	lines := t.Lines[a]
	return k > 1 && lines[k].At > lines[k-1].At+1 && lines[k-1].At == lines[0].At+k-1
}

func (t *Table) dataWithout(a grid.Axis, l Line) []Line {
	return slices.DeleteFunc(slices.Clone(t.With(a, Data)), func(m Line) bool { return m.At == l.At })
}

// endsSeries reports whether line k follows a series, such as Job 1, Job 2,
// without being part of it.
func (t *Table) endsSeries(a grid.Axis, k int) bool {
	return k > 1 && t.inSeries(a, k-1) && !t.inSeries(a, k) && !t.Lines[a][k].Says.Has(vocab.Dummy)
}
