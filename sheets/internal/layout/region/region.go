// Package region finds the rectangles of a sheet: where each begins and ends,
// and which cells label and title it. It gives no line a role, and knows nothing
// of problems.
//
// Rows and columns follow the same rules, so most of the code is written once
// for a "line" on either axis.
package region

import (
	"context"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
)

const (
	// None stands for a row or column that a region does not have.
	None = -1
	// Sample is how many cells of a line are enough to tell what it is.
	Sample = 24
	// Edge is how many lines at each end of a large table can be other than data.
	Edge = 12
	// FewestInPattern is how many numbers it takes to show a pattern. Two may rise, count
	// up or stand out by chance.
	FewestInPattern = 3
)

// Line is a row or column of a region.
type Line struct {
	At    int // on the sheet
	Label string
	Says  vocab.Phrase
}

// Sampled returns the first [Sample] of some lines.
func Sampled[T any](lines []T) []T { return lines[:min(Sample, len(lines))] }

// Search returns the index of the line at a position, or where it would be, and whether it is there.
func Search[L Placed](lines []L, at int) (int, bool) {
	return slices.BinarySearchFunc(lines, at, func(l L, at int) int { return l.Position() - at })
}

// Position returns the line's place on the sheet.
func (l Line) Position() int { return l.At }

// Describe names a line for a message: `row 7 ("Stock")`.
func (l Line) Describe(a grid.Axis) string { return diagnostic.SheetLine(a, l.At, l.Label) }

// Region is a rectangle of numbers with whatever labels it has. Blank spacer
// lines are not among its Lines.
type Region struct {
	*Page
	Lines [2][]Line
	// Head[Rows] is the column that labels the rows, and Head[Cols] the row
	// that labels the columns. Either may be None, or come after the lines.
	Head [2]int
	// NamesAt is the column that the rows' labels were read from: Head[Rows], or
	// one further out that names them better.
	NamesAt int

	// Captions are the texts that title the region, nearest first: its corner,
	// and what stands just above it.
	Captions []grid.Ref

	// Doubts are the guesses made about its extent.
	Doubts []diagnostic.Diagnostic
}

// Find returns the regions of a page in reading order, leaving out the reserved
// areas. Every other number ends up in one, if only in a region of its own. The
// page that is returned knows which cells are taken.
func Find(ctx context.Context, blank *Page, reserved []grid.Area) (*Page, []*Region, error) {
	p := new(*blank)
	p.classes = slices.Clone(blank.classes)
	for _, a := range reserved {
		p.take(a)
	}
	for _, ref := range p.ones {
		p.readNumbering(ref)
	}
	seeds := []Class{Number}
	if p.hasMarksOrErrors {
		seeds = append(seeds, Broken, Mark)
	}
	var regions []*Region
	for _, seedClass := range seeds {
		for k, row := range p.Rows {
			for i, class := range p.classes[p.starts[k]:p.starts[k+1]] {
				if class != seedClass {
					continue
				}
				r := outline(ctx, p, grid.Ref{Row: row.Index, Col: int(row.Cells[i].Col)})
				if err := ctx.Err(); err != nil {
					return nil, nil, err
				}
				p.take(r.Body())
				r.findLabels()
				r.takeLabels()
				r.Captions = r.findCaptions()
				regions = append(regions, r)
			}
		}
	}
	return p, regions, nil
}

// take keeps the cells of an area out of any region found later.
func (p *Page) take(a grid.Area) {
	for row := a.First.Row; row <= a.Last.Row; row++ {
		classes := p.span(row, a.First.Col, a.Last.Col)
		for i, class := range classes {
			if class != Empty {
				classes[i] = class | taken
			}
		}
	}
}

// Of returns the region that has the given lines, with the labels in the given
// column and row.
func Of(p *Page, lines [2][]int, head [2]int) *Region {
	r := &Region{Page: p, Head: head, NamesAt: head[grid.Rows]}
	for _, a := range grid.Axes {
		for _, at := range lines[a] {
			r.Lines[a] = append(r.Lines[a], r.LineAt(a, at))
		}
	}
	r.Captions = r.findCaptions()
	return r
}

// LineAt returns a line of the sheet, with its label if the region has labels on that axis.
func (r *Region) LineAt(a grid.Axis, at int) Line {
	if r.Head[a] == None {
		return Line{At: at}
	}
	label := r.Label(a.Ref(at, r.Head[a]))
	return Line{At: at, Label: label, Says: r.Words.Read(label)}
}

// AreaOf returns the area where some rows and columns cross.
func AreaOf[L Placed](rows, cols []L) grid.Area {
	return grid.Area{
		First: grid.Ref{Row: rows[0].Position(), Col: cols[0].Position()},
		Last:  grid.Ref{Row: rows[len(rows)-1].Position(), Col: cols[len(cols)-1].Position()},
	}
}

