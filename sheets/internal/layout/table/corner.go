package table

import (
	"slices"

	"allot/sheets/internal/layout/vocab"
)

// Supplies and demands cross at a cell that is empty or holds their total. That
// corner gives them away in any language, and with no labels at all.

// byCorner finds the supplies and demands that their labels do not prove.
func (t *Table) byCorner() {
	has := func(a Axis) bool { return len(t.With(a, Amount)) > 0 }
	switch {
	case has(Rows) && has(Cols) || t.hasBoth(Rows) || t.hasBoth(Cols):
	case has(Rows):
		t.findOpposite(Cols, t.With(Rows, Amount)[0])
	case has(Cols):
		t.findOpposite(Rows, t.With(Cols, Amount)[0])
	case !t.findHintedPair() && !t.findOppositeUnsure():
		t.findBarePair()
	}
}

// hasBoth reports whether supplies and demands are on two lines of one axis.
func (t *Table) hasBoth(a Axis) bool {
	has := func(m vocab.Meaning) bool {
		return slices.ContainsFunc(t.With(a, Amount), func(l Line) bool { return l.Says.Meaning&vocab.Stock == m })
	}
	return has(vocab.Demand) && (has(vocab.Supply) || has(vocab.Capacity))
}

// closes reports whether a row and a column cross as demands and supplies do.
func (t *Table) closes(row, col Line) bool {
	corner := Rows.Ref(row.At, col.At)
	v, ok := t.Value(corner)
	if !ok {
		return true
	}
	down, along := t.margins(row, col)
	return v > 0 && (near(v, down.sum) || near(v, along.sum))
}

// margins describes a column and a row, without the cell where they cross.
func (t *Table) margins(row, col Line) (down, along series) {
	without := func(a Axis, l Line) []Line {
		return slices.DeleteFunc(slices.Clone(t.With(a, Data)), func(m Line) bool { return m.At == l.At })
	}
	return t.series(Cols, col.At, without(Rows, row)), t.series(Rows, row.At, without(Cols, col))
}

func crossing(a Axis, line, across Line) (row, col Line) {
	if a == Rows {
		return line, across
	}
	return across, line
}

// hinted returns the lines whose labels or places hint at amounts, last first.
func (t *Table) hinted(a Axis) []int {
	var found []int
	for k, l := range slices.Backward(t.Lines[a]) {
		named := l.Role == Data && l.Says.Has(vocab.Amount) && !l.Says.Has(vocab.Measure) && !t.inSeries(a, k)
		hours := (l.Role == Data || l.Role == Aside) && l.Says.Has(vocab.Stock) && l.Says.Meaning&vocab.Measure == vocab.Time
		if len(found) < edge && (l.Role == Unsure || named || hours) {
			found = append(found, k)
		}
	}
	return found
}

// makeAmount gives line k that role. What lies beyond it is not data.
func (t *Table) makeAmount(a Axis, k int) {
	lines := t.Lines[a]
	if lines[k].Role = Amount; lines[k].Says.Has(vocab.Time) {
		t.doubt("The time in %s was read as an amount that can be shared out, and each cost as the cost of one unit of it.", lines[k].Describe(a))
	}
	if slices.ContainsFunc(lines[:k], func(l Line) bool { return l.Role == Data }) {
		for i := k; i < len(lines); i++ {
			if lines[i].Role == Data {
				lines[i].Role = Aside
			}
		}
	}
}

// lastData returns the index of the last line of data, if there are at least two.
func (t *Table) lastData(a Axis) (int, bool) {
	data := t.With(a, Data)
	if len(data) < 2 {
		return 0, false
	}
	return slices.IndexFunc(t.Lines[a], func(l Line) bool { return l.At == data[len(data)-1].At }), true
}

// findOpposite looks on axis a for the amounts that go with known ones.
func (t *Table) findOpposite(a Axis, known Line) {
	for _, k := range t.hinted(a) {
		if t.closes(crossing(a, t.Lines[a][k], known)) {
			t.makeAmount(a, k)
			return
		}
	}
	k, ok := t.lastData(a)
	if !ok || t.inSeries(a, k) {
		return
	}
	l := t.Lines[a][k]
	row, col := crossing(a, l, known)
	down, along := t.margins(row, col)
	balanced := near(down.sum, along.sum)
	if !t.closes(row, col) || down.blanks+down.words+along.blanks+along.words > 0 || !balanced && t.Class(a.Ref(l.At, known.At)) != Empty {
		return
	}
	t.makeAmount(a, k)
	if !balanced && l.Label != "" {
		t.doubt("The numbers in %s were read as amounts, not costs, because %s is empty. If they are costs, fill that cell in.", l.Describe(a), a.Ref(l.At, known.At))
	}
}

