package candidate

import (
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/table"
)

// Network is where the parts of a problem are in which goods pass through places.
type Network struct {
	// Legs are the tables of routes. The first has the problem's Costs.
	Legs []Leg
	// Places are numbered in the order in which the legs name them.
	Places *Places
	// Lists give the places their amounts and capacities.
	Lists []PlaceList
	// Related are the other tables that name some of the places.
	Related []*table.Table
}

// Leg is a table of routes.
type Leg struct {
	Table *table.Table
	Costs *Matrix
	// Senders is the side of Costs that the routes start from.
	Senders grid.Axis
	// AtLeast and AtMost bound what each route carries. Either may be nil.
	AtLeast, AtMost *Overlay
	// Plan is where the sheet keeps the amount on each route, or nil.
	Plan *Overlay
}

// PlaceList is a line of a table with a number for some of the places.
type PlaceList struct {
	grid.Range
	Table   *table.Table
	Heading string
	Kind    PlaceKind
	Items   []PlaceItem
	// Stated is set if a line on the sheet gives the list its Kind.
	Stated bool
	// Guessed is set if only the routes show its Kind.
	Guessed bool
	// Labels are other cells that make the list what it is.
	Labels []grid.Ref
	// PerRoute is set for a column of a list of routes, where a place's number may
	// stand on each of its lines.
	PerRoute bool
}

// PlaceItem is a name and the cell for its number, which may be empty.
type PlaceItem struct {
	Name       string
	NameAt, At grid.Ref
}

// PlaceKind is what the positive numbers of a [PlaceList] are.
type PlaceKind uint8

// The kinds of list.
const (
	Supplies PlaceKind = iota
	Demands
	Balances   // supplies, by the meaning of the heading
	Signed     // supplies or demands: the heading does not say which
	Capacities // what can pass through, or the supply where nothing arrives
)

// Places numbers the places of a network by their names.
type Places struct {
	// Matrix has a row for each place, and finds it by name.
	Matrix
	// At is the cell where each is first named.
	At []grid.Place
	// Of gives, by leg and side, the place of each line.
	Of [][2][]int
}

// Index returns the place that has a name, or a negative number.
func (p *Places) Index(name string) int { return p.Find(grid.Rows, name) }

// Names returns the name of each place.
func (p *Places) Names() []string { return p.Labels(grid.Rows) }

// Add gives a name the next number, and returns that. It must not follow Index.
func (p *Places) Add(name string, at grid.Place) int {
	p.Lines[grid.Rows], p.At = append(p.Lines[grid.Rows], table.Line{Line: region.Line{Label: name}}), append(p.At, at)
	return len(p.At) - 1
}
