package main

import (
	"errors"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"
)

const (
	navy   = "1F3864"
	pale   = "DDE5F3"
	cream  = "FFF8E1"
	mint   = "E2F0D9"
	silver = "BFC7D5"
	grey   = "595959"
)

// The heights of rows, in points.
const titleHeight, noteHeight, headingHeight, tableHeight, listHeight = 28, 16, 22, 20, 18

// The sizes of fonts, in points.
const titleSize, noteSize, cellSize = 15, 10, 11

// draw returns the workbook's bytes, which depend on nothing but b.
func (b book) draw() ([]byte, error) {
	file := excelize.NewFile()
	defer file.Close()
	w := &sheetWriter{file: file}
	w.record(file.SetDocProps(&excelize.DocProperties{Creator: "allot", Title: b.sheets[0].title}))
	w.record(file.SetSheetName(file.GetSheetName(0), b.sheets[0].name))
	for _, s := range b.sheets {
		w.drawSheet(s)
	}
	data, err := file.WriteToBuffer()
	if err = errors.Join(w.err, err); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}

// sheetWriter writes a sheet from the top down and remembers what went wrong.
type sheetWriter struct {
	file  *excelize.File
	sheet string
	row   int // the last one written
	err   error
}

func (w *sheetWriter) record(err error) { w.err = errors.Join(w.err, err) }

// put writes a cell of the current row and returns its name.
func (w *sheetWriter) put(column int, value any, style *excelize.Style) string {
	cell, err := excelize.CoordinatesToCellName(column, w.row)
	w.record(err)
	switch v := value.(type) {
	case formula:
		w.record(w.file.SetCellFormula(w.sheet, cell, string(v)))
		value, style = unset, boxed(pale, "center")
	case changing:
		value, style = float64(v), boxed(mint, "center")
	}
	id, err := w.file.NewStyle(style)
	w.record(err)
	if value != unset {
		w.record(w.file.SetCellValue(w.sheet, cell, value))
	}
	w.record(w.file.SetCellStyle(w.sheet, cell, cell, id))
	return cell
}

func (w *sheetWriter) nextRow(height float64) {
	w.row++
	w.record(w.file.SetRowHeight(w.sheet, w.row, height))
}

func (w *sheetWriter) drawSheet(s sheet) {
	_, err := w.file.NewSheet(s.name)
	w.record(err)
	w.sheet, w.row = s.name, 0
	w.setUpPage(s)

	w.nextRow(titleHeight)
	w.put(1, s.title, text(titleSize, true, navy))
	for _, note := range s.notes {
		w.nextRow(noteHeight)
		w.put(1, note, text(noteSize, false, grey))
	}
	w.drawSettings(s.settings)
	w.drawTable(s)
	for _, l := range s.lists {
		w.drawList(l)
	}
	if s.model != nil {
		w.storeModel(s.model)
	}
}

func (w *sheetWriter) setUpPage(s sheet) {
	const padding, longestMethod = 3, 18 // in characters
	labels, headings := 15, 11           // the least widths
	for _, r := range s.rows {
		labels = max(labels, len(r.label)+1) // Labels are bold.
	}
	for _, name := range s.columns {
		headings = max(headings, len(name))
	}
	last, err := excelize.ColumnNumberToName(1 + len(s.columns) + len(s.right))
	w.record(err)
	w.record(w.file.SetColWidth(w.sheet, "A", "A", float64(labels+padding)))
	w.record(w.file.SetColWidth(w.sheet, "B", last, float64(headings+padding)))
	if len(s.settings) > 0 {
		w.record(w.file.SetColWidth(w.sheet, "B", "B", float64(max(headings+padding, longestMethod))))
	}
	w.record(w.file.SetSheetView(w.sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	w.record(w.file.SetSheetProps(w.sheet, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	w.record(w.file.SetPageLayout(w.sheet, &excelize.PageLayoutOptions{
		Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0),
	}))
}

func (w *sheetWriter) drawSettings(settings []setting) {
	if len(settings) > 0 {
		w.row++
	}
	for _, s := range settings {
		w.nextRow(listHeight)
		w.put(1, s.label, label())
		cell := w.put(2, s.value, entry(cream, ""))
		if s.choices != nil {
			menu := excelize.NewDataValidation(true)
			menu.Sqref = cell
			w.record(menu.SetDropList(s.choices))
			w.record(w.file.AddDataValidation(w.sheet, menu))
		}
	}
}

func (w *sheetWriter) drawTable(s sheet) {
	w.row++
	w.nextRow(headingHeight)
	w.put(1, s.corner, heading("left"))
	for j, name := range s.columns {
		w.put(2+j, name, heading("center"))
	}
	beside := 2 + len(s.columns)
	for k, side := range s.right {
		w.put(beside+k, side.label, heading("center"))
	}
	for i, r := range s.rows {
		w.drawLine(r, entry("", s.format))
		for k, side := range s.right {
			format := ""
			if _, isTime := side.cells[i].(time.Duration); isTime {
				format = "hh:mm"
			}
			w.put(beside+k, side.cells[i], entry(cream, format))
		}
	}
	for _, side := range s.below {
		w.drawLine(side, entry(cream, ""))
	}
}

func (w *sheetWriter) drawLine(l line, style *excelize.Style) {
	w.nextRow(tableHeight)
	w.put(1, l.label, label())
	for j, value := range l.cells {
		w.put(2+j, value, style)
	}
}

func (w *sheetWriter) drawList(l list) {
	width := 1 + len(l.lines[0].cells)
	w.row++
	w.nextRow(tableHeight)
	w.put(1, l.heading, heading("left"))
	for column := 2; column <= width; column++ {
		w.put(column, nil, heading("left"))
	}
	empty := line{cells: make([]any, width-1)}
	for _, item := range slices.Concat(l.lines, slices.Repeat([]line{empty}, l.spare)) {
		w.nextRow(listHeight)
		var name any
		if item.label != "" {
			name = item.label
		}
		w.put(1, name, boxed(cream, "left"))
		for j, value := range item.cells {
			w.put(2+j, value, entry(cream, ""))
		}
	}
}

func text(size float64, bold bool, colour string) *excelize.Style {
	return &excelize.Style{
		Font:      &excelize.Font{Family: "Calibri", Size: size, Bold: bold, Color: colour},
		Alignment: &excelize.Alignment{Vertical: "center"},
	}
}

func boxed(fill, align string) *excelize.Style {
	style := text(cellSize, false, "000000")
	style.Alignment.Horizontal = align
	for _, side := range []string{"left", "right", "top", "bottom"} {
		style.Border = append(style.Border, excelize.Border{Type: side, Color: silver, Style: 1})
	}
	if fill != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}}
	}
	return style
}

func heading(align string) *excelize.Style {
	style := boxed(navy, align)
	style.Font.Bold, style.Font.Color = true, "FFFFFF"
	return style
}

func label() *excelize.Style {
	style := boxed(pale, "left")
	style.Font.Bold = true
	return style
}

func entry(fill, format string) *excelize.Style {
	style := boxed(fill, "center")
	if format != "" {
		style.CustomNumFmt = &format
	}
	return style
}
