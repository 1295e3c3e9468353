package layout

import (
	"cmp"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// amounts are the supplies or the demands: a number for each line of one side.
type amounts struct {
	cells     []Source // zero where Solver holds the number itself
	values    []float64
	relations []table.Relation
	says      vocab.Meaning
	firm      bool // surely amounts, by a heading, a sign or Solver
	fromModel bool
	format    string
}

// readAmounts finds the supplies and demands, and so whether this is transport.
// The planner's settings come first, then Solver's constraints, then the layout.
func (d *draft) readAmounts() {
	d.amountsFromSettings()
	var fits [2][]fit
	for _, a := range table.Axes {
		if d.amounts[a] == nil {
			d.amounts[a] = d.amountsFromModel(a)
		}
		fits[a] = d.fits(a)
	}
	if d.Fault != nil {
		return
	}
	d.chooseFits(fits)
	d.loadFits = fits
	for a, am := range d.amounts {
		if am != nil {
			d.readValues(am, table.Axis(a))
		}
	}
	switch {
	case d.Fault != nil:
	case d.amounts[rows] != nil && d.amounts[cols] != nil:
		d.useBothSides()
	case d.amounts[rows] != nil:
		d.useOneSide(rows)
	case d.amounts[cols] != nil:
		d.useOneSide(cols)
	default:
		d.useNoSide()
	}
}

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
	if len(ranges) != 1 || ranges[0].Sheet != d.Sheet || d.costs.list != nil || d.pin == byPlanner || !table.Overlaps(ranges[0].Area, d.table.Body()) {
		return
	}
	a, r := rows, ranges[0]
	if r.Rows() > 1 {
		a = cols
	}
	if k := slices.IndexFunc(d.table.Lines[a], func(l table.Line) bool { return l.At == a.Of(r.First) && l.At == a.Of(r.Last) }); k >= 0 && r.Size() > 1 && len(d.costs.lines[a]) > 1 {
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
	if f := fits[side][0]; opposite != nil && (f.firm() || !allOnes(opposite.values)) || f.firm() && f.closeness < byLength {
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

func (f fit) cells() []Source {
	cells := make([]Source, len(f.refs))
	for k, ref := range f.refs {
		cells[k] = Source{f.sheet.Sheet, ref}
	}
	return cells
}

// raise gives the fit's warning or fault, and notes that its sheet has been used.
func (d *draft) raise(f fit) {
	if f.fault != nil {
		f.fault()
	}
	if f.warning != "" {
		d.warn("%s", f.warning)
	}
	if f.sheet != d.sheet && f.sheet.skip == "" {
		f.sheet.skip = "holds amounts for " + d.Sheet.Name
	}
}

func (d *draft) useFit(f fit, a table.Axis) {
	d.raise(f)
	am := &amounts{cells: f.cells(), values: make([]float64, len(f.refs)), relations: make([]table.Relation, len(f.refs)), says: f.says, firm: f.firm()}
	for k, ref := range f.refs {
		am.relations[k] = cmp.Or(f.table.RelationAt(f.axis, f.index, f.axis.Other().Of(ref)), map[table.Role]table.Relation{table.AtMost: table.NoMore, table.AtLeast: table.NoLess}[f.Role])
	}
	if !f.firm() && !f.isLoad() && (f.says&vocab.Quantity == 0 && f.closeness > inMargin || f.closeness >= byLength) {
		d.warn("The numbers in %s were read as %s, though their heading does not say so.", d.places(am.cells), [2]string{"supplies", "demands"}[a])
	}
	if f.isLoad() && !slices.ContainsFunc(f.refs, func(ref grid.Ref) bool { v, _ := f.sheet.Value(ref); return v > mostWorkload }) {
		d.warn("The numbers in %s were read as amounts, so one pair can be used several times. If each pair counts once, head both sides At most.", d.places(am.cells))
	}
	d.amounts[a] = am
}

// mostWorkload is the largest number that could well count jobs instead of goods.
const mostWorkload = 20

// readValues reads the cells of one side's amounts.
func (d *draft) readValues(am *amounts, a table.Axis) {
	n := numbers{d: d, what: [2]string{"supply", "demand"}[a], hint: ", and 0 if there is none"}
	if am.says&vocab.Stock == [2]vocab.Meaning{vocab.Demand, vocab.Supply}[a] {
		n.what = [2]string{"demand", "supply"}[a]
	}
	for k, at := range am.cells {
		if at.Sheet != nil {
			n.read(at, &am.values[k])
			d.sheet.book.explain(at)
		}
	}
	n.finish(am.values)
	if am.cells[0].Sheet != nil {
		am.format = n.format(am.cells[0])
	}
	// One list for both sides tells them apart by sign.
	if slices.Max(am.values) <= 0 && slices.Min(am.values) < 0 && (len(am.values) > 1 || am.fromModel) {
		for k := range am.values {
			am.values[k] = 0 - am.values[k]
		}
		d.note("The negative numbers in %s were read without their signs.", d.places(am.cells))
	}
	if k := slices.IndexFunc(am.values, func(v float64) bool { return v < 0 }); k >= 0 {
		d.fail(cmp.Or(am.cells[k], d.here(d.Area.First)), "gives a negative %s. Type 0 or more.", n.what)
	}
}

func allOnes(values []float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return v != 1 })
}
