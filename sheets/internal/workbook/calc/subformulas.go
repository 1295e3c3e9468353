package calc

import (
	"context"
	"regexp"
	"strconv"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/xlsx"
)

// Subformulas works out parts of formulas from the values that a book's cells have.
// It changes nothing in the book.
type Subformulas struct{ calculator *calculator }

// subformulaBudget is a tenth of the full one, since this work cannot be cancelled.
var subformulaBudget = budget{cells: fullBudget.cells / 10, engine: fullBudget.engine / 10}

// NewSubformulas returns the Subformulas of a book.
func NewSubformulas(book *grid.Book, scope *formula.Scope) Subformulas {
	return Subformulas{newCalculator(context.Background(), book, scope, xlsx.Calculation{}, newEngine(), subformulaBudget)}
}

// Evaluate returns the value of a part of a cell's formula, as a literal or a reference.
// If it cannot, it returns what is in the way, as [grid.Sheet.Obstacle] does.
func (s Subformulas) Evaluate(n *formula.Node, at grid.Place) (result *formula.Node, obstacle string) {
	e := evaluation{calculator: s.calculator, place: place{sheet: at.Sheet, ref: at.Ref}}
	v := e.evaluate(n)
	if v.kind == unknown {
		return nil, v.text
	}
	return v.node(), ""
}

func (v value) node() *formula.Node {
	switch {
	case v.kind != rangeOrArray:
		ops := [...]formula.Op{unknown: formula.OpExternal, failed: formula.OpError, blank: formula.OpMissing, number: formula.OpNumber, truth: formula.OpTruth, text: formula.OpText}
		return &formula.Node{Op: ops[v.kind], Number: v.number, Name: v.text}
	case v.table.sheet != nil:
		return &formula.Node{Op: formula.OpCells, Sheet: v.table.sheet.Name, Area: v.table.area}
	}
	array := &formula.Node{Op: formula.OpArray, Area: v.table.area}
	for _, item := range v.table.items {
		array.Args = append(array.Args, item.node())
	}
	return array
}

// Criterion returns the test that SUMIF and its like make of a literal. A number and
// a text that spells it count as equal, as they do in every language for plain digits.
func Criterion(given *formula.Node) func(cell *formula.Node) bool {
	operator, operand := "=", literal(given)
	switch operand.kind {
	case blank:
		operand = numberValue(0)
	case text:
		operator, operand = splitCriterion(operand.text)
	}
	if operator != "=" && operator != "<>" {
		return func(cell *formula.Node) bool {
			v := literal(cell)
			if v.kind == text && operand.kind == text {
				return compare(operator, numberValue(float64(strings.Compare(v.key().text, operand.key().text))), numberValue(0)).number != 0
			}
			return v.kind == operand.kind && compare(operator, v, operand).number != 0
		}
	}
	equals := equalTo(operand)
	if operator == "<>" {
		return func(cell *formula.Node) bool { return !equals(literal(cell)) }
	}
	return func(cell *formula.Node) bool {
		v := literal(cell)
		return equals(v) || operand.kind == number && equals(asPlainNumber(v))
	}
}

var wildcards = strings.NewReplacer(`~\*`, `\*`, `~\?`, `\?`, `~~`, `~`, `\*`, `.*`, `\?`, `.`)

func equalTo(operand value) func(value) bool {
	switch {
	case operand.kind == text && strings.ContainsAny(operand.text, "*?~"):
		pattern, err := regexp.Compile(`(?is)^` + wildcards.Replace(regexp.QuoteMeta(operand.text)) + `$`)
		return func(v value) bool { return err == nil && v.kind == text && pattern.MatchString(v.text) }
	case operand.kind == text:
		return func(v value) bool {
			return (v.kind == text || v.kind == blank) && strings.EqualFold(v.text, operand.text)
		}
	}
	key := operand.key()
	return func(v value) bool { return v.kind == key.kind && v.key() == key }
}

// asPlainNumber returns the number that a text spells in plain digits, or else the value itself.
func asPlainNumber(v value) value {
	if v.kind != text || !plainNumber.MatchString(v.text) {
		return v
	}
	n, _ := strconv.ParseFloat(v.text, 64)
	return numberValue(n)
}

// literal returns the value of a node that is no reference, array, call or operator.
func literal(n *formula.Node) value {
	switch n.Op {
	case formula.OpNumber:
		return numberValue(n.Number)
	case formula.OpText:
		return textValue(n.Name)
	case formula.OpTruth:
		return truthValue(n.Name == "TRUE")
	case formula.OpError:
		return failure(n.Name)
	}
	return value{kind: blank}
}
