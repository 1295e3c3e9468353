package calc

import "math"

// precedence is that of the operators that stand between two operands, all of
// which go from left to right. A sign binds tighter than any: -2^2 is 4.
var precedence = map[string]int{"=": 1, "<>": 1, "<": 1, ">": 1, "<=": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}

// parser evaluates tokens as it reads them, by precedence climbing.
type parser struct {
	rest    []token
	library *library
	lost    bool // it met something that it does not know
}

func evaluate(tokens []token, library *library) value {
	p := &parser{rest: tokens, library: library}
	v := p.expression(1)
	if p.lost || len(p.rest) > 0 {
		return value{}
	}
	return v.single()
}

func (p *parser) take(symbol string) bool {
	found := len(p.rest) > 0 && p.rest[0].symbol == symbol
	if found {
		p.rest = p.rest[1:]
	}
	return found
}

func (p *parser) expression(loosest int) value {
	left := p.signed()
	for len(p.rest) > 0 && precedence[p.rest[0].symbol] >= loosest {
		operator := p.rest[0].symbol
		p.rest = p.rest[1:]
		left = operate(operator, left, p.expression(precedence[operator]+1))
	}
	return left
}

func (p *parser) signed() value {
	switch {
	case p.take("-"):
		return operate("-", numberValue(0), p.signed())
	case p.take("+"):
		return p.signed()
	}
	v := p.operand()
	for p.take("%") {
		v = operate("/", v, numberValue(100))
	}
	return v
}

func (p *parser) operand() value {
	if len(p.rest) == 0 {
		p.lost = true
		return value{}
	}
	t := p.rest[0]
	p.rest = p.rest[1:]
	switch {
	case t.symbol == "":
		return t.operand
	case t.symbol == "(":
		v := p.expression(1)
		p.lost = !p.take(")") || p.lost
		return v
	case p.take("("):
		return p.library.call(t.symbol, p.arguments())
	}
	p.lost = true
	return value{}
}

func (p *parser) arguments() (args []value) {
	if p.take(")") {
		return nil
	}
	for more := true; more; more = p.take(",") {
		args = append(args, p.expression(1))
	}
	p.lost = !p.take(")") || p.lost
	return args
}

// worst returns the outcome of needing two values of which one is unknown or failed.
func worst(a, b value) value { return value{kind: min(a.kind, b.kind)} }

func operate(operator string, a, b value) value {
	switch precedence[operator] {
	case precedence["="]:
		return compare(operator, a.single(), b.single())
	case precedence["&"]:
		const longest = 32_767
		if a, b = a.textual(), b.textual(); a.kind != text || b.kind != text {
			return worst(a, b)
		} else if len(a.text)+len(b.text) > longest {
			return value{}
		}
		return textValue(a.text + b.text)
	}
	if a, b = a.numeric(), b.numeric(); a.kind != number || b.kind != number {
		return worst(a, b)
	}
	switch x, y := a.number, b.number; {
	case operator == "+":
		return numberValue(add(x, y))
	case operator == "-":
		return numberValue(add(x, -y))
	case operator == "*":
		return numberValue(x * y)
	case operator == "/":
		return numberValue(x / y)
	case x == 0 && y == 0, x < 0 && y != math.Trunc(y): // Excel has rules of its own for these powers.
		return value{}
	default:
		return numberValue(math.Pow(x, y))
	}
}

// add gives 0 where only rounding error is left, as Excel does: 0.3-0.1-0.2 is 0.
func add(x, y float64) float64 {
	if sum := x + y; math.Abs(sum) > 1e-15*math.Abs(x) {
		return sum
	}
	return 0
}

func compare(operator string, a, b value) value {
	if a.kind <= failed || b.kind <= failed {
		return worst(a, b)
	}
	// A blank is whatever the other side is: 0, "" or FALSE.
	zeros := map[kind]value{blank: numberValue(0), number: numberValue(0), text: textValue(""), truth: truthValue(false)}
	if a.kind == blank {
		a = zeros[b.kind]
	}
	if b.kind == blank {
		b = zeros[a.kind]
	}
	switch x, y := shown(a.number), shown(b.number); {
	case operator == "=", operator == "<>":
		return truthValue(same(a, b) == (operator == "="))
	case a.kind != number || b.kind != number: // The order of texts depends on the language.
		return value{}
	case x == y:
		return truthValue(operator == "<=" || operator == ">=")
	default:
		return truthValue(x < y == (operator[0] == '<'))
	}
}
