package solver

import (
	"slices"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/solver/linear"
)

// summand is one of the things that an objective adds up.
type summand struct {
	text  string
	value linear.Value
	plain bool // it is changing cells times costs, and perhaps a constant
}

// readObjective splits the objective into the products of costs with changing
// cells and whatever else it holds.
func (m *Model) readObjective(b Book, e *linear.Evaluator, at grid.Place) {
	m.Objective = at
	text := at.Sheet.Formula(at.Ref)
	root, ok := formula.Parse(text)
	if !ok {
		if text != "" {
			m.LeftOut = []string{text}
		}
		return
	}
	if whole := e.Formula(root, at); len(whole) == 1 && whole[0].Understood() {
		m.Coefficients, m.Offset = multiples(whole[0]), whole[0].Constant
	}
	splitter := splitter{Evaluator: e, book: b, left: mostFollowed}
	splitter.split(root, at, false)
	var main summand
	for _, s := range splitter.summands {
		if s.plain && len(s.value.Terms) > len(main.value.Terms) {
			main = s
		}
	}
	priced := map[grid.Place]bool{}
	for _, s := range splitter.summands {
		if !s.plain || !s.isAlignedWith(main) || slices.ContainsFunc(s.value.Terms, func(t linear.Term) bool { return priced[t.Changing] }) {
			m.LeftOut = append(m.LeftOut, s.text)
			continue
		}
		m.Constant += s.value.Constant
		for _, t := range s.value.Terms {
			priced[t.Changing] = true
			m.Pairs, m.Scale = append(m.Pairs, Pair{t.Changing, t.PriceAt}), t.Scale
		}
	}
}

// mostFollowed bounds the cells that are split further, since they may refer to each other.
const mostFollowed = 10_000

// splitter splits a formula at its plus and minus signs, following references to cells
// that hold further sums.
type splitter struct {
	*linear.Evaluator
	book     Book
	summands []summand
	left     int // cells that may still be followed
}

func isInfix(n *formula.Node, operator string) bool {
	return n.Op == formula.OpInfix && n.Name == operator
}

func (sp *splitter) split(n *formula.Node, at grid.Place, negative bool) {
	if isInfix(n, "+") || isInfix(n, "-") {
		sp.split(n.Args[0], at, negative)
		sp.split(n.Args[1], at, negative != isInfix(n, "-"))
		return
	}
	s := summand{text: abridged(n.Source)}
	if negative {
		s.text = "-" + s.text
	}
	values := sp.Formula(n, at)
	if r, ok := sp.book.rangeOf(at.Sheet, n); ok && r.Size() == 1 && sp.left > 0 && (len(values[0].Terms) > 0 || !values[0].Understood()) {
		if inner, ok := formula.Parse(r.Sheet.Formula(r.First)); ok {
			sp.left--
			sp.split(inner, r.Cell(0), negative)
			return
		}
	}
	if len(values) == 1 && values[0].Understood() {
		s.value = values[0]
		s.plain = !negative && len(s.value.Terms) > 0 && s.isAlignedWith(s) && s.value.Terms[0].Scale > 0
	}
	sp.summands = append(sp.summands, s)
}

// isAlignedWith reports whether every cost in s lies as far from its changing
// cell as in the first term of another, as it does between two tables of one shape.
func (s summand) isAlignedWith(other summand) bool {
	first := other.value.Terms[0]
	return !slices.ContainsFunc(s.value.Terms, func(t linear.Term) bool {
		return t.PriceAt.Sheet == nil || t.PriceAt.Sheet != first.PriceAt.Sheet || t.Scale != first.Scale ||
			t.PriceAt.Ref.Row-t.Changing.Ref.Row != first.PriceAt.Ref.Row-first.Changing.Ref.Row ||
			t.PriceAt.Ref.Col-t.Changing.Ref.Col != first.PriceAt.Ref.Col-first.Changing.Ref.Col
	})
}

// abridged returns the start of a formula without its spaces, to quote in a message.
func abridged(source string) string {
	const mostPieces = 64
	if len(source) <= mostPieces && !strings.ContainsAny(source, " \t\r\n") {
		return source
	}
	var kept []string
	for _, piece := range formula.Tokens(source) {
		if strings.TrimSpace(piece) == "" {
			continue
		}
		if kept = append(kept, piece); len(kept) == mostPieces {
			break
		}
	}
	return strings.Join(kept, "")
}
