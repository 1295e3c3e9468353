package solve_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/solve"
	"allot/solve/internal/oracle"
)

func TestTiesAgreeWithExhaustiveSearch(t *testing.T) {
	forRandomProblems(t, 300, func(t *testing.T, p *solve.Problem) {
		t.Helper()
		truth := ruled(p)
		best := oracle.Best(truth.plans())
		if len(best) == 0 {
			return
		}
		r := mustSolve(t, p, someOptions(p))
		for _, wanted := range []int{0, 3, len(best)} {
			out := r.Explore(t.Context(), solve.Wanted{Alternatives: wanted})
			if out.Optima != int64(len(best)) || !out.OptimaExact || len(out.Alternatives) != min(wanted, len(best)-1) {
				t.Errorf("%d optima (exact: %v) and %d of %d alternatives, want %d optima",
					out.Optima, out.OptimaExact, len(out.Alternatives), wanted, len(best))
			}
			wantAmong(t, truth, "best plans", append(out.Alternatives, r.Best), best)
		}
		out := r.Explore(t.Context(), solve.Wanted{})
		checkVaries(t, truth, out, best)
		checkGroups(t, truth, out, best)
	})
}

func checkVaries(t *testing.T, truth truth, out *solve.Outlook, best []oracle.Plan) {
	t.Helper()
	if (out.Varies == nil) != (len(best) == 1) {
		t.Fatalf("Varies = %v with %d best plans", out.Varies, len(best))
	}
	for i := range out.Varies {
		for j := range truth.Cols {
			want := slices.ContainsFunc(best, func(p oracle.Plan) bool { return p.Amount(i, j).Cmp(best[0].Amount(i, j)) != 0 })
			if out.Varies[i][j] != want {
				t.Errorf("Varies[%d][%d] = %v", i, j, !want)
			}
		}
	}
}

// checkGroups relies on this: groups are independent and cover all that varies
// exactly when the numbers of ways in which they can be arranged multiply.
func checkGroups(t *testing.T, truth truth, out *solve.Outlook, best []oracle.Plan) {
	t.Helper()
	product := 1
	for _, g := range out.Groups {
		ways := map[string]bool{}
		for _, plan := range best {
			var inside oracle.Plan
			for _, f := range plan.Flows {
				if slices.Contains(g.Rows, f.Row) && slices.Contains(g.Columns, f.Col) {
					inside.Flows = append(inside.Flows, f)
				}
			}
			ways[truth.text(inside)] = true
		}
		if product *= len(ways); len(ways) < 2 {
			t.Errorf("group %v cannot swap", g)
		}
	}
	if product != len(best) {
		t.Errorf("the groups %v give %d plans, want %d", out.Groups, product, len(best))
	}
}

func checkNextBest(t *testing.T, p *solve.Problem, counts ...int) {
	t.Helper()
	truth := ruled(p)
	plans := truth.plans()
	if len(plans) == 0 {
		return
	}
	worse, r := plans[len(oracle.Best(plans)):], mustSolve(t, p, someOptions(p))
	for _, wanted := range counts {
		out := r.Explore(t.Context(), solve.Wanted{NextBest: wanted})
		if len(out.NextBest) != min(wanted, len(worse)) || out.NoMoreWorse != (len(worse) <= wanted) {
			t.Fatalf("%d of %d next-best plans (no more: %v), but there are %d", len(out.NextBest), wanted, out.NoMoreWorse, len(worse))
		}
		near := len(out.NextBest)
		for k, plan := range out.NextBest {
			wantNumber(t, "next-best total", plan.Total, truth.total(worse[k].Total))
		}
		if near > 0 {
			near += len(oracle.Best(worse[near-1:])) - 1
		}
		wantAmong(t, truth, "next best", out.NextBest, worse[:near])
	}
}

