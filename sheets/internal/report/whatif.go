package report

import (
	"fmt"
	"slices"
	"strings"

	"allot/sheets/internal/canvas"
	"allot/solve"
)

// heatFills run from the closest calls to the furthest, dark to light, so that
// the map also reads in grey.
var heatFills = [...]canvas.Colour{"F4A460", "FACB94", "FDE9D0", ""}

// drawWhatIf draws the price of each departure from the plan as a heat map.
func (d *drawing) drawWhatIf(s *study) linkedPage {
	whatIf := s.outlook.WhatIf
	if whatIf != nil && s.Network != nil {
		return d.drawNetworkWhatIf(s)
	}
	if whatIf == nil || !s.gridFits() {
		return linkedPage{}
	}
	names, cells := s.tableWidths()
	p := d.newPage(s.Sheet.Name, "what if", names, cells)
	p.say(titleStyle, s.title+whatIfTitle)
	p.say(textStyle, s.explainWhatIf()...)
	p.row++

	var asides []string
	if whatIf.MoreSupply != nil {
		asides = []string{s.oneMore(&s.rows)}
	}
	p.heading("Total gets worse by", s.cols.names, asides...)
	head := p.row
	s.drawHeatMap(p, len(asides))
	p.fitNames(head, s.rows.names)
	if whatIf.MoreDemand != nil {
		p.put(0, text(s.oneMore(&s.cols)), asideNameStyle)
		for j, v := range whatIf.MoreDemand {
			p.put(1+j, priceCell(v, noPlanText), formatted(asideStyle, s.costs.signedCode()))
		}
		p.row++
	}
	p.legend(s.heatKeys()...)
	p.say(noteStyle, "These figures are for the numbers as saved. Each holds with everything else as it is.")
	if s.transport() {
		s.drawClosures(p)
	}
	if rows, _ := s.size(); rows <= maxOnePage {
		head = 1
	}
	p.finish(head)
	p.guard(s.Sheet.Name)
	return linkedPage{p, "What if?"}
}

const (
	noPlanText = "no plan"
	boxedText  = " (boxed): how much worse the best total gets if "
)

func priceCell(v *solve.Number, otherwise string) canvas.Cell {
	if v == nil {
		return text(otherwise)
	}
	return number(v.Float64())
}

func (s *study) unit() string { return notation{}.text(s.outlook.Unit) }

func (s *study) oneMore(lines *side) string {
	return "With " + s.unit() + " more " + strings.ToLower(lines.quantity)
}

func (s *study) explainWhatIf() []string {
	var fair string
	if s.result.Fairness != nil {
		fair = "Only plans that are as fair as the best one count."
	}
	fair = joined(fair, s.explainAims())
	if s.transport() {
		return []string{
			"A route in use" + boxedText + "it is closed. Any other route: how much worse it gets if " +
				s.unit() + " must go that way.",
			joined("The last column and row give the change in the best total when a supply or a demand grows by "+s.unit()+".", fair),
		}
	}
	return []string{
		"A chosen pair" + boxedText + "it is banned. Any other pair: how much worse it gets if it is forced in.",
		joined(fmt.Sprintf("That is also how far the pair's %s can %s (if chosen) or %s (if not) before the plan changes.",
			s.measure(), s.choose("rise", "fall"), s.choose("fall", "rise")), fair),
	}
}

func (s *study) heatKeys() []key {
	keys := []key{{"In every best plan", markStyles[inBest]}}
	if s.outlook.Varies != nil {
		keys = append(keys, key{"Chosen, but a tie does without", markStyles[inTie]})
	}
	return append(keys, key{"Close call", heatStyle(0)}, key{"Less close", heatStyle(2)})
}

func heatStyle(band int) canvas.Style {
	style := cellStyle
	style.Fill = heatFills[band]
	return style
}

// heatBounds returns the prices that divide the bands. The closest calls
// matter most, so the bands widen: a tenth, a quarter and half of the pairs.
func heatBounds(worse [][]*solve.Number) (bounds [len(heatFills) - 1]float64) {
	const mostSamples = 20_000
	stride := 1 + len(worse)*len(worse[0])/mostSamples
	var prices []float64
	for i := 0; i < len(worse); i += min(stride, len(worse)) {
		for _, v := range worse[i] {
			if v != nil {
				prices = append(prices, v.Float64())
			}
		}
	}
	if len(prices) == 0 {
		return bounds
	}
	slices.Sort(prices)
	for band, share := range []int{10, 4, 2} {
		bounds[band] = prices[len(prices)/share]
	}
	return bounds
}

