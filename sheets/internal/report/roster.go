package report

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/solve"
)

// drawRoster lists whom each line takes, where the lines of a side take several.
func (d *drawing) drawRoster(s *solution) linkedPage {
	groups, members := &s.cols, &s.rows
	if groups.takesOne {
		groups, members = members, groups
	}
	const rowsPerGroup = 4 // in the overview, and above its list
	if !s.isOfPairs() || groups.takesOne || rowsPerGroup*len(groups.names)+len(s.plan.Shipments)+len(members.names) > grid.MaxRows-spareRows {
		return linkedPage{}
	}
	columns := []listColumn{nameColumn(d.book, members, catalogue.HeadName), s.costColumn(d.book, s.totalMeasure())}
	if members == &s.rows {
		columns = append(columns, s.detailColumns(d.book)...)
	}
	const countWidth, groupWidth = 12, 24
	var widths []float64
	for _, f := range columns {
		widths = append(widths, fitWidth(max(f.width, countWidth), widestInPlan, f.heading))
	}
	widths[0] = fitWidth(max(widths[0], groupWidth), widestInPlan, groups.names...)
	p := d.newPlanPage(s, catalogue.RosterSheet, append(widths, countWidth)...)
	p.say(noteStyle, catalogue.ListsAsSaved)
	p.row++
	p.drawCounts(groups, members)

	lists := make([][]solve.Shipment, len(groups.names))
	for _, x := range s.plan.Shipments {
		k := groups.lineOf(x.Pair)
		lists[k] = append(lists[k], x)
	}
	for k, list := range lists {
		p.section(groups.takes(k, members.howMany(len(list))))
		first := p.row - 1
		if len(list) > 0 {
			p.listHeadings(columns)
			p.listRows(columns, list)
		}
		p.keepOnOnePage(first)
	}
	p.drawIdle(members, columns)
	s.close(p.page, 1)
	return p
}

// drawCounts sets the count of each group against its limits.
func (p *page) drawCounts(groups, members *side) {
	const columns = 5
	counted := catalogue.HeadCount
	if members.named {
		counted = catalogue.Capitalised(members.noun.Many)
	}
	p.heading(groups.title(catalogue.HeadName), []string{counted, catalogue.HeadAtLeast, catalogue.HeadAtMost, catalogue.HeadRoomFor})
	name, strong, plain := p.book.Style(nameStyle), p.book.Style(strongStyle), p.book.Style(cellStyle)
	first := p.stream(len(groups.names), columns, func(k int, cells []canvas.Cell) {
		cells[0], cells[1] = styled(text(groups.names[k]), name), styled(number(groups.load[k].Float64()), strong)
		for c, n := range []solve.Number{groups.low[k], groups.high[k], groups.left(k)} {
			cells[2+c] = styled(number(n.Float64()), plain)
		}
		if groups.unlimited {
			cells[3], cells[4] = styled(text(noValue), plain), styled(text(noValue), plain)
		} else if groups.full(k) {
			cells[4] = styled(text(catalogue.CellFull), plain)
		}
	})
	p.fitNames(first, groups.names)
}

// drawIdle lists those who are on no roster, with their details.
func (p *page) drawIdle(members *side, columns []listColumn) {
	var idle []solve.Shipment
	for k := range members.names {
		if members.isIdle(k) {
			idle = append(idle, solve.Shipment{Pair: solve.Pair{Row: k, Column: k}}) // whichever side the fields read
		}
	}
	if len(idle) == 0 {
		return
	}
	blank := canvas.Cell{Style: p.book.Style(cellStyle)}
	columns = append([]listColumn{columns[0], {cell: func(solve.Shipment) canvas.Cell { return blank }}}, columns[2:]...)
	p.section(getNothing(members.howMany(len(idle)), len(idle)))
	first := p.row - 1
	p.listHeadings(columns)
	p.listRows(columns, idle)
	p.keepOnOnePage(first)
}

// takes heads the list of a line's members.
func (s *side) takes(k int, members string) string {
	if s.unlimited {
		return catalogue.CellGroupOf.With(s.names[k], members)
	}
	if s.low[k].Sign() > 0 {
		return catalogue.RosterBetween.With(s.names[k], members, s.low[k], s.high[k])
	}
	return catalogue.RosterAtMost.With(s.names[k], members, s.high[k])
}
