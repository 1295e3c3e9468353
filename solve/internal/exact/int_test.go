package exact

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

// awkwardInts lie on and beside each power of two at which the form of an Int
// or of a product changes, with random ones between.
func awkwardInts() (all []*big.Int) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, bits := range []uint{0, 1, 31, 32, 62, 63, 64, 65, 96, 126, 127, 128, 129, 200} {
		power := new(big.Int).Lsh(big.NewInt(1), bits)
		random := new(big.Int).Mul(power, new(big.Int).SetUint64(rng.Uint64()))
		for _, offset := range []*big.Int{big.NewInt(-1), new(big.Int), big.NewInt(1), random.Rsh(random, 64)} {
			v := new(big.Int).Add(power, offset)
			all = append(all, v, new(big.Int).Neg(v))
		}
	}
	return all
}

// same also requires the one form that each value has.
func same(got Int, want *big.Int) bool {
	size := want
	if want.Sign() < 0 {
		size = new(big.Int).Not(want)
	}
	small, fits := got.Int64()
	return got.Big().Cmp(want) == 0 && got.String() == want.String() &&
		got.Sign() == want.Sign() && got.IsZero() == (want.Sign() == 0) &&
		(got.large == nil) == (size.BitLen() < 128) &&
		fits == want.IsInt64() && (!fits || Of(small) == got)
}

func TestIntAgreesWithMathBig(t *testing.T) {
	all := awkwardInts()
	for _, x := range all {
		for _, y := range all {
			a, b := ofBig(x), ofBig(y)
			expect := func(op string, got Int, want *big.Int) {
				if !same(got, want) {
					t.Fatalf("%s of %v and %v is %v, want %v", op, x, y, got, want)
				}
			}
			expect("Add", a.Add(b), new(big.Int).Add(x, y))
			expect("Sub", a.Sub(b), new(big.Int).Sub(x, y))
			expect("Mul", a.Mul(b), new(big.Int).Mul(x, y))
			expect("Neg", a.Neg(), new(big.Int).Neg(x))
			expect("Abs", a.Abs(), new(big.Int).Abs(x))
			if y.Sign() != 0 {
				expect("Quo", a.Quo(b), new(big.Int).Quo(x, y))
			}
			if a.Cmp(b) != x.Cmp(y) || a.Less(b) != (x.Cmp(y) < 0) {
				t.Fatalf("%v and %v are in the wrong order", x, y)
			}
			if x.Cmp(y) <= 0 {
				expect("Min", Min(b, a), x)
				expect("Max", Max(a, b), y)
			}
		}
	}
}

func TestPow10(t *testing.T) {
	want := big.NewInt(1)
	for n := range 60 {
		if !same(Pow10(n), want) {
			t.Errorf("Pow10(%d) = %v", n, Pow10(n))
		}
		want.Mul(want, big.NewInt(10))
	}
}
