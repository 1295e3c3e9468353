package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"allot/solve"
)

// searchesDrawn is how many problems a row of searches has, since they differ widely in time.
const searchesDrawn = 11

// longestSearch is where either program is stopped.
const longestSearch = 10 * time.Second

func between(rng *rand.Rand, low, high int) float64 { return float64(low + rng.IntN(high-low+1)) }

// sizedJobs is a generalised assignment problem with a size from 5 to 25 for each pair,
// costs from 10 to 50, and capacities for four fifths of an average share.
func sizedJobs(people, jobs int) func(*rand.Rand) *solve.Problem {
	return func(rng *rand.Rand) *solve.Problem {
		p := table(people, jobs, func(int, int) float64 { return between(rng, 10, 50) })
		z := &solve.Sizes{Side: solve.ColumnSide, OfPairs: table(people, jobs, func(int, int) float64 { return between(rng, 5, 25) }).Costs}
		for _, sizes := range z.OfPairs {
			z.Capacities = append(z.Capacities, math.Floor(0.8*sum(sizes)/float64(people)))
		}
		p.Rules = &solve.Rules{Sizes: z}
		return p
	}
}

func sum(numbers []float64) (total float64) {
	for _, n := range numbers {
		total += n
	}
	return total
}

// sites can together supply twice the demand, and each customer has one.
func sites(rng *rand.Rand) *solve.Problem {
	const sites, customers = 10, 50
	x, y := draw(rng, sites+customers, 0, 100), draw(rng, sites+customers, 0, 100)
	p := table(sites, customers, func(row, col int) float64 { return toCents(math.Hypot(x[row]-x[sites+col], y[row]-y[sites+col])) })
	p.Rules = &solve.Rules{Unsplit: &solve.Unsplit{Side: solve.ColumnSide}, Opening: &solve.Opening{}}
	for range customers {
		p.Demands = append(p.Demands, between(rng, 5, 35))
	}
	for range sites {
		p.Supplies = append(p.Supplies, math.Round(sum(p.Demands)/sites*between(rng, 12, 28)/10))
		p.Rules.Opening.Costs = append(p.Rules.Opening.Costs, between(rng, 1000, 4000))
	}
	return p
}

// teams are twenty of five. Ten couples stay together, and ten others apart.
func teams(rng *rand.Rand) *solve.Problem {
	const teams, people, couples = 20, 100, 10
	p, order := uniform(rng, teams, people, 100), rng.Perm(people)
	p.RowLoads, p.Rules = slices.Repeat([]solve.Load{{AtMost: people / teams}}, teams), &solve.Rules{}
	for four := range slices.Chunk(order[:4*couples], 4) {
		p.Rules.Together = append(p.Rules.Together, solve.Couple{Side: solve.ColumnSide, First: four[0], Second: four[1]})
		p.Rules.Apart = append(p.Rules.Apart, solve.Couple{Side: solve.ColumnSide, First: four[2], Second: four[3]})
	}
	return p
}

// searchAgainstCBC sets the median time of allot against that of CBC by itself on
// the textbook's model. allot has CBC to take over only if it may use it.
func searchAgainstCBC(problem func(*rand.Rand) *solve.Problem, mayUseCBC bool) measurement {
	return func(ctx context.Context, b *bench) (outcome, error) {
		cbc, err := exec.LookPath("cbc")
		if err != nil {
			return outcome{}, err
		}
		o := solve.Options{TimeLimit: longestSearch}
		if mayUseCBC {
			o.CBC = cbc
		}
		var ours, theirs []time.Duration
		for seed := range uint64(searchesDrawn) {
			p, start := problem(rand.New(rand.NewPCG(seed, 2))), time.Now()
			r, err := solve.Solve(ctx, p, o)
			if err != nil {
				return outcome{}, err
			}
			ours = append(ours, time.Since(start))
			took, total, isProven, err := b.askCBC(ctx, cbc, p)
			if err != nil {
				return outcome{}, err
			}
			const near = 1e-4 // far below the cent in which costs are given
			if more := r.Best.Total.Float64() - total; more > near && r.Bound == nil || more < -near && isProven {
				return outcome{}, fmt.Errorf("CBC's total is %v, but allot's is %v", total, r.Best.Total)
			}
			theirs = append(theirs, took)
		}
		slices.Sort(ours)
		slices.Sort(theirs)
		const median = searchesDrawn / 2
		return outcome{
			ours:   fmt.Sprintf("%s, at worst %s", shown(ours[median]), shown(slices.Max(ours))),
			theirs: fmt.Sprintf("CBC %s, at worst %s", shown(theirs[median]), shown(slices.Max(theirs))),
			ratio:  fmt.Sprintf("%.1fx as fast", theirs[median].Seconds()/ours[median].Seconds()),
		}, nil
	}
}

