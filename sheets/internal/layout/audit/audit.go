// Package audit asks whether a reading accounts for everything around its table.
// It catches the mistakes of every other rule, because a layout that was only half
// understood leaves numbers unused or a note unread.
package audit

import (
	"context"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/amounts"
	"allot/sheets/internal/layout/directive"
	"allot/sheets/internal/layout/objective"
	"allot/sheets/internal/layout/region"
	"allot/sheets/internal/layout/scope"
	"allot/sheets/internal/layout/survey"
	"allot/sheets/internal/layout/trail"
	"allot/solve"
)

// Reading is a problem as it has been read.
type Reading struct {
	*scope.Scope
	Trail     *trail.Trail
	Typed     directive.Typed
	Objective objective.Choice
	Sides     amounts.Sides
	Read      *solve.Problem
	Existing  *ExistingPlan
}

// Run adds to each reading's trail the doubts that its surroundings raise. The only
// error is ctx's.
func Run(ctx context.Context, b *survey.Book, readings []*Reading) error {
	all := &workbook{book: b, used: map[*grid.Sheet]region.Set{}, readings: map[*scope.Scope]*Reading{}, choosing: map[options][]*Reading{}, partners: partnerColumns(b)}
	for _, r := range readings {
		all.readings[r.Scope] = r
		all.account(r)
		if offered, ok := optionsOf(r); ok {
			all.choosing[offered] = append(all.choosing[offered], r)
		}
	}
	for _, r := range readings {
		if err := ctx.Err(); err != nil {
			return err
		}
		a := auditor{r, all}
		checks := []func(){
			a.checkUncomputed, a.checkValues, a.checkHidden, a.checkStruck, a.checkUnused, a.checkInputs, a.checkNeighbours, a.checkOtherSheets,
			a.checkUnheadedPairs, a.checkWordTables, a.checkSettingsElsewhere, a.checkNotes, a.checkRemarks, a.checkMileageChart, a.checkUnits,
			a.checkCountsInNames, a.checkSharedOptions, a.checkNamedPartners, a.checkOtherStages,
		}
		if r.Network != nil {
			checks = []func(){
				a.checkUncomputed, a.checkValues, a.checkHidden, a.checkStruck, a.checkNetworkNumbers, a.checkRouteWords, a.checkWordTables,
				a.checkSettingsElsewhere, a.checkNetworkNotes, a.checkUnits,
			}
		}
		for _, check := range checks {
			if !r.Trail.Failed() {
				check()
			}
		}
	}
	return nil
}

// workbook is what all the readings have used.
type workbook struct {
	book     *survey.Book
	used     map[*grid.Sheet]region.Set
	readings map[*scope.Scope]*Reading
	choosing map[options][]*Reading
	partners []partnerColumn
}

// auditor checks one reading.
type auditor struct {
	*Reading
	all *workbook
}

func (a auditor) say(d diagnostic.Diagnostic) { a.Trail.Say(d) }

// place names a range as seen from the problem's sheet.
func (r *Reading) place(cells grid.Range) string { return cells.From(r.Sheet.Sheet) }

// ignoring returns the line that says that a range does not matter.
func (r *Reading) ignoring(cells grid.Range) catalogue.Line {
	return catalogue.IgnoreLine(r.place(cells))
}
