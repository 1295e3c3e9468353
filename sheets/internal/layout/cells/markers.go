package cells

import (
	"math"
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/numeral"
	"allot/sheets/internal/layout/region"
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
	r.doubtZeroTimes()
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

// doubtZeroTimes asks about a time of 0 among times that are all far from it. No job is
// done in no time, though a dummy's is, and so is the journey from a place to itself.
func (r *costReader) doubtZeroTimes() {
	const widestRatio = 4 // of the greatest time to the least, beyond which 0 is just one more
	m := r.scope.Costs
	if r.Measure != vocab.Time || r.Objective != solve.Min || !m.IsGrid() || !slices.Contains(r.all, 0) {
		return
	}
	least, most := math.Inf(1), 0.0
	takesTime := [2][]bool{make([]bool, len(r.values)), make([]bool, len(r.values[0]))}
	for i, j := range m.Pairs {
		if v := r.values[i][j]; v != 0 && !math.IsNaN(v) {
			least, most = min(least, v), max(most, v)
			takesTime[grid.Rows][i], takesTime[grid.Cols][j] = true, true
		}
	}
	if widestRatio*least < most {
		return
	}
	for i, j := range m.Pairs {
		if r.values[i][j] != 0 || !takesTime[grid.Rows][i] || !takesTime[grid.Cols][j] || m.Lines[grid.Rows][i].Label == m.Lines[grid.Cols][j].Label {
			continue
		}
		if ref, _ := m.CellOf(i, j); m.Class(ref) == region.Number {
			r.trail.Say(diagnostic.At(catalogue.MarkerAsNumber, m.Place(ref), "0", ref, catalogue.Line{Label: catalogue.NotAllowed, Value: "0"}, catalogue.AllAllowed))
			return
		}
	}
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
