package solve

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"allot/internal/effort"
)

var linearModels = flag.Int("linear-models", effort.Trials(6, 25), "how many random linear models of each kind CBC is tested on")

func withCBC(t *testing.T) Options {
	t.Helper()
	program, err := exec.LookPath("cbc")
	if err != nil {
		t.Skip("CBC is not installed")
	}
	return Options{CBC: program}
}

// between leaves out a limit that is infinite.
func between(low, high float64, coefficients ...float64) Constraint {
	c := Constraint{AtLeast: &low, AtMost: &high}
	for j, a := range coefficients {
		c.Terms = append(c.Terms, Term{j, a})
	}
	return c
}

func atMost(high float64, coefficients ...float64) Constraint {
	return between(math.Inf(-1), high, coefficients...)
}

func atLeast(low float64, coefficients ...float64) Constraint {
	return between(low, math.Inf(1), coefficients...)
}

func amounts(costs ...float64) (variables []Variable) {
	for _, cost := range costs {
		variables = append(variables, Variable{Cost: cost, AtLeast: new(0.0)})
	}
	return variables
}

func binaries(costs ...float64) (variables []Variable) {
	for _, cost := range costs {
		variables = append(variables, Variable{Cost: cost, AtLeast: new(0.0), AtMost: new(1.0), Integer: true})
	}
	return variables
}

func linearOf(objective Objective, variables []Variable, constraints ...Constraint) *Problem {
	return &Problem{Objective: objective, Linear: &Linear{variables, constraints}}
}

func inLimits(v float64, low, high *float64) bool {
	return (low == nil || v >= *low) && (high == nil || v <= *high)
}

func sumOf(c Constraint, x []float64) (sum float64) {
	for _, t := range c.Terms {
		sum += t.Coefficient * x[t.Variable]
	}
	return sum
}

// wholePlans returns the total of each plan with whole values from −2 to 3.
func wholePlans(p *Problem, x []float64, totals map[string]float64) map[string]float64 {
	m := p.Linear
	if len(x) < len(m.Variables) {
		for v := -2.0; v <= 3; v++ {
			if inLimits(v, m.Variables[len(x)].AtLeast, m.Variables[len(x)].AtMost) {
				wholePlans(p, append(x, v), totals)
			}
		}
	} else if !slices.ContainsFunc(m.Constraints, func(c Constraint) bool { return !inLimits(sumOf(c, x), c.AtLeast, c.AtMost) }) {
		total := p.Constant
		for j, v := range m.Variables {
			total += v.Cost * x[j]
		}
		totals[fmt.Sprint(x)] = total
	}
	return totals
}

// limitsAround returns a constraint that point usually keeps.
func limitsAround(rng *rand.Rand, terms []Term, point []float64, factor float64) Constraint {
	c := Constraint{Terms: terms}
	sum := sumOf(c, point) + float64(rng.IntN(10)/9*2)
	low, high := sum-float64(rng.IntN(3)), sum+float64(rng.IntN(3))
	switch rng.IntN(4) {
	case 0:
		low = math.Inf(-1)
	case 1:
		high = math.Inf(1)
	}
	c = between(min(low*factor, high*factor), max(low*factor, high*factor))
	for _, t := range terms {
		c.Terms = append(c.Terms, Term{t.Variable, t.Coefficient * factor})
	}
	return c
}

