package report

import (
	"cmp"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
)

// pairsOfRow returns a row's load. The condition holds while the list of pairs
// names the cells marked in the row.
func (b *builder) pairsOfRow(i int) (bounded, []string) {
	var names []string
	for _, x := range shipmentsOf(b.plan, i) {
		names = append(names, ref(b.costRow-1, 1+x.Column))
	}
	marked := cmp.Or(strings.Join(names, "&"+quote(catalogue.NameSeparator)+"&"), quote(catalogue.CellLeftOver))
	return b.rows.boundedLoad(i, b.rows.load[i].String()), []string{call("EXACT", b.main.from(b.tables)+ref(b.listRow+b.listLine[i], 1), marked)}
}

// drawTimesChosen counts the pairs of each column, and returns their loads.
func (b *builder) drawTimesChosen() func(j int) bounded {
	if b.result == nil {
		return nil
	}
	p := b.tables
	name, aside := p.book.Style(asideNameStyle), p.book.Style(asideStyle)
	// Streamed, because it refers to the list of pairs, which is placed later.
	row := p.stream(1, 1+len(b.cols.names), func(_ int, cells []canvas.Cell) {
		cells[0] = styled(text(catalogue.HeadTimesChosen), name)
		for j, load := range b.cols.load {
			cells[1+j] = styled(b.formula(number(load.Float64()), func() string { return b.timesChosen(j) }), aside)
		}
	})
	return func(j int) bounded { return b.cols.boundedLoad(j, ref(row, 1+j)) }
}

func (b *builder) timesChosen(j int) string {
	rows, _ := b.size()
	if b.rows.takesOne {
		list := b.main.from(b.tables) + area(b.listRow, 1, b.listRow+rows-1, 1).String()
		return "SUMPRODUCT(--" + call("EXACT", list, ref(b.costRow-1, 1+j)) + ")"
	}
	// A line of the list may hold several names, so count the marked cells.
	var ranges []string
	for _, r := range runsOf(rows, func(i int) bool { return b.uses(i, j) }) {
		ranges = append(ranges, area(b.costRow+r.first, 1+j, b.costRow+r.last, 1+j).String())
	}
	return when(ranges != nil, call("COUNT", ranges...))
}
