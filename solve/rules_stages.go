package solve

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/mip"
	"allot/solve/internal/model"
)

// solve pursues the aims in their order of rank.
func (s *search) solve(ctx context.Context, o Options) (*Result, error) {
	err := s.pursueUpToTotal(ctx)
	if err == nil && s.bound == nil {
		err = s.breakTies(ctx, o.Seed)
	}
	r := &Result{Method: Auto, Proof: BySearch, Bound: s.bound, Warnings: s.warnings}
	if err == nil {
		r.Best, err = s.verifiedPlan(s.best)
	}
	switch {
	case errors.Is(err, model.ErrInfeasible):
		return nil, s.explainConflict(ctx)
	case errors.Is(err, ErrOutOfTime), errors.Is(err, errTooManyRoutes):
		return nil, err
	case err != nil:
		return nil, internalError(ctx, err)
	}
	if s.byCBC {
		r.Proof = ByCBC
	}
	if s.problem.Rules.FairLoad {
		r.Heaviest = new(s.byLines(s.problem, r.Best).heaviest(s.placed.other()))
	}
	if cmp.Or(o.Method, Auto) != Auto {
		r.warn(catalogue.MethodNotUsed.With(o.Method), catalogue.UnfitRules, catalogue.SearchUsed)
	}
	if o.Steps {
		r.warn(catalogue.NoStepsForSearch)
	}
	return r, nil
}

// stage is the pursuit of one aim. It reports whether it finished in time.
type stage struct {
	isWanted bool
	pursue   func(context.Context) (isProven bool, err error)
	ifLate   string // the warning if it did not
}

// settling returns the pursuit that settles an aim.
func (s *search) settling(a aim) func(context.Context) (bool, error) {
	return func(ctx context.Context) (bool, error) { return s.settle(ctx, a) }
}

// runStages runs the stages that are wanted, and reports whether all finished in time.
func (s *search) runStages(ctx context.Context, stages ...stage) (isProven bool, err error) {
	isProven = true
	for _, stage := range stages {
		if !stage.isWanted {
			continue
		}
		if finished, err := stage.pursue(ctx); err != nil {
			return false, err
		} else if !finished {
			isProven, s.warnings = false, append(s.warnings, stage.ifLate)
		}
	}
	return isProven, nil
}

// pursueUpToTotal pursues the aims that rank above the total, and then the total.
func (s *search) pursueUpToTotal(ctx context.Context) error {
	isProven, err := s.runStages(ctx,
		stage{s.problem.ServeMost, s.serveMost, catalogue.UnprovenMostServed},
		stage{s.problem.Fair, s.fairest, catalogue.UnprovenWorstPair},
		stage{s.problem.Rules.FairLoad, s.settling(lightestLoad), catalogue.UnprovenLoad})
	if err != nil {
		return err
	}
	outcome, err := s.minimiseTotal(ctx)
	if err != nil {
		return err
	}
	switch open := outcome.Best.Total.Sub(outcome.Bound); {
	case !isProven || !outcome.Finished:
		s.bound = new(scaled(signed(s.in, outcome.Bound), s.totalPlaces).Add(s.constant))
	case open.Sign() > 0:
		s.warnings = append(s.warnings, catalogue.BeyondCBCDigits.With(scaled(open, s.totalPlaces)))
	}
	return nil
}

// serveMost settles for less than the smaller side, if no plan serves that in full.
func (s *search) serveMost(ctx context.Context) (bool, error) {
	_, err := s.minimise(ctx, s.in, anyPlan, s.halfTime())
	if !errors.Is(err, model.ErrInfeasible) && !errors.Is(err, ErrOutOfTime) {
		return true, err
	}
	s.in, s.servesMost = s.unfilled, true
	return s.settle(ctx, mostServed)
}

// fairest is like the function of that name, with a search in place of each solve.
func (s *search) fairest(ctx context.Context) (isProven bool, err error) {
	if _, err := s.minimise(ctx, s.in, anyPlan, s.engine); err != nil {
		return false, err
	}
	isProven = true
	for untried := costsBetween(s.in, leastWorstCell(s.in), worstCell(s.in, s.best)); len(untried) > 0; {
		k := len(untried) / 2
		switch _, err := s.minimise(ctx, within(s.in, untried[k]), anyPlan, s.halfTime()); {
		case err == nil:
			better, _ := slices.BinarySearchFunc(untried, worstCell(s.in, s.best), exact.Int.Cmp)
			untried = untried[:better]
		case errors.Is(err, model.ErrInfeasible), errors.Is(err, ErrOutOfTime):
			// Once a limit is proven too low, so are all below it, even those for which time ran out.
			untried, isProven = untried[k+1:], errors.Is(err, model.ErrInfeasible)
		default:
			return false, err
		}
	}
	s.in = within(s.in, worstCell(s.in, s.best))
	return isProven, nil
}

// breakTies swaps the plan for one that ties with it, as the method of [Result] does.
func (s *search) breakTies(ctx context.Context, seed uint64) error {
	if !s.problem.Even && len(s.current) == 0 && seed == 0 {
		return nil
	}
	// Ties are explored among all the best plans, so these aims are settled in a copy.
	ties := *s
	defer func() { s.best, s.warnings = ties.best, ties.warnings }()
	p := s.formulate(s.in, everyRule)
	ties.settled = append(slices.Clip(s.settled), settledAim{bestTotal, mip.Sum(bestTotal(p), p.Values(s.best))})
	ties.isEven, ties.seed = s.problem.Even, seed
	_, err := ties.runStages(ctx,
		stage{s.problem.Even, ties.settling(evenLoads), catalogue.UnprovenEven},
		stage{len(s.current) > 0, ties.settling(mostKept), catalogue.UnprovenChanges},
		stage{seed != 0, ties.settling(byLot), catalogue.UnfinishedLot})
	return err
}
