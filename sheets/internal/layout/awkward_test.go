package layout

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"allot/sheets/internal/grid"
	"allot/solve"
)

// TestAwkwardNumbers fills plain labelled tables with numbers that could pass
// for something else: counts, zeros and ones, sums, and mostly nothing at all.
// Several share a workbook, so that one could pass for another's plan.
func TestAwkwardNumbers(t *testing.T) {
	failures := 0
	for seed := range seedCount(3000) {
		r := rand.New(rand.NewPCG(seed, 3))
		var picture string
		var want, got []string
		for n := range 1 + r.IntN(2) {
			sheet, problem := awkwardTable(r)
			picture, want = picture+fmt.Sprint("\n== S", n)+sheet.String(), append(want, fmt.Sprint(problem.Costs, problem.Supplies, problem.Demands))
		}
		for _, p := range mustFind(t, bookOf(picture), Options{}).Problems {
			got = append(got, fmt.Sprint(p.Model.Costs, p.Model.Supplies, p.Model.Demands))
		}
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("seed %d: read %s%s", seed, got, picture)
			if failures++; failures == 8 {
				t.FailNow()
			}
		}
	}
}

func awkwardTable(r *rand.Rand) (drawing, solve.Problem) {
	height, width := 1+r.IntN(4), 1+r.IntN(4)
	value := []func(i, j int) float64{
		func(_, _ int) float64 { return float64(r.IntN(2)) },
		func(_, _ int) float64 { return float64(r.IntN(5) - 1) },
		func(i, j int) float64 { return float64((i + 1) * (j + 1)) },
		func(i, j int) float64 { return float64(1 + (i+j)%width) },
		func(_, _ int) float64 { return 0 },
	}[r.IntN(5)]
	naming, mark, gaps := r.IntN(4), []string{"", "x", "M", "-"}[r.IntN(4)], []int{0, 2, 7}[r.IntN(3)]
	name := func(a, k int) string {
		return []string{fmt.Sprint("RC"[a:a+1], k+1), fmt.Sprint([]string{"Worker ", "Task "}[a], k+1), "ABCDWXYZ"[4*a+k:][:1], fmt.Sprint(k + 1)}[naming]
	}
	if naming == 3 && min(height, width) == 1 {
		naming = 0 // a lone 1 is too little to go by
	}
	d := drawing{{0, 0}: []string{"", "Cost", "From / To"}[r.IntN(3)]}
	var p solve.Problem
	sure := [2]int{r.IntN(height), r.IntN(width)}
	for i := range height {
		p.Costs = append(p.Costs, make([]float64, width))
		for j := range width {
			p.Costs[i][j] = value(i, j)
			d[[2]int{1 + i, 0}], d[[2]int{0, 1 + j}], d[[2]int{1 + i, 1 + j}] = name(0, i), name(1, j), fmt.Sprint(p.Costs[i][j])
			if r.IntN(10) < gaps && sure != [2]int{i, j} {
				p.Costs[i][j], d[[2]int{1 + i, 1 + j}] = math.NaN(), mark
			}
		}
	}
	if r.IntN(2) == 0 {
		d[[2]int{0, 1 + width}], d[[2]int{1 + height, 0}] = "Supply", "Demand"
		for i := range height {
			p.Supplies = append(p.Supplies, float64(2+r.IntN(3)-2*r.IntN(2)*min(i, 1)))
			d[[2]int{1 + i, 1 + width}] = fmt.Sprint(p.Supplies[i])
		}
		for j := range width {
			p.Demands = append(p.Demands, float64(r.IntN(4)))
			d[[2]int{1 + height, 1 + j}] = fmt.Sprint(p.Demands[j])
		}
	}
	return d, p
}

// TestAWordAmongTheCosts spoils one cost of each random layout.
func TestAWordAmongTheCosts(t *testing.T) {
	failures := 0
	for seed := range seedCount(1500) {
		g := newGenerator(seed)
		p := mustFind(t, bookOf(g.picture()), Options{}).Problems[0]
		at, _ := p.CostAt(g.IntN(len(p.Model.Costs)), g.IntN(len(p.Model.Costs[0])))
		g.main[[2]int{at.Row, at.Col}] = []string{"tbd", "?", "#N/A", "date:46000", "ask the office"}[g.IntN(5)]
		picture := "\n== Sheet1" + g.main.String() + "\n== More" + g.other.String()
		var faults []grid.Ref
		var readings []string
		for _, p := range mustFind(t, bookOf(picture), Options{}).Problems {
			if readings = append(readings, reading(p)); p.Fault != nil {
				faults = append(faults, p.Fault.At.Ref)
			}
		}
		if len(readings) != 1 || len(faults) != 1 || faults[0] != at {
			t.Errorf("seed %d: want a fault at %s, but read %s%s", seed, at, strings.Join(readings, "; "), picture)
			if failures++; failures == 8 {
				t.FailNow()
			}
		}
	}
}
