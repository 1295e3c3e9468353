package report

import (
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/solve"
)

// routeCells are two areas of the same shape that hold a cell for each route, in
// the order of their numbers.
type routeCells struct{ amounts, costs grid.Area }

func cellOfRoute(a grid.Area, k int) string {
	return ref(a.First.Row+k/a.Cols(), a.First.Col+k%a.Cols())
}

func (s *solution) routeInPlan(k int) solve.Pair { return s.plan.Shipments[k].Pair }

// listRoutes lists some routes by their two names, the second in the given style,
// and has the rest of each line filled. It returns how many there is room for.
func (s *solution) listRoutes(p *page, routes, cols int, style canvas.Style, route func(k int) solve.Pair, fill func(k int, cells []canvas.Cell)) int {
	name, second := p.book.Style(nameStyle), p.book.Style(wrapped(style))
	first, shown := p.list(routes, cols, func(k int, cells []canvas.Cell) {
		from, to := s.ends(route(k))
		cells[0], cells[1] = styled(text(from), name), styled(text(to), second)
		fill(k, cells)
	})
	for k := range shown {
		from, to := s.ends(route(k))
		p.fit(first+k, 0, from)
		p.fit(first+k, 1, to)
	}
	return shown
}

// drawRoutes draws the plan's routes under its total.
func (b *builder) drawRoutes() {
	p := b.main
	p.row++
	p.heading(catalogue.HeadPlanFrom.With(b.planName()), []string{catalogue.HeadTo, catalogue.HeadAmount, b.unitHeading(), catalogue.Capitalised(b.totalMeasure())})

	b.drawTotals(4, nil)
	if b.live {
		b.keepTotalLive(call("SUMPRODUCT", b.tables.from(p)+b.routes.amounts.String(), b.tables.from(p)+b.routes.costs.String()))
	}

	amount, cost := p.book.Style(formatted(cellStyle, b.amounts.code)), p.book.Style(formatted(cellStyle, b.costs.code))
	b.listRow = p.row
	b.listLength = b.listRoutes(p, len(b.plan.Shipments), 5, strongStyle, b.routeInPlan, func(k int, cells []canvas.Cell) {
		x, row := b.plan.Shipments[k], b.listRow+k
		cells[2] = styled(number(x.Amount.Float64()), amount)
		cells[3] = styled(number(x.Cost.Float64()), cost)
		cells[4] = styled(number(x.Amount.Mul(x.Cost).Float64()), cost)
		if b.live {
			cells[2].Formula = b.tables.from(p) + cellOfRoute(b.routes.amounts, x.Route)
			cells[3].Formula = b.tables.from(p) + cellOfRoute(b.routes.costs, x.Route)
			cells[4].Formula = orChanged(ref(row, 2) + "*" + ref(row, 3))
		}
	})
	b.keepListOnOnePage(b.total.Row - 1)
}

// drawMoves draws each other plan as a change to the best one. The function words
// that change, and how often it can be made.
func (b *builder) drawMoves(describe func(move) (steps, often string)) {
	moves := b.moves(b.otherPlans())
	if len(moves) == 0 {
		return
	}
	const narrowestSteps = 64
	p := b.main
	room := max(proseWidth-p.width(0)-p.width(1)-p.width(2), narrowestSteps)
	p.row++
	p.putAcross(3, room, text(catalogue.HeadChangeToPlan), cornerStyle)
	p.heading(catalogue.HeadOtherPlans, []string{catalogue.HeadTotal, catalogue.HeadGap.With(b.maximise())})
	for _, m := range moves {
		p.put(0, text(m.name), nameStyle)
		p.put(1, b.totalOf(m.Plan), formatted(strongStyle, b.costs.code))
		p.put(2, b.gapCell(m.Plan, p.at(1)), b.gapStyle())
		steps, often := describe(m)
		often = joined(often, when(len(m.repeats) > 0, catalogue.MoveRepeated.With(listed(m.repeats))))
		p.putAcross(3, room, text(strings.TrimSpace(steps+"\n"+often)), proseStyle)
		p.row++
	}
}
