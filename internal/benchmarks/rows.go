package main

import (
	"context"
	"math"

	"allot/solve"
)

// row is one line of the table.
type row struct {
	name, work string
	measure    measurement
}

type measurement func(context.Context, *bench) (outcome, error)

// outcome is a row's figures as they are printed.
type outcome struct {
	ours, theirs, ratio, goal string
	met                       bool
}

// size is the side of the usual square.
const size = 1000

func uniformSquare() *solve.Problem   { return uniform(seeded(), size, size, 1e6) }
func tiedSquare() *solve.Problem      { return uniform(seeded(), size, size, 10) }
func distanceSquare() *solve.Problem  { return distances(size, toCents) }
func wageSquare() *solve.Problem      { return wages(size) }
func productSquare() *solve.Problem   { return products(size) }
func slenderShipping() *solve.Problem { return transport(100_000, 3) }
func squareShipping() *solve.Problem  { return transport(size, size) }
func seating() *solve.Problem         { return activities(2000, 100) }

func unroundedSquare() *solve.Problem { return distances(size, math.Abs) }
func pairList() *solve.Problem        { return pairs(50_000, 10) }
func routeNetwork() *solve.Problem    { return network(10_000, 200_000) }

func rows() []row {
	return []row{
		{"file", "1000x1000 workbook, file to file", measureFile},
		{"large-file", "3200x3200 workbook, file to file", measureLargeFile},
		{"batch", "1,000 workbooks of 30x30, everything on", measureBatch},
		{"uniform", "Assignment, integers to 10^6", solverAgainst(uniformSquare, 6, scipy)},
		{"ties", "Assignment, integers to 10", solverAgainst(tiedSquare, 2, scipy)},
		{"distances", "Assignment, distances", solverAgainst(distanceSquare, 3, scipy)},
		{"unrounded", "Assignment, unrounded distances", solverAgainst(unroundedSquare, 3, scipy)},
		{"wages", "Assignment, rate x hours", solverAgainst(wageSquare, 3, scipy)},
		{"products", "Assignment, i x j", solverAgainst(productSquare, 2, scipy)},
		{"slender", "Transport 100,000x3", solverAgainst(slenderShipping, 10, lemon, pot)},
		{"transport", "Transport 1000x1000", solverAgainst(squareShipping, 1.5, lemon, pot)},
		{"pairs", "500,000 pairs, 50,000 names a side", solverAgainst(pairList, 10, scipy)},
		{"pairs-file", "The same list, file to file", measureListFile},
		{"network", "10,000 places, 200,000 routes", solverAgainst(routeNetwork, 1.5, lemon, lemonScaling)},
		{"next-best", "100 next-best plans of `uniform`", measureNextBest},
		{"explore-ties", "Ties and 5 next-best plans of `ties`", measureTies},
		{"seats", "2,000 people into 100 activities", measureSeats},
	}
}