// findOppositeUnsure takes a line for amounts if it has some opposite it.
func (t *Table) findOppositeUnsure() bool {
	for _, a := range Axes {
		k := slices.IndexFunc(t.Lines[a], func(l Line) bool { return l.Role == Unsure && !l.Says.Has(vocab.Total) })
		if k < 0 {
			continue
		}
		if t.findOpposite(a.Other(), t.Lines[a][k]); len(t.With(a.Other(), Amount)) > 0 {
			t.makeAmount(a, k)
			return true
		}
	}
	return false
}

func (t *Table) findHintedPair() bool {
	for _, r := range t.hinted(Rows) {
		for _, c := range t.hinted(Cols) {
			if t.closes(t.Lines[Rows][r], t.Lines[Cols][c]) {
				t.makeAmount(Rows, r)
				t.makeAmount(Cols, c)
				return true
			}
		}
	}
	return false
}

// findBarePair judges a last row and column that have only their corner to
// speak for them, and failing that the first row and column.
func (t *Table) findBarePair() {
	r, okRows := t.lastData(Rows)
	c, okCols := t.lastData(Cols)
	if !okRows || !okCols || t.inSeries(Rows, r) || t.inSeries(Cols, c) {
		return
	}
	if t.bare() && r > 2 && c > 2 && t.derived(Rows, r) && t.derived(Cols, c) && t.nonZeros(Rows, t.Lines[Rows][r]) > 0 {
		t.Lines[Rows][r].Role, t.Lines[Cols][c].Role = Total, Total
		t.doubt("The last row and column of %s add up the others, and were read as totals. %s", t.Body(), t.ifCosts(t.Body()))
		return
	}
	if !t.judgePair(r, c) && t.bare() {
		t.judgePair(0, 0)
	}
}

// judgePair reports whether row r and column c may be amounts.
func (t *Table) judgePair(r, c int) bool {
	row, col := t.Lines[Rows][r], t.Lines[Cols][c]
	corner := Rows.Ref(row.At, col.At)
	empty := t.Class(corner) == Empty
	down, along := t.margins(row, col)
	balanced := near(down.sum, along.sum)
	if down.blanks+down.words+along.blanks+along.words > 0 || min(down.least, along.least) < 0 || down.numbers+along.numbers < 4 ||
		!empty && (!balanced || t.Class(corner) == Mark || !t.closes(row, col)) || t.blankDiagonal() {
		return false
	}
	inner := t.interior(row, col)
	unlike := min(down.least, along.least) > inner.most || max(down.most, along.most) < inner.least ||
		(down.sum+along.sum)/float64(down.numbers+along.numbers) > 2*inner.most
	bare := row.Label == "" && col.Label == ""
	setApart := t.endsSeries(Rows, r) && t.endsSeries(Cols, c)
	switch {
	case setApart || bare && empty && (unlike || balanced && inner.blanks == 0) || unlike && balanced:
		t.Lines[Rows][r].Role, t.Lines[Cols][c].Role = Amount, Amount
		if !balanced || !bare && !setApart || r == 0 {
			t.doubt("The numbers in %s and %s were read as demands and supplies, because of the corner %s. %s",
				row.Describe(Rows), col.Describe(Cols), corner, t.ifCosts(t.Body()))
		}
	case inner.blanks > 0 && !unlike || !empty && !bare:
		return false
	case empty && r > 0 && (bare || balanced || unlike):
		t.CornerInDoubt = true
	default:
		t.doubt("The numbers in %s and %s were read as costs. If they are demands and supplies, as the corner %s suggests, head them Demand and Supply.",
			row.Describe(Rows), col.Describe(Cols), corner)
	}
	return true
}

// interior describes a sample of the data off a row and a column.
func (t *Table) interior(row, col Line) series {
	cols := slices.DeleteFunc(slices.Clone(t.With(Cols, Data)), func(l Line) bool { return l.At == col.At })
	return t.block(Rows, slices.DeleteFunc(slices.Clone(t.With(Rows, Data)), func(l Line) bool { return l.At == row.At }), cols)
}

// endsSeries reports whether line k follows a series, such as Job 1, Job 2,
// without being part of it.
func (t *Table) endsSeries(a Axis, k int) bool {
	return k > 1 && t.inSeries(a, k-1) && !t.inSeries(a, k) && !t.Lines[a][k].Says.Has(vocab.Dummy)
}
