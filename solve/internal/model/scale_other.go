//go:build !amd64

package model

// narrowVectors leaves all the work to [narrowRow] on this architecture.
func narrowVectors([]int32, []float64, float64) (done int, largest float64) { return 0, 0 }
