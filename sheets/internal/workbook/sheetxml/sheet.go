// Package sheetxml writes the XML of the sheets, styles and charts that package
// canvas describes. Excel refuses a file whose elements are out of the schema's
// order (ECMA-376, part 1, 18 and 21) or beyond its limits. Every sheet that
// allot writes passes through here, and limits.go holds all the limits.
package sheetxml

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/xlsx"
)

const (
	defaultWidth          = 9.14     // of a column, in characters
	portrait, landscape   = 100, 135 // characters across a page at full size
	smallestLegibleScale  = 0.4      // A sheet that would have to shrink more prints on several pages across.
	defaultHeightInPoints = "15"
)

// Sheet is a sheet to be drawn and what it needs to know of its workbook.
type Sheet struct {
	*canvas.Sheet
	Dialect xlsx.Dialect
	// Styles is nil for a sheet of the planner's data, which is drawn as Excel
	// shows a new sheet: with grid lines and without styles.
	Styles   *Styles
	Selected bool
	// Epoch is the workbook's, as [xlsx.Index.Epoch] gives it.
	Epoch float64
	// The IDs of the relations to the sheet's charts and to its table.
	Drawing, TablePart string
}

// Address is a link's target in another file, and the ID its relation must have.
type Address struct{ ID, URL string }

// Addresses returns the targets of the links that lead to other files.
func (s *Sheet) Addresses() []Address {
	var all []Address
	for i, link := range s.links() {
		if link.File != "" {
			all = append(all, Address{linkID(i), fileURL(link.File)})
		}
	}
	return all
}

func (s *Sheet) links() []canvas.Link { return s.Links[:min(len(s.Links), maxLinks)] }

func linkID(i int) string { return "link" + strconv.Itoa(i+1) }

var drivePrefix = regexp.MustCompile(`^[A-Za-z]:/`)

// fileURL escapes only ASCII, because Excel does not decode the rest in a path.
func fileURL(path string) string {
	var url strings.Builder
	switch drive := drivePrefix.FindString(path); {
	case drive != "":
		url.WriteString("file:///" + drive)
		path = path[len(drive):]
	case strings.HasPrefix(path, "//"): // A share, named with its server.
		url.WriteString("file:")
	case strings.HasPrefix(path, "/"):
		url.WriteString("file://")
	}
	for _, c := range []byte(path) {
		if c <= ' ' || strings.IndexByte("\"#%:<>?[\\]^`{|}\x7F", c) >= 0 {
			fmt.Fprintf(&url, "%%%02X", c)
		} else {
			url.WriteByte(c)
		}
	}
	return url.String()
}

// appendHead appends everything before the first row.
func (s *Sheet) appendHead(b []byte, used grid.Area) []byte {
	b = fmt.Appendf(b, `%s<worksheet xmlns="%s" xmlns:r="%s">`, markup.Declaration, s.Dialect.Main(), s.Dialect.Relations())
	b = fmt.Appendf(b, `<sheetPr>%s<pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="%s"/>`, colourXML("tabColor", s.Tab), used)
	b = fmt.Appendf(b, `<sheetViews><sheetView%s%s workbookViewId="0">%s</sheetView></sheetViews>`,
		when(s.Styles != nil, ` showGridLines="0"`), when(s.Selected, ` tabSelected="1"`), paneXML(s.Freeze))
	b = append(b, `<sheetFormatPr defaultRowHeight="`+defaultHeightInPoints+`"/>`...)

	var columns []byte
	widths := s.Widths[:min(len(s.Widths), grid.MaxCols)]
	// Each run of columns with the same width is one element.
	for first, last := 0, 0; first < len(widths); first = last {
		for last < len(widths) && widths[last] == widths[first] {
			last++
		}
		if last = max(last, first+1); widths[first] > 0 {
			columns = fmt.Appendf(columns, `<col min="%d" max="%d" width="%s" customWidth="1"/>`, first+1, last, decimal(min(widths[first], maxWidth)))
		}
	}
	return append(appendList(b, `<cols>`, columns, `</cols>`), `<sheetData>`...)
}

func paneXML(freeze grid.Ref) string {
	var pane string
	switch {
	case freeze.Row > 0 && freeze.Col > 0:
		pane = "bottomRight"
	case freeze.Row > 0:
		pane = "bottomLeft"
	case freeze.Col > 0:
		pane = "topRight"
	default:
		return ""
	}
	return fmt.Sprintf(`<pane%s%s topLeftCell="%s" activePane="%s" state="frozen"/><selection pane="%[4]s"/>`,
		when(freeze.Col > 0, fmt.Sprintf(` xSplit="%d"`, freeze.Col)), when(freeze.Row > 0, fmt.Sprintf(` ySplit="%d"`, freeze.Row)), freeze, pane)
}

