package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
)

// landmarks marks arcs that are not tight, such that every cycle with a cost
// has one. Only these need mark off the parts of a ranking.
//
// Any arc that is the dearest of some cycle will do. It matters where cheap
// arcs lead far but only a "big M" leads back: a search from each of those would
// cross the whole table before it met the true price. So the dearer half of the
// range of costs is marked and set aside, the arcs that then lie on no cycle are
// unmarked, and so on until the rest are too few to be worth it.
func (n *network) landmarks(ctx context.Context) []bool {
	marked, aside := make([]bool, len(n.arcs)), make([]bool, len(n.arcs))
	rest := make([]int32, 0, len(n.arcs))
	for k := range n.arcs {
		if marked[k] = !n.arcs[k].cost.IsZero(); marked[k] {
			rest = append(rest, int32(k))
		}
	}
	for len(rest) > n.nodes() && ctx.Err() == nil {
		var least, most exact.Int
		for _, k := range rest {
			least, most = exact.Min(least, n.arcs[k].cost), exact.Max(most, n.arcs[k].cost)
		}
		high := exact.Max(most, least.Neg()).Quo(exact.Of(2))
		low := high.Neg()
		rest = slices.DeleteFunc(rest, func(k int32) bool {
			aside[k] = high.Less(n.arcs[k].cost) || n.arcs[k].cost.Less(low)
			return aside[k]
		})
		component := n.strongComponents(aside)
		rest = slices.DeleteFunc(rest, func(k int32) bool {
			a := n.arcs[k].ends
			marked[k] = component[a[0]] == component[a[1]]
			aside[k] = !marked[k]
			return aside[k]
		})
	}
	return marked
}
