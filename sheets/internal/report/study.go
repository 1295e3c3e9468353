package report

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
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
	current    map[solve.Pair]bool
	limits     map[solve.Pair]float64
	traffic    *traffic // nil unless the problem is a network

	costs, amounts notation
	largestCost    float64 // in size, totals included
}

func newStudy(title string, a Answer, plan solve.Plan) *study {
	m := &a.Problem.Model
	s := &study{
		Problem: a.Problem, title: title, result: a.Result, outlook: a.Outlook, plan: plan,
		rows:  newSide(a.Problem.RowHeading, m.RowNames, m.Supplies, m.RowLoads),
		cols:  newSide(a.Problem.ColumnHeading, m.ColumnNames, m.Demands, m.ColumnLoads),
		fixed: map[solve.Pair]bool{}, current: map[solve.Pair]bool{}, limits: map[solve.Pair]float64{},
	}
	if s.Network != nil {
		s.rows, s.cols = sidesOfNetwork(m.Places)
	}
	if s.outlook == nil {
		s.outlook = &solve.Outlook{Optima: 1}
	}
	s.rows.role, s.cols.role = sending, receiving
	if s.RowsReceive {
		s.rows.role, s.cols.role = receiving, sending
	}
	if !allWhole(m.Supplies) || !allWhole(m.Demands) { // A quantity of 1 may then be split.
		s.rows.single, s.cols.single = false, false
	}
	if s.counted() {
		s.rows.callLines("row")
		s.cols.callLines("column")
	} else {
		s.rows.callLines(s.rows.end)
		s.cols.callLines(s.cols.end)
	}
	order := s.rows.total.Cmp(s.cols.total)
	s.rows.spare, s.cols.spare = order > 0, order < 0
	s.freeLines()
	for _, pair := range m.Current {
		s.current[pair] = true
	}
	for _, x := range plan.Shipments {
		s.rows.load[x.Row] = s.rows.load[x.Row].Add(x.Amount)
		s.cols.load[x.Column] = s.cols.load[x.Column].Add(x.Amount)
	}
	if s.Network != nil {
		s.followGoods()
	}
	for _, pair := range m.Fixed {
		s.fixed[pair] = true
	}
	for _, l := range m.RouteLimits {
		if earlier, ok := s.limits[l.Pair]; !ok || l.AtMost < earlier {
			s.limits[l.Pair] = l.AtMost
		}
	}
	s.costs, s.amounts = newNotation(s.Format), newNotation(s.AmountFormat)
	return s
}

// fitNotation suits the number formats to the sizes that the cells will show.
func (s *study) fitNotation() {
	s.largestCost = s.largestShown()
	s.costs, s.amounts = s.costs.upTo(s.largestCost), s.amounts.upTo(s.largestAmount())
}

func (s *study) largestShown() float64 {
	largest := max(math.Abs(s.plan.Total.Float64()), s.largestOnRoutes())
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
func (s *study) transport() bool        { return s.Model.IsTransport() || s.Network != nil }
func (s *study) maximise() bool         { return s.Model.Objective == solve.Max }

// counted reports whether the plan is of whole pairs, each made once, and not of amounts.
func (s *study) counted() bool { return !s.transport() || s.rows.single || s.cols.single }

func (s *study) origins() *side {
	if s.RowsReceive {
		return &s.cols
	}
	return &s.rows
}

func (s *study) destinations() *side {
	if s.RowsReceive {
		return &s.rows
	}
	return &s.cols
}

// gridFits reports whether a sheet has room for the table twice over, with the
// check beside it and a list of the plan below. A list of routes has no table.
func (s *study) gridFits() bool {
	const namesAndCheck = 4
	rows, cols := s.size()
	return s.Model.Costs != nil && cols+namesAndCheck <= grid.MaxCols && rows+max(rows, len(s.plan.Shipments)) <= grid.MaxRows-spareRows
}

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
	if s.CountsPairs {
		return "pairs"
	}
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
