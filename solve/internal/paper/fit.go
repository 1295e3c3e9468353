package paper

import (
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// maxListedCells is the largest grid that the methods are asked to make of a list
// that fills little of it.
const maxListedCells = 1000 * 1000

// fitsGrid accepts an instance that can be written out as a table.
func fitsGrid(in *model.Instance) error {
	switch {
	case in.Network:
		return &model.UnfitError{Reason: catalogue.UnfitNetwork}
	case !in.IsNearlyGrid() && in.Rows > maxListedCells/in.Cols:
		return &model.UnfitError{Reason: catalogue.UnfitLongList}
	}
	return nil
}

// fitsTransport accepts an instance whose only rules are the lines' totals.
// That includes an assignment, and workloads on one side.
func fitsTransport(in *model.Instance) error {
	var reason string
	switch {
	case len(in.Limits) > 0 && in.Transport:
		reason = catalogue.UnfitRouteLimits
	case len(in.Limits) > 0:
		reason = catalogue.UnfitFixedPairs
	case in.Each.Capped:
		reason = catalogue.UnfitBothAtMost
	case hasMinimum(in.Row) || hasMinimum(in.Col):
		reason = catalogue.UnfitAtLeast
	default:
		return nil
	}
	return &model.UnfitError{Reason: reason}
}

// hasMinimum reports whether a side that is not filled must still take something.
func hasMinimum(side []model.Bounds) bool {
	return !model.Filled(side) &&
		slices.ContainsFunc(side, func(b model.Bounds) bool { return !b.Low.IsZero() })
}

// FitsAssignment accepts an instance in which each line takes one pair at most.
// That includes transport in which every quantity is 1.
func FitsAssignment(in *model.Instance) error {
	notOne := func(b model.Bounds) bool { return b.High.Cmp(exact.Of(1)) != 0 }
	switch {
	case in.AmountPlaces == 0 && !slices.ContainsFunc(in.Row, notOne) && !slices.ContainsFunc(in.Col, notOne):
		return fitsTransport(in)
	case in.Transport:
		return &model.UnfitError{Reason: catalogue.UnfitAmounts}
	}
	return &model.UnfitError{Reason: catalogue.UnfitAtMost}
}
