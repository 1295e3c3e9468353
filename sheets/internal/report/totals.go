package report

import (
	"math"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// drawPlanTotals draws the totals above a list of the given length.
func (b *builder) drawPlanTotals(others []otherPlan, listed int) {
	p, strong := b.main, formatted(strongStyle, b.costs.code)
	b.total = p.at(2)
	p.put(0, text(catalogue.HeadTotal), nameStyle)
	p.put(1, canvas.Cell{}, cellStyle)
	p.put(2, number(b.plan.Total.Float64()), strong)
	for k, r := range others {
		p.put(3+k, b.totalOf(r.Plan), strong)
	}
	p.row++
	if len(others) > 0 {
		b.drawGaps(others, b.total.Row)
	}
	if len(b.current) > 0 {
		b.drawChangeCounts(others)
	}
	b.drawOpeningCosts(others)
	b.keepTotalLive(call("SUM", area(p.row, 2, p.row+listed-1, 2).String()))
}

// keepTotalLive gives the plan's total its formula, given that of the routes' costs.
func (b *builder) keepTotalLive(routes string) {
	if b.live {
		b.main.setFormula(b.total, routes+b.plusOpening(b.opening.String())+b.plusConstant())
	}
}

// drawGaps draws how each plan's total, in the given row, differs from the best.
func (b *builder) drawGaps(others []otherPlan, totals int) {
	p := b.main
	p.put(0, text(catalogue.HeadGap.With(b.maximise())), asideNameStyle)
	p.putTexts(1, cellStyle, "", "")
	for k, r := range others {
		gap, format := b.gapCell(r.Plan, ref(totals, 3+k))
		p.put(3+k, gap, formatted(asideStyle, format))
	}
	p.row++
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

// gapCell returns how a plan's total differs from the best, and its format.
func (b *builder) gapCell(plan solve.Plan, totalAt string) (canvas.Cell, string) {
	gap, formula, format := plan.Total.Sub(b.plan.Total), totalAt+"-"+b.total.String(), b.costs.signedCode()
	if b.costs.time { // Excel cannot show a negative time
		gap, formula, format = b.gain(plan.Total), call("ABS", formula), b.costs.code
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
	return cell, format
}
