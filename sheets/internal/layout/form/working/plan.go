package working

import (
	"math"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/vocab"
)

// isPlan reports whether a twin on the problem's sheet holds amounts rather than costs.
func (c comparison) isPlan() bool {
	const chance = 4 // cells, up to which costs may look like a plan by chance
	says, t, s := c.says(), c.twin, c.theirs
	if !s.varied && s.used == s.cells && summed(t.Table) && !t.Strangers() && !says.Has(vocab.Measure) {
		return true // one number throughout, for Solver to start from
	}
	if s.negative || s.used == s.cells && (s.cells > chance || !says.Has(vocab.Plan)) {
		return false
	}
	// Of two tables that could each be the other's plan, the emptier one is.
	if c.of.Problem.Origin == candidate.Found && s.used >= c.ours.used && (c.ours.binary || !s.binary) && (!says.Has(vocab.Plan) || saysOf(c.of).Has(vocab.Plan)) {
		return false
	}
	switch {
	case s.used == 0:
		return s.marks+s.words == 0 || s.marks+s.words < s.cells && t.Named
	case c.meetsAmounts():
		return true
	case says.Has(vocab.Measure) && !says.Has(vocab.Plan):
		return summed(t.Table) && s.sparse() && s.marks == 0 && !t.Strangers()
	case says.Has(vocab.Plan) && !says.Has(vocab.Measure) || summed(t.Table) && s.marks == 0:
		return s.sparse() || 4*s.used <= 3*s.cells
	case s.binary:
		return !t.Strangers() || s.sparse()
	}
	return s.sparse() && !t.Strangers() && s.cells > chance && s.marks == 0 && (s.zeros > 0 || t.Named || says.Has(vocab.Plan))
}

// meetsAmounts reports whether the twin's lines add up to the amounts of a side,
// wherever those stand.
func (c comparison) meetsAmounts() bool {
	const slack = 1e-3
	for _, a := range grid.Axes {
		lines := c.costs.Lines[a]
		for _, m := range slices.Concat(c.of.Problem.Margins[a], c.twin.Margins(a), c.costs.Listed(a, c.book.StripsNaming(lines))) {
			met := len(lines) > 1 && m.Firm() && c.theirs.used > 0 && !m.Table.At(m.Cells[0]).HasFormula
			for k := 0; met && k < len(lines); k++ {
				v, _ := m.Table.Value(m.Cells[k])
				met = math.Abs(v-c.theirs.sums[a][k]) < slack
			}
			if met {
				return true
			}
		}
	}
	return false
}
