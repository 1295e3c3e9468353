package formulation

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// boundedRoutes returns the routes, each with a bound on what it carries in some best
// plan, whatever the decisions. The lower that is, the better the search's bounds are.
func boundedRoutes(in *model.Instance, minimums exact.Int) (routes []*Route) {
	everything := mostInAll(in).Add(minimums)
	for r := range in.Costs.Routes() {
		most, bounded := in.Through(r.Cell)
		if !bounded {
			most = everything
		}
		if limit := in.LimitOf(r); limit.Capped {
			most = exact.Min(most, limit.High)
		}
		routes = append(routes, &Route{Route: r, most: most, used: none})
	}
	// Each pass takes the bounds one leg further along a chain of depots.
	const passes = 4
	for pass := 0; pass < passes && in.Network; pass++ {
		canSend, canReceive := make([]exact.Int, in.Rows), make([]exact.Int, in.Rows)
		for node, b := range in.Row {
			canSend[node], canReceive[node] = b.High, b.Low.Neg()
		}
		for _, r := range routes {
			canSend[r.Col], canReceive[r.Row] = canSend[r.Col].Add(r.most), canReceive[r.Row].Add(r.most)
		}
		for _, r := range routes {
			r.most = exact.Max(slices.MinFunc([]exact.Int{r.most, canSend[r.Row], canReceive[r.Col]}, exact.Int.Cmp), exact.Int{})
		}
	}
	return routes
}

// mostInAll bounds the amount on any route of a network. A plan is paths from the
// supplies, and cycles. A best plan needs a cycle only to meet a minimum, to keep a
// route or place in use, or because it gains, and then some route on it has a limit.
func mostInAll(in *model.Instance) (most exact.Int) {
	if !in.Network {
		return most
	}
	for _, b := range in.Row {
		most = most.Add(exact.Max(b.High, exact.Int{}))
	}
	var limits exact.Int
	gains := false
	for r := range in.Costs.Routes() {
		limit := in.LimitOf(r)
		most, limits, gains = most.Add(exact.Max(limit.Low, one)), limits.Add(limit.High), gains || r.Cost.Sign() < 0
	}
	if gains {
		return most.Add(limits)
	}
	return most
}
