package cells

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

// customaryMarkers are the numbers that programs and people write for "cannot".
var customaryMarkers = []float64{-1, -9, -99, -999, -9999, -99999}

// readMarkers forbids the pairs whose number the planner says is a marker. Failing
// that, it asks about one negative number among positive ones, which as a cost
// would be the best bargain in the table.
func (r *costReader) readMarkers() {
	if r.Typed.Markers != nil {
		for _, marker := range r.Typed.Markers {
			r.trail.Say(diagnostic.Of(catalogue.MarkedPairs, catalogue.Count(r.forbid(marker)), solve.NumberOf(marker)))
		}
		return
	}
	marker, marked, positive := 0.0, 0, 0
	for _, v := range r.all {
		switch {
		case v > 0:
			positive++
		case v < 0 && (marked == 0 || v == marker):
			marker, marked = v, marked+1
		case v < 0:
			return
		}
	}
	// A time, a distance or a rank cannot be negative. A cost can, above all where
	// the numbers run on through zero.
	physical := r.Measure&(vocab.Time|vocab.Distance|vocab.Rank) != 0 || r.unit == numeral.Clock
	if marked == 0 || positive < 2 || !physical && (!slices.Contains(customaryMarkers, marker) || slices.Contains(r.all, 0)) {
		return
	}
	var at grid.Place
	for ref, v := range r.allowed {
		at = r.scope.Sheet.Place(ref)
		if v == marker {
			break
		}
	}
	message, number := catalogue.MarkerAsNumber, solve.NumberOf(marker).String()
	if r.Objective == solve.Min && (physical || marked > 1 && r.keepsClearOfZero(positive)) {
		message = catalogue.MarkerAsBan
		r.forbid(marker)
	}
	r.trail.Say(diagnostic.At(message, at, number, at.Ref, catalogue.Line{Label: catalogue.NotAllowed, Value: number}, catalogue.AllAllowed))
}

// keepsClearOfZero reports whether the positive costs are too many or too large to be
// the upper part of a range that starts below zero.
func (r *costReader) keepsClearOfZero(positive int) bool {
	// A gap above zero may be chance, and the more costs there are the narrower it can be.
	const many, gapForFew, gapForMany = 8, 4.0, 2.0
	least := gapForFew
	if positive >= many {
		least = gapForMany
	}
	return !slices.ContainsFunc(r.all, func(v float64) bool { return 0 <= v && v < least })
}

// forbid rules out every pair that has a cost, and returns how many do.
func (r *costReader) forbid(cost float64) (n int) {
	for k, v := range r.all {
		if v == cost {
			r.all[k], n = solve.Forbidden(), n+1
		}
	}
	return n
}
