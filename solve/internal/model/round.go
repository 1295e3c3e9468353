package model

import (
	"math"
	"math/big"

	"allot/solve/internal/exact"
	"allot/solve/internal/parallel"
)

// Rounded returns the costs scaled down to the given magnitude, which must be
// below 2³⁰, each less than one unit off. It returns nil if they are so small
// already that they fit 32 bits, or too large for floating point.
func (m *Matrix) Rounded(magnitude int32) *Matrix {
	float := func(v exact.Int) float64 {
		f, _ := new(big.Float).SetInt(v.Big()).Float64()
		return f
	}
	const maxDigits = 300 // so that neither a factor nor the scale leaves the normal range
	if m.narrow != nil || exact.Pow10(maxDigits).Less(m.magnitude) {
		return nil
	}
	scale := float64(magnitude) / float(m.magnitude)
	scales := []float64{scale}
	if m.factorOf != nil {
		scales = make([]float64, len(m.factors))
		for k, factor := range m.factors {
			scales[k] = min(float(factor)*scale, float64(magnitude)) // only a zero can have a greater factor
		}
	}
	narrow := make([]int32, len(m.words))
	parallel.Bands(len(narrow), 1, func(first, end int) (none struct{}) {
		scale := scale
		for k := first; k < end; k++ {
			if m.factorOf != nil {
				scale = scales[m.factorOf[k]]
			}
			if narrow[k] = Absent32; m.words[k] != Absent64 {
				narrow[k] = int32(math.RoundToEven(float64(m.words[k]) * scale))
			}
		}
		return none
	})
	return &Matrix{shape: m.shape, magnitude: exact.Of(int64(magnitude)), narrow: narrow}
}