// disguisedNetwork has rows that are scaled, negated and repeated, and bounds that
// are stated as rows. Its values lie from −2 to 3, unless it is open.
func disguisedNetwork(rng *rand.Rand, open bool) *Problem {
	p := linearOf([]Objective{Min, Max}[rng.IntN(2)], nil)
	p.Constant = float64(rng.IntN(5))
	m, nodes := p.Linear, make([][]Term, 1+rng.IntN(4))
	factor := func() float64 { return []float64{1, 1, -1, 2, -3, 0.5}[rng.IntN(6)] }
	var point []float64
	for j := range 1 + rng.IntN(5) {
		low := float64(rng.IntN(4) - 2)
		high := low + float64(rng.IntN(3))
		point = append(point, low+float64(rng.IntN(int(high-low)+1)))
		if open && rng.IntN(2) == 0 {
			low = math.Inf(-1)
		}
		if open && rng.IntN(2) == 0 {
			high = math.Inf(1)
		}
		v := Variable{Cost: float64(rng.IntN(7)-3) / 2, Integer: rng.IntN(3) == 0}
		if f := factor(); rng.IntN(2) == 0 {
			m.Constraints = append(m.Constraints, Constraint{Terms: []Term{{j, f}}, AtLeast: new(min(low*f, high*f)), AtMost: new(max(low*f, high*f))})
		} else {
			v.AtLeast, v.AtMost = &low, &high
		}
		m.Variables = append(m.Variables, v)
		for _, sign := range []float64{1, -1} {
			if node := rng.IntN(len(nodes) + 1); node < len(nodes) {
				nodes[node] = append(nodes[node], Term{j, sign})
			}
		}
	}
	for _, terms := range nodes {
		for range 1 + rng.IntN(2) {
			m.Constraints = append(m.Constraints, limitsAround(rng, terms, point, factor()))
		}
	}
	return p
}

func binaryModel(rng *rand.Rand) *Problem {
	p := linearOf([]Objective{Min, Max}[rng.IntN(2)], nil)
	var point []float64
	for range 2 + rng.IntN(5) {
		p.Linear.Variables, point = append(p.Linear.Variables, binaries(float64(rng.IntN(5)-1)/4)...), append(point, float64(rng.IntN(2)))
	}
	for range 1 + rng.IntN(4) {
		var terms []Term
		for j := range point {
			terms = append(terms, Term{j, float64(rng.IntN(7) - 2)})
		}
		p.Linear.Constraints = append(p.Linear.Constraints, limitsAround(rng, terms, point, 1))
	}
	return p
}

// compareWithWholePlans tests the best plan, the ties, the next best and any conflict.
func compareWithWholePlans(t *testing.T, p *Problem, o Options) *Result {
	t.Helper()
	plans := wholePlans(p, nil, map[string]float64{})
	r, err := Solve(t.Context(), p, o)
	if _, none := errors.AsType[*InfeasibleError](err); none && len(plans) == 0 {
		checkLinearConflict(t, p, o, err)
		return nil
	} else if err != nil {
		t.Fatalf("%v, but there are %d plans", err, len(plans))
	}
	var totals []float64
	for _, total := range plans {
		totals = append(totals, total)
	}
	if slices.Sort(totals); p.Objective == Max {
		slices.Reverse(totals)
	}
	ties := 0
	for ties < len(totals) && totals[ties] == totals[0] {
		ties++
	}
	const wanted = 2
	out := r.Explore(t.Context(), Wanted{Alternatives: wanted, NextBest: wanted})
	var got []float64
	for _, plan := range slices.Concat([]Plan{r.Best}, out.Alternatives, out.NextBest) {
		key := fmt.Sprint(plan.Values)
		if total, ok := plans[key]; !ok || total != plan.Total.Float64() {
			t.Fatalf("%v is no plan with the total %v, or is listed twice", key, plan.Total)
		}
		delete(plans, key)
		got = append(got, plan.Total.Float64())
	}
	want := slices.Concat(totals[:min(ties, 1+wanted)], totals[ties:min(len(totals), ties+wanted)])
	if !slices.Equal(got, want) || out.Optima > int64(ties) || out.OptimaExact != (out.Optima == int64(ties)) && ties <= 10 ||
		out.NoMoreWorse && len(totals) > ties+wanted || out.CutShort {
		t.Fatalf("got totals %v and %+v, want %v and %d ties", got, out, want, ties)
	}
	return r
}

