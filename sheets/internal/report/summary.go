package report

import (
	"math"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
)

// outcome is a problem's line in the summary.
type outcome struct {
	title string
	sheet string // where the line leads
	cell  grid.Ref

	status      canvas.Cell
	style       canvas.Style // of status
	total       canvas.Cell
	totalFormat string
	detail      string
	doubtful    bool // it is solved, for a reading that the planner must check
	outOfTime   bool // it has a plan, which is not proven best

	unproven string // a condition on which the detail no longer holds, or ""
}

func notSolved(title, message string, at layout.Source) outcome {
	return outcome{
		title: title, sheet: at.Sheet.Name, cell: at.Ref,
		status: text(catalogue.StatusNotSolved), style: badStyle, detail: message,
	}
}

// withoutPlan returns the outcome of a problem that has no plan. The sentences say why.
func (b *builder) withoutPlan(why ...string) outcome {
	return outcome{
		title: b.title, sheet: b.main.Name, status: text(catalogue.StatusNoPlan), style: badStyle,
		detail: joined(append(why, b.warnings()...)...),
	}
}

// statusOfPlan returns what a summary says of a problem that has a plan.
func statusOfPlan(outOfTime, doubtful, warned bool) (string, canvas.Style) {
	switch {
	case outOfTime:
		return catalogue.StatusOutOfTime, doubtStyle
	case doubtful:
		return catalogue.StatusCheck, doubtStyle
	case warned:
		return catalogue.StatusWarned, warningStyle
	}
	return catalogue.BannerProven, goodStyle
}

// withPlan returns the outcome of a problem that has a plan.
func (b *builder) withPlan() outcome {
	status, style := statusOfPlan(b.outOfTime(), b.doubtful(), len(b.warnings()) > 0)
	o := outcome{
		title: b.title, sheet: b.main.Name, status: text(status), style: style,
		total: number(b.plan.Total.Float64()), totalFormat: b.costs.code,
		detail: joined(catalogue.Sentence(b.remarks()), when(b.doubtful(), catalogue.ReadAs.With(b.question())), joined(b.warnings()...),
			b.howFarOff(), b.basisOfProof(), b.tiesAndNextBest(), b.opened(), b.leftOver(), b.reminderOfF9()),
		doubtful: b.doubtful(), outOfTime: b.outOfTime(),
	}
	if b.live {
		afterChange, unproven := catalogue.StatusChanged, b.isUnproven(nil)
		if b.outOfTime() {
			afterChange = catalogue.StatusOutOfTimeChanged
		}
		o.total.Formula = b.main.from(nil) + b.total.String()
		o.status.Formula, o.unproven = call("IF", unproven, quote(afterChange), quote(status)), when(!b.certified(), unproven)
	}
	return o
}

// summaryWidths are those of the sheet's name, the status, the total and the details.
var summaryWidths = []float64{24, 24, 16, 64}

func drawSummary(p *page, outcomes []outcome, skipped []layout.Skipped, book *grid.Book) {
	var t tally
	for _, o := range outcomes {
		planned := o.total.Kind != canvas.Empty
		t.add(planned, o.doubtful, o.outOfTime)
		if planned {
			p.Widths[2] = max(p.Widths[2], newNotation(o.totalFormat).width(math.Abs(o.total.Number)))
		}
	}
	p.title(t.String())
	if len(outcomes) == 0 {
		p.say(textStyle, catalogue.WhatAProblemIs)
	}
	p.row++
	p.put(3, text(catalogue.HeadDetails), cornerStyle)
	p.heading(catalogue.HeadSheet, []string{catalogue.HeadResult, catalogue.HeadTotal})
	head := p.row
	for _, o := range outcomes {
		p.summaryLine(o)
	}
	if len(outcomes) > 0 {
		p.redIfCrossed(area(head, 1, p.row-1, 1))
	}
	// A link cannot lead to a sheet that is hidden or has no cells.
	linkable := map[string]bool{}
	for _, s := range book.Sheets {
		linkable[s.Name] = !s.Hidden && !s.Chart
	}
	for _, s := range skipped {
		o := outcome{title: s.Sheet, status: text(catalogue.StatusSkipped), style: noteStyle, detail: catalogue.Sentence(s.Reason)}
		if linkable[s.Sheet] {
			o.sheet = s.Sheet
		}
		p.summaryLine(o)
	}
	p.finish(head)
}

// tally counts problems. The doubtful ones, and those out of time, are among those with a plan.
type tally struct{ all, planned, doubtful, outOfTime catalogue.Count }

func (t *tally) add(planned, doubtful, outOfTime bool) {
	if t.all++; !planned {
		return
	}
	if t.planned++; doubtful {
		t.doubtful++
	}
	if outOfTime {
		t.outOfTime++
	}
}

func (t tally) String() string {
	var count string
	switch {
	case t.all == 0:
		count = catalogue.TallyNone
	case t.planned == t.all && t.outOfTime > 0:
		count = catalogue.TallyHavePlans.With(t.all)
	case t.planned == t.all:
		count = catalogue.TallySolved.With(t.all)
	case t.all == 1:
		count = catalogue.TallyOnlyFailed
	default:
		count = catalogue.TallyFailed.With(t.all-t.planned, t.all.String())
	}
	return catalogue.Remarks(count, when(t.outOfTime > 0, catalogue.TallyOutOfTime.With(t.outOfTime)), when(t.doubtful > 0, catalogue.TallyDoubtful.With(t.doubtful)))
}

func (p *page) summaryLine(o outcome) {
	titled := proseStyle
	if o.sheet != "" {
		titled = ruled(linkStyle)
		p.Links = append(p.Links, canvas.Link{At: p.at(0), Sheet: o.sheet, Cell: o.cell})
	}
	p.put(0, text(o.title), titled)
	p.put(1, o.status, centred(ruled(o.style)))
	p.put(2, o.total, formatted(strongStyle, o.totalFormat))
	const longestDetail = 3000 // for which a formula surely has room
	p.put(3, withFormula(text(o.detail), when(o.unproven != "" && len(o.detail) <= longestDetail, call("IF", o.unproven, quote(""), quote(o.detail)))), proseStyle)
	p.row++
}
