// Package routes reads the places and routes of a network, and says what about them
// is wrong or in doubt.
package routes

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/cells"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/rules"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/trail"
	"allot/solve"
)

// Sources says where each number of a network was read. The zero cell stands for a
// number that was not given.
type Sources struct {
	Routes []RouteCells
	Places []PlaceCells
	// Tables are the tables of routes and the lists of places, which may not grow.
	Tables []grid.Range
	// Unwatched is set if the network is too large to note every cell that shaped it.
	Unwatched bool
}

// RouteCells are the cells of a route's numbers.
type RouteCells struct{ Cost, AtLeast, AtMost grid.Place }

// PlaceCells are the cells of a place's numbers.
type PlaceCells struct{ Supply, Demand, Capacity grid.Place }

// Network is a network as read.
type Network struct {
	Routes []solve.Route // those that are open
	Places []solve.Place
	Cells  Sources
	// Plan is what the sheet's own plan sends on each route, open or closed. It is nil
	// unless every leg has one.
	Plan []Planned

	Format, AmountFormat string
	Timed                bool // the costs are times, in days
}

// Planned is an amount on a route.
type Planned struct {
	Route  int // among the open ones, or Closed
	Pair   solve.Pair
	Amount float64
}

// Closed stands for a route that has no cost.
const Closed = -1

// mostWatched is the most cells of costs that a network may have and still have its other
// cells watched. The result of a larger one holds no formulas that could watch them.
const mostWatched = 20_000

type reader struct {
	rules.Reader
	net Network

	sends, receives []bool   // by place: whether any open route does
	bigM            *float64 // the huge cost that a table has where there is no route, if any
	listed          []bool   // by place: whether a list gives it a supply or a demand, if only 0
}

// Read reads the network of a scope, stopping at the first fault.
func Read(s *scope.Scope, t *trail.Trail, request cells.Request) Network {
	r := &reader{Reader: rules.Reader{Scope: s, Trail: t}}
	size := 0
	for _, leg := range s.Network.Legs {
		size += leg.Costs.Area.Size()
	}
	r.net.Cells.Unwatched = size > mostWatched
	for _, name := range s.Network.Places.Names() {
		r.net.Places = append(r.net.Places, solve.Place{Name: name})
	}
	r.net.Cells.Places = make([]PlaceCells, len(r.net.Places))
	r.sends, r.receives = make([]bool, len(r.net.Places)), make([]bool, len(r.net.Places))
	for k := range s.Network.Legs {
		if !t.Failed() {
			r.readLeg(k, request)
		}
	}
	r.Run(r.readAmounts, r.checkEnds, r.applyLists, r.checkBounds, func() { r.checkModels(request.Objective) })
	r.Note(catalogue.OneWay)
	return r.net
}

func (r *reader) watch(cells ...grid.Place) {
	if !r.net.Cells.Unwatched {
		r.Trail.Watch(cells...)
	}
}

// Name names the route between a pair of places, for a message.
func Name(places []solve.Place, p solve.Pair) string {
	return catalogue.Route.With(places[p.Row].Name, places[p.Column].Name)
}

func (r *reader) routeName(p solve.Pair) string { return Name(r.net.Places, p) }

// pricedPair is a pair of a leg with the cell of its cost.
type pricedPair struct {
	lines  [2]int
	at     grid.Ref
	cost   float64
	inGrid bool
}

// in returns the pair's cell in a twin of its grid, or in another column of its list.
// There it goes by the row, since a network may list a pair twice.
func (p pricedPair) in(o *candidate.Overlay) grid.Ref {
	if !p.inGrid {
		return grid.Ref{Row: p.at.Row, Col: o.Area.First.Col}
	}
	ref, _ := o.CellOf(p.lines[grid.Rows], p.lines[grid.Cols])
	return ref
}

// pairsOf reads the costs of a leg as those of any problem are read.
func (r *reader) pairsOf(leg candidate.Leg, request cells.Request) (pairs []pricedPair) {
	alone := *r.Scope
	alone.Problem, alone.Sheet, alone.Table = &candidate.Problem{Costs: leg.Costs, Network: r.Network}, r.Book.Sheet(leg.Costs.Sheet), leg.Table
	request.Listed = !leg.Costs.IsGrid()
	costs := cells.ReadCosts(&alone, r.Trail, request)
	r.net.Format, r.net.Timed = cmp.Or(r.net.Format, costs.Format), r.net.Timed || costs.Timed
	for k, route := range costs.Routes {
		pairs = append(pairs, pricedPair{[2]int{route.Row, route.Column}, leg.Costs.Entries[k].Cell, route.Cost, false})
	}
	for i, row := range costs.Values {
		for j, cost := range row {
			at, _ := leg.Costs.CellOf(i, j)
			pairs = append(pairs, pricedPair{[2]int{i, j}, at, cost, true})
		}
	}
	return pairs
}

