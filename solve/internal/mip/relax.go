package mip

import (
	"context"
	"math"

	"allot/solve/internal/exact"
	"allot/solve/internal/lp"
)

// relaxed is what came of a branch's relaxation.
type relaxed int8

const (
	bounded relaxed = iota // s.bound holds for it, and it is still of use
	cutOff
	paused
)

const (
	// Rounds of cuts. Those at the root serve every branch.
	rootRounds, branchRounds = 50, 1

	pivotsAtOnce = 200 // between checks of the deadline
	pivotsPerRow = 50  // beyond which the simplex method is taken to be cycling
)

// relax solves the relaxation of a branch, and raises its bound.
func (s *search) relax(ctx context.Context, n *node) relaxed {
	s.followDomain()
	r, rounds := s.relaxation, branchRounds
	if s.root == nil {
		r.knapsacks, rounds = s.domain.knapsacks(), rootRounds
	}
	for limit := s.objectiveLimit(); ; limit = math.Inf(1) {
		status, isPaused := s.solveRelaxation(ctx, limit, rounds)
		if status == lp.Infeasible {
			if s.price(&s.bound, r.Ray(), nil); s.bound.sum.Sign() > 0 {
				return cutOff
			}
		}
		if status == lp.Optimal && n.parent != nil {
			s.brancher.observe(n.decisions[0], n.value, r.Objective()-n.objective)
			n.value = float64(n.decisions[0].answer()) // so that it is observed only once
		}
		s.price(&s.bound, r.Multipliers(), s.cost)
		switch n.bound = exact.Max(n.bound, s.bound.total()); {
		case s.isUseless(n):
			return cutOff
		case isPaused:
			return paused
		case status != lp.AboveLimit:
			return bounded
		}
	}
}

// solveRelaxation goes on until no constraint is broken, and the rounds of cuts are used up.
func (s *search) solveRelaxation(ctx context.Context, limit float64, rounds int) (status lp.Status, isPaused bool) {
	r := s.relaxation
	for pivots := 0; ; {
		switch status = r.Solve(limit, pivotsAtOnce); {
		case status == lp.Optimal && r.loadBroken():
		case status == lp.Optimal && rounds > 0 && r.loadCuts():
			rounds--
		case status != lp.Unfinished || pivots > pivotsPerRow*len(r.loaded):
			return status, false
		case s.mustPause(ctx):
			return status, true
		default:
			pivots += pivotsAtOnce
		}
	}
}

// objectiveLimit returns the limit in the relaxation's terms, halfway to the next total.
func (s *search) objectiveLimit() float64 {
	limit, ok := s.limit()
	if !ok {
		return math.Inf(1)
	}
	return limit.Add(limit).Add(one).Float(-s.relaxation.cost - 1)
}
