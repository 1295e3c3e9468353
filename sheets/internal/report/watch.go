package report

import (
	"math"
	"slices"
	"strconv"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
)

// drawWatch draws ticks for what the proof takes as given: the size of the
// planner's tables, the settings and rules around them and, unless the proof can
// follow them, the cells of the numbers.
func (b *builder) drawWatch(tables []grid.Range, numbers func() []layout.Source) {
	if !b.live {
		return
	}
	label, watched := catalogue.HeadSameRules, b.Rules
	if !b.certified() {
		label, watched = catalogue.HeadSameNumbers, slices.Concat(watched, numbers())
	}
	var conditions []string
	for _, t := range tables {
		conditions = append(conditions, sameShape(t)...)
	}
	for _, source := range watched {
		if source.Sheet != nil {
			conditions = append(conditions, unchanged(source))
		}
	}
	p := b.tables
	p.put(0, text(label), asideNameStyle)
	for len(conditions) > 0 {
		col := 0
		for ; len(conditions) > 0 && (col == 0 || col+1 < len(p.Widths)); col++ {
			const mostArguments, mostLength = 200, 7000 // within Excel's limits for one formula
			n, length := 0, 0
			for n < min(len(conditions), mostArguments) && (n == 0 || length+len(conditions[n]) < mostLength) {
				length += len(conditions[n]) + 1
				n++
			}
			p.put(1+col, withFormula(text(tick), holds(conditions[:n]...)), b.tickStyle())
			conditions = conditions[n:]
		}
		b.ticks = append(b.ticks, cellsOn{p, area(p.row, 1, p.row, col)})
		p.row++
	}
}

// sameShape returns conditions that fail when the planner inserts a row or
// column into a table, or types a new one against its edge.
func sameShape(table grid.Range) []string {
	sheet, a := grid.QuoteSheet(table.Sheet.Name)+"!", table.Area
	conditions := []string{
		call("ROWS", sheet+a.String()) + "=" + strconv.Itoa(a.Rows()),
		call("COLUMNS", sheet+a.String()) + "=" + strconv.Itoa(a.Cols()),
	}
	// The edges are counted with the costs, because LibreOffice 7.4 miscounts a
	// range that lies wholly beyond a sheet's last column. COUNTA would not do: in
	// Excel it counts the empty texts that Paste Values leaves, which nobody sees.
	taller, wider := a, a
	taller.Last.Row++
	wider.Last.Col++
	for _, grown := range []grid.Area{taller, wider} {
		if grown.Last.Row < grid.MaxRows && grown.Last.Col < grid.MaxCols {
			conditions = append(conditions, call("COUNTBLANK", sheet+grown.String())+">="+strconv.Itoa(blanks(table.Sheet, grown)))
		}
	}
	return conditions
}

// blanks counts the cells of an area that show nothing.
func blanks(sheet *grid.Sheet, a grid.Area) int {
	n := a.Rows() * a.Cols()
	for row := a.First.Row; row <= a.Last.Row; row++ {
		cells := sheet.Row(row)
		first, _ := slices.BinarySearchFunc(cells, a.First.Col, func(c grid.Cell, col int) int { return int(c.Col) - col })
		for _, c := range cells[first:] {
			if int(c.Col) > a.Last.Col {
				break
			}
			if c.Kind != grid.Text || sheet.Text(c) != "" {
				n--
			}
		}
	}
	return n
}

// sameNumbers is a condition, for the result sheet, that the costs and
// quantities still add up as they did. It only decides whether to say that the
// other plans are out of date; the proof does not rest on it.
func (b *builder) sameNumbers() (string, bool) {
	sum, size := 0.0, 0.0
	for _, v := range slices.AppendSeq(b.quantities(), b.allCosts) {
		sum, size = sum+v, size+math.Abs(v)
	}
	ranges := make([]string, len(b.inputs))
	for k, cells := range b.inputs {
		ranges[k] = cells.seenFrom(b.main)
	}
	return roughly(call("SUM", ranges...), sum, size), size < 1e300
}

// roughly is the condition that a sum of numbers of the given size has a value.
func roughly(formula string, value, size float64) string {
	slack := strconv.FormatFloat(max(size*1e-12, 1e-99), 'E', 0, 64)
	return call("IFERROR", "ABS("+formula+"-"+literal(value)+")<="+slack, never)
}
