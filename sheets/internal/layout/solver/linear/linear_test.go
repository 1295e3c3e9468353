package linear

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"allot/sheets/internal/formula"
	"allot/sheets/internal/grid"
)

// sheetOf takes cells and their contents in turn. A formula has no stored value unless
// one follows an arrow.
func sheetOf(name string, cells ...string) *grid.Sheet {
	sheet, formulas := &grid.Sheet{Name: name}, map[grid.Ref]string{}
	sheet.Formulas = func(ref grid.Ref) string { return formulas[ref] }
	b := grid.NewBuilder(sheet)
	for k := 0; k < len(cells); k += 2 {
		ref, _ := grid.ParseRef(cells[k])
		content, cell := cells[k+1], grid.Cell{Kind: grid.Uncomputed}
		if text, ok := strings.CutPrefix(content, "="); ok {
			formulas[ref], content, _ = strings.Cut(text, "→")
		}
		if n, err := strconv.ParseFloat(content, 64); err == nil {
			cell = grid.Cell{Kind: grid.Number, Value: n}
		} else if strings.HasPrefix(content, "#") {
			cell = b.Text(grid.Error, content)
		} else if content != "" {
			cell = b.Text(grid.Text, strings.TrimPrefix(content, "'"))
		}
		cell.HasFormula = formulas[ref] != ""
		b.Add(ref, cell)
	}
	b.Finish()
	return sheet
}

// valueOf works out a formula in H2. The changing cells are A1:A3, which hold 1, 2 and 3.
func valueOf(text string, more ...string) Value {
	home := sheetOf("Plan", append([]string{
		"A1", "1", "A2", "2", "A3", "3", "B1", "10", "B2", "20", "B3", "30", "C1", "Ayr", "C2", "Bude", "C3", "ayr",
		"D1", "4", "E1", "5", "F1", "6", "D2", "#N/A", "D3", "'7", "E2", "=WEIRD(B1)→9", "H2", "=" + text,
		"J1", "=A1:A3*B1:B3→10", "J2", "40", "J3", "90",
	}, more...)...)
	home.Arrays = []grid.Area{{First: grid.Ref{Col: 9}, Last: grid.Ref{Row: 2, Col: 9}}}
	changing := grid.Area{Last: grid.Ref{Row: 2}}
	book := &grid.Book{
		Sheets: []*grid.Sheet{home, sheetOf("Jan", "A1", "=Plan!A1*2→2"), sheetOf("Feb", "A1", "=Plan!A2*3→6")},
		Names:  []grid.Name{{Name: "Make", Formula: "Plan!$A$1:$A$3"}, {Name: "Price", Formula: "Plan!$B$1:$B$3"}, {Name: "Twice", Formula: "2*SUM(Make)"}, {Name: "Loop", Formula: "Loop+1"}},
		Tables: []grid.Table{{Name: "Lines", Sheet: home, Area: grid.Area{Last: grid.Ref{Row: 2, Col: 1}}, Columns: []string{"Units", "Price"}}},
	}
	e := New(book, formula.NewScope(book), []grid.Range{{Sheet: home, Area: changing}})
	return e.Range(grid.Range{Sheet: home, Area: grid.Ref{Row: 1, Col: 7}.Area()})[0]
}

// written gives the multiples of A1, A2 and A3, and then the constant.
func written(v Value) string {
	var multiples [3]float64
	for _, t := range v.Merged() {
		multiples[t.Changing.Ref.Row] = t.Scale
	}
	return fmt.Sprintf("%.15g %.15g %.15g + %.15g", multiples[0]+0, multiples[1]+0, multiples[2]+0, v.Constant+0)
}

