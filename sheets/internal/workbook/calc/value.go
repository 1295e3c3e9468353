package calc

import (
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"allot/sheets/internal/grid"
)

type kind uint8

const (
	unknown kind = iota // Excel may have a value for it, but we do not
	failed              // Excel would show an error
	blank
	number
	truth
	text
	cells
)

// value is the value of a formula or of a part of one.
type value struct {
	kind   kind
	number float64 // also of a blank or a truth value
	text   string  // also of a truth value
	block          // of cells
}

func numberValue(n float64) value {
	if math.IsInf(n, 0) || math.IsNaN(n) {
		return value{kind: failed}
	}
	if n == 0 {
		n = 0 // Excel has no -0.
	}
	return value{kind: number, number: n}
}

func textValue(s string) value { return value{kind: text, text: s} }

func truthValue(is bool) value {
	if is {
		return value{kind: truth, number: 1, text: "TRUE"}
	}
	return value{kind: truth, text: "FALSE"}
}

// single returns a value that is not a reference. Which cell of a range is meant
// depends on how the formula was entered, so that is unknown.
func (v value) single() value {
	switch {
	case v.kind != cells:
		return v
	case v.area.First != v.area.Last:
		return value{}
	}
	return v.at(0, 0)
}

// numeric returns a number, or else a value that is unknown or failed. Whether
// Excel takes a text for a number depends on its language.
func (v value) numeric() value {
	switch v = v.single(); v.kind {
	case blank, truth:
		return numberValue(v.number)
	case text:
		return value{}
	}
	return v
}

// textual returns a text, or else a value that is unknown or failed.
func (v value) textual() value {
	switch v = v.single(); {
	case v.kind == blank:
		return textValue("")
	case v.kind == number && v.number == math.Trunc(v.number) && math.Abs(v.number) < 1e15:
		return textValue(strconv.FormatFloat(v.number, 'f', 0, 64))
	case v.kind == number, v.kind == truth: // These are written differently in each language.
		return value{}
	}
	return v
}

// same reports whether two single values are equal as Excel sees it.
func same(a, b value) bool {
	return a.kind == b.kind && shown(a.number) == shown(b.number) && strings.EqualFold(a.text, b.text)
}

// shown rounds to the 15 digits that Excel compares.
func shown(n float64) float64 {
	if n == math.Trunc(n) && math.Abs(n) < 1e15 {
		return n
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(n, 'e', 14, 64), 64) // At worst it overflows to infinity.
	return rounded
}

// block is the cells that a reference stands for.
type block struct {
	sheet *grid.Sheet
	area  grid.Area
}

// rows returns those of the block's rows that have content somewhere.
func (b block) rows() []grid.Row {
	find := func(index int) int {
		k, _ := slices.BinarySearchFunc(b.sheet.Rows, index, func(r grid.Row, index int) int { return r.Index - index })
		return k
	}
	return b.sheet.Rows[find(b.area.First.Row):find(b.area.Last.Row+1)]
}

// size returns no less than the number of the block's cells that have content.
func (b block) size() int { return len(b.rows()) * b.area.Cols() }

// filled yields the cells that have content, by their places on the sheet.
func (b block) filled() iter.Seq2[grid.Ref, *grid.Cell] {
	return func(yield func(grid.Ref, *grid.Cell) bool) {
		for _, row := range b.rows() {
			k, _ := slices.BinarySearchFunc(row.Cells, b.area.First.Col, func(c grid.Cell, col int) int { return int(c.Col) - col })
			for ; k < len(row.Cells) && int(row.Cells[k].Col) <= b.area.Last.Col; k++ {
				if !yield(grid.Ref{Row: row.Index, Col: int(row.Cells[k].Col)}, &row.Cells[k]) {
					return
				}
			}
		}
	}
}

// at returns the value some rows and columns from the block's first cell.
func (b block) at(rows, cols int) value {
	return b.valueOf(b.sheet.At(grid.Ref{Row: b.area.First.Row + rows, Col: b.area.First.Col + cols}))
}

func (b block) valueOf(c grid.Cell) value {
	switch c.Kind {
	case grid.Blank:
		return value{kind: blank}
	case grid.Number, grid.Date, grid.Duration:
		return numberValue(c.Value)
	case grid.Text:
		return textValue(b.sheet.Text(c))
	case grid.Bool:
		return truthValue(b.sheet.Text(c) == "TRUE")
	case grid.Error:
		return value{kind: failed}
	}
	return value{}
}
