package report

import (
	"math"
	"strings"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
)

// maxOnePage is the most rows or columns for which the tables and the plans
// share a sheet. A larger problem has its list of pairs on the result sheet and
// its tables on another, so that each keeps its own headings in view.
const maxOnePage = 20

// board is a study being drawn. It records where each table went, for the
// formulas of the others. Streamed rows are made after all are placed.
type board struct {
	*study
	liveness
	main, tables *page // the same page for a small problem

	costRow   int      // on tables: the first row of costs
	amountRow int      // on tables: the first row of amounts, for transport
	listRow   int      // on main: the first row of the list of pairs, for assignment
	total     grid.Ref // on main
	listLine  []int    // of each row in that list
	w         []float64
	checks    []grid.Area // on tables: the cells that show a tick
}

func (d *drawing) newBoard(s *study) *board {
	b := &board{study: s, liveness: s.liveness()}
	names, cells := s.tableWidths()
	if rows, cols := s.size(); max(rows, cols) <= maxOnePage {
		b.main = d.newPage(s.Sheet.Name, "result", names, cells)
		b.tables = b.main
		return b
	}
	b.main = d.newPage(s.Sheet.Name, "result", names, fitWidth(max(cells, 12), 32, s.cols.names...), max(cells, 12))
	b.tables = d.newPage(s.Sheet.Name, "table", names, cells)
	return b
}

func (b *board) onePage() bool { return b.main == b.tables }

// formula attaches a formula to a cell if the sheet is live.
func (b *board) formula(c canvas.Cell, build func() string) canvas.Cell {
	if b.live {
		c.Formula = build()
	}
	return c
}

func (d *drawing) drawResult(s *study) outcome {
	b := d.newBoard(s)
	p := b.main
	p.Tab = green
	headline := p.line(text(s.headlineStem()+s.costs.text(s.plan.Total)), titleStyle)
	verdict := p.line(text(b.verdict()), goodStyle)
	p.say(warningStyle, s.warnings()...)
	p.say(textStyle, s.rivals())
	p.say(textStyle, s.findings()...)
	p.say(noteStyle, s.reading(), joined(s.Notes...))
	b.linkSheets(d.drawWhatIf(s), d.drawStages(s), d.drawWorking(s))

	b.drawBody()
	if b.live {
		b.keepHeadLive(headline, verdict)
	}
	return b.solved(verdict)
}

// further is a sheet that goes with the result sheet.
type further struct {
	*page // nil if it was not drawn
	label string
}

// linkSheets writes a row of links to the problem's other sheets.
func (b *board) linkSheets(sheets ...further) {
	if !b.onePage() {
		sheets = append([]further{{b.tables, "The whole table"}}, sheets...)
	}
	p, col := b.main, 0
	for _, s := range sheets {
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
func (b *board) drawBody() {
	if b.onePage() {
		b.main.row++
	} else {
		b.tables.say(titleStyle, b.title+tableTitle)
	}
	tablesHead := b.tables.row + 1
	if b.transport() {
		b.drawAmounts()
	}
	b.drawCosts()

	frozen := 2 // the headline and the verdict
	if b.transport() {
		b.drawTransportPlans()
	} else {
		b.drawAssignmentPlans()
	}
	if !b.onePage() {
		frozen = b.listHeadIfNearTop(frozen)
		b.tables.finish(tablesHead)
		b.tables.guard(b.Sheet.Name)
	}
	b.main.finish(frozen)
	b.main.guard(b.Sheet.Name)
}

// listHeadIfNearTop returns how many rows to keep in view above a long list:
// all down to its headings, unless they would take half of a small screen.
func (b *board) listHeadIfNearTop(otherwise int) int {
	const mostPoints = 230
	if b.main.height(run{0, b.listRow - 1}) > mostPoints {
		return otherwise
	}
	return b.listRow
}

const (
	provenText   = tick + " Proven optimal"
	stillText    = tick + " Still proven optimal. Numbers have changed: save to refresh the other plans"
	unprovenText = cross + " Changed, so no longer proven: save to solve again"
)

func (b *board) verdict() string {
	var limits []string
	if !b.live {
		limits = append(limits, "as saved")
	}
	warned := len(b.warnings()) > 0
	if b.Reading == layout.Check {
		limits = append(limits, "as read")
	}
	verdict := provenText
	if len(limits) > 0 {
		verdict += " for the numbers " + strings.Join(limits, " and ")
	}
	if warned {
		verdict += ". Please read the warning below"
	}
	return verdict
}

// keepHeadLive makes the headline and the verdict follow the check.
func (b *board) keepHeadLive(headline, verdict grid.Ref) {
	p := b.main
	proven := quote(b.verdict())
	if same, ok := b.sameNumbers(); ok {
		proven = call("IF", same, proven, quote(stillText))
	}
	p.setFormula(verdict, call("IF", b.allTicked(), proven, quote(unprovenText)))
	p.redIfCrossed(grid.Area{First: verdict, Last: verdict})

	asSolved := p.Rows[headline.Row][headline.Col].Text
	if !quotable(asSolved) {
		return
	}
	total, size := b.total.String(), 0.0
	for _, x := range b.plan.Shipments {
		size += math.Abs(x.Amount.Mul(x.Cost).Float64())
	}
	now := quote(b.headlineStem()) + "&" + total
	if b.costs.time || b.costs.percent { // the bare number would mislead
		now = quote(b.title + ": the total has changed")
	}
	p.setFormula(headline, call("IF", verdict.String()+"="+quote(unprovenText), quote(b.title+": needs solving again"),
		call("IF", roughly(total, b.plan.Total.Float64(), size), quote(asSolved), now)))
}
