package explore

import (
	"context"

	"allot/solve/internal/exact"
)

// Price is a change in the best total, unless no plan would be left.
type Price struct {
	Value    exact.Int
	Possible bool
}

func priceOf(value exact.Int) Price { return Price{value, true} }

func (p Price) plus(value exact.Int) Price { return Price{p.Value.Add(value), p.Possible} }

func (p *Price) lowerTo(q Price) {
	if q.Possible && (!p.Possible || q.Value.Less(p.Value)) {
		*p = q
	}
}

// Prices are the exact effects of single changes to a problem.
type Prices struct {
	// Cells has the price of one unit on an unused cell, and of emptying a used one.
	Cells [][]Price

	// For transport: the price of one more unit of each row and column.
	Rows, Cols []Price
}

// WhatIf prices every single change. The error is ctx's.
//
// One unit on an unused arc, or off an arc that carries one, costs that move
// and the shortest path back. Those paths come from one all-pairs pass over
// the receivers and the hub, with each sender bypassed, so s senders and r
// receivers take O(s·r + r³) time while each sender uses few arcs.
func (o *Optimum) WhatIf(ctx context.Context) (*Prices, error) {
	d, err := o.receiverDistances(ctx)
	if err != nil {
		return nil, err
	}
	prices := &Prices{Cells: table[Price](o.in.Rows, o.in.Cols)}
	var s star
	for sender := range o.senders {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		s.load(o, sender)
		o.priceCells(&s, d, prices)
	}
	if !o.in.Transport {
		return prices, nil
	}
	prices.Rows, prices.Cols = o.priceLines(d)
	if !o.rowsSend {
		prices.Rows, prices.Cols = prices.Cols, prices.Rows
	}
	return prices, o.priceClosings(ctx, prices)
}

// star holds the moves into and out of one sender.
type star struct {
	sender  int32
	in, out []hop
}

// hop is a move between a sender and a place. The places are the receivers,
// counted from 0, and then the hub.
type hop struct {
	place int32
	cost  exact.Int
}

func (s *star) load(o *Optimum, sender int32) {
	s.sender, s.in, s.out = sender, s.in[:0], s.out[:0]
	for node := o.senders; node <= o.hub; node++ {
		a, outward := ends{sender, node}, move(0)
		if node == o.hub {
			a, outward = o.hubArc(sender), 1
		}
		l := o.link(a)
		if !l.room[outward.side()].IsZero() || o.wouldGrow(&l) {
			s.out = append(s.out, hop{node - o.senders, outward.times(l.cost)})
		}
		if inward := outward.reverse(); !l.room[inward.side()].IsZero() {
			s.in = append(s.in, hop{node - o.senders, inward.times(l.cost)})
		}
	}
}

// wouldGrow reports whether a route could carry more, given more supply or demand.
func (o *Optimum) wouldGrow(l *link) bool {
	c, isCell := o.cellOf(l.ends)
	if !o.in.Transport || !isCell {
		return false
	}
	_, allowed := o.in.Costs.At(c.Row, c.Col)
	limit := o.in.Limit(c.Row, c.Col)
	return allowed && (!limit.Capped || o.amount(c).Less(limit.High))
}

// to returns the shortest distance from a place to the sender.
func (s *star) to(d distances, place int32) (least Price) {
	for _, h := range s.in {
		least.lowerTo(d[place][h.place].plus(h.cost))
	}
	return least
}

// from returns the least, over the places, of the sender's move there plus onward.
func (s *star) from(onward func(place int32) Price) (least Price) {
	for _, h := range s.out {
		least.lowerTo(onward(h.place).plus(h.cost))
	}
	return least
}

func (o *Optimum) priceCells(s *star, d distances, prices *Prices) {
	for _, h := range s.out {
		if c, ok := o.cellOf(ends{s.sender, o.senders + h.place}); ok && o.amount(c).IsZero() {
			prices.Cells[c.Row][c.Col] = s.to(d, h.place).plus(h.cost)
		}
	}
	if o.in.Transport {
		return
	}
	for _, h := range s.in {
		if c, ok := o.cellOf(ends{s.sender, o.senders + h.place}); ok {
			prices.Cells[c.Row][c.Col] = s.from(func(place int32) Price { return d[place][h.place] }).plus(h.cost)
		}
	}
}

// priceLines prices one more unit at each sender and each receiver. On the
// smaller side that unit must be served, which takes a path to or from the
// hub. On the other side, or if the two are equal, it may stand in for a unit
// of any line of its own side, itself included.
//
// A path's true cost is its reduced cost, plus the dual of its first node if
// that is a sender and of its last if that is a receiver, and minus the dual
// of an end that is the other way round.
func (o *Optimum) priceLines(d distances) (senders, receivers []Price) {
	hub := int32(len(d) - 1)
	dual := func(node int32) exact.Int { _, dual := o.boundsAndDual(node); return dual }
	surplus := o.surplus()

	var s star
	finish := make([]Price, len(d)) // the cost of ending the path at each place, or at a sender next to it
	finish[hub] = priceOf(exact.Int{})
	for sender := int32(0); sender < o.senders && surplus >= 0; sender++ {
		s.load(o, sender)
		for _, h := range s.in {
			finish[h.place].lowerTo(priceOf(h.cost.Sub(dual(sender))))
		}
	}
	onward := make([]Price, len(d))
	for a := range onward {
		for b, last := range finish {
			if last.Possible {
				onward[a].lowerTo(d[a][b].plus(last.Value))
			}
		}
	}
	senders = make([]Price, o.senders)
	for sender := range o.senders {
		s.load(o, sender)
		senders[sender] = s.from(func(place int32) Price { return onward[place] }).plus(dual(sender))
		if surplus >= 0 {
			senders[sender].lowerTo(priceOf(exact.Int{}))
		}
	}

	receivers = make([]Price, hub)
	for a := range hub {
		least := d[hub][a]
		for b := int32(0); b < hub && surplus <= 0; b++ {
			least.lowerTo(d[b][a].plus(dual(o.senders + b).Neg()))
		}
		receivers[a] = least.plus(dual(o.senders + a))
	}
	return senders, receivers
}

// surplus returns the sign of what the senders can take less what the receivers can.
func (o *Optimum) surplus() int {
	var sum exact.Int
	for node := range o.hub {
		bounds, _ := o.boundsAndDual(node)
		if node >= o.senders {
			bounds.High = bounds.High.Neg()
		}
		sum = sum.Add(bounds.High)
	}
	return sum.Sign()
}
