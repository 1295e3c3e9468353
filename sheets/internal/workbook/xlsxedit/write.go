// Package xlsxedit adds our sheets to a planner's package. The planner's parts
// are copied as they are stored. Only the index, relations, content types,
// properties and styles grow, and the tab that was selected no longer is.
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

// Host is the workbook that our sheets go into.
type Host struct {
	Index *xlsx.Index
	// Earlier tells for each tab whether it is a result to be replaced, and Cited
	// whether the planner's formulas then refer to it.
	Earlier, Cited []bool
	// Styles is how many styles the host's sheets use.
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

// grafting is one run of Write.
type grafting struct {
	Host
	edit    *opc.Editor
	index   *index
	tables  *tableNames
	stamp   stamp.Stamp
	dialect xlsx.Dialect
	dir     string // of the index, with its slash

	keptEarlier bool // an earlier result stays
	sharedByLog bool // the host is shared in Excel's old way, which allows no table
}

// Write writes the host with the drawn sheets after its own, and a stamp. It
// writes to w only once every part is made.
func (h Host) Write(ctx context.Context, w io.Writer, drawn *canvas.Book, note string) error {
	edit, err := h.Index.Package.Edit()
	if err != nil {
		return err
	}
	tree, err := h.Index.Package.Tree(h.Index.Part, "workbook")
	if err != nil {
		return err
	}
	g := &grafting{
		Host: h, edit: edit, index: newIndex(tree, h.Index), tables: newTableNames(tree),
		stamp: stamp.Stamp{Note: note, Tables: map[string]int{}}, dialect: h.Index.Dialect,
		sharedByLog: h.Index.Relations.Target("revisionHeaders") != "",
	}
	g.dir, _ = path.Split(h.Index.Part)
	if err := g.removeEarlier(ctx, drawn); err != nil {
		return err
	}
	if err := g.deselect(ctx, g.index.tabs); err != nil {
		return err
	}
	if err := g.addSheets(ctx, drawn); err != nil {
		return err
	}
	g.index.setSpare(g.stamp.Spare())
	edit.Put(h.Index.Part, opc.Compress(tree.AppendDocument))
	if h.Macros {
		edit.SetType(h.Index.Part, macrosType)
	} else if h.Index.Relations.Target("vbaProject", "xlMacrosheet") == "" {
		edit.SetType(h.Index.Part, workbookType)
	}
	if err := g.stamp.Write(edit, h.Index.Package, g.dialect); err != nil {
		return err
	}
	return edit.Save(ctx, w)
}

// record puts a sheet of ours in the stamp, with the width of its table or 0.
func (g *grafting) record(sheet string, columns int) {
	if g.stamp.Sheets = append(g.stamp.Sheets, sheet); columns > 0 {
		g.stamp.Tables[sheet] = columns
	}
}

// deselect clears the selection of the host's tabs. Excel would otherwise open
// them grouped with ours, and whatever was typed would go into all of them.
func (g *grafting) deselect(ctx context.Context, tabs []xlsx.Tab) error {
	for _, tab := range tabs {
		part := g.Index.Package.Part(tab.Relation.Target)
		if part == nil {
			continue
		}
		content, cut, err := part.Without(ctx, findSelection)
		if err != nil {
			return err
		}
		if cut {
			g.edit.Put(part.Name, content)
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

func (g *grafting) addSheets(ctx context.Context, drawn *canvas.Book) error {
	if len(drawn.Sheets) == 0 {
		return errors.New("there is no sheet to add")
	}
	active := max(slices.Index(drawn.Sheets, drawn.Active), 0)
	styles, err := g.addStyles(drawn)
	if err != nil {
		return err
	}
	if g.Data != nil {
		if err := g.addSheet(ctx, &sheetxml.Sheet{Sheet: g.Data, Dialect: g.dialect}); err != nil {
			return err
		}
	}
	var unfit FormulaError
	firstDay := g.Index.FirstDay()
	for i, s := range drawn.Sheets {
		err := g.addSheet(ctx, &sheetxml.Sheet{Sheet: s, Dialect: g.dialect, Styles: styles, Selected: i == active, FirstDay: firstDay})
		if errors.Is(err, sheetxml.ErrFormula) {
			unfit.Sheets = append(unfit.Sheets, s.Name)
		} else if err != nil {
			return err
		}
	}
	if unfit.Sheets != nil {
		return &unfit
	}
	return nil
}

func (g *grafting) addStyles(drawn *canvas.Book) (styles *sheetxml.Styles, err error) {
	var table *markup.Element
	name := g.Index.Relations.Target("styles")
	if name == "" {
		name = g.edit.UsualName(g.dir + "styles")
		_, err = g.edit.Relate(g.Index.Part, g.dialect.Relation("styles"), name)
	}
	if part := g.Index.Package.Part(name); err == nil && part != nil && part.Size() > 0 {
		table, err = g.Index.Package.Tree(name, "styleSheet")
	} else if err == nil {
		table, err = markup.Parse(markup.Declaration + `<styleSheet xmlns="` + g.dialect.Main() + `"/>`)
	}
	if err != nil {
		return nil, err
	}
	inUse := g.Styles
	if g.keptEarlier || g.Index.Relations.Target("xlMacrosheet", "xlIntlMacrosheet", "dialogsheet") != "" {
		inUse = max(inUse, len(table.Child("cellXfs").All())) // Sheets that were not read may use any.
	}
	styles, err = sheetxml.AddStyles(table, inUse, drawn, g.dialect)
	g.edit.SetType(name, officeType+"spreadsheetml.styles+xml")
	g.edit.Put(name, opc.Compress(table.AppendDocument))
	return styles, err
}

// addPart names a new part, declares its type and relates source to it.
func (g *grafting) addPart(source, kind, stem, contentType string) (name, id string, err error) {
	name = g.edit.FreeName(g.dir + stem)
	g.edit.SetType(name, officeType+contentType+"+xml")
	id, err = g.edit.Relate(source, g.dialect.Relation(kind), name)
	return name, id, err
}

// addSheet adds a sheet's parts and lists it in the index.
func (g *grafting) addSheet(ctx context.Context, s *sheetxml.Sheet) error {
	name, id, err := g.addPart(g.Index.Part, "worksheet", "worksheets/sheet", "spreadsheetml.worksheet")
	if err != nil {
		return err
	}
	ours := s.Sheet != g.Data
	if err := g.index.add(s.Name, id, ours); err != nil {
		return err
	}
	if s.Selected {
		g.index.openOnLast()
	}
	if len(s.Charts) > 0 {
		if s.Drawing, err = g.addCharts(name, s); err != nil {
			return err
		}
	}
	columns := 0
	if s.HasTable() && !g.sharedByLog {
		if s.TablePart, err = g.addTable(name, s); err != nil {
			return err
		}
		columns = s.Table.Cols()
	}
	if ours {
		g.record(s.Name, columns)
	}
	for _, address := range s.Addresses() {
		if err := g.edit.RelateOutside(name, address.ID, g.dialect.Relation("hyperlink"), address.URL); err != nil {
			return err
		}
	}
	content, err := s.Content(ctx)
	g.edit.Put(name, content)
	return err
}

func (g *grafting) addTable(sheet string, s *sheetxml.Sheet) (string, error) {
	name, id, err := g.addPart(sheet, "table", "tables/table", "spreadsheetml.table")
	g.edit.Put(name, opc.Bytes(s.TableXML(g.tables.next(s.Name))))
	g.index.setPrintTitles(s.PrintTitles())
	return id, err
}

func (g *grafting) addCharts(sheet string, s *sheetxml.Sheet) (string, error) {
	drawing, drawingID, err := g.addPart(sheet, "drawing", "drawings/drawing", "drawing")
	if err != nil {
		return "", err
	}
	ids := make([]string, len(s.Charts))
	for i, chart := range s.Charts {
		var name string
		if name, ids[i], err = g.addPart(drawing, "chart", "charts/chart", "drawingml.chart"); err != nil {
			return "", err
		}
		g.edit.Put(name, opc.Bytes(s.Chart(chart)))
	}
	g.edit.Put(drawing, opc.Bytes(s.Frames(ids)))
	return drawingID, nil
}
