package sheets_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"allot/internal/effort"
	"allot/sheets"
	"allot/sheets/internal/layout"
	"allot/solve"
)

func hours(n int) time.Duration { return time.Duration(n) * time.Hour }

var (
	jobsWithSizes = [][]any{
		{"Cost", "Van 1", "Van 2", "Size"}, {"Job 1", 1, 5, 4}, {"Job 2", 1, 4, 3}, {"Job 3", 2, 4, 2}, {"Capacity", 6, 6},
	}
	depotsToOpen = [][]any{
		{"Cost", "Shop 1", "Shop 2", "Shop 3", "Supply", "Opening cost"},
		{"Depot 1", 1, 2, 9, 25, 50}, {"Depot 2", 8, 3, 1, 25, 40}, {"Depot 3", 2, 2, 2, 25, 300}, {"Demand", 10, 10, 10},
		{}, {"Split", "no"}, {"Open at most", 2},
	}
	depotsWithMinimums = [][]any{
		{"Cost", "Shop 1", "Shop 2", "Supply", "Minimum if open"}, {"Depot 1", 1, 5, 25, 15}, {"Depot 2", 7, 1, 25, 15}, {"Demand", 10, 10},
	}
	sizesByPair = [][]any{
		{"Cost", "Van 1", "Van 2"}, {"Job 1", 1, 5}, {"Job 2", 1, 4}, {"Job 3", 2, 4},
		{}, {"Size", "Van 1", "Van 2"}, {"Job 1", 4, 2}, {"Job 2", 3, 5}, {"Job 3", 2, 1}, {"Capacity", 6, 6},
	}
	pupilsInTeams = [][]any{
		{"Cost", "Team 1", "Team 2", "Group"}, {"Ann", 1, 2, "Senior"}, {"Bob", 1, 4, "Senior"}, {"Cy", 3, 1, "Junior"}, {"Di", 2, 1, "Junior"}, {"At most", 3, 3},
		{}, {"Keep together"}, {"Ann", "Cy"}, {}, {"Keep apart"}, {"Bob", "Cy"},
		{}, {"Group limits"}, {"Senior", 1, 2}, {}, {"Mix limits"}, {"Junior", 1, 1},
	}
	tripsInTime = [][]any{
		{"Cost", "Driver 1", "Driver 2", "Start", "End"},
		{"Trip 1", 1, 5, hours(8), hours(10)}, {"Trip 2", 1, 3, hours(9), hours(12)}, {"Trip 3", 1, 4, hours(10), hours(11)}, {"At most", 3, 3},
	}
	fairJobs = [][]any{{"Cost", "Van 1", "Van 2"}, {"Job 1", 3, 4}, {"Job 2", 3, 5}, {"Job 3", 2, 6}, {}, {"Fair", "load"}}

	hubsToOpen = [][]any{
		{"From", "To", "Cost"}, {"Mill", "Hub 1", 1}, {"Mill", "Hub 2", 2}, {"Hub 1", "Shop 1", 1}, {"Hub 1", "Shop 2", 5}, {"Hub 2", "Shop 1", 2}, {"Hub 2", "Shop 2", 1},
		{}, {"Place", "Supply", "Demand", "Opening cost"}, {"Mill", 20}, {"Hub 1", nil, nil, 30}, {"Hub 2", nil, nil, 35}, {"Shop 1", nil, 10}, {"Shop 2", nil, 10},
		{}, {"Split", "no"},
	}
)

func ruledTabs() []tab {
	return []tab{
		{"Sizes", jobsWithSizes}, {"Roomy", withCell(jobsWithSizes, 4, 1, 20)}, {"Open", depotsToOpen},
		{"Teams", pupilsInTeams}, {"Times", tripsInTime}, {"Fair", fairJobs}, {"Hubs", hubsToOpen},
	}
}

var lineName = regexp.MustCompile(`\b(Job|Van|Depot|Shop|Team|Trip|Driver|Hub) |\b(Ann|Bob|Cy|Di|Mill|Senior|Junior)\b`)

// numbered gives the names in a text a number of their own.
func numbered(text string, k int) string {
	return lineName.ReplaceAllStringFunc(text, func(name string) string { return fmt.Sprint(name, 10+k) })
}

// unrelated keeps the tabs of a workbook from sharing names, and so rules.
func unrelated(tabs ...tab) []tab {
	for k, s := range tabs {
		for i, row := range s.rows {
			for j, cell := range row {
				if text, ok := cell.(string); ok {
					tabs[k].rows = withCell(tabs[k].rows, i, j, numbered(text, k))
				}
			}
		}
	}
	return tabs
}

