package layout

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
	"allot/solve"
)

// checkFindings requires what the report relies on, whatever the sheet held.
func checkFindings(t *testing.T, picture string) {
	t.Helper()
	defer func() {
		if t.Failed() {
			t.Log(picture)
		}
	}()
	for _, p := range mustFind(t, bookOf(picture), Options{}).Problems {
		if p.Fault != nil {
			if p.Fault.At.Sheet == nil || !strings.Contains(p.Fault.Message, p.Fault.At.Ref.String()) {
				t.Fatalf("a fault without its cell: %q", p.Fault.Message)
			}
			continue
		}
		checkModel(t, p)
		for i, costs := range p.Model.Costs {
			for j, cost := range costs {
				ref, ok := p.CostAt(i, j)
				if c := p.Sheet.At(ref); ok && (!p.Area.Contains(ref) || c.Kind == grid.Number && c.Value != cost && len(p.Banned) == 0) {
					t.Fatalf("the cost %v is not what %s holds", cost, ref)
				}
			}
		}
	}
}

func checkModel(t *testing.T, p *Problem) {
	t.Helper()
	for _, names := range [][]string{p.Model.RowNames, p.Model.ColumnNames} {
		seen := map[string]bool{"": true}
		for _, name := range names {
			if seen[name] {
				t.Fatalf("the names %q are not distinct", names)
			}
			seen[name] = true
		}
	}
	if len(p.Supplies) != len(p.Model.Supplies) || len(p.Demands) != len(p.Model.Demands) || p.Why == "" {
		t.Fatalf("incomplete: %+v", p)
	}
	_, err := solve.Solve(t.Context(), &p.Model, solve.Options{})
	if _, infeasible := errors.AsType[*solve.InfeasibleError](err); err != nil && !infeasible {
		t.Fatalf("the model is not well formed: %v", err)
	}
}

func FuzzFind(f *testing.F) {
	for seed := range 20 {
		f.Add(newGenerator(uint64(seed)).picture())
	}
	f.Add(smallTable + "\n\nFixed pairs\nAnn | South\n\nCosts | B2:C3\nSupplies | B2:B3")
	f.Add(smallTable + "\n\n| 0 | 1 | =SUM(B5:C5)→1\n| 1 | 0 | =SUMPRODUCT(B2:C3,B5:C6)→3\n@solver_adj = B5:C6\n@solver_opt = D6\n@solver_lhs1 = D5\n@solver_rel1 = 2\n@solver_rhs1 = 1")
	f.Fuzz(checkFindings)
}

// TestScrambledSheets overwrites random cells of sound sheets with the texts
// that the rules react to, which a byte-wise fuzzer is slow to hit on.
func TestScrambledSheets(t *testing.T) {
	texts := strings.Split("|||0|1|2|-3|x|=|<=|Supply|Demand|Total|At most|At least|Cost|Plan|Step|From|To|ID|Van 1|Job 1|1,234|1:30|#REF!|TRUE|date:9|"+
		"Objective|max|Seed|Costs|Supplies|Demands|B2:C4|C3:C9|A1:XFD1048576|Fixed pairs|Forbidden pairs|Route limits|=SUM(B2:C3)→4|=SUMPRODUCT(B2:C3,B8:C9)→1|=B3→2", "|")
	seeds := 3000
	if testing.Short() {
		seeds = 300
	}
	for seed := range uint64(seeds) {
		g, r := newGenerator(seed), rand.New(rand.NewPCG(seed, 2))
		g.picture()
		for range 1 << r.IntN(7) {
			g.main[[2]int{r.IntN(g.main.bottom() + 1), r.IntN(9)}] = texts[r.IntN(len(texts))]
		}
		checkFindings(t, "\n== Sheet1"+g.main.String()+"\n== More"+g.other.String())
	}
}
