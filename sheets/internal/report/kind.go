package report

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// kind is how one kind of problem is worded and laid out. To the rest of the
// package, every plan is routes with amounts between the lines of two sides.
type kind interface {
	name() string // as in the JSON

	// sides returns the lines and their limits, with no load yet.
	sides(*layout.Problem) (rows, cols side)
	// rules adds to the yes-or-no rules what they mean for this kind.
	rules(solve.Rules) yesOrNoRules
	// serves returns how much more is served by one more unit on a route.
	serves(*solution, solve.Pair) solve.Number

	// question says what was asked, before any yes-or-no rules, so that the planner
	// notices a wrong reading: "Each of 4 events gets one of 9 swimmers."
	question(*solution) string
	// extent says how many lines were read.
	extent(*solution) string
	// planColumns are the columns of the plan by itself that come before its cost.
	planColumns(*solution, *canvas.Book) []listColumn

	// placeCheck sets the builder's page for the check, if a sheet can hold one. It
	// returns the sentence to say if the check is too large to be live.
	placeCheck(*drawing, *builder) string
	// drawCheck draws that page, and returns how many of its rows to keep in view.
	drawCheck(*builder) int
	// usage returns formulas, for the page of the rules, of the amount on a line's routes
	// and of how many are used. They are "" if the check has no cells for amounts.
	usage(b *builder, which solve.Side, line int) (amount, routes string)
	drawPlans(*builder)
	drawWhatIf(*drawing, *solution) linkedPage
}

// KindName returns what scripts call the kind of a problem.
func KindName(p *layout.Problem) string { return kindOf(p).name() }

func kindOf(p *layout.Problem) kind {
	switch {
	case p.Stored != nil:
		return storedModel{}
	case p.Network != nil:
		return network{}
	case p.Model.IsTransport():
		return transport{}
	}
	return assignment{}
}

// table is what the kinds share whose routes are the cells of a table.
type table struct{}

func (table) sides(p *layout.Problem) (rows, cols side) {
	m := &p.Model
	rows = newSide(solve.RowSide, p.RowHeading, m.RowNames, m.Supplies, m.RowLoads)
	cols = newSide(solve.ColumnSide, p.ColumnHeading, m.ColumnNames, m.Demands, m.ColumnLoads)
	if !allWhole(m.Supplies) || !allWhole(m.Demands) { // A quantity of 1 may then be split.
		rows.takesOne, cols.takesOne = false, false
	}
	rows.hasQuantities, cols.hasQuantities = m.Supplies != nil && !rows.takesOne, m.Demands != nil && !cols.takesOne
	return rows, cols
}

func (table) rules(r solve.Rules) yesOrNoRules {
	return yesOrNoRules{Rules: r, askUnsplit: catalogue.AskUnsplit}
}

func (table) serves(*solution, solve.Pair) solve.Number { return one }

func (table) question(s *solution) string {
	if s.isOfPairs() {
		return s.askForPairs()
	}
	return s.askForShipments(s.origins(), s.destinations())
}

// The largest table whose costs and check are formulas. The limit on a side
// keeps all but the rarest formulas within Excel's limits, which the writer tests.
const (
	maxLiveCells = 10_000
	maxLiveSide  = 250
)

func (table) placeCheck(d *drawing, b *builder) string {
	rows, cols := b.size()
	if max(rows, cols) <= maxOnePage && b.gridFits() {
		b.tables = b.main
		return ""
	}
	names, cells := b.tableWidths()
	numbers := max(cells, narrowestInList)
	b.main.Widths = []float64{names, fitWidth(numbers, widestInList, b.cols.names...), numbers}
	if b.gridFits() {
		b.addCheckPage(d, catalogue.TableSheet, names, cells)
	}
	return when(rows*cols > maxLiveCells || max(rows, cols) > maxLiveSide,
		catalogue.PlainForLargeTable.With(catalogue.Count(maxLiveCells), catalogue.Count(maxLiveSide)))
}

// assignment makes each pair once or not at all.
type assignment struct{ table }

func (assignment) name() string { return "assignment" }

func (assignment) extent(s *solution) string {
	rows, cols := s.size()
	return catalogue.ExtentOfTable.With(catalogue.RowNoun.Count(rows), catalogue.ColumnNoun.Count(cols))
}

func (assignment) planColumns(s *solution, book *canvas.Book) []listColumn {
	return []listColumn{nameColumn(book, &s.rows, catalogue.HeadName), nameColumn(book, &s.cols, catalogue.HeadAssignedTo)}
}

func (assignment) drawCheck(b *builder) int {
	b.drawCosts(catalogue.Capitalised(b.measure()), b.pairsOfRow)
	b.closeCosts(b.drawTimesChosen())
	return b.costRow
}

func (assignment) usage(*builder, solve.Side, int) (amount, routes string) { return "", "" }

func (assignment) drawPlans(b *builder) {
	b.drawPairs()
	b.drawRules()
}

func (assignment) drawWhatIf(d *drawing, s *solution) linkedPage {
	return d.drawWhatIfTable(s, catalogue.WhatIfPairs, catalogue.WhatIfRanges.With(s.maximise(), s.measure()), nil)
}

// transport ships amounts from the lines of one side to those of the other.
type transport struct{ table }

func (transport) name() string { return "transport" }

func (transport) extent(s *solution) string {
	rows, cols := s.size()
	return catalogue.ExtentOfTable.With(s.rows.extent.With(catalogue.Count(rows), s.SuppliesRange), s.cols.extent.With(catalogue.Count(cols), s.DemandsRange))
}

