// Package stated recognises the costs that a planner points out, with a line such
// as "Costs | B4:F9" or with a defined name.
package stated

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/model"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Recognise proposes a problem for each statement of where the costs are.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) []*candidate.Candidate {
	var found []*candidate.Candidate
	for _, set := range s.Settings {
		if set.Label != vocab.CostsLabel {
			continue
		}
		at := s.Place(set.ValueAt)
		c := propose(b, earlier, b.Formulas.Ranges(s.Sheet, set.Value), evidence.StatedCosts.At(at))
		if c == nil {
			c = proposeLines(b, s, earlier, [2][]int{{at.Ref.Row}, {at.Ref.Col}}, evidence.StatedCosts.At(at))
			c.Problem.Diagnostics = []diagnostic.Diagnostic{diagnostic.At(catalogue.NoCostsThere, at, set.Value)}
		}
		c.Problem.Watched = []grid.Place{at}
		found = append(found, c)
	}
	if len(found) > 0 {
		return found
	}
	// The singular is a name of the sheet's own making, not addressed to allot.
	for _, name := range []struct {
		label vocab.Label
		rule  evidence.Rule
	}{{vocab.CostsLabel, evidence.StatedCosts}, {"cost", evidence.NamedCost}} {
		ranges := b.Named(s, name.label)
		if len(ranges) == 0 || ranges[0].Sheet != s.Sheet {
			continue
		}
		// Any model may have a row of numbers that it calls Costs.
		if c := propose(b, earlier, ranges, name.rule.At(ranges[0].Cell(0))); c != nil && c.Problem.Costs.Shorter() > 1 {
			return []*candidate.Candidate{c}
		}
	}
	return nil
}

// propose returns the problem whose costs are in some ranges, or nil if they hold nothing.
func propose(b *survey.Book, earlier *candidate.Set, ranges []grid.Range, why evidence.Piece) *candidate.Candidate {
	if len(ranges) == 0 || b.Sheet(ranges[0].Sheet).Skipped != "" {
		return nil
	}
	s := b.Sheet(ranges[0].Sheet)
	var areas []grid.Area
	for _, r := range ranges {
		areas = append(areas, r.Area)
	}
	lines := table.LinesIn(s.Page, areas, s.TableAt(areas[0]))
	if len(lines[grid.Rows]) == 0 || len(lines[grid.Cols]) == 0 {
		return nil
	}
	return proposeLines(b, s, earlier, lines, why)
}

// proposeLines keeps the model that the same costs are known to have.
func proposeLines(b *survey.Book, s *survey.Sheet, earlier *candidate.Set, lines [2][]int, why evidence.Piece) *candidate.Candidate {
	t, p := model.ProblemAt(b, s, lines)
	claims := []grid.Range{p.Costs.Whole()}
	rivals := earlier.Claiming(p.Costs.Whole())
	if k := slices.IndexFunc(rivals, func(c *candidate.Candidate) bool {
		return c.Problem != nil && c.Problem.Model != nil && c.Subject().Meets(p.Costs.Whole())
	}); k >= 0 {
		if modelled := *rivals[k].Problem; modelled.Costs.Area == p.Costs.Area {
			t, p = rivals[k].Table, &modelled
		} else {
			p = p.WithModel(b, modelled.Model.Model)
		}
		claims = append(claims, p.Plan.Whole())
	}
	p.Origin = candidate.Stated
	return &candidate.Candidate{Form: catalogue.FormStated.With(), Table: t, Claims: claims, Evidence: []evidence.Piece{why}, Problem: p}
}
