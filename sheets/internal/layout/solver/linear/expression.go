package linear

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/calc"
)

// frame is the state of evaluating one formula.
type frame struct {
	*Evaluator
	at         grid.Place
	intersects bool             // an operator takes a range at the formula's own row or column
	bound      map[string]array // by LET
}

// excelError returns an error value, such as #N/A, that the formula gives.
func (f frame) excelError(code string) Value {
	return Value{kind: formula.OpNumber, Fault: &Fault{BadFormula, code, diagnostic.At(catalogue.ModelError, f.at, code)}}
}

// unfollowed returns the value of a formula that this package cannot work out.
func (f frame) unfollowed(why catalogue.Message, args ...any) Value {
	return failure(Unfollowed, diagnostic.At(why, f.at, args...))
}

// notLinear keeps the fault of an operand if that is where the trouble began.
func notLinear(d diagnostic.Diagnostic, operands ...Value) Value {
	for _, v := range operands {
		if v.Fault != nil && v.Fault.Cause == NotLinear {
			return Value{kind: formula.OpNumber, Fault: v.Fault}
		}
	}
	return failure(NotLinear, d)
}

// notLinearIn is for a function that is applied to a value that varies.
func (f frame) notLinearIn(function string, operands ...Value) Value {
	return notLinear(diagnostic.At(catalogue.ModelApplies, f.at, function), operands...)
}

func (f frame) tooLarge() Value { return f.unfollowed(catalogue.ModelTooLarge) }

func (f frame) eval(n *formula.Node) array {
	if f.visits++; f.exhausted() {
		return single(f.tooLarge())
	}
	switch n.Op {
	case formula.OpMissing, formula.OpNumber, formula.OpText:
		return single(Value{kind: n.Op, Constant: n.Number, text: n.Name})
	case formula.OpTruth:
		return single(truth(n.Name == "TRUE"))
	case formula.OpError:
		return single(f.excelError(n.Name))
	case formula.OpExternal:
		return single(f.unfollowed(catalogue.ModelLinksOut))
	case formula.OpArray:
		items := make([]Value, len(n.Args))
		for k, arg := range n.Args {
			items[k] = f.scalar(f.eval(arg))
		}
		return shaped(n.Area.Rows(), n.Area.Cols(), items)
	case formula.OpNegate:
		return f.operate("*", f.operand(n.Args[0]), single(Number(-1)))
	case formula.OpPercent:
		return f.operate("/", f.operand(n.Args[0]), single(Number(100)))
	case formula.OpInfix:
		if n.Name == ":" {
			return f.fold(n, f.evalAll(n.Args))
		}
		return f.operate(n.Name, f.operand(n.Args[0]), f.operand(n.Args[1]))
	case formula.OpCall:
		return f.call(n)
	}
	return f.reference(n)
}

func (f frame) evalAll(nodes []*formula.Node) []array {
	args := make([]array, len(nodes))
	for k, n := range nodes {
		args[k] = f.eval(n)
	}
	return args
}

func (f frame) reference(n *formula.Node) array {
	if r, ok := f.cellsOf(n); ok {
		f.rangeMayVary(r) // notes the cells that only a function leads to
		return array{Range: r}
	}
	if a, ok := f.bound[strings.ToLower(n.Name)]; ok {
		return a
	}
	if sheets := f.sheetsOf(n.Sheet); n.Op == formula.OpCells && sheets != nil {
		var items []Value
		for _, s := range sheets {
			items = append(items, f.items(array{Range: f.clipped(s, n.Area)})...)
		}
		return shaped(len(items), 1, items)
	}
	if n.Op != formula.OpName || !f.isDefined(n) {
		return single(Value{kind: formula.OpNumber, Fault: &Fault{BadFormula, "#NAME?", diagnostic.At(catalogue.ModelNameLost, f.at, n.Source)}})
	}
	meaning := f.meaning(n)
	if meaning == nil {
		return single(f.unfollowed(catalogue.ModelNameUnfollowed, n.Source))
	}
	f.depth++
	defer func() { f.depth-- }()
	return f.eval(meaning)
}

// operand evaluates something of which one value is expected, or one for each cell.
func (f frame) operand(n *formula.Node) array {
	a := f.eval(n)
	if f.intersects {
		return f.intersection(a)
	}
	return a
}

// intersection returns the cell of a range in the formula's row or column, or the first
// value of an array.
func (f frame) intersection(a array) array {
	if a.Sheet == nil {
		return single(a.items[0])
	}
	ref := f.at.Ref
	if a.Rows() == 1 {
		ref.Row = a.First.Row
	}
	if a.Cols() == 1 {
		ref.Col = a.First.Col
	}
	if !a.Contains(ref) {
		return single(f.excelError("#VALUE!"))
	}
	return array{Range: grid.Range{Sheet: a.Sheet, Area: ref.Area()}}
}

// items returns an array's values, which must not be changed. If they are too many,
// there is only one, with a fault.
func (f frame) items(a array) []Value {
	if f.visits += a.Size(); a.Sheet == nil {
		return a.items
	}
	if items, ok := f.ranges[a.Range]; ok {
		return items
	}
	if f.held += termsPerValue * a.Size(); f.exhausted() {
		return []Value{f.tooLarge()}
	}
	items := make([]Value, a.Size())
	for k := range items {
		items[k] = f.cell(a.Cell(k))
	}
	if len(items) > 1 {
		f.ranges[a.Range] = items
	}
	return items
}

func (f frame) scalar(a array) Value { return f.items(f.intersection(a))[0] }

