package layout

import (
	"cmp"
	"slices"

	"allot/sheets/internal/grid"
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

func newAmounts(cells []Source) *amounts {
	return &amounts{cells: cells, values: make([]float64, len(cells)), relations: make([]table.Relation, len(cells))}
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
	am := newAmounts(f.cells())
	am.says, am.firm = f.says, f.firm()
	implied := map[table.Role]table.Relation{table.AtMost: table.NoMore, table.AtLeast: table.NoLess}[f.Role]
	for k, ref := range f.refs {
		am.relations[k] = cmp.Or(f.table.RelationAt(f.axis, f.index, f.axis.Other().Of(ref)), implied)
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
