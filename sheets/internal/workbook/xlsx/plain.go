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
	at, style, shared := r.next, 0, false
	if b, ok = skip(b, `<c`); !ok {
		return nil, false
	}
	if b, ok = skip(b, ` r="`); ok {
		at, b = plainRef(b)
	}
	if b, ok = skip(b, ` s="`); ok {
		style, b = plainWhole(b)
		b = expect(b, `"`)
	}
	if b, ok = skip(b, ` t="n"`); !ok {
		b, shared = skip(b, ` t="s"`)
	}
	if uint(at.Row) >= grid.MaxRows || uint(at.Col) >= grid.MaxCols || style >= maxStyles {
		return nil, false
	}

	var index int
	var value float64
	b, empty := skip(b, `/>`)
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

	look := r.look(style)
	r.next.Col = at.Col + 1
	if !empty {
		cell := r.number(value, look)
		if shared {
			cell = r.sharedString(index)
		}
		cell.Format = look.format
		r.add(at, cell)
	}
	return b, true
}

func skip(b []byte, prefix string) ([]byte, bool) {
	if len(b) >= len(prefix) && string(b[:len(prefix)]) == prefix {
		return b[len(prefix):], true
	}
	return b, false
}

// expect returns what follows prefix, or nil if b does not begin with it. So do
// the functions below, which lets a failure fall through to one test.
func expect(b []byte, prefix string) []byte {
	if rest, ok := skip(b, prefix); ok {
		return rest
	}
	return nil
}

// plainRef reads an address and its closing quote. It may lie off the sheet.
func plainRef(b []byte) (grid.Ref, []byte) {
	col, n := 0, 0
	for ; n < len(b) && n < 3 && b[n]-'A' < 26; n++ {
		col = col*26 + int(b[n]-'A') + 1
	}
	row, rest := plainWhole(b[n:])
	return grid.Ref{Row: row - 1, Col: col - 1}, expect(rest, `"`)
}

func plainWhole(b []byte) (int, []byte) {
	value, n := 0, 0
	for ; n < len(b) && n < 9 && b[n]-'0' < 10; n++ {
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
	unsigned, negative := skip(b, "-")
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
