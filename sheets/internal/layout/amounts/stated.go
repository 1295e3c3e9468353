package amounts

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// fromSettings follows "Supplies | F4:F6", or a defined name.
func (r *reader) fromSettings() {
	for usual, label := range [2]vocab.Label{vocab.SuppliesLabel, vocab.DemandsLabel} {
		set, typed := r.Setting(label)
		ranges := r.Book.Formulas.Ranges(r.Sheet.Sheet, set.Value)
		if !typed {
			if ranges = r.named(label); ranges == nil {
				continue
			}
		}
		f, side, ok := r.fitRanges(ranges, grid.Axis(usual))
		switch at := r.Sheet.Place(set.ValueAt); {
		case ok:
			r.use(f, side)
			r.Amounts[side].means = [2]vocab.Meaning{vocab.Supply, vocab.Demand}[usual]
			if typed {
				r.trail.Watch(at)
			}
		case typed:
			height, width := r.Costs.Size()
			r.trail.Say(diagnostic.At(catalogue.RangeDoesNotFit, at, set.Value, height, width, r.Costs))
		default:
			r.trail.Say(diagnostic.At(catalogue.NameDoesNotFit, ranges[0].Cell(0), catalogue.Quoted(label), ranges[0].From(r.Sheet.Sheet)))
		}
	}
}

// named returns the cells of a defined name if it is meant for this problem: the name
// Costs is too, or the cells are among its tables, or they have its names.
func (r *reader) named(label vocab.Label) []grid.Range {
	ranges, costs := r.Book.Named(r.Sheet, label), r.Book.Named(r.Sheet, vocab.CostsLabel)
	if len(ranges) == 0 {
		return nil
	}
	holds := func(t *table.Table) bool { return t.Range(t.Body()).Meets(ranges[0]) }
	switch home := r.Book.Sheet(ranges[0].Sheet); {
	case len(costs) > 0 && costs[0].Meets(r.Costs.Whole()),
		home == r.Sheet && (r.Covers(ranges[0].First) || slices.ContainsFunc(r.Tables, holds)):
		return ranges
	case home != r.Sheet && len(r.Workbook.On(home.Sheet)) == 0 && len(costs) == 0:
		if f, _, ok := r.fitRanges(ranges, grid.Rows); ok && (f.closeness == byName || len(r.Margins[grid.Rows]) == 0 && r.itemsIn(ranges)[0].Name == "") {
			return ranges
		}
	}
	return nil
}

// fitRanges matches cells with a side that is still open, preferring the usual one.
func (r *reader) fitRanges(ranges []grid.Range, usual grid.Axis) (best Fit, side grid.Axis, ok bool) {
	if len(ranges) == 0 || slices.ContainsFunc(ranges, func(cells grid.Range) bool {
		return min(cells.Rows(), cells.Cols()) > 1 || cells.Sheet != ranges[0].Sheet
	}) {
		return Fit{}, 0, false
	}
	items := r.itemsIn(ranges)
	if len(items) == 0 {
		return Fit{}, 0, false
	}
	st, area := r.stripOf(ranges[0].Sheet, items), r.Costs.Area
	for _, a := range []grid.Axis{usual, usual.Other()} {
		if r.Amounts[a] != nil {
			continue
		}
		f, fits := r.match(a, st, items)
		if len(items) == len(r.Costs.Lines[a]) && (!fits || f.closeness != byName || f.Fault != nil) {
			f, fits = inOrder(st, items, byLength), true
		}
		if fits && st.Table.Sheet == r.Sheet.Sheet && a.Of(items[0].Ref) == a.Of(area.First) && a.Of(items[len(items)-1].Ref) == a.Of(area.Last) && f.Fault == nil {
			f.closeness = inMargin
		}
		f.doubt = nil
		if fits && (!ok || f.closeness < best.closeness) {
			best, side, ok = f, a, true
		}
	}
	return best, side, ok
}

// stripOf returns the line of a table that some items lie along, so that the signs
// beside it still count, or else a strip of their own. Either way it holds amounts.
func (r *reader) stripOf(sheet *grid.Sheet, items []table.Item) *table.Strip {
	home, first, last := r.Book.Sheet(sheet), items[0].Ref, items[len(items)-1].Ref
	t, a, k := table.OfData(home.Page, r.Book.Formulas, [2][]int{{first.Row}, {first.Col}}, nil), grid.Rows, 0
	if around := home.TableAt(first.Area()); around != nil && first != last {
		along := grid.Cols
		if first.Row == last.Row {
			along = grid.Rows
		}
		if n, ok := region.Search(around.Lines[along], along.Of(first)); ok {
			t, a, k = around, along, n
		}
	}
	st := t.Strip(a, k)
	st.Role = table.Amount
	return st
}

// itemsIn returns the cells with content in some ranges, each with the word before it.
func (r *reader) itemsIn(ranges []grid.Range) (items []table.Item) {
	page := r.Book.Sheet(ranges[0].Sheet)
	for _, cells := range ranges {
		for ref := range page.Cells(cells.Area) {
			before := ref.Step(0, -1)
			if cells.Cols() > 1 {
				before = ref.Step(-1, 0)
			}
			it := table.Item{Ref: ref}
			if page.Class(before) == region.Word {
				it.Name = page.Label(before)
			}
			items = append(items, it)
		}
	}
	return items
}
