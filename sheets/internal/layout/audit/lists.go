package audit

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/records"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
)

// options identifies what people choose among: by where its limits stand or, if it has
// none, by the first name.
type options struct {
	limits grid.Place
	first  string
}

func optionsOf(r *Reading) (options, bool) {
	if !r.FromLists() || r.Derived.Measure != vocab.Rank {
		return options{}, false
	}
	if margins := r.Margins[grid.Cols]; len(margins) > 0 {
		return options{limits: margins[0].Table.Place(margins[0].Cells[0])}, true
	}
	return options{first: vocab.Key(r.Costs.Lines[grid.Cols][0].Label)}, true
}

// checkSharedOptions doubts choices when other people choose the same options in another
// list, as a second class would. The same people choosing again are another term.
func (a auditor) checkSharedOptions() {
	offered, ok := optionsOf(a.Reading)
	if !ok {
		return
	}
	for _, other := range a.all.choosing[offered] {
		known, people := 0, other.Costs.Lines[grid.Rows]
		for _, person := range people {
			if a.Costs.Find(grid.Rows, person.Label) != candidate.Absent {
				known++
			}
		}
		if 2*known < min(len(people), len(a.Costs.Lines[grid.Rows])) {
			a.say(diagnostic.At(catalogue.SharedOptions, other.Start(), a.place(other.Costs.Whole())))
			return
		}
	}
}

// partnerColumn is a column of a list that may name partners for each record.
type partnerColumn struct {
	*records.List
	column records.Column
	names  records.Names
}

// partnerColumns returns the first columns of a workbook that are headed as "Can do" is.
func partnerColumns(b *survey.Book) (found []partnerColumn) {
	wanted := func(s *survey.Sheet, h survey.Heading) bool {
		return s.Class(h.Step(1, 0)) != region.Number && (h.About.Has(vocab.Skill|vocab.Able|vocab.Unable) || s.Says(h.Ref).Has(vocab.Ban))
	}
	for _, s := range b.Open() {
		for _, l := range records.On(s, wanted) {
			for _, c := range l.Columns[1:] {
				if len(found) < region.Sample && wanted(s, survey.Heading{Ref: c.In(l.Head), About: c.About}) {
					found = append(found, partnerColumn{l, c, l.NameColumns(c)})
				}
			}
		}
	}
	return found
}

// checkNamedPartners doubts such a column if it has the problem's names and was not used.
func (a auditor) checkNamedPartners() {
	for _, c := range a.all.partners {
		cells := c.Under(c.column)
		if c.Sheet != a.Sheet && len(a.Workbook.On(cells.Sheet)) > 0 || a.all.isUsed(cells.Cell(0)) {
			continue
		}
		if slices.ContainsFunc(grid.Axes[:], func(side grid.Axis) bool {
			return c.Mostly(c.column, func(ref grid.Ref) bool {
				return a.Costs.Find(side, c.Name(c.names, ref.Row)) >= 0 &&
					slices.ContainsFunc(vocab.Items(c.Label(ref)), func(item string) bool { return a.Costs.Find(side.Other(), item) >= 0 })
			})
		}) {
			a.say(diagnostic.At(catalogue.UnusedPartners, cells.Cell(0), catalogue.Labelled(a.place(cells), c.column.Label), a.ignoring(cells)))
			return
		}
	}
}