func (r *reader) readLeg(k int, request cells.Request) {
	leg, of := r.Network.Legs[k], r.Network.Places.Of[k]
	pairs, first := r.pairsOf(leg, request), len(r.net.Routes)
	r.useLeg(leg)
	planned := !slices.ContainsFunc(r.Network.Legs, func(l candidate.Leg) bool { return l.Plan == nil })
	for _, p := range pairs {
		from, to, at := leg.Senders, leg.Senders.Other(), leg.Costs.Place(p.at)
		route := solve.Route{Pair: solve.Pair{Row: of[from][p.lines[from]], Column: of[to][p.lines[to]]}, Cost: p.cost}
		source := RouteCells{Cost: at}
		least := r.readBound(leg.AtLeast, p, &source.AtLeast)
		if route.AtMost = r.readBound(leg.AtMost, p, &source.AtMost); least != nil {
			route.AtLeast = *least
		}
		if planned && route.Row != route.Column {
			r.readPlanned(leg.Plan, p, route.Pair)
		}
		switch closed := math.IsNaN(p.cost); {
		case r.Trail.Failed():
			return
		case closed && route.AtLeast > 0:
			r.Say(catalogue.MinimumOnClosed, source.AtLeast, r.routeName(route.Pair))
		case closed || route.Row == route.Column:
			r.watch(at, source.AtLeast)
		default:
			if request.Typed.Markers != nil {
				r.watch(at) // a new cost might be a marker
			}
			r.net.Routes, r.net.Cells.Routes = append(r.net.Routes, route), append(r.net.Cells.Routes, source)
			r.sends[route.Row], r.receives[route.Column] = true, true
		}
	}
	if !r.Trail.Failed() {
		r.checkLeg(k, pairs, first, request.Typed.Markers != nil)
	}
}

// readPlanned notes what a plan sends on the route that is about to be added.
func (r *reader) readPlanned(plan *candidate.Overlay, p pricedPair, pair solve.Pair) {
	route := len(r.net.Routes)
	if math.IsNaN(p.cost) {
		route = Closed
	}
	if amount, _ := plan.Value(p.in(plan)); amount != 0 {
		r.net.Plan = append(r.net.Plan, Planned{route, pair, amount})
	}
}

// useLeg records the cells of a leg, and watches its names.
func (r *reader) useLeg(leg candidate.Leg) {
	t, costs := leg.Table, leg.Costs.Area
	r.Trail.Used, r.net.Cells.Tables = append(r.Trail.Used, leg.Costs.Whole()), append(r.net.Cells.Tables, leg.Costs.Whole())
	for _, bound := range []*candidate.Overlay{leg.AtLeast, leg.AtMost} {
		if bound != nil {
			r.Trail.Used = append(r.Trail.Used, bound.Whole())
		}
	}
	if leg.AtMost != nil {
		r.Note(catalogue.ReadAsCapacities, r.Address(leg.AtMost.Whole()))
	}
	if leg.Costs.IsGrid() {
		for _, a := range grid.Axes {
			for _, line := range leg.Costs.Lines[a] {
				r.watch(t.Place(t.NameCell(a, line.At)))
			}
		}
		return
	}
	for _, col := range leg.Costs.NameColumns {
		names := grid.Area{First: grid.Ref{Row: costs.First.Row, Col: col}, Last: grid.Ref{Row: costs.Last.Row, Col: col}}
		r.Trail.Used = append(r.Trail.Used, t.Range(names))
		for _, e := range leg.Costs.Entries {
			r.watch(t.Place(grid.Ref{Row: e.Cell.Row, Col: col}))
		}
	}
}

// readBound returns a route's number in a column or a table of bounds, and stores
// its cell. It returns nil if there is none.
func (r *reader) readBound(bounds *candidate.Overlay, p pricedPair, source *grid.Place) *float64 {
	if bounds == nil {
		return nil
	}
	ref := p.in(bounds)
	at := bounds.Place(ref)
	if class := bounds.Class(ref); class == region.Empty || class == region.Mark {
		// An x may close a route as well as leave it free, and so may a gap in a table.
		if !math.IsNaN(p.cost) && (class == region.Empty && p.inGrid || strings.EqualFold(bounds.Label(ref), "x")) {
			r.Say(catalogue.LimitsMissing, bounds.Whole().Cell(0), r.Address(bounds.Whole()))
		}
		r.watch(at)
		return nil
	}
	*source = at
	return new(r.ReadLimit(at, nil))
}

// checkBounds reports a network with no route, and a route that must carry more than it may.
func (r *reader) checkBounds() {
	if len(r.net.Routes) == 0 {
		r.Say(catalogue.NoRoutes, r.Start())
	}
	for k, route := range r.net.Routes {
		if route.AtMost != nil && solve.NumberOf(route.AtLeast).Cmp(solve.NumberOf(*route.AtMost)) > 0 {
			r.Say(catalogue.MinimumAboveLimit, r.net.Cells.Routes[k].AtLeast, r.routeName(route.Pair), solve.NumberOf(*route.AtMost))
		}
	}
}
