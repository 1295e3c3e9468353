package region

import "allot/sheets/internal/grid"

// Set is a set of a page's cells with content.
type Set struct {
	page *Page
	has  []bool // parallel to page.classes
}

// NewSet returns an empty set.
func NewSet(p *Page) Set { return Set{p, make([]bool, len(p.classes))} }

// Add adds the cells of an area.
func (s Set) Add(a grid.Area) {
	rows := s.page.Rows
	for k := s.page.seekRow(a.First.Row); k < len(rows) && rows[k].Index <= a.Last.Row; k++ {
		from, to := s.page.bounds(rows[k].Index, a.First.Col, a.Last.Col)
		for i := from; i < to; i++ {
			s.has[i] = true
		}
	}
}

// Has reports whether a cell is in the set.
func (s Set) Has(ref grid.Ref) bool {
	from, to := s.page.bounds(ref.Row, ref.Col, ref.Col)
	return from < to && s.has[from]
}
