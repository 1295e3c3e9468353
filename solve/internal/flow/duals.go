package flow

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/residual"
)

// withNaturalDuals replaces the duals of sol, which prove it, by those that are
// nearest to zero on the side with something left over, or, if there is none,
// by the greatest that are not positive on the columns. Such duals are sums and
// differences of costs that compete with the plan's, so neither a solver's
// artificial cost nor a planner's unused 1e308 shows in them, and a spreadsheet
// can check them in floating point.
func withNaturalDuals(ctx context.Context, in *model.Instance, sol *model.Solution) (*model.Solution, error) {
	if in.Network {
		return withNaturalPotentials(ctx, in, sol)
	}
	rows, cols := newSide(in.Row, sol.U, true), newSide(in.Col, sol.V, false)
	for _, flow := range sol.Flows {
		rows.totals[flow.Row] = rows.totals[flow.Row].Add(flow.Amount)
		cols.totals[flow.Col] = cols.totals[flow.Col].Add(flow.Amount)
		if in.Limit(flow.Row, flow.Col).Low.Less(flow.Amount) {
			rows.partners[flow.Row] = append(rows.partners[flow.Row], flow.Col)
			cols.partners[flow.Col] = append(cols.partners[flow.Col], flow.Row)
		}
	}
	anchor, other := cols, rows
	if model.Filled(in.Col) && !model.Filled(in.Row) {
		anchor, other = rows, cols
	}

	// Only an "at least" can force a dual above zero. Those go down first.
	hasMinimum := func(b model.Bounds) bool { return b.Low.Sign() > 0 }
	mayBeHeld := !model.Filled(anchor.bounds) && slices.ContainsFunc(anchor.bounds, hasMinimum)
	if mayBeHeld {
		s := newDualShift(in, sol, other, anchor)
		for line, dual := range anchor.duals {
			s.limit(s.fallingNode(line), exact.Max(dual, exact.Int{}))
		}
		for line, dual := range other.duals {
			if other.bounds[line].Low.Less(other.totals[line]) {
				s.limit(line, dual.Neg())
			}
		}
		if err := s.run(ctx); err != nil {
			return nil, err
		}
	}

	s := newDualShift(in, sol, anchor, other)
	for line, dual := range anchor.duals {
		if mayBeHeld {
			dual = exact.Min(dual, exact.Int{})
		}
		s.limit(line, dual.Neg())
	}
	for line, dual := range other.duals {
		if other.totals[line].Less(other.bounds[line].High) {
			s.limit(s.fallingNode(line), dual)
		}
	}
	if err := s.run(ctx); err != nil {
		return nil, err
	}
	return sol, nil
}

// withNaturalPotentials is [withNaturalDuals] for a network, which has no sides.
// Each positive potential falls as near zero as the proof allows, and then each
// negative one rises. A node can move no further than a neighbour's move plus
// the gap between them, so the moves are shortest distances.
func withNaturalPotentials(ctx context.Context, in *model.Instance, sol *model.Solution) (*model.Solution, error) {
	potentials := sol.U
	if model.Filled(in.Row) { // only their differences matter, so none need be positive
		highest := slices.MaxFunc(potentials, exact.Int.Cmp)
		for node := range potentials {
			potentials[node] = potentials[node].Sub(highest)
		}
	}
	if in.Costs.Len() > mostRoutesRead && areModest(in, potentials, sol.Flows) {
		return in.Solution(sol.Flows, func(node int) exact.Int { return potentials[node] }), nil
	}
	moves := make([]exact.Extended, len(potentials))
	for direction, sign := range []int{residual.Forward: 1, residual.Backward: -1} {
		if !slices.ContainsFunc(potentials, func(p exact.Int) bool { return p.Sign() == sign }) {
			continue
		}
		unit := exact.Of(int64(sign))
		for node, potential := range potentials {
			moves[node] = exact.Finite(exact.Max(potential.Mul(unit), exact.Int{}))
		}
		if err := residual.New(in, sol.Flows, residual.Direction(direction)).Shorten(ctx, potentials, moves); err != nil {
			return nil, err
		}
		for node, move := range moves {
			potentials[node] = potentials[node].Sub(move.Value.Mul(unit))
		}
	}
	return in.Solution(sol.Flows, func(node int) exact.Int { return potentials[node] }), nil
}

// mostRoutesRead is the size of network beyond which no person reads the potentials.
// They then need only be small enough for a spreadsheet's arithmetic.
const mostRoutesRead = 10_000

// areModest reports whether no potential has many more digits than the plan's dearest route.
func areModest(in *model.Instance, potentials []exact.Int, flows []model.Flow) bool {
	const longestPath = 100 // routes
	var dearest exact.Int
	for _, f := range flows {
		cost, _ := in.Costs.At(f.Row, f.Col)
		dearest = exact.Max(dearest, cost.Abs())
	}
	most := dearest.Mul(exact.Of(longestPath))
	return !slices.ContainsFunc(potentials, func(p exact.Int) bool { return most.Less(p.Abs()) })
}

// side is the rows or the columns of a solved instance.
type side struct {
	isRows   bool
	bounds   []model.Bounds
	duals    []exact.Int
	totals   []exact.Int
	partners [][]int // the lines of the other side with which each could carry less
}

func newSide(bounds []model.Bounds, duals []exact.Int, isRows bool) *side {
	return &side{isRows, bounds, duals, make([]exact.Int, len(bounds)), make([][]int, len(bounds))}
}
