package mack

import (
	"context"
	"fmt"
	"testing"

	"allot/solve/internal/model"
	"allot/solve/internal/paper/papertest"
	"allot/solve/internal/paper/tableau"
)

func arrayA() *model.Instance {
	return papertest.Assignment([][]int64{
		{1, 12, 6, 25, 22, 20},
		{2, 18, 9, 18, 25, 27},
		{3, 13, 14, 21, 29, 28},
		{8, 8, 14, 21, 25, 24},
		{11, 16, 10, 22, 14, 25},
		{9, 21, 14, 12, 16, 15},
	})
}

func worked(t *testing.T, solve func(context.Context, *model.Instance, *tableau.Working) (*model.Solution, error), in *model.Instance) (*model.Solution, []model.Step) {
	t.Helper()
	var working tableau.Working
	solution, err := solve(t.Context(), in, &working)
	if err != nil {
		t.Fatal(err)
	}
	return solution, working.Steps
}

func TestRaisingFollowsSection2(t *testing.T) {
	solution, steps := worked(t, Raise, arrayA())
	papertest.Expect(t, "lines C", papertest.Lines(steps, "C"), "1 4", "1 3 5", "1 2 3 4 6")
	papertest.Expect(t, "lines A", papertest.Lines(steps, "A"), "3", "2 4", "1 1 5 3")
	papertest.Expect(t, "lines T", papertest.Lines(steps, "T"), "3", "6 4", "10 9 8 3")
	papertest.Expect(t, "figure (e)", papertest.Table(steps[3])[2:], "[4] (6) 10", "[5] 7 11", "[6] 8 12", "[10] (14)")
	papertest.Expect(t, "figure (h)", papertest.Table(steps[len(steps)-1]),
		"20 21 [18] 28 22 20",
		"21 27 21 [21] 25 27",
		"[22] 22 26 24 29 28",
		"27 [17] 26 24 25 24",
		"30 25 22 25 [14] 25",
		"28 30 26 15 16 [15]",
		"19 9 12 3 0 0")
	papertest.Expect(t, "duals and total",
		[]string{fmt.Sprint(solution.V), arrayA().Total(solution.Flows).String()}, "[-19 -9 -12 -3 0 0]", "64")
}

func TestLoweringFollowsFiguresLAndM(t *testing.T) {
	_, steps := worked(t, Lower, papertest.Assignment([][]int64{
		{4, 12, 6, 25, 22, 20},
		{5, 18, 9, 18, 25, 27},
		{6, 13, 14, 21, 29, 28},
		{11, 8, 14, 21, 25, 24},
		{14, 16, 10, 22, 14, 25},
		{12, 21, 14, 12, 16, 15},
	}))
	papertest.Expect(t, "w, −M, i′, j′ and c", papertest.Table(steps[1]), "5 3 4", "-4 0 -2", "5 6 1", "5 5 3", "3 4 1")
	papertest.Expect(t, "figure (m)", papertest.Table(steps[2]),
		"(4) 12 [4] 23 16 20",
		"[5] 18 7 16 19 27",
		"[6] 13 12 19 23 28",
		"11 [8] 12 19 19 24",
		"14 16 (8) 20 [8] 25",
		"12 21 12 [10] (10) 15",
		"-2 -2 -6")
}

func TestWorkingIsInThePlannersSignsAndDecimals(t *testing.T) {
	in := papertest.Maximised(papertest.Assignment([][]int64{{95, 70}, {80, 65}}))
	in.CostPlaces = 1
	_, steps := worked(t, Raise, in)
	papertest.Expect(t, "short form", papertest.Table(steps[1]), "1 2", "-1.5", "[9.5] 8", "[8] (6.5)")
	papertest.Expect(t, "final array", papertest.Table(steps[3]), "[8] 7", "6.5 [6.5]", "-1.5 0")
}
