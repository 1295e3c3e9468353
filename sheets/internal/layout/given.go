package layout

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// amountsFromSettings follows "Supplies | F4:F6", or a defined name.
func (d *draft) amountsFromSettings() {
	keys := [2]string{keySupplies, keyDemands}
	var given [2][]solver.Range
	for n, key := range keys {
		if set, _, typed := d.setting(key); typed {
			given[n] = d.sheet.book.Ranges(d.Sheet, set.value)
		} else {
			given[n] = d.namedAmounts(key)
		}
		d.takeOutOfCosts(given[n])
	}
	for n, key := range keys {
		a, says, ranges := table.Axis(n), [2]vocab.Meaning{vocab.Supply, vocab.Demand}[n], given[n]
		set, _, typed := d.setting(key)
		if !typed && ranges == nil {
			continue
		}
		f, side, ok := d.fitRanges(ranges, a)
		switch {
		case ok:
			d.useFit(f, side)
			d.amounts[side].says, d.amounts[side].firm = says, true
			if typed {
				d.watch(d.here(set.valueAt))
			}
		case typed:
			height, width := d.costs.size()
			d.fail(d.here(set.valueAt), "says that the %s are in %s, but that is not one number for each of the %d rows or %d columns of %s. Correct the range.",
				key, set.value, height, width, d.Range)
		default:
			d.warn("The name %s stands for %s, which does not fit the costs and was not used.", table.Quote(key), d.place(ranges[0].Sheet, ranges[0].Area))
		}
	}
}

// takeOutOfCosts gives up a line of the table that the planner says holds amounts.
func (d *draft) takeOutOfCosts(ranges []solver.Range) {
	if !d.costs.isGrid() || d.pin == byPlanner || len(ranges) != 1 {
		return
	}
	if ranges[0].Sheet != d.Sheet || ranges[0].Size() == 1 || !table.Overlaps(ranges[0].Area, d.table.Body()) {
		return
	}
	a, r := rows, ranges[0]
	if r.Rows() > 1 {
		a = cols
	}
	k := slices.IndexFunc(d.table.Lines[a], func(l table.Line) bool { return l.At == a.Of(r.First) && l.At == a.Of(r.Last) })
	if k >= 0 && len(d.costs.lines[a]) > 1 {
		d.table.Lines[a][k].Role, d.table.Doubts, d.table.CornerInDoubt = table.Amount, nil, false
		d.setCosts(matrixOf(d.table))
	}
}

// namedAmounts returns the cells of a defined name, if it can only be meant for this problem.
func (d *draft) namedAmounts(key string) []solver.Range {
	ranges, costs := d.sheet.named(key), d.sheet.named(keyCosts)
	switch {
	case len(ranges) == 0:
		return nil
	case len(d.sheet.book.drafts) == 1,
		len(costs) > 0 && costs[0].Sheet == d.Sheet && table.Overlaps(costs[0].Area, d.Area),
		ranges[0].Sheet == d.Sheet && d.sheet.owner(ranges[0].Area) == d:
		return ranges
	}
	return nil
}

// fitRanges matches cells with a side that is still open, preferring the usual one.
func (d *draft) fitRanges(ranges []solver.Range, usual table.Axis) (best fit, side table.Axis, ok bool) {
	height, width := d.costs.size()
	if len(ranges) == 0 || slices.ContainsFunc(ranges, func(r solver.Range) bool {
		return min(r.Rows(), r.Cols()) > 1 || r.Size() > 4*(height+width)+height*width
	}) {
		return fit{}, 0, false
	}
	d.sheet.book.page(ranges[0].Sheet)
	s := d.sheet.book.bySheet[ranges[0].Sheet]
	st := &strip{sheet: s, Line: table.Line{Role: table.Amount}}
	items := s.itemsIn(ranges)
	for _, a := range []table.Axis{usual, usual.Other()} {
		if d.amounts[a] != nil || len(items) == 0 {
			continue
		}
		st.table = s.Pin([2][]int{{items[0].ref.Row}, {items[0].ref.Col}}, nil)
		f, fits := d.match(st, items, a)
		if len(items) == len(d.costs.lines[a]) && (!fits || f.closeness != byName || f.fault != nil) {
			f, fits = fit{strip: st, closeness: byLength, refs: refsOf(items)}, true
		}
		if fits && s == d.sheet && a.Of(items[0].ref) == a.Of(d.Area.First) && a.Of(items[len(items)-1].ref) == a.Of(d.Area.Last) && f.fault == nil {
			f.closeness = inMargin
		}
		if f.warning = ""; fits && (!ok || f.closeness < best.closeness) {
			best, side, ok = f, a, true
		}
	}
	return best, side, ok
}

// itemsIn returns the cells with content in some ranges, each with the word before it.
func (s *sheet) itemsIn(ranges []solver.Range) []item {
	var items []item
	for _, r := range ranges {
		for k := range r.Size() {
			ref := r.Cell(k).Ref
			before := grid.Ref{Row: ref.Row, Col: ref.Col - 1}
			if r.Cols() > 1 {
				before = grid.Ref{Row: ref.Row - 1, Col: ref.Col}
			}
			if s.Class(ref) == table.Empty {
				continue
			}
			it := item{ref: ref}
			if s.Class(before) == table.Word {
				it.name = s.Label(before)
			}
			items = append(items, it)
		}
	}
	return items
}
