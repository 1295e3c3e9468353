package solve_test

import (
	"fmt"
	"hash/crc32"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"allot/internal/effort"
	"allot/solve"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/oracle"
)

// rules says what a random problem has.
type rules struct{ transport, loads, fixed, limits, fair bool }

var ruleSets = map[string]rules{
	"assignment":       {},
	"fixed":            {fixed: true},
	"fair":             {fair: true},
	"loads":            {loads: true},
	"loads+fixed":      {loads: true, fixed: true},
	"loads+fixed+fair": {loads: true, fixed: true, fair: true},
	"transport":        {transport: true},
	"limits":           {transport: true, limits: true},
	"limits+fair":      {transport: true, limits: true, fair: true},
}

// forRandomProblems runs test on that many small problems under each set of rules.
func forRandomProblems(t *testing.T, count int, test func(t *testing.T, p *solve.Problem)) {
	t.Helper()
	count = effort.Trials(count/3, count)
	for name, r := range ruleSets {
		t.Run(name, func(t *testing.T) {
			var p *solve.Problem
			defer func() {
				if t.Failed() {
					t.Logf("problem: %+v", *p)
				}
			}()
			for seed := 0; seed < count && !t.Failed(); seed++ {
				p = randomProblem(rand.New(rand.NewPCG(uint64(seed), uint64(len(name)))), r)
				test(t, p)
			}
		})
	}
}

func pick[T any](rng *rand.Rand, from ...T) T { return from[rng.IntN(len(from))] }

func matrix(rows, cols int, at func(i, j int) float64) [][]float64 {
	costs := make([][]float64, rows)
	for i := range costs {
		costs[i] = make([]float64, cols)
		for j := range costs[i] {
			costs[i][j] = at(i, j)
		}
	}
	return costs
}

func randomProblem(rng *rand.Rand, r rules) *solve.Problem {
	most := 5
	if r.transport || r.loads {
		most = 4
	}
	rows, cols := 1+max(rng.IntN(most), rng.IntN(most)), 1+max(rng.IntN(most), rng.IntN(most))
	spread, forbidden := pick(rng, 2, 3, 6, 100), pick(rng, 0, 0.15, 0.4)
	scales := pick(rng, []float64{1}, []float64{1}, []float64{0.01}, []float64{0.1, 1e15}, []float64{1, 1, 1e30})
	p := &solve.Problem{Objective: pick(rng, solve.Min, solve.Max), Fair: r.fair}
	p.Costs = matrix(rows, cols, func(int, int) float64 {
		if rng.Float64() < forbidden {
			return solve.Forbidden()
		}
		return float64(rng.IntN(spread)-spread/3) * pick(rng, scales...)
	})
	if r.transport {
		addQuantities(rng, p, r.limits)
	}
	if r.loads {
		p.RowLoads, p.ColumnLoads = randomLoads(rng, rows), randomLoads(rng, cols)
	}
	for k := rng.IntN(3); r.fixed && k >= 0; k-- {
		if pair := (solve.Pair{Row: rng.IntN(rows), Column: rng.IntN(cols)}); !math.IsNaN(p.Costs[pair.Row][pair.Column]) {
			p.Fixed = append(p.Fixed, pair)
		}
	}
	return p
}

func addQuantities(rng *rand.Rand, p *solve.Problem, limits bool) {
	rows, cols := len(p.Costs), len(p.Costs[0])
	most, parts := 1+min(6, 36/(rows*cols)), pick(rng, 1.0, 1, 10)
	units := matrix(2, max(rows, cols), func(int, int) float64 { return float64(rng.IntN(most)) })
	p.Supplies, p.Demands = units[0][:rows], units[1][:cols]
	if rng.IntN(2) == 0 { // balance them
		clear(p.Demands)
		for _, supply := range p.Supplies {
			for range int(supply) {
				p.Demands[rng.IntN(cols)]++
			}
		}
	}
	for _, side := range units {
		for k := range side {
			side[k] /= parts
		}
	}
	for k := rng.IntN(4); limits && k >= 0; k-- {
		pair := solve.Pair{Row: rng.IntN(rows), Column: rng.IntN(cols)}
		p.RouteLimits = append(p.RouteLimits, solve.RouteLimit{Pair: pair, AtMost: float64(rng.IntN(3)) / parts})
	}
}

