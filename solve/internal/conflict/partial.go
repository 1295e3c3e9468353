package conflict

import (
	"context"
	"slices"

	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
)

// Partial returns the cheapest of the plans that serve as much as can be
// served, on both sides. It keeps every upper bound, and the fixed pairs that
// do not clash.
func Partial(ctx context.Context, in *model.Instance) ([]model.Flow, error) {
	turned := !filled(in.Row)
	if turned {
		in = in.Transposed()
	}
	relaxed := relax(in)
	sol, err := flow.Solve(ctx, relaxed)
	if err != nil {
		return nil, err
	}
	if err := check.Optimal(relaxed, sol); err != nil {
		return nil, err
	}
	sol.Flows = slices.DeleteFunc(sol.Flows, func(f model.Flow) bool { return f.Row == in.Rows })
	if turned {
		sol = sol.Transposed()
	}
	return sol.Flows, nil
}

// relax lets the rows, which were to be filled, take less, and rewards each
// unit that they take with more than any rearrangement can cost. One more row
// makes up what the columns lack of their minimums, for a fine of that size.
func relax(in *model.Instance) *model.Instance {
	reward := in.Costs.Magnitude().Mul(exact.Of(int64(2*min(in.Rows, in.Cols) + 2))).Add(exact.Of(1))
	relaxed := &model.Instance{
		Rows: in.Rows + 1, Cols: in.Cols, Transport: true,
		Row: make([]model.Bounds, in.Rows+1), Col: slices.Clone(in.Col),
		Each: in.Each, Limits: unclashingLimits(in),
	}
	for row, bounds := range in.Row {
		relaxed.Row[row].High = bounds.High
	}
	filler := &relaxed.Row[in.Rows]
	for col, bounds := range in.Col {
		filler.High = filler.High.Add(bounds.Low)
		if in.Each.Capped {
			relaxed.Limits[model.Cell{Row: in.Rows, Col: col}] = model.Limit{}
		}
	}
	relaxed.Costs = model.NewMatrix(relaxed.Rows, relaxed.Cols, func(row, col int) (exact.Int, bool) {
		if row == in.Rows {
			return reward, true
		}
		cost, allowed := in.Costs.At(row, col)
		return cost.Sub(reward), allowed
	})
	return relaxed
}

func unclashingLimits(in *model.Instance) map[model.Cell]model.Limit {
	s, limits := newSide(in, false), map[model.Cell]model.Limit{}
	for cell, limit := range in.Limits {
		if s.overFixed(cell.Row) || s.room[cell.Col].Sign() < 0 {
			limit.Low = exact.Int{}
		}
		limits[cell] = limit
	}
	return limits
}
