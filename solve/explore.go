package solve

import (
	"context"
	"math"

	"allot/solve/internal/exact"
	"allot/solve/internal/explore"
	"allot/solve/internal/model"
)

// Explore looks around the best plan of a Result that [Solve] returned. It
// always counts the ties. For a fair plan, it looks only at plans whose worst
// cell is as good.
//
// If ctx ends first, Explore returns what it has found so far. It may be called
// more than once, and from several goroutines.
func (r *Result) Explore(ctx context.Context, w Wanted) *Outlook {
	out := &Outlook{Optima: 1, Unit: exact.Scaled(exact.Of(1), r.in.AmountPlaces)}
	out.CutShort = r.explore(ctx, w, out) != nil
	return out
}

func (r *Result) explore(ctx context.Context, w Wanted, out *Outlook) error {
	best := explore.New(r.in, r.sol)
	survey, err := best.Survey(ctx, max(w.NextBest, 0))
	if err != nil {
		return err
	}
	if err := r.exploreTies(ctx, survey.Ties(), w.Alternatives, out); err != nil {
		return err
	}
	if w.NextBest > 0 {
		// One more than is wanted tells whether the list is complete.
		worse := survey.NextBest(ctx, min(w.NextBest, math.MaxInt32-1)+1)
		out.NextBest = r.plansAfter(worse[:min(len(worse), w.NextBest)])
		if err := ctx.Err(); err != nil {
			return err
		}
		out.NoMoreWorse = len(worse) <= w.NextBest
	}
	if w.WhatIf {
		prices, err := best.WhatIf(ctx)
		if err != nil {
			return err
		}
		out.WhatIf = whatIfOf(r.in, prices)
	}
	return nil
}

func (r *Result) exploreTies(ctx context.Context, ties *explore.Ties, alternatives int, out *Outlook) error {
	out.Varies = ties.Varies()
	for _, g := range ties.Groups() {
		out.Groups = append(out.Groups, Group(g))
	}
	out.Alternatives = r.plansAfter(ties.Others(ctx, alternatives))
	out.Optima, out.OptimaExact = ties.Count(ctx)
	out.Optima = max(out.Optima, int64(len(out.Alternatives))+1)
	return ctx.Err()
}

func (r *Result) plansAfter(changes []explore.Change) []Plan {
	var plans []Plan
	var flows []model.Flow
	for _, change := range changes {
		flows = change.Apply(flows[:0], r.sol.Flows)
		plans = append(plans, planOf(r.in, flows))
	}
	return plans
}

func whatIfOf(in *model.Instance, prices *explore.Prices) *WhatIf {
	extra := func(price exact.Int) Number { return totalOf(in, price) }
	change := func(price exact.Int) Number { return totalOf(in, signed(in, price)) }
	w := &WhatIf{Worse: make([][]*Number, in.Rows)}
	for row, cells := range prices.Cells {
		w.Worse[row] = numbersOf(cells, extra)
	}
	if in.Transport {
		w.MoreSupply, w.MoreDemand = numbersOf(prices.Rows, change), numbersOf(prices.Cols, change)
	}
	return w
}

func numbersOf(prices []explore.Price, convert func(exact.Int) Number) []*Number {
	numbers, store := make([]*Number, len(prices)), make([]Number, len(prices))
	for k, price := range prices {
		if price.Possible {
			store[k], numbers[k] = convert(price.Value), &store[k]
		}
	}
	return numbers
}
