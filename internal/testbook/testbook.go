// Package testbook makes and examines the workbooks and folders that the tests
// of jobs and watchers work on.
package testbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// Sheet is a sheet's name and its cells from A1. A nil cell is empty.
type Sheet struct {
	Name string
	Rows [][]any
}

// Workbook returns an .xlsx file of the sheets.
func Workbook(tb testing.TB, sheets ...Sheet) []byte {
	tb.Helper()
	f := excelize.NewFile()
	Check(tb, f.SetSheetName("Sheet1", sheets[0].Name))
	for _, s := range sheets {
		_, err := f.NewSheet(s.Name)
		Check(tb, err)
		for i, row := range s.Rows {
			for j, value := range row {
				Check(tb, setCell(f, s.Name, i, j, value))
			}
		}
	}
	return save(tb, f)
}

func setCell(f *excelize.File, sheet string, row, column int, value any) error {
	cell, err := excelize.CoordinatesToCellName(column+1, row+1)
	if err != nil || value == nil {
		return err
	}
	if number, ok := value.(float64); ok { // Excel stores every digit, where excelize would cut some off
		return f.SetCellDefault(sheet, cell, strconv.FormatFloat(number, 'g', -1, 64))
	}
	return f.SetCellValue(sheet, cell, value)
}

func save(tb testing.TB, f *excelize.File) []byte {
	tb.Helper()
	defer f.Close()
	b, err := f.WriteToBuffer()
	Check(tb, err)
	return b.Bytes()
}

// Table returns a sheet "Costs" with named rows and columns, whose costs start at B2.
func Table(rows, columns int, cost func(i, j int) any) Sheet {
	s := Sheet{"Costs", make([][]any, rows+1)}
	s.Rows[0] = []any{nil}
	for j := range columns {
		s.Rows[0] = append(s.Rows[0], fmt.Sprint("Job ", j+1))
	}
	for i := range rows {
		s.Rows[i+1] = []any{fmt.Sprint("Crew ", i+1)}
		for j := range columns {
			s.Rows[i+1] = append(s.Rows[i+1], cost(i, j))
		}
	}
	return s
}

// Costs returns a 3x3 table whose lowest total is the cost in B2, for any total
// below 100,000.
func Costs(total int) Sheet {
	return Table(3, 3, func(i, j int) any {
		switch {
		case i != j:
			return 100_000 + 3*i + j
		case i == 0:
			return total
		}
		return 0
	})
}

// WithTotal returns a workbook of [Costs].
func WithTotal(tb testing.TB, total int) []byte {
	tb.Helper()
	return Workbook(tb, Costs(total))
}

// WithNoProblem returns a workbook that holds only a sentence.
func WithNoProblem(tb testing.TB) []byte {
	tb.Helper()
	return Workbook(tb, Sheet{"Notes", [][]any{{"Ring the depot first."}}})
}

// Edit returns the workbook at path, as a planner would save it after changing
// its [Costs] to have another total.
func Edit(tb testing.TB, path string, total int) []byte {
	tb.Helper()
	f, err := excelize.OpenFile(path)
	Check(tb, err)
	Check(tb, f.SetCellValue("Costs", "B2", total))
	return save(tb, f)
}

// WithoutProperties returns a workbook as the programs that drop custom document
// properties would save it.
func WithoutProperties(tb testing.TB, workbook []byte) []byte {
	tb.Helper()
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	Check(tb, err)
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, part := range archive.File {
		if part.Name != "docProps/custom.xml" {
			Check(tb, w.Copy(part))
		}
	}
	Check(tb, w.Close())
	return b.Bytes()
}

// Texts returns the cells of each sheet of the workbook at path, as lines with
// "|" between cells. It is nil if there is no such workbook.
func Texts(path string) map[string]string {
	data, _ := os.ReadFile(path) // nothing will not open either
	f, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		return nil
	}
	defer f.Close()
	texts := map[string]string{}
	for _, sheet := range f.GetSheetList() {
		rows, _ := f.GetRows(sheet, excelize.Options{RawCellValue: true}) // an unreadable sheet has no text
		for _, row := range rows {
			texts[sheet] += strings.Join(row, "|") + "|\n"
		}
	}
	return texts
}

// Answers reports whether the file at path is a result of [Costs] with this total.
func Answers(path string, total int) bool {
	texts := Texts(path)
	return strings.Contains(texts["Costs"], fmt.Sprintf("Crew 1|%d|", total)) && strings.Contains(texts["Summary"], fmt.Sprintf("|%d|", total))
}

// Write makes the file, and the folders above it.
func Write(tb testing.TB, path string, data []byte) {
	tb.Helper()
	Check(tb, os.MkdirAll(filepath.Dir(path), 0o777))
	Check(tb, os.WriteFile(path, data, 0o666))
}

// Read returns the file's bytes.
func Read(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	Check(tb, err)
	return data
}

// Names lists the files in dir and below, apart from those in allot's own folders.
func Names(dir string) (names []string) {
	_ = fs.WalkDir(os.DirFS(dir), ".", func(path string, e fs.DirEntry, err error) error {
		if err == nil && !e.IsDir() && !slices.Contains(strings.Split(path, "/"), ".allot") {
			names = append(names, path)
		}
		return nil
	})
	return names
}

// WantNames fails the test unless [Names] gives just these, in any order.
func WantNames(tb testing.TB, dir string, want ...string) {
	tb.Helper()
	if got := Names(dir); !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		tb.Fatalf("the folder holds %q, want %q", got, want)
	}
}

// Check ends the test if err is not nil.
func Check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Eventually waits for the condition, for far longer than it can need.
func Eventually(tb testing.TB, what string, holds func() bool) {
	tb.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			tb.Fatalf("gave up waiting until %s", what)
		}
	}
}
