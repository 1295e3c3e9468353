package model

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/partition"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
)

// factorUse is a range that a formula multiplies by another, and does nothing else.
type factorUse struct {
	factor grid.Range
	at     grid.Place
}

// bySigns proposes the models that are written as equations but not stored, as
// LibreOffice and Google Sheets leave them: several sums over the same changing cells,
// each followed by a sign and a bound, and one without, which is the objective.
func (r recogniser) bySigns(all []factorUse) (found []*candidate.Candidate) {
	const fewest = 4 // constraints, for two rows and two columns
	for _, uses := range partition.By(all, func(use factorUse) grid.Range { return use.factor }) {
		var signed []solver.Signed
		var objectives []grid.Place
		for _, use := range uses {
			at := use.at
			if relation := r.sheet.Relation(at.Ref.Step(0, 1)); relation != region.Unstated {
				signed = append(signed, solver.Signed{Sum: at.Ref, Relation: relation, Bound: at.Ref.Step(0, 2)})
			} else {
				objectives = append(objectives, at)
			}
		}
		if len(signed) < fewest || len(objectives) != 1 {
			continue
		}
		m := r.book.Formulas.Implied(objectives[0], []grid.Range{uses[0].factor}, signed...)
		if c := r.byObjective(m, evidence.SignedModel); c != nil && !slices.ContainsFunc(m.Constraints, func(c solver.Constraint) bool { return c.Sum == nil }) {
			found = append(found, c)
		}
	}
	return found
}
