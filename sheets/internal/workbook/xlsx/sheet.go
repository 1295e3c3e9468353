package xlsx

import (
	"cmp"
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

	next       grid.Ref // where a cell goes that does not give its place
	looks      []look   // by style; filled as styles are met
	formatAt   map[string]uint8
	hiddenCols []bool
	formulas   formulas
	counted    int    // the bytes set aside for the sheet's rows and texts
	value      []byte // scratch
}

// look is what a style means for a cell. The zero value is not yet known.
type look struct {
	format uint8
	kind   grid.Kind // of a number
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
	if err := part.Scan(ctx, "worksheet", r.read); err != nil {
		return err
	}
	if len(r.formulas.cells) > 0 {
		own := r.formulas // A copy, so that the sheet does not keep the reader alive.
		own.sort()
		sheet.Formulas, b.formulas = own.at, append(b.formulas, &own)
	}
	if err := b.spreadUncomputed(sheet); err != nil {
		return err
	}
	return b.readTables(part.Name, sheet)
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
		r.look(r.style("style"))
		first, okFirst := whole(r.s.Attr("min"))
		last, okLast := whole(r.s.Attr("max"))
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
		row, ok := r.next.Row+2, true
		if given := r.s.Attr("r"); given != nil {
			row, ok = whole(given)
		}
		if !ok || row < 1 || row > grid.MaxRows || len(r.sheet.HiddenRows) > grid.MaxRows {
			r.fail(catalogue.DamageRowNumber, r.next.Row+1)
			return
		}
		r.next = grid.Ref{Row: row - 1}
		if r.hidden("ht") {
			r.sheet.HiddenRows = append(r.sheet.HiddenRows, r.next.Row)
			r.fill(hiddenBytes)
		}
		r.look(r.style("s"))
		r.readCells()
	}
}

func (r *sheetReader) readCells() {
	for depth := r.s.Depth(); ; {
		r.s.Skip(r.plainCells(r.s.Ahead(depth)))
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
			r.fill(areaBytes)
		}
	}
}

func (b *bookReader) readTables(part string, sheet *grid.Sheet) error {
	attached, err := b.index.Package.Relations(part)
	if err != nil {
		return err
	}
	for _, r := range attached {
		if r.Kind != "table" || b.index.Package.Part(r.Target) == nil {
			continue
		}
		if err := b.take(areaBytes + b.index.Package.Part(r.Target).Size()); err != nil {
			return err
		}
		table, err := b.index.Package.Tree(r.Target, "table")
		if err != nil {
			return err
		}
		if area, ok := grid.ParseArea(table.Attr("ref")); ok {
			sheet.Tables = append(sheet.Tables, area)
			b.Book.Tables = append(b.Book.Tables, newTable(table, sheet, area))
		}
	}
	return nil
}

func newTable(e *markup.Element, sheet *grid.Sheet, area grid.Area) grid.Table {
	totals, _ := e.Int("totalsRowCount")
	table := grid.Table{
		Name: markup.Decode(cmp.Or(e.Attr("displayName"), e.Attr("name"))), Sheet: sheet, Area: area,
		HasHeader: e.Attr("headerRowCount") != "0", HasTotals: totals > 0,
	}
	for _, column := range e.Child("tableColumns").All() {
		table.Columns = append(table.Columns, markup.Decode(column.Attr("name")))
	}
	return table
}

// style returns the style that an attribute of the current element gives.
func (r *sheetReader) style(attr string) int {
	if style, ok := whole(r.s.Attr(attr)); ok && style < maxStyles {
		return style
	}
	return 0
}

func (r *sheetReader) look(style int) look {
	if style < len(r.looks) && r.looks[style].kind != grid.Blank {
		return r.looks[style]
	}
	return r.learnLook(style)
}

func (r *sheetReader) learnLook(style int) look {
	r.Styles = max(r.Styles, style+1)
	format := numberFormat{kind: grid.Number}
	if style < len(r.styles) {
		format = r.styles[style]
	}
	at, known := r.formatAt[format.code]
	if !known && len(r.sheet.Formats) < grid.MaxFormats {
		at = uint8(len(r.sheet.Formats))
		r.formatAt[format.code], r.sheet.Formats = at, append(r.sheet.Formats, format.code)
	}
	r.looks = append(r.looks, make([]look, max(0, style+1-len(r.looks)))...)
	r.looks[style] = look{at, format.kind}
	return r.looks[style]
}

// whole reads a count or an index.
func whole(text []byte) (int, bool) {
	if len(text) == 0 {
		return 0, false
	}
	n, err := strconv.ParseUint(string(text), 10, 31)
	return int(n), err == nil
}
