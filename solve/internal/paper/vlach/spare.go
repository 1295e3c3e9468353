package vlach

import (
	"context"

	"allot/solve/internal/exact"
)

// Spare supply would need a fourth destination. Instead it shares the third:
// given a price for keeping a unit, an origin's units for the shared column go
// to the third destination if that is cheaper, and are kept if not. This is a
// problem for the paper's method, and its answer is a best plan for whatever
// the third destination happens to receive, which grows with the price. So a
// search on the price finds the plan that meets its real demand.

// The places where a unit can end up are the three destinations and its origin.
const (
	shared = 2
	kept   = 3
	places = 4
)

// trial is the best plan at one price.
type trial struct {
	// twicePrice is odd. Plans change only at whole prices, so none ties there.
	twicePrice exact.Int

	received exact.Int // by the third destination
	total    exact.Int // at the real costs
}

// allocation says how much of each origin's supply ends up in each place.
type allocation [][places]exact.Int

// leftOver returns what each origin keeps in some best plan.
func (p *problem) leftOver(ctx context.Context) ([]exact.Int, error) {
	plan, err := p.searchPrice(ctx)
	if err != nil {
		return nil, err
	}
	left := make([]exact.Int, len(plan))
	for row := range plan {
		left[row] = plan[row][kept]
	}
	return left, nil
}

// searchPrice narrows a pair of prices, one too low and one too high.
func (p *problem) searchPrice(ctx context.Context) (allocation, error) {
	one, two := exact.Of(1), exact.Of(2)
	least, _ := p.Range()
	low, lowPlan, err := p.try(ctx, least.Mul(two).Sub(one)) // nothing goes to the third
	if err != nil || p.demand[shared].IsZero() {
		return lowPlan, err
	}
	high, highPlan, err := p.try(ctx, p.closed.Mul(two).Add(one)) // nothing is kept
	for err == nil && two.Less(high.twicePrice.Sub(low.twicePrice)) {
		// Newton's step: the price at which the two plans are equally good.
		even := high.total.Sub(low.total).Quo(high.received.Sub(low.received)).Mul(two)
		price := exact.Min(exact.Max(even.Add(one), low.twicePrice.Add(two)), high.twicePrice.Sub(two))

		middle, plan, err := p.try(ctx, price)
		switch side := middle.received.Cmp(p.demand[shared]); {
		case err != nil || side == 0:
			return plan, err
		case side < 0:
			low, lowPlan = middle, plan
		default:
			high, highPlan = middle, plan
		}
	}
	if err != nil {
		return nil, err
	}
	blend(lowPlan, highPlan, p.demand[shared].Sub(low.received))
	return lowPlan, nil
}

// try solves the problem at one price, with every cost doubled.
func (p *problem) try(ctx context.Context, twicePrice exact.Int) (trial, allocation, error) {
	cost, demand := make([]triple, p.Rows), p.demand
	for row := range cost {
		for k, single := range p.cost[row] {
			cost[row][k] = single.Add(single)
		}
		cost[row][shared] = exact.Min(cost[row][shared], twicePrice)
	}
	demand[shared] = demand[shared].Add(p.spare)
	r := newReduction(cost, p.supply, demand)
	if err := r.run(ctx, nil); err != nil {
		return trial{}, nil, err
	}
	t, plan := trial{twicePrice: twicePrice}, make(allocation, p.Rows)
	for row := range plan {
		amounts := &plan[row]
		copy(amounts[:], r.shipped[row][:])
		if !cost[row][shared].Less(twicePrice) {
			amounts[shared], amounts[kept] = exact.Int{}, amounts[shared]
		}
		t.received = t.received.Add(amounts[shared])
		for k, single := range p.cost[row] {
			t.total = t.total.Add(single.Mul(amounts[k]))
		}
	}
	p.search = append(p.search, t)
	return t, plan, nil
}

// blend moves plan towards target until the third destination has received
// more. Both are best at the whole price between theirs, and so is any plan
// between them. Their difference is a flow from what is kept to the third
// destination, so the five paths between those can carry all of it.
func blend(plan, target allocation, more exact.Int) {
	// movable is how much of a row can leave one place for another without overshooting.
	movable := func(row, from, to int) exact.Int {
		return exact.Max(exact.Int{}, exact.Min(plan[row][from].Sub(target[row][from]), target[row][to].Sub(plan[row][to])))
	}
	room := func(from, to int) (total exact.Int) {
		for row := range plan {
			total = total.Add(movable(row, from, to))
		}
		return total
	}
	move := func(from, to int, amount exact.Int) {
		for row := range plan {
			part := exact.Min(amount, movable(row, from, to))
			plan[row][from], plan[row][to], amount = plan[row][from].Sub(part), plan[row][to].Add(part), amount.Sub(part)
		}
	}
	for _, path := range [][]int{{kept, shared}, {kept, 0, shared}, {kept, 1, shared}, {kept, 0, 1, shared}, {kept, 1, 0, shared}} {
		amount := more
		for k := range len(path) - 1 {
			amount = exact.Min(amount, room(path[k], path[k+1]))
		}
		for k := range len(path) - 1 {
			move(path[k], path[k+1], amount)
		}
		more = more.Sub(amount)
	}
}
