package report

// The check of a network gives each place a price for one unit there. A route's
// margin is its cost plus the price where it starts, less the price where it ends.
// A plan is best if, when minimising:
//
//   - a route that could carry more has a margin of at least 0, and one that could
//     carry less a margin of at most 0;
//   - on the side with something to spare, a place that could serve more of its amount
//     would not gain by it at its price, nor one that could serve less;
//   - a toll, which raises the price of what leaves a place, is charged only where the
//     place is full, and is negative only where nothing passes;
//   - every route and place keeps its limits, and passes on all that it must.
//
// That is linear programming duality, so it is sound for any prices and tolls at all.

import (
	"math"
	"slices"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// The largest network whose numbers and check are formulas.
const (
	maxLiveRoutes = 5000
	maxLivePlaces = 1000
)

// The columns of the check's list of places, after the name.
const (
	supplyColumn = 1 + iota
	demandColumn
	capacityColumn
	takesInColumn
	sendsOnColumn
	priceColumn
	tollColumn
	placeTickColumn
)

// The columns of the check's list of routes, after the two names.
const (
	carriedColumn = 2 + iota
	costColumn
	atLeastColumn
	atMostColumn
	marginColumn
	routeTickColumn
)

func (s *study) networkLiveness() liveness {
	switch {
	case len(s.Model.Routes) > maxLiveRoutes || len(s.Model.Places) > maxLivePlaces || s.Network.Unwatched:
		return liveness{whyNot: "A network this large has its result in plain values. Save the workbook to have a change solved."}
	case s.servesMost():
		return liveness{whyNot: "The check must also show that no plan serves more" + doneWhenSolving}
	}
	var costs, amounts spread
	for k, route := range s.Model.Routes {
		costs.see(route.Cost)
		if amounts.see(route.AtLeast); route.AtMost != nil {
			amounts.see(*route.AtMost)
		}
		if s.traffic.carried[k].Sign() > 0 {
			costs.reach(solve.NumberOf(route.Cost))
		}
	}
	for k, place := range s.Model.Places {
		costs.reach(s.result.Check.Rows[k])
		costs.reach(s.result.Check.Columns[k])
		if amounts.see(place.Supply); place.Capacity != nil {
			amounts.see(*place.Capacity)
		}
		amounts.see(place.Demand)
		amounts.reach(s.traffic.takenIn[k].Add(s.traffic.sends[k]))
		amounts.reach(solve.NumberOf(min(place.Supply, place.Demand)))
	}
	return livenessFor(costs, amounts)
}

// toll is how much higher the price is on leaving a place than on arriving.
func (s *study) toll(k int) solve.Number {
	return s.result.Check.Rows[k].Add(s.result.Check.Columns[k]).Neg()
}

// drawNetworkCheck draws every place and every route with its tick.
func (b *builder) drawNetworkCheck() {
	p, places, routes := b.tables, len(b.Model.Places), len(b.Model.Routes)
	placeHeads := []string{"Supply", "Demand", "Capacity", "Takes in", "Sends on", "Price here", "Toll", "Check"}
	routeHeads := []string{"To", "Amount", capitalised(b.measure()) + " per unit", "At least", "At most", "Margin", "Check"}
	if b.result == nil {
		placeHeads, routeHeads = placeHeads[:sendsOnColumn], routeHeads[:atMostColumn]
	} else {
		p.say(noteStyle, b.explainPrices(), b.whyNot)
	}
	p.row++
	p.heading("Place", placeHeads)
	styles := checkStyles{
		name: p.book.Style(nameStyle), to: p.book.Style(wrapped(cellStyle)), tick: p.book.Style(tickStyle),
		amount: p.book.Style(formatted(cellStyle, b.amounts.code)), used: p.book.Style(formatted(markStyles[inBest], b.amounts.code)),
		cost: p.book.Style(formatted(cellStyle, b.costs.code)), price: p.book.Style(formatted(asideStyle, b.costs.anySignCode())),
	}
	var prices []string
	b.placeRow = p.stream(places, 1+len(placeHeads), func(k int, cells []canvas.Cell) { b.fillPlace(k, cells, styles, prices) })
	p.fitNames(b.placeRow, b.rows.names)
	p.row++
	p.heading("From", routeHeads)
	b.routeRow = p.stream(routes, 1+len(routeHeads), func(k int, cells []canvas.Cell) { b.fillRoute(k, cells, styles) })
	b.fitEveryRoute(p, b.routeRow, routes)
	if b.live {
		prices = b.priceFormulas()
		b.checks = append(b.checks, area(b.placeRow, placeTickColumn, b.placeRow+places-1, placeTickColumn), area(b.routeRow, routeTickColumn, b.routeRow+routes-1, routeTickColumn))
		p.row++
		b.drawWatch()
		for _, a := range b.checks {
			p.redIfCrossed(a)
		}
	}
}

type checkStyles struct{ name, to, amount, used, cost, price, tick canvas.StyleID }

func (b *builder) explainPrices() string {
	how := "The proof: each place has a price. A route's margin is its " + b.measure() + " plus the price where it starts, less the price where it ends. " +
		"No route with room has a margin " + b.choose("below", "above") + " 0, and none that could carry less has one " + b.choose("above", "below") +
		" 0, so no other way round can help. A toll is added to the price of what leaves a place with a capacity."
	if b.live {
		return joined(how, "Excel works this out again whenever it calculates.")
	}
	return how
}

// routeColumn returns one column of the list of routes.
func (b *builder) routeColumn(col int) string {
	return area(b.routeRow, col, b.routeRow+len(b.Model.Routes)-1, col).String()
}

// copyOf returns a cell that follows the planner's, if the number came from one.
func (b *builder) copyOf(source layout.Source, v *float64) canvas.Cell {
	if v == nil {
		return text(none)
	}
	cell := number(*v)
	if b.live && source.Sheet != nil {
		cell.Formula = mirror(source, cell)
	}
	return cell
}

func (b *builder) fillPlace(k int, cells []canvas.Cell, styles checkStyles, prices []string) {
	place, source, row := b.Model.Places[k], b.Network.Places[k], b.placeRow+k
	cells[0] = styled(text(place.Name), styles.name)
	cells[supplyColumn] = styled(b.copyOf(source.Supply, &place.Supply), styles.amount)
	cells[demandColumn] = styled(b.copyOf(source.Demand, &place.Demand), styles.amount)
	cells[capacityColumn] = styled(b.copyOf(source.Capacity, place.Capacity), styles.amount)
	for n, moved := range []solve.Number{b.traffic.takenIn[k], b.traffic.sends[k]} {
		cells[takesInColumn+n] = styled(b.formula(number(moved.Float64()), func() string {
			// SUMIF would take a name such as "A*" or ">5" for a pattern.
			return b.amount.rounded(call("SUMPRODUCT", "--"+call("EXACT", b.routeColumn(1-n), ref(row, 0)), b.routeColumn(carriedColumn)))
		}), styles.amount)
	}
	if b.result == nil {
		return
	}
	cells[priceColumn] = styled(b.formula(number(b.result.Check.Columns[k].Float64()), func() string { return prices[k] }), styles.price)
	cells[tollColumn] = styled(number(b.toll(k).Float64()), styles.price)
	cells[placeTickColumn] = styled(b.formula(text(tick), func() string { return holds(b.placeConditions(k)...) }), styles.tick)
}

func (b *builder) placeConditions(k int) []string {
	at := func(col int) string { return ref(b.placeRow+k, col) }
	minus := func(x, y string) string { return "(" + x + "-" + y + ")" }
	// What it serves of its own amount, that amount, and what one more unit of it would add to the total.
	served, own, worth := minus(at(sendsOnColumn), at(takesInColumn)), minus(at(supplyColumn), at(demandColumn)), minus("0", b.leavingPrice(k))
	through, free := at(takesInColumn), b.rows.spare && b.rows.high[k].Sign() > 0
	if b.rows.high[k].Sign() == 0 {
		served, own, worth = minus(at(takesInColumn), at(sendsOnColumn)), minus(at(demandColumn), at(supplyColumn)), at(priceColumn)
		through, free = at(sendsOnColumn), b.cols.spare && b.cols.high[k].Sign() > 0
	}
	conditions := []string{b.amount.atMost("0", at(supplyColumn)), b.amount.atMost("0", at(demandColumn))}
	if free {
		conditions = append(conditions, b.amount.atMost("0", served), b.amount.atMost(served, own),
			call("OR", b.amount.atMost(own, served), b.noWorse("0", worth)), call("OR", b.amount.atMost(served, "0"), b.noWorse(worth, "0")))
	} else {
		conditions = append(conditions, b.amount.equal(served, own))
	}
	if b.Model.Places[k].Capacity == nil {
		return append(conditions, at(tollColumn)+"=0")
	}
	return append(conditions, b.amount.atMost(through, at(capacityColumn)),
		call("OR", b.amount.atMost(at(capacityColumn), through), b.noWorse(at(tollColumn), "0")), call("OR", b.amount.atMost(through, "0"), b.noWorse("0", at(tollColumn))))
}

func (b *builder) leavingPrice(k int) string {
	return "(" + ref(b.placeRow+k, priceColumn) + "+" + ref(b.placeRow+k, tollColumn) + ")"
}

func (b *builder) fillRoute(k int, cells []canvas.Cell, styles checkStyles) {
	route, source, carried := b.Model.Routes[k], b.Network.Routes[k], b.traffic.carried[k]
	at := func(col int) string { return ref(b.routeRow+k, col) }
	from, to := b.ends(route.Pair)
	cells[0], cells[1] = styled(text(from), styles.name), styled(text(to), styles.to)
	if cells[carriedColumn] = styled(number(carried.Float64()), styles.amount); carried.Sign() > 0 {
		cells[carriedColumn].Style = styles.used
	}
	cells[costColumn] = styled(b.copyOf(source.Cost, &route.Cost), styles.cost)
	cells[atLeastColumn] = styled(b.copyOf(source.AtLeast, &route.AtLeast), styles.amount)
	cells[atMostColumn] = styled(b.copyOf(source.AtMost, route.AtMost), styles.amount)
	if b.result == nil {
		return
	}
	cells[marginColumn] = styled(b.formula(number(b.margin(route).Float64()), func() string {
		return orChanged(b.cost.rounded(at(costColumn) + "+" + b.leavingPrice(route.Row) + "-" + ref(b.placeRow+route.Column, priceColumn)))
	}), styles.price)
	cells[routeTickColumn] = styled(b.formula(text(tick), func() string {
		ifRoom := b.noWorse("0", at(marginColumn))
		conditions := []string{
			b.amount.atMost("0", at(atLeastColumn)), b.amount.atMost(at(atLeastColumn), at(carriedColumn)),
			call("OR", b.amount.atMost(at(carriedColumn), at(atLeastColumn)), b.noWorse(at(marginColumn), "0")),
		}
		if route.AtMost == nil {
			return holds(append(conditions, ifRoom)...)
		}
		return holds(append(conditions, b.amount.atMost(at(carriedColumn), at(atMostColumn)), call("OR", b.amount.atMost(at(atMostColumn), at(carriedColumn)), ifRoom))...)
	}), styles.tick)
}

func (s *study) margin(route solve.Route) solve.Number {
	return solve.NumberOf(route.Cost).Sub(s.result.Check.Rows[route.Row]).Sub(s.result.Check.Columns[route.Column])
}

// priceFormulas derives the prices along the routes whose margins are 0, so that they
// follow the costs. The routes in use come first, since their margins must stay 0, and
// so do the places with something to spare, whose prices must.
func (b *builder) priceFormulas() []string {
	places := len(b.Model.Places)
	formulas, seen, meeting := make([]string, places), make([]bool, places), make([][]int, places)
	for k, route := range b.Model.Routes {
		if b.traffic.carried[k].Sign() > 0 && b.margin(route).Sign() == 0 {
			meeting[route.Row], meeting[route.Column] = append(meeting[route.Row], k), append(meeting[route.Column], k)
		}
	}
	spread := func(queue []int) {
		for _, k := range queue {
			seen[k] = true
		}
		for ; len(queue) > 0; queue = queue[1:] {
			for _, k := range meeting[queue[0]] {
				route, cost := b.Model.Routes[k], ref(b.routeRow+k, costColumn)
				next, formula := route.Column, b.leavingPrice(route.Row)+"+"+cost
				if next == queue[0] {
					next, formula = route.Row, ref(b.placeRow+route.Column, priceColumn)+"-"+cost+"-"+ref(b.placeRow+route.Row, tollColumn)
				}
				if !seen[next] {
					seen[next], formulas[next], queue = true, orChanged(b.cost.rounded(formula)), append(queue, next)
				}
			}
		}
	}
	var anchors []int
	for k := range places {
		if !b.rows.full(k) || !b.cols.full(k) {
			anchors = append(anchors, k)
		}
	}
	for spread(anchors); slices.Contains(seen, false); {
		spread([]int{slices.Index(seen, false)})
	}
	return formulas
}

// sameNetworkNumbers is [builder.sameNumbers] for a network.
func (b *builder) sameNetworkNumbers() (string, bool) {
	sum, size := 0.0, 0.0
	add := func(values ...*float64) {
		for _, v := range values {
			if v != nil {
				sum, size = sum+*v, size+math.Abs(*v)
			}
		}
	}
	for _, route := range b.Model.Routes {
		add(&route.Cost, &route.AtLeast, route.AtMost)
	}
	for _, place := range b.Model.Places {
		add(&place.Supply, &place.Demand, place.Capacity)
	}
	sheet := b.tables.from(b.main)
	return roughly(call("SUM",
		sheet+area(b.placeRow, supplyColumn, b.placeRow+len(b.Model.Places)-1, capacityColumn).String(),
		sheet+area(b.routeRow, costColumn, b.routeRow+len(b.Model.Routes)-1, atMostColumn).String()), sum, size), size < 1e300
}
