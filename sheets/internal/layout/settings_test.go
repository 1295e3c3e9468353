package layout

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout/vocab"
	"allot/solve"
)

const smallTable = `
	| North | South
	Ann | 4 | 1
	Bob | 2 | 3`

func onlyProblem(t *testing.T, book *grid.Book, o Options) *Problem {
	t.Helper()
	found := mustFind(t, book, o)
	if len(found.Problems) != 1 {
		t.Fatalf("found %d problems, want 1", len(found.Problems))
	}
	return found.Problems[0]
}

func TestObjectiveFromWords(t *testing.T) {
	for _, c := range []struct {
		title  string
		want   solve.Objective
		warned bool
	}{
		{"Week 12", solve.Min, false},
		{"Profit per job", solve.Max, false},
		{"Profit (price less cost)", solve.Max, false},
		{"Profit by machine type", solve.Max, false},
		{"Set-up time (min)", solve.Min, false},
		{"Revenue per min", solve.Max, false},
		{"Cost of the return trip", solve.Min, false},
		{"Sales reps to regions", solve.Min, false},
		{"Minimise the lost profit", solve.Min, false},
		{"Maximize total hours", solve.Max, false},
		{"Scores, lower is better", solve.Min, false},
		{"Preferences (5 = best)", solve.Max, false},
		{"Ratings: 1 = best", solve.Min, false},
		{"Preference score", solve.Max, false},
		{"Type max for profit", solve.Min, false},
		{"Choose min to minimise or max to maximise", solve.Min, false},
		{"Prepared by Max", solve.Min, false},
		{"Max total cost", solve.Min, false},
		{"Max hours 40", solve.Min, true},
		{"Максимизировать прибыль", solve.Max, false},
		{"Preferences", solve.Max, true},
		{"Cost savings", solve.Max, false},
		{"Cost and profit", solve.Min, true},
		{"Quality inspectors", solve.Max, true},
		{"Output", solve.Min, true},
		{"The firm earns a profit on every job that is done.", solve.Max, true},
	} {
		p := onlyProblem(t, bookOf("\n"+c.title+smallTable), Options{})
		if p.Model.Objective != c.want || (len(warnings(p)) > 0) != c.warned {
			t.Errorf("%q: %s (%s), with the warnings %q", c.title, p.Model.Objective, p.Why, warnings(p))
		}
	}
}

func TestRanksAreRecognised(t *testing.T) {
	p := onlyProblem(t, bookOf("\nPreferences | Chess | Drama | Art\nAnn | 1 | 2 | 3\nBob | 2 | | 1"), Options{})
	if !p.Ranks || p.Model.Objective != solve.Min || p.Measure != vocab.Rank {
		t.Errorf("ranks %v, objective %s, measure %q", p.Ranks, p.Model.Objective, p.Measure.Name())
	}
}

// Each source in turn says max against the min of all the weaker ones.
func TestOrderOfObjectives(t *testing.T) {
	const flag, label, solverModel, rule, words, defaults = 0, 1, 2, 3, 4, 5
	for strongest := range defaults + 1 {
		says := func(source int, low, high string) string {
			switch {
			case source < strongest:
				return ""
			case source == strongest:
				return high
			}
			return low
		}
		objective := func(source int) Settings { return Settings{Objective: solve.Objective(says(source, "min", "max"))} }
		picture := "\n" + says(words, "Cost", "Profit") + smallTable + "\n\n" + says(label, "Objective | min", "Objective | max") +
			"\n\n| 0 | 0\n| 0 | 0 | =SUMPRODUCT(B3:C4,B8:C9)→0\n@solver_adj = B8:C9\n@solver_opt = D9\n@solver_typ = " + says(solverModel, "2", "1")
		p := onlyProblem(t, bookOf(picture), Options{Flags: objective(flag), Rule: objective(rule), Defaults: objective(defaults)})
		if p.Model.Objective != solve.Max {
			t.Errorf("source %d lost: %s", strongest, p.Why)
		}
	}
}

func TestChoices(t *testing.T) {
	typed := "\nMethod: | Bradford lowering\nSteps | TRUE\nWhat-if | no\nFair | Yes\nSeed | 42\nAlternatives: 0\nNext best | 9\nBlanks | zero\n" + smallTable
	fromSheet := Choices{solve.Options{Method: solve.BradfordLowering, Steps: true, Seed: 42, TimeLimit: time.Minute}, solve.Wanted{NextBest: 9}}
	outside := Settings{Method: solve.Ones, Steps: new(false), WhatIf: new(true), Fair: new(false), Seed: new(uint64(7)), Alternatives: new(2), NextBest: new(3)}
	fromOutside := Choices{solve.Options{Method: solve.Ones, Seed: 7, TimeLimit: time.Minute}, solve.Wanted{Alternatives: 2, NextBest: 3, WhatIf: true}}
	for name, c := range map[string]struct {
		picture string
		options Options
		want    Choices
		fair    bool
	}{
		"built in":           {smallTable, Options{}, Choices{solve.Options{Method: solve.Auto, TimeLimit: time.Minute}, solve.Wanted{Alternatives: 5, NextBest: 5, WhatIf: true}}, false},
		"defaults":           {smallTable, Options{Defaults: outside}, fromOutside, false},
		"rule over defaults": {smallTable, Options{Rule: outside, Defaults: Settings{Method: solve.Vlach, Fair: new(true)}}, fromOutside, false},
		"sheet over rule":    {typed, Options{Rule: outside}, fromSheet, true},
		"flags over sheet":   {typed, Options{Flags: outside}, fromOutside, false},
	} {
		if p := onlyProblem(t, bookOf(c.picture), c.options); p.Choices != c.want || p.Model.Fair != c.fair || len(warnings(p)) > 0 {
			t.Errorf("%s: %+v, fair %v, warnings %q", name, p.Choices, p.Model.Fair, warnings(p))
		}
	}
}

