package vocab

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"
)

// FieldKind is what a row or column says about each line that it crosses, for a
// yes-or-no rule.
type FieldKind uint8

// The kinds of field.
const (
	NoField FieldKind = iota
	SizeField
	CapacityField
	OpeningField
	MinimumField // the least that a line takes if it is used
	StartField
	EndField
	DayField
	TimeField // a size, or a text such as "Mon 9-11"
	GroupField
	TogetherField
	ApartField
	SplitField // says line by line what only the setting Split can
)

// Field is what a heading says of its row or column.
type Field struct {
	Kind FieldKind
	// Sure is set if the words seldom mean anything else.
	Sure bool
	// MayBeName is set for a word such as Delivery, which may as well name a job.
	MayBeName bool
	// IsTrait is set for a word such as Gender, which any list of people may have.
	IsTrait bool
}

// Is reports whether the heading surely is of a kind.
func (f Field) Is(kind FieldKind) bool { return f.Kind == kind && f.Sure }

// IsTime reports whether the heading is that of a start or an end.
func (f Field) IsTime() bool { return f.Kind == StartField || f.Kind == EndField }

// IsTelling reports whether the heading is unlikely to be the name of a line of costs.
func (f Field) IsTelling() bool {
	return f.Sure || f.Kind == SizeField || f.Kind == CapacityField || f.Kind == OpeningField && !f.MayBeName
}

// MayHoldWords reports whether the line may be words or dates that are not names.
func (f Field) MayHoldWords() bool {
	return f.Sure && f.Kind >= StartField || f.Kind == DayField || f.Kind == TimeField || f.Kind == TogetherField
}

// cue is a set of things that the words of a heading say. Each has a section in fields.txt.
type cue uint64

const (
	sizeCue cue = 1 << iota
	durationCue
	timeCue
	capacityCue
	mostCue
	leastCue
	ifOpenCue
	openingCue
	outlayCue
	startCue
	endCue
	dayCue
	groupCue
	traitCue
	togetherCue
	apartCue
	overlapCue
	splittingCue
	roomCue
	openCue
	neutralCue
	otherCue
	sureCue
	fromCue
	toCue
	unknownCue
)

var fieldSections = map[string]cue{
	"size": sizeCue | sureCue, "maybe size": sizeCue, "duration": sizeCue | durationCue, "time": timeCue, "capacity": capacityCue,
	"most": mostCue, "least": leastCue, "if open": ifOpenCue,
	"opening": openingCue | sureCue | openCue, "fixed cost": openingCue | sureCue, "maybe opening": openingCue, "outlay": outlayCue,
	"start": startCue, "end": endCue, "maybe start": fromCue, "maybe end": toCue, "day": dayCue,
	"group": groupCue, "trait": groupCue | traitCue, "together": togetherCue | sureCue, "maybe together": togetherCue, "apart": apartCue,
	"neutral": neutralCue, "other": otherCue, "overlap": overlapCue, "splitting": splittingCue, "room": roomCue,
}

//go:embed fields.txt
var fieldsFile string

var cues = sync.OnceValue(func() lexicon[cue] { return newLexicon(fieldsFile, fieldSections) })

// cuesIn returns what some words say, and how many are not in fields.txt.
func cuesIn(folded string) (all cue, others int) {
	var buf [8]string
	for words := appendWords(buf[:0], folded); len(words) > 0; {
		c, n := cues().match(words)
		if c == 0 {
			var m Meaning
			if m, n = builtIn().match(words); m&(Filler|Side|Quantity) == 0 {
				c = unknownCue
			}
			others++
		}
		all, words = all|c, words[n:]
	}
	return all, others
}

// MayHeadField is false for most texts that head no field, and costs little.
func MayHeadField(text string) bool {
	outside, _ := splitBrackets(text)
	return text != "" && len(text) <= longestHeading && !strings.ContainsAny(outside, "0123456789")
}

