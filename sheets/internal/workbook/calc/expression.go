package calc

import (
	"iter"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/formula"
)

const (
	maxFormula = 8192    // Excel's limit, which also bounds excelize's recursion
	maxInput   = 250_000 // cells in one range
)

// The functions that excelize is trusted with: those that take ranges, and the rest.
var (
	overRanges = strings.Fields("SUM SUMSQ SUMPRODUCT MIN MAX AVERAGE COUNT INDEX MATCH VLOOKUP HLOOKUP SUMIF")
	overValues = strings.Fields("ABS SQRT POWER EXP LN LOG10 PI SIN COS TAN ASIN ACOS ATAN RADIANS DEGREES " +
		"ROUND ROUNDUP ROUNDDOWN INT MOD IF AND OR NOT TRUE FALSE CONCATENATE")
)

// expression is a formula whose references have been taken out of it: text[0],
// inputs[0], text[1] and so on.
type expression struct {
	text   []string
	inputs []input
}

// input is the cells that one reference stands for.
type input struct {
	sheet *grid.Sheet
	area  grid.Area
}

func (in input) size() int { return in.area.Rows() * in.area.Cols() }

// cells yields the input's cells that have content.
func (in input) cells() iter.Seq2[grid.Ref, *grid.Cell] {
	return func(yield func(grid.Ref, *grid.Cell) bool) {
		for row := in.area.First.Row; row <= in.area.Last.Row; row++ {
			cells := in.sheet.Row(row)
			k, _ := slices.BinarySearchFunc(cells, in.area.First.Col, func(c grid.Cell, col int) int { return int(c.Col) - col })
			for ; k < len(cells) && int(cells[k].Col) <= in.area.Last.Col; k++ {
				if !yield(grid.Ref{Row: row, Col: int(cells[k].Col)}, &cells[k]) {
					return
				}
			}
		}
	}
}

type piece struct {
	kind formula.Kind
	text string
}

func pieces(text string) (all []piece) {
	for kind, text := range formula.Pieces(text) {
		if strings.TrimSpace(text) != "" {
			all = append(all, piece{kind, text})
		}
	}
	return all
}

// parse returns a formula on a sheet, or nil if excelize is not to be trusted with it.
func (c *calculator) parse(sheet *grid.Sheet, text string) *expression {
	if text == "" || len(text) > maxFormula {
		return nil
	}
	e := &expression{text: []string{""}}
	var calls []string // the function that each open bracket belongs to, or ""
	before := piece{}
	for rest := pieces(text); len(rest) > 0; {
		p := rest[0]
		if p.kind != formula.Reference && p.kind != formula.Sheet && (p.kind != formula.Name || isTruth(p.text)) {
			var ok bool
			if calls, ok = follow(calls, before, p); !ok {
				return nil
			}
			e.text[len(e.inputs)] += p.text
			before, rest = p, rest[1:]
			continue
		}
		in, after, ok := c.resolve(sheet, rest)
		intersects := before.kind == formula.Reference
		if !ok || intersects || in.size() > 1 && !wholeArgument(calls, before, after) {
			return nil
		}
		e.text, e.inputs = append(e.text, ""), append(e.inputs, in)
		before, rest = piece{kind: formula.Reference}, after
	}
	return e
}

func isTruth(name string) bool { return name == "TRUE" || name == "FALSE" }

// follow keeps track of the open calls, and is false at a piece that is not trusted.
func follow(calls []string, before, p piece) ([]string, bool) {
	switch name := strings.ToUpper(p.text); {
	case p.kind == formula.Function:
		return calls, slices.Contains(overRanges, name) || slices.Contains(overValues, name)
	case p.text == "(" && before.kind == formula.Function:
		return append(calls, strings.ToUpper(before.text)), true
	case p.text == "(":
		return append(calls, ""), true
	case p.text == ")":
		return calls[:max(len(calls)-1, 0)], len(calls) > 0
	}
	return calls, p.kind != formula.Brackets && !slices.Contains([]string{":", "{", "#", "@", ";"}, p.text)
}

// wholeArgument reports whether a range is handed as it is to a function that
// takes ranges. Arithmetic on a range goes wrong without an error.
func wholeArgument(calls []string, before piece, after []piece) bool {
	return len(calls) > 0 && slices.Contains(overRanges, calls[len(calls)-1]) &&
		(before.text == "(" || before.text == ",") && len(after) > 0 && (after[0].text == ")" || after[0].text == ",")
}

// resolve reads the reference or defined name that some pieces begin with.
func (c *calculator) resolve(sheet *grid.Sheet, from []piece) (in input, rest []piece, ok bool) {
	if from[0].kind == formula.Name {
		name := strings.ToLower(from[0].text)
		meaning, local := c.names[scopedName{sheet, name}]
		if !local {
			meaning = c.names[scopedName{nil, name}]
		}
		// A name with a relative reference means something else in every cell.
		target := pieces(meaning)
		if len(target) != 2 || target[0].kind != formula.Sheet || strings.Count(target[1].text, "$") != 2*(1+strings.Count(target[1].text, ":")) {
			return input{}, nil, false
		}
		in, _, ok = c.resolve(sheet, target)
		return in, from[1:], ok
	}
	if from[0].kind == formula.Sheet {
		sheet, from = c.sheets[strings.ToLower(formula.SheetName(from[0].text))], from[1:]
	}
	if sheet == nil || len(from) == 0 || from[0].kind != formula.Reference {
		return input{}, nil, false
	}
	in = input{sheet, formula.Area(from[0].text)}
	if in.area.Rows() == grid.MaxRows && len(sheet.Rows) > 0 {
		in.area.Last.Row = sheet.Rows[len(sheet.Rows)-1].Index + 1
	}
	return in, from[1:], in.size() <= maxInput
}