func TestWhatIfIsOffForLargeTables(t *testing.T) {
	for size, want := range map[int]bool{100: true, 101: false} {
		if got := onlyProblem(t, largeTable(size, 100), Options{}).Choices.Wanted.WhatIf; got != want {
			t.Errorf("%dx100: what-if %v", size, got)
		}
	}
}

func TestSettingsAsTyped(t *testing.T) {
	runFixtures(t, []fixture{
		{"beside the table", "max B2:C3", nil, "\n| North | South | | Objective | Maximise\nAnn | 4 | 1 | | Seed | 3\nBob | 2 | 3"},
		{"hard under the table", "max B2:C3", nil, smallTable + "\nSeed | 3\nObjective | max | min or max"},
		{"in one cell", "max B3:C4", nil, "\nObjective: max" + smallTable},
		{"over their values", "max B5:C6", nil, "\nObjective | Method\nmax | auto\n" + smallTable},
		{"left empty", "min B5:C6", nil, "\nObjective\nMethod\nSeed" + smallTable},
		{"a misspelt objective", "fault at B1", saying("Type min or max"), "\nObjective | maxx\n" + smallTable},
		{"a misspelt objective hard above the table", "fault at B1", nil, "\nObjective | biggest" + smallTable},
		{"a misspelt method", "min B4:C5", saying("Did you mean hungarian?"), "\nMethod | hungarain\n" + smallTable},
		{"a seed that is no number", "fault at B1", nil, "\nSeed | lucky\n" + smallTable},
		{"two objectives", "fault at B2", saying("Delete one"), "\nObjective | max\nObjective | min\n" + smallTable},
		{"amounts in a sentence", "min B2:C3", saying("A5 speaks of amounts"), smallTable + "\n\nThe supplies are 20 and 30, and each shop needs 25."},
		{"a sentence is no setting", "min B4:C5", nil, "\nObjective | Give every driver one route\n" + smallTable},
		{"names like settings", "min B2:C4", nil, "\nAlternatives | North | South\nSeed | 4 | 1\nFair | 1 | 3\nSteps | 2 | 2"},
		{"a column named like a cell", "min B2:B3", nil, "\nCost | D1\nS1 | 4\nS2 | 1"},
		{"on another sheet", "min B2:C3", saying("Setup!A1 was not used"), smallTable + "\n== Setup\nObjective | max"},
		{"blanks refused", "fault at C4", saying("is empty"), "\nBlanks | error\n| Job 1 | Job 2\nVan 1 | 4 | 1\nVan 2 | 2"},
	})
}

func TestCellsAsTyped(t *testing.T) {
	for _, c := range []struct{ cells, want, says string }{
		{"'12 | 1 234,5 | (3,5) | −2", "[[12 1234.5] [-3.5 -2]]", ""},
		{"$1,200.50 | $3,400 | $5 | x", "[[1200.5 3400] [5 NaN]]", ""},
		{"'1.200 | 3,5 | 2 | 1", "[[1200 3.5] [2 1]]", ""},
		{"1,234 | 950 | 870 | 990", "[[1234 950] [870 990]]", ""},
		{"1,234 | 1.5 | 2.25 | 3", "[[1.234 1.5] [2.25 3]]", "was read as 1.234"},
		{"'9.125 | 1200.5 | 6.25 | 3", "[[9.125 1200.5] [6.25 3]]", "was read as 9.125"},
		{"2,000 | 1.5 | 1200.5 | 3", "", "could be 2000 or 2"},
		{"Rp 4.000 | Rp 5.000 | Rp 6.000 | Rp 7.000", "[[4000 5000] [6000 7000]]", ""},
		{"1,234 | 5 | 7 | 9", "", "could be 1234 or 1.234"},
		{"12% | 5 % | 0.3 | １２", "[[0.12 0.05] [0.3 12]]", ""},
		{"1:30 | time:0.125 | 0 | 12:00:00", "[[0.0625 0.125] [0 0.5]]", ""},
		{"1:30 | 45 | 2:00 | 3:00", "", "among times"},
		{"$4 | €1 | $2 | $3", "", "different units"},
		{"2 h | 30 min | 1 h | 1 h", "", "different units"},
		{"4 | \u00a0 | 0 | 1e308", "[[4 NaN] [0 1e+308]]", ""},
	} {
		cells := strings.Split(c.cells, " | ")
		p := onlyProblem(t, bookOf(fmt.Sprintf("\n| Job 1 | Job 2\nVan 1 | %s | %s\nVan 2 | %s | %s", cells[0], cells[1], cells[2], cells[3])), Options{})
		got, said := fmt.Sprint(p.Model.Costs), strings.Join(warnings(p), " ")
		if p.Fault != nil {
			got, said = "", p.Fault.Message
		}
		if got != c.want || !strings.Contains(said, c.says) || c.says == "" && said != "" {
			t.Errorf("%s: read %s, and said %q", c.cells, got, said)
		}
	}
}

