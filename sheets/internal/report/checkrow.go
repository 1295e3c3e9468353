package report

// A table has too many routes for a margin and a tick each, so its check is the
// compact one of Mack (1969, section 2.6). The check row W is minus the columns'
// numbers. A row's number may be any between its dearest chosen and its cheapest
// open cell, with W added to both, so those two cells stand for all its margins.

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

func (b *builder) wRow() int {
	rows, _ := b.size()
	return b.costRow + rows
}

// movable returns the runs of a row's cells whose amounts could go down, and
// those whose amounts could go up.
func (s *solution) movable(i int) (down, up []run) {
	costs, unfair := s.Model.Costs[i], s.unfair()
	const chosen, stuck = 1, 2
	state := make([]uint8, len(costs))
	for _, x := range shipmentsOf(s.plan, i) {
		switch {
		case s.isHeld(x.Pair):
			state[x.Column] = stuck
		case s.margin(x.Pair, x.Cost).Sign() == 0:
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
		return state[j]&stuck == 0 && allowed(costs[j]) && (unfair == nil || !unfair(costs[j])) && s.holdOn(solve.Pair{Row: i, Column: j}) == free
	})
	return down, up
}

// extremes returns the dearest chosen and the cheapest open cell of a row, with W added.
func (b *builder) extremes(i int) (chosen, least canvas.Cell) {
	down, up := b.movable(i)
	return b.extreme(i, down, !bool(b.maximise())), b.extreme(i, up, bool(b.maximise()))
}

// rowConditions hold while each of a row's costs is still a number or still forbidden,
// and no chosen cell is worse than an open one.
func (b *builder) rowConditions(i int, line bounded) []string {
	conditions := []string{call("COUNTIF", run{0, len(b.cols.names) - 1}.across(b.costRow+i), quote(changedMark)) + "=0"}
	if line.last != "" && line.next != "" {
		conditions = append(conditions, b.noWorse(line.last, line.next))
	}
	return slices.Concat(conditions, b.optimal(line), b.fairConditions(i))
}

// extreme returns the greatest or least of cost + W over some cells of a row.
func (b *builder) extreme(i int, runs []run, greatest bool) canvas.Cell {
	if len(runs) == 0 {
		return text(noValue)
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
			sums[k] = r.across(b.costRow+i) + "+" + r.across(b.wRow()) + plus(b.credit(solve.Pair{Row: i, Column: r.first}))
		}
		if len(runs) == 1 && runs[0].first == runs[0].last {
			return orChanged(b.cost.rounded(sums[0]))
		}
		// SUMPRODUCT makes Excel add the ranges cell by cell, with no array formula.
		return orChanged(b.cost.rounded(call("SUMPRODUCT", call(function, sums...))))
	})
}

// fairConditions hold while every cell of a row stays on its side of the worst
// cell. Then no fairer plan has opened up, and the same pairs count as fair.
func (b *builder) fairConditions(i int) []string {
	unfair := b.unfair()
	if unfair == nil {
		return nil
	}
	costs, worst := b.Model.Costs[i], b.result.Fairness.Worst.Float64()
	bound, best, dearest := "("+literal(worst)+")", b.byObjective("MIN", "MAX"), b.byObjective("MAX", "MIN")
	var conditions []string
	over := func(function string, in func(j int) bool, condition func(string) string) {
		if runs := runsOf(len(costs), func(j int) bool { return allowed(costs[j]) && in(j) }); len(runs) > 0 {
			conditions = append(conditions, condition(call(function, acrossAll("", runs, b.costRow+i)...)))
		}
	}
	over(dearest, func(j int) bool { return b.uses(i, j) }, func(c string) string { return b.noWorse(c, bound) })
	over(best, func(j int) bool { return sameDecimal(costs[j], worst) }, func(c string) string { return b.noWorse(bound, c) })
	over(best, func(j int) bool { return unfair(costs[j]) }, func(c string) string { return c + b.byObjective(">", "<") + bound })
	return conditions
}

// drawCheckRow draws W, which is derived from the chosen costs.
func (b *builder) drawCheckRow() {
	p, check := b.tables, b.result.Check
	rows, cols := b.size()
	formulas := make([]string, rows+cols) // of each row's number, then of W
	if b.live {
		b.walkPlan(rows, func(x solve.Shipment, forward bool) {
			if forward {
				rowNumber := cmp.Or(formulas[x.Row], literal(check.Rows[x.Row].Float64()))
				formulas[rows+x.Column] = orChanged(b.cost.rounded(rowNumber + "-" + b.creditedRef(x.Pair)))
			} else {
				formulas[x.Row] = ref(b.wRow(), 1+x.Column) + "+" + b.creditedRef(x.Pair)
			}
		})
	}
	b.w = make([]float64, cols)
	p.put(0, text(catalogue.HeadCheckRow), asideNameStyle)
	for j, v := range check.Columns {
		b.w[j] = v.Neg().Float64()
		p.put(1+j, withFormula(number(b.w[j]), formulas[rows+j]), formatted(asideStyle, b.costs.anySignCode()))
	}
	p.row++
}

func (b *builder) drawColumnTicks(load func(j int) bounded) {
	p := b.tables
	_, cols := b.size()
	p.put(0, text(catalogue.HeadCheck), asideNameStyle)
	for j := range cols {
		p.put(1+j, b.formula(text(tick), func() string {
			return tickIf(b.optimal(load(j).pricedAt(minus("0", ref(b.wRow(), 1+j))))...)
		}), b.tickStyle())
	}
	b.ticks = append(b.ticks, cellsOn{p, area(p.row, 1, p.row, cols)})
	p.row++
}
