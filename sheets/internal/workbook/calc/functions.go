package calc

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// ofNumbers are the functions that excelize is trusted with, given plain numbers.
var ofNumbers = strings.Fields("MOD EXP LN LOG LOG10 SIN COS TAN ASIN ACOS ATAN RADIANS DEGREES SIGN")

// library evaluates functions.
type library struct {
	scratch *excelize.File // made when first needed
}

func (l *library) call(name string, args []value) value {
	switch n := len(args); {
	case name == "IF" && (n == 2 || n == 3):
		return choose(append(args, truthValue(false)))
	case name == "IFERROR" && n == 2 && args[0].single().kind == failed:
		return args[1].single()
	case name == "IFERROR" && n == 2:
		return args[0].single()
	case name == "INDEX" && (n == 2 || n == 3):
		return index(args[0], args[1:])
	case name == "MATCH" && n == 3:
		return match(args[0], args[1], args[2])
	case (name == "VLOOKUP" || name == "HLOOKUP") && n == 4:
		return lookUp(name == "VLOOKUP", args)
	case name == "SUMPRODUCT" && n > 0:
		return sumProduct(args)
	case name == "CONCATENATE":
		joined := textValue("")
		for _, arg := range args {
			joined = operate("&", joined, arg)
		}
		return joined
	case slices.Contains([]string{"SUM", "SUMSQ", "AVERAGE", "MIN", "MAX"}, name) && n > 0:
		return aggregate(name, args)
	}
	numbers := make([]float64, len(args))
	for i, arg := range args {
		v := arg.numeric()
		if v.kind != number || arg.single().kind == blank && (name == "AND" || name == "OR") {
			return value{}
		}
		numbers[i] = v.number
	}
	return l.callOnNumbers(name, numbers)
}

func (l *library) callOnNumbers(name string, x []float64) value {
	switch n := len(x); {
	case (name == "TRUE" || name == "FALSE") && n == 0:
		return truthValue(name == "TRUE")
	case name == "AND" && n > 0:
		return truthValue(!slices.Contains(x, 0))
	case name == "OR" && n > 0:
		return truthValue(slices.Min(x) != 0 || slices.Max(x) != 0)
	case name == "NOT" && n == 1:
		return truthValue(x[0] == 0)
	case name == "PI" && n == 0:
		return numberValue(math.Pi)
	case name == "ABS" && n == 1:
		return numberValue(math.Abs(x[0]))
	case name == "SQRT" && n == 1:
		return numberValue(math.Sqrt(x[0]))
	case name == "POWER" && n == 2:
		return operate("^", numberValue(x[0]), numberValue(x[1]))
	case name == "INT" && n == 1:
		return numberValue(math.Floor(shown(x[0])))
	case strings.HasPrefix(name, "ROUND") && n == 2:
		return round(name, x[0], int(max(min(x[1], 30), -30)))
	case slices.Contains(ofNumbers, name):
		return l.ask(name, x)
	}
	return value{}
}

// round works on the decimal that Excel shows, so that 1.005 rounds to 1.01.
func round(name string, x float64, decimals int) value {
	scaled := shown(math.Abs(x) * math.Pow10(decimals))
	switch name {
	case "ROUND":
		scaled = math.Round(scaled)
	case "ROUNDUP":
		scaled = math.Ceil(scaled)
	case "ROUNDDOWN":
		scaled = math.Floor(scaled)
	default:
		return value{}
	}
	return numberValue(shown(math.Copysign(scaled, x) / math.Pow10(decimals)))
}

// ask has excelize evaluate a function of numbers.
func (l *library) ask(name string, x []float64) (v value) {
	const sheet, cell = "Sheet1", "A1"
	defer func() {
		if recover() != nil { // excelize has no guard of its own.
			l.scratch, v = nil, value{}
		}
	}()
	if l.scratch == nil {
		l.scratch = excelize.NewFile()
	}
	args := make([]string, len(x))
	for i := range x {
		args[i] = strconv.FormatFloat(x[i], 'f', -1, 64)
	}
	if l.scratch.SetCellFormula(sheet, cell, name+"("+strings.Join(args, ",")+")") != nil {
		return value{}
	}
	result, err := l.scratch.CalcCellValue(sheet, cell, excelize.Options{RawCellValue: true})
	n, notNumber := strconv.ParseFloat(result, 64)
	if err != nil || notNumber != nil {
		return value{}
	}
	return numberValue(n)
}

func choose(args []value) value {
	switch condition := args[0].numeric(); {
	case condition.kind != number:
		return condition
	case condition.number != 0:
		return args[1]
	}
	return args[2]
}

// aggregate takes only the numbers of a reference, as Excel does.
func aggregate(name string, args []value) value {
	var x []float64
	for _, arg := range args {
		if arg.kind != cells {
			if arg = arg.numeric(); arg.kind != number {
				return arg
			}
			x = append(x, arg.number)
			continue
		}
		for _, cell := range arg.filled() {
			if v := arg.valueOf(*cell); v.kind <= failed {
				return v
			} else if v.kind == number {
				x = append(x, v.number)
			}
		}
	}
	sum := 0.0
	for _, n := range x {
		if name == "SUMSQ" {
			n = float64(n * n) // The conversion keeps arm64 from fusing it with the sum.
		}
		sum = add(sum, n)
	}
	switch {
	case name == "AVERAGE":
		return numberValue(sum / float64(len(x)))
	case name == "MIN" && len(x) > 0:
		return numberValue(slices.Min(x))
	case name == "MAX" && len(x) > 0:
		return numberValue(slices.Max(x))
	}
	return numberValue(sum)
}

func sumProduct(args []value) value {
	first := args[0]
	for _, arg := range args {
		if arg.kind != cells || arg.area.Rows() != first.area.Rows() || arg.area.Cols() != first.area.Cols() {
			return value{}
		}
	}
	if all := aggregate("SUM", args); all.kind != number {
		return all
	}
	sum := 0.0
	for at := range first.filled() {
		product := 1.0
		for _, arg := range args {
			if v := arg.at(at.Row-first.area.First.Row, at.Col-first.area.First.Col); v.kind == number {
				product = float64(product * v.number)
			} else {
				product = 0
			}
		}
		sum = add(sum, product)
	}
	return numberValue(sum)
}
