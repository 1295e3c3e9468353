package formula

import (
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
)

// Op is what a node of a formula's tree is.
type Op uint8

// The kinds of node, with the fields that each one uses.
const (
	OpMissing  Op = iota // an argument that is left out
	OpNumber             // Number
	OpText               // Name, which is the text
	OpTruth              // Name: TRUE or FALSE
	OpError              // Name, such as #N/A
	OpArray              // Args in reading order, and Area for their shape
	OpCells              // Sheet, Area and Fixed
	OpName               // Sheet and Name: a defined name, or a whole table
	OpTable              // Name, which is the table's, and Part
	OpExternal           // something in another workbook
	OpCall               // Name, as [FunctionName] gives it, and Args
	OpInfix              // Name, which is the operator, and two Args
	OpNegate             // one of Args
	OpPercent            // one of Args
)

// Node is a formula or a part of one.
type Node struct {
	Op     Op
	Fixed  bool   // the reference stays as it is when the formula is copied
	Source string // as written, with any brackets around it
	Name   string
	Sheet  string // "" for the formula's own
	Part   string // of a table, such as "[[#This Row],[Cost]]"
	Number float64
	Area   grid.Area
	Args   []*Node
}

// Walk calls visit on the node and then on all the nodes below it.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, arg := range n.Args {
		arg.Walk(visit)
	}
}

const (
	maxLength = 4 * 8192 // in bytes, of a formula as long as Excel allows
	maxDepth  = 128      // Excel allows 64 levels of functions, and brackets besides
)

// Parse returns the tree of a formula, which has no leading "=". It is false if
// the formula is malformed, or takes the union or intersection of ranges.
func Parse(formula string) (*Node, bool) {
	if len(formula) > maxLength {
		return nil, false
	}
	p := parser{source: formula}
	p.advance()
	root := p.infix(lowestPrecedence)
	if p.failed || p.token != "" {
		return nil, false
	}
	return root, true
}

// FunctionName returns the name that Excel shows for a token of kind Function. A
// file stores the newer functions with a prefix.
func FunctionName(token string) string {
	return strings.TrimPrefix(strings.TrimPrefix(strings.ToUpper(token), "_XLFN."), "_XLWS.")
}

// parser reads a formula by precedence climbing.
type parser struct {
	source string
	kind   Kind
	token  string // the next one; "" at the end and after a failure
	at     int    // where token begins
	end    int    // where the token before it ends
	depth  int
	failed bool
}

func (p *parser) advance() {
	p.end = p.at + len(p.token)
	p.at = len(p.source) - len(strings.TrimLeft(p.source[p.end:], " \t\r\n"))
	p.kind, p.token = Other, ""
	if p.at < len(p.source) && !p.failed {
		kind, size := nextToken(p.source[p.at:])
		p.kind, p.token = kind, p.source[p.at:p.at+size]
	}
}

func (p *parser) accept(token string) bool {
	found := p.token == token
	if found {
		p.advance()
	}
	return found
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail()
	}
}

func (p *parser) fail() *Node {
	p.failed, p.kind, p.token = true, Other, ""
	return &Node{}
}

// withSource gives a node the source from start up to the last token taken.
func (p *parser) withSource(start int, n *Node) *Node {
	n.Source = p.source[start:max(start, p.end)]
	return n
}

const lowestPrecedence = 1

// precedence is 0 for a token that is no operator. All go from left to right.
func precedence(token string) int {
	switch token {
	case "=", "<>", "<", ">", "<=", ">=":
		return lowestPrecedence
	case "&":
		return 2
	case "+", "-":
		return 3
	case "*", "/":
		return 4
	case "^":
		return 5
	}
	return 0
}

func (p *parser) infix(least int) *Node {
	start := p.at
	left := p.signed()
	for operator := p.token; precedence(operator) >= least; operator = p.token {
		p.advance()
		left = p.withSource(start, &Node{Op: OpInfix, Name: operator, Args: []*Node{left, p.infix(precedence(operator) + 1)}})
	}
	return left
}

