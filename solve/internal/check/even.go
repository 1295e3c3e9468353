package check

import (
	"errors"
	"fmt"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Even returns nil if flows is a plan for in, whose costs must all be zero, and
// the levels prove that no plan has a smaller sum of squared balances.
//
// A square rises by at least 2b + 1 for each unit that a balance b rises, and
// falls by at most 2b − 1 for each unit that it falls. A node's level lies
// between the two, as far as its balance can move. So another plan's sum is
// higher by at least Σ level × change of balance, which is the sum over the
// routes of (level of tail − level of head) × change of amount. None of those
// terms is negative if goods could only be moved towards lower levels.
func Even(in *model.Instance, flows []model.Flow, levels []exact.Int) error {
	if !in.Costs.Magnitude().IsZero() || len(levels) != in.Nodes() {
		return errors.New("the levels are not for this problem")
	}
	if err := Optimal(in, &model.Solution{Flows: flows, U: make([]exact.Int, in.Rows), V: make([]exact.Int, in.Cols)}); err != nil {
		return err
	}
	one := exact.Of(1)
	for node, balance := range in.Balances(flows) {
		b, twice := in.Range(node), balance.Add(balance)
		if balance.Less(b.High) && twice.Add(one).Less(levels[node]) || b.Low.Less(balance) && levels[node].Less(twice.Sub(one)) {
			return fmt.Errorf("node %d could come nearer to its level", node+1)
		}
	}
	for r, amount := range in.Amounts(flows) {
		limit, descent := in.LimitOf(r), levels[r.Row].Cmp(levels[in.Head(r.Col)])
		if descent < 0 && limit.Admits(amount) || descent > 0 && limit.Low.Less(amount) {
			return flaw(r.Cell, "could move goods to a higher level")
		}
	}
	return nil
}
