package workbook

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"allot/sheets/internal/canvas"
)

func stampOf(data []byte) string {
	s, ok := ReadStamp(bytes.NewReader(data), int64(len(data)))
	return fmt.Sprint(s, ok)
}

func TestStamp(t *testing.T) {
	p := unzip(t, solved(t, "a.xlsx", plain().zip()))
	equal(t, "a planner's workbook", stampOf(plain().zip()), "{ false} false")
	equal(t, "no workbook", stampOf([]byte("a,b")), "{ false} false")
	equal(t, "zipped anew", stampOf(p.zip()), "{a note false} true")
	equal(t, "a cost changed", stampOf(p.replace(firstSheet, ">7<", ">8<").zip()), "{a note true} true")
	equal(t, "a label changed", stampOf(p.replace("xl/sharedStrings.xml", "Van", "Car").zip()), "{a note true} true")
	equal(t, "its properties dropped", stampOf(p.without("docProps/custom.xml").zip()), "{a note true} true")
	uploaded := p.with("customXml/item1.xml", "<a/>").with("[trash]/0000.dat", "x").
		replace("docProps/custom.xml", "</Properties>", `<property pid="9" name="ContentTypeId"><vt:lpwstr>1</vt:lpwstr></property></Properties>`).
		replace("xl/_rels/workbook.xml.rels", "</Rel", `<Relationship Id="x" Type="customXml" Target="../customXml/item1.xml"/></Rel`)
	equal(t, "through SharePoint", stampOf(uploaded.zip()), "{a note false} true")
	contains(t, unzip(t, solved(t, "a.xlsx", uploaded.zip()))["docProps/custom.xml"], `pid="9" name="ContentTypeId"`, `pid="10" name="allot.stamp.1"`)

	newer := p.replace("docProps/custom.xml", ">1:", ">2:").zip()
	equal(t, "a newer version", stampOf(newer), "{ true} true")
	contains(t, mustFail(t, "a.xlsx", newer, Options{}).Message, "newer version")
}

func TestALongNoteIsStoredInPieces(t *testing.T) {
	note := strings.Repeat(" <é>\n_x0041_ ", 300)
	var out bytes.Buffer
	check(t, WriteNew(&out, result(), note))
	equal(t, "stamp", stampOf(out.Bytes()), fmt.Sprint(Stamp{Note: note}, true))
	equal(t, "a property too long for Excel", regexp.MustCompile(`[^<>]{256}`).FindString(unzip(t, out.Bytes())["docProps/custom.xml"]), "")
}

// The text is what version 1 wrote, and has to stay readable.
func TestTheFirstVersionOfTheStamp(t *testing.T) {
	p := plain().with("_rels/.rels", relationsXML("officeDocument xl/workbook.xml", "custom-properties docProps/custom.xml")).
		with("docProps/custom.xml", `<Properties><property name="allot.stamp.2"><lpwstr>iOlsiTm90ZXMiXSwic2VhbCI6IjAifQ==</lpwstr></property>`+
			`<property name="allot.stamp.1"><lpwstr>1:eyJub3RlIjoiaGkiLCJzaGVldHM</lpwstr></property></Properties>`).
		replace(indexPart, "</sheets>", `</sheets><definedNames><definedName name="allot_result" localSheetId="1">1</definedName></definedNames>`)
	equal(t, "stamp", stampOf(p.zip()), "{hi true} true")
	equal(t, "sheets", tabs(mustOpen(t, "a.xlsx", p.zip()).Book), "Costs")
}

