package calc

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"allot/internal/catalogue"
)

// parameter is what a function makes of an argument. excelize converts types in
// ways of its own, so it gets each argument already converted.
type parameter uint8

const (
	// Single values.
	aNumber        parameter = iota
	aRoundedNumber           // rounded to the digits that Excel shows
	aSine                    // between -1 and 1
	aCount                   // a whole number from 1
	aLength                  // a whole number from 0
	aDate
	aCondition
	aText
	aFormat
	aKey // compared with others of any kind

	// Values for which excelize gets a stand-in.
	aChoice        // The function may hand it back, as IF does, so its place is enough.
	aChoiceOrError // The same, but the function has to see whether it is an error.
	aKind          // Only its kind matters.

	// Ranges, or single values in their place.
	numbers        // each number as an argument of its own
	aColumn        // all the numbers as one argument
	numbersToCount // a 1 for each number
	valuesToCount  // a 1 for each value
	conditions
	texts
)

// The dates that excelize is given. Excel takes 1900 for a leap year, so other programs
// disagree with it before 1 March of that year. excelize counts in nanoseconds, which
// run out in the twenty-second century.
const firstSupportedDate, lastSupportedDate = 61, 100_000

// parameters returns those for a number of arguments, or false if it is wrong.
func (f function) parameters(count int) ([]parameter, bool) {
	all := f.takes
	for f.repeats > 0 && len(all) < count {
		all = append(slices.Clip(all), f.takes[len(f.takes)-f.repeats:]...)
	}
	if count > len(all) || count < len(all)-f.optional {
		return nil, false
	}
	return all[:count], true
}

// maxLetters bounds the texts of a call, and so the text that it can give.
const maxLetters = 2 * maxText

// invocation is a request to excelize as it is put together.
type invocation struct {
	*evaluation
	request
	converted []value // the arguments that are single values
	stop      value   // the worst argument that is needed
	largest   float64 // of the numbers
	letters   int     // bytes of text
}

func (e *evaluation) callExcelize(name string, f function, args []value) value {
	parameters, ok := f.parameters(len(args))
	if name == "SWITCH" && !ok && len(args) > len(f.takes) { // It ends with a default.
		parameters, ok = f.parameters(len(args) - 1)
		parameters = append(slices.Clip(parameters), aChoice)
	}
	if !ok || f.isDate && e.settings.Epoch != 0 {
		return refuse(name, args)
	}
	in := &invocation{evaluation: e, request: request{function: name}, stop: value{kind: blank}}
	for i, arg := range args {
		if in.pass(parameters[i], i, arg); name == "IFS" && parameters[i] == aChoice && (in.stop.stops() || in.args[i-1] == "TRUE") {
			break // What follows the first true condition is not looked at, errors included.
		}
	}
	switch {
	case in.stop.stops():
		return in.stop
	case f.inDomain != nil && !f.inDomain(in.converted):
		return obstacle(name)
	case f.emptyGivesZero && len(in.args) == 0:
		return numberValue(0)
	case f.gives == chosen:
		return choose(e.ask(&in.request, text), args)
	}
	v := e.ask(&in.request, f.gives)
	if f.isSum && v.kind == number {
		return e.sum(v.number, in.largest)
	}
	return v
}

const choiceMark = "choice "

// choose returns the argument whose place excelize gave back.
func choose(answer value, args []value) value {
	if answer.kind == failed && args[0].single().kind == failed {
		return args[0].single()
	}
	if answer.stops() {
		return answer
	}
	i, err := strconv.Atoi(strings.TrimPrefix(answer.text, choiceMark))
	switch {
	case err != nil: // An IF that has no second choice.
		return truthValue(false)
	case args[i].kind == blank: // It was left out.
		return numberValue(0)
	}
	return args[i]
}

func (in *invocation) pass(p parameter, place int, arg value) {
	switch p {
	case aChoice:
		in.add(textLiteral(choiceMark + strconv.Itoa(place)))
	case aChoiceOrError:
		if v := arg.single(); v.stops() {
			in.passKind(v)
		} else {
			in.pass(aChoice, place, arg)
		}
	case aKey:
		if v := arg.single(); v.stops() || v.kind == blank {
			in.passOne(worst(v, obstacle(in.function)))
		} else {
			in.passOne(textValue(comparableText(v)))
		}
	case aKind:
		in.passKind(arg.single())
	case numbers, aColumn, numbersToCount, valuesToCount, conditions, texts:
		in.passAll(p, arg)
	default:
		in.passOne(in.convert(p, arg))
	}
}