// checkLinearConflict wants no plan under the rules named, and one without any of them.
func checkLinearConflict(t *testing.T, p *Problem, o Options, err error) {
	t.Helper()
	none, _ := errors.AsType[*InfeasibleError](err)
	for dropped := -1; dropped < len(none.Rules); dropped++ {
		part := linearOf(Min, p.Linear.Variables)
		for k, rule := range none.Rules {
			if k != dropped {
				part.Linear.Constraints = append(part.Linear.Constraints, p.Linear.Constraints[rule.Index])
			}
		}
		_, err := Solve(t.Context(), part, o)
		if _, still := errors.AsType[*InfeasibleError](err); still != (dropped < 0) {
			t.Fatalf("without rule %d of %v: %v", dropped, none.Rules, err)
		}
	}
}

// checkLinearDuals tests the certificate as its doc comment gives it.
func checkLinearDuals(t *testing.T, p *Problem, r *Result) {
	t.Helper()
	var x, reduced []float64
	for j, v := range p.Linear.Variables {
		x, reduced = append(x, r.Best.Values[j].Float64()), append(reduced, v.Cost)
	}
	binds := func(dual Number, v float64, low, high *float64) bool {
		if (dual.Sign() > 0) == (p.Objective == Max) {
			low = high
		}
		return dual.Sign() == 0 || low != nil && *low == v
	}
	for i, c := range p.Linear.Constraints {
		if !binds(r.Check.Rows[i], sumOf(c, x), c.AtLeast, c.AtMost) {
			t.Fatalf("constraint %d has slack, and the dual %v", i, r.Check.Rows[i])
		}
		for _, term := range c.Terms {
			reduced[term.Variable] -= term.Coefficient * r.Check.Rows[i].Float64()
		}
	}
	for j, v := range p.Linear.Variables {
		if got := r.Check.Columns[j]; math.Abs(got.Float64()-reduced[j]) > 1e-12 || !binds(got, x[j], v.AtLeast, v.AtMost) {
			t.Fatalf("variable %d has the reduced cost %v, against %v", j, got, reduced[j])
		}
	}
}

func forSeeds(t *testing.T, seeds int, test func(*testing.T, *rand.Rand)) {
	t.Helper()
	for seed := range uint64(seeds) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) { test(t, rand.New(rand.NewPCG(seed, 15))) })
	}
}

func TestLinearNetworksAgreeWithExhaustiveSearch(t *testing.T) {
	forSeeds(t, 1000, func(t *testing.T, rng *rand.Rand) {
		t.Helper()
		p := disguisedNetwork(rng, false)
		if r := compareWithWholePlans(t, p, Options{}); r != nil {
			checkLinearDuals(t, p, r)
		}
	})
}

// Each month's stock is the last one's, plus what is made and less what is sold.
func TestRunningTotalsAreANetwork(t *testing.T) {
	forSeeds(t, 200, func(t *testing.T, rng *rand.Rand) {
		t.Helper()
		p, stock, point := linearOf([]Objective{Min, Max}[rng.IntN(2)], nil), []Term(nil), []float64(nil)
		for m := p.Linear; len(m.Variables) < 6; {
			for range 1 + rng.IntN(2) {
				stock, point = append(stock, Term{len(m.Variables), float64(1 - 2*rng.IntN(2))}), append(point, float64(rng.IntN(3)))
				m.Variables = append(m.Variables, Variable{Cost: float64(rng.IntN(7) - 3), AtLeast: new(0.0), AtMost: new(2.0)})
			}
			m.Constraints = append(m.Constraints, limitsAround(rng, stock, point, []float64{1, -1, 2}[rng.IntN(3)]))
		}
		if r := compareWithWholePlans(t, p, Options{}); r != nil {
			checkLinearDuals(t, p, r)
		}
	})
}

