package table

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// Supplies and demands cross at a cell that is empty or holds their total. That
// corner gives them away in any language, and with no labels at all.

// byCorner finds the supplies and demands that their labels do not prove.
func (t *Table) byCorner() {
	switch {
	case t.HasAmountsOnBoth() || t.hasSupplyAndDemand(grid.Rows) || t.hasSupplyAndDemand(grid.Cols):
	case t.HasOn(grid.Rows, Amount):
		t.findOpposite(grid.Cols, t.With(grid.Rows, Amount)[0])
	case t.HasOn(grid.Cols, Amount):
		t.findOpposite(grid.Rows, t.With(grid.Cols, Amount)[0])
	case !t.findHintedPair() && !t.findOppositeUnsure():
		t.findBarePair()
	}
}

// hasSupplyAndDemand reports whether supplies and demands are on two lines of one axis.
func (t *Table) hasSupplyAndDemand(a grid.Axis) bool {
	has := func(m vocab.Meaning) bool {
		return slices.ContainsFunc(t.With(a, Amount), func(l Line) bool { return l.Says.Meaning&vocab.Stock == m })
	}
	return has(vocab.Demand) && (has(vocab.Supply) || has(vocab.Capacity))
}

// cornerFits reports whether the cell where a row and a column cross holds no number, or the
// total of one of them, as it does for demands and supplies.
func (t *Table) cornerFits(row, col Line) bool {
	v, ok := t.Value(grid.Rows.Ref(row.At, col.At))
	if !ok {
		return true
	}
	down, along := t.margins(row, col)
	return v > 0 && (region.Near(v, down.Sum) || region.Near(v, along.Sum))
}

// margins describes a column and a row, without the cell where they cross.
func (t *Table) margins(row, col Line) (down, along region.Series) {
	return t.series(grid.Cols, col.At, t.dataWithout(grid.Rows, row)), t.series(grid.Rows, row.At, t.dataWithout(grid.Cols, col))
}

func crossing(a grid.Axis, line, across Line) (row, col Line) {
	if a == grid.Rows {
		return line, across
	}
	return across, line
}

// hinted returns the lines whose labels or places hint at amounts, last first.
func (t *Table) hinted(a grid.Axis) []int {
	var found []int
	for k, l := range slices.Backward(t.Lines[a]) {
		named := l.Role == Data && l.Says.Has(vocab.Amount) && !l.Says.Has(vocab.Measure) && !t.inSeries(a, k)
		hours := (l.Role == Data || l.Role == Aside) && l.Says.Has(vocab.Stock) && l.Says.Meaning&vocab.Measure == vocab.Time
		if len(found) < region.Edge && (l.Role == Unsure || named || hours) {
			found = append(found, k)
		}
	}
	return found
}

// makeAmount gives line k that role. What lies beyond it is not data.
func (t *Table) makeAmount(a grid.Axis, k int) {
	lines := t.Lines[a]
	lines[k].Role = Amount
	if lines[k].Says.Has(vocab.Time) {
		t.doubt(catalogue.TimeAsAmount, lines[k].Describe(a))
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
func (t *Table) lastData(a grid.Axis) (int, bool) {
	data := t.With(a, Data)
	if len(data) < 2 {
		return 0, false
	}
	return region.Search(t.Lines[a], data[len(data)-1].At)
}

// findOpposite looks on axis a for the amounts that go with known ones.
func (t *Table) findOpposite(a grid.Axis, known Line) {
	for _, k := range t.hinted(a) {
		if t.cornerFits(crossing(a, t.Lines[a][k], known)) {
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
	balanced := region.Near(down.Sum, along.Sum)
	if !t.cornerFits(row, col) || !down.Full() || !along.Full() || !balanced && t.Class(a.Ref(l.At, known.At)) != region.Empty {
		return
	}
	t.makeAmount(a, k)
	if !balanced && l.Label != "" {
		t.doubt(catalogue.LineAsAmounts, l.Describe(a), a.Ref(l.At, known.At))
	}
}

// findOppositeUnsure takes an Unsure line for amounts if the other axis turns out to have some.
func (t *Table) findOppositeUnsure() bool {
	for _, a := range grid.Axes {
		k := slices.IndexFunc(t.Lines[a], func(l Line) bool { return l.Role == Unsure && !l.Says.Has(vocab.Total) })
		if k < 0 {
			continue
		}
		t.findOpposite(a.Other(), t.Lines[a][k])
		if t.HasOn(a.Other(), Amount) {
			t.makeAmount(a, k)
			return true
		}
	}
	return false
}

// findHintedPair takes a row and a column for amounts if both hint at it and their corner fits.
func (t *Table) findHintedPair() bool {
	for _, r := range t.hinted(grid.Rows) {
		for _, c := range t.hinted(grid.Cols) {
			if t.cornerFits(t.Lines[grid.Rows][r], t.Lines[grid.Cols][c]) {
				t.makeAmount(grid.Rows, r)
				t.makeAmount(grid.Cols, c)
				return true
			}
		}
	}
	return false
}
