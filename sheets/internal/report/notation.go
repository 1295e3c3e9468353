package report

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/solve"
)

// notation writes numbers the way a planner's number format does, in sentences
// as well as in cells.
type notation struct {
	code    string // for cells; "" is General
	section string // the part of code for positive numbers, if a sign can go before it

	prefix, suffix string // currency or unit
	places         int
	percent        bool
	time           bool // the numbers are days, shown as hours and minutes
	ungrouped      bool // no separators between the thousands
}

// formatToken splits a format code into quoted text, brackets, escapes and single characters.
var formatToken = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:General)|.`)

func newNotation(code string) notation {
	if code == "" {
		return notation{section: "General"}
	}
	n := notation{code: code}
	affix, afterPoint, signable := &n.prefix, false, true
	for _, token := range formatToken.FindAllString(code, -1) {
		if token == ";" {
			break
		}
		if token == "@" { // A format for text says nothing of numbers.
			return newNotation("")
		}
		n.section += token
		switch lower := strings.ToLower(token); {
		case lower == "general" || token == "0" || token == "#" || token == "?":
			affix = &n.suffix
			if afterPoint && token == "0" {
				n.places++
			}
		case token == ".":
			afterPoint = true
		case token == "%":
			n.percent = true
		case token == ":" || lower == "[h]" || lower == "[hh]" || lower == "[m]" || lower == "[mm]":
			return timeNotation(code)
		case token[0] == '[' && !strings.HasPrefix(token, "[$"):
			signable = false // a colour or a condition, which must come first
		default:
			*affix += literalOf(token)
		}
	}
	if !signable {
		n.section = "General"
	}
	n.prefix, n.suffix = strings.TrimLeft(n.prefix, " "), strings.TrimRight(n.suffix, " ")
	return n
}

// timeNotation counts hours past 24, which a clock format would wrap round.
func timeNotation(code string) notation {
	elapsed := "[h]:mm"
	if strings.Contains(strings.ToLower(code), "s") {
		elapsed += ":ss"
	}
	if strings.HasPrefix(code, "[") && !strings.HasPrefix(code, "[$") && !strings.Contains(code, ";") {
		elapsed = code
	}
	return notation{code: elapsed, time: true}
}

// literalOf returns the text that a token of a format code prints.
func literalOf(token string) string {
	switch token[0] {
	case '"':
		return strings.Trim(token, `"`)
	case '\\':
		return token[1:]
	case '[': // [$€-407]
		symbol, _, _ := strings.Cut(token[2:len(token)-1], "-")
		return symbol
	case '_', '*', ',', '/', '+', '-', 'E', 'e':
		return ""
	}
	return token
}

// signedCode is the format for a difference: +3, -3 or 0.
func (n notation) signedCode() string {
	if n.time {
		return "+" + n.anySignCode()
	}
	return "+" + n.section + ";-" + n.section + ";" + n.section
}

// anySignCode is the format for a number that may be negative, which Excel
// cannot show as a time.
func (n notation) anySignCode() string {
	if n.time {
		return n.code + `;-0.0000" ` + catalogue.UnitDays + `"`
	}
	return n.code
}

// text writes v for a sentence. Long fractions are rounded, but never to zero.
func (n notation) text(v solve.Number) string {
	if v.Sign() < 0 {
		return "-" + n.text(v.Neg())
	}
	if n.time {
		return clock(v.Float64())
	}
	if n.percent {
		return n.digits(v.Mul(solve.NumberOf(100))) + "%"
	}
	return n.prefix + n.digits(v) + n.suffix
}

// PlainText writes v in full, unless the format code makes it a time.
func PlainText(code string, v solve.Number) string {
	if n := newNotation(code); n.time {
		return n.text(v)
	}
	return v.String()
}

func (n notation) signedText(v solve.Number) string {
	if v.Sign() > 0 {
		return "+" + n.text(v)
	}
	return n.text(v)
}

// span writes the range of some numbers: "3", or "2 to 5".
func (n notation) span(values []solve.Number) string {
	if len(values) == 0 {
		return ""
	}
	least, most := slices.MinFunc(values, solve.Number.Cmp), slices.MaxFunc(values, solve.Number.Cmp)
	if least.Cmp(most) == 0 {
		return n.text(most)
	}
	return catalogue.FromTo.With(n.text(least), n.text(most))
}

// digits writes a number that is not negative. One that is very long or very small gets an exponent.
func (n notation) digits(v solve.Number) string {
	const (
		mostDigits  = 24 // before the point
		exactPlaces = 6  // A fraction up to this length is taken to be as typed, and is not rounded.
	)
	whole, fraction, _ := strings.Cut(v.String(), ".")
	zeros := len(fraction) - len(strings.TrimLeft(fraction, "0"))
	if len(whole) > mostDigits {
		return fmt.Sprintf("%s.%sE+%d", whole[:1], whole[1:5], len(whole)-1)
	}
	if whole == "0" && zeros > exactPlaces {
		return strconv.FormatFloat(v.Float64(), 'G', 3, 64)
	}
	if len(fraction) > max(exactPlaces, n.places) {
		places := max(n.places, usualPlaces)
		if whole == "0" {
			places = max(places, zeros+2)
		}
		half := solve.NumberOf(5 * math.Pow10(-places-1))
		whole, fraction, _ = strings.Cut(v.Add(half).String(), ".")
		fraction = strings.TrimRight(fraction[:min(places, len(fraction))], "0")
	}
	if fraction += strings.Repeat("0", max(0, n.places-len(fraction))); fraction != "" {
		fraction = "." + fraction
	}
	if n.ungrouped {
		return whole + fraction
	}
	return catalogue.Grouped(whole) + fraction
}

// usualPlaces is the decimals to which a long fraction is rounded.
const usualPlaces = 4

// placesFor returns the decimals that mean something in numbers up to a size.
func (n notation) placesFor(largest float64) int {
	const smallest = 1e-30 // keeps the logarithm finite
	return max(n.places, usualPlaces, usualPlaces-int(math.Ceil(math.Log10(max(largest, smallest)))))
}

// bare returns the notation for a line of text: a time, or digits alone.
func (n notation) bare() notation { return notation{time: n.time, ungrouped: true} }

func clock(days float64) string {
	seconds := math.Round(days * 24 * 60 * 60)
	hoursAndMinutes := fmt.Sprintf("%.0f:%02.0f", math.Floor(seconds/3600), math.Floor(math.Mod(seconds, 3600)/60))
	if s := math.Mod(seconds, 60); s != 0 {
		return fmt.Sprintf("%s:%02.0f", hoursAndMinutes, s)
	}
	return hoursAndMinutes
}

// width returns a column width that shows numbers up to the given size.
func (n notation) width(largest float64) float64 {
	const scientificWidth, timeWidth = 14, 12 // of "-1.23457E+308" and of "-0.0000 days"
	if largest >= hugeNumber {
		return scientificWidth
	}
	shown := textWidth(n.text(solve.NumberOf(math.Ceil(largest)).Neg()))
	if n.time {
		shown = max(shown, timeWidth)
	}
	return shown + padding
}

// hugeNumber is the size from which a fixed format would fill a cell with ####.
const hugeNumber = 1e15

// upTo returns the notation to use for numbers up to the given size.
func (n notation) upTo(largest float64) notation {
	if largest >= hugeNumber {
		n.code, n.section = "", "General"
	}
	return n
}
