package report

import "cmp"

const (
	portraitWidth = 140 // the widest sheet that prints upright
	screenWidth   = 160 // the widest that needs no scrolling across
)

// finish settles printing and scrolling, with the given rows kept in view.
func (p *page) finish(frozenRows int) {
	total := 0.0
	for _, w := range p.Widths {
		total += w
	}
	p.Landscape = total > portraitWidth
	p.Freeze.Row = frozenRows
	if total > screenWidth {
		p.Freeze.Col = 1
	}
	p.breakPages(total)
}

// close finishes a problem's page, and guards it against typing.
func (s *solution) close(p *page, frozenRows int) {
	p.finish(frozenRows)
	p.guard(s.Sheet.Name)
}

// keepOnOnePage asks that the rows written since first print on one page.
func (p *page) keepOnOnePage(first int) { p.unbroken = append(p.unbroken, run{first, p.row - 1}) }

// height returns the height of a run of rows.
func (p *page) height(rows run) float64 {
	total := 0.0
	for row := rows.first; row <= rows.last; row++ {
		total += cmp.Or(p.Heights[row], lineHeight)
	}
	return total
}

// breakPages starts a new printed page at each unbroken run of rows for which the
// current page has no room. Fitting the width to the paper decides how much a page holds.
func (p *page) breakPages(width float64) {
	const pointsPerCharacter, shortSide, longSide = 5.6, 500, 700 // inside the margins of A4 or Letter
	across, down := float64(shortSide), float64(longSide)
	if p.Landscape {
		across, down = down, across
	}
	room, top := down*max(1, width*pointsPerCharacter/across), 0
	for _, rows := range p.unbroken {
		if p.height(run{top, rows.last}) > room {
			top = rows.first
			p.Breaks = append(p.Breaks, top)
		}
	}
}
