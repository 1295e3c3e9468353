package workbook

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

func bookOf(sheets ...*canvas.Sheet) *canvas.Book {
	drawn := canvas.NewBook()
	drawn.Sheets = sheets
	return drawn
}

// written returns a workbook with the drawn sheets added.
func written(t *testing.T, host parts, drawn *canvas.Book) parts {
	t.Helper()
	var out bytes.Buffer
	check(t, mustOpen(t, "a.xlsx", host.zip()).Write(t.Context(), &out, drawn, ""))
	return unzip(t, out.Bytes())
}

func TestWhatExcelWouldRefuseIsAnError(t *testing.T) {
	for want, sheet := range map[string]*canvas.Sheet{
		"is taken":               {Name: "COSTS"},
		"one that Excel allows":  {Name: "a/b"},
		"more than Excel allows": {Name: "Wide", Rows: [][]canvas.Cell{make([]canvas.Cell, grid.MaxCols+1)}},
	} {
		contains(t, fmt.Sprint(mustOpen(t, "a.xlsx", plain().zip()).Write(t.Context(), io.Discard, bookOf(sheet), "")), want)
	}
}

func TestFormulasAreHeldToExcelsLimits(t *testing.T) {
	sum := func(arguments int) string { return "SUM(1" + strings.Repeat(",(2)", arguments-1) + ")" }
	nested := func(depth int) string { return strings.Repeat("N(", depth) + "1" + strings.Repeat(")", depth) }
	quoted := func(text string, times int) string { return `"` + strings.Repeat(text, times) + `"` }
	file := mustOpen(t, "a.xlsx", plain().zip())
	for name, c := range map[string]struct{ within, beyond string }{
		"length":    {strings.Repeat("1+", 4095) + "11", strings.Repeat("1+", 4096) + "1"},
		"arguments": {sum(255), sum(256)},
		"nesting":   {nested(64), nested(65)},
		"text":      {quoted(`""`, 255), quoted("😀", 128)},
		"large":     {`9.99999999999999E+307&"1E+308"&'1E+308'!A1`, "1E+308"},
		"escape":    {`"_"&"x0041_"`, "'_x0041_'!A1"},
		"small":     {"1E-307", "2*1.5E-310"},
	} {
		for formula, fits := range map[string]bool{c.within: true, c.beyond: false} {
			cell := canvas.Cell{Formula: formula}
			drawn := bookOf(
				&canvas.Sheet{Name: "Held", Rows: [][]canvas.Cell{{cell}}},
				&canvas.Sheet{Name: "Streamed", Streams: []canvas.Stream{{Rows: 1, Cols: 1, Fill: func(_ int, cells []canvas.Cell) { cells[0] = cell }}}},
				&canvas.Sheet{Name: "Condition", Conditions: []canvas.Condition{{Formula: formula}}},
				&canvas.Sheet{Name: "Plain"})
			var out bytes.Buffer
			err := file.Write(t.Context(), &out, drawn, "")
			if unfit, _ := errors.AsType[*FormulaError](err); fits {
				equal(t, name+", at the limit", err, nil)
			} else if unfit == nil || fmt.Sprint(unfit.Sheets) != "[Held Streamed Condition]" || out.Len() > 0 {
				t.Errorf("%s, beyond the limit: got %v after %d bytes", name, err, out.Len())
			}
		}
	}
}

func TestAFormatThatExcelWouldRefuseBecomesGeneral(t *testing.T) {
	for format, kept := range map[string]bool{
		"0" + strings.Repeat(`\a`, 127): true, "0.0" + strings.Repeat(`\a`, 127): false,
		`0;-0;0;\ @`: true, `0"@";-0\@;0`: true, `+\ @;-\ @;\ @`: false,
	} {
		drawn := result()
		drawn.Style(canvas.Style{Format: format})
		drawn.Active.Charts[0].Format = format
		p, stored := written(t, plain(), drawn), strings.ReplaceAll(format, `"`, "&quot;")
		equal(t, format+" in the styles", strings.Contains(p[stylesPart], stored), kept)
		equal(t, format+" in the chart", strings.Contains(p["xl/charts/chart1.xml"], stored), kept)
	}
}

