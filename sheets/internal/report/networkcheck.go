package report

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// The columns of the check's list of places, after the name. A place's two numbers
// are shown as the prices of a unit on arriving and on leaving.
const (
	supplyColumn = 1 + iota
	demandColumn
	capacityColumn
	takesInColumn
	sendsOnColumn
	arrivingColumn
	leavingColumn
)

// The columns of the check's list of routes, after the two names.
const (
	carriedColumn = 2 + iota
	costColumn
	atLeastColumn
	atMostColumn
	marginColumn
)

type listStyles struct{ amount, used, cost, price, tick canvas.StyleID }

// drawLists draws the check in full: every place and every route with its tick.
func (b *builder) drawLists() {
	p, places, routes := b.tables, len(b.Model.Places), len(b.Model.Routes)
	placeHeads := []string{catalogue.HeadSupply, catalogue.HeadDemand, catalogue.HeadCapacity, catalogue.HeadTakesIn, catalogue.HeadSendsOn}
	routeHeads := []string{catalogue.HeadTo, catalogue.HeadAmount, b.unitHeading(), catalogue.HeadAtLeast, catalogue.HeadAtMost}
	if b.certified() {
		placeHeads, routeHeads = append(placeHeads, catalogue.HeadPriceArriving, catalogue.HeadPriceLeaving), append(routeHeads, catalogue.HeadMargin)
	}
	if b.result != nil {
		placeHeads, routeHeads = append(placeHeads, catalogue.HeadCheck), append(routeHeads, catalogue.HeadCheck)
	}
	name, styles := p.book.Style(nameStyle), listStyles{
		amount: p.book.Style(formatted(cellStyle, b.amounts.code)), used: p.book.Style(formatted(b.markStyle(inBest), b.amounts.code)),
		cost: p.book.Style(formatted(cellStyle, b.costs.code)), price: p.book.Style(formatted(asideStyle, b.costs.anySignCode())),
		tick: p.book.Style(b.tickStyle()),
	}
	p.row++
	p.heading(catalogue.HeadPlace, placeHeads)
	prices := make([]string, places)
	b.placeRow = p.stream(places, 1+len(placeHeads), func(k int, cells []canvas.Cell) {
		cells[0] = styled(text(b.rows.names[k]), name)
		b.fillPlace(k, cells, styles, prices[k])
	})
	p.fitNames(b.placeRow, b.rows.names)
	p.row++
	p.heading(catalogue.HeadFrom, routeHeads)
	first := p.row
	b.listRoutes(p, routes, 1+len(routeHeads), cellStyle, b.routeNumbered, func(k int, cells []canvas.Cell) { b.fillRoute(k, cells, styles) })
	p.row++

	ofPlaces := func(left, right int) cellsOn { return cellsOn{p, area(b.placeRow, left, b.placeRow+places-1, right)} }
	ofRoutes := func(left, right int) cellsOn { return cellsOn{p, area(first, left, first+routes-1, right)} }
	b.routes = routeCells{ofRoutes(carriedColumn, carriedColumn).area, ofRoutes(costColumn, costColumn).area}
	b.inputs = append(b.inputs, ofPlaces(supplyColumn, capacityColumn), ofRoutes(costColumn, atMostColumn))
	b.ticks = append(b.ticks, ofPlaces(len(placeHeads), len(placeHeads)), ofRoutes(len(routeHeads), len(routeHeads)))
	if b.live && b.certified() {
		b.walkPlan(0, func(x solve.Shipment, forward bool) {
			cost := ref(first+x.Route, costColumn)
			if forward {
				prices[x.Column] = orChanged(b.cost.rounded(ref(b.placeRow+x.Row, leavingColumn) + "+" + cost))
			} else {
				prices[x.Row] = orChanged(b.cost.rounded(ref(b.placeRow+x.Column, arrivingColumn) + "-" + cost + plus(b.surcharge(x.Row).Neg())))
			}
		})
	}
}

// cellsOfLists returns the cells that the numbers of the places and routes were read from.
func (s *solution) cellsOfLists() (cells []layout.Source) {
	for _, place := range s.Network.Places {
		cells = append(cells, place.Supply, place.Demand, place.Capacity)
	}
	for _, route := range s.Network.Routes {
		cells = append(cells, route.Cost, route.AtLeast, route.AtMost)
	}
	return cells
}

// surcharge is how much higher the price is on leaving a place than on arriving.
// It is 0 unless the place has a capacity.
func (s *solution) surcharge(k int) solve.Number {
	return s.result.Check.Rows[k].Add(s.result.Check.Columns[k]).Neg()
}

