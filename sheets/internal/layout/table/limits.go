package table

import (
	"strings"
	"unicode"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

// roleOfLimit reports whether a line limits the number of pairs, in allot's words
// (At most) or in the planner's own (Max size, Min shifts), and which way.
func (t *Table) roleOfLimit(a grid.Axis, k int) (Role, bool) {
	says := t.Lines[a][k].Says
	role := AtMost
	if says.Has(vocab.AtLeast|vocab.Min) && !says.Has(vocab.AtMost) {
		role = AtLeast
	}
	if says.Has(vocab.Load) {
		return role, true
	}
	const longest = 5 // words
	if !says.Has(vocab.Extreme) || says.Has(vocab.Measure|vocab.Total) || says.Words > longest {
		return Data, false
	}
	across := t.With(a.Other(), Data)
	s := t.series(a, t.Lines[a][k].At, across)
	return role, s.Whole && s.Numbers > 0 && t.namesLimit(a, k)
}

// namesLimit tells "Max jobs" from a man called Max and from "Max stock".
func (t *Table) namesLimit(a grid.Axis, k int) bool {
	l := t.Lines[a][k]
	words := strings.Fields(l.Label)
	last := words[len(words)-1]
	switch {
	case vocab.About(l.Label).Has(vocab.Seats | vocab.Countable):
		return true
	case t.summarises(a, k) || l.Says.Has(vocab.Amount|vocab.Attribute) || strings.Contains(l.Label, "("):
		return false
	case l.Says.Words == 1:
		return t.besideOpposite(a, k) || len(strings.TrimSuffix(last, ".")) > len("max")
	}
	plural := len(words) == 2 && strings.HasSuffix(last, "s") && !strings.ContainsFunc(last, unicode.IsUpper)
	return l.Says.Is(vocab.Extreme) || plural || t.besideOpposite(a, k) && l.Says.Unknown < 2 && strings.HasSuffix(last, "s")
}

// besideOpposite reports whether a line that says Min is beside one that says Max.
func (t *Table) besideOpposite(a grid.Axis, k int) bool {
	lines := t.Lines[a]
	opposite := vocab.Extreme &^ lines[k].Says.Meaning
	return k > 0 && lines[k-1].Says.Has(opposite) || k+1 < len(lines) && lines[k+1].Says.Has(opposite)
}

// saysStock reports whether a label names supplies, demands or room, such as
// "Plant capacity (t)" and "Reviews needed", and is not merely about them.
func saysStock(l Line) bool {
	const longest = 4 // words
	if !l.Says.Has(vocab.Stock) || l.Says.Has(vocab.Measure|vocab.Plan|vocab.Attribute) {
		return false
	}
	return l.Says.Is(vocab.Stock) || l.Says.Words <= longest && l.Says.Unknown == 1 && vocab.About(l.Label).Has(vocab.Need|vocab.Seats|vocab.Countable)
}
