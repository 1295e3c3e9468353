package amounts

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// closeness is how surely a strip belongs to one side of a problem, the surest first.
type closeness int

const (
	inMargin closeness = iota
	inTwinMargin
	byName
	byNameElsewhere
	byLength
	byLengthElsewhere
	// unusable is for amounts that have the names, but are hidden or are on the
	// sheet of another problem. They are pointed out and not used.
	unusable
)

// Fit is a strip matched with one side of a problem.
type Fit struct {
	candidate.Margin
	closeness closeness
	doubt     *diagnostic.Diagnostic // to be said if it is chosen
}

// Places returns the cell for each line of the side.
func (f Fit) Places() []grid.Place {
	places := make([]grid.Place, len(f.Cells))
	for k, ref := range f.Cells {
		places[k] = f.Table.Place(ref)
	}
	return places
}

// Plausible reports whether more than its length ties the strip to the side.
func (f Fit) Plausible() bool { return f.IsSurelyAmounts() || f.IsLimit() || f.closeness < byLength }

// fits returns every way in which a strip matches side a of the problem.
func (r *reader) fits(a grid.Axis, near []*table.Strip) (fits []Fit) {
	for _, m := range r.Margins[a] {
		fits = append(fits, Fit{Margin: m})
	}
	fits = append(fits, r.onTwoLines(a)...)
	for _, part := range r.Parts {
		if part.Twin == nil || part.Kind == candidate.Restriction {
			continue
		}
		for _, m := range part.Twin.Margins(a) {
			if m.Role != table.Unsure {
				fits = append(fits, Fit{Margin: m, closeness: inTwinMargin})
			}
		}
	}
	for _, st := range near {
		if f, ok := r.match(a, st, st.Items()); ok {
			fits = append(fits, f)
		}
	}
	return append(fits, r.elsewhere(a)...)
}

// elsewhere returns the fits of the strips that are not near the problem.
func (r *reader) elsewhere(a grid.Axis) (fits []Fit) {
	for _, st := range r.NamedStrips(a) {
		home := r.Book.Sheet(st.Table.Sheet)
		if f, ok := r.match(a, st, st.Items()); ok && f.closeness == byName {
			f.closeness = byNameElsewhere
			if home != r.Sheet && (home.Skipped != "" || len(r.Workbook.On(home.Sheet)) > 0) {
				f.closeness = unusable
				if r.FromLists() && len(r.Margins[a]) > 0 {
					continue // each has its own list
				}
			}
			// An unrelated list that happens to share a name or two must not put this problem at fault.
			if f.closeness != unusable && (f.IsSurelyAmounts() || f.IsLimit() || f.Means&vocab.Quantity != 0) || f.Fault == nil && f.IsHeaded() {
				fits = append(fits, f)
			}
		}
	}
	for _, st := range r.UnnamedStrips() {
		if items := st.Items(); len(items) == len(r.Costs.Lines[a]) {
			f := inOrder(st, items, byLengthElsewhere)
			place := diagnostic.Places(r.Sheet.Sheet, f.Places())
			f.doubt = new(diagnostic.At(catalogue.UnnamedAmounts, f.Places()[0], a, place, region.AmountsLine(a, place)))
			fits = append(fits, f)
		}
	}
	return fits
}

// onTwoLines returns the supplies and demands that lie on two lines of the problem's
// own table, one under the other.
func (r *reader) onTwoLines(a grid.Axis) (fits []Fit) {
	if !r.Costs.IsGrid() || len(r.Table.With(a, table.Amount)) < 2 {
		return nil
	}
	for _, st := range r.Table.Margins() {
		if items := st.Items(); st.Axis == a && st.Means&vocab.Stock != 0 && len(items) == len(r.Costs.Lines[a]) {
			fits = append(fits, inOrder(st, items, byLength))
		}
	}
	return fits
}

func inOrder(st *table.Strip, items []table.Item, c closeness) Fit {
	f := Fit{Margin: candidate.Margin{Strip: st}, closeness: c}
	for _, it := range items {
		f.Cells = append(f.Cells, it.Ref)
	}
	return f
}

// match pairs a strip's items with the lines of side a, by name or else by length.
func (r *reader) match(a grid.Axis, st *table.Strip, items []table.Item) (Fit, bool) {
	lines := r.Costs.Lines[a]
	m := r.Costs.Match(a, st, items)
	f := Fit{Margin: m.Margin, closeness: byName}
	switch mostly := 2*m.Matched > len(lines); {
	case m.Missing == candidate.Absent:
	case len(items) == len(lines) && m.InPlace == m.Matched && (st.IsSurelyAmounts() || mostly || st.IsLimit() && m.Matched == 0):
		f = inOrder(st, items, byLength)
		if mostly {
			f.closeness = byName
		}
		theirs, ours := items[m.Missing].Name, lines[m.Missing].Label
		if theirs != "" && ours != "" && vocab.Key(theirs) != vocab.Key(ours) && st.Table != r.Table {
			place := diagnostic.Places(r.Sheet.Sheet, f.Places())
			f.doubt = new(diagnostic.At(catalogue.AmountsInOrder, f.Places()[0], place, catalogue.Quoted(theirs), catalogue.Quoted(ours), region.AmountsLine(a, place)))
		}
	case 2*m.Matched >= len(lines) && st.IsSurelyAmounts() || st.IsLimit() && m.Matched > 0:
		f.Fault = new(r.unlisted(a, st, items, lines[m.Missing].Label))
	default:
		return f, false
	}
	return f, true
}

// unlisted returns the fault of a list that has no number for a name.
func (r *reader) unlisted(a grid.Axis, st *table.Strip, items []table.Item, name string) diagnostic.Diagnostic {
	k := slices.IndexFunc(items, func(it table.Item) bool {
		if r.Costs.Find(a, it.Name) != candidate.Absent {
			return false
		}
		_, near := vocab.Nearest(it.Name, []string{name})
		return near
	})
	if k >= 0 {
		return diagnostic.At(catalogue.AmountMisspelt, st.Table.Place(items[k].Ref), catalogue.Quoted(items[k].Name), catalogue.Quoted(name))
	}
	return diagnostic.At(catalogue.AmountUnlisted, st.Table.Place(items[0].Ref), catalogue.Quoted(name))
}
