package vocab

import (
	"cmp"
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Units is a set of units that a heading states.
type Units uint64

// unitSections are the sections of units.txt, by the family that they are in.
var unitSections = map[Units][]string{
	Goods:     {"truck", "container", "pallet", "kilogram", "tonne", "pound", "litre", "gallon", "cubic metre", "barrel", "case", "piece"},
	Lengths:   {"metre", "kilometre", "mile", "foot"},
	Periods:   {"hour", "day", "week", "month", "year"},
	Durations: {"minutes", "hours", "days"},
	Scales:    {"thousand", "million"},
	Once:      {"once"},
	otherLoad: {"load"},
	neutral:   {"neutral"},
}

// The families of units. Each has a bit for every unit in it, from its lowest up.
const (
	Goods Units = (1<<familySize - 1) << (familySize * iota)
	Lengths
	Periods
	Durations
	Scales
	Once      Units = 1 << (familySize * iota) // a charge that is not for each unit
	neutral         = Once << 1
	otherLoad       = Once << 2 // a load that, unlike a truck, is not compared with other units
)

// The units of a duration.
const (
	Minutes = Durations &^ (Durations << 1) << iota
	Hours
	Days
)

// Vehicles are the units of goods that may instead say whose amount it is, as in "Truck capacity".
const Vehicles Units = 1<<0 | 1<<1

// loads are the units that carry many of whatever is counted. A pallet is none, since it
// is usually what is counted.
const loads = Vehicles | otherLoad

const (
	familySize = 12
	thousand   = Scales &^ (Scales << 1)
)

//go:embed units.txt
var unitsFile string

var units = sync.OnceValue(func() lexicon[Units] {
	sections := map[string]Units{}
	for family, names := range unitSections {
		for k, name := range names {
			sections[name] = family & -family << k // the k-th bit from the family's lowest
		}
	}
	return newLexicon(unitsFile, sections)
})

// UnitsIn returns the units that a heading states.
func UnitsIn(heading string) Units {
	words := appendWords(nil, fold(heading))
	all := units().union(words)
	if slices.Contains(words, "000") || slices.Contains(words, "1000") {
		all |= thousand
	}
	return all
}

var perWord = regexp.MustCompile(`(?:\b(?:per|por|par|pro|je|each)\b|/|за)\s*((?:\pL+\s*){1,2})`)

// PerLoad returns the load that a heading's numbers are for, as in "Cost per truck" and
// "£/full pallet", or 0.
func PerLoad(heading string) (load Units) {
	for _, match := range perWord.FindAllStringSubmatch(fold(heading), -1) {
		words := strings.Fields(match[1])
		load |= cmp.Or(UnitsIn(words[0])&(Goods|otherLoad), UnitsIn(match[1])) & loads
	}
	return load
}

// Differ reports whether two headings state different units in any of some families.
// Thousands of tonnes differ from tonnes, but not from a heading that says nothing.
func (u Units) Differ(other, families Units) bool {
	u, other = u&families, other&families
	for _, family := range []Units{Goods, Lengths, Periods, Durations} {
		if u&family != 0 && other&family != 0 && u&other&family == 0 {
			return true
		}
	}
	return u&Scales != other&Scales && u&(Goods|Scales) != 0 && other&(Goods|Scales) != 0
}

// Unknown returns the words of a heading that mean nothing here, such as a product's name.
func (v *Vocabulary) Unknown(heading string) (unknown []string) {
	const shortest = 3 // bytes
	for words := appendWords(nil, fold(splitCamelCase(heading))); len(words) > 0; {
		meaning, n := v.match(words)
		if word := words[:1]; meaning == 0 && len(word[0]) >= shortest && !isDigit(word[0][0]) && topics().union(word) == 0 && units().union(word) == 0 {
			unknown = append(unknown, word[0])
		}
		words = words[n:]
	}
	return unknown
}
