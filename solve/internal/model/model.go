// Package model is the one form in which every method, the checker and the
// explorer see a problem: minimise Σ cost × amount in whole numbers, within
// bounds on each row, column and cell. Assignment is the case of unit bounds.
//
// The same problem can be read as a graph (graph.go). Each row and column is a
// node, and each allowed cell a route from its row to its column. In a network,
// row k and column k are one node, so that goods can pass through it.
package model

import (
	"cmp"
	"errors"
	"slices"

	"allot/solve/internal/exact"
)

// ErrInfeasible is what a method returns when no plan meets the bounds.
var ErrInfeasible = errors.New("no plan meets the bounds")

// UnfitError is what a method returns for an instance outside its reach.
type UnfitError struct {
	// Reason is a whole sentence for a planner. It follows one that names the method.
	Reason string
}

func (e *UnfitError) Error() string { return e.Reason }

// Bounds is the range, ends included, of what a row or column takes in all.
type Bounds struct{ Low, High exact.Int }

// Filled reports whether every line of a side must take all that it can.
func Filled(side []Bounds) bool {
	return !slices.ContainsFunc(side, func(b Bounds) bool { return b.Low.Less(b.High) })
}

// Cell is a place in the matrix, counted from 0.
type Cell struct{ Row, Col int }

// Compare orders cells by row, then column.
func (c Cell) Compare(d Cell) int {
	return cmp.Or(cmp.Compare(c.Row, d.Row), cmp.Compare(c.Col, d.Col))
}

// Limit is the range of the amount on one cell.
type Limit struct {
	Low, High exact.Int
	Capped    bool // High holds only if set; else the row and column alone limit the cell
}

// Admits reports whether the cell could carry more than amount.
func (l *Limit) Admits(amount exact.Int) bool { return !l.Capped || amount.Less(l.High) }

// NoCap stands in [Instance.Caps] for a route that has no limit.
const NoCap = -1

// Instance is a problem in whole numbers. It is read-only once built.
//
// In a table as the planner states it, the side with the smaller sum of High is
// filled: Low equals High all along it. When the sums are equal, both sides are.
type Instance struct {
	Rows, Cols int
	Costs      *Matrix // negated when maximising

	Row, Col []Bounds
	Each     Limit          // of every cell not in Limits; its Low is 0
	Limits   map[Cell]Limit // fixed pairs and route limits

	// Caps, unless nil, takes the place of Each. It has the most that the route at
	// each index may carry, or NoCap. It spares a network in which most routes have a
	// limit the time and memory that they would take in Limits.
	Caps []int64

	// In a network, Rows equals Cols, Col is empty, and Row bounds what each node
	// sends less what it receives.
	Network bool

	// The rest turns whole numbers back into the planner's terms.
	Transport    bool // amounts are quantities, not counts of pairs
	Maximise     bool
	CostPlaces   int // a cost of 1 stands for 10^-CostPlaces
	AmountPlaces int // an amount of 1 stands for 10^-AmountPlaces
	RowName      func(row int) string
	ColName      func(col int) string
	Place        []int32 // in a network: the planner's place that each node is, or leads into
}

// Limit returns the range of the amount on a cell. The cap in Each is left out
// where the row or the column can take no more than it anyway.
func (in *Instance) Limit(row, col int) Limit {
	if in.Caps != nil {
		if index, stored := in.Costs.Index(Cell{row, col}); stored {
			return in.limitAt(row, col, index)
		}
	}
	return in.limitAt(row, col, -1)
}

// LimitOf is like [Instance.Limit], and spares the search for the route's index.
func (in *Instance) LimitOf(r Route) Limit { return in.limitAt(r.Row, r.Col, r.Index) }

func (in *Instance) limitAt(row, col, index int) Limit {
	if len(in.Limits) > 0 {
		if limit, ok := in.Limits[Cell{row, col}]; ok {
			return limit
		}
	}
	if in.Caps != nil && index >= 0 && in.Caps[index] != NoCap {
		return Limit{High: exact.Of(in.Caps[index]), Capped: true}
	}
	if in.Each.Capped && in.Each.High.Less(in.Row[row].High) && in.Each.High.Less(in.Col[col].High) {
		return in.Each
	}
	return Limit{}
}

// WordLimit returns the magnitude of costs up to which sixteen times the cost
// of a path through every line fits an int64.
func (in *Instance) WordLimit() exact.Int {
	return exact.Of(1 << 59 / int64(in.Rows+in.Cols+1))
}

// Flow is a positive amount on an allowed cell.
type Flow struct {
	Cell
	Amount exact.Int
}

// Solution is a plan with the dual numbers that prove it optimal. With
// reduced = cost − U[row] − V[col] on every allowed cell:
//
//   - reduced > 0 only where the amount is at the cell's Low;
//   - reduced < 0 only where the cell is Capped and the amount is at its High;
//   - on a side that is not filled, a dual < 0 only where the line is at its
//     High, and a dual > 0 only where it is at a Low above zero.
//
// In a network V is −U, and a dual may be > 0 at any Low.
type Solution struct {
	Flows []Flow // by row, then column
	U, V  []exact.Int
}
