package vlach

import (
	"cmp"
	"context"
	"slices"

	"allot/solve/internal/exact"
)

// triple has a number for each destination.
type triple [3]exact.Int

func (t triple) max() exact.Int { return exact.Max(t[0], exact.Max(t[1], t[2])) }

// next returns the destination after k, going round: the paper's l for its k.
func next(k int) int { return (k + 1) % 3 }

// reduction is a balanced problem, shrinking as shipments are fixed.
type reduction struct {
	cost    []triple
	supply  []exact.Int // aᵢ still to ship
	demand  triple      // bⱼ still to meet
	shipped []triple

	// order[k] has the rows with supply left, by cost(k) − cost(next(k)), largest first.
	order [3][]int

	// z[i][k][l] is z_kl(i): so much of row i's supply stays away from k (theorem 1).
	z [][3]triple

	latest [3]int // the row that last shipped to each destination
}

// rule says how a round decided what to ship.
type rule int

const (
	byBounds rule = iota
	byRuleA
	byRuleB
	byRuleC
	lastOrigin
	lastDestinations
	byBatch
)

// newReduction sorts the rows. Equal differences are ordered as if cost(i, k)
// were less by ε·i·k: one perturbation for all three orders, so that they are
// those of a real table, whose best plans are among the best of this one.
func newReduction(cost []triple, supply []exact.Int, demand triple) *reduction {
	r := &reduction{
		cost: cost, supply: slices.Clone(supply), demand: demand,
		shipped: make([]triple, len(cost)), z: make([][3]triple, len(cost)),
	}
	differences := make([]exact.Int, len(cost))
	for k := range r.order {
		for row := range cost {
			differences[row] = r.difference(row, k)
			if !supply[row].IsZero() {
				r.order[k] = append(r.order[k], row)
			}
		}
		slices.SortFunc(r.order[k], func(i, j int) int {
			return cmp.Or(differences[j].Cmp(differences[i]), (j-i)*(next(k)-k))
		})
	}
	return r
}

// difference returns Δ_kl(row) for l = next(k).
func (r *reduction) difference(row, k int) exact.Int { return r.cost[row][k].Sub(r.cost[row][next(k)]) }

// run reduces the problem to nothing. After each round it calls watch, if set.
func (r *reduction) run(ctx context.Context, watch func(rule)) error {
	var batches batcher
	for len(r.order[0]) > 0 {
		if err := ctx.Err(); err != nil {
			return err
		}
		used := byBatch
		if !batches.ship(r) {
			used = r.round()
		}
		if watch != nil {
			watch(used)
		}
		r.dropEmptyRows()
	}
	return nil
}

func (r *reduction) dropEmptyRows() {
	for k := range r.order {
		r.order[k] = slices.DeleteFunc(r.order[k], func(row int) bool { return r.supply[row].IsZero() })
	}
}

func (r *reduction) round() rule {
	if len(r.order[0]) == 1 {
		for k, amount := range r.demand {
			r.ship(r.order[0][0], k, amount)
		}
		return lastOrigin
	}
	r.pour()
	for met, amount := range r.demand {
		if amount.IsZero() {
			r.shipToTwo(next(met))
			return lastDestinations
		}
	}
	if r.shipBounds() {
		return byBounds
	}
	return r.shipByRule()
}

func (r *reduction) ship(row, k int, amount exact.Int) {
	r.shipped[row][k] = r.shipped[row][k].Add(amount)
	r.supply[row] = r.supply[row].Sub(amount)
	r.demand[k] = r.demand[k].Sub(amount)
	r.latest[k] = row
}

// pour works out z: for z_kl, the demand of l is poured over the supplies,
// starting with the row that gains most by going to l rather than k.
func (r *reduction) pour() {
	for k, order := range r.order {
		l := next(k)
		top, bottom := r.demand[l], r.demand[k]
		for place, row := range order {
			r.z[row][k][l] = r.take(&top, row)
			opposite := order[len(order)-1-place]
			r.z[opposite][l][k] = r.take(&bottom, opposite)
		}
	}
}

// take pours as much of what is left as a row's supply will hold.
func (r *reduction) take(left *exact.Int, row int) (amount exact.Int) {
	if !left.IsZero() {
		amount = exact.Min(*left, r.supply[row])
		*left = left.Sub(amount)
	}
	return amount
}

