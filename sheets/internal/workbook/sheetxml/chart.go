package sheetxml

import (
	"cmp"
	"encoding/hex"
	"fmt"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// DrawingXML returns the drawing that places the sheet's charts, given the ID of
// its relation to each.
func (s *Sheet) DrawingXML(ids []string) []byte {
	d := s.Dialect
	b := fmt.Appendf(nil, `%s<xdr:wsDr xmlns:xdr="%s" xmlns:a="%s">`,
		markup.Declaration, d.Namespace("drawingml", "spreadsheetDrawing"), d.Namespace("drawingml", "main"))
	corner := func(name string, row, col int) string {
		return fmt.Sprintf(`<xdr:%s><xdr:col>%d</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>%d</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:%[1]s>`, name, col, row)
	}
	for i, c := range s.Charts {
		b = append(b, `<xdr:twoCellAnchor>`+corner("from", c.Area.First.Row, c.Area.First.Col)+corner("to", c.Area.Last.Row+1, c.Area.Last.Col+1)...)
		b = fmt.Appendf(b, `<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id="%d" name="%s" descr="%s"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>`,
			i+2, markup.Escape(catalogue.ChartName.With(i+1)), markup.Escape(c.Title))
		b = append(b, `<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>`...)
		b = fmt.Appendf(b, `<a:graphic><a:graphicData uri="%s"><c:chart xmlns:c="%[1]s" xmlns:r="%s" r:id="%s"/></a:graphicData></a:graphic>`,
			d.Namespace("drawingml", "chart"), d.Relations(), ids[i])
		b = append(b, `</xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>`...)
	}
	return append(b, `</xdr:wsDr>`...)
}

// ChartXML returns one of the sheet's charts, with the values that it shows now.
func (s *Sheet) ChartXML(c canvas.Chart) []byte {
	d := s.Dialect
	b := fmt.Appendf(nil, `%s<c:chartSpace xmlns:c="%s" xmlns:a="%s"><c:roundedCorners val="0"/><c:chart>`,
		markup.Declaration, d.Namespace("drawingml", "chart"), d.Namespace("drawingml", "main"))
	if c.Title != "" {
		b = fmt.Appendf(b, `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="1200" b="1"/><a:t>%s</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`,
			markup.Escape(shorten(c.Title, maxMessage)))
	}
	b = append(b, `<c:autoTitleDeleted val="`+cmp.Or(when(c.Title == "", "1"), "0")+`"/><c:plotArea><c:layout/>`...)

	format := `<c:numFmt formatCode="` + markup.Encode(cmp.Or(validFormat(c.Format), "General")) + `" sourceLinked="0"/>`
	if c.Scatter != nil {
		b = s.appendScatter(b, c)
	} else {
		b = append(s.appendColumns(b, c, format), axesXML(format)...)
	}
	b = append(b, `</c:plotArea>`+when(len(c.Series) > 1, `<c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend>`)...)
	b = append(b, `<c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart>`...)
	return append(b, `<c:spPr>`+fillXML("FFFFFF")+faintLine+`</c:spPr></c:chartSpace>`...)
}

func (s *Sheet) appendColumns(b []byte, c canvas.Chart, format string) []byte {
	b = append(b, `<c:barChart><c:barDir val="col"/><c:grouping val="`+cmp.Or(when(c.Stacked, "stacked"), "clustered")+`"/><c:varyColors val="0"/>`...)
	r := newRows(s)
	categories := r.cached(c.Categories, func(cell canvas.Cell) string { return cmp.Or(numberIn(cell), markup.Encode(cell.Text)) })
	for i, series := range c.Series[:min(len(c.Series), maxSeries)] {
		b = append(b, seriesStart(i, series)+when(series.Colour != "", `<c:spPr>`+fillXML(series.Colour)+`</c:spPr>`)+`<c:invertIfNegative val="0"/>`...)
		if c.Labels {
			b = append(b, `<c:dLbls>`+format+when(c.Stacked && isDark(series.Colour), whiteText)+labelContent(true)+`</c:dLbls>`...)
		}
		b = fmt.Appendf(b, `<c:cat><c:strRef><c:f>%s</c:f><c:strCache>%s</c:strCache></c:strRef></c:cat>`, s.reference(c.Categories), categories)
		b = append(b, `<c:val>`+r.numbersXML(series.Values)+`</c:val></c:ser>`...)
	}
	percent := s.Dialect.Either("", "%")
	return append(b, `<c:gapWidth val="60`+percent+`"/>`+when(c.Stacked, `<c:overlap val="100`+percent+`"/>`)+`<c:axId val="1"/><c:axId val="2"/></c:barChart>`...)
}

func seriesStart(i int, series canvas.Series) string {
	return fmt.Sprintf(`<c:ser><c:idx val="%d"/><c:order val="%[1]d"/><c:tx><c:v>%s</c:v></c:tx>`, i, markup.Encode(shorten(series.Name, maxMessage)))
}

// labelContent has a point's label show its value, or else nothing.
func labelContent(value bool) string {
	return `<c:showLegendKey val="0"/><c:showVal val="` + cmp.Or(when(value, "1"), "0") + `"/><c:showCatName val="0"/>` +
		`<c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>`
}

var (
	faintLine = `<a:ln w="6350">` + fillXML("D9D9D9") + `</a:ln>`
	whiteText = `<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr>` + fillXML("FFFFFF") + `</a:defRPr></a:pPr></a:p></c:txPr>`
)

// isDark reports whether a label inside a column of that colour has to be white.
func isDark(c canvas.Colour) bool {
	const red, green, blue, midGrey = 0.3, 0.59, 0.11, 128 // The eye weighs the three colours so.
	rgb, err := hex.DecodeString(string(c))
	return err == nil && len(rgb) == 3 && red*float64(rgb[0])+green*float64(rgb[1])+blue*float64(rgb[2]) < midGrey
}

func axesXML(format string) string {
	const (
		shown = `<c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/>`
		ticks = `<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>`
	)
	return `<c:catAx><c:axId val="1"/>` + shown + `<c:axPos val="b"/>` + ticks + `<c:crossAx val="2"/><c:crosses val="autoZero"/></c:catAx>` +
		`<c:valAx><c:axId val="2"/>` + shown + `<c:axPos val="l"/><c:majorGridlines><c:spPr>` + faintLine + `</c:spPr></c:majorGridlines>` +
		format + ticks + `<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="between"/></c:valAx>`
}

func fillXML(c canvas.Colour) string {
	return `<a:solidFill><a:srgbClr val="` + string(c) + `"/></a:solidFill>`
}

func (s *Sheet) reference(a grid.Area) string {
	return markup.Encode(fmt.Sprintf("%s!$%s$%d:$%s$%d", grid.QuoteSheet(s.Name),
		grid.ColumnName(a.First.Col), a.First.Row+1, grid.ColumnName(a.Last.Col), a.Last.Row+1))
}

// numbersXML refers to an area, and gives the numbers that it holds now.
func (r *rows) numbersXML(a grid.Area) string {
	return fmt.Sprintf(`<c:numRef><c:f>%s</c:f><c:numCache><c:formatCode>General</c:formatCode>%s</c:numCache></c:numRef>`, r.reference(a), r.cached(a, numberIn))
}

func numberIn(cell canvas.Cell) string { return when(cell.Kind == canvas.Number, decimal(cell.Number)) }

// cached returns the points of an area, but for those whose value is "".
func (r *rows) cached(a grid.Area, value func(canvas.Cell) string) []byte {
	b := fmt.Appendf(nil, `<c:ptCount val="%d"/>`, a.Size())
	var scratch []canvas.Cell
	for row := range a.Rows() {
		cells := r.cells(a.First.Row+row, &scratch)
		for col := 0; col < a.Cols() && a.First.Col+col < len(cells); col++ {
			if v := value(cells[a.First.Col+col]); v != "" {
				b = fmt.Appendf(b, `<c:pt idx="%d"><c:v>%s</c:v></c:pt>`, row*a.Cols()+col, v)
			}
		}
	}
	return b
}
