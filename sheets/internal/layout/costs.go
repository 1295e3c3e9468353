package layout

import (
	"cmp"
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// mostPairs bounds the memory that a sheet with few cells but many names can claim.
const mostPairs = 40_000_000

// readCosts fills in the model's costs and names.
func (d *draft) readCosts() {
	height, width := d.costs.size()
	if height*width > mostPairs && (d.costs.list != nil || 2*len(d.Sheet.Row(d.Area.Last.Row)) < width) {
		d.fail(d.here(d.Area.First), "starts a table with %d names on one side and %d on the other, which makes more than %d million pairs. Split it into smaller problems.",
			height, width, mostPairs/1_000_000)
		return
	}
	all := make([]float64, height*width)
	d.Model.Costs = make([][]float64, height)
	for i := range d.Model.Costs {
		d.Model.Costs[i] = all[i*width : (i+1)*width : (i+1)*width]
	}
	r := costReader{numbers: numbers{d: d, what: "cost", hint: ", or x if the pair is not allowed"}, blank: d.blankMeans()}
	switch {
	case d.costs.list != nil:
		d.checkList()
		r.readList(all)
	case d.costs.equations != nil:
		r.readEquations()
	default:
		d.Warnings = append(d.Warnings, d.table.Doubts...)
		r.readTable()
	}
	r.finish(all)
	d.openDummies()
	r.checkClock()
	r.sayHowRead()
	d.sayHidden()
	d.Model.RowNames, d.Model.ColumnNames = d.names(rows), d.names(cols)
}

// openDummies makes a dummy origin or destination free if it has no costs at all.
func (d *draft) openDummies() {
	if !d.Model.IsTransport() || d.costs.list != nil {
		return
	}
	for _, a := range table.Axes {
		for k, l := range d.costs.lines[a] {
			if !l.Says.Is(vocab.Dummy) {
				continue
			}
			var costs []*float64
			for n := range d.costs.lines[a.Other()] {
				at := a.Ref(k, n)
				costs = append(costs, &d.Model.Costs[at.Row][at.Col])
			}
			if !slices.ContainsFunc(costs, func(c *float64) bool { return !math.IsNaN(*c) }) {
				for _, c := range costs {
					*c = 0
				}
				d.warn("There are no costs in %s, so they were all read as 0. Type 0 there to confirm it.", l.Describe(a))
			}
		}
	}
}

// blankMeans settles what an empty cost is. To Solver it is zero.
func (d *draft) blankMeans() Blank {
	o := d.sheet.book.options
	var solvers Blank
	if d.model != nil && d.model.Stored {
		solvers = BlankZero
	}
	return cmp.Or(o.Flags.Blank, d.settings.Blank, solvers, o.Rule.Blank, o.Defaults.Blank, BlankForbidden)
}

type costReader struct {
	numbers
	blank      Blank
	blanks     int
	firstBlank grid.Ref
}

func (r *costReader) readTable() {
	columns := make([]uint16, len(r.d.costs.lines[cols]))
	for j, l := range r.d.costs.lines[cols] {
		columns[j] = uint16(l.At)
	}
	for i, line := range r.d.costs.lines[rows] {
		cells, costs := r.d.Sheet.Row(line.At), r.d.Model.Costs[i]
		k := 0
		for j, col := range columns {
			for k < len(cells) && cells[k].Col < col {
				k++
			}
			switch {
			case k == len(cells) || cells[k].Col != col:
				r.readBlank(grid.Ref{Row: line.At, Col: int(col)}, &costs[j])
			case cells[k].Kind == grid.Number && !cells[k].Computed:
				costs[j] = cells[k].Value
				k++
			default:
				r.readCell(grid.Ref{Row: line.At, Col: int(col)}, &costs[j])
			}
		}
		if r.d.Fault != nil {
			return
		}
	}
}

func (r *costReader) readList(all []float64) {
	for k := range all {
		all[k] = solve.Forbidden()
	}
	l := r.d.costs.list
	for _, e := range l.entries {
		if r.d.Fault != nil {
			return
		}
		r.readCell(grid.Ref{Row: e.row, Col: l.cost.At}, &r.d.Model.Costs[e.pair[rows]][e.pair[cols]])
	}
	if missing := len(all) - len(l.entries); missing > 0 {
		r.d.note("%d %s not in the list, and so not allowed.", missing, plural(missing, "pair is", "pairs are"))
	}
}

func (r *costReader) readCell(ref grid.Ref, into *float64) {
	switch r.d.sheet.Class(ref) {
	case table.Empty:
		r.readBlank(ref, into)
	case table.Mark:
		*into = solve.Forbidden()
	default:
		r.read(r.d.here(ref), into)
	}
}

func (r *costReader) readBlank(ref grid.Ref, into *float64) {
	if r.blanks++; r.blanks == 1 {
		r.firstBlank = ref
	}
	switch r.blank {
	case BlankZero:
		*into = 0
	case BlankError:
		r.d.fail(r.d.here(ref), "is empty, but needs a cost. Type a number%s.", r.hint)
	default:
		*into = solve.Forbidden()
	}
}

// allowed yields the cells of the pairs that have a cost.
func (d *draft) allowed(yield func(grid.Ref, float64) bool) {
	for i, costs := range d.Model.Costs {
		for j, cost := range costs {
			if math.IsNaN(cost) {
				continue
			}
			if ref, ok := d.costs.at(i, j); ok && !yield(ref, cost) {
				return
			}
		}
	}
}

// checkClock reports a plain number among times, which could be hours, minutes or days.
func (r *costReader) checkClock() {
	clock, ok := r.units[numeral.Clock]
	if !ok {
		return
	}
	for ref, cost := range r.d.allowed {
		c := r.d.Sheet.At(ref)
		if n, _ := numeral.Parse(r.d.Sheet.Text(c)); cost != 0 && c.Kind != grid.Duration && n.Unit != numeral.Clock {
			r.d.fail(r.d.here(ref), "holds the plain number %s among times such as the one in %s. Type it as hours and minutes, like 1:30.", r.quote(r.d.here(ref)), clock.Ref)
			return
		}
	}
	r.d.Measure = cmp.Or(r.d.Measure, "time")
	r.d.note("The costs are times, which Excel counts in days.")
}

func (r *costReader) sayHowRead() {
	d := r.d
	for ref := range d.allowed {
		if d.sheet.Class(ref) == table.Number {
			d.Format = r.format(d.here(ref))
			break
		}
	}
	if r.typed > 0 {
		d.note("%d %s stored as text.", r.typed, plural(r.typed, "cost is a number", "costs are numbers"))
	}
	if r.blanks == 0 {
		return
	}
	blanks := plural(r.blanks, "blank cell, "+r.firstBlank.String()+", was", "blank cells, from "+r.firstBlank.String()+" on, were")
	switch o := d.sheet.book.options; {
	case r.blank != BlankZero:
		d.note("%d %s read as not allowed.", r.blanks, blanks)
	case d.model != nil && d.model.Stored && cmp.Or(o.Flags.Blank, d.settings.Blank) == "":
		d.warn("%d %s read as a cost of 0, as Solver does. Put x where a pair is not allowed.", r.blanks, blanks)
	default:
		d.note("%d %s read as a cost of 0.", r.blanks, blanks)
	}
	r.checkMerges()
}

// checkMerges warns of one cost merged over several pairs.
func (r *costReader) checkMerges() {
	d := r.d
	covered := func(a table.Axis, m grid.Area) (n int) {
		for _, l := range d.costs.lines[a] {
			if a.Of(m.First) <= l.At && l.At <= a.Of(m.Last) {
				n++
			}
		}
		return n
	}
	for _, m := range d.Sheet.Merges {
		if !d.Area.Contains(m.First) || d.sheet.Class(m.First) != table.Number {
			continue
		}
		if d.costs.list != nil && m.Rows() > 1 || covered(rows, m)*covered(cols, m) > 1 {
			d.warn("The merged cells %s cover more than one pair, but their cost counts only for the first. Unmerge them and fill each in.", m)
			return
		}
	}
}

// sayHidden warns of hidden lines, which count like any other.
func (d *draft) sayHidden() {
	for a, hidden := range [2][]int{d.Sheet.HiddenRows, d.Sheet.HiddenCols} {
		a := table.Axis(a)
		var places []string
		for _, l := range d.table.Lines[a] {
			if _, is := slices.BinarySearch(hidden, l.At); is && (l.Role == table.Data || l.Role == table.Amount || d.costs.list != nil && a == rows) {
				places = append(places, a.Place(l.At))
			}
		}
		if n := len(places); n > 0 {
			d.warn("The hidden %s %s %s included. Delete what should not count.", a.String()+plural(n, "", "s"), listed(places), plural(n, "was", "were"))
		}
	}
}
