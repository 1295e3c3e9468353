package report

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// heatFills run from the closest calls to the furthest, dark to light, so that
// the map also reads in grey.
var heatFills = [...]canvas.Colour{"F4A460", "FACB94", "FDE9D0", ""}

// drawWhatIfTable draws the prices as a heat map under two explanations. The
// function, unless nil, draws what follows it.
func (d *drawing) drawWhatIfTable(s *solution, prices, more string, after func(*page)) linkedPage {
	if !s.gridFits() {
		return linkedPage{}
	}
	whatIf := s.outlook.WhatIf
	names, cells := s.tableWidths()
	p := d.newSidePage(s, catalogue.WhatIfSheet, names, cells)
	p.say(textStyle, prices, joined(more, when(s.result.Fairness != nil, catalogue.OnlyFairPlansCount), s.explainAims()))
	p.row++

	var asides []string
	if whatIf.MoreSupply != nil {
		asides = []string{s.rows.oneMore.With(s.unit())}
	}
	p.heading(catalogue.HeadWorseBy, s.cols.names, asides...)
	head := p.row
	s.drawHeatMap(p.page, len(asides))
	p.fitNames(head, s.rows.names)
	if whatIf.MoreDemand != nil {
		p.put(0, text(s.cols.oneMore.With(s.unit())), asideNameStyle)
		for j, v := range whatIf.MoreDemand {
			p.put(1+j, priceCell(v, catalogue.CellNoPlan), formatted(asideStyle, s.costs.signedCode()))
		}
		p.row++
	}
	p.legend(append(s.chosenKeys(), legendKey{catalogue.KeyCloseCall, heatStyle(0)}, legendKey{catalogue.KeyLessClose, heatStyle(2)})...)
	p.say(noteStyle, catalogue.FiguresAsSaved)
	if after != nil {
		after(p.page)
	}
	if rows, _ := s.size(); rows <= maxOnePage {
		head = 1
	}
	s.close(p.page, head)
	return p
}

// drawWhatIfList lists the price of a change on each route and at each place.
func (d *drawing) drawWhatIfList(s *solution) linkedPage {
	whatIf := s.outlook.WhatIf
	names, cells := s.tableWidths()
	p := d.newSidePage(s, catalogue.WhatIfSheet, names, names, max(cells, narrowestFigures))
	p.say(textStyle, catalogue.WhatIfRoutes.With(s.unit()))
	p.say(noteStyle, catalogue.FiguresAsSaved)
	p.row++
	p.heading(catalogue.HeadFrom, []string{catalogue.HeadTo, catalogue.HeadAmountNow, catalogue.HeadWorseBy})
	amount, marks := p.book.Style(formatted(cellStyle, s.amounts.code)), s.markIDs(p.page, s.costs.code)
	s.listRoutes(p.page, len(s.Model.Routes), 4, cellStyle, s.routeNumbered, func(k int, cells []canvas.Cell) {
		carried, m := s.carried(k), unmarked
		if carried.Sign() > 0 {
			m = markOfChosen(whatIf.WorseByRoute[k])
		}
		cells[2], cells[3] = styled(number(carried.Float64()), amount), styled(priceCell(whatIf.WorseByRoute[k], catalogue.CellNoPlan), marks[m])
	})
	p.legend(s.chosenKeys()...)
	if whatIf.MoreSupply != nil {
		p.section(catalogue.HeadIfAmountGrows.With(s.unit()))
		p.heading(catalogue.HeadPlace, []string{catalogue.HeadNow, catalogue.HeadChangeInTotal})
		for k, name := range s.rows.names {
			if s.rows.high[k].Sign() > 0 || s.cols.high[k].Sign() > 0 {
				p.put(0, text(name), nameStyle)
				p.put(1, text(s.ownAmount(k)), cellStyle)
				p.put(2, priceCell(cmp.Or(whatIf.MoreSupply[k], whatIf.MoreDemand[k]), catalogue.CellNoPlan), formatted(strongStyle, s.costs.signedCode()))
				p.row++
			}
		}
	}
	s.close(p.page, 1)
	return p
}

// markOfChosen marks a route in use by the price of doing without it.
func markOfChosen(worse *solve.Number) mark {
	if worse != nil && worse.Sign() == 0 {
		return inTie
	}
	return inBest
}

