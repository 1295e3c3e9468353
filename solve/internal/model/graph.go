package model

import (
	"iter"
	"maps"
	"slices"

	"allot/solve/internal/exact"
)

// Nodes returns the number of nodes: the rows, then any columns that are not
// also rows.
func (in *Instance) Nodes() int { return len(in.Row) + len(in.Col) }

// IsNearlyGrid reports whether in is a table with so many of its cells stored
// that the methods for grids are the quickest, and take no undue memory.
func (in *Instance) IsNearlyGrid() bool {
	const cellsPerRoute = 4
	return !in.Network && in.Rows <= cellsPerRoute*in.Costs.Len()/in.Cols
}

// Head returns the node that is a column. A row is the node of its own number.
func (in *Instance) Head(col int) int {
	if in.Network {
		return col
	}
	return in.Rows + col
}

// Range returns the bounds on a node's balance: what it sends less what it receives.
func (in *Instance) Range(node int) Bounds {
	if node < in.Rows {
		return in.Row[node]
	}
	b := in.Col[node-in.Rows]
	return Bounds{b.High.Neg(), b.Low.Neg()}
}

// Through returns the most that a route's two ends let it carry. Where goods can
// pass through them, they set no such bound.
func (in *Instance) Through(c Cell) (most exact.Int, bounded bool) {
	if in.Network {
		return most, false
	}
	return exact.Min(in.Row[c.Row].High, in.Col[c.Col].High), true
}

// Balances returns each node's balance in a plan.
func (in *Instance) Balances(flows []Flow) []exact.Int {
	balances := make([]exact.Int, in.Nodes())
	for k := range flows {
		f := &flows[k]
		head := in.Head(f.Col)
		balances[f.Row], balances[head] = balances[f.Row].Add(f.Amount), balances[head].Sub(f.Amount)
	}
	return balances
}

// Total returns what a plan costs.
func (in *Instance) Total(flows []Flow) (total exact.Int) {
	for _, f := range flows {
		cost, _ := in.Costs.At(f.Row, f.Col)
		total = total.Add(cost.Mul(f.Amount))
	}
	return total
}

// Minimums yields the cells that must carry something, with how much, in no
// particular order.
func (in *Instance) Minimums() iter.Seq2[Cell, exact.Int] {
	return func(yield func(Cell, exact.Int) bool) {
		for cell, limit := range in.Limits {
			if !limit.Low.IsZero() && !yield(cell, limit.Low) {
				return
			}
		}
	}
}

// Amounts yields every route with what a plan puts on it.
func (in *Instance) Amounts(flows []Flow) iter.Seq2[Route, exact.Int] {
	return func(yield func(Route, exact.Int) bool) {
		rest := flows
		for r := range in.Costs.Routes() {
			var amount exact.Int
			if len(rest) > 0 && rest[0].Cell == r.Cell {
				amount, rest = rest[0].Amount, rest[1:]
			}
			if !yield(r, amount) {
				return
			}
		}
	}
}

// Clone returns a copy of in whose bounds and limits may be changed.
func (in *Instance) Clone() *Instance {
	c := *in
	c.Row, c.Col = slices.Clone(in.Row), slices.Clone(in.Col)
	c.Limits, c.Caps = maps.Clone(in.Limits), slices.Clone(in.Caps)
	return &c
}

// SetRange sets what [Instance.Range] returns, in an instance that is being built.
func (in *Instance) SetRange(node int, b Bounds) {
	if node < in.Rows {
		in.Row[node] = b
	} else {
		in.Col[node-in.Rows] = Bounds{b.High.Neg(), b.Low.Neg()}
	}
}

// SetLimit sets the limit of a cell, in an instance that is being built.
func (in *Instance) SetLimit(cell Cell, limit Limit) {
	if in.Limits == nil {
		in.Limits = map[Cell]Limit{}
	}
	in.Limits[cell] = limit
}

// Potential returns the dual of a node's balance. A route's reduced cost is its
// cost, less the potential of its tail, plus that of its head.
func (s *Solution) Potential(node int) exact.Int {
	if node < len(s.U) {
		return s.U[node]
	}
	return s.V[node-len(s.U)].Neg()
}

// Gap returns the reduced cost of a route.
func (s *Solution) Gap(r Route) exact.Int { return r.Cost.Sub(s.U[r.Row]).Sub(s.V[r.Col]) }

// Solution returns a plan with the duals that its nodes' potentials stand for.
func (in *Instance) Solution(flows []Flow, potential func(node int) exact.Int) *Solution {
	sol := &Solution{flows, make([]exact.Int, in.Rows), make([]exact.Int, in.Cols)}
	for row := range sol.U {
		sol.U[row] = potential(row)
	}
	for col := range sol.V {
		sol.V[col] = potential(in.Head(col)).Neg()
	}
	return sol
}
