// Package prefer ranks plans by several aims, one after another: serving the
// most, the total, even loads, keeping the current pairs.
//
// The duals that prove one plan best for an aim also say which plans tie with
// it: those that leave alone every route and node whose reduced cost is not zero.
// These plans are a face of the polyhedron, and again an instance, on which the
// next aim is pursued. No aim is weighed against another, so no weight can be too
// small.
package prefer

import (
	"context"

	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
)

// Best is the plans that are best for one aim.
type Best struct {
	Face  *model.Instance // has exactly those plans, and no costs
	Flows []model.Flow    // one of them

	// Verify has the checker confirm that a plan is one of them. It does not rely on Face.
	Verify func([]model.Flow) error
}

// Cheapest returns the plans that tie with a proven solution.
func Cheapest(in *model.Instance, sol *model.Solution) *Best {
	face := fixRoutes(in, sol.Flows, func(r model.Route) bool { return !sol.Gap(r).IsZero() })
	for node, balance := range in.Balances(sol.Flows) {
		if !sol.Potential(node).IsZero() {
			face.SetRange(node, model.Bounds{Low: balance, High: balance})
		}
	}
	u, v := sol.U, sol.V
	return &Best{face, sol.Flows, func(flows []model.Flow) error { return check.Optimal(in, &model.Solution{Flows: flows, U: u, V: v}) }}
}

// fixRoutes returns in without costs, and with some routes held to what a plan
// puts on them.
func fixRoutes(in *model.Instance, flows []model.Flow, isFixed func(model.Route) bool) *model.Instance {
	fixed, open := in.Clone(), make([]bool, in.Costs.Len())
	for r, amount := range in.Amounts(flows) {
		if open[r.Index] = !isFixed(r); !open[r.Index] && !amount.IsZero() {
			open[r.Index] = true
			fixed.SetLimit(r.Cell, model.Limit{Low: amount, High: amount, Capped: true})
		}
	}
	fixed.Costs = in.Costs.Map(func(r model.Route) (exact.Int, bool) { return exact.Int{}, open[r.Index] })
	return fixed
}

// Scoring returns the plans of in that score most, at so much for each unit on
// each route, with the solution that proves it for costs of minus the scores.
func Scoring(ctx context.Context, in *model.Instance, score func(model.Cell) int64) (*Best, *model.Solution, error) {
	scored := withScores(in, score)
	sol, err := flow.Solve(ctx, scored)
	if err == nil {
		err = check.Optimal(scored, sol)
	}
	if err != nil {
		return nil, nil, err
	}
	return Cheapest(scored, sol), sol, nil
}

func withScores(in *model.Instance, score func(model.Cell) int64) *model.Instance {
	scored := *in
	scored.Costs = in.Costs.Map(func(r model.Route) (exact.Int, bool) { return exact.Of(-score(r.Cell)), true })
	return &scored
}

// Outflow returns the scores that add up to the balances of the nodes whose
// weight is 1. The others must have the weight 0.
func Outflow(in *model.Instance, weights []int64) func(model.Cell) int64 {
	return func(c model.Cell) int64 { return weights[c.Row] - weights[in.Head(c.Col)] }
}

// WithCosts returns the face with the costs of an instance that it is part of.
func (b *Best) WithCosts(whole *model.Instance) *model.Instance {
	in := *b.Face
	in.Costs = b.Face.Costs.Map(func(r model.Route) (exact.Int, bool) { return whole.Costs.Cost(r.Index) })
	return &in
}
