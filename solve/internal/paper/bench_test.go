package paper

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"allot/solve/internal/check"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/papertest"
	"allot/solve/internal/paper/tableau"
)

// measure times a method, or one of the two default solvers, and then checks its answer.
func measure(b *testing.B, family, name string, in *model.Instance) {
	b.Helper()
	solve := func(ctx context.Context, in *model.Instance) (*model.Solution, error) {
		outcome, err := Solve(ctx, name, in, false)
		if err != nil {
			return nil, err
		}
		return outcome.Solution, nil
	}
	switch name {
	case "auto":
		solve = flow.Solve
	case "network-simplex":
		solve = flow.Simplex
	}
	b.Run(family+"/"+name, func(b *testing.B) {
		var solution *model.Solution
		var err error
		for b.Loop() {
			if solution, err = solve(b.Context(), in); err != nil {
				b.Fatal(err)
			}
		}
		if err := check.Optimal(in, solution); err != nil {
			b.Fatal(err)
		}
	})
}

func uniform(rng *rand.Rand, most int64) func(int, int) int64 {
	return func(int, int) int64 { return 1 + rng.Int64N(most) }
}

func BenchmarkAssignment500(b *testing.B) {
	const n = 500
	rng := rand.New(rand.NewPCG(5, 0))
	x := tableau.Each(4*n, func(int) float64 { return 100 * rng.Float64() })
	for _, family := range []struct {
		name string
		cost func(i, j int) int64
	}{
		{"uniform", uniform(rng, 1e6)},
		{"1..10", uniform(rng, 10)},
		{"distances", func(i, j int) int64 { return int64(100 * math.Hypot(x[i]-x[n+j], x[2*n+i]-x[3*n+j])) }},
		{"rate*hours", func(i, j int) int64 { return int64(100 * x[i] * x[n+j] * (0.9 + 0.2*rng.Float64())) }},
		{"i*j", func(i, j int) int64 { return int64((i + 1) * (j + 1)) }},
	} {
		in := papertest.Assignment(papertest.Grid(n, n, family.cost))
		for _, name := range []string{"bradford", "bradford-lowering", "hungarian", "imbedding", "auto"} {
			measure(b, family.name, name, in)
		}
	}
}

func BenchmarkEasterfield20(b *testing.B) {
	measure(b, "uniform", "easterfield", papertest.Assignment(papertest.Grid(20, 20, uniform(rand.New(rand.NewPCG(20, 0)), 1e6))))
}

func BenchmarkThreeDestinations(b *testing.B) {
	rng := rand.New(rand.NewPCG(3, 0))
	// Each origin is far from one destination, in turn. With equal demands the
	// bounds then find nothing, and rule (a) does the work.
	cyclic := func(i, j int) int64 {
		if i%3 == j {
			return 1e5 + rng.Int64N(1e4)
		}
		return rng.Int64N(1e3)
	}
	for _, family := range []struct {
		name    string
		rows    int
		cost    func(i, j int) int64
		supply  int64 // the most
		percent int64 // total demand, of total supply
	}{
		{"50", 50, uniform(rng, 1e6), 100, 100},
		{"100", 100, uniform(rng, 1e6), 100, 100},
		{"10000", 10000, uniform(rng, 1e6), 100, 100},
		{"10000-ties", 10000, uniform(rng, 10), 100, 100},
		{"10000-huge", 10000, uniform(rng, 1e6), 1e12, 100},
		{"10000-short", 10000, uniform(rng, 1e6), 100, 120},
		{"10000-spare", 10000, uniform(rng, 1e6), 100, 80},
		{"10000-spare-huge", 10000, uniform(rng, 1e15), 1e12, 80},
		{"10000-cyclic", 9999, cyclic, 100, 100},
	} {
		supplies := tableau.Each(family.rows, func(int) int64 { return 1 + rng.Int64N(family.supply) })
		total := papertest.Sum(supplies) * family.percent / 100
		in := papertest.Transport(papertest.Grid(family.rows, 3, family.cost), supplies, []int64{total / 3, total / 3, total - total/3*2})
		for _, name := range []string{"vlach", "network-simplex", "auto"} {
			measure(b, family.name, name, in)
		}
	}
}

// BenchmarkOnesErrors reports how the ones method fares on 1,000 tables of costs from 1 to 100.
func BenchmarkOnesErrors(b *testing.B) {
	const tables = 1000
	for _, n := range []int{5, 10, 20} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			var counts map[string]float64
			for b.Loop() {
				counts = map[string]float64{"%best": 0, "%wrong": 0, "%unfinished": 0}
				rng := rand.New(rand.NewPCG(2012, 0))
				for range tables {
					switch outcome, err := Solve(b.Context(), "ones", papertest.Assignment(papertest.Grid(n, n, uniform(rng, 100))), false); {
					case err != nil:
						b.Fatal(err)
					case outcome.Solution != nil:
						counts["%best"]++
					case outcome.OwnPlan != nil:
						counts["%wrong"]++
					default:
						counts["%unfinished"]++
					}
				}
			}
			for unit, count := range counts {
				b.ReportMetric(100*count/tables, unit)
			}
		})
	}
}
