package sheetxml

import (
	"cmp"
	"fmt"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// HasTable reports whether the sheet holds an Excel table.
func (s *Sheet) HasTable() bool { return s.Table != grid.Area{} }

// TableXML returns the part that describes the sheet's table, whose id and name
// no other table in the workbook may have. It must come before [Sheet.Content].
func (s *Sheet) TableXML(id int, name string) []byte {
	b := fmt.Appendf(nil, `%s<table xmlns="%s" id="%d" name="%s" displayName="%[4]s" ref="%s" totalsRowShown="0"><autoFilter ref="%[5]s"/>`,
		markup.Declaration, s.Dialect.Main(), id, markup.Encode(name), s.Table)
	b = fmt.Appendf(b, `<tableColumns count="%d">`, s.Table.Cols())
	for i, heading := range s.normaliseHeadings() {
		b = fmt.Appendf(b, `<tableColumn id="%d" name="%s"/>`, i+1, markup.Encode(heading))
	}
	return append(b, `</tableColumns><tableStyleInfo name="TableStyleLight1" showRowStripes="1"/></table>`...)
}

// normaliseHeadings makes the table's headings what Excel demands, and returns
// them: texts on one line, neither empty nor long, that differ in more than case.
func (s *Sheet) normaliseHeadings() []string {
	const roomForNumber = len(" 16384")
	cells := s.Rows[s.Table.First.Row][s.Table.First.Col : s.Table.Last.Col+1]
	headings, taken := make([]string, len(cells)), map[string]bool{}
	for i := range cells {
		wanted := cmp.Or(strings.Join(strings.Fields(cells[i].Text), " "), catalogue.EmptyTableHeading)
		headings[i] = shorten(wanted, maxHeading)
		for n := 2; taken[canvas.Fold(headings[i])]; n++ {
			headings[i] = fmt.Sprint(shorten(wanted, maxHeading-roomForNumber), " ", n)
		}
		taken[canvas.Fold(headings[i])] = true
		cells[i] = canvas.Cell{Kind: canvas.Text, Text: headings[i], Style: cells[i].Style}
	}
	return headings
}

// PrintTitles returns the reference to the row that prints on every page.
func (s *Sheet) PrintTitles() string {
	return fmt.Sprintf("%s!$%d:$%[2]d", grid.QuoteSheet(s.Name), s.Table.First.Row+1)
}
