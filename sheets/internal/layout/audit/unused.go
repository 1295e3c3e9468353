package audit

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// unusedNumbers are the places of numbers that may belong to a problem and were not used.
type unusedNumbers struct {
	auditor
	ranges []grid.Range
	places []string       // the ranges as they are typed
	named  catalogue.List // the ranges with their labels
}

func (a auditor) checkUnused() {
	u := &unusedNumbers{auditor: a}
	u.inOwnTable()
	u.inParts()
	for _, t := range a.Tables {
		if cells, n := a.unused(t.Range(t.Body()), false); n > 0 && a.mayConcern(t, cells, n) {
			u.add(cells, "")
		}
	}
	u.inStrips()
	u.inFacts()
	u.inGroups()
	u.report()
}

func (u *unusedNumbers) add(cells grid.Range, label string) {
	const most = 100 // ranges, which bounds the length of the line that ignores them
	if len(u.ranges) < most && !slices.ContainsFunc(u.ranges, cells.Meets) {
		u.ranges, u.places = append(u.ranges, cells), append(u.places, u.place(cells))
		u.named = append(u.named, catalogue.Labelled(u.place(cells), label))
	}
}

// ignoringAll returns the line that says that none of the numbers matter.
func (u *unusedNumbers) ignoringAll() catalogue.Line {
	return catalogue.IgnoreLine(strings.Join(u.places, ","))
}

// report names the places, with the remedy that suits them.
func (u *unusedNumbers) report() {
	if len(u.ranges) == 0 {
		return
	}
	var sides [2]string // the first place that has a number for each line
	height, width := u.Costs.Size()
	for _, cells := range u.ranges {
		if !u.isLineOfNumbers(cells) {
			continue
		}
		if asRows := cells.Size() == height && sides[grid.Rows] == "" && (cells.Size() != width || cells.Cols() == 1 || sides[grid.Cols] != ""); asRows {
			sides[grid.Rows] = u.place(cells)
		} else if cells.Size() == width && sides[grid.Cols] == "" {
			sides[grid.Cols] = u.place(cells)
		}
	}
	at, ignore := u.ranges[0].Cell(0), u.ignoringAll()
	switch {
	case u.Sides.IsOneEach() && sides[grid.Rows] != "" && sides[grid.Cols] != "":
		u.say(diagnostic.At(catalogue.UnusedSupplies, at, u.named, u.Costs, region.AmountsLines(sides[grid.Rows], sides[grid.Cols]), ignore))
	case !u.Sides.Transport && sides != [2]string{}:
		u.say(diagnostic.At(catalogue.UnusedLimits, at, u.named, u.Costs, ignore))
	default:
		u.say(diagnostic.At(catalogue.Unused, at, u.named, u.Costs, ignore))
	}
}

func (u *unusedNumbers) isLineOfNumbers(cells grid.Range) bool {
	n := 0
	for _, class := range u.Book.Sheet(cells.Sheet).Cells(cells.Area) {
		if class == region.Number {
			n++
		}
	}
	return n == cells.Size() && min(cells.Rows(), cells.Cols()) == 1
}

// inOwnTable adds the lines of the problem's own table.
func (u *unusedNumbers) inOwnTable() {
	for _, a := range grid.Axes {
		for _, l := range u.Table.Lines[a] {
			if u.accountedFor(a, l) {
				continue
			}
			costs := u.Costs.Area
			line := u.Sheet.Range(grid.Area{First: a.Ref(l.At, a.Other().Of(costs.First)), Last: a.Ref(l.At, a.Other().Of(costs.Last))})
			if cells, n := u.unused(line, l.Label != "" && !l.Says.Has(vocab.Total|vocab.Plan) && !u.isResult(line.Cell(0))); n > 0 {
				u.add(cells, l.Label)
			}
		}
	}
}

func (u *unusedNumbers) accountedFor(a grid.Axis, l table.Line) bool {
	switch {
	case l.Role == table.Total || l.Role == table.Signs || l.Role == table.Ignored:
		return true
	case !u.Costs.IsGrid():
		return a == grid.Rows || u.Costs.Area.First.Col <= l.At && l.At <= u.Costs.Area.Last.Col
	case l.Role == table.Aside && l.Says.Has(vocab.Total) && u.Sides.Transport:
		return true // the penalties of Vogel's method, say
	case l.Role == table.Aside && u.Origin == candidate.Stated:
		// The planner has ruled out what looked like costs, unless it looks like forgotten amounts.
		return u.lookedLikeCosts(a, l) && (u.Sides.Transport || !u.Table.HasOn(a.Other(), table.Aside))
	}
	return l.Role == table.Data
}

// lookedLikeCosts reports whether a line was among the data of the table as it was found.
func (u *unusedNumbers) lookedLikeCosts(a grid.Axis, l table.Line) bool {
	found := u.Sheet.TableAt(u.Costs.Area)
	return found != nil && slices.ContainsFunc(found.Lines[a], func(m table.Line) bool { return m.At == l.At && m.Role == table.Data })
}

