package model

import "golang.org/x/sys/cpu"

// narrowVectors does the work of [narrowRow] on as many leading costs as it
// easily can, and returns their number and largest magnitude.
func narrowVectors(scaled []int32, costs []float64, factor float64) (done int, largest float64) {
	if !cpu.X86.HasAVX2 || len(costs) < 4 {
		return 0, 0
	}
	return narrowAVX2(scaled[:len(costs)], costs, factor, wholeTolerance)
}

// narrowAVX2 takes four costs at a time while each is absent or near a whole number.
//
//go:noescape
func narrowAVX2(scaled []int32, costs []float64, factor, tolerance float64) (done int, largest float64)
