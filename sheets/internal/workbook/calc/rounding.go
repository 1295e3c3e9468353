package calc

import "math"

// numbersOf converts the arguments of a function that takes from least to most
// numbers. It returns nil, and the value to give, if it cannot.
func numbersOf(name string, args []value, least, most int) ([]float64, value) {
	if len(args) < least || len(args) > most {
		return nil, refuse(name, args)
	}
	x, stop := make([]float64, len(args)), value{kind: blank}
	for i, arg := range args {
		v := arg.numeric()
		x[i], stop = v.number, worst(stop, v)
	}
	if stop.stops() {
		return nil, stop
	}
	return x, value{}
}

// round works on the decimal that Excel shows. excelize works on the binary
// number, and so rounds 0.3 down to 0.2.
func (e *evaluation) round(name string, args []value) value {
	const mostDecimals = 30 // Further out, the scale could overflow.
	x, stop := numbersOf(name, args, 1, 2)
	if x == nil {
		return stop
	}
	scale := 1.0
	if len(x) == 2 {
		scale = math.Pow10(int(max(min(x[1], mostDecimals), -mostDecimals)))
	}
	toWhole := math.Floor
	switch name {
	case "ROUND":
		toWhole = math.Round
	case "ROUNDUP":
		toWhole = math.Ceil
	}
	return numberValue(toExcelDigits(math.Copysign(toWhole(toExcelDigits(math.Abs(x[0])*scale)), x[0]) / scale))
}

// roundToMultiple rounds to a multiple of a step. excelize gets the number of steps as
// Excel would show it, since it would take 2.1 for a little over three times 0.7.
func (e *evaluation) roundToMultiple(name string, args []value) value {
	if len(args) == 1 && (name == "CEILING.MATH" || name == "FLOOR.MATH") {
		args = append(args, numberValue(1))
	}
	x, stop := numbersOf(name, args, 2, 2)
	if x == nil {
		return stop
	}
	if x[0] < 0 || x[1] <= 0 { // Versions of Excel differ on these.
		return obstacle(name)
	}
	steps := e.ask(&request{function: name, args: []string{numberLiteral(toExcelDigits(x[0] / x[1])), "1"}}, number)
	if steps.stops() {
		return steps
	}
	return numberValue(toExcelDigits(steps.number * x[1]))
}
