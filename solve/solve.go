package solve

import (
	"context"
	"errors"
	"slices"

	"allot/solve/internal/check"
	"allot/solve/internal/conflict"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// Solve returns a best plan for p, once the checker has accepted it, or the best
// that was found within the time limit. It does not change p, and keeps no part of
// it but the names and Rules, which must not change while the result is in use.
//
// If p or o is unsound, the error is an [*InvalidError]. If p has no plan, it is an
// [*InfeasibleError], and if its plans get better without end, a [*CycleError] or
// [ErrUnbounded]. It can also be [ErrOutOfTime], [ErrNeedsCBC] or that of ctx. Any
// other error is a fault of allot's or of CBC's.
func Solve(ctx context.Context, p *Problem, o Options) (*Result, error) {
	if o.Method != "" && !slices.Contains(Methods(), o.Method) {
		return nil, invalidf("There is no method called %q. Leave the method out, or choose one of %q.", o.Method, Methods())
	}
	if p.Linear != nil {
		return solveLinear(ctx, p, o)
	}
	if p.Rules != nil {
		return solveWithRules(ctx, p, o)
	}
	r, err := solveAsFlow(ctx, p, o)
	if err != nil || len(p.Fixed) == 0 {
		return r, err
	}
	free := *p
	free.Fixed = nil
	unfixed, err := solveAsFlow(ctx, &free, Options{})
	if err != nil {
		return nil, internalError(ctx, err)
	}
	r.Unfixed = &unfixed.Best.Total
	return r, nil
}

// solveAsFlow solves a table or a network that has no yes-or-no rules.
func solveAsFlow(ctx context.Context, p *Problem, o Options) (*Result, error) {
	s, err := newStatement(p)
	if err != nil {
		return nil, err
	}
	if err := s.ruleOutCycles(ctx); err != nil {
		return nil, err
	}
	r, conflicting := &Result{stated: s, in: s.Instance}, s.Instance
	if err = r.solve(ctx, p, o); p.ServeMost && errors.Is(err, model.ErrInfeasible) {
		r, conflicting = &Result{stated: s}, s.unfilled
		if err = r.serveMost(ctx); err == nil {
			err = r.solve(ctx, p, o)
		}
	}
	switch {
	case errors.Is(err, model.ErrInfeasible):
		return nil, s.explainNoPlan(ctx, conflicting)
	case err != nil:
		return nil, internalError(ctx, err)
	}
	return r, nil
}

// solve pursues the aims in their order of rank: fairness, the total, and then the
// ways of breaking ties. In the end the plan must pass the check of each.
func (r *Result) solve(ctx context.Context, p *Problem, o Options) (err error) {
	if p.Fair {
		if r.in, r.Fairness, err = fairest(ctx, r.in); err != nil {
			return err
		}
		r.Fairness.FreeTotal = r.Fairness.FreeTotal.Add(r.stated.constant)
	}
	r.in = r.stated.withChangeCost(r.in, p.ChangeCost)
	if err := r.run(ctx, o); err != nil {
		return err
	}
	if err := r.breakTies(ctx, p.Even, o.Seed); err != nil {
		return err
	}
	for _, verify := range r.checks {
		if err := verify(r.sol.Flows); err != nil {
			return err
		}
	}
	r.checks, r.Proof = nil, ByCheck
	if o.Steps && (r.Method == Auto || r.Method == NetworkSimplex) {
		if err := r.borrowWorking(ctx); err != nil {
			return err
		}
	}
	parallel.Do(r.in.Rows+r.in.Cols,
		func() { r.Best = r.stated.plan(r.sol.Flows) },
		func() { r.Check = r.stated.certificate(r.sol, r.in.CostPlaces, r.in.Maximise) })
	return nil
}

// proven runs a solver and has its answer checked.
func proven(ctx context.Context, in *model.Instance, solver func(context.Context, *model.Instance) (*model.Solution, error)) (*model.Solution, error) {
	sol, err := solver(ctx, in)
	if err != nil {
		return nil, err
	}
	return sol, check.Optimal(in, sol)
}

// explainNoPlan names a conflict in the stated instance, or in its unfilled form.
func (s *statement) explainNoPlan(ctx context.Context, in *model.Instance) error {
	c, err := conflict.Find(ctx, in)
	if err != nil {
		return internalError(ctx, err)
	}
	partial, err := s.partial(ctx)
	if err != nil {
		return internalError(ctx, err)
	}
	return &InfeasibleError{Rows: c.Rows, Columns: c.Cols, Reason: c.Reason, Remedy: c.Remedy, Partial: s.plan(partial)}
}

// signed undoes the negation of costs that are to be maximised.
func signed(in *model.Instance, cost exact.Int) exact.Int {
	if in.Maximise {
		return cost.Neg()
	}
	return cost
}

func costOf(in *model.Instance, cost exact.Int) Number {
	return scaled(signed(in, cost), in.CostPlaces)
}

// totalOf converts a sum of costs times amounts, whose sign it leaves alone.
func totalOf(in *model.Instance, total exact.Int) Number {
	return scaled(total, in.CostPlaces+in.AmountPlaces)
}
