package sheetxml

import (
	"fmt"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/workbook/markup"
)

// appendScatter appends the plot and the hidden axes of a scatter chart.
func (s *Sheet) appendScatter(b []byte, c canvas.Chart) []byte {
	b = append(b, `<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>`...)
	r := newRows(s)
	for i, series := range c.Series {
		b = append(b, seriesStart(i, series)...)
		if fill := fillXML(series.Colour); series.Joined {
			b = append(b, `<c:spPr><a:ln w="12700">`+fill+`</a:ln></c:spPr><c:marker><c:symbol val="none"/></c:marker>`...)
		} else {
			// Shapes tell the series apart where colours cannot.
			b = fmt.Appendf(b, `<c:spPr>%s<a:ln><a:noFill/></a:ln></c:spPr><c:marker><c:symbol val="%s"/><c:size val="8"/><c:spPr>%[1]s</c:spPr></c:marker>`,
				fill, [...]string{"square", "circle"}[i%2])
		}
		b = append(appendNames(b, series.Names), `<c:xVal>`+r.numbersXML(series.Across)+`</c:xVal><c:yVal>`+r.numbersXML(series.Values)+`</c:yVal><c:smooth val="0"/></c:ser>`...)
	}
	b = append(b, `<c:axId val="1"/><c:axId val="2"/></c:scatterChart>`...)
	const axis = `<c:valAx><c:axId val="%d"/><c:scaling><c:orientation val="minMax"/><c:max val="%s"/><c:min val="%s"/></c:scaling>` +
		`<c:delete val="1"/><c:axPos val="%s"/><c:crossAx val="%d"/><c:crosses val="min"/><c:crossBetween val="midCat"/></c:valAx>`
	b = fmt.Appendf(b, axis, 1, decimal(c.Scatter.Right), decimal(c.Scatter.Left), "b", 2)
	return fmt.Appendf(b, axis, 2, decimal(c.Scatter.Top), decimal(c.Scatter.Bottom), "l", 1)
}

// appendNames appends a label for each point.
func appendNames(b []byte, names []string) []byte {
	if len(names) == 0 {
		return b
	}
	b = append(b, `<c:dLbls>`...)
	for k, name := range names {
		b = fmt.Appendf(b, `<c:dLbl><c:idx val="%d"/><c:tx><c:rich><a:bodyPr wrap="none"/><a:p><a:r><a:rPr sz="900"/><a:t>%s</a:t></a:r></a:p></c:rich></c:tx><c:dLblPos val="t"/>%s</c:dLbl>`,
			k, markup.Escape(shorten(name, maxMessage)), labelContent(true))
	}
	return append(b, labelContent(false)+`</c:dLbls>`...)
}