func TestUnusedStylesMakeRoomInAFullTable(t *testing.T) {
	const most = 65_430
	full := func(used int) parts {
		return withRows(fmt.Sprintf(`<row><c s="%d"><v>1</v></c></row>`, used)).
			replace(stylesPart, "</cellXfs>", strings.Repeat(`<xf numFmtId="170"/>`, most-5)+"</cellXfs>")
	}
	p := written(t, full(most-10), result())
	_, list, _ := strings.Cut(p[stylesPart], "<cellXfs")
	equal(t, "styles", strings.Count(list, "<xf "), most)
	contains(t, list, fmt.Sprintf(`count="%d"`, most))
	sheet := mustOpen(t, "a.xlsx", p.zip()).Book.Sheets[0]
	equal(t, "the planner's format", sheet.Format(sheet.At(ref("A1"))), `"€"0.00`)

	_, isFault := errors.AsType[*Error](mustOpen(t, "a.xlsx", full(most-2).zip()).Write(t.Context(), io.Discard, result(), ""))
	equal(t, "a table that is full and in use is the file's fault", isFault, true)
}

func TestNewRelationsHaveAContentType(t *testing.T) {
	const types = "[Content_Types].xml"
	byName := plain().replace(types, `<Default Extension="rels"`, `<Override PartName="/_rels/.rels"`)
	for _, host := range []parts{plain(), byName} {
		equal(t, "defaults", strings.Count(written(t, host, result())[types], `<Default Extension="rels"`), 1)
	}
}

func TestLinksLeadAcrossDrivesAndShares(t *testing.T) {
	for path, want := range map[string]string{
		"../a b.xlsx": "../a%20b.xlsx", "D:/x/a:b.xlsx": "file:///D:/x/a%3Ab.xlsx",
		"//server/share/a.xlsx": "file://server/share/a.xlsx", "/srv/a.xlsx": "file:///srv/a.xlsx",
	} {
		p := written(t, plain(), bookOf(&canvas.Sheet{Name: "S", Links: []canvas.Link{{File: path}}}))
		contains(t, p["xl/worksheets/_rels/sheet2.xml.rels"], `Target="`+want+`"`)
	}
}

func TestAChartSpellsItsSheetAsACellDoes(t *testing.T) {
	drawn := result()
	drawn.Active.Name = "_x0041_"
	contains(t, written(t, plain(), drawn)["xl/charts/chart1.xml"], "<c:f>'_x005F_x0041_'!")
}

func TestDatesAreStoredInTheWorkbooksCalendar(t *testing.T) {
	drawn := bookOf(&canvas.Sheet{Name: "S", Rows: [][]canvas.Cell{{{Kind: canvas.Date, Number: 45000}}}})
	contains(t, written(t, plain(), drawn)["xl/worksheets/sheet2.xml"], "<v>45000<")
	mac := plain().replace(indexPart, "<sheets>", `<workbookPr date1904="1"/><sheets>`)
	contains(t, written(t, mac, drawn)["xl/worksheets/sheet2.xml"], "<v>43538<")
}

func TestWritingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	drawn, made := bookOf(), 0
	for k := range 100 {
		drawn.Sheets = append(drawn.Sheets, &canvas.Sheet{Name: fmt.Sprint("S", k), Streams: []canvas.Stream{{Rows: 1, Cols: 1, Fill: func(int, []canvas.Cell) {
			if made++; made == 3 {
				cancel()
			}
		}}}})
	}
	defer cancel()
	equal(t, "error", mustOpen(t, "a.xlsx", plain().zip()).Write(ctx, io.Discard, drawn, ""), context.Canceled)
	equal(t, "sheets made", made, 3)
}

func TestCellsThatAreStruckThroughAreListed(t *testing.T) {
	p := withRows(`<row><c r="A1"><v>1</v></c><c r="B1" s="1"><v>2</v></c><c r="C1" s="2"><v>3</v></c><c r="D1" s="1"/></row>`)
	p[stylesPart] = `<styleSheet><fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>` +
		`<cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/></cellXfs></styleSheet>`
	equal(t, "struck", fmt.Sprint(mustOpen(t, "a.xlsx", p.zip()).Book.Sheets[0].Struck), "[B1]")
}
