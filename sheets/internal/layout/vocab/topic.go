package vocab

import (
	_ "embed"
	"sync"
)

// Topic is a set of things that a title or a note may be about.
type Topic uint64

// The topics. Each has a section in topics.txt, which says what it is.
const (
	Month Topic = 1 << iota
	Weekday
	Period
	Report
	Figures
	Source
	Credit
	Exhibit
	Problem
	Allocation
	Seats
	Need
	Countable
	Obligation
	Settled
	Each
	Single
	Limit
	Money
	Good
	Bad
	Degree
	Coordinate
	Choice
	Ordinal
	Balance
	LowerBound
	UpperBound
	BothWays
	Closed
	Means
	Route
	Detour
	Straight
	anything
	Latitude
	Longitude
	NamePart
	Skill
	Able
	Unable
	first
	second
	third
	fourth
	fifth
)

var topicSections = map[string]Topic{
	"month": Month, "weekday": Weekday, "period": Period, "report": Report, "figures": Figures, "source": Source,
	"credit": Credit, "settled": Settled, "exhibit": Exhibit,
	"problem": Problem, "allocation": Allocation, "seats": Seats, "need": Need, "countable": Countable,
	"obligation": Obligation, "each": Each, "single": Single, "limit": Limit, "money": Money, "good": Good, "bad": Bad, "degree": Degree,
	"coordinate": Coordinate, "choice": Choice, "ordinal": Ordinal, "latitude": Latitude | Coordinate, "longitude": Longitude | Coordinate,
	"name part": NamePart, "skill": Skill, "able": Able, "unable": Unable,
	"first": first | Ordinal, "second": second | Ordinal, "third": third | Ordinal, "fourth": fourth | Ordinal, "fifth": fifth | Ordinal,
	"balance": Balance, "lower bound": LowerBound, "upper bound": UpperBound, "both ways": BothWays, "closed": Closed, "means": Means,
	"route": Route, "detour": Detour, "straight": Straight, "any": anything,
}

//go:embed topics.txt
var topicsFile string

var topics = sync.OnceValue(func() lexicon[Topic] { return newLexicon(topicsFile, topicSections) })

// Has reports whether any of some topics is in the set.
func (t Topic) Has(some Topic) bool { return t&some != 0 }

// About returns the topics of all the words of a text.
func About(text string) Topic {
	var buf [8]string
	return topics().union(appendWords(buf[:0], fold(splitCamelCase(text))))
}

// MeansAny reports whether a text is just a word such as "all" or "anyone".
func MeansAny(text string) bool { return topics().phrases[Key(text)].Has(anything) }
