package mip

import (
	"context"
	"math/rand/v2"
	"slices"

	"allot/solve/internal/heap"
)

// improver looks for better solutions near the best one, which branching alone is
// slow to find in a hard program. It keeps most of the best solution's yes decisions, and
// searches the small branch that this leaves (Danna, Rothberg and Le Pape, 2005).
type improver struct {
	random *rand.Rand
	freed  float64 // how many yeses to give up
	tries  int     // that found nothing
	due    int64   // the work at which the next try comes
}

const (
	firstTryAt  = 5_000_000 // work; easy programs are done by then
	firstFreed  = 12        // yeses; so few leave a branch that is soon searched
	fewestFreed = 4         // with fewer, hardly any other solution is left

	triesPerRepair = 8   // one failed try in so many is followed by a repair
	repairEffort   = 300 // how many times the work of setting it up a repair may take

	// A try may do the work of so many ordinary branches.
	branchesPerTry = 150

	// The rest of the search does so many times a try's work before the next.
	workBetweenTries = 2

	// freedGrowth is by how much more is freed after a try that was too easy, and less
	// after one that was too hard.
	freedGrowth = 1.15
)

// improve makes one try, if it is due: a repair if there is no solution yet, and now
// and then after that, and otherwise a search near the best solution.
func (s *search) improve(ctx context.Context) error {
	im, started, taken := &s.improver, s.relaxation.Work, len(s.pool.seen)
	if started < im.due || s.isDone() || s.root == nil {
		return nil
	}
	if s.isExhausted = !s.returnToRoot(); s.isExhausted {
		return nil
	}
	try := s.searchNearBest
	if s.pool.best() == nil || im.tries%triesPerRepair == 0 {
		try = s.tryRepair
	}
	err := try(ctx)
	if im.due = s.relaxation.Work; len(s.pool.seen) == taken {
		im.due += workBetweenTries * (s.relaxation.Work - started)
		im.tries++
	}
	return err
}

// isRepairDue reports whether a long branch is to be interrupted, so that there is some solution soon.
func (s *search) isRepairDue() bool {
	return s.root != nil && s.pool.best() == nil && s.relaxation.Work >= s.improver.due
}

func (s *search) tryRepair(ctx context.Context) error {
	r := s.newRepair()
	isMended := r.run(r.work * repairEffort)
	if s.relaxation.Work += r.work; !isMended {
		return nil
	}
	solution, err := s.program.solution(ctx, s.terms, func(j int) bool { return r.flips[j].isYes || !s.domain.variables[j].Low.IsZero() })
	s.pool.offer(solution)
	return err
}

func (s *search) searchNearBest(ctx context.Context) error {
	im, waiting, stack := &s.improver, s.waiting, s.stack
	defer func() { s.waiting, s.stack = waiting, stack }()
	s.waiting, s.stack = heap.Exact[*node]{}, []*node{{decisions: s.keptYeses(s.pool.best()), bound: s.root.bound.total(), depth: 1}}
	for enough := s.visits + branchesPerTry; s.visits < enough && !s.isDone() && !s.mustPause(ctx); {
		if err := s.plunge(ctx); err != nil {
			return err
		}
	}
	if s.isDone() {
		im.freed = min(im.freed*freedGrowth, float64(len(s.live)))
	} else {
		im.freed = max(im.freed/freedGrowth, fewestFreed)
	}
	return nil
}

// keptYeses returns a solution's yeses but for some, drawn by lot. Up to two thirds
// of those are yeses with which the relaxation of the whole program disagrees.
func (s *search) keptYeses(best *Solution) (kept []literal) {
	for _, j := range s.live {
		if s.domain.isOpen(j) && !best.Values[j].IsZero() {
			kept = append(kept, literalOf(j, true))
		}
	}
	s.improver.random.Shuffle(len(kept), func(a, b int) { kept[a], kept[b] = kept[b], kept[a] })
	count, all := int(s.improver.freed), len(kept)
	disputed := count * 2 / 3
	kept = slices.DeleteFunc(kept, func(l literal) bool {
		if disputed == 0 || s.root.values[l.variable()] > 0.5 {
			return false
		}
		disputed--
		return true
	})
	return kept[:max(all-count, 0)]
}
