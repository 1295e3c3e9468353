package solve

import (
	"context"
	"errors"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/explore"
	"allot/solve/internal/mip"
	"allot/solve/internal/model"
)

// Each tie is a branch of the search, so fewer are counted the larger the program is.
const (
	tiesTimesVariables = 400_000
	fewestTiesCounted  = 50
	mostTiesCounted    = 2000

	mostOptima = 1_000_000_000_000_000 // as in [Outlook]
)

// explore ranks the sets of decisions, and then the plans that each set allows.
func (s *search) explore(ctx context.Context, r *Result, w Wanted) *Outlook {
	w = Wanted{Alternatives: min(max(w.Alternatives, 0), mostListed), NextBest: min(max(w.NextBest, 0), mostListed)}
	copied, unit := *s, scaled(exact.Of(1), s.AmountPlaces)
	out := &Outlook{Optima: 1, Unit: unit, CutShort: true}
	if r.Proof == ByCheck && copied.pursueUpToTotal(ctx) != nil || copied.bound != nil {
		return out
	}
	for ; countRoutes(copied.in) <= mostRoutes; copied.widen() {
		e := &exploration{search: &copied, wanted: w, shown: r.Best, out: &Outlook{Unit: unit}}
		if e.run(ctx) != nil || e.out.CutShort && len(e.out.NextBest) < len(out.NextBest) {
			break
		}
		if out = e.out; out.CutShort || len(out.NextBest) == w.NextBest || copied.core.ceiling == nil {
			break
		}
		out.CutShort = true // This stands unless a wider core has the rest.
	}
	return out
}

// exploration looks around the best plan within one core.
type exploration struct {
	*search
	wanted Wanted
	shown  Plan // the result's best plan
	out    *Outlook

	first  []model.Flow // a best plan
	varies []bool       // by index
	worse  []rankedPlan
}

type rankedPlan struct {
	total exact.Int
	flows []model.Flow
}

func (e *exploration) run(ctx context.Context) error {
	p := e.formulate(e.in, everyRule)
	total, values := bestTotal(p), p.Values(e.best)
	best := &mip.Solution{Values: values, Total: mip.Sum(total, values)}
	counted := min(max(tiesTimesVariables/max(len(values), 1), fewestTiesCounted), mostTiesCounted)
	wanted := mip.Wanted{Ties: max(counted, e.wanted.Alternatives+1), Listed: max(e.wanted.Alternatives+1, 2)}
	if e.wanted.NextBest > 0 {
		wanted.Worse = e.wanted.NextBest + 1 // One more tells whether the list is complete.
		if p.HasAmounts() {
			wanted.Listed = wanted.Ties // The next plan could have the decisions of any tie.
		}
	}
	ranking, err := mip.Rank(ctx, &p.Program, total, best, wanted, e.engine)
	if err != nil && (ctx.Err() == nil || p.HasAmounts()) {
		return err
	}
	e.first, e.varies, e.out.OptimaExact, e.out.CutShort = e.best, make([]bool, e.Costs.Len()), ranking.AllTies, ranking.CutShort
	for _, solution := range slices.Concat(ranking.Ties, ranking.Worse) {
		if solution.Total.Less(best.Total) {
			return errors.New("the best plan is so only within CBC's precision")
		}
		if err := e.add(ctx, p, solution, !best.Total.Less(solution.Total)); err != nil {
			return err
		}
	}
	if e.out.Optima > 1 {
		e.out.VariesByRoute, e.out.Varies = byRoute(e.statement, e.varies)
	}
	if p.HasAmounts() {
		e.keepProven(ranking)
	}
	return e.listWorse()
}