// Encloses reports whether an area holds all of another.
func Encloses(outer, inner grid.Area) bool {
	return outer.Contains(inner.First) && outer.Contains(inner.Last)
}

// Body returns the area of all the region's lines, without their labels.
func (r *Region) Body() grid.Area { return AreaOf(r.Lines[grid.Rows], r.Lines[grid.Cols]) }

// Extent returns the region's area with its labels.
func (r *Region) Extent() grid.Area {
	a := r.Body()
	for _, axis := range grid.Axes {
		if r.Head[axis] != None {
			a = a.Enclosing(axis.Ref(axis.Of(a.First), r.Head[axis]))
		}
	}
	return a
}

// Outward returns the step, 1 or -1, that leads from an axis's labels away from the region.
func (r *Region) Outward(a grid.Axis) int {
	if r.Head[a] > r.Lines[a.Other()][0].At {
		return 1
	}
	return -1
}

// Bare reports whether the region has no labels at all.
func (r *Region) Bare() bool { return r.Head == [2]int{None, None} }

// NameCell returns the cell that a line's label was read from.
func (r *Region) NameCell(a grid.Axis, line int) grid.Ref {
	return a.Ref(line, max(0, [2]int{r.NamesAt, r.Head[grid.Cols]}[a]))
}

// Corner returns the cell where the two lines of labels meet, if there are two.
func (r *Region) Corner() (grid.Ref, bool) {
	return grid.Ref{Row: r.Head[grid.Cols], Col: r.Head[grid.Rows]}, r.Head[grid.Rows] != None && r.Head[grid.Cols] != None
}

// HeadingCell returns the cell that heads a column.
func (r *Region) HeadingCell(col int) grid.Ref { return grid.Ref{Row: r.Head[grid.Cols], Col: col} }

// IsHeaded reports whether a column has words over it.
func (r *Region) IsHeaded(col int) bool { return r.Class(r.HeadingCell(col)) == Word }

// Heading returns what the heading over a column says.
func (r *Region) Heading(col int) vocab.Phrase { return r.Says(r.HeadingCell(col)) }

// Caption returns the nearest caption that has one of some meanings and is no
// instruction, and what it says. If there is none, it says nothing.
func (r *Region) Caption(among vocab.Meaning) (grid.Ref, vocab.Phrase) {
	for _, ref := range r.Captions {
		if says := r.Says(ref); says.Has(among) && !says.Instructs() {
			return ref, says
		}
	}
	return r.Body().First, vocab.Phrase{}
}

// Titled returns what [Region.Caption] says.
func (r *Region) Titled(among vocab.Meaning) vocab.Phrase {
	_, says := r.Caption(among)
	return says
}

func (r *Region) findCaptions() []grid.Ref {
	const reach = 3 // rows above the region, beyond which a text titles something else
	var captions []grid.Ref
	if corner, ok := r.Corner(); ok && r.Class(corner) == Word {
		captions = append(captions, corner)
	}
	e := r.Extent()
	for row := e.First.Row - 1; row >= e.First.Row-reach; row-- {
		if slices.Contains(r.span(row, e.First.Col, e.Last.Col), Number|taken) {
			break
		}
		cells := r.Row(row)
		for _, c := range cells[grid.Seek(cells, e.First.Col-1):grid.Seek(cells, e.Last.Col+1)] {
			ref := grid.Ref{Row: row, Col: int(c.Col)}
			if c.Kind == grid.Text && r.rawClass(ref) == Word && r.Class(ref.Step(0, 1)) != Number && len(captions) < Sample {
				captions = append(captions, ref)
			}
		}
	}
	return captions
}

// AmountsLine returns the line that says where the amounts of a side are.
func AmountsLine(a grid.Axis, place string) catalogue.Line {
	return catalogue.Line{Label: [2]string{catalogue.Supplies, catalogue.Demands}[a], Value: place}
}

// AmountsLines returns the lines that say where the supplies and the demands are.
func AmountsLines(supplies, demands string) catalogue.Lines {
	return catalogue.Lines{AmountsLine(grid.Rows, supplies), AmountsLine(grid.Cols, demands)}
}

// CostsLine returns the line that says that the costs are in an area.
func CostsLine(a grid.Area) catalogue.Line {
	return catalogue.Line{Label: catalogue.Costs, Value: a.String()}
}

func (r *Region) doubt(m catalogue.Message, args ...any) {
	r.Doubts = append(r.Doubts, diagnostic.At(m, r.Place(r.Body().First), args...))
}
