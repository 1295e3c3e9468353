// Package linear works formulas out as a constant plus a multiple of each changing
// cell, so that it does not matter how a model was written.
//
// A cell that no changing cell bears on keeps the value that the workbook gives it,
// whatever its formula. Every other cell's linear value is tested: with the numbers
// that the changing cells hold now, it must give the number that the cell holds now.
package linear

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/calc"
	"allot/solve"
)

// The limits on one evaluator, which bound its time, its memory and its stack.
const (
	mostVisits = 1 << 26 // cells and parts of formulas looked at
	mostHeld   = 1 << 22 // terms made, and values in ranges
	deepest    = 20_000  // formulas and names that each need the next

	termsPerValue = 2 // a Value takes the memory of about so many terms
)

// Evaluator works out the formulas of one model.
type Evaluator struct {
	// Reads are the ranges that the formulas so far refer to, directly or not.
	Reads []grid.Range
	// Inputs are the cells in those that hold a value, and no formula.
	Inputs []grid.Place
	// Given are the blanks that were used, and the formulas whose values were taken as they stand.
	Given []grid.Place

	book          *grid.Book
	scope         *formula.Scope
	changing      []grid.Range
	changingCount int
	extent        grid.Ref          // no sheet has anything beyond it
	subformulas   *calc.Subformulas // made when first needed

	given         map[grid.Place]bool
	varying       map[grid.Place]bool
	varyingRanges map[grid.Range]bool
	cells         map[grid.Place]*array // the value of each formula; nil while it is worked out
	ranges        map[grid.Range][]Value
	groups        map[grid.Range][]group

	// untestable is set once a formula has counted a changing cell that holds no number.
	// Its stored value then differs from the one that it has under Solver.
	untestable bool

	depth, visits, held int
}

// New returns an evaluator for a model with some changing cells.
func New(book *grid.Book, scope *formula.Scope, changing []grid.Range) *Evaluator {
	e := &Evaluator{
		book: book, scope: scope, changing: changing, given: map[grid.Place]bool{}, groups: map[grid.Range][]group{},
		varying: map[grid.Place]bool{}, varyingRanges: map[grid.Range]bool{}, cells: map[grid.Place]*array{}, ranges: map[grid.Range][]Value{},
	}
	var used grid.Area
	for _, r := range changing {
		e.changingCount, used = e.changingCount+r.Size(), used.Enclosing(r.Last)
	}
	for _, s := range book.Sheets {
		for _, row := range s.Rows {
			if n := len(row.Cells); n > 0 {
				used = used.Enclosing(grid.Ref{Row: row.Index, Col: int(row.Cells[n-1].Col)})
			}
		}
	}
	e.extent = used.Last
	return e
}

// Changes reports whether a cell is one of the changing cells.
func (e *Evaluator) Changes(at grid.Place) bool {
	return slices.ContainsFunc(e.changing, func(r grid.Range) bool { return r.Sheet == at.Sheet && r.Contains(at.Ref) })
}

// Varies reports whether a cell is known to be one on which the changing cells may bear.
func (e *Evaluator) Varies(at grid.Place) bool { return e.varying[at] }

// Formula returns the values, in reading order, of a formula or a part of one that
// stands in a cell or at [formula.Nowhere].
func (e *Evaluator) Formula(n *formula.Node, at grid.Place) []Value {
	f := frame{Evaluator: e, at: at}
	f.mayVary(n)
	return f.items(f.eval(n))
}

// Range returns the values of a range's cells, in reading order. If they are too many,
// there is only one, with a fault.
func (e *Evaluator) Range(r grid.Range) []Value {
	e.rangeMayVary(r)
	return frame{Evaluator: e, at: r.Cell(0)}.items(array{Range: r})
}

func (e *Evaluator) exhausted() bool {
	return e.visits > mostVisits || e.held > mostHeld || e.depth > deepest
}

func (e *Evaluator) cell(at grid.Place) Value {
	switch {
	case e.Changes(at):
		return Value{kind: formula.OpNumber, Terms: []Term{{Changing: at, Price: 1, Scale: 1}}}
	case !e.cellMayVary(at):
		if c := at.Cell(); (c.HasFormula || c.Kind == grid.Blank && at.Ref.Row <= e.extent.Row+1) && !e.given[at] {
			e.Given, e.given[at] = append(e.Given, at), true
		}
		return stored(at)
	}
	block := formulaArea(at)
	f := frame{Evaluator: e, at: grid.Place{Sheet: at.Sheet, Ref: block.First}}
	result, begun := e.cells[f.at]
	if !begun {
		e.cells[f.at] = nil
		e.depth++
		result = new(f.fill(block))
		e.depth--
		e.cells[f.at] = result
	}
	if result == nil {
		return failure(Unfollowed, diagnostic.At(catalogue.ModelCircular, at))
	}
	return result.items[(at.Ref.Row-block.First.Row)*block.Cols()+at.Ref.Col-block.First.Col]
}

