package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"allot/sheets/internal/canvas"
	"allot/solve"
)

// A network is studied as transport from the places that have goods to those that
// want them. Both sides list every place, and most of a side's amounts are 0.

// traffic is what a plan does in a network.
type traffic struct {
	carried        []solve.Number // by route
	takenIn, sends []solve.Number // by place
}

// sidesOfNetwork returns what each place has to spare and what it lacks, once it has
// served itself.
func sidesOfNetwork(places []solve.Place) (supplies, demands side) {
	names := make([]string, len(places))
	for k, place := range places {
		names[k] = place.Name
	}
	none := make([]float64, len(places))
	supplies, demands = newSide("From", names, none, nil), newSide("To", names, none, nil)
	supplies.single, demands.single = false, false
	for k, place := range places {
		lines, amount := &supplies, solve.NumberOf(place.Supply).Sub(solve.NumberOf(place.Demand))
		if amount.Sign() < 0 {
			lines, amount = &demands, amount.Neg()
		}
		lines.high[k], lines.total = amount, lines.total.Add(amount)
	}
	return supplies, demands
}

// followGoods records the traffic, and leaves as each place's load only what it
// serves of its own amount.
func (s *study) followGoods() {
	s.traffic = &traffic{make([]solve.Number, len(s.Model.Routes)), s.cols.load, s.rows.load}
	for _, x := range s.plan.Shipments {
		s.traffic.carried[x.Route] = x.Amount
	}
	s.rows.load, s.cols.load = make([]solve.Number, len(s.rows.names)), make([]solve.Number, len(s.rows.names))
	for k := range s.Model.Places {
		if net := s.traffic.sends[k].Sub(s.traffic.takenIn[k]); net.Sign() > 0 {
			s.rows.load[k] = net
		} else {
			s.cols.load[k] = net.Neg()
		}
	}
}

// passing returns what goes through a place, which its capacity limits.
func (s *study) passing(k int) solve.Number {
	if s.rows.high[k].Sign() > 0 {
		return s.traffic.takenIn[k]
	}
	return s.traffic.sends[k]
}

// networkEnds returns who supplies, and who is supplied by way of whom, for the
// sentence that says what was asked.
func (s *study) networkEnds() (from, to *side, via string) {
	var between side
	from, to = &side{total: s.rows.total}, &side{total: s.cols.total}
	for k, name := range s.rows.names {
		group := &between
		if s.rows.high[k].Sign() > 0 {
			group = from
		} else if s.cols.high[k].Sign() > 0 {
			group = to
		}
		group.names = append(group.names, name)
	}
	for _, group := range []*side{from, to, &between} {
		group.noun, group.named = nounFor("", group.names)
		group.callLines("place")
	}
	from.spare, to.spare = s.rows.spare, s.cols.spare
	via = ", along " + count(len(s.Model.Routes), "route")
	if len(between.names) > 0 {
		via += " by way of " + between.introduced()
	}
	return from, to, via
}

// swapsInNetwork names the places between which the tied plans differ.
func (s *study) swapsInNetwork(g solve.Group) string {
	return "The tied plans take different routes among " + listed(pick(s.rows.names, g.Rows), mostNamed) + "."
}

// reroute writes the changes to a network's plan as instructions.
func (s *study) reroute(changes []change) string {
	var more, less []string
	for _, c := range changes {
		if c.by.Sign() > 0 {
			more = append(more, s.amounts.text(c.by)+" more by "+s.route(c.Pair))
		} else {
			less = append(less, s.amounts.text(c.by.Neg())+" less by "+s.route(c.Pair))
		}
	}
	return "Send " + stacked(slices.Concat(more, less)) + "."
}

// newNetworkPages gives a builder its sheet for the check, if a sheet can hold that.
func (d *drawing) newNetworkPages(b *builder, names, cells float64) {
	b.main.Widths = []float64{names, names, max(cells, 13)}
	const maxRoutes = 250_000 // more would make the file slow to open, and show nothing new
	if len(b.Model.Routes)+len(b.Model.Places) <= maxRoutes {
		b.tables = d.newPage(b.Sheet.Name, "check", names, names, max(cells, 13))
		b.links = append(b.links, linkedPage{b.tables, "The check"})
	}
}

// drawPlaces lists what each place takes in and sends on.
func (b *builder) drawPlaces() {
	p := b.main
	p.row++
	top := p.row
	p.heading("Place", []string{"Supply or demand", "Takes in", "Sends on", "Remark"})
	name, plain, remark := p.book.Style(nameStyle), p.book.Style(cellStyle), p.book.Style(wrapped(asideStyle))
	amount := p.book.Style(formatted(strongStyle, b.amounts.code))
	first, shown := p.list(len(b.Model.Places), 5, func(k int, cells []canvas.Cell) {
		cells[0], cells[1], cells[4] = styled(text(b.rows.names[k]), name), styled(text(b.ownAmount(k)), plain), styled(text(b.remarkOn(k)), remark)
		for n, moved := range []solve.Number{b.traffic.takenIn[k], b.traffic.sends[k]} {
			cells[2+n] = styled(b.formula(number(moved.Float64()), func() string { return b.tables.from(p) + ref(b.placeRow+k, takesInColumn+n) }), amount)
		}
		if b.live { // The words are for the numbers as saved.
			for _, col := range []int{1, 4} {
				if cells[col].Kind == canvas.Text {
					cells[col].Formula = call("IF", b.sameAmounts(k), quote(cells[col].Text), quote("changed"))
				}
			}
		}
	})
	p.fitNames(first, b.rows.names[:shown])
	for k := range shown {
		p.fit(first+k, 4, b.remarkOn(k))
	}
	if shown <= maxOnePage {
		p.keepWhole(top)
	}
}