func TestNextBestAgreesWithExhaustiveSearch(t *testing.T) {
	forRandomProblems(t, 200, func(t *testing.T, p *solve.Problem) {
		t.Helper()
		checkNextBest(t, p, 1, 5, 150)
	})
}

// A long table has more arcs than the first survey keeps.
func TestNextBestOfLongTables(t *testing.T) {
	for seed := range uint64(30) {
		rng := rand.New(rand.NewPCG(seed, 0))
		costRange := pick(rng, 5, 50, 5000)
		rows, cols := 40, 2
		if seed%2 == 0 {
			rows, cols = cols, rows
		}
		checkNextBest(t, &solve.Problem{Costs: matrix(rows, cols, func(int, int) float64 { return float64(rng.IntN(costRange)) })}, 1, 2, 3)
	}
}

// Above the diagonal lie hundreds of cheap pairs, none of any use without a
// dear one from below it.
func TestNextBestLooksPastCheapPairsThatLeadNowhere(t *testing.T) {
	const n = 40
	p := &solve.Problem{Costs: matrix(n, n, func(i, j int) float64 {
		if j < i {
			return 1e6
		}
		return float64(j - i)
	})}
	out := mustSolve(t, p, solve.Options{}).Explore(t.Context(), solve.Wanted{NextBest: n})
	if len(out.NextBest) != n {
		t.Fatalf("%d next-best plans, want %d", len(out.NextBest), n)
	}
	for _, plan := range out.NextBest[:n-1] { // swaps of neighbours
		wantNumber(t, "total", plan.Total, solve.NumberOf(1e6+1))
	}
	wantNumber(t, "last total", out.NextBest[n-1].Total, solve.NumberOf(1e6+2))
}

// Here the cheap pairs cost anything, and a few lead back, so that only some of
// them are needed to mark off the parts.
func TestNextBestBehindABigM(t *testing.T) {
	for seed := range uint64(20) {
		rng := rand.New(rand.NewPCG(seed, 0))
		p := &solve.Problem{Costs: matrix(6, 6, func(i, j int) float64 {
			if j < i && rng.IntN(8) > 0 {
				return pick(rng, 100.0, 1e6)
			}
			return float64(rng.IntN(30))
		})}
		checkNextBest(t, p, 5, 60)
	}
}

// blocksOfTies has that many groups of lines, each of which can swap freely.
func blocksOfTies(groups, size int) *solve.Problem {
	return &solve.Problem{Costs: matrix(groups*size, groups*size, func(i, j int) float64 {
		if i/size == j/size {
			return 0
		}
		return 1
	})}
}

func TestNextBestDoesNotWadeThroughOptima(t *testing.T) {
	out := mustSolve(t, blocksOfTies(2, 12), solve.Options{}).Explore(t.Context(), solve.Wanted{Alternatives: 5, NextBest: 5})
	if len(out.NextBest) != 5 || len(out.Alternatives) != 5 || len(out.Groups) != 2 {
		t.Fatalf("%d next best, %d alternatives, %d groups", len(out.NextBest), len(out.Alternatives), len(out.Groups))
	}
	for _, plan := range out.NextBest {
		wantNumber(t, "total", plan.Total, solve.NumberOf(2))
	}
}