func TestOnlyOurOwnSheetsAreReplaced(t *testing.T) {
	p := unzip(t, solved(t, "a.xlsx", plain().zip()))
	bare := p.without("docProps/custom.xml")
	elsewhere := bare.with(indexPart, regexp.MustCompile(`<definedName [^>]*localSheetId="0".*?</definedName>`).ReplaceAllString(p[indexPart], ""))
	for name, c := range map[string]struct {
		parts parts
		want  string
	}{
		"as written": {p, "Costs|Notes"},
		"renamed":    {p.replace(indexPart, `"Overview"`, `"Last week"`), "Costs|Notes|Last week*"},
		"its name given to the planner's": {
			p.replace(indexPart, `"Overview"`, `"Last week"`).replace(indexPart, `"Notes"`, `"Overview"`), "Costs|Overview|Last week*"},
		"properties dropped":              {bare, "Costs|Notes"},
		"properties dropped, and renamed": {bare.replace(indexPart, `"Overview"`, `"Last week"`), "Costs|Notes|Last week*"},
		"properties dropped, and its name given to the planner's": {
			bare.replace(indexPart, `"Overview"`, `"Last week"`).replace(indexPart, `"Notes"`, `"Overview"`), "Costs|Overview|Last week*"},
		"commented on":               {p.with("xl/worksheets/_rels/sheet2.xml.rels", relationsXML("comments ../comments1.xml")), "Costs|Notes|Overview*"},
		"copied to another workbook": {elsewhere, "Costs|Notes|Overview*|It's <the> plan*"},
	} {
		f := mustOpen(t, "a.xlsx", c.parts.zip())
		equal(t, name, tabs(f.Book), c.want)
		again := writeOne(t, f, "New")
		equal(t, name+", solved again", tabs(mustOpen(t, "a.xlsx", again.zip()).Book), c.want)
		equal(t, name+", all sheets", strings.Count(again[indexPart], "<sheet "), len(f.Book.Sheets)+1)
		equal(t, name+", spare stamps", strings.Count(again[indexPart], `"allot_stamp_1"`), 1)
		_, chartKept := again["xl/charts/chart1.xml"]
		equal(t, name+", chart kept", chartKept, name == "copied to another workbook")
	}
}

func TestTheSpareStampIsStoredInPiecesAndOutlivesACopyOfItsSheet(t *testing.T) {
	note := strings.Repeat(`"<é>" `, 100)
	var out bytes.Buffer
	check(t, mustOpen(t, "a.csv", []byte("1,2\n3,4\n")).Write(t.Context(), &out, result(), note))
	p := unzip(t, out.Bytes()).without("docProps/custom.xml").
		replace(indexPart, "</definedNames>", `<definedName name="allot_stamp_1" localSheetId="1">"1:older"</definedName></definedNames>`)
	equal(t, "stamp", stampOf(p.zip()), fmt.Sprint(Stamp{note, true}, true))
	equal(t, "a text too long for Excel", regexp.MustCompile(`[^<>"]{256}`).FindString(p[indexPart]), "")
}

func writeOne(t *testing.T, f *File, name string) parts {
	t.Helper()
	drawn := canvas.NewBook()
	drawn.Sheets = []*canvas.Sheet{{Name: name}}
	var out bytes.Buffer
	check(t, f.Write(t.Context(), &out, drawn, ""))
	return unzip(t, out.Bytes())
}

func TestNamesFollowTheirSheetsWhenResultsWereMovedFirst(t *testing.T) {
	p := unzip(t, solved(t, "a.xlsx", plain().zip()))
	notes := `<sheet name="Notes" sheetId="2" r:id="rId2"/>`
	p = p.replace(indexPart, notes, "").replace(indexPart, "</sheets>", notes+"</sheets>").
		replace(indexPart, `localSheetId="2"`, `localSheetId="1"`).replace(indexPart, `localSheetId="3"`, `localSheetId="2"`).
		replace(indexPart, "</definedNames>", `<definedName name="mine" localSheetId="3">7</definedName></definedNames>`).
		replace("xl/_rels/workbook.xml.rels", "</Rel", `<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/></Rel`).
		with("xl/calcChain.xml", `<calcChain><c r="C2" i="4"/></calcChain>`)
	again := solved(t, "a.xlsx", p.zip())
	checkSound(t, p, unzip(t, again))
	book := mustOpen(t, "a.xlsx", again).Book
	equal(t, "names", fmt.Sprintln(len(book.Names), book.Names[0].Name, book.Names[0].Scope.Name), "1 mine Notes\n")
	equal(t, "calculation chain", unzip(t, again)["xl/calcChain.xml"], "")
}
