package report

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// lastDigits is the share of a number that lies in the last two or three of Excel's 15 digits.
const lastDigits = 1e-13

// trustedDigits is how many of the 15 digits are left after Excel has added up a long sum.
const trustedDigits = 12

// guardDigits are kept beyond the trusted ones when a step of the check is rounded.
const guardDigits = 2

// precision is how closely Excel, which computes in binary, can repeat
// arithmetic that the solver did exactly.
type precision struct {
	slack  float64 // differences up to this are rounding noise
	places int     // decimals to which a result may be rounded; 0 if all are whole numbers
}

// magnitudes gathers what decides the precision of a set of numbers.
type magnitudes struct {
	largest  float64 // of those that are added and compared
	smallest float64 // in size, zero aside
	places   int
}

// include takes in a number that Excel must tell from its neighbours.
func (m *magnitudes) include(v float64) {
	if v = math.Abs(v); v > 0 && (m.smallest == 0 || v < m.smallest) {
		m.smallest = v
	}
	if v != math.Trunc(v) {
		_, fraction, _ := strings.Cut(solve.NumberOf(v).String(), ".")
		m.places = max(m.places, len(fraction))
	}
}

// includeSum takes in a number that Excel adds or compares.
func (m *magnitudes) includeSum(v solve.Number) { m.largest = max(m.largest, math.Abs(v.Float64())) }

// precision returns false where rounding noise could hide a real difference,
// as when a huge cost in the plan stands beside small ones. A tick that cannot
// be trusted to turn is worse than none.
func (m *magnitudes) precision() (precision, bool) {
	if m.largest >= hugeNumber {
		return precision{}, false
	}
	const (
		smallestSize = 1e-100 // keeps the logarithm finite
		wholeSlack   = 0.01   // Whole numbers add up exactly, and differ by at least 1.
		noiseShare   = 1e-6   // Long fractions are safe while the noise is this small beside the smallest number.
	)
	exponent := int(math.Ceil(math.Log10(max(m.largest, m.smallest, smallestSize)))) - trustedDigits
	if m.places == 0 {
		return precision{slack: min(math.Pow10(max(exponent, -trustedDigits)), wholeSlack)}, true
	}
	slack := math.Pow10(exponent)
	return precision{slack, guardDigits - exponent}, slack <= max(math.Pow10(-m.places-1), m.smallest*noiseShare)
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
func (s *solution) liveness() liveness {
	var costs, amounts magnitudes
	for c := range s.allCosts {
		costs.include(c)
	}
	costs.include(s.Model.ChangeCost)
	for _, dual := range slices.Concat(s.result.Check.Rows, s.result.Check.Columns) {
		costs.includeSum(dual)
	}
	for _, x := range s.plan.Shipments {
		costs.includeSum(x.Cost)
		amounts.include(x.Amount.Float64())
	}
	for _, q := range s.quantities() {
		amounts.include(q)
	}
	for _, moved := range slices.Concat(s.rows.moved, s.cols.moved) {
		amounts.includeSum(moved)
	}
	for _, place := range s.Model.Places { // The one is subtracted from the other.
		amounts.includeSum(solve.NumberOf(min(place.Supply, place.Demand)))
	}
	cost, costsFit := costs.precision()
	amount, amountsFit := amounts.precision()
	if !costsFit || !amountsFit {
		return liveness{whyNot: catalogue.PlainForDigits}
	}
	return liveness{live: true, cost: cost, amount: amount}
}
