package solve_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"allot/internal/effort"
	"allot/solve"
)

// randomList is a random table as a list, with any of the preferences. Lines that
// take nothing make it too sparse to be treated as a grid.
func randomList(rng *rand.Rand) *solve.Problem {
	kind := rules{loads: rng.IntN(3) > 0, fixed: rng.IntN(4) == 0}
	if rng.IntN(3) == 0 {
		kind = rules{transport: true}
	}
	p := randomProblem(rng, kind)
	rows, cols := len(p.Costs), len(p.Costs[0])
	p.Routes = []solve.Route{{Cost: p.Costs[0][0]}}
	for k := 1; k < rows*cols; k++ {
		if cost := p.Costs[k/cols][k%cols]; !math.IsNaN(cost) || rng.IntN(5) == 0 {
			p.Routes = append(p.Routes, solve.Route{Pair: solve.Pair{Row: k / cols, Column: k % cols}, Cost: cost})
		}
		if pair := (solve.Pair{Row: k / cols, Column: k % cols}); !kind.transport && rng.IntN(3) == 0 {
			p.Current = append(p.Current, pair)
		}
	}
	rng.Shuffle(len(p.Routes), func(a, b int) { p.Routes[a], p.Routes[b] = p.Routes[b], p.Routes[a] })
	if rng.IntN(2) == 0 {
		p.Current = nil
	}
	p.Costs, p.ChangeCost = nil, pick(rng, 0, 0, 1, 0.125)
	p.Fair, p.ServeMost, p.Even = rng.IntN(6) == 0, rng.IntN(2) == 0, rng.IntN(2) == 0

	idle := pick(rng, 0, 9)
	p.RowNames, p.ColumnNames = numbered("Crew", rows+idle), numbered("Job", cols+idle)
	if kind.transport {
		for k := range p.Routes {
			p.Routes[k].AtMost = pick(rng, nil, nil, nil, new(float64(rng.IntN(3))))
		}
		quantity := func(int, int) float64 { return float64(rng.IntN(2 + 12/(rows*cols))) }
		p.Supplies = slices.Concat(matrix(1, rows, quantity)[0], make([]float64, idle))
		p.Demands = slices.Concat(matrix(1, cols, quantity)[0], make([]float64, idle))
	} else if idle > 0 {
		padded := func(loads []solve.Load, lines int) []solve.Load {
			if loads == nil {
				loads = slices.Repeat([]solve.Load{{AtMost: 1}}, lines)
			}
			return append(loads, make([]solve.Load, idle)...)
		}
		p.RowLoads, p.ColumnLoads = padded(p.RowLoads, rows), padded(p.ColumnLoads, cols)
	}
	return p
}

// randomNetwork has routes with no limit only from a place to a later one, so it
// has finitely many plans.
func randomNetwork(rng *rand.Rand) *solve.Problem {
	p := &solve.Problem{Objective: pick(rng, solve.Min, solve.Min, solve.Max), ServeMost: rng.IntN(2) == 0, Even: rng.IntN(3) == 0}
	places := 2 + rng.IntN(4)
	for k := range places {
		place := solve.Place{Capacity: pick(rng, nil, nil, new(float64(rng.IntN(4))))}
		if rng.IntN(places) >= k {
			place.Supply = float64(rng.IntN(4))
		}
		if rng.IntN(places) < k {
			place.Demand = float64(rng.IntN(4))
		}
		p.Places = append(p.Places, place)
	}
	spread, scales := pick(rng, 2, 4, 50), pick(rng, []float64{1}, []float64{1}, []float64{0.01}, []float64{0.1, 1e15}, []float64{1, 1, 1e30})
	for range 2 + rng.IntN(6) {
		r := solve.Route{Pair: solve.Pair{Row: rng.IntN(places)}, Cost: float64(rng.IntN(spread)-spread/4) * pick(rng, scales...)}
		if r.Column = (r.Row + 1 + rng.IntN(places-1)) % places; r.Column < r.Row && rng.IntN(2) == 0 {
			r.Row, r.Column = r.Column, r.Row
		}
		r.AtLeast = pick(rng, 0.0, 0, 0, 0, 0, 0, 1)
		if r.Column < r.Row || rng.IntN(3) == 0 {
			r.AtMost = new(r.AtLeast + float64(rng.IntN(3)))
		} else if r.AtLeast == 0 && rng.IntN(12) == 0 {
			r.Cost = solve.Forbidden()
		}
		p.Routes = append(p.Routes, r)
	}
	return p
}

