package xlsx

import (
	"slices"

	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
)

// TableEntry is how an Excel table is known in its workbook.
type TableEntry struct {
	ID      int
	Name    string
	Columns []string
}

// TablesOn lists the Excel tables on a tab.
func (x *Index) TablesOn(tab Tab) ([]TableEntry, error) {
	attached, err := x.Package.Relations(tab.Relation.Target)
	if err != nil {
		return nil, err
	}
	var tables []TableEntry
	for _, r := range attached {
		if r.Kind != "table" || x.Package.Part(r.Target) == nil {
			continue
		}
		tree, err := x.Package.Tree(r.Target, "table")
		if err != nil {
			return nil, err
		}
		table := TableEntry{Name: markup.Decode(tree.Attr("displayName"))}
		table.ID, _ = tree.Int("id")
		for _, column := range tree.Child("tableColumns").All() {
			table.Columns = append(table.Columns, markup.Decode(column.Attr("name")))
		}
		tables = append(tables, table)
	}
	return tables, nil
}

// Replaceable tells for each tab whether it is an earlier result and nothing
// more: it is marked, it still has one of the names that we drew, and the
// planner has put no comment, table, column or control on it. Columns has the
// width of each table that we drew, by its sheet.
func (x *Index) Replaceable(drawn []string, columns map[string]int) ([]bool, error) {
	ours := make(map[string]bool, len(drawn))
	for _, name := range drawn {
		ours[name] = true
	}
	replaceable := make([]bool, len(x.Tabs))
	for i, tab := range x.Tabs {
		if !tab.Marked || !ours[tab.Name] {
			continue
		}
		attached, err := x.Package.Relations(tab.Relation.Target)
		if err != nil {
			return nil, err
		}
		tables, err := x.TablesOn(tab)
		if err != nil {
			return nil, err
		}
		asDrawn := len(tables) == 0 || len(tables) == 1 && len(tables[0].Columns) == columns[tab.Name]
		replaceable[i] = asDrawn && !slices.ContainsFunc(attached, func(r opc.Relation) bool {
			return !slices.Contains([]string{"drawing", "hyperlink", "printerSettings", "table"}, r.Kind)
		})
	}
	return replaceable, nil
}

// FirstDay returns the number, in the usual calendar, of the day that the workbook stores as 0.
func (x *Index) FirstDay() float64 {
	if markup.True(x.tree.Child("workbookPr").Attr("date1904")) {
		return days1904
	}
	return 0
}
