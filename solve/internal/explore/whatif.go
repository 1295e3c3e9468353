package explore

import (
	"context"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Price is a change in the best total. It is infinite if no plan would be left.
type Price = exact.Extended

// WhatIf returns, by index, the price of one unit on each unused route and of
// emptying each used one. The error is ctx's.
//
// Such a change costs its own move and the shortest paths that make up for it,
// which a [rerouter] finds. A grid has a quicker way for single units.
func (o *Optimum) WhatIf(ctx context.Context) ([]Price, error) {
	prices, isGrid := make([]Price, o.in.Costs.Len()), o.in.IsNearlyGrid()
	if isGrid {
		if err := o.priceGrid(ctx, prices); err != nil || !slices.ContainsFunc(o.sol.Flows, o.isDivisible) {
			return prices, err
		}
	}
	r, err := o.newRerouter(ctx)
	if err == nil && !isGrid {
		err = o.priceOpenings(ctx, r, prices)
	}
	if err == nil {
		err = o.priceClosings(ctx, r, prices)
	}
	return prices, err
}

// isDivisible reports whether a used route could carry more than one unit.
func (o *Optimum) isDivisible(f model.Flow) bool {
	return exact.Of(1).Less(f.Amount.Add(o.rooms(f.Cell)[0]))
}

// priceGrid prices each unused cell, and each used one as if it carried a single
// unit. Its paths come from one all-pairs pass over the receivers and the hub,
// with each sender bypassed, so s senders and r receivers take O(s·r + r³) time
// while each sender uses few arcs.
func (o *Optimum) priceGrid(ctx context.Context, prices []Price) error {
	d, err := o.receiverDistances(ctx)
	if err != nil {
		return err
	}
	var s star
	for sender := range o.senders {
		if err := ctx.Err(); err != nil {
			return err
		}
		s.load(o, sender)
		for _, h := range s.out {
			a := ends{sender, o.senders + h.terminal}
			if c, ok := o.cellOf(a); ok && o.amount(c).IsZero() {
				index, _ := o.indexOf(a)
				prices[index] = s.to(d, h.terminal).Add(h.cost)
			}
		}
		for _, h := range s.in {
			if index, ok := o.indexOf(ends{sender, o.senders + h.terminal}); ok {
				prices[index] = s.from(d, h.terminal).Add(h.cost)
			}
		}
	}
	return nil
}

// star holds the moves into and out of one sender.
type star struct {
	in, out []hop
}

// hop is a move between a sender and a terminal. The terminals are the receivers,
// counted from 0, and then the hub.
type hop struct {
	terminal int32
	cost     exact.Int
}

func (s *star) load(o *Optimum, sender int32) {
	s.in, s.out = s.in[:0], s.out[:0]
	for node := o.senders; node <= o.hub; node++ {
		a, outward := ends{sender, node}, move(0)
		if node == o.hub {
			a, outward = o.hubArc(sender), 1
		}
		l := o.describe(a)
		if !l.room[outward.side()].IsZero() {
			s.out = append(s.out, hop{node - o.senders, outward.times(l.cost)})
		}
		if inward := outward.reverse(); !l.room[inward.side()].IsZero() {
			s.in = append(s.in, hop{node - o.senders, inward.times(l.cost)})
		}
	}
}

// to returns the shortest distance from a terminal to the sender.
func (s *star) to(d distances, terminal int32) (least Price) {
	for _, h := range s.in {
		least.LowerTo(d[terminal][h.terminal].Add(h.cost))
	}
	return least
}

// from returns the shortest distance from the sender to a terminal.
func (s *star) from(d distances, terminal int32) (least Price) {
	for _, h := range s.out {
		least.LowerTo(d[h.terminal][terminal].Add(h.cost))
	}
	return least
}
