package table

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/vocab"
)

// The lines of a yes-or-no rule are set aside here and read later. One that is then
// not read is among the unused numbers, so it cannot be lost.

// byField sets aside the lines whose headings leave no doubt.
func (t *Table) byField(a grid.Axis) {
	var minimums []*Line
	opens := false
	for k, l := range t.outer(a) {
		switch f := vocab.FieldOf(l.Label); {
		case f.Is(vocab.OpeningField):
			l.Role, opens = Aside, true
		case f.Kind == vocab.MinimumField && !f.Sure:
			minimums = append(minimums, l)
		case f.Is(vocab.MinimumField), f.IsTime() && t.isTime(a, k, f):
			l.Role = Aside
		}
	}
	for _, l := range minimums {
		if opens {
			l.Role = Aside
		}
	}
}

// isTime tells a start or an end from a place on a route. It holds times of day, or stands
// beside the other of the two or a duration.
func (t *Table) isTime(a grid.Axis, k int, f vocab.Field) bool {
	lines := t.Lines[a]
	paired := slices.ContainsFunc(lines[max(0, k-1):min(len(lines), k+2)], func(l Line) bool {
		other := vocab.FieldOf(l.Label)
		return other.IsTime() && other.Kind != f.Kind || other.Kind == vocab.SizeField
	})
	timed := t.series(a, lines[k].At, t.Lines[a.Other()]).Timed
	return f.Sure && paired || timed && (f.Sure || paired)
}

// mayBeField reports whether a line at an end of the data is headed as a field, and
// the lines further in are not.
func (t *Table) mayBeField(a grid.Axis, k int) bool {
	l := t.Lines[a][k]
	switch f := vocab.FieldOf(l.Label); {
	case f.Kind == vocab.NoField || !t.hasPlainNames(a):
		return false
	case f.MayBeName: // a job would have an amount, as the others do
		return slices.ContainsFunc(t.Lines[a.Other()], func(m Line) bool {
			return m.Says.Is(vocab.Amount) && t.Class(a.Ref(l.At, m.At)) == region.Empty
		})
	case f.Kind == vocab.SizeField, f.Kind == vocab.CapacityField:
		return !l.Says.Is(vocab.Amount) || l.Says.Has(vocab.Measure|vocab.Attribute)
	default:
		return f.Kind == vocab.OpeningField || f.Kind == vocab.GroupField && !f.IsTrait || f.Kind == vocab.DayField
	}
}

// hasField reports whether a line has a size, a start or an opening cost of its own, as a
// job called "Tax return" does and a line of prices does not.
func (t *Table) hasField(a grid.Axis, l Line) bool {
	if l.Says.Meaning == 0 || l.Says.Has(vocab.Total|vocab.Plan|vocab.Stock) || vocab.FieldOf(l.Label).Kind != vocab.NoField {
		return false
	}
	across := t.Lines[a.Other()]
	ends := slices.Concat(across[:min(len(across), region.Edge)], across[max(0, len(across)-region.Edge):])
	return slices.ContainsFunc(ends, func(m Line) bool {
		return vocab.FieldOf(m.Label).Sure && t.Class(a.Ref(l.At, m.At)) == region.Number
	})
}
