package vlach

import (
	"slices"

	"allot/solve/internal/exact"
)

// The paper ends by asking for a bound on its rounds that does not depend on
// the quantities, and as written there is none: with nearly equal demands, the
// rounds can go on shipping a few units round the same three routes, out of
// millions. A leap ships many such rounds at once.
//
// A leap is safe if the rounds after it use all three routes again. They are
// then in a best plan of the smaller problem, so its duals are tight on them,
// and the same duals prove that plan with the leap added best for the whole.

// patience is how many rounds may pass with no row emptied before a leap is
// tried, and how many it then has to prove itself.
const patience = 6

// pace watches for rounds that crawl.
type pace struct {
	rows    int       // with supply left
	stalled int       // rounds since a row was emptied or a leap was tried
	before  exact.Int // the first destination's demand when they began
	stride  exact.Int // the last leap tried: doubled for the next try, and halved while it fails
}

// leap is called before each round. It reports whether it has shipped instead.
func (p *pace) leap(r *reduction) bool {
	if len(r.order[0]) != p.rows {
		*p = pace{rows: len(r.order[0]), before: r.demand[0], stride: r.demand[0]}
	}
	if p.stalled++; p.stalled <= patience {
		return false
	}
	crawled, leapt, two := p.before.Sub(r.demand[0]), false, exact.Of(2)
	p.stride = exact.Max(p.stride, crawled).Mul(two)
	for k, row := range r.latest {
		p.stride = exact.Min(p.stride, exact.Min(r.demand[k], r.supply[row]).Quo(two))
	}
	for ; crawled.Less(p.stride); p.stride = p.stride.Quo(two) {
		if leapt = r.canLeap(p.stride); leapt {
			r.shipToLatest(p.stride)
			break
		}
	}
	p.stalled, p.before = 0, r.demand[0]
	return leapt
}

func (r *reduction) shipToLatest(amount exact.Int) {
	for k, row := range r.latest {
		r.ship(row, k, amount)
	}
}

// canLeap tries a leap on a copy.
func (r *reduction) canLeap(amount exact.Int) bool {
	trial := *r
	trial.supply, trial.shipped = slices.Clone(r.supply), make([]triple, len(r.shipped))
	for k, order := range r.order {
		trial.order[k] = slices.Clone(order)
	}
	trial.shipToLatest(amount)
	if slices.ContainsFunc(r.latest[:], func(row int) bool { return trial.supply[row].Sign() <= 0 }) {
		return false
	}
	for rounds := 0; rounds < patience && len(trial.order[0]) > 0; rounds++ {
		trial.round()
		trial.dropEmptyRows()
	}
	for k, row := range r.latest {
		if !amount.Less(trial.shipped[row][k]) {
			return false
		}
	}
	return true
}
