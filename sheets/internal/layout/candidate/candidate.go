// Package candidate defines what a recogniser proposes: one reading of some
// cells, with its evidence.
package candidate

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/evidence"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/table"
)

// Recogniser proposes the candidates of one form on one sheet. It may consult
// what the recognisers before it have proposed, on any sheet.
type Recogniser func(b *survey.Book, s *survey.Sheet, earlier *Set) []*Candidate

// Candidate is one reading of some cells. It does not change once proposed.
type Candidate struct {
	Form  string // a noun from the catalogue, such as "a grid of costs"
	Table *table.Table
	// Claims are the ranges that the reading explains. The first is its subject,
	// over which it competes with the others.
	Claims   []grid.Range
	Evidence []evidence.Piece

	// At most one of these is set. With neither, the table is no problem.
	Problem *Problem
	Part    *Part
}

// Subject returns the range that the candidate is a reading of.
func (c *Candidate) Subject() grid.Range { return c.Claims[0] }

// Score returns the weight of the candidate's own evidence.
func (c *Candidate) Score() int { return evidence.Score(c.Evidence) }

// Whole returns the claim to all of a table.
func Whole(t *table.Table) []grid.Range { return []grid.Range{t.Range(t.Body())} }

// Problem is where the parts of a problem are. Reading their numbers, and finding
// whatever else belongs to it, is the same for every form and comes later.
type Problem struct {
	Costs  *Matrix
	Origin Origin
	// Derived, if set, gives the costs in place of the cells of Costs. The cells
	// that they follow from are then among the Watched.
	Derived *Derived
	// Network is set if goods may pass through places. Costs are then its first leg.
	Network *Network

	// Heading is the cell that heads the costs themselves, if HasHeading: a grid's
	// corner, or the heading of a list's column.
	Heading    grid.Ref
	HasHeading bool
	// SideNames are what the sheet calls the rows and the columns, or "".
	SideNames [2]string

	// Margins are the lines of its own table that may be each side's amounts.
	Margins [2][]Margin
	// Capacities give the most that each route may carry, unless they prove to be amounts.
	Capacities []Overlay
	// Plan is where the sheet keeps the amount on each pair, or nil.
	Plan  *Overlay
	Model *Model

	// Diagnostics are the guesses behind this reading, and any fault in it.
	Diagnostics []diagnostic.Diagnostic
	// Description and Lines tell a planner of this reading, and how to choose it.
	Description string
	Lines       catalogue.Lines
	// Explained are the other ranges whose purpose the form knows, such as its names.
	Explained []grid.Range
	// Watched are the cells that say where the costs are, or what they are.
	Watched []grid.Place
}

// Origin is how the place of the costs is known.
type Origin uint8

// The origins.
const (
	Found    Origin = iota // by the table's shape
	Modelled               // by a formula or a Solver model
	Stated                 // by the planner
)

// Margin is a strip with a cell for each line of one side.
type Margin struct {
	*table.Strip
	Cells []grid.Ref
	// Fault, if set, is what is wrong with it, should it be chosen.
	Fault *diagnostic.Diagnostic
}

// Part is a table that belongs to a problem.
type Part struct {
	Of   *Candidate
	Kind PartKind
	// Twin matches its cells with the problem's pairs. It is nil if it has another shape.
	Twin *Twin
	// Allowed, if set, says by name which of the problem's pairs are allowed: those
	// that have a derived cost in it.
	Allowed *Problem
	// Sizes is where the sizes are, in a part of that kind.
	Sizes *SizeTable
	// Support is what the part adds to the evidence for its problem.
	Support []evidence.Piece
}

// SizeTable has a size for each pair of a problem. Unless it is a twin, some names differ.
type SizeTable struct {
	*Matrix
	Title string
}

// PartKind is what a part is to its problem.
type PartKind uint8

// The kinds of part.
const (
	ItsPlan     PartKind = iota
	Working              // a copy, a step, or what each pair of a plan comes to
	Input                // what the costs are worked out from
	Restriction          // which pairs are allowed, or how much each may carry
	Sizes                // the size of each pair
	RuleList             // a list with a part of a yes-or-no rule for each line of one side
	Unexplained          // on the same names, and like no table of costs
)
