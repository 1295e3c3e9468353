package report

import (
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// maxOnePage is the most rows or columns for which the tables and the plans
// share a sheet. A larger problem has its list of pairs on the result sheet and
// its tables on another, so that each keeps its own headings in view.
const maxOnePage = 20

// builder draws a study. It records where each table went, for the
// formulas of the others. Streamed rows are made after all are placed.
type builder struct {
	*study
	liveness
	main, tables *page // the same for a small problem; tables is nil if no sheet can hold them
	links        []linkedPage
	manual       bool // Excel recalculates the workbook only on request

	costRow            int      // on tables: the first row of costs
	amountRow          int      // on tables: the first row of amounts, for transport
	placeRow, routeRow int      // on tables: the first row of each list of a network
	listRow            int      // on main: the first row of the list of pairs, for assignment
	total              grid.Ref // on main
	listLine           []int    // of each row in that list
	w                  []float64
	checks             []grid.Area // on tables: the cells that show a tick
}

// newBuilder adds the result sheet, the sheets that hold the plan by itself and,
// for a large problem, the sheet for its tables.
func (d *drawing) newBuilder(s *study) *builder {
	s.fitNotation()
	b := &builder{study: s, liveness: s.liveness(), manual: d.manual}
	names, cells := s.tableWidths()
	b.main = d.newPage(s.Sheet.Name, "result", names, cells)
	b.main.Tab = s.tabColour()
	b.links = []linkedPage{d.drawPlanTable(s), d.drawRoster(s)}
	switch rows, cols := s.size(); {
	case s.Network != nil:
		d.newNetworkPages(b, names, cells)
	case max(rows, cols) <= maxOnePage:
		b.tables = b.main
	default:
		b.main.Widths = []float64{names, fitWidth(max(cells, 12), 32, s.cols.names...), max(cells, 12)}
		if s.gridFits() {
			b.tables = d.newPage(s.Sheet.Name, "table", names, cells)
			b.links = append(b.links, linkedPage{b.tables, "The whole table"})
		}
	}
	if b.live && (d.plain[b.main.Name] || d.plain[b.tables.Name]) {
		b.liveness = liveness{whyNot: "The check needs a formula that Excel cannot hold" + doneWhenSolving}
	}
	return b
}

func (b *builder) onePage() bool { return b.main == b.tables }

// formula attaches a formula to a cell if the sheet is live.
func (b *builder) formula(c canvas.Cell, build func() string) canvas.Cell {
	if b.live {
		c.Formula = build()
	}
	return c
}

func (d *drawing) drawResult(s *study) outcome {
	b := d.newBuilder(s)
	p := b.main
	headline := p.line(text(s.headline(s.headlineStem()+s.costs.text(s.plan.Total))), titleStyle)
	banner := b.banner()
	verdict := p.line(text(banner.asSolved), banner.style)
	s.sayWarnings(p)
	p.say(questionStyle, s.question())
	p.say(textStyle, s.rivals())
	p.say(textStyle, s.findings()...)
	b.sayReading()
	b.linkSheets(d.drawMap(s), d.drawWhatIf(s), d.drawStages(s), d.drawWorking(s))

	b.drawBody()
	if b.live {
		b.keepHeadLive(headline, verdict)
	}
	return b.solved(verdict)
}

// sayReading writes the small print.
func (b *builder) sayReading() {
	b.main.say(noteStyle, b.reading(), joined(b.Notes...))
	if b.tables == nil {
		b.main.say(noteStyle, "The table is too large for a sheet to hold with its check. The plan was checked exactly when solving.")
	}
}

// linkedPage is a sheet that goes with the result sheet.
type linkedPage struct {
	*page // nil if it was not drawn
	label string
}

// linkSheets writes a row of links to the problem's other sheets.
func (b *builder) linkSheets(sheets ...linkedPage) {
	p, col := b.main, 0
	for _, s := range append(b.links, sheets...) {
		if s.page != nil {
			p.Links = append(p.Links, canvas.Link{At: p.at(col), Sheet: s.Name})
			col = p.spread(col, textWidth(s.label)+padding, text(s.label), linkStyle)
		}
	}
	if col > 0 {
		p.row++
	}
}

// drawBody draws the tables and the plans under the head of the result sheet.
func (b *builder) drawBody() {
	tablesHead := 0
	if b.tables != nil {
		tablesHead = b.drawTables()
	}
	if b.transport() {
		b.drawTransportPlans()
	} else {
		b.drawAssignmentPlans()
	}
	frozen := 2 // the headline and the banner
	if !b.onePage() && b.Network == nil {
		frozen = b.listHeadIfNearTop(frozen)
	}
	if !b.onePage() && b.tables != nil {
		b.tables.finish(tablesHead)
		b.tables.guard(b.Sheet.Name)
	}
	b.main.finish(frozen)
	b.main.guard(b.Sheet.Name)
}

// drawTables returns the row below the first headings.
func (b *builder) drawTables() int {
	if b.onePage() {
		b.main.row++
	} else {
		b.tables.say(titleStyle, b.title+tableTitle)
		caveat, style := b.caveat()
		b.tables.say(style, caveat)
	}
	if b.Network != nil {
		b.drawNetworkCheck()
		return 1
	}
	head := b.tables.row + 1
	if b.transport() {
		b.drawAmounts()
	}
	b.drawCosts()
	return head
}

// listHeadIfNearTop returns how many rows to keep in view above a long list:
// all down to its headings, unless they would take half of a small screen.
func (b *builder) listHeadIfNearTop(otherwise int) int {
	const mostPoints = 230
	if b.main.height(run{0, b.listRow - 1}) > mostPoints {
		return otherwise
	}
	return b.listRow
}
