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
	fairness := &Fairness{FreeTotal: totalOf(in, signed(in, in.Total(free.Flows)))}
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
	return within(in, worst), fairness, proveUnavoidable(ctx, in, worst)
}

// proveUnavoidable has the checker confirm that every plan uses a cell as bad as
// worst, since it has not seen the solver's verdicts that there is no plan.
func proveUnavoidable(ctx context.Context, in *model.Instance, worst exact.Int) error {
	counted := *in
	counted.Costs = in.Costs.Map(func(r model.Route) (exact.Int, bool) {
		if r.Cost.Less(worst) {
			return exact.Int{}, true
		}
		return exact.Of(1), true
	})
	sol, err := proven(ctx, &counted, flow.Solve)
	if err == nil && counted.Total(sol.Flows).IsZero() {
		return errors.New("a fairer plan was overlooked")
	}
	return err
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
	for r := range in.Costs.Routes() {
		best[r.Row], best[in.Head(r.Col)] = exact.Min(best[r.Row], r.Cost), exact.Min(best[in.Head(r.Col)], r.Cost)
	}
	for line, bounds := range slices.Concat(in.Row, in.Col) {
		if !bounds.Low.IsZero() {
			least = exact.Max(least, best[line])
		}
	}
	for cell := range in.Minimums() {
		cost, _ := in.Costs.At(cell.Row, cell.Col)
		least = exact.Max(least, cost)
	}
	return least
}

// costsBetween returns, in order, the distinct costs from low up to but not including high.
func costsBetween(in *model.Instance, low, high exact.Int) []exact.Int {
	var costs []exact.Int
	for r := range in.Costs.Routes() {
		if !r.Cost.Less(low) && r.Cost.Less(high) {
			costs = append(costs, r.Cost)
		}
	}
	slices.SortFunc(costs, exact.Int.Cmp)
	return slices.CompactFunc(costs, func(a, b exact.Int) bool { return a.Cmp(b) == 0 })
}

func within(in *model.Instance, worst exact.Int) *model.Instance {
	limited := *in
	limited.Costs = in.Costs.Map(func(r model.Route) (exact.Int, bool) { return r.Cost, !worst.Less(r.Cost) })
	return &limited
}
