package sheets_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/layout"
)

var depots = [][]any{{"Cost", "X", "Y", "Supply"}, {"A", 1, 3, 50}, {"B", 2, 1, 40}, {"Demand", 40, 50}}

// clubs returns pupils' ranks of clubs, which have a few places to spare.
func clubs(pupils, n int) tab {
	r := rand.New(rand.NewPCG(uint64(pupils), uint64(n)))
	rows, least, most := [][]any{{"Rank"}}, []any{"At least"}, []any{"At most"}
	for j := range n {
		rows[0], least, most = append(rows[0], fmt.Sprint("Club ", j+1)), append(least, 2), append(most, pupils/n+1)
	}
	for i := range pupils {
		row := []any{fmt.Sprint("Pupil ", i+1)}
		for _, rank := range r.Perm(n) {
			row = append(row, rank+1)
		}
		rows = append(rows, row)
	}
	return tab{"Clubs", append(rows, least, most)}
}

// detailed takes some columns of the problem's sheet, headed in a row, for its details.
func detailed(headRow int, columns ...int) amendment {
	return func(p *layout.Problem) {
		p.Details = nil
		for _, col := range columns {
			detail := layout.Detail{Heading: p.Sheet.Text(p.Sheet.At(grid.Ref{Row: headRow, Col: col}))}
			for i := range p.Model.RowNames {
				detail.Cells = append(detail.Cells, layout.Source{Sheet: p.Sheet, Ref: grid.Ref{Row: headRow + 1 + i, Col: col}})
			}
			p.Details = append(p.Details, detail)
		}
	}
}

// withDetails is a workbook whose rows have an id, an address and a date.
func withDetails(t *testing.T) solved {
	t.Helper()
	input := edited(t, build(t, tab{"S", [][]any{
		{"Cost", "Chess", "Drama", nil, nil, "Id", "E-mail", "Joined", "pupil"},
		{"Ann", 1, 4, nil, nil, 7, "ann@example.org", time.Date(2024, 9, 2, 0, 0, 0, 0, time.UTC), true},
		{"Bob", 9, 9, nil, nil, "008", nil},
		{"Cy", 5, 2, nil, nil, 9, "=1+1"},
		{"Di", 2, 3, nil, nil, 10, "di@example.org"},
		{"At most", 2, 1}, {}, {"Costs", "B2:C5"},
	}}), func(f *excelize.File) {
		for cell, format := range map[string]string{"F2": "000", "H2": "d mmm yyyy"} {
			must(0, f.SetCellStyle("S", cell, cell, must(f.NewStyle(&excelize.Style{CustomNumFmt: &format}))))
		}
	})
	return solveBook(t, input, sure, headed("Pupil", "Club"), detailed(0, 5, 6, 7, 8))
}

func wantPlan(t *testing.T, f *excelize.File, lines ...string) {
	t.Helper()
	if got, want := textOf(t, f, "S plan"), strings.Join(lines, "\n"); got != want {
		t.Errorf("the plan is\n%s\nwant\n%s", got, want)
	}
}

func TestThePlanIsAnExcelTableOfPlainValues(t *testing.T) {
	book := withDetails(t)
	f := open(t, book.data)
	wantPlan(t, f,
		"Pupil | Club | Cost in this plan | Id | E-mail | Joined | pupil 2",
		"Ann | Chess | 1 | 7 | ann@example.org | 45537 | TRUE",
		"Cy | Drama | 2 | 9 | =1+1",
		"Di | Chess | 2 | 10 | di@example.org")
	if tables := must(f.GetTables("S plan")); len(tables) != 1 || tables[0].Name != "S_plan" || tables[0].Range != "A1:G4" {
		t.Errorf("the tables are %+v", tables)
	}
	for cell, want := range map[string]string{"D2": "007", "F2": "2 Sep 2024"} {
		if got := must(f.GetCellValue("S plan", cell, excelize.Options{})); got != want {
			t.Errorf("%s shows %q, want %q", cell, got, want)
		}
	}
	for name, content := range unzip(book.data) {
		if strings.Contains(content, "<tablePart ") && (strings.Contains(content, "<f>") || strings.Contains(content, "<mergeCell")) {
			t.Errorf("%s has a formula or a merged cell, which sorting would upset", name)
		}
	}
}

