package sheets_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/internal/catalogue"
	"allot/sheets"
	"allot/sheets/internal/diagnostic"
	"allot/sheets/internal/layout"
	"allot/solve"
)

const settlingLine = `The highest total may be wanted. If so, type "Objective | max".`

func sure(p *layout.Problem) { p.Reading, p.Diagnostics = layout.Sure, nil }

func doubted(p *layout.Problem) {
	p.Reading, p.Diagnostics = layout.Check, []diagnostic.Diagnostic{{Severity: catalogue.Doubt, Text: settlingLine}}
}

func headed(rows, columns string) amendment {
	return func(p *layout.Problem) { p.RowHeading, p.ColumnHeading = rows, columns }
}

// costsOf returns a table of costs with one letter for each name.
func costsOf(rows, columns string) [][]any {
	table := [][]any{{"Cost"}}
	for _, name := range columns {
		table[0] = append(table[0], string(name))
	}
	for i, name := range rows {
		row := []any{string(name)}
		for j := range len(columns) {
			row = append(row, 1+(i-j)*(i-j))
		}
		table = append(table, row)
	}
	return table
}

func TestTheFirstLinesSayWhatWasAskedAndWhoGoesWithout(t *testing.T) {
	loads := func(limits ...int) (all []solve.Load) {
		for pair := range slices.Chunk(limits, 2) {
			all = append(all, solve.Load{AtLeast: pair[0], AtMost: pair[1]})
		}
		return all
	}
	limited := func(rows, columns []solve.Load) amendment {
		return func(p *layout.Problem) { p.Model.RowLoads, p.Model.ColumnLoads = rows, columns }
	}
	shipping := func(a, b, x, y float64) [][]any {
		return [][]any{{"Cost", "X", "Y", "Supply"}, {"A", 1, 3, a}, {"B", 1, 4, b}, {"Demand", x, y}}
	}
	existing := func(total float64, flaw string) amendment {
		return func(p *layout.Problem) {
			p.Existing = &layout.ExistingPlan{Range: "B6:C7", Total: solve.NumberOf(total), Flaw: flaw}
		}
	}
	const eachVan = "Each of 2 vans gets one of 2 columns (North, South)."
	for _, c := range []struct {
		rows              [][]any
		rowsAre, colsAre  string
		amend             amendment
		question, remarks string
	}{
		{costsOf("ABCDEFGHI", "WXYZ"), "Swimmer", "Events", sure, "Each of 4 events gets one of 9 swimmers. That leaves 5 swimmers with nothing.", "5 swimmers get nothing"},
		{costsOf("ABCDEF", "XY"), "Fahrer", "Name", sure, "Each of 2 columns (X, Y) gets one of 6 rows (A, B, …). That leaves 4 rows with nothing.", "4 of 6 get nothing"},
		{costsOf("AB", "XYZ"), "PERSON NAME", "Duty", sure, "Each of 2 people gets one of 3 duties. That leaves 1 duty with nothing.", "Z gets nothing"},
		{costsOf("ABCD", "XY"), "Pupil", "Club", limited(nil, loads(0, 3, 0, 3)), "Each of 4 pupils gets one of 2 clubs. Each club takes at most 3.", ""},
		{costsOf("ABCD", "XY"), "Pupil", "Club", limited(nil, loads(1, 3, 1, 3)), "Each of 4 pupils gets one of 2 clubs. Each club takes 1 to 3.", ""},
		{costsOf("AB", "WXYZ"), "Club", "Pupil", limited(loads(0, 2, 0, 2), nil), "Each of 4 pupils gets one of 2 clubs. Each club takes 2.", ""},
		{costsOf("AB", "XYZ"), "Pupil", "Club", limited(nil, loads(0, 2, 0, 3, 0, 1)),
			"Each of 2 pupils gets one of 3 clubs. Limits differ by club, and allow 6 in all. That leaves 1 club with nothing.", "Z gets nothing"},
		{costsOf("ABCDE", "XY"), "Pupil", "Club", limited(nil, loads(0, 1, 0, 2)), "Each of 2 clubs gets 1 or 2 of 5 pupils. That leaves 2 pupils with nothing.", "D and E get nothing"},
		{costsOf("ABC", "XYZ"), "Paper", "Reviewer", limited(loads(0, 2, 0, 2, 0, 2), loads(0, 3, 0, 3, 0, 3)),
			"Each of 3 papers gets 2 of 3 reviewers. Each reviewer takes at most 3.", ""},
		{shipping(5, 2, 4, 6), "Depot", "Shop", sure, "2 depots with 7 in all supply 2 shops with a demand of 10. That leaves a demand of 3 unmet.", "demand of 3 goes unmet"},
		{shipping(9, 2, 4, 3), "", "", sure, "2 origins (A, B) with 11 in all supply 2 destinations (X, Y) with a demand of 7. That leaves 4 to spare.", ""},
		{shipping(1, 1, 0.5, 0.5), "Depot", "Shop", sure, "2 depots with 2 in all supply 2 shops with a demand of 1. That leaves 1 to spare.", ""},
		{[][]any{{"Cost", "A", "B"}, {"P", 1, "x"}, {"Q", 2, "x"}}, "Crew", "Site", sure, "Each of 2 crews should get one of 2 sites.", "Q and B get nothing"},
		{vans, "", "", existing(11, ""), eachVan, "saves 3 on the current plan"},
		{vans, "", "", existing(8, ""), eachVan, "the current plan is as good"},
		{vans, "", "", existing(1, "It leaves out Van 2."), eachVan, "the current plan breaks a rule"},
	} {
		t.Run(c.question, func(t *testing.T) {
			book := solveBook(t, build(t, tab{"S", slices.Concat(c.rows, [][]any{{}, {"Objective", "min"}})}), sure, headed(c.rowsAre, c.colsAre), c.amend)
			if brief := book.Problems[0].Brief(book.answers[0]); brief.Question != c.question || brief.Remarks != c.remarks {
				t.Errorf("got %+v, want the remarks %q", brief, c.remarks)
			}
			f := open(t, book.data)
			if _, got, _ := strings.Cut(unsigned(must(f.GetCellValue("S result", "A1"))), "; "); got != c.remarks {
				t.Errorf("the headline ends in %q, want %q", got, c.remarks)
			}
			if got := must(f.GetCellValue("S result", "A3")); got != c.question {
				t.Errorf("the third line is %q", got)
			}
			if got := must(f.GetCellValue("Summary", "D4")); !strings.HasPrefix(strings.ToLower(got), strings.ToLower(c.remarks)) {
				t.Errorf("the summary says %q", got)
			}
		})
	}
}