func forRandomRoutes(t *testing.T, count int, test func(t *testing.T, s *search, o solve.Options)) {
	t.Helper()
	count = effort.Trials(count/3, count)
	for name, draw := range map[string]func(*rand.Rand) *solve.Problem{"list": randomList, "network": randomNetwork} {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(count) {
				rng := rand.New(rand.NewPCG(seed, 14))
				p := draw(rng)
				test(t, newSearch(p), solve.Options{Method: pick(rng, solve.Methods()...), Seed: pick(rng, 0, 0, seed)})
				if t.Failed() {
					t.Fatalf("seed %d: %+v", seed, *p)
				}
			}
		})
	}
}

// find returns the plan among some that a plan of Solve's is.
func (s *search) find(t *testing.T, what string, plan solve.Plan, among []trial) trial {
	t.Helper()
	amounts := make([]int, len(s.Routes))
	for _, sh := range plan.Shipments {
		if r := s.Routes[sh.Route]; sh.Pair != r.Pair || sh.Cost.Cmp(solve.NumberOf(r.Cost)) != 0 || sh.Amount.Sign() <= 0 {
			t.Errorf("%s: %v is not on its route", what, sh)
		}
		amounts[sh.Route] += int(sh.Amount.Float64())
	}
	k := slices.IndexFunc(among, func(t trial) bool { return slices.Equal(t.amounts, amounts) })
	if k < 0 || among[k].total.Cmp(plan.Total) != 0 || among[k].gone != plan.Changes {
		t.Errorf("%s: %v is not among the %d right plans", what, plan, len(among))
		return trial{amounts: amounts, loads: make([]int, len(s.stated))}
	}
	return among[k]
}

// A large network keeps the solver's own prices, unless a cost that no plan pays shows in them.
func TestPricesOfALargeNetworkSuitASpreadsheet(t *testing.T) {
	const places, each = 1000, 12
	for _, farOff := range []float64{50, 1e13} {
		rng, p := rand.New(rand.NewPCG(1, 14)), &solve.Problem{Places: make([]solve.Place, places+1)}
		for from := range places {
			for step := 1; step <= each; step++ {
				p.Routes = append(p.Routes, solve.Route{Pair: solve.Pair{Row: from, Column: (from + step*step) % places}, Cost: float64(1 + rng.IntN(50))})
			}
		}
		p.Routes = append(p.Routes, solve.Route{Pair: solve.Pair{Row: places, Column: 1}, Cost: farOff, AtMost: new(1.0)})
		p.Places[0].Supply, p.Places[places].Supply, p.Places[places/2].Demand = 10, 1, 10
		for place, price := range mustSolve(t, p, solve.Options{}).Check.Rows {
			if math.Abs(price.Float64()) > 1e4 {
				t.Fatalf("with a cost of %v, place %d has the price %v", farOff, place, price)
			}
		}
	}
}

func TestRoutesAgreeWithExhaustiveSearch(t *testing.T) {
	forRandomRoutes(t, 1500, func(t *testing.T, s *search, o solve.Options) {
		t.Helper()
		plans, short := s.plans()
		r, err := solve.Solve(t.Context(), s.Problem, o)
		if noPlan, ok := errors.AsType[*solve.InfeasibleError](err); ok && len(plans) == 0 {
			s.checkNoPlan(t, noPlan)
			return
		}
		if err != nil || len(plans) == 0 || (r.MostCheck != nil) != short {
			t.Errorf("got %+v and %v with %d plans (short: %t)", r, err, len(plans), short)
			return
		}
		best := keepLeast(plans, byRank)
		if s.Even {
			best = keepLeast(best, bySquares)
		}
		s.checkCertificates(t, r, s.find(t, "best", r.Best, keepLeast(best, byChanges)))
	})
}

