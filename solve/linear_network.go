package solve

import (
	"context"
	"errors"
	"math/big"

	"allot/solve/internal/exact"
	"allot/solve/internal/linear"
)

// solveNetwork solves the circulation that the model is, and then checks the answer
// against the model itself, so that a fault in restating it cannot go unseen.
func (l *linearProblem) solveNetwork(ctx context.Context, n *linear.Network) (*Result, error) {
	p := &Problem{Places: make([]Place, n.Nodes), Routes: make([]Route, len(n.Arcs))}
	for k, a := range n.Arcs {
		p.Routes[k] = Route{Pair{a.From, a.To}, a.Cost, a.Low, a.High}
	}
	flow, err := Solve(ctx, p, Options{})
	if _, endless := errors.AsType[*CycleError](err); endless {
		// The cycle makes the model unbounded only if there is a plan to add it to.
		for k := range p.Routes {
			p.Routes[k].Cost = 0
		}
		if _, err = Solve(ctx, p, Options{}); err == nil {
			return nil, linear.ErrUnbounded
		}
	}
	if _, none := errors.AsType[*InfeasibleError](err); none {
		return nil, linear.ErrInfeasible
	}
	if err != nil {
		return nil, err
	}

	potentials := make([]*big.Rat, n.Nodes)
	for k, potential := range flow.Check.Rows {
		potentials[k] = exact.Rat(potential.decimal)
	}
	x, duals := valuesOf(n, flow.Best), n.Duals(potentials)
	reduced, err := l.model.Certify(x, duals)
	if err != nil {
		return nil, internalError(ctx, err)
	}
	r := &Result{Best: l.plan(x), Proof: ByCheck, Check: Certificate{l.prices(duals), l.prices(reduced)}}
	r.outlook = func(ctx context.Context, w Wanted) *Outlook { return l.exploreNetwork(ctx, n, flow, w) }
	return r, nil
}

func (l *linearProblem) exploreNetwork(ctx context.Context, n *linear.Network, flow *Result, w Wanted) *Outlook {
	if !n.OneToOne {
		return &Outlook{Optima: 1, Unit: NumberOf(1)}
	}
	restated := func(flows []Plan) (plans []Plan) {
		for _, p := range flows {
			plans = append(plans, l.plan(valuesOf(n, p)))
		}
		return plans
	}
	o := flow.Explore(ctx, Wanted{Alternatives: w.Alternatives, NextBest: w.NextBest})
	o.Alternatives, o.NextBest, o.VariesByRoute, o.Groups = restated(o.Alternatives), restated(o.NextBest), nil, nil
	return o
}

func valuesOf(n *linear.Network, flow Plan) linear.Plan {
	amounts := make(map[int]*big.Rat, len(flow.Shipments))
	for _, s := range flow.Shipments {
		amounts[s.Route] = exact.Rat(s.Amount.decimal)
	}
	return n.Plan(amounts)
}

func (l *linearProblem) prices(duals []*big.Rat) []Number {
	prices := make([]Number, len(duals))
	for k, dual := range duals {
		prices[k] = Number{exact.OfRat(l.signed(dual))}
	}
	return prices
}
