package workbook

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"unsafe"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// withCells returns a workbook with the given calculation settings and one row.
// A cell is a number, or a formula and its stored value as in "A1*2 => 8".
func withCells(settings string, cells ...string) parts {
	var row strings.Builder
	for _, cell := range cells {
		formula, stored, isFormula := strings.Cut(cell, " =>")
		switch stored = strings.TrimSpace(stored); {
		case !isFormula:
			fmt.Fprintf(&row, `<c><v>%s</v></c>`, cell)
		case strings.HasPrefix(stored, `"`):
			fmt.Fprintf(&row, `<c t="str"><f>%s</f><v>%s</v></c>`, markup.Encode(formula), strings.Trim(stored, `"`))
		default:
			fmt.Fprintf(&row, `<c><f>%s</f><v>%s</v></c>`, markup.Encode(formula), stored)
		}
	}
	return withRows("<row>"+row.String()+"</row>").replace(indexPart, "</sheets>", "</sheets><calcPr "+settings+"/>")
}

// facts lists the cells of a sheet's first row, with all that is known of each.
func facts(sheet *grid.Sheet) string {
	var all []string
	for _, c := range sheet.Row(0) {
		one, at := *sheet, grid.Ref{Col: int(c.Col)}
		one.Rows = []grid.Row{{Cells: []grid.Cell{c}}}
		_, fact, _ := strings.Cut(dump(&one), "=")
		switch {
		case c.Stale:
			fact += " not " + sheet.Stored(at)
		case c.Unverified:
			fact += " unverified"
		case c.Computed:
			fact += " computed"
		}
		all = append(all, strings.TrimSpace(fact+" "+sheet.Obstacle(at)))
	}
	return strings.Join(all, "; ")
}

const manual = `calcMode="manual"`

func TestStoredValuesAreChecked(t *testing.T) {
	for _, c := range []struct {
		what, settings string
		cells          []string
		want           string
	}{
		{"manual calculation", manual, []string{"4", "C1+1 => 7", "A1*2 => 6", "A1 => 4"}, "4; 9 not 7; 8 not 6; 4"},
		{"recalculation on opening", `fullCalcOnLoad="1"`, []string{"4", "A1*2 => 6", "B1 => 0", `A1&"" => ""`}, `4; 8 not 6; 8 computed; "4" computed`},
		{"unfinished calculation", `calcCompleted="0"`, []string{"4", "OFFSET(A1,0,0) => 3", "B1*2 => 6"}, "4; 3 unverified OFFSET; 6 unverified OFFSET"},
		{"zeros from a script", "", []string{"4", "A1*2 => 0", "A1-4 => 0"}, "4; 8 not 0; 0"},
		{"zeros that cannot be computed", "", []string{"4", "OFFSET(A1,0,0) => 0"}, "4; 0 unverified OFFSET"},
		{"an input changed by a script", "", []string{"4", "SUM(A1,1) => 3", "B1*2 => 6", "RAND() => 0.5"}, "4; 5 not 3; 10 not 6; 0.5 unverified RAND"},
		{"nothing amiss", "", []string{"4", "A1*2 => 8", "OFFSET(A1,0,0) => 4", "RAND() => 0.5", "C1*2 =>"}, "4; 8; 4; 0.5; 8 computed"},
		{"rounding error", manual, []string{"0.1", "A1*3 => 0.3", "A1+0.2-0.3 => 5.5E-17"}, "0.1; 0.3; 5.5e-17"},
		{"a small change to a small number", manual, []string{"2E-15", "A1*2 => 3E-15"}, "2e-15; 4e-15 not 3e-15"},
		{"another kind", manual, []string{"0", "1/A1 => 5", `IF(A1,"x",2) => "x"`}, "0; error:#DIV/0! not 5; 2 not x"},
		{"another language", manual, []string{"2.5", `A1&" km" => "2,5 km"`}, `2.5; "2,5 km" unverified the language that Excel is set to`},
		{"iteration", `iterate="1"`, []string{"B1/2+1 => 1.999", "A1 => 1.998"}, "1.999; 1.998"},
		{"precision as displayed", `fullPrecision="0"`, []string{"1/3 => 0.33"}, "0.33"},
		{"the same, in doubt", `fullPrecision="0" ` + manual, []string{"1/3 => 0.33"}, "0.33 unverified the setting “precision as displayed”"},
	} {
		book := openAlone(t, withCells(c.settings, c.cells...).zip())
		equal(t, c.what, facts(book.Sheets[0]), c.want)
		equal(t, c.what+" is manual", book.ManualCalculation, strings.Contains(c.settings, manual))
	}
}

