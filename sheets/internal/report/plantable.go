package report

import (
	"cmp"
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/solve"
)

// drawPlanTable draws the plan by itself as an Excel table of plain values. Its
// headings are the sheet's first row, which is where a mail merge looks for them.
func (d *drawing) drawPlanTable(s *solution) linkedPage {
	pairs := s.plan.Shipments
	if len(pairs) == 0 { // Excel has no table without a line.
		return linkedPage{}
	}
	p, caveat := d.newPage(s.Sheet.Name, catalogue.PlanSheet.Tab), s.caveat()
	p.Tab, p.Header = caveat.tab, caveat.header.With(catalogue.PlanSheet.Title.With(s.title))
	total := s.costColumn(d.book, catalogue.HeadInThisPlan.With(s.totalMeasure()))
	columns := slices.Concat(s.kind.planColumns(s, d.book), []listColumn{total}, s.detailColumns(d.book))
	for _, cited := range d.CitedColumns[p.Name] {
		// A formula that names a missing column would make Excel offer a repair.
		if !slices.ContainsFunc(columns, func(f listColumn) bool { return canvas.Fold(f.heading) == canvas.Fold(cited) }) {
			columns = append(columns, listColumn{heading: cited, cell: func(solve.Shipment) canvas.Cell { return canvas.Cell{} }})
		}
	}
	const filterButton = 3 // the width that the arrow of a filter takes from a heading
	for _, f := range columns {
		p.Widths = append(p.Widths, max(f.width, fitWidth(0, widestInPlan, f.heading)+filterButton))
	}
	p.listHeadings(columns)
	shown := min(len(pairs), grid.MaxRows-1)
	p.listRows(columns, pairs[:shown])
	p.Table = area(0, 0, shown, len(columns)-1)
	p.Guards = []canvas.Guard{{
		Area: area(0, 0, min(shown+1, grid.MaxRows-1), len(columns)), Lenient: true, Title: catalogue.TableGuardTitle,
		Message: catalogue.TableGuardMessage.With(p.Name),
	}}

	if shown < len(pairs) {
		caveat.text, caveat.style = catalogue.NoRoomFor.With(catalogue.Count(len(pairs)-shown)), badStyle
	}
	if caveat.text != "" {
		const gap, caveatWidth = 2, 40
		p.Widths, p.row = append(p.Widths, gap, caveatWidth), 0
		p.put(len(columns)+1, text(caveat.text), caveat.style)
	}
	p.finish(1)
	return linkedPage{p, catalogue.PlanSheet.Link}
}

// listColumn is a column of a list of pairs.
type listColumn struct {
	heading string
	width   float64
	centred bool
	cell    func(solve.Shipment) canvas.Cell
}

// The bounds on the widths of a list's columns. Longer texts wrap.
const narrowestNames, narrowestDetail, widestInPlan = 14, 10, 45

func (s *solution) costColumn(book *canvas.Book, heading string) listColumn {
	return numberColumn(book, catalogue.Capitalised(heading), s.costs, s.largestCost, func(x solve.Shipment) solve.Number { return x.Amount.Mul(x.Cost) })
}

// nameColumn heads the names of a side with the sheet's word for them, if it has one.
func nameColumn(book *canvas.Book, lines *side, otherwise string) listColumn {
	style := book.Style(proseStyle)
	return listColumn{heading: lines.title(otherwise), width: fitWidth(narrowestNames, widestInPlan, lines.names...), cell: func(x solve.Shipment) canvas.Cell {
		return styled(text(lines.nameIn(x.Pair)), style)
	}}
}

func numberColumn(book *canvas.Book, heading string, n notation, largest float64, value func(solve.Shipment) solve.Number) listColumn {
	style := book.Style(formatted(cellStyle, n.anySignCode()))
	return listColumn{heading: heading, width: n.width(largest), centred: true, cell: func(x solve.Shipment) canvas.Cell {
		return styled(number(value(x).Float64()), style)
	}}
}

// detailColumns carry the planner's other columns along, with their formats.
func (s *solution) detailColumns(book *canvas.Book) []listColumn {
	columns := make([]listColumn, len(s.Details))
	for k, detail := range s.Details {
		cells, width := make([]canvas.Cell, len(s.rows.names)), float64(narrowestDetail)
		for i, source := range detail.Cells {
			cell, style := canvas.Cell{}, proseStyle
			if source.Sheet != nil {
				cell, style.Format = plainValue(source.Sheet, source.Ref)
			}
			if cell.Kind == canvas.Text {
				width = fitWidth(width, widestInPlan, cell.Text)
			} else if cell.Kind != canvas.Empty {
				// A number that does not fit shows as ####. A date is about as long as its format.
				style.Align = canvas.Left
				width = fitWidth(max(width, newNotation(style.Format).width(math.Abs(cell.Number))), widestInPlan, style.Format+"  ")
			}
			cells[i] = styled(cell, book.Style(style))
		}
		columns[k] = listColumn{heading: cmp.Or(detail.Heading, catalogue.HeadDetail), width: width, cell: func(x solve.Shipment) canvas.Cell { return cells[x.Row] }}
	}
	return columns
}

// plainValue returns what a planner's cell holds, and its format if that is a number.
func plainValue(sheet *grid.Sheet, at grid.Ref) (value canvas.Cell, format string) {
	switch c := sheet.At(at); c.Kind {
	case grid.Number, grid.Duration:
		return number(c.Value), sheet.Format(c)
	case grid.Date:
		return canvas.Cell{Kind: canvas.Date, Number: c.Value}, cmp.Or(sheet.Format(c), "yyyy-mm-dd")
	default:
		return text(sheet.Text(c)), ""
	}
}

// listHeadings writes the head of a list and moves below it.
func (p *page) listHeadings(columns []listColumn) {
	for k, f := range columns {
		style := cornerStyle
		if f.centred {
			style = headStyle
		}
		p.put(k, text(f.heading), style)
	}
	p.row++
}

// listRows writes a line for each pair. The rows are given no heights, which
// would stay behind when the lines are sorted.
func (p *page) listRows(columns []listColumn, pairs []solve.Shipment) {
	p.stream(len(pairs), len(columns), func(line int, cells []canvas.Cell) {
		for k, f := range columns {
			cells[k] = f.cell(pairs[line])
		}
	})
}