func TestLinearNetworksAgreeWithCBC(t *testing.T) {
	o := withCBC(t)
	outcome := func(r *Result, err error) string {
		if _, none := errors.AsType[*InfeasibleError](err); none {
			return "no plan"
		} else if err != nil {
			return err.Error()
		}
		return r.Best.Total.String()
	}
	forSeeds(t, *linearModels, func(t *testing.T, rng *rand.Rand) {
		t.Helper()
		p := disguisedNetwork(rng, true)
		r, err := Solve(t.Context(), p, Options{})
		if err == nil {
			checkLinearDuals(t, p, r)
		}
		// A constraint on two variables of their own makes it no network.
		n := len(p.Linear.Variables)
		p.Linear.Variables = append(p.Linear.Variables, amounts(0, 0)...)
		p.Linear.Constraints = append(p.Linear.Constraints, Constraint{Terms: []Term{{n, 1}, {n + 1, 2}}, AtMost: new(1.0)})
		if got, want := outcome(Solve(t.Context(), p, o)), outcome(r, err); got != want {
			t.Errorf("CBC gives %s, and the network %s", got, want)
		}
	})
}

func TestBinaryModelsAgreeWithExhaustiveSearch(t *testing.T) {
	o := withCBC(t)
	forSeeds(t, *linearModels, func(t *testing.T, rng *rand.Rand) {
		t.Helper()
		compareWithWholePlans(t, binaryModel(rng), o)
	})
}

// Sites with opening costs serve customers, and a "big M" ties the two together.
func TestBigMAgreesWithExhaustiveSearch(t *testing.T) {
	o := withCBC(t)
	forSeeds(t, *linearModels, func(t *testing.T, rng *rand.Rand) {
		t.Helper()
		sites, customers, bigM := 2+rng.IntN(3), 1+rng.IntN(4), math.Pow10(3+rng.IntN(12))
		p := linearOf(Min, nil)
		m := p.Linear
		for range sites {
			m.Variables = append(m.Variables, binaries(float64(rng.IntN(200)))...)
			m.Constraints = append(m.Constraints, Constraint{Terms: []Term{{len(m.Constraints), -bigM}}, AtMost: new(0.0)})
		}
		for range customers {
			demand := Constraint{AtLeast: new(float64(1 + rng.IntN(20)))}
			if rng.IntN(2) == 0 {
				demand.AtMost = demand.AtLeast
			}
			for site := range sites {
				route := Term{len(m.Variables), 1}
				m.Variables = append(m.Variables, amounts(float64(1+rng.IntN(20)))...)
				demand.Terms, m.Constraints[site].Terms = append(demand.Terms, route), append(m.Constraints[site].Terms, route)
			}
			m.Constraints = append(m.Constraints, demand)
		}
		want := math.Inf(1)
		for open := 1; open < 1<<sites; open++ {
			total, cheapest := 0.0, slices.Repeat([]float64{math.Inf(1)}, customers)
			for site := range sites {
				if open>>site&1 == 1 {
					total += m.Variables[site].Cost
					for c := range cheapest {
						cheapest[c] = min(cheapest[c], m.Variables[sites*(c+1)+site].Cost**m.Constraints[sites+c].AtLeast)
					}
				}
			}
			for _, cost := range cheapest {
				total += cost
			}
			want = min(want, total)
		}
		if r, err := Solve(t.Context(), p, o); err != nil {
			t.Errorf("M = %g: %v", bigM, err)
		} else if r.Best.Total.Float64() != want {
			t.Errorf("M = %g: got %v, want %v", bigM, r.Best.Total, want)
		}
	})
}

