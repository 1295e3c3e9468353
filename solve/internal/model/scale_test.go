package model

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// asExcelShowsIt rounds a float's exact value to 15 significant digits, half to
// even, with nothing but big rationals.
func asExcelShowsIt(f float64) *big.Rat {
	value, ten := new(big.Rat).SetFloat64(f), big.NewRat(10, 1)
	if f == 0 {
		return value
	}
	size, unit := new(big.Rat).Abs(value), big.NewRat(1, 1)
	for size.Cmp(big.NewRat(1e15, 1)) >= 0 {
		size.Quo(size, ten)
		unit.Mul(unit, ten)
	}
	for size.Cmp(big.NewRat(1e14, 1)) < 0 {
		size.Mul(size, ten)
		unit.Quo(unit, ten)
	}
	digits, rest := new(big.Int).QuoRem(size.Num(), size.Denom(), new(big.Int))
	if half := rest.Lsh(rest, 1).Cmp(size.Denom()); half > 0 || half == 0 && digits.Bit(0) == 1 {
		digits.Add(digits, big.NewInt(1))
	}
	return unit.Mul(unit, new(big.Rat).SetInt(digits.Mul(digits, big.NewInt(int64(value.Sign())))))
}

// The checker sees only scaled costs, so a fault in the scaling would pass it.
func TestScaledCostsAreTheStatedOnesAsRationals(t *testing.T) {
	halfway := func(rng *rand.Rand) float64 { return float64(1e13+rng.Int64N(9e13)) + float64(rng.IntN(4))/4 }
	anySize := func(rng *rand.Rand) float64 { return rng.NormFloat64() * float64(uint64(1)<<rng.IntN(63)) / 1e9 }
	kinds := append([]func(*rand.Rand) float64{halfway, anySize}, floatKinds...)
	for seed := range uint64(600) {
		rng := rand.New(rand.NewPCG(seed, 2))
		usual, odd := kinds[rng.IntN(len(kinds)-1)], kinds[rng.IntN(len(kinds))]
		costs, negate := [][]float64{make([]float64, 13), make([]float64, 13)}, rng.IntN(2) == 0
		for k := range 26 {
			costs[k/13][k%13] = usual(rng)
		}
		costs[rng.IntN(2)][rng.IntN(13)] = odd(rng)

		m, places := ScaleCosts(costs, negate)
		scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(places)), nil)
		if negate {
			scale.Neg(scale)
		}
		for k := range 26 {
			stated := costs[k/13][k%13]
			cost, allowed := m.At(k/13, k%13)
			if allowed == IsAbsent(stated) || allowed && new(big.Rat).SetFrac(cost.Big(), scale).Cmp(asExcelShowsIt(stated)) != 0 {
				t.Fatalf("seed %d: %v became %v ÷ %v (allowed: %t)", seed, stated, cost, scale, allowed)
			}
		}
	}
}
