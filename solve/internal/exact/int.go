// Package exact has the integers and decimals in which every answer is
// computed. Nothing here rounds or overflows.
package exact

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an immutable integer of any size. It costs little more than an int64
// while it fits one, so an algorithm is written once for everyday costs and
// for 1e308 beside 0.01. The zero value is 0. Compare with [Int.Cmp], not ==.
type Int struct {
	small int64
	large *big.Int // nil exactly when the value fits small
}

// Of returns v as an Int.
func Of(v int64) Int { return Int{small: v} }

// OfBig returns v as an Int. The caller must not change v afterwards.
func OfBig(v *big.Int) Int {
	if v.IsInt64() {
		return Int{small: v.Int64()}
	}
	return Int{large: v}
}

// Pow10 returns 10ⁿ for n ≥ 0.
func Pow10(n int) Int {
	if n < len(powersOfTen) {
		return Of(powersOfTen[n])
	}
	return OfBig(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil))
}

var powersOfTen = [...]int64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
}

// Int64 returns a, and whether it fits.
func (a Int) Int64() (int64, bool) { return a.small, a.large == nil }

// Big returns a as a big.Int that the caller must not change.
func (a Int) Big() *big.Int {
	if a.large != nil {
		return a.large
	}
	return big.NewInt(a.small)
}

// Add returns a + b.
func (a Int) Add(b Int) Int {
	sum := a.small + b.small
	if a.large == nil && b.large == nil && (sum^a.small)&(sum^b.small) >= 0 {
		return Int{small: sum}
	}
	return OfBig(new(big.Int).Add(a.Big(), b.Big()))
}

// Sub returns a − b.
func (a Int) Sub(b Int) Int {
	diff := a.small - b.small
	if a.large == nil && b.large == nil && (a.small^b.small)&(a.small^diff) >= 0 {
		return Int{small: diff}
	}
	return OfBig(new(big.Int).Sub(a.Big(), b.Big()))
}

// Neg returns −a.
func (a Int) Neg() Int { return Int{}.Sub(a) }

// Abs returns |a|.
func (a Int) Abs() Int {
	if a.Sign() < 0 {
		return a.Neg()
	}
	return a
}

// Mul returns a × b.
func (a Int) Mul(b Int) Int {
	if a.large == nil && b.large == nil {
		high, low := bits.Mul64(magnitude(a.small), magnitude(b.small))
		if high == 0 && low <= math.MaxInt64 {
			return Int{small: a.small * b.small}
		}
	}
	return OfBig(new(big.Int).Mul(a.Big(), b.Big()))
}

func magnitude(v int64) uint64 {
	if v < 0 {
		return -uint64(v)
	}
	return uint64(v)
}

// Quo returns a ÷ b, rounded towards zero.
func (a Int) Quo(b Int) Int {
	if a.large == nil && b.large == nil && a.small != math.MinInt64 {
		return Int{small: a.small / b.small}
	}
	return OfBig(new(big.Int).Quo(a.Big(), b.Big()))
}

// Cmp returns −1, 0 or +1 as a is less than, equal to or greater than b.
func (a Int) Cmp(b Int) int {
	switch {
	case a.large != nil && b.large != nil:
		return a.large.Cmp(b.large)
	case a.large != nil:
		return a.large.Sign()
	case b.large != nil:
		return -b.large.Sign()
	case a.small < b.small:
		return -1
	case a.small > b.small:
		return 1
	}
	return 0
}

// Less reports whether a < b.
func (a Int) Less(b Int) bool {
	if a.large == b.large { // both small, or the same large value
		return a.small < b.small
	}
	return a.Cmp(b) < 0
}

// Sign returns −1, 0 or +1.
func (a Int) Sign() int { return a.Cmp(Int{}) }

// IsZero reports whether a is 0.
func (a Int) IsZero() bool { return a == Int{} }

// Min returns the lesser of a and b.
func Min(a, b Int) Int {
	if b.Less(a) {
		return b
	}
	return a
}

// Max returns the greater of a and b.
func Max(a, b Int) Int {
	if a.Less(b) {
		return b
	}
	return a
}

// String returns a in base ten.
func (a Int) String() string {
	if a.large != nil {
		return a.large.String()
	}
	return strconv.FormatInt(a.small, 10)
}
