package report

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/sheets/internal/layout/solver"
	"allot/sheets/internal/layout/whole"
	"allot/solve"
)

// The largest model whose check is live. Each variable's margin looks through all the terms.
const (
	maxLiveTerms, maxLiveVariables, maxWatched = 30_000, 5000, 20_000
	maxLiveLookups                             = 50_000_000
)

// roundingShare is the share of the size of a sum that may be rounding error. A third is no
// decimal, so a plan's values can be rounded in their cells.
const roundingShare = 1e-9

// placeCheck adds the sheet for the check, if the result can be live.
func (m *modelBuilder) placeCheck(d *drawing, names, cells float64) {
	m.termStarts = []int{0}
	terms := 0
	for _, c := range m.Stored.Constraints {
		terms += len(c.Left.Terms) + len(c.Right.Terms)
		m.termStarts = append(m.termStarts, terms-len(c.Right.Terms), terms)
	}
	breaks := func(c whole.Constraint) bool {
		slack, tolerance := m.slack(c)
		return !(slack >= -tolerance && (c.Kind != solver.Equal || slack <= tolerance)) // A NaN breaks it too.
	}
	switch {
	case terms > maxLiveTerms || len(m.values) > maxLiveVariables || len(m.Rules) > maxWatched:
		m.whyNot = catalogue.PlainForLargeModel
	case slices.ContainsFunc(m.Stored.Constraints, breaks):
		m.whyNot = catalogue.PlainForDigits
	default:
		const cellInName = 12 // characters that a name has beside its label
		m.addCheckPage(d, catalogue.ModelCheckSheet, names+cellInName, cells)
		if m.live = !d.mustBePlain(m.main, m.tables); !m.live {
			m.whyNot = catalogue.PlainForFormula
			m.tables.say(noteStyle, m.whyNot)
		}
		m.priced = m.live && m.result.Proof == solve.ByCheck && !m.anyPlanWillDo() && terms*len(m.values) <= maxLiveLookups && m.findMargins()
	}
}

// slack returns how far a constraint is from being broken, and how much of that may be rounding error.
func (m *modelBuilder) slack(c whole.Constraint) (slack, tolerance float64) {
	slack, size := c.Slack(m.values)
	return slack, roundingShare * max(1, size)
}

// findMargins works out each variable's reduced cost, and reports whether the conditions that
// the sheets will test hold. They may not where the solver rounded a limit on whole numbers.
func (m *modelBuilder) findMargins() bool {
	sense := m.asCost(one).Float64()
	for _, v := range m.Model.Linear.Variables {
		m.margins = append(m.margins, v.Cost)
	}
	for i, c := range m.Model.Linear.Constraints {
		price := m.result.Check.Rows[i].Float64()
		slack, tolerance := m.slack(m.Stored.Constraints[i])
		if price != 0 && math.Abs(slack) > tolerance || sense*price > 0 && c.AtLeast == nil || sense*price < 0 && c.AtMost == nil {
			return false
		}
		for _, t := range c.Terms {
			m.margins[t.Variable] -= price * t.Coefficient
		}
	}
	tolerance := m.marginTolerance()
	for j, v := range m.Model.Linear.Variables {
		isAt := func(bound *float64) bool { return bound != nil && *bound == m.values[j] }
		switch margin := sense * m.margins[j]; {
		case math.Abs(margin) <= tolerance:
			m.margins[j] = 0
		case margin > 0 && !isAt(v.AtLeast), margin < 0 && !isAt(v.AtMost):
			return false
		}
	}
	return true
}

// marginTolerance is the most that Excel's rounding can leave of a margin of 0.
func (m *modelBuilder) marginTolerance() float64 {
	largest := 0.0
	for _, v := range m.Model.Linear.Variables {
		largest = max(largest, math.Abs(v.Cost))
	}
	for _, price := range m.result.Check.Rows {
		largest = max(largest, math.Abs(price.Float64()))
	}
	return math.Pow10(-trustedDigits) * largest
}

// conditionsOn returns those on a constraint's slack and, in a proof by prices, on its price.
func (m *modelBuilder) conditionsOn(kind solver.Kind, slack, price string) []string {
	switch {
	case kind == solver.Equal:
		return []string{slack + "=0"}
	case !m.priced:
		return []string{slack + ">=0"}
	}
	sign := ">=0"
	if (kind == solver.AtMost) != bool(m.maximise()) {
		sign = "<=0"
	}
	return []string{slack + ">=0", price + sign, call("OR", price+"=0", slack+"=0")}
}

// The columns of the check's list of variables.
const (
	variableValue = 1 + iota
	variableCost
	variableLeast
	variableMost
	variableWhole
	variableWithin
	variableMargin
)

// The columns of its list of terms, beside variableValue.
const (
	termFactor = variableValue + 1 + iota
	termVariable
	termPrice
)

