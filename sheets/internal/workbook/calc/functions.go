package calc

import (
	"math"
	"strings"
	"unicode/utf8"

	"allot/sheets/internal/formula"
)

// function is how excelize is called, so that it gives what a spreadsheet would.
type function struct {
	takes    []parameter
	optional int // how many of those, from the end, may be left out
	repeats  int // how many of those, from the end, may be given again
	gives    kind

	isDate         bool               // it gives a date
	isSum          bool               // its value is subject to cancellation
	emptyGivesZero bool               // it gives 0 for no numbers at all
	inDomain       func([]value) bool // the arguments are among those that excelize gets right
}

// chosen is the kind that a function gives if it returns one of its arguments.
const chosen = rangeOrArray

func takes(parameters ...parameter) []parameter { return parameters }

// delegated are the functions that excelize computes as they stand. A function gets
// here only by passing TestFunctionsAgreeWithLibreOffice.
var delegated = byName(map[string]function{
	"PI NA": {gives: number},
	"ABS SIGN SQRT EXP SIN COS TAN ATAN SINH COSH TANH RADIANS": {takes: takes(aNumber), gives: number},

	"LN LOG10":     {takes: takes(aNumber), gives: number, inDomain: arePositive},
	"LOG":          {takes: takes(aNumber, aNumber), optional: 1, gives: number, inDomain: arePositive},
	"ASIN ACOS":    {takes: takes(aSine), gives: number},
	"ATAN2":        {takes: takes(aNumber, aNumber), gives: number, inDomain: hasDirection},
	"POWER":        {takes: takes(aNumber, aNumber), gives: number, inDomain: func(x []value) bool { return isUsualPower(x[0].number, x[1].number) }},
	"INT EVEN":     {takes: takes(aRoundedNumber), gives: number},
	"MOD QUOTIENT": {takes: takes(aNumber, aNumber), gives: number, inDomain: dividesClearly},
	"FACT":         {takes: takes(aLength), gives: number},
	"GCD LCM":      {takes: takes(aCount, aCount), gives: number},

	"SUM":                   {takes: takes(numbers), repeats: 1, gives: number, emptyGivesZero: true, isSum: true},
	"AVERAGE":               {takes: takes(numbers), repeats: 1, gives: number, isSum: true},
	"MIN MAX PRODUCT SUMSQ": {takes: takes(numbers), repeats: 1, gives: number, emptyGivesZero: true},
	"MEDIAN":                {takes: takes(numbers), repeats: 1, gives: number},
	"NPV":                   {takes: takes(aNumber, numbers), repeats: 1, gives: number, isSum: true},
	"LARGE SMALL":           {takes: takes(aColumn, aCount), gives: number},
	"PERCENTILE":            {takes: takes(aColumn, aNumber), gives: number},
	"QUARTILE":              {takes: takes(aColumn, aLength), gives: number},
	"COUNT":                 {takes: takes(numbersToCount), repeats: 1, gives: number},
	"COUNTA":                {takes: takes(valuesToCount), repeats: 1, gives: number},

	"TRUE FALSE":   {gives: truth},
	"NOT":          {takes: takes(aCondition), gives: truth},
	"AND OR XOR":   {takes: takes(conditions), repeats: 1, gives: truth},
	"IF":           {takes: takes(aCondition, aChoice, aChoice), optional: 1, gives: chosen},
	"IFS":          {takes: takes(aCondition, aChoice), repeats: 2, gives: chosen},
	"CHOOSE":       {takes: takes(aCount, aChoice), repeats: 1, gives: chosen},
	"SWITCH":       {takes: takes(aKey, aKey, aChoice), repeats: 2, gives: chosen},
	"IFERROR IFNA": {takes: takes(aChoiceOrError, aChoice), gives: chosen},

	"ISBLANK ISNUMBER ISTEXT ISERROR ISERR ISNA": {takes: takes(aKind), gives: truth},

	"UPPER LOWER PROPER TRIM": {takes: takes(aText), gives: text},

	"LEN":         {takes: takes(aText), gives: number},
	"LEFT RIGHT":  {takes: takes(aText, aLength), optional: 1, gives: text},
	"EXACT":       {takes: takes(aText, aText), gives: truth},
	"FIND SEARCH": {takes: takes(aText, aText), gives: number, inDomain: seeksPlainText},
	"SUBSTITUTE":  {takes: takes(aText, aText, aText), gives: text, inDomain: substitutesLittle},
	"CONCATENATE": {takes: takes(aText), repeats: 1, gives: text},
	"CONCAT":      {takes: takes(texts), repeats: 1, gives: text},
	"VALUE":       {takes: takes(aNumber), gives: number},

	"YEAR MONTH DAY ISOWEEKNUM": {takes: takes(aDate), gives: number},
	"EDATE EOMONTH WORKDAY":     {takes: takes(aDate, aLength), gives: number, inDomain: addsLittleTime},

	"DATE":        {takes: takes(aCount, aCount, aCount), gives: number, isDate: true, inDomain: isSupportedDate},
	"WEEKDAY":     {takes: takes(aDate, aCount), optional: 1, gives: number},
	"NETWORKDAYS": {takes: takes(aDate, aDate), gives: number},
	"HOUR MINUTE": {takes: takes(aNumber), gives: number, inDomain: func(x []value) bool { return x[0].number <= lastSupportedDate }},
})

func byName(groups map[string]function) map[string]function {
	functions := map[string]function{}
	for names, f := range groups {
		for name := range strings.FieldsSeq(names) {
			functions[name] = f
		}
	}
	return functions
}

