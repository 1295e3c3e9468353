package solve

import (
	"context"
	"errors"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/mip"
	"allot/solve/internal/model"
)

// core is the few routes of a large problem among which its search runs. By the duals
// of a relaxation, a plan that uses a route is worse than that relaxation's optimum by
// at least the route's gap. So the routes with small gaps hold every plan up to some
// total, and if the best of those is within it, it is the best of all.
type core struct {
	full  *model.Instance // with every route
	least exact.Int       // no plan has a lower total
	gap   func(model.Route) exact.Int

	sample []exact.Int // of the gaps, in order
	every  int         // one route in so many is in the sample
	size   int         // about how many routes the next core keeps

	ceiling *exact.Int // every plan with no greater total is in the core; nil if all are
}

const (
	// The first core has smallestCore routes, or routesPerNode for each node if that is
	// more. Each later one is coreGrowth times as large, so that few are searched in vain.
	smallestCore  = 3000
	routesPerNode = 8
	coreGrowth    = 4

	// gapsSampled is enough to tell which gap gives a core about the size that is wanted.
	gapsSampled = 50_000

	// mostRoutes bounds the memory of a search, which takes about a kilobyte for each.
	mostRoutes = 1_000_000
)

var errTooManyRoutes = invalid(catalogue.TooManyToSearch.With(catalogue.Count(mostRoutes)))

func countRoutes(in *model.Instance) (routes int) {
	for range in.Costs.Routes() {
		routes++
	}
	return routes
}

// narrow confines the search to a core, unless that would keep over half the routes.
func (s *search) narrow(ctx context.Context) error {
	routes := countRoutes(s.in)
	if routes <= 2*s.firstCore {
		return nil
	}
	s.core = core{full: s.in, every: routes/gapsSampled + 1, size: s.firstCore}
	price := s.priceByRules
	if routes > s.mostPriced {
		price = s.priceByNetwork
	}
	if err := price(ctx); err != nil {
		return err
	}
	c, seen := &s.core, 0
	for r := range s.in.Costs.Routes() {
		if seen++; seen%c.every == 0 {
			c.sample = append(c.sample, c.gap(r))
		}
	}
	slices.SortFunc(c.sample, exact.Int.Cmp)
	s.widen()
	return nil
}

// priceByRules takes the gaps from the relaxation in which the rules hold, with fractions.
func (s *search) priceByRules(ctx context.Context) error {
	p := s.formulate(s.in, everyRule)
	prices := mip.Price(ctx, &p.Program, bestTotal(p), s.engine)
	if prices == nil {
		return model.ErrInfeasible
	}
	gaps := make(map[int]exact.Int, len(p.Routes))
	for _, r := range p.Routes {
		gaps[r.Index] = prices.Gaps[r.Amount.Variable]
	}
	s.core.least, s.core.gap = prices.Least, func(r model.Route) exact.Int { return gaps[r.Index] }
	return nil
}

// priceByNetwork takes them from the relaxation with no rules, which needs far less memory.
func (s *search) priceByNetwork(ctx context.Context) error {
	priced, scale := s.withChangeCost(s.in, s.problem.ChangeCost), s.totalScale()
	sol, err := proven(ctx, priced, flow.Solve)
	if err != nil {
		return err
	}
	s.core.least = priced.Total(sol.Flows).Mul(scale)
	if o := s.problem.opening(); o != nil {
		for _, cost := range o.Costs {
			s.core.least = s.core.least.Add(NumberOf(min(cost, 0)).units(s.totalPlaces))
		}
	}
	s.core.gap = func(r model.Route) exact.Int {
		r.Cost, _ = priced.Costs.Cost(r.Index)
		return sol.Gap(r).Mul(scale)
	}
	return nil
}

// widen makes the core larger, or gives the search every route.
func (s *search) widen() {
	c := &s.core
	s.in, c.ceiling = c.full, nil
	if 2*c.size/c.every >= len(c.sample) {
		return
	}
	widest := exact.Max(c.sample[c.size/c.every], exact.Int{})
	// Two lines that stay together seldom have a partner in common among their best few.
	isCoupled := [2]map[int]bool{{}, {}}
	for _, c := range s.problem.Rules.Together {
		isCoupled[c.Side][c.First], isCoupled[c.Side][c.Second] = true, true
	}
	var nearest *exact.Int
	s.in = new(*c.full)
	s.in.Costs = c.full.Costs.Map(func(r model.Route) (exact.Int, bool) {
		gap := c.gap(r)
		if !widest.Less(gap) || !c.full.LimitOf(r).Low.IsZero() || isCoupled[RowSide][r.Row] || isCoupled[ColumnSide][r.Col] {
			return r.Cost, true
		}
		if nearest == nil || gap.Less(*nearest) {
			nearest = new(gap)
		}
		return r.Cost, false
	})
	if nearest != nil {
		c.ceiling = new(c.least.Add(*nearest).Sub(integer(1)))
	}
	c.size = coreGrowth * max(c.size, countRoutes(s.in))
}

// holds reports whether every plan with a total is in the core.
func (c *core) holds(total exact.Int) bool { return c.ceiling == nil || !c.ceiling.Less(total) }

// minimiseTotal widens the core until its best plan is the best of all.
func (s *search) minimiseTotal(ctx context.Context) (mip.Outcome, error) {
	if err := s.narrow(ctx); err != nil {
		return mip.Outcome{}, err
	}
	known := mip.Outcome{Bound: s.core.least}
	for ; s.core.ceiling != nil && countRoutes(s.in) <= mostRoutes; s.widen() {
		outcome, err := s.minimise(ctx, s.in, bestTotal, s.halfTime())
		switch {
		case errors.Is(err, model.ErrInfeasible), errors.Is(err, ErrOutOfTime):
		case err != nil || outcome.Finished && s.core.holds(outcome.Best.Total):
			return outcome, err
		default:
			known.Best, known.Bound = outcome.Best, exact.Max(known.Bound, exact.Min(outcome.Bound, s.core.ceiling.Add(integer(1))))
		}
	}
	outcome, err := s.minimise(ctx, s.in, bestTotal, s.engine)
	if known.Best != nil && (errors.Is(err, errTooManyRoutes) || err == nil && !outcome.Finished) {
		if err == nil {
			known.Best, known.Bound = outcome.Best, exact.Max(known.Bound, outcome.Bound)
		}
		return known, nil
	}
	return outcome, err
}
