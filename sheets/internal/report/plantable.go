package report

import (
	"cmp"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/grid"
	"allot/solve"
)

// drawPlanTable draws the plan by itself as an Excel table of plain values. Its
// headings are the sheet's first row, which is where a mail merge looks for them.
func (d *drawing) drawPlanTable(s *study) linkedPage {
	pairs := s.plan.Shipments
	if len(pairs) == 0 { // Excel has no table without a line.
		return linkedPage{}
	}
	p, caveat := d.newPage(s.Sheet.Name, catalogue.PlanSheet.Tab), s.caveat()
	p.Tab, p.Header = caveat.tab, caveat.header.With(catalogue.PlanSheet.Title.With(s.title))
	total := s.costField(d.book, catalogue.HeadInThisPlan.With(s.totalMeasure()))
	fields := slices.Concat(s.kind.planFields(s, d.book), []field{total}, s.detailFields(d.book))
	for _, cited := range d.CitedColumns[p.Name] {
		// A formula that names a missing column would make Excel offer a repair.
		if !slices.ContainsFunc(fields, func(f field) bool { return canvas.Fold(f.heading) == canvas.Fold(cited) }) {
			fields = append(fields, field{heading: cited, cell: func(solve.Shipment) canvas.Cell { return canvas.Cell{} }})
		}
	}
	const filterButton = 3
	for _, f := range fields {
		p.Widths = append(p.Widths, max(f.width, fitWidth(0, widestField, f.heading)+filterButton))
	}
	p.fieldHeadings(fields)
	shown := min(len(pairs), grid.MaxRows-1)
	p.fieldRows(fields, pairs[:shown])
	p.Table = area(0, 0, shown, len(fields)-1)
	p.Guards = []canvas.Guard{{
		Area: area(0, 0, min(shown+1, grid.MaxRows-1), len(fields)), Lenient: true, Title: catalogue.TableGuardTitle,
		Message: catalogue.TableGuardMessage.With(p.Name),
	}}

	if shown < len(pairs) {
		caveat.text, caveat.style = catalogue.NoRoomFor.With(catalogue.Count(len(pairs)-shown)), badStyle
	}
	if caveat.text != "" {
		const gap, caveatWidth = 2, 40
		p.Widths, p.row = append(p.Widths, gap, caveatWidth), 0
		p.put(len(fields)+1, text(caveat.text), caveat.style)
	}
	p.finish(1)
	return linkedPage{p, catalogue.PlanSheet.Link}
}

// field is a column of a list of pairs.
type field struct {
	heading string
	width   float64
	centred bool
	cell    func(solve.Shipment) canvas.Cell
}

// widestField is the width from which the texts in a list wrap.
const widestField = 45

func rowOf(x solve.Shipment) int    { return x.Row }
func columnOf(x solve.Shipment) int { return x.Column }

func (s *study) costField(book *canvas.Book, heading string) field {
	return numberField(book, capitalised(heading), s.costs, s.largestCost, func(x solve.Shipment) solve.Number { return x.Amount.Mul(x.Cost) })
}

func nameField(book *canvas.Book, heading string, lines *side, line func(solve.Shipment) int) field {
	style := book.Style(proseStyle)
	return field{heading: heading, width: fitWidth(14, widestField, lines.names...), cell: func(x solve.Shipment) canvas.Cell {
		return styled(text(lines.names[line(x)]), style)
	}}
}

func numberField(book *canvas.Book, heading string, n notation, largest float64, value func(solve.Shipment) solve.Number) field {
	style := book.Style(formatted(cellStyle, n.anySignCode()))
	return field{heading: heading, width: n.width(largest), centred: true, cell: func(x solve.Shipment) canvas.Cell {
		return styled(number(value(x).Float64()), style)
	}}
}

// detailFields carry the planner's other columns along, with their formats.
func (s *study) detailFields(book *canvas.Book) []field {
	fields := make([]field, len(s.Details))
	for k, detail := range s.Details {
		cells, width := make([]canvas.Cell, len(s.rows.names)), 10.0
		for i, source := range detail.Cells {
			cell, style := canvas.Cell{}, proseStyle
			if source.Sheet != nil {
				cell, style.Format = plainValue(source.Sheet, source.Ref)
			}
			if cell.Kind == canvas.Text {
				width = fitWidth(width, widestField, cell.Text)
			} else if cell.Kind != canvas.Empty {
				// A number that does not fit shows as ####. A date is about as long as its format.
				style.Align = canvas.Left
				width = fitWidth(max(width, newNotation(style.Format).width(max(cell.Number, -cell.Number))), widestField, style.Format+"  ")
			}
			cells[i] = styled(cell, book.Style(style))
		}
		fields[k] = field{heading: cmp.Or(detail.Heading, catalogue.HeadDetail), width: width, cell: func(x solve.Shipment) canvas.Cell { return cells[x.Row] }}
	}
	return fields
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

// fieldHeadings writes the head of a list and moves below it.
func (p *page) fieldHeadings(fields []field) {
	for k, f := range fields {
		style := cornerStyle
		if f.centred {
			style = headStyle
		}
		p.put(k, text(f.heading), style)
	}
	p.row++
}

// fieldRows writes a line for each pair. The rows are given no heights, which
// would stay behind when the lines are sorted.
func (p *page) fieldRows(fields []field, pairs []solve.Shipment) {
	p.stream(len(pairs), len(fields), func(line int, cells []canvas.Cell) {
		for k, f := range fields {
			cells[k] = f.cell(pairs[line])
		}
	})
}
