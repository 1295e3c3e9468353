package vlach

import (
	"slices"

	"allot/solve/internal/exact"
)

// The paper ends by asking for a bound on its rounds that does not depend on
// the quantities, and as written there is none. With nearly equal demands, round
// after round can ship a few units on the same three routes, out of millions.
// A batch ships many such rounds at once.
//
// A batch is safe if the rounds after it use all three routes again. They are
// then in a best plan of the smaller problem, so its duals are tight on them,
// and the same duals prove that plan with the batch added best for the whole.

// stalledRounds is how many rounds may pass with no row emptied before a batch is
// tried, and how many rounds are then run on a copy to see whether it is safe.
const stalledRounds = 6

// batcher notices when the rounds have stalled, and ships a batch.
type batcher struct {
	rows   int       // with supply left
	rounds int       // since a row was emptied or a batch was tried
	before exact.Int // the first destination's demand when they began
	size   exact.Int // of the last batch tried; doubled for the next try, and halved while it fails
}

// ship is called before each round. It reports whether it has shipped a batch instead.
func (b *batcher) ship(r *reduction) (shipped bool) {
	if len(r.order[0]) != b.rows {
		*b = batcher{rows: len(r.order[0]), before: r.demand[0], size: r.demand[0]}
	}
	if b.rounds++; b.rounds <= stalledRounds {
		return false
	}
	// A batch is worth trying only if it is larger than what those rounds shipped.
	progress, two := b.before.Sub(r.demand[0]), exact.Of(2)
	b.size = exact.Max(b.size, progress).Mul(two)
	for k, row := range r.latest {
		b.size = exact.Min(b.size, exact.Min(r.demand[k], r.supply[row]).Quo(two))
	}
	for ; progress.Less(b.size); b.size = b.size.Quo(two) {
		if shipped = r.isSafeBatch(b.size); shipped {
			r.shipToLatest(b.size)
			break
		}
	}
	b.rounds, b.before = 0, r.demand[0]
	return shipped
}

func (r *reduction) shipToLatest(amount exact.Int) {
	for k, row := range r.latest {
		r.ship(row, k, amount)
	}
}

// isSafeBatch tries a batch on a copy.
func (r *reduction) isSafeBatch(amount exact.Int) bool {
	trial := *r
	trial.supply, trial.shipped = slices.Clone(r.supply), make([]triple, len(r.shipped))
	for k, order := range r.order {
		trial.order[k] = slices.Clone(order)
	}
	trial.shipToLatest(amount)
	if slices.ContainsFunc(r.latest[:], func(row int) bool { return trial.supply[row].Sign() <= 0 }) {
		return false
	}
	for rounds := 0; rounds < stalledRounds && len(trial.order[0]) > 0; rounds++ {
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
