package audit

import (
	"cmp"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// checkNeighbours doubts a problem when another has the same names, since the two
// may be meant as one.
func (a auditor) checkNeighbours() {
	bare := 0
	for _, s := range a.Neighbours {
		if d, ok := a.compare(a.all.readings[s]); ok {
			a.say(d)
			return
		}
		if s.Table.Bare() && s.Origin == candidate.Found {
			bare++
		}
	}
	if bare > 0 && a.Table.Bare() && a.Origin == candidate.Found && !a.Sides.Transport {
		a.say(diagnostic.At(catalogue.UnnamedBlocks, a.Start(), a.Others+1, region.CostsLine(a.Costs.Area)))
	}
	for _, c := range a.Workbook.Verdicts.Candidates.Namesakes(a.Decision.Candidate) {
		if other := a.all.readings[a.Workbook.ProblemIn(c.Table)]; other != nil && other.Sheet != a.Sheet && a.ratesSamePairs(other) {
			a.say(diagnostic.At(catalogue.BothSidesRate, other.Start(), a.place(other.Costs.Whole()), a.ignoring(other.Costs.Whole())))
			return
		}
	}
}

// checkOtherSheets doubts an assignment when a problem on another sheet has a row for
// each of its columns, since that may hold the demands or the onward routes.
func (a auditor) checkOtherSheets() {
	for _, t := range a.Book.GridsNaming(a.Costs.Lines[grid.Cols][:1]) {
		if other := a.all.readings[a.Workbook.ProblemIn(t)]; other != nil && other.Sheet != a.Sheet && a.leadsInto(other) {
			a.say(diagnostic.At(catalogue.RowForEach, other.Start(), a.place(other.Costs.Whole()), a.ignoring(other.Costs.Whole())))
			return
		}
	}
}

// leadsInto reports whether another problem's rows are this assignment's columns,
// and its columns are not this one's rows.
func (a auditor) leadsInto(other *Reading) bool {
	ours, theirs := a.Costs.Lines[grid.Cols], other.Costs.Lines[grid.Rows]
	return !a.Sides.Transport && other.Costs.IsGrid() && !table.Counted(ours) && len(ours) == len(theirs) && a.Costs.Names(grid.Cols, theirs) &&
		a.Costs.Find(grid.Rows, other.Costs.Lines[grid.Cols][0].Label) == candidate.Absent && a.Costs.Find(grid.Rows, theirs[0].Label) == candidate.Absent
}

// compare returns the doubt that another problem on the same sheet raises, if any.
func (a auditor) compare(other *Reading) (diagnostic.Diagnostic, bool) {
	if a.continues(other) || (auditor{other, a.all}).continues(a.Reading) {
		return diagnostic.At(catalogue.SameSide, other.Start(), other.Costs), true
	}
	twin, ok := a.Costs.TwinOf(other.Decision.Candidate)
	sameNames := ok && twin.Named
	// Two titled tables of the same measure are separate questions, such as two weeks.
	alike := a.Objective.Measure == other.Objective.Measure && titled(a.Table) && titled(other.Table)
	switch {
	case sameNames && a.Sides.IsOneEach() && other.Sides.Transport:
		return diagnostic.At(catalogue.SameNamesAmounts, other.Start(), other.Costs), true
	case sameNames && a.Origin == candidate.Found && (!alike || a.ratesSamePairs(other)):
		return diagnostic.At(catalogue.SameNames, other.Start(), other.Costs, region.CostsLine(a.Costs.Area)), true
	case a.leadsInto(other):
		return diagnostic.At(catalogue.RowForEach, other.Start(), other.Costs, a.ignoring(other.Costs.Whole())), true
	}
	return diagnostic.Diagnostic{}, false
}

func titled(t *table.Table) bool { return len(t.Captions) > 0 }

// ratesSamePairs reports whether two tables of scores on the same names have titles
// that differ by more than a date, as the wishes of the two sides do.
func (a auditor) ratesSamePairs(other *Reading) bool {
	const rating = vocab.Score | vocab.Rank
	title := func(r *Reading) string {
		ref, says := r.Table.Caption(vocab.Score | vocab.Rank | vocab.Preference)
		if says.Words == 0 {
			return ""
		}
		return strings.Join(vocab.WithoutDates(r.Sheet.Label(ref)), " ")
	}
	if a.Objective.Measure&rating == 0 || other.Objective.Measure&rating == 0 {
		return false
	}
	twin, ok := a.Costs.TwinOf(other.Decision.Candidate)
	return ok && twin.Named && (twin.Turned || title(a.Reading) != title(other) && title(other) != "" && title(a.Reading) != "")
}

// continues reports whether the problem could be the rest of an earlier table: it
// has no title, the same names on one side and new ones on the other.
func (a auditor) continues(earlier *Reading) bool {
	corner, labelled := a.Table.Corner()
	earlierCorner, _ := earlier.Table.Corner()
	hasTitle := slices.ContainsFunc(a.Table.Captions, func(ref grid.Ref) bool { return ref != corner }) || a.Sheet.Label(corner) != a.Sheet.Label(earlierCorner)
	later := corner.Row > earlierCorner.Row || corner.Row == earlierCorner.Row && corner.Col > earlierCorner.Col
	if !labelled || hasTitle || !later || a.Origin != candidate.Found || a.Sides.Transport && earlier.Sides.Transport {
		return false
	}
	return slices.ContainsFunc(grid.Axes[:], func(side grid.Axis) bool {
		return earlier.Costs.Names(side, a.Costs.Lines[side]) && earlier.Costs.Find(side.Other(), a.Costs.Lines[side.Other()][0].Label) == candidate.Absent
	})
}

// checkInputs doubts untitled costs that are worked out from a table like them.
func (a auditor) checkInputs() {
	k := slices.IndexFunc(a.Parts, func(p scope.Part) bool { return p.Kind == candidate.Input && p.Twin != nil })
	if k >= 0 && a.Origin == candidate.Found && a.Table.Titled(vocab.Measure).Words == 0 {
		a.say(diagnostic.At(catalogue.CostsFromTable, a.Start(), a.place(a.Parts[k].Twin.Whole()), region.CostsLine(a.Costs.Area)))
	}
}

// checkUnheadedPairs doubts a row's name beside a column's name, which is a rule whose
// heading is missing or misspelt.
func (a auditor) checkUnheadedPairs() {
	s := a.Sheet
	for _, text := range a.Texts {
		ref, beside := text.Ref, text.Ref.Step(0, 1)
		if s.Class(beside) != region.Word || s.Taken(ref) || a.Covers(ref) || a.Covers(beside) {
			continue
		}
		first, second := s.Label(ref), s.Label(beside)
		headings := a.Costs.Find(grid.Cols, first) >= 0 && s.Class(beside.Step(1, 0)) == region.Number
		if first == second || headings || a.Costs.Find(grid.Rows, first) < 0 || a.Costs.Find(grid.Cols, second) < 0 {
			continue
		}
		list := s.Range(grid.Area{First: ref, Last: beside})
		for s.Class(list.Last.Step(1, 0)) == region.Word {
			list.Last.Row++
		}
		// The list of a solution has it in its heading, or has each pair's cost beside it.
		v, _ := s.Value(beside.Step(0, 1))
		cost, hasCost := a.Costs.Number(a.Costs.Find(grid.Rows, first), a.Costs.Find(grid.Cols, second))
		above := s.Words.Read(s.Label(ref.Step(-1, 0)) + " " + s.Label(ref.Step(-2, 0)) + " " + s.Label(beside.Step(-1, 0)))
		if !above.Has(vocab.Plan|vocab.Objective) && !(hasCost && v == cost) {
			a.say(diagnostic.At(catalogue.LoosePair, s.Place(ref), grid.Area{First: ref, Last: beside}, first, second, a.ignoring(list)))
		}
		return
	}
}

// checkWordTables doubts a table on the same names that holds yes and no, or more
// ticks than a plan has. With no numbers, nothing else would notice it.
func (a auditor) checkWordTables() {
	height, width := a.Costs.Size()
	if !a.Costs.IsGrid() {
		return
	}
	for _, heading := range a.Book.Headings(a.Costs.Lines[grid.Cols][0].Label) {
		page, ref := a.Book.Sheet(heading.Sheet), heading.Ref
		cells := page.Range(grid.Area{First: ref.Step(1, 0), Last: ref.Step(height, width-1)})
		if a.Costs.Find(grid.Rows, page.Label(ref.Step(1, -1))) < 0 || page == a.Sheet && a.Covers(ref) || page != a.Sheet && len(a.Workbook.On(page.Sheet)) > 0 {
			continue
		}
		if slices.ContainsFunc(a.Allowed, func(p *candidate.Problem) bool { return p.Costs.Whole().Meets(cells) }) {
			continue
		}
		filled := 0
		for _, class := range page.Cells(cells.Area) {
			filled++
			if class == region.Number {
				filled = 0
				break
			}
		}
		if filled > max(height, width) {
			a.say(diagnostic.At(catalogue.UnusedTwin, cells.Cell(0), a.place(cells), a.ignoring(cells)))
			return
		}
	}
}

// checkSettingsElsewhere doubts what may be meant for the problem, but is on a sheet
// of its own, where it does not count.
func (a auditor) checkSettingsElsewhere() {
	sheets := a.ListSheets()
	for _, claim := range a.Decision.Claims[1:] {
		if a.FromLists() && len(a.Workbook.On(claim.Sheet)) == 0 {
			sheets = append(sheets, a.Book.Sheet(claim.Sheet))
		}
	}
	for _, sheet := range sheets {
		for _, set := range sheet.Settings {
			var typed directive.Typed
			if _, own := a.Setting(set.Label); own || set.Value == "" || !set.GivesRange() && !set.Apply(&typed, sheet.Words) {
				continue
			}
			shapes := set.Label == vocab.SuppliesLabel || set.Label == vocab.DemandsLabel || typed.Fair != nil || typed.Markers != nil || typed.AtMostPer != [2]*int{} ||
				cmp.Or(typed.ServeMost, typed.Even) != nil || cmp.Or(typed.ChangeCost, typed.Farthest) != nil
			if at := sheet.Place(set.At); shapes || typed.Objective != "" && typed.Objective != a.Read.Objective {
				a.say(diagnostic.At(catalogue.SettingElsewhere, at, a.place(at.Range())))
			}
		}
	}
}

// checkMileageChart doubts distances between the same places, which are usually
// meant for a round trip.
func (a auditor) checkMileageChart() {
	const fewest = 4 // below which it could be chance
	m := a.Read
	if a.Sides.Transport || a.Origin != candidate.Found || m.Costs == nil || len(m.RowNames) < fewest || !slices.Equal(m.RowNames, m.ColumnNames) {
		return
	}
	for i, costs := range m.Costs {
		for j, cost := range costs[:i+1] {
			if i == j && cost > 0 || i != j && (cost <= 0 || cost != m.Costs[j][i]) {
				return
			}
		}
	}
	a.say(diagnostic.At(catalogue.MileageChart, a.Start(), region.CostsLine(a.Costs.Area)))
}
