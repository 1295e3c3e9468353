package scan

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestLoopsMatchTheirDefinitions(t *testing.T) {
	withEachInstructionSet(t, func(t *testing.T) {
		t.Helper()
		rng := rand.New(rand.NewPCG(1, 1))
		for n := 1; n < 140; n++ {
			for _, absent := range []float64{0, 0.3, 0.97, 1} {
				testRow[int32](t, rng, n, 3, absent)
				testRow[int32](t, rng, n, 1<<28, absent)
				testRow[int64](t, rng, n, 3, absent)
				testRow[int64](t, rng, n, 1<<60, absent)
			}
		}
	})
}

func testRow[W Word](t *testing.T, rng *rand.Rand, n int, size W, absent float64) {
	t.Helper()
	draw := func() W { return W(rng.Int64N(2*int64(size))) - size }
	// One word more than the row shows a write past its end.
	keys, costs, prices, widePrices := make([]W, n+1), make([]W, n), make([]W, n), make([]int64, n)
	for j := range keys {
		keys[j] = []W{Settled, Absent[W](), 3 * (draw() + size)}[rng.IntN(3)]
	}
	offset, wantKeys := 3*size, slices.Clone(keys)
	wantNet, wantKey := int64(math.MaxInt64), Absent[W]()
	for j := range n {
		costs[j], prices[j], widePrices[j] = draw(), draw(), 5*int64(draw())
		if rng.Float64() < absent {
			costs[j] = Absent[W]()
		} else {
			wantNet = min(wantNet, int64(costs[j])-widePrices[j])
			wantKeys[j] = min(keys[j], 2*costs[j]-prices[j]+offset)
		}
		if keys[j] != Settled {
			wantKey = min(wantKey, wantKeys[j])
		}
	}

	if got := Least(costs, widePrices); got != wantNet {
		t.Fatalf("Least(%v, %v) = %d, want %d", costs, widePrices, got, wantNet)
	}
	if got := Relax(keys, costs, prices, offset); got != wantKey || !slices.Equal(keys, wantKeys) {
		t.Fatalf("Relax gave %d and %v, want %d and %v", got, keys, wantKey, wantKeys)
	}
	for _, key := range keys[:n] {
		if got, want := Index(keys[:n], key), slices.Index(keys, key); got != want {
			t.Fatalf("Index(%v, %d) = %d, want %d", keys[:n], key, got, want)
		}
	}
}
