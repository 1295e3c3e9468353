package yesno

import (
	"math"

	"allot/internal/catalogue"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/vocab"
)

// durationsOf returns the field that says how long the lines last, or nil. It may be their
// sizes too. A heading such as Hours counts only after a time of day, because beside a date
// it more often gives the hours of a contract.
func (r *Reader) durationsOf(starts *fields.Field) *fields.Field {
	first, _ := momentIn(starts.Page.Page, starts.First().Ref)
	lasts := func(f *fields.Field) bool {
		return f.Side == starts.Side && (vocab.NamesDuration(f.Label) || first.scale == clock && vocab.UnitsIn(f.Label)&vocab.Durations != 0)
	}
	if f := r.find(vocab.SizeField, lasts); f != nil || r.sizes == nil || !lasts(r.sizes) {
		return f
	}
	return r.sizes
}

// endAfter returns the way to add the durations to the starts, and doubts a unit that it guesses.
func (r *Reader) endAfter(starts, durations *fields.Field) ending {
	first, _ := momentIn(starts.Page.Page, starts.First().Ref)
	length, _ := momentIn(durations.Page.Page, durations.First().Ref)
	unit, perDay := vocab.UnitsIn(durations.Label)&vocab.Durations, 1.0
	switch {
	case length.scale != plain:
	case first.scale == plain && unit != 0:
		r.Say(catalogue.DurationsAsStarts, durations.First(), r.fieldName(durations), r.fieldName(starts))
	case first.scale == plain:
	case unitsPerDay[unit] != 0:
		perDay = unitsPerDay[unit]
	case first.scale > clock && first.value == math.Trunc(first.value): // the start is a whole day
		r.Say(catalogue.ReadAsDays, durations.First(), r.fieldName(durations))
	case anyNumber(durations, func(v float64) bool { return v > hoursPerDay }):
		perDay = minutesPerDay
		r.Say(catalogue.ReadAsMinutes, durations.First(), r.fieldName(durations))
	default:
		perDay = hoursPerDay
		r.Say(catalogue.ReadAsHours, durations.First(), r.fieldName(durations))
	}
	return func(start, held moment) (moment, bool) {
		fits := held.scale == length.scale && (held.scale == plain || held.scale == clock && start.scale != plain)
		return moment{start.value + held.value/perDay, start.scale}, fits
	}
}

var unitsPerDay = map[vocab.Units]float64{vocab.Minutes: minutesPerDay, vocab.Hours: hoursPerDay, vocab.Days: 1}
