package few

import (
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Homes that are not columns.
const (
	nowhere = -1 // the row has nothing to place
	divided = -2
)

// placement records how much of each row is in each column. Nearly every row is
// wholly in one.
type placement struct {
	supplies []model.Bounds
	width    int
	home     []int32             // by row
	shares   map[int][]exact.Int // of each divided row, by column
}

func newPlacement(supplies []model.Bounds, cols int) placement {
	return placement{supplies, cols, slices.Repeat([]int32{nowhere}, len(supplies)), map[int][]exact.Int{}}
}

func (p *placement) holds(row, col int) bool {
	return int(p.home[row]) == col || p.home[row] == divided && !p.shares[row][col].IsZero()
}

// amount returns how much a row has in a column that holds some of it.
func (p *placement) amount(row, col int) exact.Int {
	if p.home[row] == divided {
		return p.shares[row][col]
	}
	return p.supplies[row].High
}

// shift moves some of a row from one column to another.
func (p *placement) shift(row, from, to int, amount exact.Int) {
	supply := p.supplies[row].High
	if p.home[row] != divided {
		if !amount.Less(supply) {
			p.home[row] = int32(to)
			return
		}
		p.home[row], p.shares[row] = divided, make([]exact.Int, p.width)
		p.shares[row][from] = supply
	}
	shares := p.shares[row]
	shares[from], shares[to] = shares[from].Sub(amount), shares[to].Add(amount)
	if !shares[to].Less(supply) {
		p.home[row] = int32(to)
		delete(p.shares, row)
	}
}
