package workbook

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"allot/sheets/internal/grid"
)

var cellForms = []struct{ name, rows, want string }{
	{"numbers", `<row r="1"><c r="A1"><v>-0.1</v></c><c r="B1" t="n"><v>1E+20</v></c><c r="C1"><v> 0.30000000000000004 </v></c><c r="D1"><v>123456789012345678901</v></c></row>`,
		"A1=-0.1 B1=1e+20 C1=0.30000000000000004 D1=1.2345678901234568e+20"},
	{"not finite", `<row><c><v>NaN</v></c><c><v>1e999</v></c></row>`, "A1=error:#NUM! B1=error:#NUM!"},
	{"shared and rich strings", `<row r="2"><c r="A2" t="s"><v>0</v></c><c t="s" r="B2"><v>1</v></c></row>`, `A2="Van" B2="North"`},
	{"inline strings", `<row><c t="inlineStr"><is><r><rPr><b/></rPr><t>a </t></r><r><t>b</t></r><rPh><t>no</t></rPh></is></c></row>`, `A1="a b"`},
	{"escapes", `<row><c t="str"><v>&lt;&#233;&#x1F600;<![CDATA[&<]]><!-- c -->_x000D__x005F_x0041__xD83D__xDE00_</v></c></row>`, `A1="<é😀&<\r_x0041_😀"`},
	{"truth and errors", `<row><c t="b"><v>1</v></c><c t="b"><v>0</v></c><c t="e"><v>#DIV/0!</v></c></row>`, "A1=bool:TRUE B1=bool:FALSE C1=error:#DIV/0!"},
	{"formats", `<row><c s="1"><v>45000</v></c><c s="2"><v>1.5</v></c><c s="3"><v>2</v></c><c s="99"><v>3</v></c></row>`, "A1=date:45000 B1=time:1.5 C1=2 D1=3"},
	{"spelt dates", `<row><c t="d"><v>2023-03-15T12:00:00Z</v></c><c t="d"><v>06:00:00</v></c><c t="d"><v>PT36H</v></c><c t="d" s="2"><v>1900-01-01T12:00:00</v></c></row>`,
		"A1=date:45000.5 B1=time:0.25 C1=time:1.5 D1=time:1.5"},
	{"blanks", `<row><c r="A1" s="3"/><c r="B1"><v/></c><c t="inlineStr"><is><t/></is></c><c><v>1</v></c></row><row/>`, "D1=1"},
	{"no addresses", `<row r="3"><c r="C3"><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row>`, "C3=1 D3=2 A4=3"},
	{"out of order", `<row r="2"><c r="B2"><v>4</v></c><c r="A2"><v>3</v></c></row><row r="1"><c r="B1"><v>2</v></c><c r="C2"><v>5</v></c></row>`, "B1=2 A2=3 B2=4 C2=5"},
	{"spaces and quotes", "\n<row r = '1' >\n <c r='A1' ><v>1</v ></c>\n</row>", "A1=1"},
	{"stored values", `<row><c><f>NOW()</f><v>5</v></c><c t="str"><f>""</f><v></v></c></row>`, `A1=5 B1=""`},
	{"the last cell", `<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`, "XFD1048576=1"},
}

func TestCellsInEveryForm(t *testing.T) {
	for _, c := range cellForms {
		equal(t, c.name, dump(mustOpen(t, "a.xlsx", withRows(c.rows).zip()).Book.Sheets[0]), c.want)
	}
}

// dialects returns the same workbook as other programs write it.
func dialects(p parts) map[string]parts {
	prefixed, strict, wide, unmarked := parts{}, parts{}, parts{}, parts{}
	tags := regexp.MustCompile(`<(/?)(\w)`)
	for name, xml := range p {
		prefixed[name] = xml
		if strings.Contains(xml, mainNS) {
			prefixed[name] = strings.NewReplacer(`xmlns=`, `xmlns:x=`, `xmlns:r=`, `xmlns:rel=`, `r:id`, `rel:id`).Replace(tags.ReplaceAllString(xml, "<${1}x:$2"))
		}
		strict[name] = strings.NewReplacer(mainNS, "http://purl.oclc.org/ooxml/spreadsheetml/main", relationsNS, "http://purl.oclc.org/ooxml/officeDocument/relationships").Replace(xml)
		wide[name], _ = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(`<?xml version="1.0" encoding="UTF-16"?>` + xml)
		unmarked[name], _ = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(`<?xml version="1.0" encoding="UTF-16"?>` + xml)
	}
	return map[string]parts{"prefixed": prefixed, "strict": strict, "UTF-16": wide, "UTF-16 with no byte-order mark": unmarked}
}

