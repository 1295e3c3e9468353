package ordinary

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// likePlan looks for a plan whose costs are not there to compare it with. Costs of
// zero and one may look the same, but those stand alone on their sheet.
func likePlan(s *subject) []evidence.Piece {
	const fewest = 6 // cells
	height, width := s.costs.Size()
	used, zeros := 0, 0
	for _, v := range slices.Concat(s.numbers[grid.Rows]...) {
		if v == 0 {
			zeros++
		} else {
			used++
		}
	}
	if height*width < fewest || s.sampled() < height*width || used >= height+width || s.titledAsCosts() {
		return nil
	}
	switch {
	case used > 0 && slices.ContainsFunc(grid.Axes[:], s.meetsOwnAmounts):
		return s.shows(evidence.MeetsAmounts, s.first())
	case 3*zeros >= s.sampled() && len(s.sheet.Tables) > 1:
		return s.shows(evidence.LikePlan, s.first())
	}
	return nil
}

func (s *subject) meetsOwnAmounts(a grid.Axis) bool {
	return len(s.numbers[a]) > 2 && slices.ContainsFunc(s.problem.Margins[a], func(m candidate.Margin) bool {
		return slices.EqualFunc(m.Values()[:len(s.numbers[a])], s.numbers[a], func(amount float64, line []float64) bool {
			return region.Near(amount, region.Sum(line))
		})
	})
}

// modelData looks for the data of a product mix: what each product earns along one
// edge, and how much there is of each resource along another.
func modelData(s *subject) []evidence.Piece {
	for _, a := range grid.Axes {
		k := slices.IndexFunc(s.table.Lines[a], func(l table.Line) bool {
			return l.Role == table.Aside && vocab.FieldOf(l.Label).Kind != vocab.OpeningField && (l.Says.Has(vocab.Cost|vocab.Profit) || vocab.About(l.Label).Has(vocab.Money))
		})
		if k >= 0 && s.table.HasOn(a.Other(), table.Amount, table.AtMost, table.AtLeast) {
			return s.shows(evidence.ModelData, s.labelOf(a, s.table.Lines[a][k]))
		}
	}
	return nil
}
