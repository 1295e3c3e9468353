package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
)

// branchingArcs marks the arcs on which a ranking splits its plans into parts. They
// are not tight, and every cycle with a cost has at least one of them.
//
// It is enough to mark the dearest arc of each cycle, and the fewer are marked, the
// fewer searches a ranking makes. That matters where cheap arcs lead far but only a
// "big M" leads back: a search from each cheap arc would cross the whole table
// before it met the true price. So the arcs in the dearer half of the range of costs
// stay marked and are removed, and those that then lie on no cycle are unmarked.
// This is repeated until no more arcs are left than there are nodes.
func (n *network) branchingArcs(ctx context.Context) []bool {
	marked, removed := make([]bool, len(n.arcs)), make([]bool, len(n.arcs))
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
			removed[k] = high.Less(n.arcs[k].cost) || n.arcs[k].cost.Less(low)
			return removed[k]
		})
		component := n.strongComponents(removed)
		rest = slices.DeleteFunc(rest, func(k int32) bool {
			a := n.arcs[k].ends
			marked[k] = component[a[0]] == component[a[1]]
			removed[k] = !marked[k]
			return removed[k]
		})
	}
	return marked
}