func TestDialects(t *testing.T) {
	for name, p := range dialects(plain()) {
		for _, data := range [][]byte{p.zip(), solved(t, "a.xlsx", p.zip())} {
			book := mustOpen(t, "a.xlsx", data).Book
			equal(t, name, tabs(book)+" "+dump(book.Sheets[0]), `Costs|Notes A1="Van" B1=4 B2=7`)
		}
	}
}

func TestAMacroModuleListedAsASheet(t *testing.T) {
	data := plain().replace(indexPart, "</sheets>", `<sheet name="Module1" sheetId="3" r:id=""/></sheets>`).zip()
	book := mustOpen(t, "a.xlsx", solved(t, "a.xlsx", data)).Book
	equal(t, "sheets", tabs(book), "Costs|Notes|Module1")
	equal(t, "the module has no cells", book.Sheets[2].Chart, true)
}

func TestAnEmptyPartThatClaimsToBeDeflated(t *testing.T) {
	const thumbnail = "docProps/thumbnail.wmf"
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: thumbnail, Method: zip.Deflate})
	check(t, err)
	for name, content := range plain() {
		w, err := archive.Create(name)
		check(t, err)
		_, err = io.WriteString(w, content)
		check(t, err)
	}
	check(t, archive.Close())
	content, kept := unzip(t, solved(t, "a.xlsx", data.Bytes()))[thumbnail]
	equal(t, "it is kept, and can now be unzipped", kept && content == "", true)
}

func TestWhatSurroundsTheCells(t *testing.T) {
	p := withRows(`<row r="2" hidden="1"><c r="B2" s="3"><f t="shared" ref="B2:C3" si="0">A1+$A$1+1</f><v>1</v></c></row>`+
		`<row r="3" ht="0"><c r="C3" s="1"><f t="shared" si="0"/><v>2</v></c></row>`).
		replace(firstSheet, `<sheetData>`, `<cols><col min="3" max="4" hidden="true"/><col min="5" max="5" width="9"/></cols><sheetData>`).
		replace(firstSheet, `</sheetData>`, `</sheetData><mergeCells><mergeCell ref="A1:B1"/></mergeCells>`).
		with("xl/worksheets/_rels/sheet1.xml.rels", relationsXML("table ../tables/table1.xml")).
		with("xl/tables/table1.xml", `<table ref="B2:C3"/>`).
		replace("xl/_rels/workbook.xml.rels", `worksheet" Target="/xl`, `chartsheet" Target="/xl`).
		replace(indexPart, `<sheets>`, `<workbookPr date1904="1"/><sheets>`).
		replace(indexPart, `name="Notes"`, `name="Notes" state="veryHidden"`).
		replace(indexPart, `</sheets>`, `</sheets><definedNames><definedName name="solver_typ" localSheetId="0">2</definedName></definedNames>`)
	book := mustOpen(t, "a.xlsx", p.zip()).Book
	s, chart := book.Sheets[0], book.Sheets[1]
	equal(t, "cells", dump(s), "B2=1 C3=date:1464")
	equal(t, "hidden, merged and tables", fmt.Sprint(s.HiddenRows, s.HiddenCols, s.Merges, s.Tables), "[1 2] [2 3] [A1:B1] [B2:C3]")
	equal(t, "shared formula", s.Formula(ref("C3")), "B2+$A$1+1")
	equal(t, "format", s.Format(s.At(ref("B2"))), `"€"0.00`)
	equal(t, "hidden chart sheet", chart.Hidden && chart.Chart, true)
	equal(t, "name", book.Names[0], grid.Name{Name: "solver_typ", Scope: s, Formula: "2"})
}

