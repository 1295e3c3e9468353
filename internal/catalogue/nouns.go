package catalogue

import (
	"slices"
	"strings"
	"unicode"
)

// Noun is what the lines of one side are called.
type Noun struct{ One, Many string }

// Count writes "1 van" or "1,200 vans".
func (n Noun) Count(lines int) string { return counted.With(Count(lines), n.One, n.Many) }

// nounIn returns the noun in a heading such as "Swimmers" or "Pupil name", or in
// a name such as "Van 3".
func nounIn(label string) (Noun, bool) {
	words := strings.FieldsFunc(strings.ToLower(label), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) == 2 && (len(words[1]) == 1 || slices.Contains(wordsAfterANoun, words[1])) {
		words = words[:1]
	}
	n, ok := nouns[strings.Join(words, " ")]
	return n, ok
}

// NounFor returns what a side's lines are called, by their heading or by a word
// that all their names share.
func NounFor(heading string, names []string) (Noun, bool) {
	if n, ok := nounIn(heading); ok || len(names) == 0 {
		return n, ok
	}
	shared, ok := nounIn(names[0])
	word := func(name string) string { return name[:min(len(name), len(shared.One))] }
	return shared, ok && !slices.ContainsFunc(names, func(name string) bool { return !strings.EqualFold(word(name), shared.One) })
}
