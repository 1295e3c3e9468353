package xlsx

import (
	"cmp"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// Table is an Excel table as its part describes it. It has no Sheet.
type Table struct {
	grid.Table
	ID int // unique in the workbook

	hasArea bool
}

// TablesOn lists the Excel tables on a tab.
func (x *Index) TablesOn(tab Tab) ([]Table, error) {
	return x.tablesOn(tab, func(int64) error { return nil })
}

// tablesOn calls reserve with the memory that each table takes, before it reads it.
func (x *Index) tablesOn(tab Tab, reserve func(bytes int64) error) ([]Table, error) {
	attached, err := x.Package.Relations(tab.Relation.Target)
	if err != nil {
		return nil, err
	}
	var tables []Table
	for _, r := range attached {
		part := x.Package.Part(r.Target)
		if r.Kind != "table" || part == nil {
			continue
		}
		if err := reserve(areaBytes + part.Size()); err != nil {
			return nil, err
		}
		tree, err := x.Package.Tree(r.Target, "table")
		if err != nil {
			return nil, err
		}
		tables = append(tables, newTable(tree))
	}
	return tables, nil
}

func newTable(e *markup.Element) (t Table) {
	t.ID, _ = e.Int("id")
	t.Name = markup.Decode(cmp.Or(e.Attr("displayName"), e.Attr("name")))
	t.Area, t.hasArea = grid.ParseArea(e.Attr("ref"))
	totals, _ := e.Int("totalsRowCount")
	t.HasHeader, t.HasTotals = e.Attr("headerRowCount") != "0", totals > 0
	for _, column := range e.Child("tableColumns").All() {
		t.Columns = append(t.Columns, markup.Decode(column.Attr("name")))
	}
	return t
}

func (b *bookReader) readTables(tab Tab, sheet *grid.Sheet) error {
	tables, err := b.index.tablesOn(tab, b.reserve)
	for _, table := range tables {
		if table.Sheet = sheet; table.hasArea {
			sheet.Tables, b.Book.Tables = append(sheet.Tables, table.Area), append(b.Book.Tables, table.Table)
		}
	}
	return err
}
