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
	says, t, s := c.says(), c.twin, c.theirs
	if !s.varied && s.used == s.cells && summed(t.Table) && !t.HasOtherNames() && !says.Has(vocab.Measure) {
		return true // one number throughout, for Solver to start from
	}
	if s.negative || s.used == s.cells && (s.cells > mostByChance || !says.Has(vocab.Plan)) {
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
		return summed(t.Table) && s.sparse() && s.marks == 0 && !t.HasOtherNames()
	case says.Has(vocab.Plan) && !says.Has(vocab.Measure) || summed(t.Table) && s.marks == 0:
		return s.sparse() || 4*s.used <= 3*s.cells // at least a quarter of it is empty
	case s.binary:
		return !t.HasOtherNames() || s.sparse()
	}
	return s.sparse() && !t.HasOtherNames() && s.cells > mostByChance && s.marks == 0 && (s.zeros > 0 || t.Named || says.Has(vocab.Plan))
}

// meetsAmounts reports whether the twin's lines add up to the amounts of a side,
// wherever those stand.
func (c comparison) meetsAmounts() bool {
	const tolerance = 1e-3 // by which Solver's plans may miss an amount
	near := func(amount, sum float64) bool { return math.Abs(amount-sum) < tolerance }
	for _, a := range grid.Axes {
		lines := c.costs.Lines[a]
		for _, m := range slices.Concat(c.of.Problem.Margins[a], c.twin.Margins(a), c.costs.Listed(a, c.book.StripsNaming(lines))) {
			if len(lines) > 1 && m.IsSurelyAmounts() && c.theirs.used > 0 && !m.Table.At(m.Cells[0]).HasFormula && slices.EqualFunc(m.Values(), c.theirs.sums[a], near) {
				return true
			}
		}
	}
	return false
}