// FieldOf returns what a heading says of its row or column.
func FieldOf(heading string) Field {
	if !MayHeadField(heading) {
		return Field{}
	}
	outside, inside := splitBrackets(fold(splitCamelCase(heading)))
	all, others := cuesIn(outside)
	if all&^unknownCue == 0 {
		return Field{}
	}
	aside, _ := cuesIn(inside)
	_, counted := Stem(outside)
	has := func(c cue) bool { return all&c != 0 }
	alone := func(c cue) bool { return all == c && others == 0 }
	switch sure := has(sureCue); {
	case counted || has(otherCue) || has(openingCue) && aside&otherCue != 0:
		return Field{}
	case has(leastCue):
		return Field{Kind: MinimumField, Sure: (all|aside)&ifOpenCue != 0}
	case has(unknownCue):
		return Field{}
	case has(openingCue):
		return Field{Kind: OpeningField, Sure: sure}
	case has(startCue) != has(endCue) && has(startCue):
		return Field{Kind: StartField, Sure: true}
	case has(startCue) != has(endCue):
		return Field{Kind: EndField, Sure: true}
	case has(capacityCue), has(mostCue) && has(sizeCue|timeCue):
		return Field{Kind: CapacityField}
	case has(sizeCue):
		return Field{Kind: SizeField, Sure: sure}
	case has(fromCue) != has(toCue) && others == 0 && has(fromCue):
		return Field{Kind: StartField}
	case has(fromCue) != has(toCue) && others == 0:
		return Field{Kind: EndField}
	case has(timeCue):
		return Field{Kind: TimeField}
	case has(togetherCue):
		return Field{Kind: TogetherField, Sure: sure}
	case has(apartCue):
		return Field{Kind: ApartField, Sure: true}
	case has(groupCue) && !has(mostCue):
		return Field{Kind: GroupField, Sure: true, IsTrait: has(traitCue)}
	case alone(splittingCue):
		return Field{Kind: SplitField}
	case alone(dayCue):
		return Field{Kind: DayField}
	case alone(outlayCue):
		return Field{Kind: OpeningField, MayBeName: true}
	}
	return Field{}
}

func hasCue(text string, some cue) bool {
	all, _ := cuesIn(fold(splitCamelCase(text)))
	return all&some != 0
}

// NamesSize reports whether a text has a word for a size, as "Hours available" does.
func NamesSize(text string) bool { return hasCue(text, sizeCue|timeCue) }

// NamesDay reports whether a text has a word for a day, or for a period such as a week.
func NamesDay(text string) bool { return hasCue(text, dayCue) || UnitsIn(text)&Periods != 0 }

// NamesDuration reports whether a text has a word for how long something lasts.
func NamesDuration(text string) bool { return hasCue(text, durationCue) }

// SpeaksOfSplitting reports whether a note is about splitting deliveries.
func SpeaksOfSplitting(text string) bool { return hasCue(text, splittingCue) }

// NamesRoom reports whether a text has a word for a room.
func NamesRoom(text string) bool { return hasCue(text, roomCue) }

// SaysOpening reports whether a text speaks of the cost of opening in so many words.
func SaysOpening(text string) bool { return hasCue(text, openCue) }

// SpeaksOfOverlap reports whether a note is about times that clash.
func SpeaksOfOverlap(text string) bool { return hasCue(text, overlapCue) }

// IsOneWord reports whether a heading is a single word, as Start is and "Start date" is not.
func IsOneWord(heading string) bool { return !strings.Contains(Key(splitCamelCase(heading)), " ") }

//go:embed weekdays.txt
var weekdaysFile string

var weekdays = sync.OnceValue(func() map[string]int {
	byKey := map[string]int{}
	for section, entry := range entries(weekdaysFile) {
		byKey[Key(entry)], _ = strconv.Atoi(section)
	}
	return byKey
})

// DayOfWeek returns the day that a text names, from 0 for Monday.
func DayOfWeek(text string) (int, bool) {
	day, ok := weekdays()[Key(text)]
	return day, ok
}
