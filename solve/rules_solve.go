package solve

import (
	"context"
	"errors"
	"slices"
	"time"

	"allot/internal/catalogue"
)

func solveWithRules(ctx context.Context, stated *Problem, o Options) (*Result, error) {
	s, err := newSearch(stated, o)
	if err != nil {
		return nil, err
	}
	return s.answer(ctx, o)
}

// answer solves the problem without its yes-or-no rules first. If that plan keeps
// them, its certificate proves it. Only otherwise is there a search.
func (s *search) answer(ctx context.Context, o Options) (*Result, error) {
	unruled := *s.problem
	unruled.Rules = nil
	r, err := solveAsFlow(ctx, &unruled, o)
	if infeasible, ok := errors.AsType[*InfeasibleError](err); ok {
		return nil, s.withPartialPlan(ctx, infeasible)
	}
	if err != nil {
		return nil, err
	}
	free := r.Best.Total
	if s.isProvenBy(r) {
		s.startFrom(r.Best)
	} else if r, err = s.solve(ctx, o); err != nil {
		return nil, err
	}
	r.Unruled, r.outlook = &free, func(ctx context.Context, w Wanted) *Outlook { return s.explore(ctx, r, w) }
	return r, s.compare(ctx, r)
}

// restated returns a copy of p in which the rules that place every line of a side
// have become loads, and the sides of a network's rules say which end of a route is meant.
func (s *statement) restated(p *Problem) (_ *Problem, placed Side) {
	p, rules := new(*p), new(*p.Rules)
	p.Rules = rules
	if s.Network && rules.Unsplit != nil {
		rules.Unsplit = &Unsplit{ColumnSide}
	}
	if s.Network && rules.Opening != nil {
		rules.Opening = new(*rules.Opening)
		rules.Opening.Side = RowSide
	}
	switch {
	case rules.Sizes != nil:
		placed = rules.Sizes.Side
	case !rules.FairLoad:
		return p, placed
	case s.Cols >= s.Rows:
		placed = ColumnSide
	}
	loads := [...]*[]Load{&p.RowLoads, &p.ColumnLoads}
	ofPlaced, ofLoaded := loads[placed], loads[placed.other()]
	if len(*ofLoaded) == 0 {
		*ofLoaded = slices.Repeat([]Load{{AtMost: s.lines(placed)}}, s.lines(placed.other()))
	}
	if *ofPlaced = slices.Clone(*ofPlaced); len(*ofPlaced) == 0 {
		*ofPlaced = slices.Repeat([]Load{{AtMost: 1}}, s.lines(placed))
	}
	for line := 0; line < len(*ofPlaced) && !p.ServeMost; line++ {
		(*ofPlaced)[line].AtLeast = (*ofPlaced)[line].AtMost
	}
	return p, placed
}

// isProvenBy reports whether the best plan without the rules is the best with them.
func (s *search) isProvenBy(unruled *Result) bool {
	rules, plan := s.problem.Rules, s.byLines(s.problem, unruled.Best)
	gainsByOpening := rules.Opening != nil && slices.ContainsFunc(rules.Opening.Costs, func(cost float64) bool { return cost < 0 })
	return !rules.FairLoad && !gainsByOpening && plan.openingCosts().Sign() == 0 && plan.verify(false) == nil
}

// compare finds the totals that the problem would have without its fixed pairs, and
// without fairness. Each may take part of the time that is left.
func (s *search) compare(ctx context.Context, r *Result) error {
	without := func(change func(*Problem)) (*Result, error) {
		p := *s.problem
		change(&p)
		o := Options{CBC: s.engine.CBC}
		if deadline := s.halfTime().Deadline; !deadline.IsZero() {
			o.TimeLimit = max(time.Until(deadline), time.Nanosecond)
		}
		other, err := Solve(ctx, &p, o)
		if errors.Is(err, ErrOutOfTime) || err == nil && other.Bound != nil {
			return nil, nil
		}
		return other, err
	}
	if len(s.problem.Fixed) > 0 {
		unfixed, err := without(func(p *Problem) { p.Fixed = nil })
		if err != nil {
			return err
		}
		if unfixed != nil {
			r.Unfixed = &unfixed.Best.Total
		}
	}
	if !s.problem.Fair {
		return nil
	}
	free, err := without(func(p *Problem) { p.Fair, p.Current = false, nil })
	if free == nil {
		free = r
		r.warn(catalogue.UnpricedFairness)
	}
	r.Fairness = &Fairness{Worst: s.worstOf(r.Best), FreeTotal: free.Best.Total, FreeWorst: s.worstOf(free.Best)}
	return err
}

func (s *statement) worstOf(plan Plan) Number {
	if len(plan.Shipments) == 0 {
		return Number{}
	}
	pick := slices.MaxFunc[[]Shipment]
	if s.Maximise {
		pick = slices.MinFunc
	}
	return pick(plan.Shipments, func(a, b Shipment) int { return a.Cost.Cmp(b.Cost) }).Cost
}
