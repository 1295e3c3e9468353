package report

import (
	"slices"
	"strconv"
	"strings"
)

const (
	tick    = "✔"
	cross   = "✘"
	caution = "⚠"
)

// count writes "1 plan" or "1,200 plans".
func count[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(strconv.FormatInt(int64(n), 10)) + " " + noun
}

// listed writes "A, B and C", shortened after the given number of items, or
// sooner if they are long.
func listed(items []string, most int) string {
	const usualLength = 20
	for k, room := 0, most*usualLength; k < min(most, len(items)); k++ {
		if room -= len(items[k]); room < 0 {
			most = k + 1
		}
	}
	switch {
	case len(items) > most+1:
		return strings.Join(items[:most], ", ") + " and " + count(len(items)-most, "other")
	case len(items) > 1:
		return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
	}
	return strings.Join(items, "")
}

func pick(names []string, indices []int) []string {
	picked := make([]string, len(indices))
	for k, i := range indices {
		picked[k] = names[i]
	}
	return picked
}

func ordinal(n int) string {
	if words := []string{"first", "second", "third", "fourth", "fifth"}; n >= 1 && n <= len(words) {
		return words[n-1]
	}
	suffix := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		suffix = []string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + suffix
}

func capitalised(s string) string {
	for at := range s {
		if at > 0 {
			return strings.ToUpper(s[:at]) + s[at:]
		}
	}
	return strings.ToUpper(s)
}

// sentence makes a sentence of a clause, unless that is empty.
func sentence(clause string) string {
	if clause == "" {
		return ""
	}
	return capitalised(clause) + "."
}

// joined runs sentences together, leaving out the empty ones.
func joined(sentences ...string) string { return strings.Join(nonEmpty(sentences), " ") }

// clauses runs clauses together, leaving out the empty ones.
func clauses(parts ...string) string { return strings.Join(nonEmpty(parts), "; ") }

func nonEmpty(texts []string) []string {
	return slices.DeleteFunc(slices.Clone(texts), func(s string) bool { return s == "" })
}