// drawCheck lists the variables and the terms. Their rows are streamed, since they refer to
// the result sheet, which is drawn later.
func (m *modelBuilder) drawCheck() {
	p, variables := m.tables, m.Model.Linear.Variables
	p.say(noteStyle, joined(when(m.priced, catalogue.ProofByDuals.With(m.maximise())), catalogue.ProofOfTerms))
	p.row++
	p.heading(catalogue.HeadChangingCell, []string{catalogue.HeadValue, catalogue.HeadAddsToTotal, catalogue.HeadAtLeast, catalogue.HeadAtMost, catalogue.HeadWholeNumber},
		nonEmpty([]string{catalogue.HeadCheck, when(m.priced, catalogue.HeadMargin)})...)
	name, plain, ticked, tolerance := p.book.Style(nameStyle), p.book.Style(cellStyle), p.book.Style(tickStyle), m.marginTolerance()
	m.variableRow = p.stream(len(variables), variableMargin+1, func(j int, cells []canvas.Cell) {
		m.fillVariable(j, cells, tolerance)
		for col := range variableWithin {
			cells[col].Style = plain
		}
		if cells[0].Style, cells[variableWithin].Style = name, ticked; m.priced {
			cells[variableMargin].Style = plain
		}
	})
	for j, v := range variables {
		p.fit(m.variableRow+j, 0, v.Name)
	}
	m.ticks = append(m.ticks, cellsOn{p, area(m.variableRow, variableWithin, p.row-1, variableWithin)})
	m.drawWatch(nil, func() []layout.Source { return nil }) // The model's numbers are among its Rules.
	m.drawTerms()
	m.close(p, 1)
}

func (m *modelBuilder) valueOf(variable int) canvas.Cell {
	return withFormula(number(m.values[variable]), m.main.from(m.tables)+m.cells[variable].String())
}

func (m *modelBuilder) fillVariable(j int, cells []canvas.Cell, tolerance float64) {
	v := m.Model.Linear.Variables[j]
	at := func(col int) string { return ref(m.variableRow+j, col) }
	clear(cells)
	cells[0], cells[variableValue], cells[variableCost] = text(v.Name), m.valueOf(j), number(v.Cost)
	value := at(variableValue)
	conditions, atLeast, atMost := []string{call("ISNUMBER", value)}, never, never
	if v.AtLeast != nil {
		cells[variableLeast], conditions, atLeast = number(*v.AtLeast), append(conditions, value+">="+at(variableLeast)), value+"="+at(variableLeast)
	}
	if v.AtMost != nil {
		cells[variableMost], conditions, atMost = number(*v.AtMost), append(conditions, value+"<="+at(variableMost)), value+"="+at(variableMost)
	}
	if v.Integer {
		cells[variableWhole], conditions = text(catalogue.CellYes), append(conditions, value+"="+call("INT", value))
	}
	if m.priced {
		margin := at(variableCost)
		if last := m.termRow + m.termStarts[len(m.termStarts)-1] - 1; last >= m.termRow {
			margin += "-" + call("SUMIF", area(m.termRow, termVariable, last, termVariable).String(), call("ROW", at(0)), area(m.termRow, termPrice, last, termPrice).String())
		}
		cells[variableMargin] = withFormula(number(m.margins[j]), call("IF", call("ABS", margin)+"<="+literal(tolerance), "0", margin))
		if m.maximise() {
			atLeast, atMost = atMost, atLeast
		}
		conditions = append(conditions, call("OR", at(variableMargin)+"<=0", atLeast), call("OR", at(variableMargin)+">=0", atMost))
	}
	cells[variableWithin] = withFormula(text(tick), tickIf(conditions...))
}

// drawTerms lists each changing cell of each constraint, the left side first.
func (m *modelBuilder) drawTerms() {
	p, count := m.tables, m.termStarts[len(m.termStarts)-1]
	if count == 0 {
		return
	}
	p.section(catalogue.HeadTerms)
	p.heading(catalogue.HeadConstraint, []string{catalogue.HeadValue, catalogue.HeadFactor},
		nonEmpty([]string{catalogue.HeadRowAbove, when(m.priced, catalogue.HeadPriceOfTerm)})...)
	name, plain, aside := p.book.Style(asideNameStyle), p.book.Style(cellStyle), p.book.Style(asideStyle)
	m.termRow = p.stream(count, termPrice+1, func(k int, cells []canvas.Cell) {
		side, _ := slices.BinarySearch(m.termStarts, k+1)
		side--
		i, c := side/2, m.Stored.Constraints[side/2]
		terms, sign, minus := c.Left.Terms, 1.0, ""
		if side%2 == 1 {
			terms, sign, minus = c.Right.Terms, -1, "-"
		}
		t := terms[k-m.termStarts[side]]
		row := m.variableRow + t.Variable
		clear(cells)
		cells[0] = styled(text(catalogue.TermOf.With(cmp.Or(c.At, m.Stored.Variables[0]).Range().From(m.Sheet), m.Stored.Variables[t.Variable].Range().From(m.Sheet))), name)
		cells[variableValue], cells[termFactor] = styled(m.valueOf(t.Variable), plain), styled(number(t.Coefficient), plain)
		if cells[termVariable] = styled(withFormula(number(float64(row+1)), call("ROW", ref(row, 0))), aside); m.priced {
			price := m.main.from(p) + ref(m.constraintRow+i, constraintPrice)
			cells[termPrice] = styled(withFormula(number(0+sign*m.result.Check.Rows[i].Float64()*t.Coefficient), minus+price+"*"+ref(m.termRow+k, termFactor)), aside)
		}
	})
}

// sideFormula adds up the terms of one side, which is given by its place in termStarts.
func (m *modelBuilder) sideFormula(k int, side whole.Side) string {
	if len(side.Terms) == 0 {
		return ""
	}
	first, last := m.termRow+m.termStarts[k], m.termRow+m.termStarts[k+1]-1
	return m.sumOf(area(first, termFactor, last, termFactor), area(first, variableValue, last, variableValue)) + plus(solve.NumberOf(side.Constant))
}

// sumOf returns, for the result sheet, the sum of the products of two areas of the check.
func (m *modelBuilder) sumOf(factors, values grid.Area) string {
	return call("SUMPRODUCT", cellsOn{m.tables, factors}.seenFrom(m.main), cellsOn{m.tables, values}.seenFrom(m.main))
}
