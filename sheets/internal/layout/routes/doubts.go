package routes

import (
	"math"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// checkLeg doubts what the costs of a leg may mean otherwise. Its routes are those
// from first on, and marked says that the planner has named the markers.
func (r *reader) checkLeg(k int, pairs []pricedPair, first int, marked bool) {
	leg, of := r.Network.Legs[k], r.Network.Places.Of[k]
	confirm := region.CostsLine(r.Costs.Area)
	dearest, toItself := math.Inf(-1), 0
	for _, p := range pairs {
		if p.cost > dearest {
			dearest = p.cost
		}
	}
	for _, p := range pairs {
		if of[grid.Rows][p.lines[grid.Rows]] != of[grid.Cols][p.lines[grid.Cols]] {
			continue
		}
		// The dearest number on the diagonal only says that there is no such route.
		if p.cost == dearest && leg.Costs.IsGrid() {
			r.noRoute = &dearest
		}
		if toItself++; p.cost != 0 && p.cost < dearest || p.cost == dearest && !leg.Costs.IsGrid() {
			at := leg.Costs.Place(p.at)
			r.trail.Say(diagnostic.At(catalogue.RouteToItself, at, r.ignoring(at.Range())))
			break
		}
	}
	seen, upwards, free := map[solve.Pair]bool{}, 0, false
	for n, route := range r.net.Routes[first:] {
		at := r.net.Cells.Routes[first+n].Cost
		if seen[route.Pair] {
			r.trail.Say(diagnostic.At(catalogue.RouteTwice, at, r.routeName(route), confirm))
			return
		}
		if seen[route.Pair] = true; route.Row < route.Column {
			upwards++
		}
		if route.Cost == 0 && (route.AtMost == nil || *route.AtMost > 0) && leg.Costs.IsGrid() && toItself > 0 && !marked && !free {
			free = true
			r.trail.Say(diagnostic.At(catalogue.FreeRoute, at, catalogue.Line{Label: catalogue.NotAllowed, Value: "0"}, catalogue.AllAllowed))
		}
	}
	// A mileage chart gives each distance once, for both directions.
	const fewest = 3 // places
	if half := toItself * (toItself - 1) / 2; leg.Costs.IsGrid() && toItself >= fewest && len(seen) == half && (upwards == 0 || upwards == half) {
		r.trail.Say(diagnostic.At(catalogue.OneWayGuessed, leg.Costs.Whole().Cell(0), r.name(leg.Costs.Whole()), confirm))
	}
}

// checkEnds doubts the places that can do nothing, since they have no amount and their
// routes go one way only. Most are a slip in a name, or missing from a list.
func (r *reader) checkEnds() {
	const most = 3
	said := 0
	for k, place := range r.net.Places {
		if r.listed[k] || r.sends[k] == r.receives[k] || said == most {
			continue
		}
		at, others := r.Network.Places.At[k], r.Network.Places.Names()
		others[k] = ""
		nearest, near := vocab.Misspelling(place.Name, others)
		if said++; near {
			r.trail.Say(diagnostic.At(catalogue.PlaceMisspelt, at, catalogue.Quoted(place.Name), catalogue.Quoted(nearest), r.ignoring(at.Range())))
		} else {
			r.trail.Say(diagnostic.At(catalogue.DeadEnd, at, catalogue.Quoted(place.Name), r.ignoring(at.Range())))
		}
	}
}
