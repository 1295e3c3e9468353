package mip

import (
	"context"
	"math"
	"time"

	"allot/solve/internal/exact"
)

// Options says what a search may use.
type Options struct {
	Deadline time.Time // unless zero

	// CBC, unless empty, is the program that takes over if the search stalls, which it
	// does if StallWork of work closes little of the gap. Work is counted, not timed, so
	// that every machine hands over the same problems.
	CBC       string
	StallWork int64
}

// UsualStallWork lasts about a second. On most programs of a few thousand decisions
// the search is the quicker of the two, so handing over sooner would lose time.
const UsualStallWork = 600_000_000

// stallWork is StallWork for a program of that size. It grows with the size, as the time
// that CBC would take does.
func (o Options) stallWork(p *Program) int64 {
	const usualVariables = 4000
	if o.CBC == "" {
		return math.MaxInt64 / rankingWorkFactor
	}
	return o.StallWork * int64(1+len(p.Variables)/usualVariables)
}

// IsOver reports whether the deadline has come.
func (o Options) IsOver() bool { return hasPassed(o.Deadline) }

// Part returns the options with a share of the time that is left.
func (o Options) Part(share float64) Options {
	if left := time.Until(o.Deadline); !o.Deadline.IsZero() && left > 0 {
		o.Deadline = o.Deadline.Add(-time.Duration((1 - share) * float64(left)))
	}
	return o
}

// Outcome is what is known of a program's least total.
type Outcome struct {
	Best *Solution // nil if none was found

	// Finished says that Best has the least total or, if it is nil, that there is no
	// solution. Otherwise time ran out.
	Finished bool

	// Bound is a total that no solution is below, if there is a Best. Once Finished it
	// is Best's, unless CBC's precision leaves the last digits open.
	Bound exact.Int

	ByCBC      bool  // whether Finished and Bound rest on CBC's report
	CBCFailure error // why CBC was of no use, if it was tried
}

// Minimise looks for the solution with the least total. Start, unless nil, has the
// decisions of some solution. The error is ctx's, or that of [Program.Complete].
func Minimise(ctx context.Context, p *Program, total []Term, start []exact.Int, o Options) (Outcome, error) {
	found := &pool{variables: p.Variables, mostOthers: 1}
	if start != nil {
		solution, err := p.solution(ctx, total, func(j int) bool { return !start[j].IsZero() })
		if err != nil {
			return Outcome{}, err
		}
		found.offer(solution)
	}
	s := newSearch(p, total, found)
	err := s.runUntilStalled(ctx, o)
	if ours := s.outcome(); err != nil || ours.Finished || o.IsOver() {
		return ours, err
	}

	// Where CBC cannot finish either, the search often improves on its solution.
	const shareOfCBC = 0.75
	theirs, err := s.askCBC(ctx, o.Part(shareOfCBC))
	if err != nil || theirs.Finished {
		return theirs, err
	}
	err = s.run(ctx, o.Deadline, math.MaxInt64)
	ours := s.outcome()
	if theirs.ByCBC && !ours.Finished && ours.Bound.Less(theirs.Bound) {
		ours.ByCBC, ours.Bound = true, theirs.Bound
	}
	ours.CBCFailure = theirs.CBCFailure
	return ours, err
}

// runUntilStalled goes on while each stallWork of work closes a good share of the gap
// between the best total and the bound.
func (s *search) runUntilStalled(ctx context.Context, o Options) error {
	const leastShare = 5 // one part in so many
	var before *exact.Int
	for {
		if err := s.run(ctx, o.Deadline, s.relaxation.Work+o.stallWork(s.program)); err != nil || s.isDone() {
			return err
		}
		now := s.outcome()
		if now.Best == nil {
			return nil
		}
		gap := now.Best.Total.Sub(now.Bound)
		if before != nil && !before.Less(before.Sub(gap).Mul(exact.Of(leastShare))) {
			return nil
		}
		before = &gap
	}
}

func (s *search) outcome() Outcome {
	o := Outcome{Best: s.pool.best(), Finished: s.isDone()}
	if o.Best == nil {
		return o
	}
	if o.Bound = o.Best.Total; !o.Finished {
		o.Bound = exact.Min(o.Bound, s.leastUnseen())
		o.Finished = !o.Bound.Less(o.Best.Total)
	}
	return o
}
