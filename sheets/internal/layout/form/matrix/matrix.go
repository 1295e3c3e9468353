// Package matrix recognises a grid of costs, with or without amounts at its edges.
package matrix

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/support"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// Recognise proposes each table's data as costs. Where the last row and column may
// as well be amounts it proposes that too, with the same evidence.
func Recognise(b *survey.Book, s *survey.Sheet, earlier *candidate.Set) []*candidate.Candidate {
	var found []*candidate.Candidate
	for _, t := range s.Tables {
		p := ProblemOf(t)
		if p == nil || t.Bare() && p.Costs.Area.Size() == 1 {
			continue
		}
		c := &candidate.Candidate{Form: catalogue.FormGrid.With(), Table: t, Claims: candidate.Whole(t), Problem: p}
		if t.HasAmountsOnBoth() {
			c.Form = catalogue.FormAmounts.With()
		}
		c.Evidence = append(fromShape(p.Costs), support.For(b, s, t, p)...)
		if slices.ContainsFunc(earlier.Claiming(c.Subject()), func(list *candidate.Candidate) bool { return list.Table == t }) {
			c.Evidence = append(c.Evidence, evidence.TwoKeys.At(t.Place(t.Extent().First)))
		}
		found = append(found, c)
		if t.CornerInDoubt {
			found = append(found, withAmounts(*c))
		}
	}
	return found
}

func withAmounts(c candidate.Candidate) *candidate.Candidate {
	c.Form, c.Problem = catalogue.FormAmounts.With(), ProblemOf(c.Table.WithLastAsAmounts())
	p := c.Problem
	var amounts [2]string
	for a, margins := range p.Margins {
		cells := margins[len(margins)-1].Cells
		amounts[a] = cells[0].Area().Enclosing(cells[len(cells)-1]).String()
	}
	p.Description = catalogue.AsTransport.With(p.Costs.Area, amounts[grid.Rows], amounts[grid.Cols])
	p.Lines = append(p.Lines, region.AmountsLines(amounts[grid.Rows], amounts[grid.Cols])...)
	return &c
}

// ProblemOf returns the problem whose costs are a table's data, or nil if it has none.
func ProblemOf(t *table.Table) *candidate.Problem {
	m := candidate.GridOf(t)
	if m == nil {
		return nil
	}
	p := &candidate.Problem{
		Costs: m, SideNames: sideNames(t), Diagnostics: t.Doubts,
		Description: catalogue.AsAssignment.With(m.Area), Lines: catalogue.Lines{region.CostsLine(m.Area)},
	}
	p.Heading, p.HasHeading = t.Corner()
	for _, a := range grid.Axes {
		p.Margins[a] = candidate.MarginsOf(t, a, m.Lines[a])
	}
	return p
}

// sideNames reads what the rows and columns are from a corner such as "Driver" or
// "Driver \ Route", and from a word beside or over the labels.
func sideNames(t *table.Table) (names [2]string) {
	const longest = 3 // words
	fits := func(text string) bool {
		says := t.Words.Read(text)
		return says.Words > 0 && says.Words <= longest && !says.Has(vocab.Measure|vocab.Plan|vocab.Amount|vocab.Total|vocab.Step) && !strings.ContainsAny(text, "0123456789")
	}
	corner, ok := t.Corner()
	if !ok {
		return names
	}
	text := t.Label(grid.Ref{Row: corner.Row, Col: t.NamesAt})
	if at := strings.IndexAny(text, `\/`); at >= 0 && fits(text[:at]) && fits(text[at+1:]) {
		return [2]string{strings.Trim(text[:at], " :"), strings.Trim(text[at+1:], ` :\/`)}
	} else if at < 0 && fits(text) {
		names[grid.Rows] = strings.TrimSuffix(text, ":")
	}
	for _, a := range grid.Axes {
		if ref, ok := wordOutside(t, a); ok && fits(t.Label(ref)) && t.Says(ref).Has(vocab.Side) && names[a] == "" {
			names[a] = strings.TrimSuffix(t.Label(ref), ":")
		}
	}
	return names
}

// wordOutside returns the only word in the line just outside a side's labels.
func wordOutside(t *table.Table, a grid.Axis) (word grid.Ref, ok bool) {
	for _, l := range region.Sampled(t.Lines[a]) {
		if ref := a.Ref(l.At, t.Head[a]+t.Outward(a)); t.Class(ref) == region.Word && l.Role == table.Data {
			if ok {
				return word, false
			}
			word, ok = ref, true
		}
	}
	return word, ok
}

func fromShape(m *candidate.Matrix) []evidence.Piece {
	at := m.Place(m.Area.First)
	found := []evidence.Piece{evidence.Grid.At(at)}
	height, width := m.Size()
	if height == width && height > 1 {
		found = append(found, evidence.Square.At(at))
	}
	if min(height, width) >= region.FewestInPattern && (m.Ranked(grid.Rows) || m.Ranked(grid.Cols)) {
		found = append(found, evidence.Rankings.At(at))
	}
	numbers, marks, bans := false, 0, false
	for ref, class := range m.Cells(m.Area) {
		numbers = numbers || class == region.Number || class == region.Broken && m.At(ref).Kind != grid.Bool
		if class == region.Mark {
			// Dashes and n/a stand for missing figures in any table.
			marks, bans = marks+1, bans || !strings.ContainsAny(m.Label(ref), "-–—/Aa")
		}
		if numbers && (bans || ref.Row > m.Area.First.Row+region.Sample) {
			break
		}
	}
	switch labelled := m.Lines[grid.Rows][0].Label != "" && m.Lines[grid.Cols][0].Label != ""; {
	case !numbers && (marks < height*width || !labelled):
		found = append(found, evidence.NoPairs.At(at))
	case bans:
		found = append(found, evidence.ForbiddenMarks.At(at))
	}
	return found
}
