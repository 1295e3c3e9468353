package report

import (
	"slices"

	"allot/internal/catalogue"
)

const tick, cross = catalogue.Tick, catalogue.Cross

// mostNamed is how many names a sentence lists before "and 12 others".
const mostNamed = 12

// listed writes "A, B and C", shortened if they are many.
func listed(items []string) string { return catalogue.List(items).UpTo(mostNamed) }

// joined runs sentences together, leaving out the empty ones.
func joined(sentences ...string) string { return catalogue.Sentences(nonEmpty(sentences)).String() }

func nonEmpty(texts []string) []string {
	return slices.DeleteFunc(slices.Clone(texts), func(s string) bool { return s == "" })
}

// when returns a text if it applies, and otherwise nothing.
func when(applies bool, text string) string {
	if applies {
		return text
	}
	return ""
}
