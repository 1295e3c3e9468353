package model

import (
	"math"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/parallel"
)

// ScaleCosts reads each cost as a decimal of 15 digits and returns them all
// times 10^places, for the fewest places that leave no fraction. A NaN or an
// infinity is absent. There must be a row, and the rows must be equally long.
func ScaleCosts(costs [][]float64, negate bool) (m *Matrix, places int) {
	sign := 1.0
	if negate {
		sign = -1
	}
	if m, places := scaleNarrow(costs, sign); m != nil {
		return m, places
	}
	return scaleWide(costs, sign)
}

const (
	// maxNarrowPlaces keeps the factor 10^places exact in a float64.
	maxNarrowPlaces = 22

	// A product that is within this share of a whole number below 10¹⁵ stands
	// for that number: with the product's own rounding, at most 1.2e-16, the
	// cost is still nearer to it than half a unit of its fifteenth digit, which
	// is at least 5e-16.
	wholeTolerance = 3.5e-16
)

// extent is what a pass over some costs learned.
type extent struct {
	places  int     // that they need
	largest float64 // magnitude
}

func widest(extents []extent) (all extent) {
	for _, e := range extents {
		all = extent{max(all.places, e.places), max(all.largest, e.largest)}
	}
	return all
}

// scaleNarrow returns nil if the costs do not fit 32 bits. It guesses the
// places, and starts again at the first cost that needs more, which as a rule
// is among the very first.
func scaleNarrow(costs [][]float64, sign float64) (*Matrix, int) {
	cols := len(costs[0])
	var narrow []int32
	seen := narrowRow(make([]int32, cols), costs[0], sign, 0)
	for seen.places <= maxNarrowPlaces && seen.largest < Absent32 {
		places := seen.places
		if narrow == nil {
			narrow = make([]int32, len(costs)*cols)
		}
		seen = widest(parallel.Bands(len(costs), cols, func(first, end int) extent {
			band := extent{places: places}
			for row := first; row < end && band.places == places && band.largest < Absent32; row++ {
				e := narrowRow(narrow[row*cols:(row+1)*cols], costs[row], sign, places)
				band = extent{e.places, max(band.largest, e.largest)}
			}
			return band
		}))
		if seen.places == places && seen.largest < Absent32 {
			return &Matrix{shape: shape{rows: len(costs), cols: cols}, magnitude: exact.Of(int64(seen.largest)), narrow: narrow}, places
		}
	}
	return nil, 0
}

// narrowRow sets scaled to costs × sign × 10^places, and returns the largest
// magnitude among them. It gives up at a cost that needs more places, and
// returns those. If the magnitude is beyond 32 bits, scaled is of no use.
func narrowRow(scaled []int32, costs []float64, sign float64, places int) extent {
	factor := sign * math.Pow10(places)
	done, largest := narrowVectors(scaled, costs, factor)
	for col := done; col < len(costs); col++ {
		cost := costs[col]
		product := cost * factor
		whole := math.RoundToEven(product)
		if near := math.Abs(product-whole) <= wholeTolerance*math.Abs(whole); !near {
			if IsAbsent(cost) {
				scaled[col] = Absent32
				continue
			}
			// If it has few enough places after all, whole is right.
			if _, needed := exact.Digits(cost); needed > places {
				return extent{needed, math.Abs(cost) * math.Pow10(needed)}
			}
		}
		scaled[col] = int32(whole)
		if size := math.Abs(whole); size > largest {
			largest = size
		}
	}
	return extent{places, largest}
}

// IsAbsent reports whether a cost marks a forbidden pair.
func IsAbsent(cost float64) bool { return math.IsNaN(cost) || math.IsInf(cost, 0) }

// scaleWide takes costs of any size.
func scaleWide(costs [][]float64, sign float64) (*Matrix, int) {
	rows, cols := len(costs), len(costs[0])
	words, shifts := make([]int64, rows*cols), make([]int32, rows*cols)
	all := widest(parallel.Bands(rows, cols, func(first, end int) (band extent) {
		for row := first; row < end; row++ {
			band = splitRow(words[row*cols:], shifts[row*cols:], costs[row], sign, band)
		}
		return band
	}))

	m := &Matrix{shape: shape{rows: rows, cols: cols}, magnitude: exact.Units(exact.OfFloat(all.largest), all.places), words: words}
	if m.magnitude.Less(exact.Of(Absent64)) {
		m.applyShifts(shifts, all.places)
		m.shrink()
	} else {
		m.keepShifts(shifts, all)
	}
	return m, all.places
}

// splitRow writes each cost times sign as a word times 10^shift, and widens e
// to hold them.
func splitRow(words []int64, shifts []int32, costs []float64, sign float64, e extent) extent {
	words, shifts = words[:len(costs)], shifts[:len(costs)]
	for col, cost := range costs {
		size := math.Abs(cost)
		if size > e.largest && size <= math.MaxFloat64 {
			e.largest = size
		}
		// Zeros at the end do no harm, as long as some other cost needs their places.
		if exact.IsEveryday(size) {
			if digits, places := exact.AllDigits(size); places <= e.places {
				if sign*cost < 0 {
					digits = -digits
				}
				words[col], shifts[col] = digits, int32(-places)
				continue
			}
		}
		if words[col] = Absent64; !IsAbsent(cost) {
			digits, places := exact.Digits(sign * cost)
			words[col], shifts[col], e.places = digits, int32(-places), max(e.places, places)
		}
	}
	return e
}

// applyShifts multiplies each word by 10^(shift + places). The products must fit.
func (m *Matrix) applyShifts(shifts []int32, places int) {
	var powers [19]int64
	for n := range powers {
		powers[n], _ = exact.Pow10(n).Int64()
	}
	parallel.Bands(len(shifts), 1, func(first, end int) (none struct{}) {
		words := m.words[first:end]
		for k, shift := range shifts[first:end] {
			if word := words[k]; word != 0 && word != Absent64 {
				words[k] = word * powers[int(shift)+places]
			}
		}
		return none
	})
}

// keepShifts makes the powers of ten the matrix's factors. The largest cost,
// often a "big M" in cell after cell, is multiplied out once for all.
func (m *Matrix) keepShifts(shifts []int32, all extent) {
	m.factorOf = shifts
	for shift := range int(slices.Max(shifts)) + all.places + 1 {
		m.factors = append(m.factors, exact.Pow10(shift))
	}
	digits, places := exact.Digits(all.largest)
	positive := int32(len(m.factors))
	m.factors = append(m.factors, m.magnitude, m.magnitude.Neg())
	parallel.Bands(len(shifts), 1, func(first, end int) (none struct{}) {
		for k := first; k < end; k++ {
			switch word := m.words[k]; {
			case word == digits && shifts[k] == int32(-places):
				m.words[k], shifts[k] = 1, positive
			case word == -digits && shifts[k] == int32(-places):
				m.words[k], shifts[k] = 1, positive+1
			default:
				shifts[k] += int32(all.places)
			}
		}
		return none
	})
}
