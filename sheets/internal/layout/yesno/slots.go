package yesno

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// A slot is a start and an end in one text, such as "Mon 9-11". Slots may only describe
// the lines, so they count only where the other side takes several.

func (r *Reader) readSlots() {
	for _, f := range slices.Clone(r.fields) {
		if r.mayHaveSlots(f.Side) && (f.Kind == vocab.NoField || f.Kind == vocab.TimeField) && f.Conflict == nil {
			r.readSlotField(f)
		}
	}
	for _, side := range grid.Axes {
		if r.mayHaveSlots(side) {
			r.readSlotNames(side)
		}
	}
}

func (r *Reader) mayHaveSlots(side grid.Axis) bool {
	timed := slices.ContainsFunc(r.rules.Times, func(t solve.Times) bool { return t.Side == sideOf(side) })
	return !timed && !r.sides.Transport && r.takesSeveral(side.Other())
}

// slotsIn returns the slots of a field, and the lines that have some other text.
func slotsIn(f *fields.Field) (t *timetable, unread []int) {
	t = newTimetable(f, f)
	for k := range t.spans {
		start, end, ok := parseTitledSpan(f.Text(k), f.Kind == vocab.TimeField)
		t.spans[k], t.cells.Labels[k] = [2]moment{start, end}, f.Text(k)
		if t.has(k) && (!ok || start.scale != t.scale()) {
			unread = append(unread, k)
		}
	}
	return t, unread
}

func (r *Reader) readSlotField(f *fields.Field) {
	t, unread := slotsIn(f)
	if 2*len(unread) >= len(t.inOrder()) {
		return
	}
	r.take(f)
	if len(unread) > 0 {
		r.Say(catalogue.NotASlot, f.Cells[unread[0]], catalogue.Quoted(f.Text(unread[0])))
	} else if r.addTimes(t, f.Range) && f.Kind == vocab.NoField && !r.hasNoteOfOverlap() {
		r.Say(catalogue.TimesGuessed, f.First(), r.fieldName(f), r.IgnoreLine(f.Range))
	}
}

// readSlotNames reads the names of a side as slots, if some of them overlap. A name
// that is no slot clashes with nothing.
func (r *Reader) readSlotNames(side grid.Axis) {
	f := fields.Names(r.Sheet, r.Table, r.Problem, side)
	if f == nil || r.Model != nil && r.Model.Stored || scope.Within(r.Ignored, f.Range) {
		return
	}
	t, unread := slotsIn(f)
	for _, k := range unread {
		t.cells.Starts[k], t.cells.Ends[k], t.cells.Labels[k] = grid.Place{}, grid.Place{}, ""
	}
	if (t.anyOverlap() || t.wrapsOntoFirst()) && r.addTimes(t, f.Range) && !r.hasNoteOfOverlap() {
		r.Say(catalogue.NamesAreTimes, f.First(), r.Address(f.Range), r.IgnoreLine(f.Range))
	}
}

// wrapsOntoFirst reports whether some slot ends after the first has come round again.
func (t *timetable) wrapsOntoFirst() bool {
	spans, period := t.inOrder(), 1.0
	if t.scale() == weekly {
		period = daysPerWeek
	}
	return t.scale() != dated && slices.ContainsFunc(spans, func(span [2]moment) bool {
		return moment{span[1].value - period, span[1].scale}.rounded().value > spans[0][0].rounded().value
	})
}
