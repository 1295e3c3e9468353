package flow

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"testing"

	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/jv"
	"allot/solve/internal/model"
	"allot/solve/internal/oracle"
)

var methods = map[string]method{"auto": Solve, "simplex": Simplex}

// proven returns the solution, which the checker has accepted, or nil if the
// method finds in infeasible.
func proven(t *testing.T, label any, solve method, in *model.Instance) *model.Solution {
	t.Helper()
	sol, err := solve(t.Context(), in)
	if errors.Is(err, model.ErrInfeasible) {
		return nil
	}
	if err == nil {
		err = check.Optimal(in, sol)
	}
	if err != nil {
		t.Fatalf("%v: %v", label, err)
	}
	return sol
}

func TestAgreesWithExhaustiveSearch(t *testing.T) {
	for seed := range uint64(4000) {
		rng := rand.New(rand.NewPCG(seed, 1))
		in := randomInstance(rng, 1+rng.IntN(4), 1+rng.IntN(4), 2)
		plans := oracle.Plans(in)
		for name, solve := range methods {
			switch sol := proven(t, seed, solve, in); {
			case (sol == nil) != (len(plans) == 0):
				t.Fatalf("%s, seed %d: solved is %t, but there are %d plans", name, seed, sol != nil, len(plans))
			case sol != nil && in.Total(sol.Flows).Cmp(plans[0].Total) != 0:
				t.Fatalf("%s, seed %d: total %v, want %v", name, seed, in.Total(sol.Flows), plans[0].Total)
			}
		}
	}
}

func TestProvesLargerInstances(t *testing.T) {
	shapes := [][2]int{{9, 9}, {40, 40}, {70, 3}, {4, 90}, {25, 50}, {150, 7}}
	for seed := range uint64(600) {
		rng := rand.New(rand.NewPCG(seed, 2))
		shape := shapes[rng.IntN(len(shapes))]
		in := randomInstance(rng, shape[0], shape[1], []int64{3, 1000, 1 << 62}[rng.IntN(3)])
		if auto, simplex := proven(t, seed, Solve, in), proven(t, seed, Simplex, in); (auto == nil) != (simplex == nil) {
			t.Fatalf("seed %d: the methods disagree on whether there is a plan", seed)
		}
	}
}

func assignment(rows, cols int, cost func(row, col int) exact.Int) *model.Instance {
	in := &model.Instance{Rows: rows, Cols: cols}
	in.Costs = model.NewMatrix(rows, cols, func(row, col int) (exact.Int, bool) { return cost(row, col), true })
	ruleKinds[0](nil, in, 1)
	return in
}

func TestConstantMatrixGivesTheDiagonal(t *testing.T) {
	for name, solve := range methods {
		for _, n := range []int{1, 2, 3, 4, 17, 130} {
			for _, cost := range []exact.Int{{}, exact.Of(7), exact.Of(-7), exact.Of(1e12), exact.Pow10(308).Add(exact.Of(1))} {
				in := assignment(n, n, func(int, int) exact.Int { return cost })
				for _, flow := range proven(t, name, solve, in).Flows {
					if flow.Row != flow.Col {
						t.Fatalf("%s, size %d, cost %v: %v is off the diagonal", name, n, cost, flow.Cell)
					}
				}
			}
		}
	}
}

func TestUnusedBigCostStaysOutOfTheDuals(t *testing.T) {
	for seed := range uint64(1500) {
		rng := rand.New(rand.NewPCG(seed, 3))
		in := randomInstance(rng, 1+rng.IntN(6), 1+rng.IntN(6), 4)
		if rng.IntN(8) == 0 {
			in = randomInstance(rng, 70, 3, 4)
		}
		big := exact.Pow10([]int{8, 14, 32, 308}[rng.IntN(4)])
		in.Costs = model.NewMatrix(in.Rows, in.Cols, func(int, int) (exact.Int, bool) {
			if rng.IntN(4) == 0 {
				return big, true
			}
			return between(rng, -50, 50), true
		})
		for name, solve := range methods {
			in := in
			if name == "simplex" && seed%2 == 0 && in.Limits == nil {
				in = asNetwork(in)
			}
			sol := proven(t, seed, solve, in)
			if sol == nil || exact.Of(1e6).Less(in.Total(sol.Flows)) {
				continue
			}
			for _, dual := range append(sol.U, sol.V...) {
				if exact.Of(1e4).Less(dual.Abs()) {
					t.Fatalf("%s, seed %d: a dual is %v", name, seed, dual)
				}
			}
		}
	}
}

