package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/sheets/internal/canvas"
)

// square returns a workbook with a table of whole numbers, as excelize writes it.
func square(b *testing.B, side int) []byte {
	b.Helper()
	f, random := excelize.NewFile(), rand.New(rand.NewPCG(1, 2))
	stream, err := f.NewStreamWriter("Sheet1")
	check(b, err)
	for row := range side {
		values := make([]any, side)
		for col := range values {
			values[col] = random.IntN(1e6)
		}
		check(b, stream.SetRow(fmt.Sprint("A", row+1), values))
	}
	check(b, stream.Flush())
	var data bytes.Buffer
	check(b, f.Write(&data))
	check(b, f.Close())
	return data.Bytes()
}

func BenchmarkSquare(b *testing.B) {
	for _, side := range []int{30, 1000} {
		data := square(b, side)
		b.Run(fmt.Sprint("open/", side), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustOpen(b, "a.xlsx", data)
			}
		})
		b.Run(fmt.Sprint("write/", side), func(b *testing.B) {
			b.ReportAllocs()
			f, drawn := mustOpen(b, "a.xlsx", data), canvas.NewBook()
			drawn.Sheets = []*canvas.Sheet{{Name: "Copy", Streams: []canvas.Stream{{Rows: side, Cols: side, Fill: func(k int, cells []canvas.Cell) {
				for col, c := range f.Book.Sheets[0].Row(k) {
					cells[col] = canvas.Cell{Kind: canvas.Number, Number: c.Value}
				}
			}}}}}
			for b.Loop() {
				check(b, f.Write(b.Context(), io.Discard, drawn, ""))
			}
		})
	}
}

// withSheets returns a workbook of many small sheets, each with a table and formulas.
func withSheets(count int) []byte {
	p := plain()
	var tabs strings.Builder
	var relations []string
	for i := range count {
		fmt.Fprintf(&tabs, `<sheet name="S%d" sheetId="%[1]d" r:id="rId%[1]d"/>`, i+1)
		relations = append(relations, fmt.Sprintf("worksheet worksheets/s%d.xml", i))
		p[fmt.Sprintf("xl/worksheets/s%d.xml", i)] = worksheet(`<sheetData>` +
			strings.Repeat(`<row><c><v>4</v></c><c><v>7</v></c><c><f>S1!A1*2</f><v>8</v></c><c><f>SUM(A1:B1)</f></c></row>`, 4) + `</sheetData>`)
		p[fmt.Sprintf("xl/worksheets/_rels/s%d.xml.rels", i)] = relationsXML(fmt.Sprintf("table ../tables/t%d.xml", i))
		p[fmt.Sprintf("xl/tables/t%d.xml", i)] = fmt.Sprintf(`<table displayName="T_%d" ref="A1:D4"/>`, i)
	}
	p[indexPart] = `<workbook xmlns="` + mainNS + `" xmlns:r="` + relationsNS + `"><sheets>` + tabs.String() + `</sheets></workbook>`
	p["xl/_rels/workbook.xml.rels"] = relationsXML(relations...)
	return p.zipWith(zip.Deflate)
}

// Ten times the sheets should take no more than 13 times as long.
func BenchmarkOpenSheets(b *testing.B) {
	for _, count := range []int{100, 1000, 10_000} {
		data := withSheets(count)
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				openAlone(b, data)
			}
		})
	}
}

// Each workbook has a table of 100 by 100 formulas with no values, which refer to
// a list of 10,000 lines.
func BenchmarkFormulas(b *testing.B) {
	const side = 100
	var list strings.Builder
	for k := range side * side {
		fmt.Fprintf(&list, `<row><c><v>%d</v></c><c><v>%d</v></c><c><v>%d</v></c><c><v>%d</v></c></row>`, k, k/side, k%side, k*7919%1000)
	}
	for _, c := range [][2]string{
		{"arithmetic", "Notes!D1*2+%d+%d"},
		{"distance", "ROUND(SQRT((%d-50.5)^2+(%d*1.37)^2),2)"},
		{"lookup", "VLOOKUP(%d*100+%d,Notes!A:D,4,FALSE)"},
		{"sumifs", "SUMIFS(Notes!D:D,Notes!B:B,%d,Notes!C:C,%d)"},
	} {
		var rows strings.Builder
		for row := range side {
			rows.WriteString("<row>")
			for col := range side {
				fmt.Fprintf(&rows, "<c><f>"+c[1]+"</f></c>", row, col)
			}
			rows.WriteString("</row>")
		}
		data := withRows(rows.String()).with("xl/worksheets/sheet3.xml", worksheet("<sheetData>"+list.String()+"</sheetData>")).zip()
		b.Run(c[0], func(b *testing.B) {
			for b.Loop() {
				equal(b, "the last is computed", openAlone(b, data).Sheets[0].At(ref("CV100")).Computed, true)
			}
		})
	}
}
