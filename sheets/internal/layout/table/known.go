package table

import (
	"maps"
	"slices"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/solver"
)

// LinesIn returns the rows and columns of some areas that hold costs. It
// leaves out spacer lines, and labels if the areas take those in. Of the
// tables found, around is the one that the areas overlap, or nil.
func LinesIn(p *region.Page, areas []grid.Area, around *Table) (lines [2][]int) {
	used := [2]map[int]bool{{}, {}}
	for _, area := range areas {
		if around != nil {
			area = around.withoutLabels(area)
			for _, a := range grid.Axes {
				for _, l := range around.Lines[a] {
					if a.Of(area.First) <= l.At && l.At <= a.Of(area.Last) {
						used[a][l.At] = true
					}
				}
			}
		}
		cols, row := make([]bool, max(0, area.Cols())), region.None
		for ref := range p.Cells(area) {
			if ref.Row != row {
				row, used[grid.Rows][ref.Row] = ref.Row, true
			}
			if k := ref.Col - area.First.Col; !cols[k] {
				cols[k], used[grid.Cols][ref.Col] = true, true
			}
		}
	}
	return [2][]int{slices.Sorted(maps.Keys(used[grid.Rows])), slices.Sorted(maps.Keys(used[grid.Cols]))}
}

func (t *Table) withoutLabels(area grid.Area) grid.Area {
	for _, a := range grid.Axes {
		if head := t.Head[a.Other()]; head == a.Of(area.First) && t.Class(a.Ref(head, t.Lines[a.Other()][0].At)) != region.Number {
			area.First = a.Ref(head+1, a.Other().Of(area.First))
		}
	}
	return area
}

// OfData returns the table whose data are known to be the given rows and columns.
// It takes its labels and its other lines from around, which may be nil.
func OfData(p *region.Page, formulas solver.Book, data [2][]int, around *Table) *Table {
	var head [2]int
	for _, a := range grid.Axes {
		head[a] = headBefore(p, a, data, around)
	}
	t := newTable(region.Of(p, data, head), formulas)
	if around != nil {
		for _, a := range grid.Axes {
			t.takeOver(a, around)
		}
		if head[grid.Rows] == around.Head[grid.Rows] {
			t.NamesAt = around.NamesAt
		}
	}
	t.checkNumbersInNames()
	return t
}

// takeOver adds the other lines of the table that was found around this one, and
// takes its labels where both read them from the same place.
func (t *Table) takeOver(a grid.Axis, around *Table) {
	data := t.Lines[a]
	for _, l := range around.Lines[a] {
		k, isData := region.Search(data, l.At)
		switch {
		case isData && t.Head[a] == around.Head[a] && l.Label != "",
			isData && data[k].Label == "" && t.Head[a] != region.None && l.Partner != 0:
			t.Lines[a][k].Line = l.Line
		case isData || l.At == t.Head[a.Other()]:
		case l.Role == Data || l.Role == Unsure:
			t.Lines[a] = append(t.Lines[a], Line{Line: l.Line, Role: Aside})
		default:
			t.Lines[a] = append(t.Lines[a], l)
		}
	}
	slices.SortFunc(t.Lines[a], func(l, m Line) int { return l.At - m.At })
	t.Region.Lines[a] = make([]region.Line, len(t.Lines[a]))
	for k, l := range t.Lines[a] {
		t.Region.Lines[a][k] = l.Line
	}
}

// headBefore returns where the labels of an axis are, before the data.
func headBefore(p *region.Page, a grid.Axis, data [2][]int, around *Table) int {
	first := data[a.Other()][0]
	if around != nil && around.Head[a] != region.None && around.Head[a] < first {
		return around.Head[a]
	}
	unlabelled := region.Of(p, data, [2]int{region.None, region.None})
	if s := region.SeriesOf(p, a.Other(), first-1, unlabelled.Lines[a]); s.Words > s.Blanks+s.Numbers || s.Serial() && s.Blanks == 0 {
		return first - 1
	}
	return region.None
}
