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

func staysModern(x []value) bool { return x[1].number <= mostMonths }

const mostMonths, mostDays = 120, 1000 // that are added to a date

func arePositive(x []value) bool {
	return !slices.ContainsFunc(x, func(v value) bool { return v.number <= 0 })
}

// dividesClearly is false if rounding error decides the whole part of a quotient.
func dividesClearly(x []value) bool {
	const largest, margin = 1e9, 1e-9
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

func isModernDate(x []value) bool {
	year, month, day := x[0].number, x[1].number, x[2].number
	return year > 1900 && year < 2150 && month <= mostMonths && day <= mostDays
}

var (
	plainNumberFormat = regexp.MustCompile(`^(0+|#,##0)(\.0{1,6})?$`)
	plainDateFormat   = regexp.MustCompile(`^(d{1,4}|m{1,4}|yy|yyyy)((, |[-/ ])(d{1,4}|m{1,4}|yy|yyyy))*$`)
)

func isPlainFormat(x []value) bool {
	n, format := x[0].number, x[1].text
	return plainNumberFormat.MatchString(format) && n >= 0 && n < 1e9 || plainDateFormat.MatchString(format) && n >= firstTrueDate && n <= lastDate
}