// shipToTwo finishes a problem in which only k and next(k) still have demand.
func (r *reduction) shipToTwo(k int) {
	for _, row := range r.order[k] {
		r.ship(row, next(k), r.z[row][k][next(k)])
		r.ship(row, k, r.supply[row])
	}
}

// shipBounds ships every positive lower bound and reports whether there was one.
// The bounds hold for all best plans at once, so they can be applied together.
func (r *reduction) shipBounds() (shipped bool) {
	for _, row := range r.order[0] {
		z, a := &r.z[row], r.supply[row]
		if avoided(z) < 2 {
			continue // a bound needs supply that stays away from two destinations
		}
		for k := range z {
			if bound := lowerBound(z, a, k); !bound.IsZero() {
				r.ship(row, k, bound)
				shipped = true
			}
		}
	}
	return shipped
}

// lowerBound returns the greatest of the bounds that follow theorem 1 on what
// a row with supply a ships to k. Each is taken with l and q both ways round.
func lowerBound(z *[3]triple, a exact.Int, k int) exact.Int {
	l, q := next(k), next(next(k))
	bound := away(z, l).Add(away(z, q)).Sub(a)
	bound = exact.Max(bound, exact.Min(z[l][k], z[q][k]))
	for range 2 {
		bound = exact.Max(bound, exact.Min(z[l][q], z[q][k]))
		if a.Less(z[l][q].Add(z[q][k])) {
			bound = exact.Max(bound, z[q][k])
		}
		l, q = q, l
	}
	return bound
}

// away returns z_k: how much of a row's supply stays away from k.
func away(z *[3]triple, k int) exact.Int { return exact.Max(z[k][next(k)], z[k][next(next(k))]) }

// avoided counts the destinations that some of a row's supply stays away from.
func avoided(z *[3]triple) (count int) {
	for k := range z {
		if !z[k][0].IsZero() || !z[k][1].IsZero() || !z[k][2].IsZero() {
			count++
		}
	}
	return count
}

// pivots are the places in the three orders of the rows i₁, i₂ and i₃.
type pivots [3]int

// firstPivots finds, as in the corollary to theorem 2, the first row in each
// order that the pour does not reach.
func (r *reduction) firstPivots() (at pivots) {
	for k, order := range r.order {
		at[k] = slices.IndexFunc(order, func(row int) bool { return r.z[row][k][next(k)].IsZero() })
	}
	return at
}

// rows returns i₁, i₂ and i₃, and their Δ(i₁, i₂, i₃).
func (r *reduction) rows(at pivots) (rows [3]int, delta exact.Int) {
	for k, place := range at {
		rows[k] = r.order[k][place]
		delta = delta.Add(r.difference(rows[k], k))
	}
	return rows, delta
}

// shipByRule applies rule (a), (b) or (c). With no positive bound, theorem 2
// holds: the demands are equal, and each row avoids exactly one destination.
func (r *reduction) shipByRule() rule {
	at := r.firstPivots()
	rows, delta := r.rows(at)
	switch delta.Sign() {
	case +1:
		r.repeatRuleA(at)
		return byRuleA
	case -1:
		for k, order := range r.order {
			for place := at[k]; !r.demand[k].IsZero(); place++ {
				r.ship(order[place], k, r.supply[order[place]])
			}
		}
		return byRuleB
	}
	for k, row := range rows {
		r.ship(row, k, r.supply[row])
	}
	return byRuleC
}

// repeatRuleA applies rule (a) for as long as it holds. It takes the same from
// all three demands and all three groups of rows, so theorem 2 goes on holding,
// and pouring again for each row emptied would take O(m²) time to no purpose.
func (r *reduction) repeatRuleA(at pivots) {
	for !r.demand[0].IsZero() {
		rows, delta := r.rows(at)
		if delta.Sign() <= 0 {
			return
		}
		amount := exact.Min(r.supply[rows[0]], exact.Min(r.supply[rows[1]], r.supply[rows[2]]))
		for k, row := range rows {
			r.ship(row, next(k), amount)
			if r.supply[row].IsZero() {
				at[k]++
			}
		}
	}
}
