package report

import (
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/solve"
)

const rosterNote = "These lists are for the numbers as saved."

// drawRoster lists whom each line takes, where the lines of a side take several.
func (d *drawing) drawRoster(s *study) linkedPage {
	groups, members, groupOf, memberOf := &s.cols, &s.rows, columnOf, rowOf
	if groups.single {
		groups, members, groupOf, memberOf = members, groups, memberOf, groupOf
	}
	const rowsPerGroup = 4 // in the overview, and above its list
	if !s.counted() || groups.single || rowsPerGroup*len(groups.names)+len(s.plan.Shipments)+len(members.names) > grid.MaxRows-spareRows {
		return linkedPage{}
	}
	p := d.newPage(s.Sheet.Name, "roster")
	p.Tab, p.Header = s.tabColour(), s.pageHeader(rosterTitle)
	fields := []field{p.nameField(members.title("Name"), members, memberOf), s.costField(p, "")}
	if members == &s.rows {
		fields = append(fields, s.detailFields(p)...)
	}
	const countWidth = 12
	for _, f := range fields {
		p.Widths = append(p.Widths, fitWidth(max(f.width, countWidth), widestField, f.heading))
	}
	p.Widths[0] = fitWidth(max(p.Widths[0], 24), widestField, groups.names...)
	for len(p.Widths) < countColumns || p.totalWidth() < proseWidth {
		p.Widths = append(p.Widths, countWidth)
	}

	p.say(titleStyle, s.title+rosterTitle)
	caveat, style := s.caveat()
	p.say(style, caveat)
	p.say(noteStyle, rosterNote)
	p.row++
	p.drawCounts(groups, members)

	lists := make([][]solve.Shipment, len(groups.names))
	for _, x := range s.plan.Shipments {
		lists[groupOf(x)] = append(lists[groupOf(x)], x)
	}
	for k, list := range lists {
		p.section(groups.names[k] + ": " + members.howMany(len(list)) + " (" + groups.limitsOf(k) + ")")
		first := p.row - 1
		if len(list) > 0 {
			p.fieldHeadings(fields)
			p.fieldRows(fields, list)
		}
		p.keepWhole(first)
	}
	p.drawIdle(members, fields)
	p.finish(1)
	p.guard(s.Sheet.Name)
	return linkedPage{p, "The roster"}
}

const countColumns = 5

// drawCounts sets the count of each group against its limits.
func (p *page) drawCounts(groups, members *side) {
	counted := "Count"
	if members.named {
		counted = capitalised(members.noun.many)
	}
	p.heading(groups.title("Name"), []string{counted, "At least", "At most", "Room for"})
	name, strong, plain := p.book.Style(nameStyle), p.book.Style(strongStyle), p.book.Style(cellStyle)
	first := p.stream(len(groups.names), countColumns, func(k int, cells []canvas.Cell) {
		cells[0], cells[1] = styled(text(groups.names[k]), name), styled(number(groups.load[k].Float64()), strong)
		for c, n := range []solve.Number{groups.low[k], groups.high[k], groups.left(k)} {
			cells[2+c] = styled(number(n.Float64()), plain)
		}
		if groups.full(k) {
			cells[4] = styled(text("full"), plain)
		}
	})
	p.fitNames(first, groups.names)
}

// drawIdle lists those who are on no roster, with their details.
func (p *page) drawIdle(members *side, fields []field) {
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
	fields = append([]field{fields[0], {cell: func(solve.Shipment) canvas.Cell { return blank }}}, fields[2:]...)
	p.section(getNothing(members.howMany(len(idle)), len(idle)))
	first := p.row - 1
	p.fieldHeadings(fields)
	p.fieldRows(fields, idle)
	p.keepWhole(first)
}

// howMany writes "6 pupils", or "6" where the sheet has no word for the lines.
func (s *side) howMany(lines int) string {
	if s.named {
		return s.noun.count(lines)
	}
	return grouped(literal(float64(lines)))
}

func (s *side) limitsOf(k int) string {
	limits := "at most " + s.high[k].String()
	if s.low[k].Sign() > 0 {
		limits = "at least " + s.low[k].String() + ", " + limits
	}
	return limits
}