// broadcast returns an array's value in a row and a column. As in Excel, a single row or
// column is repeated, and beyond any other array there is nothing.
func broadcast(a array, items []Value, row, col int) (v Value, inside bool) {
	if len(items) == 1 {
		return items[0], true
	}
	if a.Rows() == 1 {
		row = 0
	}
	if a.Cols() == 1 {
		col = 0
	}
	if row >= a.Rows() || col >= a.Cols() {
		return Value{}, false
	}
	return items[row*a.Cols()+col], true
}

// each applies a function to some arrays, place by place.
func (f frame) each(apply func([]Value) Value, args ...array) array {
	rows, cols, items := 1, 1, make([][]Value, len(args))
	for i, a := range args {
		rows, cols, items[i] = max(rows, a.Rows()), max(cols, a.Cols()), f.items(a)
	}
	if f.visits += rows * cols; f.exhausted() || rows*cols > mostHeld {
		return single(f.tooLarge())
	}
	results, values := make([]Value, rows*cols), make([]Value, len(args))
	for k := range results {
		for i, a := range args {
			var inside bool
			if values[i], inside = broadcast(a, items[i], k/cols, k%cols); !inside {
				return single(f.excelError("#N/A"))
			}
		}
		if results[k] = apply(values); f.hold(results[k]) {
			return single(f.tooLarge())
		}
	}
	return shaped(rows, cols, results)
}

// hold counts a new value's terms, and reports whether a limit has been reached.
func (f frame) hold(v Value) bool {
	f.held += len(v.Terms)
	return f.exhausted()
}

func (f frame) operate(operator string, a, b array) array {
	return f.each(func(v []Value) Value { return f.combine(operator, v[0], v[1]) }, a, b)
}

func (f frame) combine(operator string, x, y Value) Value {
	switch operator {
	case "+":
		return f.numeric(x).plus(f.numeric(y))
	case "-":
		return f.numeric(x).Minus(f.numeric(y))
	case "*":
		return f.product(f.numeric(x), f.numeric(y))
	case "/":
		return f.quotient(f.numeric(x), f.numeric(y))
	}
	if (operator == "=" || operator == "<>") && (x.kind == formula.OpText || y.kind == formula.OpText) {
		x, y = f.someNumber(x), f.someNumber(y) // No number equals a text.
	}
	switch {
	case operator == "^" && y.Fault == nil && !y.Varies() && y.Constant == 1:
		return f.numeric(x)
	case operator == "^" && (x.Varies() || y.Varies()):
		return notLinear(diagnostic.At(catalogue.ModelTakesPower, f.at), x, y)
	case x.Varies() || y.Varies():
		return notLinear(diagnostic.At(catalogue.ModelCompares, f.at), x, y)
	case x.Fault != nil || y.Fault != nil:
		return blockedBy(x, y)
	}
	return f.scalar(f.fold(&formula.Node{Op: formula.OpInfix, Name: operator}, []array{single(x), single(y)}))
}

// blockedBy returns the result of an operation that the fault of an operand prevents.
func blockedBy(operands ...Value) Value {
	fault := *total(operands).Fault
	fault.Cause = max(fault.Cause, BadFormula)
	return Value{kind: formula.OpNumber, Fault: &fault}
}

func (f frame) product(x, y Value) Value {
	switch {
	case len(y.Terms) == 0, len(x.Terms) > 0 && !y.Varies():
		return x.times(y)
	case !x.Varies():
		return y.times(x)
	}
	return notLinear(diagnostic.At(catalogue.ModelMultiplies, f.at), x, y)
}

func (f frame) quotient(x, y Value) Value {
	switch {
	case y.Varies():
		return notLinear(diagnostic.At(catalogue.ModelDivides, f.at), x, y)
	case y.Fault != nil:
		return blockedBy(x, y)
	case y.Constant == 0:
		return blockedBy(x, f.excelError("#DIV/0!"))
	}
	return x.over(y.Constant)
}

// numeric returns a value as arithmetic takes it. Whether Excel takes a text such as
// "1,5" for a number depends on its language, so only plain digits count here.
func (f frame) numeric(v Value) Value {
	if v.kind == formula.OpText {
		whole, err := strconv.Atoi(strings.TrimSpace(v.text))
		if v.Constant = float64(whole); err != nil {
			v.Fault = &Fault{BadCell, "#VALUE!", diagnostic.At(catalogue.ModelText, cmp.Or(v.Source, f.at), catalogue.Quoted(v.text))}
			v.Constant = 0
		}
	}
	v.kind, v.text = formula.OpNumber, ""
	return v
}

// fold has package calc apply the node's function or operator to some arguments, on
// whose values the changing cells have no bearing.
func (f frame) fold(n *formula.Node, args []array) array {
	if f.subformulas == nil {
		f.subformulas = new(calc.NewSubformulas(f.book, f.scope))
	}
	call := formula.Node{Op: n.Op, Name: n.Name}
	for _, a := range args {
		if slices.ContainsFunc(a.items, func(v Value) bool { return v.Fault != nil && !v.isError() }) {
			return single(blockedBy(a.items...))
		}
		call.Args = append(call.Args, a.node())
	}
	folded, obstacle := f.subformulas.Evaluate(&call, f.at)
	if folded == nil {
		return single(f.unfollowed(catalogue.ModelUnfollowed, obstacle))
	}
	return f.eval(folded)
}

// isError reports whether Excel would show an error for the value.
func (v Value) isError() bool { return v.Fault != nil && v.Fault.shown != "" }

func (a array) node() *formula.Node {
	switch {
	case a.Sheet != nil:
		return &formula.Node{Op: formula.OpCells, Sheet: a.Sheet.Name, Area: a.Area}
	case a.Size() == 1:
		return new(a.items[0].literal())
	}
	n := &formula.Node{Op: formula.OpArray, Area: a.Area}
	for _, v := range a.items {
		n.Args = append(n.Args, new(v.literal()))
	}
	return n
}
