package solver

import (
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/formula"
)

// node is a part of a parsed formula.
type node struct {
	op     string // one of those below, an operator, or a function's name in upper case
	text   string // as written
	args   []*node
	number float64
	cells  Range
}

const (
	opNumber = "number"
	opString = "string"
	opRange  = "range"
)

func (n *node) visit(f func(*node)) {
	f(n)
	for _, arg := range n.args {
		arg.visit(f)
	}
}

type token struct {
	kind formula.Kind
	text string
}

// parser reads a formula by recursive descent.
type parser struct {
	book   Book
	home   *grid.Sheet
	tokens []token
	at     int
	depth  int
	failed bool
}

const (
	deepest        = 64   // brackets, names, and cells that refer to cells
	longestFormula = 8192 // as in Excel
)

func (b Book) parse(home *grid.Sheet, text string) (*node, bool) {
	if len(text) > longestFormula {
		return nil, false
	}
	p := parser{book: b, home: home}
	for kind, piece := range formula.Pieces(text) {
		if strings.TrimSpace(piece) != "" {
			p.tokens = append(p.tokens, token{kind, piece})
		}
	}
	root := p.binary(0)
	return root, !p.failed && p.at == len(p.tokens)
}

func (p *parser) next() token {
	if p.at == len(p.tokens) {
		p.failed = true
		return token{}
	}
	p.at++
	return p.tokens[p.at-1]
}

// accept takes the next token if it is one of the given ones.
func (p *parser) accept(texts ...string) (string, bool) {
	if p.failed || p.at == len(p.tokens) || !slices.Contains(texts, p.tokens[p.at].text) {
		return "", false
	}
	return p.next().text, true
}

func (p *parser) expect(text string) {
	if _, ok := p.accept(text); !ok {
		p.failed = true
	}
}

func (p *parser) since(start int) string {
	var text strings.Builder
	for _, t := range p.tokens[start:min(p.at, start+64)] {
		text.WriteString(t.text)
	}
	return text.String()
}

// operators are in order of binding, the loosest first.
var operators = [][]string{{"=", "<", ">"}, {"&"}, {"+", "-"}, {"*", "/"}, {"^"}}

func (p *parser) binary(level int) *node {
	if level == len(operators) {
		return p.unary()
	}
	start := p.at
	left := p.binary(level + 1)
	for {
		op, ok := p.accept(operators[level]...)
		if !ok {
			return left
		}
		if level == 0 {
			second, _ := p.accept("=", ">")
			op += second
		}
		right := p.binary(level + 1)
		left = &node{op: op, args: []*node{left, right}, text: p.since(start)}
	}
}

func (p *parser) unary() *node {
	start := p.at
	if p.depth++; p.depth > deepest {
		p.failed = true
		return &node{}
	}
	defer func() { p.depth-- }()
	switch sign, _ := p.accept("+", "-"); sign {
	case "+":
		return p.unary()
	case "-":
		return &node{op: "*", args: []*node{p.unary(), {op: opNumber, number: -1}}, text: p.since(start)}
	}
	n := p.operand()
	n.text = p.since(start)
	return n
}

func (p *parser) operand() *node {
	switch t := p.next(); {
	case t.text == "(":
		n := p.binary(0)
		p.expect(")")
		return n
	case t.kind == formula.Function:
		return p.call(strings.ToUpper(t.text))
	case t.kind == formula.Reference:
		return &node{op: opRange, cells: Range{p.home, formula.Area(t.text)}}
	case t.kind == formula.Sheet:
		sheet, cells := p.book.sheet(formula.SheetName(t.text)), p.next()
		if sheet != nil && cells.kind == formula.Reference {
			return &node{op: opRange, cells: Range{sheet, formula.Area(cells.text)}}
		}
	case t.kind == formula.Name:
		return p.name(t.text)
	case strings.HasPrefix(t.text, `"`):
		return &node{op: opString}
	default:
		if f, err := strconv.ParseFloat(t.text, 64); err == nil {
			return &node{op: opNumber, number: f}
		}
	}
	p.failed = true
	return &node{}
}

func (p *parser) name(name string) *node {
	if strings.EqualFold(name, "TRUE") || strings.EqualFold(name, "FALSE") {
		return &node{op: strings.ToUpper(name)}
	}
	text, _ := p.book.Name(p.home, name)
	if ranges := p.book.Ranges(p.home, text); len(ranges) == 1 {
		return &node{op: opRange, cells: ranges[0]}
	}
	f, err := strconv.ParseFloat(text, 64)
	p.failed = p.failed || err != nil
	return &node{op: opNumber, number: f}
}

func (p *parser) call(name string) *node {
	n := &node{op: name}
	p.expect("(")
	if _, done := p.accept(")"); done {
		return n
	}
	for more := true; more; _, more = p.accept(",") {
		n.args = append(n.args, p.binary(0))
	}
	p.expect(")")
	return n
}