// checkCertificates does what a result sheet does: it makes sure that every
// route and node is at the end of its range that its number calls for.
func (s *search) checkCertificates(t *testing.T, r *solve.Result, plan trial) {
	t.Helper()
	if s.Fair {
		return
	}
	isFree := func(int) bool { return true }
	if r.MostCheck != nil {
		worth := func(route solve.Route) solve.Number {
			return number(min(max(s.stated[s.firstColumn+route.Column], 0), 1) - min(max(s.stated[route.Row], 0), 1))
		}
		numbers := s.reduced(*r.MostCheck, solve.Number.Neg, worth)
		s.checkSlackness(t, "MostCheck", numbers, plan, false, isFree)
		isFree = func(k int) bool { return numbers[k].Sign() == 0 }
	}
	cost := func(route solve.Route) solve.Number {
		if slices.Contains(s.Current, route.Pair) {
			return s.worse(solve.NumberOf(route.Cost)).Sub(solve.NumberOf(s.ChangeCost))
		}
		return s.worse(solve.NumberOf(route.Cost))
	}
	s.checkSlackness(t, "Check", s.reduced(r.Check, s.worse, cost), plan, r.MostCheck == nil, isFree)
}

// reduced returns the gap of each route, the number of each node, and the sum of
// each place's two numbers, all as for Min.
func (s *search) reduced(c solve.Certificate, turn func(solve.Number) solve.Number, cost func(solve.Route) solve.Number) (all []solve.Number) {
	for _, r := range s.Routes {
		var gap solve.Number
		if !math.IsNaN(r.Cost) {
			gap = cost(r).Sub(turn(c.Rows[r.Row].Add(c.Columns[r.Column])))
		}
		all = append(all, gap)
	}
	for node, amount := range s.stated {
		if amount > 0 || node < s.firstColumn {
			all = append(all, turn(c.Rows[node]))
		} else {
			all = append(all, turn(c.Columns[node-s.firstColumn]))
		}
	}
	for k := range s.Places {
		all = append(all, turn(c.Rows[k].Add(c.Columns[k])))
	}
	return all
}

func (s *search) checkSlackness(t *testing.T, what string, reduced []solve.Number, plan trial, fillsSmaller bool, isFree func(int) bool) {
	t.Helper()
	var atLow, atHigh []bool
	for k, r := range s.Routes {
		isOnce := s.Places == nil && !s.IsTransport() && (s.least(k) == 1 || min(s.stated[r.Row], -s.stated[s.firstColumn+r.Column]) > 1)
		atLow = append(atLow, plan.amounts[k] == s.least(k))
		atHigh = append(atHigh, r.AtMost != nil && plan.amounts[k] == int(*r.AtMost) || isOnce && plan.amounts[k] == 1)
	}
	supply, demand := s.sides()
	for node, load := range plan.loads {
		isFilled := fillsSmaller && (s.stated[node] > 0 && supply <= demand || s.stated[node] < 0 && demand <= supply)
		atLow, atHigh = append(atLow, isFilled || abs(load) == s.atLeast[node]), append(atHigh, load == s.stated[node])
	}
	for k, place := range s.Places {
		atLow, atHigh = append(atLow, s.passing(plan.amounts, k) == 0 && place.Capacity != nil), append(atHigh, place.Capacity != nil && s.passing(plan.amounts, k) == int(*place.Capacity))
	}
	for k, n := range reduced {
		if isFree(k) && (n.Sign() > 0 && !atLow[k] || n.Sign() < 0 && !atHigh[k]) {
			t.Errorf("%s: term %d of %v is %s in the plan %v", what, k, reduced, n, plan.amounts)
		}
	}
}

