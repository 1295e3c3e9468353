package report

import (
	"math"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/solve"
)

// drawTotals draws, in the given column, the plan's total and under it what goes with
// that. The same figures of the other plans stand to the right.
func (b *builder) drawTotals(col int, others []otherPlan) {
	p := b.main
	// Each row has a label, the plan's own figure and those of the others.
	draw := func(label string, labelStyle, style canvas.Style, own canvas.Cell, of func(k int, other solve.Plan) canvas.Cell) {
		p.put(0, text(label), labelStyle)
		p.putTexts(1, cellStyle, make([]string, col-1)...)
		p.put(col, own, style)
		for k, other := range others {
			p.put(col+1+k, of(k, other.Plan), style)
		}
		p.row++
	}
	b.total = p.at(col)
	draw(catalogue.HeadTotal, nameStyle, formatted(strongStyle, b.costs.code), number(b.plan.Total.Float64()),
		func(_ int, other solve.Plan) canvas.Cell { return b.totalOf(other) })
	if len(others) > 0 {
		draw(catalogue.HeadGap.With(b.maximise()), asideNameStyle, b.gapStyle(), canvas.Cell{},
			func(k int, other solve.Plan) canvas.Cell { return b.gapCell(other, b.total.Step(0, 1+k)) })
	}
	if len(b.current) > 0 {
		draw(catalogue.HeadChanges, asideNameStyle, asideStyle, number(float64(b.plan.Changes)),
			func(_ int, other solve.Plan) canvas.Cell { return number(float64(other.Changes)) })
	}
	if b.hasOpeningCosts() {
		b.opening = p.at(col) // It gets its formula when the rules are drawn.
		draw(catalogue.HeadOpeningCosts, asideNameStyle, formatted(asideStyle, b.costs.code), number(b.plan.Opening.Float64()),
			func(_ int, other solve.Plan) canvas.Cell { return b.openingOf(other) })
	}
}

// keepTotalLive gives the plan's total its formula, given that of the routes' costs.
func (b *builder) keepTotalLive(routes string) {
	if b.live {
		b.main.setFormula(b.total, routes+b.plusOpening(b.opening.String())+b.plusConstant())
	}
}

// hasLiveTotal reports whether another plan's total is a formula. It is only
// beside its table, where the references are short enough for one.
func (b *builder) hasLiveTotal(plan solve.Plan) bool {
	const mostTerms = 300
	return b.live && b.onePage() && len(plan.Shipments) > 0 && len(plan.Shipments) <= mostTerms &&
		math.Abs(plan.Total.Float64()) < hugeNumber
}

func (b *builder) totalOf(plan solve.Plan) canvas.Cell {
	total := number(plan.Total.Float64())
	if !b.hasLiveTotal(plan) {
		return total
	}
	terms := make([]string, len(plan.Shipments))
	for k, x := range plan.Shipments {
		terms[k] = b.costRef(x.Pair)
		if x.Amount.Cmp(one) != 0 {
			terms[k] += "*" + literal(x.Amount.Float64())
		}
	}
	return withFormula(total, orChanged(strings.Join(terms, "+")+b.plusOpening(b.openingOf(plan).Formula)+b.plusConstant()))
}

// plusConstant ends the formula of a plan's total.
func (s *solution) plusConstant() string { return plus(solve.NumberOf(s.Model.Constant)) }

// gapStyle shows a gap between totals with its sign, unless it is a time. Excel cannot show a negative time.
func (s *solution) gapStyle() canvas.Style {
	if s.costs.time {
		return formatted(asideStyle, s.costs.code)
	}
	return formatted(asideStyle, s.costs.signedCode())
}

// gapCell returns how a plan's total, which stands in the given cell, differs from the best.
func (b *builder) gapCell(plan solve.Plan, totalAt grid.Ref) canvas.Cell {
	gap, formula := plan.Total.Sub(b.plan.Total), totalAt.String()+"-"+b.total.String()
	if b.costs.time {
		gap, formula = b.gain(plan.Total), call("ABS", formula)
	}
	cell := number(gap.Float64())
	if b.hasLiveTotal(plan) {
		// Rounded to the digits that the totals have, so that a tie shows 0.
		totals := magnitudes{places: 1}
		totals.includeSum(plan.Total)
		totals.includeSum(b.plan.Total)
		if p, _ := totals.precision(); b.cost.places+b.amount.places > 0 && p.places > guardDigits {
			p.places -= guardDigits
			formula = p.rounded(formula)
		}
		cell.Formula = orChanged(formula)
	}
	return cell
}
