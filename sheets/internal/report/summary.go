package report

import (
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
}

func notSolved(title, message string, at layout.Source) outcome {
	return outcome{
		title: title, sheet: at.Sheet.Name, cell: at.Ref,
		status: text(cross + " Not solved"), style: badStyle, detail: message,
	}
}

const warnedText = tick + " Solved, with a warning"

func (b *builder) solved(verdict grid.Ref) outcome {
	var reading string
	if b.doubtful() {
		reading = "Read as: " + b.question()
	}
	o := outcome{
		title: b.title, sheet: b.main.Name, status: text(provenText), style: goodStyle,
		total: number(b.plan.Total.Float64()), totalFormat: b.costs.code,
		detail: joined(sentence(b.remarks()), reading, joined(b.warnings()...), b.rivals(), b.leftOver()),
	}
	switch {
	case b.doubtful():
		o.status, o.style, o.doubtful = text(checkText), doubtStyle, true
	case len(b.warnings()) > 0:
		o.status, o.style = text(warnedText), warningStyle
	}
	if b.live && b.manual {
		o.detail = joined(o.detail, manualText+".")
	}
	if b.live {
		sheet := b.main.from(nil)
		o.total.Formula = sheet + b.total.String()
		o.status.Formula = call("IF", sheet+verdict.String()+"="+quote(b.banner().unproven), quote(cross+" No longer proven"), quote(o.status.Text))
	}
	return o
}

var summaryWidths = []float64{24, 24, 16, 64}

func drawSummary(p *page, outcomes []outcome, skipped []layout.Skipped, book *grid.Book) {
	solved, doubtful := 0, 0
	for _, o := range outcomes {
		if o.doubtful {
			doubtful++
		}
		if o.total.Kind != canvas.Empty {
			solved++
			p.Widths[2] = max(p.Widths[2], newNotation(o.totalFormat).width(max(o.total.Number, -o.total.Number)))
		}
	}
	p.say(titleStyle, tally(solved, doubtful, len(outcomes)))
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
	// A link cannot lead to a sheet that is hidden or has no cells.
	linkable := map[string]bool{}
	for _, s := range book.Sheets {
		linkable[s.Name] = !s.Hidden && !s.Chart
	}
	for _, s := range skipped {
		o := outcome{title: s.Sheet, status: text("Skipped"), style: noteStyle, detail: capitalised(s.Reason) + "."}
		if linkable[s.Sheet] {
			o.sheet = s.Sheet
		}
		p.summaryLine(o)
	}
	p.finish(head)
}

// tally counts the problems. The doubtful ones are among the solved.
func tally(solved, doubtful, all int) string {
	switch {
	case doubtful > 0:
		return tally(solved, 0, all) + "; " + count(doubtful, "reading") + " to check"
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
