package solve

import (
	"cmp"
	"math"

	"allot/solve/internal/model"
)

// Side is the rows or the columns of a table.
type Side int8

// The sides.
const (
	RowSide Side = iota
	ColumnSide
)

func (s Side) other() Side { return RowSide + ColumnSide - s }

// of returns a pair's line on this side.
func (s Side) of(p Pair) int { return [...]int{p.Row, p.Column}[s] }

// Totals are the most that each [Side] of a problem can take. In a network, the rows
// are the places that have goods to spare, and the columns those that lack some.
type Totals [2]Number

// Filled reports whether a side is served in full. The smaller is, and both are if
// they are equal.
func (t Totals) Filled(side Side) bool { return t[side].Cmp(t[side.other()]) <= 0 }

// Totals adds up the supplies and demands of p, or its loads, before any Rules.
func (p *Problem) Totals() Totals {
	var sums [len(Totals{})]sum
	for _, place := range p.Places {
		// A place serves itself first.
		if place.Supply > place.Demand {
			sums[RowSide].add(place.Supply, -place.Demand)
		} else {
			sums[ColumnSide].add(place.Demand, -place.Supply)
		}
	}
	quantities, loads := [...][]float64{p.Supplies, p.Demands}, [...][]Load{p.RowLoads, p.ColumnLoads}
	for side := range Side(len(sums)) {
		sums[side].add(quantities[side]...)
		for _, load := range loads[side] {
			sums[side].whole = sums[side].whole.Add(integer(load.AtMost))
		}
		if len(p.Places)+len(quantities[side])+len(loads[side]) == 0 {
			sums[side].whole = integer(p.lines(side))
		}
	}
	return Totals{sums[RowSide].total(), sums[ColumnSide].total()}
}

// mostLines is the most lines on a side, so that nodes can be counted in 32 bits.
const mostLines = math.MaxInt32 / 4

// lines counts the rows or the columns of a table.
func (p *Problem) lines(side Side) int {
	if len(p.Costs) > 0 {
		return [...]int{len(p.Costs), len(p.Costs[0])}[side]
	}
	stated := [...]int{
		cmp.Or(len(p.RowNames), len(p.Supplies), len(p.RowLoads)),
		cmp.Or(len(p.ColumnNames), len(p.Demands), len(p.ColumnLoads)),
	}[side]
	if stated > 0 || len(p.Routes) == 0 {
		return stated
	}
	highest := 0
	for k := range p.Routes {
		highest = max(highest, side.of(p.Routes[k].Pair))
	}
	return min(highest, mostLines) + 1
}

// fillSmallerSide makes the side that can take less take all it can. That only
// narrows a range, so every AtLeast still holds. In a network a node with a demand
// has a range below zero, as its balance is what it sends less what it receives.
func fillSmallerSide(in *model.Instance, totals Totals) {
	fillsRows, fillsColumns := totals.Filled(RowSide), totals.Filled(ColumnSide)
	for line := range in.Row {
		switch b := &in.Row[line]; {
		case b.Low.Sign() < 0 && fillsColumns:
			b.High = b.Low
		case b.Low.Sign() >= 0 && fillsRows:
			b.Low = b.High
		}
	}
	for line := 0; line < len(in.Col) && fillsColumns; line++ {
		in.Col[line].Low = in.Col[line].High
	}
}