func TestAWorkbookThatExcelCalculatedIsOnlySampled(t *testing.T) {
	for want, cells := range map[string][]string{
		"0; 0":                {"0", "OFFSET(A1,0,0) => 0"},
		"4; 8 not 6; 4 not 3": {"4", "A1*2 => 6", "SUM(A1) => 3"},
	} {
		p := withCells("", cells...).replace("xl/_rels/workbook.xml.rels", "</Relationships>",
			`<Relationship Id="rId9" Type="`+relationsNS+`/calcChain" Target="calcChain.xml"/></Relationships>`)
		equal(t, "cells", facts(openAlone(t, p.zip()).Sheets[0]), want)
	}
}

func TestFormulasOnTablesAndOldMacDates(t *testing.T) {
	p := withRows(`<row><c><f>SUM(Jobs[Cost])</f></c><c s="1"><f>A4+1</f></c><c><f>A4*1</f></c></row>`+
		`<row r="3"><c r="B3" t="s"><v>0</v></c></row><row><c s="1"><v>100</v></c><c><f>Jobs[[#This Row],[Day]]*2</f></c></row>`).
		replace(indexPart, "<sheets>", `<workbookPr date1904="1"/><sheets>`).
		with("xl/worksheets/_rels/sheet1.xml.rels", relationsXML("table ../tables/table1.xml")).
		with("xl/tables/table1.xml", `<table displayName="Jobs" ref="A3:B4"><tableColumns><tableColumn name="Day"/><tableColumn name="Cost"/></tableColumns></table>`)
	equal(t, "cells", facts(openAlone(t, p.zip()).Sheets[0]), "200 computed; date:1563 computed; 100 computed")
}

func TestLibreOfficeComputesTheRest(t *testing.T) {
	needLibreOffice(t)
	t.Run("where it can be relied on", func(t *testing.T) {
		p := withCells(manual, "4", "OFFSET(A1,0,0)*2 => 6", `INDIRECT("A1") => 4`, "B1+COMBIN(30,3) =>", "D1+1 => 1").
			replace(firstSheet, "</row>", `<c><f t="array" ref="F1:G1">A1:B1*2</f><v>8</v></c><c><v>12</v></c></row>`)
		equal(t, "cells", facts(mustOpen(t, "a.xlsx", p.zip()).Book.Sheets[0]), "4; 8 not 6; 4; 4068 computed; 4069 not 1; 8; 16 not 12")
	})
	t.Run("and nowhere else", func(t *testing.T) {
		var fetched atomic.Bool
		server := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { fetched.Store(true) }))
		defer server.Close()
		p := withCells(manual, "RAND() => 0.5", "COMBIN(5,2)+A1 => 10.5", "IFERROR(OURMACRO(1),7) => 3", "IFERROR(COMBIN(C1,1),0) => 3",
			`INDIRECT("A1") => 0.5`, "COMBIN(1,2) =>", "COMBIN(5,2) =>", `_xlfn.WEBSERVICE("`+server.URL+`") => "x"`)
		equal(t, "cells", facts(mustOpen(t, "a.xlsx", p.zip()).Book.Sheets[0]), "0.5 unverified RAND; 10.5 unverified RAND; 3 unverified OURMACRO; "+
			`3 unverified COMBIN; 0.5 unverified INDIRECT; ? COMBIN; 10 computed; "x" unverified WEBSERVICE`)
		equal(t, "LibreOffice followed a link", fetched.Load(), false)
	})
}

func TestACellStaysSmall(t *testing.T) { equal(t, "bytes", unsafe.Sizeof(grid.Cell{}), 16) }
