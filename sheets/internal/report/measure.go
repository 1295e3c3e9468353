package report

import (
	"math"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// textWidth estimates how many character widths a text takes.
func textWidth(s string) float64 {
	total := 0.0
	for _, r := range s {
		switch {
		case r >= utf8.RuneSelf && isWide(r):
			total += 2
		case r >= utf8.RuneSelf || r >= 'A' && r <= 'Z':
			total += 1.2
		case r == ' ':
			total += 0.5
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
	if 2*float64(len(s)) <= room && !strings.Contains(s, "\n") {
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
