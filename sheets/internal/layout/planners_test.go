package layout

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook"
	"allot/solve"
)

const root = "../../.."

func findInFile(t *testing.T, path string) Findings {
	t.Helper()
	return mustFind(t, open(t, path), Options{})
}

func open(t *testing.T, path string) *grid.Book {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	file, err := workbook.Open(t.Context(), filepath.Base(path), data, workbook.Options{LibreOffice: "off"})
	if err != nil {
		t.Fatal(err)
	}
	return file.Book
}

func totalOf(t *testing.T, p *Problem) string {
	t.Helper()
	result, err := solve.Solve(t.Context(), &p.Model, p.Choices.Solve)
	if err != nil {
		t.Fatal(err)
	}
	return result.Best.Total.String()
}

// publicWorkbooks returns a folder of other people's workbooks, which are kept
// outside the repository.
func publicWorkbooks(t *testing.T, name string) string {
	t.Helper()
	dir := filepath.Join(root, "../shared/workbooks", name)
	if _, err := os.Stat(dir); err != nil {
		t.Skip("the public workbooks are not here")
	}
	return dir
}

type expectation struct {
	File, Expect string
	Problems     []struct {
		Kind, Objective, Costs string
		Total                  json.Number
	}
}

func expectationsIn(t *testing.T, dir string) []expectation {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, "expected.json"))
	if err != nil {
		t.Fatal(err)
	}
	var expectations []expectation
	if err := json.Unmarshal(data, &expectations); err != nil {
		t.Fatal(err)
	}
	return expectations
}

func TestPlannersWorkbooks(t *testing.T) {
	dir := publicWorkbooks(t, "planners")
	for _, e := range expectationsIn(t, dir) {
		t.Run(e.File, func(t *testing.T) { e.check(t, findInFile(t, filepath.Join(dir, e.File)).Problems) })
	}
}

// With their formulas and Solver models gone, and then turned on their sides,
// the same workbooks are new layouts. Any other total must come with a warning.
func TestPlannersWorkbooksAsValues(t *testing.T) {
	dir := publicWorkbooks(t, "planners")
	for _, e := range expectationsIn(t, dir) {
		var totals []string
		for _, p := range e.Problems {
			totals = append(totals, p.Total.String())
		}
		for _, turned := range []bool{false, true} {
			for _, p := range mustFind(t, valuesOf(open(t, filepath.Join(dir, e.File)), turned), Options{}).Problems {
				if p.Fault == nil && len(warnings(p)) == 0 && !slices.Contains(totals, totalOf(t, p)) {
					t.Errorf("%s, turned %v: read %s without a warning", e.File, turned, reading(p))
				}
			}
		}
	}
}

func valuesOf(book *grid.Book, turned bool) *grid.Book {
	values := &grid.Book{}
	for _, s := range book.Sheets {
		sheet := &grid.Sheet{Name: s.Name, Texts: s.Texts}
		b := grid.NewBuilder(sheet)
		for _, row := range s.Rows {
			for _, c := range row.Cells {
				at := grid.Ref{Row: row.Index, Col: int(c.Col)}
				if turned {
					at = grid.Ref{Row: at.Col, Col: at.Row}
				}
				b.Add(at, grid.Cell{Kind: c.Kind, Value: c.Value})
			}
		}
		b.Finish()
		values.Sheets = append(values.Sheets, sheet)
	}
	return values
}

func (e expectation) check(t *testing.T, problems []*Problem) {
	t.Helper()
	if e.Expect == "refuse" {
		for _, p := range problems {
			if p.Fault == nil && p.Stored == nil && !strings.Contains(strings.Join(warnings(p), " "), "not applied") {
				t.Errorf("%s is offered as the answer, with the warnings %q", p.Range, warnings(p))
			}
		}
		return
	}
	if len(problems) != len(e.Problems) {
		t.Fatalf("found %d problems, want %d", len(problems), len(e.Problems))
	}
	for k, want := range e.Problems {
		p := problems[k]
		if p.Fault != nil || p.Stored != nil { // The sheet's own model may differ from its table.
			if e.Expect != "solve or explain" {
				t.Errorf("read %s, with the fault %v", reading(p), p.Fault)
			}
			continue
		}
		if total := totalOf(t, p); total != want.Total.String() || string(p.Model.Objective) != want.Objective || p.Model.IsTransport() != (want.Kind == "transport") {
			t.Errorf("read %s with the total %s, want %v", reading(p), total, want)
		}
		if e.Expect == "solve" && p.Range != want.Costs {
			t.Errorf("read the costs from %s, want %s", p.Range, want.Costs)
		}
	}
}

// The other sheets of these workbooks are budgets, pivots and rates.
func TestWorkbooksWithOtherSheets(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(publicWorkbooks(t, "rich"), "*.xls?"))
	for _, path := range paths {
		var readings []string
		for _, p := range findInFile(t, path).Problems {
			readings = append(readings, append([]string{reading(p)}, warnings(p)...)...)
		}
		if !slices.Equal(readings, []string{"min Costs!B2:D4"}) {
			t.Errorf("%s: %q", filepath.Base(path), readings)
		}
	}
}

func TestSamplesAndTemplatesNeedNoWarning(t *testing.T) {
	var paths []string
	for _, pattern := range []string{"samples/*.xlsx", "samples/*/*.xlsx", "templates/*.xlsx"} {
		matches, _ := filepath.Glob(filepath.Join(root, pattern))
		paths = append(paths, slices.DeleteFunc(matches, func(path string) bool { return strings.Contains(path, ".solved.") })...)
	}
	if len(paths) == 0 {
		t.Fatal("no samples")
	}
	for _, path := range paths {
		found := findInFile(t, path)
		if len(found.Problems) == 0 || slices.ContainsFunc(found.Skipped, func(s Skipped) bool { return !strings.HasPrefix(s.Reason, "holds ") }) {
			t.Errorf("%s: %d problems, and skipped %v", path, len(found.Problems), found.Skipped)
		}
		for _, p := range found.Problems {
			if p.Fault != nil || len(warnings(p)) > 0 || p.Measure == 0 && p.Stored == nil {
				t.Errorf("%s: fault %v, warnings %q, measure %q", path, p.Fault, warnings(p), p.Measure.Name())
			}
		}
	}
}
