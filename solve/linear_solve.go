package solve

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"allot/internal/catalogue"
	"allot/solve/internal/cbc"
	"allot/solve/internal/exact"
	"allot/solve/internal/linear"
)

// linearProblem is a Linear model restated in exact numbers, to be minimised.
type linearProblem struct {
	model    *linear.Model
	maximise bool
	constant Number
	cbc      linear.CBC

	variableName, constraintName func(int) string
}

// errNeedsCBC adds the remedy to [ErrNeedsCBC].
var errNeedsCBC = fmt.Errorf("%w %s", ErrNeedsCBC, catalogue.InstallCBC)

func solveLinear(ctx context.Context, p *Problem, o Options) (*Result, error) {
	l, err := newLinearProblem(p)
	if err != nil {
		return nil, err
	}
	if l.cbc.Program = o.CBC; o.TimeLimit != 0 {
		l.cbc.Deadline = time.Now().Add(o.TimeLimit)
	}
	if rows, column, found := l.model.Clash(); found && len(rows) == 0 {
		return nil, &InfeasibleError{Reason: catalogue.LimitsLeaveNoValue.With(l.variableName(column)), Remedy: catalogue.WidenTheLimits}
	} else if found {
		return nil, l.explainNoPlan(ctx, rows)
	}
	r, err := l.solve(ctx)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, linear.ErrInfeasible):
		return nil, l.explainNoPlan(ctx, indices(len(l.model.Rows)))
	case errors.Is(err, linear.ErrUnbounded):
		return nil, ErrUnbounded
	case errors.Is(err, linear.ErrOutOfTime):
		return nil, ErrOutOfTime
	case err != nil:
		return nil, err
	}
	if r.Method = Auto; o.Method != "" && o.Method != Auto {
		r.warn(catalogue.MethodNotUsed.With(o.Method), catalogue.UnfitModel, catalogue.DefaultMethodUsed)
	}
	return r, nil
}

// solve solves a model that has no clash, as a network if it is one.
func (l *linearProblem) solve(ctx context.Context) (*Result, error) {
	if n := l.model.Network(); n != nil {
		return l.solveNetwork(ctx, n)
	}
	if l.cbc.Program == "" {
		return nil, errNeedsCBC
	}
	best, err := l.cbc.Solve(ctx, l.model)
	if err != nil {
		return nil, err
	}
	r := &Result{Best: l.plan(best.Plan), Proof: ByCBC}
	if best.Bound != nil {
		r.Bound = new(l.total(best.Bound))
	}
	if i := l.model.IllScaledRow(); i >= 0 {
		r.warn(catalogue.IllScaled.With(l.constraintName(i)))
	}
	r.outlook = func(ctx context.Context, w Wanted) *Outlook { return l.rank(ctx, best, w) }
	return r, nil
}

// rank looks around a plan that CBC found.
func (l *linearProblem) rank(ctx context.Context, best *linear.Answer, w Wanted) *Outlook {
	out := &Outlook{Optima: 1, Unit: NumberOf(1)}
	if best.Bound != nil {
		return out
	}
	ranking, err := l.cbc.Rank(ctx, l.model, best, w.Alternatives, w.NextBest)
	switch {
	case errors.Is(err, cbc.ErrFailed):
		out.Warnings = []string{catalogue.Sentences{catalogue.PlansMayBeMissing, err.Error()}.String()}
	case ranking.Better != nil:
		out.Refuted = cbc.Failed(fmt.Errorf("it called a plan best, and then found a better one, with the total %s", l.plan(ranking.Better).Total))
	default:
		out.CutShort = err != nil
	}
	out.Optima, out.OptimaExact = int64(len(ranking.Ties))+1, ranking.AllTies
	out.Alternatives, out.NextBest = l.plans(ranking.Ties, w.Alternatives), l.plans(ranking.Worse, w.NextBest)
	out.NoMoreWorse = w.NextBest > 0 && ranking.AllWorse
	return out
}

func (l *linearProblem) plans(found []linear.Plan, most int) (plans []Plan) {
	for _, x := range found[:min(len(found), max(most, 0))] {
		plans = append(plans, l.plan(x))
	}
	return plans
}

func (l *linearProblem) plan(x linear.Plan) Plan {
	p := Plan{Total: l.total(l.model.Cost(x)), Values: make([]Number, len(x))}
	for j, value := range x {
		p.Values[j] = Number{exact.OfRat(value)}
	}
	return p
}

func (l *linearProblem) total(cost *big.Rat) Number {
	return Number{exact.OfRat(new(big.Rat).Add(l.signed(cost), exact.Rat(l.constant.decimal)))}
}

// signed negates a cost that is to be maximised, or undoes that.
func (l *linearProblem) signed(cost *big.Rat) *big.Rat {
	if l.maximise {
		return new(big.Rat).Neg(cost)
	}
	return cost
}
