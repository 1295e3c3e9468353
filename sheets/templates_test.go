package sheets_test

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/templates"
)

// wantOneSureProblem fails unless a workbook is read as one problem, beyond doubt, and
// is asked as wanted.
func wantOneSureProblem(t *testing.T, name string, data []byte, question string) {
	t.Helper()
	book := answer(t, "book.xlsx", data)
	if len(book.Problems) != 1 {
		t.Fatalf("%s has %d problems", name, len(book.Problems))
	}
	p := book.Problems[0]
	if got := p.Brief(book.answers[0]).Question; !p.Sure || p.Fault != "" || !strings.Contains(got, question) {
		t.Errorf("%s asks %q, want %q; its fault is %q and its warnings are %q", name, got, question, p.Fault, p.Warnings)
	}
}

func TestNoNoteOnATemplateRaisesADoubt(t *testing.T) {
	for _, name := range must(fs.Glob(templates.Files, "*.xlsx")) {
		wantOneSureProblem(t, name, must(templates.Files.ReadFile(name)), ".")
	}
	wantOneSureProblem(t, "product-mix", must(templates.Files.ReadFile("needs-cbc/product-mix.xlsx")), "")
}

func TestWhatTheTemplatesAllowWorks(t *testing.T) {
	// edit types a value so many rows below and columns right of the first cell that holds a label.
	type edit struct {
		sheet, label string
		down, right  int
		value        any
	}
	for _, c := range []struct {
		template, question string
		edits              []edit
	}{
		{"places", "3 depots with 225 in all supply 8 shops", []edit{{"Shops", "Farthest", 0, 1, nil}}},
		{"opening-costs", "costs 60 to 110 to open", []edit{{"Sites", "Open at most", 0, 1, nil}}},
		{"together-and-apart", "Kept together", []edit{{"Cabins", "Keep apart", 1, 0, nil}, {"Cabins", "Keep apart", 1, 1, nil}}},
		{"groups", "In all, the plan takes 1 to 2 of the group Senior", []edit{{"Cabins", "Mix limits", 0, 0, "Group limits"}}},
		{"choices", "Each of 10 pupils gets one of 4 clubs", []edit{{"Choices", "Choice 3", 0, 1, "Choice 4"}, {"Choices", "Choice 3", 1, 1, "Choir"}}},
		{"list-of-pairs", "one of 4 jobs", []edit{{"Pairs", "Job 2", 0, 0, "Job 4"}}},
		{"floor-plan", "Limits differ by station", []edit{{"Stations", "At most", 1, 0, 3}}},
		{"can-do", "Each of 4 people", []edit{{"Can do", "Job 1", 1, 0, "no"}}},
	} {
		data := edited(t, must(templates.Files.ReadFile(c.template+".xlsx")), func(f *excelize.File) {
			for _, e := range c.edits {
				must(0, f.SetCellValue(e.sheet, cellNear(f, e.sheet, e.label, e.down, e.right), e.value))
			}
		})
		wantOneSureProblem(t, c.template, data, c.question)
	}

	wantOneSureProblem(t, "places with whole shops", edited(t, must(templates.Files.ReadFile("places.xlsx")), func(f *excelize.File) {
		must(0, f.SetCellValue("Depots", cellNear(f, "Depots", "Supply", 0, 0), "At most"))
		must(0, f.RemoveCol("Shops", "D"))
	}), "Each of 8 shops gets one of 3 depots")
}
