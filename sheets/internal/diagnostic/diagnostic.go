// Package diagnostic ties the catalogue's messages to cells. A diagnostic is a
// code, a cell and a finished sentence.
package diagnostic

import (
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/sheets/internal/grid"
)

// Diagnostic is one thing said about one place.
type Diagnostic struct {
	Code       catalogue.Code
	Severity   catalogue.Severity
	grid.Place // zero if it concerns no one cell
	Text       string
	// Remedies are what the text offers to type. Any one of them settles it.
	Remedies []catalogue.Lines
}

// At returns a message about a cell, whose full name replaces {cell}.
func At(m catalogue.Message, place grid.Place, args ...any) Diagnostic {
	d := Diagnostic{Code: m.Code, Severity: m.Severity, Place: place}
	for _, arg := range args {
		switch arg := arg.(type) {
		case catalogue.Line:
			d.Remedies = append(d.Remedies, catalogue.Lines{arg})
		case catalogue.Lines:
			d.Remedies = append(d.Remedies, arg)
		}
	}
	d.Text = m.About(d.Cell(), args...)
	return d
}

// Of returns a message about no cell in particular.
func Of(m catalogue.Message, args ...any) Diagnostic { return At(m, grid.Place{}, args...) }

// Is reports whether a diagnostic has the code of a message.
func (d Diagnostic) Is(m catalogue.Message) bool { return d.Code == m.Code }

// Cell returns the place as "Costs!B4", or "" if there is none.
func (d Diagnostic) Cell() string {
	if d.Sheet == nil {
		return ""
	}
	return d.Sheet.Name + "!" + d.Ref.String()
}

// SheetLine names a row or column for a message, as in `row 7 ("Stock")`.
func SheetLine(a grid.Axis, at int, label string) string {
	return catalogue.Labelled(catalogue.SheetLine.With(a, a.Name(at)), label)
}

// OfUncomputed returns the fault of a formula that has no value.
func OfUncomputed(at grid.Place) Diagnostic {
	if obstacle := at.Sheet.Obstacle(at.Ref); obstacle != "" {
		return At(catalogue.UncomputedFor, at, obstacle)
	}
	return At(catalogue.Uncomputed, at)
}

// Places names some cells as seen from a sheet, in as few ranges as their order
// allows. Numbers that are in no cell were typed into Solver.
func Places(home *grid.Sheet, cells []grid.Place) string {
	const most = 12
	cells = slices.DeleteFunc(slices.Clone(cells), func(c grid.Place) bool { return c.Sheet == nil })
	if len(cells) == 0 {
		return catalogue.InSolver.With()
	}
	all := cells[0].Ref.Area()
	runs := []grid.Area{all}
	for _, c := range cells[1:] {
		all = all.Enclosing(c.Ref)
		last := &runs[len(runs)-1]
		if grown := last.Enclosing(c.Ref); grown.Size() <= last.Size()+1 {
			*last = grown
		} else {
			runs = append(runs, c.Ref.Area())
		}
	}
	if len(runs) > most || all.Size() == len(cells) {
		runs = []grid.Area{all}
	}
	var parts []string
	for _, run := range runs {
		parts = append(parts, grid.Range{Sheet: cells[0].Sheet, Area: run}.From(home))
	}
	return strings.Join(parts, ",")
}
