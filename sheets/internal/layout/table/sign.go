package table

import (
	"strings"
)

// Relation is what a sign says of the total on its left.
type Relation uint8

// The relations.
const (
	Unstated Relation = iota
	NoMore
	Exactly
	NoLess
)

func relationOf(text string) Relation {
	switch strings.Trim(text, `'" `) {
	case "<=", "=<", "≤", "≦", "⩽", "<":
		return NoMore
	case "=", "==":
		return Exactly
	case ">=", "=>", "≥", "≧", "⩾", ">":
		return NoLess
	}
	return Unstated
}

// Flipped returns the relation with its sides exchanged.
func (r Relation) Flipped() Relation {
	return [...]Relation{Unstated, NoLess, Exactly, NoMore}[r]
}

// RelationAt returns what the sign beside an amount says of the total that it
// bounds. The amount is where line k of axis a meets the line at across.
func (t *Table) RelationAt(a Axis, k, across int) Relation {
	sign := func(k int) Relation {
		if k < 0 || k >= len(t.Lines[a]) || t.Lines[a][k].Role != Signs {
			return Unstated
		}
		return relationOf(t.Label(a.Ref(t.Lines[a][k].At, across)))
	}
	if r := sign(k - 1); r != Unstated {
		return r
	}
	return sign(k + 1).Flipped()
}
