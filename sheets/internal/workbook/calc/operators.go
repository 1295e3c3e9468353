package calc

import (
	"math"
	"unicode/utf8"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
)

// operands evaluates those of an operator. A sign and a percent sign are given as
// the arithmetic that they stand for.
func operands(n *formula.Node, evaluate func(*formula.Node) value) (operator string, a, b value) {
	switch n.Op {
	case formula.OpNegate:
		return "*", evaluate(n.Args[0]), numberValue(-1)
	case formula.OpPercent:
		return "/", evaluate(n.Args[0]), numberValue(100)
	}
	return n.Name, evaluate(n.Args[0]), evaluate(n.Args[1])
}

func (e *evaluation) operate(operator string, a, b value) value {
	switch operator {
	case ":":
		return span(a, b)
	case "=", "<>", "<", ">", "<=", ">=":
		if a, b = a.single(), b.single(); !e.spend(len(a.text) + len(b.text)) {
			return obstacle(catalogue.ObstacleTooMuchWork)
		}
		return compare(operator, a, b)
	case "&":
		return e.join(e.textual(a), e.textual(b))
	}
	if a, b = a.numeric(), b.numeric(); a.stops() || b.stops() {
		return worst(a, b)
	}
	switch x, y := a.number, b.number; {
	case operator == "+":
		return e.sum(x+y, max(math.Abs(x), math.Abs(y)))
	case operator == "-":
		return e.sum(x-y, max(math.Abs(x), math.Abs(y)))
	case operator == "*":
		return numberValue(x * y)
	case operator == "/" && y == 0:
		return failure(divisionBy0)
	case operator == "/":
		return numberValue(x / y)
	case !isUsualPower(x, y):
		return obstacle(catalogue.ObstacleUnusualPower)
	default:
		return numberValue(math.Pow(x, y))
	}
}

// isUsualPower is false of 0^0, 0^-1 and roots of negative numbers, on which programs differ.
func isUsualPower(x, y float64) bool { return x > 0 || x == 0 && y > 0 || x < 0 && y == math.Trunc(y) }

// sum gives 0 where only rounding error is left of a total, as Excel does:
// 0.3-0.1-0.2 is 0.
func (e *evaluation) sum(total, largestTerm float64) value {
	const cancellation = 1e-15 // a few units in the last place of a float64
	if e.largest = max(e.largest, largestTerm); math.Abs(total) <= cancellation*largestTerm {
		return numberValue(0)
	}
	return numberValue(total)
}

func (e *evaluation) join(a, b value) value {
	switch {
	case a.stops() || b.stops():
		return worst(a, b)
	case !e.spend(len(a.text) + len(b.text)):
		return obstacle(catalogue.ObstacleTooMuchWork)
	case utf8.RuneCountInString(a.text)+utf8.RuneCountInString(b.text) > maxText:
		return failure(badValue)
	}
	return textValue(a.text + b.text)
}

func compare(operator string, a, b value) value {
	if a.stops() || b.stops() {
		return worst(a, b)
	}
	a, b = blankAs(a, b).key(), blankAs(b, a).key()
	switch {
	case operator == "=", operator == "<>":
		return truthValue((a == b) == (operator == "="))
	case a == b:
		return truthValue(operator == "<=" || operator == ">=")
	case a.kind == b.kind && a.kind != text:
		return truthValue(a.number < b.number == (operator[0] == '<'))
	case a.kind == number && b.kind == text, a.kind == text && b.kind == number: // Numbers come before texts.
		return truthValue(a.kind == number == (operator[0] == '<'))
	}
	return obstacle(catalogue.ObstacleOrderOfTexts)
}

// blankAs gives a blank the kind of what it is compared with: 0, "" or FALSE.
func blankAs(v, other value) value {
	switch {
	case v.kind != blank:
		return v
	case other.kind == truth:
		return truthValue(false)
	}
	return value{kind: other.kind}
}

// span returns the least range that holds two references.
func span(a, b value) value {
	if a.stops() || b.stops() {
		return worst(a, b)
	}
	if a.kind != rangeOrArray || b.kind != rangeOrArray || a.table.sheet == nil || a.table.sheet != b.table.sheet {
		return obstacle(catalogue.ObstacleUnreadable)
	}
	t := *a.table
	t.area = t.area.Enclosing(b.table.area.First).Enclosing(b.table.area.Last)
	return value{kind: rangeOrArray, table: &t}
}

// maxArray bounds the values that an operator on ranges may give.
const maxArray = 1 << 18

// evaluateEach applies operators to ranges cell by cell.
func (e *evaluation) evaluateEach(n *formula.Node) value {
	if n.Op != formula.OpNegate && n.Op != formula.OpPercent && (n.Op != formula.OpInfix || n.Name == ":") {
		return e.evaluate(n)
	}
	operator, a, b := operands(n, e.evaluateEach)
	if a.kind == unknown || b.kind == unknown {
		return worst(a, b)
	}
	x, y := asTable(a), asTable(b)
	rows, cols := max(x.height(), y.height()), max(x.width(), y.width())
	for _, t := range []*table{x, y} {
		if t.height() != rows && t.height() != 1 || t.width() != cols && t.width() != 1 {
			return obstacle(catalogue.ObstacleArrayFormula)
		}
	}
	if rows*cols > maxArray || !e.hold(rows*cols) || !e.spend(rows*cols*listCost) {
		return obstacle(catalogue.ObstacleTooMuchWork)
	}
	items := make([]value, rows*cols)
	for k := range items {
		row, col := k/cols, k%cols
		items[k] = e.operate(operator, x.at(row%x.height(), col%x.width()), y.at(row%y.height(), col%y.width()))
	}
	return arrayValue(rows, cols, items)
}

func asTable(v value) *table {
	if v.kind != rangeOrArray {
		v = arrayValue(1, 1, []value{v})
	}
	return v.table
}
