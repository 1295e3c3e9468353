package model

import (
	"math"

	"allot/solve/internal/exact"
)

// ScaleCosts reads each cost as a decimal of 15 digits and returns them all
// times 10^places, for the fewest places that leave no fraction. A NaN or an
// infinity is absent. There must be a row, and the rows must be equally long.
func ScaleCosts(costs [][]float64, negate bool) (m *Matrix, places int) {
	for _, row := range costs {
		for _, f := range row {
			if f-f == 0 {
				_, p := exact.Digits(f)
				places = max(places, p)
			}
		}
	}
	return NewMatrix(len(costs), len(costs[0]), func(row, col int) (exact.Int, bool) {
		f := costs[row][col]
		if math.IsNaN(f) || math.IsInf(f, 0) {
			return exact.Int{}, false
		}
		if negate {
			f = -f
		}
		return exact.Units(exact.OfFloat(f), places), true
	}), places
}
