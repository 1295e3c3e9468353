package xlsxedit

import (
	"context"
	"slices"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/workbook/xlsx"
)

// removeEarlier takes out the earlier results. One that anything refers to
// stays, unless a new sheet takes over its name and so those references.
func (g *grafting) removeEarlier(ctx context.Context, drawn *canvas.Book) error {
	names := make(map[string]bool, len(drawn.Sheets))
	for _, s := range drawn.Sheets {
		names[canvas.Fold(s.Name)] = true
	}
	tabs := g.Index.Tabs
	unwanted, replaced := make([]bool, len(tabs)), make([]bool, len(tabs))
	for i := range g.Earlier {
		replaced[i] = g.Earlier[i] && names[canvas.Fold(tabs[i].Name)]
		unwanted[i] = g.Earlier[i] && !replaced[i]
	}
	needed, err := g.Index.StillNeeded(ctx, unwanted, replaced)
	if err != nil {
		return err
	}

	remove, relations := make([]bool, len(tabs)), map[string]bool{}
	for i, tab := range tabs {
		tables, err := g.Index.TablesOn(tab)
		if err != nil {
			return err
		}
		switch {
		case replaced[i]:
			g.tables.handOn(tab.Name, tables)
			if g.Cited[i] {
				g.index.recalculateOnLoad()
			}
		case needed[i]:
			// It stays in the stamp, so that a later solve can replace it after all.
			g.record(tab.Name, widthOf(tables))
			g.keptEarlier = true
			fallthrough
		case !unwanted[i]:
			g.tables.reserve(tables)
			continue
		}
		remove[i], relations[tab.Relation.ID] = true, true
	}
	if !slices.Contains(remove, true) {
		return nil
	}
	g.index.remove(remove)
	for _, r := range g.Index.Relations {
		if r.Kind == "calcChain" { // It lists cells that are gone, and Excel makes it anew.
			relations[r.ID] = true
		}
	}
	return g.edit.Unrelate(g.Index.Part, relations)
}

// widthOf returns the number of columns in an earlier result's table, if it has one.
func widthOf(tables []xlsx.TableEntry) int {
	if len(tables) == 0 {
		return 0
	}
	return len(tables[0].Columns)
}
