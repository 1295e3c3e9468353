// Package scan has the loops over a row of costs in which the solvers spend
// their time. Most hand as much of the row as they can to the processor's
// widest instructions and do the rest in plain Go. All is integer arithmetic,
// so the results are the same on every machine.
package scan

import (
	"math"
	"slices"
	"unsafe"
)

// Word is a machine integer in which costs are stored.
type Word interface{ int32 | int64 }

func isNarrow[W Word]() bool { return unsafe.Sizeof(W(0)) == 4 }

// Absent returns the largest W, which marks a forbidden pair.
func Absent[W Word]() W {
	largest := int64(math.MaxInt64)
	if isNarrow[W]() {
		largest = math.MaxInt32
	}
	return W(largest)
}

// Least returns the least costs[j] − prices[j] among the costs that are not
// absent. With none, it returns Absent.
func Least[W Word](costs []W, prices []int64) int64 {
	prices = prices[:len(costs)]
	done, least := leastVectors(costs, prices)
	for j := done; j < len(costs); j++ {
		if net := int64(costs[j]) - prices[j]; net < least && costs[j] != Absent[W]() {
			least = net
		}
	}
	return least
}

// Below returns the places j at which costs[j] − prices[j] is below limit, and the
// cost is not absent. It stores them in found, which must be as long as costs.
func Below[W Word](found []int32, costs []W, prices []int64, limit int64) []int32 {
	// Every place is stored and only some are kept, which needs no branch.
	prices, count := prices[:len(costs)], 0
	for j, cost := range costs {
		found[count] = int32(j)
		if int64(cost) < limit+prices[j] {
			count++
		}
	}
	absent := Absent[W]()
	return slices.DeleteFunc(found[:count], func(j int32) bool { return costs[j] == absent })
}

// Settled is the key of a column that [Relax] passes over.
const Settled = -1

// Relax lowers each keys[j] to 2·costs[j] − prices[j] + offset, which may wrap
// round on the way but must not come out negative, unless the cost is absent.
// It returns the least key that is not Settled. With none, it returns Absent.
func Relax[W Word](keys, costs, prices []W, offset W) W {
	keys, prices = keys[:len(costs)], prices[:len(costs)]
	if least, done := relaxVectors(keys, costs, prices, offset); done {
		return least
	}
	// Which keys fall is as good as random, so this is written to need no branch.
	absent := Absent[W]()
	least := uint64(absent) // as unsigned, Settled is the greatest
	for j, cost := range costs {
		key := 2*cost - prices[j] + offset
		if cost == absent {
			key = absent
		}
		key = min(key, keys[j])
		keys[j], least = key, min(least, uint64(key))
	}
	return W(least)
}

// Index returns the first place of key in keys, which must hold it.
func Index[W Word](keys []W, key W) int {
	j := indexVectors(keys, key)
	for keys[j] != key {
		j++
	}
	return j
}
