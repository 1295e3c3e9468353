package sheets_test

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"allot/samples"
	"allot/sheets"
	"allot/solve"
)

var vans = [][]any{{"Cost", "North", "South"}, {"Van 1", 1, 4}, {"Van 2", 4, 10}}

func activeSheet(f *excelize.File) string { return f.GetSheetName(f.GetActiveSheetIndex()) }

func TestResultSheetsSayWhatAPlannerAsks(t *testing.T) {
	for _, c := range []struct {
		name   string
		rows   [][]any
		sheet  string
		wanted []string
	}{
		{"the answer and the other plans", vans, "S result", []string{
			"S: lowest total cost 8\n✔ Proven optimal\nEach of 2 vans gets one of 2 columns (North, South).\nNo other plan is as good. The next best totals 11 (+3).",
			"Read from S!B2:C3: 2 rows, 2 columns. Minimised, because",
			"Total | 8 | 11\nExtra | 3\nVan 1 | South | 4 | North\nVan 2 | North | 4 | South",
			"Insisting on Van 1→North would make the total 3 worse.",
		}},
		{"what if", vans, "S what if", []string{"Van 1 | 3 | 3\nVan 2 | 3 | 3"}},
		{"ties", [][]any{{"Cost", "A", "B"}, {"P", 0.1, 0.3}, {"Q", 0, 0.2}}, "S result", []string{
			"2 plans tie for best. There is no worse plan.", "share out A and B differently among P and Q",
		}},
		{"left over", [][]any{{"Profit", "A"}, {"P", 1}, {"Q", 5}, {"R", 2}}, "S result", []string{
			"S: highest total profit 5", "Left over: P and R.", "P | (left over)", "The next best totals 2 (-3).",
		}},
		{"repeated moves fold", [][]any{
			{"Cost", "X", "Y", "Supply"}, {"A", 1, 3, 40}, {"B", 2, 1, 50}, {"Demand", 40, 50},
		}, "S result", []string{
			"A | 40 | 40 | 40 | 0", "Next 1 | 93 | 3 | Move 1 from A→X to A→Y\nand 1 from B→Y to B→X.\n" +
				"This can be done up to 40 times, +3 each time. Doing it several times gives Next 2, Next 3, Next 4 and Next 5.",
		}},
		{"short supply", [][]any{{"Cost", "X", "Y", "Supply"}, {"A", 1, 3, 5}, {"B", 1, 4, 2}, {"Demand", 4, 6}}, "S result", []string{
			"Supply does not cover demand. Short: Y (3).",
		}},
		{"destinations as rows", [][]any{{"Cost", "X", "Y", "Demand"}, {"A", 1, 3, 5}, {"B", 4, 1, 2}, {"Supply", 6, 6}}, "S result", []string{
			"Left over: X (1) and Y (4).", "2 destinations (demands in D2:D3), 2 origins", "Received | Demand | Short", "X | A | 5 | 1 | 5",
		}},
		{"ties split by rounding", [][]any{{"Cost", "A", "B"}, {"P", 1.0 / 3, 0}, {"Q", 0.666666666666667, 1.0 / 3}}, "S result", []string{
			"so in practice it ties",
		}},
		{"no plan", [][]any{{"Cost", "A", "B"}, {"P", 1, "x"}, {"Q", 2, "x"}}, "S result", []string{
			"S: no complete plan is possible", "only partial", "for a total cost of 1. Not served in full: Q and B.",
		}},
		{"a plan on the sheet", slices.Concat(vans, [][]any{{}, {"Plan", "North", "South"}, {"Van 1", 1, 0}, {"Van 2", 0, 1}}), "S result", []string{
			"The plan already in B6:C7 totals 11. This plan saves 3.",
		}},
		{"fixed pairs", slices.Concat(vans, [][]any{{}, {"Fixed pairs"}, {"Van 1", "North"}}), "S result", []string{
			"The fixed pairs cost 3: without them the plan would total 8.",
		}},
		{"fairness", [][]any{{"Cost", "A", "B"}, {"P", 1, 6}, {"Q", 6, 10}, {}, {"Fair", "yes"}, {"Seed", 7}}, "S result", []string{
			"S: fairest plan, total cost 12", "This fairness costs 1: without it the total would be 11 and the worst 10.", "seed 7",
		}},
		{"ones goes wrong", slices.Concat(vans, [][]any{{}, {"Method", "ones"}}), "S result", []string{
			"Best plan | Cost | Ones method | Next 1\nTotal | 8 | 11 | 11",
		}},
		{"stages", slices.Concat(vans, [][]any{{}, {"Method", "imbedding"}}), "S stages", []string{
			"First 1, up to North | 1 | Van 1\nFirst 2, up to South | 8 | Van 2 | Van 1",
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			wantText(t, open(t, solveBook(t, build(t, tab{"S", c.rows})).data), c.sheet, c.wanted...)
		})
	}
}

