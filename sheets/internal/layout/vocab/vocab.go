// Package vocab says what the words on a sheet mean, in nine languages. The
// words are data: those of headings in words.txt, those of titles and notes in
// topics.txt, the names of settings and rules in labels.txt, and the headings of
// yes-or-no rules in fields.txt.
package vocab

import (
	_ "embed"
	"maps"
	"slices"
	"sync"

	"allot/internal/catalogue"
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
	Extreme  = Min | Max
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

var nouns = map[Meaning]catalogue.Phrase{
	Cost: catalogue.NounForCost, Time: catalogue.NounForTime, Distance: catalogue.NounForDistance, Profit: catalogue.NounForProfit,
	Return: catalogue.NounForReturn, Score: catalogue.NounForScore, Rank: catalogue.NounForRank, Preference: catalogue.NounForPreference,
}

// Name returns the catalogue's noun for a single measure, such as "cost", or "".
func (m Meaning) Name() string { return nouns[m].With() }

// Vocabulary maps words to meanings. It is safe for concurrent use.
type Vocabulary struct{ lexicon[Meaning] }

//go:embed words.txt
var wordsFile string

var builtIn = sync.OnceValue(func() *Vocabulary { return &Vocabulary{newLexicon(wordsFile, sections)} })

// New returns the built-in vocabulary with more words for the meanings that
// [Extensible] lists. An added word loses any built-in meaning.
func New(more map[string][]string) *Vocabulary {
	if len(more) == 0 {
		return builtIn()
	}
	v := &Vocabulary{builtIn().clone()}
	for _, key := range Extensible() {
		for _, entry := range more[key] {
			delete(v.phrases, Key(entry))
			v.add(entry, extensible[key])
		}
	}
	return v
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

// Instructs reports whether the text tells the planner what to type, as "type
// max for profit" does, and so says nothing of the numbers.
func (p Phrase) Instructs() bool {
	offersBoth := p.Has(Min|Minimise) && p.Has(Max|Maximise)
	namesChoice := p.Has(Extreme) || p.Has(Burden) && p.Has(Reward)
	long := p.Words > LongestTitle && !p.Has(Extreme|Minimise|Maximise)
	return offersBoth || p.Has(Instruction) && (namesChoice || long)
}

// LongestTitle is how many words a title has at most. A longer text is a sentence.
const LongestTitle = 8

// Read returns what a text says.
func (v *Vocabulary) Read(text string) Phrase {
	var p Phrase
	outside, inside := splitBrackets(fold(splitCamelCase(text)))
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