// adapted are the functions that excelize gets wrong as they stand. INDEX, DEGREES,
// the four of ROUND's family and lookups of an exact key are computed here. The others
// have their arguments put in a form that excelize does get right. The same test
// holds them all to LibreOffice.
var adapted = map[string]func(e *evaluation, name string, args []value) value{
	"SUMIF": (*evaluation).conditional, "SUMIFS": (*evaluation).conditional,
	"COUNTIF": (*evaluation).conditional, "COUNTIFS": (*evaluation).conditional,
	"AVERAGEIF": (*evaluation).conditional, "AVERAGEIFS": (*evaluation).conditional,
	"MINIFS": (*evaluation).conditional, "MAXIFS": (*evaluation).conditional,
	"SUMPRODUCT": (*evaluation).sumProduct,

	"MATCH": (*evaluation).match, "VLOOKUP": (*evaluation).lookUpInTable, "HLOOKUP": (*evaluation).lookUpInTable,
	"XLOOKUP": (*evaluation).xlookup, "LOOKUP": (*evaluation).lookUpInLine, "INDEX": (*evaluation).index,

	"ROUND": (*evaluation).round, "ROUNDUP": (*evaluation).round, "ROUNDDOWN": (*evaluation).round, "TRUNC": (*evaluation).round,
	"CEILING": (*evaluation).roundToMultiple, "FLOOR": (*evaluation).roundToMultiple, "MROUND": (*evaluation).roundToMultiple,
	"CEILING.MATH": (*evaluation).roundToMultiple, "FLOOR.MATH": (*evaluation).roundToMultiple,

	"MID": (*evaluation).mid, "TEXT": (*evaluation).format, "DEGREES": (*evaluation).degrees,
}

// positional are the functions that tell where a reference lies, or how large it is.
// They are computed here, and only where the answer is a single number.
var positional = map[string]func(*table) (n int, single bool){
	"ROW":     func(t *table) (int, bool) { return t.area.First.Row + 1, t.height() == 1 && t.sheet != nil },
	"COLUMN":  func(t *table) (int, bool) { return t.area.First.Col + 1, t.width() == 1 && t.sheet != nil },
	"ROWS":    func(t *table) (int, bool) { return t.height(), true },
	"COLUMNS": func(t *table) (int, bool) { return t.width(), true },
}

func (e *evaluation) call(n *formula.Node) value {
	if e.left.noFunctions {
		return obstacle(n.Name)
	}
	args := make([]value, len(n.Args))
	for i, arg := range n.Args {
		if wantsArray(n.Name, i) {
			args[i] = e.evaluateEach(arg)
		} else {
			args[i] = e.evaluate(arg)
		}
	}
	if f, ok := delegated[n.Name]; ok {
		return e.callExcelize(n.Name, f, args)
	}
	if call := adapted[n.Name]; call != nil {
		return call(e, n.Name, args)
	}
	if positional[n.Name] != nil {
		return e.position(n.Name, args)
	}
	return refuse(n.Name, args)
}

// wantsArray reports whether Excel works an argument out cell by cell even in an
// ordinary formula.
func wantsArray(name string, place int) bool {
	return name == "SUMPRODUCT" || name == "INDEX" && place == 0 || name == "XLOOKUP" && place == 1
}

// refuse names a function as the obstacle, unless an argument has a final one.
func refuse(name string, args []value) value {
	stop := obstacle(name)
	for _, arg := range args {
		if arg.kind == rangeOrArray && arg.table.size() == 1 {
			arg = arg.single()
		}
		stop = worst(stop, arg)
	}
	return stop
}

func (e *evaluation) position(name string, args []value) value {
	if len(args) == 0 && (name == "ROW" || name == "COLUMN") {
		args = []value{{kind: rangeOrArray, table: &table{block: block{e.sheet, e.ref.Area()}}}}
	}
	if len(args) == 1 && args[0].kind == rangeOrArray {
		if n, single := positional[name](args[0].table); single {
			return numberValue(float64(n))
		}
	}
	return refuse(name, args)
}

// mid never asks for more characters than there are, since excelize would read
// past the end of the text.
func (e *evaluation) mid(name string, args []value) value {
	if len(args) != 3 {
		return refuse(name, args)
	}
	whole, start, length := e.textual(args[0]), args[1].numeric(), args[2].numeric()
	if whole.kind == text && start.kind == number && length.kind == number && start.number >= 1 {
		left := float64(utf8.RuneCountInString(whole.text)) - math.Trunc(toExcelDigits(start.number)) + 1
		args[2] = numberValue(min(length.number, max(left, 0)))
	}
	return e.callExcelize(name, function{takes: takes(aText, aCount, aLength), gives: text}, args)
}

// format computes TEXT. It rounds the number first, because excelize would write 8.655 as 8.65.
func (e *evaluation) format(name string, args []value) value {
	if len(args) == 2 && plainNumberFormat.MatchString(args[1].single().text) {
		_, decimals, _ := strings.Cut(args[1].single().text, ".")
		args[0] = e.round("ROUND", []value{args[0], numberValue(float64(len(decimals)))})
	}
	if len(args) > 0 && args[0].numeric().kind == failed { // Excel hands back a text that is no number.
		return obstacle(name)
	}
	return e.callExcelize(name, function{takes: takes(aRoundedNumber, aFormat), gives: text, inDomain: isPlainFormat}, args)
}

// degrees is computed here because excelize fails on an angle of 0.
func (e *evaluation) degrees(name string, args []value) value {
	if len(args) != 1 {
		return refuse(name, args)
	}
	return e.operate("*", args[0], numberValue(180/math.Pi))
}
