package solve

import (
	"context"
	"errors"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/check"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
	"allot/solve/internal/paper"
)

// run finds a checked solution with the chosen method or, where that gives
// none, with Auto.
func (r *Result) run(ctx context.Context, o Options) (err error) {
	r.Method = Auto
	solver := flow.Solve
	switch o.Method {
	case "", Auto:
	case NetworkSimplex:
		r.Method, solver = NetworkSimplex, flow.Simplex
	default:
		outcome, err := r.runPaper(ctx, o.Method, o.Steps)
		r.adopt(o.Method, outcome, err)
	}
	if r.sol == nil {
		r.sol, err = proven(ctx, r.in, solver)
	}
	return err
}

func (r *Result) runPaper(ctx context.Context, method Method, steps bool) (*paper.Outcome, error) {
	if r.MostCheck != nil {
		return nil, &model.UnfitError{Reason: catalogue.UnfitServeMost}
	}
	return paper.Solve(ctx, string(method), r.in, steps)
}

// adopt takes over what a paper's method found, or warns that it was of no use.
// Even its word that there is no plan is left for Auto to confirm.
func (r *Result) adopt(method Method, outcome *paper.Outcome, err error) {
	if err == nil && outcome.Solution != nil {
		err = check.Optimal(r.in, outcome.Solution)
	}
	if err != nil {
		reason := catalogue.UnfitUnproven
		if unfit, ok := errors.AsType[*model.UnfitError](err); ok {
			reason = unfit.Reason
		}
		r.warn(catalogue.MethodNotUsed.With(method), reason, catalogue.DefaultMethodUsed)
		return
	}

	r.Method, r.sol, r.Working = method, outcome.Solution, stepsOf(outcome.Working)
	r.Warnings = append(r.Warnings, outcome.Notes...)
	for _, stage := range outcome.Stages {
		r.Stages = append(r.Stages, r.stated.plan(stage))
	}
	if outcome.OwnPlan != nil {
		r.MethodPlan = new(r.stated.plan(outcome.OwnPlan))
		if outcome.Solution == nil {
			r.warn(catalogue.MethodMissedTheBest.With(method, r.MethodPlan.Total))
		}
	}
}

// maxBorrowedLines is the most rows or columns for which any method shows its
// working. It spares a larger table a second, slower solve that would show none.
const maxBorrowedLines = 50

// borrowWorking gives a method that has no working of its own that of a paper's.
func (r *Result) borrowWorking(ctx context.Context) error {
	for _, method := range []Method{Hungarian, Vlach} {
		if max(r.in.Rows, r.in.Cols) > maxBorrowedLines {
			break
		}
		outcome, err := r.runPaper(ctx, method, true)
		if err != nil || len(outcome.Working) == 0 || check.Optimal(r.in, outcome.Solution) != nil {
			continue
		}
		text := catalogue.Sentences{catalogue.StepsOfOtherMethod.With(r.Method, method)}
		if !slices.EqualFunc(outcome.Solution.Flows, r.sol.Flows, sameFlow) {
			text.Add(catalogue.StepsEndOnATie)
		}
		r.Working = slices.Concat([]Step{{Title: catalogue.TitleOfBorrowedSteps, Text: text.String()}}, stepsOf(outcome.Working))
		return nil
	}
	r.warn(catalogue.NoStepsForMethod.With(r.Method))
	return ctx.Err()
}

func sameFlow(a, b model.Flow) bool { return a.Cell == b.Cell && a.Amount.Cmp(b.Amount) == 0 }

// warn adds one warning of some sentences.
func (r *Result) warn(sentences ...string) {
	r.Warnings = append(r.Warnings, catalogue.Sentences(sentences).String())
}
