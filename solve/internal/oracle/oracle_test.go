package oracle

import (
	"math/rand/v2"
	"testing"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

func TestPlansFindsAsManyAsTheFormulasSay(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	fixed := Random(rng, Shape{Rows: 4, Cols: 4, Costs: 9})
	fixed.Limits = map[model.Cell]model.Limit{{Row: 1, Col: 2}: {Low: exact.Of(1)}}
	twos := func(capped bool) *model.Instance {
		in, two := Random(rng, Shape{Rows: 3, Cols: 3, Costs: 9}), model.Bounds{Low: exact.Of(2), High: exact.Of(2)}
		in.Row, in.Col = []model.Bounds{two, two, two}, []model.Bounds{two, two, two}
		in.Each = model.Limit{High: exact.Of(1), Capped: capped}
		return in
	}
	for name, c := range map[string]struct {
		in   *model.Instance
		want int
	}{
		"square":         {Random(rng, Shape{Rows: 5, Cols: 5, Costs: 9}), 5 * 4 * 3 * 2},
		"tall":           {Random(rng, Shape{Rows: 5, Cols: 2, Costs: 9, Wide: true}), 5 * 4},
		"all forbidden":  {Random(rng, Shape{Rows: 2, Cols: 2, Costs: 9, Forbidden: 1}), 0},
		"one pair fixed": {fixed, 3 * 2},
		"sums of two":    {twos(false), 21},
		"each pair once": {twos(true), 6},
	} {
		plans := Plans(c.in)
		if len(plans) != c.want {
			t.Errorf("%s: %d plans, want %d", name, len(plans), c.want)
		}
		for k := 1; k < len(plans); k++ {
			if plans[k].Total.Less(plans[k-1].Total) {
				t.Errorf("%s: plan %d is cheaper than the one before it", name, k)
			}
		}
	}
}
