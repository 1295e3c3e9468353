package audit

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// A network is spread over several tables, so nothing on their sheets is too far off
// to belong to it.

// networkSheets returns the sheets that hold any part of the network.
func (a auditor) networkSheets() (sheets []*survey.Sheet) {
	for _, cells := range a.Trail.Used {
		if s := a.Book.Sheet(cells.Sheet); !slices.Contains(sheets, s) {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

// checkNetworkNumbers doubts the numbers that were not used, on the network's sheets
// and in any table that names its places.
func (a auditor) checkNetworkNumbers() {
	tables := slices.Clone(a.Network.Related)
	for _, s := range a.networkSheets() {
		tables = append(tables, s.Tables...)
	}
	u := &unusedNumbers{auditor: a}
	for _, t := range tables {
		a.addUnusedByNetwork(u, t)
	}
	if len(u.ranges) > 0 {
		a.say(diagnostic.At(catalogue.UnusedByNetwork, u.ranges[0].Cell(0), u.named, u.ignoringAll()))
	}
}

// addUnusedByNetwork adds the unused numbers of a table: by column if the network uses a
// part of it, and otherwise as a whole.
func (a auditor) addUnusedByNetwork(u *unusedNumbers, t *table.Table) {
	body := t.Range(t.Body())
	related := slices.Contains(a.Network.Related, t)
	if !slices.ContainsFunc(a.Trail.Used, body.Meets) {
		cells, n := a.unused(body, related && !a.isPlan(t) && t.Titled(vocab.Measure|vocab.Stock).Words > 0 && !t.Titled(vocab.Total).Has(vocab.Total))
		onlyCounts := numbersLines(t) && !slices.ContainsFunc(t.Lines[grid.Cols], table.Line.NamesFact)
		foreign := !related && (a.Workbook.ProblemIn(t) != nil || a.isSomethingElse(t) || n == 1 && a.isIncidental(t))
		if n > 0 && !a.isPlan(t) && !onlyCounts && !foreign {
			u.add(cells, "")
		}
		return
	}
	for _, l := range t.Lines[grid.Cols] {
		if l.Role == table.Signs || l.Says.Is(vocab.ID|vocab.Plan) && !l.Says.Has(vocab.Amount|vocab.Measure|vocab.Load|vocab.Extreme) || a.isPlan(t) ||
			l.Role == table.Ignored && region.SeriesOf(t.Page, grid.Cols, l.At, t.Lines[grid.Rows]).Serial() {
			continue
		}
		rows := slices.DeleteFunc(slices.Clone(t.Lines[grid.Rows]), func(row table.Line) bool { return row.Says.Is(vocab.Total) && !row.Says.Has(vocab.Measure) })
		if len(rows) == 0 {
			break
		}
		// A charge may be worked out by a formula, and so may what a plan comes to.
		charged := l.NamesFact() && l.Role != table.Total && !a.readsUsed(t.Place(grid.Ref{Row: rows[0].At, Col: l.At}))
		if cells, n := a.unused(t.Range(table.Along(grid.Cols, l, rows)), charged); n > 0 && (cells.Rows() > 1 || len(rows) == 1) {
			u.add(cells, l.Label)
		} else if n > 0 {
			u.add(cells, "") // the heading does not describe one stray number
		}
	}
}

// readsUsed reports whether a cell's formula works on cells that the reading has used.
func (a auditor) readsUsed(at grid.Place) bool {
	return slices.ContainsFunc(a.Book.Formulas.Mentions(at), func(read grid.Range) bool { return slices.ContainsFunc(a.Trail.Used, read.Meets) })
}

// isPlan reports whether a table is titled as a plan, or was found to be one.
func (a auditor) isPlan(t *table.Table) bool {
	if slices.ContainsFunc(a.Network.Legs, func(l candidate.Leg) bool { return l.Table == t }) {
		return false
	}
	title := t.Titled(vocab.Plan | vocab.Measure | vocab.Stock | vocab.Load | vocab.Extreme)
	return title.Is(vocab.Plan) && !title.Has(vocab.Measure|vocab.Stock|vocab.Load|vocab.Extreme) && len(t.With(grid.Cols, table.Data)) > 1
}

// isIncidental reports whether a lone number is a total, or part of a title as in "Week | 12".
func (a auditor) isIncidental(t *table.Table) bool {
	first := t.Lines[grid.Rows][0]
	return first.Says.Is(vocab.Total|vocab.Objective) && !first.Says.Has(vocab.Load|vocab.Extreme|vocab.Capacity) ||
		vocab.About(first.Label).Has(vocab.Period|vocab.Month) && !first.Says.Has(parameter)
}

// checkNetworkNotes doubts the words on the network's sheets that may state a rule.
func (a auditor) checkNetworkNotes() {
	const most, mostTexts = 3, 20_000 // doubts, so as not to bury the others; texts, which bounds the time
	said, read := 0, 0
	for _, s := range a.networkSheets() {
		for _, ref := range s.TextCells {
			at := s.Place(ref)
			if a.all.isUsed(at) || slices.ContainsFunc(s.Reserved, ref.Area().Overlaps) || a.Ignores(at.Range()) {
				continue
			}
			if read++; read > mostTexts || said == most {
				return
			}
			if text := s.Label(ref); a.Network.Places.Index(text) < 0 && a.statesRule(s, ref) {
				a.say(diagnostic.At(catalogue.NoteOfRule, at, a.place(at.Range()), catalogue.Quoted(text), a.ignoring(at.Range())))
				said++
			}
		}
	}
}

// statesRule reports whether a text closes, limits, obliges or charges.
func (a auditor) statesRule(s *survey.Sheet, ref grid.Ref) bool {
	text, says := s.Label(ref), s.Says(ref)
	about, words := vocab.About(text), wordsOf(text)
	named := nameAmong(words, a.Network.Places.Index) >= 0
	isLegend := explainsCells.MatchString(text) && !numberInText.MatchString(text) && !about.Has(vocab.BothWays) && !named
	if isLegend || says.Has(vocab.Instruction) && says.Words > vocab.LongestTitle {
		return false
	}
	if vocab.LabelOf(text) == vocab.No || about.Has(vocab.BothWays|vocab.Closed) || says.Has(vocab.Ban) {
		return true
	}
	// The heading of a column or a row speaks of its numbers, which are audited as such.
	heads := s.Class(ref.Step(1, 0)) == region.Number || s.Class(ref.Step(0, 1)) == region.Number
	counts := slices.ContainsFunc(words, func(word string) bool { _, ok := countIn(word); return ok })
	switch {
	case heads && says.Words <= vocab.LongestTitle || int(says.Words) < shortestRule && (!counts || !about.Has(vocab.Limit)):
		return false
	case a.isFootnote(s, ref) && (named || about.Has(vocab.Each) && about.Has(vocab.Single) || counts && !about.Has(vocab.Source|vocab.Month|vocab.Period|vocab.Exhibit)):
		return true
	case about.Has(vocab.Obligation):
		return named || counts || about.Has(vocab.Single) || !says.Has(vocab.Stock|vocab.Minimise|vocab.Maximise|vocab.Objective)
	case named:
		return about.Has(vocab.Limit|vocab.Bad|vocab.Money) || counts && says.Has(vocab.Amount|vocab.Measure)
	}
	isTitle := about.Has(vocab.Period|vocab.Month|vocab.Exhibit|vocab.Problem) || says.Words <= shortestRule+1
	return counts && (about.Has(vocab.Limit|vocab.Money) || says.Has(vocab.Amount|vocab.Cost) && !isTitle)
}

// isFootnote reports whether a text stands below the start of a sheet's tables, and titles none.
func (a auditor) isFootnote(s *survey.Sheet, ref grid.Ref) bool {
	return ref.Row >= s.Tables[0].Body().First.Row && !slices.ContainsFunc(s.Tables, func(t *table.Table) bool {
		return slices.Contains(t.Captions, ref) || t.Extent().Contains(ref)
	})
}

// checkRouteWords doubts a column of words in a list of routes that tells them apart,
// since it may say which are open, or for what goods. One that only names them does not.
func (a auditor) checkRouteWords() {
	for _, leg := range a.Network.Legs {
		t, costs := leg.Table, leg.Costs
		if costs.IsGrid() {
			continue
		}
		first, last := headedColumns(t, min(costs.NameColumns[grid.Rows], costs.NameColumns[grid.Cols], costs.Area.First.Col))
		for col := first; col <= last; col++ {
			cells := t.Range(grid.Area{First: grid.Ref{Row: costs.Area.First.Row, Col: col}, Last: grid.Ref{Row: costs.Area.Last.Row, Col: col}})
			heading := t.Label(t.HeadingCell(col))
			if !t.Heading(col).Is(vocab.ID|vocab.Side) && !vocab.About(heading).Has(vocab.Means) && a.tellsApart(t, cells.Area) {
				a.say(diagnostic.At(catalogue.UnusedWords, cells.Cell(0), catalogue.Labelled(a.place(cells), heading), a.ignoring(cells)))
				a.all.use(cells) // so that its words are not each taken for a note
			}
		}
	}
}

// tellsApart reports whether a column has words that were not used, and not the same on every line.
func (a auditor) tellsApart(t *table.Table, column grid.Area) bool {
	words, first := 0, ""
	for ref, class := range t.Cells(column) {
		if class == region.Number || class == region.Sign || a.all.isUsed(t.Place(ref)) {
			continue
		}
		if words++; words > 1 && t.Label(ref) != first {
			return true
		}
		first = t.Label(ref)
	}
	return words > 0 && words < column.Rows()
}
