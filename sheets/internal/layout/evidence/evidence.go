// Package evidence holds every weight and threshold by which the reader tells a
// problem from any other table.
package evidence

import (
	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

// Rule is something that can be seen on a sheet, and how much it speaks for the
// reading that cites it.
type Rule struct {
	Name   string // identifies the rule in an explanation, and is never translated
	Weight int
	Reason catalogue.Phrase
}

// Piece is a rule and a cell that shows it.
type Piece struct {
	Rule
	Cell grid.Place
}

// At returns the evidence that a cell shows the rule.
func (r Rule) At(cell grid.Place) Piece { return Piece{r, cell} }

// Score adds up the weights.
func Score(pieces []Piece) (score int) {
	for _, p := range pieces {
		score += p.Weight
	}
	return score
}
