package audit

import (
	"slices"

	"allot/internal/catalogue"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/table"
	"allot/sheets/internal/layout/vocab"
)

// checkOtherStages doubts a problem that may be one leg of a chain. The legs were not joined if
// they spell the places in between differently, one lists many more of them, or an end has no amounts.
func (a auditor) checkOtherStages() {
	const most = 16 // problems, which bounds the time
	if a.FromLists() {
		return
	}
	for _, s := range a.Workbook.Scopes[:min(len(a.Workbook.Scopes), most)] {
		if other := a.all.readings[s]; other != nil && other != a.Reading && !other.FromLists() && (a.meetsMidway(other) || other.meetsMidway(a.Reading)) {
			a.say(diagnostic.At(catalogue.OnwardTable, other.Start(), a.place(other.Costs.Whole()), a.ignoring(other.Costs.Whole())))
			return
		}
	}
}

// meetsMidway reports whether another problem shares just one side with this transport problem, and goods
// may pass through there: the other lacks amounts, or the side has only capacities.
func (r *Reading) meetsMidway(other *Reading) bool {
	if !r.Sides.Transport || r.Trail.Failed() {
		return false
	}
	for _, ours := range grid.Axes {
		for _, theirs := range grid.Axes {
			lacksAmounts := other.Trail.Failed() && other.Table.HasOn(theirs, table.Amount) && !other.Table.HasOn(theirs.Other(), table.Amount)
			passesOn := ours != theirs && (r.hasCapacities(ours) || other.hasCapacities(theirs) || ours == grid.Cols && !other.Sides.Transport)
			if (lacksAmounts || passesOn) && r.nearlyShares(ours, other, theirs) && !r.nearlyShares(ours.Other(), other, theirs.Other()) {
				return true
			}
		}
	}
	return false
}

// hasCapacities reports whether the numbers beside the lines of a side are headed as capacities.
func (r *Reading) hasCapacities(side grid.Axis) bool {
	return slices.ContainsFunc(r.Table.Lines[side.Other()], func(l table.Line) bool { return l.Role == table.Amount && l.Says.Has(vocab.Capacity) })
}

// nearlyShares reports whether most names of the shorter of two sides are on the other, or
// nearly so. Names that only count, such as 1, 2, 3, show nothing.
func (r *Reading) nearlyShares(ours grid.Axis, other *Reading, theirs grid.Axis) bool {
	const most = 32 // names, which bounds the time
	fewer, more := r.Costs.Labels(ours), other.Costs.Labels(theirs)
	if len(fewer) > len(more) {
		fewer, more = more, fewer
	}
	fewer, more = fewer[:min(len(fewer), most)], more[:min(len(more), most)]
	shared := 0
	for _, name := range fewer {
		if _, near := vocab.Variant(name, more); near || name != "" && slices.Contains(more, name) {
			shared++
		}
	}
	return 2*shared > len(fewer) && !table.Counted(r.Costs.Lines[ours])
}