// inParts adds the bounds beside a plan.
func (u *unusedNumbers) inParts() {
	for _, part := range u.Parts {
		for _, st := range part.Table.Margins() {
			across := part.Table.With(st.Axis.Other(), table.Data)
			if len(across) == 0 || part.Table.RelationAt(st.Axis, st.Index, across[0].At) == region.Unstated && !st.IsLimit() {
				continue
			}
			if cells, n := u.unused(part.Table.Range(table.Along(st.Axis, st.Line, across)), false); n > 0 && !u.repeatsAmounts(st) {
				u.add(cells, st.Label)
			}
		}
	}
}

func (a auditor) repeatsAmounts(st *table.Strip) bool {
	return slices.ContainsFunc(a.Sides.Amounts[:], func(am *amounts.Amounts) bool {
		return am != nil && slices.EqualFunc(st.Items(), am.Values, func(it table.Item, want float64) bool {
			v, _ := st.Table.Value(it.Ref)
			return v == want
		})
	})
}

// inStrips adds the lines that fit a side, or are headed as amounts.
func (u *unusedNumbers) inStrips() {
	var strips []*table.Strip
	for a, fits := range u.Sides.Candidates {
		for _, f := range fits {
			ownTables := f.Table == u.Table || u.Workbook.PartOf(f.Table) != nil
			if elsewhere := f.Table.Sheet != u.Sheet.Sheet; f.Plausible() && !ownTables && (!elsewhere || !u.Sides.Limited[a] || f.IsLimit() || u.usesTable(f.Table)) {
				strips = append(strips, f.Strip)
			}
		}
	}
	strips = append(strips, slices.DeleteFunc(u.NearStrips(), func(st *table.Strip) bool { return !st.IsHeaded() })...)
	if u.Sides.IsOneEach() {
		strips = append(strips, u.UnnamedStrips()...)
	}
	for _, st := range strips {
		cells, n := u.unused(st.Range(), st.Says.Has(vocab.Amount|vocab.Load) || len(st.Items()) > 2)
		// Amounts that have this problem's names count here even if another has used them.
		if home := st.Table.Sheet; n == 0 && home != u.Sheet.Sheet && len(u.Workbook.On(home)) > 0 && !u.Ignores(st.Range()) {
			u.add(st.Range(), st.Label)
		}
		if n > 0 && !u.isResult(cells.Cell(0)) && !u.onlySums(cells, n) {
			u.add(cells, st.Label)
		}
	}
}

// usesTable reports whether some of the problem's amounts come from a table.
func (a auditor) usesTable(t *table.Table) bool {
	return slices.ContainsFunc(a.Sides.Amounts[:], func(am *amounts.Amounts) bool { return am != nil && am.Cells[0].Range().Meets(t.Range(t.Body())) })
}

// inFacts adds the prices, costs and amounts that other sheets have for the names of a side.
func (u *unusedNumbers) inFacts() {
	for _, a := range grid.Axes {
		for _, t := range u.Book.FactsNaming(u.Costs.Lines[a]) {
			if t.Sheet == u.Sheet.Sheet || u.Workbook.PartOf(t) != nil || len(u.Workbook.On(t.Sheet)) > 0 {
				continue
			}
			for _, along := range grid.Axes {
				if names := t.With(along, table.Data); len(names) == len(u.Costs.Lines[a]) && len(names) > 1 && u.Costs.Names(a, names) {
					u.addFacts(t, along, names)
				}
			}
		}
	}
}

func (u *unusedNumbers) addFacts(t *table.Table, along grid.Axis, names []table.Line) {
	if t.TitledAsAmounts() && !u.Sides.Transport {
		if cells, n := u.unused(t.Range(t.Body()), true); n > 1 {
			u.add(cells, "")
		}
	}
	for _, l := range t.Lines[along.Other()] {
		if cells, n := u.unused(t.Range(table.Along(along.Other(), l, names)), false); n > 1 && l.NamesFact() {
			u.add(cells, l.Label)
		}
	}
}

// inGroups adds the limits on a supporting sheet that are for groups of the problem's
// names, such as a quota for each supervisor of several projects.
func (u *unusedNumbers) inGroups() {
	const mostTexts = 2000 // which bounds the time
	for _, sheet := range u.SupportingSheets() {
		for _, st := range sheet.Strips {
			cells, n := u.unused(st.Range(), true)
			if n == 0 || !st.IsHeaded() {
				continue
			}
			items := st.Items()
			if slices.ContainsFunc(sheet.TextCells[:min(mostTexts, len(sheet.TextCells))], func(ref grid.Ref) bool {
				name, group := sheet.Label(ref), sheet.Label(ref.Step(0, 1))
				return group != "" && max(u.Costs.Find(grid.Rows, name), u.Costs.Find(grid.Cols, name)) >= 0 &&
					slices.ContainsFunc(items[:min(mostTexts, len(items))], func(it table.Item) bool { return it.Name == group })
			}) {
				u.add(cells, st.Label)
			}
		}
	}
}
