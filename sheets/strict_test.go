package sheets_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"allot/sheets/internal/grid"
)

const (
	indexPart  = "xl/workbook.xml"
	typesPart  = "[Content_Types].xml"
	firstSheet = "xl/worksheets/sheet1.xml"
)

var crews = [][]any{{"Cost", "Site A", "Site B", "Site C"}, {"Ann", 18, 77, 36}, {"Bob", 20, 96, 45}, {"Cy", 71, 59, 58}}

// forbidding forbids the first pair of a table by a list, whose cells the check then watches.
func forbidding(rows [][]any) [][]any {
	return slices.Concat(rows, [][]any{{}, {"Forbidden pairs"}, {rows[1][0], rows[0][1]}})
}

// strictBooks returns workbooks whose results Excel would dislike, although
// LibreOffice does not, unless allot takes care.
func strictBooks(t *testing.T) map[string][]byte {
	t.Helper()
	book := func(rows [][]any) []byte { return build(t, tab{"Crews", rows}) }
	formatted := func(format string) []byte {
		return edited(t, book(crews), func(f *excelize.File) {
			must(0, f.SetCellStyle("Crews", "B2", "D4", must(f.NewStyle(&excelize.Style{CustomNumFmt: &format}))))
		})
	}
	emptyText := func(row, col int) []byte {
		return unzip(book(withCell(crews, row, col, "empty"))).replace("xl/sharedStrings.xml", ">empty<", "><").zip()
	}
	var named []tab
	for _, name := range []string{
		"Bob's plan", "a''b", strings.Repeat("x", 31), strings.Repeat("x", 30) + "y", "A1", "R1C1", "History 2", "TRUE",
		strings.Repeat("🚚", 15), "خطة النقل", `say "hi" & <go>`, "-x0041_", "a!b", "1.5", "100% #1", "a  b ",
	} {
		named = append(named, tab{name, depots})
	}
	day := func(n int) time.Time { return time.Date(2024, 6, n, 0, 0, 0, 0, time.UTC) }
	dated := slices.Concat([][]any{{"Cost", day(19), day(20), day(21)}}, crews[1:])
	plain := unzip(book(crews))
	const relationsType = `ContentType="application/vnd.openxmlformats-package.relationships+xml"`

	return map[string][]byte{
		"no-rels-default": plain.replace(typesPart, `<Default Extension="rels" `+relationsType+`></Default>`, "").
			replace(typesPart, "</Types>", `<Override PartName="/_rels/.rels" `+relationsType+`/></Types>`).zip(),
		"empty-string-beside":     emptyText(1, 4),
		"empty-string-in-costs":   emptyText(2, 2),
		"date1904":                unzip(book(forbidding(dated))).replace(indexPart, `<workbookPr `, `<workbookPr date1904="1" `).zip(),
		"date1900":                book(forbidding(dated)),
		"manual":                  plain.replace(indexPart, `<calcPr `, `<calcPr calcMode="manual" `).zip(),
		"long-row":                build(t, longRow(), tab{"Crews", crews}),
		"format-long":             formatted(`#,##0.00` + strings.Repeat(`\ \E\U\R`, 12)),
		"format-text-placeholder": formatted(`\ \ @`),
		"styles65420":             plain.replace("xl/styles.xml", "</cellXfs>", strings.Repeat(`<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>`, 65_419)+"</cellXfs>").zip(),
		"dblmax-forbidden":        unzip(book(forbidding(crews))).replace(firstSheet, "<v>18<", fmt.Sprint("<v>", math.MaxFloat64, "<")).zip(),
		"label-emoji-newline":     book(forbidding(withCell(crews, 1, 0, "Van\n🚚"))),
		"label-long":              book(forbidding(withCell(crews, 1, 0, strings.Repeat(`_x"🚚`, 400)))),
		"limit-17-digits":         unzip(book(slices.Concat(depots, [][]any{{}, {"Route limits"}, {"A", "X", 100}}))).replace(firstSheet, "<v>100<", "<v>100.0000000000004<").zip(),
		"name-space-apostrophe":   build(t, tab{" '24 plan", crews}),
		"names":                   unzip(build(t, named...)).replace(indexPart, "-x0041_", "_x005F_x0041_").zip(),
		"cited-typo":              withTypo(t, func(f *excelize.File) { must(0, f.SetCellFormula("Report", "A1", "'S result'!C8")) }),
		"cf-dv-typo": withTypo(t, func(f *excelize.File) {
			must(0, f.SetConditionalFormat("Report", "A1", []excelize.ConditionalFormatOptions{{Type: "formula", Criteria: `LEFT('S result'!$A$2,1)="✘"`}}))
			must(0, f.AddDataValidation("Report", &excelize.DataValidation{Sqref: "A3", Type: "list", Formula1: "'S plan'!$A$2:$A$20"}))
		}),
		"strict":       strictDialect(unzip(book(depots))).zip(),
		"last-columns": book(indented(crews, grid.MaxCols-len(crews[0]))),
		"widest":       build(t, widest()),
	}
}

// withTypo returns a result in which the planner has referred to our sheets from
// theirs, and then mistyped a cost.
func withTypo(t *testing.T, refer func(*excelize.File)) []byte {
	t.Helper()
	return edited(t, solveBook(t, build(t, square(21), tab{"Report", nil})).data, func(f *excelize.File) {
		refer(f)
		must(0, f.SetCellValue("S", "C3", "4o"))
	})
}

