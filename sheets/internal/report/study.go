package report

import (
	"math"
	"slices"

	"allot/sheets/internal/layout"
	"allot/solve"
)

// study is one problem and its plan, indexed for drawing.
type study struct {
	*layout.Problem
	title   string
	result  *solve.Result // nil if there is no plan, and plan is partial
	outlook *solve.Outlook

	plan       solve.Plan
	rows, cols side
	fixed      map[solve.Pair]bool
	limits     map[solve.Pair]float64

	costs, amounts notation
	largestCost    float64 // in size, totals included
}

// side is the rows or the columns, with what each may take and does take.
type side struct {
	role
	names           []string
	low, high, load []solve.Number
	total           solve.Number // of high
	spare           bool         // the other side takes less, so this one is not filled
}

// role is what is said of a side of a transport problem.
type role struct{ noun, quantities, quantity, moved, rest string }

var (
	sending   = role{"origin", "supplies", "Supply", "Shipped", "Left over"}
	receiving = role{"destination", "demands", "Demand", "Received", "Short"}
)

func (s *side) full(k int) bool     { return s.load[k].Cmp(s.high[k]) == 0 }
func (s *side) aboveLow(k int) bool { return s.load[k].Cmp(s.low[k]) > 0 }

func (s *side) left(k int) solve.Number { return s.high[k].Sub(s.load[k]) }

func newSide(names []string, quantities []float64, loads []solve.Load) side {
	n := len(names)
	s := side{names: names, low: make([]solve.Number, n), high: make([]solve.Number, n), load: make([]solve.Number, n)}
	for k := range names {
		switch {
		case quantities != nil:
			s.high[k] = solve.NumberOf(quantities[k])
		case loads != nil:
			s.low[k], s.high[k] = solve.NumberOf(float64(loads[k].AtLeast)), solve.NumberOf(float64(loads[k].AtMost))
		default:
			s.high[k] = solve.NumberOf(1)
		}
		s.total = s.total.Add(s.high[k])
	}
	return s
}

func newStudy(title string, a Answer, plan solve.Plan) *study {
	m := &a.Problem.Model
	s := &study{
		Problem: a.Problem, title: title, result: a.Result, outlook: a.Outlook, plan: plan,
		rows:  newSide(m.RowNames, m.Supplies, m.RowLoads),
		cols:  newSide(m.ColumnNames, m.Demands, m.ColumnLoads),
		fixed: map[solve.Pair]bool{}, limits: map[solve.Pair]float64{},
	}
	if s.outlook == nil {
		s.outlook = &solve.Outlook{Optima: 1}
	}
	s.rows.role, s.cols.role = sending, receiving
	if s.RowsReceive {
		s.rows.role, s.cols.role = receiving, sending
	}
	order := s.rows.total.Cmp(s.cols.total)
	s.rows.spare, s.cols.spare = order > 0, order < 0
	for _, x := range plan.Shipments {
		s.rows.load[x.Row] = s.rows.load[x.Row].Add(x.Amount)
		s.cols.load[x.Column] = s.cols.load[x.Column].Add(x.Amount)
	}
	for _, pair := range m.Fixed {
		s.fixed[pair] = true
	}
	for _, l := range m.RouteLimits {
		if earlier, ok := s.limits[l.Pair]; !ok || l.AtMost < earlier {
			s.limits[l.Pair] = l.AtMost
		}
	}
	s.largestCost = s.largestShown()
	s.costs = newNotation(s.Format).upTo(s.largestCost)
	s.amounts = newNotation(s.AmountFormat).upTo(s.largestAmount())
	return s
}

func (s *study) largestShown() float64 {
	largest := math.Abs(s.plan.Total.Float64())
	if worse := s.outlook.NextBest; len(worse) > 0 {
		largest = max(largest, math.Abs(worse[len(worse)-1].Total.Float64()))
	}
	for _, row := range s.Model.Costs {
		for _, c := range row {
			if size := math.Abs(c); size > largest && allowed(c) {
				largest = size
			}
		}
	}
	return largest
}

func (s *study) largestAmount() float64 { return max(s.rows.total.Float64(), s.cols.total.Float64()) }

func allowed(cost float64) bool { return math.Abs(cost) <= math.MaxFloat64 }

func (s *study) size() (rows, cols int) { return len(s.rows.names), len(s.cols.names) }
func (s *study) transport() bool        { return s.Model.IsTransport() }
func (s *study) maximise() bool         { return s.Model.Objective == solve.Max }

// choose returns the first when minimising and the second when maximising.
func (s *study) choose(forMin, forMax string) string {
	if s.maximise() {
		return forMax
	}
	return forMin
}

// worse reports whether a is a worse cost or return than b.
func (s *study) worse(a, b float64) bool {
	if s.maximise() {
		return a < b
	}
	return a > b
}

// unfair returns a test for the cells that a fair plan must avoid, or nil if
// the plan need not be fair.
func (s *study) unfair() func(cost float64) bool {
	if s.result == nil || s.result.Fairness == nil {
		return nil
	}
	worst := s.result.Fairness.Worst.Float64()
	return func(cost float64) bool { return s.worse(cost, worst) && !sameDecimal(cost, worst) }
}

// sameDecimal reports whether two numbers agree to Excel's 15 digits.
func sameDecimal(a, b float64) bool {
	return a == b || math.Abs(a-b) <= 1e-13*math.Abs(b) && solve.NumberOf(a).Cmp(solve.NumberOf(b)) == 0
}

// shipmentsOf returns the part of a plan in one row.
func shipmentsOf(plan solve.Plan, row int) []solve.Shipment {
	first, _ := slices.BinarySearchFunc(plan.Shipments, row, func(x solve.Shipment, row int) int { return x.Row - row })
	end := first
	for end < len(plan.Shipments) && plan.Shipments[end].Row == row {
		end++
	}
	return plan.Shipments[first:end]
}

// amountOn returns what a plan puts on a pair.
func amountOn(plan solve.Plan, pair solve.Pair) solve.Number {
	row := shipmentsOf(plan, pair.Row)
	if k, ok := slices.BinarySearchFunc(row, pair.Column, func(x solve.Shipment, col int) int { return x.Column - col }); ok {
		return row[k].Amount
	}
	return solve.Number{}
}

func (s *study) uses(row, col int) bool {
	return amountOn(s.plan, solve.Pair{Row: row, Column: col}).Sign() > 0
}

// ends names a pair's origin and destination.
func (s *study) ends(p solve.Pair) (from, to string) {
	if s.RowsReceive {
		return s.cols.names[p.Column], s.rows.names[p.Row]
	}
	return s.rows.names[p.Row], s.cols.names[p.Column]
}

func (s *study) route(p solve.Pair) string {
	from, to := s.ends(p)
	return from + "→" + to
}

// measure is the word for what the cells hold.
func (s *study) measure() string {
	if s.Measure != "" {
		return s.Measure
	}
	return s.choose("cost", "return")
}

// tableWidths returns the widths of the column of names and of each of the rest.
func (s *study) tableWidths() (names, cells float64) {
	numbers := max(s.costs.width(s.largestCost), s.amounts.width(s.largestAmount()), 11)
	if _, cols := s.size(); cols > maxOnePage { // as many in view as can be
		numbers = max(s.costs.width(s.largestCost), s.amounts.width(s.largestAmount()), 7)
	}
	return fitWidth(20, 40, s.rows.names...), fitWidth(numbers, 18, s.cols.names...)
}
