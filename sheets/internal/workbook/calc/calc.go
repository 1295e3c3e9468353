// Package calc gives formulas their true values: it computes those that have no
// stored value, and those whose stored value may be out of date. What it is not
// sure of stays Uncomputed or Unverified, with the reason.
//
// Most functions are computed by excelize. It cannot be given a workbook, though: it
// ignores stored values, recurses without limit, cannot be cancelled, and takes text,
// errors and links for 0. So references, operators and the conversion of types are
// worked out here, and excelize gets one call at a time, on plain values. The few
// functions that it gets wrong even then are computed here too; functions.go lists
// both kinds. LibreOffice is asked for whatever is left.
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
	if !first.needsLibreOffice || ctx.Err() != nil {
		return
	}
	if theirs := recalculate(ctx); theirs != nil {
		second := start(budget{cells: fullBudget.cells, engine: first.left.engine})
		second.recalculated = newRecalculation(book, theirs)
		second.computeAll()
	}
}

// budget bounds the time that a workbook's formulas can take.
type budget struct {
	cells  int // how many may be looked at; a byte of text counts as one
	engine int // excelize's time, roughly in microseconds

	noFunctions bool // only operators are computed
}

// fullBudget is about half a minute's work.
var fullBudget = budget{cells: 400_000_000, engine: 30_000_000}

// calculator is one pass over the formulas of a book.
type calculator struct {
	ctx          context.Context
	book         *grid.Book
	scope        *formula.Scope
	settings     xlsx.Calculation
	engine       *engine
	recalculated *recalculation // nil unless LibreOffice has recalculated the book
	left         budget

	names   map[string]definedName  // by their formulas
	anchors map[*grid.Cell]grid.Ref // the first cell of the array that a cell is in
	settled map[block]bool          // ranges in which no cell waits to be computed
	lists   listCache

	needsLibreOffice bool // some cell is left that LibreOffice might compute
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
	return c.hasTime()
}

// hasTime reports whether the budget is not yet overspent.
func (c *calculator) hasTime() bool { return c.left.cells >= 0 }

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

// isPending reports whether a cell is in doubt and has not been tried in this pass.
func (p place) isPending() bool { return inDoubt(p.cell) && p.sheet.Obstacle(p.ref) == "" }

func (c *calculator) computeAll() {
	for _, sheet := range c.book.Sheets {
		sheet.ForgetObstacles()
	}
	for _, sheet := range c.book.Sheets {
		for p := range formulaCells(sheet) {
			if p.isPending() {
				c.computeInOrder(p)
			}
		}
	}
}

// maxPending bounds the stack, on which ranges that overlap would pile up.
const maxPending = 2_000_000

// computeInOrder computes a cell after those that it needs, with a stack of its own
// since a chain of formulas can be any length.
func (c *calculator) computeInOrder(start place) {
	type step struct {
		place
		begun bool // its precedents have been put on the stack
	}
	for stack := []step{{place: start}}; len(stack) > 0 && c.ctx.Err() == nil; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if !top.begun && !top.isPending() {
			continue
		}
		// The formula of a cell that has to wait is parsed again, so that no tree is kept.
		root, below := c.parse(top.place), len(stack)
		if !top.begun {
			// This stands until the cell is computed, so only a cell that needs itself meets it.
			top.sheet.SetObstacle(top.ref, catalogue.ObstacleCircular)
			stack = append(stack, step{top.place, true})
			for needed := range c.precedents(top.place, root) {
				for p := range c.pendingIn(needed) {
					if len(stack) < maxPending {
						stack = append(stack, step{place: p})
					}
				}
			}
		}
		if len(stack) <= below+1 { // No precedent is pending.
			stack = stack[:below]
			c.compute(top.place, root)
		}
	}
}

// formulaRef returns where the formula is stored that gives a cell its value.
func (c *calculator) formulaRef(p place) grid.Ref {
	if anchor, ok := c.anchors[p.cell]; ok {
		return anchor
	}
	return p.ref
}

// parse returns the formula that gives a cell its value, or nil.
func (c *calculator) parse(p place) *formula.Node {
	text := p.sheet.Formula(c.formulaRef(p))
	if !c.spend(len(text)) {
		return nil
	}
	root, _ := formula.Parse(text)
	return root
}

// pendingIn yields the cells of a block that wait to be computed.
func (c *calculator) pendingIn(b block) iter.Seq[place] {
	return func(yield func(place) bool) {
		if b.sheet.Formulas == nil || c.settled[b] || !c.spend(b.size()) {
			return
		}
		settled := true
		for ref, cell := range b.filled() {
			if p := (place{b.sheet, ref, cell}); p.isPending() {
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
	if v.kind == unknown && !isFinal(v.text) && c.recalculated != nil {
		v = e.askLibreOffice(root, v)
	}
	if v.kind != unknown && p.cell.Unverified && e.mayDiffer != "" && !e.agrees(v, c.stored(p)) {
		v = obstacle(e.mayDiffer)
	}
	if v.kind == unknown {
		p.sheet.SetObstacle(p.ref, v.text)
		c.needsLibreOffice = c.needsLibreOffice || !isFinal(v.text) && !p.sheet.Result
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
	switch v.kind {
	case number:
		if p.cell.Kind, p.cell.Value = xlsx.NumberKind(p.sheet.Format(*p.cell)), v.number; p.cell.Kind == grid.Date {
			p.cell.Value += c.settings.Epoch
		}
		return
	case truth:
		p.cell.Kind = grid.Bool
	case failed:
		p.cell.Kind = grid.Error
	default:
		p.cell.Kind = grid.Text
	}
	p.cell.Value, p.sheet.Texts = float64(len(p.sheet.Texts)), append(p.sheet.Texts, v.text)
}
