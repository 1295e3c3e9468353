package calc

import (
	"context"
	"flag"
	"fmt"
	"iter"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/internal/effort"
	"allot/sheets/internal/grid"
	"allot/sheets/internal/workbook/convert"
	"allot/sheets/internal/workbook/opc"
	"allot/sheets/internal/workbook/xlsx"
)

var (
	seed   = flag.Uint64("seed", 1, "of the formulas that are compared with LibreOffice")
	trials = flag.Int("trials", effort.Trials(15, 40), "formulas of each form")
)

// forms are the calls to try, by function. F is the function's name, and a letter
// after @ is drawn by draw; a digit after that tells draws apart. After "~" comes
// the same for a LibreOffice that lacks the function. No range has a truth value,
// and no key is a number in quotes: LibreOffice takes both for numbers, unlike Excel.
var forms = map[string][]string{
	"operators": {
		"@n+@n1", "@n-@n1", "@n*@n1", "@n/@n1", "@n^@i", "-@n^2", "@n%", "@n-@n1-@n2", "@n+@n1*@n2^2", "@v&@v1", "@v+1",
		"@v=@v1", "@v<>@v1", "@v<@v1", "@n>=@n1", "(@n>@n1)*3", "@n*0.1+@n*0.2-@n*0.3", `(@p&"")*2`, "@n+@n1=@n1+@n", "SUM(Data!A1:INDEX(@N,@p))",
	},
	"PI TRUE FALSE NA": {"F()"},
	"ABS SIGN SQRT EXP SIN COS TAN ATAN SINH COSH TANH RADIANS DEGREES LN LOG10 INT EVEN": {"F(@n)", "F(@v)", "F(@n*10)"},
	"LOG":                      {"F(@n)", "F(@n,@p+1)"},
	"ASIN ACOS":                {"F(@n/100)", "F(@i)"},
	"ATAN2 MOD QUOTIENT POWER": {"F(@n,@n1)", "F(@n,@i)", "F(@i,@i1)"},
	"SUM AVERAGE MIN MAX PRODUCT SUMSQ MEDIAN COUNT COUNTA": {"F(@N)", "F(@M)", "F(@n,@M,@n1)", "F(@v)", "F(Data!Z:Z)", "F(@E)", "F(Data!A:B)"},
	"LARGE SMALL":  {"F(@N,@p)", "F(@M,@p)", "F(Data!Z:Z,1)"},
	"PERCENTILE":   {"F(@N,@p/6)", "F(@M,@n/10)"},
	"QUARTILE":     {"F(@N,@p-1)", "F(@M,@i)"},
	"FACT":         {"F(@n)", "F(@p)"},
	"GCD LCM":      {"F(@n,@p)", "F(@p*@p1,@p2)"},
	"NPV":          {"F(@p/100,@N)", "F(@n/100,@M,@n1)"},
	"SWITCH":       {"F(@p,1,@v,2,@v1,@v2)", `F(@t,"north",1,"South",2)`, "F(@n,@n1,1,@n,2)"},
	"PROPER":       {"F(@t)"},
	"SEARCH":       {"F(@t,@t1)", `F("O",@t)`, `F(".",@t)`, `F("Ë",@t)`, `F("d",@t)`},
	"VALUE":        {`F(@p&"")`, "F(@n+0)", "F(@t)"},
	"HOUR MINUTE":  {"F(ABS(@n))", "F(@p/24+@p1*7/1440)"},
	"ISOWEEKNUM":   {"F(@d)", "F(DATE(2020+@p,1,@p1))"},
	"NETWORKDAYS":  {"F(@d,@d+@p*@p1)", "F(@d,@d-@p)"},
	"WORKDAY":      {"F(INT(@d),@p*@p1)", "F(INT(@d),@i)"},
	"NOT":          {"F(@n)", "F(@n>@n1)"},
	"AND OR XOR":   {"F(@n>0,@n1>0)", "F(@i,@i1,@i2)", "F(@M)", "F(@n,@n1>1)"},
	"IF":           {"F(@n,@v,@v1)", "F(@n>2,@v)", "F(@n>2,,@v)", "F(@i,1/@i,@v)", `F(@v="",1,2)`, "F(1/@i>0,1,2)", "SUM(F(@i,@N,@M))"},
	"IFS":          {"F(@n>5,@v,@n>0,@v1,TRUE,@v2)", "F(@i,@v,1/@i1,@v1)"},
	"CHOOSE":       {"F(@p,@v,@v1,@v2,1/@i,5,6)", "F(@n,1,2,3)"},
	"IFERROR IFNA": {"F(@n/@i,@v)", "F(MATCH(@v,@M,0),@v1)", "F(@v,1)", "F(@e,1)"},
	"ISBLANK ISNUMBER ISTEXT ISERROR ISERR ISNA": {"F(@v)", "F(@n/@i)", "F(@e)"},

	"LEN UPPER LOWER TRIM": {"F(@t)", "F(@v)"},
	"LEFT RIGHT":           {"F(@t)", "F(@v,@p)", "F(@t,@i)"},
	"MID":                  {"F(@t,@p,@p1)", "F(@v,@i,@i1)"},
	"EXACT FIND":           {"F(@t,@t1)", "F(@t,@t)", `F("o",@t)`, `F("D",@t)`, `F("京",@t)`, "F(@v,@v1)"},
	"SUBSTITUTE":           {`F(@t,"o",@t1)`, `F(@t," ","")`, "F(@v,@v1,@t)"},
	"CONCATENATE":          {"F(@v,@t,@n)"},
	"CONCAT":               {"F(@v,@t)", "F(@M)"},
	"TEXT": {
		`F(@n,"0")`, `F(@n,"0.00")`, `F(@n,"0.0")`, `F(@n*1000,"#,##0")`, `F(@n*1000,"#,##0.00")`, `F(@n,"000")`, `F(@p+0.655,"0.00")`,
		`F(@d,"d mmm")`, `F(@d,"yyyy-mm-dd")`, `F(@d,"dddd, d mmmm yy")`, `F(@d,"ddd m/d")`, `F(@d,"mm")`,
	},

	"DATE":           {"F(2020+@i,@p*3,@p1*7)"},
	"YEAR MONTH DAY": {"F(@d)"},
	"WEEKDAY":        {"F(@d)", "F(@d,2)", "F(@d,@p)"},
	"EDATE EOMONTH":  {"F(@d,@p*@p1)", "F(@d,@i)"},

	"SUMIF AVERAGEIF":                 {"F(@N,@c)", "F(@K,@k,@N)", "F(@M,@c,@N)", "F(@M,@x,@M)", "F(Data!C:C,@k,Data!A:A)"},
	"COUNTIF":                         {"F(@N,@c)", "F(@K,@k)", "F(@M,@c)", "F(@M,@x)", "F(Data!A1:C60,@x)", "F(@E,@c)"},
	"SUMIFS AVERAGEIFS MINIFS MAXIFS": {"F(@N,@K,@k)", "F(@M,@N,@c,@K,@k)", "F(@N,@M,@c)", "F(@N,@M,@x,@S,@c)"},
	"COUNTIFS":                        {"F(@K,@k,@N,@c)", "F(@M,@c,@S,@c1)", "F(@M,@x,@K,@k1)"},
	"SUMPRODUCT":                      {"F(@N,@S)", "F(@N,@M)", "F(@M)", "F((@K=@t)*@N)", "F(--(@N>@n),@S)", "F(@N*@S/2)", "F(@N,@E)", "F(@N*Data!A1:A1,@S)"},

	"MATCH":   {"F(@v,@M,0)", "F(@w,@K,0)", "F(@n,@S)", "F(@n,@S,1)", "F(@n,@D,-1)", "F(@n,@N)", "F(@t,@A)", "F(@i,{0,1,2})"},
	"VLOOKUP": {"F(@v,Data!B1:D30,@p,FALSE)", "F(@w,Data!C:D,2,0)", "F(@n,Data!D1:F30,@p)", "F(@n,Data!D:F,3,TRUE)", `F(@n,{0,"a";5,"b"},2)`},
	"HLOOKUP": {"F(@n,Data!A1:F9,@p,FALSE)", "F(@n,{-5,0,2.5;1,2,3},2)"},
	"LOOKUP":  {"F(@n,@S,@K)", "F(@n,{0,2,5},{7,8,9})"},
	"INDEX":   {"F(@M,@p)", "F(Data!A1:F1,@p)", "F(Data!A1:D4,@p,@p1)", "SUM(F(Data!A1:D4,0,@p))", "F(@N,@n)", "MATCH(1,F((@K=@t)*(@N>@n),0),0)"},
	"XLOOKUP": {
		"F(@t,@K,@N)~INDEX(@N,MATCH(TRUE,INDEX(@K=@t,0),0))",
		`F(@n,@N,@K,"none")~IFNA(INDEX(@K,MATCH(@n,@N,0)),"none")`,
		"F(1,(@K=@t)*(@N>@n),@S)~INDEX(@S,MATCH(1,INDEX((@K=@t)*(@N>@n),0),0))",
		"F(@w,@K,@S,,2)~INDEX(@S,MATCH(@w,@K,0))",
		"F(@n,@N,@S,,0,-1)~INDEX(@S,1/(1/SUMPRODUCT(MAX((@N=@n)*ROW(@N)))))",
		`F(@n+0,@N,@S,"none",-1)~IF(@n+0<MIN(@N),"none",INDEX(@S,MATCH(SUMPRODUCT(MAX(@N-1E+6*(@N>@n+0))),@N,0)))`,
		`F(@n+0,@N,@S,"none",1)~IF(@n+0>MAX(@N),"none",INDEX(@S,MATCH(SUMPRODUCT(MIN(@N+1E+6*(@N<@n+0))),@N,0)))`,
	},

	"ROUND ROUNDUP ROUNDDOWN TRUNC": {"F(@n,@i)", "F(@n*1.005,2)", "F(@n*0.7,1)", "F(@n/3,1)", "F(@n,1)", "F(@p*0.1,1)", "F(@p+0.4999999996,0)"},
	"CEILING FLOOR MROUND":          {"F(@n,@p)", "F(@n,0.1)", "F(@n,@n1)", "F(@p*0.7,0.7)", "F(@n,0.25)"},
	"CEILING.MATH FLOOR.MATH":       {"F(@n)", "F(@n,0.1)", "F(@n,@p)"},
	"ROW COLUMN":                    {"F()", "F(@e)"},
	"ROWS COLUMNS":                  {"F(@N)", "F(Data!A1:D4)"},
}

