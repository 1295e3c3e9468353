package solve

import (
	"cmp"
	"context"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/conflict"
	"allot/solve/internal/exact"
	"allot/solve/internal/explore"
	"allot/solve/internal/flow"
	"allot/solve/internal/formulation"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
	"allot/solve/internal/prefer"
)

// placeNodes are the nodes at which routes enter and leave a place. They are one
// node unless the place has a capacity, which is then the limit of a route from
// the first to the second. The node with the place's own number has its supply or
// demand: the exit if it supplies, and otherwise the entry.
type placeNodes struct {
	entry, exit int32
	balance     model.Bounds // from none of its supply or demand being served to all
}

func (p placeNodes) supplies() bool { return p.balance.High.Sign() > 0 }

// network is the form in which goods pass through places.
type network struct {
	s      *statement
	places []placeNodes
}

// setNetwork checks a network, and restates it with no side filled yet.
func (s *statement) setNetwork(p *Problem) error {
	names := make([]string, len(p.Places))
	for k, place := range p.Places {
		names[k] = place.Name
	}
	s.Network, s.Transport, s.RowName = true, true, lineNamer(names, catalogue.UnnamedPlace)
	s.ColName = s.RowName
	if err := checkNetwork(p, s.RowName); err != nil {
		return err
	}
	if err := s.checkNetworkQuantities(p); err != nil {
		return err
	}

	b := networkBuilder{statement: s}
	b.addPlaces(p.Places)
	b.addExits(p.opening())
	b.addRoutes(p.Routes)
	s.form = &network{s, b.places}
	var caps []int64
	var err error
	parallel.Do(len(p.Routes), func() { b.setCosts(p.Routes) }, func() { caps, err = b.setLimits(p.Routes) })
	if err != nil {
		return err
	}
	s.Caps = make([]int64, len(s.routeAt))
	for index, k := range s.routeAt {
		if s.Caps[index] = caps[k]; int(k) >= len(p.Routes) {
			s.routeAt[index] = noRoute
		}
	}
	return nil
}

func checkNetwork(p *Problem, name func(int) string) error {
	if len(p.RowNames)+len(p.ColumnNames)+len(p.Supplies)+len(p.Demands)+len(p.RouteLimits) > 0 {
		return invalidf("In a network, names and amounts belong to the places, and limits to the routes. Move them there.")
	}
	if len(p.RowLoads)+len(p.ColumnLoads)+len(p.Fixed)+len(p.Current) > 0 || p.Fair {
		return invalid(catalogue.RefusedPairsInNetwork)
	}
	if len(p.Routes) == 0 {
		return errNoRoutes
	}
	for k := range p.Routes {
		switch r := &p.Routes[k]; {
		case min(r.Row, r.Column) < 0 || max(r.Row, r.Column) >= len(p.Places):
			return invalidf("A route has Row %d and Column %d, but there are %d places, which count from 0.", r.Row, r.Column, len(p.Places))
		case r.Row == r.Column:
			return invalidf("A route leads from %s to itself. Remove it.", name(r.Row))
		case r.AtLeast > 0 && model.IsAbsent(r.Cost):
			return invalid(catalogue.RefusedClosedMinimum.With(name(r.Row), name(r.Column)))
		}
	}
	return nil
}