func (s *search) checkNoPlan(t *testing.T, e *solve.InfeasibleError) {
	t.Helper()
	if s.Places == nil {
		grid := mustHaveNoPlan(t, asGrid(s.Problem))
		if e.Partial.Total.Cmp(grid.Partial.Total) != 0 || len(e.Rows)+len(e.Columns) == 0 {
			t.Errorf("got %+v, but for the grid %+v", *e, *grid)
		}
		return
	}
	lenient := s
	if len(s.anyPlans) == 0 {
		p := *s.Problem
		p.Routes = slices.Clone(p.Routes)
		for k := range p.Routes {
			p.Routes[k].AtLeast = 0
		}
		lenient = newSearch(&p)
	}
	lenient.find(t, "partial", e.Partial, keepLeast(keepLeast(lenient.anyPlans, byServed), byRank))

	// Only the places named need be served for there to be no plan.
	supply, demand := s.sides()
	for _, plan := range s.anyPlans {
		isShort := func(k int) bool {
			return plan.loads[k] != s.stated[k] && (s.stated[k] > 0 && supply <= demand || s.stated[k] < 0 && demand <= supply)
		}
		if !slices.ContainsFunc(e.Rows, isShort) {
			t.Errorf("%v serves the places %v: %v", plan.amounts, e.Rows, e)
		}
	}
}

func asGrid(list *solve.Problem) *solve.Problem {
	p := *list
	p.Routes, p.Costs = nil, matrix(len(p.RowNames), len(p.ColumnNames), func(int, int) float64 { return solve.Forbidden() })
	for _, r := range list.Routes {
		if p.Costs[r.Row][r.Column] = r.Cost; r.AtMost != nil {
			p.RouteLimits = append(p.RouteLimits, solve.RouteLimit{Pair: r.Pair, AtMost: *r.AtMost})
		}
	}
	return &p
}

func TestPreferencesOnAGridAgreeWithExhaustiveSearch(t *testing.T) {
	for seed := range uint64(600) {
		s := newSearch(randomList(rand.New(rand.NewPCG(seed, 15))))
		best, _ := s.plans()
		if best = keepLeast(best, byRank); len(best) == 0 {
			continue
		}
		r := mustSolve(t, asGrid(s.Problem), solve.Options{})
		if out := r.Explore(t.Context(), solve.Wanted{}); out.Optima != int64(len(best)) {
			t.Fatalf("seed %d: %d optima, want %d", seed, out.Optima, len(best))
		}
		for k, sh := range r.Best.Shipments {
			if sh.Route != sh.Row*len(s.ColumnNames)+sh.Column {
				t.Fatalf("seed %d: %v has the wrong number", seed, sh)
			}
			r.Best.Shipments[k].Route = slices.IndexFunc(s.Routes, func(r solve.Route) bool { return r.Pair == sh.Pair })
		}
		if s.Even {
			best = keepLeast(best, bySquares)
		}
		s.checkCertificates(t, r, s.find(t, fmt.Sprint("seed ", seed), r.Best, keepLeast(best, byChanges)))
	}
}

func TestOutlookOfRoutesAgreesWithExhaustiveSearch(t *testing.T) {
	forRandomRoutes(t, 800, func(t *testing.T, s *search, o solve.Options) {
		t.Helper()
		plans, short := s.plans()
		if len(plans) == 0 {
			return
		}
		const wanted = 12
		r := mustSolve(t, s.Problem, o)
		out := r.Explore(t.Context(), solve.Wanted{Alternatives: wanted, NextBest: wanted, WhatIf: true})
		best := keepLeast(plans, byRank)
		worse := plans[len(best):]
		if out.Optima != int64(len(best)) || !out.OptimaExact || len(out.Alternatives) != min(wanted, len(best)-1) ||
			len(out.NextBest) != min(wanted, len(worse)) || out.NoMoreWorse != (len(worse) <= wanted) || (out.VariesByRoute == nil) != (len(best) == 1) {
			t.Errorf("got %+v, with %d best plans and %d worse", *out, len(best), len(worse))
			return
		}
		seen := map[string]bool{}
		for k, plan := range slices.Concat([]solve.Plan{r.Best}, out.Alternatives, out.NextBest) {
			found := s.find(t, "listed plan", plan, plans)
			if k > len(out.Alternatives) {
				k += len(best) - 1 - len(out.Alternatives)
			}
			if seen[fmt.Sprint(found.amounts)] || found.rank.Cmp(plans[k].rank) != 0 {
				t.Errorf("%v comes twice or out of turn", plan)
			}
			seen[fmt.Sprint(found.amounts)] = true
		}
		for k, varies := range out.VariesByRoute {
			if varies != slices.ContainsFunc(best, func(t trial) bool { return t.amounts[k] != best[0].amounts[k] }) {
				t.Errorf("VariesByRoute[%d] = %t", k, varies)
			}
		}
		s.checkPrices(t, out.WhatIf, s.find(t, "best", r.Best, best), plans)
		if !short && !s.Fair && (s.Places != nil || s.IsTransport()) {
			s.checkOneMore(t, out.WhatIf, best[0].total)
		}
	})
}

