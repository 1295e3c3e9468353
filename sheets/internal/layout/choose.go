package layout

import (
	"cmp"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// demerit orders the fits for side a: by closeness, then by how clearly they
// are headed, then by the custom that the rows supply.
func (f fit) demerit(a table.Axis) int {
	n := 8 * int(f.closeness)
	switch {
	case f.isLoad():
		n += 100
	case !f.firm():
		n += 50
	}
	if f.says&vocab.Stock == 0 && f.says&vocab.Quantity == 0 && f.Role != table.Amount {
		n += 4
	}
	if f.says&[2]vocab.Meaning{vocab.Demand, vocab.Supply | vocab.Capacity}[a] != 0 {
		n += 2
	}
	if f.says&vocab.Supply == 0 && f.says&vocab.Capacity != 0 || f.fault != nil {
		n++
	}
	return n
}

// clash reports whether two fits cannot be the two sides of one problem.
func clash(f, g fit) bool {
	same := f.says&vocab.Stock != 0 && f.says&vocab.Stock == g.says&vocab.Stock && f.says&(vocab.Supply|vocab.Demand) != vocab.Supply|vocab.Demand
	return f.sheet == g.sheet && f.refs[0] == g.refs[0] && f.refs[len(f.refs)-1] == g.refs[len(g.refs)-1] ||
		same && max(f.closeness, g.closeness) >= byLength || f.isLoad() && g.isLoad()
}

// chooseFits takes the best pair of fits for the sides that are still open.
func (d *draft) chooseFits(all [2][]fit) {
	const most = 16
	var fits [2][]fit
	for _, a := range table.Axes {
		if d.amounts[a] == nil {
			fits[a] = slices.DeleteFunc(slices.Clone(all[a]), func(f fit) bool { return f.isLoad() && !d.loadIsAmount(f, a) || d.uses(f) })
			slices.SortStableFunc(fits[a], func(f, g fit) int { return cmp.Compare(f.demerit(a), g.demerit(a)) })
			fits[a] = fits[a][:min(most, len(fits[a]))]
		}
	}
	var best [2]fit
	least := -1
	for _, f := range fits[rows] {
		for _, g := range fits[cols] {
			if n := f.demerit(rows) + g.demerit(cols); !clash(f, g) && (least < 0 || n < least) {
				best, least = [2]fit{f, g}, n
			}
		}
	}
	if least < 0 {
		d.chooseOneFit(fits)
		return
	}
	for _, a := range table.Axes {
		d.checkRivals(best[a], slices.DeleteFunc(fits[a], func(f fit) bool { return clash(f, best[a.Other()]) }), a)
		d.useFit(best[a], a)
	}
}

// chooseOneFit takes the best fit on either side. With nothing opposite it,
// only a firm one that is matched by more than length will do.
func (d *draft) chooseOneFit(fits [2][]fit) {
	side := rows
	if len(fits[rows]) == 0 || len(fits[cols]) > 0 && fits[cols][0].demerit(cols) < fits[rows][0].demerit(rows) {
		side = cols
	}
	if len(fits[side]) == 0 {
		return
	}
	opposite := d.amounts[side.Other()]
	if f := fits[side][0]; opposite != nil && (f.firm() || !all(opposite.values, 1)) || f.firm() && f.closeness < byLength {
		d.checkRivals(f, fits[side], side)
		d.useFit(f, side)
	}
}

// uses reports whether a fit's cells are already the amounts of a side.
func (d *draft) uses(f fit) bool {
	return slices.ContainsFunc(d.amounts[:], func(am *amounts) bool { return am != nil && am.cells[0] == Source{f.sheet.Sheet, f.refs[0]} })
}

// loadIsAmount reports whether numbers headed At most or At least are too large to count pairs.
func (d *draft) loadIsAmount(f fit, a table.Axis) bool {
	return slices.ContainsFunc(f.refs, func(ref grid.Ref) bool {
		v, _ := f.sheet.Value(ref)
		return v > float64(len(d.costs.lines[a.Other()]))
	})
}

// checkRivals reports a second fit that is as good and says something else.
func (d *draft) checkRivals(best fit, fits []fit, a table.Axis) {
	for _, f := range fits {
		same := func(p, q grid.Ref) bool { return best.sheet.Label(p) == f.sheet.Label(q) }
		if f.strip == best.strip || f.demerit(a) != best.demerit(a) || slices.EqualFunc(best.refs, f.refs, same) {
			continue
		}
		label := [2]string{"Supplies", "Demands"}[a]
		first, second := d.places(best.cells()), d.places(f.cells())
		d.fail(best.cells()[0], "starts one of two sets of numbers that could be the amounts for the %ss: %s and %s. Settle it with the line %s or %s.",
			a, first, second, table.SettlingLine(label, first), table.SettlingLine(label, second))
	}
}