func (s *study) drawHeatMap(p *page, asides int) {
	whatIf := s.outlook.WhatIf
	rows, cols := s.size()
	bounds, marks, name := heatBounds(whatIf.Worse), p.markIDs(s.costs.code), p.book.Style(nameStyle)
	aside := p.book.Style(formatted(asideStyle, s.costs.signedCode()))
	var heat [len(heatFills)]canvas.StyleID
	for band := range heat {
		heat[band] = p.book.Style(formatted(heatStyle(band), s.costs.code))
	}
	p.stream(rows, 1+cols+asides, func(i int, cells []canvas.Cell) {
		cells[0] = styled(text(s.rows.names[i]), name)
		for j, v := range whatIf.Worse[i] {
			switch {
			case v != nil:
				price := v.Float64()
				band, _ := slices.BinarySearch(bounds[:], price)
				cells[1+j] = styled(number(price), heat[band])
			case allowed(s.Model.Costs[i][j]):
				cells[1+j] = styled(text(noPlanText), marks[notAllowed])
			default:
				cells[1+j] = styled(text(forbiddenText), marks[notAllowed])
			}
		}
		for _, x := range shipmentsOf(s.plan, i) {
			v, m := whatIf.Worse[i][x.Column], inBest
			if v != nil && v.Sign() == 0 {
				m = inTie
			}
			cells[1+x.Column] = styled(priceCell(v, noPlanText), marks[m])
			if s.fixed[x.Pair] {
				cells[1+x.Column] = styled(text("fixed"), marks[inBest])
			}
		}
		if asides > 0 {
			cells[1+cols] = styled(priceCell(whatIf.MoreSupply[i], noPlanText), aside)
		}
	})
}

// drawClosures lists the best total with each used route closed.
func (s *study) drawClosures(p *page) {
	p.section("If a route is closed")
	p.heading("From", []string{"To", "Amount now", "Best total if closed"})
	name, to := p.book.Style(nameStyle), p.book.Style(wrapped(cellStyle))
	amount, cost := p.book.Style(formatted(cellStyle, s.amounts.code)), p.book.Style(formatted(strongStyle, s.costs.code))
	s.fitRoutes(p, p.row, s.plan.Shipments)
	p.stream(len(s.plan.Shipments), 4, func(k int, cells []canvas.Cell) {
		x := s.plan.Shipments[k]
		origin, destination := s.ends(x.Pair)
		cells[0], cells[1] = styled(text(origin), name), styled(text(destination), to)
		cells[2] = styled(number(x.Amount.Float64()), amount)
		cells[3] = styled(text(noPlanText), cost)
		if worse := s.outlook.WhatIf.Worse[x.Row][x.Column]; worse != nil {
			cells[3] = styled(number(s.worsened(*worse).Float64()), cost)
		}
	})
}

// worsened returns the best total made worse by an amount.
func (s *study) worsened(by solve.Number) solve.Number {
	if s.maximise() {
		return s.plan.Total.Sub(by)
	}
	return s.plan.Total.Add(by)
}

// closestCalls names the cheapest pairs to bring in and the chosen pair that
// is easiest to lose. Ties are told elsewhere.
func (s *study) closestCalls() []string {
	if s.outlook.WhatIf == nil || s.pricesChanges() { // its prices are then not those of the total
		return nil
	}
	var sentences []string
	for _, c := range s.cheapest(3, false) {
		if s.transport() {
			sentences = append(sentences, fmt.Sprintf("Sending %s by %s would make the total %s worse.", s.unit(), s.route(c.Pair), s.costs.text(c.by)))
		} else {
			sentences = append(sentences, fmt.Sprintf("Insisting on %s would make the total %s worse.", s.route(c.Pair), s.costs.text(c.by)))
		}
	}
	for _, c := range s.cheapest(1, true) {
		sentences = append(sentences, fmt.Sprintf("Doing without %s would make the total %s worse.", s.route(c.Pair), s.costs.text(c.by)))
	}
	return sentences
}

// cheapest returns the n used, or unused, pairs with the least positive prices.
// Pairs of one price are mostly parts of one swap, so the first stands for all.
func (s *study) cheapest(n int, used bool) []change {
	var found []change
	for k, v := range s.outlook.WhatIf.WorseByRoute {
		if v == nil || v.Sign() == 0 || len(found) == n && v.Cmp(found[n-1].by) >= 0 {
			continue
		}
		pair, inUse := s.routeNumbered(k)
		if inUse != used || slices.ContainsFunc(found, func(c change) bool { return c.by.Cmp(*v) == 0 }) {
			continue
		}
		found = append(found, change{pair, *v})
		slices.SortStableFunc(found, func(a, b change) int { return a.by.Cmp(b.by) })
		found = found[:min(len(found), n)]
	}
	return found
}

// routeNumbered returns the pair that a route joins, and whether the plan uses the route.
func (s *study) routeNumbered(k int) (pair solve.Pair, used bool) {
	_, cols := s.size()
	if pair = (solve.Pair{Row: k / cols, Column: k % cols}); s.Model.Routes != nil {
		pair = s.Model.Routes[k].Pair
	}
	return pair, slices.ContainsFunc(shipmentsOf(s.plan, pair.Row), func(x solve.Shipment) bool { return x.Route == k })
}
