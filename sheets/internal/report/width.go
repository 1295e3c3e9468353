package report

import (
	"math"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// textWidth estimates how many character widths a text takes. Excel's unit is the width of a digit.
func textWidth(s string) float64 {
	const wide, capital, space = 2, 1.2, 0.5
	total := 0.0
	for _, r := range s {
		switch {
		case r >= utf8.RuneSelf && isWide(r):
			total += wide
		case r >= utf8.RuneSelf || r >= 'A' && r <= 'Z':
			total += capital
		case r == ' ':
			total += space
		default:
			total++
		}
	}
	return total
}

func isWide(r rune) bool {
	kind := width.LookupRune(r).Kind()
	return kind == width.EastAsianWide || kind == width.EastAsianFullwidth
}

// padding is the room that a column needs beside its text.
const padding = 2

// The bounds on the widths of columns, in characters. Longer texts wrap.
const (
	narrowestLabels, widestLabels = 20, 40 // the column of names at the left of a table
	narrowestCells, widestCells   = 11, 18 // the columns of a table's numbers
	narrowestOfMany               = 7      // in a wide table, so that many are in view
	narrowestInList, widestInList = 12, 32 // the columns of a list that has a page to itself
	narrowestFigures              = 16     // the columns under long headings, such as "Total gets worse by"
)

// fitWidth returns a column width for texts: enough for the longest, within
// the bounds. Longer texts wrap.
func fitWidth(least, most float64, texts ...string) float64 {
	for _, t := range texts {
		least = max(least, min(textWidth(t)+padding, most))
	}
	return math.Ceil(least)
}

// linesOf estimates how many lines a text takes when it wraps between words.
func linesOf(s string, column float64) float64 {
	room := column - 1
	if 2*float64(len(s)) <= room && !strings.Contains(s, "\n") { // No byte is wider than 2.
		return 1
	}
	lines := 0.0
	for paragraph := range strings.SplitSeq(s, "\n") {
		lines++
		used := 0.0
		for word := range strings.SplitAfterSeq(paragraph, " ") {
			w := textWidth(word)
			if used > 0 && used+w > room {
				lines, used = lines+1, 0
			}
			for used += w; used > room; used -= room { // a word longer than the line
				lines++
			}
		}
	}
	return lines
}