func TestLinearFormulas(t *testing.T) {
	for text, want := range map[string]string{
		"SUMPRODUCT(Make,Price)-5":                        "10 20 30 + -5",
		"SUMPRODUCT(Lines[Units],Lines[Price])":           "10 20 30 + 0",
		"SUM(A:A)/4+Twice":                                "2.25 2.25 2.25 + 0",
		"A1*10.1-A1*10+(0.1+0.2-0.3)":                     "0.1 0 0 + 0",
		"-A1*50%+A2^1+POWER(A3,1)*2^3":                    "-0.5 1 8 + 0",
		"SUM(Make*TRANSPOSE(D1:F1))":                      "4 5 6 + 0",
		"SUMPRODUCT(Make*D1:F1)":                          "15 15 15 + 0",
		"MMULT(D1:F1,Make)":                               "4 5 6 + 0",
		"SUMPRODUCT(Make,{1;0;2})":                        "1 0 2 + 0",
		`SUMPRODUCT(--(C1:C3="AYR"),Make)`:                "1 0 1 + 0",
		`SUMPRODUCT((LEFT(C1:C3,1)="B")*Make)`:            "0 1 0 + 0",
		`SUMPRODUCT(ISNUMBER(MATCH(C1:C3,C2:C2,0))*Make)`: "0 1 0 + 0",
		"SUMPRODUCT((MOD(ROW(Make),2)=1)*Make)":           "1 0 1 + 0",
		"SUMPRODUCT(C1:C3,Make)+SUM(C1:C3)":               "0 0 0 + 0",
		"SUMIF(C:C,C1,A:A)":                               "1 0 1 + 0",
		`SUMIF(Price,">"&B1,A1)`:                          "0 1 1 + 0",
		`SUMIFS(Make,C1:C3,"a*",Price,"<>10")`:            "0 0 1 + 0",
		`SUM(SUMIF(C1:C3,{"Ayr","Bude","Bude"},Make))`:    "1 2 1 + 0",
		`AVERAGEIF(C1:C3,"Ayr",Make)`:                     "0.5 0 0.5 + 0",
		"AVERAGE(Make,B1)":                                "0.25 0.25 0.25 + 2.5",
		"SUM(Make)/COUNT(Make,B1,C1)":                     "0.25 0.25 0.25 + 0",
		"SUBTOTAL(9,Make)+PRODUCT(A1,B1,2)":               "21 1 1 + 0",
		"NPV(1,Make,16)":                                  "0.5 0.25 0.125 + 1",
		"FV(1,2,-A1,-A2)+PMT(0,4,-A3)":                    "3 4 0.25 + 0",
		"PV(1,1,-A1,-A2,1)":                               "1 0.5 0 + 0",
		"IF(B1>5,A1,MAX(A1,A2))+CHOOSE(2,A1,A3)":          "1 0 1 + 0",
		"SUM(IF(Price>10,Make))+IFS(B1=1,A1,B1=10,A2)":    "0 2 1 + 0",
		"A1*IFERROR(D2,7)+IFERROR(A2/0,A3)+IFNA(A1,0)":    "8 0 1 + 0",
		"A1*VLOOKUP(20,B1:C3,1,FALSE)*ROUND(1.4,0)":       "20 0 0 + 0",
		`INDEX(Make,MATCH("Bude",C1:C3,0))`:               "0 1 0 + 0",
		`XLOOKUP(30,Price,Make)+SUM(A1:INDEX(Make,2))`:    "1 1 1 + 0",
		`SUM(OFFSET(B1,1,-1,2))+INDIRECT("A"&1)`:          "1 1 1 + 0",
		"SUM(Jan:Feb!A1)+Jan!A1":                          "4 3 0 + 0",
		"Make*Price":                                      "0 20 0 + 0",
		"J2+SUM(_xlfn.ANCHORARRAY(J1))":                   "10 40 30 + 0",
		"_xlfn.LET(_xlpm.n,SUM(Make),_xlpm.n+_xlpm.n)":    "2 2 2 + 0",
		"A1*E2+A2*D3+N(C1)":                               "9 7 0 + 0",
		`IF(A1="","",A1*B1)+IF(A2<>"",A2,9)`:              "10 1 0 + 0",
		"IF(ISNUMBER(A1),A1,0)+IF(ISBLANK(A2),0,A2)":      "1 1 0 + 0",
		"IF(ISERROR(A1/0),A2,A3)+IF(ISNA(A1),7,0)":        "0 1 0 + 0",
		"SUMPRODUCT(ISNUMBER(Make)*Make)":                 "1 1 1 + 0",
		"(A1*0)*A2+A3":                                    "0 0 1 + 0",
	} {
		if v := valueOf(text); v.Fault != nil || written(v) != want {
			t.Errorf("%s is %s with the fault %v, want %s", text, written(v), v.Fault, want)
		}
	}
}

