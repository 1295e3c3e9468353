package yesno

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/solve"
)

// Couples, times and mix limits say which lines may share a partner, so they mean
// nothing unless a partner can take several.

// allowSharing lets a side take several pairs where a rule asks who shares a partner, and
// one each would leave some of them without, or make the rule impossible.
func (r *Reader) allowSharing() {
	for _, a := range grid.Axes {
		together := slices.ContainsFunc(r.rules.Together, func(c solve.Couple) bool { return c.Side == sideOf(a.Other()) })
		if r.ForAmounts.Many[a] {
			r.sharing[a] = grid.Place{} // another rule has settled it
		} else if r.sharing[a].Sheet != nil && (together || r.count(a) < r.count(a.Other())) {
			r.ForAmounts.Many[a] = true
		}
	}
}

// share notes a rule about which lines of a side share a partner.
func (r *Reader) share(side grid.Axis, at grid.Place) {
	if r.sharing[side.Other()].Sheet == nil {
		r.sharing[side.Other()] = at
	}
}

// checkSharing asks how many pairs a side takes, if a rule depends on it and nothing says.
func (r *Reader) checkSharing() {
	for _, a := range grid.Axes {
		at := r.sharing[a]
		evenShare := (r.count(a.Other()) + r.count(a) - 1) / r.count(a) // rounded up
		many, one := amounts.EachLine(a, max(2, evenShare)), amounts.EachLine(a, 1)
		switch {
		case at.Sheet == nil:
		case r.sides.Unbounded[a]:
			r.Say(catalogue.AnyNumberOfPairs, at, a.Other(), many, amounts.EachLine(a, r.count(a.Other())))
		case !r.sides.Limited[a]:
			r.Say(catalogue.RuleIdle, at, a.Other(), many, one)
		}
	}
}

// takesSeveral reports whether any line of a side may have more than one partner.
func (r *Reader) takesSeveral(side grid.Axis) bool {
	loads := [2][]solve.Load{r.model.RowLoads, r.model.ColumnLoads}[side]
	return r.sides.Transport || r.sides.Unbounded[side] || slices.ContainsFunc(loads, func(l solve.Load) bool { return l.AtMost > 1 })
}
