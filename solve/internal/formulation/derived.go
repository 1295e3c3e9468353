package formulation

import (
	"allot/solve/internal/exact"
	"allot/solve/internal/mip"
)

// Greatest returns a variable that is the greatest of some sums, as a sum of one term.
func (f *Formulation) Greatest(sums [][]mip.Term) []mip.Term {
	var v mip.Variable
	var step exact.Int
	for k, sum := range sums {
		least, most := f.Range(sum)
		if k == 0 {
			v.Low, v.High = least, most
		}
		v.Low, v.High = exact.Max(v.Low, least), exact.Max(v.High, most)
		for _, t := range sum {
			step = exact.GCD(t.Coefficient, step)
		}
	}
	// Counting in the sums' common step lets the search round its bounds up to one.
	step = exact.Max(step, one)
	greatest := f.addVariable(mip.Variable{Low: v.Low.Quo(step), High: v.High.Quo(step)})
	for _, sum := range sums {
		f.AtMost(Minus(sum, greatest, step), exact.Int{})
	}
	f.derived = append(f.derived, func(values []exact.Int) {
		values[greatest] = v.Low.Quo(step)
		for _, sum := range sums {
			values[greatest] = exact.Max(values[greatest], mip.Sum(sum, values).Quo(step))
		}
	})
	return []mip.Term{{Variable: greatest, Coefficient: step}}
}

// mostChords is how many lines at most bound a square from below.
const mostChords = 256

// Squares returns the sum of the squares of the balances that can vary. A square
// is above the line through its values at any two neighbouring whole numbers. If there are
// too many such lines, some are left out, which weakens only the search's bounds.
func (f *Formulation) Squares() (squares []mip.Term) {
	for node := range f.in.Nodes() {
		b, sum := f.in.Range(node), f.Balance(node)
		if b.Low.Cmp(b.High) == 0 {
			continue
		}
		if b.Low.Sign() < 0 {
			b.Low, b.High = b.High.Neg(), b.Low.Neg()
			for k := range sum {
				sum[k].Coefficient = sum[k].Coefficient.Neg()
			}
		}
		load := f.addVariable(mip.Variable{Low: b.Low, High: b.High})
		square := f.addVariable(mip.Variable{High: b.High.Mul(b.High)})
		f.Between(Minus(sum, load, one), exact.Int{}, exact.Int{})
		stride := b.High.Sub(b.Low).QuoUp(exact.Of(mostChords))
		for k := b.Low; k.Less(b.High); k = k.Add(stride) {
			next := k.Add(one)
			f.AtLeast(Minus([]mip.Term{{Variable: square, Coefficient: one}}, load, k.Add(next)), k.Mul(next).Neg())
		}
		f.derived = append(f.derived, func(values []exact.Int) {
			values[load] = mip.Sum(sum, values)
			values[square] = values[load].Mul(values[load])
		})
		squares = append(squares, mip.Term{Variable: square, Coefficient: one})
	}
	return squares
}
