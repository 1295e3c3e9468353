// Package xlsxedit adds result sheets to a planner's workbook, in place of any
// earlier ones. The planner's parts are copied as they are stored. Only the index,
// relations, content types, properties and styles grow, and the planner's selected
// tab is deselected.
package xlsxedit

import (
	"context"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/sheetxml"
	"allot/sheets/internal/workbook/stamp"
	"allot/sheets/internal/workbook/xlsx"
)

const (
	officeType   = "application/vnd.openxmlformats-officedocument."
	workbookType = officeType + "spreadsheetml.sheet.main+xml"
	macrosType   = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
)

// Workbook is what the result sheets go into.
type Workbook struct {
	Index *xlsx.Index
	// Earlier tells for each tab whether it is a result to be replaced, and Cited
	// whether the planner's formulas then refer to it.
	Earlier, Cited []bool
	// Styles is how many styles the workbook's sheets use.
	Styles int
	// Data is a sheet of the planner's that the package does not hold yet.
	Data *canvas.Sheet
	// Macros is set if the copy will be named .xlsm. Excel opens it only if its
	// content type agrees.
	Macros bool
}

// FormulaError names the sheets with a formula that Excel would not load.
type FormulaError struct{ Sheets []string }

func (e *FormulaError) Error() string {
	return fmt.Sprintf("in the sheets %q, %v", e.Sheets, sheetxml.ErrFormula)
}

// writer is one run of Write.
type writer struct {
	Workbook
	edit    *opc.Editor
	index   *index
	tables  *tableNames
	stamp   stamp.Stamp
	dialect xlsx.Dialect
	dir     string // of the index, with its slash

	keptEarlier  bool // an earlier result stays
	legacyShared bool // the workbook is shared in Excel's old way, which allows no table
}

// Write writes the workbook with the drawn sheets after its own, and a stamp. It
// writes to out only once every part is made.
func (book Workbook) Write(ctx context.Context, out io.Writer, drawn *canvas.Book, note string) error {
	edit, err := book.Index.Package.Edit()
	if err != nil {
		return err
	}
	tree, err := book.Index.Package.Tree(book.Index.Part, "workbook")
	if err != nil {
		return err
	}
	w := &writer{
		Workbook: book, edit: edit, index: newIndex(tree, book.Index), tables: newTableNames(tree),
		stamp: stamp.Stamp{Note: note, Tables: map[string]int{}}, dialect: book.Index.Dialect,
		legacyShared: book.Index.Relations.Target("revisionHeaders") != "",
	}
	w.dir, _ = path.Split(book.Index.Part)
	if err := w.removeEarlier(ctx, drawn); err != nil {
		return err
	}
	if err := w.deselect(ctx, w.index.tabs); err != nil {
		return err
	}
	if err := w.addSheets(ctx, drawn); err != nil {
		return err
	}
	w.index.setSpare(w.stamp.Pieces()) // The spare has no seal, since it is read only after another program has saved the file.
	edit.Put(book.Index.Part, opc.Compress(tree.AppendDocument))
	if book.Macros {
		edit.SetType(book.Index.Part, macrosType)
	} else if hasMacros := book.Index.Relations.Target("vbaProject", "xlMacrosheet") != ""; !hasMacros {
		edit.SetType(book.Index.Part, workbookType)
	}
	if err := w.stamp.Write(edit, book.Index.Package, w.dialect); err != nil {
		return err
	}
	return edit.Save(ctx, out)
}

// record puts a sheet of ours in the stamp, with the width of its table or 0.
func (w *writer) record(sheet string, columns int) {
	if w.stamp.Sheets = append(w.stamp.Sheets, sheet); columns > 0 {
		w.stamp.Tables[sheet] = columns
	}
}

// deselect clears the selection of the workbook's tabs. Excel would otherwise open
// them grouped with ours, and whatever was typed would go into all of them.
func (w *writer) deselect(ctx context.Context, tabs []xlsx.Tab) error {
	for _, tab := range tabs {
		part := w.Index.Package.Part(tab.Relation.Target)
		if part == nil {
			continue
		}
		content, cut, err := part.Without(ctx, findSelection)
		if err != nil {
			return err
		}
		if cut {
			w.edit.Put(part.Name, content)
		}
	}
	return ctx.Err()
}

// findSelection finds the attribute that selects a sheet in the first window.
func findSelection(s *markup.Scanner) markup.Span {
	s.Root()
	for name := range s.Children() {
		if string(name) == "sheetData" {
			break
		}
		if string(name) != "sheetViews" {
			continue
		}
		for range s.Children() {
			if window := string(s.Attr("workbookViewId")); markup.True(s.Attr("tabSelected")) && (window == "0" || window == "") {
				return s.AttrSpan("tabSelected")
			}
		}
	}
	return markup.Span{}
}

