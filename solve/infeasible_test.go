package solve_test

import (
	"errors"
	"maps"
	"slices"
	"testing"

	"allot/solve"
	"allot/solve/internal/exact"
	"allot/solve/internal/model"
	"allot/solve/internal/oracle"
)

func mustHaveNoPlan(tb testing.TB, p *solve.Problem) *solve.InfeasibleError {
	tb.Helper()
	_, err := solve.Solve(tb.Context(), p, solve.Options{})
	noPlan, ok := errors.AsType[*solve.InfeasibleError](err)
	if !ok {
		tb.Fatalf("error = %v, want an InfeasibleError", err)
	}
	return noPlan
}

func TestConflictsAndPartialPlansAgreeWithExhaustiveSearch(t *testing.T) {
	forRandomProblems(t, 500, func(t *testing.T, p *solve.Problem) {
		t.Helper()
		truth := truthOf(p)
		if len(truth.plans()) > 0 {
			return
		}
		e := mustHaveNoPlan(t, p)
		lenient, clashes := withoutClashes(truth)
		turned := truth
		turned.Instance = *truth.Transposed()
		isConflict := isShortage
		if clashes {
			isConflict = isClash
		}
		if !isConflict(truth, e.Rows, e.Columns) && !isConflict(turned, e.Columns, e.Rows) {
			t.Errorf("rows %v and columns %v are not a least conflict: %v", e.Rows, e.Columns, e)
		}
		truth.wantAmong(t, "partial plan", []solve.Plan{e.Partial}, bestPartialPlans(lenient))
	})
}

// withoutClashes frees the fixed pairs of each line that has too many.
func withoutClashes(t truth) (_ truth, clashes bool) {
	var fixed oracle.Plan
	for cell, limit := range t.Limits {
		fixed.Flows = append(fixed.Flows, model.Flow{Cell: cell, Amount: limit.Low})
	}
	taken := t.taken(fixed)
	t.Limits = maps.Clone(t.Limits)
	for cell := range t.Limits {
		if t.Row[cell.Row].High.Less(taken[cell.Row]) || t.Col[cell.Col].High.Less(taken[t.Rows+cell.Col]) {
			delete(t.Limits, cell)
			clashes = true
		}
	}
	return t, clashes
}

// taken returns what each row takes, then each column.
func (t truth) taken(plan oracle.Plan) []exact.Int {
	taken := make([]exact.Int, t.Rows+t.Cols)
	for _, f := range plan.Flows {
		taken[f.Row], taken[t.Rows+f.Col] = taken[f.Row].Add(f.Amount), taken[t.Rows+f.Col].Add(f.Amount)
	}
	return taken
}

func isClash(t truth, rows, cols []int) bool {
	return len(rows) == 1 && exact.Of(int64(len(cols)-1)).Cmp(t.Row[rows[0]].High) == 0 &&
		!slices.ContainsFunc(cols, func(col int) bool { return t.Limit(rows[0], col).Low.IsZero() })
}

func isShortage(t truth, rows, cols []int) bool {
	servedWithout := func(spared int) bool {
		only := t.unbound()
		for _, row := range rows {
			if row != spared {
				only.Row[row].Low = t.Row[row].Low
			}
		}
		return len(only.plans()) > 0
	}
	var reached []int
	for col := range t.Cols {
		if slices.ContainsFunc(rows, func(row int) bool { _, allowed := t.Costs.At(row, col); return allowed }) {
			reached = append(reached, col)
		}
	}
	return slices.Equal(cols, reached) && !servedWithout(-1) &&
		!slices.ContainsFunc(rows, func(row int) bool { return !servedWithout(row) })
}

func bestPartialPlans(t truth) []oracle.Plan {
	lack := func(plan oracle.Plan) (lack exact.Int) {
		bounds := slices.Concat(t.Row, t.Col)
		for line, taken := range t.taken(plan) {
			lack = lack.Add(exact.Max(bounds[line].Low.Sub(taken), exact.Int{}))
		}
		return lack
	}
	plans := t.unbound().plans()
	least := lack(slices.MinFunc(plans, func(a, b oracle.Plan) int { return lack(a).Cmp(lack(b)) }))
	return oracle.Best(slices.DeleteFunc(plans, func(plan oracle.Plan) bool { return least.Less(lack(plan)) }))
}