func (in *invocation) passOne(v value) {
	in.converted = append(in.converted, v)
	switch v.kind {
	case number:
		in.largest = max(in.largest, math.Abs(v.number))
		in.add(numberLiteral(v.number))
	case text:
		if in.letters += len(v.text); in.letters > maxLetters {
			in.stop = worst(in.stop, obstacle(catalogue.ObstacleTooMuchWork))
			return
		}
		in.add(textLiteral(v.text))
	case truth:
		in.add(v.text)
	default:
		in.stop = worst(in.stop, v)
	}
}

// passKind passes a fixed value of the same kind as v. There are so few of those
// that excelize is soon asked nothing new, and its answers come from the cache.
func (in *invocation) passKind(v value) {
	const emptyCell = "A2"
	switch {
	case v.kind == blank:
		in.add(emptyCell)
	case v.kind == failed && v.text == notAvailable:
		in.add("NA()")
	case v.kind == failed:
		in.add("SQRT(-1)")
	case v.kind == text:
		in.passOne(textValue("text"))
	case v.kind == number:
		in.passOne(numberValue(1))
	default:
		in.passOne(v)
	}
}

// convert returns a single value of the kind that a parameter wants, or one that stops.
func (in *invocation) convert(p parameter, arg value) value {
	if p == aText || p == aFormat {
		in.localised = in.localised || p == aFormat
		v := in.textual(arg)
		if v.kind == text && strings.ContainsFunc(v.text, isUnportable) || p == aFormat && in.settings.Epoch != 0 {
			return obstacle(in.function)
		}
		return v
	}
	if p == aCondition && arg.single().kind == text {
		return obstacle(catalogue.ObstacleTextAsNumber)
	}
	v := arg.numeric()
	if v.stops() {
		return v
	}
	const (
		nearOne      = 0.9999  // Beyond this sine, the angle's digits depend on the sine's last one.
		largestCount = maxText // No text is longer, and larger counts would be slow.
	)
	switch whole := math.Trunc(toExcelDigits(v.number)); p {
	case aCondition:
		return truthValue(v.number != 0)
	case aRoundedNumber:
		return numberValue(toExcelDigits(v.number))
	case aSine:
		if math.Abs(v.number) > nearOne {
			in.mayDiffer = catalogue.ObstacleLastDigit
		}
		if math.Abs(toExcelDigits(v.number)) == 1 {
			return numberValue(toExcelDigits(v.number))
		}
	case aCount, aLength:
		if v.number < 0 || whole == 0 && p == aCount || whole > largestCount {
			return obstacle(in.function)
		}
		return numberValue(whole)
	case aDate:
		if whole < firstSupportedDate || whole > lastSupportedDate || in.settings.Epoch != 0 {
			return obstacle(in.function)
		}
		return numberValue(whole)
	}
	return v
}

// isUnportable is true of the characters that programs count, or change the case of,
// in different ways.
func isUnportable(r rune) bool {
	return r > 0xFFFF || r == 'ß' || r == 'İ' || unicode.IsControl(r) && r != '\n'
}

// passAll passes the values of a range that a parameter wants. Excel skips the texts
// and truth values in a range, but converts one that is given directly: SUM(TRUE) is 1.
func (in *invocation) passAll(p parameter, arg value) {
	direct, l := arg.kind != rangeOrArray, in.list(arg)
	if l.worst.kind == unknown || !in.spend(len(l.values)) {
		in.stop = worst(in.stop, worst(l.worst, obstacle(catalogue.ObstacleTooMuchWork)))
		return
	}
	before := len(in.args)
	for _, v := range l.values {
		switch {
		case v.kind == blank && !direct:
		case p == valuesToCount, p == numbersToCount && v.kind == number:
			in.add("1")
		case p == numbersToCount && direct && v.kind != failed:
			in.passOne(obstacle(in.function))
		case p == numbersToCount:
		case p == texts:
			in.passOne(in.convert(aText, v))
		case p == conditions && (direct || v.kind != text):
			in.passOne(in.convert(aCondition, v))
		case p != conditions && (direct || v.kind == number || v.kind == failed):
			in.passOne(v.numeric())
		}
	}
	if cells := slices.Clone(in.args[before:]); p == aColumn && len(cells) > 0 {
		in.args = in.args[:before]
		in.addColumn(cells)
	} else if p == aColumn {
		in.passOne(failure(badNumber))
	}
}