// prefixed are the functions whose names a file stores with a prefix.
var prefixed = regexp.MustCompile(`\b(XOR|SWITCH|ISOWEEKNUM|IFS|IFNA|CONCAT|MINIFS|MAXIFS|XLOOKUP|(CEILING|FLOOR)\.MATH)\(`)

const dataRows = 30

var words = []string{
	"North", "north", "South", "South East", " two  spaces ", "Zoë", "ÅLAND", "東京", `say "no"`, "a_b", "line\nbreak",
	"A1", "Van 12", "(", "a,b", "a.c", "abc", "inf", "-", "100 km",
}

// sampler makes the sheet Data, and formulas that refer to it.
type sampler struct{ *rand.Rand }

func oneOf[T any](s sampler, choices ...T) T { return choices[s.IntN(len(choices))] }

func (s sampler) number() float64 {
	return oneOf(s, float64(s.IntN(16)-3), float64(s.IntN(8)), float64(s.IntN(120)-20)/10, float64(s.IntN(40))/4, float64(s.IntN(20000)-2000)/1000)
}

// row has a number, anything, a word, numbers going up and down, a word in
// alphabetical order, and a number or an error.
func (s sampler) row(k int) []any {
	anything := oneOf[any](s, s.number(), s.number(), oneOf(s, words...), nil)
	if k == 0 || k == dataRows-1 { // LibreOffice's COUNTIFS overlooks blanks at the ends of its first range.
		anything = 1
	}
	return []any{
		s.number(), anything, oneOf(s, words...),
		float64(k/2)*0.75 - 1, float64(dataRows-k)/2 - 3, fmt.Sprintf("%c%c", 'a'+k*25/dataRows, 'a'+k/2), nil,
	}
}

