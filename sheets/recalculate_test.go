package sheets_test

import (
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"allot/internal/effort"
	"allot/samples"
)

func sameValue(a, b string) bool {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	return a == b || errX == nil && errY == nil && math.Abs(x-y) <= 1e-11*max(1, math.Abs(x))
}

func wantSameValues(t *testing.T, cached, computed *excelize.File) {
	t.Helper()
	names := cached.GetSheetList()
	for _, sheet := range names[slices.Index(names, "Summary"):] { // ours, not the planner's
		got, leftOut := computed.GetRows(sheet)
		for i, row := range must(cached.GetRows(sheet)) {
			for j, want := range row {
				cell, value := must(excelize.CoordinatesToCellName(j+1, i+1)), ""
				if leftOut != nil && must(cached.GetCellFormula(sheet, cell)) == "" {
					continue
				}
				if i < len(got) && j < len(got[i]) {
					value = got[i][j]
				}
				if !sameValue(want, value) {
					t.Errorf("%s!%s: stored %q, but =%s gives %q", sheet, cell, want, must(cached.GetCellFormula(sheet, cell)), value)
				}
			}
		}
	}
}

func TestStoredValuesAreWhatTheFormulasGive(t *testing.T) {
	var tabs []tab
	for _, p := range randomTables(1, effort.Trials(20, 40)) {
		tabs = append(tabs, p.tab())
	}
	books := [][]byte{solveBook(t, build(t, tabs...)).data, solveBook(t, build(t, awkwardTabs()...)).data}
	// The samples of the papers' methods all have the same kinds of formula.
	papers := must(fs.Glob(samples.Files, "method-*"))
	for _, name := range must(fs.Glob(samples.Files, "*.xlsx")) {
		if slices.Index(papers, name) >= effort.Trials(1, len(papers)) {
			continue
		}
		books = append(books, solveBook(t, must(samples.Files.ReadFile(name))).data)
	}
	strict := strictBooks(t)
	for _, name := range []string{"date1904", "date1900", "dblmax-forbidden", "label-emoji-newline", "label-long", "limit-17-digits", "names", "last-columns"} {
		books = append(books, solveBook(t, strict[name]).data)
	}
	public := must(filepath.Glob("../../shared/workbooks/planners/[amt]*")) // none, where it is absent
	for _, path := range public[:min(len(public), effort.Trials(2, len(public)))] {
		books = append(books, solveFile(t, filepath.Base(path), must(os.ReadFile(path))).data)
	}
	for k, computed := range recalculate(t, books...) {
		wantSameValues(t, open(t, books[k]), computed)
	}
}

// awkwardTabs strain the formulas: quotes, wildcards, typed numbers, extremes.
func awkwardTabs() []tab {
	return []tab{
		{`Bob's "plan"`, [][]any{{"Cost", "=1+1", "a*", `say "hi"`}, {"<5", 1, "n/a", 3}, {"@x", "2,5 €", 4, nil}, {"'q", 7, 1, 2}}},
		{"Roots", [][]any{{"Cost", "A", "B", "C"}, {"P", math.Sqrt2, math.Pi, 1000.0 / 3}, {"Q", math.E, 0.01 / 7, 9}, {"R", 4, 5, math.Ln2}}},
		{"Big M", [][]any{{"Cost", "A", "B"}, {"P", 1e308, 6.4}, {"Q", 2.7, 1e308}, {"R", 9.2, 1.5}}},
		{"Used big M", [][]any{{"Cost", "A", "B"}, {"P", 1e32, 0.1}, {"Q", 1e32, 0.2}}},
		{"Negative", [][]any{{"Cost", "A", "B"}, {"P", -1.5, -4}, {"Q", -2, 0}}},
		{"Times", [][]any{{"Time", "A", "B"}, {"P", "1:30", 20 * time.Minute}, {"Q", "0:45", 3 * time.Hour}}},
		{"List", [][]any{{"From", "To", "Cost"}, {"P", "A", 1}, {"P", "B", 4}, {"Q", "A", 2}}},
		{"No plan", [][]any{{"Cost", "A", "B"}, {"P", 1, "x"}, {"Q", 2, "x"}}},
	}
}

func TestTheTickFollowsThePlannersChanges(t *testing.T) {
	const still, turned = "✔ Still proven optimal", "no longer proven: save to solve again"
	crews := tab{"Crews", [][]any{
		{"Cost", "A", "B", "C"}, {"P", 1, 8, "x"}, {"Q", 9, 2, 9}, {"R", 7, 9, 3}, {}, {"Objective", "min"},
	}}
	result := solveBook(t, build(t, crews)).data
	cases := []struct {
		why, sheet, cell string
		value            any
		want             string
	}{
		{"a chosen cost falls", "Crews", "B2", 0.5, still},
		{"an unused cost rises", "Crews", "C2", 80, still},
		{"an unused cost falls far", "Crews", "B4", -20, turned},
		{"a chosen cost rises far", "Crews", "C3", 50, turned},
		{"a chosen pair is forbidden", "Crews", "B2", "x", turned},
		{"a chosen cost is deleted", "Crews", "B2", nil, turned},
		{"a forbidden pair is opened", "Crews", "D2", -20, turned},
		{"the objective turns", "Crews", "B6", "max", turned},
		{"a row is added", "Crews", "B5", 0, turned},
	}
	books := make([][]byte, len(cases))
	for k, c := range cases {
		books[k] = edited(t, result, func(f *excelize.File) { must(0, f.SetCellValue(c.sheet, c.cell, c.value)) })
	}
	for k, f := range recalculate(t, books...) {
		if got := must(f.GetCellValue("Crews result", "A2")); !strings.Contains(got, cases[k].want) {
			t.Errorf("when %s the verdict is %q, want %q", cases[k].why, got, cases[k].want)
		}
		if cases[k].want == turned {
			wantText(t, f, "Crews result", "Crews: needs solving again")
			wantText(t, f, "Summary", "✘ No longer proven")
		}
	}
}
