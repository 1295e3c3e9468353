package vocab

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// fold lowers the case and drops accents and differences of width.
func fold(text string) string {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return strings.Map(func(r rune) rune {
				if unicode.In(r, unicode.Mn, unicode.Cf) {
					return -1
				}
				return unicode.ToLower(r)
			}, norm.NFKD.String(text))
		}
	}
	return strings.ToLower(text)
}

// splitCamelCase separates words that were run together, as in "UnitCost".
func splitCamelCase(text string) string {
	for i := 1; i+1 < len(text); i++ {
		if isLower(text[i-1]) && 'A' <= text[i] && text[i] <= 'Z' && isLower(text[i+1]) && i < longestHeading {
			text = text[:i] + " " + text[i:]
		}
	}
	return text
}

const longestHeading = 64 // bytes

func isLower(c byte) bool { return 'a' <= c && c <= 'z' }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// appendWords splits a text into runs of letters and runs of digits. Chinese
// has no spaces, so each of its characters is a word.
func appendWords(words []string, text string) []string {
	const none, letter, digit, ideograph = 0, 1, 2, 3
	const firstHan = 0x2E80 // comparing with it spares other letters a search of the table
	start, last := 0, none
	for i, r := range text {
		kind := none
		switch {
		case '0' <= r && r <= '9':
			kind = digit
		case r >= firstHan && unicode.Is(unicode.Han, r):
			kind = ideograph
		case unicode.IsLetter(r):
			kind = letter
		}
		if kind != last || kind == ideograph {
			if last != none {
				words = append(words, text[start:i])
			}
			start, last = i, kind
		}
	}
	if last != none {
		words = append(words, text[start:])
	}
	return words
}

// splitBrackets separates a text from its aside, such as a unit.
func splitBrackets(text string) (outside, inside string) {
	open := strings.IndexAny(text, "([")
	if open < 0 {
		return text, ""
	}
	end := strings.LastIndexAny(text, ")]")
	if end < open {
		return text[:open], text[open:]
	}
	return text[:open] + text[end:], text[open:end]
}

// Key returns a form of a name in which case, accents, spacing and punctuation
// make no difference: "Factory1" and "factory 1" have the same key.
func Key(name string) string {
	var buf [8]string
	return strings.Join(appendWords(buf[:0], fold(name)), " ")
}

// Stem returns a name with a sign in place of the number or letter that counts
// it, and whether there is one: "Van 2" gives "van #" and "Van C" gives "van @".
func Stem(name string) (stem string, counted bool) {
	var buf [8]string
	words := appendWords(buf[:0], fold(name))
	switch last := len(words) - 1; {
	case last < 0:
		return "", false
	case isCounter(words[last]):
		sign := "@"
		if isDigit(words[last][0]) {
			sign = "#"
		}
		words[last] = sign
		return strings.Join(words, " "), true
	case isDigit(words[0][0]):
		words[0] = "#"
		return strings.Join(words, " "), true
	}
	return "", false
}

func isCounter(word string) bool {
	r, size := utf8.DecodeRuneInString(word)
	return isDigit(word[0]) || size == len(word) && !unicode.Is(unicode.Han, r) || strings.Trim(word, "ivx") == ""
}

// Siblings reports whether two names belong to one series, as "Van 1" and "Van 2" do.
func Siblings(a, b string) bool {
	stemA, countedA := Stem(a)
	stemB, countedB := Stem(b)
	return countedA && countedB && stemA == stemB
}

// Nearest returns the name that is most like a misspelt one, and whether it is
// close enough to be what was meant.
func Nearest(misspelt string, names []string) (nearest string, near bool) {
	const longest = 64       // letters compared, which bounds the time
	const shortestPrefix = 4 // letters that make one name an abbreviation of another
	clip := func(s string) []rune {
		letters := []rune(strings.ReplaceAll(Key(s), " ", ""))
		return letters[:min(len(letters), longest)]
	}
	want := clip(misspelt)
	least := -1
	for _, name := range names {
		have := clip(name)
		d := editDistance(want, have)
		if short := min(len(want), len(have)); short >= shortestPrefix && slices.Equal(want[:short], have[:short]) {
			d = min(d, 1) // one is the other cut short
		}
		if least < 0 || d < least {
			nearest, least = name, d
		}
	}
	// About one letter in three may be wrong.
	return nearest, least >= 0 && least <= (len(want)+1)/3
}

// Misspelling returns the name that a text may be a slip for. "Room 12" is none for
// "Room 1", and names of a letter or two are all alike.
func Misspelling(text string, names []string) (meant string, ok bool) {
	const shortest = 3 // bytes
	meant, near := Nearest(text, names)
	return meant, near && !Siblings(text, meant) && min(len(text), len(meant)) >= shortest
}

// Variant returns the name that a text may stand for: one that it misspells, or one that has the
// same words but for some at either end, as "Kim" and "Kim Ltd" do.
func Variant(text string, names []string) (meant string, ok bool) {
	const shortest = 2 // bytes, since a letter is in many names
	within := func(part, whole string) bool {
		return len(part) >= shortest && strings.Contains(" "+whole+" ", " "+part+" ")
	}
	key := Key(text)
	for _, name := range names {
		if other := Key(name); within(other, key) || within(key, other) {
			return name, true
		}
	}
	return Misspelling(text, names)
}

// editDistance is Levenshtein's distance, a row of the table at a time.
func editDistance(a, b []rune) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j := range b {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

// Items splits a text that lists several things, as "driving, first aid" does.
func Items(text string) (items []string) {
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",;\n，；、", r) }) {
		if item = strings.TrimSpace(item); Key(item) != "" {
			items = append(items, item)
		}
	}
	return items
}