func TestTheResultShowsTheRules(t *testing.T) {
	t.Parallel()
	want := func(name string, texts ...string) {
		t.Helper()
		tabs := slices.DeleteFunc(ruledTabs(), func(s tab) bool { return s.name != name })
		wantText(t, open(t, solveBook(t, build(t, tabs...), sure).data), name+" result", texts...)
	}
	want("Sizes", "Sizes: lowest total cost 7", "✔ Proven optimal. The plan keeps every rule, and allot's own search",
		"Each of 3 jobs gets one of 2 vans. The sizes of the jobs, 9 in all, must fit the capacities of the vans, 12 in all.",
		"The rules cost 3: without them the plan would total 4.", "Van 1 | 6 | 6 | 0 | ✔\nVan 2 | 3 | 6 | 3 | ✔")
	want("Roomy", "even without the rules no plan is better", "Check row W", "The rules cost nothing", "Van 1 | 9 | 20 | 11 | ✔")
	want("Open", "lowest total cost 130", "No shop is shared between several depots.", "At most 2 of 3 depots may be used.",
		"Opened: Depot 1 and Depot 2. The total includes 90 in opening costs.", "Depot 3 | no | 0 | 300 | 0 | ✔", "Shop 3 | Depot 2 | 1 | ✔")
	want("Teams", "Kept together: Ann with Cy. Kept apart: Bob from Cy.", "takes 1 of the group Junior.", "Bob and Cy | Team 1 | Team 2 | ✔")
	want("Times", "No driver gets two trips whose times overlap.", "First trip ends | Next trip starts", "Driver 1: Trip 1, then Trip 3")
	want("Fair", "fairest plan, heaviest load 5, total cost 9", "The heaviest load is 5, on Van 1. No plan has a lighter one.")
	want("Hubs", "lowest total cost 105", "It costs 30 to 35 to open Hub 1 and Hub 2 at all.", "Opened: Hub 2.")
}

// lineOf returns the first line of a sheet that begins so, below another that does.
func lineOf(t *testing.T, f *excelize.File, sheet, heading, name string) string {
	t.Helper()
	_, below, _ := strings.Cut(textOf(t, f, sheet), "\n"+heading+" | ")
	return regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(name) + ` \| .*`).FindString(below)
}

func TestEachRuleCanFailAndAChangeEndsASearchsProof(t *testing.T) {
	cases := []struct {
		rows          [][]any
		cell          string // of the planner's sheet; or a text on the result or its check, beside which an amount is changed
		value         any
		heading, name string
		want          string // how that line of the result ends
	}{
		{jobsWithSizes, "B5", 5, "Loads", "Van 1", "6 | 5 | -1 | ✘"},
		{jobsWithSizes, "D3", 7, "Loads", "Van 2", "7 | 6 | -1 | ✘"},
		{jobsWithSizes, "D3", 5, "Loads", "Van 2", "5 | 6 | 1 | ✔"},
		{jobsWithSizes, "C2", 6, "Loads", "Van 2", "✔"}, // The plan is still best, but nothing shows it.
		{jobsWithSizes, "B2", 2, "This plan", "Total", "8 | 8 | 10"},
		{withCell(jobsWithSizes, 4, 1, 20), "B5", 8, "Loads", "Van 1", "✘"},
		{withCell(jobsWithSizes, 4, 1, 20), "C2", 0, "Loads", "Van 1", "✔"},
		{depotsToOpen, "F2", 70, "This plan: from", "Total", "150"},
		{depotsToOpen, "F4", "dear", "Opening", "Depot 3", "✘"},
		{depotsToOpen, "B8", 1, "How many are open", "In all", "2 | 1 | ✘"},
		{depotsToOpen, "E2", 30, "Opening", "Depot 1", "✔"},
		{depotsToOpen, "Depot 2", 1, "Not split", "Shop 1", "2 | ✘"},
		{depotsWithMinimums, "E2", 21, "Opening", "Depot 1", "yes | 20 | 21 | ✘"},
		{depotsWithMinimums, "E3", 21, "Opening", "Depot 2", "no | 0 | 21 | ✔"},
		{sizesByPair, "C8", 7, "Loads", "Van 2", "7 | 6 | -1 | ✘"},
		{pupilsInTeams, "B9", "Bob", "Keep together", "Ann and Cy", "✘"},
		{pupilsInTeams, "B12", "Di", "Keep apart", "Bob and Cy", "✘"},
		{pupilsInTeams, "D5", "Senior", "Group limits", "Senior", "3 | 1 | 2 | ✘"},
		{pupilsInTeams, "B15", 3, "Group limits", "Senior", "✘"},
		{pupilsInTeams, "D2", "Junior", "Mix limits", "Team 2: Junior", "2 | 1 | 1 | ✘"},
		{tripsInTime, "E2", hours(11), "No overlap", "Driver 1: Trip 1, then Trip 3", "✘"},
		{fairJobs, "B3", 4, "Loads", "Van 1", "6 | 5 | ✘"},
		{hubsToOpen, "D12", 45, "This plan: from", "Total", "115"},
		{hubsToOpen, "C2", 2, "Opening", "Hub 2", "✔"},
	}
	tabs := make([]tab, len(cases))
	for k, c := range cases {
		tabs[k] = tab{fmt.Sprint("R", k), slices.Concat(c.rows, [][]any{{}, {"Next best", 2}})}
	}
	result := solveBook(t, build(t, unrelated(tabs...)...), sure).data
	changed := edited(t, result, func(f *excelize.File) {
		for k, c := range cases {
			sheet, cell := tabs[k].name, c.cell
			if strings.Contains(cell, " ") {
				sheet += " result"
				cell = cellNear(f, sheet, numbered(c.cell, k), 0, 1)
			}
			if text, ok := c.value.(string); ok {
				c.value = numbered(text, k)
			}
			must(0, f.SetCellValue(sheet, cell, c.value))
		}
	})
	large := solveBook(t, build(t, unrelated(append(ruledTabs(), manyJobs(45, 3))...)...), sure).data
	random := solveBook(t, randomProblems(t), withRandomRules()).data
	computed := recalculate(t, changed, large, random)
	wantSameValues(t, open(t, random), computed[2])
	wantSameValues(t, open(t, large), computed[1])
	for k, c := range cases {
		sheet := tabs[k].name + " result"
		if got := lineOf(t, computed[0], sheet, c.heading, numbered(c.name, k)); !strings.HasSuffix(got, c.want) {
			t.Errorf("with %v in %s the line is %q, want it to end in %q", c.value, c.cell, got, c.want)
		}
		wantText(t, computed[0], sheet, "needs solving again\n✘ Changed, so no longer proven")
		got := textOf(t, computed[0], sheet)
		if !strings.Contains(got, "Check row W") && regexp.MustCompile(`No other plan|No plan has|tie for best|Best plan|optimal`).MatchString(got) {
			t.Errorf("with %v in %s the sheet still claims too much:\n%s", c.value, c.cell, got)
		}
	}
}

