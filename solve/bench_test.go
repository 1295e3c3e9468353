package solve_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/solve"
)

// family makes a problem of that size.
type family func(rng *rand.Rand, rows, cols int) *solve.Problem

func uniform(most int) family {
	return func(rng *rand.Rand, rows, cols int) *solve.Problem {
		return &solve.Problem{Costs: matrix(rows, cols, func(int, int) float64 { return float64(1 + rng.IntN(most)) })}
	}
}

func products(_ *rand.Rand, rows, cols int) *solve.Problem {
	return &solve.Problem{Costs: matrix(rows, cols, func(i, j int) float64 { return float64((i + 1) * (j + 1)) })}
}

// triangle has a "big M" below the diagonal.
func triangle(rng *rand.Rand, rows, cols int) *solve.Problem {
	p := uniform(1000)(rng, rows, cols)
	for i, costs := range p.Costs {
		for j := range min(i, cols) {
			costs[j] = 1e9
		}
	}
	return p
}

// distances rounds to that many parts of a unit, unless parts is 0.
func distances(parts float64) family {
	return func(rng *rand.Rand, rows, cols int) *solve.Problem {
		at := matrix(rows+cols, 2, func(int, int) float64 { return 1000 * rng.Float64() })
		return &solve.Problem{Costs: matrix(rows, cols, func(i, j int) float64 {
			d := math.Hypot(at[i][0]-at[rows+j][0], at[i][1]-at[rows+j][1])
			if parts == 0 {
				return d
			}
			return math.Round(d*parts) / parts
		})}
	}
}

func transport(costs family) family {
	return func(rng *rand.Rand, rows, cols int) *solve.Problem {
		p := costs(rng, rows, cols)
		p.Supplies, p.Demands = make([]float64, rows), make([]float64, cols)
		for k := range 50 * max(rows, cols) {
			p.Supplies[k%rows]++
			p.Demands[rng.IntN(cols)]++
		}
		return p
	}
}

func seats(costs family) family {
	return func(rng *rand.Rand, rows, cols int) *solve.Problem {
		p := costs(rng, rows, cols)
		for range cols {
			p.ColumnLoads = append(p.ColumnLoads, solve.Load{AtLeast: rows / cols / 2, AtMost: rows/cols + 5})
		}
		return p
	}
}

type sample struct {
	name       string
	family     family
	rows, cols int
}

func (s sample) problem() *solve.Problem {
	return s.family(rand.New(rand.NewPCG(1, 2)), s.rows, s.cols)
}

func benchmarkExplore(b *testing.B, w solve.Wanted, samples ...sample) {
	b.Helper()
	for _, s := range samples {
		b.Run(s.name, func(b *testing.B) {
			r := mustSolve(b, s.problem(), solve.Options{})
			b.ReportAllocs()
			for b.Loop() {
				r.Explore(b.Context(), w)
			}
		})
	}
}

func BenchmarkExploreByDefault(b *testing.B) {
	benchmarkExplore(b, solve.Wanted{Alternatives: 5, NextBest: 5},
		sample{"uniform/30", uniform(1000), 30, 30},
		sample{"ten values/30", uniform(10), 30, 30},
		sample{"five values/30", uniform(5), 30, 30},
		sample{"uniform/1000", uniform(1e6), 1000, 1000},
		sample{"thousand values/1000", uniform(1000), 1000, 1000},
		sample{"ten values/1000", uniform(10), 1000, 1000},
		sample{"two values/1000", uniform(2), 1000, 1000},
		sample{"constant/1000", uniform(1), 1000, 1000},
		sample{"distances/1000", distances(100), 1000, 1000},
		sample{"unrounded distances/1000", distances(0), 1000, 1000},
		sample{"products/1000", products, 1000, 1000},
		sample{"triangle/1000", triangle, 1000, 1000},
		sample{"seats/2000x100", seats(uniform(10)), 2000, 100},
		sample{"transport/1000", transport(uniform(1e4)), 1000, 1000},
		sample{"transport/100000x3", transport(uniform(1000)), 100_000, 3},
		sample{"transport ten values/3x100000", transport(uniform(10)), 3, 100_000},
	)
}

func BenchmarkHundredNextBest(b *testing.B) {
	benchmarkExplore(b, solve.Wanted{NextBest: 100},
		sample{"uniform/1000", uniform(1e6), 1000, 1000},
		sample{"distances/1000", distances(100), 1000, 1000},
		sample{"transport/1000", transport(uniform(1e6)), 1000, 1000},
	)
}

func BenchmarkWhatIf(b *testing.B) {
	benchmarkExplore(b, solve.Wanted{WhatIf: true},
		sample{"uniform/30", uniform(1000), 30, 30},
		sample{"uniform/500", uniform(1e6), 500, 500},
		sample{"unrounded distances/500", distances(0), 500, 500},
		sample{"transport/100", transport(uniform(1e4)), 100, 100},
		sample{"transport/500", transport(uniform(1e4)), 500, 500},
		sample{"transport/100000x3", transport(uniform(1000)), 100_000, 3},
	)
}

