package xlsx

import (
	"strings"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
)

// numberFormat is a format code and the kind of cell that it makes of a number.
type numberFormat struct {
	code string
	kind grid.Kind
}

// builtIn has the formats that a file may give by number alone (ECMA-376, part
// 1, 18.8.30). Those that vary with the language are in a neutral form.
var builtIn = map[int]string{
	1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00",
	5: `"$"#,##0_);\("$"#,##0\)`, 6: `"$"#,##0_);[Red]\("$"#,##0\)`,
	7: `"$"#,##0.00_);\("$"#,##0.00\)`, 8: `"$"#,##0.00_);[Red]\("$"#,##0.00\)`,
	9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??",
	14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy",
	18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm",
	32: "h:mm", 33: "h:mm:ss", 34: "h:mm", 35: "h:mm:ss",
	37: "#,##0_);(#,##0)", 38: "#,##0_);[Red](#,##0)", 39: "#,##0.00_);(#,##0.00)", 40: "#,##0.00_);[Red](#,##0.00)",
	41: `_(* #,##0_);_(* \(#,##0\);_(* "-"_);_(@_)`,
	42: `_("$"* #,##0_);_("$"* \(#,##0\);_("$"* "-"_);_(@_)`,
	43: `_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)`,
	44: `_("$"* #,##0.00_);_("$"* \(#,##0.00\);_("$"* "-"??_);_(@_)`,
	45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0", 49: "@",
	59: "0", 60: "0.00", 61: "#,##0", 62: "#,##0.00", 67: "0%", 68: "0.00%",
	75: "h:mm", 76: "h:mm:ss", 78: "mm:ss", 79: "[h]:mm:ss", 80: "mm:ss.0",
}

// builtInCode gives the plain date for the dates of East Asian and Thai calendars.
func builtInCode(id int) string {
	const plainDate = 14
	code, ok := builtIn[id]
	if localDate := 27 <= id && id <= 31 || id == 36 || 50 <= id && id <= 58 || 71 <= id && id <= 81; !ok && localDate {
		return builtIn[plainDate]
	}
	return code
}

func (b *bookReader) readStyles() error {
	tree, err := b.index.Package.OptionalTree(b.index.Relations.Target("styles"), "styleSheet")
	if err != nil {
		return err
	}
	formats := map[int]numberFormat{}
	for _, e := range tree.Child("numFmts").All() {
		id, _ := e.Int("numFmtId")
		formats[id] = newFormat(markup.Decode(e.Attr("formatCode")))
	}
	fonts := tree.Child("fonts").All()
	b.struck = map[int]bool{}
	for style, xf := range tree.Child("cellXfs").All() {
		if xf.Name == "AlternateContent" {
			xf = xf.Child("Fallback").Child("xf")
		}
		id, _ := xf.Int("numFmtId")
		if _, known := formats[id]; !known {
			formats[id] = newFormat(builtInCode(id))
		}
		b.formats = append(b.formats, formats[id])
		if font, _ := xf.Int("fontId"); 0 <= font && font < len(fonts) && isStruck(fonts[font]) {
			b.struck[style] = true
		}
	}
	return nil
}

func isStruck(font *markup.Element) bool {
	strike := font.Child("strike")
	return strike != nil && (!strike.Has("val") || markup.True(strike.Attr("val")))
}

func newFormat(code string) numberFormat {
	if strings.EqualFold(code, "General") {
		code = ""
	}
	return numberFormat{code, NumberKind(code)}
}

// NumberKind tells whether a format shows a number as a Number, a Date or a Duration.
func NumberKind(code string) grid.Kind {
	marks := strings.ReplaceAll(placeholders(code), "general", "0")
	clock := strings.ContainsAny(marks, "hs[")
	switch digits := strings.IndexAny(marks, "0#?"); {
	case digits >= 0 && !strings.HasSuffix(marks[:digits], "s.") && !strings.HasSuffix(marks[:digits], "s,"):
		// Digits make a number, unless they are fractions of a second. Any letters
		// beside them are a unit that lacks its quotes, as in "0 days".
		return grid.Number
	case strings.Contains(marks, "y"), strings.Contains(marks, "d") && !daysOnClock(marks), strings.Contains(marks, "m") && !clock:
		return grid.Date
	case clock:
		return grid.Duration
	}
	return grid.Number
}

// daysOnClock reports whether the marks count days before hours, with no month.
func daysOnClock(marks string) bool {
	days, _, hasHours := strings.Cut(marks, "h")
	return hasHours && strings.Contains(days, "d") && !strings.Contains(days, "m") && !strings.Contains(days, "ddd")
}

// placeholders returns the first section of a format code in lower case, without
// its literal text, colours and conditions. Elapsed time, as in [h], gives "[h".
func placeholders(code string) string {
	var marks strings.Builder
	for rest := strings.ToLower(code); rest != "" && rest[0] != ';'; {
		c := rest[0]
		rest = rest[1:]
		switch c {
		case '"':
			_, rest, _ = strings.Cut(rest, `"`)
		case '\\', '_', '*':
			rest = rest[min(1, len(rest)):]
		case '[':
			var inner string
			if inner, rest, _ = strings.Cut(rest, "]"); inner != "" && strings.Trim(inner, "hms") == "" {
				marks.WriteString("[" + inner)
			}
		default:
			marks.WriteByte(c)
		}
	}
	return marks.String()
}

// BuiltInID returns the number by which a format code goes without being
// declared, if it has one that means the same in every language.
func BuiltInID(code string) (int, bool) {
	for _, id := range []int{0, 1, 2, 3, 4, 9, 10, 11, 12, 13, 20, 21, 45, 46, 49} {
		if builtIn[id] == code {
			return id, true
		}
	}
	return 0, strings.EqualFold(code, "General")
}
