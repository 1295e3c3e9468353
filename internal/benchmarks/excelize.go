package main

import (
	"errors"
	"iter"
	"os"
	"path/filepath"
	"strconv"

	"github.com/xuri/excelize/v2"

	"allot/solve"
)

const inputSheet = "Sheet1"

func writeWorkbook(path string, p *solve.Problem) error {
	f := excelize.NewFile()
	defer f.Close()
	lines := listed(p)
	if p.Routes == nil {
		lines = labelled(p)
	}
	if err := stream(f, inputSheet, lines); err != nil {
		return err
	}
	return f.SaveAs(path)
}

// listed lays out p's routes as a list of pairs.
func listed(p *solve.Problem) iter.Seq[[]any] {
	return func(yield func([]any) bool) {
		more := yield([]any{"Crew", "Job", "Cost"})
		for k := 0; more && k < len(p.Routes); k++ {
			r := p.Routes[k]
			more = yield([]any{"Crew " + strconv.Itoa(r.Row+1), "Job " + strconv.Itoa(r.Column+1), r.Cost})
		}
	}
}

// labelled lays out p's grid as a planner would.
func labelled(p *solve.Problem) iter.Seq[[]any] {
	head, foot := []any{"Cost"}, []any(nil)
	for col := range p.Costs[0] {
		head = append(head, "Job "+strconv.Itoa(col+1))
	}
	switch {
	case p.IsTransport():
		head, foot = append(head, "Supply"), labelledLine("Demand", p.Demands)
	case p.ColumnLoads != nil:
		foot = []any{"At most"}
		for _, load := range p.ColumnLoads {
			foot = append(foot, load.AtMost)
		}
	}
	return func(yield func([]any) bool) {
		more := yield(head)
		for row := 0; more && row < len(p.Costs); row++ {
			line := labelledLine("Crew "+strconv.Itoa(row+1), p.Costs[row])
			if row < len(p.Supplies) {
				line = append(line, p.Supplies[row])
			}
			more = yield(line)
		}
		if more && foot != nil {
			yield(foot)
		}
	}
}

func labelledLine(label string, numbers []float64) []any {
	line := []any{label}
	for _, number := range numbers {
		line = append(line, number)
	}
	return line
}

func stream(f *excelize.File, sheet string, lines iter.Seq[[]any]) error {
	w, err := f.NewStreamWriter(sheet)
	if err != nil {
		return err
	}
	row := 0
	for line := range lines {
		row++
		if err := w.SetRow("A"+strconv.Itoa(row), line); err != nil {
			return err
		}
	}
	return w.Flush()
}

// copyWithExcelize is the yardstick of the file rows. It reads each workbook in
// a folder, copies its cells to a new sheet, and saves it in another folder.
func copyWithExcelize(from, to string) error {
	files, err := os.ReadDir(from)
	if err != nil {
		return err
	}
	for _, file := range files {
		f, err := excelize.OpenFile(filepath.Join(from, file.Name()))
		if err != nil {
			return err
		}
		if err := errors.Join(copySheet(f), f.SaveAs(filepath.Join(to, file.Name())), f.Close()); err != nil {
			return err
		}
	}
	return nil
}

func copySheet(f *excelize.File) error {
	rows, err := f.GetRows(inputSheet, excelize.Options{RawCellValue: true})
	if err != nil {
		return err
	}
	if _, err := f.NewSheet("Copy"); err != nil {
		return err
	}
	return stream(f, "Copy", func(yield func([]any) bool) {
		for _, texts := range rows {
			line := make([]any, len(texts))
			for col, text := range texts {
				if number, err := strconv.ParseFloat(text, 64); err == nil {
					line[col] = number
				} else {
					line[col] = text
				}
			}
			if !yield(line) {
				return
			}
		}
	})
}
