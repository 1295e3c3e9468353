package report

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// precision is how closely Excel, which computes in binary, can repeat
// arithmetic that the solver did exactly.
type precision struct {
	slack  float64 // differences up to this are rounding noise
	places int     // decimals to which a result may be rounded; 0 if all are whole numbers
}

// spread gathers what decides the precision of a set of numbers.
type spread struct {
	largest  float64 // of those that are added and compared
	smallest float64 // in size, zero aside
	places   int
}

func (s *spread) see(v float64) {
	if v = math.Abs(v); v > 0 && (s.smallest == 0 || v < s.smallest) {
		s.smallest = v
	}
	if v != math.Trunc(v) {
		_, fraction, _ := strings.Cut(solve.NumberOf(v).String(), ".")
		s.places = max(s.places, len(fraction))
	}
}

func (s *spread) reach(v solve.Number) { s.largest = max(s.largest, math.Abs(v.Float64())) }

// precision returns false where rounding noise could hide a real difference,
// as when a huge cost in the plan stands beside small ones. A tick that cannot
// be trusted to turn is worse than none.
func (s *spread) precision() (precision, bool) {
	if s.largest >= hugeNumber {
		return precision{}, false
	}
	const trustedDigits = 12
	exponent := int(math.Ceil(math.Log10(max(s.largest, s.smallest, 1e-100)))) - trustedDigits
	if s.places == 0 {
		return precision{slack: min(math.Pow10(max(exponent, -trustedDigits)), 0.01)}, true
	}
	slack := math.Pow10(exponent)
	return precision{slack, 2 - exponent}, slack <= max(math.Pow10(-s.places-1), s.smallest*1e-6)
}

func (p precision) rounded(formula string) string {
	if p.places == 0 {
		return formula
	}
	return call("ROUND", formula, strconv.Itoa(p.places))
}

// atMost is the condition that a is at most b. Between two constants it is
// settled here, so that the sheet shows only the tests that can change.
func (p precision) atMost(a, b string) string {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	switch {
	case errX != nil || errY != nil:
		return a + "-" + b + "<=" + literal(p.slack)
	case x <= y:
		return always
	}
	return never
}

func (p precision) equal(a, b string) string { return "ABS(" + a + "-" + b + ")<=" + literal(p.slack) }

// liveness says whether the sheet is drawn with formulas.
type liveness struct {
	live         bool
	whyNot       string
	cost, amount precision
}

// liveness is live unless Excel has too few digits for the costs and amounts.
func (s *study) liveness() liveness {
	var costs, amounts spread
	for c := range s.allCosts {
		costs.see(c)
	}
	costs.see(s.Model.ChangeCost)
	for _, dual := range slices.Concat(s.result.Check.Rows, s.result.Check.Columns) {
		costs.reach(dual)
	}
	for _, x := range s.plan.Shipments {
		costs.reach(x.Cost)
		amounts.see(x.Amount.Float64())
	}
	for _, q := range s.quantities() {
		amounts.see(q)
	}
	for _, moved := range slices.Concat(s.rows.moved, s.cols.moved) {
		amounts.reach(moved)
	}
	for _, place := range s.Model.Places { // The one is subtracted from the other.
		amounts.reach(solve.NumberOf(min(place.Supply, place.Demand)))
	}
	cost, costsFit := costs.precision()
	amount, amountsFit := amounts.precision()
	if !costsFit || !amountsFit {
		return liveness{whyNot: catalogue.PlainForDigits}
	}
	return liveness{live: true, cost: cost, amount: amount}
}
