// Package graft adds our sheets to a planner's package. The planner's parts
// are copied as they are stored. Only the index, relations, content types,
// properties and styles grow, and the tab that was selected no longer is.
package graft

import (
	"context"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/workbook/draw"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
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

// grafting is one run of Write.
type grafting struct {
	Host
	edit    *opc.Editor
	dialect xlsx.Dialect
	dir     string // of the index, with its slash
}

// Write writes the host with the drawn sheets after its own, and a stamp.
func (h Host) Write(ctx context.Context, w io.Writer, drawn *canvas.Book, note string) error {
	edit, err := h.Index.Package.Edit()
	if err != nil {
		return err
	}
	g := &grafting{Host: h, edit: edit, dialect: h.Index.Dialect}
	g.dir, _ = path.Split(h.Index.Part)
	tree, err := h.Index.Package.Tree(h.Index.Part, "workbook")
	if err != nil {
		return err
	}
	index := &index{tree: tree, tabs: slices.Clone(h.Index.Tabs), dialect: g.dialect}
	if err := g.removeEarlier(index, drawn); err != nil {
		return err
	}
	if err := g.deselect(ctx, index.tabs); err != nil {
		return err
	}
	if err := g.addSheets(ctx, index, drawn); err != nil {
		return err
	}
	names := make([]string, len(drawn.Sheets))
	for i, s := range drawn.Sheets {
		names[i] = s.Name
	}
	index.setSpare(stamp.Spare(note, names))
	edit.Put(h.Index.Part, opc.Compress(tree.AppendDocument))
	if h.Macros {
		edit.SetType(h.Index.Part, macrosType)
	} else if h.Index.Relations.Target("vbaProject", "xlMacrosheet") == "" {
		edit.SetType(h.Index.Part, workbookType)
	}
	if err := stamp.Write(edit, h.Index.Package, g.dialect, note, names); err != nil {
		return err
	}
	return edit.Save(w)
}

// removeEarlier takes out the earlier results. One that the planner's formulas
// refer to stays, unless a new sheet takes over its name and so those formulas.
func (g *grafting) removeEarlier(index *index, drawn *canvas.Book) error {
	var relations []string
	remove := make([]bool, len(index.tabs))
	for i, tab := range index.tabs {
		redrawn := slices.ContainsFunc(drawn.Sheets, func(s *canvas.Sheet) bool { return strings.EqualFold(s.Name, tab.Name) })
		if remove[i] = g.Earlier[i] && (redrawn || !g.Cited[i]); !remove[i] {
			continue
		}
		relations = append(relations, tab.Relation.ID)
		if g.Cited[i] {
			index.recalculateOnLoad()
		}
	}
	if len(relations) == 0 {
		return nil
	}
	index.remove(remove)
	for _, r := range g.Index.Relations {
		if r.Kind == "calcChain" { // It lists cells that are gone, and Excel makes it anew.
			relations = append(relations, r.ID)
		}
	}
	return g.edit.Unrelate(g.Index.Part, relations)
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

func (g *grafting) addSheets(ctx context.Context, index *index, drawn *canvas.Book) error {
	if len(drawn.Sheets) == 0 {
		return errors.New("there is no sheet to add")
	}
	active := max(slices.Index(drawn.Sheets, drawn.Active), 0)
	styles, err := g.addStyles(drawn)
	if err != nil {
		return err
	}
	var sheets []*draw.Sheet
	if g.Data != nil {
		sheets = append(sheets, &draw.Sheet{Sheet: g.Data, Dialect: g.dialect})
	}
	for i, s := range drawn.Sheets {
		sheets = append(sheets, &draw.Sheet{Sheet: s, Dialect: g.dialect, Styles: styles, Selected: i == active})
	}
	for _, s := range sheets {
		id, err := g.addSheet(ctx, s)
		if err != nil {
			return err
		}
		if err := index.add(s.Name, id, s.Sheet != g.Data); err != nil {
			return err
		}
		if s.Selected {
			index.openOnLast()
		}
	}
	return nil
}

func (g *grafting) addStyles(drawn *canvas.Book) (styles *draw.Styles, err error) {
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
	styles, err = draw.AddStyles(table, g.Styles, drawn, g.dialect)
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

// addSheet adds a sheet's parts and returns the ID of the index's relation to it.
func (g *grafting) addSheet(ctx context.Context, s *draw.Sheet) (string, error) {
	name, id, err := g.addPart(g.Index.Part, "worksheet", "worksheets/sheet", "spreadsheetml.worksheet")
	if err != nil {
		return "", err
	}
	if len(s.Charts) > 0 {
		if s.Drawing, err = g.addCharts(name, s); err != nil {
			return "", err
		}
	}
	for _, address := range s.Addresses() {
		if err := g.edit.RelateOutside(name, address.ID, g.dialect.Relation("hyperlink"), address.URL); err != nil {
			return "", err
		}
	}
	pieces, err := s.Pieces()
	if err != nil {
		return "", err
	}
	content, err := opc.Pieces(ctx, pieces)
	g.edit.Put(name, content)
	return id, err
}

func (g *grafting) addCharts(sheet string, s *draw.Sheet) (string, error) {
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
