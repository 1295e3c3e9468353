package yesno

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// timetable has the times of one side as they are read.
type timetable struct {
	side  grid.Axis
	spans [][2]moment // by line: its start and its end
	cells TimeCells
	// period is the length of the day or the week after which the times may come round
	// again, or 0 if they have dates or no known unit.
	period float64
}

func newTimetable(starts, ends *fields.Field) *timetable {
	n := len(starts.Cells)
	return &timetable{side: starts.Side, spans: make([][2]moment, n), cells: TimeCells{Starts: filled(starts), Ends: filled(ends), Labels: make([]string, n)}}
}

// readTimes reads the fields headed Start, and End or else Duration.
func (r *Reader) readTimes() {
	for _, side := range grid.Axes {
		timed := func(f *fields.Field) bool { return f.Side == side && holdsTimes(f) }
		starts, ends := r.find(vocab.StartField, timed), r.find(vocab.EndField, timed)
		if starts == nil {
			continue
		}
		endAt := typedEnd
		if ends == nil {
			if ends = r.durationsOf(starts); ends == nil {
				continue
			}
			endAt = r.endAfter(starts, ends)
		}
		r.take(starts)
		r.take(ends)
		r.checkUnmatched(starts)
		t := newTimetable(starts, ends)
		r.readSpans(t, starts, ends, endAt)
		both := starts.Range
		if ends.Page == starts.Page {
			both.Area = both.Enclosing(ends.Range.First).Enclosing(ends.Range.Last)
		}
		if r.Trail.Failed() || !r.addTimes(t, both) {
			continue
		}
		r.share(side, starts.Page.Place(starts.Heading))
		// The dates of people's contracts all overlap, and are no rule.
		if ownWords := vocab.IsOneWord(starts.Label) && vocab.IsOneWord(ends.Label); !ownWords && t.allOverlap() && !r.hasNoteOfOverlap() {
			r.Say(catalogue.TimesGuessed, starts.First(), r.Address(both), r.IgnoreLine(both))
		}
	}
}

// holdsTimes reports whether a field headed as a start or an end is one. From and To head
// many things, so they need times of day or dates.
func holdsTimes(f *fields.Field) bool {
	found := false
	for ref := range f.Page.Cells(f.Range.Area) {
		m, ok := momentIn(f.Page.Page, ref)
		if m.hasSeconds() {
			return false
		}
		found = found || ok && (f.Sure || m.scale != plain)
	}
	return found
}

// ending returns the end of a line from its start and what its other cell holds, if that makes sense.
type ending func(start, held moment) (moment, bool)

// typedEnd puts an end that is only a time of day on the day of its start, and one such as
// Monday after Saturday in the next week. An end that would then be most of a week away is
// more likely a slip, and is left before its start to be reported.
func typedEnd(start, end moment) (moment, bool) {
	switch {
	case end.scale == weekly && start.value-end.value > daysPerWeek/2.0:
		end.value += daysPerWeek
	case end.scale == clock && start.scale > clock:
		end = moment{math.Floor(start.value) + end.value, start.scale}
	case end.scale == clock && end.value == 0 && start.value > 0: // midnight
		end.value = 1
	}
	return end, true
}

