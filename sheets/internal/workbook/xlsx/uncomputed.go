package xlsx

import "allot/sheets/internal/grid"

// array is the cells that one formula fills. Only the first of them holds it.
type array struct {
	sheet *grid.Sheet
	area  grid.Area
}

// spreadUncomputed makes all the cells of an array Uncomputed if the first is,
// so that the others are not taken for blanks or zeros.
func (b *bookReader) spreadUncomputed() error {
	unknown := map[*grid.Sheet]map[grid.Ref]bool{}
	for _, a := range b.arrays {
		if a.sheet.At(a.area.First).Kind != grid.Uncomputed {
			continue
		}
		size := a.area.Rows() * a.area.Cols()
		if b.cellsLeft -= size; b.cellsLeft < 0 {
			return grid.ErrTooManyCells
		}
		if unknown[a.sheet] == nil {
			unknown[a.sheet] = map[grid.Ref]bool{}
		}
		for k := range min(size, grid.MaxRows) {
			unknown[a.sheet][grid.Ref{Row: a.area.First.Row + k/a.area.Cols(), Col: a.area.First.Col + k%a.area.Cols()}] = true
		}
	}
	for sheet, places := range unknown {
		rows := sheet.Rows
		sheet.Rows = nil
		rebuilt := grid.NewBuilder(sheet)
		for _, row := range rows {
			for _, cell := range row.Cells {
				if at := (grid.Ref{Row: row.Index, Col: int(cell.Col)}); !places[at] {
					rebuilt.Add(at, cell)
				}
			}
		}
		for at := range places {
			rebuilt.Add(at, grid.Cell{Kind: grid.Uncomputed, HasFormula: true})
		}
		rebuilt.Finish() // No place came twice.
	}
	return nil
}
