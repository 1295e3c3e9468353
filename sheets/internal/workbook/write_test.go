package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"math"
	"math/rand/v2"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

// schemaOrder is the order of the children of the elements that we write or add to.
var schemaOrder = map[string]string{
	"workbook":   "fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches webPublishing fileRecoveryPr extLst",
	"styleSheet": "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst",
	"worksheet":  "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells conditionalFormatting dataValidations hyperlinks pageMargins pageSetup headerFooter rowBreaks ignoredErrors drawing tableParts",
	"chart":      "title autoTitleDeleted plotArea legend plotVisOnly dispBlanksAs",
	"barChart":   "barDir grouping varyColors ser gapWidth overlap axId",
	"ser":        "idx order tx spPr invertIfNegative dLbls cat val",
	"valAx":      "axId scaling delete axPos majorGridlines numFmt majorTickMark minorTickMark tickLblPos spPr crossAx crosses crossBetween",
}

// node is a document as encoding/xml reads it.
type node struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Children []node     `xml:",any"`
}

func parse(t *testing.T, text string) (root node) {
	t.Helper()
	check(t, xml.Unmarshal([]byte(text), &root))
	return root
}

func (n node) attr(name string) string {
	for _, a := range n.Attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (n node) checkSchema(t *testing.T) {
	t.Helper()
	order, last := strings.Fields(schemaOrder[n.XMLName.Local]), 0
	for _, child := range n.Children {
		if at := slices.Index(order, child.XMLName.Local); at >= 0 {
			if at < last || child.XMLName.Space != n.XMLName.Space {
				t.Errorf("%v is out of place in %v", child.XMLName, n.XMLName)
			}
			last = at
		}
		child.checkSchema(t)
	}
	if count := n.attr("count"); count != "" && slices.Contains(strings.Fields("numFmts fonts fills borders cellXfs dxfs mergeCells"), n.XMLName.Local) {
		equal(t, "count of "+n.XMLName.Local, count, fmt.Sprint(len(n.Children)))
	}
}

// checkSound tests the parts that are new or changed, and what holds the package together.
func checkSound(t *testing.T, before, after parts) {
	t.Helper()
	for name, content := range after {
		// A sheet that has only lost its selection is as sound as it was.
		if before[name] == content || selection.ReplaceAllString(before[name], "") == content {
			continue
		}
		root := parse(t, content)
		root.checkSchema(t)
		if _, old := before[name]; !old && !strings.HasSuffix(name, ".rels") && name != "[Content_Types].xml" {
			contains(t, after["[Content_Types].xml"], `PartName="/`+name+`"`)
		}
		for _, r := range root.Children {
			target := strings.TrimPrefix(r.attr("Target")+r.attr("PartName"), "/")
			if !strings.HasPrefix(r.attr("Target")+r.attr("PartName"), "/") {
				target = path.Join(path.Dir(path.Dir(name)), target)
			}
			_, was := before[target]
			broken := was || !strings.Contains(before[name], r.attr("Target")+r.attr("PartName"))
			if _, is := after[target]; r.attr("Target")+r.attr("PartName") != "" && r.attr("TargetMode") == "" && !is && broken {
				t.Errorf("%s leads to %s, which is missing", name, target)
			}
		}
	}
	selected := 0
	for _, content := range after {
		selected += len(selection.FindAllString(content, -1))
	}
	equal(t, "selected tabs", selected, 1)
}

var (
	selection   = regexp.MustCompile(` tabSelected="(1|true)"`)
	counters    = regexp.MustCompile(` (count|activeTab|firstSheet)="\d+"`)
	relationIDs = regexp.MustCompile(`rId\d+`)
	growing     = []string{"[Content_Types].xml", "_rels/.rels", indexPart, "xl/_rels/workbook.xml.rels", stylesPart, "docProps/custom.xml"}
)

// checkUnharmed tests that every part is as it was, or has only had bytes put in.
func checkUnharmed(t *testing.T, before, after parts) {
	t.Helper()
	for name, content := range before {
		if !slices.Contains(growing, name) {
			if got, kept := after[name]; !kept || got != selection.ReplaceAllString(content, "") {
				t.Errorf("%s has changed", name)
			}
			continue
		}
		rest := after[name]
		for _, c := range []byte(strings.ReplaceAll(counters.ReplaceAllString(content, ""), "/>", ">")) {
			at := strings.IndexByte(rest, c)
			if at < 0 {
				t.Fatalf("%s has lost something", name)
			}
			rest = rest[at+1:]
		}
	}
}

func TestThePlannersPartsAreUnharmed(t *testing.T) {
	books := workbooksAtHand(t)
	p := plain()
	for name, variant := range map[string]parts{
		"prefixed": dialects(p)["prefixed"], "strict": dialects(p)["strict"],
		"no styles":    p.without(stylesPart),
		"empty styles": p.with(stylesPart, ""),
		"taken names":  p.with("xl/charts/chart1.xml", "<mine/>").with("XL/Drawings/Drawing1.xml", "<mine/>").with("xl/worksheets/_rels/sheet2.xml.rels", relationsXML()),
		"protected": p.replace(indexPart, `<sheets>`, `<fileSharing readOnlyRecommended="1"/><workbookProtection workbookPassword="CC3D"/><sheets>`).
			replace(indexPart, `</sheets>`, `</sheets><calcPr/><extLst><ext uri="x"/></extLst>`),
	} {
		books[name+".xlsx"] = variant.zip()
	}
	for name, data := range books {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			result := solved(t, name, data)
			before, once := unzip(t, data), unzip(t, result)
			checkUnharmed(t, before, once)
			checkSound(t, before, once)
			equal(t, "the same bytes each time", bytes.Equal(result, solved(t, name, data)), true)

			twice := unzip(t, solved(t, name, result))
			checkSound(t, before, twice)
			equal(t, "index", relationIDs.ReplaceAllString(twice[indexPart], ""), relationIDs.ReplaceAllString(once[indexPart], ""))
			equal(t, "styles", twice[stylesPart], once[stylesPart])
		})
	}
}

