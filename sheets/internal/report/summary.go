package report

import (
	"slices"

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
}

func notSolved(title, message string, at layout.Source) outcome {
	return outcome{
		title: title, sheet: at.Sheet.Name, cell: at.Ref,
		status: text(cross + " Not solved"), style: badStyle, detail: message,
	}
}

func (b *board) solved(verdict grid.Ref) outcome {
	o := outcome{
		title: b.title, sheet: b.main.Name, status: text(provenText), style: goodStyle,
		total: number(b.plan.Total.Float64()), totalFormat: b.costs.code,
		detail: joined(joined(b.warnings()...), b.rivals(), b.leftOver(), b.savings()),
	}
	if len(b.warnings()) > 0 {
		o.status, o.style = text(tick+" Solved, with a warning"), warningStyle
	}
	if b.live {
		sheet := b.main.from(nil)
		o.total.Formula = sheet + b.total.String()
		o.status.Formula = call("IF", sheet+verdict.String()+"="+quote(unprovenText), quote(cross+" No longer proven"), quote(o.status.Text))
	}
	return o
}

var summaryWidths = []float64{24, 24, 16, 64}

func drawSummary(p *page, outcomes []outcome, skipped []layout.Skipped, book *grid.Book) {
	solved := 0
	for _, o := range outcomes {
		if o.total.Kind != canvas.Empty {
			solved++
			p.Widths[2] = max(p.Widths[2], newNotation(o.totalFormat).width(max(o.total.Number, -o.total.Number)))
		}
	}
	p.say(titleStyle, tally(solved, len(outcomes)))
	if len(outcomes) == 0 {
		p.say(textStyle, "A problem is a table of numbers with a name beside each row and above each column. "+
			"For shipments, add a column headed Supply and a row headed Demand. "+
			"To point at a table, type Costs in a cell and its range, such as B4:F9, in the next one.")
	}
	p.row++
	p.put(3, text("Details"), cornerStyle)
	p.heading("Sheet", []string{"Result", "Total"})
	head := p.row
	for _, o := range outcomes {
		p.summaryLine(o)
	}
	if len(outcomes) > 0 {
		p.redIfCrossed(area(head, 1, p.row-1, 1))
	}
	for _, s := range skipped {
		o := outcome{title: s.Sheet, status: text("Skipped"), style: noteStyle, detail: capitalised(s.Reason) + "."}
		// A link cannot lead to a sheet that is hidden or has no cells.
		if slices.ContainsFunc(book.Sheets, func(g *grid.Sheet) bool { return g.Name == s.Sheet && !g.Hidden && !g.Chart }) {
			o.sheet = s.Sheet
		}
		p.summaryLine(o)
	}
	p.finish(head)
}

func tally(solved, all int) string {
	switch {
	case all == 0:
		return "No problem was found"
	case solved == all:
		return count(all, "problem") + " solved"
	case all == 1:
		return "The problem could not be solved"
	}
	return count(all-solved, "problem") + " of " + grouped(literal(float64(all))) + " could not be solved"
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
	p.put(3, text(o.detail), proseStyle)
	p.row++
}
