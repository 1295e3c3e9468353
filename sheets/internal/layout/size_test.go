package layout

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
)

func build(draw func(text func(row, col int, s string), number func(row, col, v int))) *grid.Book {
	sheet := &grid.Sheet{Name: "Sheet1"}
	b := grid.NewBuilder(sheet)
	draw(func(row, col int, s string) { b.Add(grid.Ref{Row: row, Col: col}, b.Text(grid.Text, s)) },
		func(row, col, v int) {
			b.Add(grid.Ref{Row: row, Col: col}, grid.Cell{Kind: grid.Number, Value: float64(v)})
		})
	b.Finish()
	return &grid.Book{Sheets: []*grid.Sheet{sheet}}
}

func arbitraryCost(i, j int) int { return 1 + (i*7919+j*104729+i*j*31)%1000 }

func largeTable(height, width int) *grid.Book { return drawLarge(height, width, false) }

func drawLarge(height, width int, transport bool) *grid.Book {
	return build(func(text func(int, int, string), number func(int, int, int)) {
		for j := range width {
			text(0, 1+j, "Job "+strconv.Itoa(j+1))
		}
		if transport {
			text(0, 1+width, "Supply")
		}
		for i := range height {
			text(1+i, 0, "Van "+strconv.Itoa(i+1))
			for j := range width {
				number(1+i, 1+j, arbitraryCost(i, j))
			}
			if transport {
				number(1+i, 1+width, 5)
			}
		}
		if transport {
			text(1+height, 0, "Demand")
			for j := range width {
				number(1+height, 1+j, height)
			}
		}
	})
}

// longList has a line for each of the first perRow pairs of each row.
func longList(height, width, perRow int) *grid.Book {
	return build(func(text func(int, int, string), number func(int, int, int)) {
		for col, heading := range []string{"From", "To", "Cost"} {
			text(0, col, heading)
		}
		for k := range height * perRow {
			i, j := k/perRow, (k/perRow+k%perRow)%width
			text(1+k, 0, "Depot "+strconv.Itoa(i))
			text(1+k, 1, "Shop "+strconv.Itoa(j))
			number(1+k, 2, arbitraryCost(i, j))
		}
	})
}

func TestAllocationsDoNotGrowWithTheCells(t *testing.T) {
	book := largeTable(300, 300)
	if n := testing.AllocsPerRun(1, func() { mustFind(t, book, Options{}) }); n > 300*300/10 {
		t.Errorf("%v allocations", n)
	}
}

func TestFarCellIsIgnored(t *testing.T) {
	book := bookOf(smallTable)
	sheet := book.Sheets[0]
	sheet.Rows = append(sheet.Rows, grid.Row{Index: grid.MaxRows - 1, Cells: []grid.Cell{{Kind: grid.Number, Value: 1, Col: grid.MaxCols - 1}}})
	if p := onlyProblem(t, book, Options{}); p.Range != "B2:C3" || len(warnings(p)) > 0 {
		t.Errorf("read %s with the warnings %q", p.Range, warnings(p))
	}
}

func TestALongListIsKeptAsRoutes(t *testing.T) {
	p := onlyProblem(t, longList(7000, 7000, 2), Options{Flags: Settings{WhatIf: new(true)}})
	if p.Fault != nil || p.Model.Costs != nil || len(p.Model.Routes) != 14_000 || p.Choices.Wanted.WhatIf || !strings.Contains(fmt.Sprint(warnings(p)), "no what-if") {
		t.Errorf("fault %v, %d routes, warnings %q", p.Fault, len(p.Model.Routes), warnings(p))
	}
}

func TestFindStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Find(ctx, bookOf(smallTable), Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
}

// manyProblems has small tables one under the other, each with a title and a setting.
func manyProblems(n int) *grid.Book {
	var picture strings.Builder
	for k := range n {
		fmt.Fprintf(&picture, "\nCost in week %d\nObjective | min\n| North | South\nAnn | %d | 5\nBob | 7 | %d\n", k, 10+k, 10+k*k)
	}
	return bookOf(picture.String())
}

// manySheets has a problem on each sheet, all on the same names, with lists of amounts.
func manySheets(n int) *grid.Book {
	var picture strings.Builder
	for k := range n {
		fmt.Fprintf(&picture, "\n== S%d\nCost | North | South\nAnn | %d | 5\nBob | 7 | %d\n\nName | Supply\nAnn | 5\nBob | 6\n\nShop | Demand\nNorth | 4\nSouth | 7", k, 10+k, 10+k*k)
	}
	return bookOf(picture.String())
}

// Allocations stand in for time, which a test cannot measure reliably.
func TestWorkIsLinearInTheTables(t *testing.T) {
	const smaller, times, allowed = 100, 10, 13
	for name, book := range map[string]func(int) *grid.Book{"problems": manyProblems, "sheets": manySheets, "stray numbers": strayNumbers} {
		allocations := func(n int) float64 {
			b := book(n)
			return testing.AllocsPerRun(1, func() { mustFind(t, b, Options{}) })
		}
		if ratio := allocations(times*smaller) / allocations(smaller); ratio > allowed {
			t.Errorf("%s: %d times the tables take %.1f times the allocations", name, times, ratio)
		}
	}
}

// strayNumbers has a table, and far from it numbers that touch no other.
func strayNumbers(n int) *grid.Book {
	return bookOf(smallTable + strings.Repeat("\n", 20) + strings.Repeat("\n\n\n\n\nNote | 5 | | | | | Stock | 8", n/2))
}

func BenchmarkFind(b *testing.B) {
	for _, c := range []struct {
		name string
		book func() *grid.Book
	}{
		{"30x30", func() *grid.Book { return largeTable(30, 30) }},
		{"1000x1000", func() *grid.Book { return largeTable(1000, 1000) }},
		{"5000x5000", func() *grid.Book { return largeTable(5000, 5000) }},
		{"transport100000x3", func() *grid.Book { return drawLarge(100_000, 3, true) }},
		{"list100000", func() *grid.Book { return longList(500, 200, 200) }},
		{"problems300", func() *grid.Book { return manyProblems(300) }},
		{"problems3000", func() *grid.Book { return manyProblems(3000) }},
		{"sheets100", func() *grid.Book { return manySheets(100) }},
		{"sheets1000", func() *grid.Book { return manySheets(1000) }},
		{"stray2000", func() *grid.Book { return strayNumbers(2000) }},
		{"stray20000", func() *grid.Book { return strayNumbers(20_000) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			book := c.book()
			b.ReportAllocs()
			for b.Loop() {
				if found := mustFind(b, book, Options{}); len(found.Problems) == 0 || found.Problems[0].Fault != nil {
					b.Fatal("misread")
				}
			}
		})
	}
}
