package basirzadeh

import (
	"errors"
	"strings"
	"testing"

	"allot/solve/internal/model"
	"allot/solve/internal/paper/papertest"
	"allot/solve/internal/paper/tableau"
)

func worked(t *testing.T, in *model.Instance) (total []string, steps []model.Step) {
	t.Helper()
	var working tableau.Working
	plan, err := Plan(t.Context(), in, &working)
	if err != nil {
		t.Fatal(err)
	}
	return []string{in.Total(plan).Abs().String()}, working.Steps
}

func TestFollowsExample1(t *testing.T) {
	total, steps := worked(t, papertest.Assignment([][]int64{
		{12, 8, 7, 15, 4},
		{7, 9, 1, 14, 10},
		{9, 6, 12, 6, 7},
		{7, 6, 14, 6, 10},
		{9, 6, 12, 10, 6},
	}))
	papertest.Expect(t, "total", total, "24")
	papertest.Expect(t, "column minima", papertest.Lines(steps, "Divided by"), "7/6 1 1 1 1")
	papertest.Expect(t, "final matrix", papertest.Table(steps[len(steps)-1]),
		"18/7 2 7/4 15/4 [1] 4",
		"6 9 [1] 14 10 1",
		"9/7 (1) 2 [1] 7/6 6",
		"[1] (1) 7/3 (1) 5/3 6",
		"9/7 [1] 2 5/3 (1) 6")
}

func TestFollowsExample2(t *testing.T) {
	total, steps := worked(t, papertest.Maximised(papertest.Assignment([][]int64{
		{5, 11, 10, 12, 4},
		{2, 4, 6, 3, 5},
		{3, 12, 5, 14, 6},
		{6, 14, 4, 11, 7},
		{7, 9, 8, 12, 5},
	})))
	papertest.Expect(t, "total", total, "50")
	papertest.Expect(t, "rounds", papertest.Titles(steps, "Cover the ones: "), "round 1")
	if text := steps[3].Text; !strings.Contains(text, "4 lines") || !strings.Contains(text, "5/6, for 1 under 3") {
		t.Errorf("step 4 should divide the third column by 0.83, but says %q", text)
	}
	last := steps[len(steps)-1]
	papertest.Expect(t, "final matrix", papertest.Table(last),
		"5/7 11/12 [1] (1) 2/5 12",
		"4/7 2/3 6/5 1/2 [1] 6",
		"18/49 6/7 3/7 [1] 18/35 14",
		"36/49 [1] 12/35 11/14 3/5 14",
		"[1] 3/4 4/5 (1) 1/2 12")
}

func TestThePriorityRuleDecidesBetweenOnes(t *testing.T) {
	in := papertest.Assignment([][]int64{{6, 6}, {2, 2}})
	_, steps := worked(t, in)
	papertest.Expect(t, "minimising", papertest.Table(steps[len(steps)-1]), "(1) [1] 6", "[1] (1) 2")
	_, steps = worked(t, papertest.Maximised(in))
	papertest.Expect(t, "maximising", papertest.Table(steps[len(steps)-1]), "[1] (1) 6", "(1) [1] 2")
}

func TestPadsWithOnesInThePlannersDecimals(t *testing.T) {
	in := papertest.Assignment([][]int64{{5}, {25}})
	in.CostPlaces = 1
	_, steps := worked(t, in)
	papertest.Expect(t, "table", papertest.Table(steps[0]), "0.5 1 0.5", "2.5 1 1")
}

func TestStopsWhenItsRoundsRunOut(t *testing.T) {
	needsSeveralRounds := papertest.Assignment([][]int64{{13, 1, 13, 16}, {14, 8, 9, 10}, {4, 4, 11, 2}, {4, 1, 12, 3}})
	for rounds, want := range map[int]error{1: ErrUnfinished, 32: nil} {
		m, err := newMatrix(needsSeveralRounds, &tableau.Working{})
		if err != nil {
			t.Fatal(err)
		}
		m.maxRounds = rounds
		if _, err := m.run(t.Context()); !errors.Is(err, want) {
			t.Errorf("with %d rounds: got %v, want %v", rounds, err, want)
		}
	}
}
