package oracle

import (
	"math/rand/v2"
	"strconv"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// Shape says what kind of instance [Random] draws.
type Shape struct {
	Rows, Cols int
	Costs      int     // how many different costs there are, from 0 up; few give many ties
	Forbidden  float64 // the chance that a pair is absent
	Wide       bool    // some costs are multiplied by 10³⁰
	Quantity   int     // if positive: transport, with quantities from 0 to this
}

// Random returns an instance of that shape, which may be infeasible.
func Random(rng *rand.Rand, shape Shape) *model.Instance {
	in := &model.Instance{
		Rows:      shape.Rows,
		Cols:      shape.Cols,
		Transport: shape.Quantity > 0,
		RowName:   func(row int) string { return "Row " + strconv.Itoa(row+1) },
		ColName:   func(col int) string { return "Column " + strconv.Itoa(col+1) },
	}
	costs := make([]exact.Int, in.Rows*in.Cols)
	allowed := make([]bool, len(costs))
	for k := range costs {
		costs[k], allowed[k] = exact.Of(int64(rng.IntN(shape.Costs))), rng.Float64() >= shape.Forbidden
		if shape.Wide && rng.IntN(3) == 0 {
			costs[k] = costs[k].Mul(exact.Pow10(30))
		}
	}
	in.Costs = model.NewMatrix(in.Rows, in.Cols, func(row, col int) (exact.Int, bool) {
		return costs[row*in.Cols+col], allowed[row*in.Cols+col]
	})

	var supply, demand int
	in.Row, supply = randomSide(rng, in.Rows, shape.Quantity)
	in.Col, demand = randomSide(rng, in.Cols, shape.Quantity)
	if supply <= demand {
		fillSide(in.Row)
	}
	if demand <= supply {
		fillSide(in.Col)
	}
	return in
}

func randomSide(rng *rand.Rand, lines, quantity int) (side []model.Bounds, sum int) {
	side = make([]model.Bounds, lines)
	for i := range side {
		high := 1
		if quantity > 0 {
			high = rng.IntN(quantity + 1)
		}
		side[i].High = exact.Of(int64(high))
		sum += high
	}
	return side, sum
}

func fillSide(side []model.Bounds) {
	for i := range side {
		side[i].Low = side[i].High
	}
}
