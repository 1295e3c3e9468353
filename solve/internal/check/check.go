// Package check decides whether a plan is proven optimal. It trusts nothing
// that a solver says and shares no code with any.
//
// The proof is complementary slackness. Any plan's total is
//
//	Σ gap × amount + Σ U × row total + Σ V × column total
//
// where gap = cost − U − V. If in one plan every amount and line total sits at
// the end of its range that makes its term least, no other plan costs less.
package check

import (
	"cmp"
	"errors"
	"fmt"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// Optimal returns nil if sol is a plan for in and its duals prove it best, in
// the form that [model.Solution] lays down. Otherwise it names the first flaw,
// counting lines from 1.
func Optimal(in *model.Instance, sol *model.Solution) error {
	if sol == nil || len(sol.U) != in.Rows || len(sol.V) != in.Cols {
		return errors.New("there is not one dual for each row and column")
	}
	if err := flowsInOrder(in, sol.Flows); err != nil {
		return err
	}
	var ofLines, ofUsed, ofUnused error
	parallel.Do(in.Rows+in.Cols,
		func() { ofLines = lines(in, sol) },
		func() { ofUsed = usedCells(in, sol) },
		func() { ofUnused = unusedCells(in, sol) })
	return cmp.Or(ofLines, ofUsed, ofUnused)
}

// flowsInOrder also rules out a cell being listed twice.
func flowsInOrder(in *model.Instance, flows []model.Flow) error {
	last := -1
	for k := range flows {
		cell := flows[k].Cell
		if cell.Row < 0 || cell.Row >= in.Rows || cell.Col < 0 || cell.Col >= in.Cols {
			return flaw(cell, "is outside the table")
		}
		place := cell.Row*in.Cols + cell.Col
		if place <= last {
			return flaw(cell, "is listed twice or out of order")
		}
		last = place
	}
	return nil
}

func lines(in *model.Instance, sol *model.Solution) error {
	rowTotals, colTotals := make([]exact.Int, in.Rows), make([]exact.Int, in.Cols)
	for k := range sol.Flows {
		flow := &sol.Flows[k]
		rowTotals[flow.Row] = rowTotals[flow.Row].Add(flow.Amount)
		colTotals[flow.Col] = colTotals[flow.Col].Add(flow.Amount)
	}
	if err := side("row", in.Row, rowTotals, sol.U); err != nil {
		return err
	}
	return side("column", in.Col, colTotals, sol.V)
}

func side(kind string, bounds []model.Bounds, totals, duals []exact.Int) error {
	filled := true
	for line, total := range totals {
		b := &bounds[line]
		if total.Less(b.Low) || b.High.Less(total) {
			return fmt.Errorf("%s %d takes %v, outside %v to %v", kind, line+1, total, b.Low, b.High)
		}
		filled = filled && !b.Low.Less(b.High)
	}
	if filled {
		return nil
	}
	for line, total := range totals {
		b := &bounds[line]
		switch sign := duals[line].Sign(); {
		case sign < 0 && total.Less(b.High):
			return fmt.Errorf("%s %d has a negative dual but is not full", kind, line+1)
		case sign > 0 && (b.Low.Less(total) || b.Low.IsZero()):
			return fmt.Errorf("%s %d has a positive dual but is not held at a minimum", kind, line+1)
		}
	}
	return nil
}

func usedCells(in *model.Instance, sol *model.Solution) error {
	owed := 0 // cells that must be used and have not been met yet
	for _, limit := range in.Limits {
		if limit.Low.Sign() > 0 {
			owed++
		}
	}
	for k := range sol.Flows {
		flow := &sol.Flows[k]
		if flow.Amount.Sign() <= 0 {
			return flaw(flow.Cell, "has an amount that is not positive")
		}
		if err := cell(in, sol, flow.Cell, flow.Amount); err != nil {
			return err
		}
		if owed > 0 && in.Limits[flow.Cell].Low.Sign() > 0 {
			owed--
		}
	}
	if owed > 0 {
		return errors.New("a fixed pair is not in the plan")
	}
	return nil
}

// cell checks one cell, given the amount on it.
func cell(in *model.Instance, sol *model.Solution, at model.Cell, amount exact.Int) error {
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
