package workbook

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/calc"
	"allot/sheets/internal/workbook/markup"
)

// inputs are the cells that the formulas below work on. Column D is blank.
const inputs = `<row r="1"><c><v>2</v></c><c><v>10</v></c><c t="s"><v>0</v></c></row>` +
	`<row r="2"><c><v>3</v></c><c><v>20.5</v></c><c t="s"><v>1</v></c></row>` +
	`<row r="3"><c><v>5</v></c><c><f>OFFSET(A1,0,0)</f><v>-4</v></c><c t="str"><v>12</v></c></row>` +
	`<row r="4"><c t="e"><v>#N/A</v></c><c t="b"><v>1</v></c></row>`

// withFormulas puts formulas without values in A6 and below.
func withFormulas(formulas ...string) parts {
	var rows strings.Builder
	for i, f := range formulas {
		fmt.Fprintf(&rows, `<row r="%d"><c r="A%[1]d"><f>%s</f><v/></c></row>`, i+6, markup.Encode(f))
	}
	return withRows(inputs+rows.String()).
		replace(indexPart, "</sheets>", `</sheets><definedNames><definedName name="Rate">Costs!$B$1</definedName><definedName name="Left">Costs!A1</definedName></definedNames>`)
}

func valueAt(sheet *grid.Sheet, row int) string {
	one := *sheet
	one.Rows = []grid.Row{{Cells: sheet.Row(row)}}
	return strings.TrimPrefix(dump(&one), "A1=")
}

var computable = [][2]string{
	{"A1*B2+1", "42"}, {"B3*2", "-8"}, {"A6+A7", "34"}, {"Rate*'Costs'!A2", "30"}, {"D1+1", "1"}, {"Notes!XFD1048576+1", "1"},
	{"SQRT((A2-0)^2+(B3-0)^2)", "5"}, {"ROUND(B2/A2,2)", "6.83"}, {"SUM(A1:B3)", "36.5"}, {"SUMPRODUCT(A1:A3,B1:B3)", "61.5"},
	{`IF(A1>2,"x",ABS(B3))`, "4"}, {`IF(A1=2,"x",1)`, `"x"`}, {`IF(A1=2,"",1)`, `""`}, {"A1<A2", "bool:TRUE"}, {`C1&" "&A1`, `"Van 2"`},
	{"VLOOKUP(3,A1:B3,2,FALSE)", "20.5"}, {`INDEX(B1:B3,MATCH("North",C1:C3,0))`, "20.5"}, {"B1*50%", "5"},
	{"-A1^2+2^A2^2", "68"}, {"0.3-0.1-0.2", "0"}, {"1.5E+2", "150"}, {"D1", "0"}, {`IFERROR(VLOOKUP(9,A1:B3,2,0),"x")`, `"x"`},
	{"ROUND(1.005,2)", "1.01"}, {"ROUNDDOWN(A2*0.7,1)", "2.1"}, {"IF(A1,A2,1)", "3"}, {"MOD(B3,A2)", "2"}, {"SUM(B1:B4)", "26.5"},
}

func TestFormulasWithoutValuesAreComputed(t *testing.T) {
	var formulas []string
	for _, c := range computable {
		formulas = append(formulas, c[0])
	}
	sheet := mustOpen(t, "a.xlsx", withFormulas(formulas...).zip()).Book.Sheets[0]
	for i, c := range computable {
		equal(t, c[0], valueAt(sheet, i+5), c[1])
		equal(t, c[0]+" is marked", sheet.Row(i + 5)[0].Computed, true)
	}
}

func TestWhatCannotBeTrustedIsNotComputed(t *testing.T) {
	formulas := []string{
		"A6+1", "A8", "A7", "A6*0", "[1]Sheet1!A1", "A10+1", "Table1[Cost]", "MMULT(A1:B2,A1:B2)", "SUMPRODUCT((A1:A3>2)*B1:B3)",
		"A1:A3", "SUM(A1:A3 A2:B2)", "A4+1", "1/0", "RAND()", "Left", "Nowhere!A1", "Unknown", "ROUND(C1*2,0)", "IFERROR(A6,1)", "VLOOKUP(3,A1:B3,2)", "SUM(", ")", "SUM(A1:XFD99999)", "10^400",
	}
	sheet := mustOpen(t, "a.xlsx", withFormulas(formulas...).zip()).Book.Sheets[0]
	for i, f := range formulas {
		equal(t, f, valueAt(sheet, i+5), "?")
	}
}

func TestALongChainOfFormulas(t *testing.T) {
	formulas := make([]string, 3000)
	for i := range formulas {
		formulas[i] = fmt.Sprintf("A%d+1", i+7)
	}
	equal(t, "the first", valueAt(mustOpen(t, "a.xlsx", withFormulas(formulas...).zip()).Book.Sheets[0], 5), "3000")
}

func TestPlaceholderZerosAreNotTakenForValues(t *testing.T) {
	p := withRows(`<row><c><v>4</v></c><c><f>A1*2</f><v>0</v></c><c><f t="array" ref="C1:E1">TRANSPOSE(A1:A3)</f><v>0</v></c><c><v>0</v></c></row>`)
	equal(t, "as Excel saved it", dump(mustOpen(t, "a.xlsx", p.zip()).Book.Sheets[0]), "A1=4 B1=0 C1=0 D1=0")
	p = p.replace(indexPart, "</sheets>", `</sheets><calcPr fullCalcOnLoad="1"/>`)
	equal(t, "as a script saved it", dump(mustOpen(t, "a.xlsx", p.zip()).Book.Sheets[0]), "A1=4 B1=8 C1=? D1=? E1=?")
}

