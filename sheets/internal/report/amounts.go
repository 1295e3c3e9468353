package report

import (
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/layout"
)

// drawAmounts draws what a transport plan ships, against supply and demand.
func (b *builder) drawAmounts() {
	p := b.tables
	rows, cols := b.size()
	p.heading(catalogue.HeadAmountShipped, b.cols.names, b.rows.movedHeading, b.rows.quantity, b.rows.rest)

	name, marks := p.book.Style(nameStyle), b.markIDs(p, b.amounts.code)
	aside := formatted(asideStyle, b.amounts.code)
	asideID, empty := p.book.Style(aside), marks[unmarked]
	if !b.live {
		empty = 0 // ruling a large table's empty cells would make up most of the file
	}
	b.amountRow = p.stream(rows, 4+cols, func(i int, cells []canvas.Cell) {
		row := b.amountRow + i
		cells[0] = styled(text(b.rows.names[i]), name)
		for j := range cols {
			cells[1+j] = canvas.Cell{Style: empty}
		}
		for _, x := range shipmentsOf(b.plan, i) {
			cells[1+x.Column] = styled(number(x.Amount.Float64()), marks[inBest])
		}
		for k, c := range b.balance(&b.rows, i, b.Supplies, run{0, cols - 1}.across(row), ref(row, 1+cols), ref(row, 2+cols)) {
			cells[1+cols+k] = styled(c, asideID)
		}
	})
	p.fitNames(b.amountRow, b.rows.names)

	below := p.row
	balances := make([][3]canvas.Cell, cols)
	for j := range cols {
		balances[j] = b.balance(&b.cols, j, b.Demands, area(b.amountRow, 1+j, below-1, 1+j).String(), ref(below, 1+j), ref(below+1, 1+j))
	}
	for k, label := range []string{b.cols.movedHeading, b.cols.quantity, b.cols.rest} {
		p.put(0, text(label), asideNameStyle)
		for j := range cols {
			p.put(1+j, balances[j][k], aside)
		}
		p.row++
	}
	p.row++
	b.inputs = append(b.inputs, cellsOn{p, area(b.amountRow, 2+cols, below-1, 2+cols)}, cellsOn{p, area(below+1, 1, below+1, cols)})
}

// balance returns what a line ships or receives, its quantity, and the rest.
func (b *builder) balance(lines *side, k int, sources []layout.Source, amounts, loadAt, quantityAt string) [3]canvas.Cell {
	return [3]canvas.Cell{
		b.formula(number(lines.load[k].Float64()), func() string { return call("SUM", amounts) }),
		b.copyOf(sources[k], lines.high[k].Float64()),
		b.formula(number(lines.left(k).Float64()), func() string {
			return orChanged(b.amount.rounded(quantityAt + "-" + loadAt))
		}),
	}
}

// amountsOfRow returns a row's load. The conditions hold while it uses the routes
// that the check takes as chosen, and no others, within their limits.
func (b *builder) amountsOfRow(i int) (bounded, []string) {
	_, cols := b.size()
	row := b.amountRow + i
	conditions := []string{call("MIN", run{0, cols - 1}.across(row)) + ">=0"}
	if unused := runsOf(cols, func(j int) bool { return !b.uses(i, j) }); len(unused) > 0 {
		conditions = append(conditions, call("SUM", acrossAll("", unused, row)...)+"=0")
	}
	var moved []string
	for _, x := range shipmentsOf(b.plan, i) {
		if _, hasLimit := b.limits[x.Pair]; hasLimit {
			moved = append(moved, call("ABS", ref(row, 1+x.Column)+"-"+literal(x.Amount.Float64())))
		}
	}
	if moved != nil {
		conditions = append(conditions, b.amount.atMost(strings.Join(moved, "+"), "0"))
	}
	return bounded{amount: ref(row, 1+cols), low: "0", high: ref(row, 2+cols), held: b.rows.held[i]}, conditions
}

func (b *builder) amountsOfColumn(j int) bounded {
	rows, _ := b.size()
	return bounded{amount: ref(b.amountRow+rows, 1+j), low: "0", high: ref(b.amountRow+rows+1, 1+j), held: b.cols.held[j]}
}
