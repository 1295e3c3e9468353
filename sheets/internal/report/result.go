package report

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// maxOnePage is the most rows or columns for which the tables and the plans
// share a sheet. A larger problem has its list of pairs on the result sheet and
// its tables on another, so that each keeps its own headings in view.
const maxOnePage = 20

// builder draws a solution. It records where each table went, for the
// formulas of the others. Streamed rows are made after all are placed.
type builder struct {
	*solution
	liveness
	main, tables *page // the same for a small problem; tables is nil if no sheet can hold them
	rulesPage    *page // main, unless the plan is long; nil without yes-or-no rules
	links        []linkedPage
	manual       bool // Excel recalculates the workbook only on request

	headlineAt, bannerAt grid.Ref // on main

	routes     routeCells // on tables
	costRow    int        // on tables: the first row of costs
	amountRow  int        // on tables: the first row of amounts
	placeRow   int        // on tables: the first row of places
	listRow    int        // on main: the first row of the plan's list
	listLength int        // the length of that list
	listLine   []int      // of each row in a list of pairs
	total      grid.Ref   // on main
	opening    grid.Ref   // on main: the opening costs that the total includes
	w          []float64  // the check row
	ticks      []cellsOn  // every cell that shows a tick
	inputs     []cellsOn  // the copies of the planner's costs and quantities
}

// cellsOn is an area of a page.
type cellsOn struct {
	*page
	area grid.Area
}

func (c cellsOn) seenFrom(other *page) string { return c.from(other) + c.area.String() }

// headRows are the headline and the banner, which stay in view.
const headRows = 2

// startResult adds the result sheet, with the given widths.
func (d *drawing) startResult(s *solution, widths ...float64) *builder {
	b := &builder{solution: s, manual: d.manual, main: d.newPage(s.Sheet.Name, catalogue.TabResult, widths...)}
	b.main.Tab = s.caveat().tab
	return b
}

// newBuilder adds the result sheet, the sheets that hold the plan by itself and,
// unless the result sheet has room for it, the sheet for the check.
func (d *drawing) newBuilder(s *solution) *builder {
	s.fitNotation()
	names, cells := s.tableWidths()
	b := d.startResult(s, names, cells)
	b.links = []linkedPage{d.drawPlanTable(s), d.drawRoster(s)}
	tooLarge := s.kind.placeCheck(d, b)
	b.placeRules(d)
	switch {
	case s.result == nil:
	case tooLarge != "" || b.tables == nil:
		b.whyNot = tooLarge
	case d.mustBePlain(b.main, b.tables, b.rulesPage):
		b.whyNot = catalogue.PlainForFormula
	default:
		b.liveness = s.liveness()
	}
	return b
}

// placeRules puts any yes-or-no rules under the plan or, if that is long, on a sheet of their own.
func (b *builder) placeRules(d *drawing) {
	const longestPlan = 2 * maxOnePage
	switch {
	case b.Model.Rules == nil:
	case b.onePage() || max(len(b.rows.names), len(b.plan.Shipments)) <= longestPlan:
		b.rulesPage = b.main
	default:
		p := d.newPlanPage(b.solution, catalogue.RulesSheet, widestLabels, max(b.main.width(1), narrowestFigures))
		b.rulesPage, b.links = p.page, append(b.links, p)
	}
}

// addCheckPage gives the check a sheet of its own.
func (b *builder) addCheckPage(d *drawing, sheet catalogue.SideSheet, widths ...float64) {
	p := d.newPlanPage(b.solution, sheet, widths...)
	p.Tab = navy
	b.tables, b.links = p.page, append(b.links, p)
}

func (b *builder) onePage() bool { return b.main == b.tables }

// drawHead writes the headline, the banner, the warnings and the question.
func (b *builder) drawHead() {
	p, banner := b.main, b.banner()
	b.headlineAt = p.title(catalogue.Remarks(b.headline(b.costs.text(b.plan.Total)), b.remarks()))
	b.bannerAt = p.line(text(banner.asSolved), banner.style)
	b.sayWarnings(p)
	p.say(questionStyle, b.question())
}

func (d *drawing) drawResult(s *solution) outcome {
	b := d.newBuilder(s)
	b.drawHead()
	for _, finding := range nonEmpty(s.findings()) {
		claim := text(finding)
		if b.live && !s.certified() { // Only the search proved the finding, so any change hides it.
			claim.Formula = call("IF", b.isUnproven(b.main), quote(""), quote(finding))
		}
		b.main.line(claim, textStyle)
	}
	b.sayReading()
	b.links = append(b.links, d.drawMap(s))
	if s.outlook.WhatIf != nil {
		b.links = append(b.links, s.kind.drawWhatIf(d, s))
	}
	b.links = append(b.links, d.drawStages(s), d.drawWorking(s))
	b.linkSheets()

	b.drawBody()
	b.followCheck()
	return b.withPlan()
}

// sayReading writes the small print.
func (b *builder) sayReading() {
	b.main.say(noteStyle, b.reading(), joined(b.Notes...))
	if b.tables == nil {
		b.main.say(noteStyle, catalogue.NoRoomForCheck)
	}
}

// linkedPage is a sheet that goes with the result sheet.
type linkedPage struct {
	*page // nil if it was not drawn
	label string
}

// linkSheets writes a row of links to the problem's other sheets.
func (b *builder) linkSheets() {
	p, col := b.main, 0
	for _, s := range b.links {
		if s.page != nil {
			p.Links = append(p.Links, canvas.Link{At: p.at(col), Sheet: s.Name})
			col = p.putAcross(col, textWidth(s.label)+padding, text(s.label), linkStyle)
		}
	}
	if col > 0 {
		p.row++
	}
}

// drawBody draws the tables and the plans under the head of the result sheet.
func (b *builder) drawBody() {
	if b.onePage() {
		b.main.row++
		b.kind.drawCheck(b)
	} else if b.tables != nil {
		b.close(b.tables, b.kind.drawCheck(b))
	}
	b.kind.drawPlans(b)
	b.drawAfterPlans()
	frozen := headRows
	if !b.onePage() && b.listLength > maxOnePage {
		frozen = b.listHeadIfNearTop(frozen)
	}
	b.close(b.main, frozen)
}

// keepListOnOnePage asks that the plan's list, from its headings on, print on one page if it is short.
func (b *builder) keepListOnOnePage(headings int) {
	if b.listLength <= maxOnePage {
		b.main.keepOnOnePage(headings)
	}
}

// listHeadIfNearTop returns how many rows to keep in view above a long list:
// all down to its headings, unless they would take half of a small screen.
func (b *builder) listHeadIfNearTop(otherwise int) int {
	const mostPoints = 230 // half the height of a laptop's window
	if b.main.height(run{0, b.listRow - 1}) > mostPoints {
		return otherwise
	}
	return b.listRow
}