func randomLoads(rng *rand.Rand, lines int) []solve.Load {
	if rng.IntN(5) == 0 {
		return nil
	}
	loads := make([]solve.Load, lines)
	for k := range loads {
		most := pick(rng, 0, 1, 1, 2, 2, 2, 3)
		loads[k] = solve.Load{AtLeast: min(most, pick(rng, 0, 0, 0, 1, 1, 2)), AtMost: most}
	}
	return loads
}

// truth restates a random problem for exhaustive search, with none of Solve's code.
type truth struct{ model.Instance }

func truthOf(p *solve.Problem) truth {
	in := model.Instance{
		Rows: len(p.Costs), Cols: len(p.Costs[0]), Limits: map[model.Cell]model.Limit{},
		Transport: p.IsTransport(), Maximise: p.Objective == solve.Max, CostPlaces: 2,
	}
	in.Costs = model.NewMatrix(in.Rows, in.Cols, func(i, j int) (exact.Int, bool) {
		cost := p.Costs[i][j]
		if math.IsNaN(cost) {
			return exact.Int{}, false
		}
		if in.Maximise {
			cost = -cost
		}
		return exact.Units(exact.OfFloat(cost), in.CostPlaces), true
	})
	quantities := slices.Concat(p.Supplies, p.Demands)
	for _, limit := range p.RouteLimits {
		quantities = append(quantities, limit.AtMost)
	}
	if slices.ContainsFunc(quantities, func(q float64) bool { return q != math.Trunc(q) }) {
		in.AmountPlaces = 1
	}
	t := truth{in}
	t.Row, t.Col = t.bounds(in.Rows, p.RowLoads, p.Supplies), t.bounds(in.Cols, p.ColumnLoads, p.Demands)
	t.Each = model.Limit{High: one, Capped: !in.Transport}
	for _, pair := range p.Fixed {
		t.Limits[cellOf(pair)] = model.Limit{Low: one, High: one, Capped: true}
	}
	for _, limit := range p.RouteLimits {
		high := t.units(limit.AtMost)
		if earlier, ok := t.Limits[cellOf(limit.Pair)]; ok {
			high = exact.Min(high, earlier.High)
		}
		t.Limits[cellOf(limit.Pair)] = model.Limit{High: high, Capped: true}
	}
	return t.filled()
}

var one = exact.Of(1)

func cellOf(pair solve.Pair) model.Cell { return model.Cell{Row: pair.Row, Col: pair.Column} }

func (t truth) units(quantity float64) exact.Int {
	return exact.Units(exact.OfFloat(quantity), t.AmountPlaces)
}

func (t truth) bounds(lines int, loads []solve.Load, quantities []float64) []model.Bounds {
	side := slices.Repeat([]model.Bounds{{High: one}}, lines)
	for k, load := range loads {
		side[k] = model.Bounds{Low: exact.Of(int64(load.AtLeast)), High: exact.Of(int64(load.AtMost))}
	}
	for k, quantity := range quantities {
		side[k].High = t.units(quantity)
	}
	return side
}

// filled makes the smaller side take all it can. It changes t's bounds in place.
func (t truth) filled() truth {
	var sums [2]exact.Int
	sides := [2][]model.Bounds{t.Row, t.Col}
	for s, side := range sides {
		for _, b := range side {
			sums[s] = sums[s].Add(b.High)
		}
	}
	for s, side := range sides {
		for k := 0; k < len(side) && !sums[1-s].Less(sums[s]); k++ {
			side[k].Low = side[k].High
		}
	}
	return t
}

// unbound drops the lower bounds of the lines.
func (t truth) unbound() truth {
	t.Row, t.Col = slices.Clone(t.Row), slices.Clone(t.Col)
	for _, side := range [][]model.Bounds{t.Row, t.Col} {
		for k := range side {
			side[k].Low = exact.Int{}
		}
	}
	return t
}

