package ordinary

import (
	"regexp"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/form/support"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// titles looks for what the table is called. A sentence is no title, since the
// text of an exercise may speak of anything.
func titles(s *subject) (found []evidence.Piece) {
	const longest = 2 * vocab.LongestTitle
	all := slices.DeleteFunc(support.Titles(s.sheet, s.table, s.problem), func(t support.Title) bool { return t.Says.Words > longest })
	about := func(topic vocab.Topic) int {
		return slices.IndexFunc(all, func(t support.Title) bool {
			return t.About.Has(topic) && !t.About.Has(vocab.Problem) && (topic == vocab.Report || !t.About.Has(vocab.Allocation))
		})
	}
	switch report, figures := about(vocab.Report), about(vocab.Figures); {
	case report >= 0:
		found = append(found, evidence.ReportTitle.At(all[report].At))
	case figures >= 0:
		found = append(found, evidence.FiguresTitle.At(all[figures].At))
	case support.OtherSubject(all) != nil:
		at := support.OtherSubject(all).At
		found = append(found, evidence.OtherSubject.At(at))
		if s.isOblong() {
			found = append(found, evidence.OblongOther.At(at))
		}
	case len(all) > 1 && !slices.ContainsFunc(all, support.Title.ToThePoint): // the last is the sheet's name
		found = append(found, evidence.OtherTitle.At(all[0].At))
	}
	if k := slices.IndexFunc(all, isDated); k >= 0 && !slices.ContainsFunc(all, asksForChoice) {
		found = append(found, evidence.DatedTitle.At(all[k].At))
	}
	if k := slices.IndexFunc(all, isExhibit); k >= 0 {
		found = append(found, evidence.Published.At(all[k].At))
	} else if ref, ok := s.sourceNote(); ok {
		found = append(found, s.shows(evidence.Published, ref)...)
	}
	isStep := func(t support.Title) bool {
		over := t.IsName || s.table.Extent().First.Col-1 <= t.At.Ref.Col && t.At.Ref.Col <= s.table.Extent().Last.Col
		return over && t.Says.Has(vocab.Step) && t.Says.Words <= vocab.LongestTitle
	}
	if k := slices.IndexFunc(all, isStep); k >= 0 {
		found = append(found, evidence.StepTitle.At(all[k].At))
	} else if ref, says := s.table.Caption(vocab.Plan | vocab.Measure); says.Is(vocab.Plan) && !says.Has(vocab.Measure) && found == nil {
		found = append(found, s.shows(evidence.PlanTitle, ref)...)
	}
	return found
}

var namedYear = regexp.MustCompile(`(?i)\b(?:(?:19|20)\d\d|FY ?\d\d|Q[1-4])\b`)

// isDated reports whether a title, and not the sheet's name, names a month or a year.
func isDated(t support.Title) bool {
	return !t.IsName && t.Says.Words > 1 && (t.About.Has(vocab.Month) || namedYear.MatchString(t.Text))
}

// asksForChoice reports whether a title speaks of what only a plan still to be made has.
func asksForChoice(t support.Title) bool {
	return t.About.Has(vocab.Problem|vocab.Allocation) || t.Says.Has(vocab.Minimise|vocab.Maximise|vocab.Rank|vocab.Preference|vocab.Distance|vocab.Cost)
}

// isExhibit reports whether a title starts as "Table 2.1" does, and goes on.
func isExhibit(t support.Title) bool {
	words := strings.Fields(t.Text)
	return len(words) > 2 && vocab.About(words[0]).Has(vocab.Exhibit) && strings.ContainsAny(words[1], "0123456789")
}

// sourceNote finds "Source: …" just over or under the table.
func (s *subject) sourceNote() (grid.Ref, bool) {
	const reach = 4 // rows
	e := s.table.Extent()
	for _, rows := range [][2]int{{e.First.Row - reach, e.First.Row - 1}, {e.Last.Row + 1, e.Last.Row + reach}} {
		near := grid.Area{First: grid.Ref{Row: rows[0], Col: e.First.Col - 1}, Last: grid.Ref{Row: rows[1], Col: e.First.Col + 1}}
		for ref, class := range s.table.Cells(near) {
			lead, rest, _ := strings.Cut(strings.ReplaceAll(s.table.Text(s.table.At(ref)), "：", ":"), ":")
			if class == region.Word && len(strings.Fields(lead)) <= 2 && strings.TrimSpace(rest) != "" && vocab.About(lead).Has(vocab.Source) {
				return ref, true
			}
		}
	}
	return grid.Ref{}, false
}

// amountsTitle looks for a table of stock or of orders, by place and product.
func amountsTitle(s *subject) []evidence.Piece {
	saysStock := func(l table.Line) bool { return l.Says.Has(vocab.Stock) }
	headed := count(s.sample[grid.Cols], saysStock) == len(s.sample[grid.Cols]) && count(s.sample[grid.Rows], saysStock) == 0 && !s.table.Has(table.Amount)
	if s.table.TitledAsAmounts() || headed && !s.titledAsCosts() {
		return s.shows(evidence.AmountsTitle, s.first())
	}
	return nil
}

func (s *subject) titledAsCosts() bool {
	return s.table.Titled(vocab.Measure).Words > 0 || s.table.Words.Read(s.table.Name).Has(vocab.Measure)
}

func saysTotal(l table.Line) bool { return l.Says.Has(vocab.Total) && !l.Says.Has(vocab.Stock) }
