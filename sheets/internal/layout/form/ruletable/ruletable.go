// Package ruletable recognises the tables that hold a yes-or-no rule for another table:
// a size for each of its pairs, or a number for each line of one side.
package ruletable

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Recognise proposes the tables, on any sheet, that hold rules for a sheet's problems.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) (found []*candidate.Candidate) {
	if !b.HasFields {
		return nil
	}
	for _, c := range earlier.Strongest(s.Sheet) {
		if c.Problem.Costs.Shorter() < 2 || earlier.Lead(c)+evidence.Settings.Weight < evidence.Threshold {
			continue
		}
		all := fields.Of(b, c.Table, c.Problem, false)
		if sizes := sizeTable(b, c, all, earlier); sizes != nil {
			found = append(found, sizes)
		}
		for _, f := range all {
			t := f.Page.TableAt(f.Range.Area)
			if f.Own || !f.IsTelling() || t == nil || t == c.Table || t.Sheet != s.Sheet && hasOtherProblem(t, all, earlier) {
				continue
			}
			if holdsLittleElse(t, f, all) && !hasOwnCosts(t, all, earlier) {
				found = append(found, propose(t, &candidate.Part{Of: c, Kind: candidate.RuleList}))
			}
		}
	}
	return found
}

// hasOtherProblem reports whether a list's sheet has a problem, whose list it then is.
func hasOtherProblem(list *table.Table, all []*fields.Field, earlier *candidate.Set) bool {
	return slices.ContainsFunc(earlier.Strongest(list.Sheet), func(c *candidate.Candidate) bool {
		return c.Table != list && earlier.Lead(c) >= evidence.Threshold && hasOwnCosts(c.Table, all, earlier)
	})
}

// holdsLittleElse reports whether a table has no data but its fields, or a single
// line that its fields are no part of.
func holdsLittleElse(t *table.Table, f *fields.Field, all []*fields.Field) bool {
	a := grid.Cols
	if f.Range.Cols() > 1 {
		a = grid.Rows
	}
	data := t.With(a, table.Data)
	others := slices.DeleteFunc(slices.Clone(data), func(l table.Line) bool {
		line := t.Range(table.Along(a, l, t.Lines[a.Other()]))
		return slices.ContainsFunc(all, func(f *fields.Field) bool { return f.Range.Meets(line) })
	})
	return len(others) == 0 || len(data) == 1
}

// hasOwnCosts reports whether a table can be a problem apart from its fields. They are
// then its own, though another problem has the same names.
func hasOwnCosts(t *table.Table, all []*fields.Field, earlier *candidate.Set) bool {
	return slices.ContainsFunc(earlier.Claiming(t.Range(t.Body())), func(c *candidate.Candidate) bool {
		return c.Table == t && c.Problem != nil && (c.Problem.Costs.Shorter() >= 2 || !c.Problem.Costs.IsGrid()) &&
			!slices.ContainsFunc(all, func(f *fields.Field) bool { return f.Kind != vocab.NoField && f.Range.Meets(c.Problem.Costs.Whole()) })
	})
}

// sizeTable returns the table on a problem's names that is titled as sizes, or nil. A
// title such as Hours will do only if a side has a capacity for them.
func sizeTable(b *survey.Book, c *candidate.Candidate, all []*fields.Field, earlier *candidate.Set) *candidate.Candidate {
	own, _ := fields.TitleOf(c.Table, c.Problem)
	for _, other := range similarProblems(b, c, earlier) {
		title, text := fields.TitleOf(other.Table, other.Problem)
		if title.Kind == vocab.NoField || own.Kind != vocab.NoField && (own.Sure || !title.Sure) {
			continue
		}
		hasCapacity := slices.ContainsFunc(all, func(f *fields.Field) bool {
			return f.Kind == vocab.CapacityField && (vocab.NamesSize(f.Label) || !c.Table.HasOn(f.Side, table.Amount))
		})
		twin, ok := c.Problem.Costs.TwinOf(other)
		if !ok || !twin.Named && (!title.Sure || twin.HasOtherNames()) {
			twin = nil
		}
		if _, facing := c.Problem.Costs.Facing(other.Problem.Costs); (twin != nil || facing) && (title.Sure || hasCapacity) {
			part := &candidate.Part{Of: c, Kind: candidate.Sizes, Twin: twin, Sizes: &candidate.SizeTable{Matrix: other.Problem.Costs, Title: text}}
			if hasCapacity {
				part.Support = []evidence.Piece{evidence.SizesToFit.At(other.Subject().Cell(0))}
			}
			return propose(other.Table, part)
		}
	}
	return nil
}

// similarProblems returns the other problems that may have a problem's names, and those on its
// sheet if that has only a few. The nearest come first.
func similarProblems(b *survey.Book, c *candidate.Candidate, earlier *candidate.Set) []*candidate.Candidate {
	const most = 32 // candidates, names or sheets, which bounds the time
	others := earlier.Namesakes(c)
	if len(earlier.On(c.Table.Sheet)) <= most {
		others = append(others, earlier.Strongest(c.Table.Sheet)...)
	}
	for _, lines := range c.Problem.Costs.Lines {
		for _, t := range b.GridsNaming(lines[:min(len(lines), most)]) {
			others = append(others, earlier.Claiming(t.Range(t.Body()))...)
		}
	}
	for _, s := range b.Sheets[:min(len(b.Sheets), most)] {
		if vocab.FieldOf(s.Name).Is(vocab.SizeField) {
			others = append(others, earlier.Strongest(s.Sheet)...)
		}
	}
	others = slices.DeleteFunc(others, func(other *candidate.Candidate) bool { return other.Problem == nil || other.Table == c.Table })
	distance := func(other *candidate.Candidate) int {
		if other.Table.Sheet != c.Table.Sheet {
			return math.MaxInt
		}
		return other.Table.Body().Distance(c.Table.Body())
	}
	slices.SortStableFunc(others, func(a, b *candidate.Candidate) int { return cmp.Compare(distance(a), distance(b)) })
	return others
}

func propose(t *table.Table, part *candidate.Part) *candidate.Candidate {
	return &candidate.Candidate{
		Form: catalogue.FormRules.With(), Table: t, Claims: candidate.Whole(t), Part: part,
		Evidence: []evidence.Piece{evidence.HoldsRules.At(part.Of.Problem.Costs.Whole().Cell(0))},
	}
}
