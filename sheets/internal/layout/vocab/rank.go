package vocab

import (
	"slices"
	"strconv"
	"strings"
)

// RankIn returns the place in an order that a text names, as "Choice 2", "2nd" and
// "Zweitwunsch" do, or 0. A word counts before a figure, and of several figures the
// one nearest to the word for a choice, since a question may have a number too.
func RankIn(text string) int {
	const highest = 99 // a larger figure is a year or a code
	about := About(text)
	for k, word := range []Topic{first, second, third, fourth, fifth} {
		if about.Has(word) {
			return k + 1
		}
	}
	words := strings.Fields(Key(text))
	choice := slices.IndexFunc(words, func(word string) bool { return About(word).Has(Choice) })
	rank, nearest := 0, len(words)+1
	for k, word := range words {
		n, err := strconv.Atoi(word)
		if away := max(k-choice, choice-k); err == nil && n <= highest && (away < nearest || away == nearest && k > choice) {
			rank, nearest = n, away
		}
	}
	return rank
}

// WithoutRank returns the key of a text without its figures and ordinal words.
func WithoutRank(text string) string {
	return strings.Join(wordsWithout(text, Ordinal), " ")
}

// WithoutDates returns the words of a text's key, less its figures and its words for days and periods.
func WithoutDates(text string) []string { return wordsWithout(text, Period|Month|Weekday) }

func wordsWithout(text string, topics Topic) []string {
	return slices.DeleteFunc(strings.Fields(Key(text)), func(word string) bool { return isDigit(word[0]) || About(word).Has(topics) })
}