// add takes in the plans that have a solution's decisions.
func (e *exploration) add(ctx context.Context, p *program, solution *mip.Solution, isTie bool) error {
	plans, count := [][]model.Flow{p.Flows(solution.Values)}, int64(1)
	if p.HasAmounts() {
		r, err := e.solveDecided(ctx, p.Decided(solution.Values))
		if err != nil {
			return err
		}
		shortlist, err := explore.New(r.in, r.sol).Shortlist(ctx, e.wanted.NextBest)
		if err != nil {
			return err
		}
		ties := shortlist.Ties()
		plans[0] = r.sol.Flows
		for _, change := range ties.Others(ctx, max(e.wanted.Alternatives, e.wanted.NextBest)) {
			plans = append(plans, change.Apply(nil, r.sol.Flows))
		}
		if isTie {
			count = e.countAmounts(ctx, ties, len(plans))
		}
		if e.addWorseAmounts(ctx, shortlist, r, solution.Total); ctx.Err() != nil {
			return ctx.Err()
		}
	}
	if !isTie {
		for _, flows := range plans {
			e.worse = append(e.worse, rankedPlan{solution.Total, flows})
		}
		return nil
	}
	if e.out.Optima += count; e.out.Optima > mostOptima {
		e.out.Optima, e.out.OptimaExact = mostOptima, false
	}
	e.markDifferences(plans[0])
	return e.listTies(plans)
}

func (e *exploration) countAmounts(ctx context.Context, ties *explore.Ties, listed int) int64 {
	count, isExact := ties.Count(ctx)
	e.out.OptimaExact = e.out.OptimaExact && isExact
	for index, varies := range ties.Varies() {
		e.varies[index] = e.varies[index] || varies
	}
	return max(count, int64(listed))
}

func (e *exploration) addWorseAmounts(ctx context.Context, shortlist *explore.Shortlist, r *Result, total exact.Int) {
	if e.wanted.NextBest == 0 {
		return
	}
	scale, least := e.totalScale(), r.in.Total(r.sol.Flows)
	for _, change := range shortlist.NextBest(ctx, e.wanted.NextBest+1) {
		flows := change.Apply(nil, r.sol.Flows)
		e.worse = append(e.worse, rankedPlan{total.Add(r.in.Total(flows).Sub(least).Mul(scale)), flows})
	}
}

func (e *exploration) markDifferences(flows []model.Flow) {
	mark := func(these, those []model.Flow) {
		for _, f := range these {
			if k, found := slices.BinarySearchFunc(those, f.Cell, model.Flow.Compare); !found || !sameFlow(f, those[k]) {
				index, _ := e.Costs.Index(f.Cell)
				e.varies[index] = true
			}
		}
	}
	mark(flows, e.first)
	mark(e.first, flows)
}

func (e *exploration) listTies(plans [][]model.Flow) error {
	for _, flows := range plans {
		if len(e.out.Alternatives) == e.wanted.Alternatives {
			break
		}
		plan, err := e.verifiedPlan(flows)
		if err != nil {
			return err
		}
		if !slices.EqualFunc(plan.Shipments, e.shown.Shipments, func(a, b Shipment) bool { return a.Route == b.Route && a.Amount.Cmp(b.Amount) == 0 }) {
			e.out.Alternatives = append(e.out.Alternatives, plan)
		}
	}
	return nil
}

// keepProven drops the worse plans before which one with decisions that were not
// reached could come.
func (e *exploration) keepProven(ranking mip.Ranking) {
	switch {
	case e.wanted.NextBest == 0 || ranking.AllTies && !ranking.CutShort:
	case !ranking.AllTies || len(ranking.Worse) == 0:
		e.worse, e.out.CutShort = nil, true
	default:
		last := ranking.Worse[len(ranking.Worse)-1].Total
		e.worse = slices.DeleteFunc(e.worse, func(p rankedPlan) bool { return last.Less(p.total) })
	}
}

func (e *exploration) listWorse() error {
	e.worse = slices.DeleteFunc(e.worse, func(p rankedPlan) bool { return !e.core.holds(p.total) })
	slices.SortStableFunc(e.worse, func(a, b rankedPlan) int { return a.total.Cmp(b.total) })
	for _, worse := range e.worse[:min(len(e.worse), e.wanted.NextBest)] {
		plan, err := e.verifiedPlan(worse.flows)
		if err != nil {
			return err
		}
		e.out.NextBest = append(e.out.NextBest, plan)
	}
	e.out.NoMoreWorse = e.wanted.NextBest > 0 && !e.out.CutShort && e.core.ceiling == nil && len(e.worse) <= e.wanted.NextBest
	return nil
}
