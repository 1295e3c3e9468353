package model

import (
	"math"
	"math/rand/v2"
	"testing"

	"allot/solve/internal/exact"
)

// expectCells compares every way of reading m with want, in which nil is absent.
func expectCells(t *testing.T, m *Matrix, want [][]*exact.Int) {
	t.Helper()
	var magnitude exact.Int
	buf := make([]int64, len(want[0]))
	for row, cells := range want {
		words := m.Row(row, buf)
		for col, cell := range cells {
			cost, allowed := m.At(row, col)
			if allowed != (cell != nil) || allowed && cost.Cmp(*cell) != 0 {
				t.Fatalf("cell %d, %d is %v (allowed: %t), want %v", row, col, cost, allowed, cell)
			}
			if words != nil && (allowed && exact.Of(words[col]).Cmp(cost) != 0 || allowed == (words[col] == Absent64)) {
				t.Fatalf("cell %d, %d is %d in its row, but %v", row, col, words[col], cell)
			}
			magnitude = exact.Max(magnitude, cost.Abs())
		}
	}
	narrow, fitsWord := magnitude.Less(exact.Of(Absent32)), magnitude.Less(exact.Of(Absent64))
	if m.Magnitude().Cmp(magnitude) != 0 || (m.Int32s() != nil) != narrow ||
		(m.Int64s() != nil) != (fitsWord && !narrow) || (m.Row(0, buf) != nil) != fitsWord {
		t.Fatalf("costs up to %v have the magnitude %v or the wrong storage", magnitude, m.Magnitude())
	}
}

func TestMatrixKeepsCostsAtTheEdgesOfEachWidth(t *testing.T) {
	for _, edge := range []exact.Int{{}, exact.Of(Absent32), exact.Of(-Absent32), exact.Of(Absent64), exact.Of(-Absent64), exact.Pow10(50)} {
		for step := range int64(3) {
			cost, seven := edge.Add(exact.Of(step-1)), exact.Of(7)
			want := [][]*exact.Int{{&seven, nil, &cost}, {nil, &cost, &seven}}
			in := &Instance{Rows: 2, Cols: 3, Costs: NewMatrix(2, 3, func(row, col int) (exact.Int, bool) {
				if want[row][col] == nil {
					return exact.Pow10(99), false
				}
				return *want[row][col], true
			})}
			expectCells(t, in.Costs, want)
			expectCells(t, in.Transposed().Costs, [][]*exact.Int{{&seven, nil}, {nil, &cost}, {&cost, &seven}})
		}
	}
}

var floatKinds = []func(*rand.Rand) float64{
	func(*rand.Rand) float64 { return 0 },
	func(rng *rand.Rand) float64 { return float64(rng.IntN(2000) - 1000) },
	func(rng *rand.Rand) float64 { return float64(rng.IntN(1e6)) / 100 },
	func(rng *rand.Rand) float64 { return float64(rng.IntN(100))*0.1 + 0.2 },
	func(rng *rand.Rand) float64 { return float64(rng.IntN(9)) / math.Pow10(rng.IntN(26)) },
	func(rng *rand.Rand) float64 { // a few units in the last place from a short decimal
		short := []float64{0.3, 1, 9.99, 1000}[rng.IntN(4)]
		return math.Float64frombits(math.Float64bits(short) + rng.Uint64N(60) - 30)
	},
	func(rng *rand.Rand) float64 { return float64(Absent32 - 2 + rng.Int64N(4)) },
	func(rng *rand.Rand) float64 { return float64(rng.Int64N(1e15)) },
	func(rng *rand.Rand) float64 { return math.Sqrt(float64(rng.IntN(1e9))) },
	func(rng *rand.Rand) float64 { return []float64{math.NaN(), math.Inf(1), math.Inf(-1)}[rng.IntN(3)] },
	func(rng *rand.Rand) float64 {
		return []float64{1e308, -9.99e307, math.MaxFloat64, 5e-324, 1e32, 1e-30}[rng.IntN(6)]
	},
}

func TestScaleCostsAgreesWithReadingEachCost(t *testing.T) {
	for seed := range uint64(2000) {
		rng := rand.New(rand.NewPCG(seed, 1))
		rows, cols, negate := 1+rng.IntN(4), 1+rng.IntN(19), rng.IntN(2) == 0
		if seed%400 == 0 {
			rows, cols = 70, 1000 // several bands
		}
		usual, odd := floatKinds[rng.IntN(len(floatKinds)-1)], floatKinds[rng.IntN(len(floatKinds))]
		costs := make([][]float64, rows)
		for row := range costs {
			for range cols {
				costs[row] = append(costs[row], usual(rng))
			}
		}
		for range 3 {
			costs[rng.IntN(rows)][rng.IntN(cols)] = odd(rng)
		}
		m, places := ScaleCosts(costs, negate)
		want, wantPlaces := scaleSlowly(costs, negate)
		if places != wantPlaces {
			t.Fatalf("seed %d: %d places, want %d", seed, places, wantPlaces)
		}
		expectCells(t, m, want)
	}
}

func scaleSlowly(costs [][]float64, negate bool) (cells [][]*exact.Int, places int) {
	for _, row := range costs {
		for _, cost := range row {
			if !IsAbsent(cost) {
				_, needed := exact.Digits(cost)
				places = max(places, needed)
			}
		}
	}
	for _, row := range costs {
		scaled := make([]*exact.Int, len(row))
		for col, cost := range row {
			if negate {
				cost = -cost
			}
			if !IsAbsent(cost) {
				scaled[col] = new(exact.Units(exact.OfFloat(cost), places))
			}
		}
		cells = append(cells, scaled)
	}
	return cells, places
}
