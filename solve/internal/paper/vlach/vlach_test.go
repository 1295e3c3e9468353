package vlach

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"allot/solve/internal/check"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
	"allot/solve/internal/paper/papertest"
	"allot/solve/internal/paper/tableau"
)

// proven solves in and has the answer checked.
func proven(t *testing.T, in *model.Instance) (total string, steps []model.Step) {
	t.Helper()
	var working tableau.Working
	solution, err := Solve(t.Context(), in, &working)
	if err == nil {
		err = check.Optimal(in, solution)
	}
	if err != nil {
		t.Fatal(err)
	}
	return in.Total(solution.Flows).String(), working.Steps
}

func TestEachRuleIsUsedWhereItIsNeeded(t *testing.T) {
	for _, c := range []struct {
		rule, total       string
		costs             [][]int64
		supplies, demands []int64
	}{
		{"bounds", "238", [][]int64{{36, 18, 32}, {17, 19, 22}, {12, 38, 1}, {31, 36, 17}, {21, 18, 30}}, []int64{3, 3, 3, 3, 3}, []int64{6, 5, 4}},
		{"rule (a)", "107", [][]int64{{27, 30, 23}, {25, 40, 5}, {38, 14, 16}, {24, 1, 23}, {26, 18, 27}}, []int64{1, 3, 1, 3, 1}, []int64{3, 3, 3}},
		{"rule (b)", "100", [][]int64{{32, 21, 19}, {3, 5, 35}, {36, 2, 2}, {8, 4, 9}, {23, 28, 17}}, []int64{1, 2, 4, 2, 3}, []int64{4, 4, 4}},
		{"rule (c)", "6", [][]int64{{9, 1, 1}, {1, 9, 1}, {1, 1, 9}}, []int64{2, 2, 2}, []int64{2, 2, 2}},
	} {
		total, steps := proven(t, papertest.Transport(c.costs, c.supplies, c.demands))
		rounds := papertest.Titles(steps, "Round ")
		if total != c.total || !slices.ContainsFunc(rounds, func(title string) bool { return title[len("1: "):] == c.rule }) {
			t.Errorf("%s: total %s after %q, want %s", c.rule, total, rounds, c.total)
		}
	}
}

func TestARoundShowsItsPoursAndWhatItFixed(t *testing.T) {
	_, steps := proven(t, papertest.Transport([][]int64{{1, 5, 9}, {6, 2, 7}, {8, 4, 3}}, []int64{4, 3, 5}, []int64{3, 6, 3}))
	papertest.Expect(t, "differences and ranks", papertest.Table(steps[1]), "-4 3 -4 2 8 1", "4 2 -5 3 1 2", "4 1 1 1 -5 3")
	papertest.Expect(t, "supplies and pours", papertest.Table(steps[3]), "4 3 3 3", "3 1 3", "5 5 3 3")
	papertest.Expect(t, "shipments and what is left", papertest.Table(steps[4]), "[3] 1", "[1] 2", "[3] 2", "0 5 0")
}

// Without batches these would take about 10¹² rounds.
func TestNearlyEqualHugeDemandsTakeFewRounds(t *testing.T) {
	const tera = 1_000_000_000_000
	_, steps := proven(t, papertest.Transport(
		[][]int64{{24, 14, 46}, {21, 16, 13}, {31, 12, 1}, {5, 41, 23}},
		[]int64{tera + 3, tera, tera + 1, tera + 3},
		[]int64{4 * tera / 3, 4*tera/3 - 1, 4*tera/3 + 9}))
	if len(steps) > 2000 {
		t.Errorf("%d steps", len(steps))
	}
}

// randomProblem has ties, closed routes, zeros and, at a large unit, rounds that stall.
func randomProblem(rng *rand.Rand) *model.Instance {
	unit, costRange := []int64{1, 50, 1e12}[rng.IntN(3)], []int64{3, 50, 1e15}[rng.IntN(3)]
	closed := rng.IntN(3)
	costs := papertest.Grid(2+rng.IntN(12), 3, func(int, int) int64 {
		if rng.IntN(10) < closed {
			return papertest.X
		}
		return rng.Int64N(costRange) - 1
	})
	supplies := tableau.Each(len(costs), func(int) int64 { return rng.Int64N(3)*unit + rng.Int64N(4) })
	total := max(0, papertest.Sum(supplies)+[]int64{0, 0, 1, -1, -2, -3}[rng.IntN(6)]*unit)
	first := max(0, total/3-rng.Int64N(4))
	second := min(total-first, []int64{total/3 + rng.Int64N(4), rng.Int64N(total + 1)}[rng.IntN(2)])
	return papertest.Transport(costs, supplies, []int64{first, second, total - first - second})
}

func TestRandomProblemsAreProven(t *testing.T) {
	rng := rand.New(rand.NewPCG(1971, 1))
	for trial := range 8000 {
		in := randomProblem(rng)
		solution, err := Solve(t.Context(), in, nil)
		switch {
		case err == nil:
			err = check.Optimal(in, solution)
		case errors.Is(err, model.ErrInfeasible):
			if _, err = flow.Solve(t.Context(), in); errors.Is(err, model.ErrInfeasible) {
				continue
			}
			err = fmt.Errorf("no plan was found, but the default method says %w", err)
		}
		if err != nil {
			t.Fatalf("trial %d: %v", trial, err)
		}
	}
}
