package solve

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/explore"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// statement is a problem restated in whole numbers, to be minimised, with all
// that it takes to put an answer back in the problem's terms.
type statement struct {
	*model.Instance

	// unfilled is the same instance before its smaller side was filled. It is
	// kept for ServeMost and for networks.
	unfilled *model.Instance

	// For a list of routes: how many there are, and the number of the route at
	// each index of the instance, or noRoute.
	routes  int
	routeAt []int32

	places []placeNodes // for a network

	current        map[model.Cell]bool
	hasPreferences bool // ServeMost, Even or a current plan
}

// noRoute marks a route of the instance that the problem does not have.
const noRoute = -1

// newStatement checks p and restates it. Rules that are each well formed but
// leave no plan are not its concern.
func newStatement(p *Problem) (*statement, error) {
	s := &statement{
		Instance: &model.Instance{Maximise: p.Objective == Max},
		routes:   len(p.Routes), hasPreferences: p.ServeMost || p.Even || len(p.Current) > 0,
	}
	set := s.setTable
	switch {
	case p.Objective != "" && p.Objective != Min && p.Objective != Max:
		return nil, fmt.Errorf("The objective is %q, but it must be %q or %q.", p.Objective, Min, Max)
	case len(p.Costs) > 0 && len(p.Routes)+len(p.Places) > 0:
		return nil, errors.New("A table of costs cannot be combined with routes or places. Remove one or the other.")
	case len(p.Places) > 0:
		set = s.setNetwork
	}
	if err := set(p); err != nil {
		return nil, err
	}
	if err := cmp.Or(checkFixed(s.Instance, p.Fixed), s.setCurrent(p)); err != nil {
		return nil, err
	}
	if p.ServeMost || s.Network {
		s.unfilled = new(*s.Instance)
		s.Row, s.Col = slices.Clone(s.Row), slices.Clone(s.Col)
	}
	fillSmallerSide(s.Instance)
	return s, nil
}

// route returns the number of the route at an index of the instance, or noRoute.
func (s *statement) route(index int) int {
	if s.routeAt == nil {
		return index
	}
	return int(s.routeAt[index])
}

func (s *statement) plan(flows []model.Flow) Plan {
	const weight = 8 // a shipment is about as much work as that many cells
	in, shipments := s.Instance, make([]Shipment, len(flows))
	total := exact.Sum(parallel.Bands(len(flows), weight, func(first, end int) (sum exact.Int) {
		for k := first; k < end; k++ {
			f := &flows[k]
			index, _ := in.Costs.Index(f.Cell)
			cost, _ := in.Costs.Cost(index)
			sum = sum.Add(cost.Mul(f.Amount))
			shipments[k] = Shipment{Pair{f.Row, f.Col}, exact.Scaled(f.Amount, in.AmountPlaces), costOf(in, cost), s.route(index)}
		}
		return sum
	}))
	if in.Network {
		shipments = s.betweenPlaces(shipments)
	}
	changes := len(s.current)
	for k := 0; k < len(flows) && changes > 0; k++ {
		if s.current[flows[k].Cell] {
			changes--
		}
	}
	return Plan{totalOf(in, signed(in, total)), shipments, changes}
}

// certificate converts duals that have so many decimal places, and that are for
// negated costs if maximise is set.
func (s *statement) certificate(sol *model.Solution, places int, maximise bool) Certificate {
	convert := func(duals []exact.Int) []Number {
		numbers := make([]Number, len(duals))
		for k, dual := range duals {
			if maximise {
				dual = dual.Neg()
			}
			numbers[k] = exact.Scaled(dual, places)
		}
		return numbers
	}
	u, v := sol.U, sol.V
	if s.Network {
		u, v = s.dualsOfPlaces(sol)
	}
	return Certificate{convert(u), convert(v)}
}

// byRoute turns values by index into values by the number of each route and, if
// the problem is a grid, by row and column.
func byRoute[T any](s *statement, values []T) (routes []T, grid [][]T) {
	switch {
	case values == nil:
		return nil, nil
	case s.routeAt == nil:
		return values, slices.Collect(slices.Chunk(values, s.Cols))
	}
	routes = make([]T, s.routes)
	for index, route := range s.routeAt {
		if route != noRoute {
			routes[route] = values[index]
		}
	}
	return routes, nil
}

// bySide splits values by node into those of the supplies and of the demands.
func (s *statement) bySide(values []*Number) (supplies, demands []*Number) {
	if !s.Network {
		return values[:s.Rows:s.Rows], values[s.Rows:]
	}
	supplies, demands = make([]*Number, len(s.places)), make([]*Number, len(s.places))
	for k, place := range s.places {
		if place.supplies {
			supplies[k] = values[k]
		} else {
			demands[k] = values[k]
		}
	}
	return supplies, demands
}

func (s *statement) group(g explore.Group) Group {
	if !s.Network {
		return Group(g)
	}
	places := make([]int, len(g.Rows))
	for k, node := range g.Rows {
		places[k] = int(s.Place[node])
	}
	slices.Sort(places)
	return Group{Rows: slices.Compact(places)}
}
