package xlsx

import (
	"slices"

	"allot/sheets/internal/workbook/opc"
)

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
