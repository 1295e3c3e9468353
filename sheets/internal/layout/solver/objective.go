package solver

import (
	"errors"
	"slices"

	"allot/sheets/internal/grid"
)

// summand is one of the things that an objective adds up.
type summand struct {
	text  string
	value linear
	plain bool // it is changing cells times costs, and perhaps a constant
}

// readObjective splits the objective into the products of costs with changing
// cells and whatever else it holds.
func (m *Model) readObjective(e *evaluator, at grid.Place) {
	m.Objective = at
	text := at.Sheet.Formula(at.Ref)
	root, ok := e.book.parse(at.Sheet, text)
	if !ok {
		if text != "" {
			m.LeftOut = []string{text}
		}
		return
	}
	summands := e.summands(root, false)
	var main summand
	for _, s := range summands {
		if s.plain && len(s.value.terms) > len(main.value.terms) {
			main = s
		}
	}
	m.Coefficients, m.Offset = e.coefficients(root)
	priced := map[grid.Place]bool{}
	for _, s := range summands {
		if !s.plain || !s.inStepWith(main) || slices.ContainsFunc(s.value.terms, func(t term) bool { return priced[t.changing] }) {
			m.LeftOut = append(m.LeftOut, s.text)
			continue
		}
		m.Constant += s.value.constant
		for _, t := range s.value.terms {
			priced[t.changing] = true
			m.Pairs, m.Scale = append(m.Pairs, Pair{t.changing, t.priceAt}), t.scale
		}
	}
}

// coefficients returns what a formula multiplies each changing cell by, or nil
// if it is not linear in them.
func (e *evaluator) coefficients(n *node) (multiples map[grid.Place]float64, constant float64) {
	values, err := e.eval(n)
	if err != nil || len(values) != 1 || e.unread {
		return nil, 0
	}
	all := map[grid.Place]float64{}
	for _, t := range values[0].terms {
		all[t.changing] += t.price * t.scale
	}
	return all, values[0].constant
}

// summands splits a formula at its plus and minus signs, following references
// to cells that hold further sums.
func (e *evaluator) summands(n *node, negative bool) []summand {
	e.depth++
	defer func() { e.depth-- }()
	if e.spend(1) == nil {
		if n.op == "+" || n.op == "-" {
			// A long sum nests to the left, and is not deep for that.
			e.depth--
			left := e.summands(n.args[0], negative)
			e.depth++
			return append(left, e.summands(n.args[1], negative != (n.op == "-"))...)
		}
		if inner, ok := e.formulaBehind(n); ok {
			return e.summands(inner, negative)
		}
	}
	s := summand{text: n.text}
	if negative {
		s.text = "-" + s.text
	}
	values, err := e.eval(n)
	if errors.Is(err, errNotLinear) || len(values) != 1 {
		return []summand{s}
	}
	s.value = values[0]
	s.plain = !negative && len(s.value.terms) > 0 && s.inStepWith(s) && s.value.terms[0].scale > 0
	return []summand{s}
}

// formulaBehind returns the formula in the cell that a node refers to, if that
// depends on the changing cells.
func (e *evaluator) formulaBehind(n *node) (*node, bool) {
	if n.op != opRange || n.cells.Size() != 1 {
		return nil, false
	}
	c := n.cells.Cell(0)
	if v, err := e.cell(c); err == nil && len(v.terms) == 0 {
		return nil, false
	}
	return e.book.parse(c.Sheet, c.Sheet.Formula(c.Ref))
}

// inStepWith reports whether every cost in s lies as far from its changing
// cell as in the first term of another, as it does between two tables of one shape.
func (s summand) inStepWith(other summand) bool {
	first := other.value.terms[0]
	return !slices.ContainsFunc(s.value.terms, func(t term) bool {
		return t.priceAt.Sheet == nil || t.priceAt.Sheet != first.priceAt.Sheet || t.scale != first.scale ||
			t.priceAt.Ref.Row-t.changing.Ref.Row != first.priceAt.Ref.Row-first.changing.Ref.Row ||
			t.priceAt.Ref.Col-t.changing.Ref.Col != first.priceAt.Ref.Col-first.changing.Ref.Col
	})
}
