package easterfield

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"allot/solve/internal/model"
	"allot/solve/internal/oracle"
	"allot/solve/internal/paper/papertest"
	"allot/solve/internal/paper/tableau"
)

func worked(t *testing.T, costs [][]int64) []model.Step {
	t.Helper()
	var working tableau.Working
	if _, err := Solve(t.Context(), papertest.Assignment(costs), &working); err != nil {
		t.Fatal(err)
	}
	return working.Steps
}

func TestFollowsParagraph12(t *testing.T) {
	steps := worked(t, [][]int64{
		{9, 22, 58, 11, 19, 27},
		{43, 78, 72, 50, 63, 48},
		{41, 28, 91, 37, 45, 33},
		{74, 42, 27, 49, 39, 32},
		{36, 11, 57, 22, 25, 18},
		{3, 56, 53, 31, 17, 28},
	})
	papertest.Expect(t, "adjustments", papertest.Titles(steps, "Adjust "),
		"(4) by 2", "(5) by 10", "(4, 5) by 2", "(3, 4, 5) by 2", "(6) by 5")
	split, plans := steps[len(steps)-2], steps[len(steps)-1]
	papertest.Expect(t, "adjusted array", papertest.Table(split),
		"9 22 56 [5] 5 22",
		"[43] 78 70 44 49 [43]",
		"41 [28] 89 31 31 [28]",
		"74 42 [25] 43 25 27",
		"36 [11] 55 16 [11] 13",
		"[3] 56 51 25 [3] 23")
	if !strings.Contains(split.Text, "(3), (4) and (1, 2, 5, 6)") {
		t.Errorf("the exactly adjusted sets are wrong in %q", split.Text)
	}
	papertest.Expect(t, "paragraph 19", papertest.Table(plans), "2 5 4 1 6 3 142", "6 3 4 1 5 2 142")
}

func TestParagraph18ListsEveryBestPlanOnce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1960, 18))
	for trial := range 600 {
		in := oracle.Random(rng, oracle.Shape{Rows: 1 + rng.IntN(6), Cols: 1 + rng.IntN(6), Costs: 1 + rng.IntN(4), Forbidden: 0.15})
		var got, want []string
		for _, plan := range oracle.Best(oracle.Plans(in)) {
			want = append(want, fmt.Sprint(plan.Flows))
		}
		if a, err := adjusted(t.Context(), in, nil); !errors.Is(err, model.ErrInfeasible) {
			for colOf := range a.minimumSums() {
				got = append(got, fmt.Sprint(a.Pairs(colOf)))
			}
		}
		slices.Sort(got)
		slices.Sort(want)
		papertest.Expect(t, fmt.Sprint("trial ", trial), got, want...)
	}
}

func TestALongListOfPlansSaysThatItStops(t *testing.T) {
	steps := worked(t, papertest.Grid(12, 12, func(int, int) int64 { return 1 }))
	if plans := steps[len(steps)-1]; len(plans.Lines) != maxListed || plans.Title != "The first 100 best plans" {
		t.Errorf("%q has %d lines", plans.Title, len(plans.Lines))
	}
}
