package audit

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/objective"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/survey"
)

// checkUncomputed reports a formula without a value that stands where the table's
// title or one of its headings would, since that may say profit, or Supply.
func (a auditor) checkUncomputed() {
	const reach = 3 // cells
	e := a.Extents[0]
	for _, t := range a.Tables {
		for ref := range t.Cells(t.Body()) {
			at := t.Place(ref)
			if at.Cell().Kind != grid.Uncomputed || a.isResult(at) || a.Ignores(at.Range()) {
				continue
			}
			if titles := ref.Row < e.First.Row && a.Objective.Basis != objective.Told; titles || e.Distance(ref.Area()) <= reach && !a.showsWorking(at) {
				a.say(diagnostic.OfUncomputed(at))
				return
			}
		}
	}
	if corner, ok := a.Table.Corner(); ok && a.Sheet.At(corner).Kind == grid.Uncomputed {
		a.say(diagnostic.OfUncomputed(a.Sheet.Place(corner)))
	}
}

// showsWorking reports whether a formula reads the problem's table or its parts.
func (a auditor) showsWorking(at grid.Place) bool {
	return slices.ContainsFunc(a.Book.Formulas.Mentions(at), func(read grid.Range) bool {
		return read.Sheet == a.Sheet.Sheet && slices.ContainsFunc(a.Extents, read.Overlaps)
	})
}

// dependsOn returns the ranges whose values the reading depends on.
func (a auditor) dependsOn() []grid.Range {
	ranges := append([]grid.Range{a.Costs.Whole()}, a.Trail.Used...)
	for _, cell := range a.Trail.Watched {
		ranges = append(ranges, cell.Range())
	}
	for _, ref := range a.Table.Captions {
		ranges = append(ranges, a.Sheet.Place(ref).Range())
	}
	return ranges
}

func (a auditor) checkValues() { a.Trail.Say(Values(a.Book, a.Sheet.Sheet, a.dependsOn())...) }

// Values says which values in some ranges are not the ones that Excel last saved, or
// may be out of date. No other range overlaps the first, which may be large.
func Values(b *survey.Book, home *grid.Sheet, ranges []grid.Range) (said []diagnostic.Diagnostic) {
	var computed, stale, unverified []grid.Place
	seen := map[grid.Place]bool{}
	for _, cells := range ranges {
		if len(b.Sheet(cells.Sheet).LoneFormulas) == 0 {
			continue // the sheet has no formulas at all
		}
		for row := cells.First.Row; row <= cells.Last.Row; row++ {
			line := cells.Sheet.Row(row)
			for _, c := range line[grid.Seek(line, cells.First.Col):grid.Seek(line, cells.Last.Col+1)] {
				at := grid.Place{Sheet: cells.Sheet, Ref: grid.Ref{Row: row, Col: int(c.Col)}}
				if !c.Stale && !c.Unverified && !c.Computed || seen[at] {
					continue
				}
				switch seen[at] = cells.Size() == 1 || cells != ranges[0]; {
				case c.Stale:
					stale = append(stale, at)
				case c.Unverified:
					unverified = append(unverified, at)
				default:
					computed = append(computed, at)
				}
			}
		}
	}
	if len(computed) > 0 {
		said = append(said, diagnostic.At(catalogue.Computed, computed[0], catalogue.Count(len(computed)), places(home, computed)))
	}
	if len(stale) > 0 {
		at := stale[0]
		said = append(said, diagnostic.At(catalogue.Stale, at, catalogue.Count(len(stale)), places(home, stale), at.Range().From(home), at.Sheet.Stored(at.Ref), b.Sheet(at.Sheet).Label(at.Ref)))
	}
	if len(unverified) > 0 {
		at := unverified[0]
		said = append(said, diagnostic.At(catalogue.Unverified, at, catalogue.Count(len(unverified)), places(home, unverified), at.Sheet.Obstacle(at.Ref)))
	}
	return said
}

// places names some cells, sheet by sheet.
func places(home *grid.Sheet, cells []grid.Place) (named catalogue.List) {
	for len(cells) > 0 {
		sheet := cells[0].Sheet
		named = append(named, diagnostic.Places(home, slices.DeleteFunc(slices.Clone(cells), func(c grid.Place) bool { return c.Sheet != sheet })))
		cells = slices.DeleteFunc(slices.Clone(cells), func(c grid.Place) bool { return c.Sheet == sheet })
	}
	return named
}

// checkHidden doubts the hidden or filtered lines of the costs and of every list
// that was used, which count like any other.
func (a auditor) checkHidden() {
	for _, axis := range grid.Axes {
		var names catalogue.List
		var first grid.Place
		for n, cells := range append([]grid.Range{a.Costs.Whole()}, a.Trail.Used...) {
			hidden := [2][]int{cells.Sheet.HiddenRows, cells.Sheet.HiddenCols}[axis]
			k, _ := slices.BinarySearch(hidden, axis.Of(cells.First))
			for ; k < len(hidden) && hidden[k] <= axis.Of(cells.Last); k++ {
				if n == 0 && !a.hasCostsOn(axis, hidden[k]) {
					continue
				}
				name := axis.Name(hidden[k])
				if cells.Sheet != a.Sheet.Sheet {
					name = catalogue.OnSheet.With(name, cells.Sheet.Name)
				}
				if len(names) == 0 {
					first = grid.Place{Sheet: cells.Sheet, Ref: axis.Ref(hidden[k], axis.Other().Of(cells.First))}
				}
				if n == 0 || !slices.Contains(names[:min(len(names), mostCompared)], name) {
					names = append(names, name)
				}
			}
		}
		if len(names) > 0 {
			a.say(diagnostic.At([2]catalogue.Message{catalogue.HiddenRows, catalogue.HiddenColumns}[axis], first, catalogue.Count(len(names)), names))
		}
	}
}

// checkStruck doubts the numbers and names that are struck through, which count like any other.
func (a auditor) checkStruck() {
	var struck []grid.Place
	for _, ref := range a.Sheet.Struck {
		at := a.Sheet.Place(ref)
		namesRow := ref.Col == a.Table.NamesAt && a.Costs.Area.First.Row <= ref.Row && ref.Row <= a.Costs.Area.Last.Row
		namesColumn := ref.Row == a.Table.Head[grid.Cols] && a.Costs.Area.First.Col <= ref.Col && ref.Col <= a.Costs.Area.Last.Col
		counts := a.Costs.Whole().Meets(at.Range()) || slices.ContainsFunc(a.Trail.Used, at.Range().Meets)
		if namesRow || namesColumn || counts && a.Sheet.Class(ref) != region.Mark {
			struck = append(struck, at)
		}
	}
	if len(struck) > 0 {
		a.say(diagnostic.At(catalogue.StruckCells, struck[0], diagnostic.Places(a.Sheet.Sheet, struck)))
	}
}

// mostCompared bounds the time spent on not naming a hidden line twice.
const mostCompared = 1000

func (a auditor) hasCostsOn(axis grid.Axis, line int) bool {
	_, has := region.Search(a.Costs.Lines[axis], line)
	return has || !a.Costs.IsGrid()
}