// sameAmounts is a condition, for the result sheet, that a place's numbers are as saved.
func (b *builder) sameAmounts(k int) string {
	place, sheet := b.Model.Places[k], b.tables.from(b.main)
	same := func(col int, v float64) string { return b.amount.equal(sheet+ref(b.placeRow+k, col), literal(v)) }
	conditions := []string{same(supplyColumn, place.Supply), same(demandColumn, place.Demand)}
	if place.Capacity != nil {
		conditions = append(conditions, same(capacityColumn, *place.Capacity))
	}
	return call("IFERROR", call("AND", conditions...), "FALSE")
}

func (s *study) ownAmount(k int) string {
	var parts []string
	if supply := s.Model.Places[k].Supply; supply > 0 {
		parts = append(parts, "has "+s.amounts.text(solve.NumberOf(supply)))
	}
	if demand := s.Model.Places[k].Demand; demand > 0 {
		parts = append(parts, "needs "+s.amounts.text(solve.NumberOf(demand)))
	}
	return strings.Join(parts, ", ")
}

// remarkOn says what a place keeps or lacks, and how near it is to its capacity.
func (s *study) remarkOn(k int) string {
	var own, room string
	if !s.rows.full(k) {
		own = s.amounts.text(s.rows.left(k)) + " left over"
	} else if !s.cols.full(k) {
		own = s.amounts.text(s.cols.left(k)) + " short"
	}
	if capacity := s.Model.Places[k].Capacity; capacity != nil {
		if spare := solve.NumberOf(*capacity).Sub(s.passing(k)); spare.Sign() > 0 {
			room = "room for " + s.amounts.text(spare)
		} else {
			room = "full"
		}
	}
	return clauses(own, room)
}

// drawNetworkWhatIf lists the price of a change on each route and at each place.
func (d *drawing) drawNetworkWhatIf(s *study) linkedPage {
	whatIf, routes := s.outlook.WhatIf, s.Model.Routes
	names, cells := s.tableWidths()
	p := d.newPage(s.Sheet.Name, "what if", names, names, max(cells, 16))
	p.say(titleStyle, s.title+whatIfTitle)
	p.say(textStyle, s.explainWhatIf()[0])
	p.say(noteStyle, "These figures are for the numbers as saved. Each holds with everything else as it is.")
	p.row++
	p.heading("From", []string{"To", "Amount now", "Total gets worse by"})
	name, to, amount := p.book.Style(nameStyle), p.book.Style(wrapped(cellStyle)), p.book.Style(formatted(cellStyle, s.amounts.code))
	marks := p.markIDs(s.costs.code)
	first, shown := p.list(len(routes), 4, func(k int, cells []canvas.Cell) {
		origin, destination := s.ends(routes[k].Pair)
		worse, m := whatIf.WorseByRoute[k], unmarked
		if s.traffic.carried[k].Sign() > 0 {
			if m = inBest; worse != nil && worse.Sign() == 0 {
				m = inTie
			}
		}
		cells[0], cells[1] = styled(text(origin), name), styled(text(destination), to)
		cells[2], cells[3] = styled(number(s.traffic.carried[k].Float64()), amount), styled(priceCell(worse, noPlanText), marks[m])
	})
	s.fitEveryRoute(p, first, shown)
	keys := []key{{"In every best plan", markStyles[inBest]}}
	if slices.Contains(s.outlook.VariesByRoute, true) {
		keys = append(keys, key{"Chosen, but a tie does without", markStyles[inTie]})
	}
	p.legend(keys...)
	if whatIf.MoreSupply != nil {
		s.drawMoreAtPlaces(p)
	}
	p.finish(1)
	p.guard(s.Sheet.Name)
	return linkedPage{p, "What if?"}
}

func (s *study) drawMoreAtPlaces(p *page) {
	p.section(fmt.Sprintf("If a supply or a demand grows by %s", s.unit()))
	p.heading("Place", []string{"Now", "Change in the best total"})
	for k, name := range s.rows.names {
		price := s.outlook.WhatIf.MoreSupply[k]
		if s.cols.high[k].Sign() > 0 {
			price = s.outlook.WhatIf.MoreDemand[k]
		} else if s.rows.high[k].Sign() == 0 {
			continue
		}
		p.put(0, text(name), nameStyle)
		p.put(1, text(s.ownAmount(k)), cellStyle)
		p.put(2, priceCell(price, noPlanText), formatted(strongStyle, s.costs.signedCode()))
		p.row++
	}
}

// fitEveryRoute fits the rows of a list of the first routes to their names.
func (s *study) fitEveryRoute(p *page, first, shown int) {
	for k, route := range s.Model.Routes[:shown] {
		from, to := s.ends(route.Pair)
		p.fit(first+k, 0, from)
		p.fit(first+k, 1, to)
	}
}

// largestOnRoutes returns the size of the largest cost in a list of routes.
func (s *study) largestOnRoutes() (largest float64) {
	for _, route := range s.Model.Routes {
		if allowed(route.Cost) {
			largest = max(largest, math.Abs(route.Cost))
		}
	}
	return largest
}
