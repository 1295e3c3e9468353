package heap

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/solve/internal/exact"
)

func TestWordsComeOutInOrder(t *testing.T) {
	for seed := range uint64(100) {
		rng := rand.New(rand.NewPCG(seed, 1))
		var h Heap[int64]
		var want []int64
		for range seed {
			key := rng.Int64N(40) - 20
			h.Items, want = append(h.Items, Item[int64]{key, -key}), append(want, key)
		}
		h.Init()
		for step := 0; len(want) > 0; step++ {
			if key := rng.Int64N(40) - 20; step%2 == 0 {
				h.Push(key, -key)
				want = append(want, key)
			}
			slices.Sort(want)
			if key, value := h.Pop(); key != want[0] || value != -key {
				t.Fatalf("seed %d: got %d with %d, want %d", seed, key, value, want[0])
			}
			want = want[1:]
		}
	}
}

func TestExactKeysComeOutInOrder(t *testing.T) {
	sizes := []exact.Int{{}, exact.Of(math.MaxInt64), exact.Of(math.MinInt64), exact.Pow10(50), exact.Pow10(50).Neg()}
	for seed := range uint64(100) {
		rng := rand.New(rand.NewPCG(seed, 2))
		var h Exact[int]
		var keys []exact.Int
		for k := range int(seed) {
			keys = append(keys, sizes[rng.IntN(len(sizes))].Add(exact.Of(rng.Int64N(9)-4)))
			h.Push(keys[k], k)
		}
		for _, want := range slices.SortedFunc(slices.Values(keys), exact.Int.Cmp) {
			if key, k := h.Pop(); key.Cmp(want) != 0 || keys[k].Cmp(want) != 0 {
				t.Fatalf("seed %d: got %v, want %v", seed, key, want)
			}
		}
	}
}
