package mip

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"allot/solve/internal/exact"
	"allot/solve/internal/heap"
)

// search is one branch and bound, which can be paused. It follows a branch down to
// its end, and then takes up the waiting branch with the least bound.
type search struct {
	program *Program
	terms   []Term      // of the total
	step    exact.Int   // divides every total
	cost    []exact.Int // by variable, in steps, as are all bounds
	pool    *pool

	domain     *domain
	relaxation *relaxation
	brancher   brancher
	improver   improver
	visits     int
	live       []int // the variables that are not 0 in every branch
	followed   int   // how much of the domain's trail the relaxation has taken over

	waiting heap.Exact[*node]
	stack   []*node // waiting too, but to be taken first, and the last one first
	bound   lagrangian
	root    *root

	isExhausted bool // the root itself has no solution left that is of use

	deadline  time.Time
	workLimit int64
}

// node is a branch.
type node struct {
	parent    *node
	decisions []literal // beyond the parent's; the first is the one branched on
	depth     int64
	bound     exact.Int

	// The parent's objective, and the value there of the decision branched on.
	objective, value float64
}

// mostWaiting bounds the memory of a search. Beyond it the search goes depth first.
const mostWaiting = 200_000

func newSearch(p *Program, total []Term, found *pool) *search {
	n := len(p.Variables)
	s := &search{program: p, terms: total, cost: make([]exact.Int, n), pool: found, domain: newDomain(p), live: make([]int, n), workLimit: math.MaxInt64}
	for _, t := range total {
		s.step = exact.GCD(t.Coefficient, s.step)
	}
	s.step = exact.Max(s.step, one)
	for _, t := range total {
		s.cost[t.Variable] = t.Coefficient.Quo(s.step)
	}
	for j := range s.live {
		s.live[j] = j
	}
	s.improver = improver{random: rand.New(rand.NewPCG(1, 1)), freed: firstFreed, due: firstTryAt}
	least, _ := p.Range(total)
	s.stack = []*node{{bound: least.Quo(s.step)}}
	s.relaxation, s.brancher.gains, s.bound.reduced = newRelaxation(s.domain, s.cost), make([][2]average, n), make([]exact.Int, n)
	return s
}