func TestWhatTheFileSaysOfItsCells(t *testing.T) {
	for says, change := range map[string]func(*grid.Sheet){
		"hidden row 3 was included":            func(s *grid.Sheet) { s.HiddenRows = []int{2, 9} },
		"hidden columns B and C were":          func(s *grid.Sheet) { s.HiddenCols = []int{1, 2} },
		"no saved value for the formula in C2": func(s *grid.Sheet) { s.Rows[1].Cells[2].HasFormula, s.Rows[1].Cells[2].Computed = true, true },
		"merged cells B3:C3": func(s *grid.Sheet) {
			s.Rows[2].Cells, s.Merges = s.Rows[2].Cells[:2], []grid.Area{{First: grid.Ref{Row: 2, Col: 1}, Last: grid.Ref{Row: 2, Col: 2}}}
		},
	} {
		book := bookOf(smallTable)
		change(book.Sheets[0])
		if p := onlyProblem(t, book, Options{}); !strings.Contains(strings.Join(warnings(p), " "), says) {
			t.Errorf("nothing says %q in %q", says, warnings(p))
		}
	}
}

func TestSkippedSheets(t *testing.T) {
	book := bookOf("\n== A" + smallTable + "\n== B" + smallTable + "\n== C\n== D\nA note\n== E" + smallTable + "\n== F\n| Supply | | | Demand\nAnn | 5 | | North | 3\nBob | 2 | | South | 4")
	book.Sheets[0].Hidden, book.Sheets[1].Result, book.Sheets[2].Chart = true, true, true
	want := []Skipped{{"A", "hidden; unhide it to have it solved"}, {"B", "a result sheet of allot's"}, {"C", "a chart"}, {"D", "no table of numbers"}, {"F", "holds amounts for E"}}
	if found := mustFind(t, book, Options{}); !slices.Equal(found.Skipped, want) || len(found.Problems) != 1 {
		t.Errorf("%d problems, and skipped %q", len(found.Problems), found.Skipped)
	}
}

func TestNamesAreDistinct(t *testing.T) {
	p := onlyProblem(t, bookOf("\n| Mon | | Tue\n| am | pm | am\nAnn | 1 | 2 | 3\nAnn | 4 | 5 | 6\n| 7 | 8 | 1\nBob | 2 | 2 | 2"), Options{})
	if got := fmt.Sprintf("%q %q", p.Model.RowNames, p.Model.ColumnNames); got != `["Ann (row 3)" "Ann (row 4)" "Row 5" "Bob"] ["Mon am" "Mon pm" "Tue am"]` {
		t.Error(got)
	}
}

func TestAddedWords(t *testing.T) {
	book := bookOf("\nWinst | Noord | Zuid | Aanbod\nGouda | 4 | 1 | 3\nEde | 2 | 3 | 4\nVraag | 2 | 3 | 9")
	p := onlyProblem(t, book, Options{Words: map[string][]string{"supply": {"Aanbod"}, "demand": {"vraag"}, "profit": {"winst"}}})
	if got := reading(p); got != "max B2:C3 from D2:D3 to B4:C4" {
		t.Error(got)
	}
}

// The live check watches these cells.
func TestRulesAndSources(t *testing.T) {
	p := onlyProblem(t, bookOf("\nObjective | max\n| North | South | At most\nAnn | 4 | 1 | 2\nBob | 2 | 3\n\nFixed pairs\nAnn | South"), Options{})
	var cells []string
	for _, s := range p.Rules {
		cells = append(cells, s.Ref.String())
	}
	if at, _ := p.CostAt(1, 0); strings.Join(cells, " ") != "B1 D3 D4 A7 B7 A8 B8" || at.String() != "B4" {
		t.Errorf("rules in %q, a cost in %s", cells, at)
	}
}

func TestExistingPlanIsJudged(t *testing.T) {
	for plan, want := range map[string]ExistingPlan{
		"0.9999999 | 0\nBob | 0 | 1": {Total: solve.NumberOf(7)},
		"1 | 0\nBob | 1 | 0":         {Total: solve.NumberOf(6), Flaw: "In it, North has 2 instead of 1."},
	} {
		got := onlyProblem(t, bookOf(smallTable+"\n\n| North | South\nAnn | "+plan), Options{}).Existing
		if got == nil || got.Range != "B6:C7" || got.Total.Cmp(want.Total) != 0 || got.Flaw != want.Flaw {
			t.Errorf("%q: %+v", plan, got)
		}
	}
}
