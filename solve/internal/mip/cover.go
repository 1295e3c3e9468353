package mip

import (
	"cmp"
	"math"
	"slices"

	"allot/solve/internal/exact"
)

// A knapsack is a constraint that some weights must fit a capacity. A cover is items
// that do not fit, so not all of them can be taken. Fractions can break that while
// they keep the knapsack, and adding it as a cut then raises the bound. Other items
// are lifted into the cut, one by one, with the largest coefficient that keeps it true
// (Gu, Nemhauser and Savelsbergh, 1998). The coefficients are found in whole numbers,
// so the relaxation's values only choose among cuts that hold in every branch.

// knapsack is one bound of a constraint, with every weight positive.
type knapsack struct {
	items    []item
	capacity int64
}

// item is a literal that takes up room when it holds.
type item struct {
	literal
	weight int64
	value  float64 // in the relaxation
	profit int     // its coefficient in the cut
}

// knapsacks returns the constraints, as they stand at the root, that can have covers worth adding.
func (d *domain) knapsacks() (all []knapsack) {
	for k := range d.constraints {
		a := &d.constraints[k]
		if !one.Less(a.widest) {
			continue
		}
		for _, sign := range []int{1, -1} {
			room := a.High.Sub(a.least)
			if sign < 0 {
				room = a.most.Sub(a.Low)
			}
			if sack, ok := d.knapsack(a.Terms, sign, room); ok {
				all = append(all, sack)
			}
		}
	}
	return all
}

func (d *domain) knapsack(terms []Term, sign int, room exact.Int) (k knapsack, ok bool) {
	var sum exact.Int
	for _, t := range terms {
		if d.isOpen(t.Variable) {
			weight, _ := t.Coefficient.Abs().Int64()
			k.items, sum = append(k.items, item{literal: literalOf(t.Variable, t.Coefficient.Sign() == sign), weight: weight}), sum.Add(t.Coefficient.Abs())
		}
	}
	k.capacity, _ = room.Int64()
	const leastItems = 3 // Of two items, propagation already forbids taking both.
	const mostBits = 62  // so that any sum of the weights and the capacity fits an int64
	return k, len(k.items) >= leastItems && room.Less(sum) && sum.BitLen() < mostBits
}

// leastViolation is by how much a cut must be broken to be worth its row.
const leastViolation = 0.02

// cut returns a lifted cover that the values break, if it finds one.
func (k *knapsack) cut(values []float64, l *lifter) (Constraint, bool) {
	fractions := 0
	for i := range k.items {
		it := &k.items[i]
		if it.value, it.profit = values[it.variable()], 0; !it.isYes() {
			it.value = 1 - it.value
		}
		if it.value > wholeWithin && it.value < 1-wholeWithin {
			fractions++
		}
	}
	if fractions == 0 {
		return Constraint{}, false
	}
	slices.SortStableFunc(k.items, func(a, b item) int { return cmp.Or(cmp.Compare(b.value, a.value), cmp.Compare(b.weight, a.weight)) })
	taken := slices.IndexFunc(k.items, func(it item) bool { return it.value < 1-wholeWithin })
	ones, partial, zeros := k.items[:taken], k.items[taken:taken+fractions], k.items[taken+fractions:]

	// The cover is among the fractions, for the room that the whole items leave.
	l.room = k.capacity
	for _, it := range ones {
		l.room -= it.weight
	}
	if l.room < 0 || !l.cover(partial) {
		return Constraint{}, false
	}
	l.liftUp(partial)
	for i := range ones {
		l.liftDown(&ones[i])
		l.liftUp(partial)
	}
	violation := -float64(l.most)
	for _, it := range k.items[:taken+fractions] {
		violation += float64(float64(it.profit) * it.value)
	}
	if violation < leastViolation {
		return Constraint{}, false
	}
	l.liftUp(zeros)
	return k.constraint(l.most), true
}

func (k *knapsack) constraint(most int) Constraint {
	var c Constraint
	least := 0
	for _, it := range k.items {
		switch {
		case it.profit <= 0:
		case it.isYes():
			c.Terms = append(c.Terms, Term{it.variable(), exact.Of(int64(it.profit))})
		default:
			c.Terms, least = append(c.Terms, Term{it.variable(), exact.Of(int64(-it.profit))}), least-it.profit
		}
	}
	c.Low, c.High = exact.Of(int64(least)), exact.Of(int64(most+least))
	return c
}

// lifter builds a cut that holds wherever the items in it weigh no more than room.
type lifter struct {
	room     int64
	most     int     // the cut's right-hand side
	lightest []int64 // by profit: the least weight of items that have at least that much
	work     int64
}

// notInCut is the profit of an item that was lifted and got no coefficient.
const notInCut = -1

// cover starts the cut from a minimal cover that has the first items if it can.
func (l *lifter) cover(items []item) bool {
	l.lightest = append(l.lightest[:0], 0)
	size, weight := 0, int64(0)
	for ; size < len(items) && weight <= l.room; size++ {
		weight += items[size].weight
	}
	if weight <= l.room {
		return false
	}
	for i := size - 1; i >= 0; i-- {
		if weight-items[i].weight > l.room {
			weight -= items[i].weight
		} else {
			l.add(&items[i], 1)
		}
	}
	l.most = l.best(l.room)
	return true
}

// best returns the most profit that fits a weight of 0 or more.
func (l *lifter) best(weight int64) int {
	tooHeavy, _ := slices.BinarySearch(l.lightest, weight+1)
	return tooHeavy - 1
}

func (l *lifter) add(it *item, profit int) {
	if it.profit = profit; profit == 0 {
		it.profit = notInCut
		return
	}
	for range profit {
		l.lightest = append(l.lightest, math.MaxInt64)
	}
	for p := len(l.lightest) - 1; p > 0; p-- {
		l.lightest[p] = min(l.lightest[p], l.lightest[max(p-profit, 0)]+it.weight)
	}
	l.work += int64(len(l.lightest))
}

// liftUp adds those of the items, so far taken to be left out, that fit the room.
func (l *lifter) liftUp(items []item) {
	for i := range items {
		if it := &items[i]; it.profit == 0 && it.weight <= l.room {
			l.add(it, l.most-l.best(l.room-it.weight))
		}
	}
}

// liftDown adds an item that was so far taken to be in the knapsack.
func (l *lifter) liftDown(it *item) {
	l.room += it.weight
	profit := l.best(l.room) - l.most
	l.add(it, profit)
	l.most += profit
}