// run searches until it is done, the deadline comes, or it has done so much work in all.
func (s *search) run(ctx context.Context, deadline time.Time, work int64) error {
	s.deadline, s.workLimit = deadline, work
	for !s.isDone() && !s.mustPause(ctx) {
		if err := cmp.Or(s.plunge(ctx), s.improve(ctx)); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// plunge takes up a waiting branch, and follows it down until it ends or the search must pause.
func (s *search) plunge(ctx context.Context) error {
	n := s.takeWaiting()
	if !s.enter(n) {
		return nil
	}
	for n != nil {
		if s.mustPause(ctx) || s.isRepairDue() {
			s.stack = append(s.stack, n)
			return nil
		}
		next, err := s.visit(ctx, n)
		if err != nil {
			s.stack = append(s.stack, n)
			return err
		}
		n, s.visits = next, s.visits+1
	}
	return nil
}

func (s *search) isDone() bool { return s.isExhausted || len(s.stack)+s.waiting.Len() == 0 }

func (s *search) mustPause(ctx context.Context) bool {
	return s.relaxation.Work > s.workLimit || s.pool.hasEnoughTies() || ctx.Err() != nil || hasPassed(s.deadline)
}

func hasPassed(deadline time.Time) bool { return !deadline.IsZero() && time.Until(deadline) <= 0 }

// leastUnseen returns a total that no solution is below, apart from those that the
// pool has been offered or has no use for. The search must not be done.
func (s *search) leastUnseen() exact.Int {
	bounds := make([]exact.Int, 0, len(s.stack)+1)
	for _, n := range s.stack {
		bounds = append(bounds, n.bound)
	}
	if s.waiting.Len() > 0 {
		_, n := s.waiting.At(0)
		bounds = append(bounds, n.bound)
	}
	return slices.MinFunc(bounds, exact.Int.Cmp).Mul(s.step)
}

// limit returns the greatest total in steps that is still of use, if there is one.
func (s *search) limit() (exact.Int, bool) {
	limit, ok := s.pool.limit()
	return limit.Neg().QuoUp(s.step).Neg(), ok
}

func (s *search) isUseless(n *node) bool {
	limit, ok := s.limit()
	return ok && limit.Less(n.bound)
}

// enqueue leaves a branch for later. Its key has the bound in its high digits and the
// depth in its low ones, so that of equal bounds the deeper comes first.
func (s *search) enqueue(n *node) {
	if s.waiting.Len() >= mostWaiting {
		s.stack = append(s.stack, n)
		return
	}
	s.waiting.Push(n.bound.Mul(exact.Of(math.MaxInt32)).Sub(exact.Of(n.depth)), n)
}

func (s *search) takeWaiting() (n *node) {
	if last := len(s.stack) - 1; last >= 0 {
		n, s.stack = s.stack[last], s.stack[:last]
		return n
	}
	_, n = s.waiting.Pop()
	return n
}

// enter takes the decisions that lead to a branch, and reports whether it is still of use.
func (s *search) enter(n *node) bool {
	if s.isUseless(n) {
		return false
	}
	if s.root != nil && !s.returnToRoot() {
		s.isExhausted = true
		return false
	}
	s.relaxation.dropLooseRows()
	for ; n != nil; n = n.parent {
		for _, l := range n.decisions {
			if !s.domain.decide(l) {
				return false
			}
		}
	}
	return true
}

func (s *search) followDomain() {
	for _, l := range s.domain.trail[s.followed:] {
		s.relaxation.follow(l.variable())
	}
	s.followed = len(s.domain.trail)
}

// visit settles a branch whose decisions have been taken, or returns the branch to
// visit next, with its decisions taken too.
func (s *search) visit(ctx context.Context, n *node) (*node, error) {
	before := len(s.domain.trail)
	if !s.domain.propagate() {
		return nil, nil
	}
	switch s.relax(ctx, n) {
	case cutOff:
		return nil, nil
	case paused:
		return n, nil
	}
	if s.root == nil {
		s.root = &root{bound: s.bound, values: slices.Clone(s.relaxation.Values()), decisions: len(s.domain.trail)}
		s.bound.reduced, before = make([]exact.Int, len(s.cost)), len(s.domain.trail)
	} else if limit, ok := s.limit(); ok {
		s.decideByReducedCost(&s.bound, limit)
	}
	if !s.domain.propagate() {
		return nil, nil
	}
	n.decisions = append(n.decisions, s.domain.trail[before:]...)
	if s.hasMoved() {
		return n, nil
	}
	s.followDomain()
	if s.findCandidates() {
		return s.split(n, s.bestCandidate(s.objectiveLimit())), nil
	}
	return s.takeSolution(ctx, n)
}

// takeSolution offers the pool the solution with the relaxation's decisions, which are
// whole. Unless that settles the branch, it splits the branch's other solutions by the
// first yes that they lack (Murty, 1968).
func (s *search) takeSolution(ctx context.Context, n *node) (*node, error) {
	solution, err := s.program.solution(ctx, s.terms, s.isYes)
	if err != nil {
		return nil, err
	}
	s.relaxation.Work += 4 * exactWork * int64(len(s.cost))
	if s.pool.offer(solution); s.isUseless(n) {
		return nil, nil
	}
	next, no := n, -1
	for _, j := range s.live {
		switch {
		case !s.domain.isOpen(j):
		case s.isYes(j):
			if next = s.split(next, literalOf(j, true)); !s.domain.propagate() {
				return nil, nil
			}
		default:
			no = j
		}
	}
	switch {
	case next != n:
		return next, nil
	case no >= 0:
		return s.split(n, literalOf(no, false)), nil
	}
	return nil, nil
}

// hasMoved reports whether a decision since the last solve goes against its values.
func (s *search) hasMoved() bool {
	return slices.ContainsFunc(s.domain.trail[s.followed:], func(l literal) bool {
		return distance(s.relaxation.Values()[l.variable()], l.answer()) > wholeWithin
	})
}

// split takes one answer, and leaves the opposite one for later.
func (s *search) split(n *node, first literal) *node {
	child := func(l literal) *node {
		return &node{n, []literal{l}, n.depth + 1, n.bound, s.relaxation.Objective(), s.relaxation.Values()[l.variable()]}
	}
	s.enqueue(child(first.opposite()))
	s.domain.decide(first)
	return child(first)
}
