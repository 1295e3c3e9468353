//go:build unix

package e2e

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"allot/internal/testbook"
	"allot/solve"
)

func TestCommands(t *testing.T) {
	t.Parallel()
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", filepath.Dir(allot)+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Setenv("HOME", env.WorkDir)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// exits STATUS ARG... runs allot, which must end with that status.
			"exits": func(ts *testscript.TestScript, _ bool, args []string) {
				status := 0
				if exit, ok := errors.AsType[*exec.ExitError](ts.Exec("allot", args[1:]...)); ok {
					status = exit.ExitCode()
				}
				if fmt.Sprint(status) != args[0] {
					ts.Fatalf("exit status %d", status)
				}
			},
			// workbook FILE SHEET... makes a workbook of files of comma-separated cells.
			"workbook": func(ts *testscript.TestScript, _ bool, args []string) {
				var sheets []testbook.Sheet
				for _, name := range args[1:] {
					sheets = append(sheets, sheetOf(name, ts.ReadFile(name)))
				}
				testbook.Write(t, ts.MkAbs(args[0]), testbook.Workbook(t, sheets...))
			},
		},
	})
}

func sheetOf(name, text string) testbook.Sheet {
	s := testbook.Sheet{Name: name}
	for line := range strings.Lines(text) {
		var row []any
		for cell := range strings.SplitSeq(strings.TrimSpace(line), ",") {
			switch number, err := strconv.ParseFloat(cell, 64); {
			case err == nil:
				row = append(row, number)
			case cell == "":
				row = append(row, nil)
			default:
				row = append(row, cell)
			}
		}
		s.Rows = append(s.Rows, row)
	}
	return s
}

func TestEveryTemplateAndSampleSolves(t *testing.T) {
	o := newOffice(t)
	o.run("init", "office")
	for folder, want := range map[string]int{"templates": 0, "samples": 0, "samples/no-plan": 1} {
		inputs, _ := filepath.Glob(o.path("office/" + folder + "/*.xlsx"))
		stdout, stderr, status := o.run("solve", "--json", "--config", "office/config.yaml", "office/"+folder)
		reports := o.reports(stdout)
		if status != want || len(reports) != len(inputs) || len(inputs) == 0 {
			t.Errorf("%s: exit status %d with %d reports of %d files: %s", folder, status, len(reports), len(inputs), stderr)
		}
		for _, r := range reports {
			if len(r.Problems) == 0 || testbook.Texts(o.path(r.Output))["Summary"] == "" {
				t.Errorf("%s: %s", r.File, r.Message)
			}
			for _, p := range r.Problems {
				if p.Status != []string{"optimal", "infeasible"}[want] || len(p.Warnings) > 0 && p.Method != "ones" {
					t.Errorf("%s: %s %s %q", r.File, p.Status, p.Message, p.Warnings)
				}
			}
		}
	}
}

// listedCase is a problem with the answers of an exhaustive search.
type listedCase struct {
	Name, Objective   string
	Costs             [][]*float64
	Supplies, Demands []float64
	Total             json.RawMessage // a number, or "infeasible"
	Optima            int
	NextBest          []json.Number `json:"next_best"`
}

func (c listedCase) sheet() testbook.Sheet {
	s := testbook.Table(len(c.Costs), len(c.Costs[0]), func(i, j int) any {
		if c.Costs[i][j] == nil {
			return "x"
		}
		return *c.Costs[i][j]
	})
	if c.Supplies != nil {
		s.Rows[0] = append(s.Rows[0], "Supply")
		for i, supply := range c.Supplies {
			s.Rows[i+1] = append(s.Rows[i+1], supply)
		}
		demands := []any{"Demand"}
		for _, demand := range c.Demands {
			demands = append(demands, demand)
		}
		s.Rows = append(s.Rows, demands)
	}
	s.Rows = append(s.Rows, nil, []any{"Objective", c.Objective})
	return s
}

func exactly(n json.Number) *big.Rat {
	r, _ := new(big.Rat).SetString(string(n))
	return cmp.Or(r, big.NewRat(-1, 3)) // which no decimal equals
}

func TestEveryListedCaseThroughARealWorkbook(t *testing.T) {
	o := newOffice(t)
	var cases []listedCase
	for _, name := range []string{"papers", "hard-numbers"} {
		var some []listedCase
		testbook.Check(t, json.Unmarshal(testbook.Read(t, "../../solve/testdata/"+name+".json"), &some))
		cases = append(cases, some...)
	}
	for i, c := range cases {
		o.write(fmt.Sprintf("in/%02d.xlsx", i), testbook.Workbook(t, c.sheet()))
	}
	stdout, stderr, _ := o.run("solve", "--json", "in")
	reports := o.reports(stdout)
	if len(reports) != len(cases) {
		t.Fatalf("%d reports of %d cases: %s", len(reports), len(cases), stderr)
	}
	for i, c := range cases {
		if r := reports[i]; len(r.Problems) != 1 || testbook.Texts(o.path(r.Output)) == nil {
			t.Errorf("%s: got %+v", c.Name, r)
		} else if err := c.verify(r.Problems[0]); err != nil {
			t.Errorf("%s: %v", c.Name, err)
		}
	}
}

// hasTotal is exact, unless the case has costs with more digits than a cell
// counts. Its listed total is then right only to as many digits.
func (c listedCase) hasTotal(total json.Number) bool {
	got, want := exactly(total), exactly(json.Number(c.Total))
	for _, cost := range slices.Concat(c.Costs...) {
		if cost != nil && solve.NumberOf(*cost).Float64() != *cost {
			g, _ := got.Float64()
			w, _ := want.Float64()
			return solve.NumberOf(g).Cmp(solve.NumberOf(w)) == 0
		}
	}
	return got.Cmp(want) == 0
}

func (c listedCase) verify(p problem) error {
	want := "optimal"
	if string(c.Total) == `"infeasible"` {
		want = "infeasible"
	}
	switch {
	case p.Status != want:
		return fmt.Errorf("status %s: %s", p.Status, p.Message)
	case want == "infeasible":
		return nil
	case !c.hasTotal(p.Total):
		return fmt.Errorf("total %s, want %s", p.Total, c.Total)
	case c.Optima != 0 && (p.Optima.Count != c.Optima || !p.Optima.Exact || len(p.Alternatives) != min(5, c.Optima-1)):
		return fmt.Errorf("%+v optima with %d listed, want %d", p.Optima, len(p.Alternatives), c.Optima)
	case c.NextBest != nil && !slices.EqualFunc(p.NextBest, c.NextBest, func(got plan, want json.Number) bool { return exactly(got.Total).Cmp(exactly(want)) == 0 }):
		return fmt.Errorf("next best %v, want %v", p.NextBest, c.NextBest)
	}
	for _, plan := range slices.Concat([]plan{p.plan}, p.Alternatives, p.NextBest) {
		sum := new(big.Rat)
		for _, s := range plan.Plan {
			if c.Costs[s.Row-1][s.Column-1] == nil {
				return fmt.Errorf("the plan %v uses a forbidden pair", plan)
			}
			sum.Add(sum, new(big.Rat).Mul(exactly(s.Amount), exactly(s.Cost)))
		}
		if sum.Cmp(exactly(plan.Total)) != 0 {
			return fmt.Errorf("the plan %v adds up to %v", plan, sum)
		}
	}
	return nil
}
