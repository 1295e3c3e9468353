package report

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/solve"
)

// BatchLine is one problem, or one file that could not be read, in the summary
// of many workbooks.
type BatchLine struct {
	File  string
	Link  string // the result's path from the summary, with forward slashes; may be ""
	Sheet string

	Status  string // "optimal", "feasible", "infeasible", "error" or "failed"
	Message string // why it failed, or its warnings
	Check   bool   // something was guessed or left out in reading the sheet
	Remarks string // on unmet demand, who gets nothing and the saving

	Total, Gap  *solve.Number // Gap is from the best total to the next best
	Optima      int64
	OptimaExact bool
}

func (l BatchLine) outOfTime() bool { return l.Status == "feasible" }

func (l BatchLine) hasPlan() bool { return l.Status == "optimal" || l.outOfTime() }

// urgency puts what needs a planner's attention first.
func (l BatchLine) urgency() int {
	switch {
	case l.Status != "optimal":
		return 0
	case l.Check:
		return 1
	case l.Message != "":
		return 2
	}
	return 3
}

func (l BatchLine) status() (string, canvas.Style) {
	switch {
	case l.hasPlan():
		return statusOfPlan(l.outOfTime(), l.Check, l.Message != "")
	case l.Status == "infeasible":
		return catalogue.StatusNoPlan, badStyle
	}
	return catalogue.StatusNotSolved, badStyle
}

func (l BatchLine) ties() canvas.Cell {
	switch {
	case l.Optima == 0 || l.outOfTime():
		return canvas.Cell{}
	case l.OptimaExact:
		return number(float64(l.Optima))
	}
	return text(catalogue.CellAtLeast.With(catalogue.Count(l.Optima)))
}

// mostLinks is Excel's limit on the hyperlinks of one sheet.
const mostLinks = 65_529

// DrawBatch returns the summary of many workbooks, failures first.
func DrawBatch(title string, lines []BatchLine) *canvas.Book {
	lines = slices.Clone(lines)
	slices.SortStableFunc(lines, func(a, b BatchLine) int { return a.urgency() - b.urgency() })
	const widestSheet, statusWidth, totalWidth, countWidth, detailWidth = 24, 24, 14, 13, 56
	files, sheets, t := float64(narrowestLabels), float64(narrowestInList), tally{}
	for _, l := range lines {
		files, sheets = fitWidth(files, widestLabels, l.File), fitWidth(sheets, widestSheet, l.Sheet)
		t.add(l.hasPlan(), l.Check, l.outOfTime())
	}
	d := newDrawing(&grid.Book{}, Options{})
	p := d.newPage("", catalogue.TabSummary, files, sheets, statusWidth, totalWidth, countWidth, countWidth, detailWidth)
	d.book.Active = p.Sheet
	p.title(title)
	p.say(textStyle, t.String())
	p.row++
	p.put(6, text(catalogue.HeadDetails), cornerStyle)
	p.heading(catalogue.HeadWorkbook, []string{catalogue.HeadSheet, catalogue.HeadResult, catalogue.HeadTotal, catalogue.HeadTied, catalogue.HeadGapToNext})
	head := p.row
	for _, l := range lines {
		file := proseStyle
		if l.Link != "" && len(p.Links) < mostLinks {
			file = ruled(linkStyle)
			p.Links = append(p.Links, canvas.Link{At: p.at(0), File: l.Link})
		}
		status, style := l.status()
		p.put(0, text(l.File), file)
		p.put(1, text(l.Sheet), wrapped(cellStyle))
		p.put(2, text(status), centred(ruled(style)))
		p.put(3, priceCell(l.Total, ""), strongStyle)
		p.put(4, l.ties(), wrapped(cellStyle))
		p.put(5, priceCell(l.Gap, ""), cellStyle)
		p.put(6, text(joined(catalogue.Sentence(l.Remarks), l.Message)), proseStyle)
		p.row++
	}
	p.finish(head)
	return d.book
}