func (s *search) checkPrices(t *testing.T, w *solve.WhatIf, chosen trial, plans []trial) {
	t.Helper()
	for route, amount := range chosen.amounts {
		var want *solve.Number
		if k := slices.IndexFunc(plans, func(t trial) bool { return (t.amounts[route] == 0) != (amount == 0) }); k >= 0 {
			want = new(plans[k].rank.Sub(chosen.rank))
		}
		wantPrice(t, fmt.Sprintf("WorseByRoute[%d]", route), w.WorseByRoute[route], want)
	}
}

func (s *search) checkOneMore(t *testing.T, w *solve.WhatIf, best solve.Number) {
	t.Helper()
	try := func(what string, got *solve.Number, raise func(p *solve.Problem)) {
		p := *s.Problem
		p.ServeMost, p.Places, p.Supplies, p.Demands = false, slices.Clone(p.Places), slices.Clone(p.Supplies), slices.Clone(p.Demands)
		raise(&p)
		var want *solve.Number
		if plans, _ := newSearch(&p).plans(); len(plans) > 0 {
			want = new(plans[0].total.Sub(best))
		}
		wantPrice(t, what, got, want)
	}
	for k := range min(len(s.Supplies), 5) {
		try("MoreSupply", w.MoreSupply[k], func(p *solve.Problem) { p.Supplies[k]++ })
	}
	for k := range min(len(s.Demands), 5) {
		try("MoreDemand", w.MoreDemand[k], func(p *solve.Problem) { p.Demands[k]++ })
	}
	for k := range s.Places {
		if s.stated[k] > 0 {
			try("MoreSupply", w.MoreSupply[k], func(p *solve.Problem) { p.Places[k].Supply++ })
		} else if s.stated[k] < 0 {
			try("MoreDemand", w.MoreDemand[k], func(p *solve.Problem) { p.Places[k].Demand++ })
		}
		if s.stated[k] <= 0 && w.MoreSupply[k] != nil || s.stated[k] >= 0 && w.MoreDemand[k] != nil {
			t.Errorf("place %d has the price of an amount that it lacks", k)
		}
	}
}

