package xlsx

import "allot/sheets/internal/grid"

// markUncomputedArrays makes all the cells of an array Uncomputed if the first is,
// so that the others are not taken for blanks or zeros.
func (b *bookReader) markUncomputedArrays(sheet *grid.Sheet) error {
	places := map[grid.Ref]bool{}
	for _, area := range sheet.Arrays {
		if sheet.At(area.First).Kind != grid.Uncomputed {
			continue
		}
		size := area.Size()
		if b.cellsLeft -= size; b.cellsLeft < 0 {
			return grid.ErrTooManyCells
		}
		for k := range min(size, grid.MaxRows) {
			places[area.First.Step(k/area.Cols(), k%area.Cols())] = true
		}
	}
	if len(places) == 0 {
		return nil
	}
	rows := sheet.Rows
	sheet.Rows = nil
	rebuilt := grid.NewBuilder(sheet)
	for _, row := range rows {
		for _, cell := range row.Cells {
			at := grid.Ref{Row: row.Index, Col: int(cell.Col)}
			if places[at] {
				cell.Kind, cell.HasFormula = grid.Uncomputed, true
				delete(places, at)
			}
			rebuilt.Add(at, cell)
		}
	}
	for at := range places {
		rebuilt.Add(at, grid.Cell{Kind: grid.Uncomputed, HasFormula: true})
	}
	rebuilt.Finish() // No place came twice.
	return nil
}
