package conflict

import (
	"context"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
	"allot/solve/internal/residual"
)

// cutsTried is how many of the nodes that cannot be served are asked for their
// cut. The smallest is the easiest to follow.
const cutsTried = 32

// findCut returns a set of places that must receive more than can reach them,
// or send more than can leave them (Hoffman, 1960).
func findCut(ctx context.Context, in *model.Instance) (*Conflict, error) {
	flows, unmet, err := nearestPlan(ctx, in)
	if err != nil {
		return nil, err
	}
	graphs := map[bool]*residual.Graph{true: residual.New(in, flows, residual.Backward), false: residual.New(in, flows, residual.Forward)}
	var smallest *cut
	for _, f := range unmet[:min(len(unmet), cutsTried)] {
		c := &cut{Instance: in, receives: f.Row == in.Rows}
		c.inside, c.size = graphs[c.receives].Reach(min(f.Row, f.Col))
		if smallest == nil || c.size < smallest.size {
			smallest = c
		}
	}
	if smallest == nil || !smallest.addUp() {
		return nil, errNoConflict
	}
	return &Conflict{Rows: smallest.places(smallest.members), Reason: smallest.reason(), Remedy: smallest.remedy()}, nil
}

// nearestPlan returns a plan that keeps every limit on a route, and misses the nodes'
// balances by as little as can be. A dummy node makes up the difference, and the
// flows to and from it are returned as unmet.
func nearestPlan(ctx context.Context, in *model.Instance) (flows, unmet []model.Flow, err error) {
	dummy, most := in.Rows, exact.Int{}
	for _, b := range in.Row {
		most = most.Add(b.Low.Abs()).Add(b.High.Abs())
	}
	for _, low := range in.Minimums() {
		most = most.Add(low)
	}
	wider := &model.Instance{Rows: dummy + 1, Cols: dummy + 1, Network: true, Row: append(slices.Clone(in.Row), model.Bounds{Low: most.Neg(), High: most})}
	wider.Costs = model.Build(wider.Rows, wider.Cols, true, func(row int, add func(col int, cost exact.Int)) {
		if row == dummy {
			for col := range dummy {
				add(col, exact.Of(1))
			}
			return
		}
		for r := range in.Costs.From(row) {
			add(r.Col, exact.Int{})
		}
		add(dummy, exact.Of(1))
	})
	wider.Limits, wider.Caps = in.Limits, slices.Repeat([]int64{model.NoCap}, wider.Costs.Len())
	for r := range in.Costs.Routes() {
		index, _ := wider.Costs.Index(r.Cell)
		wider.Caps[index] = in.Caps[r.Index]
	}
	sol, err := flow.Solve(ctx, wider)
	if err != nil {
		return nil, nil, err
	}
	for _, f := range sol.Flows {
		if f.Row == dummy || f.Col == dummy {
			unmet = append(unmet, f)
		} else {
			flows = append(flows, f)
		}
	}
	return flows, unmet, nil
}

// cut is a set of nodes that must receive too much or, if not, send too much.
// The comments speak of the first case; in the second, every route turns round.
type cut struct {
	*model.Instance
	receives bool
	inside   []bool
	size     int

	needs, has             exact.Int
	members, needy, giving []int        // nodes: all, those with a demand, those with a supply
	full, forced           []model.Cell // the routes in, and those out that have a minimum
}

// addUp does the arithmetic of the cut from the instance alone, and reports
// whether that proves the conflict.
func (c *cut) addUp() bool {
	for node, inside := range c.inside {
		if !inside {
			continue
		}
		c.members = append(c.members, node)
		gives := c.Row[node].High
		if !c.receives {
			gives = c.Row[node].Low.Neg()
		}
		switch gives.Sign() {
		case 1:
			c.giving, c.has = append(c.giving, node), c.has.Add(gives)
		case -1:
			c.needy, c.needs = append(c.needy, node), c.needs.Sub(gives)
		}
	}
	for r := range c.Costs.Routes() {
		switch limit := c.LimitOf(r); {
		case c.inside[r.Row] == c.inside[r.Col]:
		case c.inside[r.Col] != c.receives:
			if !limit.Low.IsZero() {
				c.forced, c.needs = append(c.forced, r.Cell), c.needs.Add(limit.Low)
			}
		case !limit.Capped:
			return false
		default:
			c.full, c.has = append(c.full, r.Cell), c.has.Add(limit.High)
		}
	}
	return c.has.Less(c.needs)
}

