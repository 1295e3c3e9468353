package solve

import (
	"context"
	"errors"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper"
	"allot/solve/internal/paper/sekiguchi"
)

// AddColumn returns the checked best plan for r's problem with one more column,
// which has a cost for each row and may have a name. It takes one step of the
// imbedding method, in time proportional to the size of the table, whatever
// method found r. It does not change r, and records no working or stages.
//
// The problem must be an assignment with no other rules, given as a grid.
// The errors are those of [Solve].
func (r *Result) AddColumn(ctx context.Context, name string, costs []float64) (*Result, error) {
	switch {
	case r.outlook != nil:
		return nil, invalidf("A column cannot be added to a linear model, or under yes-or-no rules. Solve the whole problem again.")
	case r.in == nil:
		return nil, invalidf("A column can be added only to a result that Solve returned.")
	case r.Fairness != nil:
		return nil, invalidf("A column cannot be added to a fair plan. Solve the whole problem again.")
	case r.stated.hasPreferences || r.in.Costs.IsList():
		return nil, invalidf("A column can be added only to a grid of costs with no other rules. Solve the whole problem again.")
	case len(costs) != r.in.Rows:
		return nil, countMismatch("costs in the new column", len(costs), "rows", r.in.Rows)
	}
	if err := paper.FitsAssignment(r.in); err != nil {
		return nil, invalidf("The imbedding method cannot add a column. %v Solve the whole problem again.", err)
	}
	in, scale := withColumn(r.in, name, costs)
	s := &statement{Instance: in}
	s.form = table{s}
	sol, err := sekiguchi.Extend(ctx, in, r.sol, scale)
	if err == nil {
		err = check.Optimal(in, sol)
	}
	switch {
	case errors.Is(err, model.ErrInfeasible):
		return nil, s.explainNoPlan(ctx, in)
	case err != nil:
		return nil, internalError(ctx, err)
	}
	return &Result{
		Method: Imbedding, stated: s, in: in, sol: sol,
		Best: s.plan(sol.Flows), Check: s.certificate(sol, in.CostPlaces, in.Maximise),
	}, nil
}

// withColumn returns an assignment with one more column, and the factor by
// which its old costs grew to make room for that column's decimal places.
func withColumn(old *model.Instance, name string, costs []float64) (in *model.Instance, scale exact.Int) {
	column, places := model.ScaleCosts([][]float64{costs}, old.Maximise)
	in = new(*old)
	in.Cols, in.CostPlaces = old.Cols+1, max(old.CostPlaces, places)
	scale, columnScale := exact.Pow10(in.CostPlaces-old.CostPlaces), exact.Pow10(in.CostPlaces-places)
	in.Costs = model.NewMatrix(in.Rows, in.Cols, func(row, col int) (exact.Int, bool) {
		if col == old.Cols {
			cost, allowed := column.At(0, row)
			return cost.Mul(columnScale), allowed
		}
		cost, allowed := old.Costs.At(row, col)
		return cost.Mul(scale), allowed
	})

	names := make([]string, old.Cols, in.Cols)
	for col := range names {
		names[col] = old.ColName(col)
	}
	in.ColName = lineNamer(append(names, name), catalogue.UnnamedColumn)

	atMostOne := []model.Bounds{{High: exact.Of(1)}}
	in.Row, in.Col = slices.Repeat(atMostOne, in.Rows), slices.Repeat(atMostOne, in.Cols)
	fillSmallerSide(in, Totals{scaled(integer(in.Rows), 0), scaled(integer(in.Cols), 0)})
	return in, scale
}
