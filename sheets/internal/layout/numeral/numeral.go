// Package numeral reads numbers that were typed or imported as text.
package numeral

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Style is a set of ways to write a number.
type Style uint8

// The styles.
const (
	Point Style = 1 << iota // 1,234.5
	Comma                   // 1.234,5
)

// Units with a meaning of their own.
const (
	Percent = "%" // the value is already divided by 100
	Clock   = ":" // the value is in days, as Excel holds a time
)

// Numeral is a number read from text.
type Numeral struct {
	Styles           Style // those in which the text is a number
	AsPoint, AsComma float64
	Unit             string // Percent, Clock, a currency, a unit such as "km", or ""
}

// Ambiguous reports whether the styles disagree on the value, as for "1,234".
func (n Numeral) Ambiguous() bool { return n.Styles == Point|Comma && n.AsPoint != n.AsComma }

// In returns the value in the given style, or in the only one that fits.
func (n Numeral) In(s Style) float64 {
	if n.Styles == Comma || s == Comma && n.Styles&Comma != 0 {
		return n.AsComma
	}
	return n.AsPoint
}

// longest bounds a numeral's text in bytes. 1e308 written out fits.
const longest = 400

// Parse reads a number with its sign, brackets, separators and unit.
func Parse(text string) (Numeral, bool) {
	if len(text) > longest {
		return Numeral{}, false
	}
	text = Clean(text)
	first, last := strings.IndexAny(text, digits), strings.LastIndexAny(text, digits)
	if first < 0 || first > longestPrefix {
		return Numeral{}, false
	}
	if first == 1 && isSeparator(text[0]) || first > 1 && isSeparator(text[first-1]) && !unicode.IsLetter(rune(text[first-2])) {
		first-- // .5, but not Rs.5
	}
	negative, unit, ok := readAffixes(text[:first], text[last+1:])
	if !ok {
		return Numeral{}, false
	}
	n := readBody(text[first:last+1], unit)
	if n.Ambiguous() && (unit == "rp" || unit == "idr") { // nobody counts thousandths of a rupiah
		n.AsPoint = max(n.AsPoint, n.AsComma)
		n.AsComma = n.AsPoint
	}
	if negative {
		n.AsPoint, n.AsComma = -n.AsPoint, -n.AsComma
	}
	return n, n.Styles != 0
}

// longestPrefix is in bytes, as in "-руб. ".
const longestPrefix = 10

const digits = "0123456789"

func isSeparator(c byte) bool { return c == '.' || c == ',' }

// Clean trims a text and gives full-width characters, dashes and spaces their
// plain forms.
func Clean(text string) string {
	if strings.IndexFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) < 0 {
		return strings.TrimSpace(text)
	}
	return strings.TrimSpace(norm.NFKC.String(strings.Map(func(r rune) rune {
		switch {
		case r == '−' || unicode.Is(unicode.Pd, r):
			return '-'
		case r == '’':
			return '\''
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.Is(unicode.No, r):
			return utf8.RuneError // NFKC would turn 5² into 52
		}
		return r
	}, text)))
}

var (
	currencies = []string{"usd", "eur", "gbp", "chf", "cny", "rmb", "jpy", "inr", "idr", "rub", "brl", "mxn", "cad", "aud",
		"rp", "rs", "r$", "us$", "kr", "zł", "руб", "元"}
	suffixes = []string{Percent, "km", "mi", "miles", "kg", "t", "tons", "tonnes", "units", "pcs", "pallets", "р", "км", "т", "шт",
		"h", "hr", "hrs", "hours", "min", "mins", "minutes", "sec", "days", "pts", "points", "euros", "dollars",
		"ton", "unit", "unidades", "toneladas", "horas", "menit", "jam", "ед", "ч", "мин", "吨", "件", "箱", "小时", "分钟"}
	divisors = []string{"u", "l", "m", "mile", "tonne", "pallet", "load", "box", "case", "piece", "hour", "day", "unidad", "stück"}
)

