package graft

import (
	"archive/zip"
	"bytes"
	"io"

	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/xlsx"
)

// Blank returns a host that has no sheets.
func Blank() (Host, error) {
	const index = "xl/workbook.xml"
	var d xlsx.Dialect
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, part := range [][2]string{
		{opc.ContentTypes, `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/></Types>`},
		{opc.RelationsPart(""), `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Id="rId1" Type="` + d.Relation("officeDocument") + `" Target="` + index + `"/></Relationships>`},
		{index, `<workbook xmlns="` + d.Main() + `" xmlns:r="` + d.Relations() + `"/>`},
	} {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: part[0]})
		if err == nil {
			_, err = io.WriteString(w, markup.Declaration+part[1])
		}
		if err != nil {
			return Host{}, err
		}
	}
	if err := archive.Close(); err != nil {
		return Host{}, err
	}
	pkg, err := opc.Open(data.Bytes())
	return Host{Index: &xlsx.Index{Package: pkg, Part: index}}, err
}
