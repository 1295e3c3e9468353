package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"allot/internal/effort"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

const (
	mainNS      = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationsNS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	indexPart   = "xl/workbook.xml"
	stylesPart  = "xl/styles.xml"
	firstSheet  = "xl/worksheets/sheet1.xml"
)

// parts is a package, by the names of its parts.
type parts map[string]string

// relationsXML lists relations, each given as "kind target".
func relationsXML(relations ...string) string {
	xml := `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	for i, r := range relations {
		kind, target, _ := strings.Cut(r, " ")
		xml += fmt.Sprintf(`<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`, i+1, relationsNS, kind, target)
	}
	return xml + `</Relationships>`
}

func worksheet(inner string) string {
	return `<worksheet xmlns="` + mainNS + `">` + inner + `</worksheet>`
}

// withRows returns a workbook whose selected sheet, Costs, has the given rows,
// and whose other sheet, Notes, is empty. Styles 1 to 3 are a date, a duration
// and money, and the shared strings are "Van" and "North".
func withRows(rows string) parts {
	return parts{
		"[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>`,
		"_rels/.rels": relationsXML("officeDocument xl/workbook.xml"),
		indexPart: `<workbook xmlns="` + mainNS + `" xmlns:r="` + relationsNS + `"><sheets>` +
			`<sheet name="Costs" sheetId="1" r:id="rId1"/><sheet name="Notes" sheetId="2" r:id="rId2"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": relationsXML("worksheet worksheets/sheet1.xml", "worksheet /xl/worksheets/sheet3.xml",
			"styles styles.xml", "sharedStrings sharedStrings.xml"),
		firstSheet:                 worksheet(`<sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews><sheetData>` + rows + `</sheetData>`),
		"xl/worksheets/sheet3.xml": worksheet(`<sheetData/>`),
		stylesPart: `<styleSheet xmlns="` + mainNS + `"><numFmts count="1"><numFmt numFmtId="170" formatCode="&quot;€&quot;0.00"/></numFmts>` +
			`<cellXfs count="4"><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="46"/><xf numFmtId="170"/></cellXfs></styleSheet>`,
		"xl/sharedStrings.xml": `<sst xmlns="` + mainNS + `"><si><t>Van</t></si><si><r><t>No</t></r><r><t>rth</t></r><rPh><t>x</t></rPh></si></sst>`,
	}
}

func plain() parts {
	return withRows(`<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1"><v>4</v></c></row><row r="2"><c r="B2"><v>7</v></c></row>`)
}

// replace edits one part. It panics if there is nothing to replace, since the
// test would then test nothing.
func (p parts) replace(name, from, to string) parts {
	if !strings.Contains(p[name], from) {
		panic(name + " lacks " + from)
	}
	return p.with(name, strings.Replace(p[name], from, to, 1))
}

func (p parts) with(name, content string) parts {
	p = maps.Clone(p)
	p[name] = content
	return p
}

func (p parts) without(name string) parts {
	p = maps.Clone(p)
	delete(p, name)
	return p
}

// zip stores the parts uncompressed, so that a test can find a byte to spoil.
func (p parts) zip() []byte { return p.zipWith(zip.Store) }

func (p parts) zipWith(method uint16) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: name, Method: method})
		_, _ = io.WriteString(w, p[name])
	}
	_ = archive.Close()
	return data.Bytes()
}