// cancelAfter is a context that is cancelled once it has been asked often enough.
type cancelAfter struct {
	context.Context
	callsLeft int
}

func (c *cancelAfter) Err() error {
	if c.callsLeft--; c.callsLeft < 0 {
		return context.Canceled
	}
	return nil
}

func TestStopsPartWayWhenCancelled(t *testing.T) {
	product := func(row, col int) exact.Int { return exact.Of(int64(row * col)) }
	long := assignment(300, 3, product)
	transport(rand.New(rand.NewPCG(1, 1)), long, 9)
	balance(long)
	for name, solve := range methods {
		for _, in := range []*model.Instance{assignment(60, 60, product), long} {
			if _, err := solve(&cancelAfter{t.Context(), 5}, in); !errors.Is(err, context.Canceled) {
				t.Errorf("%s, %d rows: got %v", name, in.Rows, err)
			}
		}
	}
}

// asList stores the allowed cells of a grid as a list.
func asList(in *model.Instance) *model.Instance {
	list := *in
	list.Costs = model.Build(in.Rows, in.Cols, true, func(row int, add func(int, exact.Int)) {
		for r := range in.Costs.From(row) {
			add(r.Col, r.Cost)
		}
	})
	return &list
}

// asNetwork makes a node of each row and of each column.
func asNetwork(in *model.Instance) *model.Instance {
	nodes := in.Nodes()
	n := &model.Instance{Rows: nodes, Cols: nodes, Network: true}
	for node := range nodes {
		n.Row = append(n.Row, in.Range(node))
	}
	n.Costs = model.Build(nodes, nodes, true, func(row int, add func(int, exact.Int)) {
		if row < in.Rows {
			for r := range in.Costs.From(row) {
				add(in.Head(r.Col), r.Cost)
			}
		}
	})
	for r := range in.Costs.Routes() {
		n.SetLimit(model.Cell{Row: r.Row, Col: in.Head(r.Col)}, in.LimitOf(r))
	}
	return n
}

func TestListsAndNetworksAgreeWithGrids(t *testing.T) {
	shapes := [][2]int{{1, 3}, {4, 4}, {9, 9}, {40, 40}, {60, 3}, {25, 50}}
	staysList := func(ctx context.Context, in *model.Instance) (*model.Solution, error) {
		return solveInWords(ctx, in, quickest)
	}
	for seed := range uint64(900) {
		rng := rand.New(rand.NewPCG(seed, 7))
		shape := shapes[rng.IntN(len(shapes))]
		in := randomInstance(rng, shape[0], shape[1], []int64{3, 1000, 1 << 62}[rng.IntN(3)])
		if seed%10 == 0 {
			in = contested(rng)
		}
		grid, list := proven(t, seed, Solve, in), proven(t, seed, staysList, asList(in))
		if (grid == nil) != (list == nil) {
			t.Fatalf("seed %d: the forms disagree on whether there is a plan", seed)
		}
		if grid == nil {
			continue
		}
		n := asNetwork(in)
		if sol := proven(t, seed, Solve, n); sol == nil || n.Total(sol.Flows).Cmp(in.Total(grid.Flows)) != 0 {
			t.Fatalf("seed %d: the network has another total", seed)
		}
		if jv.Fits(in) && !reflect.DeepEqual(list.V, grid.V) {
			t.Fatalf("seed %d: the list has the duals %v, but the grid %v", seed, list.V, grid.V)
		}
	}
}
