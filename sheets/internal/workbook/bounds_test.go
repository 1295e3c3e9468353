package workbook

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"
)

// Refusal must come from the directory: these parts hold nothing that could be read.
func TestAPartThatInflatesOutOfProportionIsNotRead(t *testing.T) {
	for part, want := range map[string]string{
		"xl/sharedStrings.xml": "its part xl/sharedStrings.xml", "xl/media/a.png": "its part xl/media/a.png", firstSheet: "the sheet “Costs”",
	} {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		for name, content := range plain().with(part, "x") {
			var err error
			if name == part {
				_, err = archive.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: 2 << 30})
			} else if w, _ := archive.Create(name); w != nil {
				_, err = w.Write([]byte(content))
			}
			check(t, err)
		}
		check(t, archive.Close())
		contains(t, mustFail(t, "a.xlsx", data.Bytes(), Options{Limits: Limits{Cells: 50_000_000}}).Message, want+" unzips to 2 GB, out of all proportion")
	}
}

// Each workbook is within the limit on cells, and would still fill the memory.
func TestContentOfEveryKindIsBounded(t *testing.T) {
	const count, cells = 1_000_000, 1_000_000
	repeat := func(xml string) string { return strings.Repeat(xml, count) }
	for name, build := range map[string]func() parts{
		"shared strings": func() parts { return plain().with("xl/sharedStrings.xml", "<sst>"+repeat("<si/>")+"</sst>") },
		"formulas":       func() parts { return withRows(repeat("<row><c><f>1</f></c></row>")) },
		"one cell again": func() parts { return withRows("<row>" + repeat(`<c r="A1"><v>1</v></c>`) + "</row>") },
		"an array":       func() parts { return withRows(`<row><c><f t="array" ref="A1:A999999">1</f></c></row>`) },
		"merges": func() parts {
			return plain().with(firstSheet, worksheet("<mergeCells>"+repeat(`<m ref="A1:B2"/>`)+"</mergeCells>"))
		},
		"one table again": func() parts {
			return plain().with("xl/t.xml", `<table ref="A1:B2">`+repeat(" ")+`</table>`).
				with("xl/worksheets/_rels/sheet1.xml.rels", relationsXML(strings.Split(strings.Repeat("table ../t.xml,", 1000), ",")...))
		},
	} {
		data := build().zipWith(zip.Deflate)
		contains(t, name+": "+mustFail(t, "a.xlsx", data, Options{Limits: Limits{Cells: cells}}).Message, "take more room than the limit of 1,000,000 cells")
	}
}
