package delimited

import (
	"regexp"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
)

// notation is what a file shows of how its numbers are written.
type notation uint8

const (
	ambiguous         notation = iota // 1.234 might be a thousand and more
	noCommasInNumbers                 // no field has a comma between digits, so 1.234 is as it seems
	decimalPoints                     // decimals follow a point, so 3,000 is three thousand
)

var (
	commaInDigits   = regexp.MustCompile(`\d,\d`)
	groupedByCommas = regexp.MustCompile(`^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$`)
)

// findNotation looks for a comma between digits that does not set off thousands, and
// for a number such as 2.5. It does not seek that in the first row or column, where
// a label such as 12.03 may be a date.
func findNotation(f fields) notation {
	if f.separator == ',' && !strings.Contains(f.rest, `"`) {
		return noCommasInNumbers
	}
	sawPoint, sawGroups, header, first := false, false, true, true
	for f.more() {
		field, last := f.next()
		number, grouped := strings.Trim(field, aroundNumber), false
		if strings.Contains(field, ",") && commaInDigits.MatchString(field) {
			if grouped, sawGroups = true, true; !groupedByCommas.MatchString(number) {
				return ambiguous
			}
		}
		sawPoint = sawPoint || !header && !first && strings.Contains(field, ".") && (grouped || isPlainNumber(number, true))
		header, first = header && (first || !last), last
	}
	switch {
	case sawPoint:
		return decimalPoints
	case f.separator == ',' && !sawGroups:
		return noCommasInNumbers
	}
	return ambiguous
}

// aroundNumber is what may stand before and after a number's digits.
const aroundNumber = " \u00A0-+()%$€£¥"

// toCell reads a field. In the first column, "101,102" is more likely a label.
func toCell(builder *grid.Builder, field string, n notation, mayBeGrouped bool) grid.Cell {
	trimmed := strings.TrimSpace(field)
	if trimmed == "" {
		return grid.Cell{}
	}
	if n == decimalPoints && mayBeGrouped && strings.Contains(trimmed, ",") && groupedByCommas.MatchString(trimmed) {
		trimmed = strings.ReplaceAll(trimmed, ",", "")
	}
	if isPlainNumber(trimmed, n == ambiguous) {
		if value, err := strconv.ParseFloat(trimmed, 64); err == nil {
			return grid.Cell{Value: value, Kind: grid.Number}
		}
	}
	return builder.Text(grid.Text, field)
}

// isPlainNumber reports whether text is a number to everyone who reads it. The
// rest, such as 1,5 or 007 or room 2E1, is settled later among its neighbours.
func isPlainNumber(text string, decimalCommas bool) bool {
	const (
		exactDigits = 15 // that a float64 always holds
		thousands   = 3  // digits in a group
	)
	whole, rest := cutDigits(strings.TrimPrefix(text, "-"))
	if whole == "" || whole[0] == '0' && len(whole) > 1 {
		return false
	}
	if rest == "" { // A longer one is a code, whose last digits would be lost.
		return len(whole) <= exactDigits || len(strings.TrimRight(whole, "0")) <= exactDigits
	}
	if after, ok := strings.CutPrefix(rest, "."); ok {
		var decimals string
		if decimals, rest = cutDigits(after); rest == "" {
			grouped := decimalCommas && len(decimals) == thousands && len(whole) <= thousands && whole != "0"
			return decimals != "" && !grouped
		}
	}
	if len(rest) < len("e+1") || rest[0] != 'e' && rest[0] != 'E' || rest[1] != '+' && rest[1] != '-' {
		return false
	}
	_, rest = cutDigits(rest[len("e+"):])
	return rest == ""
}

func cutDigits(text string) (digits, rest string) {
	n := 0
	for n < len(text) && text[n]-'0' < 10 {
		n++
	}
	return text[:n], text[n:]
}
