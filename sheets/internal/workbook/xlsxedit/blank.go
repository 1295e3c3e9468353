package xlsxedit

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strings"

	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/xlsx"
)

// Blank returns a workbook that has no sheets.
func Blank() (Workbook, error) {
	const index = "xl/workbook.xml"
	var d xlsx.Dialect
	relation := func(kind, target string) string {
		return `<Relationships xmlns="` + opc.RelationsNamespace + `"><Relationship Id="rId1" Type="` + d.Relation(kind) + `" Target="` + target + `"/></Relationships>`
	}
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, part := range [][2]string{
		{opc.ContentTypes, `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
			opc.RelationsDefault +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			`<Override PartName="/xl/theme/theme1.xml" ContentType="` + officeType + `theme+xml"/></Types>`},
		{opc.RelationsPart(""), relation("officeDocument", index)},
		{index, `<workbook xmlns="` + d.Main() + `" xmlns:r="` + d.Relations() + `"/>`},
		{opc.RelationsPart(index), relation("theme", "theme/theme1.xml")},
		{"xl/theme/theme1.xml", theme(d)},
	} {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: part[0]})
		if err == nil {
			_, err = io.WriteString(w, markup.Declaration+part[1])
		}
		if err != nil {
			return Workbook{}, err
		}
	}
	if err := archive.Close(); err != nil {
		return Workbook{}, err
	}
	pkg, err := opc.Open(data.Bytes())
	return Workbook{Index: &xlsx.Index{Package: pkg, Part: index}}, err
}

// theme is the least that the schema allows. Excel does without one, but other
// programs then report no colours.
func theme(d xlsx.Dialect) string {
	var colours strings.Builder
	for pair := range strings.FieldsSeq("dk1=000000 lt1=FFFFFF dk2=44546A lt2=E7E6E6 accent1=4472C4 accent2=ED7D31 " +
		"accent3=A5A5A5 accent4=FFC000 accent5=5B9BD5 accent6=70AD47 hlink=0563C1 folHlink=954F72") {
		name, rgb, _ := strings.Cut(pair, "=")
		fmt.Fprintf(&colours, `<a:%s><a:srgbClr val="%s"/></a:%[1]s>`, name, rgb)
	}
	const (
		font = `<a:latin typeface="Calibri"/><a:ea typeface=""/><a:cs typeface=""/>`
		fill = `<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>`
	)
	three := func(list, item string) string {
		return `<a:` + list + `>` + strings.Repeat(item, 3) + `</a:` + list + `>`
	}
	return `<a:theme xmlns:a="` + d.Namespace("drawingml", "main") + `" name="Plain"><a:themeElements>` +
		`<a:clrScheme name="Plain">` + colours.String() + `</a:clrScheme>` +
		`<a:fontScheme name="Plain"><a:majorFont>` + font + `</a:majorFont><a:minorFont>` + font + `</a:minorFont></a:fontScheme>` +
		`<a:fmtScheme name="Plain">` + three("fillStyleLst", fill) + three("lnStyleLst", `<a:ln w="9525">`+fill+`</a:ln>`) +
		three("effectStyleLst", `<a:effectStyle><a:effectLst/></a:effectStyle>`) + three("bgFillStyleLst", fill) +
		`</a:fmtScheme></a:themeElements></a:theme>`
}
