package calc

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"allot/internal/catalogue"
)

// criterion is a condition of SUMIFS or its like, and the range that it tests.
type criterion struct {
	operator string // "=", "<>", "<" and so on
	operand  value  // blank only with "<>"
	list     *list
}

var (
	criterionParts = regexp.MustCompile(`(?s)^(<>|<=|>=|[<>=]|)(.*)$`)
	plainNumber    = regexp.MustCompile(`^-?\d+(\.\d+)?$`)
	dateInWords    = regexp.MustCompile(`(?i)^[\d\W]*(jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|[ap]m\b|e[-+\d])\pL*[\d\W]*$`)
)

// mayBeNumber reports whether Excel might read a text as a number, a date or a time.
func mayBeNumber(s string) bool {
	return hasDigit(s) && (strings.ToLower(s) == strings.ToUpper(s) || dateInWords.MatchString(s))
}

func hasWildcard(v value) bool { return v.kind == text && strings.ContainsAny(v.text, "*?") }

// splitCriterion reads a text such as ">=5" or "North".
func splitCriterion(given string) (operator string, operand value) {
	parts := criterionParts.FindStringSubmatch(given)
	return cmp.Or(parts[1], "="), asPlainNumber(textValue(parts[2]))
}

// readCriterion returns a criterion, or else a value that stops.
func readCriterion(name string, given value, l *list) (criterion, value) {
	c := criterion{"=", given, l}
	switch given.kind {
	case unknown:
		return c, given
	case failed, blank:
		return c, obstacle(name)
	case text:
		c.operator, c.operand = splitCriterion(given.text)
		if c.operand.stops() { // The number is too large.
			return c, obstacle(name)
		}
		if given.text == "<>" {
			c.operand = value{kind: blank}
		}
	}
	isText, ordered := c.operand.kind == text, c.operator != "=" && c.operator != "<>"
	switch key := c.operand.key().text; {
	case l.worst.kind == unknown:
		return c, l.worst
	case c.operand.kind == number && l.hasNumberAsText && !ordered, isText && !hasWildcard(c.operand) && mayBeNumber(key):
		return c, obstacle(catalogue.ObstacleNumbersAsText)
	case isText && (ordered || key == "" || key == "true" || key == "false" || key[0] == '#' || strings.Contains(key, "~")),
		hasWildcard(c.operand) && c.operator == "<>":
		return c, obstacle(name)
	}
	return c, value{kind: blank}
}

func (c criterion) isEquality() bool { return c.operator == "=" && !hasWildcard(c.operand) }

// mayHold is false of a value that cannot meet the criterion. excelize must not
// see those of another kind, since to it every text is greater than 5.
func (c criterion) mayHold(v value) bool {
	switch {
	case c.operator == "<>":
		return c.operand.kind != blank || v.kind != blank
	case c.isEquality():
		return v.key() == c.operand.key()
	}
	return v.kind == c.operand.kind
}

// hideSpecials keeps excelize from treating line breaks and "_x000A_" specially.
var hideSpecials = strings.NewReplacer("\n", "\uE000", "\r", "\uE001", "_", "\uE002")

// comparableText writes a value for excelize to compare. Anything but a number begins
// with a letter for its kind, which keeps the text "12" apart from the number 12.
func comparableText(v value) string {
	if v = v.key(); v.kind == number {
		return numberLiteral(v.number)
	}
	return string(rune('p'+v.kind)) + hideSpecials.Replace(v.text)
}

func (c criterion) literal() string {
	if hasWildcard(c.operand) {
		return textLiteral(comparableText(c.operand))
	}
	return textLiteral(c.operator + comparableText(c.operand))
}

// conditional computes SUMIFS and its like. excelize is slow over a long list, so
// it gets only the rows that may count.
func (e *evaluation) conditional(name string, args []value) value {
	r := request{function: strings.TrimSuffix(name, "S") + "S"}
	amounts, pairs, ok := splitConditional(name, args)
	if !ok {
		return refuse(name, args)
	}
	criteria, stop := make([]criterion, len(pairs)/2), value{kind: blank}
	for i := range criteria {
		var v value
		criteria[i], v = readCriterion(name, pairs[2*i+1].single(), e.list(pairs[2*i]))
		stop = worst(stop, v)
	}
	counts, summed := r.function == "COUNTIFS", e.list(amounts)
	if stop = worst(stop, summed.worst); stop.kind == unknown {
		return stop
	}
	rows, ok := e.candidates(criteria, summed)
	if !ok {
		return obstacle(catalogue.ObstacleTooMuchWork)
	}
	largest := 0.0
	if !counts {
		if slices.ContainsFunc(rows, func(k int) bool { return summed.at(k).kind == failed }) {
			return obstacle(name)
		}
		if rows = slices.DeleteFunc(rows, func(k int) bool { return summed.at(k).kind != number }); len(rows) > 0 {
			r.addColumn(e.cellsAt(summed, rows, func(v value) string {
				largest = max(largest, math.Abs(v.number))
				return numberLiteral(v.number)
			}))
		}
	}
	total := numberValue(0)
	if len(rows) > 0 {
		for _, c := range criteria {
			r.addColumn(e.cellsAt(c.list, rows, comparableText))
			r.add(c.literal())
		}
		total = e.ask(&r, number)
	} else if r.function == "AVERAGEIFS" {
		return failure(divisionBy0)
	}
	switch {
	case total.stops(), r.function == "MINIFS", r.function == "MAXIFS":
		return total
	case counts:
		return numberValue(total.number + float64(blanksCounted(criteria, amounts.table.size())))
	}
	return e.sum(total.number, largest)
}

