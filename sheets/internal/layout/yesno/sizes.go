package yesno

import (
	"cmp"
	"math"
	"regexp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// sizeTable has a size for each pair.
type sizeTable struct {
	candidate.Overlay
	title string
}

func (r *Reader) readSizes() {
	if r.sizeTable = r.findSizeTable(); r.sizeTable != nil {
		r.readSizeTable()
		return
	}
	fits := func(f *fields.Field) bool {
		// "Hours needed" opposite "Hours available" is more often an amount to share out.
		shared := !f.Sure && slices.ContainsFunc(r.Margins[f.Side], func(m candidate.Margin) bool { return m.Means&vocab.Stock != 0 && m.Range().Meets(f.Range) })
		return f.Numeric() && !shared && !r.hasStock(f.Side, f) && (r.capacityOn(f.Side.Other()) != nil || r.typed.FairLoad && (f.Sure || r.measure != vocab.Time))
	}
	size := cmp.Or(r.find(vocab.SizeField, fits), r.find(vocab.TimeField, fits))
	if size == nil {
		return
	}
	capacity := r.capacityOn(size.Side.Other())
	r.sizes = size
	r.checkSizeHeading(size.First(), size.Label, r.fieldName(size), capacity)
	r.rules.Sizes = &solve.Sizes{Side: sideOf(size.Side), OfLines: r.takeNumbers(size, catalogue.Size)}
	r.sources.SizeOfLines = size.Cells
	r.readCapacities(capacity, size.Side.Other(), size.Range)
}

// findSizeTable returns the second table of sizes, or the column of a list of pairs whose
// sizes differ from pair to pair.
func (r *Reader) findSizeTable() *sizeTable {
	for _, part := range r.Parts {
		if part.Sizes == nil || scope.Within(r.Ignored, part.Sizes.Whole()) {
			continue
		}
		sizes := &sizeTable{r.byNames(part.Sizes.Matrix), part.Sizes.Title}
		if part.Twin != nil {
			sizes.Overlay = part.Twin.Overlay
		}
		return sizes
	}
	varies := func(f *fields.Field) bool {
		return f.ByPair != nil && f.Conflict != nil && f.Numeric() && (r.anyCapacity() != nil || f.Sure && r.typed.FairLoad)
	}
	if f := cmp.Or(r.find(vocab.SizeField, varies), r.find(vocab.TimeField, varies)); f != nil {
		r.accountFor(f)
		return &sizeTable{*f.ByPair, f.Label}
	}
	return nil
}

// byNames finds each pair's cell in a table that has most of the problem's names.
func (r *Reader) byNames(m *candidate.Matrix) candidate.Overlay {
	o := m.Overlay
	_, pairIn := r.Align(m)
	o.CellOf = func(i, j int) (grid.Ref, bool) {
		if i, j = pairIn(i, j); min(i, j) < 0 {
			return grid.Ref{}, false
		}
		return m.CellOf(i, j)
	}
	return o
}

func (r *Reader) readSizeTable() {
	whole, capacity := r.sizeTable.Whole(), r.anyCapacity()
	r.use(whole)
	loaded := r.shorterSide()
	switch {
	case capacity != nil:
		loaded = capacity.Side
	case !r.typed.FairLoad:
		why := catalogue.NoCapacity
		if r.hasStock(grid.Rows, nil) && r.hasStock(grid.Cols, nil) {
			why = catalogue.SizesInAmounts
		}
		r.Say(why, whole.Cell(0), r.Address(whole), r.IgnoreLine(whole))
		r.sizeTable = nil
		return
	}
	r.checkSizeHeading(whole.Cell(0), r.sizeTable.title, catalogue.Labelled(r.Address(whole), r.sizeTable.title), capacity)
	r.rules.Sizes = &solve.Sizes{Side: sideOf(loaded.Other())}
	r.readCapacities(capacity, loaded, whole)
}

// capacityOn returns the capacities of a side, or nil. One that names a size, as
// "Hours available" does, comes before one that may count pairs.
func (r *Reader) capacityOn(side grid.Axis) *fields.Field {
	on := func(f *fields.Field) bool { return numericOn(side)(f) && (f.ByPair == nil || f.Conflict == nil) }
	return cmp.Or(r.find(vocab.CapacityField, func(f *fields.Field) bool { return on(f) && vocab.NamesSize(f.Label) }), r.find(vocab.CapacityField, on))
}

// anyCapacity returns capacities that have no amounts opposite them, or nil.
func (r *Reader) anyCapacity() *fields.Field {
	for _, side := range []grid.Axis{r.shorterSide(), r.shorterSide().Other()} {
		if f := r.capacityOn(side); f != nil && !r.hasStock(side.Other(), nil) {
			return f
		}
	}
	return nil
}

// hasStock reports whether a side has supplies or demands, other than in a field.
func (r *Reader) hasStock(side grid.Axis, except *fields.Field) bool {
	return slices.ContainsFunc(slices.Concat(r.Margins[side], r.Costs.Listed(side, r.NamedStrips(side))), func(m candidate.Margin) bool {
		first := m.Table.Place(m.Cells[0]).Range()
		counts := vocab.About(m.Label).Has(vocab.Need|vocab.Seats|vocab.Countable) || m.Role == table.AtMost || m.Role == table.AtLeast
		return m.Means&(vocab.Supply|vocab.Demand) != 0 && !counts && (except == nil || !except.Range.Meets(first)) && !r.isAnothers(first)
	})
}

// perUnit matches a title such as "Cost per hour" or "£/kg".
var perUnit = regexp.MustCompile(`(?i)(?:\b(?:per|por|par|pro|je)\s+|/\s*)(?:unit|hour|hr|h|day|minute|kg|t|ton|tonne|hora|heure|stunde|unidad|ora)\b|\b(?:hourly|daily|unit|rates?)\b`)

// checkSizeHeading doubts sizes whose heading states another unit than that of the capacities.
// Unless the heading is sure, it also doubts sizes that could be amounts to share out, and
// those opposite capacities that could count pairs.
func (r *Reader) checkSizeHeading(at grid.Place, heading, name string, capacity *fields.Field) {
	if capacity == nil {
		return
	}
	if vocab.UnitsIn(heading).Differ(vocab.UnitsIn(capacity.Label), vocab.Goods&^vocab.Vehicles|vocab.Durations|vocab.Scales) {
		r.Say(catalogue.UnitsDiffer, at, name, r.fieldName(capacity))
	}
	if vocab.FieldOf(heading).Sure {
		return
	}
	byUnit := slices.ContainsFunc(r.titles(), perUnit.MatchString)
	demanded := r.Sheet.Words.Read(heading).Has(vocab.Demand) && r.sizeTable == nil
	isNoCount := func(v float64) bool { return v > float64(r.count(capacity.Side.Other())) || v != math.Trunc(v) }
	if byUnit || demanded || !vocab.NamesSize(capacity.Label) && !anyNumber(capacity, isNoCount) {
		r.Say(catalogue.SizesGuessed, at, name)
	}
}

// readCapacities reads the capacities of a side, which has no limits if they are nil.
func (r *Reader) readCapacities(capacity *fields.Field, side grid.Axis, sizes grid.Range) {
	r.ForAmounts.Many[side] = true
	r.sources.SizeFormat = cells.NewReader(r.Scope, r.Trail, catalogue.Size).Format(sizes.Cell(0))
	if capacity == nil {
		r.rules.Sizes.Capacities, r.sources.Capacities = slices.Repeat([]float64{math.Inf(1)}, r.count(side)), make([]grid.Place, r.count(side))
		r.Note(catalogue.LoadsAreSizes, r.Address(sizes))
		return
	}
	r.rules.Sizes.Capacities, r.sources.Capacities = r.takeNumbers(capacity, catalogue.Capacity), slices.Clone(capacity.Cells)
	for k, most := range r.rules.Sizes.Capacities {
		if math.IsInf(most, 1) {
			r.sources.Capacities[k] = grid.Place{}
		}
	}
	r.checkUnits(sizes.Cell(0), capacity.First())
	r.Note(catalogue.SizesRead, r.Address(sizes), r.Address(capacity.Range))
	// A room holds each class in turn, whereas a person's hours are used up.
	timed := r.find(vocab.StartField, func(f *fields.Field) bool { return f.Side != side }) != nil
	if timed && !vocab.NamesSize(capacity.Label) && (vocab.About(capacity.Label).Has(vocab.Seats) || vocab.NamesRoom(r.SideNames[side]+" "+r.Costs.Lines[side][0].Label)) {
		r.Say(catalogue.SizesAreSummed, capacity.First(), r.fieldName(capacity))
	}
}

// isLimitOnSizes reports whether a field such as "Max hours" is meant to bound a load.
// So is "Hours", if the other side has it too.
func (r *Reader) isLimitOnSizes(f *fields.Field) bool {
	if f.Kind == vocab.SizeField {
		return r.find(vocab.SizeField, numericOn(f.Side.Other())) != nil
	}
	return (f.Kind == vocab.CapacityField || f.Kind == vocab.MinimumField) && vocab.NamesSize(f.Label)
}

// checkUnits reports a size and a capacity that are typed in different units. A time
// of 1:30 is held in days, so it is also unlike a plain number of hours.
func (r *Reader) checkUnits(size, capacity grid.Place) {
	isClock := func(at grid.Place) bool { return at.Cell().Kind == grid.Duration }
	numbers := cells.NewReader(r.Scope, r.Trail, catalogue.Size)
	if size.Cell().Kind == grid.Number && isClock(capacity) || isClock(size) && capacity.Cell().Kind == grid.Number {
		r.Say(catalogue.MixedUnits, capacity, numbers.Quote(capacity), size.Ref, numbers.Quote(size))
	}
	for _, at := range []grid.Place{size, capacity} {
		if _, isNumber := r.Book.Sheet(at.Sheet).Value(at.Ref); isNumber {
			numbers.Read(at, new(float64))
		}
	}
}

func (r *Reader) readFairLoad() {
	if !r.typed.FairLoad {
		return
	}
	r.rules.FairLoad = true
	r.sources.FairLoad, _ = r.setting(vocab.FairLabel)
	r.ForAmounts.Many[r.loadedSide()] = true
	r.Note(catalogue.FairLoadRead, r.sources.FairLoad.Ref)
}

// loadedSide returns the side that bears the loads.
func (r *Reader) loadedSide() grid.Axis {
	if r.rules.Sizes != nil {
		return axisOf(r.rules.Sizes.Side).Other()
	}
	return r.shorterSide()
}

func (r *Reader) finishSizes() {
	switch {
	case r.rules.Sizes == nil && !r.rules.FairLoad:
		return
	case r.sides.Transport && r.rules.FairLoad:
		r.Say(catalogue.LoadOfTransport, r.sources.FairLoad)
	case r.sides.Transport:
		r.Say(catalogue.SizesOfTransport, r.sides.Amounts[grid.Rows].At(r.Scope, 0))
	case r.sizeTable != nil:
		r.readPairSizes()
	}
	// Under these rules, no loads mean no limit.
	loads := [2]*[]solve.Load{&r.model.RowLoads, &r.model.ColumnLoads}[r.loadedSide()]
	if r.sides.Unbounded[r.loadedSide()] && !slices.ContainsFunc(*loads, func(l solve.Load) bool { return l.AtLeast > 0 }) {
		*loads = nil
	} else if *loads == nil {
		*loads = slices.Repeat([]solve.Load{{AtMost: 1}}, r.count(r.loadedSide()))
	}
}

// readPairSizes reads the size of each pair that is allowed.
func (r *Reader) readPairSizes() {
	height, width := r.Costs.Size()
	places := make([]grid.Place, height*width)
	for k := range places {
		pair := solve.Pair{Row: k / width, Column: k % width}
		if math.IsNaN(*cells.CostOf(r.model, r.Costs, pair)) {
			continue
		}
		ref, ok := r.sizeTable.CellOf(pair.Row, pair.Column)
		if !ok {
			r.Say(catalogue.PairUnsized, r.sizeTable.Whole().Cell(0), rules.PairName(r.model, pair))
			return
		}
		places[k] = r.sizeTable.Place(ref)
	}
	r.Trail.Watch(places...)
	r.rules.Sizes.OfPairs = slices.Collect(slices.Chunk(r.numbersIn(places, catalogue.Size), width))
	r.sources.SizeOfPairs = slices.Collect(slices.Chunk(places, width))
}
