package report

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

const (
	nameSeparator = ", "

	// mostRivals keeps the plans side by side well within a sheet's columns.
	mostRivals = 2000
)

// rival is a plan shown against the best.
type rival struct {
	solve.Plan
	name string
	mark mark
}

func (s *study) rivalPlans() []rival {
	var rivals []rival
	if own := s.result; own != nil && own.MethodPlan != nil && own.MethodPlan.Total.Cmp(s.plan.Total) != 0 {
		rivals = append(rivals, rival{*own.MethodPlan, catalogue.HeadOnesMethod, inNext})
	}
	for k, plan := range s.outlook.Alternatives[:min(len(s.outlook.Alternatives), mostRivals)] {
		rivals = append(rivals, rival{plan, catalogue.HeadTie.With(k + 2), inTie})
	}
	for k, plan := range s.outlook.NextBest[:min(len(s.outlook.NextBest), mostRivals)] {
		rivals = append(rivals, rival{plan, nextName(k), inNext})
	}
	return rivals
}

func nextName(k int) string { return catalogue.HeadNext.With(k + 1) }

func (s *study) planName() string {
	switch {
	case s.result == nil:
		return catalogue.HeadPartialPlan
	case s.outOfTime():
		return catalogue.HeadPlanSoFar
	case !s.certified(): // No formula could keep "best" true.
		return catalogue.HeadThisPlan
	}
	return catalogue.HeadBestPlan
}

// drawPairs draws the best plan with the others beside it.
func (b *builder) drawPairs() {
	p, rivals := b.main, b.rivalPlans()
	if !b.onePage() {
		p.width(2 + len(rivals))
		for k := range rivals {
			p.Widths[3+k] = p.Widths[1]
		}
	}
	headings := []string{b.planName(), capitalised(b.measure())}
	for _, r := range rivals {
		headings = append(headings, r.name)
	}
	p.row++
	p.heading("", headings)
	rows, _ := b.size()
	b.drawPlanTotals(rivals, rows)

	name, best := p.book.Style(nameStyle), p.book.Style(wrapped(strongStyle))
	cost, same := p.book.Style(formatted(cellStyle, b.costs.code)), p.book.Style(canvas.Style{
		Font: grey, Align: canvas.Centre, Bottom: underline, Wrap: true,
	})
	var differs [markCount]canvas.StyleID
	for _, m := range []mark{inTie, inNext} {
		differs[m] = p.book.Style(wrapped(markStyles[m]))
	}
	order := b.orderList(rivals)
	b.listRow, b.listed = p.list(rows, 3+len(rivals), func(line int, cells []canvas.Cell) {
		i := order[line]
		chosen := b.partners(b.plan, i)
		cells[0] = styled(text(b.rows.names[i]), name)
		cells[1] = styled(text(chosen), best)
		cells[2] = styled(b.rowCost(i), cost)
		for k, r := range rivals {
			if other := b.partners(r.Plan, i); other == chosen {
				cells[3+k] = styled(text(other), same)
			} else {
				cells[3+k] = styled(text(other), differs[r.mark])
			}
		}
	})
	order = order[:b.listed]
	b.keepListWhole(b.total.Row - 1)
	p.fitNames(b.listRow, pick(b.rows.names, order))
	if b.Model.RowLoads != nil || slices.ContainsFunc(b.cols.names, func(name string) bool { return linesOf(name, p.width(1)) > 1 }) {
		for line, i := range order {
			p.fit(b.listRow+line, 1, b.partners(b.plan, i))
			for k, r := range rivals {
				p.fit(b.listRow+line, 3+k, b.partners(r.Plan, i))
			}
		}
	}
}

