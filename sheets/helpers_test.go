package sheets_test

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/sheets"
	"allot/sheets/internal/layout"
	"allot/solve"
)

// tab is a sheet to be built, its rows starting at A1.
type tab struct {
	name string
	rows [][]any
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func build(tb testing.TB, tabs ...tab) []byte {
	tb.Helper()
	f := excelize.NewFile()
	defer f.Close()
	for k, s := range tabs {
		if k == 0 {
			if err := f.SetSheetName("Sheet1", s.name); err != nil {
				tb.Fatal(err)
			}
		} else {
			must(f.NewSheet(s.name))
		}
		for i, row := range s.rows {
			if err := f.SetSheetRow(s.name, must(excelize.CoordinatesToCellName(1, i+1)), &row); err != nil {
				tb.Fatal(err)
			}
		}
	}
	return must(f.WriteToBuffer()).Bytes()
}

// parts is a package, by the names of its parts.
type parts map[string]string

func unzip(data []byte) parts {
	p := parts{}
	for _, f := range must(zip.NewReader(bytes.NewReader(data), int64(len(data)))).File {
		p[f.Name] = string(must(io.ReadAll(must(f.Open()))))
	}
	return p
}

// replace edits a part. It panics if there is nothing to replace, since the test
// would then test nothing.
func (p parts) replace(name, from, to string) parts {
	if !strings.Contains(p[name], from) {
		panic(name + " lacks " + from)
	}
	p = maps.Clone(p)
	p[name] = strings.ReplaceAll(p[name], from, to)
	return p
}

func (p parts) zip() []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		must(io.WriteString(must(w.CreateHeader(&zip.FileHeader{Name: name})), p[name]))
	}
	must(0, w.Close())
	return out.Bytes()
}

// solved is a workbook taken through every step.
type solved struct {
	*sheets.Workbook
	answers []sheets.Answer
	data    []byte
}

// amendment changes what was read of a problem before it is solved.
type amendment func(*layout.Problem)

func solveBook(t *testing.T, data []byte, amendments ...amendment) solved {
	t.Helper()
	return solveFile(t, "book.xlsx", data, amendments...)
}

func solveFile(t *testing.T, name string, data []byte, amendments ...amendment) solved {
	t.Helper()
	book := answer(t, name, data, amendments...)
	var out bytes.Buffer
	if err := book.Annotate(t.Context(), &out, book.answers, "note"); err != nil {
		t.Fatal(err)
	}
	book.data = out.Bytes()
	return book
}

// answer takes a workbook through every step but the writing.
func answer(tb testing.TB, name string, data []byte, amendments ...amendment) solved {
	tb.Helper()
	w, err := sheets.Open(tb.Context(), name, data, sheets.Options{Sparse: true})
	if err != nil {
		tb.Fatal(err)
	}
	answers := make([]sheets.Answer, len(w.Problems))
	for k, p := range w.Problems {
		for _, amend := range amendments {
			amend(p.Found())
		}
		if p.Fault != "" {
			continue
		}
		a := &answers[k]
		if a.Result, a.Err = solve.Solve(tb.Context(), p.Model, p.Options); a.Err == nil {
			a.Outlook = a.Result.Explore(tb.Context(), p.Wanted)
		}
	}
	return solved{Workbook: w, answers: answers}
}

func open(t *testing.T, data []byte) *excelize.File {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

// unsigned returns a title without the invisible signature that ends it.
func unsigned(title string) string { return strings.TrimSuffix(title, "\u200c\u200d") }

// textOf returns a sheet's stored values, a line for each row, with " | "
// between the cells that are not empty.
func textOf(t *testing.T, f *excelize.File, sheet string) string {
	t.Helper()
	rows, err := f.GetRows(sheet)
	if err != nil {
		t.Fatalf("%v; the sheets are %q", err, f.GetSheetList())
	}
	var lines []string
	for _, row := range rows {
		var cells []string
		for _, c := range row {
			if c != "" {
				cells = append(cells, unsigned(c))
			}
		}
		lines = append(lines, strings.Join(cells, " | "))
	}
	return strings.Join(lines, "\n")
}

func wantText(t *testing.T, f *excelize.File, sheet string, wanted ...string) {
	t.Helper()
	got := textOf(t, f, sheet)
	for _, want := range wanted {
		if !strings.Contains(got, want) {
			t.Fatalf("sheet %s lacks %q:\n%s", sheet, want, got)
		}
	}
}

// withCell returns some rows with one cell changed.
func withCell(rows [][]any, i, j int, value any) [][]any {
	rows = slices.Clone(rows)
	rows[i] = slices.Concat(rows[i], make([]any, max(0, j+1-len(rows[i]))))
	rows[i][j] = value
	return rows
}

// edited returns a workbook with some of its cells changed.
func edited(t *testing.T, data []byte, edit func(f *excelize.File)) []byte {
	t.Helper()
	f := open(t, data)
	edit(f)
	return must(f.WriteToBuffer()).Bytes()
}

// cellNear returns the cell some rows below and columns right of the first that holds a text.
func cellNear(f *excelize.File, sheet, text string, down, right int) string {
	col, row, err := excelize.CellNameToCoordinates(must(f.SearchSheet(sheet, text))[0])
	return must(must(excelize.CoordinatesToCellName(col+right, row+down)), err)
}
