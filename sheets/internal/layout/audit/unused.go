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

// leftovers are the places of numbers that may belong to a problem and were not used.
type leftovers struct {
	auditor
	ranges []grid.Range
	labels []string
}

func (a auditor) checkUnused() {
	left := &leftovers{auditor: a}
	left.inOwnTable()
	left.inParts()
	for _, t := range a.Tables {
		if cells, n := a.unused(t.Range(t.Body()), false); n > 0 && a.mayConcern(t, cells, n) {
			left.add(cells, "")
		}
	}
	left.inStrips()
	left.inFacts()
	left.inGroups()
	left.report()
}

func (left *leftovers) add(cells grid.Range, label string) {
	const most = 100
	if len(left.ranges) < most && !slices.ContainsFunc(left.ranges, cells.Meets) {
		left.ranges, left.labels = append(left.ranges, cells), append(left.labels, label)
	}
}

// report names the places, with the remedy that suits them.
func (left *leftovers) report() {
	if len(left.ranges) == 0 {
		return
	}
	var named catalogue.List
	var places []string
	var sides [2]string // the first place that has a number for each line
	height, width := left.Costs.Size()
	for k, cells := range left.ranges {
		named, places = append(named, catalogue.Labelled(left.place(cells), left.labels[k])), append(places, left.place(cells))
		if !left.isLineOfNumbers(cells) {
			continue
		}
		if asRows := cells.Size() == height && sides[grid.Rows] == "" && (cells.Size() != width || cells.Cols() == 1 || sides[grid.Cols] != ""); asRows {
			sides[grid.Rows] = left.place(cells)
		} else if cells.Size() == width && sides[grid.Cols] == "" {
			sides[grid.Cols] = left.place(cells)
		}
	}
	at, ignore := left.ranges[0].Cell(0), catalogue.IgnoreLine(strings.Join(places, ","))
	switch open := left.Sides.Limited == [2]bool{}; {
	case open && sides[grid.Rows] != "" && sides[grid.Cols] != "":
		both := catalogue.Lines{{Label: catalogue.Supplies, Value: sides[grid.Rows]}, {Label: catalogue.Demands, Value: sides[grid.Cols]}}
		left.say(diagnostic.At(catalogue.UnusedSupplies, at, named, left.Costs, both, ignore))
	case !left.Sides.Transport && sides != [2]string{}:
		left.say(diagnostic.At(catalogue.UnusedLimits, at, named, left.Costs, ignore))
	default:
		left.say(diagnostic.At(catalogue.Unused, at, named, left.Costs, ignore))
	}
}

func (left *leftovers) isLineOfNumbers(cells grid.Range) bool {
	n := 0
	for _, class := range left.Book.Sheet(cells.Sheet).Cells(cells.Area) {
		if class == region.Number {
			n++
		}
	}
	return n == cells.Size() && min(cells.Rows(), cells.Cols()) == 1
}

// inOwnTable adds the lines of the problem's own table.
func (left *leftovers) inOwnTable() {
	for _, a := range grid.Axes {
		for _, l := range left.Table.Lines[a] {
			if left.accountedFor(a, l) {
				continue
			}
			costs := left.Costs.Area
			line := left.Sheet.Range(grid.Area{First: a.Ref(l.At, a.Other().Of(costs.First)), Last: a.Ref(l.At, a.Other().Of(costs.Last))})
			if cells, n := left.unused(line, l.Label != "" && !l.Says.Has(vocab.Total|vocab.Plan) && !left.isResult(line.Cell(0))); n > 0 {
				left.add(cells, l.Label)
			}
		}
	}
}

func (left *leftovers) accountedFor(a grid.Axis, l table.Line) bool {
	switch {
	case l.Role == table.Total || l.Role == table.Signs || l.Role == table.Ignored:
		return true
	case !left.Costs.IsGrid():
		return a == grid.Rows || left.Costs.Area.First.Col <= l.At && l.At <= left.Costs.Area.Last.Col
	case l.Role == table.Aside && l.Says.Has(vocab.Total) && left.Sides.Transport:
		return true // the penalties of Vogel's method, say
	case l.Role == table.Aside && left.Origin == candidate.Stated:
		// The planner has ruled out what looked like costs, unless it looks like forgotten amounts.
		return left.lookedLikeCosts(a, l) && (left.Sides.Transport || !left.Table.HasOn(a.Other(), table.Aside))
	}
	return l.Role == table.Data
}

// lookedLikeCosts reports whether a line was among the data of the table as it was found.
func (left *leftovers) lookedLikeCosts(a grid.Axis, l table.Line) bool {
	found := left.Sheet.TableAt(left.Costs.Area)
	return found != nil && slices.ContainsFunc(found.Lines[a], func(m table.Line) bool { return m.At == l.At && m.Role == table.Data })
}

