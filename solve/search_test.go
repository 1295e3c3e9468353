package solve_test

import (
	"cmp"
	"math"
	"slices"

	"allot/solve"
)

// search restates a small list of routes, with whole quantities, for trying every
// amount on every route. It uses none of Solve's code.
type search struct {
	*solve.Problem
	firstColumn int     // the node that is column 0
	stated      []int   // by node: its supply, or minus its demand
	atLeast     []int   // by node
	most        []int   // by route: the most that is tried
	anyPlans    []trial // that keep the limits of routes and places, and overdraw no node
}

// trial is a plan.
type trial struct {
	amounts, loads []int // by route and by node; a load is what a node sends less what it receives
	total, rank    solve.Number
	served, gone   int // gone counts the current pairs given up
}

func number(n int) solve.Number { return solve.NumberOf(float64(n)) }

func abs(n int) int { return max(n, -n) }

// newSearch needs a limit on each route of a network that leads to an earlier place.
func newSearch(p *solve.Problem) *search {
	s := &search{Problem: p, firstColumn: len(p.RowNames)}
	for _, place := range p.Places {
		s.stated, s.atLeast = append(s.stated, int(place.Supply-place.Demand)), append(s.atLeast, 0)
	}
	addSide := func(lines, sign int, quantities []float64, loads []solve.Load) {
		for k := range lines {
			load := solve.Load{AtMost: 1}
			if quantities != nil {
				load.AtMost = int(quantities[k])
			} else if loads != nil {
				load = loads[k]
			}
			s.stated, s.atLeast = append(s.stated, sign*load.AtMost), append(s.atLeast, load.AtLeast)
		}
	}
	addSide(len(p.RowNames), 1, p.Supplies, p.RowLoads)
	addSide(len(p.ColumnNames), -1, p.Demands, p.ColumnLoads)
	unlimited, _ := s.sides()
	for _, r := range p.Routes {
		if r.Column < r.Row && r.AtMost != nil {
			unlimited += int(*r.AtMost)
		}
	}
	for _, r := range p.Routes {
		most := unlimited
		switch {
		case math.IsNaN(r.Cost):
			most = 0
		case r.AtMost != nil:
			most = int(*r.AtMost)
		case p.Places == nil && !p.IsTransport():
			most = 1
		}
		if p.Places == nil {
			most = min(most, s.stated[r.Row], -s.stated[s.firstColumn+r.Column])
		}
		s.most = append(s.most, most)
	}
	s.try(make([]int, 0, len(p.Routes)), make([]int, len(s.stated)))
	slices.SortStableFunc(s.anyPlans, func(a, b trial) int { return a.rank.Cmp(b.rank) })
	return s
}

func (s *search) least(route int) int {
	if slices.Contains(s.Fixed, s.Routes[route].Pair) {
		return 1
	}
	return int(s.Routes[route].AtLeast)
}

func (s *search) try(amounts, loads []int) {
	k := len(amounts)
	for node, load := range loads {
		isSettled := s.Places == nil || !slices.ContainsFunc(s.Routes[k:], func(r solve.Route) bool { return r.Row == node || r.Column == node })
		if isSettled && (load < min(s.stated[node], 0) || load > max(s.stated[node], 0)) {
			return
		}
	}
	if k == len(s.Routes) {
		s.keep(slices.Clone(amounts), slices.Clone(loads))
		return
	}
	from, to := s.Routes[k].Row, s.firstColumn+s.Routes[k].Column
	for amount := s.least(k); amount <= s.most[k]; amount++ {
		loads[from], loads[to] = loads[from]+amount, loads[to]-amount
		s.try(append(amounts, amount), loads)
		loads[from], loads[to] = loads[from]-amount, loads[to]+amount
	}
}

// passing returns what passes through a place.
func (s *search) passing(amounts []int, place int) (sum int) {
	for k, r := range s.Routes {
		if s.stated[place] > 0 && r.Column == place || s.stated[place] <= 0 && r.Row == place {
			sum += amounts[k]
		}
	}
	return sum
}

func (s *search) keep(amounts, loads []int) {
	for k, place := range s.Places {
		if place.Capacity != nil && s.passing(amounts, k) > int(*place.Capacity) {
			return
		}
	}
	t := trial{amounts: amounts, loads: loads, gone: len(s.Current)}
	for node, load := range loads {
		if abs(load) < s.atLeast[node] {
			return
		}
		t.served += max(load, 0)
	}
	for k, r := range s.Routes {
		if amounts[k] > 0 {
			t.total = t.total.Add(solve.NumberOf(r.Cost).Mul(number(amounts[k])))
			if slices.Contains(s.Current, r.Pair) {
				t.gone--
			}
		}
	}
	t.rank = s.worse(t.total).Add(solve.NumberOf(s.ChangeCost).Mul(number(t.gone)))
	s.anyPlans = append(s.anyPlans, t)
}

// worse turns a number so that more is worse.
func (s *search) worse(n solve.Number) solve.Number {
	if s.Objective == solve.Max {
		return n.Neg()
	}
	return n
}

// sides returns the supply and the demand in all.
func (s *search) sides() (supply, demand int) {
	for _, amount := range s.stated {
		supply, demand = supply+max(amount, 0), demand+max(-amount, 0)
	}
	return supply, demand
}

// keepLeast returns the plans that are least by some measure.
func keepLeast(plans []trial, compare func(a, b trial) int) []trial {
	if len(plans) == 0 {
		return nil
	}
	least := slices.MinFunc(plans, compare)
	return slices.DeleteFunc(slices.Clone(plans), func(t trial) bool { return compare(t, least) > 0 })
}

func byServed(a, b trial) int  { return b.served - a.served }
func byRank(a, b trial) int    { return a.rank.Cmp(b.rank) }
func byChanges(a, b trial) int { return a.gone - b.gone }

func bySquares(a, b trial) (difference int) {
	for node := range a.loads {
		difference += a.loads[node]*a.loads[node] - b.loads[node]*b.loads[node]
	}
	return difference
}

func (s *search) worstCell(t trial) (worst float64) {
	worst = math.Inf(-1)
	for k, amount := range t.amounts {
		if amount > 0 {
			worst = max(worst, s.worse(solve.NumberOf(s.Routes[k].Cost)).Float64())
		}
	}
	return worst
}

// plans returns the plans that compete, best first, and whether they fall short.
func (s *search) plans() (plans []trial, short bool) {
	plans = keepLeast(s.anyPlans, byServed)
	if short = len(plans) > 0 && plans[0].served < min(s.sides()); short && !s.ServeMost {
		return nil, true
	}
	if s.Fair {
		plans = keepLeast(plans, func(a, b trial) int { return cmp.Compare(s.worstCell(a), s.worstCell(b)) })
	}
	return plans, short
}
