package mip

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"allot/solve/internal/exact"
)

// randomProgram has knapsacks of both signs over a few decisions, at scales that
// floating point holds exactly, roughly or not at all.
func randomProgram(rng *rand.Rand, decisions int) (p *Program, total []Term) {
	p = &Program{
		Variables: slices.Repeat([]Variable{{High: one, Decision: true}}, decisions),
		Complete:  func(context.Context, []exact.Int) (bool, error) { return true, nil },
	}
	terms := func(share float64, largest int64) (terms []Term) {
		scales := [][]int{{0}, {0}, {14}, {0, 0, 0, 17}, {0, 400}}[rng.IntN(5)]
		for j := range decisions {
			if rng.Float64() < share {
				size := exact.Of(1 + rng.Int64N(largest)).Mul(exact.Pow10(scales[rng.IntN(len(scales))])).Add(exact.Of(rng.Int64N(2)))
				terms = append(terms, Term{j, size.Mul(exact.Of([]int64{1, 1, 1, -1}[rng.IntN(4)]))})
			}
		}
		return terms
	}
	for range 1 + rng.IntN(5) {
		row := terms(0.7, 30)
		least, most := p.Range(row)
		at := func(tenths int64) exact.Int {
			return least.Add(most.Sub(least).Mul(exact.Of(tenths)).Quo(exact.Of(10)))
		}
		low := rng.Int64N(5)
		p.Between(row, at(low), at(low+1+rng.Int64N(6)))
	}
	return p, terms(0.9, []int64{2, 100}[rng.IntN(2)])
}

// allSolutions tries every answer to every decision, and returns the solutions in order of total.
func allSolutions(t *testing.T, p *Program, total []Term) (all []*Solution) {
	t.Helper()
	for yeses := range 1 << len(p.Variables) {
		s, err := p.solution(t.Context(), total, func(j int) bool { return yeses>>j&1 == 1 })
		if err != nil {
			t.Fatal(err)
		}
		if s != nil {
			all = append(all, s)
		}
	}
	slices.SortFunc(all, func(a, b *Solution) int { return a.Total.Cmp(b.Total) })
	return all
}

func forRandomPrograms(t *testing.T, test func(p *Program, total []Term, all []*Solution)) {
	t.Helper()
	for seed := range uint64(150) {
		p, total := randomProgram(rand.New(rand.NewPCG(seed, 15)), 11)
		if test(p, total, allSolutions(t, p, total)); t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

func sameTotal(a, b *Solution) bool { return a.Total.Cmp(b.Total) == 0 }

// The search is paused after each branch, when its bound must hold, and looks near
// its best solution from the start.
func TestBoundsHoldAtEveryPause(t *testing.T) {
	forRandomPrograms(t, func(p *Program, total []Term, all []*Solution) {
		s := newSearch(p, total, &pool{variables: p.Variables, mostOthers: 1})
		s.improver.due, s.improver.freed = 0, fewestFreed
		for !s.isDone() {
			if err := s.run(t.Context(), time.Time{}, s.relaxation.Work+5000); err != nil {
				t.Fatal(err)
			}
			if o := s.outcome(); o.Best != nil && all[0].Total.Less(o.Bound) {
				t.Errorf("the bound %v is above the best total, %v", o.Bound, all[0].Total)
			}
		}
		if best := s.outcome().Best; (best == nil) != (all == nil) || best != nil && !sameTotal(best, all[0]) {
			t.Errorf("got %v, of %d solutions", best, len(all))
		}
	})
}

func TestRankingSkipsNothing(t *testing.T) {
	forRandomPrograms(t, func(p *Program, total []Term, all []*Solution) {
		if all == nil {
			return
		}
		worse := slices.DeleteFunc(slices.Clone(all), func(s *Solution) bool { return sameTotal(s, all[0]) })
		for _, w := range []Wanted{{Ties: 2, Worse: 4}, {Ties: math.MaxInt, Worse: 1}, {Ties: math.MaxInt}} {
			r, err := Rank(t.Context(), p, total, all[0], w, Options{})
			ties := len(all) - len(worse)
			if err != nil || r.CutShort || len(r.Ties) < min(ties, w.Ties) || len(r.Ties) > ties || r.AllTies && len(r.Ties) != ties ||
				!slices.EqualFunc(r.Worse, worse[:min(len(worse), w.Worse)], sameTotal) {
				t.Errorf("%+v: got %+v and %v, with %d ties and %d worse", w, r, err, ties, len(worse))
			}
		}
	})
}

func TestPricesBoundEverySolution(t *testing.T) {
	forRandomPrograms(t, func(p *Program, total []Term, all []*Solution) {
		prices := Price(t.Context(), p, total, Options{})
		for _, s := range all {
			for j, v := range s.Values {
				if prices == nil || s.Total.Less(prices.Least.Add(prices.Gaps[j].Mul(v))) {
					t.Fatalf("%v is below the prices %v", *s, prices)
				}
			}
		}
	})
}

// Twenty bins are to be filled to within a unit, on which branching alone takes long.
func TestRepairPacksTightBins(t *testing.T) {
	const bins, items = 20, 120
	rng, p := rand.New(rand.NewPCG(1, 15)), &Program{Complete: func(context.Context, []exact.Int) (bool, error) { return true, nil }}
	p.Variables = slices.Repeat([]Variable{{High: one, Decision: true}}, bins*items)
	loads, all := make([][]Term, bins), exact.Int{}
	for item := range items {
		size, choice := exact.Of(5+rng.Int64N(20)), []Term(nil)
		for bin := range bins {
			choice, loads[bin] = append(choice, Term{item*bins + bin, one}), append(loads[bin], Term{item*bins + bin, size})
		}
		p.Between(choice, one, one)
		all = all.Add(size)
	}
	for _, load := range loads {
		p.AtMost(load, all.QuoUp(exact.Of(bins)))
	}
	s := newSearch(p, nil, &pool{variables: p.Variables, mostOthers: 1})
	if _, err := s.visit(t.Context(), s.takeWaiting()); err != nil || !s.returnToRoot() || s.pool.best() != nil {
		t.Fatalf("the root gave %v and %v", s.pool.best(), err)
	}
	if err := s.tryRepair(t.Context()); err != nil || s.pool.best() == nil {
		t.Errorf("no solution was found: %v", err)
	}
}

func TestCutsKeepEverySolution(t *testing.T) {
	rng, cuts := rand.New(rand.NewPCG(1, 1)), 0
	forRandomPrograms(t, func(p *Program, _ []Term, all []*Solution) {
		for _, sack := range slices.Repeat(newDomain(p).knapsacks(), 10) {
			values := make([]float64, len(p.Variables))
			for j := range values {
				values[j] = []float64{0, 1, rng.Float64()}[rng.IntN(3)]
			}
			if c, ok := sack.cut(values, &lifter{}); ok {
				cuts++
				if slices.ContainsFunc(all, func(s *Solution) bool { return !c.admits(s.Values) }) {
					t.Errorf("%v cuts off a solution", c)
				}
			}
		}
	})
	if cuts < 100 {
		t.Errorf("only %d cuts were found", cuts)
	}
}