func TestMacksCheckRowIsTheOneShown(t *testing.T) {
	f := open(t, solveBook(t, must(samples.Files.ReadFile("method-bradford.xlsx"))).data)
	wantText(t, f, "Mack result", "Check row W | 19 | 9 | 12 | 3 | 0 | 0")
}

func TestRanksAreCounted(t *testing.T) {
	f := open(t, solveBook(t, build(t, tab{"S", [][]any{
		{"Preference rank", "A", "B", "C"}, {"P", 1, 2, 3}, {"Q", 1, 3, 2}, {"R", 2, 1, 3},
	}})).data)
	wantText(t, f, "S result", "This plan gives 2 first choices, 1 second choice and 0 third choices.")
}

func TestOpensOnTheAnswerUnlessSomethingFailed(t *testing.T) {
	good, notes := tab{"Good", vans}, tab{"Notes", [][]any{{"Ask the depot"}}}
	if got := activeSheet(open(t, solveBook(t, build(t, notes, good)).data)); got != "Good result" {
		t.Errorf("opens on %q", got)
	}
	bad := tab{"Bad", [][]any{{"Cost", "A", "B", "C"}, {"P", 1, 2, 3}, {"Q", 4, "soon", 6}, {"R", 7, 8, 9}}}
	f := open(t, solveBook(t, build(t, bad, good, notes)).data)
	if got := activeSheet(f); got != "Summary" {
		t.Errorf("opens on %q", got)
	}
	wantText(t, f, "Summary", "1 problem of 2 could not be solved", "Bad | ✘ Not solved", "C3", "Good | ✔ Proven optimal | 8", "Notes | Skipped")
	if _, target, _ := f.GetCellHyperLink("Summary", "A4"); target != "'Bad'!C3" {
		t.Errorf("the failure links to %q", target)
	}
}

func TestPastedCopiesOfResultsAreNotProblems(t *testing.T) {
	steps := tab{"Steps", slices.Concat(vans, [][]any{{}, {"Method", "imbedding"}, {"Steps", "yes"}})}
	noPlan := tab{"None", [][]any{{"Cost", "A", "B"}, {"P", 1, "x"}, {"Q", 2, "x"}}}
	inputs := []tab{square(21), steps, noPlan, clubs(12, 3), {"Ship", depots}}
	own := []tab{
		{"Mine", slices.Concat([][]any{{"Vans: what if?"}}, vans)},
		{"My roster", slices.Concat([][]any{{"Vans: the roster"}}, vans)},
	}
	for _, amend := range []amendment{sure, doubted} {
		f := open(t, solveBook(t, build(t, inputs...), amend).data)
		pasted := slices.Clone(own)
		for _, name := range f.GetSheetList()[len(inputs):] {
			pasted = append(pasted, tab{name, valuesOf(f, name)})
		}
		pasted = append(pasted, tab{"Under a title", slices.Concat([][]any{{"Last term"}, {}}, valuesOf(f, "Clubs plan"))})
		var found []string
		for _, p := range solveBook(t, build(t, pasted...)).Problems {
			found = append(found, p.Sheet)
		}
		if want := []string{"Mine", "My roster"}; !slices.Equal(found, want) {
			t.Errorf("found problems on %q, want %q", found, want)
		}
	}
}

// valuesOf returns a sheet as Paste Values would copy it.
func valuesOf(f *excelize.File, sheet string) (rows [][]any) {
	for _, row := range must(f.GetRows(sheet)) {
		cells := make([]any, len(row))
		for k, value := range row {
			if number, err := strconv.ParseFloat(value, 64); err == nil {
				cells[k] = number
			} else if value != "" {
				cells[k] = value
			}
		}
		rows = append(rows, cells)
	}
	return rows
}

func TestSheetNamesNeverCollideOrOverflow(t *testing.T) {
	long := strings.Repeat("😀", 14)
	planners := []tab{{"SUMMARY", vans}, {"summary RESULT", nil}, {long + "a", vans}, {long + "b", vans}}
	seen := map[string]bool{}
	names := open(t, solveBook(t, build(t, planners...)).data).GetSheetList()
	for _, name := range names {
		if seen[strings.ToLower(name)] || len(utf16.Encode([]rune(name))) > 31 {
			t.Errorf("%q is repeated or too long in %q", name, names)
		}
		seen[strings.ToLower(name)] = true
	}
	if want := len(planners) + 1 + 3*3; len(names) != want {
		t.Errorf("got the sheets %q, want %d", names, want)
	}
}

