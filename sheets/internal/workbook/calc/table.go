package calc

import (
	"cmp"
	"iter"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

// block is a rectangle of cells on a sheet.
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
			for k := grid.Seek(row.Cells, b.area.First.Col); k < len(row.Cells) && int(row.Cells[k].Col) <= b.area.Last.Col; k++ {
				if !yield(grid.Ref{Row: row.Index, Col: int(row.Cells[k].Col)}, &row.Cells[k]) {
					return
				}
			}
		}
	}
}

// table is a rectangle of values: a block of cells or, with no sheet, an array.
type table struct {
	block
	epoch float64 // as for cellValue
	items []value // of an array, in reading order
}

func arrayValue(rows, cols int, items []value) value {
	return value{kind: rangeOrArray, table: &table{block: block{area: grid.Area{Last: grid.Ref{Row: rows - 1, Col: cols - 1}}}, items: items}}
}

func (t *table) height() int { return t.area.Rows() }
func (t *table) width() int  { return t.area.Cols() }
func (t *table) size() int   { return t.area.Size() }

func (t *table) isLine() bool             { return t.height() == 1 || t.width() == 1 }
func (t *table) hasShapeOf(o *table) bool { return t.height() == o.height() && t.width() == o.width() }

// at returns the value some rows and columns from the table's first.
func (t *table) at(row, col int) value {
	if t.sheet == nil {
		return t.items[row*t.width()+col]
	}
	ref := t.area.First.Step(row, col)
	cell := t.sheet.At(ref)
	return t.valueOf(ref, &cell)
}

func (t *table) valueOf(ref grid.Ref, cell *grid.Cell) value {
	if inDoubt(cell) {
		return obstacle(cmp.Or(t.sheet.Obstacle(ref), catalogue.ObstacleTooMuchWork))
	}
	return cellValue(t.sheet, *cell, t.epoch)
}

// part returns a rectangle within the table.
func (t *table) part(row, col, rows, cols int) value {
	if t.sheet == nil {
		var items []value
		for r := row; r < row+rows; r++ {
			items = append(items, t.items[r*t.width()+col:][:cols]...)
		}
		return arrayValue(rows, cols, items)
	}
	part := *t
	part.area.First = t.area.First.Step(row, col)
	part.area.Last = part.area.First.Step(rows-1, cols-1)
	return value{kind: rangeOrArray, table: &part}
}

// list is a table's values in reading order, without the blanks at its end.
type list struct {
	values []value
	worst  value           // of the values, as the function worst ranks them
	places map[value][]int // of each key; made when first needed

	hasNumberAsText bool
}

func (l *list) at(k int) value {
	if k < len(l.values) {
		return l.values[k]
	}
	return value{kind: blank}
}

// find returns the places of the values that equal v, which is not blank.
func (l *list) find(v value) []int {
	if l.places == nil {
		l.places = map[value][]int{}
		for k, v := range l.values {
			if key := v.key(); v.kind != blank {
				l.places[key] = append(l.places[key], k)
			}
		}
	}
	return l.places[v.key()]
}

func (l *list) add(v value) {
	l.values = append(l.values, v)
	l.worst = worst(l.worst, v)
	l.hasNumberAsText = l.hasNumberAsText || v.kind == text && mayBeNumber(v.text)
}

// maxList bounds the values in one list.
const maxList = 1 << 20

// listCache keeps the ranges that formula after formula looks through.
type listCache struct {
	lists map[block]*list
	size  int
}

// listCost is how many cells can be looked at in the time that it takes to list
// and index one.
const listCost = 10

// list returns the values of a table, or a single value as a list of one.
func (e *evaluation) list(v value) *list {
	if v.kind == rangeOrArray && e.lists.lists[v.table.block] != nil {
		return e.lists.lists[v.table.block]
	}
	l := &list{worst: value{kind: blank}}
	defer func() { e.hold(len(l.values)) }()
	switch t := v.table; {
	case v.kind != rangeOrArray:
		l.add(v)
	case !e.hold(0):
		l.worst = obstacle(catalogue.ObstacleTooMuchWork)
	case t.sheet == nil:
		for _, item := range t.items {
			l.add(item)
		}
	default:
		e.fill(l, t)
	}
	return l
}

func (c *calculator) fill(l *list, t *table) {
	if !c.spend(t.block.size()) {
		l.worst = obstacle(catalogue.ObstacleTooMuchWork)
		return
	}
	for ref, cell := range t.filled() {
		k, v := (ref.Row-t.area.First.Row)*t.width()+ref.Col-t.area.First.Col, t.valueOf(ref, cell)
		if k >= maxList || !c.spend((k+1-len(l.values))*listCost+len(v.text)) {
			l.worst = obstacle(catalogue.ObstacleTooMuchWork)
			return
		}
		for len(l.values) < k {
			l.values = append(l.values, value{kind: blank})
		}
		l.add(v)
	}
	if l.worst.kind == unknown && l.worst.text == catalogue.ObstacleCircular || len(l.values) <= 1 {
		return // A cell that is being computed will have another value later.
	}
	if c.lists.size += len(l.values); c.lists.size > maxHeld || c.lists.lists == nil {
		c.lists = listCache{map[block]*list{}, len(l.values)}
	}
	c.lists.lists[t.block] = l
}
