package layout

import (
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"allot/internal/catalogue"
	"allot/internal/effort"
	"allot/sheets/internal/diagnostic"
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
	found := mustFind(t, bookOf(picture), Options{})
	if err := found.Explain(io.Discard); err != nil {
		t.Fatal(err)
	}
	for _, p := range found.Problems {
		checkSentences(t, p)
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
				if c := p.Sheet.At(ref); ok && (!p.Area.Contains(ref) || c.Kind == grid.Number && c.Value != cost && !math.IsNaN(cost)) {
					t.Fatalf("the cost %v is not what %s holds", cost, ref)
				}
			}
		}
	}
}

// checkSentences requires that every wording got the arguments that it takes, and
// that no doubt goes with a reading that is called sure.
func checkSentences(t *testing.T, p *Problem) {
	t.Helper()
	texts := append([]string{p.Why}, p.Notes...)
	for _, o := range offersOf(p) {
		texts = append(texts, o.text)
	}
	if k := slices.IndexFunc(texts, misformatted.MatchString); k >= 0 {
		t.Fatalf("a broken sentence: %s", texts[k])
	}
	if doubted := slices.ContainsFunc(p.Diagnostics, func(d diagnostic.Diagnostic) bool { return d.Severity == catalogue.Doubt }); p.Fault == nil && doubted != (p.Reading == Check) {
		t.Fatalf("the reading is %s, with the warnings %q", p.Reading, warnings(p))
	}
}

var misformatted = regexp.MustCompile(`%!\w?\((?:EXTRA|MISSING|BADINDEX|[\w.]+=)`)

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
	if _, infeasible := errors.AsType[*solve.InfeasibleError](err); err != nil && !infeasible && !errors.Is(err, solve.ErrNeedsCBC) && !errors.Is(err, solve.ErrUnbounded) {
		t.Fatalf("the model is not well formed: %v", err)
	}
}

func FuzzFind(f *testing.F) {
	for seed := range 20 {
		f.Add(newGenerator(uint64(seed)).picture())
	}
	for _, c := range cases {
		f.Add(c.picture)
	}
	for _, c := range listCases {
		f.Add(c.picture)
	}
	f.Add(smallTable + "\n\nFixed pairs\nAnn | South\n\nCosts | B2:C3\nSupplies | B2:B3")
	f.Add(smallTable + "\n\n| 0 | 1 | =SUM(B5:C5)→1\n| 1 | 0 | =SUMPRODUCT(B2:C3,B5:C6)→3\n@solver_adj = B5:C6\n@solver_opt = D6\n@solver_lhs1 = D5\n@solver_rel1 = 2\n@solver_rhs1 = 1")
	f.Fuzz(checkFindings)
}

// seedCount returns how many seeds a property is tried with: a fifth of the full number,
// unless the run is a thorough one.
func seedCount(full int) uint64 { return uint64(effort.Trials(full/5, full)) }

var scrambles = strings.Split("|||0|1|2|-1|-3|x|=|<=|Supply|Demand|Total|At most|At least|Max size|Seats|Needed|Cost|Plan|Step|From|To|ID|Van 1|Job 1|Jan|"+
	"1,234|1:30|5 t|#REF!|TRUE|date:9|=A1→unsaved|1 = best|Max 2 jobs each|Ann cannot|Objective|max|Seed|Solve|yes|Ignore|Costs|Supplies|Demands|B2:C4|C3:C9|A1:XFD1048576|"+
	"Size|Capacity|Opening cost|Open at most|Split|no|Start|End|Day|Mon 9-11|time:0.5|Group|Group limits|Mix limits|Keep together|Keep apart|Partner|Fair|load|"+
	"Fixed pairs|Forbidden pairs|Route limits|=SUM(B2:C3)→4|=SUMPRODUCT(B2:C3,B8:C9)→1|=SUMPRODUCT(B2:C2,B8:C8)→1|=B3→2", "|")

// scrambled overwrites random cells of a sound workbook with the texts that the
// rules react to, which a byte-wise fuzzer is slow to hit on.
func scrambled(seed uint64) string {
	r := rand.New(rand.NewPCG(seed, 2))
	picture := anyPicture(r)
	if r.IntN(4) == 0 {
		picture = ruleCases[r.IntN(len(ruleCases))].picture
	}
	sheets, _ := sheetsOf(picture)
	lines := strings.Split(sheets[0], "\n")
	for range 1 << r.IntN(6) {
		if k := 2 + r.IntN(len(lines)); k < len(lines) && !strings.Contains(lines[k], "@") {
			cells := append(strings.Split(lines[k], "|"), "", "")
			cells[r.IntN(len(cells))] = scrambles[r.IntN(len(scrambles))]
			lines[k] = strings.Join(cells, "|")
		}
	}
	return strings.Join(lines, "\n") + strings.Join(sheets[1:], "")
}

func TestScrambledSheets(t *testing.T) {
	for seed := range seedCount(3000) {
		checkFindings(t, scrambled(seed))
	}
}
