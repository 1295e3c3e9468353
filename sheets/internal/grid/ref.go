package grid

import (
	"strconv"
	"strings"
	"unicode/utf16"
)

// The size of an Excel sheet.
const (
	MaxRows = 1 << 20
	MaxCols = 1 << 14
)

// Ref is a cell's place on a sheet, counted from 0: A1 is {0, 0}.
type Ref struct{ Row, Col int }

// String returns the reference as Excel writes it, such as "B4".
func (r Ref) String() string { return ColumnName(r.Col) + strconv.Itoa(r.Row+1) }

// ColumnName returns a column's letters: 0 is "A".
func ColumnName(col int) string { return string(AppendColumnName(make([]byte, 0, 4), col)) }

// AppendColumnName appends a column's letters.
func AppendColumnName(dst []byte, col int) []byte {
	var letters [4]byte
	at := len(letters)
	for col++; col > 0; col = (col - 1) / 26 {
		at--
		letters[at] = byte('A' + (col-1)%26)
	}
	return append(dst, letters[at:]...)
}

// ParseRef reads a reference such as "B4" or "$b$4".
func ParseRef(text string) (Ref, bool) {
	text = strings.TrimPrefix(text, "$")
	col := 0
	for text != "" && col <= MaxCols && text[0]|0x20 >= 'a' && text[0]|0x20 <= 'z' {
		col = col*26 + int(text[0]|0x20-'a') + 1
		text = text[1:]
	}
	row, err := strconv.ParseUint(strings.TrimPrefix(text, "$"), 10, 32)
	if err != nil || col < 1 || col > MaxCols || row < 1 || row > MaxRows {
		return Ref{}, false
	}
	return Ref{int(row) - 1, col - 1}, true
}

// Area is a rectangle of cells, both corners included.
type Area struct{ First, Last Ref }

// ParseArea reads a range such as "B4:F9", or a single cell.
func ParseArea(text string) (Area, bool) {
	from, to, isRange := strings.Cut(text, ":")
	if !isRange {
		to = from
	}
	a, okA := ParseRef(from)
	b, okB := ParseRef(to)
	return a.Area().Enclosing(b), okA && okB
}

// String returns the range as Excel writes it, such as "B4:F9".
func (a Area) String() string {
	if a.First == a.Last {
		return a.First.String()
	}
	return a.First.String() + ":" + a.Last.String()
}

// Rows returns the area's height.
func (a Area) Rows() int { return a.Last.Row - a.First.Row + 1 }

// Cols returns the area's width.
func (a Area) Cols() int { return a.Last.Col - a.First.Col + 1 }

// Contains reports whether r lies in the area.
func (a Area) Contains(r Ref) bool {
	return a.First.Row <= r.Row && r.Row <= a.Last.Row && a.First.Col <= r.Col && r.Col <= a.Last.Col
}

// QuoteSheet returns a sheet's name as it stands before the "!" of a formula.
func QuoteSheet(name string) string { return "'" + strings.ReplaceAll(name, "'", "''") + "'" }

// Truncate cuts text to a number of characters as Excel counts them, which is in
// UTF-16 units. It cuts only between characters.
func Truncate(text string, units int) string {
	for at, r := range text {
		if units -= utf16.RuneLen(r); units < 0 {
			return text[:at]
		}
	}
	return text
}

// SheetName returns the nearest name to a wanted one that Excel allows a sheet.
func SheetName(wanted string) string {
	const limit = 31
	name := strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`:\/?*[]`, r) {
			return '_'
		}
		return r
	}, wanted)
	switch trimmed := strings.Trim(Truncate(name, limit), "'"); {
	case trimmed == "":
		return "Sheet"
	case strings.EqualFold(trimmed, "History"): // Excel keeps it for tracked changes.
		return trimmed + "_"
	default:
		return trimmed
	}
}
