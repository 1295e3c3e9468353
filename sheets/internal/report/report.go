// Package report draws the sheets that a planner reads: the answer to each
// problem with its live proof, the other plans, and the summaries.
package report

import (
	"errors"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// Answer is a problem and what came of solving it: a Result with its Outlook,
// or Err, or neither if the problem has a Fault.
type Answer struct {
	Problem *layout.Problem
	Result  *solve.Result
	Outlook *solve.Outlook
	Err     error
}

// Draw returns the sheets to add to a workbook. It opens on the first answer,
// or on the summary if anything needs the planner's attention.
func Draw(book *grid.Book, answers []Answer, skipped []layout.Skipped) *canvas.Book {
	d := newDrawing(book)
	summary := d.newPage("", "Summary", summaryWidths...)

	onSheet := map[*grid.Sheet]int{}
	for _, a := range answers {
		onSheet[a.Problem.Sheet]++
	}
	outcomes := make([]outcome, len(answers))
	allSolved := len(answers) > 0
	for k, a := range answers {
		title := a.Problem.Sheet.Name
		if onSheet[a.Problem.Sheet] > 1 && a.Problem.Range != "" {
			title += " " + a.Problem.Area.String()
		}
		outcomes[k] = d.drawAnswer(title, a)
		allSolved = allSolved && a.Result != nil
	}
	drawSummary(summary, outcomes, skipped, book)

	d.book.Active = summary.Sheet
	if allSolved {
		d.book.Active = d.book.Sheets[1]
	}
	return d.book
}

func (d *drawing) drawAnswer(title string, a Answer) outcome {
	var noPlan *solve.InfeasibleError
	switch {
	case a.Problem.Fault != nil:
		at := a.Problem.Fault.At
		if at.Sheet == nil {
			at.Sheet = a.Problem.Sheet
		}
		return notSolved(title, a.Problem.Fault.Message, at)
	case a.Result != nil:
		return d.drawResult(newStudy(title, a, a.Result.Best))
	case errors.As(a.Err, &noPlan):
		return d.drawNoPlan(newStudy(title, a, noPlan.Partial), noPlan)
	}
	return notSolved(title, a.Err.Error(), layout.Source{Sheet: a.Problem.Sheet, Ref: a.Problem.Area.First})
}
