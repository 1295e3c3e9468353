//go:build !amd64

package scan

// On this architecture all the work is left to plain Go.

func leastVectors[W Word]([]W, []int64) (done int, least int64) { return 0, Absent[int64]() }

func relaxVectors[W Word](_, _, _ []W, _ W) (least W, done bool) { return 0, false }

func indexVectors[W Word]([]W, W) (skipped int) { return 0 }
