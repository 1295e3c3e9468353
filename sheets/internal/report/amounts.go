package report

import (
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/layout"
)

// drawAmounts draws what a transport plan ships, against supply and demand.
func (b *builder) drawAmounts() {
	p := b.tables
	rows, cols := b.size()
	p.heading("Amount shipped", b.cols.names, b.rows.moved, b.rows.quantity, b.rows.rest)

	name, marks := p.book.Style(nameStyle), p.markIDs(b.amounts.code)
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
	for k, label := range []string{b.cols.moved, b.cols.quantity, b.cols.rest} {
		p.put(0, text(label), asideNameStyle)
		for j := range cols {
			p.put(1+j, balances[j][k], aside)
		}
		p.row++
	}
	p.row++
}

// balance returns what a line ships or receives, its quantity, and the rest.
func (b *builder) balance(lines *side, k int, sources []layout.Source, amounts, loadAt, quantityAt string) [3]canvas.Cell {
	quantity := number(lines.high[k].Float64())
	return [3]canvas.Cell{
		b.formula(number(lines.load[k].Float64()), func() string { return call("SUM", amounts) }),
		b.formula(quantity, func() string {
			if sources[k].Sheet == nil { // typed into Solver
				return ""
			}
			return mirror(sources[k], quantity)
		}),
		b.formula(number(lines.left(k).Float64()), func() string {
			return orChanged(b.amount.rounded(quantityAt + "-" + loadAt))
		}),
	}
}