func BenchmarkRules(b *testing.B) {
	fair := sample{"", uniform(1e6), 1000, 1000}.problem()
	fair.Fair = true
	for name, c := range map[string]struct {
		p *solve.Problem
		o solve.Options
	}{
		"seats/2000x100": {p: sample{"", seats(uniform(100)), 2000, 100}.problem()},
		"fair/1000":      {p: fair},
		"lot/1000":       {sample{"", uniform(10), 1000, 1000}.problem(), solve.Options{Seed: 1}},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				mustSolve(b, c.p, c.o)
			}
		})
	}
}

// In each problem, the first half of the rows are kept to just too few columns.
func BenchmarkNoPlan(b *testing.B) {
	for _, s := range []sample{
		{"assignment/1000", uniform(1e6), 1000, 1000},
		{"transport/300", transport(uniform(1e4)), 300, 300},
		{"transport/100000x3", transport(uniform(1000)), 100_000, 3},
	} {
		b.Run(s.name, func(b *testing.B) {
			p := s.problem()
			for _, costs := range p.Costs[:s.rows/2] {
				for j := max(s.cols*49/100, 1); j < s.cols; j++ {
					costs[j] = solve.Forbidden()
				}
			}
			for b.Loop() {
				_ = mustHaveNoPlan(b, p)
			}
		})
	}
}

// list gives each row that many random columns, and the column of its own number.
func list(rows, cols, each, mostCost int) *solve.Problem {
	rng, p := rand.New(rand.NewPCG(1, 2)), &solve.Problem{}
	for row := range rows {
		picked := []int{row % cols}
		for range each {
			picked = append(picked, rng.IntN(cols))
		}
		slices.Sort(picked)
		for _, col := range slices.Compact(picked) {
			p.Routes = append(p.Routes, solve.Route{Pair: solve.Pair{Row: row, Column: col}, Cost: float64(1 + rng.IntN(mostCost))})
		}
	}
	return p
}

func BenchmarkLists(b *testing.B) {
	const n = 50_000
	pairs := func() *solve.Problem { return list(n, n, 9, 1000) }
	choices := func() *solve.Problem {
		p := list(n, n/100, 3, 3)
		p.ColumnLoads = slices.Repeat([]solve.Load{{AtMost: 110}}, n/100)
		return p
	}
	crowded := func() *solve.Problem { // a fifth of the rows are kept to too few columns
		p := pairs()
		p.Routes = slices.DeleteFunc(p.Routes, func(r solve.Route) bool { return r.Row < n/5 && r.Column >= n/6 })
		return p
	}
	network := func() *solve.Problem {
		p := list(n/5, n/5, 20, 1000)
		p.Routes = slices.DeleteFunc(p.Routes, func(r solve.Route) bool { return r.Row == r.Column })
		p.Places = slices.Repeat([]solve.Place{{Supply: 120}, {}, {}, {Capacity: new(80.0)}, {Demand: 100}}, n/25)
		return p
	}
	for _, c := range []struct {
		name    string
		problem func() *solve.Problem
		change  func(*solve.Problem)
	}{
		{"pairs", pairs, nil},
		{"three values", func() *solve.Problem { return list(n, n, 9, 3) }, nil},
		{"one column spare", func() *solve.Problem { return list(n, n+1, 9, 1000) }, nil},
		{"current plan", pairs, func(p *solve.Problem) {
			for row := range n {
				p.Current, p.ChangeCost = append(p.Current, solve.Pair{Row: row, Column: row}), 100
			}
		}},
		{"transport", pairs, func(p *solve.Problem) {
			p.Supplies, p.Demands = slices.Repeat([]float64{5, 9}, n/2), slices.Repeat([]float64{9, 10}, n/2)
		}},
		{"choices", choices, nil},
		{"even", choices, func(p *solve.Problem) { p.Even = true }},
		{"no plan", crowded, nil},
		{"serve most", crowded, func(p *solve.Problem) { p.ServeMost = true }},
		{"network", network, nil},
	} {
		b.Run(c.name, func(b *testing.B) {
			p := c.problem()
			if c.change != nil {
				c.change(p)
			}
			var r *solve.Result
			b.Run("solve", func(b *testing.B) {
				for b.Loop() {
					var err error
					if r, err = solve.Solve(b.Context(), p, solve.Options{}); (err != nil) != (c.name == "no plan") {
						b.Fatal(err)
					}
				}
			})
			if r != nil {
				b.Run("explore", func(b *testing.B) {
					for b.Loop() {
						r.Explore(b.Context(), solve.Wanted{Alternatives: 5, NextBest: 5})
					}
				})
			}
		})
	}
}
