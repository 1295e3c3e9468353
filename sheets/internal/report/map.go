package report

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/canvas"
	"allot/sheets/internal/layout"
)

// distances says what kind of distances were made from the coordinates.
func (s *solution) distances() string {
	switch {
	case s.Map == nil:
		return ""
	case s.Map.Spherical:
		return catalogue.AsTheCrowFlies
	}
	return catalogue.InStraightLines
}

// The size of the map, and the most that it can show clearly.
const (
	mapRows, mapColumns = 30, 6
	mapColumnWidth      = 16
	mapAspect           = 1.25 // of its plot, in width over height
	mostOnMap           = 5000 // pairs, or places of a side
	mostNamedOnMap      = 40   // places of a side
)

// drawMap draws the places and the plan's pairs as a scatter chart, with the
// coordinates that it plots under it.
func (d *drawing) drawMap(s *solution) linkedPage {
	rows, cols := s.size()
	if s.Map == nil || max(rows, cols, len(s.plan.Shipments)) > mostOnMap {
		return linkedPage{}
	}
	p := d.newPlanPage(s, catalogue.MapSheet, slices.Repeat([]float64{mapColumnWidth}, mapColumns)...)
	p.say(noteStyle, s.distances())
	chart := canvas.Chart{Area: area(p.row, 0, p.row+mapRows-1, mapColumns-1), Scatter: frameOf(s.Map)}
	p.row += mapRows + 1
	p.keepOnOnePage(chart.Area.First.Row)

	axes := []string{catalogue.HeadX, catalogue.HeadY}
	if s.Map.Spherical {
		axes = []string{catalogue.HeadLongitude, catalogue.HeadLatitude}
	}
	var places []canvas.Series
	for a, lines := range s.sides() {
		p.heading(lines.title(catalogue.HeadPlace), axes)
		series := p.plot(len(lines.names), func(k int) (string, *layout.Point) { return lines.names[k], &s.Map.Points[a][k] })
		if series.Name, series.Colour = catalogue.Capitalised(lines.noun.Many), seriesColours[a]; len(lines.names) <= mostNamedOnMap {
			series.Names = lines.names
		}
		places = append(places, series)
	}
	p.heading(catalogue.HeadPlansLines, axes)
	const rowsPerPair = 3 // its two ends, and a gap at which the line breaks off
	pairs := p.plot(rowsPerPair*len(s.plan.Shipments), func(k int) (string, *layout.Point) {
		if end := k % rowsPerPair; end < len(s.sides()) {
			lines, pair := s.sides()[end], s.routeInPlan(k/rowsPerPair)
			return lines.nameIn(pair), &s.Map.Points[end][lines.lineOf(pair)]
		}
		return "", nil
	})
	if pairs.Name, pairs.Colour, pairs.Joined = s.planName(), midGrey, true; len(s.plan.Shipments) > 0 {
		chart.Series = append(chart.Series, pairs)
	}
	chart.Series = append(chart.Series, places...)
	p.Charts = append(p.Charts, chart)
	s.close(p.page, 1)
	return p
}

// plot lists some named points, of which nil leaves a gap, and returns them as a series.
func (p *page) plot(n int, point func(k int) (string, *layout.Point)) canvas.Series {
	name, plain := p.book.Style(nameStyle), p.book.Style(cellStyle)
	top := p.stream(n, 3, func(k int, cells []canvas.Cell) {
		if label, at := point(k); at != nil {
			cells[0], cells[1], cells[2] = styled(text(label), name), styled(number(at.X), plain), styled(number(at.Y), plain)
		} else {
			clear(cells)
		}
	})
	p.row++
	return canvas.Series{Across: area(top, 1, top+n-1, 1), Values: area(top, 2, top+n-1, 2)}
}

// frameOf returns bounds around all the places within which a step east is drawn about
// as long as the same step north.
func frameOf(m *layout.Map) *canvas.Frame {
	const (
		margin    = 1.2  // leaves room for the names of the outermost places
		leastSpan = 1e-3 // gives a map to places that all coincide
		nearPole  = 0.1  // keeps the width finite where the meridians meet
	)
	f := canvas.Frame{Left: math.Inf(1), Right: math.Inf(-1), Bottom: math.Inf(1), Top: math.Inf(-1)}
	for _, at := range slices.Concat(m.Points[:]...) {
		f = canvas.Frame{Left: min(f.Left, at.X), Right: max(f.Right, at.X), Bottom: min(f.Bottom, at.Y), Top: max(f.Top, at.Y)}
	}
	x, y, eastward := (f.Left+f.Right)/2, (f.Bottom+f.Top)/2, 1.0
	if m.Spherical { // The meridians draw together.
		eastward = max(nearPole, math.Cos(y*math.Pi/180))
	}
	height := margin * max(f.Top-f.Bottom, (f.Right-f.Left)*eastward/mapAspect, leastSpan)
	width := height * mapAspect / eastward
	return &canvas.Frame{Left: x - width/2, Right: x + width/2, Bottom: y - height/2, Top: y + height/2}
}
