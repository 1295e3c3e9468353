package report

// The check is Mack's (1969, section 2.6), extended to bounds. Add the check
// row W to every row of costs. A plan is best if, when minimising:
//
//   - in each row, no chosen cell is dearer than a cell that could take more;
//   - on the side with something to spare, a line that could take more has a
//     number of at least 0, and one that could take less a number of at most 0.
//     A row's number is any between its dearest chosen and its cheapest open
//     cell; a column's is −W;
//   - every line takes what it must and no more than it may.
//
// That is linear programming duality, so it is sound for any W at all. A change
// to the planner's numbers can make the tick turn needlessly, never stay wrongly.

import (
	"math"
	"strconv"

	"allot/sheets/internal/canvas"
	"allot/solve"
)

const none = "–"

func (b *builder) wRow() int {
	rows, _ := b.size()
	return b.costRow + rows
}

// noWorse is the condition that cost a is at least as good as cost c.
func (b *builder) noWorse(a, c string) string {
	if b.maximise() {
		return b.cost.atMost(c, a)
	}
	return b.cost.atMost(a, c)
}

// tight reports whether a chosen cell plus W equals its row's number exactly.
func (s *study) tight(x solve.Shipment) bool {
	check := s.result.Check
	return x.Cost.Add(s.credit(x.Pair)).Cmp(check.Rows[x.Row].Add(check.Columns[x.Column])) == 0
}

// movable returns the runs of a row's cells whose amounts could go down, and
// those whose amounts could go up.
func (s *study) movable(i int) (down, up []run) {
	costs, unfair := s.Model.Costs[i], s.unfair()
	const chosen, stuck = 1, 2
	state := make([]uint8, len(costs))
	for _, x := range shipmentsOf(s.plan, i) {
		switch {
		case s.fixed[x.Pair] || s.decidesMost(x.Pair):
			state[x.Column] = stuck
		case s.tight(x):
			state[x.Column] = chosen
		default: // only a cell at its limit may be cheaper than its row's number
			state[x.Column] = chosen | stuck
		}
	}
	for j := 0; j < len(costs) && len(s.limits) > 0; j++ {
		pair := solve.Pair{Row: i, Column: j}
		if limit, ok := s.limits[pair]; ok && amountOn(s.plan, pair).Cmp(solve.NumberOf(limit)) == 0 {
			state[j] |= stuck
		}
	}
	down = runsOf(len(costs), func(j int) bool { return state[j]&chosen != 0 })
	up = runsOf(len(costs), func(j int) bool {
		return state[j]&stuck == 0 && allowed(costs[j]) && (unfair == nil || !unfair(costs[j])) && !s.decidesMost(solve.Pair{Row: i, Column: j})
	})
	return down, up
}

// rowProof returns the three cells to the right of a row of costs.
func (b *builder) rowProof(i int) (chosen, least, check canvas.Cell) {
	down, up := b.movable(i)
	chosen, least = b.extreme(i, down, !b.maximise()), b.extreme(i, up, b.maximise())
	return chosen, least, b.formula(text(tick), func() string {
		return holds(b.rowConditions(i, len(down) > 0, len(up) > 0)...)
	})
}

// extreme returns the greatest or least of cost + W over some cells of a row.
func (b *builder) extreme(i int, runs []run, greatest bool) canvas.Cell {
	if len(runs) == 0 {
		return text(none)
	}
	function, sign := "MIN", 1.0
	if greatest {
		function, sign = "MAX", -1
	}
	runs = b.apartFromCredited(i, runs)
	costs, at, best := b.Model.Costs[i], runs[0].first, math.Inf(1)
	for _, r := range runs {
		credit := b.credit(solve.Pair{Row: i, Column: r.first}).Float64()
		for j := r.first; j <= r.last; j++ {
			if v := sign * (costs[j] + credit + b.w[j]); v < best {
				at, best = j, v
			}
		}
	}
	value := solve.NumberOf(costs[at]).Add(b.credit(solve.Pair{Row: i, Column: at})).Sub(b.result.Check.Columns[at])
	return b.formula(number(value.Float64()), func() string {
		sums := make([]string, len(runs))
		for k, r := range runs {
			sums[k] = r.across(b.costRow+i) + "+" + r.across(b.wRow()) + b.plusCredit(solve.Pair{Row: i, Column: r.first})
		}
		if len(runs) == 1 && runs[0].first == runs[0].last {
			return orChanged(b.cost.rounded(sums[0]))
		}
		// SUMPRODUCT makes Excel add the ranges cell by cell, with no array formula.
		return orChanged(b.cost.rounded(call("SUMPRODUCT", call(function, sums...))))
	})
}

