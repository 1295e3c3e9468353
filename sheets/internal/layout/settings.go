package layout

import "allot/solve"

// Settings are choices made in one place. A nil or empty field makes none.
type Settings struct {
	Objective    solve.Objective
	Method       solve.Method
	Alternatives *int
	NextBest     *int
	Steps        *bool
	WhatIf       *bool
	Fair         *bool
	Seed         *uint64
	Blank        Blank
}

// Blank is what an empty cell among the costs means.
type Blank string

// The meanings of a blank.
const (
	BlankForbidden Blank = "forbidden"
	BlankZero      Blank = "zero"
	BlankError     Blank = "error"
)

// Options are the settings from outside the workbook. A choice comes from the
// first of: Flags; a label on the sheet; a stored Solver model; Rule; for the
// objective, the sheet's words; Defaults; the built-in default.
type Options struct {
	Flags, Rule, Defaults Settings

	// Words adds to the vocabulary: for a meaning such as "supply", more words.
	Words map[string][]string
}

// Choices are a problem's settled settings, beyond those in its model.
type Choices struct {
	Solve  solve.Options
	Wanted solve.Wanted
}
