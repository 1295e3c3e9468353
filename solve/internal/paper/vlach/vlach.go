// Package vlach has the method of M. Vlach and H. Zegeling, "A note on a paper
// by A. Brandt and Y. Intrator", Časopis pro pěstování matematiky 96 (1971),
// 12–17, for transport with three destinations or, turned, three origins.
//
// Each round bounds every shipment from below, ships the bounds, and so leaves a
// smaller problem. For m origins the sorting takes O(m log m) time and a round
// O(m). No bound on the number of rounds is known. It departs from the paper in that
//
//   - all the positive bounds of a round are shipped together;
//   - rule (a) is repeated within one round for as long as it applies;
//   - rounds that would repeat a small shipment are shipped as a batch (batch.go);
//   - equal cost differences are ordered by one perturbation (newReduction);
//   - a closed route gets a cost too high to be chosen (costs);
//   - the totals may differ (balance, and spare.go);
//   - duals are found at the end, for the checker.
package vlach

import (
	"context"

	"allot/internal/catalogue"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/tableau"
)

// problem is an instance with its three lines as the columns.
type problem struct {
	*tableau.Table
	cost   []triple
	supply []exact.Int
	demand triple

	closed exact.Int   // the cost that stands for a closed route
	spare  exact.Int   // total supply less total demand
	left   []exact.Int // what each origin keeps, if spare is positive
	search []trial     // how left was found
}

// Solve solves a transport problem that has no limit on any one route.
func Solve(ctx context.Context, in *model.Instance, working *tableau.Working) (*model.Solution, error) {
	if in.Rows != 3 && in.Cols != 3 {
		return nil, &model.UnfitError{Reason: catalogue.UnfitNotThree.With(in.Rows, in.Cols)}
	}
	p := newProblem(tableau.NewTable(in, in.Cols != 3))
	if err := p.balance(ctx); err != nil {
		return nil, err
	}
	r := newReduction(p.cost, p.supply, p.demand)
	var watch func(rule)
	if working != nil {
		watch = p.record(r, working)
	}
	if err := r.run(ctx, watch); err != nil {
		return nil, err
	}
	flows, err := p.flows(r.shipped)
	if err != nil {
		return nil, err
	}
	working.Record(func() model.Step { return p.plan(r.shipped) })
	u, v := p.duals(r.shipped)
	return p.Solution(flows, u, v), nil
}

func newProblem(t *tableau.Table) *problem {
	supply, demand := t.Capacities()
	p := &problem{Table: t, supply: supply, demand: triple(demand), spare: exact.Sum(supply).Sub(exact.Sum(demand))}
	p.cost, p.closed = costs(t)
	return p
}

// costs prices a closed route so high that a best plan uses one only if every
// plan does: a way round it changes two cells in each of three columns at most.
func costs(t *tableau.Table) (cost []triple, closed exact.Int) {
	least, most := t.Range()
	closed = most.Sub(least).Mul(exact.Of(3)).Add(most).Add(exact.Of(1))
	cost = make([]triple, t.Rows)
	for row := range cost {
		for k := range cost[row] {
			var allowed bool
			if cost[row][k], allowed = t.At(row, k); !allowed {
				cost[row][k] = closed
			}
		}
	}
	return cost, closed
}

// balance makes the totals equal. A shortage is met by one more origin, at no
// cost. Spare supply is taken off the origins that had best keep it.
func (p *problem) balance(ctx context.Context) (err error) {
	switch p.spare.Sign() {
	case -1:
		p.cost, p.supply = append(p.cost, triple{}), append(p.supply, p.spare.Neg())
	case +1:
		if p.left, err = p.leftOver(ctx); err != nil {
			return err
		}
		for row, amount := range p.left {
			p.supply[row] = p.supply[row].Sub(amount)
		}
	}
	return nil
}

func (p *problem) flows(shipped []triple) (flows []model.Flow, err error) {
	for row := range p.Rows {
		for k, amount := range shipped[row] {
			if amount.IsZero() {
				continue
			}
			if _, allowed := p.At(row, k); !allowed {
				return nil, model.ErrInfeasible
			}
			flows = append(flows, model.Flow{Cell: model.Cell{Row: row, Col: k}, Amount: amount})
		}
	}
	return flows, nil
}

// route returns what one unit of a row costs in one of the four places, on the
// planner's own terms, and whether it may go there.
func (p *problem) route(row, place int) (cost exact.Int, open bool) {
	switch {
	case place == kept:
		return cost, p.left != nil
	case row == p.Rows: // the shortage
		return cost, true
	}
	return p.At(row, place)
}

func (p *problem) uses(shipped []triple, row, place int) bool {
	if place == kept {
		return p.left != nil && !p.left[row].IsZero()
	}
	return !shipped[row][place].IsZero()
}

// duals finds the numbers that prove a best plan, which the paper has no need
// of. Each row's dual is its least cost net of the places' prices.
func (p *problem) duals(shipped []triple) (u, v []exact.Int) {
	price := p.prices(shipped)
	zero := price[kept] // the larger side must have zero wherever something is left over
	if p.left == nil {
		zero = triple(price[:kept]).max()
	}
	for place := range price {
		price[place] = price[place].Sub(zero)
	}
	u = make([]exact.Int, p.Rows)
	for row := range u {
		found := false
		for place := range price {
			cost, open := p.route(row, place)
			if net := cost.Sub(price[place]); open && (!found || net.Less(u[row])) {
				u[row], found = net, true
			}
		}
	}
	return u, price[:kept]
}

// prices returns a price for each place, at which no unit would rather be
// elsewhere. They are shortest paths, by Bellman and Ford, among four nodes.
func (p *problem) prices(shipped []triple) (price [places]exact.Int) {
	for range places - 1 {
		for row := range shipped {
			for from := range price {
				if !p.uses(shipped, row, from) {
					continue
				}
				paid, _ := p.route(row, from)
				for to := range price {
					if cost, open := p.route(row, to); open {
						price[to] = exact.Min(price[to], price[from].Add(cost).Sub(paid))
					}
				}
			}
		}
	}
	return price
}
