package xlsxedit

import (
	"strconv"
	"strings"
	"unicode"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/xlsx"
)

// tableNames gives our tables numbers and names that are free in the workbook.
type tableNames struct {
	taken     map[string]bool   // the folded names of tables and defined names, which may not clash
	inherited map[string]string // the name of the table that a sheet replaces, by the sheet's folded name
	repeats   map[string]int    // how often each name has been wanted
	lastID    int
}

func newTableNames(index *markup.Element) *tableNames {
	t := &tableNames{taken: map[string]bool{}, inherited: map[string]string{}, repeats: map[string]int{}}
	for _, name := range index.Child("definedNames").All() {
		t.taken[canvas.Fold(markup.Decode(name.Attr("name")))] = true
	}
	return t
}

// reserve notes tables that stay in the workbook.
func (t *tableNames) reserve(tables []xlsx.Table) {
	for _, table := range tables {
		t.taken[canvas.Fold(table.Name)], t.lastID = true, max(t.lastID, table.ID)
	}
}

// keepName keeps the name of a table for the one that replaces it, so that the
// planner's formulas and pivot tables follow.
func (t *tableNames) keepName(sheet string, tables []xlsx.Table) {
	for _, table := range tables {
		t.taken[canvas.Fold(table.Name)], t.inherited[canvas.Fold(sheet)] = true, table.Name
	}
}

// next returns the number and the name of the table on a new sheet.
func (t *tableNames) next(sheet string) (id int, name string) {
	t.lastID++
	if name := t.inherited[canvas.Fold(sheet)]; name != "" {
		return t.lastID, name
	}
	wanted := tableName(sheet)
	for name = wanted; t.taken[canvas.Fold(name)]; name = wanted + "_" + strconv.Itoa(1+t.repeats[wanted]) {
		t.repeats[wanted]++
	}
	t.taken[canvas.Fold(name)] = true
	return t.lastID, name
}

// tableName turns "Crews plan" into "Crews_plan". The name begins with a letter
// and is never one word that could be a cell's address. It keeps to the
// Latin, Greek and Cyrillic letters, which every Excel allows in a name.
func tableName(sheet string) string {
	const endOfCyrillic = 0x45F
	words := strings.FieldsFunc(sheet, func(r rune) bool {
		return r > endOfCyrillic || !unicode.IsLetter(r) && (r < '0' || r > '9')
	})
	if len(words) < 2 || words[0][0] <= '9' {
		words = append([]string{"Table"}, words...)
	}
	return strings.Join(words, "_")
}
