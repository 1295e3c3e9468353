package solve

import (
	"context"
	"errors"
	"time"

	"allot/internal/catalogue"
	"allot/solve/internal/conflict"
	"allot/solve/internal/linear"
)

// maxProbeTime bounds each trial of fewer constraints. Dropping one can leave
// integers with no bounds, on which CBC may search for ever.
const maxProbeTime = 5 * time.Second

// explainNoPlan narrows constraints that leave no plan to a small set in conflict.
func (l *linearProblem) explainNoPlan(ctx context.Context, rows []int) error {
	rows, err := conflict.Irreducible(rows, func(rows []int) (bool, error) { return l.provenInfeasible(ctx, rows), ctx.Err() })
	if err != nil {
		return err
	}
	return l.conflict(rows)
}

// provenInfeasible reports whether the rows are shown, in the time left, to leave no plan.
func (l *linearProblem) provenInfeasible(ctx context.Context, rows []int) bool {
	probe := *l
	if !l.cbc.Deadline.IsZero() && time.Now().After(l.cbc.Deadline) {
		return false
	}
	if soon := time.Now().Add(maxProbeTime); l.cbc.Deadline.IsZero() || soon.Before(l.cbc.Deadline) {
		probe.cbc.Deadline = soon
	}
	probe.model = l.model.Constraints(rows)
	if _, _, found := probe.model.Clash(); found {
		return true
	}
	_, err := probe.solve(ctx)
	return errors.Is(err, linear.ErrInfeasible)
}

func (l *linearProblem) conflict(rows []int) *InfeasibleError {
	count, names := catalogue.Plural(len(rows)), conflict.Names(rows, l.constraintName).UpTo(conflict.MostNames)
	e := &InfeasibleError{Reason: catalogue.ConstraintsConflict.With(count, names), Remedy: catalogue.RelaxARule.With(count)}
	for _, i := range rows {
		e.Rules = append(e.Rules, Rule{Kind: ConstraintRule, Index: i})
	}
	return e
}

func indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}