func TestFaultsNameTheirCell(t *testing.T) {
	for _, c := range []struct {
		text  string
		cause Cause
		says  string
	}{
		{"A1*A2", NotLinear, "Plan!H2 multiplies"},
		{"B1/(A1+1)", NotLinear, "Plan!H2 divides"},
		{"A1^2", NotLinear, "Plan!H2 takes a power"},
		{"IF(A1>0,5,0)", NotLinear, "Plan!H2 compares"},
		{"IF(A1=B1,5,0)", NotLinear, "Plan!H2 compares"},
		{"IF(ISERROR(1/A1),0,A2)", NotLinear, "Plan!H2 divides"},
		{"IF(A1,5,0)", NotLinear, "applies IF"},
		{"SUM(Make)+MAX(L1:L2)", NotLinear, "Plan!L1 applies ABS"},
		{"IFERROR(ROUND(A1,0),0)", NotLinear, "applies ROUND"},
		{`SUMIF(Make,">1",Price)`, NotLinear, "applies SUMIF"},
		{"VLOOKUP(2,A1:B3,2,FALSE)", NotLinear, "applies VLOOKUP"},
		{"INDEX(Price,A1)", NotLinear, "applies INDEX"},
		{"SUM(OFFSET(B1,A1,0))", NotLinear, "applies OFFSET"},
		{"A1*D2", BadCell, "Plan!D2 gives #N/A"},
		{"A1*C1", BadCell, `Plan!C1 has the text "Ayr"`},
		{"A1+#REF!", BadFormula, "Plan!H2 gives #REF!"},
		{"A1/(B1-10)", BadFormula, "#DIV/0!"},
		{"SUMPRODUCT(Make,D1:F1)", BadFormula, "#VALUE!"},
		{"A1*Gone", BadFormula, "uses Gone"},
		{"A1+L3", Unfollowed, "depends on itself"},
		{"A1+IFERROR(L3,0)", Unfollowed, "depends on itself"},
		{"A1+Loop", Unfollowed, "too many"},
		{"A1*WEIRD(B1)", Unfollowed, "because of WEIRD"},
		{"SUM((A1,A2))", Unfollowed, "cannot read"},
		{"A1*[1]Rates!A1", Unfollowed, "another workbook"},
		{"SUMPRODUCT(Make,Price)→141", BadCell, "Plan!H2 holds 141, but allot makes its formula 140"},
	} {
		v := valueOf(c.text, "L1", "=ABS(A1)→1", "L3", "=L4+1→1", "L4", "=L3→1")
		if v.Fault == nil || v.Fault.Cause != c.cause || !strings.Contains(v.Fault.Text, c.says) {
			t.Errorf("%s has the fault %v, want the cause %d and %q", c.text, v.Fault, c.cause, c.says)
		}
	}
}

// Each cell uses the one before it twice, so the terms would double at every step.
func TestALongChainStaysSmall(t *testing.T) {
	const length = 3000
	cells := []string{"M1", "=A1+A2"}
	for row := 2; row <= length; row++ {
		cells = append(cells, fmt.Sprint("M", row), fmt.Sprintf("=M%d/2+M%[1]d/2+A3", row-1))
	}
	if v := valueOf(fmt.Sprint("M", length), cells...); v.Fault != nil || written(v) != "1 1 2999 + 0" {
		t.Errorf("%s, with the fault %v", written(v), v.Fault)
	}
}

func TestAListIsSearchedOnceForEachValue(t *testing.T) {
	const routes, places = 12_000, 6000
	var cells []string
	for row := 4; row < 4+routes; row++ {
		if cells = append(cells, fmt.Sprint("C", row), "Deal"); row < 4+places {
			cells = append(cells, fmt.Sprint("M", row), "=SUMIF(C:C,C2,A:A)")
		}
	}
	if v := valueOf("SUM(M:M)", cells...); v.Fault != nil || written(v) != "0 6000 0 + 0" {
		t.Errorf("%s, with the fault %v", written(v), v.Fault)
	}
}

// Whatever the formula, every term is of a changing cell.
func FuzzFormulas(f *testing.F) {
	for _, seed := range []string{
		"SUM(A1:XFD1048575)", `SUMIFS(Make,C1:C3,"~*",Price,{1,2})`, "MMULT(Make,TRANSPOSE(Price))", "OFFSET(Make,,,3,)", "IF(Make,,)",
		"INDEX(Make*2,1)", "SUM(Jan:Feb!A:A)", "PMT(-1,0,A1)", "HLOOKUP(4,D1:F3,2)", `COUNTIF(C1:C3,C1:C3)&ROWS(Make)`, "AVERAGE(K1:K2,IFERROR(H2,A1))",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, term := range valueOf(text).Terms {
			if term.Changing.Ref.Col != 0 || term.Changing.Ref.Row > 2 {
				t.Fatalf("%s has a term for %s", text, term.Changing.Ref)
			}
		}
	})
}
