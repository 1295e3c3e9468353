package solve_test

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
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
		wantAmong(t, truth, "partial plan", []solve.Plan{e.Partial}, bestPartialPlans(lenient))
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

func TestConflictsArePutInAPlannersWords(t *testing.T) {
	// In a picture, a dot is a forbidden pair.
	table := func(rows ...string) [][]float64 {
		return matrix(len(rows), len(rows[0]), func(i, j int) float64 {
			if rows[i][j] == '.' {
				return solve.Forbidden()
			}
			return 1
		})
	}
	narrow, wide := strings.Repeat("o", 9)+"...", strings.Repeat("o", 12)
	for _, c := range []struct {
		p              solve.Problem
		reason, remedy string
	}{{
		solve.Problem{Costs: table("ooooo", "o..o.", "ooooo", "o..o.", "o..o.")},
		"Crew 2, Crew 4 and Crew 5 can only take Job 1 and Job 4.",
		`Allow a pair that is now forbidden for Crew 2, Crew 4 or Crew 5. Or raise "At most" for Job 1 or Job 4. Or leave Crew 2, Crew 4 or Crew 5 out.`,
	}, {
		solve.Problem{Costs: table("oo.", "oo.", "oo.")},
		"Job 3 must be in the plan, but every pair with it is forbidden.",
		"Allow a pair that is now forbidden for Job 3. Or leave Job 3 out.",
	}, {
		solve.Problem{Costs: table("o..", ".oo", "o..", "o..", "o..")},
		"Job 2 and Job 3 can only go to Crew 2.",
		`Allow a pair that is now forbidden for Job 2 or Job 3. Or raise "At most" for Crew 2. Or leave Job 2 or Job 3 out.`,
	}, {
		solve.Problem{Costs: table(append(slices.Repeat([]string{narrow}, 10), wide)...)},
		"Crew 1, Crew 2, Crew 3, Crew 4, Crew 5, Crew 6 and 4 others can only take Job 1, Job 2, Job 3, Job 4, Job 5, Job 6 and 3 others.",
		"",
	}, {
		solve.Problem{Costs: table("oo", "oo"), Fixed: []solve.Pair{{Row: 0, Column: 1}, {Row: 1, Column: 1}}},
		"Job 2 is fixed to Crew 1 and Crew 2, but can take only 1.",
		`Remove 1 of its fixed pairs, or raise "At most" for Job 2 to 2.`,
	}, {
		solve.Problem{Costs: table("o..", "ooo"), Fixed: []solve.Pair{{Row: 1, Column: 0}}},
		"Crew 1 must have 1 pair. The only choice is Job 1, which has no room left. The fixed pairs come first.",
		`Allow a pair that is now forbidden for Crew 1. Or remove a fixed pair. Or raise "At most" for Job 1. Or leave Crew 1 out.`,
	}, {
		solve.Problem{Costs: table("oo", "oo"), RowLoads: []solve.Load{{AtMost: 3}, {AtMost: 1}}, ColumnLoads: []solve.Load{{AtMost: 3}, {AtMost: 3}}},
		"Crew 1 must have 3 pairs. The only choices are Job 1 and Job 2, which leaves room for 2. Each pair can be used only once.",
		`Lower "At most" for Crew 1, as the side that can take less is filled.`,
	}, {
		solve.Problem{Costs: table("o.", "o.", "oo"), Supplies: []float64{30, 40.5, 5}, Demands: []float64{50, 50}},
		"Crew 1 and Crew 2 must send 70.5 between them, but can only reach Job 1, which can take 50.",
		"Open a closed route from Crew 1 or Crew 2. Or raise the demand of Job 1 by 20.5. Or lower the supply of Crew 1 or Crew 2 by 20.5.",
	}, {
		solve.Problem{Costs: table("oo"), Supplies: []float64{90}, Demands: []float64{8, 5}, RouteLimits: []solve.RouteLimit{{AtMost: 6}, {Pair: solve.Pair{Column: 1}, AtMost: 4}}},
		"Job 2 must receive 5, but can only be supplied by Crew 1, which can send 4. The route limits allow no more.",
		"Raise a route limit. Or lower the demand of Job 2 by 1. There is more to mend after that: in all, the plan falls short by 3.",
	}} {
		c.p.RowNames, c.p.ColumnNames = numbered("Crew", len(c.p.Costs)), numbered("Job", len(c.p.Costs[0]))
		if e := mustHaveNoPlan(t, &c.p); e.Reason != c.reason || c.remedy != "" && e.Remedy != c.remedy {
			t.Errorf("got  %s\nwant %s %s", e, c.reason, c.remedy)
		}
	}
}

func numbered(name string, count int) (names []string) {
	for k := range count {
		names = append(names, name+" "+strconv.Itoa(k+1))
	}
	return names
}

func TestCutsArePutInAPlannersWords(t *testing.T) {
	const plant, depot, shop, kiosk = 0, 1, 2, 3
	for want, change := range map[string]func(p *solve.Problem){
		"Shop and Kiosk must receive 8.5 between them, but only 6 can reach them. This is because of the capacity of Depot. " +
			"Raise the capacity of Depot by 2.5. Or add a route to Shop or Kiosk. Or lower the demand of Shop or Kiosk.": func(p *solve.Problem) {
			p.Places[depot].Capacity, p.Places[shop].Demand, p.Places[kiosk].Demand = new(6.0), 4, 4.5
		},
		"Shop must receive 5, but only 2 can reach it. This is because of the limit from Depot to Shop. " +
			"Raise the limit from Depot to Shop by 3. Or add a route to Shop. Or lower the demand of Shop.": func(p *solve.Problem) { p.Routes[1].AtMost = new(2.0) },
		"Kiosk must receive 1, but nothing can reach it. Add a route to Kiosk. Or lower the demand of Kiosk.": func(p *solve.Problem) { p.Routes = p.Routes[:2] },
		"Kiosk must take in 3, but can use or pass on at most 1. That counts the minimum from Depot to Kiosk. This is because of the demand of Kiosk. " +
			"Add a route from Kiosk. Or lower the minimum from Depot to Kiosk.": func(p *solve.Problem) { p.Routes[2].AtLeast = 3 },
	} {
		p := &solve.Problem{
			Places: []solve.Place{{Name: "Plant", Supply: 10}, {Name: "Depot"}, {Name: "Shop", Demand: 5}, {Name: "Kiosk", Demand: 1}},
			Routes: []solve.Route{{Pair: solve.Pair{Row: plant, Column: depot}}, {Pair: solve.Pair{Row: depot, Column: shop}}, {Pair: solve.Pair{Row: depot, Column: kiosk}}},
		}
		change(p)
		if got := mustHaveNoPlan(t, p).Error(); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}
