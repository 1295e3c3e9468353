//go:build !amd64

package check

// skipVectors leaves all the work to [countNotBelow] on this architecture.
func skipVectors([]int32, int64, []int64) int { return 0 }
