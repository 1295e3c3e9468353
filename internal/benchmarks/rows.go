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
type outcome struct{ ours, theirs, ratio string }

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

// The networks have about this many places and routes.
const networkPlaces, networkRoutes = 10_000, 200_000

func routeNetwork() *solve.Problem {
	return network(networkPlaces, networkRoutes, networkPlaces/10, 100)
}
func plantNetwork() *solve.Problem {
	return network(networkPlaces, networkRoutes, networkPlaces/100, 1000)
}
func roadNetwork() *solve.Problem { return roads(networkPlaces) }

func rows() []row {
	return []row{
		{"file", "1000x1000 workbook, file to file", measureFile},
		{"large-file", "3200x3200 workbook, file to file", measureLargeFile},
		{"batch", "1,000 workbooks of 30x30, everything on", measureBatch},
		{"uniform", "Assignment, integers to 10^6", solverAgainst(uniformSquare, scipy)},
		{"ties", "Assignment, integers to 10", solverAgainst(tiedSquare, scipy)},
		{"distances", "Assignment, distances", solverAgainst(distanceSquare, scipy)},
		{"unrounded", "Assignment, unrounded distances", solverAgainst(unroundedSquare, scipy)},
		{"wages", "Assignment, rate x hours", solverAgainst(wageSquare, scipy)},
		{"products", "Assignment, i x j", solverAgainst(productSquare, scipy)},
		{"slender", "Transport 100,000x3", solverAgainst(slenderShipping, lemon, pot)},
		{"transport", "Transport 1000x1000", solverAgainst(squareShipping, lemon, pot)},
		{"pairs", "500,000 pairs, 50,000 names a side", solverAgainst(pairList, scipy)},
		{"pairs-file", "The same list, file to file", measureListFile},
		{"network", "10,000 places, 200,000 routes", solverAgainst(routeNetwork, lemon, lemonScaling)},
		{"few-sources", "The same with 100 places that supply", solverAgainst(plantNetwork, lemon, lemonScaling)},
		{"roads", "The same with routes between neighbours", solverAgainst(roadNetwork, lemon, lemonScaling)},
		{"next-best", "100 next-best plans of `uniform`", measureNextBest},
		{"explore-ties", "Ties and 5 next-best plans of `ties`", measureTies},
		{"seats", "2,000 people into 100 activities", solverAgainst(seating)},
		{"sizes", "40 jobs with sizes on 5 people, no CBC", searchAgainstCBC(sizedJobs(5, 40), false)},
		{"sites", "10 sites for 50 customers, no CBC", searchAgainstCBC(sites, false)},
		{"teams", "100 people with 20 together or apart rules, no CBC", searchAgainstCBC(teams, false)},
		{"cbc", "100 jobs with sizes on 20 people, with CBC", searchAgainstCBC(sizedJobs(20, 100), true)},
	}
}
