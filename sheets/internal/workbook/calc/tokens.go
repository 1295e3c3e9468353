package calc

import (
	"strconv"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// maxFormula is Excel's limit, which also bounds how deeply a formula nests.
const maxFormula = 8192

// token is an operator, a bracket, a comma or a function's name, or else, with
// no symbol, an operand.
type token struct {
	symbol  string
	operand value
}

type piece struct {
	kind formula.Kind
	text string
}

func pieces(source string) (all []piece) {
	for kind, text := range formula.Pieces(source) {
		if strings.TrimSpace(text) != "" {
			all = append(all, piece{kind, text})
		}
	}
	return all
}

// tokens splits a formula on a sheet and looks up its references. It returns
// nil if there is nothing to evaluate.
func (c *calculator) tokens(sheet *grid.Sheet, source string) (all []token) {
	if len(source) > maxFormula {
		return nil
	}
	for rest := pieces(source); len(rest) > 0; {
		t, used := c.token(sheet, rest)
		all, rest = append(all, t), rest[used:]
	}
	return all
}

func (c *calculator) token(sheet *grid.Sheet, from []piece) (t token, used int) {
	switch p := from[0]; {
	case p.kind == formula.Function:
		return token{symbol: strings.ToUpper(p.text)}, 1
	case p.kind == formula.Name:
		return token{operand: c.name(sheet, strings.ToLower(p.text))}, 1
	case p.kind == formula.Reference:
		return token{operand: reference(sheet, p)}, 1
	case p.kind == formula.Sheet && len(from) > 1:
		return token{operand: reference(c.sheets[strings.ToLower(formula.SheetName(p.text))], from[1])}, 2
	case len(p.text) > 1 && p.text[0] == '"' && strings.Count(p.text, `"`)%2 == 0:
		return token{operand: textValue(strings.ReplaceAll(p.text[1:len(p.text)-1], `""`, `"`))}, 1
	case p.text[0] == '.', '0' <= p.text[0] && p.text[0] <= '9':
		digits, used := p.text, 1
		if strings.HasSuffix(strings.ToUpper(digits), "E") && len(from) > 2 {
			digits, used = digits+from[1].text+from[2].text, 3
		}
		n, err := strconv.ParseFloat(digits, 64)
		if err != nil {
			return token{}, used
		}
		return token{operand: numberValue(n)}, used
	case len(from) > 1 && precedence[p.text+from[1].text] > 0:
		return token{symbol: p.text + from[1].text}, 2
	}
	return token{symbol: from[0].text}, 1
}

// name returns what a name stands for, if it is a truth value or fixed cells.
// A name with a relative reference means something else in every cell.
func (c *calculator) name(sheet *grid.Sheet, name string) value {
	if name == "true" || name == "false" {
		return truthValue(name == "true")
	}
	meaning, local := c.names[scopedName{sheet, name}]
	if !local {
		meaning = c.names[scopedName{nil, name}]
	}
	target := pieces(meaning)
	if len(target) != 2 || target[0].kind != formula.Sheet || strings.Count(target[1].text, "$") != 2+2*strings.Count(target[1].text, ":") {
		return value{}
	}
	t, _ := c.token(sheet, target)
	return t.operand
}

func reference(sheet *grid.Sheet, p piece) value {
	if sheet == nil || p.kind != formula.Reference {
		return value{}
	}
	return value{kind: cells, block: block{sheet, formula.Area(p.text)}}
}