// A network has a cycle without end exactly if its best total with no amounts,
// and one unit allowed on each route that has no limit, is better than zero.
func TestEndlessCyclesAgreeWithExhaustiveSearch(t *testing.T) {
	for seed := range uint64(1500) {
		rng := rand.New(rand.NewPCG(seed, 16))
		p := randomNetwork(rng)
		closed := &solve.Problem{Objective: p.Objective, Places: make([]solve.Place, len(p.Places))}
		for k := range p.Routes {
			if r := &p.Routes[k]; rng.IntN(4) > 0 {
				r.AtMost = nil
			}
			if r := p.Routes[k]; r.AtMost == nil && p.Places[r.Row].Capacity == nil {
				closed.Routes = append(closed.Routes, solve.Route{Pair: r.Pair, Cost: r.Cost, AtMost: new(1.0)})
			}
		}
		s := newSearch(closed)
		_, err := solve.Solve(t.Context(), p, solve.Options{Seed: seed % 2})
		cycle, endless := errors.AsType[*solve.CycleError](err)
		if _, noPlan := errors.AsType[*solve.InfeasibleError](err); endless != (s.anyPlans[0].rank.Sign() < 0) || err != nil && !endless && !noPlan {
			t.Fatalf("seed %d: got %v for %+v", seed, err, *p)
		}
		if !endless {
			continue
		}
		var sum solve.Number
		for k, route := range cycle.Routes {
			r, next := p.Routes[route], p.Routes[cycle.Routes[(k+1)%len(cycle.Routes)]]
			if sum = sum.Add(solve.NumberOf(r.Cost)); r.Column != next.Row || r.AtMost != nil || p.Places[r.Row].Capacity != nil {
				t.Fatalf("seed %d: the routes %v are no ring without a limit", seed, cycle.Routes)
			}
		}
		if s.worse(sum).Sign() >= 0 {
			t.Fatalf("seed %d: the ring %v totals %s", seed, cycle.Routes, sum)
		}
	}
}

// Too large for exhaustive search, these rest on the checker, on two methods
// agreeing, and on solving again with a route closed.
func TestLargerNetworks(t *testing.T) {
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 17))
		places, scale := 20+rng.IntN(200), pick(rng, 1, 1, 0.25, 1e20)
		cost := pick(rng, func() float64 { return float64(rng.IntN(4)) }, func() float64 { return float64(rng.IntN(900)) }, rng.Float64)
		p := &solve.Problem{Places: make([]solve.Place, places), ServeMost: true, Even: seed%2 == 0}
		for k := range p.Places {
			amount := float64(rng.IntN(50)) * scale
			p.Places[k] = pick(rng, solve.Place{Supply: amount}, solve.Place{Demand: amount}, solve.Place{Capacity: &amount}, solve.Place{})
		}
		for range pick(rng, 2, 8) * places {
			from := rng.IntN(places)
			pair := solve.Pair{Row: from, Column: (from + 1 + rng.IntN(places-1)) % places}
			p.Routes = append(p.Routes, solve.Route{Pair: pair, Cost: cost(), AtMost: pick(rng, nil, new(float64(rng.IntN(30))*scale))})
		}
		r := mustSolve(t, p, solve.Options{})
		wantNumber(t, fmt.Sprint("seed ", seed), mustSolve(t, p, solve.Options{Method: solve.NetworkSimplex}).Best.Total, r.Best.Total)
		if r.MostCheck != nil || len(r.Best.Shipments) == 0 {
			continue
		}
		used, w := pick(rng, r.Best.Shipments...).Route, r.Explore(t.Context(), solve.Wanted{WhatIf: true}).WhatIf
		p.Routes[used].Cost, p.ServeMost = solve.Forbidden(), false
		var want *solve.Number
		if closed, err := solve.Solve(t.Context(), p, solve.Options{}); err == nil {
			want = new(closed.Best.Total.Sub(r.Best.Total))
		}
		wantPrice(t, fmt.Sprintf("seed %d: closing route %d", seed, used), w.WorseByRoute[used], want)
	}
}

func TestMemoryFollowsTheRoutes(t *testing.T) {
	const n = 20_000 // a grid of these would take 1,600 MB
	p := list(n, n, 2, 1000)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	out := mustSolve(t, p, solve.Options{Method: solve.Hungarian, Steps: true}).Explore(t.Context(), solve.Wanted{Alternatives: 2, NextBest: 2})
	p.Routes = slices.DeleteFunc(p.Routes, func(r solve.Route) bool { return r.Column == 7 })
	noPlan := mustHaveNoPlan(t, p)
	runtime.ReadMemStats(&after)
	if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 400 || len(out.NextBest) != 2 || len(noPlan.Partial.Shipments) != n-1 {
		t.Errorf("allocated %d MB for %d next-best plans and a partial plan of %d pairs", megabytes, len(out.NextBest), len(noPlan.Partial.Shipments))
	}
}