// routesAt returns a formula for whether each route of the list starts at a place or,
// for end 1, ends there. SUMIF would take a name such as "A*" or ">5" for a pattern.
func (b *builder) routesAt(end, k int, from *page) string {
	names, sheet := b.routes.amounts, b.tables.from(from)
	names.First.Col, names.Last.Col = end, end
	return "--" + call("EXACT", sheet+names.String(), sheet+ref(b.placeRow+k, 0))
}

func (b *builder) fillPlace(k int, cells []canvas.Cell, styles listStyles, price string) {
	place, source := b.Model.Places[k], b.Network.Places[k]
	at := func(col int) string { return ref(b.placeRow+k, col) }
	cells[supplyColumn] = styled(b.copyOf(source.Supply, place.Supply), styles.amount)
	cells[demandColumn] = styled(b.copyOf(source.Demand, place.Demand), styles.amount)
	cells[capacityColumn] = styled(b.copyOfLimit(source.Capacity, place.Capacity), styles.amount)
	for end, moved := range []solve.Number{b.rows.moved[k], b.cols.moved[k]} {
		cells[sendsOnColumn-end] = styled(b.formula(number(moved.Float64()), func() string {
			return b.amount.rounded(call("SUMPRODUCT", b.routesAt(end, k, b.tables), b.routes.amounts.String()))
		}), styles.amount)
	}
	if b.result == nil {
		return
	}
	if b.certified() {
		cells[arrivingColumn] = styled(withFormula(number(b.result.Check.Columns[k].Float64()), price), styles.price)
		cells[leavingColumn] = styled(b.formula(number(b.result.Check.Rows[k].Neg().Float64()), func() string {
			return orChanged(b.cost.rounded(at(arrivingColumn) + plus(b.surcharge(k))))
		}), styles.price)
	}
	cells[len(cells)-1] = styled(b.formula(text(tick), func() string {
		in, out, supply, demand := at(takesInColumn), at(sendsOnColumn), at(supplyColumn), at(demandColumn)
		own := bounded{amount: minus(in, out), low: "0", high: minus(demand, supply), held: b.cols.held[k]}.pricedAt(at(arrivingColumn))
		through := bounded{amount: out, low: "0", high: when(place.Capacity != nil, at(capacityColumn))}.pricedAt(minus(at(arrivingColumn), at(leavingColumn)))
		if b.rows.high[k].Sign() > 0 {
			own, through.amount = bounded{amount: minus(out, in), low: "0", high: minus(supply, demand), held: b.rows.held[k]}.pricedAt(minus("0", at(leavingColumn))), in
		}
		// A route from the place to itself would undo the passing through, so it has the opposite price.
		through.held = -b.holdOn(solve.Pair{Row: k, Column: k})
		return tickIf(slices.Concat([]string{b.amount.atMost("0", supply), b.amount.atMost("0", demand)}, b.optimal(own), b.optimal(through))...)
	}), styles.tick)
}

func (b *builder) fillRoute(k int, cells []canvas.Cell, styles listStyles) {
	route, source, carried := b.Model.Routes[k], b.Network.Routes[k], b.carried(k)
	at := func(col int) string { return ref(b.routes.amounts.First.Row+k, col) }
	if cells[carriedColumn] = styled(number(carried.Float64()), styles.amount); carried.Sign() > 0 {
		cells[carriedColumn].Style = styles.used
	}
	cells[costColumn] = styled(b.copyOf(source.Cost, route.Cost), styles.cost)
	cells[atLeastColumn] = styled(b.copyOf(source.AtLeast, route.AtLeast), styles.amount)
	cells[atMostColumn] = styled(b.copyOfLimit(source.AtMost, route.AtMost), styles.amount)
	if b.result == nil {
		return
	}
	if b.certified() {
		cells[marginColumn] = styled(b.formula(number(b.margin(route.Pair, solve.NumberOf(route.Cost)).Float64()), func() string {
			return orChanged(b.cost.rounded(at(costColumn) + "+" + ref(b.placeRow+route.Row, leavingColumn) + "-" + ref(b.placeRow+route.Column, arrivingColumn)))
		}), styles.price)
	}
	cells[len(cells)-1] = styled(b.formula(text(tick), func() string {
		amount := bounded{amount: at(carriedColumn), low: at(atLeastColumn), high: when(route.AtMost != nil, at(atMostColumn)), held: b.holdOn(route.Pair)}
		return tickIf(append(b.optimal(amount.pricedAt(at(marginColumn))), b.amount.atMost("0", at(atLeastColumn)), call("ISNUMBER", at(costColumn)))...)
	}), styles.tick)
}
