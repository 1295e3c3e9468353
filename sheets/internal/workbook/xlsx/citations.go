package xlsx

import (
	"context"
	"path"
	"slices"
	"strings"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/formula"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
)

// citations finds what refers to some of a workbook's tabs, by the name of the
// tab or of a table on it. Excel offers to repair a workbook in which a formula
// names a sheet, a table or a column that is not there.
type citations struct {
	*Index
	sheets, tables map[string]int // the tabs that are sought, by their folded names and those of their tables
	tableOn        map[int]Table

	cited   []bool              // by tab
	pending []int               // cited tabs whose own references have not been followed
	columns map[string][]string // the cited columns of each table, by its sheet
	visited map[string]bool     // parts, by key
}

func (x *Index) newCitations(sought []bool) (*citations, error) {
	c := &citations{
		Index: x, sheets: map[string]int{}, tables: map[string]int{}, tableOn: map[int]Table{},
		cited: make([]bool, len(x.Tabs)), columns: map[string][]string{}, visited: map[string]bool{},
	}
	for i, tab := range x.Tabs {
		if !sought[i] {
			continue
		}
		c.sheets[canvas.Fold(tab.Name)] = i
		tables, err := x.TablesOn(tab)
		if err != nil {
			return nil, err
		}
		for _, table := range tables {
			c.tables[canvas.Fold(table.Name)], c.tableOn[i] = i, table
		}
	}
	return c, nil
}

// cite records a mention of a name, and returns its tab if it is among names.
func (c *citations) cite(names map[string]int, name string) (tab int, ok bool) {
	if tab, ok = names[canvas.Fold(name)]; ok && !c.cited[tab] {
		c.cited[tab], c.pending = true, append(c.pending, tab)
	}
	return tab, ok
}

func (c *citations) inFormula(text string) {
	if len(c.sheets) == 0 || len(c.tables) == 0 && !strings.Contains(text, "!") {
		return
	}
	tab, afterTable := 0, false
	for kind, token := range formula.Tokens(text) {
		if kind == formula.Brackets && afterTable {
			c.citeColumns(tab, token)
		}
		switch afterTable = false; {
		case kind == formula.Name:
			tab, afterTable = c.cite(c.tables, token)
		case kind == formula.Sheet:
			for end := range strings.SplitSeq(formula.SheetName(token), ":") { // Jan:Dec names two sheets.
				c.cite(c.sheets, end)
			}
		case token[0] == '"' && strings.ContainsAny(token, "!["): // INDIRECT and HYPERLINK take a reference in a text.
			c.inFormula(strings.Trim(token, `"#`))
		}
	}
}

// citeColumns records the columns of a tab's table that stand in brackets.
func (c *citations) citeColumns(tab int, brackets string) {
	// An apostrophe in the brackets escapes the next character.
	plain := func(text string) string { return canvas.Fold(strings.ReplaceAll(text, "'", "")) }
	sheet := c.Tabs[tab].Name
	for _, column := range c.tableOn[tab].Columns {
		if strings.Contains(plain(brackets), plain(column)) && !slices.Contains(c.columns[sheet], column) {
			c.columns[sheet] = append(c.columns[sheet], column)
		}
	}
}

// findCited looks in the formulas and names that have been read for mentions of
// the tabs that were left out.
func (b *bookReader) findCited(omit []bool) error {
	c, err := b.index.newCitations(omit)
	if err != nil {
		return err
	}
	for _, name := range b.Book.Names {
		c.inFormula(name.Formula)
	}
	for _, sheet := range b.formulas {
		for _, f := range sheet.cells {
			c.inFormula(f.text)
		}
	}
	b.Cited, b.CitedColumns = c.cited, c.columns
	return nil
}

// StillNeeded tells which of the unwanted tabs must stay, because something
// that stays refers to them: a formula, a name, a conditional format, a
// validation, a link, a chart, a control or a pivot table. The replaced tabs go
// in any case. It reads every part, so it is only for when a tab would be lost.
func (x *Index) StillNeeded(ctx context.Context, unwanted, replaced []bool) ([]bool, error) {
	c, err := x.newCitations(unwanted)
	if err != nil || len(c.sheets) == 0 {
		return make([]bool, len(x.Tabs)), err
	}
	const everywhere = -1
	names := map[int][]string{} // the formulas of the defined names, by their tab
	for _, e := range x.tree.Child("definedNames").All() {
		tab, local := e.Int("localSheetId")
		if !local {
			tab = everywhere
		}
		names[tab] = append(names[tab], formulaText(e.Text))
	}
	visit := func(tab int, part string) {
		for _, text := range names[tab] {
			c.inFormula(text)
		}
		c.inPart(ctx, part)
	}

	c.visited[opc.Key(x.Part)] = true
	visit(everywhere, "")
	for _, r := range x.Relations {
		if r.Kind == "pivotCacheDefinition" {
			c.inPart(ctx, r.Target)
		}
	}
	for i, tab := range x.Tabs {
		if !unwanted[i] && !replaced[i] {
			visit(i, tab.Relation.Target)
		}
	}
	for len(c.pending) > 0 { // What stays may need others in its turn.
		tab := c.pending[0]
		c.pending = c.pending[1:]
		visit(tab, x.Tabs[tab].Relation.Target)
	}
	return c.cited, ctx.Err()
}

// inPart looks through a part and those that it leads to. One that is damaged
// is read as far as it goes, which is as much as Excel could make of it.
func (c *citations) inPart(ctx context.Context, name string) {
	part := c.Package.Part(name)
	if part == nil || c.visited[opc.Key(name)] || !strings.EqualFold(path.Ext(name), ".xml") {
		return
	}
	c.visited[opc.Key(name)] = true
	part.Skim(ctx, c.inElement)
	attached, _ := c.Package.Relations(name)
	for _, r := range attached {
		if r.Kind != "pivotCacheRecords" { // These are many, and only values.
			c.inPart(ctx, r.Target)
		}
	}
}

// formulaAttributes are those that hold a formula, in links, shapes and controls.
var formulaAttributes = []string{"location", "textlink", "linkedCell", "listFillRange", "fmlaLink", "fmlaRange", "fmlaGroup", "fmlaTxbx"}

func (c *citations) inElement(s *markup.Scanner) {
	attr := func(name string) string { return markup.Decode(string(s.Attr(name))) }
	switch string(s.Name()) {
	case "row", "c", "v":
	case "f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula":
		c.inFormula(formulaText(string(s.AppendText(nil))))
		return
	case "cfvo":
		c.inFormula(attr("val"))
	case "worksheetSource", "rangeSet", "dataRef":
		c.cite(c.sheets, attr("sheet"))
		c.cite(c.tables, attr("name"))
	default:
		for _, name := range formulaAttributes {
			c.inFormula(attr(name))
		}
	}
	for range s.Children() {
		c.inElement(s)
	}
}