// splitConditional returns the range that is summed, and the ranges and criteria
// in turn. It is false unless all the ranges have one shape.
func splitConditional(name string, args []value) (amounts value, pairs []value, ok bool) {
	switch n := len(args); {
	case n == 2 && !strings.HasSuffix(name, "S"), n >= 2 && name == "COUNTIFS":
		amounts, pairs = args[0], args
	case n == 3 && (name == "SUMIF" || name == "AVERAGEIF"):
		amounts, pairs = args[2], args[:2]
	case n >= 3 && strings.HasSuffix(name, "S"):
		amounts, pairs = args[0], args[1:]
	}
	ok = amounts.kind == rangeOrArray && len(pairs)%2 == 0
	for i := 0; ok && i < len(pairs); i += 2 {
		ok = pairs[i].kind == rangeOrArray && pairs[i].table.hasShapeOf(amounts.table)
	}
	return amounts, pairs, ok
}

// usedLength returns the place from which all the criteria's ranges are blank.
func usedLength(criteria []criterion) (length int) {
	for _, c := range criteria {
		length = max(length, len(c.list.values))
	}
	return length
}

// candidates returns the places at which all the criteria may hold, short of the
// blanks that end all the ranges. It is false if that takes too long.
func (e *evaluation) candidates(criteria []criterion, summed *list) (rows []int, ok bool) {
	indexed := false
	for _, c := range criteria {
		if !c.isEquality() {
			continue
		}
		if found := c.list.find(c.operand); !indexed || len(found) < len(rows) {
			rows, indexed = found, true
		}
	}
	if rows = slices.Clone(rows); !indexed {
		for k := range max(usedLength(criteria), len(summed.values)) {
			rows = append(rows, k)
		}
	}
	if !e.spend(len(rows) * len(criteria) * listCost) {
		return nil, false
	}
	rows = slices.DeleteFunc(rows, func(k int) bool {
		return slices.ContainsFunc(criteria, func(c criterion) bool { return !e.spend(len(c.list.at(k).text)) || !c.mayHold(c.list.at(k)) })
	})
	return rows, e.hasTime()
}

// blanksCounted returns how many of the blanks that end ranges of a size meet all
// the criteria, as they meet "<>x".
func blanksCounted(criteria []criterion, size int) int {
	if slices.ContainsFunc(criteria, func(c criterion) bool { return !c.mayHold(value{kind: blank}) }) {
		return 0
	}
	return size - usedLength(criteria)
}

// cellsAt writes some of a list's values for excelize. It stops if that takes too
// long, and then so does the call.
func (e *evaluation) cellsAt(l *list, places []int, write func(value) string) []string {
	cells := make([]string, len(places))
	for i, k := range places {
		if cells[i] = write(l.at(k)); !e.spend(listCost * len(cells[i])) {
			break
		}
	}
	return cells
}

// sumProduct gives excelize only the places at which every factor is a number
// other than 0. It would take the text "12" for a number, and fail on other texts.
func (e *evaluation) sumProduct(name string, args []value) value {
	if len(args) == 0 {
		return obstacle(name)
	}
	factors, stop := make([]*list, len(args)), value{kind: blank}
	for i, arg := range args {
		factors[i] = e.list(arg)
		if stop = worst(stop, factors[i].worst); !asTable(arg).hasShapeOf(asTable(args[0])) || arg.kind == text || arg.kind == truth {
			stop = worst(stop, obstacle(name))
		}
	}
	if stop.stops() {
		return stop
	}
	if !e.spend(len(factors) * len(factors[0].values)) {
		return obstacle(catalogue.ObstacleTooMuchWork)
	}
	var places []int
	largest := 0.0
	for k := range factors[0].values {
		product := 1.0
		for _, l := range factors {
			if product *= l.at(k).number; l.at(k).kind != number {
				product = 0
			}
		}
		if product != 0 {
			places, largest = append(places, k), max(largest, math.Abs(product))
		}
	}
	if len(places) == 0 {
		return numberValue(0)
	}
	r := request{function: name}
	for _, l := range factors {
		r.addColumn(e.cellsAt(l, places, func(v value) string { return numberLiteral(v.number) }))
	}
	total := e.ask(&r, number)
	if total.stops() {
		return total
	}
	return e.sum(total.number, largest)
}
