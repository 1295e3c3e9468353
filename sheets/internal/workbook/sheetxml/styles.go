package sheetxml

import (
	"cmp"
	"fmt"
	"strconv"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/xlsx"
)

const (
	firstCustomFormat = 164 // Lower numbers are those of built-in formats.
	defaultFontSize   = 11
)

// styleOrder is the schema's order of the style table's lists.
var styleOrder = []string{"numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles", "colors", "extLst"}

// Styles are a book's styles by their numbers in a workbook's style table.
type Styles struct {
	cells      []string // by StyleID, as the attribute ` s="12"`
	conditions map[conditionColours]int
}

type conditionColours struct{ font, fill canvas.Colour }

// list is one of the style table's lists, which only ever grows. An entry is
// written as Excel writes it and is shared if it is there already, so that
// solving a workbook again and again does not fill the table.
type list struct {
	*markup.Element
	at map[string]int
}

// openList returns a list, with as many of the defaults as it lacks at its start.
func openList(table *markup.Element, name string, defaults ...string) list {
	l := list{table.Ensure(name, styleOrder...), map[string]int{}}
	for _, xml := range defaults[min(len(l.Children), len(defaults)):] {
		l.grow(xml)
	}
	for i, entry := range l.Children {
		l.at[entry.String()] = i
	}
	return l
}

func (l list) grow(xml string) {
	l.Append(xml)
	l.SetInt("count", len(l.Children))
}

func (l list) add(xml string) int {
	key := l.Qualify(xml)
	at, ok := l.at[key]
	if !ok {
		at = len(l.Children)
		l.at[key] = at
		l.grow(xml)
	}
	return at
}

// AddStyles appends a book's styles to a style table, which may be empty. The
// workbook's own sheets use the first inUse styles, even if the table lacks them.
// The error is [ErrTooManyStyles] if those leave no room.
func AddStyles(table *markup.Element, inUse int, book *canvas.Book, d xlsx.Dialect) (*Styles, error) {
	const plain = `<xf numFmtId="0" fontId="0" fillId="0" borderId="0"`
	fonts := openList(table, "fonts", fontXML(canvas.Style{}))
	// Excel takes the first two fills for these, whatever the file says.
	fills := openList(table, "fills", `<fill><patternFill patternType="none"/></fill>`, `<fill><patternFill patternType="gray125"/></fill>`)
	borders := openList(table, "borders", borderXML(canvas.Style{}, d))
	if len(table.Child("cellStyleXfs").All()) == 0 {
		openList(table, "cellStyleXfs", plain+`/>`)
		openList(table, "cellStyles", `<cellStyle name="Normal" xfId="0" builtinId="0"/>`)
	}
	dropUnusedStyles(table.Child("cellXfs"), inUse, len(book.Styles))
	cells := openList(table, "cellXfs")
	for len(cells.Children) < max(inUse, 1) {
		cells.grow(plain + ` xfId="0"/>`)
	}

	styles := &Styles{conditions: map[conditionColours]int{}}
	formats := newFormats(table)
	for _, s := range book.Styles {
		fill := 0
		if s.Fill != "" {
			fill = fills.add(`<fill><patternFill patternType="solid">` + colourXML("fgColor", s.Fill) + `<bgColor indexed="64"/></patternFill></fill>`)
		}
		at := cells.add(fmt.Sprintf(`<xf numFmtId="%d" fontId="%d" fillId="%d" borderId="%d" xfId="0" `+
			`applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">%s</xf>`,
			formats.id(validFormat(s.Format)), fonts.add(fontXML(s)), fill, borders.add(borderXML(s, d)), alignmentXML(s)))
		styles.cells = append(styles.cells, ` s="`+strconv.Itoa(at)+`"`)
	}
	if len(cells.Children) > maxStyles {
		return nil, ErrTooManyStyles
	}
	styles.addConditions(table, book)
	return styles, nil
}

// dropUnusedStyles drops styles from the end of a table that is too full to take more,
// as far as no sheet uses them.
func dropUnusedStyles(styles *markup.Element, inUse, wanted int) {
	if keep := max(inUse, maxStyles-wanted, 1); len(styles.All()) > keep {
		styles.Children = styles.Children[:keep]
		styles.SetInt("count", keep)
	}
}

func (s *Styles) addConditions(table *markup.Element, book *canvas.Book) {
	var differentials list
	for _, sheet := range book.Sheets {
		for _, c := range sheet.Conditions {
			if differentials.Element == nil {
				differentials = openList(table, "dxfs")
			}
			xml := ""
			if c.Font != "" {
				xml += `<font>` + colourXML("color", c.Font) + `</font>`
			}
			if c.Fill != "" { // Here, unlike in a cell's style, a solid fill is the background.
				xml += `<fill><patternFill patternType="solid">` + colourXML("fgColor", c.Fill) + colourXML("bgColor", c.Fill) + `</patternFill></fill>`
			}
			s.conditions[conditionColours{c.Font, c.Fill}] = differentials.add(`<dxf>` + xml + `</dxf>`)
		}
	}
}

// formats is the style table's number formats.
type formats struct {
	table *markup.Element
	ids   map[string]int
	next  int
}

func newFormats(table *markup.Element) *formats {
	f := &formats{table, map[string]int{}, firstCustomFormat}
	for _, e := range table.Child("numFmts").All() {
		id, _ := e.Int("numFmtId")
		f.ids[markup.Decode(e.Attr("formatCode"))], f.next = id, max(f.next, id+1)
	}
	for _, differential := range table.Child("dxfs").All() {
		id, _ := differential.Child("numFmt").Int("numFmtId")
		f.next = max(f.next, id+1)
	}
	return f
}

func (f *formats) id(code string) int {
	if id, ok := xlsx.BuiltInID(code); ok {
		return id
	}
	if _, ok := f.ids[code]; !ok {
		list{Element: f.table.Ensure("numFmts", styleOrder...)}.grow(fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, f.next, markup.Encode(code)))
		f.ids[code] = f.next
		f.next++
	}
	return f.ids[code]
}

func colourXML(element string, c canvas.Colour) string {
	return when(c != "", `<`+element+` rgb="FF`+string(c)+`"/>`)
}

func fontXML(s canvas.Style) string {
	return `<font>` + when(s.Bold, `<b/>`) + when(s.Italic, `<i/>`) + when(s.Underline, `<u/>`) +
		`<sz val="` + decimal(cmp.Or(s.Size, defaultFontSize)) + `"/>` + colourXML("color", s.Font) + `<name val="Calibri"/><family val="2"/></font>`
}

func borderXML(s canvas.Style, d xlsx.Dialect) string {
	side := func(name string, b canvas.Border) string {
		if b.Line == "" {
			return `<` + name + `/>`
		}
		return `<` + name + ` style="` + string(b.Line) + `">` + cmp.Or(colourXML("color", b.Colour), `<color auto="1"/>`) + `</` + name + `>`
	}
	return `<border>` + side(d.Either("left", "start"), s.Box) + side(d.Either("right", "end"), s.Box) +
		side("top", s.Box) + side("bottom", cmp.Or(s.Bottom, s.Box)) + `<diagonal/></border>`
}

func alignmentXML(s canvas.Style) string {
	return `<alignment` + when(s.Align != "", ` horizontal="`+string(s.Align)+`"`) + ` vertical="center"` + when(s.Wrap, ` wrapText="1"`) + `/>`
}
