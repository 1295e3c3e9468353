package yesno

import (
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// farAbove is how many times the dearest pair a cost must be, to be surely not for each unit.
const farAbove = 100

func (r *Reader) readOpening() {
	f := r.find(vocab.OpeningField, func(f *fields.Field) bool {
		return f.Numeric() && (f.ByPair == nil || f.Conflict == nil) && (f.Sure || r.mayBePaidOnce(f) && !r.feedsCosts(f))
	})
	switch {
	case f == nil:
	case r.feedsCosts(f):
		r.leaveOut(f, catalogue.OpeningInCosts)
	default:
		r.open(f.Side).Costs, r.sources.OpeningCosts = r.numbers(f, catalogue.OpeningCost), f.Cells
		r.sayOpening(f, r.Costs)
	}
	r.readMinimums()
}

// mayBePaidOnce reports whether a charge is too large to be for each unit, or there are no units.
func (r *Reader) mayBePaidOnce(f *fields.Field) bool {
	return timesDearest(f, r.Costs) > 1 || !f.MayBeName && !r.hasOrders(grid.Rows, nil) && !r.hasOrders(grid.Cols, nil)
}

func (r *Reader) sayOpening(f *fields.Field, costs *candidate.Matrix) {
	r.trail.Say(diagnostic.Of(catalogue.OpeningRead, r.place(f.Range)))
	own, others := vocab.UnitsIn(f.Label), vocab.UnitsIn(strings.Join(r.titles(), " "))
	if own.Differ(others, vocab.Periods) || own&vocab.Scales&^others != 0 {
		r.trail.Say(diagnostic.At(catalogue.UnitsDiffer, f.First(), r.name(f), r.place(costs.Whole())))
	}
	switch {
	case !f.Sure && timesDearest(f, costs) < farAbove:
		r.trail.Say(diagnostic.At(catalogue.OpeningGuessed, f.First(), r.name(f), r.Costs, r.ignoring(f.Range)))
	case r.measure&^(vocab.Cost|vocab.Profit|vocab.Return) != 0 && !vocab.SaysOpening(f.Label):
		r.trail.Say(diagnostic.At(catalogue.OpeningUnlike, f.First(), r.name(f), r.ignoring(f.Range)))
	}
}

// timesDearest returns the least number of a field other than 0, as a multiple of the greatest cost.
func timesDearest(f *fields.Field, costs *candidate.Matrix) float64 {
	least, dearest := math.Inf(1), 0.0
	for ref := range f.Page.Cells(f.Range.Area) {
		if v, _ := f.Page.Value(ref); v != 0 {
			least = min(least, v)
		}
	}
	for i, j := range costs.Pairs {
		v, _ := costs.Number(i, j)
		dearest = max(dearest, math.Abs(v))
	}
	if dearest == 0 { // the costs stand in no cell, so nothing is known
		return 1
	}
	return least / dearest
}

// open returns the rule of opening, which it starts for a side if there is none.
func (r *Reader) open(side grid.Axis) *solve.Opening {
	if r.rules.Opening == nil {
		r.rules.Opening = &solve.Opening{Side: sideOf(side)}
		r.ForAmounts.Many[side], r.ForAmounts.Sites[side] = true, true
	}
	return r.rules.Opening
}

func (r *Reader) readMinimums() {
	opening := r.rules.Opening
	f := r.find(vocab.MinimumField, func(f *fields.Field) bool {
		if opening == nil {
			return f.Sure && f.Numeric()
		}
		return numericOn(axisOf(opening.Side))(f) && !f.Page.Says(f.Heading).Has(vocab.Cost|vocab.Distance)
	})
	if f == nil {
		return
	}
	r.take(f)
	r.checkStrangers(f)
	r.sources.Minimums = filled(f)
	r.open(f.Side).Minimums = r.read(r.sources.Minimums, catalogue.Minimum)
	if r.trail.Say(diagnostic.Of(catalogue.MinimumsRead, r.place(f.Range))); !f.Sure {
		r.trail.Say(diagnostic.At(catalogue.MinimumsGuessed, f.First(), r.name(f)))
	}
}

func (r *Reader) readOpenAtMost() {
	at, typed := r.setting(vocab.OpenAtMostLabel)
	if typed.OpenAtMost == nil {
		return
	}
	if r.rules.Opening == nil {
		side, sure := r.sitesSide()
		if r.open(side); !sure {
			r.openSideDoubt = new(diagnostic.At(catalogue.OpenSideGuessed, at, side))
		}
	}
	r.rules.Opening.AtMost, r.sources.OpenAtMost = typed.OpenAtMost, at
}

// sitesSide returns the side whose lines are opened, where no opening costs show it.
func (r *Reader) sitesSide() (side grid.Axis, sure bool) {
	if r.rules.Sizes != nil || r.rules.FairLoad {
		return r.loaded(), true
	}
	says := func(a grid.Axis) vocab.Phrase {
		return r.Sheet.Words.Read(r.SideNames[a] + " " + r.Costs.Lines[a][0].Label)
	}
	for _, shows := range []func(grid.Axis) bool{
		func(a grid.Axis) bool {
			return r.typed.AtMostPer[a] != nil || r.capacityOn(a) != nil || slices.ContainsFunc(r.Margins[a], candidate.Margin.IsLimit)
		},
		func(a grid.Axis) bool { return says(a).Has(vocab.From) || says(a.Other()).Has(vocab.To) },
	} {
		for _, a := range grid.Axes {
			if shows(a) && !shows(a.Other()) {
				return a, true
			}
		}
	}
	short := r.shorter()
	return short, r.count(short) < r.count(short.Other())
}

func (r *Reader) finishOpening() {
	o := r.rules.Opening
	if o == nil {
		return
	}
	side := axisOf(o.Side)
	if r.sources.Unlimited[side] = r.sides.Transport && r.sides.Amounts[side].Unlimited; o.AtMost == nil {
		return
	}
	if r.sides.Transport && o.Costs == nil && o.Minimums == nil && !r.sources.Unlimited[side] {
		side = r.destinations().Other()
		o.Side = sideOf(side)
	} else if r.openSideDoubt != nil {
		r.trail.Say(*r.openSideDoubt)
	}
	r.trail.Say(diagnostic.Of(catalogue.OpenAtMostRead, side, *o.AtMost, r.place(r.sources.OpenAtMost.Range())))
}

func (r *Reader) destinations() grid.Axis {
	if r.sides.RowsReceive {
		return grid.Rows
	}
	return grid.Cols
}

func (r *Reader) readSplit() {
	at, typed := r.setting(vocab.SplitLabel)
	switch r.splitIsSet = typed.Split != nil; {
	case typed.Split == nil:
	case *typed.Split && r.rules.Sizes != nil:
		r.trail.Say(diagnostic.At(catalogue.SizesNotSplit, at))
	case *typed.Split:
	case r.hasAmounts():
		r.rules.Unsplit, r.sources.Unsplit = &solve.Unsplit{Side: sideOf(r.destinations())}, at
		r.trail.Say(diagnostic.Of(catalogue.UnsplitRead, r.place(at.Range())))
	case r.rules.Sizes == nil && r.takesSeveral(grid.Rows) && r.takesSeveral(grid.Cols):
		r.trail.Say(diagnostic.At(catalogue.NothingToSplit, at, r.ignoring(at.Range())))
	}
}

// takesSeveral reports whether any line of a side may have more than one partner.
func (r *Reader) takesSeveral(side grid.Axis) bool {
	loads := [2][]solve.Load{r.model.RowLoads, r.model.ColumnLoads}[side]
	return r.sides.Transport || r.sides.Unbounded[side] || slices.ContainsFunc(loads, func(l solve.Load) bool { return l.AtMost > 1 })
}
