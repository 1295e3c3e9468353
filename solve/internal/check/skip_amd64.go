package check

import "golang.org/x/sys/cpu"

// skipVectors returns a number of leading costs that are at least u + v, though
// perhaps not all there are.
func skipVectors(costs []int32, u int64, v []int64) int {
	if !cpu.X86.HasAVX2 || len(costs) < 8 {
		return 0
	}
	return skipAVX2(costs, u, v[:len(costs)])
}

// skipAVX2 takes eight costs at a time.
//
//go:noescape
func skipAVX2(costs []int32, u int64, v []int64) int
