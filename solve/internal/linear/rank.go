package linear

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"allot/solve/internal/cbc"
)

// Ranking is the plans around a best one. They differ in their binary columns, and
// there are worse ones only if every column is binary.
type Ranking struct {
	Ties    []Plan // other plans with the best cost
	AllTies bool   // there is no other best plan at all

	Worse    []Plan // in order, none skipped
	AllWorse bool   // there is no other worse plan at all

	// Better, unless nil, is a plan that shows CBC to have been wrong about the best.
	Better Plan
}

// maxUnlistedTies is how many ties beyond those wanted are looked for, to complete
// their count or to get past them. Each takes a run of CBC.
const maxUnlistedTies = 10

// Rank finds the ties and the next-best plans of m, by solving it again and again
// without the plans found so far. After an error, what it returns is still right.
func (c CBC) Rank(ctx context.Context, m *Model, best *Answer, ties, worse int) (r Ranking, err error) {
	binaries := m.binaries()
	if len(binaries) == 0 || ties <= 0 && worse <= 0 {
		return r, nil
	}
	// With other columns, one choice of the binaries may stand for many plans.
	complete := len(binaries) == len(m.Columns)
	rest := &Model{Columns: m.Columns, Rows: slices.Clip(m.Rows)}
	skipped := false // some ties were passed over
	for last := best; len(r.Worse) == 0 || len(r.Worse) < worse; {
		rest.Rows = append(rest.Rows, otherThan(last.Plan, binaries))
		if !skipped && len(r.Worse) == 0 && len(r.Ties) >= max(ties, 0)+maxUnlistedTies {
			beyond, possible := m.worseThan(best.Cost)
			if worse <= 0 || !possible || !complete {
				return r, nil
			}
			rest.Rows, skipped = append(rest.Rows, beyond), true
		}
		switch last, err = c.Solve(ctx, rest); {
		case errors.Is(err, ErrInfeasible):
			r.AllTies, r.AllWorse = complete && !skipped, complete
			return r, nil
		case err != nil:
			return r, err
		case last.Bound != nil:
			return r, ErrOutOfTime
		case m.compare(last.Plan, best.Plan) < 0:
			return Ranking{Better: last.Plan}, nil
		case len(r.Worse) > 0 && m.compare(last.Plan, r.Worse[len(r.Worse)-1]) < 0:
			return Ranking{}, cbc.Failed(errors.New("it ranked the plans wrongly"))
		case m.compare(last.Plan, best.Plan) == 0:
			r.Ties = append(r.Ties, last.Plan)
		case !complete:
			return r, nil // A better plan than this may differ from the best only in other columns.
		default:
			r.Worse, r.AllTies = append(r.Worse, last.Plan), !skipped
		}
	}
	return r, nil
}

// compare orders plans by cost. Plans tie if they differ by less than the dataTolerance,
// since two thirds and twice one third differ once each is cut off at 15 digits.
func (m *Model) compare(x, y Plan) int {
	size := 0.0
	for j, c := range m.Columns {
		size += math.Abs(float(mul(c.Cost, sub(x[j], y[j]))))
	}
	difference := sub(m.Cost(x), m.Cost(y))
	if math.Abs(float(difference)) <= dataTolerance*size {
		return 0
	}
	return difference.Sign()
}

// binaries returns the integer columns whose bounds and rows allow only 0 and 1.
func (m *Model) binaries() (columns []int) {
	for j, l := range m.merge().columns {
		if low, high := l.floats(); m.Columns[j].Integer && low > -1 && high < 2 {
			columns = append(columns, j)
		}
	}
	return columns
}

// otherThan returns the row that rules out just x's choice of the binaries (Balas
// and Jeroslow, 1972).
func otherThan(x Plan, binaries []int) Row {
	r, minusOne := Row{Range: Range{Low: one}}, neg(one)
	for _, j := range binaries {
		if x[j].Sign() == 0 {
			r.Terms = append(r.Terms, Term{j, one})
		} else {
			r.Terms, r.Low = append(r.Terms, Term{j, minusOne}), sub(r.Low, one)
		}
	}
	return r
}

// maxStepsInCost is the most steps that a cost may have for CBC to tell totals one step apart.
const maxStepsInCost = 1e6

// worseThan returns a row that rules out just the plans that cost no more than cost.
// In a binary model that is possible if the costs are multiples of a step that CBC can see.
func (m *Model) worseThan(cost *big.Rat) (r Row, possible bool) {
	steps := one // in a cost of 1
	for _, c := range m.Columns {
		steps = mul(steps, new(big.Rat).SetInt(mul(c.Cost, steps).Denom()))
	}
	for j := range m.Columns {
		a := mul(m.Columns[j].Cost, steps)
		if math.Abs(float(a)) > maxStepsInCost {
			return r, false
		}
		r.Terms = append(r.Terms, Term{j, a})
	}
	r.Terms, r.Low = Collect(r.Terms), add(mul(cost, steps), one)
	return r, true
}
