package mip

import (
	"math"

	"allot/solve/internal/exact"
)

// lagrangian is a bound in whole numbers. For any multipliers λ of the constraints,
// a solution's total is
//
//	Σ λ × (the constraint's sum) + Σ reduced cost × value
//
// and so at least what that comes to with each sum and value at its better bound.
// All its numbers are in parts of a unit of cost, since multipliers have fractions.
type lagrangian struct {
	parts   exact.Int // to a unit; a power of two
	sum     exact.Int
	reduced []exact.Int // by variable
}

// multiplierBits is how many binary places of a multiplier are kept. Rounding one
// then moves the bound by far less than the simplex method's own errors do.
const multiplierBits = 52

// price computes the bound for the multipliers of the relaxation's rows. With nil
// costs every total is 0, so a bound above 0 proves that there is no solution.
func (s *search) price(b *lagrangian, multipliers []float64, cost []exact.Int) {
	r, shift, unit := s.relaxation, 0, 0
	if cost != nil {
		unit = r.cost
	}
	for _, row := range r.loaded {
		shift = max(shift, multiplierBits+row.exponent-unit)
	}
	b.parts, b.sum = exact.Ldexp(1, shift), exact.Int{}
	for _, j := range s.live {
		if b.reduced[j] = (exact.Int{}); cost != nil {
			b.reduced[j] = cost[j].Mul(b.parts)
		}
	}
	for row, multiplier := range multipliers {
		if multiplier == 0 || math.IsNaN(multiplier) || math.IsInf(multiplier, 0) {
			continue
		}
		c := r.loaded[row]
		price := exact.Ldexp(multiplier, shift+unit-c.exponent)
		b.sum = b.sum.Add(leastProduct(price, c.Low, c.High))
		for _, t := range c.Terms {
			b.reduced[t.Variable] = b.reduced[t.Variable].Sub(price.Mul(t.Coefficient))
		}
		r.Work += exactWork * int64(len(c.Terms))
	}
	for _, j := range s.live {
		v := &s.domain.variables[j]
		b.sum = b.sum.Add(leastProduct(b.reduced[j], v.Low, v.High))
	}
	r.Work += 2 * exactWork * int64(len(s.live))
}

// exactWork is how many steps in floating point take as long as one in exact integers.
// Where it is added to Work, it is multiplied by roughly the number of steps for each item.
const exactWork = 6

func leastProduct(factor, low, high exact.Int) exact.Int {
	if factor.Sign() < 0 {
		low = high
	}
	if low.IsZero() {
		return low
	}
	return factor.Mul(low)
}

// total returns the least whole total that the bound allows.
func (b *lagrangian) total() exact.Int { return b.sum.QuoUp(b.parts) }

// decideByReducedCost takes each open decision whose other answer would lift the
// bound above a limit.
func (s *search) decideByReducedCost(b *lagrangian, limit exact.Int) {
	room := limit.Mul(b.parts).Sub(b.sum)
	for _, j := range s.live {
		if s.domain.isOpen(j) && room.Less(b.reduced[j].Abs()) {
			s.domain.decide(literalOf(j, b.reduced[j].Sign() < 0))
		}
	}
}