// readAffixes reads what stands before and after the digits.
func readAffixes(before, after string) (negative bool, unit string, ok bool) {
	if before == "" && after == "" {
		return false, "", true
	}
	before = strings.TrimPrefix(before, "'") // Excel's mark for "keep as text"
	if strings.Count(before, "(") == 1 && strings.Count(after, ")") == 1 {
		before, after = strings.Replace(before, "(", "-", 1), strings.Replace(after, ")", "", 1)
	}
	after, per := cutRate(after)
	after = strings.TrimSuffix(after, ",-") // a whole price in German
	minuses := strings.Count(before, "-") + strings.Count(after, "-")
	before = strings.ToLower(strings.TrimSuffix(strings.Trim(before, " +-"), "."))
	after = strings.ToLower(strings.Trim(after, " -."))
	switch {
	case minuses > 1 || before != "" && after != "":
		return false, "", false
	case before != "":
		return minuses == 1, before + per, isCurrency(before)
	}
	return minuses == 1, after + per, after == "" || isCurrency(after) || slices.Contains(suffixes, after)
}

// cutRate takes the divisor off a rate such as "€/kg" or "per ton".
func cutRate(after string) (rest, per string) {
	rest, divisor, ok := strings.Cut(strings.Replace(after, " per ", "/", 1), "/")
	divisor = strings.ToLower(strings.Trim(divisor, " ."))
	if !ok || !slices.Contains(suffixes, divisor) && !slices.Contains(divisors, divisor) {
		return after, ""
	}
	return rest, "/" + divisor
}

func isCurrency(s string) bool {
	r, size := utf8.DecodeRuneInString(s)
	return size == len(s) && unicode.Is(unicode.Sc, r) || slices.Contains(currencies, s)
}

func readBody(body, unit string) Numeral {
	if strings.Contains(body, ":") {
		days, ok := readClock(body)
		if !ok || unit != "" && unit != "h" {
			return Numeral{}
		}
		return Numeral{Point | Comma, days, days, Clock}
	}
	exponent := ""
	if at := strings.IndexAny(body, "eE"); at >= 0 {
		body, exponent = body[:at], body[at:]
	} else if unit == Percent {
		exponent = "e-2"
	}
	n := Numeral{Unit: unit}
	var ok bool
	if n.AsPoint, ok = readDecimal(body, exponent, ".", ","); ok {
		n.Styles |= Point
	}
	if n.AsComma, ok = readDecimal(body, exponent, ",", "."); ok {
		n.Styles |= Comma
	}
	return n
}

func readDecimal(body, exponent, mark, thousands string) (float64, bool) {
	whole, fraction, _ := strings.Cut(body, mark)
	if at := strings.IndexAny(whole, thousands+" '"); at >= 0 {
		groups := strings.Split(whole, whole[at:at+1])
		if !wellGrouped(groups) {
			return 0, false
		}
		whole = strings.Join(groups, "")
	}
	if !allDigits(whole) || !allDigits(fraction) || !allDigits(strings.TrimLeft(exponent, "eE+-")) {
		return 0, false
	}
	f, err := strconv.ParseFloat(whole+"."+fraction+exponent, 64)
	return f, err == nil
}

// wellGrouped accepts 1,234,567 and the Indian 12,34,567.
func wellGrouped(groups []string) bool {
	first, inner, last := groups[0], groups[1:len(groups)-1], groups[len(groups)-1]
	for _, g := range inner {
		if len(g) != len(inner[0]) || len(g) < max(2, len(first)) || len(g) > 3 {
			return false
		}
	}
	return first != "" && first[0] != '0' && len(first) <= 3 && len(last) == 3
}

func allDigits(s string) bool { return strings.Trim(s, digits) == "" }

// readClock reads h:mm or h:mm:ss.
func readClock(body string) (days float64, ok bool) {
	parts := strings.Split(body, ":")
	seconds := 0.0
	for i, part := range parts {
		n, err := strconv.ParseUint(part, 10, 32)
		if err != nil || i > 2 || i > 0 && (len(part) != 2 || n > 59) {
			return 0, false
		}
		seconds += float64(n) * math.Pow(60, float64(2-i))
	}
	return seconds / (24 * 60 * 60), true
}
