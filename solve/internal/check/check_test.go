package check_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
	"allot/solve/internal/oracle"
	"allot/solve/internal/prefer"
)

func ints(values ...int64) (all []exact.Int) {
	for _, v := range values {
		all = append(all, exact.Of(v))
	}
	return all
}

func between(low, high int64) model.Bounds {
	return model.Bounds{Low: exact.Of(low), High: exact.Of(high)}
}

func carry(row, col int, amount int64) model.Flow {
	return model.Flow{Cell: model.Cell{Row: row, Col: col}, Amount: exact.Of(amount)}
}

// workedExample has a full column, one with room, one held at its minimum, an
// empty one, a route at its limit, a fixed pair and a forbidden one.
func workedExample() (*model.Instance, *model.Solution) {
	const x = -1
	costs := [][]int64{{1, 4, 9, 9}, {1, 2, x, 9}, {9, 6, 8, 20}}
	in := &model.Instance{
		Rows: 3, Cols: 4,
		Costs: model.NewMatrix(3, 4, func(row, col int) (exact.Int, bool) { return exact.Of(costs[row][col]), costs[row][col] != x }),
		Row:   []model.Bounds{between(3, 3), between(2, 2), between(3, 3)},
		Col:   []model.Bounds{between(0, 3), between(0, 9), between(2, 9), between(0, 9)},
		Limits: map[model.Cell]model.Limit{
			{Row: 1, Col: 1}: {High: exact.Of(1), Capped: true},
			{Row: 0, Col: 2}: {Low: exact.Of(1), High: exact.Of(1), Capped: true},
		},
	}
	return in, &model.Solution{
		Flows: []model.Flow{carry(0, 0, 2), carry(0, 2, 1), carry(1, 0, 1), carry(1, 1, 1), carry(2, 1, 2), carry(2, 2, 1)},
		U:     ints(3, 3, 6),
		V:     ints(-2, 0, 2, 0),
	}
}

