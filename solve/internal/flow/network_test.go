package flow

import (
	"math/rand/v2"
	"testing"

	"allot/solve/internal/exact"
	"allot/solve/internal/model"
)

// withNegativeRoutes returns a network whose routes each cost a toll plus the climb between their
// ends. Any route may thus be negative, but no cycle without a limit is.
// A ring makes sure of a plan.
func withNegativeRoutes(rng *rand.Rand, nodes int, highest int64) *model.Instance {
	in := &model.Instance{Rows: nodes, Cols: nodes, Network: true, Row: make([]model.Bounds, nodes)}
	height, balance := make([]int64, nodes), make([]int64, nodes)
	for node := range nodes {
		amount := rng.Int64N(2) * rng.Int64N(50)
		height[node] = rng.Int64N(highest + 1)
		balance[node] += amount
		balance[rng.IntN(nodes)] -= amount
	}
	costs := map[model.Cell]int64{}
	for from := range nodes {
		in.Row[from] = model.Bounds{Low: exact.Of(balance[from]), High: exact.Of(balance[from])}
		for range 5 {
			if cell := (model.Cell{Row: from, Col: (from + 2 + rng.IntN(nodes-2)) % nodes}); rng.IntN(2) == 0 {
				costs[cell] = rng.Int64N(3) * rng.Int64N(500)
			} else {
				costs[cell] = rng.Int64N(1000) - 100
				in.SetLimit(cell, model.Limit{High: between(rng, 0, 20), Capped: true})
			}
		}
		costs[model.Cell{Row: from, Col: (from + 1) % nodes}] = 1000
	}
	in.Costs = model.Build(nodes, nodes, true, func(from int, add func(int, exact.Int)) {
		for to := range nodes {
			cell := model.Cell{Row: from, Col: to}
			if toll, exists := costs[cell]; exists {
				if !in.Limits[cell].Capped {
					toll = max(toll, 0)
				}
				add(to, exact.Of(toll+height[to]-height[from]))
			}
		}
	})
	return in
}

// While the artificial arcs are cheap, a route downhill must not fill them up.
func TestProvesNetworksWithNegativeRoutes(t *testing.T) {
	for seed := range uint64(200) {
		rng := rand.New(rand.NewPCG(seed, 8))
		in := withNegativeRoutes(rng, 3+rng.IntN(150), []int64{0, 5000}[seed%2])
		if proven(t, seed, Simplex, in) == nil {
			t.Fatalf("seed %d: no plan was found", seed)
		}
	}
}