// randomProblems is a workbook of tables with limits, pairs and further aims, and of networks.
func randomProblems(t *testing.T) []byte {
	t.Helper()
	_, tabs := randomNetworks(3, effort.Trials(3, 6))
	for _, p := range randomTables(4, effort.Trials(8, 18)) {
		tabs = append(tabs, p.tab())
	}
	return build(t, tabs...)
}

// withRandomRules gives each problem yes-or-no rules that stand in no cell.
func withRandomRules() amendment {
	r := rand.New(rand.NewPCG(5, 6))
	some := func(n, below int) []float64 {
		values := make([]float64, n)
		for k := range values {
			values[k] = float64(r.IntN(below)) / 2
		}
		return values
	}
	return func(p *layout.Problem) {
		m, which := &p.Model, solve.Side(r.IntN(2))
		if m.Places != nil { // The reader opens a place as a sender.
			which = solve.RowSide
		}
		lines := []int{max(len(m.RowNames), len(m.Places)), max(len(m.ColumnNames), len(m.Places))}
		m.Rules = &solve.Rules{Opening: &solve.Opening{Side: which, AtMost: new(3)}}
		if r.IntN(2) == 0 {
			m.Rules.Opening.Costs, m.Rules.Opening.Minimums = some(lines[which], 5), some(lines[which], 2)
		}
		switch hasAmounts := m.Places != nil || m.IsTransport(); {
		case hasAmounts && r.IntN(2) == 0:
			m.Rules.Unsplit = &solve.Unsplit{Side: solve.ColumnSide}
		case hasAmounts:
		case r.IntN(3) == 0:
			m.Rules.FairLoad = true
		case r.IntN(2) == 0:
			m.Rules.Sizes = &solve.Sizes{Side: 1 - which, OfLines: some(lines[1-which], 5), Capacities: some(lines[which], 16)}
		default:
			m.Rules.Apart = []solve.Couple{{Side: which, First: 0, Second: 1}}
		}
	}
}

// manyJobs has jobs of several sizes, which all the vans are needed for.
func manyJobs(jobs, vans int) tab {
	r := rand.New(rand.NewPCG(1, 2))
	rows, capacities := [][]any{{"Cost"}}, []any{"Capacity"}
	for j := range vans {
		rows[0], capacities = append(rows[0], fmt.Sprint("Van ", j+1)), append(capacities, 3*jobs/vans)
	}
	rows[0] = append(rows[0], "Size")
	for i := range jobs {
		row := []any{fmt.Sprint("Job ", i+1)}
		for j := range vans {
			row = append(row, 1+r.IntN(40)+5*j)
		}
		rows = append(rows, append(row, 1+i%3))
	}
	return tab{"Many", append(rows, capacities, nil, []any{"Next best", 0})}
}