func TestNamesEachKindOfFlaw(t *testing.T) {
	if err := check.Optimal(workedExample()); err != nil {
		t.Fatal(err)
	}
	setLimit := func(row, col int, limit model.Limit) func(*model.Instance, *model.Solution) {
		return func(in *model.Instance, _ *model.Solution) { in.Limits[model.Cell{Row: row, Col: col}] = limit }
	}
	for _, c := range []struct {
		want  string
		spoil func(*model.Instance, *model.Solution)
	}{
		{"one dual for each", func(_ *model.Instance, s *model.Solution) { s.V = s.V[1:] }},
		{"outside the table", func(_ *model.Instance, s *model.Solution) { s.Flows[5].Col = 4 }},
		{"listed twice", func(_ *model.Instance, s *model.Solution) { s.Flows[1].Col = 0 }},
		{"row 3 takes 2", func(_ *model.Instance, s *model.Solution) { s.Flows = s.Flows[:5] }},
		{"column 2 takes 3", func(in *model.Instance, _ *model.Solution) { in.Col[1] = between(0, 2) }},
		{"column 1 has a negative dual", func(in *model.Instance, _ *model.Solution) { in.Col[0] = between(0, 4) }},
		{"column 3 has a positive dual", func(in *model.Instance, _ *model.Solution) { in.Col[2] = between(1, 9) }},
		{"column 4 has a positive dual", func(_ *model.Instance, s *model.Solution) { s.V[3] = exact.Of(1) }},
		{"not positive", func(_ *model.Instance, s *model.Solution) { s.Flows = append(s.Flows, carry(2, 3, 0)) }},
		{"is forbidden", func(_ *model.Instance, s *model.Solution) {
			s.Flows = append(s.Flows[:3], carry(1, 2, 1), carry(2, 1, 3))
		}},
		{"outside its limits", setLimit(0, 0, model.Limit{High: exact.Of(1), Capped: true})},
		{"outside its limits", setLimit(0, 0, model.Limit{Low: exact.Of(3)})},
		{"fixed pair is not in the plan", setLimit(0, 3, model.Limit{Low: exact.Of(1)})},
		{"fixed pair is not in the plan", setLimit(1, 2, model.Limit{Low: exact.Of(1)})},
		{"could carry less", setLimit(0, 2, model.Limit{})},
		{"could carry more", setLimit(1, 1, model.Limit{})},
		{"could carry more", setLimit(1, 1, model.Limit{High: exact.Of(2), Capped: true})},
		{"row 1, column 2 costs less", func(_ *model.Instance, s *model.Solution) { s.U, s.V = ints(5, 5, 6), ints(-4, 0, 2, 0) }},
	} {
		in, sol := workedExample()
		c.spoil(in, sol)
		if err := check.Optimal(in, sol); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

// Optimal duals prove every best plan and no other, so the checker must tell
// them apart exactly as exhaustive search does.
func TestAcceptsExactlyTheBestPlans(t *testing.T) {
	for seed := range uint64(400) {
		rng := rand.New(rand.NewPCG(seed, 1))
		in := oracle.Random(rng, oracle.Shape{
			Rows: 1 + rng.IntN(4), Cols: 1 + rng.IntN(4), Costs: 5, Forbidden: 0.15, Wide: seed%3 == 0, Quantity: rng.IntN(3),
		})
		sol, err := flow.Solve(t.Context(), in)
		if errors.Is(err, model.ErrInfeasible) {
			continue
		}
		plans := oracle.Plans(in)
		best := len(oracle.Best(plans))
		for k, plan := range plans {
			if err := check.Optimal(in, &model.Solution{Flows: plan.Flows, U: sol.U, V: sol.V}); (err == nil) != (k < best) {
				t.Fatalf("seed %d: plan %d, of which %d are best, got %v", seed, k, best, err)
			}
		}
		for _, flow := range sol.Flows {
			for _, step := range ints(-1, 1) {
				spoiled := model.Solution{Flows: sol.Flows, U: slices.Clone(sol.U), V: sol.V}
				spoiled.U[flow.Row] = sol.U[flow.Row].Add(step)
				if check.Optimal(in, &spoiled) == nil {
					t.Fatalf("seed %d: row %d's dual was moved by %v unnoticed", seed, flow.Row, step)
				}
			}
		}
	}
}

// One cell that is one too cheap must be found in any column, in any
// band of rows, and with costs and duals of any width.
func TestFindsOneCheapCellAnywhere(t *testing.T) {
	const n = 203
	rng := rand.New(rand.NewPCG(2, 2))
	for trial := range 96 {
		size := []exact.Int{exact.Of(1000), exact.Of(1e12), exact.Of(1 << 62), exact.Pow10(40)}[trial%4]
		skew := []exact.Int{{}, exact.Of(1 << 40), exact.Of(1<<63 - 99)}[trial%3]
		in, sol := &model.Instance{Rows: n, Cols: n}, &model.Solution{}
		for line := range n {
			in.Row, in.Col = append(in.Row, between(1, 1)), append(in.Col, between(1, 1))
			sol.Flows = append(sol.Flows, carry(line, line, 1))
			sol.U = append(sol.U, size.Add(skew).Add(exact.Of(rng.Int64N(50))))
			sol.V = append(sol.V, exact.Of(rng.Int64N(50)).Sub(skew))
		}
		cheap := model.Cell{Row: n - 1 - rng.IntN(n/2), Col: []int{trial, n - 1 - trial/8}[trial/4%2]}
		in.Costs = model.NewMatrix(n, n, func(row, col int) (exact.Int, bool) {
			cost := sol.U[row].Add(sol.V[col])
			if row == cheap.Row && col == cheap.Col {
				return cost.Sub(exact.Of(1)), true
			}
			return cost, row == col || (row+col)%5 > 0
		})
		if err := check.Optimal(in, sol); err == nil || !strings.Contains(err.Error(), "costs less") {
			t.Fatalf("trial %d, %v: got %v", trial, cheap, err)
		}
		in.Limits = map[model.Cell]model.Limit{cheap: {Capped: true}}
		if err := check.Optimal(in, sol); err != nil && cheap.Row != cheap.Col {
			t.Fatalf("trial %d, %v closed: %v", trial, cheap, err)
		}
	}
}

func TestNamesEachFlawOfANetwork(t *testing.T) {
	// Two units go from node 0 through node 1 to node 2. The direct route is dearer.
	example := func() (*model.Instance, *model.Solution) {
		costs := [][]int64{{0, 1, 5}, {0, 0, 2}, {}}
		in := &model.Instance{Rows: 3, Cols: 3, Network: true, Row: []model.Bounds{between(0, 4), {}, between(-2, -2)}}
		in.Costs = model.Build(3, 3, true, func(row int, add func(int, exact.Int)) {
			for col := row + 1; col < 3; col++ {
				add(col, exact.Of(costs[row][col]))
			}
		})
		return in, &model.Solution{Flows: []model.Flow{carry(0, 1, 2), carry(1, 2, 2)}, U: ints(0, -1, -3), V: ints(0, 1, 3)}
	}
	if err := check.Optimal(example()); err != nil {
		t.Fatal(err)
	}
	for want, spoil := range map[string]func(*model.Instance, *model.Solution){
		"node 2 takes -1":  func(_ *model.Instance, s *model.Solution) { s.Flows[0].Amount = exact.Of(3) },
		"not opposite":     func(_ *model.Instance, s *model.Solution) { s.V[0] = exact.Of(-1) },
		"node 1 has a neg": func(_ *model.Instance, s *model.Solution) { s.U, s.V = ints(-1, -2, -4), ints(1, 2, 4) },
		"outside its limits": func(in *model.Instance, _ *model.Solution) {
			in.Caps = []int64{1, model.NoCap, model.NoCap}
		},
		"is not in the plan": func(in *model.Instance, _ *model.Solution) {
			in.SetLimit(model.Cell{Col: 2}, model.Limit{Low: exact.Of(1)})
		},
		"could carry more": func(_ *model.Instance, s *model.Solution) {
			s.Flows, s.U, s.V = []model.Flow{carry(0, 2, 2)}, ints(0, -1, -5), ints(0, 1, 5)
		},
	} {
		in, sol := example()
		spoil(in, sol)
		if err := check.Optimal(in, sol); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// The levels that prove one plan most even prove all that are, and no other.
func TestAcceptsExactlyTheMostEvenPlans(t *testing.T) {
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 3))
		in := oracle.Random(rng, oracle.Shape{Rows: 1 + rng.IntN(3), Cols: 1 + rng.IntN(3), Costs: 1, Forbidden: 0.3, Quantity: 5})
		plans := oracle.Plans(in)
		if len(plans) == 0 {
			continue
		}
		even, err := (&prefer.Best{Face: in, Flows: plans[0].Flows}).Even(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		squares := make([]exact.Int, len(plans))
		for k, plan := range plans {
			for _, balance := range in.Balances(plan.Flows) {
				squares[k] = squares[k].Add(balance.Mul(balance))
			}
		}
		least := slices.MinFunc(squares, exact.Int.Cmp)
		for k, plan := range plans {
			if err := even.Verify(plan.Flows); (err == nil) != (squares[k].Cmp(least) == 0) {
				t.Fatalf("seed %d: squares of %v, where %v are least, got %v", seed, squares[k], least, err)
			}
		}
	}
}
