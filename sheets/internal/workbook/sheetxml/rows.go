package sheetxml

import (
	"context"
	"math"
	"slices"
	"strconv"
	"sync/atomic"

	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/opc"
)

const (
	// chunkCells is about how many cells are written and compressed at a time:
	// enough to compress well, few enough to stay in a core's cache.
	chunkCells = 16 << 10

	// On a sheet with more cells than this, a cell that follows another does not
	// give its address. That halves the XML, but simple viewers rely on addresses.
	omitAddressesFrom = 100_000
)

// rows is a sheet's cells, whether held or streamed.
type rows struct {
	*Sheet
	streams       []canvas.Stream // by first row
	omitAddresses bool
	beyondLimits  atomic.Bool // a formula is beyond Excel's limits
}

func newRows(s *Sheet) *rows {
	streams := slices.DeleteFunc(slices.Clone(s.Streams), func(stream canvas.Stream) bool { return stream.Rows == 0 })
	slices.SortFunc(streams, func(a, b canvas.Stream) int { return a.FirstRow - b.FirstRow })
	return &rows{Sheet: s, streams: streams}
}

// streamOf returns the stream that a row belongs to, or nil.
func (r *rows) streamOf(row int) *canvas.Stream {
	k, _ := slices.BinarySearchFunc(r.streams, row, func(stream canvas.Stream, row int) int { return stream.FirstRow + stream.Rows - 1 - row })
	if k < len(r.streams) && r.streams[k].FirstRow <= row {
		return &r.streams[k]
	}
	return nil
}

func (r *rows) held(row int) []canvas.Cell {
	if row < len(r.Rows) {
		return r.Rows[row]
	}
	return nil
}

func (r *rows) width(row int) int {
	if stream := r.streamOf(row); stream != nil {
		return stream.Cols
	}
	return len(r.held(row))
}

// cells returns a row, which is made in scratch if it is streamed.
func (r *rows) cells(row int, scratch *[]canvas.Cell) []canvas.Cell {
	stream := r.streamOf(row)
	if stream == nil {
		return r.held(row)
	}
	*scratch = slices.Grow((*scratch)[:0], stream.Cols)[:stream.Cols]
	clear(*scratch)
	stream.Fill(row-stream.FirstRow, *scratch)
	return *scratch
}

// Content returns the sheet's part, which is made in chunks on every core. The
// error is [ErrFormula] if Excel could not hold one of its formulas.
func (s *Sheet) Content(ctx context.Context) (opc.Content, error) {
	r := newRows(s)
	count := len(s.Rows)
	for _, stream := range r.streams {
		count = max(count, stream.FirstRow+stream.Rows)
	}
	for row := range s.Heights {
		count = max(count, row+1)
	}
	used := grid.Area{Last: grid.Ref{Row: max(count, 1) - 1}}
	starts, cells, inChunk := []int{0}, 0, 0
	for row := range count {
		if inChunk >= chunkCells {
			starts, inChunk = append(starts, row), 0
		}
		width := r.width(row)
		used.Last.Col, cells, inChunk = max(used.Last.Col, width-1), cells+width, inChunk+width
	}
	if err := s.checkSize(used); err != nil {
		return opc.Content{}, err
	}
	r.omitAddresses = cells > omitAddressesFrom

	chunks := make([]opc.Chunk, len(starts))
	starts = append(starts, count)
	for i := range chunks {
		chunks[i] = func(b []byte) []byte {
			if i == 0 {
				b = s.appendHead(b, used)
			}
			if b = r.appendRows(b, starts[i], starts[i+1]); i == len(chunks)-1 {
				b = s.appendTail(b, used)
			}
			return b
		}
	}
	content, err := opc.CompressChunks(ctx, chunks)
	if err == nil && (r.beyondLimits.Load() || slices.ContainsFunc(s.Conditions, func(c canvas.Condition) bool { return !formulaFits(c.Formula) })) {
		err = ErrFormula
	}
	return content, err
}

