// Package support gathers the evidence that speaks for a problem whatever its
// form: its titles, its names and its amounts.
package support

import (
	"regexp"
	"slices"
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/fields"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// For returns the evidence for a problem in a table.
func For(b *survey.Book, s *survey.Sheet, t *table.Table, p *candidate.Problem) []evidence.Piece {
	titles := Titles(s, t, p)
	return slices.Concat(fromTitles(titles), fromNames(t, p, titles), fromAmounts(b, t, p), fields.Evidence(b, t, p))
}

// numbered matches "Assignment 3", which is homework.
var numbered = regexp.MustCompile(`(?i)assignments?\W*(?:no\.?\s*)?\d`)

// scale matches "1 = best", in any language.
var scale = regexp.MustCompile(`\d\s*=\s*\pL`)

func fromTitles(titles []Title) (found []evidence.Piece) {
	titles = slices.DeleteFunc(slices.Clone(titles), func(t Title) bool { return t.Another && !t.About.Has(vocab.Problem) })
	// add adds a rule if any title shows it, and reports whether one does.
	add := func(rule evidence.Rule, shows func(Title) bool) bool {
		k := slices.IndexFunc(titles, shows)
		if k >= 0 {
			found = append(found, rule.At(titles[k].At))
		}
		return k >= 0
	}
	const records = vocab.Report | vocab.Figures
	if !add(evidence.NamesProblem, func(t Title) bool { return t.About.Has(vocab.Problem) }) {
		add(evidence.NamesAllocation, func(t Title) bool {
			return t.About.Has(vocab.Allocation) && !t.About.Has(vocab.Report) && !numbered.MatchString(t.Text) && !strings.Contains(t.Text, "=")
		})
	}
	if !add(evidence.MeasureTitle, func(t Title) bool { return t.Says.Is(vocab.Measure) && !t.About.Has(records) }) {
		add(evidence.MeasureWord, func(t Title) bool { return t.Says.Has(vocab.Measure) && !t.About.Has(records) })
	}
	add(evidence.EachToEach, func(t Title) bool {
		return t.Says.Has(vocab.Measure) && !t.About.Has(vocab.Report) && KindsIn(t.Text) != nil
	})
	add(evidence.Direction, func(t Title) bool {
		return t.Says.Has(vocab.Minimise|vocab.Maximise) || t.Says.Has(vocab.Score|vocab.Rank|vocab.Preference) && !t.About.Has(records) && scale.MatchString(t.Text)
	})
	return found
}

func fromNames(t *table.Table, p *candidate.Problem, titles []Title) (found []evidence.Piece) {
	at := t.Place(t.Extent().First)
	lines := p.Costs.Lines
	record := slices.ContainsFunc(titles, func(t Title) bool { return t.About.Has(vocab.Report) })
	if IsParty(t, p, grid.Rows) && IsParty(t, p, grid.Cols) && !record {
		found = append(found, evidence.TwoParties.At(at))
	}
	if counted(lines[grid.Rows]) && counted(lines[grid.Cols]) && !record && OtherSubject(titles) == nil {
		found = append(found, evidence.CountedNames.At(at))
	}
	for _, a := range grid.Axes {
		if last := lines[a][len(lines[a])-1]; last.Says.Has(vocab.Dummy) && !last.Says.Has(vocab.Anything&^(vocab.Dummy|vocab.Side)) && len(last.Label) > len("none") {
			return append(found, evidence.DummyLine.At(at))
		}
	}
	return found
}

// IsParty reports whether a side is named as people, jobs or places.
func IsParty(t *table.Table, p *candidate.Problem, a grid.Axis) bool {
	lines := p.Costs.Lines[a]
	says := func(l table.Line) bool { return t.Words.Read(l.Label).Has(vocab.Side) }
	return t.Words.Read(p.SideNames[a]).Has(vocab.Side) || says(lines[0]) && says(lines[len(lines)/2])
}

var date = regexp.MustCompile(`\d+[-/.]\d+[-/.]\d+`)

// counted reports whether labels are a series of things of one kind, and not of times.
func counted(lines []table.Line) bool {
	const times = vocab.Period | vocab.Month | vocab.Figures | vocab.Report
	const longest = 3 // words in a name
	middle := lines[len(lines)/2].Label
	return table.Counted(lines) && vocab.Siblings(lines[0].Label, middle) && !vocab.About(middle).Has(times) && len(strings.Fields(middle)) <= longest && !date.MatchString(middle)
}

func fromAmounts(b *survey.Book, t *table.Table, p *candidate.Problem) []evidence.Piece {
	var firm, likely [2]*candidate.Margin
	for _, a := range grid.Axes {
		for _, m := range slices.Concat(p.Margins[a], p.Costs.Listed(a, b.StripsNaming(p.Costs.Lines[a]))) {
			switch {
			case m.IsLimit():
				return []evidence.Piece{evidence.PairLimits.At(m.Table.Place(m.Cells[0]))}
			case m.Means&vocab.Stock != 0 || m.Table.HasOn(m.Axis, table.Signs):
				firm[a] = &m
			case m.Role == table.Amount && m.Table == t:
				likely[a] = &m
			}
		}
	}
	at := t.Place(t.Body().Last)
	has := func(a grid.Axis) bool { return firm[a] != nil || likely[a] != nil }
	switch anyFirm := firm != [2]*candidate.Margin{}; {
	case anyFirm && has(grid.Rows) && has(grid.Cols):
		return []evidence.Piece{evidence.BothAmounts.At(at)}
	case anyFirm:
		return []evidence.Piece{evidence.OneAmount.At(at)}
	case !has(grid.Rows) || !has(grid.Cols):
		return nil
	case region.Near(region.Sum(likely[grid.Rows].Values()), region.Sum(likely[grid.Cols].Values())):
		return []evidence.Piece{evidence.BalancedEdges.At(at)}
	}
	return []evidence.Piece{evidence.LikelyEdges.At(at)}
}
