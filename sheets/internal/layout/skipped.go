package layout

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/verdict"
)

// skipped says why each sheet without a problem has none.
func (f *Findings) skipped(readings []*audit.Reading, ofModels map[*grid.Sheet]string) (all []Skipped) {
	book, scopes := f.book, f.scopes
	serves := map[*grid.Sheet]string{}
	for _, r := range slices.Backward(readings) {
		for _, cells := range r.Trail.Used {
			serves[cells.Sheet] = catalogue.SkippedAmounts.With(r.Sheet.Name)
			if r.Network != nil {
				serves[cells.Sheet] = catalogue.SkippedNetwork.With(r.Sheet.Name)
			}
		}
		for _, p := range append(slices.Clip(r.Allowed), r.Problem) {
			for _, cells := range p.Explained {
				serves[cells.Sheet] = catalogue.SkippedList.With(r.Sheet.Name)
			}
		}
		for _, l := range r.Lists {
			serves[l.Sheet.Sheet] = catalogue.SkippedRules.With(r.Sheet.Name)
		}
	}
	for _, s := range book.Sheets {
		reason := s.Skipped
		switch {
		case f.hasProblem(s.Sheet):
			continue
		case reason != "":
		case ofModels[s.Sheet] != "":
			reason = ofModels[s.Sheet]
		case serves[s.Sheet] != "":
			reason = serves[s.Sheet]
		case slices.ContainsFunc(s.Tables, func(t *table.Table) bool { return scopes.PartOf(t) != nil }):
			reason = catalogue.SkippedWorking.With()
		default:
			reason = likeliestTable(s, scopes.Verdicts)
		}
		all = append(all, Skipped{s.Name, reason})
	}
	return all
}

func (f *Findings) hasProblem(s *grid.Sheet) bool {
	return slices.ContainsFunc(f.Problems, func(p *Problem) bool { return p.Sheet == s })
}

// likeliestTable says what the table that came nearest to being a problem was taken for.
func likeliestTable(s *survey.Sheet, v *verdict.Verdicts) string {
	var best *verdict.Decision
	for _, c := range v.Candidates.Strongest(s.Sheet) {
		if d := v.On(c); d.Rival != nil && c.Score() > 0 && c.Problem.Costs.Shorter() > 1 && (best == nil || v.Candidates.Lead(c) > v.Candidates.Lead(best.Candidate)) {
			best = d
		}
	}
	if best == nil {
		return catalogue.SkippedNoNumbers.With()
	}
	return catalogue.SkippedOther.With(best.Problem.Costs.Area, best.Rival.Form, lineToSolve(s, best.Problem.Costs))
}

// lineToSolve returns the line that makes a table a problem. Among several tables it must say which.
func lineToSolve(s *survey.Sheet, costs *candidate.Matrix) catalogue.Line {
	if len(s.Tables) > 1 {
		return region.CostsLine(costs.Area)
	}
	return catalogue.SolveYes
}
