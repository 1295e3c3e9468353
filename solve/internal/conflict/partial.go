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
	transposed := !model.Filled(in.Row)
	if transposed {
		in = in.Transposed()
	}
	relaxed := &model.Instance{Row: slices.Clone(in.Row), Col: slices.Clone(in.Col), Each: in.Each, Limits: unclashingLimits(in)}
	if model.Filled(in.Col) {
		for col := range relaxed.Col {
			relaxed.Col[col].Low = exact.Int{} // Both sides are filled, so it is enough to count what the rows lack.
		}
	}
	addDummyRow(relaxed)

	// Each unit that a line goes without costs more than any rearrangement can save.
	penalty := in.Costs.Magnitude().Mul(exact.Of(int64(2*min(in.Rows, in.Cols) + 2))).Add(exact.Of(1))
	flows, err := solveWithDummyColumn(ctx, relaxed, in.Costs, func(row int, add func(col int, cost exact.Int)) {
		if row < in.Rows {
			for r := range in.Costs.From(row) {
				add(r.Col, r.Cost)
			}
		} else {
			for col := range in.Cols {
				add(col, penalty)
			}
		}
		add(in.Cols, penalty)
	})
	flows = slices.DeleteFunc(flows, func(f model.Flow) bool { return f.Row == in.Rows || f.Col == in.Cols })
	if transposed {
		for k, f := range flows {
			flows[k].Cell = model.Cell{Row: f.Col, Col: f.Row}
		}
		slices.SortFunc(flows, func(a, b model.Flow) int { return a.Compare(b.Cell) })
	}
	return flows, err
}

// addDummyRow adds a row that can make up what the columns lack of their
// minimums, if they have any.
func addDummyRow(in *model.Instance) {
	var dummy model.Bounds
	for col, bounds := range in.Col {
		if dummy.High = dummy.High.Add(bounds.Low); in.Each.Capped && !bounds.Low.IsZero() {
			in.Limits[model.Cell{Row: len(in.Row), Col: col}] = model.Limit{}
		}
	}
	if !dummy.High.IsZero() {
		in.Row = append(in.Row, dummy)
	}
}

// solveWithDummyColumn returns a proven best plan for in, which has only its bounds
// and limits so far. It adds a column that can take all that the rows must place,
// and builds the costs from routes. They are a list if like is one, and else a grid.
func solveWithDummyColumn(ctx context.Context, in *model.Instance, like *model.Matrix, routes model.RowRoutes) ([]model.Flow, error) {
	dummy := model.Bounds{High: exact.Of(1)} // The extra unit keeps the columns from being the smaller side.
	for row, bounds := range in.Row {
		if dummy.High = dummy.High.Add(bounds.High); in.Each.Capped {
			in.Limits[model.Cell{Row: row, Col: len(in.Col)}] = model.Limit{}
		}
	}
	in.Col = append(in.Col, dummy)
	in.Rows, in.Cols = len(in.Row), len(in.Col)
	in.Costs = model.Build(in.Rows, in.Cols, like.IsList(), routes)
	sol, err := flow.Solve(ctx, in)
	if err != nil {
		return nil, err
	}
	return sol.Flows, check.Optimal(in, sol)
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
