package routes

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
	"allot/solve"
)

// checkModels doubts the network unless each Solver model about it says just the same.
// Nothing is taken from a model, so nothing in it may be left over.
func (r *reader) checkModels(objective solve.Objective) {
	for _, s := range r.Book.Open() {
		m := s.Model
		if m == nil || !slices.ContainsFunc(r.net.Cells.Tables, func(t grid.Range) bool { return t.Sheet == s.Sheet || slices.ContainsFunc(m.Reads, t.Meets) }) {
			continue
		}
		r.Trail.Used = append(r.Trail.Used, m.Changing...)
		r.compare(m, objective)
	}
}

// comparison is the state of comparing a model with the network.
type comparison struct {
	*reader
	routeOf map[grid.Place]int // by changing cell
	degree  []int              // by place: its routes

	totals         solve.Totals
	extraNeverPays bool // to send more than is needed never pays

	balanced  []bool              // by place: a constraint bounds what it sends less what it gets
	stated    map[grid.Place]bool // the cells of the limits and minimums that a constraint says too
	relations map[region.Relation]bool
}

// compare doubts the network if a model differs from it, and names the first difference.
func (r *reader) compare(m *solver.Model, objective solve.Objective) {
	c := comparison{
		reader: r, routeOf: map[grid.Place]int{}, degree: make([]int, len(r.net.Places)), extraNeverPays: objective == solve.Min,
		balanced: make([]bool, len(r.net.Places)), stated: map[grid.Place]bool{}, relations: map[region.Relation]bool{},
	}
	at, confirm := cmp.Or(m.Objective, r.Start()), region.CostsLine(r.Costs.Area)
	if m.Goal != solver.NoGoal && m.Goal != solver.GoalOf(objective) || !c.matchObjective(m) {
		r.Say(catalogue.ModelDiffers, at, confirm)
		return
	}
	whole := true
	c.totals = (&solve.Problem{Places: r.net.Places}).Totals()
	for _, place := range r.net.Places {
		whole = whole && amounts.Whole(place.Supply, place.Demand)
	}
	var others catalogue.List
	for _, constraint := range m.Constraints {
		if !c.holds(constraint) && !slices.Contains(others, constraint.Text) {
			others = append(others, constraint.Text)
		}
		whole = whole && amounts.Whole(constraint.Limit)
	}
	switch unbalanced, unstated := c.firstUnbalanced(), c.unstated(); {
	case len(others) > 0:
		r.Say(catalogue.ModelHasMore, at, catalogue.Count(len(others)), others, confirm)
	case unbalanced >= 0:
		r.Say(catalogue.ModelLacksBalance, at, r.net.Places[unbalanced].Name, confirm)
	case len(unstated) > 0:
		r.Say(catalogue.ModelLacksLimits, at, diagnostic.Places(r.Sheet.Sheet, unstated), confirm)
	case c.relations[region.NoMore] && c.relations[region.NoLess]:
		r.Say(catalogue.ModelMixesSigns, at, confirm)
	case m.Integer && !whole || m.Binary && !c.movesOneUnit():
		r.Say(catalogue.ModelWantsIntegers, at, confirm)
	}
}

// firstUnbalanced returns a place that has routes but no balance in the model, or -1.
func (c *comparison) firstUnbalanced() int {
	for k, balanced := range c.balanced {
		if !balanced && c.degree[k] > 0 {
			return k
		}
	}
	return -1
}

// unstated returns the cells of the bounds that the network has and the model lacks.
func (c *comparison) unstated() (cells []grid.Place) {
	for k, source := range c.net.Cells.Routes {
		if cells = append(cells, source.AtMost); c.net.Routes[k].AtLeast > 0 {
			cells = append(cells, source.AtLeast)
		}
	}
	for _, source := range c.net.Cells.Places {
		cells = append(cells, source.Capacity)
	}
	return slices.DeleteFunc(cells, func(at grid.Place) bool { return at.Sheet == nil || c.stated[at] })
}

func (c *comparison) movesOneUnit() bool {
	supply := 0.0
	for _, place := range c.net.Places {
		supply += place.Supply
	}
	return supply == 1 && c.extraNeverPays
}

