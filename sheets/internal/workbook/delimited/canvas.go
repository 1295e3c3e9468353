package delimited

import (
	"unicode/utf8"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// Canvas returns a table as a sheet for the result workbook, with every cell
// where it was read, so that the result's formulas can refer to it.
func Canvas(sheet *grid.Sheet) *canvas.Sheet {
	drawn := &canvas.Sheet{Name: sheet.Name}
	for _, row := range sheet.Rows {
		// Neighbouring rows of the same width share a stream.
		cols := int(row.Cells[len(row.Cells)-1].Col) + 1
		if last := len(drawn.Streams) - 1; last >= 0 && drawn.Streams[last].Cols == cols && drawn.Streams[last].FirstRow+drawn.Streams[last].Rows == row.Index {
			drawn.Streams[last].Rows++
		} else {
			fill := func(k int, cells []canvas.Cell) { copyRow(sheet, row.Index+k, cells) }
			drawn.Streams = append(drawn.Streams, canvas.Stream{FirstRow: row.Index, Rows: 1, Cols: cols, Fill: fill})
		}
		if len(row.Cells) > 1 { // A title may run over its neighbours.
			widen(drawn, sheet, row.Cells)
		}
	}
	return drawn
}

func copyRow(sheet *grid.Sheet, row int, cells []canvas.Cell) {
	for _, c := range sheet.Row(row) {
		if c.Kind == grid.Number {
			cells[c.Col] = canvas.Cell{Kind: canvas.Number, Number: c.Value}
		} else {
			cells[c.Col] = canvas.Cell{Kind: canvas.Text, Text: sheet.Text(c)}
		}
	}
}

// widen makes room for texts that do not fit a column of the usual width.
func widen(drawn *canvas.Sheet, sheet *grid.Sheet, cells []grid.Cell) {
	const usual, widest, margin = 8, 40, 2 // in characters
	for _, c := range cells {
		if length := utf8.RuneCountInString(sheet.Text(c)); length > usual {
			drawn.Widths = append(drawn.Widths, make([]float64, max(0, int(c.Col)+1-len(drawn.Widths)))...)
			drawn.Widths[c.Col] = max(drawn.Widths[c.Col], float64(min(length, widest)+margin))
		}
	}
}