func (s sampler) draw(letter byte) string {
	cell := func(column string) string { return fmt.Sprintf("Data!%s%d", column, 1+s.IntN(dataRows)) }
	word, n := oneOf(s, words...), numberLiteral(s.number())
	switch letter {
	case 'n':
		return oneOf(s, cell("A"), cell("A"), "("+n+")", "("+n+")", "("+n+")", cell("D"), "Data!Z1")
	case 'i':
		return "(" + strconv.Itoa(s.IntN(6)-2) + ")"
	case 'p':
		return strconv.Itoa(1 + s.IntN(6))
	case 't':
		return oneOf(s, cell("C"), textLiteral(word))
	case 'v':
		return oneOf(s, cell("B"), cell("B"), s.draw('n'), s.draw('t'), `"12.125"`, `""`)
	case 'e':
		return cell("G")
	case 'd':
		return numberLiteral(float64(30000+s.IntN(30000)) + oneOf(s, 0, 0, 0.75))
	case 'c':
		operator := oneOf(s, "", "=", "<>", "<", ">", "<=", ">=")
		return oneOf(s, s.draw('n'), textLiteral(operator+n), textLiteral(operator)+"&"+cell("A"))
	case 'w':
		return oneOf(s, s.draw('t'), s.draw('t'), oneOf(s, `"*th"`, `"S*"`, `"?orth"`, `"*"`, `"a?c"`, `"line*"`, `"*1*"`))
	case 'k':
		return oneOf(s, s.draw('w'), `"="&`+s.draw('w'), s.draw('x'))
	case 'x': // For ranges with numbers, which LibreOffice lets a wildcard match and Excel does not.
		return oneOf(s, s.draw('t'), `"<>"&`+s.draw('t'), `"<>"`)
	}
	column := map[byte]string{'N': "A", 'M': "B", 'K': "C", 'S': "D", 'D': "E", 'A': "F", 'E': "G"}[letter]
	return fmt.Sprintf("Data!%s1:%[1]s%d", column, dataRows)
}