// matchObjective reports whether the objective is each route's cost times a changing
// cell of its own, and nothing else.
func (c *comparison) matchObjective(m *solver.Model) bool {
	byCost := map[grid.Place]int{}
	for k, route := range c.net.Routes {
		byCost[c.net.Cells.Routes[k].Cost] = k
		c.degree[route.Row]++
		c.degree[route.Column]++
		c.extraNeverPays = c.extraNeverPays && route.Cost >= 0
	}
	for _, pair := range m.Pairs {
		k, ok := byCost[pair.Cost]
		if !ok || !region.Near(m.Coefficients[pair.Changing], c.net.Routes[k].Cost) {
			return false
		}
		c.routeOf[pair.Changing] = k
	}
	return len(c.routeOf) == len(c.net.Routes) && len(m.Coefficients) <= len(c.routeOf) && len(m.LeftOut) == 0 && m.Offset == 0
}

// holds reports whether a constraint is a bound of a route, or the balance or the
// capacity of a place.
func (c *comparison) holds(constraint solver.Constraint) bool {
	signs := map[int]float64{}
	for cell, factor := range constraint.Terms {
		k, ok := c.routeOf[cell]
		if !ok || math.Abs(factor) != 1 {
			return false
		}
		signs[k] = factor
	}
	if constraint.Lost || len(signs) == 0 {
		return false
	}
	k := slices.Min(slices.Collect(maps.Keys(signs)))
	// A place with a single route has a balance and a capacity that look like bounds.
	holds := len(signs) == 1 && c.isBound(constraint, k)
	for _, at := range []int{c.net.Routes[k].Row, c.net.Routes[k].Column} {
		if c.isCapacity(constraint, signs, at) {
			holds, c.stated[c.net.Cells.Places[at].Capacity] = true, true
		}
		holds = c.isBalance(constraint, signs, at) || holds
	}
	return holds
}

// isBound reports whether a constraint on one route is its limit or its minimum.
func (c *comparison) isBound(constraint solver.Constraint, k int) bool {
	switch route, source := c.net.Routes[k], c.net.Cells.Routes[k]; {
	case constraint.Relation == region.NoMore && route.AtMost != nil && *route.AtMost == constraint.Limit:
		c.stated[source.AtMost] = true
	case constraint.Relation == region.NoLess && route.AtLeast == constraint.Limit:
		c.stated[source.AtLeast] = true
	default:
		return false
	}
	return true
}

// isBalance reports whether a constraint bounds what a place sends, less what it
// receives, as the rule to serve the smaller side in full does.
func (c *comparison) isBalance(constraint solver.Constraint, signs map[int]float64, at int) bool {
	outward := 0.0
	for k, sign := range signs {
		route := c.net.Routes[k]
		if route.Column == at {
			sign = -sign
		}
		if route.Row != at && route.Column != at || outward == -sign {
			return false
		}
		outward = sign
	}
	relation, net := constraint.Relation, c.net.Places[at].Supply-c.net.Places[at].Demand
	if outward < 0 {
		relation = relation.Flipped()
	}
	if len(signs) != c.degree[at] || !region.Near(outward*constraint.Limit, net) {
		return false
	}
	allSent, allMet := c.totals.Filled(solve.RowSide), c.totals.Filled(solve.ColumnSide)
	spare := net > 0 && !allSent || net < 0 && !allMet
	agrees := !spare
	if relation != region.Exactly {
		// If no place may send more than its net supply, every demand must be met. If none may
		// send less, every supply must go. Either agrees with serving the smaller side in full.
		c.relations[relation] = true
		agrees = allSent && allMet || allMet == (relation == region.NoMore) && (spare || c.extraNeverPays)
	}
	c.balanced[at] = c.balanced[at] || agrees
	return agrees
}

// isCapacity reports whether a constraint is the capacity of a place that only passes goods on.
func (c *comparison) isCapacity(constraint solver.Constraint, signs map[int]float64, at int) bool {
	place, in, out := c.net.Places[at], 0, 0
	if place.Capacity == nil || *place.Capacity != constraint.Limit || constraint.Relation != region.NoMore || place.Supply+place.Demand > 0 {
		return false
	}
	for k, sign := range signs {
		switch route := c.net.Routes[k]; {
		case sign < 0:
			return false
		case route.Row == at:
			out++
		case route.Column == at:
			in++
		}
	}
	return max(in, out) == len(signs)
}