var cbcResult = regexp.MustCompile(`(?s)Result - (Optimal|Stopped).*Objective value: +(\S+)`)

func (b *bench) askCBC(ctx context.Context, cbc string, p *solve.Problem) (took time.Duration, total float64, isProven bool, err error) {
	const file = "problem.lp"
	if err := os.WriteFile(b.path(file), []byte(plainModel(p)), 0o666); err != nil {
		return 0, 0, false, err
	}
	start := time.Now()
	stdout, err := b.run(ctx, cbc, file, "timeMode", "elapsed", "seconds", fmt.Sprint(longestSearch.Seconds()), "solve")
	if took = time.Since(start); err != nil {
		return 0, 0, false, err
	}
	found := cbcResult.FindSubmatch(stdout)
	if found == nil {
		return 0, 0, false, fmt.Errorf("CBC gave no total:\n%.2000s", stdout)
	}
	total, err = strconv.ParseFloat(string(found[2]), 64)
	return took, total, string(found[1]) == "Optimal", err
}

// plainModel writes one of the problems above, in which each column is placed once, in CBC's LP format.
func plainModel(p *solve.Problem) string {
	var total, constraints, binaries strings.Builder
	for row, costs := range p.Costs {
		for col, cost := range costs {
			size := 1.0
			if p.Demands != nil {
				size, cost = p.Demands[col], cost*p.Demands[col]
			} else if p.Rules.Sizes != nil {
				size = p.Rules.Sizes.OfPairs[row][col]
			}
			fmt.Fprintf(&total, " + %.2f x%d_%d\n", cost, row, col)
			fmt.Fprintf(&constraints, " + %g x%d_%d\n", size, row, col)
			fmt.Fprintf(&binaries, " x%d_%d\n", row, col)
		}
		switch {
		case p.Rules.Opening != nil:
			fmt.Fprintf(&total, " + %g y%d\n", p.Rules.Opening.Costs[row], row)
			fmt.Fprintf(&constraints, " - %g y%d <= 0\n", p.Supplies[row], row)
			fmt.Fprintf(&binaries, " y%d\n", row)
		case p.Rules.Sizes != nil:
			fmt.Fprintf(&constraints, " <= %g\n", p.Rules.Sizes.Capacities[row])
		default:
			fmt.Fprintf(&constraints, " <= %d\n", p.RowLoads[row].AtMost)
		}
		for _, c := range p.Rules.Together {
			fmt.Fprintf(&constraints, " x%d_%d - x%[1]d_%[3]d = 0\n", row, c.First, c.Second)
		}
		for _, c := range p.Rules.Apart {
			fmt.Fprintf(&constraints, " x%d_%d + x%[1]d_%[3]d <= 1\n", row, c.First, c.Second)
		}
	}
	for col := range p.Costs[0] {
		for row := range p.Costs {
			fmt.Fprintf(&constraints, " + x%d_%d\n", row, col)
		}
		constraints.WriteString(" = 1\n")
	}
	return fmt.Sprintf("Minimize\n%sSubject To\n%sBinaries\n%sEnd\n", &total, &constraints, &binaries)
}
