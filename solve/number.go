package solve

import (
	"fmt"
	"math"

	"allot/solve/internal/exact"
)

// Number is an exact decimal of any size. The zero value is 0. Compare numbers with
// [Number.Cmp], not ==.
type Number struct{ decimal exact.Decimal }

// NumberOf returns the decimal that the finite f stands for: f rounded to
// Excel's 15 significant digits, so that 0.1 + 0.2 is 0.3.
func NumberOf(f float64) Number { return Number{exact.OfFloat(f)} }

// scaled returns units ÷ 10^places.
func scaled(units exact.Int, places int) Number { return Number{exact.Scaled(units, places)} }

// units returns n × 10^places, rounded towards zero.
func (n Number) units(places int) exact.Int { return exact.Units(n.decimal, places) }

// Add returns n + m.
func (n Number) Add(m Number) Number { return Number{n.decimal.Add(m.decimal)} }

// Sub returns n − m.
func (n Number) Sub(m Number) Number { return Number{n.decimal.Sub(m.decimal)} }

// Neg returns −n.
func (n Number) Neg() Number { return Number{n.decimal.Neg()} }

// Mul returns n × m.
func (n Number) Mul(m Number) Number { return Number{n.decimal.Mul(m.decimal)} }

// Cmp returns −1, 0 or +1 as n is less than, equal to or greater than m.
func (n Number) Cmp(m Number) int { return n.decimal.Cmp(m.decimal) }

// Sign returns −1, 0 or +1.
func (n Number) Sign() int { return n.decimal.Sign() }

// Float64 returns the nearest float64, which is ±Inf beyond its range.
func (n Number) Float64() float64 { return n.decimal.Float64() }

// String returns every digit of n, with no exponent and no trailing zeros after the point.
func (n Number) String() string { return n.decimal.String() }

// MarshalJSON writes n as a JSON number with every digit.
func (n Number) MarshalJSON() ([]byte, error) { return []byte(n.String()), nil }

// UnmarshalJSON reads a JSON number with every digit. Null leaves n as it is.
func (n *Number) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	decimal, ok := exact.Parse(string(text))
	if !ok {
		return fmt.Errorf("solve: %.40s is not a number", text)
	}
	n.decimal = decimal
	return nil
}

func isFinite(f float64) bool { return !math.IsNaN(f) && !math.IsInf(f, 0) }

// decimalPlaces returns the fewest decimal places that hold all the finite values.
func decimalPlaces(values ...float64) (most int) {
	for _, v := range values {
		if isFinite(v) {
			_, places := exact.Digits(v)
			most = max(most, places)
		}
	}
	return most
}

// fifteenDigits is the bound below which a whole number needs no rounding to Excel's precision.
const fifteenDigits = 1e15

// sum adds quantities exactly. Whole ones are kept apart, since they are the usual
// kind and are much quicker to add. It skips those that are not finite, which [Solve] refuses.
type sum struct {
	whole exact.Int
	rest  Number
}

func (s *sum) add(quantities ...float64) {
	for _, q := range quantities {
		if math.Abs(q) < fifteenDigits && q == math.Trunc(q) {
			s.whole = s.whole.Add(exact.Of(int64(q)))
		} else if isFinite(q) {
			s.rest = s.rest.Add(NumberOf(q))
		}
	}
}

func (s *sum) total() Number { return s.rest.Add(scaled(s.whole, 0)) }

func integer(n int) exact.Int { return exact.Of(int64(n)) }
