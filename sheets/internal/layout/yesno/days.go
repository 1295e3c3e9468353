package yesno

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/vocab"
)

// addDays puts times of day on the days that another field gives, and sets the period
// of the timetable.
func (r *Reader) addDays(t *timetable) {
	if t.scale() == weekly {
		t.period = daysPerWeek
	}
	if t.scale() > clock {
		return
	}
	r.checkOtherDays(t.side)
	if days := r.find(vocab.DayField, func(f *fields.Field) bool { return f.Side == t.side }); days != nil {
		r.take(days)
		r.putOnDays(t, days)
		return
	}
	// A start such as 30:00 shows that the times count on through several days.
	if t.scale() == clock && !slices.ContainsFunc(t.spans, func(span [2]moment) bool { return span[0].value >= 1 }) {
		t.period = 1
	}
}

func (r *Reader) putOnDays(t *timetable, days *fields.Field) {
	length, allWeekdays := t.dayLength(), true
	var unknown []string // the keys of the days that are no date, number or day of the week
	for k := range t.spans {
		if !t.has(k) {
			continue
		}
		if days.Text(k) == "" {
			r.Say(catalogue.TimeMissing, cmp.Or(days.Cells[k], t.cells.Starts[k]), r.lineName(t.side, k))
			return
		}
		day, known := momentIn(days.Page.Page, days.Cells[k].Ref)
		if !known {
			key := vocab.Key(days.Text(k))
			if !slices.Contains(unknown, key) {
				unknown = append(unknown, key)
			}
			// They are put before all the known days, with a free day between any two.
			day.value = -2 * float64(slices.Index(unknown, key)+1)
			if t.spans[k][1].value > length {
				r.Say(catalogue.NextDayUnknown, t.cells.Ends[k], catalogue.Quoted(days.Text(k)))
			}
		}
		allWeekdays = allWeekdays && known && day.scale == weekly
		for n := range t.spans[k] {
			t.spans[k][n].value += math.Floor(day.value) * length
		}
		t.cells.Labels[k] = catalogue.SpanOnDay.With(days.Text(k), t.cells.Labels[k])
	}
	if allWeekdays {
		t.period = daysPerWeek * length
	}
}

// dayLength returns how long a day is on the scale of the times. Plain numbers are hours if
// all start within one day and end by the next. Otherwise they are minutes or periods, say,
// and a day is taken to be long enough for them all.
func (t *timetable) dayLength() float64 {
	if t.scale() != plain {
		return 1
	}
	var lastStart, lastEnd float64
	for _, span := range t.spans {
		lastStart, lastEnd = max(lastStart, span[0].value), max(lastEnd, span[1].value)
	}
	if lastStart <= hoursPerDay && lastEnd <= 2*hoursPerDay {
		return hoursPerDay
	}
	return lastEnd
}

// addWraparound compares the lines that run past the end of the week, or of the one day,
// with those at its start, and reports whether any overlap. The rule is a second timetable
// with only those lines, in which the late ones are a period earlier.
//
// The week may as well be a single one that ends on Sunday, so this is a guess unless the
// late line is listed first, as it is in a week that starts on Sunday.
func (r *Reader) addWraparound(t *timetable) (overlaps bool) {
	isLate := func(k int) bool { return t.period > 0 && t.has(k) && t.spans[k][1].value > t.period }
	wrapped := &timetable{side: t.side, spans: slices.Clone(t.spans), cells: t.cells}
	wrapped.cells.Starts = make([]grid.Place, len(t.spans))
	asked := false
	for late := range t.spans {
		if !isLate(late) {
			continue
		}
		span := &wrapped.spans[late]
		for n, m := range span {
			span[n] = moment{m.value - t.period, m.scale}.rounded()
		}
		for early, other := range t.spans {
			if !t.has(early) || isLate(early) || other[0].value >= span[1].value || span[0].value >= other[1].value {
				continue
			}
			wrapped.cells.Starts[late], wrapped.cells.Starts[early] = t.cells.Starts[late], t.cells.Starts[early]
			if overlaps = true; early < late && !asked {
				at := t.cells.Ends[late]
				r.Say(catalogue.TimesComeRound, at, r.lineName(t.side, late), r.lineName(t.side, early), r.IgnoreLine(at.Range()))
				asked = true
			}
		}
	}
	if overlaps {
		r.addRuleOf(wrapped)
	}
	return overlaps
}

// checkOtherDays doubts a field such as "Week" or "Exam date", which may put lines with the
// same times on different days.
func (r *Reader) checkOtherDays(side grid.Axis) {
	for _, f := range slices.Clone(r.fields) {
		if f.Side != side || f.Kind != vocab.NoField {
			continue
		}
		first, isTime := momentIn(f.Page.Page, f.First().Ref)
		varies := slices.ContainsFunc(f.Cells, func(at grid.Place) bool {
			return at.Sheet != nil && f.Page.Label(at.Ref) != f.Page.Label(f.First().Ref)
		})
		if varies && (vocab.NamesDay(f.Label) || isTime && first.scale > clock && !first.hasSeconds()) {
			r.leaveOut(f, catalogue.DaysUnread)
		}
	}
}