func FuzzFormula(f *testing.F) {
	for _, c := range computable {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, formula string) {
		c := mustOpen(t, "a.xlsx", withFormulas(formula).zip()).Book.Sheets[0].At(ref("A6"))
		if c.Computed == (c.Kind == grid.Uncomputed) || math.IsNaN(c.Value) || math.IsInf(c.Value, 0) {
			t.Errorf("%s gives %+v", formula, c)
		}
	})
}

// sameValue reports whether we computed what a spreadsheet did.
func sameValue(ours, theirs *grid.Sheet, at grid.Ref) bool {
	a, b := ours.At(at), theirs.At(at)
	if a.Kind == grid.Bool && b.Kind == grid.Number { // LibreOffice may store TRUE as 1.
		return (ours.Text(a) == "TRUE") == (b.Value == 1)
	}
	if a.Kind >= grid.Text || b.Kind >= grid.Text {
		return a.Kind == b.Kind && ours.Text(a) == theirs.Text(b)
	}
	return math.Abs(a.Value-b.Value) <= 1e-12*max(1, math.Abs(b.Value))
}

func compareComputed(t *testing.T, ours, theirs *grid.Sheet) (computed int) {
	t.Helper()
	for _, row := range ours.Rows {
		for _, c := range row.Cells {
			if at := (grid.Ref{Row: row.Index, Col: int(c.Col)}); c.Computed {
				if computed++; !sameValue(ours, theirs, at) {
					t.Errorf("%s!%s, %s: got %v %q, want %v %q", ours.Name, at, ours.Formula(at), c.Value, ours.Text(c), theirs.At(at).Value, theirs.Text(theirs.At(at)))
				}
			}
		}
	}
	return computed
}

func TestComputedValuesAreThoseThatExcelStored(t *testing.T) {
	computed := 0
	for name, data := range workbooksAtHand(t) {
		stored, book := mustOpen(t, name, data).Book, mustOpen(t, name, data).Book
		for _, sheet := range book.Sheets {
			for _, row := range sheet.Rows {
				for k := range row.Cells {
					if row.Cells[k].HasFormula {
						row.Cells[k].Kind = grid.Uncomputed
					}
				}
			}
		}
		calc.Complete(t.Context(), book)
		for i, sheet := range book.Sheets {
			computed += compareComputed(t, sheet, stored.Sheets[i])
		}
	}
	if computed == 0 {
		t.Skip("no workbook at hand has formulas")
	}
	t.Log(computed, "formulas")
}

// formulasInEveryForm tries each operator and function on numbers, blanks and text.
func formulasInEveryForm() []string {
	forms := strings.Fields(`x+y x-y x*y x/y x^y -x^2 -x*y x--y x-y-1 x/y/2 x^y^2 2^-x x% x%*y 1+x*y^2 +x -(x) x&y x=y x<>y x<y x>=y (x>y)*3
		SUM(x,y) SUMSQ(x,y) MIN(x,y) MAX(x,y) AVERAGE(x,y) ABS(x) SQRT(x) POWER(x,y) EXP(x) LN(x) LOG10(x) SIN(x)+COS(y) TAN(x)
		ASIN(x/30) ACOS(x/30) ATAN(x) RADIANS(x)*PI() DEGREES(x) ROUND(x,0) ROUND(x*1.005,2) ROUND(x*10,-1) ROUNDUP(x/3,1) ROUNDUP(x*1.1,1) ROUNDDOWN(x*0.7,1)
		INT(x/3) MOD(x,y) IF(x,y,1) IF(x>y,x,y) IF(x="",1,2) IF(x=0,1,2) IF(x>2,y) IF(x>2,1/y,7) IF(x>2,-y,-1)*2 1+IF(x>2,y+1,2)*3 IF(x="van",1,2)
		AND(x>1,y>1) OR(x>4,y>4) NOT(x>2) CONCATENATE(x,y) -SUM(x,y)^2 MAX(-x,y-1) SUM(A1:D3)*x MIN(C1:D3,x) MAX(B3:D3) AVERAGE(A1:D3) SUMSQ(A1:D3) SUM(D:D)
		SUMPRODUCT(A1:A3,B1:B3) SUMPRODUCT(A1:B3,C1:D3) SUMPRODUCT(A1:B3) INDEX(A1:D3,x,2) INDEX(A1:D3,1,x) INDEX(A1:D1,x) INDEX(A1:A3,x) MATCH(x,A1:A3,0) MATCH(x,A1:A3) MATCH(x,C1:C3,0)
		VLOOKUP(x,A1:B3,2,FALSE) VLOOKUP(x,A1:B3,2,0) VLOOKUP(x,A1:B3,2) VLOOKUP(x,A1:B3,2,TRUE) VLOOKUP(x,C1:C3,1,FALSE) VLOOKUP(x,A1:D3,4,FALSE)+1 HLOOKUP(x,A1:B3,2,FALSE) HLOOKUP(x,A1:B3,2,0) HLOOKUP(x,A1:B3,2)
		ROUND(x/y,2) IFERROR(x/y,9) SUM(1/x,y) LOG(x,y) LOG(x) SIGN(x) x<=y IF(x>2,,y)`)
	var formulas []string
	for _, form := range forms {
		for _, pair := range strings.Fields("A1,A2 B2,A1 B3,A2 A3,B3 A2,A2 D1,A1 A2,D1 C1,A1 A2,C1 C1,C2 C3,A1 C1,C1") {
			x, y, _ := strings.Cut(pair, ",")
			formulas = append(formulas, strings.NewReplacer("x", x, "y", y).Replace(form))
		}
	}
	return formulas
}
