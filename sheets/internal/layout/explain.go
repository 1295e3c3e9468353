package layout

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"allot/internal/catalogue"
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
			e.print(0, catalogue.ExplainSheet.With(s.Name))
		} else {
			e.print(0, catalogue.ExplainSkipped.With(s.Name, skipped[0].Reason))
			skipped = skipped[1:]
		}
		for _, p := range f.Problems {
			if p.Stored != nil && p.Sheet == s.Sheet {
				e.print(1, catalogue.ExplainModel.With(p.Range, verdictOf(p).With()))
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

// print writes a line, indented to a depth. An error is kept until the writer is flushed.
func (e explainer) print(depth int, line string) {
	fmt.Fprintln(e.out, strings.Repeat("  ", depth)+line)
}

// groups returns a sheet's candidates, those that compete for the same cells
// together and the winner first.
func (e explainer) groups(s *survey.Sheet) (groups [][]*candidate.Candidate) {
	set := e.scopes.Verdicts.Candidates
	all, shown := slices.Clone(set.On(s.Sheet)), map[*candidate.Candidate]bool{}
	byScore := func(a, b *candidate.Candidate) int { return e.sortKey(b) - e.sortKey(a) }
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

// sortKey orders candidates by their scores. An accepted problem comes before all others.
// Scores are doubled so that a rejected problem can come just after its equals.
func (e explainer) sortKey(c *candidate.Candidate) int {
	const accepted = 1 << 20 // more than any score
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
	e.print(1, catalogue.ExplainTable.With(group[0].Subject().Area, verdictOf(p).With()))
	for _, c := range group {
		pieces := e.evidenceFor(c)
		if c.Problem != nil {
			e.print(2, catalogue.ExplainAsProblem.With(c.Form, c.Problem.Costs, evidence.Score(pieces)))
		} else {
			e.print(2, catalogue.ExplainAsNoProblem.With(c.Form, evidence.Score(pieces)))
		}
		for _, piece := range pieces {
			e.print(3, fmt.Sprintf("%+d\t%s\t%s\t%s", piece.Weight, piece.Name, piece.Cell.Range().From(s.Sheet), piece.Reason.With()))
		}
	}
	if p != nil {
		e.outcome(p)
	}
}

func (e explainer) outcome(p *Problem) {
	if p.Fault != nil {
		e.print(2, catalogue.ExplainFault.With(p.Fault.Message))
		return
	}
	e.print(2, p.Why)
	if p.Network != nil {
		e.print(2, catalogue.ExplainRoutes.With(p.Range))
		e.print(2, catalogue.ExplainAmounts.With(p.SuppliesRange))
	}
	if p.Supplies != nil {
		e.print(2, catalogue.ExplainAmounts.With(catalogue.List{p.SuppliesRange, p.DemandsRange}))
	}
	for _, note := range p.Notes {
		e.print(2, catalogue.ExplainNote.With(note))
	}
	for _, d := range p.Diagnostics {
		e.print(2, catalogue.ExplainWarning.With(d.Code, d.Text))
	}
}

func verdictOf(p *Problem) catalogue.Phrase {
	switch {
	case p == nil:
		return catalogue.VerdictNoProblem
	case p.Fault != nil:
		return catalogue.VerdictFault
	case p.Reading == Sure:
		return catalogue.VerdictSure
	}
	return catalogue.VerdictCheck
}
