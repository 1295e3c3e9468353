package layout

import (
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/verdict"
)

// Explain writes each table that was found, the readings that were weighed, the
// evidence for each and the verdict.
func (f Findings) Explain(out io.Writer) error {
	e := explainer{f, tabwriter.NewWriter(out, 0, 0, 2, ' ', 0), map[*verdict.Decision]*Problem{}}
	for _, t := range f.tables {
		if slices.Contains(f.Problems, t.Problem) {
			e.problems[t.reading.Decision] = t.Problem
		}
	}
	skipped := f.Skipped
	for _, s := range f.book.Sheets {
		if f.hasProblem(s.Sheet) {
			fmt.Fprintf(e.out, "Sheet %q\n", s.Name)
		} else {
			fmt.Fprintf(e.out, "Sheet %q, skipped: %s\n", s.Name, skipped[0].Reason)
			skipped = skipped[1:]
		}
		for _, p := range f.Problems {
			if p.Stored != nil && p.Sheet == s.Sheet {
				fmt.Fprintf(e.out, "  Solver model %s, taken whole: %s\n", p.Range, verdictName(p))
				e.outcome(p)
			}
		}
		for _, group := range e.groups(s) {
			e.explain(s, group)
		}
	}
	return e.out.Flush()
}

type explainer struct {
	Findings
	out      *tabwriter.Writer
	problems map[*verdict.Decision]*Problem
}

// groups returns a sheet's candidates, those that compete for the same cells
// together and the winner first.
func (e explainer) groups(s *survey.Sheet) (groups [][]*candidate.Candidate) {
	set := e.scopes.Verdicts.Candidates
	all, shown := slices.Clone(set.On(s.Sheet)), map[*candidate.Candidate]bool{}
	byScore := func(a, b *candidate.Candidate) int { return e.standing(b) - e.standing(a) }
	slices.SortStableFunc(all, byScore)
	for _, c := range all {
		if shown[c] {
			continue
		}
		rivals := slices.DeleteFunc(set.Rivals(c), func(rival *candidate.Candidate) bool {
			return shown[rival] || !rival.Subject().Meets(c.Subject()) || e.problems[e.scopes.Verdicts.On(rival)] != nil
		})
		slices.SortStableFunc(rivals, byScore)
		group := append([]*candidate.Candidate{c}, rivals...)
		for _, member := range group {
			shown[member] = true
		}
		groups = append(groups, group)
	}
	candidate.InReadingOrder(groups, func(group []*candidate.Candidate) grid.Area { return group[0].Subject().Area })
	return groups
}

// standing orders candidates by their scores, but a problem that was accepted
// comes before all others, and one that was not after its equals.
func (e explainer) standing(c *candidate.Candidate) int {
	const accepted = 1 << 20
	score := 2 * evidence.Score(e.evidenceFor(c))
	switch d := e.scopes.Verdicts.On(c); {
	case d == nil:
		return score
	case d.Outcome == verdict.Rejected:
		return score - 1
	}
	return accepted + score
}

func (e explainer) evidenceFor(c *candidate.Candidate) []evidence.Piece {
	if d := e.scopes.Verdicts.On(c); d != nil {
		return slices.Concat(c.Evidence, d.Added)
	}
	return c.Evidence
}

func (e explainer) explain(s *survey.Sheet, group []*candidate.Candidate) {
	p := e.problems[e.scopes.Verdicts.On(group[0])]
	fmt.Fprintf(e.out, "  Table %s: %s\n", group[0].Subject().Area, verdictName(p))
	for _, c := range group {
		pieces := e.evidenceFor(c)
		fmt.Fprintf(e.out, "    As %s, %s: %d\n", c.Form, describe(c), evidence.Score(pieces))
		for _, piece := range pieces {
			fmt.Fprintf(e.out, "      %+d\t%s\t%s\t%s\n", piece.Weight, piece.Name, piece.Cell.Range().From(s.Sheet), piece.Reason)
		}
	}
	if p != nil {
		e.outcome(p)
	}
}

func (e explainer) outcome(p *Problem) {
	if p.Fault != nil {
		fmt.Fprintf(e.out, "    Error: %s\n", p.Fault.Message)
		return
	}
	fmt.Fprintf(e.out, "    %s\n", p.Why)
	if p.Network != nil {
		fmt.Fprintf(e.out, "    Routes: %s\n    Amounts: %s\n", p.Range, p.SuppliesRange)
	}
	if p.Supplies != nil {
		fmt.Fprintf(e.out, "    Amounts: %s and %s\n", p.SuppliesRange, p.DemandsRange)
	}
	for _, note := range p.Notes {
		fmt.Fprintf(e.out, "    Note: %s\n", note)
	}
	for _, d := range p.Diagnostics {
		fmt.Fprintf(e.out, "    Warning %s: %s\n", d.Code, d.Text)
	}
}

func verdictName(p *Problem) string {
	switch {
	case p == nil:
		return "no problem"
	case p.Fault != nil:
		return "error"
	}
	return string(p.Reading)
}

func describe(c *candidate.Candidate) string {
	if c.Problem != nil {
		return "costs " + c.Problem.Costs.String()
	}
	return "no problem"
}