// formulaArea returns the cells that are filled by the formula that fills a cell.
func formulaArea(at grid.Place) grid.Area {
	for _, area := range at.Sheet.Arrays {
		if area.Contains(at.Ref) {
			return area
		}
	}
	return at.Ref.Area()
}

// stored returns the value that the workbook gives a cell.
func stored(at grid.Place) Value {
	c := at.Cell()
	v := Value{Source: at, text: at.Sheet.Text(c)}
	switch c.Kind {
	case grid.Blank:
	case grid.Text:
		v.kind = formula.OpText
	case grid.Bool:
		v = truth(v.text == "TRUE")
	case grid.Error:
		v.Fault = &Fault{BadCell, v.text, diagnostic.At(catalogue.ModelError, at, v.text)}
	case grid.Uncomputed:
		v.Fault = &Fault{Cause: BadCell, Diagnostic: diagnostic.OfUncomputed(at)}
	default:
		v.kind, v.Constant = formula.OpNumber, c.Value
	}
	return v
}

func truth(is bool) Value {
	if is {
		return Value{kind: formula.OpTruth, Constant: 1, text: "TRUE"}
	}
	return Value{kind: formula.OpTruth, text: "FALSE"}
}

func failure(cause Cause, d diagnostic.Diagnostic) Value {
	return Value{kind: formula.OpNumber, Fault: &Fault{Cause: cause, Diagnostic: d}}
}

// fill returns the values that the frame's formula gives to the cells of a block.
func (f frame) fill(block grid.Area) array {
	result := single(f.unfollowed(catalogue.ModelUnreadable))
	if root, ok := formula.Parse(f.at.Sheet.Formula(f.at.Ref)); ok {
		// A file does not say whether a formula in one cell works on whole arrays. If it
		// would give several values, it is one that takes each range at its own row or column.
		if result = f.eval(root); block.Size() == 1 && result.Size() > 1 {
			f.intersects = true
			result = f.operand(root)
		}
	}
	cells := array{Range: grid.Range{Sheet: f.at.Sheet, Area: block}}
	values, items := f.items(result), make([]Value, block.Size())
	for k := range items {
		v, inside := broadcast(result, values, k/block.Cols(), k%block.Cols())
		if !inside {
			v = f.excelError("#N/A")
		}
		items[k] = f.asValueOf(v, cells.Cell(k))
	}
	return shaped(block.Rows(), block.Cols(), items)
}

// asValueOf returns a value as that of a cell, and tests it against the one that is stored.
func (e *Evaluator) asValueOf(v Value, at grid.Place) Value {
	if v.kind == formula.OpMissing {
		v.kind = formula.OpNumber
	}
	if len(v.Terms) == 0 {
		v.Source = at
	}
	// The terms are merged only when they are many, because that loses their prices. It must
	// be done, because a chain of cells could double them at every step.
	if len(v.Terms) > 2*e.changingCount {
		v.Terms = v.Merged()
	}
	switch c := at.Cell(); {
	case v.Fault != nil, e.untestable, c.Kind == grid.Uncomputed, c.Kind == grid.Blank, c.Unverified:
	case slices.ContainsFunc(v.Terms, func(t Term) bool { return !holdsNumber(t.Changing) && t.Changing.Cell().Kind != grid.Blank }):
	default:
		v.Fault = disagreement(v, at)
	}
	return v
}

func holdsNumber(at grid.Place) bool {
	kind := at.Cell().Kind
	return kind == grid.Number || kind == grid.Date || kind == grid.Duration
}

// disagreement returns a fault if a value, with the numbers now in the changing cells,
// is not the one that a cell holds.
func disagreement(v Value, at grid.Place) *Fault {
	const tolerance = 1e-8 // relative to the size of all that is added up, or to 1
	theirs, ours, size := stored(at), v.Constant, max(1, math.Abs(v.Constant))
	for _, t := range v.Terms {
		part := t.Price * t.Scale * t.Changing.Cell().Value
		ours, size = ours+part, size+math.Abs(part)
	}
	switch {
	case theirs.Fault != nil:
		return theirs.Fault
	case math.IsInf(size, 0) || math.IsNaN(size):
		return &Fault{BadFormula, "#NUM!", diagnostic.At(catalogue.ModelError, at, "#NUM!")}
	case math.Abs(ours-theirs.Constant) > tolerance*size:
		return &Fault{Cause: BadCell, Diagnostic: diagnostic.At(catalogue.ModelDisagrees, at, solve.NumberOf(theirs.Constant), solve.NumberOf(ours))}
	}
	return nil
}
