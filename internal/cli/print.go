package cli

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"allot/internal/catalogue"
	"allot/internal/job"
	"allot/solve"
)

// render gives a report as it is printed.
func (f format) render(r job.Report) []byte {
	if f.json {
		line, err := r.JSON(f.timing)
		if err != nil {
			panic(err) // a report holds nothing that JSON cannot
		}
		return line
	}
	var b bytes.Buffer
	if b.WriteString(r.File); r.Output != "" {
		b.WriteString(" -> " + r.Output)
	}
	b.WriteByte('\n')
	if message := r.OwnMessage(); message != "" {
		printLine(&b, 1, message)
	}
	for _, p := range r.Problems {
		printLine(&b, 1, problemLine(p))
		if p.Reading == job.Check && p.Brief.Question != "" {
			printLine(&b, 2, catalogue.ReadAs.With(p.Brief.Question))
		}
		for _, warning := range p.Warnings {
			printLine(&b, 2, catalogue.PrintWarning.With(warning))
		}
	}
	if len(r.Problems) == 0 {
		for _, s := range r.Skipped {
			printLine(&b, 1, catalogue.PrintSkipped.With(s.Sheet, s.Reason))
		}
	}
	if t := r.Timing; f.timing {
		printLine(&b, 1, catalogue.PrintTiming.With(t.Read, t.Solve, t.Explore, t.Write))
	}
	return b.Bytes()
}

// printLine prints a line that is indented by so many steps.
func printLine(w io.Writer, steps int, text string) {
	fmt.Fprintln(w, strings.Repeat("  ", steps)+text)
}

// problemLine says how a problem fared.
func problemLine(p *job.Problem) string {
	byReading := func(sure, doubtful catalogue.Phrase) catalogue.Phrase {
		if p.Reading == job.Check {
			return doubtful
		}
		return sure
	}
	switch {
	case p.Status == job.InError:
		return catalogue.PrintNotSolved.With(p.Sheet, p.Message)
	case p.Status == job.Feasible:
		return byReading(catalogue.PrintUnproven, catalogue.PrintDoubtfulUnproven).With(p.Sheet, catalogue.Remarks(catalogue.PrintTotal.With(p.Brief.Total), p.Brief.Remarks))
	case p.Status == job.Infeasible && p.Brief.Remarks != "":
		return byReading(catalogue.PrintPartialPlan, catalogue.PrintDoubtfulPartialPlan).With(p.Sheet, p.Message, p.Brief.Remarks)
	case p.Status == job.Infeasible:
		return byReading(catalogue.PrintNoPlan, catalogue.PrintDoubtfulNoPlan).With(p.Sheet, p.Message)
	}
	said := []string{totalWording(p).With(p.Brief.Total, catalogue.Maximised(p.Objective == solve.Max)), p.Brief.Remarks, p.Brief.Ties}
	if len(p.NextBest) > 0 {
		said = append(said, catalogue.PrintNextBest.With(p.Brief.NextBest))
	}
	if p.Proof == solve.ByCBC {
		said = append(said, catalogue.PrintProvenByCBC)
	}
	return byReading(catalogue.PrintPlan, catalogue.PrintDoubtfulPlan).With(p.Sheet, catalogue.Remarks(said...))
}

// totalWording calls a total the lowest or the highest only if plans were ranked by it.
func totalWording(p *job.Problem) catalogue.Phrase {
	switch isFair := p.Fairness != nil || p.HeaviestLoad != nil; {
	case p.Brief.AnyPlan:
		return catalogue.PrintAnyPlanTotal
	case p.Brief.PricesChanges && isFair:
		return catalogue.PrintFairestTotal
	case p.Brief.PricesChanges:
		return catalogue.PrintTotal
	case isFair:
		return catalogue.PrintBestFairestTotal
	}
	return catalogue.PrintBestTotal
}

// closingLine counts the workbooks of a batch, and the plans whose reading is in doubt.
func closingLine(summaries []job.FileSummary, counts map[job.Status]int) string {
	var toCheck catalogue.Count
	for _, s := range summaries {
		for _, line := range s.Lines {
			if line.Check && (line.Status == job.Optimal || line.Status == job.Feasible) {
				toCheck++
			}
		}
	}
	if toCheck > 0 {
		return catalogue.BatchCountsToCheck.With(len(summaries), counts[job.Solved], counts[job.Partial], counts[job.Failed], toCheck)
	}
	return catalogue.BatchCounts.With(catalogue.Count(len(summaries)), counts[job.Solved], counts[job.Partial], counts[job.Failed])
}
