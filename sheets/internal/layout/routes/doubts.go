package routes

import (
	"math"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// checkDiagonal doubts a cost from a place to itself, and returns how many such pairs a leg has.
func (r *reader) checkDiagonal(k int, pairs []pricedPair) (toItself int) {
	leg, of := r.Network.Legs[k], r.Network.Places.Of[k]
	dearest := math.Inf(-1)
	for _, p := range pairs {
		if p.cost > dearest { // unlike max, this passes over a NaN
			dearest = p.cost
		}
	}
	for _, p := range pairs {
		if of[grid.Rows][p.lines[grid.Rows]] != of[grid.Cols][p.lines[grid.Cols]] {
			continue
		}
		toItself++
		switch at := leg.Costs.Place(p.at); {
		case p.cost == dearest && leg.Costs.IsGrid(): // it only says that there is no such route
			r.bigM = &dearest
		case p.cost == dearest || p.cost != 0 && p.cost < dearest:
			r.Say(catalogue.RouteToItself, at, r.IgnoreLine(at.Range()))
			return toItself
		}
	}
	return toItself
}

// checkLeg doubts the costs of a leg that may mean something else. Its routes are those
// from first on, and marked is set if the planner has said which numbers mean "no route".
func (r *reader) checkLeg(k int, pairs []pricedPair, first int, marked bool) {
	leg, toItself, confirm := r.Network.Legs[k], r.checkDiagonal(k, pairs), region.CostsLine(r.Costs.Area)
	seen, upwards, free := map[solve.Pair]bool{}, 0, false
	for n, route := range r.net.Routes[first:] {
		at := r.net.Cells.Routes[first+n].Cost
		if seen[route.Pair] {
			r.Say(catalogue.RouteTwice, at, r.routeName(route.Pair), confirm)
			return
		}
		if seen[route.Pair] = true; route.Row < route.Column {
			upwards++
		}
		if route.Cost == 0 && (route.AtMost == nil || *route.AtMost > 0) && leg.Costs.IsGrid() && toItself > 0 && !marked && !free {
			free = true
			r.Say(catalogue.FreeRoute, at, catalogue.Line{Label: catalogue.NotAllowed, Value: "0"}, catalogue.AllAllowed)
		}
	}
	// A mileage chart gives each distance once, for both directions.
	const fewest = 3 // places, since two have only one distance
	if half := toItself * (toItself - 1) / 2; leg.Costs.IsGrid() && toItself >= fewest && len(seen) == half && (upwards == 0 || upwards == half) {
		r.Say(catalogue.OneWayGuessed, leg.Costs.Whole().Cell(0), r.Address(leg.Costs.Whole()), confirm)
	}
}

// checkEnds doubts the places that can do nothing, since they have no amount and their
// routes go one way only. Most are a slip in a name, or missing from a list.
func (r *reader) checkEnds() {
	const most = 3 // doubts, since more would bury the other warnings
	said := 0
	for k, place := range r.net.Places {
		if r.listed[k] || r.sends[k] == r.receives[k] || said == most {
			continue
		}
		at, others := r.Network.Places.At[k], r.Network.Places.Names()
		others[k] = ""
		nearest, near := vocab.Misspelling(place.Name, others)
		if said++; near {
			r.Say(catalogue.PlaceMisspelt, at, catalogue.Quoted(place.Name), catalogue.Quoted(nearest), r.IgnoreLine(at.Range()))
		} else {
			r.Say(catalogue.DeadEnd, at, catalogue.Quoted(place.Name), r.IgnoreLine(at.Range()))
		}
	}
}
