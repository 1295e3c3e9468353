package model

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
)

// weightedSum is a formula that is one product of two lines.
type weightedSum struct {
	at      grid.Place
	product solver.Product
}

// bySigns proposes the models that are written as equations but not stored, as
// LibreOffice and Google Sheets leave them: several sums over the same changing cells,
// each followed by a sign and a bound, and one without, which is the objective.
func (r recogniser) bySigns(sums []weightedSum) (found []*candidate.Candidate) {
	const fewest = 4 // constraints, for two rows and two columns
	var factors []grid.Range
	over := map[grid.Range][]grid.Place{}
	for _, sum := range sums {
		for _, factor := range sum.product {
			if over[factor] == nil {
				factors = append(factors, factor)
			}
			over[factor] = append(over[factor], sum.at)
		}
	}
	for _, changing := range factors {
		var signed []solver.Signed
		var objectives []grid.Place
		for _, at := range over[changing] {
			if relation := r.sheet.Relation(at.Ref.Step(0, 1)); relation != region.Unstated {
				signed = append(signed, solver.Signed{Sum: at.Ref, Relation: relation, Bound: at.Ref.Step(0, 2)})
			} else {
				objectives = append(objectives, at)
			}
		}
		if len(signed) < fewest || len(objectives) != 1 {
			continue
		}
		m := r.book.Formulas.Implied(objectives[0], []grid.Range{changing}, signed...)
		if c := r.byObjective(m, evidence.SignedModel); c != nil && !slices.ContainsFunc(m.Constraints, func(c solver.Constraint) bool { return c.Sum == nil }) {
			found = append(found, c)
		}
	}
	return found
}
