package report

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
)

const chartRows = 14

// seriesColours are Okabe and Ito's, which stay distinct under colour blindness.
var seriesColours = []canvas.Colour{"0072B2", "E69F00", "009E73", "CC79A7", "56B4E9", "D55E00", "F0E442", "666666"}

// chartArea returns room for a chart, from a column to the edge of the text.
func (p *page) chartArea(top, left int) grid.Area {
	right, _ := p.columnsFor(0, proseWidth)
	wide, _ := p.columnsFor(left, proseWidth/2)
	return area(top, left, top+chartRows-1, max(right, wide))
}

// drawTotalsChart shows how the totals fall away behind the best, unless the
// headline has said it all.
func (b *builder) drawTotalsChart() {
	const mostColumns = 10
	next := b.outlook.NextBest[:min(len(b.outlook.NextBest), mostColumns)]
	if len(next) == 0 || next[0].Total.Cmp(next[len(next)-1].Total) == 0 || b.largestCost >= hugeNumber || b.pricesChanges() {
		return
	}
	p, style := b.main, formatted(cellStyle, b.costs.code)
	p.row++
	top := p.row
	p.heading(catalogue.HeadPlan, []string{catalogue.HeadTotal})
	p.put(0, text(catalogue.HeadThisPlan), nameStyle)
	p.put(1, b.formula(number(b.plan.Total.Float64()), b.total.String), style)
	p.row++
	for k, plan := range next {
		p.put(0, text(nextName(k)), nameStyle)
		p.put(1, b.totalOf(plan), style)
		p.row++
	}
	p.Charts = append(p.Charts, canvas.Chart{
		Area: p.chartArea(top, 2), Title: catalogue.ChartOfTotals, Format: b.costs.code, Labels: true,
		Categories: area(top+1, 0, p.row-1, 0),
		Series:     []canvas.Series{{Name: catalogue.ChartTotal.With(b.totalMeasure()), Values: area(top+1, 1, p.row-1, 1), Colour: seriesColours[0]}},
	})
	p.row = top + chartRows
	p.keepOnOnePage(top)
}

// drawShipmentChart shows what each destination receives and, where they are
// few enough to tell apart, from which origins.
func (b *builder) drawShipmentChart() {
	rows, cols := b.size()
	// shipped returns line k of the table of amounts: -1 has the destinations'
	// names, and the one after the origins has their totals.
	origins, shipped := b.rows.names, func(k int) grid.Area { return area(b.amountRow+k, 1, b.amountRow+k, cols) }
	if b.RowsReceive {
		origins, shipped = b.cols.names, func(k int) grid.Area { return area(b.amountRow, 1+k, b.amountRow+rows-1, 1+k) }
	}
	if b.result == nil || !b.onePage() || len(origins) == rows*cols {
		return
	}
	p := b.main
	p.row++
	chart := canvas.Chart{
		Area: p.chartArea(p.row, 0), Title: catalogue.ChartOfShipments, Format: b.amounts.code, Stacked: true,
		Categories: shipped(-1),
	}
	if len(origins) > len(seriesColours) {
		chart.Series = []canvas.Series{{Name: receiving.movedHeading, Values: shipped(len(origins)), Colour: seriesColours[0]}}
	} else {
		for k, name := range origins {
			chart.Series = append(chart.Series, canvas.Series{Name: name, Values: shipped(k), Colour: seriesColours[k]})
		}
	}
	p.Charts = append(p.Charts, chart)
	p.row += chartRows
	p.keepOnOnePage(chart.Area.First.Row)
}