func TestCountsOfManyOptima(t *testing.T) {
	flat := func(supplies, demands []float64) *solve.Problem {
		return &solve.Problem{Costs: matrix(len(supplies), len(demands), func(int, int) float64 { return 1 }), Supplies: supplies, Demands: demands}
	}
	for name, c := range map[string]struct {
		p       *solve.Problem
		want    int64
		isExact bool
	}{
		"12 lines":           {blocksOfTies(1, 12), 479001600, true},
		"40 swaps":           {blocksOfTies(40, 2), 1 << 40, true},
		"60 swaps":           {blocksOfTies(60, 2), 1e15, false},
		"twice 12 lines":     {blocksOfTies(2, 12), 1e15, false},
		"2 jobs, 500 people": {&solve.Problem{Costs: matrix(500, 2, func(int, int) float64 { return 3 })}, 500 * 499, true},
		"one ring":           {flat([]float64{4e12, 9e12}, []float64{6e12, 7e12}), 4e12 + 1, true},
		"one vast ring":      {flat([]float64{4e30, 9e30}, []float64{6e30, 7e30}), 1e15, false},
		"three shares":       {flat([]float64{5000, 5000, 5000}, []float64{5000}), 5001 * 5002 / 2, true},
		"magic squares":      {flat([]float64{20, 20, 20}, []float64{20, 20, 20}), 21 * 22 * (400 + 60 + 4) / 8, true},
	} {
		out := mustSolve(t, c.p, solve.Options{}).Explore(t.Context(), solve.Wanted{})
		if out.Optima != c.want || out.OptimaExact != c.isExact {
			t.Errorf("%s: %d optima (exact: %v), want %d (%v)", name, out.Optima, out.OptimaExact, c.want, c.isExact)
		}
	}
}

func TestCountThatStopsIsALowerBound(t *testing.T) {
	for lines, most := range map[int]int64{15: 1307674368000, 17: 355687428096000, 70: 1e15, 260: 1e15} {
		out := mustSolve(t, blocksOfTies(1, lines), solve.Options{}).Explore(t.Context(), solve.Wanted{})
		if out.OptimaExact || out.Optima < 1000 || out.Optima > most {
			t.Errorf("%d lines: %d optima (exact: %v), want from 1000 to %d", lines, out.Optima, out.OptimaExact, most)
		}
	}
}

// fuse is a context that ends once it has been asked that many times.
type fuse struct {
	context.Context
	left int
}

