package flow

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// contested has rows that all rank the columns nearly alike, which makes
// searches long enough for an auction.
func contested(rng *rand.Rand) *model.Instance {
	n := 40 + rng.IntN(40)
	scale := exact.Of([]int64{1, -1, 1e4, 5e4, 3e5, 1e11, 1e18}[rng.IntN(7)])
	noise := []int64{0, 3, 300}[rng.IntN(3)]
	forbidden := []func(row, col int) bool{
		func(int, int) bool { return false },
		func(int, int) bool { return rng.IntN(3) == 0 },
		func(row, col int) bool { return col < row-3 || col > row+n/2 },
		func(row, col int) bool { return row >= n-2 && col > 0 }, // no plan
		func(row, _ int) bool { return row == n-1 },              // no plan
	}[rng.IntN(5)]
	in := assignment(n, n, func(int, int) exact.Int { return exact.Int{} })
	in.Costs = model.NewMatrix(n, n, func(row, col int) (exact.Int, bool) {
		return exact.Of(int64(row * col)).Add(between(rng, 0, noise)).Mul(scale), !forbidden(row, col)
	})
	return in
}

// Every method must arrive at the same duals, whichever best plan it finds,
// because only one set is nearest to zero.
func expectSameDuals(t *testing.T, seed uint64, in *model.Instance) {
	t.Helper()
	auto, simplex := proven(t, seed, Solve, in), proven(t, seed, Simplex, in)
	if (auto == nil) != (simplex == nil) {
		t.Fatalf("seed %d: the methods disagree on whether there is a plan", seed)
	}
	if auto != nil && !reflect.DeepEqual(slices.Concat(auto.U, auto.V), slices.Concat(simplex.U, simplex.V)) {
		t.Fatalf("seed %d: duals %v %v, but by simplex %v %v", seed, auto.U, auto.V, simplex.U, simplex.V)
	}
}

func TestContestedAssignments(t *testing.T) {
	for seed := range uint64(150) {
		expectSameDuals(t, seed, contested(rand.New(rand.NewPCG(seed, 4))))
	}
}

func TestSlenderTransport(t *testing.T) {
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 5))
		long, short := 50+rng.IntN(100), 1+rng.IntN(7)
		in := randomInstance(rng, long, short, 1)
		in.Each, in.Limits = model.Limit{}, nil
		quantity := []int64{2, 1000, 1 << 62}[rng.IntN(3)]
		setHighs(in, func() exact.Int { return between(rng, 1, quantity) })
		for col, b := range in.Col {
			in.Col[col].High = b.High.Mul(exact.Of(int64(long / short)))
		}
		if fillSmallerSide(in); seed%3 == 0 {
			balance(in)
		}
		if seed%5 < 2 {
			addLimits(rng, in, quantity)
		}
		// With nothing left over, turning the table would change which side is nearest zero.
		if seed%2 == 0 && !surplus(in).IsZero() {
			in = in.Transposed()
		}
		expectSameDuals(t, seed, in)
	}
}

// In a staircase each row can only displace the one before, so the duals grow
// to the size times the costs, and out of the word that holds the costs.
func TestDualsMayOutgrowTheCosts(t *testing.T) {
	const n = 60
	in := assignment(n, n, func(int, int) exact.Int { return exact.Int{} })
	for seed, size := range []exact.Int{exact.Of(1e7), exact.Of(1e8), exact.Of(2e9), in.WordLimit(), exact.Of(1 << 62)} {
		for _, step := range []int{-1, 1} {
			in.Costs = model.NewMatrix(n, n, func(row, col int) (exact.Int, bool) {
				if row == col {
					return size, true
				}
				return size.Neg(), col == row+step
			})
			expectSameDuals(t, uint64(seed), in)
			if sol := proven(t, seed, Solve, in); slices.MinFunc(sol.V, exact.Int.Cmp).Cmp(size.Mul(exact.Of(-2*(n-1)))) != 0 {
				t.Errorf("costs of %v gave the duals %v", size, sol.V)
			}
		}
	}
}

// Ties must fall the same way on every machine and in every release, so the
// plans are pinned by a digest.
func TestPlansAreTheSameEverywhere(t *testing.T) {
	digest := fnv.New64a()
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 6))
		ties := assignment(200, 200+int(seed%2), func(int, int) exact.Int { return between(rng, 0, 90) })
		for _, in := range []*model.Instance{ties, contested(rng), randomInstance(rng, 37, 41, 9), randomInstance(rng, 90, 4, 9)} {
			if sol := proven(t, seed, Solve, in); sol != nil {
				fmt.Fprint(digest, sol.Flows)
			}
		}
	}
	if got, want := digest.Sum64(), uint64(0x8b73356668e1519d); got != want {
		t.Errorf("the plans have the digest %#x, want %#x", got, want)
	}
}

func TestRoundingFindsWhatRefiningFindsOrNothing(t *testing.T) {
	taken, declined := 0, 0
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 8))
		rows := 1 + rng.IntN(30)
		// Few leading digits make near ties, and few trailing ones make ties.
		leading, trailing := []int64{30, 1e3, 1e9}[rng.IntN(3)], []int64{1, 1e12}[rng.IntN(2)]
		unit := exact.Pow10([]int{18, 40}[rng.IntN(2)])
		in := assignment(rows, max(rows+rng.IntN(5)-2, 1), func(int, int) exact.Int {
			return between(rng, -leading, leading).Mul(unit).Add(between(rng, 0, trailing))
		})
		got, err := byRounding(t.Context(), in)
		want, _ := refine(t.Context(), in, quickest)
		switch {
		case err != nil || got != nil && fmt.Sprint(got.U, got.V, got.Flows) != fmt.Sprint(want.U, want.V, want.Flows):
			t.Fatalf("seed %d: got %v and %v, want %v", seed, got, err, want)
		case got == nil:
			declined++
		default:
			taken++
		}
	}
	if taken < 100 || declined == 0 {
		t.Errorf("the short cut was taken %d times and declined %d times", taken, declined)
	}
}
