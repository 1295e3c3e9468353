package report

import (
	"math"
	"strconv"
	"strings"

	"allot/solve"
)

// The largest table whose costs and check are formulas. The limit on a side
// keeps all but the rarest formulas within Excel's limits, which the writer tests.
const (
	maxLiveCells = 10_000
	maxLiveSide  = 250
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

func (p precision) atMost(a, b string) string { return a + "-" + b + "<=" + literal(p.slack) }
func (p precision) equal(a, b string) string  { return "ABS(" + a + "-" + b + ")<=" + literal(p.slack) }

const doneWhenSolving = ", so it was done exactly when solving and the result holds plain values. Save the workbook to have a change solved."

// liveness says whether the sheet is drawn with formulas.
type liveness struct {
	live         bool
	whyNot       string
	cost, amount precision
}

func (s *study) liveness() liveness {
	if s.result == nil {
		return liveness{}
	}
	if s.Network != nil {
		return s.networkLiveness()
	}
	if rows, cols := s.size(); rows*cols > maxLiveCells || max(rows, cols) > maxLiveSide {
		return liveness{whyNot: "Above " + count(maxLiveCells, "cell") + ", or " + count(maxLiveSide, "row") +
			" or columns, the result holds plain values. Save the workbook to have a change solved."}
	}
	var costs, amounts spread
	for _, row := range s.Model.Costs {
		for _, c := range row {
			if allowed(c) {
				costs.see(c)
			}
		}
	}
	costs.see(s.Model.ChangeCost)
	for _, duals := range [][]solve.Number{s.result.Check.Rows, s.result.Check.Columns} {
		for _, d := range duals {
			costs.reach(d)
		}
	}
	for _, x := range s.plan.Shipments {
		costs.reach(x.Cost)
		amounts.see(x.Amount.Float64())
	}
	for _, lines := range []*side{&s.rows, &s.cols} {
		for k, q := range lines.high {
			amounts.see(q.Float64())
			amounts.reach(lines.load[k])
		}
	}
	return livenessFor(costs, amounts)
}

// livenessFor is live unless Excel has too few digits for some costs and amounts.
func livenessFor(costs, amounts spread) liveness {
	cost, costsFit := costs.precision()
	amount, amountsFit := amounts.precision()
	if !costsFit || !amountsFit {
		return liveness{whyNot: "The check needs more digits than Excel keeps" + doneWhenSolving}
	}
	return liveness{live: true, cost: cost, amount: amount}
}
