package cbc

import (
	"flag"
	"math"
	"math/rand/v2"
	"os/exec"
	"slices"
	"testing"

	"allot/internal/effort"
	"allot/solve/internal/lp"
)

var programs = flag.Int("programs", effort.Trials(25, 100), "how many random programs to compare with exhaustive search")

var inf = math.Inf(1)

func installed(t *testing.T) string {
	t.Helper()
	program, err := exec.LookPath("cbc")
	if err != nil {
		t.Skip("CBC is not installed")
	}
	return program
}

func randomProgram(rng *rand.Rand) *lp.Program {
	p := &lp.Program{}
	var point []float64
	for range 2 + rng.IntN(7) {
		c := lp.Column{Cost: float64(rng.IntN(19) - 9), High: 1, Integer: true}
		if rng.IntN(3) == 0 {
			c.Low = float64(rng.IntN(4) - 2)
			c.High = c.Low + float64(rng.IntN(4))
		}
		p.Columns, point = append(p.Columns, c), append(point, c.Low+float64(rng.IntN(int(c.High-c.Low)+1)))
	}
	for range rng.IntN(6) {
		r, sum, size := lp.Row{Low: -inf, High: inf}, float64(rng.IntN(8)/7), []int{1, 3, 9}[rng.IntN(3)]
		for j := range p.Columns {
			if rng.IntN(3) > 0 {
				a := float64(rng.IntN(2*size+1) - size)
				r.Terms, sum = append(r.Terms, lp.Term{Column: j, Coefficient: a}), sum+a*point[j]
			}
		}
		kind := rng.IntN(3)
		if kind != 0 {
			r.Low = sum - float64(rng.IntN(3))
		}
		if kind != 1 {
			r.High = sum + float64(rng.IntN(3))
		}
		p.Rows = append(p.Rows, r)
	}
	return p
}

func keeps(p *lp.Program, x []float64) bool {
	for _, r := range p.Rows {
		sum := 0.0
		for _, t := range r.Terms {
			sum += t.Coefficient * x[t.Column]
		}
		if sum < r.Low-1e-6 || sum > r.High+1e-6 {
			return false
		}
	}
	return true
}

func allPlans(p *lp.Program, x []float64) (plans [][]float64) {
	if len(x) == len(p.Columns) {
		if keeps(p, x) {
			return [][]float64{slices.Clone(x)}
		}
		return nil
	}
	for c, v := p.Columns[len(x)], p.Columns[len(x)].Low; v <= c.High; v++ {
		plans = append(plans, allPlans(p, append(x, v))...)
	}
	return plans
}

// Preprocessing gets seed 85 wrong, and writing the solution as text crashes on seed 74.
func TestAgreesWithExhaustiveSearch(t *testing.T) {
	program := installed(t)
	for seed := range uint64(*programs) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := randomProgram(rng)
		plans, best, o := allPlans(p, nil), inf, Options{}
		for _, x := range plans {
			best = min(best, cost(p, x))
		}
		if len(plans) > 0 && seed%3 == 0 {
			o.Start = plans[rng.IntN(len(plans))]
		}
		switch s, err := Solve(t.Context(), program, p, o); {
		case err != nil:
			t.Errorf("seed %d: %v", seed, err)
		case len(plans) == 0 && s.Status == Infeasible:
		case s.Status != Optimal || !keeps(p, s.Values) || math.Abs(s.Bound-best) > 1e-6:
			t.Errorf("seed %d: got %+v, want a cost of %v", seed, s, best)
		}
	}
}