// longRow has a limit on each of 250 routes in use, which one formula must watch.
func longRow() tab {
	const routes, limit = 250, 0.000123456789012344
	rows, limits := [][]any{{"Cost"}, {"P"}, {"Q"}, {"Demand"}}, [][]any{{}, {"Route limits"}}
	for j := range routes {
		name := fmt.Sprint("Shop ", j)
		rows[0], rows[1], rows[2], rows[3] = append(rows[0], name), append(rows[1], 1+j%2), append(rows[2], 2), append(rows[3], 0.01)
		limits = append(limits, []any{"P", name, limit})
	}
	rows[0], rows[1], rows[2] = append(rows[0], "Supply"), append(rows[1], routes*limit), append(rows[2], 0.25)
	return tab{"Ship", slices.Concat(rows, limits, [][]any{{}, {"Fair", "yes"}, {"Next best", 0}, {"What if", "no"}})}
}

// widest is a table that takes every column of its sheet.
func widest() tab {
	rows := [][]any{{"Cost"}, {"Ann"}, {"Bob"}}
	for j := range grid.MaxCols - 1 {
		rows[0], rows[1], rows[2] = append(rows[0], fmt.Sprint("Job ", j)), append(rows[1], 1+j%997), append(rows[2], 1+(j+500)%991)
	}
	return tab{"Crews", append(rows, nil, []any{"What if", "yes"}, []any{"Objective", "min"})}
}

func indented(rows [][]any, by int) (moved [][]any) {
	for _, row := range rows {
		moved = append(moved, slices.Concat(make([]any, by), row))
	}
	return moved
}

func strictDialect(p parts) parts {
	namespace := regexp.MustCompile(`http://schemas.openxmlformats.org/(spreadsheetml|drawingml|officeDocument)/2006/`)
	for name, content := range p {
		p[name] = strings.ReplaceAll(namespace.ReplaceAllString(content, "http://purl.oclc.org/ooxml/$1/"), "/extended-properties", "/extendedProperties")
	}
	return p
}

func TestResultsKeepToWhatExcelAllows(t *testing.T) {
	t.Parallel()
	lacks := func(pattern string) func(*testing.T, solved) {
		return func(t *testing.T, book solved) {
			t.Helper()
			for name, content := range unzip(book.data) {
				if found := regexp.MustCompile(pattern).FindString(content); found != "" {
					t.Errorf("%s has %.100s", name, found)
				}
			}
		}
	}
	says := func(sheet string, wanted ...string) func(*testing.T, solved) {
		return func(t *testing.T, book solved) {
			t.Helper()
			wantText(t, open(t, book.data), sheet, wanted...)
		}
	}
	hasSheets := func(want string) func(*testing.T, solved) {
		return func(t *testing.T, book solved) {
			t.Helper()
			if got := strings.Join(open(t, book.data).GetSheetList(), "|"); got != want {
				t.Errorf("the sheets are %s, want %s", got, want)
			}
		}
	}
	// Where a case has no test here, LibreOffice or the validator is its test.
	tests := map[string]func(*testing.T, solved){
		"empty-string-beside":     lacks(`COUNTA\(`),
		"empty-string-in-costs":   lacks(`COUNTA\(`),
		"manual":                  says("Crews result", "Proven optimal when last calculated. This workbook calculates manually, so press F9"),
		"format-long":             lacks(`formatCode="[^"]{256}`),
		"format-text-placeholder": lacks(`formatCode="[^"]*@;`),
		"styles65420":             lacks(`<cellXfs count="654(3[1-9]|[4-9]\d)"`),
		"dblmax-forbidden":        lacks(`<f>[^<]*E\+308`),
		"names":                   lacks(`<c:f>[^<]*_x0041_`),
		"name-space-apostrophe":   says("24 plan result", "lowest total cost 115"),
		"cited-typo":              hasSheets("S|Report|S result|S plan|S table|S what if|Summary"),
		"cf-dv-typo":              hasSheets("S|Report|S result|S plan|S table|S what if|Summary"),
		"last-columns":            says("Crews result", "lowest total cost 115"),
		"widest":                  says("Crews result", "lowest total cost 2", "too large for a sheet to hold with its check"),
		"long-row": func(t *testing.T, book solved) {
			t.Helper()
			says("Ship table", "The check needs a formula that Excel cannot hold")(t, book)
			says("Crews result", "Excel works this out again")(t, book)
		},
	}
	for name, data := range strictBooks(t) {
		t.Run(name, func(t *testing.T) {
			book := solveBook(t, data, sure)
			if typo := strings.HasSuffix(name, "typo"); len(book.Problems) == 0 || typo != (book.answers[0].Result == nil) {
				t.Fatalf("got %d problems, with the answers %+v", len(book.Problems), book.answers)
			}
			if test := tests[name]; test != nil {
				test(t, book)
			}
		})
	}
}

func TestAResultThatWasKeptIsReplacedOnceTheTypoIsMended(t *testing.T) {
	failed := solveBook(t, withTypo(t, func(f *excelize.File) { must(0, f.SetCellFormula("Report", "A1", "'S result'!A1")) })).data
	f := open(t, solveBook(t, edited(t, failed, func(f *excelize.File) { must(0, f.SetCellValue("S", "C3", 4)) })).data)
	if got, want := strings.Join(f.GetSheetList(), "|"), "S|Report|Summary|S result|S plan|S table|S what if"; got != want {
		t.Errorf("the sheets are %s, want %s", got, want)
	}
	wantText(t, f, "S result", "lowest total cost 24")
}
