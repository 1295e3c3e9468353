// Package calc gives formulas their true values: it computes those that have no
// stored value, and those whose stored value may be out of date. What it is not
// sure of stays Uncomputed or Unverified, with the reason.
//
// Functions are excelize's work. It cannot be given a workbook, though: it ignores
// stored values, recurses without limit, cannot be cancelled, and takes text,
// errors and links for 0. So references and operators are worked out here, and
// excelize gets one call at a time, on arguments that are already plain values.
// LibreOffice is asked for whatever is left.
package calc

import (
	"context"
	"iter"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/xlsx"
)

// Recalculator has a spreadsheet program recalculate the whole workbook. It
// returns nil if that cannot be done.
type Recalculator func(context.Context) *grid.Book

// Complete computes the formulas of a book that need it, until ctx ends.
func Complete(ctx context.Context, book *grid.Book, settings xlsx.Calculation, recalculate Recalculator) {
	if !settings.HasFormulas {
		return
	}
	engine := newEngine()
	defer engine.close()
	scope := formula.NewScope(book)
	start := func(allowed budget) *calculator { return newCalculator(ctx, book, scope, settings, engine, allowed) }

	suspect := settings.Suspect || start(sampleBudget(settings)).findsStaleValues()
	if !suspect && !settings.Uncomputed {
		return
	}
	first := start(fullBudget)
	if suspect {
		first.distrustStoredValues()
	}
	first.computeAll()
	if !first.needsPeer || ctx.Err() != nil {
		return
	}
	if theirs := recalculate(ctx); theirs != nil {
		second := start(budget{cells: fullBudget.cells, engine: first.left.engine})
		second.peer = newPeer(book, theirs)
		second.computeAll()
	}
}

// budget bounds the time that a workbook's formulas can take.
type budget struct {
	cells  int // looked at
	engine int // roughly in microseconds of excelize's time

	noFunctions bool
}

var fullBudget = budget{cells: 400_000_000, engine: 30_000_000}

// calculator is one pass over the formulas of a book.
type calculator struct {
	ctx      context.Context
	book     *grid.Book
	scope    *formula.Scope
	settings xlsx.Calculation
	engine   *engine
	peer     *peer // nil unless LibreOffice has recalculated the book
	left     budget

	names   map[string]definedName  // by their formulas
	anchors map[*grid.Cell]grid.Ref // the first cell of the array that a cell is in
	settled map[block]bool          // ranges in which no cell waits to be computed
	lists   listCache

	needsPeer bool // some cell is left that LibreOffice might compute
}

func newCalculator(ctx context.Context, book *grid.Book, scope *formula.Scope, settings xlsx.Calculation, engine *engine, allowed budget) *calculator {
	c := &calculator{
		ctx: ctx, book: book, scope: scope, settings: settings, engine: engine, left: allowed,
		names: map[string]definedName{}, anchors: map[*grid.Cell]grid.Ref{}, settled: map[block]bool{},
	}
	for _, sheet := range book.Sheets {
		for _, area := range sheet.Arrays {
			if array := (block{sheet, area}); c.spend(array.size()) {
				for _, cell := range array.filled() {
					c.anchors[cell] = area.First
				}
			}
		}
	}
	return c
}

// spend reports whether there is time to look at some more cells.
func (c *calculator) spend(cells int) bool {
	c.left.cells -= cells
	return c.left.cells >= 0
}

// place is a cell and where it is.
type place struct {
	sheet *grid.Sheet
	ref   grid.Ref
	cell  *grid.Cell
}

// formulaCells yields the cells of a sheet that have a formula.
func formulaCells(sheet *grid.Sheet) iter.Seq[place] {
	return func(yield func(place) bool) {
		if sheet.Formulas == nil {
			return
		}
		for _, row := range sheet.Rows {
			for k := range row.Cells {
				if cell := &row.Cells[k]; cell.HasFormula && !yield(place{sheet, grid.Ref{Row: row.Index, Col: int(cell.Col)}, cell}) {
					return
				}
			}
		}
	}
}

// inDoubt reports whether a cell lacks a value that can be relied on.
func inDoubt(cell *grid.Cell) bool { return cell.Kind == grid.Uncomputed || cell.Unverified }

// waits reports whether a cell is in doubt and has not been tried in this pass.
func (p place) waits() bool { return inDoubt(p.cell) && p.sheet.Obstacle(p.ref) == "" }

