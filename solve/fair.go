package solve

import (
	"context"
	"errors"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
)

// fairest forbids every pair that is worse than the worst cell need be. It
// finds that cost by bisection, between a bound that each line sets on its own
// and the worst cell of the best plan.
func fairest(ctx context.Context, in *model.Instance) (*model.Instance, *Fairness, error) {
	free, err := proven(ctx, in, flow.Solve)
	if err != nil {
		return nil, nil, err
	}
	fairness := &Fairness{FreeTotal: planOf(in, free.Flows).Total}
	if len(free.Flows) == 0 {
		return in, fairness, nil
	}
	worst := worstCell(in, free.Flows)
	fairness.FreeWorst = costOf(in, worst)

	// The bound is often the answer, so it is tried first.
	untried := costsBetween(in, leastWorstCell(in), worst)
	for k := 0; len(untried) > 0; k = len(untried) / 2 {
		switch sol, err := flow.Solve(ctx, within(in, untried[k])); {
		case errors.Is(err, model.ErrInfeasible):
			untried = untried[k+1:]
		case err != nil:
			return nil, nil, err
		default:
			worst = worstCell(in, sol.Flows)
			better, _ := slices.BinarySearchFunc(untried, worst, exact.Int.Cmp)
			untried = untried[:better]
		}
	}
	fairness.Worst = costOf(in, worst)
	return within(in, worst), fairness, nil
}

func worstCell(in *model.Instance, flows []model.Flow) exact.Int {
	worst := in.Costs.Magnitude().Neg()
	for _, f := range flows {
		cost, _ := in.Costs.At(f.Row, f.Col)
		worst = exact.Max(worst, cost)
	}
	return worst
}

// leastWorstCell returns a cost that no plan's worst cell is below: that of a
// fixed pair, or of the best cell of a line that must be served.
func leastWorstCell(in *model.Instance) exact.Int {
	most := in.Costs.Magnitude()
	least := most.Neg()
	best := slices.Repeat([]exact.Int{most}, in.Rows+in.Cols)
	for row := range in.Rows {
		for col := range in.Cols {
			if cost, allowed := in.Costs.At(row, col); allowed {
				best[row], best[in.Rows+col] = exact.Min(best[row], cost), exact.Min(best[in.Rows+col], cost)
			}
		}
	}
	for line, bounds := range slices.Concat(in.Row, in.Col) {
		if !bounds.Low.IsZero() {
			least = exact.Max(least, best[line])
		}
	}
	for cell, limit := range in.Limits {
		if cost, _ := in.Costs.At(cell.Row, cell.Col); !limit.Low.IsZero() {
			least = exact.Max(least, cost)
		}
	}
	return least
}

// costsBetween returns, in order, the distinct costs from low up to but not including high.
func costsBetween(in *model.Instance, low, high exact.Int) []exact.Int {
	var costs []exact.Int
	for row := range in.Rows {
		for col := range in.Cols {
			if cost, allowed := in.Costs.At(row, col); allowed && !cost.Less(low) && cost.Less(high) {
				costs = append(costs, cost)
			}
		}
	}
	slices.SortFunc(costs, exact.Int.Cmp)
	return slices.CompactFunc(costs, func(a, b exact.Int) bool { return a.Cmp(b) == 0 })
}

func within(in *model.Instance, worst exact.Int) *model.Instance {
	limited := *in
	limited.Costs = model.NewMatrix(in.Rows, in.Cols, func(row, col int) (exact.Int, bool) {
		cost, allowed := in.Costs.At(row, col)
		return cost, allowed && !worst.Less(cost)
	})
	return &limited
}