func (w *writer) addSheets(ctx context.Context, drawn *canvas.Book) error {
	if len(drawn.Sheets) == 0 {
		return errors.New("there is no sheet to add")
	}
	active := max(slices.Index(drawn.Sheets, drawn.Active), 0)
	styles, err := w.addStyles(drawn)
	if err != nil {
		return err
	}
	if w.Data != nil {
		if err := w.addSheet(ctx, &sheetxml.Sheet{Sheet: w.Data, Dialect: w.dialect}); err != nil {
			return err
		}
	}
	var beyondLimits FormulaError
	epoch := w.Index.Epoch()
	for i, s := range drawn.Sheets {
		err := w.addSheet(ctx, &sheetxml.Sheet{Sheet: s, Dialect: w.dialect, Styles: styles, Selected: i == active, Epoch: epoch})
		if errors.Is(err, sheetxml.ErrFormula) {
			beyondLimits.Sheets = append(beyondLimits.Sheets, s.Name)
		} else if err != nil {
			return err
		}
	}
	if beyondLimits.Sheets != nil {
		return &beyondLimits
	}
	return nil
}

func (w *writer) addStyles(drawn *canvas.Book) (styles *sheetxml.Styles, err error) {
	var table *markup.Element
	name := w.Index.Relations.Target("styles")
	if name == "" {
		name = w.edit.UsualName(w.dir + "styles")
		_, err = w.edit.Relate(w.Index.Part, w.dialect.Relation("styles"), name)
	}
	if err == nil {
		table, err = w.Index.Package.OptionalTree(name, "styleSheet")
	}
	if err == nil && table == nil {
		table, err = markup.Parse(markup.Declaration + `<styleSheet xmlns="` + w.dialect.Main() + `"/>`)
	}
	if err != nil {
		return nil, err
	}
	inUse := w.Styles
	if w.keptEarlier || w.Index.Relations.Target("xlMacrosheet", "xlIntlMacrosheet", "dialogsheet") != "" {
		inUse = max(inUse, len(table.Child("cellXfs").All())) // Sheets that were not read may use any.
	}
	styles, err = sheetxml.AddStyles(table, inUse, drawn, w.dialect)
	w.edit.SetType(name, officeType+"spreadsheetml.styles+xml")
	w.edit.Put(name, opc.Compress(table.AppendDocument))
	return styles, err
}

// addPart names a new part, declares its type and relates source to it.
func (w *writer) addPart(source, kind, stem, contentType string) (name, id string, err error) {
	name = w.edit.FreeName(w.dir + stem)
	w.edit.SetType(name, officeType+contentType+"+xml")
	id, err = w.edit.Relate(source, w.dialect.Relation(kind), name)
	return name, id, err
}

// addSheet adds a sheet's parts and lists it in the index.
func (w *writer) addSheet(ctx context.Context, s *sheetxml.Sheet) error {
	name, id, err := w.addPart(w.Index.Part, "worksheet", "worksheets/sheet", "spreadsheetml.worksheet")
	if err != nil {
		return err
	}
	ours := s.Sheet != w.Data
	if err := w.index.add(s.Name, id, ours); err != nil {
		return err
	}
	if s.Selected {
		w.index.openOnLast()
	}
	if len(s.Charts) > 0 {
		if s.Drawing, err = w.addCharts(name, s); err != nil {
			return err
		}
	}
	columns := 0
	if s.HasTable() && !w.legacyShared {
		if s.TablePart, err = w.addTable(name, s); err != nil {
			return err
		}
		columns = s.Table.Cols()
	}
	if ours {
		w.record(s.Name, columns)
	}
	for _, address := range s.Addresses() {
		if err := w.edit.RelateOutside(name, address.ID, w.dialect.Relation("hyperlink"), address.URL); err != nil {
			return err
		}
	}
	content, err := s.Content(ctx)
	w.edit.Put(name, content)
	return err
}

func (w *writer) addTable(sheet string, s *sheetxml.Sheet) (string, error) {
	name, id, err := w.addPart(sheet, "table", "tables/table", "spreadsheetml.table")
	w.edit.Put(name, opc.Bytes(s.TableXML(w.tables.next(s.Name))))
	w.index.setPrintTitles(s.PrintTitles())
	return id, err
}

func (w *writer) addCharts(sheet string, s *sheetxml.Sheet) (string, error) {
	drawing, drawingID, err := w.addPart(sheet, "drawing", "drawings/drawing", "drawing")
	if err != nil {
		return "", err
	}
	ids := make([]string, len(s.Charts))
	for i, chart := range s.Charts {
		var name string
		if name, ids[i], err = w.addPart(drawing, "chart", "charts/chart", "drawingml.chart"); err != nil {
			return "", err
		}
		w.edit.Put(name, opc.Bytes(s.ChartXML(chart)))
	}
	w.edit.Put(drawing, opc.Bytes(s.DrawingXML(ids)))
	return drawingID, nil
}
