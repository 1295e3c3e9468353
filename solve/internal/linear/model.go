// Package linear holds linear models in exact rational numbers. It restates those
// that are networks, has CBC solve the others, and verifies the answers of both.
package linear

import (
	"errors"
	"math"
	"math/big"
	"slices"

	"allot/solve/internal/lp"
)

// Outcomes other than a plan.
var (
	ErrInfeasible = errors.New("no plan keeps the constraints")
	ErrUnbounded  = errors.New("the cost can fall without end")
	ErrOutOfTime  = errors.New("time ran out before any plan was found")
)

// Model is to minimise Σ Cost × value over the columns. Its numbers are never changed.
type Model struct {
	Columns []Column
	Rows    []Row
}

// Range includes its ends. A nil end is no limit.
type Range struct{ Low, High *big.Rat }

// Column is a variable.
type Column struct {
	Range
	Cost    *big.Rat
	Integer bool
}

// Row bounds a sum of terms, which are in order of column and are not zero.
type Row struct {
	Range
	Terms []Term
}

// Term is a multiple of a column.
type Term struct {
	Column      int
	Coefficient *big.Rat
}

// Plan has a value for each column.
type Plan []*big.Rat

// Collect returns the terms as a Row holds them, with those of one column added up.
func Collect(terms []Term) (collected []Term) {
	slices.SortStableFunc(terms, func(a, b Term) int { return a.Column - b.Column })
	for _, t := range terms {
		if last := len(collected) - 1; last >= 0 && collected[last].Column == t.Column {
			collected[last].Coefficient = add(collected[last].Coefficient, t.Coefficient)
		} else {
			collected = append(collected, t)
		}
	}
	return slices.DeleteFunc(collected, func(t Term) bool { return t.Coefficient.Sign() == 0 })
}

// Cost returns the cost of a plan.
func (m *Model) Cost(x Plan) *big.Rat {
	total := new(big.Rat)
	for j, c := range m.Columns {
		addProduct(total, c.Cost, x[j])
	}
	return total
}

// Constraints returns the model with no costs, and only the given rows.
func (m *Model) Constraints(rows []int) *Model {
	part := &Model{Columns: slices.Clone(m.Columns)}
	for j := range part.Columns {
		part.Columns[j].Cost = zero
	}
	for _, i := range rows {
		part.Rows = append(part.Rows, m.Rows[i])
	}
	return part
}

func (m *Model) hasIntegers() bool {
	return slices.ContainsFunc(m.Columns, func(c Column) bool { return c.Integer })
}

// maxCoefficientRatio is the ratio between the coefficients of a row beyond which CBC has been
// seen to miss the best plan, in spite of all guards.
const maxCoefficientRatio = 1e9

// IllScaledRow returns a row whose coefficients differ too much for CBC to be relied on, or −1.
func (m *Model) IllScaledRow() int {
	return slices.IndexFunc(m.Rows, func(r Row) bool {
		least, most := math.Inf(1), 0.0
		for _, t := range r.Terms {
			size := math.Abs(float(t.Coefficient))
			least, most = min(least, size), max(most, size)
		}
		return most > maxCoefficientRatio*least
	})
}

func (r Row) sum(x Plan) *big.Rat {
	total := new(big.Rat)
	for _, t := range r.Terms {
		addProduct(total, t.Coefficient, x[t.Column])
	}
	return total
}

// nearest returns the number in the range that is nearest to v.
func (r Range) nearest(v *big.Rat) *big.Rat {
	switch {
	case r.Low != nil && v.Cmp(r.Low) < 0:
		return r.Low
	case r.High != nil && v.Cmp(r.High) > 0:
		return r.High
	}
	return v
}

func (r Range) holds(v *big.Rat) bool { return !r.isEmpty() && r.nearest(v).Cmp(v) == 0 }

func (r Range) isEmpty() bool { return r.Low != nil && r.High != nil && r.Low.Cmp(r.High) > 0 }

// over returns the range of v ÷ divisor, for v in r.
func (r Range) over(divisor *big.Rat) (q Range) {
	if r.Low != nil {
		q.Low = quo(r.Low, divisor)
	}
	if r.High != nil {
		q.High = quo(r.High, divisor)
	}
	if divisor.Sign() < 0 {
		q.Low, q.High = q.High, q.Low
	}
	return q
}

func (r Range) floats() (low, high float64) {
	low, high = math.Inf(-1), math.Inf(1)
	if r.Low != nil {
		low = float(r.Low)
	}
	if r.High != nil {
		high = float(r.High)
	}
	return low, high
}

// program returns the model in floating point.
func (m *Model) program() *lp.Program {
	p := &lp.Program{Columns: make([]lp.Column, len(m.Columns)), Rows: make([]lp.Row, len(m.Rows))}
	for j, c := range m.Columns {
		low, high := c.floats()
		p.Columns[j] = lp.Column{Cost: float(c.Cost), Low: low, High: high, Integer: c.Integer}
	}
	for i, r := range m.Rows {
		row := &p.Rows[i]
		row.Low, row.High = r.floats()
		for _, t := range r.Terms {
			row.Terms = append(row.Terms, lp.Term{Column: t.Column, Coefficient: float(t.Coefficient)})
		}
	}
	return p
}