func TestAPlanOfShipmentsRunsFromOriginToDestination(t *testing.T) {
	turned := [][]any{{"Cost", "A", "B", "Demand"}, {"X", 1, 2, 40}, {"Y", 3, 1, 50}, {"Supply", 50, 40}}
	for _, rows := range [][][]any{depots, turned} {
		f := open(t, solveBook(t, build(t, tab{"S", rows}), sure, headed("", "")).data)
		wantPlan(t, f, "From | To | Amount | Cost per unit | Cost in this plan", "A | X | 40 | 1 | 40", "A | Y | 10 | 3 | 30", "B | Y | 40 | 1 | 40")
		if slices.Contains(f.GetSheetList(), "S roster") {
			t.Error("shipments have a roster")
		}
	}
}

func TestAPartialPlanSaysSo(t *testing.T) {
	f := open(t, solveBook(t, build(t, tab{"S", [][]any{{"Cost", "A", "B"}, {"P", 1, "x"}, {"Q", 2, "x"}}}), headed("", "")).data)
	wantPlan(t, f, "Name | Assigned to | Cost in this plan | ✘ This plan is only partial: no complete plan is possible", "P | A | 1")
}

func TestTheRosterListsEachGroupAgainstItsLimits(t *testing.T) {
	wantText(t, open(t, withDetails(t).data), "S roster",
		"Club | Pupils | At least | At most | Room for\nChess | 2 | 0 | 2 | full\nDrama | 1 | 0 | 1 | full",
		"Chess: 2 pupils (at most 2)\nPupil | Cost | Id | E-mail | Joined | pupil\nAnn | 1 | 7 | ann@example.org | 45537 | TRUE\nDi | 2 | 10 | di@example.org\n",
		"1 pupil gets nothing\nPupil | Id | E-mail | Joined | pupil\nBob | 008")

	byRow := [][]any{{"Cost", "P", "Q", "R", "At least", "At most"}, {"Chess", 1, 1, 5, 1, 3}, {"Drama", 4, 4, 2, 0, 2}}
	wantText(t, open(t, solveBook(t, build(t, tab{"S", byRow}), headed("", "")).data), "S roster",
		"Chess | 2 | 1 | 3 | 1", "Chess: 2 (at least 1, at most 3)\nName | Cost\nP | 1\nQ | 1\n\nDrama: 1 (at most 2)\nName | Cost\nR | 2")

	if names := open(t, solveBook(t, build(t, tab{"S", vans})).data).GetSheetList(); slices.Contains(names, "S roster") {
		t.Errorf("one to one has the sheets %q", names)
	}
}

func TestSolvingAgainReplacesThePlanAndTheRoster(t *testing.T) {
	once := solveBook(t, build(t, clubs(12, 3)))
	twice := solveBook(t, once.data)
	if a, b := open(t, once.data).GetSheetList(), open(t, twice.data).GetSheetList(); len(twice.Problems) != 1 || !slices.Equal(a, b) {
		t.Errorf("%d problems; the sheets were %q and are %q", len(twice.Problems), a, b)
	}
}

func TestAColumnThatAFormulaNamesOutlivesItsHeading(t *testing.T) {
	first := solveBook(t, build(t, tab{"S", vans}, tab{"Mine", nil}), sure, headed("Van", "Area")).data
	citing := edited(t, first, func(f *excelize.File) { must(0, f.SetCellFormula("Mine", "A1", "COUNTA(S_plan[Van],S_plan[Area])")) })
	f := open(t, solveBook(t, citing, sure, headed("Van", "Region")).data)
	wantPlan(t, f, "Van | Region | Cost in this plan | Area", "Van 1 | South | 4", "Van 2 | North | 4")
	if tables := must(f.GetTables("S plan")); tables[0].Name != "S_plan" || tables[0].Range != "A1:D3" {
		t.Errorf("the tables are %+v", tables)
	}
}
