package xlsx

import (
	"cmp"
	"slices"
	"strings"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// formulas holds a sheet's formulas. One that was filled across a range is
// stored once, and moved for a cell only when someone asks.
type formulas struct {
	cells  []formulaCell
	groups map[int32]formulaCell // the first cell of each shared formula
	buffer []byte                // scratch
}

type formulaCell struct {
	text  string
	place int64 // as readingOrder gives it
	group int32 // of a cell that shares another's formula; otherwise -1
}

// readingOrder numbers the cells of a sheet, row by row.
func readingOrder(at grid.Ref) int64 { return int64(at.Row)*grid.MaxCols + int64(at.Col) }

func formulaText(stored string) string {
	return strings.TrimPrefix(strings.TrimSpace(markup.Decode(stored)), "=")
}

// read takes the formula element that s stands at.
func (f *formulas) read(s *markup.Scanner, at grid.Ref) {
	group, shared := parseIndex(s.Attr("si"))
	f.buffer = s.AppendText(f.buffer[:0])
	cell := formulaCell{text: formulaText(string(f.buffer)), place: readingOrder(at), group: -1}
	switch {
	case shared && cell.text == "":
		cell.group = int32(group)
	case shared:
		f.groups[int32(group)] = cell
	}
	if last := len(f.cells) - 1; last < 0 || f.cells[last].place != cell.place {
		f.cells = append(f.cells, cell)
	}
}

func (f *formulas) sort() {
	slices.SortFunc(f.cells, func(a, b formulaCell) int { return cmp.Compare(a.place, b.place) })
}

func (f *formulas) at(ref grid.Ref) string {
	k, ok := slices.BinarySearchFunc(f.cells, readingOrder(ref), func(c formulaCell, p int64) int { return cmp.Compare(c.place, p) })
	if !ok {
		return ""
	}
	if f.cells[k].group < 0 {
		return f.cells[k].text
	}
	first := f.groups[f.cells[k].group]
	return formula.Move(first.text, ref.Row-int(first.place/grid.MaxCols), ref.Col-int(first.place%grid.MaxCols))
}