func (f *fuse) Err() error {
	if f.left--; f.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestWhatIsListedBeforeTheContextEndsIsRight(t *testing.T) {
	p := &solve.Problem{
		Costs:    [][]float64{{4, 6, 9}, {5, 7, 10}, {8, 3, 6}, {7, 7, 2}},
		Supplies: []float64{3, 2, 4, 3}, Demands: []float64{4, 4, 4},
	}
	truth, r := truthOf(p), mustSolve(t, p, solve.Options{})
	plans := truth.plans()
	best := oracle.Best(plans)
	for asks := 0; ; asks++ {
		ctx := &fuse{t.Context(), asks}
		out := r.Explore(ctx, solve.Wanted{Alternatives: 5, NextBest: 20, WhatIf: true})
		wantAmong(t, truth, "alternatives", append(out.Alternatives, r.Best), best)
		for k, plan := range out.NextBest {
			wantNumber(t, "next-best total", plan.Total, truth.total(plans[len(best)+k].Total))
		}
		if out.CutShort != (ctx.left < 0) || out.CutShort != (out.WhatIf == nil) || out.NoMoreWorse ||
			out.Optima > int64(len(best)) || out.OptimaExact && out.Optima != int64(len(best)) {
			t.Fatalf("after %d asks: %+v", asks, out)
		}
		if !out.CutShort {
			return
		}
	}
}

func TestSolveGivesItsAnswerOrTheContextsError(t *testing.T) {
	ruledByAll, noPlan := blocksOfTies(2, 2), blocksOfTies(2, 2)
	ruledByAll.Costs[0][0], ruledByAll.Fair, ruledByAll.Fixed = 9, true, []solve.Pair{{Row: 1, Column: 2}}
	for _, costs := range noPlan.Costs {
		costs[3] = solve.Forbidden()
	}
	network := &solve.Problem{
		Places:    []solve.Place{{Supply: 4}, {Supply: 4}, {Capacity: new(3.0)}, {Demand: 5}},
		Routes:    []solve.Route{{Pair: solve.Pair{Column: 2}, Cost: -1}, {Pair: solve.Pair{Row: 1, Column: 2}, Cost: -1}, {Pair: solve.Pair{Row: 2, Column: 3}}},
		ServeMost: true, Even: true,
	}
	blocked := &solve.Problem{Places: network.Places, Routes: network.Routes}
	answer := func(ctx context.Context, p *solve.Problem, method solve.Method) (string, error) {
		r, err := solve.Solve(ctx, p, solve.Options{Method: method, Steps: true, Seed: 7})
		if err != nil {
			return err.Error(), err
		}
		return fmt.Sprint(r.Method, r.Best, r.Warnings, len(r.Working)), nil
	}
	for _, p := range []*solve.Problem{blocksOfTies(2, 2), ruledByAll, noPlan, network, blocked} {
		for _, method := range solve.Methods() {
			want, _ := answer(t.Context(), p, method)
			for asks, ended := 0, true; ended; asks += 1 + asks/20 {
				got, err := answer(&fuse{t.Context(), asks}, p, method)
				if ended = errors.Is(err, context.Canceled); !ended && (got != want || asks == 0) {
					t.Errorf("%s after %d asks: %s, want %s", method, asks, got, want)
				}
			}
		}
	}
}

// With this many ties only a sample of the tight pairs is searched. Two idle
// lines that tie only with each other must still come out as a group.
func TestOutlookOfACrowdOfTies(t *testing.T) {
	const n = 300
	rng := rand.New(rand.NewPCG(3, 3))
	p := &solve.Problem{Costs: matrix(n+2, n+2, func(i, j int) float64 {
		switch {
		case i >= n && j >= n:
			return 0
		case i >= n || j >= n:
			return 9
		}
		return float64(rng.IntN(3))
	})}
	r := mustSolve(t, p, solve.Options{})
	out := r.Explore(t.Context(), solve.Wanted{Alternatives: 5, NextBest: 5, WhatIf: true})
	if len(out.Groups) != 2 || len(out.Groups[0].Rows) != n || out.OptimaExact || out.Optima < n*n/4 || len(out.Alternatives) != 5 || len(out.NextBest) != 5 {
		t.Fatalf("%d groups, %d optima (exact: %t), %d and %d plans", len(out.Groups), out.Optima, out.OptimaExact, len(out.Alternatives), len(out.NextBest))
	}
	for k, varies := range out.VariesByRoute {
		if varies != (out.WhatIf.WorseByRoute[k].Sign() == 0) {
			t.Fatalf("pair %d varies: %t, but its price is %s", k, varies, out.WhatIf.WorseByRoute[k])
		}
	}
	seen := map[string]bool{planText(r.Best): true}
	for k, plan := range slices.Concat(out.Alternatives, out.NextBest) {
		wantNumber(t, "total", plan.Total, solve.NumberOf(float64(k/5)))
		if seen[planText(plan)] || len(plan.Shipments) != n+2 {
			t.Errorf("plan %d comes twice or is incomplete", k)
		}
		seen[planText(plan)] = true
	}
}

func TestAFreeCycleWithNoLimitTiesWithoutEnd(t *testing.T) {
	p := &solve.Problem{
		Places: []solve.Place{{Supply: 2}, {Demand: 2}},
		Routes: []solve.Route{{Pair: solve.Pair{Column: 1}, Cost: 3}, {Pair: solve.Pair{Row: 1}, Cost: -3}},
	}
	r := mustSolve(t, p, solve.Options{})
	out := r.Explore(t.Context(), solve.Wanted{Alternatives: 3, NextBest: 3})
	if len(r.Best.Shipments) != 1 || out.OptimaExact || out.Optima != 1e15 || len(out.Alternatives) != 3 || !out.NoMoreWorse {
		t.Errorf("got %v and %+v", r.Best, *out)
	}
	for seed := range uint64(10) {
		if drawn := mustSolve(t, p, solve.Options{Seed: seed}).Best; drawn.Shipments[0].Amount.Float64() > 4 {
			t.Errorf("seed %d: the lot sent %v round", seed, drawn)
		}
	}
}