func TestStrictGetsStrictSheets(t *testing.T) {
	for name, content := range unzip(t, solved(t, "a.xlsx", dialects(plain())["strict"].zip())) {
		if found := regexp.MustCompile(`openxmlformats.org/(spreadsheetml|drawingml|officeDocument)|<left|(gapWidth|overlap) val="\d+"`).FindString(content); found != "" {
			t.Errorf("%s has %s", name, found)
		}
	}
}

func TestStylesThatTheTableLacksAreNotTakenOver(t *testing.T) {
	data := solved(t, "a.xlsx", withRows(`<row><c s="2"><v>1</v></c><c s="3"><v>1</v></c></row>`).without(stylesPart).zip())
	equal(t, "formats", fmt.Sprintf("%q", mustOpen(t, "a.xlsx", data).Book.Sheets[0].Formats), `[""]`)
}

func TestTheContentTypeFollowsTheExtension(t *testing.T) {
	contains(t, unzip(t, solved(t, "a.XLSM", plain().zip()))["[Content_Types].xml"], "macroEnabled")
}

func TestExcelizeSeesWhatWasDrawn(t *testing.T) {
	var out bytes.Buffer
	drawn := result()
	check(t, WriteNew(&out, drawn, ""))
	checkSound(t, nil, unzip(t, out.Bytes()))
	contains(t, unzip(t, out.Bytes())["xl/charts/chart1.xml"], `<c:f>'It''s &lt;the&gt; plan'!$B$2:$B$4</c:f>`, `<c:pt idx="2"><c:v>2.5</c:v>`)

	peer, err := excelize.OpenReader(&out)
	check(t, err)
	name := drawn.Active.Name
	equal(t, "active sheet", peer.GetSheetName(peer.GetActiveSheetIndex()), name)
	shown, _ := peer.GetCellValue(name, "B3")
	formula, _ := peer.GetCellFormula(name, "C4")
	_, link, _ := peer.GetCellHyperLink(name, "A3")
	panes, _ := peer.GetPanes(name)
	merges, _ := peer.GetMergeCells(name)
	width, _ := peer.GetColWidth(name, "E")
	height, _ := peer.GetRowHeight(name, 26)
	guards, _ := peer.GetDataValidations(name)
	equal(t, "sheet", fmt.Sprintln(shown, formula, link, panes.TopLeftCell, len(merges), width, height, len([]rune(*guards[0].ErrorTitle))),
		"1.5 km 1+2 a%20b/é%23.xlsx B2 1 255 409 32\n")

	id, _ := peer.GetCellStyle(name, "A1")
	style, _ := peer.GetStyle(id)
	equal(t, "style", fmt.Sprintln(style.Font.Bold, style.Font.Size, style.Font.Color, style.Fill.Color, len(style.Border), style.Alignment.Horizontal), "true 14 112233 [DDEEFF] 4 center\n")
	conditions, _ := peer.GetConditionalFormats(name)
	style, _ = peer.GetConditionalStyle(*conditions["B2:B4"][0].Format)
	equal(t, "condition", style.Font.Color, "FF0000")
}