func TestALongPlanHasItsRulesOnASheetOfTheirOwn(t *testing.T) {
	t.Parallel()
	for jobs, note := range map[int]string{45: "Change your own sheet", 300: "allot has verified every rule"} {
		f := open(t, solveBook(t, build(t, manyJobs(jobs, 3)), sure).data)
		wantText(t, f, "Many rules", note, "Loads | Load | Capacity | Room left | Check")
	}
}

// redrawn writes a workbook whose answers have been changed.
func redrawn(t *testing.T, book solved, change func(*sheets.Answer)) *excelize.File {
	t.Helper()
	for k := range book.answers {
		change(&book.answers[k])
	}
	var out strings.Builder
	must(0, book.Annotate(t.Context(), &out, book.answers, ""))
	return open(t, []byte(out.String()))
}

func TestAPlanThatTimeCutShortIsNeverCalledBest(t *testing.T) {
	t.Parallel()
	tabs := slices.DeleteFunc(append(ruledTabs(), manyJobs(45, 3)), func(s tab) bool { return s.name == "Roomy" })
	book := answer(t, "book.xlsx", build(t, unrelated(tabs...)...), sure)
	f := redrawn(t, book, func(a *sheets.Answer) {
		a.Result.Proof, a.Result.Check, a.Result.Bound = solve.ByCBC, solve.Certificate{}, new(a.Result.Best.Total.Sub(solve.NumberOf(2)))
	})
	wantText(t, f, "Sizes result", "Sizes: plan so far, total cost 7; it may be up to 2 too high\n⚠ Time ran out",
		"No plan that keeps the rules totals less than 5", "That limit rests on the solver CBC.")
	wantText(t, f, "Summary", "7 problems have a plan; time ran out on 7", "Sizes | ⚠ Time ran out: not proven | 7")
	claims := regexp.MustCompile(`(?i)best plan|(is|for|next).best|as good|optimal|fairest|lowest total cost|\btie`)
	for _, sheet := range f.GetSheetList()[len(tabs):] {
		if claim := claims.FindString(textOf(t, f, sheet)); claim != "" {
			t.Errorf("%s says %q:\n%s", sheet, claim, textOf(t, f, sheet))
		}
	}
	for name, part := range unzip(must(f.WriteToBuffer()).Bytes()) {
		if strings.Contains(part, "1E6B34") || strings.Contains(part, "CDEBD3") {
			t.Errorf("%s has green in it", name)
		}
	}
	want := sheets.Brief{Question: book.Problems[0].Brief(book.answers[0]).Question, Total: "7", Remarks: "it may be up to 2 too high"}
	if got := book.Problems[0].Brief(book.answers[0]); got != want {
		t.Errorf("in brief: %+v", got)
	}

	var out strings.Builder
	must(0, sheets.WriteSummary(&out, "Overnight", []sheets.SummaryLine{{File: "a.xlsx", Sheet: "S", Status: "feasible", Total: new(solve.NumberOf(7)), Optima: 1, Remarks: want.Remarks}}))
	wantText(t, open(t, []byte(out.String())), "Summary", "time ran out on 1", "a.xlsx | S | ⚠ Time ran out: not proven | 7 | It may be up to 2 too high.")
}

func TestTheBannerSaysWhenTheProofIsCBCs(t *testing.T) {
	f := redrawn(t, answer(t, "book.xlsx", build(t, tab{"S", jobsWithSizes}), sure), func(a *sheets.Answer) { a.Result.Proof = solve.ByCBC })
	for _, sheet := range []string{"S result", "Summary"} {
		wantText(t, f, sheet, "That no plan is better rests on the solver CBC")
	}
}

func TestNoPlanNamesTheRulesInConflictAndTheirCells(t *testing.T) {
	tight := withCell(withCell(jobsWithSizes, 4, 1, 4), 4, 2, 4)
	f := open(t, solveBook(t, build(t, tab{"Tight", tight}, tab{"Shut", withCell(depotsToOpen, 7, 1, 1)})).data)
	wantText(t, f, "Tight result", "no complete plan is possible", "The capacity of Van 1 (Tight!B5)\nThe capacity of Van 2 (Tight!C5)", "only partial")
	wantText(t, f, "Shut result", "The most that may be open (Shut!B8)")
	wantText(t, f, "Summary", "The rules in conflict are in Tight!B5 and Tight!C5.")

	f = redrawn(t, answer(t, "book.xlsx", build(t, tab{"S", jobsWithSizes})), func(a *sheets.Answer) { *a = sheets.Answer{Err: solve.ErrOutOfTime} })
	wantText(t, f, "Summary", "S | ✘ Time ran out: no plan | Time ran out before any plan was found")
}
