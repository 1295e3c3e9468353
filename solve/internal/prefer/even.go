package prefer

import (
	"context"
	"slices"

	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
)

// Even returns those of the plans in which the squares of the balances have the
// least sum. It is the decomposition method of Fujishige (1980), by bisection,
// and takes one solve for each binary digit of the range of the balances.
//
// Each node has a band, from its floor to a width above that, in which its
// balance lies unless its bounds keep it out. A round moves as much as it can from
// the nodes above the middle of their band to those below. The nodes that could
// still be reached from one that is below get the lower half of the band, and the
// others the upper. No more can cross between the halves, so those routes are fixed.
func (b *Best) Even(ctx context.Context) (*Best, error) {
	in, face, flows := b.Face, b.Face, b.Flows
	floor, width := firstBand(in, flows)
	floors := slices.Repeat([]exact.Int{floor}, in.Nodes())
	for one := exact.Of(1); one.Less(width); {
		width = width.Quo(exact.Of(2))
		round, isBelow := face.Clone(), make([]int64, in.Nodes())
		for node, balance := range in.Balances(flows) {
			middle := floors[node].Add(width)
			if !middle.Less(balance) {
				isBelow[node] = 1
			}
			goal := clamp(middle, in.Range(node))
			round.SetRange(node, model.Bounds{Low: exact.Min(balance, goal), High: exact.Max(balance, goal)})
		}
		sol, err := flow.Solve(ctx, withScores(round, Outflow(in, isBelow)))
		if err != nil {
			return nil, err
		}
		for node := range floors {
			if sol.Potential(node).Add(exact.Of(isBelow[node])).Sign() <= 0 {
				floors[node] = floors[node].Add(width)
			}
		}
		flows = sol.Flows
		face = fixRoutes(face, flows, func(r model.Route) bool { return floors[r.Row].Cmp(floors[in.Head(r.Col)]) != 0 })
	}

	face, levels := face.Clone(), make([]exact.Int, in.Nodes())
	for node, floor := range floors {
		ceiling := floor.Add(width)
		face.SetRange(node, model.Bounds{Low: clamp(floor, in.Range(node)), High: clamp(ceiling, in.Range(node))})
		levels[node] = floor.Add(ceiling)
	}
	return &Best{face, flows, func(flows []model.Flow) error { return check.Even(in, flows, levels) }}, nil
}

// firstBand returns a band that holds every balance that can move. Its width is a power of two.
func firstBand(in *model.Instance, flows []model.Flow) (floor, width exact.Int) {
	var movable []exact.Int
	for node, balance := range in.Balances(flows) {
		if b := in.Range(node); b.Low.Less(b.High) {
			movable = append(movable, balance)
		}
	}
	width = exact.Of(1)
	if len(movable) == 0 {
		return floor, width
	}
	floor = slices.MinFunc(movable, exact.Int.Cmp)
	for span := slices.MaxFunc(movable, exact.Int.Cmp).Sub(floor); width.Less(span); {
		width = width.Add(width)
	}
	return floor, width
}

func clamp(v exact.Int, b model.Bounds) exact.Int { return exact.Max(b.Low, exact.Min(v, b.High)) }
