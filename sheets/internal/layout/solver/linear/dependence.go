package linear

import (
	"cmp"
	"slices"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// The functions here say whether the changing cells may bear on something, and note
// what is read on the way. A "no" is certain. A "yes" only means that the formula has
// to be worked out, and is also the answer for a circle and when a limit is reached.

func (e *Evaluator) cellMayVary(at grid.Place) bool {
	if varies, known := e.varying[at]; known {
		return varies
	}
	holder := grid.Place{Sheet: at.Sheet, Ref: formulaArea(at).First}
	if !holder.Cell().HasFormula {
		return false
	}
	e.varying[at] = true
	e.depth++
	defer func() { e.depth-- }()
	if holder != at {
		e.varying[at] = e.cellMayVary(holder)
		return e.varying[at]
	}
	text, f := at.Sheet.Formula(at.Ref), frame{Evaluator: e, at: at}
	if root, ok := formula.Parse(text); ok {
		e.varying[at] = f.mayVary(root)
	} else {
		e.varying[at] = f.piecesMayVary(text)
	}
	return e.varying[at]
}

func (e *Evaluator) rangeMayVary(r grid.Range) bool {
	if varies, known := e.varyingRanges[r]; known {
		return varies
	}
	e.varyingRanges[r], e.Reads = true, append(e.Reads, r)
	varies := slices.ContainsFunc(e.changing, r.Meets)
	first, _ := slices.BinarySearchFunc(r.Sheet.Rows, r.First.Row, func(row grid.Row, index int) int { return row.Index - index })
	for _, row := range r.Sheet.Rows[first:] {
		if row.Index > r.Last.Row || e.exhausted() {
			break
		}
		k, _ := slices.BinarySearchFunc(row.Cells, r.First.Col, func(c grid.Cell, col int) int { return int(c.Col) - col })
		for ; k < len(row.Cells) && int(row.Cells[k].Col) <= r.Last.Col; k++ {
			e.visits++
			at := grid.Place{Sheet: r.Sheet, Ref: grid.Ref{Row: row.Index, Col: int(row.Cells[k].Col)}}
			varies = !e.Changes(at) && e.read(at) || varies
		}
	}
	e.varyingRanges[r] = varies || e.exhausted()
	return e.varyingRanges[r]
}

// read reports whether a cell with content may vary, and notes it if it is an input.
func (e *Evaluator) read(at grid.Place) bool {
	varies := e.cellMayVary(at)
	if _, known := e.varying[at]; !known {
		e.varying[at], e.Inputs = false, append(e.Inputs, at)
		e.held++
	}
	return varies
}

func (f frame) mayVary(n *formula.Node) bool {
	if f.visits++; f.exhausted() {
		return true
	}
	if r, ok := f.cellsOf(n); ok {
		return f.rangeMayVary(r)
	}
	switch {
	case n.Op == formula.OpName:
		meaning := f.meaning(n)
		f.depth++
		defer func() { f.depth-- }()
		return meaning != nil && f.mayVary(meaning) || meaning == nil && f.isDefined(n)
	case n.Op == formula.OpCells: // on several sheets
		return slices.ContainsFunc(f.sheetsOf(n.Sheet), func(s *grid.Sheet) bool { return f.rangeMayVary(f.clipped(s, n.Area)) })
	case n.Op == formula.OpCall && measuresRange(n.Name):
		return false
	}
	// These reach cells that the formula does not name.
	varies := n.Op == formula.OpInfix && n.Name == ":" || n.Op == formula.OpCall && (n.Name == "OFFSET" || n.Name == "INDIRECT") || n.Op == formula.OpTable
	for _, arg := range n.Args {
		varies = f.mayVary(arg) || varies
	}
	return varies
}

// piecesMayVary is for a formula that cannot be parsed, such as a union of ranges.
func (f frame) piecesMayVary(text string) (varies bool) {
	sheet := ""
	for kind, piece := range formula.Tokens(text) {
		switch kind {
		case formula.Sheet:
			sheet = formula.SheetName(piece)
			continue
		case formula.Reference:
			varies = f.mayVary(&formula.Node{Op: formula.OpCells, Sheet: sheet, Area: formula.Area(piece)}) || varies
		case formula.Name:
			varies = f.mayVary(&formula.Node{Op: formula.OpName, Sheet: sheet, Name: piece}) || varies
		case formula.Function:
			varies = f.mayVary(&formula.Node{Op: formula.OpCall, Name: formula.FunctionName(piece)}) || varies
		}
		sheet = ""
	}
	return varies
}

// sheetsOf returns the sheets of a span such as "Jan:Mar", or nil.
func (e *Evaluator) sheetsOf(span string) []*grid.Sheet {
	from, to, _ := strings.Cut(span, ":")
	first, last := slices.Index(e.book.Sheets, e.scope.Sheet(from)), slices.Index(e.book.Sheets, e.scope.Sheet(to))
	if first < 0 || last < first {
		return nil
	}
	return e.book.Sheets[first : last+1]
}

// cellsOf returns the range that a node refers to by address or as part of a table.
func (f frame) cellsOf(n *formula.Node) (grid.Range, bool) {
	sheet, area, ok := f.scope.Cells(n, f.at.Sheet, f.at.Ref)
	return f.clipped(sheet, area), ok
}

// clipped ends whole rows and columns where the workbook's content does.
func (e *Evaluator) clipped(sheet *grid.Sheet, a grid.Area) grid.Range {
	if a.Rows() == grid.MaxRows {
		a.Last.Row = e.extent.Row
	}
	if a.Cols() == grid.MaxCols {
		a.Last.Col = e.extent.Col
	}
	return grid.Range{Sheet: sheet, Area: a}
}

func (f frame) definition(name *formula.Node) (string, bool) {
	return f.scope.Name(cmp.Or(f.scope.Sheet(name.Sheet), f.at.Sheet), name.Name)
}

func (f frame) isDefined(name *formula.Node) bool {
	_, defined := f.definition(name)
	return defined
}

// meaning returns the formula of a defined name, or nil. A name for cells that are not
// fixed means other cells in every formula, and is not followed.
func (f frame) meaning(name *formula.Node) *formula.Node {
	text, _ := f.definition(name)
	root, ok := formula.Parse(text)
	if ok {
		root.Walk(func(n *formula.Node) { ok = ok && (n.Op != formula.OpCells || n.Fixed) })
	}
	if !ok {
		return nil
	}
	return root
}
