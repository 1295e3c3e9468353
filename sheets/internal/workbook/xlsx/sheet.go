package xlsx

import (
	"context"
	"errors"
	"slices"
	"strconv"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// maxStyles is more styles than Excel allows in a workbook.
const maxStyles = 1 << 16

// sheetReader reads one worksheet.
type sheetReader struct {
	*bookReader
	s     *markup.Scanner
	sheet *grid.Sheet
	cells *grid.Builder

	next       grid.Ref         // where a cell goes that does not give its place
	styles     []cellStyle      // by number; filled as they are met
	formatAt   map[string]uint8 // the place of each code in the sheet's Formats
	hiddenCols []bool
	formulas   formulas
	counted    int    // the bytes set aside for the sheet's rows and texts
	value      []byte // scratch
}

// cellStyle is what a style means for reading a cell. The zero value stands for
// a style that has not been met yet.
type cellStyle struct {
	format uint8     // as in [grid.Cell]
	kind   grid.Kind // that a number in this style has
	struck bool
}

func (b *bookReader) readSheet(ctx context.Context, tab Tab, sheet *grid.Sheet) error {
	if sheet.Chart {
		return nil
	}
	part, err := b.index.Package.Need(tab.Relation.Target)
	if err != nil {
		return err
	}
	sheet.Formats = []string{""}
	r := &sheetReader{bookReader: b, sheet: sheet, cells: grid.NewBuilder(sheet), formatAt: map[string]uint8{"": 0}}
	r.formulas.groups = map[int32]formulaCell{}
	if err := part.Scan(ctx, "worksheet", r.read); err != nil {
		return err
	}
	if len(r.formulas.cells) > 0 {
		own := r.formulas // A copy, so that the sheet does not keep the reader alive.
		own.sort()
		sheet.Formulas, b.formulas = own.at, append(b.formulas, &own)
	}
	if err := b.markUncomputedArrays(sheet); err != nil {
		return err
	}
	return b.readTables(tab, sheet)
}

func (r *sheetReader) read(s *markup.Scanner) {
	r.s, r.next.Row = s, -1
	for name := range s.Children() {
		switch string(name) {
		case "cols":
			r.readColumns()
		case "sheetData":
			r.readRows()
		case "mergeCells":
			r.readMerges()
		case "sheetCalcPr":
			r.Calculation.Suspect = r.Calculation.Suspect || markup.True(s.Attr("fullCalcOnLoad"))
		case "row", "c":
			s.Fail(errors.New(catalogue.DamageCellsOutside))
		}
	}
	if twice, ok := r.cells.Finish(); !ok {
		r.fail(catalogue.DamageCellTwice, twice)
	}
	slices.Sort(r.sheet.HiddenRows)
	r.sheet.HiddenRows = slices.Compact(r.sheet.HiddenRows)
	for col, hidden := range r.hiddenCols {
		if hidden {
			r.sheet.HiddenCols = append(r.sheet.HiddenCols, col)
		}
	}
}

// fail stops the reading of a damaged sheet.
func (r *sheetReader) fail(damage catalogue.Phrase, args ...any) {
	r.s.Fail(errors.New(damage.With(args...)))
}

func (r *sheetReader) readColumns() {
	for range r.s.Children() {
		r.useStyle(r.styleNumber("style"))
		first, okFirst := parseIndex(r.s.Attr("min"))
		last, okLast := parseIndex(r.s.Attr("max"))
		if !okFirst || !okLast || !r.hidden("width") {
			continue
		}
		if r.hiddenCols == nil {
			r.hiddenCols = make([]bool, grid.MaxCols)
		}
		for col := max(first, 1); col <= min(last, grid.MaxCols); col++ {
			r.hiddenCols[col-1] = true
		}
	}
}

// hidden reports whether the current row or column is hidden or has no size.
func (r *sheetReader) hidden(size string) bool {
	return markup.True(r.s.Attr("hidden")) || string(r.s.Attr(size)) == "0"
}

func (r *sheetReader) readRows() {
	for name := range r.s.Children() {
		if string(name) != "row" {
			r.fail(catalogue.DamageAmongRows, name)
			return
		}
		row, ok := r.next.Row+2, true // the number of the next row, counted from 1
		if given := r.s.Attr("r"); given != nil {
			row, ok = parseIndex(given)
		}
		if !ok || row < 1 || row > grid.MaxRows || len(r.sheet.HiddenRows) > grid.MaxRows {
			r.fail(catalogue.DamageRowNumber, r.next.Row+1)
			return
		}
		r.next = grid.Ref{Row: row - 1}
		if r.hidden("ht") {
			r.sheet.HiddenRows = append(r.sheet.HiddenRows, r.next.Row)
			r.reserveOrFail(hiddenBytes)
		}
		r.useStyle(r.styleNumber("s"))
		r.readCells()
	}
}

func (r *sheetReader) readCells() {
	for depth := r.s.Depth(); ; {
		r.s.Skip(r.plainCells(r.s.Buffered(depth)))
		if !r.s.Child(depth) {
			return
		}
		switch name := r.s.Name(); string(name) {
		case "c":
			r.readCell()
		case "extLst":
		default:
			r.fail(catalogue.DamageAmongCells, name, r.next.Row+1)
		}
	}
}

func (r *sheetReader) readMerges() {
	for range r.s.Children() {
		if area, ok := grid.ParseArea(string(r.s.Attr("ref"))); ok {
			r.sheet.Merges = append(r.sheet.Merges, area)
			r.reserveOrFail(areaBytes)
		}
	}
}

// styleNumber returns the style that an attribute of the current element gives.
func (r *sheetReader) styleNumber(attr string) int {
	if number, ok := parseIndex(r.s.Attr(attr)); ok && number < maxStyles {
		return number
	}
	return 0
}

// useStyle returns a style and records that it is in use. It is called for rows and
// columns too, since their styles must keep their places in the table.
func (r *sheetReader) useStyle(number int) cellStyle {
	if number < len(r.styles) && r.styles[number].kind != grid.Blank {
		return r.styles[number]
	}
	return r.addStyle(number)
}

func (r *sheetReader) addStyle(number int) cellStyle {
	r.Styles = max(r.Styles, number+1)
	format := numberFormat{kind: grid.Number}
	if number < len(r.formats) {
		format = r.formats[number]
	}
	at, known := r.formatAt[format.code]
	if !known && len(r.sheet.Formats) < grid.MaxFormats {
		at = uint8(len(r.sheet.Formats))
		r.formatAt[format.code], r.sheet.Formats = at, append(r.sheet.Formats, format.code)
	}
	r.styles = append(r.styles, make([]cellStyle, max(0, number+1-len(r.styles)))...)
	r.styles[number] = cellStyle{at, format.kind, r.struck[number]}
	return r.styles[number]
}

// parseIndex reads a count or an index that fits an int32.
func parseIndex(text []byte) (int, bool) {
	if len(text) == 0 { // Most attributes are absent, and an error would be allocated for each.
		return 0, false
	}
	n, err := strconv.ParseUint(string(text), 10, 31)
	return int(n), err == nil
}
