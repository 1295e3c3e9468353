package workbook

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"allot/sheets/internal/canvas"
)

// tableSheet draws a table with one line under the given headings.
func tableSheet(name string, headings ...string) *canvas.Sheet {
	s := &canvas.Sheet{Name: name, Header: "A & B", Rows: make([][]canvas.Cell, 2), Table: area("A1:A2")}
	for _, heading := range headings {
		s.Rows[0] = append(s.Rows[0], canvas.Cell{Kind: canvas.Text, Text: heading})
	}
	s.Table.Last.Col = len(headings) - 1
	return s
}

func found(text, pattern string) string {
	var all []string
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		all = append(all, match[1])
	}
	return strings.Join(all, "|")
}

func sheetNames(p parts) string { return found(p[indexPart], `<sheet name="(.*?)"`) }

// withTable gives the planner's first sheet a table.
func withTable(p parts, id int, name string) parts {
	return p.with("xl/worksheets/_rels/sheet1.xml.rels", relationsXML("table ../tables/mine.xml")).
		with("xl/tables/mine.xml", fmt.Sprintf(`<table id="%d" displayName="%s" ref="A1:B2"/>`, id, name))
}

func TestATablesHeadingsAreWhatExcelDemands(t *testing.T) {
	long := strings.Repeat("a", 300)
	p := written(t, plain(), bookOf(tableSheet("Bob's plan", "Name", "NAME", "", " Two\nlines ", "Name 2", long, long)))
	checkSound(t, plain(), p)
	want := "Name|NAME 2|Column|Two lines|Name 2 2|" + long[:254] + "…|" + long[:248] + "… 2"
	equal(t, "columns", found(p["xl/tables/table1.xml"], `<tableColumn id="\d" name="(.*?)"`), want)
	equal(t, "cells", found(p["xl/worksheets/sheet2.xml"], `<t>(.*?)</t>`), want)
	contains(t, p["xl/worksheets/sheet2.xml"], "A &amp;&amp; B</oddHeader>")
	contains(t, p[indexPart], `"_xlnm.Print_Titles" localSheetId="2">'Bob''s plan'!$1:$1<`)
}

func TestATableHasAFreeNameAndHandsItOn(t *testing.T) {
	host := withTable(plain(), 7, "CREWS_plan").replace(indexPart, "</sheets>", `</sheets><definedNames><definedName name="Crews_plan_2">1</definedName></definedNames>`)
	drawn := bookOf(tableSheet("Crews plan", "A"), tableSheet("24 plan", "A"), tableSheet("🚚 plan", "A"), tableSheet("Übung plan", "A"))
	names := func(p parts) (all string) {
		for n := range drawn.Sheets {
			all += found(p[fmt.Sprintf("xl/tables/table%d.xml", n+1)], `(id="\d+" name=".*?") displayName`) + " "
		}
		return all
	}
	p := written(t, host, drawn)
	equal(t, "tables", names(p), `id="8" name="Crews_plan_3" id="9" name="Table_24_plan" id="10" name="Table_plan" id="11" name="Übung_plan" `)

	again := written(t, p.replace("xl/tables/table1.xml", `displayName="Crews_plan_3"`, `displayName="Renamed"`), drawn)
	equal(t, "sheets", sheetNames(again), sheetNames(p))
	equal(t, "tables, solved again", names(again), strings.Replace(names(p), "Crews_plan_3", "Renamed", 1))
}

func TestATableThatThePlannerHasWidenedIsTheirs(t *testing.T) {
	p := written(t, plain(), bookOf(tableSheet("Plan", "A")))
	equal(t, "as drawn", tabs(mustOpen(t, "a.xlsx", p.zip()).Book), "Costs|Notes")
	widened := p.replace("xl/tables/table1.xml", "</tableColumns>", `<tableColumn id="2" name="Told"/></tableColumns>`)
	equal(t, "widened", tabs(mustOpen(t, "a.xlsx", widened.zip()).Book), "Costs|Notes|Plan*")
}

func TestAWorkbookSharedInTheOldWayGetsNoTable(t *testing.T) {
	shared := plain().replace("xl/_rels/workbook.xml.rels", "</Rel", `<Relationship Id="r" Type="x/revisionHeaders" Target="revisions/revisionHeaders.xml"/></Rel`)
	sheet := written(t, shared, bookOf(tableSheet("Plan", "Who")))["xl/worksheets/sheet2.xml"]
	contains(t, sheet, "<t>Who</t>")
	equal(t, "a table", strings.Contains(sheet, "tablePart"), false)
}

