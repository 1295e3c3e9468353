package grid

import (
	"errors"
	"slices"
)

// ErrTooManyCells means that a reader stopped at its limit on cells.
var ErrTooManyCells = errors.New("too many cells")

// Rows share blocks of cells, which double in size up to the largest so that a
// small sheet wastes little and a large one is never copied.
const (
	smallestBlock = 1 << 8
	largestBlock  = 1 << 17
)

// Builder fills a sheet with cells, in any order but fastest in reading order.
type Builder struct {
	sheet *Sheet
	texts map[string]int

	block      []Cell // ends with the run of cells being added to one row
	runStart   int
	last       Ref
	outOfOrder bool
}

// NewBuilder returns a builder for a sheet that has no cells yet.
func NewBuilder(sheet *Sheet) *Builder {
	return &Builder{sheet: sheet, last: Ref{Row: -1}}
}

// Text returns a cell of kind Text, Bool or Error, ready to be added.
func (b *Builder) Text(kind Kind, text string) Cell {
	at, known := b.texts[text]
	if !known {
		if b.texts == nil {
			b.texts = map[string]int{}
		}
		at = len(b.sheet.Texts)
		b.texts[text], b.sheet.Texts = at, append(b.sheet.Texts, text)
	}
	return Cell{Value: float64(at), Kind: kind}
}

// Add puts a cell at a place on the sheet.
func (b *Builder) Add(at Ref, c Cell) {
	if at.Row != b.last.Row || at.Col <= b.last.Col {
		b.outOfOrder = b.outOfOrder || at.Row <= b.last.Row
		b.endRun()
	}
	if len(b.block) == cap(b.block) {
		size := min(max(2*cap(b.block), smallestBlock), largestBlock)
		b.block, b.runStart = append(make([]Cell, 0, size), b.block[b.runStart:]...), 0
	}
	c.Col = uint16(at.Col)
	b.block, b.last = append(b.block, c), at
}

func (b *Builder) endRun() {
	if run := slices.Clip(b.block[b.runStart:]); len(run) > 0 {
		b.sheet.Rows = append(b.sheet.Rows, Row{b.last.Row, run})
	}
	b.runStart = len(b.block)
}

// Finish completes the sheet. If a place was given two cells it returns that
// place and false.
func (b *Builder) Finish() (twice Ref, ok bool) {
	b.endRun()
	if !b.outOfOrder {
		return Ref{}, true
	}
	runs := b.sheet.Rows
	slices.SortFunc(runs, func(a, b Row) int { return a.Index - b.Index })
	rows := runs[:1]
	for _, run := range runs[1:] {
		if last := &rows[len(rows)-1]; last.Index == run.Index {
			last.Cells = append(last.Cells, run.Cells...)
		} else {
			rows = append(rows, run)
		}
	}
	b.sheet.Rows = rows
	for _, row := range rows {
		slices.SortFunc(row.Cells, func(a, b Cell) int { return int(a.Col) - int(b.Col) })
		for k := 1; k < len(row.Cells); k++ {
			if row.Cells[k].Col == row.Cells[k-1].Col {
				return Ref{row.Index, int(row.Cells[k].Col)}, false
			}
		}
	}
	return Ref{}, true
}
