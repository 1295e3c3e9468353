package table

import (
	"allot/sheets/internal/grid"
)

// Taken reports whether a table, a setting or a list has the cell.
func (p *Page) Taken(ref grid.Ref) bool { return p.state(ref)&taken != 0 }

// Take keeps the cells of an area out of any table found later.
func (p *Page) Take(a grid.Area) { p.flag(a, taken) }

// Explain records that the purpose of the numbers in an area is known.
func (p *Page) Explain(a grid.Area) { p.flag(a, taken|explained) }

// Unexplained returns the area around those numbers in a that were never
// explained, and how many they are. It passes over zeros, and over formulas unless asked.
func (p *Page) Unexplained(a grid.Area, formulas bool) (around grid.Area, count int) {
	for row := a.First.Row; row <= a.Last.Row; row++ {
		cells := p.Row(row)
		cells = cells[Seek(cells, a.First.Col):]
		for i, class := range p.span(row, a.First.Col, a.Last.Col) {
			if class&^taken != Number || cells[i].HasFormula && !formulas || cells[i].Kind == grid.Number && cells[i].Value == 0 {
				continue
			}
			ref := grid.Ref{Row: row, Col: int(cells[i].Col)}
			if count++; count == 1 {
				around = grid.Area{First: ref, Last: ref}
			}
			around = Enclose(around, ref)
		}
	}
	return around, count
}

func (p *Page) flag(a grid.Area, flags Class) {
	for row := a.First.Row; row <= a.Last.Row; row++ {
		classes := p.span(row, a.First.Col, a.Last.Col)
		for i, class := range classes {
			if class != Empty {
				classes[i] = class | flags
			}
		}
	}
}
