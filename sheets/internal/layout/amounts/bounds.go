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

// Totals are the totals of a model, by axis.
type Totals solve.Totals

// TotalsOf adds up the bounds of a model that has its names.
func TotalsOf(m *solve.Problem) Totals { return Totals(m.Totals()) }

// Filled reports whether the lines of an axis are served in full.
func (t Totals) Filled(a grid.Axis) bool { return solve.Totals(t).Filled(solve.Side(a)) }
