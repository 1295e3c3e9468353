package conflict

import (
	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// MostNames is how many names a sentence lists before it counts the rest.
const MostNames = 6

// Names returns the names of some lines.
func Names(lines []int, name func(int) string) catalogue.List {
	names := make(catalogue.List, len(lines))
	for k, line := range lines {
		names[k] = name(line)
	}
	return names
}

func allOf(lines []int, name func(int) string) string { return Names(lines, name).UpTo(MostNames) }
func oneOf(lines []int, name func(int) string) string { return Names(lines, name).OneOf(MostNames) }

func quantity(in *model.Instance, units exact.Int) string {
	return exact.Scaled(units, in.AmountPlaces).String()
}

// remedies are the ways out of a conflict, any one of which would do.
type remedies struct{ catalogue.Sentences }

func (r *remedies) offer(way catalogue.Phrase, args ...any) {
	r.Add(way.With(append(args, catalogue.Alternative(len(r.Sentences) > 0))...))
}

// either returns the first phrase if the condition holds, and otherwise the second.
func either(condition bool, first, second catalogue.Phrase) catalogue.Phrase {
	if condition {
		return first
	}
	return second
}