// unzip reads a package with the standard library, which tests every checksum.
func unzip(tb testing.TB, data []byte) parts {
	tb.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	check(tb, err)
	p := parts{}
	for _, f := range archive.File {
		if _, twice := p[f.Name]; twice {
			tb.Fatalf("%s is stored twice", f.Name)
		}
		r, err := f.Open()
		check(tb, err)
		var content strings.Builder
		content.Grow(int(f.UncompressedSize64))
		_, err = io.Copy(&content, r)
		check(tb, err)
		if !f.FileInfo().IsDir() {
			p[f.Name] = content.String()
		}
	}
	return p
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func equal[T comparable](tb testing.TB, what string, got, want T) {
	tb.Helper()
	if got != want {
		tb.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

func contains(tb testing.TB, text string, wanted ...string) {
	tb.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			tb.Errorf("%q is not in %q", want, text)
		}
	}
}

func mustOpen(tb testing.TB, name string, data []byte) *File {
	tb.Helper()
	f, err := Open(tb.Context(), name, data, Options{})
	check(tb, err)
	return f
}

// misfit matches what package fmt prints for a missing, extra or mistyped argument.
var misfit = regexp.MustCompile(`%!\w?\(`)

func mustFail(tb testing.TB, name string, data []byte, o Options) *Error {
	tb.Helper()
	_, err := Open(tb.Context(), name, data, o)
	fault, ok := errors.AsType[*Error](err)
	if !ok {
		tb.Fatalf("got %v, want a fault of the file", err)
	}
	contains(tb, fault.Message, name)
	equal(tb, "a phrase does not fit its arguments in "+fault.Message, misfit.MatchString(fault.Message), false)
	return fault
}

// solved returns a workbook with the sheets of result() added.
func solved(tb testing.TB, name string, data []byte) []byte {
	tb.Helper()
	var out bytes.Buffer
	check(tb, mustOpen(tb, name, data).Write(tb.Context(), &out, result(), "a note"))
	return out.Bytes()
}

// dump lists a sheet's cells, as in `A1="Van" B1=4 C1=date:45000`.
func dump(sheet *grid.Sheet) string {
	prefixes := map[grid.Kind]string{grid.Date: "date:", grid.Duration: "time:", grid.Bool: "bool:", grid.Error: "error:"}
	var cells []string
	for _, row := range sheet.Rows {
		for _, c := range row.Cells {
			value := fmt.Sprint(c.Value)
			switch c.Kind {
			case grid.Text:
				value = fmt.Sprintf("%q", sheet.Text(c))
			case grid.Bool, grid.Error:
				value = sheet.Text(c)
			case grid.Uncomputed:
				value = "?"
			}
			cells = append(cells, fmt.Sprintf("%s=%s%s", grid.Ref{Row: row.Index, Col: int(c.Col)}, prefixes[c.Kind], value))
		}
	}
	return strings.Join(cells, " ")
}

// tabs lists a book's sheets, with a star on the planner's copies of results.
func tabs(book *grid.Book) string {
	var names []string
	for _, s := range book.Sheets {
		names = append(names, s.Name+map[bool]string{true: "*"}[s.Result])
	}
	return strings.Join(names, "|")
}

func area(text string) grid.Area {
	a, _ := grid.ParseArea(text)
	return a
}

func ref(text string) grid.Ref { return area(text).First }

const awkwardText = "=cmd|' /C calc'!A0 <&\"> \x01\r\n_x0041_ 😀 "

// result draws two sheets that use every feature of package canvas.
func result() *canvas.Book {
	b := canvas.NewBook()
	s := &canvas.Sheet{
		Name: "It's <the> plan", Tab: "00AA00", Landscape: true,
		Widths: []float64{20, 12, 12, 0, 999}, Heights: map[int]float64{0: 30, 25: 999}, Freeze: ref("B2"), Breaks: []int{20, 0, 20},
		Merges:     []grid.Area{area("A1:C1"), area("E1")},
		Links:      []canvas.Link{{At: ref("A2"), Sheet: "Overview"}, {At: ref("A3"), File: "a b/é#.xlsx", Sheet: "x"}, {At: ref("A4"), File: "c.xlsx"}},
		Conditions: []canvas.Condition{{Area: area("B2:B4"), Formula: "B2>1", Font: "FF0000", Fill: "FFEEEE"}},
		Guards:     []canvas.Guard{{Area: area("B2:B4"), Title: strings.Repeat("No ", 20), Message: "Not here"}},
		Charts: []canvas.Chart{{
			Area: area("A8:D18"), Title: "Totals & more", Categories: area("A2:A4"), Stacked: true, Labels: true, Format: "0.0",
			Series: []canvas.Series{{Name: "One", Values: area("B2:B4"), Colour: "336699"}, {Name: "Two", Values: area("C2:C4")}},
		}},
	}
	title := canvas.Style{Bold: true, Italic: true, Underline: true, Size: 14, Font: "112233", Fill: "DDEEFF", Align: canvas.Centre, Wrap: true,
		Box: canvas.Border{Line: canvas.Thin}, Bottom: canvas.Border{Line: canvas.Medium, Colour: "000000"}}
	s.Set(ref("A1"), canvas.Cell{Kind: canvas.Text, Text: awkwardText, Style: b.Style(title)})
	s.Set(ref("A6"), canvas.Cell{Kind: canvas.Text, Text: "a<b", Formula: `"a<"&"b"`})
	km := b.Style(canvas.Style{Format: `0.0 "km"`})
	s.Streams = []canvas.Stream{{FirstRow: 1, Rows: 3, Cols: 3, Fill: func(k int, cells []canvas.Cell) {
		cells[0] = canvas.Cell{Kind: canvas.Text, Text: fmt.Sprint(k)}
		cells[1] = canvas.Cell{Kind: canvas.Number, Number: float64(k) + 0.5, Style: km}
		cells[2] = canvas.Cell{Kind: canvas.Number, Number: 3, Formula: "1+2"}
	}}}
	b.Sheets, b.Active = []*canvas.Sheet{{Name: "Overview"}, s}, s
	return b
}

// workbooksAtHand returns the project's own workbooks and, where they lie beside
// the repository, the public ones. Only a thorough run has the few large ones.
func workbooksAtHand(tb testing.TB) map[string][]byte {
	tb.Helper()
	books := map[string][]byte{}
	for _, pattern := range []string{"samples/*.xlsx", "templates/*.xlsx", "../shared/workbooks/*/*.xls[xm]"} {
		paths, err := filepath.Glob(filepath.Join("../../..", pattern))
		check(tb, err)
		for _, path := range paths {
			data, err := os.ReadFile(path)
			check(tb, err)
			if len(data) <= effort.Trials(100<<10, math.MaxInt) {
				books[filepath.Base(path)] = data
			}
		}
	}
	if len(books) == 0 {
		tb.Fatal("the samples are missing")
	}
	return books
}
