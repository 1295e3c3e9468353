package verdict

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
)

// creditParts adds to each problem the support of its parts.
func (v *Verdicts) creditParts(s *survey.Sheet) {
	for _, c := range v.Candidates.On(s.Sheet) {
		if c.Part != nil {
			v.credit(c.Part.Of, c.Part.Support...)
		}
	}
}

// credit adds evidence to all the problems in a candidate's table, each rule once.
func (v *Verdicts) credit(c *candidate.Candidate, pieces ...evidence.Piece) {
	for _, piece := range pieces {
		for _, other := range v.Candidates.Claiming(c.Subject()) {
			d := v.decisions[other]
			if d != nil && other.Table == c.Table && !slices.ContainsFunc(d.Added, func(p evidence.Piece) bool { return p.Rule == piece.Rule }) {
				d.Added = append(d.Added, piece)
			}
		}
	}
}

// creditDirectives gives each setting and list of rules to the table that it stands
// beside, or else to the likeliest on its sheet.
func (v *Verdicts) creditDirectives(s *survey.Sheet) {
	const beside = 3 // cells
	if len(s.Settings)+len(s.Lists) == 0 {
		return
	}
	var near region.Index[*candidate.Candidate]
	likeliest := v.indexGrids(s, &near)
	credit := func(rule evidence.Rule, at grid.Area) {
		chosen, ok := near.Nearest(at, beside)
		// Any setting may happen to stand by a budget, but "Solve | yes" is put there on purpose.
		if !ok || rule != evidence.SolveYes && v.Candidates.Lead(chosen) < 0 {
			chosen = likeliest
		}
		if chosen != nil {
			v.credit(chosen, rule.At(s.Place(at.First)))
		}
	}
	for _, l := range s.Lists {
		// Any sheet may have a current plan, or the word Together.
		if l.Kind != vocab.CurrentPlan && (l.OfPairs() || l.Area.Rows() > 1) {
			credit(evidence.Settings, l.Heading.Area())
		}
	}
	for _, set := range s.Settings {
		if rule, ok := ruleOf(s, set); ok {
			credit(rule, set.At.Area().Enclosing(set.ValueAt))
		}
	}
}

// ruleOf returns what a setting shows, if anything. Any sheet may have a label such
// as Method, Seed or Goal, so it counts only with a value that is allot's.
func ruleOf(s *survey.Sheet, set directive.Setting) (evidence.Rule, bool) {
	var typed directive.Typed
	switch {
	case set.GivesRange():
		return evidence.Settings, set.Label == vocab.SuppliesLabel || set.Label == vocab.DemandsLabel
	case !set.Apply(&typed, s.Words):
		return evidence.Rule{}, false
	case typed.Solve != nil:
		return evidence.SolveYes, *typed.Solve
	case typed.Objective != "":
		return evidence.Settings, s.Words.Read(set.Value).Has(vocab.Extreme | vocab.Minimise | vocab.Maximise)
	}
	return evidence.Settings, typed.Seed == nil && typed.Alternatives == nil && typed.Steps == nil
}

// indexGrids indexes a sheet's grids that are not parts, and returns the likeliest of
// its tables, or nil if it has none.
func (v *Verdicts) indexGrids(s *survey.Sheet, grids *region.Index[*candidate.Candidate]) (likeliest *candidate.Candidate) {
	best := 0
	for _, c := range v.Candidates.Strongest(s.Sheet) {
		likelihood := v.Candidates.Lead(c)
		isPart := slices.ContainsFunc(v.Candidates.Rivals(c), func(rival *candidate.Candidate) bool {
			return rival.Part != nil || rival.Problem != nil && rival.Problem.Derived != nil && rival.Score() > c.Score()
		})
		if !isPart && c.Problem.Costs.Shorter() > 1 && c.Score() > 0 {
			grids.Add(c.Table.Extent(), c)
			likelihood += evidence.SolveYes.Weight // so that any grid comes before any part or single line
		}
		if likeliest == nil || likelihood > best {
			likeliest, best = c, likelihood
		}
	}
	return likeliest
}
