package report

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// solution is one problem and its plan, indexed for drawing.
type solution struct {
	*layout.Problem
	kind    kind
	title   string
	result  *solve.Result // nil if there is no plan, and plan is partial
	outlook *solve.Outlook

	plan       solve.Plan
	rows, cols side
	rules      yesOrNoRules // zero if there are none
	fixed      map[solve.Pair]bool
	current    map[solve.Pair]bool
	limits     map[solve.Pair]float64
	servesMost bool // the plan is accepted although it does not fill the smaller side

	costs, amounts notation
	largestCost    float64 // in size, totals included
}

func newSolution(title string, a Answer, plan solve.Plan) *solution {
	m := &a.Problem.Model
	s := &solution{
		Problem: a.Problem, kind: kindOf(a.Problem), title: title, result: a.Result, outlook: a.Outlook, plan: plan,
		fixed: map[solve.Pair]bool{}, current: map[solve.Pair]bool{}, limits: map[solve.Pair]float64{},
	}
	if s.outlook == nil || s.outOfTime() {
		s.outlook = &solve.Outlook{Optima: 1}
	}
	s.rows, s.cols = s.kind.sides(s.Problem)
	s.applyRules()
	s.origins().role, s.destinations().role = sending, receiving
	if s.isOfPairs() {
		s.rows.defaultNoun(catalogue.RowNoun)
		s.cols.defaultNoun(catalogue.ColumnNoun)
	} else {
		s.rows.defaultNoun(s.rows.plainNoun)
		s.cols.defaultNoun(s.cols.plainNoun)
	}
	totals := solve.Totals{s.rows.total, s.cols.total}
	s.rows.hasSpare, s.cols.hasSpare = !totals.Filled(solve.RowSide), !totals.Filled(solve.ColumnSide)
	for _, x := range plan.Shipments {
		s.rows.moved[x.Row] = s.rows.moved[x.Row].Add(x.Amount)
		s.cols.moved[x.Column] = s.cols.moved[x.Column].Add(x.Amount)
	}
	for k := range m.Places { // What only passes through a place is no part of its load.
		if net := s.rows.moved[k].Sub(s.cols.moved[k]); net.Sign() > 0 {
			s.rows.load[k] = net
		} else {
			s.cols.load[k] = net.Neg()
		}
	}
	s.servesMost = s.result != nil && m.ServeMost && len(s.unserved()) > 0
	s.holdLines()
	for _, pair := range m.Current {
		s.current[pair] = true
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
func (s *solution) fitNotation() {
	s.largestCost = s.largestShown()
	s.costs, s.amounts = s.costs.upTo(s.largestCost), s.amounts.upTo(s.largestAmount())
}

func (s *solution) largestShown() float64 {
	largest := math.Abs(s.plan.Total.Float64())
	if worse := s.outlook.NextBest; len(worse) > 0 {
		largest = max(largest, math.Abs(worse[len(worse)-1].Total.Float64()))
	}
	for c := range s.allCosts {
		if size := math.Abs(c); size > largest {
			largest = size
		}
	}
	if o := s.rules.Opening; o != nil && len(o.Costs) > 0 {
		largest = max(largest, slices.Max(o.Costs), math.Abs(s.plan.Opening.Float64()))
	}
	return largest
}

// allCosts yields the cost of every allowed route.
func (s *solution) allCosts(yield func(float64) bool) {
	for _, row := range s.Model.Costs {
		for _, c := range row {
			if allowed(c) && !yield(c) {
				return
			}
		}
	}
	for _, route := range s.Model.Routes {
		if allowed(route.Cost) && !yield(route.Cost) {
			return
		}
	}
}

// quantities returns every supply, demand and limit that the check copies.
func (s *solution) quantities() []float64 {
	all := slices.Concat(s.Model.Supplies, s.Model.Demands)
	for _, route := range s.Model.Routes {
		all = append(all, route.AtLeast, *cmp.Or(route.AtMost, new(0.0)))
	}
	for _, place := range s.Model.Places {
		all = append(all, place.Supply, place.Demand, *cmp.Or(place.Capacity, new(0.0)))
	}
	return all
}

func (s *solution) largestAmount() float64 {
	return max(s.rows.total.Float64(), s.cols.total.Float64())
}

func allowed(cost float64) bool { return math.Abs(cost) <= math.MaxFloat64 }

func (s *solution) size() (rows, cols int) { return len(s.rows.names), len(s.cols.names) }

// maximise reports whether the highest total is wanted, in a type that chooses the form of a phrase.
func (s *solution) maximise() catalogue.Maximised { return s.Model.Objective == solve.Max }

// certified reports whether the result has numbers that prove it, which Excel can check.
func (s *solution) certified() bool {
	return s.result != nil && s.result.Check.Rows != nil && s.Stored == nil
}

// outOfTime reports whether time ran out before the plan was proven best.
func (s *solution) outOfTime() bool { return s.result != nil && s.result.Bound != nil }

// aimsProven reports whether the plan is proven best in its further aims too. A search
// that gave up on one says so only in a warning.
func (s *solution) aimsProven() bool {
	return s.certified() || !s.outOfTime() && len(s.result.Warnings) == 0
}

// isOfPairs reports whether the plan is of whole pairs, each made once, and not of amounts.
func (s *solution) isOfPairs() bool { return !s.rows.hasQuantities || !s.cols.hasQuantities }

func (s *solution) origins() *side {
	if s.RowsReceive {
		return &s.cols
	}
	return &s.rows
}

func (s *solution) destinations() *side {
	if s.RowsReceive {
		return &s.rows
	}
	return &s.cols
}

// gridFits reports whether a sheet has room for the table twice over, with the
// check beside it and a list of the plan below. A list of routes has no table.
func (s *solution) gridFits() bool {
	const namesAndCheck = 4
	rows, cols := s.size()
	return s.Model.Costs != nil && cols+namesAndCheck <= grid.MaxCols && rows+max(rows, len(s.plan.Shipments)) <= grid.MaxRows-spareRows
}

// byObjective returns the first when minimising and the second when maximising.
func (s *solution) byObjective(forMin, forMax string) string {
	if s.maximise() {
		return forMax
	}
	return forMin
}

// asCost turns a return into a cost, or a cost into a return, if the highest total is wanted.
func (s *solution) asCost(n solve.Number) solve.Number {
	if s.maximise() {
		return n.Neg()
	}
	return n
}

// gain returns by how much the plan beats a total.
func (s *solution) gain(total solve.Number) solve.Number { return s.asCost(total.Sub(s.plan.Total)) }

// unfair returns a test for the cells that a fair plan must avoid, or nil if
// the plan need not be fair.
func (s *solution) unfair() func(cost float64) bool {
	if s.result == nil || s.result.Fairness == nil {
		return nil
	}
	worst, sense := s.result.Fairness.Worst.Float64(), s.asCost(one).Float64()
	return func(cost float64) bool { return sense*cost > sense*worst && !sameDecimal(cost, worst) }
}

// sameDecimal reports whether two numbers agree to Excel's 15 digits.
func sameDecimal(a, b float64) bool {
	// The test on the difference only spares most pairs the slow conversion.
	return a == b || math.Abs(a-b) <= lastDigits*math.Abs(b) && solve.NumberOf(a).Cmp(solve.NumberOf(b)) == 0
}

func costOf(x solve.Shipment) solve.Number { return x.Cost }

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

// carried returns what the plan puts on the route with a number.
func (s *solution) carried(k int) solve.Number {
	row := shipmentsOf(s.plan, s.routeNumbered(k).Row)
	if n := slices.IndexFunc(row, func(x solve.Shipment) bool { return x.Route == k }); n >= 0 {
		return row[n].Amount
	}
	return solve.Number{}
}

// routeNumbered returns the pair that a route joins.
func (s *solution) routeNumbered(k int) solve.Pair {
	if s.Model.Routes != nil {
		return s.Model.Routes[k].Pair
	}
	_, cols := s.size()
	return solve.Pair{Row: k / cols, Column: k % cols}
}

func (s *solution) uses(row, col int) bool {
	return amountOn(s.plan, solve.Pair{Row: row, Column: col}).Sign() > 0
}

// ends names a pair's origin and destination.
func (s *solution) ends(p solve.Pair) (from, to string) {
	return s.origins().nameIn(p), s.destinations().nameIn(p)
}

func (s *solution) route(p solve.Pair) string {
	from, to := s.ends(p)
	return catalogue.RouteName.With(from, to)
}

// measure is the word for what the cells hold.
func (s *solution) measure() string {
	if s.CountsPairs {
		return catalogue.MeasurePairs
	}
	if s.Measure != 0 {
		return s.Measure.Name()
	}
	return catalogue.MeasureUnnamed.With(s.maximise())
}

// shipsOverDistance reports whether the total is of amounts times distances, and so no distance itself.
func (s *solution) shipsOverDistance() bool { return s.Measure == vocab.Distance && !s.isOfPairs() }

// totalMeasure is the word for what a whole plan comes to.
func (s *solution) totalMeasure() string {
	if s.shipsOverDistance() {
		return catalogue.MeasureTimesAmount.With(s.measure())
	}
	return s.measure()
}

// unitHeading heads what one unit on a route comes to.
func (s *solution) unitHeading() string {
	if s.shipsOverDistance() {
		return catalogue.Capitalised(s.measure())
	}
	return catalogue.Capitalised(catalogue.MeasurePerUnit.With(s.measure()))
}

// tableWidths returns the widths of the column of names and of each of the rest.
func (s *solution) tableWidths() (names, cells float64) {
	least := float64(narrowestCells)
	if len(s.cols.names) > maxOnePage {
		least = narrowestOfMany
	}
	numbers := max(s.costs.width(s.largestCost), s.amounts.width(s.largestAmount()), least)
	return fitWidth(narrowestLabels, widestLabels, s.rows.names...), fitWidth(numbers, widestCells, s.cols.names...)
}