func (t truth) plans() []oracle.Plan { return oracle.Plans(&t.Instance) }

// worst returns the worst cell of a plan, or 0 for an empty plan.
func (t truth) worst(plan oracle.Plan) (worst exact.Int) {
	for k, f := range plan.Flows {
		if cost, _ := t.Costs.At(f.Row, f.Col); k == 0 || worst.Less(cost) {
			worst = cost
		}
	}
	return worst
}

// fair forbids the cells that are worse than the worst cell need be.
func (t truth) fair() truth {
	plans := t.plans()
	if len(plans) == 0 || len(plans[0].Flows) == 0 {
		return t
	}
	worst, costs := t.worst(slices.MinFunc(plans, func(a, b oracle.Plan) int { return t.worst(a).Cmp(t.worst(b)) })), t.Costs
	t.Costs = model.NewMatrix(t.Rows, t.Cols, func(i, j int) (exact.Int, bool) {
		cost, allowed := costs.At(i, j)
		return cost, allowed && !worst.Less(cost)
	})
	return t
}

// ruled returns the truth of p with its fairness applied.
func ruled(p *solve.Problem) truth {
	if p.Fair {
		return truthOf(p).fair()
	}
	return truthOf(p)
}

func (t truth) number(units exact.Int, places int) solve.Number {
	if t.Maximise {
		units = units.Neg()
	}
	return solve.Scaled(units, places)
}

func (t truth) cost(units exact.Int) solve.Number { return t.number(units, t.CostPlaces) }

func (t truth) total(units exact.Int) solve.Number {
	return t.number(units, t.CostPlaces+t.AmountPlaces)
}

// text writes a plan of the oracle's just as planText writes one of Solve's.
func (t truth) text(plan oracle.Plan) string {
	p := solve.Plan{Total: t.total(plan.Total)}
	for _, f := range plan.Flows {
		cost, _ := t.Costs.At(f.Row, f.Col)
		p.Shipments = append(p.Shipments, solve.Shipment{
			Pair: solve.Pair{Row: f.Row, Column: f.Col}, Amount: solve.Scaled(f.Amount, t.AmountPlaces), Cost: t.cost(cost),
		})
	}
	return planText(p)
}

func planText(p solve.Plan) string {
	var b strings.Builder
	for _, s := range p.Shipments {
		fmt.Fprintf(&b, "%d-%d:%s×%s ", s.Row, s.Column, s.Amount, s.Cost)
	}
	return b.String() + "= " + p.Total.String()
}

// wantAmong checks that the plans got are all different and all among want.
func wantAmong(t *testing.T, truth truth, what string, got []solve.Plan, want []oracle.Plan) {
	t.Helper()
	unseen := map[string]bool{}
	for _, plan := range want {
		unseen[truth.text(plan)] = true
	}
	for _, plan := range got {
		if !unseen[planText(plan)] {
			t.Errorf("%s: %s is wrong or comes twice", what, planText(plan))
		}
		delete(unseen, planText(plan))
	}
}

func wantNumber(t *testing.T, what string, got, want solve.Number) {
	t.Helper()
	if got.Cmp(want) != 0 {
		t.Errorf("%s = %s, want %s", what, got, want)
	}
}

func mustSolve(tb testing.TB, p *solve.Problem, o solve.Options) *solve.Result {
	tb.Helper()
	r, err := solve.Solve(tb.Context(), p, o)
	if err != nil {
		tb.Fatal(err)
	}
	return r
}

// someOptions varies with the problem, so that a test meets every method's
// duals, and plans drawn by lot from between the corners.
func someOptions(p *solve.Problem) solve.Options {
	k := crc32.ChecksumIEEE(fmt.Append(nil, p.Costs))
	return solve.Options{Method: solve.Methods()[k/2%uint32(len(solve.Methods()))], Seed: uint64(k % 2 * k)}
}