// The best plan of a product mix of two is where two of its lines cross.
func TestProductMixesAreRightTo15Digits(t *testing.T) {
	o := withCBC(t)
	forSeeds(t, *linearModels, func(t *testing.T, rng *rand.Rand) {
		t.Helper()
		number := func() int64 { return 1 + rng.Int64N(999) }
		profit, lines := [2]int64{number(), number()}, [][3]int64{{-1, 0, 0}, {0, -1, 0}}
		p := linearOf(Max, amounts(float64(profit[0]), float64(profit[1])))
		for range 4 {
			a, b, c := number(), number(), number()*number()
			lines, p.Linear.Constraints = append(lines, [3]int64{a, b, c}), append(p.Linear.Constraints, atMost(float64(c)/100, float64(a)/100, float64(b)/100))
		}
		best := new(big.Rat)
		for _, k := range lines {
			for _, l := range lines {
				x, y, d := k[2]*l[1]-k[1]*l[2], k[0]*l[2]-k[2]*l[0], k[0]*l[1]-k[1]*l[0]
				if d > 0 && !slices.ContainsFunc(lines, func(n [3]int64) bool { return n[0]*x+n[1]*y > n[2]*d }) {
					best = slices.MaxFunc([]*big.Rat{best, big.NewRat(profit[0]*x+profit[1]*y, d)}, (*big.Rat).Cmp)
				}
			}
		}
		want, _ := new(big.Rat).SetString(new(big.Float).SetPrec(200).SetRat(best).Text('e', 14))
		r, err := Solve(t.Context(), p, o)
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := new(big.Rat).SetString(r.Best.Total.String()); got.Cmp(want) != 0 && got.Cmp(best) != 0 {
			t.Errorf("got %v, want %v", r.Best.Total, best.FloatString(20))
		}
	})
}

func TestLinearPlansFromCBC(t *testing.T) {
	o := withCBC(t)
	for name, c := range map[string]struct {
		p    *Problem
		want string
	}{
		"thirds":             {linearOf(Max, amounts(3, 3), atMost(1, 2, 1), atMost(1, 1, 2)), "2 [0.333333333333333 0.333333333333333]"},
		"a sixth":            {linearOf(Max, amounts(1, 0), atMost(1, 1.0/6, 1)), "6 [6 0]"},
		"limit of a third":   {linearOf(Min, binaries(1, 2, 4), between(2.0/3, 2.0/3, 1.0/3, 1.0/3, 0.5)), "3 [1 1 0]"},
		"a hair too heavy":   {linearOf(Max, binaries(5, 4, 3), atMost(1, 0.33333334, 0.33333335, 0.33333333)), "9 [1 1 0]"},
		"a cent over budget": {linearOf(Max, binaries(5, 4, 3), atMost(2e9, 1e9, 1000000000.01, 7)), "8 [1 0 1]"},
		"nearly equal costs": {linearOf(Max, binaries(1.0000001, 1.0000003, 1.0000002), atMost(4, 3, 4, 2)), "1.0000003 [0 1 0]"},
		"broken limit":       {linearOf(Max, []Variable{{Cost: 1, Integer: true}}, atMost(2.5, 1)), "2 [2]"},
	} {
		if r, err := Solve(t.Context(), c.p, o); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := fmt.Sprint(r.Best.Total, " ", r.Best.Values); got != c.want || r.Proof != ByCBC || r.Bound != nil {
			t.Errorf("%s: got %s by %s, want %s", name, got, r.Proof, c.want)
		}
	}
}

func TestPlansAreNotRankedWhereOtherVariablesMayHideSome(t *testing.T) {
	p := linearOf(Min, append(binaries(3), amounts(1, 1)...), atLeast(4, 2, 1, 1))
	r, err := Solve(t.Context(), p, withCBC(t))
	if err != nil {
		t.Fatal(err)
	}
	if o := r.Explore(t.Context(), Wanted{NextBest: 3}); o.OptimaExact || o.NoMoreWorse || o.NextBest != nil {
		t.Errorf("got %+v", o)
	}
}

func TestThirdsTieThoughTheirDigitsAreCutOff(t *testing.T) {
	r, err := Solve(t.Context(), linearOf(Min, binaries(1.0/3, 1.0/3, 2.0/3), atLeast(2, 1, 1, 2)), withCBC(t))
	if err != nil {
		t.Fatal(err)
	}
	if o := r.Explore(t.Context(), Wanted{Alternatives: 3}); o.Optima != 2 || !o.OptimaExact || o.Warnings != nil {
		t.Errorf("got %+v", o)
	}
}

