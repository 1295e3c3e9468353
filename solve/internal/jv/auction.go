package jv

import (
	"context"
	"slices"

	"allot/solve/internal/scan"
)

// These settings affect only the speed and which of equally good plans is found.
const (
	// Searches are long if they come to this many steps for each row of the
	// matrix before the last tenth of the rows. An auction takes about three
	// times as many bids in all.
	longSteps = 10

	incrementRatio = 6 // between one phase of the auction and the next

	// Forbidden pairs can make bidding endless. It stops at this many bids for
	// each row in one phase, or when a v is this many magnitudes below zero.
	maxBids, maxDepth = 50, 8
)

// worthAnAuction reports whether to start again, with done rows behind us. Only
// a square matrix will do: a column that stays free must keep its v of zero.
func (m *matching[W]) worthAnAuction(done int) bool {
	return m.rows == m.cols && m.steps > longSteps*m.rows && done < m.rows-m.rows/10
}

// solveAfterAuction starts again from prices that are nearly right, found by
// the auction with ε-scaling of Bertsekas, Annals of Operations Research 14
// (1988). Only its prices are kept, and the searches are exact from any prices.
func (m *matching[W]) solveAfterAuction(ctx context.Context) error {
	clear(m.prices)
	m.depth = maxDepth * m.magnitude
	if m.reach() < 0 {
		return errTooNarrow
	}
	for increment := m.magnitude / incrementRatio; increment > 0; increment /= incrementRatio {
		if err := ctx.Err(); err != nil {
			return err
		}
		if !m.auction(W(increment)) {
			break
		}
	}
	m.depth = -int64(slices.Min(m.prices)) / 2
	m.disown()
	for row := range m.rows {
		if err := m.augment(ctx, row); err != nil {
			return err
		}
	}
	return m.raisePrices()
}

// auction has the rows bid until each holds a column within increment of its
// best, and reports whether they got that far. It leaves every price even.
func (m *matching[W]) auction(increment W) bool {
	m.disown()
	bids := 0
	for newcomer := range m.rows {
		for row := newcomer; row != none; bids++ {
			col, margin := m.favourite(row)
			if col == none || bids > maxBids*m.rows || m.v(col)-int64(margin+increment) < -m.depth {
				return false
			}
			m.prices[col] -= 2 * (margin + increment)
			row, m.owner[col] = m.owner[col], row
		}
	}
	highest := slices.Max(m.prices)
	for col := range m.prices {
		m.prices[col] -= highest
	}
	return true
}

// favourite returns the column at which a row's cost − v is least, or none, and
// by how much it beats the next, if there is one.
func (m *matching[W]) favourite(row int) (col int, margin W) {
	copy(m.keys, m.unreached)
	costs, offset := m.rowCosts(row), W(2*m.magnitude)
	best := scan.Relax(m.keys, costs, m.prices, offset)
	if best == scan.Absent[W]() {
		return none, 0
	}
	col = m.settle(best).col
	if next := scan.Relax(m.keys, costs, m.prices, offset); next != scan.Absent[W]() {
		margin = (next - best) / 2
	}
	return col, margin
}

// raisePrices lifts each v as near zero as the complete plan allows, which is
// where it would be without the auction. That is one more search, from all the
// columns at once, each starting as far away as it is below zero.
func (m *matching[W]) raisePrices() error {
	if m.reach() < m.depth {
		return errTooNarrow
	}
	for col, price := range m.prices {
		m.keys[col] = -price
	}
	m.trail = m.trail[:0]
	for key := slices.Min(m.keys); key != scan.Absent[W](); {
		at := m.settle(key)
		m.trail = append(m.trail, at)
		key = scan.Relax(m.keys, m.rowCosts(at.row), m.prices, at.offset)
	}
	for _, at := range m.trail {
		m.prices[at.col] += at.key - 1
	}
	return nil
}