func (s *statement) checkNetworkQuantities(p *Problem) error {
	s.AmountPlaces = p.placesOfMinimums()
	stated := func(quantity *float64) float64 {
		if quantity == nil {
			return 0
		}
		return *quantity
	}
	for k, place := range p.Places {
		err := checkQuantities(s.Instance, []float64{place.Supply, place.Demand, stated(place.Capacity)}, func(kind int) string {
			return []string{"supply", "demand", "capacity"}[kind] + " of " + s.RowName(k)
		})
		if err != nil {
			return err
		}
	}
	for k := range p.Routes {
		r := &p.Routes[k]
		if most := stated(r.AtMost); r.AtLeast == 0 && most >= 0 && most == float64(int64(most)) {
			continue // Nearly all routes have sound, whole limits, and need no closer look.
		}
		err := checkQuantities(s.Instance, []float64{r.AtLeast, stated(r.AtMost)}, func(kind int) string {
			return []string{"minimum", "limit"}[kind] + " on the route from " + s.RowName(r.Row) + " to " + s.RowName(r.Column)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *statement) limit(atLeast float64, atMost *float64) (limit model.Limit) {
	if atLeast != 0 {
		limit.Low = amountUnits(s.Instance, atLeast)
	}
	if atMost != nil {
		limit.High, limit.Capped = amountUnits(s.Instance, *atMost), true
	}
	return limit
}

// networkBuilder collects the routes of an instance: the problem's, in order, and
// then the inner ones.
type networkBuilder struct {
	*statement
	places []placeNodes
	inner  []innerRoute

	tails, heads []int32
}

// innerRoute costs nothing, and joins two nodes of one place.
type innerRoute struct {
	from, to int32
	limit    model.Limit
}

func (b *networkBuilder) addNode(place int, balance model.Bounds) int32 {
	b.Row, b.Place = append(b.Row, balance), append(b.Place, int32(place))
	b.Rows, b.Cols = len(b.Row), len(b.Row)
	return int32(b.Rows - 1)
}

func (b *networkBuilder) addPlaces(places []Place) {
	const placesPerExtraNode = 8 // a guess, which mostly spares a copy
	b.Row, b.places = make([]model.Bounds, 0, len(places)+len(places)/placesPerExtraNode), make([]placeNodes, 0, len(places))
	for k, place := range places {
		net := amountUnits(b.Instance, place.Supply).Sub(amountUnits(b.Instance, place.Demand))
		node := b.addNode(k, model.Bounds{Low: exact.Min(net, exact.Int{}), High: exact.Max(net, exact.Int{})})
		b.places = append(b.places, placeNodes{node, node, b.Row[node]})
	}
	for k, place := range places {
		if place.Capacity == nil {
			continue
		}
		nodes := &b.places[k]
		if other := b.addNode(k, model.Bounds{}); nodes.supplies() {
			nodes.entry = other
		} else {
			nodes.exit = other
		}
		b.inner = append(b.inner, innerRoute{nodes.entry, nodes.exit, b.limit(0, place.Capacity)})
	}
}

// addExits gives each place that has to be opened one route over which all that it
// sends must pass, so that being open is a bound on that route.
func (b *networkBuilder) addExits(o *Opening) {
	for k := range b.places {
		if o.concerns(k, true) {
			exit := b.addNode(k, model.Bounds{})
			b.inner, b.places[k].exit = append(b.inner, innerRoute{from: b.places[k].exit, to: exit}), exit
		}
	}
}

// addRoutes adds the problem's routes. An instance has one route to a cell, so
// each further route between two places gets a node of its own, from which it goes
// on to its destination.
func (b *networkBuilder) addRoutes(routes []Route) {
	likely := len(routes) + len(b.places) // with the inner routes
	tails, heads := make([]int32, len(routes), likely), make([]int32, len(routes), likely)
	for k := range routes {
		tails[k], heads[k] = b.places[routes[k].Row].exit, b.places[routes[k].Column].entry
	}
	for _, k := range model.Repeats(b.Rows, b.Cols, tails, heads) {
		stop := b.addNode(routes[k].Column, model.Bounds{})
		b.inner, heads[k] = append(b.inner, innerRoute{from: stop, to: heads[k]}), stop
	}
	for _, r := range b.inner {
		tails, heads = append(tails, r.from), append(heads, r.to)
	}
	b.tails, b.heads = tails, heads
}

func (b *networkBuilder) setCosts(routes []Route) {
	costs := make([]float64, len(b.tails))
	for k := range routes {
		costs[k] = routes[k].Cost
	}
	b.setList(b.tails, b.heads, costs)
}

// setLimits sets the limits that are more than a cap, and returns the caps.
func (b *networkBuilder) setLimits(routes []Route) ([]int64, error) {
	caps := make([]int64, len(b.tails))
	set := func(k int, limit model.Limit) {
		var fits bool
		if caps[k], fits = limit.High.Int64(); !fits || !limit.Low.IsZero() {
			b.SetLimit(model.Cell{Row: int(b.tails[k]), Col: int(b.heads[k])}, limit)
		}
		if !fits || !limit.Capped {
			caps[k] = model.NoCap
		}
	}
	for k := range routes {
		r := &routes[k]
		limit := b.limit(r.AtLeast, r.AtMost)
		if limit.Capped && limit.High.Less(limit.Low) {
			return nil, invalid(catalogue.RefusedRouteRange.With(b.RowName(r.Row), b.RowName(r.Column), NumberOf(r.AtLeast), NumberOf(*r.AtMost)))
		}
		set(k, limit)
	}
	for k, r := range b.inner {
		set(len(routes)+k, r.limit)
	}
	return caps, nil
}

func (n *network) supplies(node int) bool { return n.places[n.s.Place[node]].supplies() }

func (n *network) line(side Side, place int) formulation.Line {
	if side == ColumnSide {
		return formulation.Line{IsColumn: true, Index: int(n.places[place].entry)}
	}
	return formulation.Line{Index: int(n.places[place].exit)}
}

func (n *network) lines(Side) int { return len(n.places) }

func (n *network) asStated(shipments []Shipment) []Shipment {
	s := n.s
	shipments = slices.DeleteFunc(shipments, func(sh Shipment) bool { return sh.Route == noRoute })
	for k := range shipments {
		pair := &shipments[k].Pair
		*pair = Pair{int(s.Place[pair.Row]), int(s.Place[pair.Column])}
	}
	if s.Rows > len(n.places) {
		slices.SortFunc(shipments, func(a, b Shipment) int { return cmp.Or(a.Row-b.Row, a.Column-b.Column, a.Route-b.Route) })
	}
	return shipments
}

// duals returns the dual of each place's exit and of its entry.
func (n *network) duals(sol *model.Solution) (u, v []exact.Int) {
	u, v = make([]exact.Int, len(n.places)), make([]exact.Int, len(n.places))
	for k, place := range n.places {
		u[k], v[k] = sol.U[place.exit], sol.V[place.entry]
	}
	return u, v
}

func (n *network) bySide(values []*Number) (ofSupplies, ofDemands []*Number) {
	ofSupplies, ofDemands = make([]*Number, len(n.places)), make([]*Number, len(n.places))
	for k, place := range n.places {
		if place.supplies() {
			ofSupplies[k] = values[k]
		} else if place.balance.Low.Sign() < 0 {
			ofDemands[k] = values[k]
		}
	}
	return ofSupplies, ofDemands
}

func (n *network) group(g explore.Group) Group {
	places := make([]int, len(g.Rows))
	for k, node := range g.Rows {
		places[k] = int(n.s.Place[node])
	}
	slices.Sort(places)
	return Group{Rows: slices.Compact(places)}
}

func (n *network) ruleOutCycles(ctx context.Context) error {
	s := n.s
	cycle, err := conflict.FindCycle(ctx, s.Instance)
	switch {
	case err != nil:
		return internalError(ctx, err)
	case cycle == nil:
		return nil
	}
	e := &CycleError{Reason: cycle.Reason, Remedy: cycle.Remedy}
	for _, cell := range cycle.Cells {
		if index, _ := s.Costs.Index(cell); s.route(index) != noRoute {
			e.Routes = append(e.Routes, s.route(index))
		}
	}
	return e
}

// partial returns the best of the plans that serve most, without the
// routes' minimums if those leave none.
func (n *network) partial(ctx context.Context) ([]model.Flow, error) {
	var most *prefer.Best
	s := n.s
	err := s.relax(func(relaxed *model.Instance) (err error) {
		most, _, err = s.servingMost(ctx, relaxed)
		return err
	})
	if err != nil {
		return nil, err
	}
	sol, err := proven(ctx, most.WithCosts(s.Instance), flow.Solve)
	if err != nil {
		return nil, err
	}
	return sol.Flows, nil
}