func (transport) planColumns(s *solution, book *canvas.Book) []listColumn {
	return []listColumn{
		nameColumn(book, s.origins(), catalogue.HeadFrom),
		nameColumn(book, s.destinations(), catalogue.HeadTo),
		numberColumn(book, catalogue.HeadAmount, s.amounts, s.largestAmount(), func(x solve.Shipment) solve.Number { return x.Amount }),
		numberColumn(book, s.unitHeading(), s.costs, s.largestCost, costOf),
	}
}

func (transport) drawCheck(b *builder) int {
	rows, cols := b.size()
	b.drawAmounts()
	b.drawCosts(b.unitHeading(), b.amountsOfRow)
	b.closeCosts(b.amountsOfColumn)
	b.routes = routeCells{area(b.amountRow, 1, b.amountRow+rows-1, cols), b.costArea()}
	return b.amountRow
}

func (transport) usage(b *builder, which solve.Side, line int) (amount, routes string) {
	cells, a := b.routes.amounts, grid.Axis(which)
	at := a.Of(cells.First) + line
	cells = grid.Area{First: a.Ref(at, a.Other().Of(cells.First)), Last: a.Ref(at, a.Other().Of(cells.Last))}
	amounts := cellsOn{b.tables, cells}.seenFrom(b.rulesPage)
	return call("SUM", amounts), call("COUNTIF", amounts, quote(">0"))
}

func (transport) drawPlans(b *builder) {
	b.drawRoutes()
	b.drawRules()
	b.drawMoves(b.transfer)
	b.drawShipmentChart()
}

func (transport) drawWhatIf(d *drawing, s *solution) linkedPage {
	return d.drawWhatIfTable(s, catalogue.WhatIfRoutes.With(s.unit()), catalogue.WhatIfAmounts.With(s.unit()), s.drawClosures)
}

// network is transport from the places that have goods to those that want them,
// along a list of routes. Both sides have every place, most with an amount of 0.
type network struct{ transport }

func (network) name() string { return "network" }

// sides gives each place what it has to spare or lacks, once it has served itself.
func (network) sides(p *layout.Problem) (rows, cols side) {
	n := len(p.Model.Places)
	names := make([]string, n)
	for k, place := range p.Model.Places {
		names[k] = place.Name
	}
	rows = newSide(solve.RowSide, catalogue.HeadFrom, names, make([]float64, n), nil)
	cols = newSide(solve.ColumnSide, catalogue.HeadTo, names, make([]float64, n), nil)
	for _, lines := range []*side{&rows, &cols} {
		lines.takesOne, lines.hasQuantities, lines.moved = false, true, make([]solve.Number, n)
	}
	for k, place := range p.Model.Places {
		lines, amount := &rows, solve.NumberOf(place.Supply).Sub(solve.NumberOf(place.Demand))
		if amount.Sign() < 0 {
			lines, amount = &cols, amount.Neg()
		}
		lines.high[k], lines.total = amount, lines.total.Add(amount)
	}
	return rows, cols
}

func (network) rules(r solve.Rules) yesOrNoRules {
	return yesOrNoRules{Rules: r, onlyPricedCount: true, askUnsplit: catalogue.AskOneRouteIn}
}

func (network) serves(s *solution, p solve.Pair) solve.Number {
	return solve.NumberOf(float64(s.rows.high[p.Row].Sign() - s.rows.high[p.Column].Sign()))
}

func (network) question(s *solution) string {
	from, to, between := s.placesByRole()
	routes := catalogue.Count(len(s.Model.Routes))
	if len(between.names) > 0 {
		return joined(s.askForShipments(from, to), catalogue.AskRoutesVia.With(routes, between.description()))
	}
	return joined(s.askForShipments(from, to), catalogue.AskRoutes.With(routes))
}

func (network) extent(s *solution) string {
	return catalogue.ExtentOfNetwork.With(catalogue.Count(len(s.Model.Routes)), catalogue.PlaceNoun.Count(len(s.Model.Places)), s.SuppliesRange)
}

func (network) placeCheck(d *drawing, b *builder) string {
	const (
		maxLiveRoutes, maxLivePlaces = 5000, 1000
		narrowestNumbers             = 13      // fits the heading "Cost per unit"
		maxListed                    = 250_000 // More would make the file slow to open, and show nothing new.
	)
	routes, places := len(b.Model.Routes), len(b.Model.Places)
	names, cells := b.tableWidths()
	b.main.Widths = []float64{names, names, max(cells, narrowestNumbers)}
	if routes+places <= maxListed {
		b.addCheckPage(d, catalogue.CheckSheet, b.main.Widths...)
	}
	return when(routes > maxLiveRoutes || places > maxLivePlaces || b.Network.Unwatched, catalogue.PlainForLargeNetwork)
}

func (network) drawCheck(b *builder) int {
	b.explainCheck(catalogue.ProofByPrices.With(b.maximise(), b.measure()))
	b.drawLists()
	b.drawWatch(b.Network.Tables, b.cellsOfLists)
	return 1
}

func (network) usage(b *builder, which solve.Side, line int) (amount, routes string) {
	meets, amounts := b.routesAt(int(which), line, b.rulesPage), cellsOn{b.tables, b.routes.amounts}.seenFrom(b.rulesPage)
	return call("SUMPRODUCT", meets, amounts), call("SUMPRODUCT", meets, "--("+amounts+">0)")
}

func (network) drawPlans(b *builder) {
	b.drawRoutes()
	b.drawPlaces()
	b.drawRules()
	b.drawMoves(b.reroute)
}

func (network) drawWhatIf(d *drawing, s *solution) linkedPage { return d.drawWhatIfList(s) }