// orderList returns the rows in the order of the list of pairs. A long list
// begins with those in the best plan, then those that only another plan uses.
func (b *builder) orderList(rivals []rival) []int {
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
		for _, r := range append([]rival{{Plan: b.plan}}, rivals...) {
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

// drawPlanTotals draws the totals above a list of the given length.
func (b *builder) drawPlanTotals(rivals []rival, listed int) {
	p, strong := b.main, formatted(strongStyle, b.costs.code)
	b.total = p.at(2)
	p.put(0, text(catalogue.HeadTotal), nameStyle)
	p.put(1, canvas.Cell{}, cellStyle)
	p.put(2, number(b.plan.Total.Float64()), strong)
	for k, r := range rivals {
		p.put(3+k, b.rivalTotal(r.Plan), strong)
	}
	p.row++
	if len(rivals) > 0 {
		b.drawGaps(rivals, b.total.Row)
	}
	if len(b.current) > 0 {
		b.drawChangeCounts(rivals)
	}
	b.drawOpeningCosts(rivals)
	b.keepTotalLive(call("SUM", area(p.row, 2, p.row+listed-1, 2).String()))
}

// keepTotalLive gives the plan's total its formula, given that of the routes' costs.
func (b *builder) keepTotalLive(routes string) {
	if b.live {
		b.main.setFormula(b.total, routes+b.plusOpening(b.opening.String())+b.plusConstant())
	}
}

// drawGaps draws how each plan's total, in the given row, differs from the best.
func (b *builder) drawGaps(rivals []rival, totals int) {
	p := b.main
	p.put(0, text(catalogue.HeadGap.With(b.maximise())), asideNameStyle)
	p.putTexts(1, cellStyle, "", "")
	for k, r := range rivals {
		gap, format := b.gapCell(r.Plan, ref(totals, 3+k))
		p.put(3+k, gap, formatted(asideStyle, format))
	}
	p.row++
}

// followsRival reports whether another plan's total is a formula. It is only
// beside its table, where the references are short enough for one.
func (b *builder) followsRival(plan solve.Plan) bool {
	const mostTerms = 300
	return b.live && b.onePage() && len(plan.Shipments) > 0 && len(plan.Shipments) <= mostTerms &&
		math.Abs(plan.Total.Float64()) < hugeNumber
}

func (b *builder) rivalTotal(plan solve.Plan) canvas.Cell {
	total := number(plan.Total.Float64())
	if !b.followsRival(plan) {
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
func (s *study) plusConstant() string { return plus(solve.NumberOf(s.Model.Constant)) }

// gapCell returns how a plan's total differs from the best, and its format.
func (b *builder) gapCell(plan solve.Plan, totalAt string) (canvas.Cell, string) {
	gap, formula, format := plan.Total.Sub(b.plan.Total), totalAt+"-"+b.total.String(), b.costs.signedCode()
	if b.costs.time { // Excel cannot show a negative time
		gap, formula, format = b.gain(plan.Total), call("ABS", formula), b.costs.code
	}
	cell := number(gap.Float64())
	if b.followsRival(plan) {
		// Rounded to the digits that the totals have, so that a tie shows 0.
		totals := spread{places: 1}
		totals.reach(plan.Total)
		totals.reach(b.plan.Total)
		if p, _ := totals.precision(); b.cost.places+b.amount.places > 0 && p.places > 2 {
			p.places -= 2
			formula = p.rounded(formula)
		}
		cell.Formula = orChanged(formula)
	}
	return cell, format
}

// partners names the columns that a plan gives to a row.
func (s *study) partners(plan solve.Plan, i int) string {
	switch given := shipmentsOf(plan, i); len(given) {
	case 0:
		if s.result == nil {
			return catalogue.CellNoPartner
		}
		return catalogue.CellLeftOver
	case 1:
		return s.cols.names[given[0].Column]
	default:
		names := make([]string, len(given))
		for k, x := range given {
			names[k] = s.cols.names[x.Column]
		}
		return strings.Join(names, nameSeparator)
	}
}

func (b *builder) rowCost(i int) canvas.Cell {
	given := shipmentsOf(b.plan, i)
	if len(given) == 0 {
		return canvas.Cell{}
	}
	var sum solve.Number
	for _, x := range given {
		sum = sum.Add(x.Cost)
	}
	return b.formula(number(sum.Float64()), func() string {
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

// pairsOfRow returns a row's load. The condition holds while the list of pairs
// names the cells marked in the row.
func (b *builder) pairsOfRow(i int) (limited, []string) {
	var names []string
	for _, x := range shipmentsOf(b.plan, i) {
		names = append(names, ref(b.costRow-1, 1+x.Column))
	}
	marked := cmp.Or(strings.Join(names, "&"+quote(nameSeparator)+"&"), quote(catalogue.CellLeftOver))
	return b.rows.limiting(i, b.rows.load[i].String()), []string{call("EXACT", b.main.from(b.tables)+ref(b.listRow+b.listLine[i], 1), marked)}
}

// drawTimesChosen counts the pairs of each column, and returns their loads.
func (b *builder) drawTimesChosen() func(j int) limited {
	if b.result == nil {
		return nil
	}
	p := b.tables
	name, aside := p.book.Style(asideNameStyle), p.book.Style(asideStyle)
	// Streamed, because it refers to the list of pairs, which is placed later.
	row := p.stream(1, 1+len(b.cols.names), func(_ int, cells []canvas.Cell) {
		cells[0] = styled(text(catalogue.HeadTimesChosen), name)
		for j, load := range b.cols.load {
			cells[1+j] = styled(b.formula(number(load.Float64()), func() string { return b.timesChosen(j) }), aside)
		}
	})
	return func(j int) limited { return b.cols.limiting(j, ref(row, 1+j)) }
}

func (b *builder) timesChosen(j int) string {
	rows, _ := b.size()
	if b.rows.single {
		list := b.main.from(b.tables) + area(b.listRow, 1, b.listRow+rows-1, 1).String()
		return "SUMPRODUCT(--" + call("EXACT", list, ref(b.costRow-1, 1+j)) + ")"
	}
	// A line of the list may hold several names, so count the marked cells.
	var ranges []string
	for _, r := range runsOf(rows, func(i int) bool { return b.uses(i, j) }) {
		ranges = append(ranges, area(b.costRow+r.first, 1+j, b.costRow+r.last, 1+j).String())
	}
	return when(ranges != nil, call("COUNT", ranges...))
}
