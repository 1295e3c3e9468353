package calc

import (
	"math"
	"regexp"
	"slices"
	"strings"
)

// Each function here tells whether some arguments, already converted, are among
// those that excelize gets right.

func hasDirection(x []value) bool { return x[0].number != 0 || x[1].number != 0 }

func seeksPlainText(x []value) bool { return x[0].text != "" && !strings.ContainsAny(x[0].text, "*?~") }

func addsLittleTime(x []value) bool { return x[1].number <= mostMonths }

// At most so many months or days are added to a date, which keeps it where excelize can count.
const mostMonths, mostDays = 120, 1000

func arePositive(x []value) bool {
	return !slices.ContainsFunc(x, func(v value) bool { return v.number <= 0 })
}

// dividesClearly is false if rounding error decides the whole part of a quotient.
func dividesClearly(x []value) bool {
	const (
		largest = 1e9  // A larger quotient has too few decimals left to be sure of.
		margin  = 1e-9 // how far, relatively, it must be from a whole number
	)
	if x[1].number == 0 {
		return true
	}
	quotient, whole := x[0].number/x[1].number, x[0].number == math.Trunc(x[0].number) && x[1].number == math.Trunc(x[1].number)
	return math.Abs(quotient) < largest && (whole || quotient == 0 || math.Abs(quotient-math.Round(quotient)) > margin*math.Abs(quotient) ||
		math.Mod(x[0].number, x[1].number) == 0)
}

func substitutesLittle(x []value) bool {
	return x[1].text != "" && len(x[0].text)+strings.Count(x[0].text, x[1].text)*len(x[2].text) <= maxText
}

func isSupportedDate(x []value) bool {
	const firstYear, lastYear = 1901, 2149 // These keep the date among those supported.
	year, month, day := x[0].number, x[1].number, x[2].number
	return year >= firstYear && year <= lastYear && month <= mostMonths && day <= mostDays
}

var (
	plainNumberFormat = regexp.MustCompile(`^(0+|#,##0)(\.0{1,6})?$`)
	plainDateFormat   = regexp.MustCompile(`^(d{1,4}|m{1,4}|yy|yyyy)((, |[-/ ])(d{1,4}|m{1,4}|yy|yyyy))*$`)
)

func isPlainFormat(x []value) bool {
	const largest = 1e9 // With six decimals, that makes the 15 digits that Excel keeps.
	n, format := x[0].number, x[1].text
	return plainNumberFormat.MatchString(format) && n >= 0 && n < largest || plainDateFormat.MatchString(format) && n >= firstSupportedDate && n <= lastSupportedDate
}
