// Package mip minimises a linear total over yes-or-no decisions, exactly, by branch
// and bound. It knows nothing of what the decisions mean.
//
// Floating point only gives advice. The simplex method suggests a multiplier for
// each constraint, and any multipliers at all give a Lagrangian bound, which is then
// computed in whole numbers (Neumaier and Shcherbina, 2004). A branch is cut off
// only by such a bound, or by a constraint that it cannot keep. Bad advice therefore
// costs time, but cannot change a total.
package mip

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
)

// Program is a set of solutions, in whole numbers.
type Program struct {
	Variables   []Variable
	Constraints []Constraint

	// Complete is given values whose decisions are set, and sets the others as well
	// as they can be for every cost that will be asked for. It reports false if no
	// values go with those decisions.
	Complete func(ctx context.Context, values []exact.Int) (bool, error)
}

// Variable is a decision, which is 0 or 1, or an amount that follows from the decisions.
type Variable struct {
	Low, High exact.Int
	Decision  bool
}

// Constraint bounds a sum of terms, no two of which have the same variable.
type Constraint struct {
	Terms     []Term
	Low, High exact.Int
}

func (c *Constraint) admits(values []exact.Int) bool {
	sum := Sum(c.Terms, values)
	return !sum.Less(c.Low) && !c.High.Less(sum)
}

// Term is a multiple of a variable.
type Term struct {
	Variable    int
	Coefficient exact.Int
}

// Solution has a value for each variable, and their total cost.
type Solution struct {
	Values []exact.Int
	Total  exact.Int
}

var one = exact.Of(1)

// Range returns the least and the greatest sum of terms that the variables' bounds allow.
func (p *Program) Range(terms []Term) (low, high exact.Int) {
	for _, t := range terms {
		v := &p.Variables[t.Variable]
		a, b := t.Coefficient.Mul(v.Low), t.Coefficient.Mul(v.High)
		low, high = low.Add(exact.Min(a, b)), high.Add(exact.Max(a, b))
	}
	return low, high
}

// Between adds a constraint, unless the variables' bounds imply it.
func (p *Program) Between(terms []Term, low, high exact.Int) {
	if least, most := p.Range(terms); least.Less(low) || high.Less(most) {
		p.Constraints = append(p.Constraints, Constraint{terms, exact.Max(low, least), exact.Min(high, most)})
	}
}

// AtMost is like [Program.Between] with no lower bound.
func (p *Program) AtMost(terms []Term, high exact.Int) {
	least, _ := p.Range(terms)
	p.Between(terms, least, high)
}

// AtLeast is like [Program.Between] with no upper bound.
func (p *Program) AtLeast(terms []Term, low exact.Int) {
	_, most := p.Range(terms)
	p.Between(terms, low, most)
}

// Clone returns a copy of p to which variables and constraints may be added.
func (p *Program) Clone() *Program {
	return &Program{slices.Clip(p.Variables), slices.Clip(p.Constraints), p.Complete}
}

// Sum returns the sum of terms at the given values.
func Sum(terms []Term, values []exact.Int) (sum exact.Int) {
	for _, t := range terms {
		if v := values[t.Variable]; !v.IsZero() {
			sum = sum.Add(t.Coefficient.Mul(v))
		}
	}
	return sum
}

// solution returns the best solution with the given decisions, or nil if there is none.
func (p *Program) solution(ctx context.Context, cost []Term, isYes func(variable int) bool) (*Solution, error) {
	values := make([]exact.Int, len(p.Variables))
	for j := range p.Variables {
		if p.Variables[j].Decision && isYes(j) {
			values[j] = one
		}
	}
	if ok, err := p.Complete(ctx, values); !ok || err != nil {
		return nil, err
	}
	for j, v := range p.Variables {
		if values[j].Less(v.Low) || v.High.Less(values[j]) {
			return nil, nil
		}
	}
	if slices.ContainsFunc(p.Constraints, func(c Constraint) bool { return !c.admits(values) }) {
		return nil, nil
	}
	return &Solution{values, Sum(cost, values)}, nil
}
