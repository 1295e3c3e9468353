package solve

import "testing"

func TestTotalsSayWhichSideIsFilled(t *testing.T) {
	for _, c := range []struct {
		name          string
		p             Problem
		rows, columns string
		filled        [2]bool
	}{
		{"a grid", Problem{Costs: [][]float64{{1, 2, 3}, {4, 5, 6}}}, "2", "3", [2]bool{true, false}},
		{"loads", Problem{Costs: [][]float64{{1, 2, 3}}, RowLoads: []Load{{AtMost: 4}}}, "4", "3", [2]bool{false, true}},
		{"a list", Problem{Routes: []Route{{Pair: Pair{4, 0}}, {Pair: Pair{0, 1}}}}, "5", "2", [2]bool{false, true}},
		{"decimals", Problem{Supplies: []float64{0.1, 0.2, 7}, Demands: []float64{7.3}}, "7.3", "7.3", [2]bool{true, true}},
		{"beyond a float", Problem{Supplies: []float64{1e17, 1}, Demands: []float64{1e17}}, "100000000000000001", "100000000000000000", [2]bool{false, true}},
		{"a network", Problem{Places: []Place{{Supply: 9, Demand: 2.5}, {}, {Supply: 1, Demand: 8}}}, "6.5", "7", [2]bool{true, false}},
	} {
		totals := c.p.Totals()
		if filled := [2]bool{totals.Filled(RowSide), totals.Filled(ColumnSide)}; totals[RowSide].String() != c.rows || totals[ColumnSide].String() != c.columns || filled != c.filled {
			t.Errorf("%s: the totals are %v, and filled is %v", c.name, totals, filled)
		}
	}
}
