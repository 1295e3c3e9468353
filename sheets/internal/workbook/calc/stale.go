package calc

import (
	"math"
	"strconv"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/xlsx"
)

// sampleSize is how many of a sheet's formulas that store 0 are recomputed, and how many
// of the others. A sample must cost next to nothing, since nearly every workbook passes.
const sampleSize = 16

// sampleBudget allows next to no work. It gives excelize no time for a workbook that
// Excel has calculated: a script may have changed that since, but the formulas
// without functions will often show it.
func sampleBudget(settings xlsx.Calculation) budget {
	if settings.ByExcel {
		return budget{cells: 10_000, noFunctions: true}
	}
	return budget{cells: 200_000, engine: 500}
}

// findsStaleValues looks for signs that a workbook was changed by a program that
// cannot calculate, although nothing in it says so.
func (c *calculator) findsStaleValues() bool {
	if c.settings.Iterative || c.settings.AsDisplayed {
		return false // Their values are right without following from their formulas.
	}
	var anyZero, anyOther bool
	for _, sheet := range c.book.Sheets {
		var zeros, others int
		for p := range formulaCells(sheet) {
			switch {
			case p.cell.Kind == grid.Uncomputed, sheet.Result:
			case storesZero(p.cell):
				zeros++
			default:
				others++
			}
		}
		if c.sampleIsStale(sheet, true, zeros) || c.sampleIsStale(sheet, false, others) {
			return true
		}
		anyZero, anyOther = anyZero || zeros > 0, anyOther || others > 0
	}
	return anyZero && !anyOther && !c.settings.ByExcel
}

func storesZero(cell *grid.Cell) bool {
	return cell.Value == 0 && (cell.Kind == grid.Number || cell.Kind == grid.Date || cell.Kind == grid.Duration)
}

// sampleIsStale recomputes some of a sheet's count formulas that do or do not
// store 0, each from the stored values of the cells that it refers to.
func (c *calculator) sampleIsStale(sheet *grid.Sheet, zero bool, count int) bool {
	if count == 0 || !c.hasTime() {
		return false
	}
	// Multiples of the golden ratio fall evenly, and unlike a fixed stride they do not
	// keep to one column of a table.
	sample := map[int]bool{}
	for k := range sampleSize {
		_, fraction := math.Modf(float64(k) * math.Phi)
		sample[int(fraction*float64(count))] = true
	}
	k := -1
	for p := range formulaCells(sheet) {
		if p.cell.Kind == grid.Uncomputed || storesZero(p.cell) != zero {
			continue
		}
		if k++; count > sampleSize && !sample[k] {
			continue
		}
		e := evaluation{calculator: c, place: p}
		if v := e.result(c.parse(p)); v.kind != unknown && e.mayDiffer == "" && !e.agrees(v, c.stored(p)) {
			return true
		}
	}
	return false
}

// distrustStoredValues puts every formula's value in doubt.
func (c *calculator) distrustStoredValues() {
	for cell := range c.anchors {
		cell.HasFormula = true
	}
	for _, sheet := range c.book.Sheets {
		for p := range formulaCells(sheet) {
			p.cell.Unverified = p.cell.Kind != grid.Uncomputed
		}
	}
}

// stored returns the value that a cell has now, whether or not it is in doubt.
func (c *calculator) stored(p place) value { return cellValue(p.sheet, *p.cell, c.settings.Epoch) }

// tolerance is how far two programs' values of one formula may lie apart,
// relative to the largest number that went into it.
const tolerance = 1e-12

// agrees reports whether another program's value is the one that was computed.
func (e *evaluation) agrees(ours, theirs value) bool {
	switch {
	case ours.kind == failed:
		return theirs.kind == failed
	case ours.kind == text:
		return theirs.kind == text && ours.text == theirs.text || theirs.kind == blank && ours.text == ""
	case theirs.kind != number && theirs.kind != truth: // LibreOffice may store TRUE as 1.
		return false
	}
	return math.Abs(ours.number-theirs.number) <= tolerance*max(math.Abs(ours.number), e.largest)
}

func storedText(sheet *grid.Sheet, cell grid.Cell) string {
	if cell.Kind == grid.Text || cell.Kind == grid.Bool || cell.Kind == grid.Error {
		return sheet.Text(cell)
	}
	return strconv.FormatFloat(cell.Value, 'g', excelDigits, 64)
}
