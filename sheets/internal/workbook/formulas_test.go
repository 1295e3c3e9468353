package workbook

import (
	"context"
	"fmt"
	"math"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/calc"
	"allot/sheets/internal/workbook/markup"
	"allot/sheets/internal/workbook/xlsx"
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
		replace(indexPart, "</sheets>", `</sheets><definedNames><definedName name="Rate">Costs!$B$1</definedName><definedName name="Left">Costs!A1</definedName>`+
			`<definedName name="Fee">Rate/4</definedName><definedName name="Loop">Loop+Loop</definedName></definedNames>`)
}

// openAlone opens a workbook without the help of LibreOffice.
func openAlone(tb testing.TB, data []byte) *grid.Book {
	tb.Helper()
	f, err := Open(tb.Context(), "a.xlsx", data, Options{LibreOffice: "off"})
	check(tb, err)
	return f.Book
}

func firsts(pairs [][2]string) (all []string) {
	for _, pair := range pairs {
		all = append(all, pair[0])
	}
	return all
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
	{"Fee*2", "5"}, {"A4+1", "error:#N/A"}, {"1/0", "error:#DIV/0!"}, {"10^400", "error:#NUM!"}, {"C1*2", "error:#VALUE!"}, {"C3*2", "24"},
	{`SUMIFS(B1:B3,A1:A3,">2",C1:C3,"n*")`, "20.5"}, {`COUNTIF(C:C,"<>Van")`, "1.048575e+06"}, {"VLOOKUP(4,A1:B3,2)", "20.5"},
	{`_xlfn.XLOOKUP("van",C1:C3,B1:B3)`, "10"}, {"CHOOSE(A1,B1,C2)", `"North"`}, {"_xlfn.IFS(A1>2,1,TRUE,C3)", `"12"`}, {"CEILING(2.1,0.7)", "2.1"},
	{"SUMPRODUCT((A1:A3>2)*B1:B3)", "16.5"}, {"SQRT(2)", "1.4142135623730951"}, {"IF(A1=2,1,RAND())", "1"}, {`"Week of "&TEXT(46000,"d mmm")`, `"Week of 9 Dec"`},
	// On these LibreOffice differs from Excel.
	{"MATCH(12,C1:C3,0)", "error:#N/A"}, {`COUNTIF(B1:C3,"*")`, "3"}, {"COUNT(B1:B4)", "3"}, {"COUNTIF(B1:B4,1)", "0"}, {"ISNUMBER(B4)", "bool:FALSE"},
}

func TestFormulasWithoutValuesAreComputed(t *testing.T) {
	sheet := openAlone(t, withFormulas(firsts(computable)...).zip()).Sheets[0]
	for i, c := range computable {
		equal(t, c[0], valueAt(sheet, i+5), c[1])
		equal(t, c[0]+" is marked", sheet.Row(i + 5)[0].Computed, true)
	}
}

func TestWhatCannotBeTrustedIsNamed(t *testing.T) {
	const circular, unreadable, missing = "a circular reference", "a form that allot cannot read", "a name or sheet that is missing"
	cases := [][2]string{
		{"A6+1", circular}, {"A8", circular}, {"A7", circular}, {"A6*0", circular}, {"IFERROR(A6,1)", circular}, {"SUM(A1:XFD99999)", circular},
		{"[1]Sheet1!A1", "another workbook"}, {"A12+1", "another workbook"}, {"OFFSET(A12,0,0)", "another workbook"},
		{"MMULT(A1:B2,A1:B2)", "MMULT"}, {"IFERROR(A15,0)", "MMULT"}, {"_xlfn.LET(_xlpm.x,1,_xlpm.x)", "LET"}, {"RAND()", "RAND"},
		{"A1:A3", "a range where one value is expected"}, {`"1,5"*2`, "a text that is used as a number"},
		{"SUM(A1:A3 A2:B2)", unreadable}, {"SUM(", unreadable}, {")", unreadable},
		{"Left", "a name for cells that are not fixed"}, {"Nowhere!A1", missing}, {"Unknown", missing}, {"Table1[Cost]", missing}, {"Loop", circular},
		{"VLOOKUP(10,B1:B3,1)", "an approximate lookup in a list that is out of order"},
		{"COUNTIF(C1:C3,12)", "a condition on numbers or dates that are stored as text"},
	}
	sheet := openAlone(t, withFormulas(firsts(cases)...).zip()).Sheets[0]
	for i, c := range cases {
		equal(t, c[0], valueAt(sheet, i+5)+sheet.Obstacle(grid.Ref{Row: i + 5}), "?"+c[1])
	}
}

func TestATextThatDoublesIsStopped(t *testing.T) {
	for _, doubling := range []string{"A%d&A%[1]d", "CONCATENATE(A%d,A%[1]d)", `SUBSTITUTE(A%d,"x",A%[1]d)`} {
		formulas := []string{`"xx"`}
		for row := 6; row < 60; row++ {
			formulas = append(formulas, fmt.Sprintf(doubling, row))
		}
		for _, text := range openAlone(t, withFormulas(formulas...).zip()).Sheets[0].Texts {
			equal(t, doubling+" stays short", len(text) < 1<<17, true)
		}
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
	p := withRows(`<row><c><v>4</v></c><c><f>A1*2</f><v>8</v></c><c><f t="array" ref="C1:E1">TRANSPOSE(A1:A3)</f><v>0</v></c><c><v>0</v></c></row>`)
	equal(t, "as Excel saved it", dump(openAlone(t, p.zip()).Sheets[0]), "A1=4 B1=8 C1=0 D1=0")
	p = p.replace(indexPart, "</sheets>", `</sheets><calcPr fullCalcOnLoad="1"/>`).replace(firstSheet, "<v>8</v>", "<v>0</v>")
	equal(t, "as a script saved it", dump(openAlone(t, p.zip()).Sheets[0]), "A1=4 B1=8 C1=? D1=? E1=?")
}

func FuzzFormula(f *testing.F) {
	for _, c := range computable {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, formula string) {
		c := openAlone(t, withFormulas(formula).zip()).Sheets[0].At(ref("A6"))
		if c.Computed == (c.Kind == grid.Uncomputed) || math.IsNaN(c.Value) || math.IsInf(c.Value, 0) {
			t.Errorf("%s gives %+v", formula, c)
		}
	})
}

// The public workbooks hold Excel's own values, so none may be found stale. Those
// that scripts wrote hold no values.
func TestComputedValuesAreThoseThatExcelStored(t *testing.T) {
	confirmed, obstacles := 0, map[string]int{}
	for name, data := range workbooksAtHand(t) {
		book := openAlone(t, data)
		calc.Complete(t.Context(), book, xlsx.Calculation{HasFormulas: true, Suspect: true}, func(context.Context) *grid.Book { return nil })
		for _, sheet := range book.Sheets {
			for _, row := range sheet.Rows {
				for _, c := range row.Cells {
					switch at := (grid.Ref{Row: row.Index, Col: int(c.Col)}); {
					case c.Stale:
						t.Errorf("%s, %s!%s, %s: got %v %q, want %s", name, sheet.Name, at, sheet.Formula(at), c.Value, sheet.Text(c), sheet.Stored(at))
					case c.Unverified:
						obstacles[sheet.Obstacle(at)]++
					case c.HasFormula && !c.Computed:
						confirmed++
					}
				}
			}
		}
	}
	t.Log(confirmed, "values were confirmed; the others depend on", obstacles)
}
