package layout

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/audit"
	"allot/sheets/internal/layout/candidate"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/vocab"
	"allot/sheets/internal/layout/yesno"
	"allot/solve"
)

// Findings is everything found in a workbook.
type Findings struct {
	Problems []*Problem // in tab order, then reading order
	Skipped  []Skipped

	book   *survey.Book
	scopes *scope.Workbook
	tables []tableReading // one for each scope, even if a stored model is solved in its place
}

// Skipped is a sheet that holds no problem.
type Skipped struct {
	Sheet  string
	Reason string // a lower-case phrase, such as "no table of numbers"
}

// Problem is a problem found on a sheet, or a fault that keeps it from being
// read. Messages are whole sentences in a planner's words.
type Problem struct {
	Sheet *grid.Sheet
	Area  grid.Area // encloses the costs
	Range string    // of the costs, as "B2:G7" or several joined by commas

	// Fault, if set, is why the problem cannot be solved. Of Model, only the
	// Objective and whether it is transport then mean anything.
	Fault *Fault

	Model   solve.Problem // with a distinct name for every row and column
	Choices Choices

	// Measure is what the cells hold, such as a cost or a rank, or 0 if the sheet does not say.
	Measure vocab.Meaning
	// Ranks is set when the cells are ranked preferences: 1 for a first choice.
	Ranks bool

	// CountsPairs is set when the cells only say which pairs are allowed, so that the
	// total is the number of pairs.
	CountsPairs bool
	// Map is set when the costs are the distances between places.
	Map *Map

	// Why is a sentence that says whether the total is minimised or maximised, and why.
	Why string

	// CostAt returns the cell that a pair's cost, or its mark as forbidden, was
	// read from. It is false if there is none, as for a pair absent from a list.
	CostAt func(row, col int) (grid.Ref, bool)
	// Format is the number format for costs and totals; AmountFormat for quantities.
	Format, AmountFormat string

	// Network is set for a network, even one with a Fault. Its SuppliesRange names
	// all the lists of places.
	Network *Network

	// Stored is set for a stored Solver model that is solved whole, even one with a
	// Fault. Model.Linear states it, and Area and Range are its changing cells.
	Stored *Stored

	// Banned are the pairs forbidden by a list, whatever their cells hold.
	Banned []solve.Pair

	// RowsReceive is set when the sheet has the destinations as its rows.
	// Supplies, here and in Model, are still the rows' amounts.
	RowsReceive bool

	// Where each supply and demand was read; nil for assignment. A number that
	// was typed into Solver is in no cell, and has the zero Source.
	Supplies, Demands []Source
	// SuppliesRange and DemandsRange are for messages: "F4:F6", "Stock!B2:B5".
	SuppliesRange, DemandsRange string

	// Rules are the other cells that shaped the model: workloads, unit supplies
	// and demands of an assignment, the objective's setting, and lists of pairs
	// and limits with the empty line that ends each. The live check fails once
	// any of them changes.
	Rules []Source
	// RuleCells says where each part of Model.Rules was read. Its cells are also
	// among the Rules.
	RuleCells RuleCells

	// Existing is the plan that the sheet already holds, if it holds one.
	Existing *ExistingPlan

	// RowHeading and ColumnHeading are what the sheet calls its rows and its
	// columns, as typed: "Swimmer", "Events". Either may be "".
	RowHeading, ColumnHeading string
	// Details are the planner's other columns for each row, such as an id or an
	// e-mail address.
	Details []Detail

	Reading     Reading
	Diagnostics []diagnostic.Diagnostic // the warnings: doubts and notices
	Notes       []string                // only say how the sheet was read
}

// Reading is how sure the reader is that a problem is the planner's.
type Reading string

// The readings.
const (
	Sure  Reading = "sure"  // the only likely one, which accounts for all around the table
	Check Reading = "check" // something was guessed or left out
)

// Detail is a column that describes the rows of a problem.
type Detail = candidate.Detail

// Map says where the rows and the columns of a problem are.
type Map = candidate.Map

// RuleCells says in which cells the yes-or-no rules were read.
type RuleCells = yesno.Sources

// CoupleCells are the cells of two names to keep together or apart.
type CoupleCells = yesno.CoupleCells

// LimitCells are the cells of a limit on a group.
type LimitCells = yesno.LimitCells

// Point is a place on a Map.
type Point = candidate.Point

// Source is a cell on any sheet of the workbook.
type Source = grid.Place

// Fault is something on a sheet that the planner has to put right.
type Fault struct {
	At       Source            // the cell to go to
	Message  string            // names the sheet, the cell and the remedy
	Remedies []catalogue.Lines // that the message offers to type
}

// ExistingPlan is a plan that the planner, or Solver, left on the sheet.
type ExistingPlan = audit.ExistingPlan
