// Package report draws the sheets that a planner reads: the answer to each
// problem with its live proof, the other plans, and the summaries.
//
// A solution indexes one problem and its plan, and has the sentences about them.
// A builder lays those out on pages. A "line" is a row or a column of the problem,
// or a place of a network. A sheet is "live" if its costs, total and ticks are
// formulas on the planner's own cells; proof.go says why those ticks can be trusted.
package report

import (
	"context"
	"errors"

	"allot/internal/catalogue"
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

// Options are what the workbook's writer demands of the sheets.
type Options struct {
	// CitedColumns has, by the name of a sheet, columns that its table must have.
	CitedColumns map[string][]string
	// Plain names sheets that had a formula beyond Excel's limits when they were
	// drawn before. Their problems are drawn with plain values.
	Plain []string
}

// Draw returns the sheets to add to a workbook. It opens on the first answer,
// or on the summary if anything needs the planner's attention. The only error is
// the context's.
func Draw(ctx context.Context, book *grid.Book, answers []Answer, skipped []layout.Skipped, o Options) (*canvas.Book, error) {
	d := newDrawing(book, o)
	summary := d.newPage("", catalogue.TabSummary, summaryWidths...)

	onSheet := map[*grid.Sheet]int{}
	for _, a := range answers {
		onSheet[a.Problem.Sheet]++
	}
	outcomes := make([]outcome, len(answers))
	opensOnAnswer := len(answers) > 0
	for k, a := range answers {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		title := a.Problem.Sheet.Name
		if onSheet[a.Problem.Sheet] > 1 && a.Problem.Range != "" {
			title += " " + a.Problem.Area.String()
		}
		outcomes[k] = d.drawAnswer(title, a)
		// The first answer shows its own doubts, but not those of the others.
		opensOnAnswer = opensOnAnswer && a.Result != nil && (k == 0 || !outcomes[k].doubtful && !outcomes[k].outOfTime)
	}
	drawSummary(summary, outcomes, skipped, book)

	d.book.Active = summary.Sheet
	if opensOnAnswer {
		d.book.Active = d.book.Sheets[1]
	}
	return d.book, nil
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
	case a.Result != nil && a.Problem.Stored != nil:
		return d.drawModel(newSolution(title, a, a.Result.Best))
	case errors.As(a.Err, &noPlan) && a.Problem.Stored != nil:
		return d.drawModelNoPlan(newSolution(title, a, solve.Plan{}), noPlan)
	case a.Result != nil:
		return d.drawResult(newSolution(title, a, a.Result.Best))
	case errors.As(a.Err, &noPlan):
		return d.drawNoPlan(newSolution(title, a, noPlan.Partial), noPlan)
	}
	fault := a.Problem.FaultOf(a.Err)
	o := notSolved(title, fault.Message, fault.At)
	if errors.Is(a.Err, solve.ErrOutOfTime) {
		o.status = text(catalogue.StatusNoPlanInTime)
	}
	return o
}