func (r *rows) appendRows(b []byte, from, to int) []byte {
	var scratch []canvas.Cell
	for row := from; row < to; row++ {
		cells, height := r.cells(row, &scratch), r.Heights[row]
		if len(cells) == 0 && height <= 0 {
			continue
		}
		number := strconv.Itoa(row + 1)
		b = append(append(append(b, `<row r="`...), number...), '"')
		if height > 0 {
			b = append(appendNumber(append(b, ` ht="`...), min(height, maxHeight)), `" customHeight="1"`...)
		}
		b = append(r.appendCells(append(b, '>'), number, cells), `</row>`...)
	}
	return b
}

func (r *rows) appendCells(b []byte, row string, cells []canvas.Cell) []byte {
	next := -1 // the column that a cell without an address would get
	for col := range cells {
		c := &cells[col]
		if c.Kind == canvas.Empty && c.Style == 0 && c.Formula == "" {
			continue
		}
		b = append(b, `<c`...)
		if !r.omitAddresses || col != next {
			b = append(append(grid.AppendColumnName(append(b, ` r="`...), col), row...), '"')
		}
		if r.Styles != nil {
			b = append(b, r.Styles.cells[c.Style]...)
		}
		if c.Formula != "" && !formulaFits(c.Formula) {
			r.beyondLimits.Store(true)
		}
		if c.Kind == canvas.Date {
			c = &canvas.Cell{Kind: canvas.Number, Number: c.Number - r.Epoch, Formula: c.Formula}
		}
		b, next = appendContent(b, c), col+1
	}
	return b
}

// appendContent appends the rest of a cell whose start tag is still open.
func appendContent(b []byte, c *canvas.Cell) []byte {
	switch finite := math.Abs(c.Number) <= math.MaxFloat64; {
	case c.Kind == canvas.Number && finite:
		b = appendFormula(append(b, '>'), c.Formula)
		return append(appendNumber(append(b, `<v>`...), c.Number), `</v></c>`...)
	case c.Kind == canvas.Number:
		return append(appendFormula(append(b, ` t="e">`...), c.Formula), `<v>#NUM!</v></c>`...)
	case c.Formula != "":
		b = appendFormula(append(b, ` t="str">`...), c.Formula)
		return append(markup.AppendEncoded(append(b, `<v>`...), shorten(c.Text, maxText)), `</v></c>`...)
	case c.Kind == canvas.Text && c.Text != "":
		b = append(b, ` t="inlineStr"><is><t`...)
		if c.Text[0] <= ' ' || c.Text[len(c.Text)-1] <= ' ' {
			b = append(b, ` xml:space="preserve"`...)
		}
		return append(markup.AppendEncoded(append(b, '>'), shorten(c.Text, maxText)), `</t></is></c>`...)
	}
	return append(b, `/>`...)
}

func appendFormula(b []byte, formula string) []byte {
	if formula == "" {
		return b
	}
	return append(markup.AppendEncoded(append(b, `<f>`...), formula), `</f>`...)
}

// appendNumber appends the shortest decimal that reads back as value. Whole
// numbers and amounts of money, which fill large tables, take a quicker way.
func appendNumber(b []byte, value float64) []byte {
	const (
		exactCentsBelow       = 1e12       // Below this, a count of cents has at most 14 digits.
		plainFrom, plainBelow = 1e-5, 1e15 // Beyond these, a number is written with an exponent.
	)
	size := math.Abs(value)
	cents := int64(min(size, exactCentsBelow)*100 + 0.5)
	if size >= exactCentsBelow || float64(cents)/100 != size {
		if plainFrom <= size && size < plainBelow {
			return strconv.AppendFloat(b, value, 'f', -1, 64)
		}
		return strconv.AppendFloat(b, value, 'E', -1, 64)
	}
	if value < 0 {
		b = append(b, '-')
	}
	b = strconv.AppendInt(b, cents/100, 10)
	if cents%100 != 0 {
		b = append(b, '.', byte('0'+cents%100/10))
	}
	if cents%10 != 0 {
		b = append(b, byte('0'+cents%10))
	}
	return b
}