func (c *calculator) computeAll() {
	for _, sheet := range c.book.Sheets {
		sheet.ForgetObstacles()
	}
	for _, sheet := range c.book.Sheets {
		for p := range formulaCells(sheet) {
			if p.waits() {
				c.settle(p)
			}
		}
	}
}

// maxWaiting bounds the stack, on which ranges that overlap would pile up.
const maxWaiting = 2_000_000

// settle computes a cell after those that it needs, with a stack of its own
// since a chain of formulas can be any length.
func (c *calculator) settle(start place) {
	type step struct {
		place
		begun bool
	}
	for stack := []step{{place: start}}; len(stack) > 0 && c.ctx.Err() == nil; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if !top.begun && !top.waits() {
			continue
		}
		// The formula of a cell that has to wait is parsed again, so that no tree is kept.
		root, below := c.parse(top.place), len(stack)
		if !top.begun {
			// A cell that needs itself finds this, which is replaced once it is computed.
			top.sheet.SetObstacle(top.ref, catalogue.ObstacleCircular)
			stack = append(stack, step{top.place, true})
			for needed := range c.precedents(top.place, root) {
				for p := range c.waitingIn(needed) {
					if len(stack) < maxWaiting {
						stack = append(stack, step{place: p})
					}
				}
			}
		}
		if len(stack) <= below+1 {
			stack = stack[:below]
			c.compute(top.place, root)
		}
	}
}

// holder returns where the formula is stored that gives a cell its value.
func (c *calculator) holder(p place) grid.Ref {
	if anchor, ok := c.anchors[p.cell]; ok {
		return anchor
	}
	return p.ref
}

// parse returns the formula that gives a cell its value, or nil.
func (c *calculator) parse(p place) *formula.Node {
	text := p.sheet.Formula(c.holder(p))
	if !c.spend(len(text)) {
		return nil
	}
	root, _ := formula.Parse(text)
	return root
}

// waitingIn yields the cells of a block that wait to be computed.
func (c *calculator) waitingIn(b block) iter.Seq[place] {
	return func(yield func(place) bool) {
		if b.sheet.Formulas == nil || c.settled[b] || !c.spend(b.size()) {
			return
		}
		settled := true
		for ref, cell := range b.filled() {
			if p := (place{b.sheet, ref, cell}); p.waits() {
				if settled = false; !yield(p) {
					return
				}
			}
		}
		if settled && b.area.First != b.area.Last && len(c.settled) < maxRemembered {
			c.settled[b] = true
		}
	}
}

// compute gives a cell its value, or else its obstacle.
func (c *calculator) compute(p place, root *formula.Node) {
	e := evaluation{calculator: c, place: p}
	v := e.result(root)
	if v.kind == unknown && !isFinal(v.text) && c.peer != nil {
		v = e.askPeer(root, v)
	}
	if v.kind != unknown && p.cell.Unverified && e.leeway != "" && !e.agrees(v, c.stored(p)) {
		v = obstacle(e.leeway)
	}
	if v.kind == unknown {
		p.sheet.SetObstacle(p.ref, v.text)
		c.needsPeer = c.needsPeer || !isFinal(v.text) && !p.sheet.Result
		return
	}
	p.sheet.SetObstacle(p.ref, "")
	switch {
	case p.cell.Kind == grid.Uncomputed:
		p.cell.Computed = true
		c.store(p, v)
	case !e.agrees(v, c.stored(p)):
		p.cell.Stale = true
		p.sheet.SetStored(p.ref, storedText(p.sheet, *p.cell))
		c.store(p, v)
	}
	p.cell.Unverified = false
}

func (c *calculator) store(p place, v value) {
	if v.kind == number {
		if p.cell.Kind, p.cell.Value = xlsx.NumberKind(p.sheet.Format(*p.cell)), v.number; p.cell.Kind == grid.Date {
			p.cell.Value += c.settings.Epoch
		}
		return
	}
	switch v.kind {
	case truth:
		p.cell.Kind = grid.Bool
	case failed:
		p.cell.Kind = grid.Error
	default:
		p.cell.Kind = grid.Text
	}
	p.cell.Value, p.sheet.Texts = float64(len(p.sheet.Texts)), append(p.sheet.Texts, v.text)
}
