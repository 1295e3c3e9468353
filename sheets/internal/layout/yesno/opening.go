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

// A cost that is surelyPaidOnce times that of the dearest pair cannot be for each unit.
const surelyPaidOnce = 100

func (r *Reader) readOpening() {
	f := r.find(vocab.OpeningField, func(f *fields.Field) bool {
		return f.Numeric() && (f.ByPair == nil || f.Conflict == nil) && (f.Sure || r.mayBePaidOnce(f) && !r.feedsCosts(f))
	})
	switch {
	case f == nil:
	case r.feedsCosts(f):
		r.leaveOut(f, catalogue.OpeningInCosts)
	default:
		r.opening(f.Side).Costs, r.sources.OpeningCosts = r.takeNumbers(f, catalogue.OpeningCost), f.Cells
		r.sayOpening(f, r.Costs)
	}
	r.readMinimums()
}

// mayBePaidOnce reports whether a charge is too large to be for each unit, or there are no units.
func (r *Reader) mayBePaidOnce(f *fields.Field) bool {
	return timesDearest(f, r.Costs) > 1 || !f.MayBeName && !r.hasStock(grid.Rows, nil) && !r.hasStock(grid.Cols, nil)
}

func (r *Reader) sayOpening(f *fields.Field, costs *candidate.Matrix) {
	r.Note(catalogue.OpeningRead, r.Address(f.Range))
	own, others := vocab.UnitsIn(f.Label), vocab.UnitsIn(strings.Join(r.titles(), " "))
	if own.Differ(others, vocab.Periods) || own&vocab.Scales&^others != 0 {
		r.Say(catalogue.UnitsDiffer, f.First(), r.fieldName(f), r.Address(costs.Whole()))
	}
	switch {
	case !f.Sure && timesDearest(f, costs) < surelyPaidOnce:
		r.Say(catalogue.OpeningGuessed, f.First(), r.fieldName(f), r.Costs, r.IgnoreLine(f.Range))
	case r.measure&^(vocab.Cost|vocab.Profit|vocab.Return) != 0 && !vocab.SaysOpening(f.Label):
		r.Say(catalogue.OpeningUnlike, f.First(), r.fieldName(f), r.IgnoreLine(f.Range))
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

// opening returns the rule of opening, which it starts for a side if there is none.
func (r *Reader) opening(side grid.Axis) *solve.Opening {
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
	r.checkUnmatched(f)
	r.sources.Minimums = filled(f)
	r.opening(f.Side).Minimums = r.numbersIn(r.sources.Minimums, catalogue.Minimum)
	if r.Note(catalogue.MinimumsRead, r.Address(f.Range)); !f.Sure {
		r.Say(catalogue.MinimumsGuessed, f.First(), r.fieldName(f))
	}
}

func (r *Reader) readOpenAtMost() {
	at, typed := r.setting(vocab.OpenAtMostLabel)
	if typed.OpenAtMost == nil {
		return
	}
	if r.rules.Opening == nil {
		side, sure := r.sitesSide()
		if r.opening(side); !sure {
			r.openSideDoubt = new(diagnostic.At(catalogue.OpenSideGuessed, at, side))
		}
	}
	r.rules.Opening.AtMost, r.sources.OpenAtMost = typed.OpenAtMost, at
}

// sitesSide returns the side whose lines are opened, where no opening costs show it.
func (r *Reader) sitesSide() (side grid.Axis, sure bool) {
	if r.rules.Sizes != nil || r.rules.FairLoad {
		return r.loadedSide(), true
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
	short := r.shorterSide()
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
		r.Trail.Say(*r.openSideDoubt)
	}
	r.Note(catalogue.OpenAtMostRead, side, *o.AtMost, r.Address(r.sources.OpenAtMost.Range()))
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
		r.Say(catalogue.SizesNotSplit, at)
	case *typed.Split:
	case r.hasAmounts():
		r.rules.Unsplit, r.sources.Unsplit = &solve.Unsplit{Side: sideOf(r.destinations())}, at
		r.Note(catalogue.UnsplitRead, r.Address(at.Range()))
	case r.rules.Sizes == nil && r.takesSeveral(grid.Rows) && r.takesSeveral(grid.Cols):
		r.Say(catalogue.NothingToSplit, at, r.IgnoreLine(at.Range()))
	}
}
