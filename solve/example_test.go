package solve_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"allot/solve"
)

func Example() {
	vans, routes := []string{"Van 1", "Van 2", "Van 3"}, []string{"North", "South", "East"}
	result, err := solve.Solve(context.Background(), &solve.Problem{
		Costs: [][]float64{
			{4.5, 2, 8},
			{4, 3, 7.25},
			{3, solve.Forbidden(), 6.5},
		},
	}, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range result.Best.Shipments {
		fmt.Println(vans[s.Row], "takes", routes[s.Column], "for", s.Cost)
	}
	fmt.Println("Total:", result.Best.Total)
	// Output:
	// Van 1 takes South for 2
	// Van 2 takes East for 7.25
	// Van 3 takes North for 3
	// Total: 12.25
}

func ExampleSolve_transport() {
	result, err := solve.Solve(context.Background(), &solve.Problem{
		Costs:       [][]float64{{4, 7}, {6, 3}},
		Supplies:    []float64{9, 5},
		Demands:     []float64{4, 6},
		RouteLimits: []solve.RouteLimit{{Pair: solve.Pair{Row: 1, Column: 1}, AtMost: 3.5}},
	}, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range result.Best.Shipments {
		fmt.Printf("%s from depot %d to shop %d\n", s.Amount, s.Row, s.Column)
	}
	fmt.Println("Total:", result.Best.Total)
	// Output:
	// 4 from depot 0 to shop 0
	// 2.5 from depot 0 to shop 1
	// 3.5 from depot 1 to shop 1
	// Total: 44
}

// Three people rank two activities. The first has two seats.
func ExampleSolve_fair() {
	result, err := solve.Solve(context.Background(), &solve.Problem{
		Costs:       [][]float64{{1, 4}, {1, 5}, {5, 6}},
		ColumnLoads: []solve.Load{{AtMost: 2}, {AtMost: 1}},
		Fair:        true,
	}, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("Fair: total", result.Best.Total, "and worst", result.Fairness.Worst)
	fmt.Println("Free: total", result.Fairness.FreeTotal, "and worst", result.Fairness.FreeWorst)
	// Output:
	// Fair: total 10 and worst 5
	// Free: total 8 and worst 6
}

func ExampleResult_Explore() {
	ctx := context.Background()
	result, err := solve.Solve(ctx, &solve.Problem{
		Costs: [][]float64{
			{0.1, 0.3, 2},
			{0, 0.2, 3},
			{1, 2, 0.5},
		},
	}, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	outlook := result.Explore(ctx, solve.Wanted{Alternatives: 5, NextBest: 2, WhatIf: true})
	fmt.Println(outlook.Optima, "plans total", result.Best.Total)
	for _, plan := range outlook.NextBest {
		fmt.Println("then", plan.Total)
	}
	fmt.Println("Forcing row 1 on column 2 adds", outlook.WhatIf.Worse[1][2])
	// Output:
	// 2 plans total 0.8
	// then 3.2
	// then 4
	// Forcing row 1 on column 2 adds 3.5
}

func ExampleInfeasibleError() {
	x := solve.Forbidden()
	_, err := solve.Solve(context.Background(), &solve.Problem{
		RowNames:    []string{"Ann", "Bo", "Cy"},
		ColumnNames: []string{"Early", "Late", "Night"},
		Costs: [][]float64{
			{3, x, x},
			{2, x, x},
			{1, 4, 6},
		},
	}, solve.Options{})
	if noPlan, ok := errors.AsType[*solve.InfeasibleError](err); ok {
		fmt.Println(noPlan.Reason)
		fmt.Println("The best partial plan has", len(noPlan.Partial.Shipments), "pairs and totals", noPlan.Partial.Total)
	}
	// Output:
	// Ann and Bo can only take Early.
	// The best partial plan has 2 pairs and totals 6
}
