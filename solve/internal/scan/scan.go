// Package scan has the loops over a row of costs in which the solvers spend
// their time.
package scan

import (
	"math"
	"unsafe"
)

// Word is a machine integer in which costs are stored.
type Word interface{ int32 | int64 }

// Absent returns the largest W, which marks a forbidden pair.
func Absent[W Word]() W {
	var w W
	return W(int64(math.MaxInt64) >> (64 - 8*unsafe.Sizeof(w)))
}

// Cheapest returns the least costs[j] − prices[j] among the costs that are not
// absent, and the first j that has it. With none, it returns Absent and −1.
func Cheapest[W Word](costs []W, prices []int64) (least int64, at int) {
	least, at = math.MaxInt64, -1
	prices = prices[:len(costs)]
	for j, cost := range costs {
		if net := int64(cost) - prices[j]; net < least && cost != Absent[W]() {
			least, at = net, j
		}
	}
	return least, at
}
