package simplex

import (
	"math"

	"allot/solve/internal/scan"
)

// candidate is a way to lower the total: by gain for each unit sent between two
// nodes, along an empty arc or back along a full one.
type candidate struct {
	from, to int32 // to is none for a cell of the row from that is yet to be located
	gain     int64
}

// blockRows balances the time spent on finding a pivot against that on making it,
// which stops growing once the table is long.
func blockRows(rows, cols int) int {
	return 1 + int(10*math.Sqrt(min(float64(rows)/float64(cols), 100)))
}

// stride returns a step that visits every row, in scattered order. The rows that
// the start serves wrongly lie together, and so do those they should swap with.
// Taken in order, each such swap would wait for a pass over all that lie between.
// The step is near the golden section, which scatters most evenly.
func stride(rows int) int {
	for step := max(rows*382/1000, 1); ; step++ {
		a, b := rows, step
		for b != 0 {
			a, b = b, a%b
		}
		if a == 1 {
			return step
		}
	}
}

// price returns the best candidate of the next block of rows that has any. Its
// gain is zero if the plan is optimal.
func (n *network[W]) price() (best candidate) {
	for seen := range n.in.Rows {
		if best.gain > 0 && seen >= n.blockRows {
			break
		}
		best = n.priceRow(n.nextRow, best)
		// The columns' spare arcs are shared out among the rows.
		for col := n.nextRow; col < n.in.Cols; col += n.in.Rows {
			best = n.priceSpare(int32(n.in.Rows+col), best)
		}
		if n.nextRow += n.stride; n.nextRow >= n.in.Rows {
			n.nextRow -= n.in.Rows
		}
	}
	return best
}

// priceRow returns the best among best and the arcs of a row.
func (n *network[W]) priceRow(row int, best candidate) candidate {
	rows, cols := n.in.Rows, n.in.Cols
	own, prices := n.potentialOf(int32(row)), n.potential[rows:rows+cols]
	if least := scan.Least(n.open[row*cols:(row+1)*cols], prices); least < -own-best.gain {
		best = candidate{from: int32(row), to: none, gain: -(least + own)}
	}
	for _, full := range n.full[row] {
		if gain := int64(full.cost) + own - prices[full.col]; gain > best.gain {
			best = candidate{from: int32(rows) + full.col, to: int32(row), gain: gain}
		}
	}
	return n.priceSpare(int32(row), best)
}

// priceSpare returns the better of best and the spare arc of a line.
func (n *network[W]) priceSpare(node int32, best candidate) candidate {
	if n.spare[node] == spareMissing {
		return best
	}
	from, to := n.root, node
	if n.isRow(node) != (n.spare[node] == spareEmpty) {
		from, to = to, from
	}
	if gain := n.potentialOf(to) - n.potentialOf(from); gain > best.gain {
		return candidate{from, to, gain}
	}
	return best
}

// locate returns the node of the first column at which c's row has c's gain.
func (n *network[W]) locate(c candidate) int32 {
	rows, cols := n.in.Rows, n.in.Cols
	costs, prices := n.open[int(c.from)*cols:][:cols], n.potential[rows:][:cols]
	least := -c.gain - n.potentialOf(c.from)
	col := 0
	for int64(costs[col])-prices[col] != least || costs[col] == scan.Absent[W]() {
		col++
	}
	return int32(rows + col)
}
