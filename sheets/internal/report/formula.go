package report

import (
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// changedMark is what a copy of a planner's cell shows once it cannot follow it.
const changedMark = "!"

// longestLiteral is under Excel's limit of 255 characters for a text in a formula.
const longestLiteral = 200

// quote returns a formula for a text, with spaces for its control characters. A
// long text is joined from pieces, and so is one that looks like an escape.
func quote(s string) string {
	var pieces []string
	for s = strings.Map(replaceControl(' '), s); len(pieces) == 0 || s != ""; {
		piece := grid.Truncate(s, longestLiteral)
		if at := strings.Index(piece, "_x"); at >= 0 {
			piece = piece[:at+len("_")]
		}
		pieces, s = append(pieces, `"`+strings.ReplaceAll(piece, `"`, `""`)+`"`), s[len(piece):]
	}
	return strings.Join(pieces, "&")
}

// replaceControl is for [strings.Map]. It replaces what Excel's CLEAN removes.
func replaceControl(by rune) func(rune) rune {
	return func(r rune) rune {
		if r < ' ' {
			return by
		}
		return r
	}
}

func literal(v float64) string { return strconv.FormatFloat(v, 'G', 15, 64) }

func call(function string, arguments ...string) string {
	return function + "(" + strings.Join(arguments, ",") + ")"
}

func ref(row, col int) string { return grid.Ref{Row: row, Col: col}.String() }

func area(top, left, bottom, right int) grid.Area {
	return grid.Area{First: grid.Ref{Row: top, Col: left}, Last: grid.Ref{Row: bottom, Col: right}}
}

// from returns what goes before a reference to this page in a formula on another.
func (p *page) from(other *page) string {
	if p == other {
		return ""
	}
	return grid.QuoteSheet(p.Name) + "!"
}

func rangeRef(r grid.Range) string { return grid.QuoteSheet(r.Sheet.Name) + "!" + r.String() }

func sourceRef(s layout.Source) string { return rangeRef(s.Range()) }

// The conditions whose value is known when the sheet is drawn.
const always, never = "TRUE", "FALSE"

// tickIf is the formula of a tick that turns to a cross unless every condition
// is true. An error counts as false.
func tickIf(conditions ...string) string {
	conditions = slices.DeleteFunc(conditions, func(c string) bool { return c == always })
	if len(conditions) == 0 {
		return ""
	}
	return call("IF", call("IFERROR", call("AND", conditions...), never), quote(tick), quote(cross))
}

// either is the condition that one of two is true.
func either(a, b string) string {
	switch {
	case a == always || b == never:
		return a
	case b == always || a == never:
		return b
	}
	return call("OR", a, b)
}

// plus returns what adds a number to a formula.
func plus(v solve.Number) string {
	return when(v.Sign() > 0, "+") + when(v.Sign() != 0, literal(v.Float64()))
}

func minus(a, b string) string { return "(" + a + "-" + b + ")" }

// withValue returns the formula of a sentence that has a formula's value in it.
func withValue(sentence func(value string) string, formula string) string {
	const gap = "\x00"
	before, after, _ := strings.Cut(sentence(gap), gap)
	return quote(before) + "&" + formula + when(after != "", "&"+quote(after))
}

// orChanged keeps a formula from showing an error when a cost has turned to text.
func orChanged(formula string) string { return call("IFERROR", formula, quote(changedMark)) }