// places returns, in order, the planner's places that some nodes belong to.
func (c *cut) places(nodes []int) []int {
	places := make([]int, len(nodes))
	for k, node := range nodes {
		places[k] = int(c.Place[node])
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// limits names the limits or the minimums of routes. The capacity of a place is the
// limit of a route within it.
func (c *cut) limits(cells []model.Cell, ofRoute catalogue.Phrase) (names catalogue.List) {
	for _, cell := range cells {
		if from, to := int(c.Place[cell.Row]), int(c.Place[cell.Col]); from == to {
			names = append(names, catalogue.TheCapacityOf.With(c.RowName(from)))
		} else {
			names = append(names, ofRoute.With(c.RowName(from), c.RowName(to)))
		}
	}
	return names
}

// placesInNeed returns the places that need something, for themselves or for a route.
func (c *cut) placesInNeed() []int {
	nodes := slices.Clone(c.needy)
	for _, cell := range c.forced {
		if c.receives {
			nodes = append(nodes, cell.Row)
		} else {
			nodes = append(nodes, cell.Col)
		}
	}
	return c.places(nodes)
}

func (c *cut) reason() string {
	places := c.placesInNeed()
	args := []any{catalogue.Plural(len(places)), allOf(places, c.RowName), quantity(c.Instance, c.needs), quantity(c.Instance, c.has)}
	var reason catalogue.Sentences
	switch {
	case !c.receives && len(c.needy) == 0:
		reason.Add(catalogue.TooMuchForcedIn.With(args...))
	case c.has.IsZero():
		reason.Add(either(c.receives, catalogue.NothingArrives, catalogue.NothingLeaves).With(args[:len(args)-1]...))
	default:
		reason.Add(either(c.receives, catalogue.TooLittleArrives, catalogue.TooLittleLeaves).With(args...))
	}
	if len(c.forced) > 0 {
		reason.Add(catalogue.CountingMinimums.With(c.limits(c.forced, catalogue.TheRouteMinimum).UpTo(MostNames)))
	}
	causes := c.limits(c.full, catalogue.TheRouteLimit)
	if giving := c.places(c.giving); len(giving) > 0 {
		amounts := either(c.receives, catalogue.TheSupplyOf, catalogue.TheDemandOf)
		causes = slices.Insert(causes, 0, amounts.With(catalogue.Plural(len(giving)), allOf(giving, c.RowName)))
	}
	if len(causes) > 0 {
		reason.Add(catalogue.HeldBackBy.With(causes.UpTo(MostNames)))
	}
	return reason.String()
}

func (c *cut) remedy() string {
	var ways remedies
	if len(c.full) > 0 {
		ways.offer(catalogue.RaiseLimitBy, c.limits(c.full, catalogue.TheRouteLimit).OneOf(MostNames), quantity(c.Instance, c.needs.Sub(c.has)))
	}
	ways.offer(either(c.receives, catalogue.AddARouteTo, catalogue.AddARouteFrom), oneOf(c.placesInNeed(), c.RowName))
	if len(c.forced) > 0 {
		ways.offer(catalogue.LowerLimit, c.limits(c.forced, catalogue.TheRouteMinimum).OneOf(MostNames))
	}
	if len(c.needy) > 0 {
		amount := either(c.receives, catalogue.TheDemandOf, catalogue.TheSupplyOf)
		ways.offer(catalogue.LowerLimit, amount.With(oneOf(c.places(c.needy), c.RowName)))
	}
	return ways.String()
}