var placeholder = regexp.MustCompile(`@[a-zA-Z]\d?`)

// trial is a formula for us, and the same for LibreOffice.
type trial struct{ function, ours, theirs string }

func (s sampler) trial(function, form string) trial {
	drawn := map[string]string{}
	form = placeholder.ReplaceAllStringFunc(regexp.MustCompile(`\bF\(`).ReplaceAllString(form, function+"("), func(p string) string {
		if drawn[p] == "" {
			drawn[p] = s.draw(p[1])
		}
		return drawn[p]
	})
	ours, theirs, differs := strings.Cut(prefixed.ReplaceAllString(form, "_xlfn.$0"), "~")
	if !differs {
		theirs = ours
	}
	return trial{function, ours, theirs}
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// trialBook has our formulas in column A of its first sheet, and LibreOffice's in
// column A of its second.
func trialBook(t *testing.T) (all []trial, data []byte) {
	t.Helper()
	s, f := sampler{rand.New(rand.NewPCG(*seed, 0))}, excelize.NewFile()
	for _, name := range []string{"Theirs", "Data"} {
		_, err := f.NewSheet(name)
		must(t, err)
	}
	for k := range dataRows {
		row := s.row(k)
		must(t, f.SetSheetRow("Data", fmt.Sprint("A", k+1), &row))
		must(t, f.SetCellFormula("Data", fmt.Sprint("G", k+1), oneOf(s, "1", "2", "3", "1/0", "#N/A")))
	}
	for _, functions := range slices.Sorted(maps.Keys(forms)) {
		for function := range strings.FieldsSeq(functions) {
			for k := range *trials * len(forms[functions]) {
				all = append(all, s.trial(function, forms[functions][k%len(forms[functions])]))
				must(t, f.SetCellFormula("Sheet1", fmt.Sprint("A", len(all)), all[len(all)-1].ours))
				must(t, f.SetCellFormula("Theirs", fmt.Sprint("A", len(all)), all[len(all)-1].theirs))
			}
		}
	}
	written, err := f.WriteToBuffer()
	must(t, err)
	return all, written.Bytes()
}

func read(t *testing.T, data []byte) *xlsx.Content {
	t.Helper()
	pkg, err := opc.Open(data)
	must(t, err)
	index, err := xlsx.ReadIndex(pkg)
	must(t, err)
	content, err := index.Read(t.Context(), make([]bool, len(index.Tabs)), 0)
	must(t, err)
	return content
}

// verdict is how the formulas of one function came out.
type verdict struct {
	tried, computed int
	disagreements   []string
}

func compareTrials(t *testing.T, all []trial, data []byte, theirs *grid.Sheet) map[string]verdict {
	t.Helper()
	content := read(t, data)
	content.Book.Sheets = slices.Delete(content.Book.Sheets, 1, 2)
	Complete(t.Context(), content.Book, content.Calculation, func(context.Context) *grid.Book { return nil })
	ours, verdicts := content.Book.Sheets[0], map[string]verdict{}
	for k, trial := range all {
		at, v := grid.Ref{Row: k}, verdicts[trial.function]
		if v.tried++; ours.At(at).Computed {
			v.computed++
			if a, b := cellValue(ours, ours.At(at), 0), cellValue(theirs, theirs.At(at), 0); !identical(a, b) {
				v.disagreements = append(v.disagreements, fmt.Sprintf("%s is %v %q, and in LibreOffice %v %q", trial.ours, a.number, a.text, b.number, b.text))
			}
		}
		verdicts[trial.function] = v
	}
	return verdicts
}

// identical allows for LibreOffice's 15 digits, and for its own codes of error.
func identical(ours, theirs value) bool {
	switch {
	case ours.kind == failed || theirs.kind == failed:
		return ours.kind == theirs.kind
	case ours.kind == text || theirs.kind == text:
		return ours.kind == theirs.kind && ours.text == theirs.text
	}
	return math.Abs(ours.number-theirs.number) <= 1e-13*math.Abs(theirs.number)
}

func TestEveryFunctionHasFormsToTry(t *testing.T) {
	tried := strings.Fields(strings.Join(slices.Collect(maps.Keys(forms)), " "))
	for _, name := range slices.Concat(slices.Collect(maps.Keys(delegated)), slices.Collect(maps.Keys(adapted)), slices.Collect(maps.Keys(positional))) {
		if !slices.Contains(tried, name) {
			t.Errorf("%s is never compared with LibreOffice", name)
		}
	}
}

func TestTheManualSaysWhoComputesEachFunction(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/files.md")
	must(t, err)
	under := func(heading string) []string {
		_, section, _ := strings.Cut(string(manual), "### "+heading)
		section, _, _ = strings.Cut(section, "###")
		return regexp.MustCompile(`[A-Z][A-Z0-9.]+`).FindAllString(section, -1)
	}
	own, excelizes := under("What allot computes"), under("What excelize computes")
	want := func(names iter.Seq[string], listed []string) {
		for name := range names {
			if !slices.Contains(listed, name) {
				t.Errorf("%s is not in its place in docs/files.md", name)
			}
		}
	}
	want(maps.Keys(delegated), excelizes)
	want(maps.Keys(positional), own)
	want(maps.Keys(adapted), slices.Concat(own, excelizes))
}

func TestFunctionsAgreeWithLibreOffice(t *testing.T) {
	if _, err := convert.Find(""); err != nil || testing.Short() {
		t.Skip("needs LibreOffice and a few seconds")
	}
	all, data := trialBook(t)
	recalculated, err := convert.Recalculate(t.Context(), "", data)
	must(t, err)
	theirs := read(t, recalculated).Book.Sheets[1]

	computed := 0
	for function, v := range compareTrials(t, all, data, theirs) {
		if computed += v.computed; len(v.disagreements) > 0 {
			t.Errorf("%s disagrees %d times:\n%s", function, len(v.disagreements), strings.Join(v.disagreements[:min(5, len(v.disagreements))], "\n"))
		}
		if v.computed < v.tried/2 {
			t.Errorf("%s was computed only %d times of %d", function, v.computed, v.tried)
		}
	}
	t.Logf("%d of %d formulas were computed", computed, len(all))

	t.Run("and the test catches those that do not", func(t *testing.T) {
		original := delegated
		t.Cleanup(func() { delegated = original })
		delegated = maps.Clone(original)
		wrong := []string{"ROUND", "ROUNDDOWN", "ROUNDUP", "TRUNC", "CEILING", "FLOOR"}
		for _, name := range wrong {
			delegated[name] = function{takes: takes(aNumber, aNumber), gives: number}
		}
		verdicts := compareTrials(t, all, data, theirs)
		for _, name := range wrong {
			if len(verdicts[name].disagreements) == 0 {
				t.Errorf("excelize's own %s passes, so it need not be adapted", name)
			}
		}
	})
}