// earlierResult has the sheets Result, whose formula needs Table, and Plan.
func earlierResult() *canvas.Book {
	return bookOf(&canvas.Sheet{Name: "It's result", Rows: [][]canvas.Cell{{{Formula: "Table!A1"}}}}, &canvas.Sheet{Name: "Table"},
		tableSheet("The plan", "Who", "Cost #", "Club"))
}

func TestNoSheetIsRemovedWhileAnythingRefersToIt(t *testing.T) {
	const cell, result, plan = "'it''s result'!$A$1", "It's result|Table|", "The plan|"
	p := written(t, plain(), earlierResult())
	formula := func(text string) parts { return p.replace(firstSheet, "<v>7", "<f>"+text+"</f><v>7") }
	after := func(xml string) parts { return p.replace(firstSheet, "</sheetData>", "</sheetData>"+xml) }
	attached := func(kind, xml string) parts {
		return p.with("xl/worksheets/_rels/sheet1.xml.rels", relationsXML("drawing ../mine/first.xml")).with("xl/mine/first.xml", "<a/>").
			with("xl/mine/_rels/first.xml.rels", relationsXML(kind+" second.xml")).with("xl/mine/second.xml", xml)
	}
	pivot := func(source string) parts {
		return p.replace("xl/_rels/workbook.xml.rels", "</Rel", `<Relationship Id="p" Type="x/pivotCacheDefinition" Target="pivot.xml"/></Rel`).
			with("xl/pivot.xml", `<pivotCacheDefinition><cacheSource><worksheetSource `+source+`/></cacheSource></pivotCacheDefinition>`)
	}
	for name, c := range map[string]struct {
		parts parts
		kept  string
	}{
		"nothing":            {p, ""},
		"a likeness":         {formula(`"Table"&amp;MyTable!A1&amp;The_plan2[Who]`), ""},
		"a formula":          {formula(cell), result},
		"a run of sheets":    {formula("SUM(Notes:Table!A1)"), "Table|"},
		"INDIRECT":           {formula(`INDIRECT("` + cell + `")`), result},
		"a table's column":   {formula("SUM(the_plan[Club])"), plan},
		"a whole table":      {formula("ROWS(The_plan)"), plan},
		"a name":             {p.replace(indexPart, "</definedNames>", `<definedName name="x">`+cell+`</definedName></definedNames>`), result},
		"a condition":        {after(`<conditionalFormatting><cfRule><formula>` + cell + `=1</formula></cfRule></conditionalFormatting>`), result},
		"a validation":       {after(`<dataValidations><dataValidation><formula1>` + cell + `</formula1></dataValidation></dataValidations>`), result},
		"an extension":       {after(`<extLst><ext><x14:sparkline><xm:f>Table!A1:A9</xm:f></x14:sparkline></ext></extLst>`), "Table|"},
		"a link":             {after(`<hyperlinks><hyperlink ref="A1" location="` + cell + `"/></hyperlinks>`), result},
		"a chart":            {attached("chart", `<c:chartSpace><c:numRef><c:f>`+cell+`</c:f></c:numRef></c:chartSpace>`), result},
		"a control":          {attached("ctrlProp", `<formControlPr fmlaRange="Table!A1:A9"/>`), "Table|"},
		"a pivot of a range": {pivot(`sheet="Table" ref="A1:B2"`), "Table|"},
		"a pivot of a table": {pivot(`name="The_plan"`), plan},
	} {
		failed := written(t, c.parts, bookOf(&canvas.Sheet{Name: "Summary"}))
		equal(t, name, sheetNames(failed), "Costs|Notes|"+c.kept+"Summary")
		equal(t, name+", once it solves again", sheetNames(written(t, failed, earlierResult())), sheetNames(p))
	}
}

func TestThePlannersFormulasFollowAReplacedResult(t *testing.T) {
	p := written(t, plain(), earlierResult())
	equal(t, "recalculation that nothing needs", strings.Contains(written(t, p, earlierResult())[indexPart], "fullCalcOnLoad"), false)
	for formula, columns := range map[string]string{"table!A1": "map[]", "SUM(The_plan[[#Data],[cost '#]])": "map[The plan:[Cost #]]"} {
		citing := p.replace(firstSheet, "<v>7", "<f>"+formula+"</f><v>7")
		equal(t, "columns", fmt.Sprint(mustOpen(t, "a.xlsx", citing.zip()).CitedColumns), columns)
		contains(t, written(t, citing, earlierResult())[indexPart], `fullCalcOnLoad="1"`)
	}
}