// appendTail appends everything after the last row.
func (s *Sheet) appendTail(b []byte, used grid.Area) []byte {
	b = append(b, `</sheetData>`...)
	b = s.appendMerges(b)
	for i, c := range s.Conditions {
		b = fmt.Appendf(b, `<conditionalFormatting sqref="%s"><cfRule type="expression" dxfId="%d" priority="%d"><formula>%s</formula></cfRule></conditionalFormatting>`,
			c.Area, s.Styles.conditions[conditionColours{c.Font, c.Fill}], i+1, markup.Encode(c.Formula))
	}
	b = s.appendGuards(b)
	b = s.appendLinks(b)
	b = s.appendPrinting(b, used)
	if s.Styles != nil {
		// Excel would flag labels such as "1", and formulas that differ from their neighbours.
		b = fmt.Appendf(b, `<ignoredErrors><ignoredError sqref="%s" numberStoredAsText="1" formula="1" formulaRange="1"/></ignoredErrors>`, used)
	}
	b = append(b, when(s.Drawing != "", `<drawing r:id="`+s.Drawing+`"/>`)...)
	b = append(b, when(s.TablePart != "", `<tableParts count="1"><tablePart r:id="`+s.TablePart+`"/></tableParts>`)...)
	return append(b, `</worksheet>`...)
}

func (s *Sheet) appendMerges(b []byte) []byte {
	var merges []byte
	count := 0
	for _, area := range s.Merges {
		if area.First != area.Last {
			merges = fmt.Appendf(merges, `<mergeCell ref="%s"/>`, area)
			count++
		}
	}
	return appendList(b, fmt.Sprintf(`<mergeCells count="%d">`, count), merges, `</mergeCells>`)
}

func (s *Sheet) appendGuards(b []byte) []byte {
	var guards []byte
	for _, g := range s.Guards {
		guards = fmt.Appendf(guards, `<dataValidation type="custom"%s showErrorMessage="1" errorTitle="%s" error="%s" sqref="%s"><formula1>FALSE</formula1></dataValidation>`,
			when(g.Lenient, ` errorStyle="warning"`), markup.Encode(shorten(g.Title, maxTitle)), markup.Encode(shorten(g.Message, maxMessage)), g.Area)
	}
	return appendList(b, fmt.Sprintf(`<dataValidations count="%d">`, len(s.Guards)), guards, `</dataValidations>`)
}

func (s *Sheet) appendLinks(b []byte) []byte {
	var links []byte
	for i, link := range s.links() {
		location := link.Cell.String()
		if link.Sheet != "" {
			location = grid.QuoteSheet(link.Sheet) + "!" + location
		}
		links = fmt.Appendf(links, `<hyperlink ref="%s"%s%s/>`, link.At,
			when(link.File != "", ` r:id="`+linkID(i)+`"`),
			when(link.Sheet != "" || link.File == "", ` location="`+markup.Encode(location)+`"`))
	}
	return appendList(b, `<hyperlinks>`, links, `</hyperlinks>`)
}

func (s *Sheet) appendPrinting(b []byte, used grid.Area) []byte {
	width := 0.0
	for col := range used.Last.Col + 1 {
		if col < len(s.Widths) {
			width += cmp.Or(s.Widths[col], defaultWidth)
		} else {
			width += defaultWidth
		}
	}
	page, orientation := float64(portrait), "portrait"
	if s.Landscape {
		page, orientation = landscape, "landscape"
	}
	pages := max(1, int(math.Ceil(width*smallestLegibleScale/page)))
	b = append(b, `<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>`...)
	b = fmt.Appendf(b, `<pageSetup fitToWidth="%d" fitToHeight="0" orientation="%s"/>`, pages, orientation)
	if s.Header != "" {
		header := `&L&"-,Bold"` + strings.ReplaceAll(shorten(s.Header, maxHeader), "&", "&&")
		b = fmt.Appendf(b, `<headerFooter><oddHeader>%s</oddHeader><oddFooter>%s</oddFooter></headerFooter>`,
			markup.Encode(header), markup.Encode("&C"+catalogue.PageFooter))
	}

	rows := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(s.Breaks))), func(row int) bool { return row <= 0 })
	rows = rows[:min(len(rows), maxBreaks)]
	var breaks []byte
	for _, row := range rows {
		breaks = fmt.Appendf(breaks, `<brk id="%d" max="%d" man="1"/>`, row, grid.MaxCols-1)
	}
	return appendList(b, fmt.Sprintf(`<rowBreaks count="%d" manualBreakCount="%[1]d">`, len(rows)), breaks, `</rowBreaks>`)
}

// appendList leaves out a list with no items, which the schema forbids.
func appendList(b []byte, start string, items []byte, end string) []byte {
	if len(items) == 0 {
		return b
	}
	return append(append(append(b, start...), items...), end...)
}

func when(wanted bool, xml string) string {
	if wanted {
		return xml
	}
	return ""
}

func decimal(value float64) string { return string(appendNumber(nil, value)) }
