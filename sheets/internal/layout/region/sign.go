package region

import (
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/vocab"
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

// Relation returns what the sign in a cell says, or Unstated.
func (p *Page) Relation(ref grid.Ref) Relation {
	if p.Class(ref) != Sign {
		return Unstated
	}
	switch says := p.Says(ref); {
	case says.Has(vocab.AtMost):
		return NoMore
	case says.Has(vocab.AtLeast):
		return NoLess
	}
	return relationOf(numeral.Clean(p.Label(ref)))
}

// classSignsInWords finds signs that are typed as words, in any language: the
// same few words, line after line, between a formula and a number.
func (p *Page) classSignsInWords() {
	const longest = 24 // bytes
	between := func(a grid.Axis, line, across int) bool {
		return p.At(a.Ref(line-1, across)).HasFormula && p.Class(a.Ref(line-1, across)) == Number && p.Class(a.Ref(line+1, across)) == Number
	}
	if len(p.LoneFormulas) == 0 {
		return
	}
	p.TextCells = slices.DeleteFunc(p.TextCells, func(ref grid.Ref) bool {
		text := p.Text(p.At(ref))
		isSign := len(text) <= longest && slices.ContainsFunc(grid.Axes[:], func(a grid.Axis) bool {
			line, across := a.Of(ref), a.Other().Of(ref)
			repeats := func(at int) bool { return p.Text(p.At(a.Ref(line, at))) == text && between(a, line, at) }
			return between(a, line, across) && (repeats(across-1) || repeats(across+1))
		})
		if isSign {
			p.span(ref.Row, ref.Col, ref.Col)[0] = Sign
		}
		return isSign
	})
}