func (b *builder) rowConditions(i int, hasChosen, hasOpen bool) []string {
	_, cols := b.size()
	row := b.costRow + i
	chosen, least := ref(row, 1+cols), ref(row, 2+cols)
	conditions := []string{call("COUNTIF", run{0, cols - 1}.across(row), quote(changed)) + "=0"}
	if hasChosen && hasOpen {
		conditions = append(conditions, b.noWorse(chosen, least))
	}
	if b.rows.free[i] && hasChosen && b.rows.aboveLow(i) {
		conditions = append(conditions, b.noWorse(chosen, "0"))
	}
	var ifRoom string
	if hasOpen {
		ifRoom = b.noWorse("0", least)
	}
	if b.transport() {
		conditions = append(conditions, b.quantityConditions(b.rows.free[i], ref(b.amountRow+i, 3+cols), ifRoom)...)
		conditions = append(conditions, b.amountConditions(i)...)
	} else {
		if b.rows.free[i] && !b.rows.full(i) && hasOpen {
			conditions = append(conditions, ifRoom)
		}
		conditions = append(conditions, b.listAgrees(i))
	}
	return append(conditions, b.fairConditions(i)...)
}

// quantityConditions tie a line of a transport plan to its supply or demand,
// given the cell that shows what is left and what must hold while any is.
func (b *builder) quantityConditions(free bool, left, ifRoom string) []string {
	if !free {
		return []string{b.amount.equal(left, "0")}
	}
	conditions := []string{b.amount.atMost("0", left)}
	if ifRoom != "" {
		conditions = append(conditions, call("OR", b.amount.atMost(left, "0"), ifRoom))
	}
	return conditions
}

// amountConditions hold while a row of amounts uses the routes that the check
// takes as chosen, and no others, within their limits.
func (b *builder) amountConditions(i int) []string {
	_, cols := b.size()
	row := b.amountRow + i
	whole := run{0, cols - 1}.across(row)
	conditions := []string{call("MIN", whole) + ">=0"}
	if unused := runsOf(cols, func(j int) bool { return !b.uses(i, j) }); len(unused) > 0 {
		conditions = append(conditions, call("SUM", acrossAll("", unused, row)...)+"=0")
	}
	var moved string
	for _, x := range shipmentsOf(b.plan, i) {
		if _, limited := b.limits[x.Pair]; limited {
			moved += "+ABS(" + ref(row, 1+x.Column) + "-" + literal(x.Amount.Float64()) + ")"
		}
	}
	if moved != "" {
		conditions = append(conditions, b.amount.atMost(moved[1:], "0"))
	}
	return conditions
}

// listAgrees holds while the list of pairs names the cells marked in a row.
func (b *builder) listAgrees(i int) string {
	names := quote(leftOverText)
	for k, x := range shipmentsOf(b.plan, i) {
		if heading := ref(b.costRow-1, 1+x.Column); k == 0 {
			names = heading
		} else {
			names += "&" + quote(nameSeparator) + "&" + heading
		}
	}
	return call("EXACT", b.main.from(b.tables)+ref(b.listRow+b.listLine[i], 1), names)
}

// fairConditions hold while every cell of a row stays on its side of the worst
// cell. Then no fairer plan has opened up, and the same pairs count as fair.
func (b *builder) fairConditions(i int) []string {
	unfair := b.unfair()
	if unfair == nil {
		return nil
	}
	costs, worst := b.Model.Costs[i], b.result.Fairness.Worst.Float64()
	bound, best, dearest := "("+literal(worst)+")", b.choose("MIN", "MAX"), b.choose("MAX", "MIN")
	var conditions []string
	over := func(function string, in func(j int) bool, condition func(string) string) {
		if runs := runsOf(len(costs), func(j int) bool { return allowed(costs[j]) && in(j) }); len(runs) > 0 {
			conditions = append(conditions, condition(call(function, acrossAll("", runs, b.costRow+i)...)))
		}
	}
	over(dearest, func(j int) bool { return b.uses(i, j) }, func(c string) string { return b.noWorse(c, bound) })
	over(best, func(j int) bool { return sameDecimal(costs[j], worst) }, func(c string) string { return b.noWorse(bound, c) })
	over(best, func(j int) bool { return unfair(costs[j]) }, func(c string) string { return c + b.choose(">", "<") + bound })
	return conditions
}

