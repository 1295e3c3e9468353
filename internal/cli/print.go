package cli

import (
	"bytes"
	"fmt"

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
		fmt.Fprintf(&b, "  %s\n", message)
	}
	for _, p := range r.Problems {
		fmt.Fprintf(&b, "  %s: %s\n", p.Sheet, verdict(p))
		for _, warning := range p.Warnings {
			fmt.Fprintf(&b, "    Warning: %s\n", warning)
		}
	}
	if len(r.Problems) == 0 {
		for _, s := range r.Skipped {
			fmt.Fprintf(&b, "  %s: skipped, %s\n", s.Sheet, s.Reason)
		}
	}
	if t := r.Timing; f.timing {
		fmt.Fprintf(&b, "  read %.1f ms, solve %.1f ms, explore %.1f ms, write %.1f ms\n", t.Read, t.Solve, t.Explore, t.Write)
	}
	return b.Bytes()
}

func verdict(p *job.Problem) string {
	switch p.Status {
	case job.Infeasible:
		return "no plan. " + p.Message
	case job.InError:
		return "not solved. " + p.Message
	}
	text := "lowest total " + p.TotalText
	if p.Objective == solve.Max {
		text = "highest total " + p.TotalText
	}
	if p.Fairness != nil {
		text += " of the fairest plans"
	}
	switch {
	case p.Optima.Count > 1 && p.Optima.Exact:
		text += fmt.Sprintf("; %d plans tie", p.Optima.Count)
	case p.Optima.Count > 1:
		text += fmt.Sprintf("; at least %d plans tie", p.Optima.Count)
	}
	if len(p.NextBest) > 0 {
		text += "; next best " + p.NextBestText
	}
	return text
}

func plural(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}