func priceCell(v *solve.Number, otherwise string) canvas.Cell {
	if v == nil {
		return text(otherwise)
	}
	return number(v.Float64())
}

func (s *solution) unit() string { return notation{}.text(s.outlook.Unit) }

func (s *solution) chosenKeys() []legendKey {
	keys := []legendKey{{catalogue.KeyInEveryBest, markStyles[inBest]}}
	if slices.Contains(s.outlook.VariesByRoute, true) {
		keys = append(keys, legendKey{catalogue.KeyTieDoesWithout, markStyles[inTie]})
	}
	return keys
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

func (s *solution) drawHeatMap(p *page, asides int) {
	whatIf := s.outlook.WhatIf
	rows, cols := s.size()
	bounds, marks, name := heatBounds(whatIf.Worse), s.markIDs(p, s.costs.code), p.book.Style(nameStyle)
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
				cells[1+j] = styled(text(catalogue.CellNoPlan), marks[notAllowed])
			default:
				cells[1+j] = styled(text(forbiddenText), marks[notAllowed])
			}
		}
		for _, x := range shipmentsOf(s.plan, i) {
			v := whatIf.Worse[i][x.Column]
			cells[1+x.Column] = styled(priceCell(v, catalogue.CellNoPlan), marks[markOfChosen(v)])
			if s.fixed[x.Pair] {
				cells[1+x.Column] = styled(text(catalogue.CellFixed), marks[inBest])
			}
		}
		if asides > 0 {
			cells[1+cols] = styled(priceCell(whatIf.MoreSupply[i], catalogue.CellNoPlan), aside)
		}
	})
}

// drawClosures lists the best total with each used route closed.
func (s *solution) drawClosures(p *page) {
	p.section(catalogue.HeadIfClosed)
	p.heading(catalogue.HeadFrom, []string{catalogue.HeadTo, catalogue.HeadAmountNow, catalogue.HeadTotalIfClosed})
	amount, cost := p.book.Style(formatted(cellStyle, s.amounts.code)), p.book.Style(formatted(strongStyle, s.costs.code))
	s.listRoutes(p, len(s.plan.Shipments), 4, cellStyle, s.routeInPlan, func(k int, cells []canvas.Cell) {
		x := s.plan.Shipments[k]
		cells[2] = styled(number(x.Amount.Float64()), amount)
		cells[3] = styled(text(catalogue.CellNoPlan), cost)
		if worse := s.outlook.WhatIf.Worse[x.Row][x.Column]; worse != nil {
			cells[3] = styled(number(s.plan.Total.Add(s.asCost(*worse)).Float64()), cost)
		}
	})
}

// closestCalls names the cheapest pairs to bring in and the chosen pair that
// is easiest to lose. Ties are told elsewhere.
func (s *solution) closestCalls() []string {
	if s.outlook.WhatIf == nil || s.pricesChanges() { // With a cost of change, the prices are not differences in the total.
		return nil
	}
	const mostUnused, mostUsed = 3, 1
	var sentences []string
	for _, c := range s.cheapest(mostUnused, false) {
		if s.isOfPairs() {
			sentences = append(sentences, catalogue.IfInsisting.With(s.route(c.Pair), s.costs.text(c.by)))
		} else {
			sentences = append(sentences, catalogue.IfSending.With(s.unit(), s.route(c.Pair), s.costs.text(c.by)))
		}
	}
	for _, c := range s.cheapest(mostUsed, true) {
		sentences = append(sentences, catalogue.IfDoingWithout.With(s.route(c.Pair), s.costs.text(c.by)))
	}
	return sentences
}

// cheapest returns the n used, or unused, pairs with the least positive prices.
// Pairs of one price are mostly parts of one swap, so the first stands for all.
func (s *solution) cheapest(n int, used bool) []change {
	var found []change
	for k, v := range s.outlook.WhatIf.WorseByRoute {
		if v == nil || v.Sign() == 0 || len(found) == n && v.Cmp(found[n-1].by) >= 0 {
			continue
		}
		if inUse := s.carried(k).Sign() > 0; inUse != used || slices.ContainsFunc(found, func(c change) bool { return c.by.Cmp(*v) == 0 }) {
			continue
		}
		found = append(found, change{s.routeNumbered(k), *v})
		slices.SortStableFunc(found, func(a, b change) int { return a.by.Cmp(b.by) })
		found = found[:min(len(found), n)]
	}
	return found
}
