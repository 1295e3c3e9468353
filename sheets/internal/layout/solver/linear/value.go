package linear

import (
	"math"
	"slices"

	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// Value is what a cell or a formula comes to: a constant plus a multiple of each
// changing cell, or else a text. The zero Value is a blank.
type Value struct {
	Constant float64
	Terms    []Term     // a changing cell may have several
	Source   grid.Place // the one cell that the constant comes from, if there is one
	Fault    *Fault     // if set, the rest is only what could be made out

	kind formula.Op // OpMissing, OpNumber, OpText or OpTruth
	text string
}

// Term is Changing × Price × Scale.
type Term struct {
	Changing grid.Place
	PriceAt  grid.Place // the first cell that multiplied it, if any has
	Price    float64    // 1 if none has
	Scale    float64
}

// Fault is why a formula has no linear value.
type Fault struct {
	Cause Cause
	shown string // the error that Excel would show, such as #N/A, or ""
	diagnostic.Diagnostic
}

// Cause is a kind of Fault. Of two faults, the one with the later cause is kept.
type Cause uint8

// The causes.
const (
	BadCell    Cause = iota // a cell holds no number, and counts as 0 in the terms
	BadFormula              // Excel would show an error
	Unfollowed              // Excel may have a value for it, but this package has none
	NotLinear
)

// Number returns the value of a constant.
func Number(n float64) Value { return Value{Constant: n, kind: formula.OpNumber} }

// Understood reports whether the terms are the whole formula, whatever its cells hold.
func (v Value) Understood() bool { return v.Fault == nil || v.Fault.Cause == BadCell }

// Varies reports whether a changing cell makes a difference to the value.
func (v Value) Varies() bool {
	return slices.ContainsFunc(v.Terms, func(t Term) bool { return t.Price*t.Scale != 0 })
}

// Text returns the value's text, and whether it is one.
func (v Value) Text() (string, bool) { return v.text, v.kind == formula.OpText }

// Merged returns the terms with each changing cell once, in the order in which they
// first come. The whole multiple is in Scale.
func (v Value) Merged() []Term {
	var merged []Term
	index := make(map[grid.Place]int, len(v.Terms))
	for _, t := range v.Terms {
		k, seen := index[t.Changing]
		if !seen {
			k, index[t.Changing] = len(merged), len(merged)
			merged = append(merged, Term{Changing: t.Changing, Price: 1})
		}
		merged[k].Scale = add(merged[k].Scale, t.Price*t.Scale)
	}
	return merged
}

// Minus returns v − w.
func (v Value) Minus(w Value) Value { return v.plus(w.Negated()) }

// Negated returns −v.
func (v Value) Negated() Value {
	negated := v.times(Number(-1))
	negated.Source = v.Source
	return negated
}

func (v Value) plus(w Value) Value {
	sum := total([]Value{v, w})
	switch {
	case v.Constant == 0 && (v.Source == grid.Place{} || w.Constant != 0):
		sum.Source = w.Source
	case w.Constant == 0 && (w.Source == grid.Place{} || v.Constant != 0):
		sum.Source = v.Source
	}
	return sum
}

// total adds up the numbers among some values, as SUM does those in a range.
func total(values []Value) Value {
	sum := Number(0)
	for _, v := range values {
		if sum.Fault = worst(sum.Fault, v.Fault); v.kind == formula.OpNumber {
			sum.Constant, sum.Terms = add(sum.Constant, v.Constant), append(sum.Terms, v.Terms...)
		}
	}
	return sum
}

// times multiplies by the constant of k. The first cell to multiply a changing cell is
// taken for its price.
func (v Value) times(k Value) Value {
	product := Number(v.Constant * k.Constant)
	product.Fault = worst(v.Fault, k.Fault)
	for _, t := range v.Terms {
		if t.PriceAt == (grid.Place{}) && k.Source != (grid.Place{}) {
			t.PriceAt, t.Price = k.Source, k.Constant
		} else if t.Scale *= k.Constant; t.Scale == 0 {
			continue
		}
		product.Terms = append(product.Terms, t)
	}
	return product
}

// over divides by a number other than 0.
func (v Value) over(divisor float64) Value {
	quotient := Number(v.Constant / divisor)
	quotient.Fault, quotient.Terms = v.Fault, slices.Clone(v.Terms)
	for k := range quotient.Terms {
		quotient.Terms[k].Scale /= divisor
	}
	return quotient
}

func worst(a, b *Fault) *Fault {
	if a == nil || b != nil && b.Cause > a.Cause {
		return b
	}
	return a
}

// add returns a + b without the error of binary fractions, so that 10.1 − 10 is 0.1. A
// sum that lies within that error of a decimal of Excel's 15 digits is that decimal.
func add(a, b float64) float64 {
	const (
		digits        = 15
		exactPowers   = 22    // of ten, in a float64
		roundingError = 5e-16 // relative: a little over two units in the last place
	)
	sum := a + b
	if a == 0 || b == 0 || sum == math.Trunc(sum) {
		return sum
	}
	size := max(math.Abs(a), math.Abs(b), math.Abs(sum))
	places := digits - 1 - math.Floor(math.Log10(size))
	if !(places >= 0 && places <= exactPowers) { // A NaN fails both.
		return sum
	}
	scale := math.Pow10(int(places))
	if decimal := math.Round(sum*scale) / scale; math.Abs(decimal-sum) <= roundingError*size {
		return decimal
	}
	return sum
}

// literal returns a constant value as a part of a formula.
func (v Value) literal() formula.Node {
	if v.Fault != nil {
		return formula.Node{Op: formula.OpError, Name: "#N/A"}
	}
	return formula.Node{Op: v.kind, Number: v.Constant, Name: v.text}
}

// array is the value of a part of a formula: a reference, whose cells are worked out
// only if they are needed, or else a rectangle of values.
type array struct {
	grid.Range         // with no Sheet, only the shape
	items      []Value // in reading order, if there is no Sheet
}

func shaped(rows, cols int, items []Value) array {
	return array{grid.Range{Area: grid.Area{Last: grid.Ref{Row: rows - 1, Col: cols - 1}}}, items}
}

func single(v Value) array { return shaped(1, 1, []Value{v}) }

func (a array) hasShapeOf(b array) bool { return a.Rows() == b.Rows() && a.Cols() == b.Cols() }
