package sekiguchi

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"allot/solve/internal/model"
	"allot/solve/internal/paper/papertest"
	"allot/solve/internal/paper/tableau"
)

func figure3() *model.Instance {
	const x = papertest.X
	return papertest.Assignment([][]int64{
		{x, 27, 43, 16, 30},
		{7, x, 16, 1, 30},
		{20, 13, x, 35, 5},
		{21, 16, 25, x, 18},
		{12, 46, 27, 48, x},
		{23, 5, 5, 9, 5},
	})
}

func hungarian(t *testing.T, in *model.Instance) (steps []model.Step, comparisons []string) {
	t.Helper()
	m := newMatrix(tableau.Tall(in), &tableau.Working{})
	if err := m.hungarian(t.Context()); err != nil {
		t.Fatal(err)
	}
	return m.working.Steps, []string{fmt.Sprint(m.effort.comparisons)}
}

func TestHungarianFollowsFigure3(t *testing.T) {
	steps, comparisons := hungarian(t, figure3())
	papertest.Expect(t, "column minima", papertest.Lines(steps, "Least"), "7 5 5 1 5")
	papertest.Expect(t, "shifts", papertest.Titles(steps, "Cover the zeros: "), "δ = 5, bound 33", "δ = 3, bound 36", "δ = 3, bound 39")
	papertest.Expect(t, "comparisons", comparisons, "63")
	papertest.Expect(t, "figure 3(c)", papertest.Table(steps[2]),
		"x 22 38 15 25/",
		"[0]/ x/ 11/ 0/ 25//",
		"13 8 x 34 [0]/",
		"14 11 20 x 13/",
		"(5) 41 22 47 x/",
		"16/ [0]/ 0/ 8/ 0//")
	papertest.Expect(t, "figure 3(g)", papertest.Table(steps[len(steps)-2]),
		"x 11 27 10 22",
		"0 x 5 [0] 27",
		"11 0 x 32 [0]",
		"9 [0] 9 x 10",
		"[0] 30 11 42 x", // the figure has 39 for 42, though no δ has touched that cell since 3(f)
		"22 0 [0] 14 8")
}

func TestHungarianFollowsFigure5(t *testing.T) {
	steps, comparisons := hungarian(t, papertest.Assignment([][]int64{
		{81, 10, 61, 10, 10},
		{10, 71, 62, 20, 11},
		{82, 72, 10, 30, 12},
		{83, 73, 63, 40, 13},
		{84, 74, 64, 50, 14},
	}))
	papertest.Expect(t, "shifts", papertest.Titles(steps, "Cover the zeros: "),
		"δ = 1, bound 52", "δ = 1, bound 54", "δ = 1, bound 56", "δ = 9, bound 65", "δ = 9, bound 74", "δ = 9, bound 83", "δ = 1, bound 84")
	papertest.Expect(t, "comparisons", comparisons, "84")
}

func TestImbeddingSolvesEachStageOfFigure3(t *testing.T) {
	in := figure3()
	var totals []string
	m := newMatrix(tableau.Tall(in), &tableau.Working{})
	err := m.imbedding(t.Context(), func(plan []model.Flow) { totals = append(totals, in.Total(plan).String()) })
	if err != nil {
		t.Fatal(err)
	}
	papertest.Expect(t, "totals", totals, "7", "12", "25", "31", "39")
	papertest.Expect(t, "shifts", papertest.Titles(m.working.Steps, "Cover the zeros: "), "δ = 8, bound 25", "δ = 5, bound 31", "δ = 3, bound 39")
	papertest.Expect(t, "comparisons", []string{fmt.Sprint(m.effort.comparisons + m.effort.additions)}, "73")
}

// BenchmarkComparisons reports the measure of section 4 for both methods.
func BenchmarkComparisons(b *testing.B) {
	rng := rand.New(rand.NewPCG(1976, 4))
	for _, family := range []struct {
		name   string
		tables int
		cost   func(row, col int) int64
	}{
		{"uniform", 10, func(int, int) int64 { return 1 + rng.Int64N(1e6) }},
		{"i*j", 1, func(row, col int) int64 { return int64((row + 1) * (col + 1)) }},
	} {
		for _, n := range []int{10, 100, 500} {
			tables := tableau.Each(family.tables, func(int) *model.Instance { return papertest.Assignment(papertest.Grid(n, n, family.cost)) })
			b.Run(fmt.Sprint(family.name, "/", n), func(b *testing.B) {
				var conventional, proposed float64
				for b.Loop() {
					conventional, proposed = 0, 0
					for _, in := range tables {
						h, m := newMatrix(tableau.Tall(in), nil), newMatrix(tableau.Tall(in), nil)
						if err := errors.Join(h.hungarian(b.Context()), m.imbedding(b.Context(), nil)); err != nil {
							b.Fatal(err)
						}
						conventional += float64(h.effort.comparisons)
						proposed += float64(m.effort.comparisons + m.effort.additions)
					}
				}
				b.ReportMetric(conventional/float64(len(tables)), "hungarian")
				b.ReportMetric(proposed/float64(len(tables)), "imbedding")
				b.ReportMetric(100*proposed/conventional, "%")
			})
		}
	}
}
