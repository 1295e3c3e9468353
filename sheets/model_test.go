package sheets_test

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/samples"
)

func boilers() []byte { return must(samples.Files.ReadFile("solver-model.xlsx")) }

func TestAModelsResult(t *testing.T) {
	result := solveBook(t, boilers()).data
	wantText(t, open(t, result), "Boilers result",
		"Boilers: Total cost is 781,850 at its lowest", "their prices show that no plan is better", "Choose the 18 changing cells in B11:G13",
		"B11:G13 | January", "Built on overtime", "Delivered, March", "Binds", "Next 1", "cannot see a rewritten formula")
	const own = "xl/worksheets/sheet1.xml"
	_, before, found := strings.Cut(unzip(boilers())[own], "<sheetData")
	if _, after, _ := strings.Cut(unzip(result)[own], "<sheetData"); !found || before != after {
		t.Error("the planner's cells were written")
	}
}

func TestAModelWithNoPlanNamesItsConstraints(t *testing.T) {
	short := edited(t, boilers(), func(f *excelize.File) { must(0, f.SetCellValue("Boilers", "B5", 341)) })
	result := open(t, solveBook(t, short).data)
	for _, sheet := range []string{"Summary", "Boilers result"} {
		wantText(t, result, sheet, `B14 = B5 ("Delivered, January")`, "B11 <= B9", "B12 <= B10")
	}
}

func TestAModelsCheckIsLive(t *testing.T) {
	result := solveBook(t, boilers()).data
	day := must(open(t, result).SearchSheet("Boilers result", "Built by day"))[0][1:]
	overtime := must(open(t, result).SearchSheet("Boilers result", "Built on overtime"))[0][1:]
	typed := func(sheet string, cells map[string]int) []byte {
		return edited(t, result, func(f *excelize.File) {
			for cell, value := range cells {
				must(0, f.SetCellValue(sheet, cell, value))
			}
		})
	}
	books := [][]byte{
		typed("Boilers", map[string]int{"B11": 280}), // The planner may fill in the changing cells.
		typed("Boilers", map[string]int{"C6": 600}),
		typed("Boilers result", map[string]int{"G" + day: 209}),
		typed("Boilers result", map[string]int{"G" + day: 200, "G" + overtime: 10}), // It keeps every constraint, but costs more.
	}
	for k, f := range recalculate(t, books...) {
		if banner := must(f.GetCellValue("Boilers result", "A2")); strings.HasPrefix(banner, "✔") != (k == 0) {
			t.Errorf("after change %d the banner says %q", k, banner)
		}
	}
}
