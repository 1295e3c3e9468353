package sheetxml

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// Excel's limits. What is only for show is cut to fit. What would change its
// meaning if it were cut is an error. Characters are counted in UTF-16 units.
const (
	maxText              = 32_767  // characters in a cell
	maxTitle, maxMessage = 32, 255 // characters in a guard
	maxHeading           = 255     // characters in the heading of a table's column
	maxFormat            = 255     // characters in a number format
	maxHeader            = 120     // of the 255 in a page's header, where each & is doubled

	maxFormula   = 8_192 // characters
	maxLiteral   = 255   // characters of a text in a formula
	maxArguments = 255
	maxNesting   = 64

	maxWidth, maxHeight = 255, 409      // characters in a column, and points in a row
	maxLinks, maxBreaks = 65_530, 1_023 // on a sheet
	maxSeries           = 255           // in a chart
	maxStyles           = 65_430        // in a workbook
)

var (
	// ErrTooManyStyles means that the workbook has no room for our styles.
	ErrTooManyStyles = errors.New("too many styles")
	// ErrFormula means that a sheet has a formula that Excel would not load.
	ErrFormula = errors.New("a formula is beyond Excel's limits")
)

func (s *Sheet) checkSize(used grid.Area) error {
	if used.Rows() > grid.MaxRows || used.Cols() > grid.MaxCols {
		return fmt.Errorf("sheet %q has %d rows and %d columns, more than Excel allows", s.Name, used.Rows(), used.Cols())
	}
	return nil
}

// extremeLiteral matches the numbers that cannot be typed into a formula: those
// above 9.99999999999999E+307, and the tiny ones about 2.2251E-308 and below.
var extremeLiteral = regexp.MustCompile(`\dE[+-]3(0[89]|[12]\d)`)

// formulaFits reports whether a formula is within all of Excel's limits.
func formulaFits(text string) bool {
	// Programs disagree on what _xHHHH_ means in a formula.
	if strings.Contains(text, "_x") && canvas.EscapeLike.MatchString(text) {
		return false
	}
	// Of the limits on size, that on nesting takes the fewest characters to break. Most
	// formulas are too short even for that, and have no extreme number either.
	if len(text) <= maxNesting*len("N()") && !strings.Contains(text, "E+3") && !strings.Contains(text, "E-3") {
		return true
	}
	var operators strings.Builder // all but the texts and the names
	arguments := []int{1}         // so far, in each bracket that is open
	for kind, token := range formula.Tokens(text) {
		switch depth := len(arguments) - 1; {
		case kind != formula.Other:
			continue
		case token[0] == '"':
			if exceeds(strings.ReplaceAll(strings.TrimSuffix(token[1:], `"`), `""`, `"`), maxLiteral) {
				return false
			}
			continue
		case token == "(":
			arguments = append(arguments, 1)
		case token == ")" && depth > 0:
			arguments = arguments[:depth]
		case token == ",":
			arguments[depth]++
		}
		if depth := len(arguments) - 1; depth > maxNesting || arguments[depth] > maxArguments {
			return false
		}
		operators.WriteString(token)
	}
	return !exceeds(text, maxFormula) && !extremeLiteral.MatchString(operators.String())
}

// formatText matches the parts of a number format that stand for themselves.
var formatText = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)

// validFormat returns a number format, or "" for General if Excel would not load
// it. The placeholder for text may stand only in the last section.
func validFormat(code string) string {
	if exceeds(code, maxFormat) {
		return ""
	}
	if strings.Contains(code, "@") {
		if _, rest, _ := strings.Cut(formatText.ReplaceAllString(code, ""), "@"); strings.Contains(rest, ";") {
			return ""
		}
	}
	return code
}

// exceeds reports whether text has more characters than limit, as Excel counts them.
func exceeds(text string, limit int) bool {
	return len(text) > limit && len(grid.Truncate(text, limit)) < len(text)
}

// shorten ends a text that exceeds limit with an ellipsis.
func shorten(text string, limit int) string {
	if exceeds(text, limit) {
		return grid.Truncate(text, limit-1) + "…"
	}
	return text
}
