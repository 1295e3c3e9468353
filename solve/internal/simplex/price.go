package simplex

import (
	"math"

	"allot/solve/internal/exact"
	"allot/solve/internal/scan"
)

// candidate is a way to lower the total: by gain for each unit sent between two
// nodes, along an empty arc or back along a full one.
type candidate struct {
	from, to int32 // to is none for a cell of the row from that is yet to be located
	gain     int64
}

// blockRows returns how many rows are priced for one pivot. That balances the time
// spent on finding a pivot against that on making it, which stops growing once the
// table is long.
func blockRows(rows, cols int) int {
	const rowsForSquare, longestRatio = 10, 100
	return 1 + int(rowsForSquare*math.Sqrt(min(float64(rows)/float64(cols), longestRatio)))
}

// stride returns a step that visits every row, in scattered order. The rows that
// the start serves wrongly lie together, and so do those they should swap with.
// Taken in order, each such swap would wait for a pass over all that lie between.
// The step is near the golden section, which scatters most evenly.
func stride(rows int) int {
	const goldenThousandths = 382
	step := max(rows*goldenThousandths/1000, 1)
	for exact.Of(1).Less(exact.GCD(exact.Of(int64(rows)), exact.Of(int64(step)))) {
		step++
	}
	return step
}

// price returns the best candidate of the next block of rows that has any. Its
// gain is zero if the plan is optimal.
func (g *grid[W]) price() (best candidate) {
	for seen := range g.in.Rows {
		if best.gain > 0 && seen >= g.blockRows {
			break
		}
		best = g.priceRow(g.nextRow, best)
		// The columns' slack arcs are shared out among the rows.
		for col := g.nextRow; col < g.in.Cols; col += g.in.Rows {
			best = g.priceSlack(int32(g.in.Rows+col), best)
		}
		if g.nextRow += g.stride; g.nextRow >= g.in.Rows {
			g.nextRow -= g.in.Rows
		}
	}
	return best
}

// priceRow returns the best among best and the arcs of a row.
func (g *grid[W]) priceRow(row int, best candidate) candidate {
	rows, cols := g.in.Rows, g.in.Cols
	own, prices := g.potentialOf(int32(row)), g.potential[rows:rows+cols]
	if least := scan.Least(g.open[row*cols:(row+1)*cols], prices); least < -own-best.gain {
		best = candidate{from: int32(row), to: none, gain: -(least + own)}
	}
	for _, full := range g.full[row] {
		if gain := int64(full.cost) + own - prices[full.col]; gain > best.gain {
			best = candidate{from: int32(rows) + full.col, to: int32(row), gain: gain}
		}
	}
	return g.priceSlack(int32(row), best)
}

// priceSlack returns the better of best and the slack arc of a line.
func (g *grid[W]) priceSlack(node int32, best candidate) candidate {
	if g.slack[node] == slackMissing {
		return best
	}
	from, to := g.root, node
	if g.isRow(node) != (g.slack[node] == slackEmpty) {
		from, to = to, from
	}
	if gain := g.potentialOf(to) - g.potentialOf(from); gain > best.gain {
		return candidate{from, to, gain}
	}
	return best
}

// locate returns the node of the first column at which c's row has c's gain.
func (g *grid[W]) locate(c candidate) int32 {
	rows, cols := g.in.Rows, g.in.Cols
	costs, prices := g.open[int(c.from)*cols:][:cols], g.potential[rows:][:cols]
	least := -c.gain - g.potentialOf(c.from)
	col := 0
	for int64(costs[col])-prices[col] != least || costs[col] == scan.Absent[W]() {
		col++
	}
	return int32(rows + col)
}