// readBack draws a sheet and reads it as a planner's.
func readBack(t *testing.T, sheet *canvas.Sheet) *grid.Sheet {
	t.Helper()
	drawn := canvas.NewBook()
	drawn.Sheets = []*canvas.Sheet{sheet}
	var out bytes.Buffer
	check(t, WriteNew(&out, drawn, ""))
	return mustOpen(t, "a.xlsx", unzip(t, out.Bytes()).without("docProps/custom.xml").zip()).Book.Sheets[0]
}

func TestTextStaysText(t *testing.T) {
	s := &canvas.Sheet{Name: `_x0041_ & "b"`}
	s.Set(ref("A1"), canvas.Cell{Kind: canvas.Text, Text: awkwardText})
	s.Set(ref("A2"), canvas.Cell{Kind: canvas.Text, Text: strings.Repeat("😀", 20_000)})
	got := readBack(t, s)
	equal(t, "name", got.Name, s.Name)
	equal(t, "text", got.Text(got.At(ref("A1"))), awkwardText)
	equal(t, "formula", got.At(ref("A1")).HasFormula, false)
	equal(t, "cut to fit", got.Text(got.At(ref("A2"))) == strings.Repeat("😀", 16_383)+"…", true)
}

// The table is large enough to be written in parallel pieces, without addresses.
func TestALargeTableComesBackExactly(t *testing.T) {
	const side = 330
	value := func(row, col int) float64 {
		r := rand.New(rand.NewPCG(uint64(row), uint64(col)))
		return []float64{0, float64(r.IntN(1e6)), float64(r.IntN(1e7)-5e6) / 100, r.NormFloat64() * math.Pow10(r.IntN(60)-30)}[r.IntN(4)]
	}
	got := readBack(t, &canvas.Sheet{Name: "Large", Streams: []canvas.Stream{{FirstRow: 2, Rows: side, Cols: side, Fill: func(k int, cells []canvas.Cell) {
		for col := range cells {
			if v := value(k, col); v != 0 {
				cells[col] = canvas.Cell{Kind: canvas.Number, Number: v}
			}
		}
	}}}})
	for k := range side * side {
		if at := (grid.Ref{Row: 2 + k/side, Col: k % side}); got.At(at).Value != value(k/side, k%side) {
			t.Fatalf("%s is %v, want %v", at, got.At(at).Value, value(k/side, k%side))
		}
	}
}

func TestTheActiveTabCanBeSeen(t *testing.T) {
	contains(t, unzip(t, solved(t, "a.xlsx", plain().zip()))[indexPart], `<workbookView activeTab="3"/>`)
	narrow := plain().replace(indexPart, `<sheets>`, `<bookViews><workbookView tabRatio="300" firstSheet="0"/></bookViews><sheets>`)
	contains(t, unzip(t, solved(t, "a.xlsx", narrow.zipWith(zip.Deflate)))[indexPart], `firstSheet="2" activeTab="3"`)
}

func TestATextFileBecomesASheet(t *testing.T) {
	data := solved(t, "crews [v2].csv", []byte("Title\n\n;North;=1+1\n007;1,5;2\n"))
	checkSound(t, nil, unzip(t, data))
	book := mustOpen(t, "a.xlsx", data).Book
	equal(t, "sheets", tabs(book), "crews _v2_")
	equal(t, "cells", dump(book.Sheets[0]), `A1="Title" B3="North" C3="=1+1" A4="007" B4="1,5" C4=2`)
}
