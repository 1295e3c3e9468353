package main

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// formula is a cell's formula, without its "=".
type formula string

// changing is what a changing cell holds to begin with.
type changing float64

// model is what Solver stores with a sheet. Its ranges are absolute, as in $B$4.
type model struct {
	objective, changing string
	goal                int
	constraints         []constraint
}

type constraint struct {
	left     string
	relation int
	right    string
}

// Solver's numbers for goals and for relations.
const (
	maximise, minimise = 1, 2
	atMost, equals     = 1, 2
)

// storeModel writes the names that Solver reads: a linear model with no negative cells.
func (w *sheetWriter) storeModel(m *model) {
	define := func(name, refersTo string) {
		w.record(w.file.SetDefinedName(&excelize.DefinedName{Name: "solver_" + name, RefersTo: refersTo, Scope: w.sheet}))
	}
	on := "'" + w.sheet + "'!"
	define("adj", on+m.changing)
	define("opt", on+m.objective)
	define("typ", strconv.Itoa(m.goal))
	define("num", strconv.Itoa(len(m.constraints)))
	for _, option := range [][2]string{{"eng", "2"}, {"lin", "1"}, {"neg", "1"}, {"val", "0"}, {"ver", "3"}} {
		define(option[0], option[1])
	}
	for k, c := range m.constraints {
		n := strconv.Itoa(k + 1)
		define("lhs"+n, on+c.left)
		define("rel"+n, strconv.Itoa(c.relation))
		define("rhs"+n, on+c.right)
	}
}

// productMixTemplate is no network, so it needs CBC.
func productMixTemplate() book {
	used := func(column string) formula { return formula(fmt.Sprintf("SUMPRODUCT($B$8:$B$11,%s8:%[1]s11)", column)) }
	return single("needs-cbc/product-mix.xlsx", sheet{
		name:  "Products",
		title: "How much to make of each product",
		notes: []string{
			"Type your own names and numbers over the examples, but leave Make alone. Insert rows and columns between the others.",
			"In a new column, copy the formula for Total from the column beside it.",
			"The model is stored with the sheet: see Data, Solver. To solve it, allot needs the free solver CBC.",
			saveIt,
		},
		corner:  "Product",
		columns: []string{"Make", "Profit", "Timber", "Labour", "Finishing"},
		rows: []line{
			row("Product 1", changing(0), 45, 5, 10, 2),
			row("Product 2", changing(0), 80, 20, 15, 3),
			row("Product 3", changing(0), 30, 4, 6, 4),
			row("Product 4", changing(0), 110, 30, 25, 5),
			row("Total", unset, used("C"), used("D"), used("E"), used("F")),
		},
		below: []line{row("Available", unset, unset, 400, 450, 120)},
		model: &model{"$C$12", "$B$8:$B$11", maximise, []constraint{{"$D$12:$F$12", atMost, "$D$13:$F$13"}}},
	})
}

// monthsAhead carries stock from each month to the next, which makes it a network.
func monthsAhead() book {
	months := []string{"January", "February", "March", "April", "May", "June"}
	empty := slices.Repeat([]any{changing(0)}, len(months))
	served := []any{formula("B11+B12-B13")}
	for before := 'B'; len(served) < len(months); before++ {
		served = append(served, formula(fmt.Sprintf("%c13+%c11+%[2]c12-%[2]c13", before, before+1)))
	}
	return single("solver-model.xlsx", sheet{
		name:    "Boilers",
		title:   "When to build boilers, and how many to store",
		notes:   []string{"The model is stored with the sheet: see Data, Solver."},
		corner:  "Month",
		columns: months,
		rows: []line{
			row("Orders", 180, 240, 390, 460, 300, 210),
			row("Cost by day", 410, 410, 425, 425, 440, 440),
			row("Cost on overtime", 495, 495, 510, 510, 530, 530),
			row("Cost of storing", 28, 28, 28, 31, 31, 31),
			row("Most by day", 280, 260, 290, 280, 270, 280),
			row("Most on overtime", 60, 60, 70, 70, 60, 60),
			row("Built by day", empty...),
			row("Built on overtime", empty...),
			row("Stored", empty...),
			row("Delivered", served...),
			row("Total cost", formula("SUMPRODUCT(B6:G8,B11:G13)")),
		},
		model: &model{"$B$15", "$B$11:$G$13", minimise, []constraint{{"$B$14:$G$14", equals, "$B$5:$G$5"}, {"$B$11:$G$12", atMost, "$B$9:$G$10"}}},
	})
}
