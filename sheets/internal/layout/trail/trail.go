// Package trail keeps the audit trail of one problem's reading: what was said,
// and which cells were used.
package trail

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
)

// Trail is added to by each step of a reading. The zero value is empty.
type Trail struct {
	Said  []diagnostic.Diagnostic // all but the fault
	Fault *diagnostic.Diagnostic  // the first

	// Used are the ranges whose purpose is known.
	Used []grid.Range
	// Watched are the cells, other than costs and amounts, that shaped the model.
	Watched []grid.Place
}

// Say adds diagnostics, unless they have been said.
func (t *Trail) Say(said ...diagnostic.Diagnostic) {
	for _, d := range said {
		switch {
		case d.Severity == catalogue.Fault && t.Fault == nil:
			t.Fault = &d
		case d.Severity == catalogue.Fault:
		case !slices.ContainsFunc(t.Said, func(old diagnostic.Diagnostic) bool { return old.Text == d.Text }):
			t.Said = append(t.Said, d)
		}
	}
}

// Failed reports whether there is a fault.
func (t *Trail) Failed() bool { return t.Fault != nil }

// Use records that the purpose of some cells is known. Those that follow one
// another along a line are kept as one range.
func (t *Trail) Use(cells ...grid.Place) {
	for _, c := range cells {
		if c.Sheet == nil {
			continue
		}
		if n := len(t.Used); n > 0 && t.Used[n-1].Sheet == c.Sheet {
			if last := &t.Used[n-1]; last.Enclosing(c.Ref).Size() <= last.Size()+1 {
				last.Area = last.Enclosing(c.Ref)
				continue
			}
		}
		t.Used = append(t.Used, c.Range())
	}
}

// Watch records cells that shaped the model. A number that was typed into Solver
// is in no cell, and is passed over.
func (t *Trail) Watch(cells ...grid.Place) {
	for _, c := range cells {
		if c.Sheet != nil {
			t.Watched = append(t.Watched, c)
		}
	}
}
