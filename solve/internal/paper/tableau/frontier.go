package tableau

import (
	"slices"

	"allot/solve/internal/exact"
)

// Frontier finds the least amount by which a growing set of lines must be raised or
// lowered before one of their cells ties with the best of a line that crosses them.
// The set is then said to meet that line. Mack's and Sekiguchi's methods need this
// amount at every move.
//
// It keeps the least gap of each crossing line, as Mack's primed elements do
// (section 2.5), so an answer costs one pass over a line, not over the table.
type Frontier struct {
	// Via[k] is the line of the set that is nearest to crossing line k, or None.
	Via []int

	table   *Table
	ofRows  bool        // the set holds rows, and the crossing lines are columns
	open    []int       // the crossing lines not met yet, in order
	nearest []exact.Int // like meets, without what was added to the crossing line
	meets   []exact.Int // how far in all the set must move to meet each; valid where Via is set
	moved   exact.Int   // how far the set has moved so far
}

// ColumnFrontier returns a frontier whose set holds rows and which meets columns.
func (t *Table) ColumnFrontier() *Frontier { return t.frontier(t.Cols, true) }

// RowFrontier returns a frontier whose set holds columns and which meets rows.
func (t *Table) RowFrontier() *Frontier { return t.frontier(t.Rows, false) }

func (t *Table) frontier(n int, ofRows bool) *Frontier {
	return &Frontier{Via: make([]int, n), table: t, ofRows: ofRows, nearest: make([]exact.Int, n), meets: make([]exact.Int, n)}
}

// Reset empties the set and opens every crossing line but skip, which may be None.
func (f *Frontier) Reset(skip int) {
	f.open, f.moved = f.open[:0], exact.Int{}
	for k := range f.Via {
		f.Via[k] = None
		if k != skip {
			f.open = append(f.open, k)
		}
	}
}

// Join adds one of the planner's lines to the set. The gap of its cell in
// crossing line k is now cost + own + crossing[k], and crossing[k] must not
// change while k is open.
func (f *Frontier) Join(line int, own exact.Int, crossing []exact.Int) {
	own = own.Add(f.moved)
	costs, swap := f.table.in.Costs, f.ofRows == f.table.Turned // read directly: the methods spend their time here
	for _, k := range f.open {
		row, col := line, k
		if swap {
			row, col = k, line
		}
		cost, allowed := costs.At(row, col)
		if !allowed {
			continue
		}
		if cost = cost.Add(own); f.Via[k] == None || cost.Less(f.nearest[k]) {
			f.nearest[k], f.meets[k], f.Via[k] = cost, cost.Add(crossing[k]), line
		}
	}
}

// Advance moves the set until it meets a crossing line, and returns that line
// and the size of the move. Of lines met together it takes the first that ends
// the search, or else the first. It returns None if no line can be met.
func (f *Frontier) Advance(ends func(crossing int) bool) (crossing int, move exact.Int) {
	crossing = None
	for _, k := range f.open {
		switch {
		case f.Via[k] == None:
		case crossing == None, f.meets[k].Less(f.meets[crossing]):
			crossing = k
		case !f.meets[crossing].Less(f.meets[k]) && !ends(crossing) && ends(k):
			crossing = k
		}
	}
	if crossing == None {
		return None, move
	}
	place, _ := slices.BinarySearch(f.open, crossing)
	f.open = slices.Delete(f.open, place, place+1)
	move, f.moved = f.meets[crossing].Sub(f.moved), f.meets[crossing]
	return crossing, move
}
