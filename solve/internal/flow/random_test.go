package flow

import (
	"math/rand/v2"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// costKinds draw costs that reach each form of storage and each way round it.
var costKinds = []func(rng *rand.Rand) exact.Int{
	func(rng *rand.Rand) exact.Int { return between(rng, 0, 2) },
	func(rng *rand.Rand) exact.Int { return between(rng, -20, 20) },
	func(rng *rand.Rand) exact.Int { return between(rng, 0, 1e6) },
	func(rng *rand.Rand) exact.Int { return between(rng, -1<<28, 1<<28) },
	func(rng *rand.Rand) exact.Int { return between(rng, -model.Absent32+1, model.Absent32-1) },
	func(rng *rand.Rand) exact.Int { return between(rng, -1<<52, 1<<52) },
	func(rng *rand.Rand) exact.Int { return exact.Of(int64(rng.Uint64())) },
	func(rng *rand.Rand) exact.Int { // ties in the leading digits
		return between(rng, -1, 1).Mul(exact.Of(1 << 62)).Mul(exact.Of(777)).Add(between(rng, 0, 1e7))
	},
	func(rng *rand.Rand) exact.Int { // digits all the way down
		return exact.Of(rng.Int64()).Mul(exact.Of(rng.Int64())).Mul(between(rng, -3, 3))
	},
	func(rng *rand.Rand) exact.Int { return between(rng, -9, 9).Mul(exact.Pow10(rng.IntN(3) * 150)) },
}

func between(rng *rand.Rand, low, high int64) exact.Int {
	return exact.Of(low + rng.Int64N(high-low+1))
}

// ruleKinds set the bounds of an instance. Quantity is the most on one line.
var ruleKinds = []func(rng *rand.Rand, in *model.Instance, quantity int64){
	func(_ *rand.Rand, in *model.Instance, _ int64) {
		setHighs(in, func() exact.Int { return exact.Of(1) })
		fillSmallerSide(in)
	},
	transport,
	func(rng *rand.Rand, in *model.Instance, quantity int64) {
		transport(rng, in, quantity)
		balance(in)
	},
	func(rng *rand.Rand, in *model.Instance, quantity int64) {
		transport(rng, in, quantity)
		addLimits(rng, in, quantity)
	},
	func(rng *rand.Rand, in *model.Instance, quantity int64) {
		transport(rng, in, quantity)
		addMinimums(rng, in)
	},
	func(rng *rand.Rand, in *model.Instance, _ int64) {
		transport(rng, in, 3)
		in.Each = model.Limit{High: exact.Of(1), Capped: true}
		addMinimums(rng, in)
		addLimits(rng, in, 1)
	},
	func(rng *rand.Rand, in *model.Instance, quantity int64) { // neither side filled
		setHighs(in, func() exact.Int { return between(rng, 0, quantity) })
		addMinimums(rng, in)
		addLimits(rng, in, quantity)
	},
}

func randomInstance(rng *rand.Rand, rows, cols int, quantity int64) *model.Instance {
	cost := costKinds[rng.IntN(len(costKinds))]
	forbidden := []float64{0, 0, 0.1, 0.4}[rng.IntN(4)]
	in := &model.Instance{Rows: rows, Cols: cols}
	in.Costs = model.NewMatrix(rows, cols, func(int, int) (exact.Int, bool) {
		return cost(rng), rng.Float64() >= forbidden
	})
	ruleKinds[rng.IntN(len(ruleKinds))](rng, in, quantity)
	return in
}

func transport(rng *rand.Rand, in *model.Instance, quantity int64) {
	setHighs(in, func() exact.Int { return between(rng, 0, quantity) })
	fillSmallerSide(in)
}

func setHighs(in *model.Instance, high func() exact.Int) {
	in.Row, in.Col = make([]model.Bounds, in.Rows), make([]model.Bounds, in.Cols)
	for _, side := range [][]model.Bounds{in.Row, in.Col} {
		for line := range side {
			side[line].High = high()
		}
	}
}

// surplus returns how much more the rows can take than the columns.
func surplus(in *model.Instance) (sum exact.Int) {
	for _, b := range in.Row {
		sum = sum.Add(b.High)
	}
	for _, b := range in.Col {
		sum = sum.Sub(b.High)
	}
	return sum
}

func fillSmallerSide(in *model.Instance) {
	sign := surplus(in).Sign()
	for side, fill := range map[*[]model.Bounds]bool{&in.Row: sign <= 0, &in.Col: sign >= 0} {
		for line, b := range *side {
			if fill {
				(*side)[line].Low = b.High
			}
		}
	}
}

// balance shares the difference between the sides among the smaller one's lines.
func balance(in *model.Instance) {
	short, side := surplus(in), in.Col
	if short.Sign() < 0 {
		short, side = short.Neg(), in.Row
	}
	for line := range side {
		share := short.Quo(exact.Of(int64(len(side) - line)))
		side[line].High, short = side[line].High.Add(share), short.Sub(share)
	}
	fillSmallerSide(in)
}

func addMinimums(rng *rand.Rand, in *model.Instance) {
	for _, side := range [][]model.Bounds{in.Row, in.Col} {
		for line, b := range side {
			if rng.IntN(3) == 0 {
				side[line].Low = exact.Max(b.Low, b.High.Quo(between(rng, 1, 3)))
			}
		}
	}
}

func addLimits(rng *rand.Rand, in *model.Instance, quantity int64) {
	in.Limits = map[model.Cell]model.Limit{}
	for range rng.IntN(in.Rows + in.Cols) {
		limit := model.Limit{High: between(rng, 0, quantity), Capped: rng.IntN(8) > 0}
		if len(in.Limits) < 2 && rng.IntN(3) == 0 {
			limit.Low = exact.Min(limit.High, exact.Of(1))
		}
		in.Limits[model.Cell{Row: rng.IntN(in.Rows), Col: rng.IntN(in.Cols)}] = limit
	}
}
