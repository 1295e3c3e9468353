package calc

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

// kind is the type of a value. The function worst relies on the order of the first two.
type kind uint8

const (
	unknown kind = iota // Excel may have a value for it, but we do not
	failed              // Excel would show an error
	blank
	number
	truth
	text
	rangeOrArray // a reference, even to one cell, or an array
)

// value is the value of a formula or of a part of one.
type value struct {
	kind   kind
	number float64 // also of a blank or a truth value
	text   string  // also of a truth value, an error or an obstacle
	table  *table  // of rangeOrArray
}

// Excel's errors.
const (
	notAvailable = "#N/A"
	badValue     = "#VALUE!"
	badNumber    = "#NUM!"
	badReference = "#REF!"
	divisionBy0  = "#DIV/0!"
)

const (
	excelDigits = 15     // the significant digits that Excel shows and compares
	maxText     = 32_767 // characters in a cell
)

func failure(code string) value { return value{kind: failed, text: code} }

func numberValue(n float64) value {
	if math.IsInf(n, 0) || math.IsNaN(n) {
		return failure(badNumber)
	}
	if n == 0 {
		n = 0 // Excel has no -0.
	}
	return value{kind: number, number: n}
}

func textValue(s string) value { return value{kind: text, text: s} }

func truthValue(is bool) value {
	if is {
		return value{kind: truth, number: 1, text: "TRUE"}
	}
	return value{kind: truth, text: "FALSE"}
}

// cellValue returns what a cell holds. The epoch is what was added to its date.
func cellValue(sheet *grid.Sheet, c grid.Cell, epoch float64) value {
	switch c.Kind {
	case grid.Blank:
		return value{kind: blank}
	case grid.Number, grid.Duration:
		return numberValue(c.Value)
	case grid.Date:
		return numberValue(c.Value - epoch)
	case grid.Text:
		return textValue(sheet.Text(c))
	case grid.Bool:
		return truthValue(sheet.Text(c) == "TRUE")
	case grid.Error:
		return failure(sheet.Text(c))
	}
	return obstacle(catalogue.ObstacleTooMuchWork)
}

// stops reports whether a value is unknown or failed, and so stops the computation that needs it.
func (v value) stops() bool { return v.kind <= failed }

// single returns a value that is not a reference. Which cell of a range is meant
// depends on how the formula was entered, so that is unknown.
func (v value) single() value {
	switch {
	case v.kind != rangeOrArray:
		return v
	case v.table.size() > 1:
		return obstacle(catalogue.ObstacleSeveralCells)
	}
	return v.table.at(0, 0)
}

// numeric returns a number, or else a value that stops. Whether Excel takes a
// text such as "1,5" for a number, and for which, depends on its language.
func (v value) numeric() value {
	switch v = v.single(); {
	case v.kind == blank, v.kind == truth:
		return numberValue(v.number)
	case v.kind != text:
		return v
	case wholeNumber.MatchString(v.text):
		n, _ := strconv.ParseFloat(v.text, 64)
		return numberValue(n)
	case hasDigit(v.text):
		return obstacle(catalogue.ObstacleTextAsNumber)
	}
	return failure(badValue)
}

var wholeNumber = regexp.MustCompile(`^-?\d{1,15}$`)

func hasDigit(s string) bool { return strings.ContainsFunc(s, unicode.IsDigit) }

// key returns the same for single values that are equal as Excel sees it.
func (v value) key() value {
	return value{kind: v.kind, number: toExcelDigits(v.number), text: strings.ToLower(v.text)}
}

// toExcelDigits rounds to the digits that Excel compares.
func toExcelDigits(n float64) float64 {
	if n == math.Trunc(n) && math.Abs(n) < math.Pow10(excelDigits) {
		return n
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(n, 'e', excelDigits-1, 64), 64) // At worst it overflows to infinity.
	return rounded
}