// drawColumnProof draws the check row W and the tick of each column.
func (b *builder) drawColumnProof() {
	p := b.tables
	_, cols := b.size()
	var formulas []string
	if b.live {
		formulas = b.wFormulas()
	}
	b.w = make([]float64, cols)
	p.put(0, text("Check row W"), asideNameStyle)
	for j, v := range b.result.Check.Columns {
		b.w[j] = v.Neg().Float64()
		p.put(1+j, b.formula(number(b.w[j]), func() string { return formulas[j] }), formatted(asideStyle, b.costs.anySignCode()))
	}
	p.row++
	if !b.transport() {
		// Streamed, because it refers to the list of pairs, which is placed later.
		name, aside := p.book.Style(asideNameStyle), p.book.Style(asideStyle)
		p.stream(1, 1+cols, func(_ int, cells []canvas.Cell) {
			cells[0] = styled(text("Times chosen"), name)
			for j, load := range b.cols.load {
				cells[1+j] = styled(b.formula(number(load.Float64()), func() string { return b.timesChosen(j) }), aside)
			}
		})
	}
	p.put(0, text("Check"), asideNameStyle)
	for j := range cols {
		p.put(1+j, b.formula(text(tick), func() string { return holds(b.columnConditions(j)...) }), tickStyle)
	}
	b.checks = append(b.checks, area(p.row, 1, p.row, cols))
	p.row++
	if b.live {
		b.drawWatch()
		for _, a := range b.checks {
			p.redIfCrossed(a)
		}
	}
}

func (b *builder) timesChosen(j int) string {
	rows, _ := b.size()
	if b.Model.RowLoads == nil {
		list := b.main.from(b.tables) + area(b.listRow, 1, b.listRow+rows-1, 1).String()
		return "SUMPRODUCT(--" + call("EXACT", list, ref(b.costRow-1, 1+j)) + ")"
	}
	// A line of the list may hold several names, so count the marked cells.
	var ranges []string
	for _, r := range runsOf(rows, func(i int) bool { return b.uses(i, j) }) {
		ranges = append(ranges, area(b.costRow+r.first, 1+j, b.costRow+r.last, 1+j).String())
	}
	if ranges == nil {
		return ""
	}
	return call("COUNT", ranges...)
}

func (b *builder) columnConditions(j int) []string {
	rows, _ := b.size()
	w := ref(b.wRow(), 1+j)
	ifRoom := b.noWorse(w, "0")
	var conditions []string
	if b.transport() {
		conditions = b.quantityConditions(b.cols.free[j], ref(b.amountRow+rows+2, 1+j), ifRoom)
	} else {
		// The count is within the column's bounds, and the tests below rest on it.
		conditions = []string{ref(b.wRow()+1, 1+j) + "=" + b.cols.load[j].String()}
		if b.cols.free[j] && !b.cols.full(j) {
			conditions = append(conditions, ifRoom)
		}
	}
	if b.cols.free[j] && b.cols.aboveLow(j) {
		conditions = append(conditions, b.noWorse("0", w))
	}
	return conditions
}

// allTicked is the condition, for the result sheet, that every check passes.
func (b *builder) allTicked() string {
	var counts string
	ticks := 0
	for _, a := range b.checks {
		counts += "+" + call("COUNTIF", b.tables.from(b.main)+a.String(), quote(tick))
		ticks += a.Rows() * a.Cols()
	}
	return counts[1:] + "=" + strconv.Itoa(ticks)
}

func (b *builder) explainProof() string {
	how := "The proof: add the check row W to each row, and what is chosen is the " + b.choose("least", "most") +
		" in its row, so no swap can help."
	var bounds, spare string
	if len(b.fixed)+len(b.limits) > 0 || b.Model.RowLoads != nil && b.Model.ColumnLoads != nil {
		bounds = "Pairs that are fixed, or can take no more, are not rivals."
	}
	if b.rows.spare || b.cols.spare {
		spare = "The ticks also test that using what is left over would not help."
	}
	bounds = joined(bounds, b.explainAims())
	if b.live && b.manual {
		return joined(how, bounds, spare, "Excel works this out again when you press F9.")
	}
	if b.live {
		return joined(how, bounds, spare, "Excel works this out again whenever you change the sheet "+b.Sheet.Name+".")
	}
	return joined(how, bounds, spare)
}
