// Package calc computes the formulas that a workbook stores without a value, as
// those written by scripts do.
//
// excelize does the arithmetic, but on its own it ignores stored values, takes
// what it cannot compute for 0, recurses without limit and gets some functions
// wrong. So it is shown one formula at a time, of a kind that it is known to
// get right, beside nothing but the values that the formula needs. Any other
// formula stays Uncomputed, which is reported and never taken for a number.
package calc

import (
	"context"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/xlsx"
)

// maxWork bounds the cells looked at, summed over all formulas.
const maxWork = 20_000_000

// place is an Uncomputed cell.
type place struct {
	sheet *grid.Sheet
	ref   grid.Ref
	cell  *grid.Cell
}

type calculator struct {
	sheets  map[string]*grid.Sheet // by name, in lower case
	names   map[scopedName]string
	begun   map[*grid.Cell]bool
	scratch scratch
	work    int
}

type scopedName struct {
	scope *grid.Sheet
	name  string // in lower case
}

// Complete computes what it can of a book's Uncomputed cells, until ctx ends.
func Complete(ctx context.Context, book *grid.Book) {
	c := &calculator{sheets: map[string]*grid.Sheet{}, names: map[scopedName]string{}, begun: map[*grid.Cell]bool{}}
	defer c.scratch.close()
	for _, sheet := range book.Sheets {
		c.sheets[strings.ToLower(sheet.Name)] = sheet
	}
	for _, n := range book.Names {
		c.names[scopedName{n.Scope, strings.ToLower(n.Name)}] = n.Formula
	}
	for _, sheet := range book.Sheets {
		for _, row := range sheet.Rows {
			for k := range row.Cells {
				if cell := &row.Cells[k]; cell.Kind == grid.Uncomputed {
					c.settle(ctx, place{sheet, grid.Ref{Row: row.Index, Col: int(cell.Col)}, cell})
				}
			}
		}
	}
}

// settle computes a cell after those that it needs, with a stack of its own
// since a chain of formulas can be any length. A cell is tried once, so one
// that needs itself finds itself Uncomputed and stays so.
func (c *calculator) settle(ctx context.Context, start place) {
	type step struct {
		place
		formula *expression // nil until the cells that it needs are on the stack
	}
	for stack := []step{{place: start}}; len(stack) > 0 && c.work < maxWork && ctx.Err() == nil; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if top.formula != nil {
			c.compute(top.place, top.formula)
			continue
		}
		if top.cell.Kind != grid.Uncomputed || c.begun[top.cell] {
			continue
		}
		c.begun[top.cell] = true
		if top.formula = c.parse(top.sheet, top.sheet.Formula(top.ref)); top.formula == nil {
			continue
		}
		stack = append(stack, top)
		for _, in := range top.formula.inputs {
			c.work += in.size()
			for ref, cell := range in.cells() {
				if cell.Kind == grid.Uncomputed {
					stack = append(stack, step{place: place{in.sheet, ref, cell}})
				}
			}
		}
	}
}

func (c *calculator) compute(p place, e *expression) {
	blanks := false
	for _, in := range e.inputs {
		filled := 0
		for _, cell := range in.cells() {
			if filled++; cell.Kind == grid.Uncomputed || cell.Kind == grid.Error {
				return
			}
		}
		blanks = blanks || filled < in.size()
	}
	result, ok := c.scratch.evaluate(e)
	// excelize gives "" for a blank cell too, where Excel gives 0.
	if !ok || result == "" && (blanks || !slices.ContainsFunc(e.text, func(s string) bool { return strings.Contains(s, `""`) })) {
		return
	}
	p.cell.Computed = true
	delete(c.begun, p.cell)
	if value, ok := number(result); ok {
		p.cell.Value, p.cell.Kind = value, xlsx.NumberKind(p.sheet.Format(*p.cell))
		return
	}
	p.cell.Value, p.cell.Kind = float64(len(p.sheet.Texts)), grid.Text
	if result == "TRUE" || result == "FALSE" {
		p.cell.Kind = grid.Bool
	}
	p.sheet.Texts = append(p.sheet.Texts, result)
}
