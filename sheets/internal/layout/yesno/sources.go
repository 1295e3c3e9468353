package yesno

import "allot/sheets/internal/grid"

// Sources says in which cells the yes-or-no rules were read. It has the shape of
// solve.Rules, and each slice the order and length of its counterpart there.
//
// The zero cell stands for a number that the planner did not give, such as the
// capacity of a line that has none. A cell may hold its number as text ("4 h").
type Sources struct {
	SizeOfLines []grid.Place
	SizeOfPairs [][]grid.Place // by row and column
	Capacities  []grid.Place
	// SizeFormat is the number format for sizes and capacities.
	SizeFormat string

	// OpeningCosts and Minimums have a cell for each line or, in a network, each place.
	OpeningCosts, Minimums []grid.Place

	// Unlimited is set, by rows and columns, for sites that have no supplies of their own.
	// The model then gives each enough for the whole of the other side.
	Unlimited [2]bool

	// The values of the settings Split, Open at most and Fair.
	Unsplit, OpenAtMost, FairLoad grid.Place

	Together, Apart []CoupleCells
	Times           []TimeCells
	Groups          []GroupCells
}

// CoupleCells are the cells with the two names of a couple. Where a column names
// each line's partner, First is the zero cell.
type CoupleCells struct{ First, Second grid.Place }

// TimeCells are the cells of each line's start and end. Both are the same cell
// where it holds a text such as "Mon 9-11", so only the model has them as numbers.
type TimeCells struct {
	Starts, Ends []grid.Place
	// Labels say when each line is, as the sheet shows it: "09:00–11:00". A line
	// without a time has "".
	Labels []string
}

// GroupCells are the cells of a division into groups.
type GroupCells struct {
	Heading     string       // what the sheet calls a group: "Group", "Supervisor"
	Of          []grid.Place // the name of each line's group
	Limits, Mix []LimitCells
}

// LimitCells are the cells of a line in a list of limits on groups.
type LimitCells struct{ Group, AtLeast, AtMost grid.Place }
