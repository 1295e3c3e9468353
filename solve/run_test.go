package solve_test

import (
	"fmt"
	"strings"
	"testing"

	"allot/solve"
)

func paperCase(t *testing.T, name string) *solve.Problem {
	t.Helper()
	for _, c := range readCases(t, "papers.json") {
		if strings.HasPrefix(c.Name, name) {
			return c.problem()
		}
	}
	t.Fatalf("no case is called %q", name)
	return nil
}

func TestAMethodKeepsItsOwnCheckRow(t *testing.T) {
	r := mustSolve(t, paperCase(t, "Mack 1969, array (a)"), solve.Options{Method: solve.Bradford})
	if got, want := fmt.Sprint(r.Check.Columns), "[-19 -9 -12 -3 0 0]"; got != want || r.Method != solve.Bradford {
		t.Errorf("%s gives the column numbers %s, want %s", r.Method, got, want)
	}
}

func TestOnesShowsItsOwnPlanBesideTheBest(t *testing.T) {
	for name, want := range map[string]struct {
		own, best string
		warnings  int
	}{
		"Ones method counterexample": {"11", "8", 1},
		"Basirzadeh 2012, example 2": {"50", "50", 0},
	} {
		r := mustSolve(t, paperCase(t, name), solve.Options{Method: solve.Ones})
		if r.Method != solve.Ones || r.MethodPlan.Total.String() != want.own || r.Best.Total.String() != want.best || len(r.Warnings) != want.warnings {
			t.Errorf("%s: %s gives %s and the best %s, with the warnings %q", name, r.Method, r.MethodPlan.Total, r.Best.Total, r.Warnings)
		}
	}
}

func TestImbeddingGivesItsStages(t *testing.T) {
	var totals []solve.Number
	for _, stage := range mustSolve(t, paperCase(t, "Sekiguchi 1976, figure 3"), solve.Options{Method: solve.Imbedding}).Stages {
		totals = append(totals, stage.Total)
	}
	if got, want := fmt.Sprint(totals), "[7 12 25 31 39]"; got != want {
		t.Errorf("the stages total %s, want %s", got, want)
	}
}

func TestStepsAreShownOrExcused(t *testing.T) {
	fixed := blocksOfTies(1, 3)
	fixed.Fixed = []solve.Pair{{}}
	for name, c := range map[string]struct {
		p       *solve.Problem
		method  solve.Method
		lender  string // whose working is shown
		warning string
	}{
		"assignment": {p: paperCase(t, "Mack"), lender: "hungarian"},
		"transport":  {p: paperCase(t, "Three destinations"), method: solve.NetworkSimplex, lender: "vlach"},
		"unfit":      {p: paperCase(t, "Three destinations"), method: solve.Bradford, lender: "vlach", warning: "has supplies and demands"},
		"rules":      {p: fixed, warning: "The steps are not shown"},
		"large":      {p: blocksOfTies(1, 60), warning: "The steps are not shown"},
	} {
		r := mustSolve(t, c.p, solve.Options{Method: c.method, Steps: true})
		if shown := len(r.Working) > 1; shown != (c.lender != "") || shown && !strings.Contains(r.Working[0].Text, c.lender) {
			t.Errorf("%s: the working is %v, want %s's", name, r.Working, c.lender)
		}
		if warnings := strings.Join(r.Warnings, " "); (warnings == "") != (c.warning == "") || !strings.Contains(warnings, c.warning) {
			t.Errorf("%s: the warnings are %q, want %q", name, warnings, c.warning)
		}
	}
}
