package calc

import (
	"cmp"
	"iter"
	"math"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// maxNames bounds the defined names that one formula may lead through, since they
// can refer to each other in a circle.
const maxNames = 1000

// evaluation is the working out of one cell's formula.
type evaluation struct {
	*calculator
	place

	largest       float64 // of the numbers that were added up
	mayDiffer     string  // why Excel's value may rightly differ from ours
	localised     bool    // a text was made that depends on Excel's language
	namesFollowed int     // defined names, so far
	held          int     // values in the lists and arrays that were made so far
}

// maxHeld bounds the memory that one formula's lists and arrays can take.
const maxHeld = 4 * maxList

// hold reports whether there is memory for some more values.
func (e *evaluation) hold(values int) bool {
	e.held += values
	return e.held <= maxHeld
}

// result returns the value of the whole formula, which is never blank.
func (e *evaluation) result(root *formula.Node) value {
	switch {
	case !e.hasTime():
		return obstacle(catalogue.ObstacleTooMuchWork)
	case root == nil && e.sheet.Formula(e.formulaRef(e.place)) == "":
		return obstacle(catalogue.ObstacleDataTable)
	case root == nil:
		return obstacle(catalogue.ObstacleUnreadable)
	case e.settings.AsDisplayed:
		return obstacle(catalogue.ObstacleAsDisplayed)
	}
	v := e.evaluate(root).single()
	if _, inArray := e.anchors[e.cell]; inArray && v.kind != unknown {
		return obstacle(catalogue.ObstacleArrayFormula)
	}
	if v.kind == text && e.localised {
		e.mayDiffer = catalogue.ObstacleLanguage
	}
	if v.kind == blank {
		return numberValue(0)
	}
	return v
}

func (e *evaluation) evaluate(n *formula.Node) value {
	switch n.Op {
	case formula.OpMissing, formula.OpNumber, formula.OpText, formula.OpTruth, formula.OpError:
		return literal(n)
	case formula.OpExternal:
		return obstacle(catalogue.ObstacleOtherWorkbook)
	case formula.OpArray:
		items := make([]value, len(n.Args))
		for i, arg := range n.Args {
			items[i] = e.evaluate(arg).single()
		}
		return arrayValue(n.Area.Rows(), n.Area.Cols(), items)
	case formula.OpCall:
		return e.call(n)
	case formula.OpInfix, formula.OpNegate, formula.OpPercent:
		operator, a, b := operands(n, e.evaluate)
		return e.operate(operator, a, b)
	}
	return e.reference(n)
}

func (e *evaluation) reference(n *formula.Node) value {
	if sheet, area, ok := e.scope.Cells(n, e.sheet, e.ref); ok {
		return value{kind: rangeOrArray, table: &table{block: block{sheet, area}, epoch: e.settings.Epoch}}
	}
	definition, stop := e.resolveName(n, e.sheet)
	if e.namesFollowed++; stop != "" || e.namesFollowed > maxNames {
		return obstacle(cmp.Or(stop, catalogue.ObstacleCircular))
	}
	return e.evaluate(definition)
}

// resolveName returns the formula of a defined name, or else an obstacle.
func (c *calculator) resolveName(n *formula.Node, home *grid.Sheet) (root *formula.Node, stop string) {
	if n.Sheet != "" {
		home = c.scope.Sheet(n.Sheet)
	}
	if strings.HasPrefix(n.Name, "_xlpm.") { // A file marks the variables of LET so.
		return nil, "LET"
	}
	text, defined := c.scope.Name(home, n.Name)
	if n.Op != formula.OpName || home == nil || !defined {
		return nil, catalogue.ObstacleUnknownName
	}
	known, ok := c.names[text]
	if !ok {
		known = parseName(text)
		c.names[text] = known
	}
	if !c.spend(len(text)) {
		return nil, catalogue.ObstacleTooMuchWork
	}
	return known.root, known.stop
}

// definedName is the formula that a name stands for, or else an obstacle.
type definedName struct {
	root *formula.Node
	stop string
}

func parseName(text string) definedName {
	root, ok := formula.Parse(text)
	if !ok {
		return definedName{stop: catalogue.ObstacleUnreadable}
	}
	name := definedName{root: root}
	root.Walk(func(n *formula.Node) {
		if n.Op == formula.OpCells && (!n.Fixed || n.Sheet == "") { // It refers to other cells from each formula that uses it.
			name = definedName{stop: catalogue.ObstacleRelativeName}
		}
	})
	return name
}

// nodes yields the nodes of a cell's formula, and of the names that it uses.
func (c *calculator) nodes(p place, root *formula.Node) iter.Seq[*formula.Node] {
	return func(yield func(*formula.Node) bool) {
		named := 0
		for stack := []*formula.Node{root}; len(stack) > 0; {
			n := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; n == nil {
				continue
			}
			if !yield(n) {
				return
			}
			if stack = append(stack, n.Args...); n.Op == formula.OpName && named < maxNames {
				definition, _ := c.resolveName(n, p.sheet)
				stack, named = append(stack, definition), named+1
			}
		}
	}
}

// precedents yields the cells that a cell's formula refers to.
func (c *calculator) precedents(p place, root *formula.Node) iter.Seq[block] {
	return func(yield func(block) bool) {
		var unread map[*formula.Node]bool
		for n := range c.nodes(p, root) {
			if n.Op == formula.OpCall && positional[n.Name] != nil && len(n.Args) == 1 {
				// ROW(A1) in A1 is no circle, since it does not read the cell.
				if unread == nil {
					unread = map[*formula.Node]bool{}
				}
				unread[n.Args[0]] = true
			}
			if sheet, area, ok := c.scope.Cells(n, p.sheet, p.ref); ok && !unread[n] && !yield(block{sheet, area}) {
				return
			}
		}
	}
}

// textual returns a text, or else a value that stops.
func (e *evaluation) textual(v value) value {
	const smallest, largest = 1e-4, 1e15 // Beyond these, programs turn to exponents at different points.
	switch v = v.single(); v.kind {
	case blank, truth:
		e.localised = e.localised || v.kind == truth
		return textValue(v.text)
	case number:
		n := toExcelDigits(v.number)
		if size := math.Abs(n); size >= largest || size < smallest && size > 0 {
			return obstacle(catalogue.ObstacleLanguage)
		}
		e.localised = e.localised || n != math.Trunc(n)
		return textValue(strconv.FormatFloat(n, 'f', -1, 64))
	}
	return v
}
