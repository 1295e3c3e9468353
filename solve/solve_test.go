package solve_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"allot/solve"
	"allot/solve/internal/oracle"
)

type referenceCase struct {
	Name              string
	Objective         solve.Objective
	Costs             [][]*float64
	Supplies, Demands []float64
	Total             json.RawMessage
	Optima            int64
	NextBest          []float64 `json:"next_best"`
}

func readCases(t *testing.T, file string) (cases []referenceCase) {
	t.Helper()
	data, err := os.ReadFile("testdata/" + file)
	if err == nil {
		err = json.Unmarshal(data, &cases)
	}
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func (c *referenceCase) problem() *solve.Problem {
	costs := matrix(len(c.Costs), len(c.Costs[0]), func(i, j int) float64 {
		if c.Costs[i][j] == nil {
			return solve.Forbidden()
		}
		return *c.Costs[i][j]
	})
	return &solve.Problem{Objective: c.Objective, Costs: costs, Supplies: c.Supplies, Demands: c.Demands}
}

func TestReferenceCasesWithEveryMethod(t *testing.T) {
	for _, c := range slices.Concat(readCases(t, "papers.json"), readCases(t, "hard-numbers.json")) {
		for _, method := range solve.Methods() {
			t.Run(c.Name+"/"+string(method), func(t *testing.T) { c.check(t, method) })
		}
	}
}

func (c *referenceCase) check(t *testing.T, method solve.Method) {
	t.Helper()
	r, err := solve.Solve(t.Context(), c.problem(), solve.Options{Method: method, Steps: true})
	if string(c.Total) == `"infeasible"` {
		if want := mustHaveNoPlan(t, c.problem()); err == nil || err.Error() != want.Error() {
			t.Errorf("error = %v, want %v", err, want)
		}
		return
	}
	if err != nil {
		t.Fatal(err)
	}
	// A listed total may have more than the 15 digits to which costs are read.
	listed, _ := strconv.ParseFloat(string(c.Total), 64)
	if got := r.Best.Total; got.String() != string(c.Total) &&
		(solve.NumberOf(listed).Float64() == listed || solve.NumberOf(got.Float64()).Cmp(solve.NumberOf(listed)) != 0) {
		t.Errorf("total = %s, want %s", got, c.Total)
	}
	if r.Method != method && (r.Method != solve.Auto || !strings.Contains(strings.Join(r.Warnings, " "), "was not used")) {
		t.Errorf("%s ran, with the warnings %q", r.Method, r.Warnings)
	}
	out := r.Explore(t.Context(), solve.Wanted{NextBest: 5})
	if c.Optima > 0 && (out.Optima != c.Optima || !out.OptimaExact) {
		t.Errorf("%d optima (exact: %v), want %d", out.Optima, out.OptimaExact, c.Optima)
	}
	same := func(plan solve.Plan, total float64) bool { return plan.Total.Cmp(solve.NumberOf(total)) == 0 }
	if c.NextBest != nil && !slices.EqualFunc(out.NextBest, c.NextBest, same) {
		t.Errorf("next best = %v, want the totals %v", out.NextBest, c.NextBest)
	}
}

func TestEveryMethodAgreesWithExhaustiveSearch(t *testing.T) {
	forRandomProblems(t, 100, func(t *testing.T, p *solve.Problem) {
		t.Helper()
		truth := ruled(p)
		best := oracle.Best(truth.plans())
		if len(best) == 0 {
			return
		}
		for _, method := range solve.Methods() {
			r := mustSolve(t, p, solve.Options{Method: method})
			wantAmong(t, truth, string(method), []solve.Plan{r.Best}, best)
			checkCertificate(t, p, r)
			if out := r.Explore(t.Context(), solve.Wanted{}); out.Optima != int64(len(best)) {
				t.Errorf("%s: %d optima, want %d", method, out.Optima, len(best))
			}
		}
	})
}

// checkCertificate looks at the signs and decimals of the numbers as returned.
func checkCertificate(t *testing.T, p *solve.Problem, r *solve.Result) {
	t.Helper()
	if p.Fair || p.RowLoads != nil || p.Fixed != nil || p.RouteLimits != nil {
		return
	}
	for i, costs := range p.Costs {
		for j, cost := range costs {
			if math.IsNaN(cost) {
				continue
			}
			gap := solve.NumberOf(cost).Sub(r.Check.Rows[i]).Sub(r.Check.Columns[j])
			if p.Objective == solve.Max {
				gap = gap.Neg()
			}
			used := slices.ContainsFunc(r.Best.Shipments, func(s solve.Shipment) bool { return s.Row == i && s.Column == j })
			if gap.Sign() < 0 || used && gap.Sign() > 0 {
				t.Errorf("%s: the gap at %d, %d is %s", r.Method, i, j, gap)
			}
		}
	}
}

func TestThePricesOfRulesAgreeWithExhaustiveSearch(t *testing.T) {
	forRandomProblems(t, 200, func(t *testing.T, p *solve.Problem) {
		t.Helper()
		truth, plans := truthOf(p), ruled(p).plans()
		if len(plans) == 0 {
			return
		}
		r := mustSolve(t, p, solve.Options{})
		var unfixed *solve.Number
		if free := *p; p.Fixed != nil {
			free.Fixed = nil
			unfixed = new(truth.total(ruled(&free).plans()[0].Total))
		}
		wantPrice(t, "Unfixed", r.Unfixed, unfixed)
		if (r.Fairness != nil) != p.Fair {
			t.Fatalf("Fairness = %v", r.Fairness)
		}
		if p.Fair {
			free := oracle.Best(truth.plans())
			wantNumber(t, "Worst", r.Fairness.Worst, truth.cost(truth.worst(plans[0])))
			wantNumber(t, "FreeTotal", r.Fairness.FreeTotal, truth.total(free[0].Total))
			if !slices.ContainsFunc(free, func(plan oracle.Plan) bool { return truth.cost(truth.worst(plan)).Cmp(r.Fairness.FreeWorst) == 0 }) {
				t.Errorf("FreeWorst = %s, which no best plan has", r.Fairness.FreeWorst)
			}
		}
	})
}

func TestTheLotReachesEveryBestPlanAboutEqually(t *testing.T) {
	const drawsPerPlan = 40
	forRandomProblems(t, 25, func(t *testing.T, p *solve.Problem) {
		t.Helper()
		truth := ruled(p)
		best := oracle.Best(truth.plans())
		if len(best) < 2 || len(best) > 12 {
			return
		}
		drawn := map[string]int{}
		for seed := range uint64(drawsPerPlan * len(best)) {
			drawn[planText(mustSolve(t, p, solve.Options{Seed: seed + 1}).Best)]++
		}
		for _, plan := range best {
			if n := drawn[truth.text(plan)]; n < drawsPerPlan/3 || n > 2*drawsPerPlan {
				t.Errorf("%s was drawn %d times, want about %d", truth.text(plan), n, drawsPerPlan)
			}
		}
		if len(drawn) != len(best) {
			t.Errorf("%d plans were drawn, want %d", len(drawn), len(best))
		}
	})
}

func TestAnUnknownMethodIsRefused(t *testing.T) {
	_, err := solve.Solve(t.Context(), blocksOfTies(1, 2), solve.Options{Method: "guess"})
	if err == nil || !strings.Contains(err.Error(), `"guess"`) || !strings.Contains(err.Error(), "hungarian") {
		t.Errorf("error = %v, want one that names it and the methods", err)
	}
}

func TestTheConstantIsInEveryTotal(t *testing.T) {
	p := &solve.Problem{Objective: solve.Max, Costs: [][]float64{{1, 4}, {4, 10}}, Constant: 0.5, Fair: true}
	r, err := solve.Solve(t.Context(), p, solve.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(r.Best.Total, r.Fairness.FreeTotal); got != "8.5 11.5" {
		t.Errorf("the fair and the free totals are %s", got)
	}
	p.Fair = false
	if r, err = solve.Solve(t.Context(), p, solve.Options{}); err != nil {
		t.Fatal(err)
	}
	if next := r.Explore(t.Context(), solve.Wanted{NextBest: 1}).NextBest[0].Total; next.String() != "8.5" {
		t.Errorf("the next best is %s", next)
	}
}
