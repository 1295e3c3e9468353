package xlsx

import (
	"strconv"

	"allot/sheets/internal/grid"
)

// plainCells reads the cells that b begins with for as long as they have the
// form in which programs write nearly all of a large table,
//
//	<c r="B2" s="1" t="n"><v>12.5</v></c>
//
// with any of the attributes left out. It returns the bytes that it took.
// Whatever else it meets, faults included, it leaves to readCell.
func (r *sheetReader) plainCells(b []byte) int {
	rest := b
	for {
		after, ok := r.plainCell(rest)
		if !ok {
			return len(b) - len(rest)
		}
		rest = after
	}
}

func (r *sheetReader) plainCell(b []byte) (rest []byte, ok bool) {
	at, styleNumber, shared := r.next, 0, false
	if b, ok = cutPrefix(b, `<c`); !ok {
		return nil, false
	}
	if b, ok = cutPrefix(b, ` r="`); ok {
		at, b = plainRef(b)
	}
	if b, ok = cutPrefix(b, ` s="`); ok {
		styleNumber, b = plainWhole(b)
		b = expect(b, `"`)
	}
	if b, ok = cutPrefix(b, ` t="n"`); !ok {
		b, shared = cutPrefix(b, ` t="s"`)
	}
	if uint(at.Row) >= grid.MaxRows || uint(at.Col) >= grid.MaxCols || styleNumber >= maxStyles {
		return nil, false
	}

	var index int
	var value float64
	b, empty := cutPrefix(b, `/>`)
	switch {
	case empty:
	case shared:
		index, b = plainWhole(expect(b, `><v>`))
		b = expect(b, `</v></c>`)
	default:
		value, b = plainNumber(expect(b, `><v>`))
		b = expect(b, `</v></c>`)
	}
	if b == nil || shared && index >= len(r.strings) {
		return nil, false
	}

	style := r.useStyle(styleNumber)
	if style.struck {
		return nil, false
	}
	r.next.Col = at.Col + 1
	if !empty {
		cell := r.number(value, style)
		if shared {
			cell = r.sharedString(index)
		}
		cell.Format = style.format
		r.add(at, cell)
	}
	return b, true
}

// cutPrefix is [bytes.CutPrefix] for a constant string, which compiles to a few comparisons.
func cutPrefix(b []byte, prefix string) ([]byte, bool) {
	if len(b) >= len(prefix) && string(b[:len(prefix)]) == prefix {
		return b[len(prefix):], true
	}
	return b, false
}

// expect returns what follows prefix, or nil if b does not begin with it. The
// functions below also return nil when they fail, and fail when they are given
// nil, so that plainCell has to test for failure only once.
func expect(b []byte, prefix string) []byte {
	if rest, ok := cutPrefix(b, prefix); ok {
		return rest
	}
	return nil
}

// plainRef reads an address and its closing quote. It may lie off the sheet.
func plainRef(b []byte) (grid.Ref, []byte) {
	const mostLetters, alphabet = len("XFD"), 26
	col, n := 0, 0
	for ; n < len(b) && n < mostLetters && b[n]-'A' < alphabet; n++ {
		col = col*alphabet + int(b[n]-'A') + 1
	}
	row, rest := plainWhole(b[n:])
	return grid.Ref{Row: row - 1, Col: col - 1}, expect(rest, `"`)
}

func plainWhole(b []byte) (int, []byte) {
	const mostDigits = 9 // They fit an int of 32 bits.
	value, n := 0, 0
	for ; n < len(b) && n < mostDigits && b[n]-'0' < 10; n++ {
		value = value*10 + int(b[n]-'0')
	}
	if n == 0 {
		return 0, nil
	}
	return value, b[n:]
}

// exactDigits is how many decimal digits a float64 always holds.
const exactDigits = 15

var powersOfTen = [exactDigits + 1]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15}

// plainNumber reads a decimal without an exponent.
func plainNumber(b []byte) (float64, []byte) {
	unsigned, negative := cutPrefix(b, "-")
	var digits int64
	n := 0
	for ; n < len(unsigned) && unsigned[n]-'0' < 10; n++ {
		digits = digits*10 + int64(unsigned[n]-'0')
	}
	count, decimals := n, 0
	if n < len(unsigned) && unsigned[n] == '.' {
		for n++; n < len(unsigned) && unsigned[n]-'0' < 10; n++ {
			digits = digits*10 + int64(unsigned[n]-'0')
			decimals++
		}
	}
	var value float64
	switch count += decimals; {
	case count == 0:
		return 0, nil
	case count <= exactDigits: // Both operands are exact, so the quotient is rounded correctly.
		value = float64(digits) / powersOfTen[decimals]
	default:
		var err error
		if value, err = strconv.ParseFloat(string(unsigned[:n]), 64); err != nil {
			return 0, nil
		}
	}
	if negative {
		value = -value
	}
	return value, unsigned[n:]
}