func TestDamageIsNeverAShorterTable(t *testing.T) {
	p := plain()
	for name, c := range map[string]struct {
		data []byte
		want string
	}{
		"changed digit":   {bytes.Replace(p.zip(), []byte("<v>7<"), []byte("<v>9<"), 1), "the sheet “Costs” cannot be read. Its checksum is wrong. Open the file in Excel"},
		"changed picture": {bytes.Replace(p.with("xl/media/a.png", "picture").zip(), []byte("picture"), []byte("pixture"), 1), "xl/media/a.png"},
		"string index":    {p.replace(firstSheet, "<v>0<", "<v>2<").zip(), "Cell A1 refers to a text that is missing"},
		"no strings":      {p.without("xl/sharedStrings.xml").zip(), "Cell A1 refers to a text that is missing"},
		"address":         {p.replace(firstSheet, `"B2"`, `"2B"`).zip(), "row 2 has no valid address"},
		"beyond XFD":      {p.replace(firstSheet, `"B2"`, `"XFE2"`).zip(), "row 2 has no valid address"},
		"row number":      {p.replace(firstSheet, `r="2"`, `r="0"`).zip(), "no valid number"},
		"number":          {p.replace(firstSheet, ">7<", ">7,5<").zip(), `Cell B2 should hold a number but holds "7,5"`},
		"date":            {p.replace(firstSheet, `"B2"`, `"B2" t="d"`).zip(), `Cell B2 should hold a date but holds "7".`},
		"type":            {p.replace(firstSheet, `"B2"`, `"B2" t="z"`).zip(), `Cell B2 has the unknown type "z".`},
		"twice":           {p.replace(firstSheet, `"B2"`, `"B1"`).zip(), "Cell B1 is stored twice"},
		"nesting":         {p.replace(firstSheet, `</row>`, `</c>`).zip(), "not open"},
		"stray element":   {p.replace(firstSheet, `<c r="B2"><v>7</v></c>`, `<q r="B2"><v>7</v></q>`).zip(), "<q>"},
		"entity":          {p.replace("xl/sharedStrings.xml", "Van", "A & B").zip(), "entity"},
		"document type":   {p.replace(firstSheet, `<worksheet`, `<!DOCTYPE a [<!ENTITY b "c">]><worksheet`).zip(), "malformed"},
		"no sheet":        {p.without(firstSheet).zip(), "the sheet “Costs” cannot be read. It is missing."},
		"one part twice":  {p.replace(indexPart, "rId2", "rId1").zip(), "the cells of another"},
		"no relation":     {p.replace(indexPart, "rId1", "rId9").zip(), "does not say where"},
	} {
		t.Run(name, func(t *testing.T) {
			contains(t, mustFail(t, "a.xlsx", c.data, Options{}).Message, "is damaged", c.want)
		})
	}
	for end := range len(p[firstSheet]) {
		contains(t, mustFail(t, "a.xlsx", p.with(firstSheet, p[firstSheet][:end]).zip(), Options{}).Message, "is damaged")
	}
}

func TestDamageThatOnlyWritingMeetsIsTheFilesFault(t *testing.T) {
	p := unzip(t, solved(t, "a.xlsx", plain().zip())).replace("xl/drawings/_rels/drawing1.xml.rels", "</Relationships>", "")
	fault, ok := errors.AsType[*Error](mustOpen(t, "a.xlsx", p.zip()).Write(t.Context(), io.Discard, result(), ""))
	if !ok {
		t.Fatal("got no fault of the file")
	}
	contains(t, fault.Message, "a.xlsx is damaged: its part xl/drawings/_rels/drawing1.xml.rels cannot be read. Its XML stops before the end.")
}

func TestAFileCutAnywhereIsIncomplete(t *testing.T) {
	whole := plain().zipWith(zip.Deflate)
	for end := 0; end < len(whole)-22; end += 1 + end/8 {
		padded := append(bytes.Clone(whole[:end]), make([]byte, len(whole)-end)...)
		for _, data := range [][]byte{whole[:end], padded} {
			if end >= 4 || len(data) == end || end == 0 {
				equal(t, fmt.Sprint("incomplete at ", end), mustFail(t, "a.xlsx", data, Options{}).Incomplete, true)
			}
		}
	}
}

func TestACutFileIsNotTakenForTheWorkbookEmbeddedInIt(t *testing.T) {
	embedded := plain().zip()
	whole := plain().with("xl/embeddings/a.xlsx", string(embedded)).zip()
	contains(t, mustFail(t, "a.xlsx", whole[:bytes.Index(whole, embedded)+len(embedded)+9], Options{}).Message, "is incomplete")
}

func TestAnOldWorkbookWithAPassword(t *testing.T) {
	const start, password, other = "\x09\x08\x02\x00ab", "\x2F\x00\x00\x00", "\xE1\x00\x00\x00"
	equal(t, "locked", hasPassword([]byte(start+password)), true)
	equal(t, "open", hasPassword([]byte(start+other+other+password)), false)
}