// inParts adds the bounds beside a plan.
func (left *leftovers) inParts() {
	for _, part := range left.Parts {
		for _, st := range part.Table.Margins() {
			across := part.Table.With(st.Axis.Other(), table.Data)
			if len(across) == 0 || part.Table.RelationAt(st.Axis, st.Index, across[0].At) == region.Unstated && !st.IsLimit() {
				continue
			}
			if cells, n := left.unused(part.Table.Range(table.Along(st.Axis, st.Line, across)), false); n > 0 && !left.repeatsAmounts(st) {
				left.add(cells, st.Label)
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
func (left *leftovers) inStrips() {
	var strips []*table.Strip
	for a, fits := range left.Sides.Candidates {
		for _, f := range fits {
			ownTables := f.Table == left.Table || left.Workbook.PartOf(f.Table) != nil
			if elsewhere := f.Table.Sheet != left.Sheet.Sheet; f.Plausible() && !ownTables && (!elsewhere || !left.Sides.Limited[a] || f.IsLimit() || left.usesTable(f.Table)) {
				strips = append(strips, f.Strip)
			}
		}
	}
	strips = append(strips, slices.DeleteFunc(left.NearStrips(), func(st *table.Strip) bool { return st.Means&vocab.Stock == 0 && !st.IsLimit() })...)
	if left.Sides.Limited == [2]bool{} {
		strips = append(strips, left.LooseStrips()...)
	}
	for _, st := range strips {
		cells, n := left.unused(st.Range(), st.Says.Has(vocab.Amount|vocab.Load) || len(st.Items()) > 2)
		// Amounts that have this problem's names count here even if another has used them.
		if home := st.Table.Sheet; n == 0 && home != left.Sheet.Sheet && len(left.Workbook.On(home)) > 0 && !slices.ContainsFunc(left.Ignored, st.Range().Meets) {
			left.add(st.Range(), st.Label)
		}
		if n > 0 && !left.isResult(cells.Cell(0)) && !left.onlySums(cells, n) {
			left.add(cells, st.Label)
		}
	}
}

// usesTable reports whether some of the problem's amounts come from a table.
func (a auditor) usesTable(t *table.Table) bool {
	return slices.ContainsFunc(a.Sides.Amounts[:], func(am *amounts.Amounts) bool { return am != nil && am.Cells[0].Range().Meets(t.Range(t.Body())) })
}

// inFacts adds the prices, costs and amounts that other sheets have for the names of a side.
func (left *leftovers) inFacts() {
	for _, a := range grid.Axes {
		for _, t := range left.Book.FactsNaming(left.Costs.Lines[a]) {
			if t.Sheet == left.Sheet.Sheet || left.Workbook.PartOf(t) != nil || len(left.Workbook.On(t.Sheet)) > 0 {
				continue
			}
			for _, along := range grid.Axes {
				if names := t.With(along, table.Data); len(names) == len(left.Costs.Lines[a]) && len(names) > 1 && left.Costs.Names(a, names) {
					left.addFacts(t, along, names)
				}
			}
		}
	}
}

func (left *leftovers) addFacts(t *table.Table, along grid.Axis, names []table.Line) {
	if t.TitledAsAmounts() && !left.Sides.Transport {
		if cells, n := left.unused(t.Range(t.Body()), true); n > 1 {
			left.add(cells, "")
		}
	}
	for _, l := range t.Lines[along.Other()] {
		if cells, n := left.unused(t.Range(table.Along(along.Other(), l, names)), false); n > 1 && l.NamesFact() {
			left.add(cells, l.Label)
		}
	}
}

// inGroups adds the limits on a spare sheet that are for groups of the problem's
// names, such as a quota for each supervisor of several projects.
func (left *leftovers) inGroups() {
	const mostTexts = 2000
	for _, sheet := range left.SpareSheets() {
		for _, st := range sheet.Strips {
			cells, n := left.unused(st.Range(), true)
			if n == 0 || st.Means&vocab.Stock == 0 && !st.IsLimit() {
				continue
			}
			items := st.Items()
			if slices.ContainsFunc(sheet.TextCells[:min(mostTexts, len(sheet.TextCells))], func(ref grid.Ref) bool {
				name, group := sheet.Label(ref), sheet.Label(ref.Step(0, 1))
				return group != "" && max(left.Costs.Find(grid.Rows, name), left.Costs.Find(grid.Cols, name)) >= 0 &&
					slices.ContainsFunc(items[:min(mostTexts, len(items))], func(it table.Item) bool { return it.Name == group })
			}) {
				left.add(cells, st.Label)
			}
		}
	}
}
