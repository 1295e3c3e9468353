package sheets_test

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// withFeesAndRent is a Solver model whose objective charges a fee for each load, a
// rate for each mile and a fixed rent.
func withFeesAndRent(t *testing.T) []byte {
	t.Helper()
	return edited(t, build(t, tab{"Loads", [][]any{
		{"Miles", "North", "South", "Supply"}, {"Hull", 40, 10, 30}, {"York", 20, 30, 10}, {"Demand", 25, 15}, {},
		{"Plan", "North", "South"}, {"Hull", 0, 0}, {"York", 0, 0}, {},
		{"Fee", 10}, {"Rate", 0.5}, {"Rent", 200}, {"Total"},
	}}), func(f *excelize.File) {
		must(0, f.SetCellFormula("Loads", "B13", "B10*SUM(B7:C8)+B11*SUMPRODUCT(B2:C3,B7:C8)+B12"))
		for name, cells := range map[string]string{"solver_adj": "Loads!$B$7:$C$8", "solver_opt": "Loads!$B$13", "solver_typ": "2"} {
			must(0, f.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: cells, Scope: "Loads"}))
		}
	})
}

func TestTheTotalIsThatOfSolversObjective(t *testing.T) {
	result := solveBook(t, withFeesAndRent(t)).data
	// 40 loads at 10, 950 miles at 0.5, and 200.
	wantText(t, open(t, result), "Loads result", "1,075", "Every total includes 200")
	changed := edited(t, result, func(f *excelize.File) { must(0, f.SetCellValue("Loads", "B11", -1)) })
	computed := recalculate(t, result, changed)
	wantSameValues(t, open(t, result), computed[0])
	if got := must(computed[1].GetCellValue("Loads result", "A2")); !strings.Contains(got, "no longer") {
		t.Errorf("with another rate the verdict is %q", got)
	}
}
