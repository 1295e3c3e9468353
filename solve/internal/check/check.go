// Package check decides whether a plan is proven optimal. It trusts nothing
// that a solver says. It shares three things with the solvers: the problem as
// package model stores it, the integers of package exact, and package parallel.
//
// The proof is complementary slackness. Any plan's total is
//
//	Σ gap × amount + Σ U × row total + Σ V × column total
//
// where gap = cost − U − V. If in one plan every amount and line total sits at
// the end of its range that makes its term least, no other plan costs less. In
// a network V is −U, so the last two sums are one: Σ U × (sent − received).
package check

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// Optimal returns nil if sol is a plan for in and its duals prove it best, in
// the form that [model.Solution] lays down. Otherwise it names the first flaw,
// counting lines from 1.
func Optimal(in *model.Instance, sol *model.Solution) error {
	if err := wellFormed(in, sol); err != nil {
		return err
	}
	var ofLines, ofUsed, ofUnused error
	parallel.Do(in.Rows+in.Cols,
		func() { ofLines = lines(in, sol) },
		func() { ofUsed = usedRoutes(in, sol) },
		func() { ofUnused = unusedRoutes(in, sol) })
	return cmp.Or(ofLines, ofUsed, ofUnused)
}

// Feasible returns nil if the flows are a plan for in. Where nothing costs anything,
// duals of zero prove every plan best, and nothing else.
func Feasible(in *model.Instance, flows []model.Flow) error {
	free := *in
	free.Costs = in.Costs.Map(func(model.Route) (exact.Int, bool) { return exact.Int{}, true })
	return Optimal(&free, &model.Solution{Flows: flows, U: make([]exact.Int, in.Rows), V: make([]exact.Int, in.Cols)})
}

// wellFormed makes sure that the other checks can index the duals and search the plan.
func wellFormed(in *model.Instance, sol *model.Solution) error {
	if sol == nil || len(sol.U) != in.Rows || len(sol.V) != in.Cols {
		return errors.New("there is not one dual for each row and column")
	}
	for k := range sol.Flows {
		switch at := sol.Flows[k].Cell; {
		case at.Row < 0 || at.Row >= in.Rows || at.Col < 0 || at.Col >= in.Cols:
			return flaw(at, "is outside the table")
		case k > 0 && sol.Flows[k-1].Compare(at) >= 0:
			return flaw(at, "is listed twice or out of order")
		}
	}
	return nil
}

// totals returns what each row and column takes. A node of a network has only
// its row's total, which is what it sends less what it receives.
func totals(in *model.Instance, flows []model.Flow) (rows, cols []exact.Int) {
	rows, cols = make([]exact.Int, len(in.Row)), make([]exact.Int, len(in.Col))
	for k := range flows {
		f := &flows[k]
		rows[f.Row] = rows[f.Row].Add(f.Amount)
		if in.Network {
			rows[f.Col] = rows[f.Col].Sub(f.Amount)
		} else {
			cols[f.Col] = cols[f.Col].Add(f.Amount)
		}
	}
	return rows, cols
}

func lines(in *model.Instance, sol *model.Solution) error {
	rows, cols := totals(in, sol.Flows)
	if !in.Network {
		return cmp.Or(side("row", in.Row, rows, sol.U), side("column", in.Col, cols, sol.V),
			usualSigns("row", in.Row, sol.U), usualSigns("column", in.Col, sol.V))
	}
	for node, u := range sol.U {
		if !u.Add(sol.V[node]).IsZero() {
			return fmt.Errorf("the two duals of node %d are not opposite", node+1)
		}
	}
	return side("node", in.Row, rows, sol.U)
}

func side(kind string, bounds []model.Bounds, totals, duals []exact.Int) error {
	for line, total := range totals {
		b := &bounds[line]
		switch sign := duals[line].Sign(); {
		case total.Less(b.Low) || b.High.Less(total):
			return fmt.Errorf("%s %d takes %v, outside %v to %v", kind, line+1, total, b.Low, b.High)
		case sign < 0 && total.Less(b.High):
			return fmt.Errorf("%s %d has a negative dual but is not full", kind, line+1)
		case sign > 0 && b.Low.Less(total):
			return fmt.Errorf("%s %d has a positive dual but is not held at a minimum", kind, line+1)
		}
	}
	return nil
}

// usualSigns is no part of the proof. It keeps a table's duals in the form that
// the check on a result sheet expects.
func usualSigns(kind string, bounds []model.Bounds, duals []exact.Int) error {
	if model.Filled(bounds) {
		return nil
	}
	for line, dual := range duals {
		if dual.Sign() > 0 && bounds[line].Low.IsZero() {
			return fmt.Errorf("%s %d has a positive dual but no minimum", kind, line+1)
		}
	}
	return nil
}

func usedRoutes(in *model.Instance, sol *model.Solution) error {
	for k := range sol.Flows {
		f := &sol.Flows[k]
		if f.Amount.Sign() <= 0 {
			return flaw(f.Cell, "has an amount that is not positive")
		}
		if err := route(in, sol, f.Cell, f.Amount); err != nil {
			return err
		}
	}
	for at := range in.Minimums() {
		if !isUsed(sol, at) {
			return errors.New("a fixed pair is not in the plan")
		}
	}
	return nil
}

// unusedRoutes looks for a negative gap, the only flaw left for an empty route to have.
func unusedRoutes(in *model.Instance, sol *model.Solution) error {
	isClear := clearRows(in, sol)
	return cmp.Or(parallel.Bands(in.Rows, in.Costs.Len()/max(in.Rows, 1), func(first, end int) error {
		for row := first; row < end; row++ {
			if isClear(row) {
				continue
			}
			for r := range in.Costs.From(row) {
				if r.Cost.Less(sol.U[row].Add(sol.V[r.Col])) && !isUsed(sol, r.Cell) {
					if err := route(in, sol, r.Cell, exact.Int{}); err != nil {
						return err
					}
				}
			}
		}
		return nil
	})...)
}

func isUsed(sol *model.Solution, at model.Cell) bool {
	_, used := slices.BinarySearchFunc(sol.Flows, at, model.Flow.Compare)
	return used
}

// route checks one route, given the amount on it.
func route(in *model.Instance, sol *model.Solution, at model.Cell, amount exact.Int) error {
	cost, allowed := in.Costs.At(at.Row, at.Col)
	if !allowed {
		return flaw(at, "is forbidden")
	}
	limit := in.Limit(at.Row, at.Col)
	switch gap := cost.Cmp(sol.U[at.Row].Add(sol.V[at.Col])); {
	case amount.Less(limit.Low) || limit.Capped && limit.High.Less(amount):
		return flaw(at, "has an amount outside its limits")
	case gap > 0 && limit.Low.Less(amount):
		return flaw(at, "costs more than its duals and could carry less")
	case gap < 0 && (!limit.Capped || amount.Less(limit.High)):
		return flaw(at, "costs less than its duals and could carry more")
	}
	return nil
}

func flaw(at model.Cell, what string) error {
	return fmt.Errorf("the pair in row %d, column %d %s", at.Row+1, at.Col+1, what)
}
