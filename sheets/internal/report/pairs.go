package report

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// mostOtherPlans keeps the plans side by side well within a sheet's columns.
const mostOtherPlans = 2000

// otherPlan is a tie, a next-best plan or the ones method's own, shown against the best.
type otherPlan struct {
	solve.Plan
	name string
	mark mark
}

func (s *solution) otherPlans() []otherPlan {
	var others []otherPlan
	if own := s.result; own != nil && own.MethodPlan != nil && own.MethodPlan.Total.Cmp(s.plan.Total) != 0 {
		others = append(others, otherPlan{*own.MethodPlan, catalogue.HeadOnesMethod, inNext})
	}
	for k, plan := range s.outlook.Alternatives[:min(len(s.outlook.Alternatives), mostOtherPlans)] {
		others = append(others, otherPlan{plan, catalogue.HeadTie.With(k + 2), inTie})
	}
	for k, plan := range s.outlook.NextBest[:min(len(s.outlook.NextBest), mostOtherPlans)] {
		others = append(others, otherPlan{plan, nextName(k), inNext})
	}
	return others
}

func nextName(k int) string { return catalogue.HeadNext.With(k + 1) }

func (s *solution) planName() string {
	switch {
	case s.result == nil:
		return catalogue.HeadPartialPlan
	case s.outOfTime():
		return catalogue.HeadPlanSoFar
	case !s.certified(): // Excel cannot tell whether it is still best after a change.
		return catalogue.HeadThisPlan
	}
	return catalogue.HeadBestPlan
}

// drawPairs draws the best plan with the others beside it.
func (b *builder) drawPairs() {
	p, others := b.main, b.otherPlans()
	if !b.onePage() {
		p.width(2 + len(others))
		for k := range others {
			p.Widths[3+k] = p.Widths[1]
		}
	}
	headings := []string{b.planName(), catalogue.Capitalised(b.measure())}
	for _, r := range others {
		headings = append(headings, r.name)
	}
	p.row++
	p.heading("", headings)
	rows, _ := b.size()
	b.drawTotals(2, others)
	b.keepTotalLive(call("SUM", area(p.row, 2, p.row+rows-1, 2).String()))

	name, best := p.book.Style(nameStyle), p.book.Style(wrapped(strongStyle))
	cost, same := p.book.Style(formatted(cellStyle, b.costs.code)), p.book.Style(canvas.Style{
		Font: grey, Align: canvas.Centre, Bottom: underline, Wrap: true,
	})
	var differs [markCount]canvas.StyleID
	for _, m := range []mark{inTie, inNext} {
		differs[m] = p.book.Style(wrapped(markStyles[m]))
	}
	order := b.orderList(others)
	b.listRow, b.listLength = p.list(rows, 3+len(others), func(line int, cells []canvas.Cell) {
		i := order[line]
		chosen := b.partners(b.plan, i)
		cells[0] = styled(text(b.rows.names[i]), name)
		cells[1] = styled(text(chosen), best)
		cells[2] = styled(b.rowCost(i), cost)
		for k, r := range others {
			if other := b.partners(r.Plan, i); other == chosen {
				cells[3+k] = styled(text(other), same)
			} else {
				cells[3+k] = styled(text(other), differs[r.mark])
			}
		}
	})
	order = order[:b.listLength]
	b.keepListOnOnePage(b.total.Row - 1)
	p.fitNames(b.listRow, pick(b.rows.names, order))
	if b.Model.RowLoads != nil || slices.ContainsFunc(b.cols.names, func(name string) bool { return linesOf(name, p.width(1)) > 1 }) {
		for line, i := range order {
			p.fit(b.listRow+line, 1, b.partners(b.plan, i))
			for k, r := range others {
				p.fit(b.listRow+line, 3+k, b.partners(r.Plan, i))
			}
		}
	}
}

// orderList returns the rows in the order of the list of pairs. A long list
// begins with those in the best plan, then those that only another plan uses.
func (b *builder) orderList(others []otherPlan) []int {
	rows, _ := b.size()
	order, listed := make([]int, 0, rows), make([]bool, rows)
	b.listLine = make([]int, rows)
	add := func(i int) {
		if !listed[i] {
			listed[i], b.listLine[i] = true, len(order)
			order = append(order, i)
		}
	}
	if !b.onePage() {
		for _, r := range append([]otherPlan{{Plan: b.plan}}, others...) {
			for _, x := range r.Shipments {
				add(x.Row)
			}
		}
	}
	for i := range rows {
		add(i)
	}
	return order
}

// partners names the columns that a plan gives to a row.
func (s *solution) partners(plan solve.Plan, i int) string {
	var names []string
	for _, x := range shipmentsOf(plan, i) {
		names = append(names, s.cols.names[x.Column])
	}
	switch {
	case names != nil:
		return strings.Join(names, catalogue.NameSeparator)
	case s.result == nil:
		return catalogue.CellNoPartner
	}
	return catalogue.CellLeftOver
}

func (b *builder) rowCost(i int) canvas.Cell {
	given := shipmentsOf(b.plan, i)
	if len(given) == 0 {
		return canvas.Cell{}
	}
	cost := sum(given, costOf)
	return b.formula(number(cost.Float64()), func() string {
		_, cols := b.size()
		runs := runsOf(cols, func(j int) bool {
			return slices.ContainsFunc(given, func(x solve.Shipment) bool { return x.Column == j })
		})
		ranges := acrossAll(b.tables.from(b.main), runs, b.costRow+i)
		if len(given) == 1 {
			return ranges[0]
		}
		return call("SUM", ranges...)
	})
}

// drawAfterPlans draws the remarks and pictures that close a result sheet.
func (b *builder) drawAfterPlans() {
	if b.result == nil {
		return
	}
	b.drawChanges()
	if sentences := append(b.swaps(), b.closestCalls()...); len(sentences) > 0 {
		b.main.section(catalogue.HeadClosestCalls)
		b.main.say(textStyle, sentences...)
	}
	b.drawTotalsChart()
}
