package xlsxedit

import (
	"context"
	"slices"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/workbook/xlsx"
)

// removeEarlier takes out the earlier results. One that anything refers to
// stays, unless a new sheet takes over its name and so those references.
func (w *writer) removeEarlier(ctx context.Context, drawn *canvas.Book) error {
	names := make(map[string]bool, len(drawn.Sheets))
	for _, s := range drawn.Sheets {
		names[canvas.Fold(s.Name)] = true
	}
	tabs := w.Index.Tabs
	unwanted, replaced := make([]bool, len(tabs)), make([]bool, len(tabs))
	for i := range w.Earlier {
		replaced[i] = w.Earlier[i] && names[canvas.Fold(tabs[i].Name)]
		unwanted[i] = w.Earlier[i] && !replaced[i]
	}
	needed, err := w.Index.StillNeeded(ctx, unwanted, replaced)
	if err != nil {
		return err
	}

	remove, relations := make([]bool, len(tabs)), map[string]bool{}
	for i, tab := range tabs {
		tables, err := w.Index.TablesOn(tab)
		if err != nil {
			return err
		}
		switch {
		case replaced[i]:
			w.tables.keepName(tab.Name, tables)
			if w.Cited[i] {
				w.index.recalculateOnLoad()
			}
		case needed[i]:
			// It stays in the stamp, so that a later solve can replace it after all.
			w.record(tab.Name, tableWidth(tables))
			w.keptEarlier = true
			fallthrough
		case !unwanted[i]:
			w.tables.reserve(tables)
			continue
		}
		remove[i], relations[tab.Relation.ID] = true, true
	}
	if !slices.Contains(remove, true) {
		return nil
	}
	w.index.remove(remove)
	for _, r := range w.Index.Relations {
		if r.Kind == "calcChain" { // It lists cells that are gone, and Excel makes it anew.
			relations[r.ID] = true
		}
	}
	return w.edit.Unrelate(w.Index.Part, relations)
}

// tableWidth returns the number of columns in an earlier result's table, if it has one.
func tableWidth(tables []xlsx.Table) int {
	if len(tables) == 0 {
		return 0
	}
	return len(tables[0].Columns)
}