func TestNextBestPlansLieBeyondManyTies(t *testing.T) {
	compareWithWholePlans(t, linearOf(Min, binaries(0, 0, 0, 0, 0.5, 0.25), atMost(9, 1, 2, 1, 1, 1, 1)), withCBC(t))
}

func TestLinearModelOutOfTime(t *testing.T) {
	const rows, items = 6, 50 // a market split, which CBC cannot prove in hours
	o, rng := withCBC(t), rand.New(rand.NewPCG(1, 1))
	p := linearOf(Max, append(binaries(make([]float64, items)...), amounts(-1, -1, -1, -1, -1, -1)...))
	for i := range rows {
		weights, half := make([]float64, items+rows), 0.0
		for j := range items {
			weights[j] = float64(rng.IntN(100))
			half += weights[j] / 2
		}
		weights[items+i] = 1
		p.Linear.Constraints = append(p.Linear.Constraints, between(half, half, weights...))
	}
	o.TimeLimit = time.Nanosecond
	if _, err := Solve(t.Context(), p, o); !errors.Is(err, ErrOutOfTime) {
		t.Errorf("got %v, want it out of time", err)
	}
	r, err := (*Result)(nil), ErrOutOfTime
	for o.TimeLimit = 300 * time.Millisecond; errors.Is(err, ErrOutOfTime) && o.TimeLimit < time.Minute; o.TimeLimit *= 3 {
		r, err = Solve(t.Context(), p, o)
	}
	if err != nil || r.Bound == nil || r.Bound.Cmp(r.Best.Total) <= 0 {
		t.Fatalf("got %+v, %v; want a plan with a better bound", r, err)
	}
	if out := r.Explore(t.Context(), Wanted{Alternatives: 2, NextBest: 2}); out.OptimaExact || len(out.Alternatives)+len(out.NextBest) > 0 {
		t.Errorf("got %+v around a plan that is not proven best", out)
	}
}

func TestLinearModelsThatGetNoPlan(t *testing.T) {
	named := func(name string, c Constraint) Constraint { c.Name = name; return c }
	for want, p := range map[string]*Problem{
		"install the package coinor-cbc":     linearOf(Max, amounts(1, 1), atMost(4, 1, 2)),
		"improved without end":               linearOf(Max, amounts(1, 1), atMost(4, 1, -1)),
		"together: Stock and Orders. Relax":  linearOf(Max, amounts(1, 1, 1), named("Stock", atMost(4, 1, 1)), atLeast(1, 1), named("Orders", atLeast(5, 0, 1))),
		"Constraint 1 and Constraint 3":      linearOf(Max, amounts(1, 1), atMost(4, 1), atMost(4, 1, 2), atLeast(5, 1)),
		"keep this constraint: Constraint 1": linearOf(Max, amounts(1), atLeast(1, 0)),
		"limits of Vans leave it no value":   linearOf(Max, []Variable{{Name: "Vans", AtLeast: new(1.2), AtMost: new(1.8), Integer: true}}),
		"no variables":                       linearOf(Max, nil),
		"cost or a limit of Variable 1":      linearOf(Max, amounts(math.NaN())),
		"limit of Constraint 1":              linearOf(Max, amounts(1), atLeast(math.Inf(1), 1)),
		"coefficient of Variable 1":          linearOf(Max, amounts(1), atLeast(1, math.Inf(1))),
		"there are 1 variables":              linearOf(Max, amounts(1), atLeast(1, 1, 1)),
		"The objective is":                   linearOf("best", amounts(1)),
		"cannot be combined":                 {Linear: &Linear{}, Costs: [][]float64{{1}}},
	} {
		if _, err := Solve(t.Context(), p, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
