package calc

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
)

// volatile functions give another value each time, or on another machine.
var volatile = strings.Fields(`RAND RANDBETWEEN RANDARRAY NOW TODAY CELL INFO WEBSERVICE DDE RTD GETPIVOTDATA
	STOCKHISTORY CUBEVALUE CUBEMEMBER CUBESET`)

// finalObstacles are those that LibreOffice cannot get past either.
var finalObstacles = []string{
	catalogue.ObstacleCircular, catalogue.ObstacleOtherWorkbook, catalogue.ObstacleDataTable, catalogue.ObstacleUnknownName,
	catalogue.ObstacleRelativeName, catalogue.ObstacleUnreadable, catalogue.ObstacleUnsortedList, catalogue.ObstacleNumbersAsText,
	catalogue.ObstacleLanguage, catalogue.ObstacleLastDigit, catalogue.ObstacleAsDisplayed,
}

// isFinal reports whether LibreOffice's value would be no more certain to be Excel's.
func isFinal(obstacle string) bool {
	return slices.Contains(finalObstacles, obstacle) || slices.Contains(volatile, obstacle)
}

// obstacle returns an unknown value. What is in the way is the name of a function,
// or one of the catalogue's obstacles.
func obstacle(what string) value { return value{kind: unknown, text: what} }

// worst returns the outcome of needing two values of which one is unknown or
// failed: a final obstacle, or else any obstacle, or else the first error.
func worst(a, b value) value {
	if b.kind < a.kind || b.kind == unknown && !isFinal(a.text) && isFinal(b.text) {
		return b
	}
	return a
}