func (r *Reader) readSpans(t *timetable, starts, ends *fields.Field, endAt ending) {
	label := catalogue.Span
	if !ends.IsTime() {
		label = catalogue.SpanOfLength
	}
	var first grid.Place // which sets the scale
	var firstScale scale
	for k := range t.spans {
		at := [2]grid.Place{t.cells.Starts[k], t.cells.Ends[k]}
		if at == [2]grid.Place{} {
			continue
		}
		for n, f := range []*fields.Field{starts, ends} {
			m, ok := momentIn(f.Page.Page, at[n].Ref)
			if n == 1 && ok {
				m, ok = endAt(t.spans[k][0], m)
			}
			switch {
			case at[n].Sheet == nil:
				r.Say(catalogue.TimeMissing, cmp.Or(f.Cells[k], at[1-n]), r.lineName(t.side, k))
			case at[n].Cell().Kind == grid.Uncomputed:
				r.Trail.Say(diagnostic.OfUncomputed(at[n]))
			case !ok:
				r.Say(catalogue.NotATime, at[n], catalogue.Quoted(f.Text(k)))
			case first.Sheet == nil:
				first, firstScale = at[n], m.scale
			case m.scale != firstScale:
				r.Say(catalogue.TimesDiffer, at[n], catalogue.Quoted(f.Text(k)), first.Ref, catalogue.Quoted(starts.Page.Label(first.Ref)))
			}
			t.spans[k][n] = m
		}
		start, end := t.spans[k][0], t.spans[k][1]
		if t.cells.Labels[k] = label.With(starts.Text(k), ends.Text(k)); end.rounded().value < start.rounded().value {
			r.Say(catalogue.EndBeforeStart, at[1], r.lineName(t.side, k), ends.Text(k), starts.Text(k))
		}
	}
	if !r.Trail.Failed() && ends.IsTime() {
		r.includeEnds(t)
	}
}

// includeEnds reads "from day 3 to day 3" as taking that day, and so every end as taken.
func (r *Reader) includeEnds(t *timetable) {
	single := -1
	for k, span := range t.spans {
		if span[0].scale == clock || span[0].value != math.Trunc(span[0].value) || span[1].value != math.Trunc(span[1].value) {
			return
		}
		if t.has(k) && span[0] == span[1] && single < 0 {
			single = k
		}
	}
	if single < 0 {
		return
	}
	for k := range t.spans {
		t.spans[k][1].value++
	}
	r.Say(catalogue.EndsIncluded, t.cells.Ends[single])
}

func (t *timetable) has(line int) bool { return t.cells.Starts[line].Sheet != nil }

// scale returns that of the first time that has been read.
func (t *timetable) scale() scale {
	for k, span := range t.spans {
		if t.has(k) && span != [2]moment{} {
			return span[0].scale
		}
	}
	return plain
}

// addTimes adds a timetable to the rules, and reports whether any two of its lines overlap.
func (r *Reader) addTimes(t *timetable, cells grid.Range) (overlaps bool) {
	r.addDays(t)
	for k, span := range t.spans {
		t.spans[k] = [2]moment{span[0].rounded(), span[1].rounded()}
	}
	r.addRuleOf(t)
	r.Note(catalogue.TimesRead, r.Address(cells))
	return r.addWraparound(t) || t.anyOverlap()
}

func (t *timetable) anyOverlap() bool {
	spans := t.inOrder()
	for k := 1; k < len(spans); k++ {
		if spans[k][0].rounded().value < spans[k-1][1].rounded().value {
			return true
		}
	}
	return false
}

func (r *Reader) addRuleOf(t *timetable) {
	times := solve.Times{Side: sideOf(t.side), Starts: make([]float64, len(t.spans)), Ends: make([]float64, len(t.spans))}
	for k := range t.spans {
		if times.Starts[k], times.Ends[k] = t.spans[k][0].value, t.spans[k][1].value; !t.has(k) {
			times.Starts[k], times.Ends[k] = math.NaN(), math.NaN()
		}
	}
	r.rules.Times, r.sources.Times = append(r.rules.Times, times), append(r.sources.Times, t.cells)
}

// inOrder returns the spans of the lines that have one, by their starts.
func (t *timetable) inOrder() (spans [][2]moment) {
	for k, span := range t.spans {
		if t.has(k) {
			spans = append(spans, span)
		}
	}
	slices.SortFunc(spans, func(a, b [2]moment) int { return cmp.Compare(a[0].value, b[0].value) })
	return spans
}

func (t *timetable) allOverlap() bool {
	spans := t.inOrder()
	lastStart := spans[len(spans)-1][0].value
	return !slices.ContainsFunc(spans, func(span [2]moment) bool { return span[1].value <= lastStart })
}

func (r *Reader) hasNoteOfOverlap() bool {
	return slices.ContainsFunc(r.Texts, func(text scope.Text) bool {
		label := r.Sheet.Label(text.Ref)
		return strings.Contains(label, " ") && vocab.SpeaksOfOverlap(label)
	})
}
