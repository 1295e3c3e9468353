package solve_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"allot/solve"
)

func ExampleResult_AddColumn() {
	ctx := context.Background()
	vans, jobs := []string{"Van 1", "Van 2", "Van 3"}, []string{"North", "South", "Late job"}
	result, err := solve.Solve(ctx, &solve.Problem{Costs: [][]float64{{4, 9}, {7, 3}, {5, 8}}}, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("Two jobs cost", result.Best.Total)

	result, err = result.AddColumn(ctx, "Late job", []float64{2.5, 6, solve.Forbidden()})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("Three jobs cost", result.Best.Total)
	for _, s := range result.Best.Shipments {
		fmt.Println(vans[s.Row], "takes", jobs[s.Column])
	}
	// Output:
	// Two jobs cost 7
	// Three jobs cost 10.5
	// Van 1 takes Late job
	// Van 2 takes South
	// Van 3 takes North
}

// appendColumn adds a drawn column to p and returns it.
func appendColumn(p *solve.Problem, draw func() float64) (column []float64) {
	for row := range p.Costs {
		column = append(column, draw())
		p.Costs[row] = append(p.Costs[row], column[row])
	}
	return column
}

func TestAddColumnAgreesWithSolvingAfresh(t *testing.T) {
	rng := rand.New(rand.NewPCG(1976, 5))
	values := []float64{-2, 0, 1, 1, 2, 3, 3, 5, 0.5, 2.25, 1e30, solve.Forbidden(), solve.Forbidden()}
	draw := func() float64 { return values[rng.IntN(len(values))] }
	for trial := range 400 {
		p := &solve.Problem{Objective: []solve.Objective{solve.Min, solve.Max}[trial%2], Costs: make([][]float64, 1+rng.IntN(5))}
		for range 1 + rng.IntN(6) {
			appendColumn(p, draw)
		}
		result, err := solve.Solve(t.Context(), p, solve.Options{Method: solve.Methods()[trial%len(solve.Methods())]})
		for added := 0; err == nil && added < 4; added++ {
			result, err = result.AddColumn(t.Context(), "", appendColumn(p, draw))
			want, wantErr := solve.Solve(t.Context(), p, solve.Options{})
			if fmt.Sprint(err) != fmt.Sprint(wantErr) || err == nil && result.Best.Total.Cmp(want.Best.Total) != 0 {
				t.Fatalf("%s of %v: got %v, %v; want %v, %v", p.Objective, p.Costs, result, err, want, wantErr)
			}
		}
		if _, infeasible := errors.AsType[*solve.InfeasibleError](err); err != nil && !infeasible {
			t.Fatalf("%s of %v: %v", p.Objective, p.Costs, err)
		}
	}
}

func TestAddColumnSaysWhatItCannotTake(t *testing.T) {
	costs := [][]float64{{1, 2}, {3, 5}}
	for want, p := range map[string]*solve.Problem{
		"fair plan":            {Costs: costs, Fair: true},
		"fixed pairs":          {Costs: costs, Fixed: []solve.Pair{{}}},
		"supplies and demands": {Costs: costs, Supplies: []float64{2, 2}, Demands: []float64{1, 3}},
		"number of rows (1)":   {Costs: costs[:1]},
	} {
		result, err := solve.Solve(t.Context(), p, solve.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if _, err := result.AddColumn(t.Context(), "", []float64{1, 2}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error about %q", err, want)
		}
	}
}

// BenchmarkAddColumn adds the last column of a 500 by 500 table of i × j.
func BenchmarkAddColumn(b *testing.B) {
	const n = 500
	whole, earlier, last := make([][]float64, n), make([][]float64, n), make([]float64, n)
	for i := range whole {
		for j := range n {
			whole[i] = append(whole[i], float64((i+1)*(j+1)))
		}
		earlier[i], last[i] = slices.Clip(whole[i][:n-1]), whole[i][n-1]
	}
	options := solve.Options{Method: solve.Imbedding}
	result, err := solve.Solve(b.Context(), &solve.Problem{Costs: earlier}, options)
	if err != nil {
		b.Fatal(err)
	}
	b.Run("one step", func(b *testing.B) {
		for b.Loop() {
			if _, err := result.AddColumn(b.Context(), "", last); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("afresh", func(b *testing.B) {
		for b.Loop() {
			if _, err := solve.Solve(b.Context(), &solve.Problem{Costs: whole}, options); err != nil {
				b.Fatal(err)
			}
		}
	})
}
