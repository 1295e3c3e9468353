package exact

import (
	"math"
	"strconv"
)

// significantDigits is the precision of a number in an Excel cell.
const significantDigits = 15

// floatPowers are the powers of ten that a float64 holds exactly.
var floatPowers = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// Digits splits the finite f, rounded to [significantDigits], into
// digits ÷ 10^places, where digits does not end in zero. Zero gives 0, 0.
func Digits(f float64) (digits int64, places int) {
	switch size := math.Abs(f); {
	case size == 0:
		return 0, 0
	case size < 1e15 && size == math.Trunc(size):
		digits = int64(size)
	case IsEveryday(size):
		digits, places = AllDigits(size)
	default:
		digits, places = digitsByText(size)
	}
	for digits%1e4 == 0 {
		digits, places = digits/1e4, places-4
	}
	for digits%10 == 0 {
		digits, places = digits/10, places-1
	}
	if f < 0 {
		return -digits, places
	}
	return digits, places
}

// IsEveryday reports whether a size is within the range of [AllDigits].
func IsEveryday(size float64) bool { return 1e-7 <= size && size < 1e14 }

// AllDigits is a quicker [Digits] for an everyday size, which leaves in the zeros
// at the end. It rounds size × 10^places, half to even as [digitsByText] does.
// The product is known exactly: it is the float nearest to it plus an error
// that a fused multiply-add recovers.
func AllDigits(size float64) (digits int64, places int) {
	// The decimal exponent is this one or the next: 1233 ÷ 4096 is log₁₀ 2.
	binaryExponent := int(math.Float64bits(size)>>52) - 1023
	places = significantDigits - 1 - binaryExponent*1233>>12
	excess := 0 // set apart, so that the compiler needs no branch
	if math.Float64bits(size*floatPowers[places]) >= math.Float64bits(1e15) {
		excess = 1
	}
	places -= excess
	product := float64(size * floatPowers[places]) // the conversion forbids fusing
	whole := math.RoundToEven(product)
	if fraction := product - whole; math.Abs(fraction) == 0.5 {
		if math.FMA(size, floatPowers[places], -product)*fraction > 0 {
			whole += 2 * fraction
		}
	}
	return int64(whole), places
}

func digitsByText(size float64) (digits int64, places int) {
	var buf [32]byte
	text := strconv.AppendFloat(buf[:0], size, 'e', significantDigits-1, 64) // d.dddde±xx
	mantissa, exponent := text[:significantDigits+1], text[significantDigits+2:]
	for _, c := range mantissa {
		if c != '.' {
			digits = digits*10 + int64(c-'0')
		}
	}
	power, _ := strconv.Atoi(string(exponent)) // AppendFloat wrote it, so it parses
	return digits, significantDigits - 1 - power
}
