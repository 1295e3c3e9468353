package catalogue

import (
	"strings"
	"unicode/utf8"
)

// mostForms is the most forms that a phrase has. English needs two: for one and
// many, for rows and columns, or for the lowest and the highest total.
const mostForms = 2

// pluralForm returns which of a phrase's forms goes with a count.
func pluralForm(n Count) int { return secondIf(n != 1) }

// The joints of a list.
var (
	comma = ", "
	or    = Phrase{"%s or %s"}
)

// Capitalised makes a heading of words that would otherwise stand inside a sentence.
func Capitalised(words string) string {
	_, size := utf8.DecodeRuneInString(words)
	return strings.ToUpper(words[:size]) + words[size:]
}

// Sentence makes a sentence of a remark that otherwise follows a total, unless it is empty.
func Sentence(remark string) string {
	if remark == "" {
		return ""
	}
	return Capitalised(remark) + "."
}