func TestALineOfTextHasOnlyTheDigitsThatMeanSomething(t *testing.T) {
	for _, c := range []struct {
		a, b, c, d  float64
		total, next string
	}{
		{1200, 4000, 4000, 34.5, "1234.5", "8000"},
		{1.4142135623731, 9, 9, 1.73205080756888, "3.1463", "18"},
		{1.0 / 3, 0, 0.666666666666667, 1.0 / 3, "0.6667", "0.6667, in practice a tie"},
		{3, 3, 4.44089209850063e-16, 0, "3", "3, in practice a tie"},
		{1, 1.00000001, 0, 0, "1", "1 (+1E-08)"},
	} {
		book := solveBook(t, build(t, tab{"S", vans}), func(p *layout.Problem) { p.Model.Costs = [][]float64{{c.a, c.b}, {c.c, c.d}} })
		if got := book.Problems[0].Brief(book.answers[0]); got.Total != c.total || got.NextBest != c.next {
			t.Errorf("got %q and %q, want %q and %q", got.Total, got.NextBest, c.total, c.next)
		}
	}
	if got := solveBook(t, build(t, tab{"S", vans})).Problems[0].Brief(sheets.Answer{}); got != (sheets.Brief{}) {
		t.Errorf("with no answer, got %+v", got)
	}
}

func fillOf(f *excelize.File, sheet, cell string) string {
	return strings.Join(must(f.GetStyle(must(f.GetCellStyle(sheet, cell)))).Fill.Color, "")
}

const (
	amberBanner = "⚠ Check the reading: the plan is best for this reading of your sheet only"
	amberFill   = "FFC94D"
)

func TestADoubtfulReadingNeverLooksSure(t *testing.T) {
	noPlan := tab{"None", [][]any{{"Cost", "A", "B"}, {"P", 1, "x"}, {"Q", 2, "x"}}}
	f := open(t, solveBook(t, build(t, square(101), clubs(24, 3), noPlan), doubted).data)
	for _, place := range []string{"S result!A2", "S table!A2", "S plan!E1", "Clubs result!A2", "Clubs table!A2", "Clubs roster!A2", "Clubs plan!E1"} {
		sheet, cell, _ := strings.Cut(place, "!")
		if got := must(f.GetCellValue(sheet, cell)); got != amberBanner || fillOf(f, sheet, cell) != amberFill {
			t.Errorf("%s says %q on %s", place, got, fillOf(f, sheet, cell))
		}
	}
	wantText(t, f, "Clubs result", amberBanner+"\n"+settlingLine)
	wantText(t, f, "None result", "there is no plan for this reading of your sheet, but there may be for another\n"+settlingLine)
	wantText(t, f, "Summary", "2 readings to check", "Clubs | ⚠ Check the reading", settlingLine)
	for _, sheet := range f.GetSheetList() {
		if got := textOf(t, f, sheet); strings.Contains(got, "roven optimal") {
			t.Errorf("%s looks sure:\n%s", sheet, got)
		}
	}
}

func TestOpensOnTheSummaryIfALaterReadingIsInDoubt(t *testing.T) {
	for doubtful, want := range map[string]string{"A": "A result", "B": "Summary"} {
		book := solveBook(t, build(t, tab{"A", vans}, tab{"B", vans}), func(p *layout.Problem) {
			if sure(p); p.Sheet.Name == doubtful {
				doubted(p)
			}
		})
		if got := activeSheet(open(t, book.data)); got != want {
			t.Errorf("with %s in doubt it opens on %q", doubtful, got)
		}
	}
}

func TestNoChangeTurnsTheAmberBannerGreen(t *testing.T) {
	result := solveBook(t, build(t, tab{"S", vans}), doubted).data
	if rules := must(open(t, result).GetConditionalFormats("S result"))["A2"]; len(rules) > 0 {
		t.Errorf("the banner can change colour: %+v", rules)
	}
	withCost := func(cost int) []byte {
		return edited(t, result, func(f *excelize.File) { must(0, f.SetCellValue("S", "C2", cost)) })
	}
	wanted := []struct{ headline, banner string }{
		{"S: lowest total cost 8", amberBanner},
		{"S: lowest total cost 7", amberBanner + ". Numbers have changed"},
		{"S: needs solving again", "⚠ Check the reading. The sheet has also changed"},
	}
	for k, f := range recalculate(t, result, withCost(3), withCost(50)) {
		wantText(t, f, "S result", wanted[k].headline+"\n"+wanted[k].banner)
		if got := textOf(t, f, "Summary"); strings.Contains(got, "✔") {
			t.Errorf("the summary says:\n%s", got)
		}
	}
}
