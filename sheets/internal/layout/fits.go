package layout

import (
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// closeness is how surely a strip belongs to one side of a problem.
type closeness int

const (
	inMargin closeness = iota
	inTwinMargin
	byName
	byNameElsewhere
	byLength
	byLengthElsewhere
)

// fit is a strip matched with one side of a problem.
type fit struct {
	*strip
	closeness
	refs []grid.Ref // for each line of the side

	// If set, these are raised once the fit is chosen.
	warning string
	fault   func()
}

// aligned matches a strip with the lines that it crosses.
func aligned(st *strip, lines []table.Line, order []int, c closeness) fit {
	f := fit{strip: st, closeness: c, refs: make([]grid.Ref, len(order))}
	for k, n := range order {
		if f.refs[k] = st.axis.Ref(st.At, lines[n].At); lines[n].Partner != 0 && st.sheet.Class(f.refs[k]) == table.Empty {
			f.refs[k] = st.axis.Ref(st.At, lines[n].At+int(lines[n].Partner))
		}
	}
	return f
}

// fits returns every way in which a strip matches side a of the problem.
func (d *draft) fits(a table.Axis) []fit {
	fits := d.ownFits(a)
	for _, t := range d.twins {
		side := a
		if t.turned {
			side = a.Other()
		}
		for _, st := range margins(t.sheet, t.table) {
			if st.axis != side && t.costs.list == nil && st.Role != table.Unsure {
				fits = append(fits, aligned(st, t.costs.lines[side], t.order[a], inTwinMargin))
			}
		}
	}
	for _, st := range d.sheet.strips {
		own := len(d.sheet.drafts) == 1 || d.sheet.owner(st.area()) == d
		if f, ok := d.match(st, st.items(), a); ok && (own || f.closeness == byName) {
			if !own {
				f.closeness = byNameElsewhere
			}
			fits = append(fits, f)
		}
	}
	for _, s := range d.sheet.book.spare {
		for _, st := range s.strips {
			if f, ok := d.match(st, st.items(), a); ok && (f.closeness == byName || len(d.sheet.book.drafts) == 1) {
				f.closeness++
				fits = append(fits, f)
			}
		}
	}
	return fits
}

func (d *draft) ownFits(a table.Axis) []fit {
	if d.costs.list != nil {
		return d.listFits(a)
	}
	var fits []fit
	for _, st := range margins(d.sheet, d.table) {
		if st.axis != a {
			fits = append(fits, aligned(st, d.costs.lines[a], upTo(len(d.costs.lines[a])), inMargin))
		} else if st.says&vocab.Stock != 0 && len(d.table.With(a, table.Amount)) > 1 {
			// Supplies and demands on two lines, one under the other.
			if items := st.items(); len(items) == len(d.costs.lines[a]) {
				fits = append(fits, fit{strip: st, closeness: byLength, refs: refsOf(items)})
			}
		}
	}
	return fits
}

func refsOf(items []item) []grid.Ref {
	refs := make([]grid.Ref, len(items))
	for k, it := range items {
		refs[k] = it.ref
	}
	return refs
}

// listFits matches the columns of a list that repeat an amount on each line of its name.
func (d *draft) listFits(a table.Axis) []fit {
	l := d.costs.list
	var fits []fit
	strips := slices.Clone(d.sheet.strips)
	for k, line := range d.table.Lines[cols] {
		if line.At != l.cost.At && line.Says.Has(vocab.Stock) && !line.Says.Has(vocab.Measure) {
			strips = append(strips, stripAt(d.sheet, d.table, cols, k))
		}
	}
	for _, st := range strips {
		if st.axis != cols || st.At < min(l.keys[0], l.keys[1]) || st.At > d.table.Body().Last.Col || st.area().First.Row != d.table.Body().First.Row {
			continue
		}
		var items []item
		for _, e := range l.entries {
			if ref := (grid.Ref{Row: e.row, Col: st.At}); d.sheet.Class(ref) != table.Empty && e.pair[a] != absent {
				items = append(items, item{d.costs.lines[a][e.pair[a]].Label, ref})
			}
		}
		// A capacity that differs from route to route limits the routes.
		f, ok := d.match(st, items, a)
		meant := st.says&[2]vocab.Meaning{vocab.Supply, vocab.Demand}[a] != 0
		if ok && f.closeness == byName && (f.fault == nil || meant) {
			f.closeness = inMargin
			fits = append(fits, f)
		}
	}
	return fits
}

// match pairs a strip's items with the lines of side a, by name or else by length.
func (d *draft) match(st *strip, items []item, a table.Axis) (fit, bool) {
	lines := d.costs.lines[a]
	f := fit{strip: st, closeness: byName, refs: make([]grid.Ref, len(lines))}
	found, inPlace, matched := make([]bool, len(lines)), 0, 0
	for n, it := range items {
		k := d.costs.find(a, it.name)
		if k == absent && len(items) <= mostAliased {
			k = d.costs.find(a, st.alias(it))
		}
		switch {
		case k < 0:
		case !found[k]:
			f.refs[k], found[k] = it.ref, true
			if matched++; k == n {
				inPlace++
			}
		case f.fault == nil && st.sheet.Label(it.ref) != st.sheet.Label(f.refs[k]):
			first := f.refs[k]
			f.fault = func() {
				d.fail(Source{st.sheet.Sheet, it.ref}, "gives %s for %s, but %s gives %s. Make them the same, or delete one.",
					st.sheet.Label(it.ref), lines[k].Label, first, st.sheet.Label(first))
			}
		}
	}
	missing := slices.Index(found, false)
	switch {
	case missing < 0:
		return f, true
	case len(items) == len(lines) && inPlace == matched && (st.firm() || 2*matched > len(lines)):
		return d.matchByLength(st, items, a, missing, matched), true
	case 2*matched >= len(lines) && st.firm() || st.isLoad() && matched > 0:
		f.fault = func() { d.failUnlisted(st, items, a, missing) }
		return f, true
	}
	return f, false
}

// matchByLength pairs items and lines in order, the given one being the first whose names differ.
func (d *draft) matchByLength(st *strip, items []item, a table.Axis, differs, matched int) fit {
	f := fit{strip: st, closeness: byLength, refs: refsOf(items)}
	if 2*matched > len(items) {
		f.closeness = byName
	}
	theirs, ours := items[differs].name, d.costs.lines[a][differs].Label
	if theirs != "" && ours != "" && vocab.Key(theirs) != vocab.Key(ours) && st.table != d.table {
		f.warning = "The numbers in " + d.place(st.sheet.Sheet, st.area()) + " were taken in order, since the names there differ from the table's: " +
			table.Quote(theirs) + " was taken for " + table.Quote(ours) + "."
	}
	return f
}

func (d *draft) failUnlisted(st *strip, items []item, a table.Axis, missing int) {
	name := d.costs.lines[a][missing].Label
	for _, it := range items {
		if _, near := vocab.Nearest(it.name, []string{name}); near && d.costs.find(a, it.name) == absent {
			d.fail(Source{st.sheet.Sheet, it.ref}, "is for %s, which is not among the names of the costs. Did you mean %s?", table.Quote(it.name), table.Quote(name))
		}
	}
	d.fail(Source{st.sheet.Sheet, items[0].ref}, "starts a list that has no number for %s. Add one, and 0 if there is none.", table.Quote(name))
}
