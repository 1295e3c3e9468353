// Package eligible recognises who can do what: skills against needs, or a grid of yes
// and no. Beside a problem on the same names, it forbids the other pairs. Alone, it
// is the problem of making as many pairs as possible.
package eligible

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// Recognise proposes what a sheet says of who can do what.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) (found []*candidate.Candidate) {
	if c := skillsAgainstNeeds(b, s); c != nil {
		if found = restricting(b, c, earlier); found == nil {
			found = append(found, c)
		}
	}
	for _, g := range gridsOn(b, s) {
		switch parts := restricting(b, g.Candidate, earlier); {
		case parts != nil && !g.mayBePlan:
			g.Problem.Diagnostics = append(g.Problem.Diagnostics, g.besideCosts...)
			found = append(found, parts...)
		case parts == nil && !g.negative:
			found = append(found, g.alone(b)...)
		}
	}
	return found
}

// countOfPairs returns the costs under which each allowed pair counts 1.
func countOfPairs(allowed func(row, col int) bool) *candidate.Derived {
	return &candidate.Derived{
		Objective: solve.Max, Why: catalogue.MostPairsIsBest.With(), Measure: vocab.Score, CountsPairs: true,
		Cost: func(row, col int) float64 {
			if allowed(row, col) {
				return 1
			}
			return solve.Forbidden()
		},
	}
}

// restricting proposes a candidate's cells as a part of each problem that has its names.
func restricting(b *survey.Book, c *candidate.Candidate, earlier *candidate.Set) (parts []*candidate.Candidate) {
	for _, s := range b.Open() {
		for _, costs := range earlier.Strongest(s.Sheet) {
			if _, named := costs.Problem.Costs.Facing(c.Problem.Costs); named && earlier.Lead(costs) > 0 && !costs.Subject().Meets(c.Subject()) {
				parts = append(parts, &candidate.Candidate{
					Form: c.Form, Table: c.Table, Claims: c.Claims[:1],
					Part: &candidate.Part{Of: costs, Kind: candidate.Restriction, Allowed: c.Problem},
				})
			}
		}
	}
	// Where its own sheet has such a problem, those on other sheets have their own rules.
	elsewhere := func(part *candidate.Candidate) bool { return part.Part.Of.Subject().Sheet != c.Subject().Sheet }
	if own := slices.DeleteFunc(slices.Clone(parts), elsewhere); len(own) > 0 {
		return own
	}
	return parts
}
