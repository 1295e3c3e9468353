// Package vocab says what the words on a sheet mean, in eight languages. The
// words are data, in words.txt.
package vocab

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"
)

// Meaning is a set of things that a text may say.
type Meaning uint64

// The meanings. Each has a section in words.txt.
const (
	Supply Meaning = 1 << iota
	Capacity
	Demand
	Quantity
	AtMost
	AtLeast
	Cost
	Time
	Distance
	Profit
	Return
	Score
	Rank
	Preference
	Minimise
	Maximise
	Min
	Max
	Objective
	Total
	Plan
	Step
	From
	To
	Party
	ID
	Attribute
	Remark
	Dummy
	Department
	Transport
	Ban
	Instruction
	Filler
)

// Families of meanings.
const (
	Anything = ^Meaning(0)
	Stock    = Supply | Capacity | Demand // surely an amount to be moved
	Amount   = Stock | Quantity
	Load     = AtMost | AtLeast
	Burden   = Cost | Time | Distance | Rank // measures to be kept low
	Reward   = Profit | Return | Score       // measures to be made high
	Measure  = Burden | Reward | Preference
	Side     = From | To | Party // names what the rows or columns are
)

var sections = map[string]Meaning{
	"supply": Supply, "capacity": Capacity, "demand": Demand, "quantity": Quantity,
	"at most": AtMost, "at least": AtLeast,
	"cost": Cost, "time": Time, "distance": Distance,
	"profit": Profit, "return": Return, "score": Score, "rank": Rank, "preference": Preference,
	"minimise": Minimise, "maximise": Maximise, "min": Min, "max": Max, "objective": Objective,
	"total": Total, "plan": Plan, "step": Step, "from": From, "to": To, "party": Party,
	"id": ID, "attribute": Attribute, "remark": Remark, "dummy": Dummy, "department": Department,
	"transport": Transport, "ban": Ban, "instruction": Instruction, "filler": Filler,
}

// extensible are the meanings that a configuration may add words to.
var extensible = map[string]Meaning{
	"supply": Supply, "demand": Demand, "cost": Cost, "profit": Profit,
	"min": Minimise, "max": Maximise, "total": Total, "plan": Plan,
}

// Extensible returns the keys that [New] accepts, sorted.
func Extensible() []string { return slices.Sorted(maps.Keys(extensible)) }

// Name returns the section name of a single meaning, such as "cost".
func (m Meaning) Name() string {
	for name, meaning := range sections {
		if meaning == m {
			return name
		}
	}
	return ""
}

// Vocabulary maps words to meanings. It is safe for concurrent use.
type Vocabulary struct {
	phrases  map[string]Meaning // words joined by single spaces
	longest  map[string]int     // for a first word, the most words in a phrase that it starts
	prefixes map[string]Meaning
	suffixes map[string]Meaning
}

//go:embed words.txt
var wordsFile string

var builtIn = sync.OnceValue(load)

func load() *Vocabulary {
	v := &Vocabulary{map[string]Meaning{}, map[string]int{}, map[string]Meaning{}, map[string]Meaning{}}
	var meaning Meaning
	for line := range strings.Lines(wordsFile) {
		switch line = strings.TrimSpace(line); {
		case strings.HasPrefix(line, "#"):
		case strings.HasPrefix(line, "["):
			meaning = sections[strings.Trim(line, "[]")]
		default:
			for entry := range strings.SplitSeq(line, ",") {
				v.add(strings.TrimSpace(entry), meaning)
			}
		}
	}
	return v
}

// New returns the built-in vocabulary with more words for the meanings that
// [Extensible] lists. An added word loses any built-in meaning.
func New(more map[string][]string) *Vocabulary {
	v := builtIn()
	if len(more) == 0 {
		return v
	}
	v = &Vocabulary{maps.Clone(v.phrases), maps.Clone(v.longest), maps.Clone(v.prefixes), maps.Clone(v.suffixes)}
	for _, key := range Extensible() {
		for _, entry := range more[key] {
			delete(v.phrases, Key(entry))
			v.add(entry, extensible[key])
		}
	}
	return v
}

func (v *Vocabulary) add(entry string, m Meaning) {
	words := appendWords(nil, fold(entry))
	key := strings.Join(words, " ")
	switch {
	case key == "":
	case strings.HasSuffix(entry, "*"):
		v.prefixes[key] |= m
	case strings.HasPrefix(entry, "*"):
		v.suffixes[key] |= m
	default:
		v.phrases[key] |= m
		v.longest[words[0]] = max(v.longest[words[0]], len(words))
	}
}

// Phrase is what a text says.
type Phrase struct {
	Meaning Meaning // of all its words
	Measure Meaning // the first measure that it names
	Words   uint8   // how many, up to 255
	Unknown uint8   // how many outside brackets have no meaning; numbers have none
}

// Has reports whether any word has one of the meanings.
func (p Phrase) Has(m Meaning) bool { return p.Meaning&m != 0 }

// Is reports whether the text has one of the meanings and no unknown word:
// "Plant capacity (t)" is a capacity, "Capacity planning" is not.
func (p Phrase) Is(m Meaning) bool { return p.Has(m) && p.Unknown == 0 }

// Read returns what a text says.
func (v *Vocabulary) Read(text string) Phrase {
	var p Phrase
	outside, inside := splitBrackets(fold(splitHumps(text)))
	v.scan(&p, outside)
	unknown := p.Unknown
	v.scan(&p, inside)
	p.Unknown = unknown
	return p
}

func (v *Vocabulary) scan(p *Phrase, folded string) {
	const most = 255
	var buf [8]string
	words := appendWords(buf[:0], folded)
	p.Words = uint8(min(most, int(p.Words)+len(words)))
	for len(words) > 0 {
		m, n := v.match(words)
		words = words[n:]
		p.Meaning |= m
		if measure := m & Measure; p.Measure == 0 {
			p.Measure = measure & -measure
		}
		if m == 0 && p.Unknown < most {
			p.Unknown++
		}
	}
}

// match returns the meaning and length of the longest phrase that starts words.
func (v *Vocabulary) match(words []string) (Meaning, int) {
	word := words[0]
	if isDigit(word[0]) {
		return 0, 1
	}
	for n := min(len(words), v.longest[word]); n > 0; n-- {
		if m := v.phrases[strings.Join(words[:n], " ")]; m != 0 {
			return m, n
		}
	}
	const shortestStem, longestStem = 4, 40 // in bytes
	for n := min(len(word), longestStem); n >= shortestStem; n-- {
		if m := v.suffixes[word[len(word)-n:]] | v.prefixes[word[:n]]; m != 0 {
			return m, 1
		}
	}
	return 0, 1
}
