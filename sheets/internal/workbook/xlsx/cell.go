package xlsx

import (
	"bytes"
	"math"
	"strconv"
	"strings"
	"time"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// readCell reads a cell in any form that the file format allows.
func (r *sheetReader) readCell() {
	at, ok := r.next, r.next.Col < grid.MaxCols
	if given := r.s.Attr("r"); given != nil {
		at, ok = grid.ParseRef(string(given))
	}
	if !ok {
		r.fail(catalogue.DamageCellAddress, r.next.Row+1)
		return
	}
	r.next.Col = at.Col + 1
	style, valueType := r.useStyle(r.styleNumber("s")), string(r.s.Attr("t"))

	var hasValue, hasFormula bool
	r.value = r.value[:0]
	for name := range r.s.Children() {
		switch string(name) {
		case "v":
			r.value, hasValue = r.s.AppendText(r.value[:0]), true
		case "is":
			r.value, hasValue, valueType = appendString(r.s, r.value[:0]), true, "inlineStr"
		case "f":
			hasFormula = true
			r.readFormula(at)
		case "extLst":
		default:
			r.fail(catalogue.DamageCellElement, at, name)
		}
	}

	var cell grid.Cell
	if isText := valueType == "str" || valueType == "inlineStr"; isText && hasValue && (hasFormula || len(r.value) > 0) {
		cell = r.text(grid.Text, r.value)
	} else if value := bytes.TrimSpace(r.value); len(value) > 0 {
		cell = r.typedValue(at, valueType, value, style)
	}
	isPlaceholder := r.Calculation.placeholders && (len(r.value) == 0 || cell.Kind == style.kind && string(r.value) == "0")
	if hasFormula && (cell.Kind == grid.Blank || isPlaceholder) {
		cell.Kind, r.Calculation.Uncomputed = grid.Uncomputed, true
	}
	cell.Format, cell.HasFormula = style.format, hasFormula
	r.add(at, cell)
	if style.struck && cell.Kind != grid.Blank {
		r.sheet.Struck = append(r.sheet.Struck, at)
		r.reserveOrFail(cellBytes)
	}
}

func (r *sheetReader) readFormula(at grid.Ref) {
	if kind := string(r.s.Attr("t")); kind == "array" || kind == "dataTable" {
		if area, ok := grid.ParseArea(string(r.s.Attr("ref"))); ok && area.First != area.Last {
			r.sheet.Arrays = append(r.sheet.Arrays, area)
			r.reserveOrFail(arrayCellBytes * min(area.Size(), grid.MaxRows))
		}
	}
	r.formulas.read(r.s, at)
	r.reserveOrFail(formulaBytes + copiesOfText*len(r.formulas.buffer))
}

// text returns a cell with a text that is stored in the sheet itself.
func (r *sheetReader) text(kind grid.Kind, stored []byte) grid.Cell {
	r.reserveOrFail(cellBytes + len(stored)) // Even a text that the sheet already has leaves garbage.
	return r.cells.Text(kind, markup.Decode(string(stored)))
}

func (r *sheetReader) add(at grid.Ref, cell grid.Cell) {
	if cell.Kind == grid.Blank {
		return
	}
	if r.cellsLeft--; r.cellsLeft < 0 {
		r.s.Fail(grid.ErrTooManyCells)
	}
	r.cells.Add(at, cell)
	grown := rowBytes*len(r.sheet.Rows) + textBytes*len(r.sheet.Texts)
	r.reserveOrFail(cellBytes + grown - r.counted)
	r.counted = grown
}

// typedValue reads a value that is not stored as text in the cell. The types are
// those of ECMA-376, part 1, 18.18.11.
func (r *sheetReader) typedValue(at grid.Ref, valueType string, value []byte, style cellStyle) grid.Cell {
	switch valueType {
	case "", "n":
		number, err := strconv.ParseFloat(string(value), 64)
		if math.IsInf(number, 0) || math.IsNaN(number) {
			return r.cells.Text(grid.Error, "#NUM!")
		}
		if err == nil && !bytes.ContainsAny(value, "xX_") { // Go's hexadecimal numbers are not XML's.
			return r.number(number, style)
		}
		r.fail(catalogue.DamageCellNumber, at, value)
	case "s":
		if index, ok := parseIndex(value); ok && index < len(r.strings) {
			return r.sharedString(index)
		}
		r.fail(catalogue.DamageCellText, at)
	case "b":
		if markup.True(bytes.ToLower(value)) {
			return r.cells.Text(grid.Bool, "TRUE")
		}
		return r.cells.Text(grid.Bool, "FALSE")
	case "e":
		return r.text(grid.Error, value)
	case "d":
		if cell, ok := isoDate(string(value), style); ok {
			return cell
		}
		r.fail(catalogue.DamageCellDate, at, value)
	default:
		r.fail(catalogue.DamageCellType, at, strings.Clone(valueType)) // The copy keeps every other cell's type off the heap.
	}
	return grid.Cell{}
}

func (r *sheetReader) number(value float64, style cellStyle) grid.Cell {
	if style.kind == grid.Date {
		value += r.Calculation.Epoch
	}
	return grid.Cell{Value: value, Kind: style.kind}
}

func (r *sheetReader) sharedString(index int) grid.Cell {
	if r.strings[index] == "" {
		return grid.Cell{}
	}
	return r.cells.Text(grid.Text, r.strings[index])
}

// isoDate reads a date, time or duration that is spelt out, as Strict does.
func isoDate(text string, style cellStyle) (grid.Cell, bool) {
	const day = 24 * 60 * 60
	if length, ok := strings.CutPrefix(text, "PT"); ok {
		if d, err := time.ParseDuration(strings.ToLower(length)); err == nil {
			return grid.Cell{Value: d.Seconds() / day, Kind: grid.Duration}, true
		}
	}
	for _, layout := range []string{"2006-01-02T15:04:05", "2006-01-02T15:04", "2006-01-02", "15:04:05", "T15:04:05", "15:04", time.RFC3339} {
		t, err := time.Parse(layout, strings.TrimSuffix(text, "Z"))
		if err != nil {
			continue
		}
		hour, minute, second := t.Clock()
		clock := (float64(hour*3600+minute*60+second) + float64(t.Nanosecond())/1e9) / day
		if !strings.HasPrefix(layout, "2006") {
			return grid.Cell{Value: clock, Kind: grid.Duration}, true
		}
		const unixEpoch, firstOfMarch1900 = 25569, 61 // as Excel numbers those days
		days := time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC).Unix()/day + unixEpoch
		if 0 < days && days < firstOfMarch1900 {
			days-- // Excel takes 1900 for a leap year.
		}
		cell := grid.Cell{Value: float64(days) + clock, Kind: grid.Date}
		if style.kind == grid.Duration {
			cell.Kind = grid.Duration
		}
		return cell, true
	}
	return grid.Cell{}, false
}