func TestEachKindOfFileHasItsMessage(t *testing.T) {
	var locked bytes.Buffer
	check(t, excelize.NewFile().Write(&locked, excelize.Options{Password: "secret"}))
	manifest := func(inner string) []byte {
		return parts{"META-INF/manifest.xml": `<manifest:manifest xmlns:manifest="m"><manifest:file-entry ` +
			`manifest:media-type="application/vnd.oasis.opendocument.spreadsheet">` + inner + `</manifest:file-entry></manifest:manifest>`}.zip()
	}
	for _, c := range []struct {
		data []byte
		want string
	}{
		{nil, "is empty"},
		{locked.Bytes(), "encrypted with a password"},
		{locked.Bytes()[:600], "is incomplete"},
		{manifest(`<manifest:encryption-data/>`), "encrypted with a password"},
		{manifest(""), "is an OpenDocument spreadsheet (.ods), and allot reads those only with the help of LibreOffice"},
		{parts{"xl/workbook.bin": "x"}.zip(), "binary workbook (.xlsb)"},
		{parts{"_rels/.rels": relationsXML("officeDocument word/document.xml")}.zip(), "is not a workbook"},
		{[]byte("<html><table>"), "a web page"},
		{[]byte("%PDF-1.7"), "a PDF document"},
		{[]byte("Dear Ann, here it is."), "is not a workbook"},
		{[]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"), "is not a workbook"},
	} {
		contains(t, mustFail(t, "a.xlsx", c.data, Options{LibreOffice: "off"}).Message, c.want)
	}
}

func TestContentCountsForMoreThanTheExtension(t *testing.T) {
	equal(t, "a workbook named .csv", tabs(mustOpen(t, "a.csv", plain().zip()).Book), "Costs|Notes")
	equal(t, "text named .xls", dump(mustOpen(t, "a.xls", []byte("1\t2\n3\t4\n")).Book.Sheets[0]), "A1=1 B1=2 A2=3 B2=4")
	equal(t, "supported", Supported("A.XLSX") && Supported("a.Tsv") && !Supported("a.xlsx.tmp") && !Supported("csv"), true)
}

func TestLimits(t *testing.T) {
	data := plain().zip()
	_, err := Open(t.Context(), "a.xlsx", data, Options{Limits: Limits{Cells: 3, Sheets: 2, UnzippedBytes: 4000}})
	check(t, err)
	contains(t, mustFail(t, "a.xlsx", data, Options{Limits: Limits{Cells: 2}}).Message, "too many cells: the limit is 2")
	contains(t, mustFail(t, "a.csv", []byte("1,2,3"), Options{Limits: Limits{Cells: 2}}).Message, "too many cells")
	contains(t, mustFail(t, "a.xlsx", data, Options{Limits: Limits{Sheets: 1}}).Message, "too many sheets: 2, and the limit is 1")
	contains(t, mustFail(t, "a.xlsx", data, Options{Limits: Limits{UnzippedBytes: 1024}}).Message, "the limit is 1 KB")

	// Earlier results are replaced, so they do not count.
	_, err = Open(t.Context(), "a.xlsx", solved(t, "a.xlsx", data), Options{Limits: Limits{Cells: 3, Sheets: 2}})
	check(t, err)
}

func TestCancelling(t *testing.T) {
	f := mustOpen(t, "a.xlsx", plain().zip())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := Open(ctx, "a.xlsx", plain().zip(), Options{})
	equal(t, "Open", errors.Is(err, context.Canceled), true)
	equal(t, "Write", errors.Is(f.Write(ctx, new(bytes.Buffer), result(), ""), context.Canceled), true)
}

func TestWarnings(t *testing.T) {
	p := withRows(`<row><c><f>1</f><v>1</v></c></row>`)
	equal(t, "warnings", len(mustOpen(t, "a.xlsx", p.zip()).Warnings), 0)
	p = p.with("_rels/.rels", relationsXML("officeDocument xl/workbook.xml", "digital-signature/origin _xmlsignatures/origin.sigs"))
	contains(t, strings.Join(mustOpen(t, "a.xlsx", p.zip()).Warnings, " "), "digitally signed")
}

func TestAgreesWithExcelize(t *testing.T) {
	for name, data := range workbooksAtHand(t) {
		peer, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
		check(t, err)
		book := mustOpen(t, name, data).Book
		equal(t, name, strings.ReplaceAll(tabs(book), "*", ""), strings.Join(peer.GetSheetList(), "|"))
		for _, sheet := range book.Sheets {
			if !sheet.Chart {
				t.Run(name+"/"+sheet.Name, func(t *testing.T) { compareSheet(t, sheet, peer) })
			}
		}
	}
}

func compareSheet(t *testing.T, sheet *grid.Sheet, peer *excelize.File) {
	t.Helper()
	rows, err := peer.GetRows(sheet.Name, excelize.Options{RawCellValue: true})
	check(t, err)
	theirs := map[grid.Ref]string{}
	for row, values := range rows {
		for col, value := range values {
			if value != "" {
				theirs[grid.Ref{Row: row, Col: col}] = strings.ReplaceAll(value, "\r\n", "\n")
			}
		}
	}
	for _, row := range sheet.Rows {
		for _, c := range row.Cells {
			at := grid.Ref{Row: row.Index, Col: int(c.Col)}
			switch want := theirs[at]; {
			case c.Computed, c.Kind == grid.Uncomputed:
			case c.Kind == grid.Bool:
				equal(t, at.String(), sheet.Text(c) == "TRUE", want == "1")
			case c.Kind == grid.Text, c.Kind == grid.Error:
				equal(t, at.String(), sheet.Text(c), want)
			default:
				number, _ := strconv.ParseFloat(want, 64)
				equal(t, at.String(), c.Value, number)
			}
			if delete(theirs, at); c.HasFormula {
				formula, err := peer.GetCellFormula(sheet.Name, at.String())
				check(t, err)
				bare := strings.NewReplacer(" ", "", "'", "")
				equal(t, at.String(), bare.Replace(sheet.Formula(at)), bare.Replace(formula))
			}
		}
	}
	equal(t, "cells that only excelize has", fmt.Sprint(theirs), "map[]")
}

// FuzzRows also holds the quick reader of plain cells to the general one, which
// takes over when a cell's tag has a second space.
func FuzzRows(f *testing.F) {
	for _, c := range cellForms {
		f.Add(c.rows)
	}
	f.Fuzz(func(t *testing.T, rows string) {
		read := func(rows string) string {
			file, err := Open(t.Context(), "a.xlsx", withRows(rows).zip(), Options{Limits: Limits{Cells: 1000}})
			if err != nil {
				return "refused"
			}
			return dump(file.Book.Sheets[0])
		}
		if !strings.Contains(rows, "<![") {
			equal(t, rows, read(rows), read(strings.NewReplacer("<c ", "<c  ", "<c>", "<c  >", "<c/", "<c  /").Replace(rows)))
		}
	})
}

// FuzzOpen requires of any file a message or a workbook that can be solved twice.
func FuzzOpen(f *testing.F) {
	var locked bytes.Buffer
	check(f, excelize.NewFile().Write(&locked, excelize.Options{Password: "secret"}))
	f.Add(plain().zipWith(zip.Deflate))
	f.Add(locked.Bytes())
	f.Add([]byte("a;\"b\"\n1,5;2\n"))
	f.Fuzz(solveAnything)
}

// FuzzParts spoils one part of a solved workbook, behind a sound checksum.
func FuzzParts(f *testing.F) {
	p := unzip(f, solved(f, "a.xlsx", plain().zip()))
	names := []string{indexPart, stylesPart, "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml", "docProps/custom.xml", "[Content_Types].xml", "_rels/.rels"}
	for i, name := range names {
		f.Add(uint8(i), p[name])
	}
	f.Fuzz(func(t *testing.T, which uint8, xml string) {
		solveAnything(t, p.with(names[int(which)%len(names)], xml).zip())
	})
}

func solveAnything(t *testing.T, data []byte) {
	t.Helper()
	o := Options{LibreOffice: "off", Limits: Limits{Cells: 1000, UnzippedBytes: 1 << 20}}
	f, err := Open(t.Context(), "a.csv", data, o)
	if err != nil {
		equal(t, "a whole sentence", strings.HasSuffix(mustFail(t, "a.csv", data, o).Message, "."), true)
		return
	}
	var out bytes.Buffer
	if f.Write(t.Context(), &out, result(), "") == nil {
		equal(t, "sheets", tabs(mustOpen(t, "a.xlsx", out.Bytes()).Book), tabs(f.Book))
	}
}

func TestAFaultInATextFileNamesItsLine(t *testing.T) {
	fault := mustFail(t, "a.csv", []byte("a,1\n\"b,2\n"), Options{})
	equal(t, "fault", *fault, Error{`Line 2 of a.csv opens a quotation mark (") that is not closed. Close or remove it.`, true})
}

func TestTextThatIsCutShortIsInDoubt(t *testing.T) {
	whole := ",a,b,c\nx,1,2,3\ny,4,5,6\n"
	equal(t, "doubts", len(mustOpen(t, "a.csv", []byte(whole)).Doubts), 0)
	contains(t, strings.Join(mustOpen(t, "a.csv", []byte(whole+"z,7")).Doubts, " "), "cut short")
}
