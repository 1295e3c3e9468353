package few

import (
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// lowerPrices prices the left-over column at zero and the others as low as the
// plan allows, by Bellman and Ford's method, so that the rows' duals are as near
// zero as can be. An empty column has no such floor, and goes as near zero as it may.
func (n *network) lowerPrices() {
	leftOver := n.cols - 1
	const unknown = -far
	for col := range n.price {
		n.price[col] = unknown
	}
	n.price[leftOver] = 0
	for changed := true; changed; {
		changed = false
		for pair, cost := range n.cheapest {
			from, to := pair/n.cols, pair%n.cols
			if cost != far && n.price[to] != unknown && n.price[from] < n.price[to]-cost {
				n.price[from], changed = n.price[to]-cost, true
			}
		}
	}
	for to, price := range n.price {
		if price != unknown {
			continue
		}
		n.price[to] = 0
		for from := range n.cols {
			if cost := n.cheapest[from*n.cols+to]; cost != far {
				n.price[to] = min(n.price[to], n.price[from]+cost)
			}
		}
	}
}

func (n *network) solution() *model.Solution {
	in := n.in
	sol := &model.Solution{
		Flows: make([]model.Flow, 0, in.Rows+in.Cols),
		U:     make([]exact.Int, in.Rows),
		V:     make([]exact.Int, in.Cols),
	}
	for row := range in.Rows {
		var u int64 // of a row with nothing to place, as near zero as it may be
		if n.home[row] != nowhere {
			u = far
		}
		for col, cost := range n.rowCosts(row) {
			if cost != model.Absent64 {
				u = min(u, cost-n.price[col])
			}
			if col < in.Cols && n.holds(row, col) {
				sol.Flows = append(sol.Flows, model.Flow{Cell: model.Cell{Row: row, Col: col}, Amount: n.amount(row, col)})
			}
		}
		sol.U[row] = exact.Of(u)
	}
	for col := range sol.V {
		sol.V[col] = exact.Of(n.price[col])
	}
	return sol
}
