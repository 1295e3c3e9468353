package report

import (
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

func (b *builder) solved(verdict grid.Ref) outcome {
	reading := when(b.doubtful(), catalogue.ReadAs.With(b.question()))
	o := outcome{
		title: b.title, sheet: b.main.Name, status: text(catalogue.BannerProven), style: goodStyle,
		total: number(b.plan.Total.Float64()), totalFormat: b.costs.code,
		detail:   joined(sentence(b.remarks()), reading, joined(b.warnings()...), b.howFarOff(), sentence(b.grounds()), b.rivals(), b.opened(), b.leftOver()),
		doubtful: b.doubtful(), outOfTime: b.outOfTime(),
	}
	afterChange := catalogue.StatusChanged
	switch {
	case b.outOfTime():
		o.status, o.style, afterChange = text(catalogue.StatusOutOfTime), doubtStyle, catalogue.StatusOutOfTimeChanged
	case b.doubtful():
		o.status, o.style = text(catalogue.StatusCheck), doubtStyle
	case len(b.warnings()) > 0:
		o.status, o.style = text(catalogue.StatusWarned), warningStyle
	}
	if b.live && b.manual {
		o.detail = joined(o.detail, sentence(catalogue.BannerManual))
	}
	if b.live {
		sheet := b.main.from(nil)
		o.total.Formula = sheet + b.total.String()
		unproven := sheet + verdict.String() + "=" + quote(b.banner().unproven)
		o.status.Formula, o.unproven = call("IF", unproven, quote(afterChange), quote(o.status.Text)), when(!b.certified(), unproven)
	}
	return o
}

var summaryWidths = []float64{24, 24, 16, 64}

func drawSummary(p *page, outcomes []outcome, skipped []layout.Skipped, book *grid.Book) {
	var t tally
	for _, o := range outcomes {
		if t.add(o.total.Kind != canvas.Empty, o.doubtful, o.outOfTime); o.total.Kind != canvas.Empty {
			p.Widths[2] = max(p.Widths[2], newNotation(o.totalFormat).width(max(o.total.Number, -o.total.Number)))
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
		o := outcome{title: s.Sheet, status: text(catalogue.StatusSkipped), style: noteStyle, detail: sentence(s.Reason)}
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
	return clauses(count, when(t.outOfTime > 0, catalogue.TallyOutOfTime.With(t.outOfTime)), when(t.doubtful > 0, catalogue.TallyDoubtful.With(t.doubtful)))
}

func ruled(s canvas.Style) canvas.Style {
	s.Bottom = underline
	return s
}

func centred(s canvas.Style) canvas.Style {
	s.Align = canvas.Centre
	return s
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
