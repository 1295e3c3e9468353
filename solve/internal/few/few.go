// Package few solves problems with many rows and few columns by successive
// shortest paths over the columns alone, in the manner of the "semi-assignment"
// methods: a row is only ever a way to get from one column to another.
//
// Every row starts in its cheapest column. While a column is overfull, goods
// move from it along the cheapest chain of columns to one with room. For each
// ordered pair of columns a heap tells which row moves between them most
// cheaply, an order that no change of prices upsets. With m rows and k columns
// it takes O(mk) to start and O(k² log m) for each chain, of which there is
// about one for each row that has to move.
package few

import (
	"context"
	"math"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Fits reports whether in has no limits on cells, has its smaller side filled,
// and has no other minimum. The shape is for the caller to judge.
func Fits(in *model.Instance) bool {
	if len(in.Limits) > 0 || in.Each.Capped {
		return false
	}
	rowLow, rowHigh := sums(in.Row)
	colLow, colHigh := sums(in.Col)
	switch rowHigh.Cmp(colHigh) {
	case -1:
		return rowLow.Cmp(rowHigh) == 0 && colLow.IsZero()
	case 1:
		return colLow.Cmp(colHigh) == 0 && rowLow.IsZero()
	}
	return rowLow.Cmp(rowHigh) == 0 && colLow.Cmp(colHigh) == 0
}

func sums(side []model.Bounds) (low, high exact.Int) {
	for line := range side {
		low, high = low.Add(side[line].Low), high.Add(side[line].High)
	}
	return low, high
}

// Solve returns a best plan for an instance that [Fits] and has costs within
// [model.Instance.WordLimit], or [model.ErrInfeasible]. The duals are the
// nearest to zero on the side with something left over, or else on the columns.
func Solve(ctx context.Context, in *model.Instance) (*model.Solution, error) {
	n := newNetwork(in)
	if !n.placeRows() {
		return nil, model.ErrInfeasible
	}
	for col := range n.cols {
		for n.room[col].Sign() < 0 {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			end, found := n.search(col)
			if !found {
				return nil, model.ErrInfeasible
			}
			n.send(col, end)
		}
	}
	if n.cols > in.Cols {
		n.lowerPrices()
	}
	return n.solution(), nil
}

const far = math.MaxInt64

// network is the state of the method. Every row is always placed in full, and
// only in columns where cost − price is least. Where the rows have more than the
// columns take, one more column, at no cost, holds what is left over.
type network struct {
	in   *model.Instance
	cols int
	placement

	room  []exact.Int // by column; negative if it is overfull
	price []int64     // by column; zero while it has room

	moves    []moveHeap // from column a to column b at a×cols + b
	cheapest []int64    // the cost of the first in each heap, or far

	// Scratch.
	distance []int64
	previous []int
	hops     []int
	settled  []bool
	costs    []int64
}

func newNetwork(in *model.Instance) *network {
	n := &network{in: in}
	for _, b := range in.Col {
		n.room = append(n.room, b.High)
	}
	rowLow, rowHigh := sums(in.Row)
	if _, demand := sums(in.Col); rowLow.Less(rowHigh) {
		n.room = append(n.room, rowHigh.Sub(demand))
	}
	k := len(n.room)
	n.cols, n.placement = k, newPlacement(in.Row, k)
	n.price, n.moves, n.cheapest = make([]int64, k), make([]moveHeap, k*k), make([]int64, k*k)
	n.distance, n.previous, n.hops = make([]int64, k), make([]int, k), make([]int, k)
	n.settled, n.costs = make([]bool, k), make([]int64, k)
	return n
}

// rowCosts returns a row's costs, the left-over column's included, until the next call.
func (n *network) rowCosts(row int) []int64 {
	copy(n.costs, n.in.Costs.Row(row, n.costs))
	return n.costs
}

// placeRows puts each row in its cheapest column. It fails if one has none.
func (n *network) placeRows() bool {
	counts := make([]int, n.cols)
	for row := range n.in.Rows {
		if supply := n.in.Row[row].High; !supply.IsZero() {
			costs := n.rowCosts(row)
			col := slices.Index(costs, slices.Min(costs))
			if costs[col] == model.Absent64 {
				return false
			}
			n.home[row], n.room[col] = int32(col), n.room[col].Sub(supply)
			counts[col]++
		}
	}
	for pair := range n.moves {
		if from, to := pair/n.cols, pair%n.cols; from != to {
			n.moves[pair] = make(moveHeap, 0, counts[from])
		}
	}
	for row, col := range n.home {
		if col != nowhere {
			n.offer(row, int(col), func(h *moveHeap, m move) { *h = append(*h, m) })
		}
	}
	for _, h := range n.moves {
		h.order()
	}
	for col := range n.cols {
		n.refresh(col)
	}
	return true
}

// offer adds the moves that are open to a row that has something in a column.
func (n *network) offer(row, from int, add func(*moveHeap, move)) {
	costs := n.rowCosts(row)
	for to, cost := range costs {
		if to != from && cost != model.Absent64 {
			add(&n.moves[from*n.cols+to], move{cost - costs[from], row})
		}
	}
}

// refresh brings to the top of a column's heaps a row that is still in it.
func (n *network) refresh(col int) {
	for pair := col * n.cols; pair < (col+1)*n.cols; pair++ {
		h := &n.moves[pair]
		for len(*h) > 0 && !n.holds((*h)[0].row, col) {
			h.pop()
		}
		n.cheapest[pair] = far
		if len(*h) > 0 {
			n.cheapest[pair] = (*h)[0].cost
		}
	}
}

// search finds the nearest column with room by Dijkstra's method, leaves the
// chain to it in previous, and lowers prices so that the chain costs nothing.
func (n *network) search(start int) (end int, found bool) {
	for col := range n.cols {
		n.distance[col], n.settled[col] = far, false
	}
	n.distance[start], n.hops[start] = 0, 0
	for end = start; n.room[end].Sign() <= 0; {
		if end = n.scan(end); end == nowhere {
			return 0, false
		}
	}
	for col, settled := range n.settled {
		if settled {
			n.price[col] -= n.distance[end] - n.distance[col]
		}
	}
	return end, true
}

// scan settles a column and returns the nearest that is not settled, if any.
// Among equals it takes the one reached in the fewest moves, as Edmonds and Karp
// do, so that a small share is not passed to and fro between large ones.
func (n *network) scan(from int) (nearest int) {
	n.settled[from] = true
	base := n.distance[from] + n.price[from]
	nearest, least := nowhere, int64(far)
	for to, cost := range n.cheapest[from*n.cols : (from+1)*n.cols] {
		if n.settled[to] {
			continue
		}
		if cost != far && base+cost-n.price[to] < n.distance[to] {
			n.distance[to], n.previous[to], n.hops[to] = base+cost-n.price[to], from, n.hops[from]+1
		}
		if d := n.distance[to]; d < least || d == least && d != far && n.hops[to] < n.hops[nearest] {
			nearest, least = to, d
		}
	}
	return nearest
}

// send moves as much as it can along the chain that search found.
func (n *network) send(start, end int) {
	mover := func(to int) (row, from int) {
		from = n.previous[to]
		return n.moves[from*n.cols+to][0].row, from
	}
	amount := exact.Min(n.room[start].Neg(), n.room[end])
	for to := end; to != start; to = n.previous[to] {
		amount = exact.Min(amount, n.amount(mover(to)))
	}
	// Going backwards, a column's heaps change only after they have been read.
	for to := end; to != start; to = n.previous[to] {
		row, from := mover(to)
		if !n.holds(row, to) {
			n.offer(row, to, (*moveHeap).push)
		}
		n.shift(row, from, to, amount)
		n.refresh(to)
	}
	n.refresh(start)
	n.room[start], n.room[end] = n.room[start].Add(amount), n.room[end].Sub(amount)
}
