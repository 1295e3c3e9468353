package amounts

import (
	"allot/sheets/internal/grid"
	"allot/solve"
)

// Bounds returns the least and the most that a line of a model may take.
func Bounds(m *solve.Problem, a grid.Axis, k int) (least, most float64) {
	if amounts := [2][]float64{m.Supplies, m.Demands}[a]; amounts != nil {
		return 0, amounts[k]
	}
	if loads := [2][]solve.Load{m.RowLoads, m.ColumnLoads}[a]; loads != nil {
		return float64(loads[k].AtLeast), float64(loads[k].AtMost)
	}
	return 0, 1
}

// Totals are the most that each side of a model can take.
type Totals [2]solve.Number

// TotalsOf adds up the bounds of a model that has its names.
func TotalsOf(m *solve.Problem) (totals Totals) {
	for a, names := range [2][]string{m.RowNames, m.ColumnNames} {
		for k := range names {
			_, most := Bounds(m, grid.Axis(a), k)
			totals[a] = totals[a].Add(solve.NumberOf(most))
		}
	}
	return totals
}

// Filled reports whether a side is served in full: the smaller is, or both are.
func (t Totals) Filled(a grid.Axis) bool { return t[a].Cmp(t[a.Other()]) <= 0 }
