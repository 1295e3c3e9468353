// Package exact has the integers and decimals in which every answer is
// computed. Nothing here rounds or overflows.
package exact

import (
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an immutable integer of any size. It allocates nothing while it fits
// 128 bits, as full-precision results of formulas do, so an algorithm is written
// once for everyday costs and for 1e308 beside 0.01. The zero value is 0.
// Compare with [Int.Cmp], not ==.
type Int struct {
	// The value is high × 2⁶⁴ + low, unless large is set.
	low   uint64
	high  int64
	large *big.Int // nil exactly when the value fits 128 bits
}

// Of returns v as an Int.
func Of(v int64) Int { return Int{low: uint64(v), high: v >> 63} }

// ofBig returns v as an Int. The caller must not change v afterwards.
func ofBig(v *big.Int) Int {
	if v.BitLen() > 128 {
		return Int{large: v}
	}
	var buf [16]byte
	v.FillBytes(buf[:])
	a := withSign(v.Sign() < 0, binary.BigEndian.Uint64(buf[:8]), binary.BigEndian.Uint64(buf[8:]))
	if a.Sign() != v.Sign() {
		return Int{large: v}
	}
	return a
}

// withSign is the inverse of [Int.size]. It wraps round if the result does not fit.
func withSign(negative bool, high, low uint64) Int {
	if negative {
		high, low = negated(high, low)
	}
	return Int{low: low, high: int64(high)}
}

// size returns the two halves of |a|, which must not be large.
func (a Int) size() (high, low uint64) {
	if a.high < 0 {
		return negated(uint64(a.high), a.low)
	}
	return uint64(a.high), a.low
}

func negated(high, low uint64) (uint64, uint64) {
	low, borrow := bits.Sub64(0, low, 0)
	return -high - borrow, low
}

// Pow10 returns 10ⁿ for n ≥ 0.
func Pow10(n int) Int {
	if n < len(powersOfTen) {
		return powersOfTen[n]
	}
	return ofBig(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil))
}

// powersOfTen are those that fit 128 bits.
var powersOfTen = func() (powers [39]Int) {
	powers[0] = Of(1)
	for n := 1; n < len(powers); n++ {
		powers[n] = powers[n-1].Mul(Of(10))
	}
	return powers
}()

// Int64 returns a, and whether it fits.
func (a Int) Int64() (int64, bool) {
	return int64(a.low), a.large == nil && a.high == int64(a.low)>>63
}

// Big returns a as a big.Int that the caller must not change.
func (a Int) Big() *big.Int {
	if a.large != nil {
		return a.large
	}
	if v, ok := a.Int64(); ok {
		return big.NewInt(v)
	}
	var buf [16]byte
	high, low := a.size()
	binary.BigEndian.PutUint64(buf[:8], high)
	binary.BigEndian.PutUint64(buf[8:], low)
	v := new(big.Int).SetBytes(buf[:])
	if a.high < 0 {
		v.Neg(v)
	}
	return v
}

// viaBig is the slow way out of every operation.
func viaBig(op func(z, a, b *big.Int) *big.Int, a, b Int) Int {
	return ofBig(op(new(big.Int), a.Big(), b.Big()))
}

// Add returns a + b.
func (a Int) Add(b Int) Int {
	low, carry := bits.Add64(a.low, b.low, 0)
	high := a.high + b.high + int64(carry)
	if a.large == nil && b.large == nil && (high^a.high)&(high^b.high) >= 0 {
		return Int{low: low, high: high}
	}
	if b.IsZero() {
		return a
	}
	return viaBig((*big.Int).Add, a, b)
}

// Sub returns a − b.
func (a Int) Sub(b Int) Int {
	low, borrow := bits.Sub64(a.low, b.low, 0)
	high := a.high - b.high - int64(borrow)
	if a.large == nil && b.large == nil && (a.high^b.high)&(a.high^high) >= 0 {
		return Int{low: low, high: high}
	}
	if b.IsZero() {
		return a
	}
	return viaBig((*big.Int).Sub, a, b)
}

// Sum returns the sum of values.
func Sum(values []Int) (total Int) {
	for _, v := range values {
		total = total.Add(v)
	}
	return total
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
	aHigh, aLow := a.size()
	bHigh, bLow := b.size()
	if a.IsZero() || b.IsZero() {
		return Int{}
	}
	if a.large == nil && b.large == nil && (aHigh == 0 || bHigh == 0) {
		if bHigh != 0 {
			aHigh, aLow, bLow = bHigh, bLow, aLow
		}
		carried, low := bits.Mul64(aLow, bLow)
		overflow, high := bits.Mul64(aHigh, bLow)
		high, carry := bits.Add64(high, carried, 0)
		if overflow|carry == 0 && high <= math.MaxInt64 {
			return withSign(a.high^b.high < 0, high, low)
		}
	}
	return viaBig((*big.Int).Mul, a, b)
}

// Quo returns a ÷ b, rounded towards zero.
func (a Int) Quo(b Int) Int {
	aHigh, aLow := a.size()
	bHigh, bLow := b.size()
	switch {
	case a.large != nil || aHigh > math.MaxInt64:
	case b.large != nil || bHigh > aHigh:
		return Int{}
	case bHigh == 0:
		var high uint64
		if aHigh >= bLow {
			high, aHigh = aHigh/bLow, aHigh%bLow
		}
		low, _ := bits.Div64(aHigh, aLow, bLow)
		return withSign(a.high^b.high < 0, high, low)
	}
	return viaBig((*big.Int).Quo, a, b)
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
	case a == b:
		return 0
	case a.high < b.high || a.high == b.high && a.low < b.low:
		return -1
	}
	return 1
}

// Less reports whether a < b.
func (a Int) Less(b Int) bool {
	if a.large == b.large { // neither is large, or they are the same value
		return a.high < b.high || a.high == b.high && a.low < b.low
	}
	return a.Cmp(b) < 0
}

// Sign returns −1, 0 or +1.
func (a Int) Sign() int {
	switch {
	case a.large != nil:
		return a.large.Sign()
	case a.high < 0:
		return -1
	case a.IsZero():
		return 0
	}
	return 1
}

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
	if v, ok := a.Int64(); ok {
		return strconv.FormatInt(v, 10)
	}
	return a.Big().String()
}
