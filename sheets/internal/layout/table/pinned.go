package table

import (
	"maps"
	"slices"

	"allot/sheets/internal/grid"
)

// LinesIn returns the rows and columns of some areas that hold costs. It
// leaves out spacer lines, and labels if the areas take those in. Of the
// tables found, around is the one that the areas overlap, or nil.
func (p *Page) LinesIn(areas []grid.Area, around *Table) (lines [2][]int) {
	used := [2]map[int]bool{{}, {}}
	for _, area := range areas {
		for _, a := range Axes {
			if around == nil {
				break
			}
			if head := around.Head[a.Other()]; head == a.Of(area.First) && p.Class(a.Ref(head, around.Lines[a.Other()][0].At)) != Number {
				area.First = a.Ref(head+1, a.Other().Of(area.First))
			}
			for _, l := range around.Lines[a] {
				if a.Of(area.First) <= l.At && l.At <= a.Of(area.Last) {
					used[a][l.At] = true
				}
			}
		}
		p.markLines(area, used)
	}
	return [2][]int{slices.Sorted(maps.Keys(used[Rows])), slices.Sorted(maps.Keys(used[Cols]))}
}

func (p *Page) markLines(area grid.Area, used [2]map[int]bool) {
	var cols [grid.MaxCols]bool
	for k, row := range p.Rows {
		if row.Index < area.First.Row || row.Index > area.Last.Row {
			continue
		}
		filled := false
		for i := Seek(row.Cells, area.First.Col); i < Seek(row.Cells, area.Last.Col+1); i++ {
			if p.classes[k][i] != Empty {
				filled, cols[row.Cells[i].Col] = true, true
			}
		}
		if filled {
			used[Rows][row.Index] = true
		}
	}
	for col, filled := range cols {
		if filled {
			used[Cols][col] = true
		}
	}
}

// Pin returns the table whose data are known to be the given rows and columns.
// It takes its labels and its other lines from around, which may be nil.
func (p *Page) Pin(data [2][]int, around *Table) *Table {
	t := &Table{Page: p}
	for _, a := range Axes {
		for _, at := range data[a] {
			t.Lines[a] = append(t.Lines[a], Line{At: at})
		}
	}
	for _, a := range Axes {
		t.Head[a] = t.headBefore(a, around)
	}
	for _, a := range Axes {
		for k := range t.Lines[a] {
			if l := &t.Lines[a][k]; t.Head[a] != None {
				l.Label = t.Label(a.Ref(l.At, t.Head[a]))
			}
		}
		if around == nil {
			continue
		}
		for _, l := range around.Lines[a] {
			if _, isData := slices.BinarySearch(data[a], l.At); !isData && l.At != t.Head[a.Other()] {
				if l.Role == Data || l.Role == Unsure {
					l.Role = Aside
				}
				t.Lines[a] = append(t.Lines[a], l)
			}
		}
		slices.SortFunc(t.Lines[a], func(l, m Line) int { return l.At - m.At })
	}
	t.Captions = t.findCaptions()
	return t
}

// headBefore returns where the labels of an axis are, before the data.
func (t *Table) headBefore(a Axis, around *Table) int {
	first := t.Lines[a.Other()][0].At
	if around != nil && around.Head[a] != None && around.Head[a] < first {
		return around.Head[a]
	}
	s := t.series(a.Other(), first-1, t.Lines[a])
	if s.words > s.blanks+s.numbers || s.serial() && s.blanks == 0 {
		return first - 1
	}
	return None
}
