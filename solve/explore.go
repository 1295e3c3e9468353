package solve

import (
	"cmp"
	"context"
	"math"

	"allot/solve/internal/exact"
	"allot/solve/internal/explore"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// mostListed caps the plans that are asked for, so that a few more cannot overflow an int.
const mostListed = math.MaxInt32 / 2

// Explore looks around the best plan of a Result that [Solve] returned. It
// always counts the ties. For a fair plan, it looks only at plans whose worst
// cell is as good, and where ServeMost was needed, at plans that serve as much. Plans
// tie, or come next, by their total and any ChangeCost together.
//
// If ctx ends first, Explore returns what it has found so far. It may be called
// more than once, and from several goroutines.
func (r *Result) Explore(ctx context.Context, w Wanted) *Outlook {
	if r.outlook != nil {
		return r.outlook(ctx, w)
	}
	out := &Outlook{Optima: 1, Unit: scaled(exact.Of(1), r.in.AmountPlaces)}
	out.CutShort = r.explore(ctx, w, out) != nil
	return out
}

func (r *Result) explore(ctx context.Context, w Wanted, out *Outlook) error {
	best := explore.New(r.in, r.sol)
	shortlist, err := best.Shortlist(ctx, max(w.NextBest, 0))
	if err != nil {
		return err
	}
	var ofTies, ofWorse error
	parallel.Do(r.in.Costs.Len(),
		func() { ofTies = r.exploreTies(ctx, shortlist.Ties(), w.Alternatives, out) },
		func() { ofWorse = r.exploreWorse(ctx, shortlist, w.NextBest, out) })
	if err := cmp.Or(ofTies, ofWorse); err != nil {
		return err
	}
	if w.WhatIf {
		out.WhatIf, err = r.whatIf(ctx, best)
	}
	return err
}

func (r *Result) exploreTies(ctx context.Context, ties *explore.Ties, alternatives int, out *Outlook) error {
	out.VariesByRoute, out.Varies = byRoute(r.stated, ties.Varies())
	for _, g := range ties.Groups() {
		out.Groups = append(out.Groups, r.stated.group(g))
	}
	out.Alternatives = r.plansAfter(ties.Others(ctx, alternatives))
	out.Optima, out.OptimaExact = ties.Count(ctx)
	out.Optima = max(out.Optima, int64(len(out.Alternatives))+1)
	return ctx.Err()
}

func (r *Result) exploreWorse(ctx context.Context, shortlist *explore.Shortlist, wanted int, out *Outlook) error {
	if wanted <= 0 {
		return nil
	}
	// One more than is wanted tells whether the list is complete.
	worse := shortlist.NextBest(ctx, min(wanted, mostListed)+1)
	out.NextBest = r.plansAfter(worse[:min(len(worse), wanted)])
	if err := ctx.Err(); err != nil {
		return err
	}
	out.NoMoreWorse = len(worse) <= wanted
	return nil
}

func (r *Result) plansAfter(changes []explore.Change) []Plan {
	var plans []Plan
	var flows []model.Flow
	for _, change := range changes {
		flows = change.Apply(flows[:0], r.sol.Flows)
		plans = append(plans, r.stated.plan(flows))
	}
	return plans
}

func (r *Result) whatIf(ctx context.Context, best *explore.Optimum) (*WhatIf, error) {
	prices, err := best.WhatIf(ctx)
	if err != nil {
		return nil, err
	}
	w := &WhatIf{}
	w.WorseByRoute, w.Worse = byRoute(r.stated, numbersOf(prices, func(price exact.Int) Number { return totalOf(r.in, price) }))
	if !r.in.Transport || r.MostCheck != nil {
		return w, nil
	}
	if prices, err = best.OneMore(ctx); err != nil {
		return nil, err
	}
	w.MoreSupply, w.MoreDemand = r.stated.bySide(numbersOf(prices, func(price exact.Int) Number { return totalOf(r.in, signed(r.in, price)) }))
	return w, nil
}

func numbersOf(prices []explore.Price, convert func(exact.Int) Number) []*Number {
	numbers, store := make([]*Number, len(prices)), make([]Number, len(prices))
	for k, price := range prices {
		if price.Finite {
			store[k], numbers[k] = convert(price.Value), &store[k]
		}
	}
	return numbers
}
