package solver

import (
	"fmt"
	"slices"
	"testing"

	"allot/sheets/internal/grid"
)

// bookWith has the costs 1 to 4 in A1:B2, changing cells in A4:B5, a loop in
// D2, and the objective in D1.
func bookWith(objective string, names ...string) (Book, *grid.Sheet) {
	sheet := &grid.Sheet{Name: "It's, here"}
	b := grid.NewBuilder(sheet)
	for k := range 4 {
		b.Add(grid.Ref{Row: k / 2, Col: k % 2}, grid.Cell{Kind: grid.Number, Value: float64(k + 1)})
	}
	formulas := map[grid.Ref]string{{Col: 3}: objective, {Row: 1, Col: 3}: "D2+A4"}
	for ref := range formulas {
		b.Add(ref, grid.Cell{Kind: grid.Number, HasFormula: true})
	}
	b.Finish()
	sheet.Formulas = func(ref grid.Ref) string { return formulas[ref] }
	book := &grid.Book{Sheets: []*grid.Sheet{sheet}}
	names = append(names, "solver_adj", "'It''s, here'!$A$4:$B$5", "solver_opt", "$D$1", "Costs", "$A$1:$B$2")
	for k := 0; k < len(names); k += 2 {
		book.Names = append(book.Names, grid.Name{Name: names[k], Scope: sheet, Formula: names[k+1]})
	}
	return NewBook(book), sheet
}

func TestObjectives(t *testing.T) {
	for objective, want := range map[string]string{
		"SUMPRODUCT(A1:B2,A4:B5)":               "4 1 []",
		"+sumproduct( A4:B5 * costs )":          "4 1 []",
		"A1*A4+B1*B4+A5*A2+B5*B2":               "4 1 []",
		"SUM(A1*A4,B1*B4)":                      "2 1 []",
		"2*SUMPRODUCT(A1:B2,A4:B5)":             "4 2 []",
		"SUMPRODUCT(A1:B2,A4:B5)+100-MAX(A4,1)": "4 1 [100 -MAX(A4,1)]",
		"SUMPRODUCT(A1:B2,A4:B5)+A1*A4":         "4 1 [A1*A4]",
		"SUMPRODUCT(A4:B5,A4:B5)":               "0 1 [SUMPRODUCT(A4:B5,A4:B5)]",
		"-SUMPRODUCT(A1:B2,A4:B5)":              "0 1 [-SUMPRODUCT(A1:B2,A4:B5)]",
		"SUMPRODUCT(Gone,A4:B5)":                "0 1 [SUMPRODUCT(Gone,A4:B5)]",
	} {
		book, sheet := bookWith(objective)
		m := book.Stored(sheet)
		if got := fmt.Sprint(len(m.Pairs), m.Scale, m.LeftOut); got != want {
			t.Errorf("%s: %s, want %s", objective, got, want)
		}
	}
}

func TestConstraints(t *testing.T) {
	for _, c := range []struct{ lhs, rhs, want string }{
		{"SUM(A4:B4)", "7", "2 cells, relation 1, bound 7"},
		{"A4+B4-B2", "0", "2 cells, relation 1, bound 4 in B2"},
		{"B2", "A4", "1 cells, relation 3, bound 4 in B2"},
		{"2*A4", "7", "0 cells, relation 1, bound 0"},
		{"D2", "7", "0 cells, relation 1, bound 0"},
	} {
		book, sheet := bookWith("", "solver_lhs1", c.lhs, "solver_rel1", "1", "solver_rhs1", c.rhs)
		read := book.Stored(sheet).Constraints[0]
		got := fmt.Sprintf("%d cells, relation %d, bound %v", len(read.Sum), read.Relation, read.Bound)
		if read.BoundAt.Sheet != nil {
			got += " in " + read.BoundAt.Ref.String()
		}
		if got != c.want {
			t.Errorf("%s <= %s: %s", c.lhs, c.rhs, got)
		}
	}
}

func TestRanges(t *testing.T) {
	book, sheet := bookWith("")
	for text, want := range map[string]int{"B2:C3": 1, "=$b$2 : $c$3": 1, "A1;B2, C3": 3, "'It''s, here'!A1:A2,B2": 2, "Gone!A1": 0, "North": 0, "": 0} {
		if got := book.Ranges(sheet, text); len(got) != want {
			t.Errorf("%q: %v", text, got)
		}
	}
}

// Whatever the formulas, every pair is a changing cell with a cost.
func FuzzStored(f *testing.F) {
	f.Add("SUMPRODUCT(A1:B2,A4:B5)+D2", `SUMIF(A:A,"x",B:B)`, "'It''s, here'!A1:B2")
	f.Add("D1*(A4<=-B5^2)", "SUM(1:1048576)", "Costs")
	f.Fuzz(func(t *testing.T, objective, lhs, rhs string) {
		book, sheet := bookWith(objective, "solver_lhs1", lhs, "solver_rel1", "2", "solver_rhs1", rhs)
		book.Ranges(sheet, rhs)
		m := book.Stored(sheet)
		for _, p := range m.Pairs {
			if !slices.ContainsFunc(m.Changing, p.Changing.Range().Meets) || p.Cost.Sheet == nil {
				t.Fatalf("%+v", p)
			}
		}
	})
}