func TestLabelsStayText(t *testing.T) {
	const label = `=cmd|' /C calc'!A0`
	f := open(t, solveBook(t, build(t, tab{"S", [][]any{{"Cost", label, "B"}, {label, 1, 5}, {"Q", 5, 1}}})).data)
	found := 0
	for _, sheet := range f.GetSheetList() {
		for _, cell := range must(f.SearchSheet(sheet, label)) {
			found++
			if formula := must(f.GetCellFormula(sheet, cell)); formula != "" {
				t.Errorf("%s!%s is the formula %s", sheet, cell, formula)
			}
		}
	}
	if found < 8 {
		t.Errorf("the label appears %d times", found)
	}
}

// square returns an n by n table whose only best plan is the diagonal.
func square(n int) tab {
	rows := [][]any{{"Cost"}}
	for i := range n {
		rows[0] = append(rows[0], fmt.Sprint("Job ", i))
		row := []any{fmt.Sprint("Crew ", i)}
		for j := range n {
			row = append(row, 1+min(1, (i-j)*(i-j))*(1+(7*i+3*j)%50))
		}
		rows = append(rows, row)
	}
	return tab{"S", rows}
}

func TestLargeProblemsListPairsFirstAndStopBeingLive(t *testing.T) {
	for n, live := range map[int]bool{30: true, 101: false} {
		f := open(t, solveBook(t, build(t, square(n))).data)
		wantText(t, f, "S result", fmt.Sprintf("lowest total cost %d", n), "Crew 29 | Job 29 | 1")
		wantText(t, f, "S table", "Check row W")
		if formula := must(f.GetCellFormula("S table", "B3")); (formula != "") != live {
			t.Errorf("at %d by %d a cost has the formula %q", n, n, formula)
		}
		chosen := must(f.GetStyle(must(f.GetCellStyle("S table", "B3"))))
		if other := must(f.GetStyle(must(f.GetCellStyle("S table", "C3")))); !chosen.Font.Bold || other.Font.Bold {
			t.Errorf("at %d by %d the plan is not marked", n, n)
		}
	}
}

func TestMorningSummaryPutsFailuresFirst(t *testing.T) {
	total, gap := solve.NumberOf(8), solve.NumberOf(3)
	var out bytes.Buffer
	if err := sheets.WriteSummary(&out, "Overnight", []sheets.SummaryLine{
		{File: "a.xlsx", Link: "a.solved.xlsx", Sheet: "S", Status: "optimal", Total: &total, Gap: &gap, Optima: 1000},
		{File: "c.xlsx", Sheet: "S", Status: "optimal", Total: &total, Check: true, Remarks: "demand of 3 goes unmet", Message: "Type this."},
		{File: "b.xlsx", Status: "failed", Message: "It is encrypted."},
	}); err != nil {
		t.Fatal(err)
	}
	f := open(t, out.Bytes())
	wantText(t, f, "Summary", "1 reading to check", "b.xlsx | ✘ Not solved | It is encrypted.\n"+
		"c.xlsx | S | ⚠ Check the reading | 8 | Demand of 3 goes unmet. Type this.\na.xlsx | S | ✔ Proven optimal | 8 | at least 1,000 | 3")
	if _, target, _ := f.GetCellHyperLink("Summary", "A7"); target != "a.solved.xlsx" {
		t.Errorf("the line links to %q", target)
	}
}

func TestAPastedCopyIsKnownByItsSignatureOrAsTheFirstReleaseWroteIt(t *testing.T) {
	title := valuesOf(open(t, solveBook(t, build(t, tab{"S", vans})).data), "S result")[0][0].(string)
	for lines, isOurs := range map[[2]string]bool{
		{strings.Replace(title, "lowest total cost", "niedrigste Kosten", 1), "Bewiesen"}: true,
		{"S: lowest total cost 8", "✔ Proven optimal for the numbers as saved"}:           true,
		{"S: no complete plan is possible", "✘ P can take nothing."}:                      true,
		{"S: the whole table", ""}:              true,
		{"S: lowest total cost 8", "✔ Checked"}: false,
	} {
		book := answer(t, "book.xlsx", build(t, tab{"Copy", slices.Concat([][]any{{lines[0]}, {lines[1]}, {}}, vans)}))
		if found := len(book.Problems) > 0; found == isOurs {
			t.Errorf("under %q, a problem is found: %v", lines, found)
		}
	}
}

func TestKilometresTimesUnitsAreNoDistance(t *testing.T) {
	f := open(t, solveBook(t, build(t, tab{"S", withCell(depots, 0, 0, "Distance")})).data)
	wantText(t, f, "S result", "lowest total distance × amount", "To | Amount | Distance | Distance × amount")
}

func TestALargeCountOfTiesHasSeparators(t *testing.T) {
	book := answer(t, "book.xlsx", build(t, tab{"S", vans}))
	book.answers[0].Outlook = &solve.Outlook{Optima: 1e15}
	if got := book.Problems[0].Brief(book.answers[0]).Ties; got != "at least 1,000,000,000,000,000 plans tie" {
		t.Errorf("got %q", got)
	}
}
