package linear

import (
	"maps"
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// function is one that can be linear in some of its arguments, or that gives a reference.
type function struct {
	fewest, most int // arguments
	apply        func(f frame, name string, args []array) array
}

const anyNumber = math.MaxInt

func functionNamed(name string) (fn function, ok bool) {
	switch name {
	case "SUM", "AVERAGE", "COUNT", "COUNTA", "PRODUCT":
		return function{1, anyNumber, frame.aggregate}, true
	case "SUBTOTAL":
		return function{2, anyNumber, frame.subtotal}, true
	case "SUMPRODUCT":
		return function{1, anyNumber, frame.sumProduct}, true
	case "SUMIF", "AVERAGEIF":
		return function{2, 3, frame.sumIf}, true
	case "SUMIFS", "AVERAGEIFS":
		return function{3, anyNumber, frame.sumIfs}, true
	case "MMULT":
		return function{2, 2, frame.matrixProduct}, true
	case "TRANSPOSE":
		return function{1, 1, frame.transpose}, true
	case "NPV":
		return function{2, anyNumber, frame.netPresentValue}, true
	case "PV", "FV", "PMT":
		return function{3, 5, frame.annuity}, true
	case "POWER":
		return function{2, 2, func(f frame, _ string, args []array) array { return f.operate("^", args[0], args[1]) }}, true
	case "N", "VALUE", "SINGLE", "ANCHORARRAY", "INDIRECT":
		return function{1, 1, frame.convert}, true
	case "ISNUMBER", "ISTEXT", "ISBLANK", "ISERROR", "ISERR", "ISNA":
		return function{1, 1, frame.testKind}, true
	case "OFFSET":
		return function{3, 5, frame.offset}, true
	case "INDEX", "VLOOKUP", "HLOOKUP", "XLOOKUP", "LOOKUP":
		return function{2, 6, frame.lookUp}, true
	}
	return function{}, false
}

func (f frame) call(n *formula.Node) array {
	switch count := len(n.Args); {
	case n.Name == "IF" && (count == 2 || count == 3), n.Name == "CHOOSE" && count > 1:
		return f.choose(n)
	case n.Name == "IFS" && count > 1:
		rest := &formula.Node{Op: formula.OpError, Name: "#N/A"}
		if count > 2 {
			rest = &formula.Node{Op: formula.OpCall, Name: n.Name, Args: n.Args[2:]}
		}
		return f.choose(&formula.Node{Name: "IF", Args: []*formula.Node{n.Args[0], n.Args[1], rest}})
	case (n.Name == "IFERROR" || n.Name == "IFNA") && count == 2:
		return f.each(func(v []Value) Value {
			if v[0].isError() && (n.Name == "IFERROR" || v[0].Fault.shown == "#N/A") {
				return v[1]
			}
			return v[0]
		}, f.operand(n.Args[0]), f.operand(n.Args[1]))
	case n.Name == "LET" && count%2 == 1:
		outer := f.bound
		f.bound = map[string]array{}
		maps.Copy(f.bound, outer)
		for k := 0; k < count-1; k += 2 {
			f.bound[strings.ToLower(n.Args[k].Name)] = f.eval(n.Args[k+1])
		}
		return f.eval(n.Args[count-1])
	}
	if n.Name == "SUMPRODUCT" || n.Name == "MMULT" {
		f.intersects = false
	}
	args := f.evalAll(n.Args)
	if fn, ok := functionNamed(n.Name); ok && len(args) >= fn.fewest && len(args) <= fn.most {
		result := fn.apply(f, n.Name, args)
		if slices.ContainsFunc(result.items, f.hold) {
			return single(f.tooLarge())
		}
		return result
	}
	if measuresRange(n.Name) {
		return f.measure(n, args)
	}
	if v, stops := f.requireConstant(n.Name, args...); stops {
		return single(v)
	}
	return f.foldEach(n, args)
}

// requireConstant returns a fault if a function cannot be applied to some arguments,
// because they vary or are not known.
func (f frame) requireConstant(name string, args ...array) (fault Value, stops bool) {
	for _, a := range args {
		if a.Sheet != nil && !f.rangeMayVary(a.Range) {
			continue
		}
		for _, v := range f.items(a) {
			switch {
			case v.Varies():
				return f.notLinearIn(name, v), true
			case v.Fault != nil && !v.isError():
				return blockedBy(v), true
			}
		}
	}
	return Value{}, false
}

// listArgument gives, for the functions that search a list, the argument that holds it.
var listArgument = map[string]int{"MATCH": 1, "COUNTIF": 0}

// foldEach folds a call. Where the function wants one value and is given several, it is
// applied to each.
func (f frame) foldEach(n *formula.Node, args []array) array {
	result := f.fold(n, args)
	if len(result.items) != 1 || result.items[0].Fault == nil || !slices.Contains(elementwise, n.Name) {
		return result
	}
	each := slices.Clone(args)
	list, searches := listArgument[n.Name]
	if searches = searches && list < len(args); searches {
		each[list] = single(Value{})
	}
	for k, a := range each {
		if f.intersects {
			each[k] = f.intersection(a)
		}
	}
	return f.each(func(values []Value) Value {
		one := slices.Clone(args)
		for k, v := range values {
			if !searches || k != list {
				one[k] = single(v)
			}
		}
		return f.scalar(f.fold(n, one))
	}, each...)
}

var elementwise = strings.Fields(`ABS SIGN SQRT EXP LN INT MOD ROUND ROUNDUP ROUNDDOWN NOT ISNUMBER ISTEXT ISBLANK ISERROR ISNA
	LEFT RIGHT MID LEN TRIM UPPER LOWER EXACT FIND SEARCH YEAR MONTH DAY WEEKDAY MATCH COUNTIF`)

// choose works out IF and CHOOSE. A single condition leaves the other branches unread.
func (f frame) choose(n *formula.Node) array {
	choices := n.Args[1:]
	if n.Name == "IF" && len(choices) == 1 {
		choices = []*formula.Node{choices[0], {Op: formula.OpTruth, Name: "FALSE"}}
	}
	which := func(condition Value) (k int, fault Value) {
		switch condition = f.numeric(condition); {
		case condition.Varies():
			return -1, f.notLinearIn(n.Name, condition)
		case condition.Fault != nil:
			return -1, blockedBy(condition)
		case n.Name == "IF" && condition.Constant != 0:
			return 0, Value{}
		case n.Name == "IF":
			return 1, Value{}
		case condition.Constant < 1 || condition.Constant >= float64(len(choices)+1):
			return -1, f.excelError("#VALUE!")
		}
		return int(condition.Constant) - 1, Value{}
	}
	conditions := f.operand(n.Args[0])
	if conditions.Size() == 1 {
		k, fault := which(f.scalar(conditions))
		if k < 0 {
			return single(fault)
		}
		return f.eval(choices[k])
	}
	return f.each(func(v []Value) Value {
		k, fault := which(v[0])
		if k < 0 {
			return fault
		}
		return v[k+1]
	}, append([]array{conditions}, f.evalAll(choices)...)...)
}

func measuresRange(name string) bool {
	return name == "ROW" || name == "COLUMN" || name == "ROWS" || name == "COLUMNS"
}

// measure works out the functions of where a range lies, which do not read its cells.
func (f frame) measure(n *formula.Node, args []array) array {
	if len(args) != 1 || args[0].Sheet == nil || strings.HasSuffix(n.Name, "S") {
		return f.fold(n, args)
	}
	axis := grid.Rows
	if n.Name == "COLUMN" {
		axis = grid.Cols
	}
	var numbers []Value
	for line := axis.Of(args[0].First); line <= axis.Of(args[0].Last); line++ {
		numbers = append(numbers, Number(float64(line+1)))
	}
	size := axis.Ref(len(numbers), 1)
	return shaped(size.Row, size.Col, numbers)
}

// testKind works out the functions that ask only what kind of value something is.
func (f frame) testKind(name string, args []array) array {
	call, a := &formula.Node{Op: formula.OpCall, Name: name}, args[0]
	if f.intersects {
		a = f.intersection(a)
	}
	if _, varies := f.requireConstant(name, a); !varies {
		return f.foldEach(call, []array{a})
	}
	return f.each(func(v []Value) Value {
		if v[0].kind == formula.OpMissing {
			return truth(name == "ISBLANK")
		}
		return f.scalar(f.fold(call, []array{single(f.someNumber(v[0]))}))
	}, a)
}

// someNumber replaces a value that varies with a constant, where all that matters is that
// it is a number. Solver puts a number in every changing cell, even one that is empty now.
func (f frame) someNumber(v Value) Value {
	if v.Fault != nil || len(v.Terms) == 0 {
		return v
	}
	f.noteCounted(v)
	return Number(0)
}

func (f frame) convert(name string, args []array) array {
	switch a := args[0]; {
	case name == "SINGLE":
		return f.intersection(a)
	case name == "ANCHORARRAY" && a.Sheet != nil:
		a.Area = formulaArea(a.Cell(0))
		f.rangeMayVary(a.Range)
		return a
	case name == "N":
		return f.each(func(v []Value) Value {
			if v[0].kind == formula.OpText {
				return Number(0)
			}
			return f.numeric(v[0])
		}, a)
	case name == "VALUE":
		return f.each(func(v []Value) Value { return f.numeric(v[0]) }, a)
	}
	if v, stops := f.requireConstant(name, args...); stops {
		return single(v)
	}
	if n, ok := formula.Parse(f.scalar(args[0]).text); ok && len(n.Args) == 0 {
		if a := f.eval(n); a.Sheet != nil {
			return a
		}
	}
	return single(f.unfollowed(catalogue.ModelUnfollowed, name))
}

// constants returns the numbers in some arguments, or else a fault.
func (f frame) constants(name string, args []array) (numbers []float64, fault *Fault) {
	for _, a := range args {
		v := f.numeric(f.scalar(a))
		switch {
		case v.Varies():
			return nil, f.notLinearIn(name, v).Fault
		case v.Fault != nil:
			return nil, blockedBy(v).Fault
		}
		numbers = append(numbers, v.Constant)
	}
	return numbers, nil
}

func (f frame) offset(name string, args []array) array {
	numbers, fault := f.constants(name, args[1:])
	if fault != nil {
		return single(Value{Fault: fault})
	}
	r := args[0].Range
	steps := [4]int{0, 0, r.Rows(), r.Cols()} // down, right, height and width
	for k, n := range numbers {
		if given := args[k+1]; given.Sheet != nil || given.items[0].kind != formula.OpMissing {
			steps[k] = int(max(-grid.MaxRows, min(n, grid.MaxRows)))
		}
	}
	r.First = r.First.Step(steps[0], steps[1])
	r.Last = r.First.Step(steps[2]-1, steps[3]-1)
	switch {
	case r.Sheet == nil || min(steps[2], steps[3]) < 0:
		return single(f.unfollowed(catalogue.ModelUnfollowed, name))
	case min(r.First.Row, r.First.Col) < 0 || r.Size() == 0 || r.Last.Row >= grid.MaxRows || r.Last.Col >= grid.MaxCols:
		return single(f.excelError("#REF!"))
	}
	f.rangeMayVary(r)
	return array{Range: r}
}

// lookUp lets the cells that are picked vary, so long as the choice among them does not.
// Package calc gives the cell that it finds as a reference.
func (f frame) lookUp(name string, args []array) array {
	deciding, picked := slices.Clone(args), 2
	switch name {
	case "INDEX":
		picked = 0
	case "VLOOKUP", "HLOOKUP":
		picked = 1
	}
	if picked < len(args) && args[picked].Sheet != nil {
		switch keys := &deciding[picked]; name {
		case "VLOOKUP":
			keys.Last.Col = keys.First.Col
		case "HLOOKUP":
			keys.Last.Row = keys.First.Row
		default:
			*keys = single(Value{})
		}
	}
	if v, stops := f.requireConstant(name, deciding...); stops {
		return single(v)
	}
	return f.fold(&formula.Node{Op: formula.OpCall, Name: name}, args)
}
