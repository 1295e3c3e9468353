package report

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// countsAsOpen reports whether a line counts towards the most that may be open.
func (s *solution) countsAsOpen(k int) bool {
	costs := s.rules.Opening.Costs
	return !s.rules.onlyPricedCount || costs == nil || costs[k] != 0
}

// openable returns the lines of which it matters whether they are used.
func (s *solution) openable() (lines []int) {
	if o := s.rules.Opening; o != nil {
		own, _ := s.lines(o.Side)
		for k := range own.names {
			if s.countsAsOpen(k) && (o.Costs != nil || o.AtMost != nil) || orZero(o.Minimums, k) != 0 {
				lines = append(lines, k)
			}
		}
	}
	return lines
}

func (s *solution) askOpening() string {
	o, lines := s.rules.Opening, s.openable()
	if len(lines) == 0 {
		return ""
	}
	own, _ := s.lines(o.Side)
	var costs, minimums, most string
	if o.Costs != nil {
		span := s.costs.span(numbersOf(pick(o.Costs, lines)))
		if costs = catalogue.AskOpening.With(own.noun.One, span); len(lines) < len(own.names) {
			costs = catalogue.AskOpenPlaces.With(span, catalogue.List(pick(own.names, lines)).UpTo(mostRulesNamed))
		}
	}
	if least := slices.DeleteFunc(slices.Clone(o.Minimums), func(v float64) bool { return v == 0 }); len(least) > 0 {
		minimums = catalogue.AskMinimums.With(own.noun.One, s.takenNotation().span(numbersOf(least)))
	}
	if o.AtMost != nil {
		most = catalogue.AskOpenAtMost.With(*o.AtMost, own.noun.Count(len(slices.DeleteFunc(lines, func(k int) bool { return !s.countsAsOpen(k) }))))
	}
	return joined(costs, minimums, most)
}

// opensBySize reports whether what an opened line takes is a sum of sizes, and not of amounts.
func (s *solution) opensBySize() bool {
	return s.rules.Sizes != nil && s.rules.Sizes.Side != s.rules.Opening.Side
}

// takenNotation is the notation of what an opened line takes.
func (s *solution) takenNotation() notation {
	if s.opensBySize() {
		return s.loadNotation()
	}
	return s.amounts
}

// opened names the lines that are opened, and says what that costs.
func (s *solution) opened() string {
	var names []string
	for _, k := range s.openable() {
		if own, _ := s.lines(s.rules.Opening.Side); len(own.shipments[k]) > 0 {
			names = append(names, own.names[k])
		}
	}
	return joined(when(len(names) > 0, catalogue.LinesOpened.With(listed(names))),
		when(s.plan.Opening.Sign() != 0, catalogue.OpeningIncluded.With(s.maximise(), s.costs.text(s.plan.Opening))))
}

func (b *builder) drawOpenings() {
	o, lines := b.rules.Opening, b.openable()
	if len(lines) == 0 {
		return
	}
	own, _ := b.lines(o.Side)
	headings := []string{catalogue.HeadOpening, catalogue.HeadOpened, catalogue.HeadTakes}
	if o.Minimums != nil {
		headings = append(headings, catalogue.HeadAtLeast)
	}
	if o.Costs != nil {
		headings = append(headings, catalogue.HeadOpeningCost, catalogue.HeadPaid)
	}
	p, yes := b.rulesPage, quote(catalogue.CellYes)
	first := p.row + 2 // below a gap and the headings
	b.drawRuleTable(headings, len(lines), func(n int, l *ruleLine) string {
		k := lines[n]
		takes, routes := b.usage(o.Side, k)
		precise, answer, style := b.amount, catalogue.CellNo, asideStyle
		if b.opensBySize() {
			takes, precise = b.loadCell(own.shipments[k])
		}
		if routes.Number > 0 {
			answer, style = catalogue.CellYes, strongStyle
		}
		isOpen := l.add(withFormula(text(answer), when(routes.Formula != "", call("IF", routes.Formula+">0", yes, quote(catalogue.CellNo)))), style) + "=" + yes
		taken := l.number(takes, b.takenNotation())
		if l.require(call("ISNUMBER", taken)); o.Minimums != nil {
			least := l.number(b.copyOf(orZero(b.RuleCells.Minimums, k), o.Minimums[k]), b.takenNotation())
			l.require(either(call("NOT", isOpen), precise.atMost(least, taken)))
		}
		if o.Costs != nil {
			cost := l.number(b.copyOf(orZero(b.RuleCells.OpeningCosts, k), o.Costs[k]), b.costs)
			l.add(b.formula(number(o.Costs[k]*min(routes.Number, 1)), func() string { return call("IF", isOpen, cost, "0") }), formatted(style, b.costs.code))
			l.require(call("ISNUMBER", cost))
		}
		return own.names[k]
	})
	if b.live && o.Costs != nil {
		b.main.setFormula(b.opening, call("SUM", cellsOn{p, area(first, len(headings)-1, p.row-1, len(headings)-1)}.seenFrom(b.main)))
	}
	if o.AtMost == nil {
		return
	}
	b.drawRuleTable([]string{catalogue.HeadHowManyOpen, catalogue.HeadOpened, catalogue.HeadAtMost}, 1, func(_ int, l *ruleLine) string {
		open := slices.DeleteFunc(slices.Clone(lines), func(k int) bool { return !b.countsAsOpen(k) || len(own.shipments[k]) == 0 })
		var counts []canvas.Cell
		for _, r := range runsOf(len(lines), func(n int) bool { return b.countsAsOpen(lines[n]) }) {
			counts = append(counts, canvas.Cell{Formula: call("COUNTIF", area(first+r.first, 1, first+r.last, 1).String(), yes)})
		}
		count := l.add(b.sumOfCells(solve.NumberOf(float64(len(open))), counts), strongStyle)
		l.require(precision{}.atMost(count, l.add(b.copyOf(b.RuleCells.OpenAtMost, float64(*o.AtMost)), cellStyle)))
		return catalogue.HeadInAll
	})
}

// hasOpeningCosts reports whether a plan's total is more than that of its routes.
func (s *solution) hasOpeningCosts() bool {
	return len(s.openable()) > 0 && s.rules.Opening.Costs != nil
}

// plusOpening returns what adds a plan's opening costs, given as a formula, to its total.
func (s *solution) plusOpening(costs string) string {
	return when(s.hasOpeningCosts(), s.byObjective("+", "-")+costs)
}

// openingOf returns the opening costs of another plan.
func (b *builder) openingOf(plan solve.Plan) canvas.Cell {
	if !b.hasOpeningCosts() || !b.hasLiveTotal(plan) {
		return number(plan.Opening.Float64())
	}
	var costs []canvas.Cell
	for k, cost := range b.rules.Opening.Costs {
		if slices.ContainsFunc(plan.Shipments, func(x solve.Shipment) bool { return lineOf(b.rules.Opening.Side, x.Pair) == k }) {
			costs = append(costs, b.copyOf(orZero(b.RuleCells.OpeningCosts, k), cost))
		}
	}
	return b.sumOfCells(plan.Opening, costs)
}
