package report

import (
	"allot/sheets/internal/canvas"
	"allot/solve"
)

// drawTransportPlans draws the routes of the best plan, then each other plan
// as a change to it.
func (b *builder) drawTransportPlans() {
	p, shipments := b.main, b.plan.Shipments
	measure := capitalised(b.measure())
	p.row++
	p.heading(b.planName()+": from", []string{"To", "Amount", measure + " per unit", measure})

	b.total = p.at(4)
	p.put(0, text("Total"), nameStyle)
	p.putTexts(1, cellStyle, "", "", "")
	p.put(4, b.formula(number(b.plan.Total.Float64()), func() string {
		amounts, costs := b.amountsAndCosts()
		return call("SUMPRODUCT", b.tables.from(p)+amounts, b.tables.from(p)+costs) + b.plusConstant()
	}), formatted(strongStyle, b.costs.code))
	p.row++

	name, to := p.book.Style(nameStyle), p.book.Style(wrapped(strongStyle))
	amount, cost := p.book.Style(formatted(cellStyle, b.amounts.code)), p.book.Style(formatted(cellStyle, b.costs.code))
	var shown int
	b.listRow, shown = p.list(len(shipments), 5, func(k int, cells []canvas.Cell) {
		x, row := shipments[k], b.listRow+k
		origin, destination := b.ends(x.Pair)
		cells[0], cells[1] = styled(text(origin), name), styled(text(destination), to)
		cells[2] = styled(number(x.Amount.Float64()), amount)
		cells[3] = styled(number(x.Cost.Float64()), cost)
		cells[4] = styled(number(x.Amount.Mul(x.Cost).Float64()), cost)
		if b.live {
			carried, perUnit := b.amountAndCost(x)
			cells[2].Formula, cells[3].Formula = b.tables.from(p)+carried, b.tables.from(p)+perUnit
			cells[4].Formula = orChanged(ref(row, 2) + "*" + ref(row, 3))
		}
	})
	b.fitRoutes(p, b.listRow, shipments[:shown])
	if b.Network != nil {
		b.drawPlaces()
	}
	b.drawMoves()
	b.drawAfterPlans()
}

// amountsAndCosts returns the two ranges, on the tables' sheet, whose product is the total.
func (b *builder) amountsAndCosts() (amounts, costs string) {
	if b.Network != nil {
		return b.routeColumn(carriedColumn), b.routeColumn(costColumn)
	}
	rows, cols := b.size()
	return area(b.amountRow, 1, b.amountRow+rows-1, cols).String(), b.costArea().String()
}

// amountAndCost returns one shipment's cells in those ranges.
func (b *builder) amountAndCost(x solve.Shipment) (amount, cost string) {
	if b.Network != nil {
		return ref(b.routeRow+x.Route, carriedColumn), ref(b.routeRow+x.Route, costColumn)
	}
	return ref(b.amountRow+x.Row, 1+x.Column), b.costRef(x.Pair)
}

// fitRoutes fits the rows of a list of the plan's routes to their names.
func (s *study) fitRoutes(p *page, first int, routes []solve.Shipment) {
	for k, x := range routes {
		from, to := s.ends(x.Pair)
		p.fit(first+k, 0, from)
		p.fit(first+k, 1, to)
	}
}

func (b *builder) drawMoves() {
	moves := b.moves(b.rivalPlans())
	if len(moves) == 0 {
		return
	}
	p := b.main
	room := max(proseWidth-p.width(0)-p.width(1)-p.width(2), 64)
	p.row++
	p.spread(3, room, text("Change to the best plan"), cornerStyle)
	p.heading("Other plans", []string{"Total", b.choose("Extra", "Difference")})
	for _, m := range moves {
		p.put(0, text(m.name), nameStyle)
		p.put(1, b.rivalTotal(m.Plan), formatted(strongStyle, b.costs.code))
		gap, format := b.gapCell(m.Plan, ref(p.row, 1))
		p.put(2, gap, formatted(asideStyle, format))
		p.spread(3, room, text(b.describe(m)), proseStyle)
		p.row++
	}
}