// signed reads an operand with its signs, which bind tighter than a power: -2^2 is 4.
func (p *parser) signed() *Node {
	if p.depth++; p.depth > maxDepth {
		return p.fail()
	}
	defer func() { p.depth-- }()
	start := p.at
	switch {
	case p.accept("+"):
		return p.signed()
	case p.accept("-"):
		return p.withSource(start, &Node{Op: OpNegate, Args: []*Node{p.signed()}})
	}
	n := p.withSource(start, p.operand())
	for p.accept(":") {
		last := p.at
		n = p.withSource(start, &Node{Op: OpInfix, Name: ":", Args: []*Node{n, p.withSource(last, p.operand())}})
	}
	for p.accept("%") {
		n = p.withSource(start, &Node{Op: OpPercent, Args: []*Node{n}})
	}
	return n
}

func (p *parser) operand() *Node {
	kind, token := p.kind, p.token
	p.advance()
	switch kind {
	case Reference:
		return &Node{Op: OpCells, Area: Area(token), Fixed: token[0] == '$' && isFixed(token)}
	case Sheet:
		return p.onSheet(SheetName(token))
	case Function:
		return p.call(FunctionName(token))
	case Name:
		return p.name(token)
	case Brackets:
		if p.kind == Sheet || p.token == "!" { // [1]Rates!A1 or [1]!Rate
			p.advance()
			return p.onSheet(token)
		}
		return &Node{Op: OpTable, Part: token}
	}
	return p.literal(token)
}

func (p *parser) onSheet(sheet string) *Node {
	if p.kind != Reference && p.kind != Name && p.token != "#REF!" {
		return p.fail()
	}
	n := p.operand()
	if n.Sheet = sheet; strings.Contains(sheet, "[") {
		n.Op = OpExternal
	}
	return n
}

func (p *parser) name(name string) *Node {
	switch part := p.token; {
	case p.kind == Brackets:
		p.advance()
		return &Node{Op: OpTable, Name: name, Part: part}
	case strings.EqualFold(name, "TRUE"), strings.EqualFold(name, "FALSE"):
		return &Node{Op: OpTruth, Name: strings.ToUpper(name)}
	}
	return &Node{Op: OpName, Name: name}
}

func (p *parser) literal(token string) *Node {
	switch {
	case token == "(":
		n := p.infix(lowestPrecedence)
		p.expect(")")
		return n
	case token == "{":
		return p.array()
	case token == "":
	case token[0] == '"' && strings.Count(token, `"`)%2 == 0:
		return &Node{Op: OpText, Name: strings.ReplaceAll(token[1:len(token)-1], `""`, `"`)}
	case token[0] == '#' && len(token) > 1:
		return &Node{Op: OpError, Name: token}
	case !strings.ContainsAny(token, "xX_"): // Go's other forms of number are not Excel's.
		if number, err := strconv.ParseFloat(token, 64); err == nil {
			return &Node{Op: OpNumber, Number: number}
		}
	}
	return p.fail()
}

func (p *parser) call(name string) *Node {
	n := &Node{Op: OpCall, Name: name}
	if p.expect("("); p.accept(")") {
		return n
	}
	for more := true; more; more = p.accept(",") {
		if p.token == "," || p.token == ")" {
			n.Args = append(n.Args, &Node{Op: OpMissing})
		} else {
			n.Args = append(n.Args, p.infix(lowestPrecedence))
		}
	}
	p.expect(")")
	return n
}

// array reads a constant such as {1,2;3,4}, after its opening brace.
func (p *parser) array() *Node {
	n := &Node{Op: OpArray}
	for row := 0; row == 0 || p.accept(";"); row++ {
		for more := true; more; more = p.accept(",") {
			n.Args = append(n.Args, p.signed())
		}
		if n.Area.Last.Row = row; row == 0 {
			n.Area.Last.Col = len(n.Args) - 1
		}
		if len(n.Args) != n.Area.Rows()*n.Area.Cols() {
			return p.fail()
		}
	}
	p.expect("}")
	return n
}
