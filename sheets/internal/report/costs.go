package report

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/solve"
)

const forbiddenText = "x"

// drawCosts draws the planner's table with the plans marked on it and, if
// there is a plan to prove, each row's tick and the check row. The function
// gives a row's load, and what else must hold of it.
func (b *builder) drawCosts(corner string, load func(i int) (bounded, []string)) {
	p := b.tables
	rows, cols := b.size()
	var asides []string
	if b.certified() {
		asides = []string{catalogue.HeadChosenPlusW, catalogue.HeadBestPlusW.With(b.maximise())}
	}
	if b.result != nil {
		asides = append(asides, catalogue.HeadCheck)
	}
	p.heading(corner, b.cols.names, asides...)

	name, marks, unfair := p.book.Style(nameStyle), b.markIDs(p, b.costs.code), b.unfair()
	aside, ticked := p.book.Style(formatted(asideStyle, b.costs.anySignCode())), p.book.Style(b.tickStyle())
	b.costRow = p.stream(rows, 1+cols+len(asides), func(i int, cells []canvas.Cell) {
		cells[0] = styled(text(b.rows.names[i]), name)
		b.fillCosts(i, cells[1:1+cols], &marks, unfair)
		var last, next string
		if b.certified() {
			chosen, least := b.extremes(i)
			cells[1+cols], cells[2+cols] = styled(chosen, aside), styled(least, aside)
			last, next = when(chosen.Formula != "", ref(b.costRow+i, 1+cols)), when(least.Formula != "", ref(b.costRow+i, 2+cols))
		}
		if b.result != nil {
			cells[cols+len(asides)] = styled(b.formula(text(tick), func() string {
				line, conditions := load(i)
				line.last, line.next = last, next
				return tickIf(append(conditions, b.rowConditions(i, line)...)...)
			}), ticked)
		}
	})
	p.fitNames(b.costRow, b.rows.names)
	b.inputs = append(b.inputs, cellsOn{p, b.costArea()})
	if b.result != nil {
		b.ticks = append(b.ticks, cellsOn{p, area(b.costRow, cols+len(asides), p.row-1, cols+len(asides))})
	}
	if b.certified() {
		b.drawCheckRow()
	}
}

// closeCosts draws what stands under the costs: each column's tick, given its
// load, the legend and how to read the check.
func (b *builder) closeCosts(load func(j int) bounded) {
	if b.result != nil {
		b.drawColumnTicks(load)
		b.drawWatch([]grid.Range{{Sheet: b.Sheet, Area: b.Area}}, b.cellsOfTable)
	}
	b.tables.legend(b.costKeys()...)
	hasBounds := len(b.fixed)+len(b.limits) > 0 || b.Model.RowLoads != nil && b.Model.ColumnLoads != nil
	b.explainCheck(catalogue.ProofByCheckRow.With(b.maximise()),
		when(hasBounds, catalogue.ProofSkipsBounded), when(b.rows.hasSpare || b.cols.hasSpare, catalogue.ProofTestsSpare))
}

func (b *builder) fillCosts(i int, cells []canvas.Cell, marks *[markCount]canvas.StyleID, unfair func(float64) bool) {
	for j, c := range b.Model.Costs[i] {
		switch {
		case !allowed(c):
			cells[j] = canvas.Cell{Kind: canvas.Text, Text: forbiddenText, Style: marks[notAllowed]}
		case unfair != nil && unfair(c):
			cells[j] = canvas.Cell{Kind: canvas.Number, Number: c, Style: marks[notAllowed]}
		default:
			cells[j] = canvas.Cell{Kind: canvas.Number, Number: c, Style: marks[unmarked]}
		}
	}
	b.markPlans(i, func(j int, m mark) { cells[j].Style = marks[m] })
	if !b.live {
		return
	}
	for j := range cells {
		if at, ok := b.CostAt(i, j); ok {
			cells[j].Formula = copyFormula(layout.Source{Sheet: b.Sheet, Ref: at}, cells[j])
		}
	}
}

// cellsOfTable returns the cells that the costs and the quantities were read from.
func (s *solution) cellsOfTable() []layout.Source {
	cells := slices.Concat(s.Supplies, s.Demands)
	for i, row := range s.Model.Costs {
		for j := range row {
			if at, ok := s.CostAt(i, j); ok {
				cells = append(cells, layout.Source{Sheet: s.Sheet, Ref: at})
			}
		}
	}
	return cells
}

// markPlans reports the marks of a row, the weaker first, so that a later one
// for the same cell wins.
func (s *solution) markPlans(i int, set func(j int, m mark)) {
	if next := s.outlook.NextBest; len(next) > 0 {
		for _, x := range shipmentsOf(next[0], i) {
			set(x.Column, inNext)
		}
	}
	if s.outlook.Varies != nil {
		for j, varies := range s.outlook.Varies[i] {
			if varies {
				set(j, inTie)
			}
		}
	}
	for _, x := range shipmentsOf(s.plan, i) {
		set(x.Column, inBest)
	}
}

// costKeys returns the legend of the marks that the table shows.
func (b *builder) costKeys() []legendKey {
	var shown [markCount]bool
	unfair := b.unfair()
	strongest := map[int]mark{}
	for i, row := range b.Model.Costs {
		clear(strongest)
		if !shown[inBest] || !shown[inNext] && len(b.outlook.NextBest) > 0 || !shown[inTie] && b.outlook.Varies != nil {
			b.markPlans(i, func(j int, m mark) { strongest[j] = m })
		}
		for _, m := range strongest {
			shown[m] = true
		}
		for j := 0; j < len(row) && !shown[notAllowed]; j++ {
			shown[notAllowed] = !allowed(row[j]) || unfair != nil && unfair(row[j])
		}
	}
	labels := [markCount]string{
		inBest: b.planName(), inTie: catalogue.KeyInTie, inNext: catalogue.KeyInNext, notAllowed: catalogue.KeyNotAllowed,
	}
	if unfair != nil {
		labels[notAllowed] = catalogue.KeyNotFair
	}
	var keys []legendKey
	for m := inBest; m < markCount; m++ {
		if shown[m] {
			keys = append(keys, legendKey{labels[m], b.markStyle(m)})
		}
	}
	return keys
}

// costArea is where the costs are on the tables page.
func (b *builder) costArea() grid.Area {
	rows, cols := b.size()
	return area(b.costRow, 1, b.costRow+rows-1, cols)
}

func (b *builder) costRef(p solve.Pair) string { return ref(b.costRow+p.Row, 1+p.Column) }
