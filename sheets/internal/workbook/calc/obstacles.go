package calc

import (
	"slices"
	"strings"
)

// An obstacle is a function's name or one of these, each of which completes "The
// formula depends on". LibreOffice may get past the first group.
const (
	arrayFormula   = "an array formula"
	severalCells   = "a range where one value is expected"
	textAsNumber   = "a text that is used as a number"
	orderOfTexts   = "the alphabetical order of texts"
	unusualPower   = "a power that programs work out differently"
	tooManyToCheck = "more formulas than allot computes in one workbook"

	circular       = "a circular reference"
	otherWorkbook  = "another workbook"
	dataTable      = "a what-if data table"
	unknownName    = "a name or sheet that is missing"
	relativeName   = "a name for cells that are not fixed"
	unreadable     = "a form that allot cannot read"
	unsortedList   = "an approximate lookup in a list that is out of order"
	numbersAsText  = "a condition on numbers or dates that are stored as text"
	excelsLanguage = "the language that Excel is set to"
	roundingError  = "the last digit of a number"
	roundedAsShown = "the setting “precision as displayed”"
)

// changeable functions give another value each time, or on another machine.
var changeable = strings.Fields(`RAND RANDBETWEEN RANDARRAY NOW TODAY CELL INFO WEBSERVICE DDE RTD GETPIVOTDATA
	STOCKHISTORY CUBEVALUE CUBEMEMBER CUBESET`)

// isFinal reports whether LibreOffice's value would be no more certain to be Excel's.
func isFinal(obstacle string) bool {
	switch obstacle {
	case circular, otherWorkbook, dataTable, unknownName, relativeName, unreadable, unsortedList, numbersAsText, excelsLanguage, roundingError, roundedAsShown:
		return true
	}
	return slices.Contains(changeable, obstacle)
}

func obstacle(what string) value { return value{kind: unknown, text: what} }

// worst returns the outcome of needing two values of which one is unknown or
// failed: a final obstacle, or else any obstacle, or else the first error.
func worst(a, b value) value {
	if b.kind < a.kind || b.kind == unknown && !isFinal(a.text) && isFinal(b.text) {
		return b
	}
	return a
}
