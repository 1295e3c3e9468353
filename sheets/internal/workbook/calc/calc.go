// Package calc computes the formulas that a workbook stores without a value, as
// those written by scripts do. What it is not sure of stays Uncomputed, which is
// reported and never taken for a number.
//
// excelize cannot be left to do this. It ignores stored values, recurses without
// limit, takes text and errors for 0, and IF(2,…) for false. So references,
// operators and the functions that depend on types are worked out here, and
// excelize is asked only for functions of plain numbers.
package calc

import (
	"context"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/xlsx"
)

const (
	maxWork    = 200_000_000 // cells looked at, summed over all formulas
	maxWaiting = 2_000_000   // cells on the stack, which circular ranges would pile up
)

// place is a cell with a formula.
type place struct {
	sheet *grid.Sheet
	ref   grid.Ref
	cell  *grid.Cell
}

type calculator struct {
	sheets  map[string]*grid.Sheet // by name, in lower case
	names   map[scopedName]string
	tried   map[*grid.Cell]bool // those still Uncomputed
	library library
	work    int
}

type scopedName struct {
	scope *grid.Sheet
	name  string // in lower case
}

// Complete computes what it can of a book's Uncomputed cells, until ctx ends.
func Complete(ctx context.Context, book *grid.Book) {
	c := &calculator{sheets: map[string]*grid.Sheet{}, names: map[scopedName]string{}, tried: map[*grid.Cell]bool{}}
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
		tokens []token // nil until the cells that it needs are on the stack
	}
	for stack := []step{{place: start}}; len(stack) > 0 && c.work < maxWork && ctx.Err() == nil; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if top.tokens != nil {
			c.store(top.place, evaluate(top.tokens, &c.library))
			continue
		}
		if top.cell.Kind != grid.Uncomputed || c.tried[top.cell] {
			continue
		}
		c.tried[top.cell] = true
		if top.tokens = c.tokens(top.sheet, top.sheet.Formula(top.ref)); top.tokens == nil {
			continue
		}
		stack = append(stack, top)
		for _, t := range top.tokens {
			if t.operand.kind != cells {
				continue
			}
			c.work += t.operand.size()
			for ref, cell := range t.operand.filled() {
				if cell.Kind == grid.Uncomputed && !c.tried[cell] && len(stack) < maxWaiting {
					stack = append(stack, step{place: place{t.operand.sheet, ref, cell}})
				}
			}
		}
	}
}

func (c *calculator) store(p place, v value) {
	switch v.kind {
	case number, blank:
		p.cell.Kind, p.cell.Value = xlsx.NumberKind(p.sheet.Format(*p.cell)), v.number
	case text, truth:
		p.cell.Kind, p.cell.Value = grid.Text, float64(len(p.sheet.Texts))
		if v.kind == truth {
			p.cell.Kind = grid.Bool
		}
		p.sheet.Texts = append(p.sheet.Texts, v.text)
	default:
		return
	}
	p.cell.Computed = true
	delete(c.tried, p.cell)
}
