package cells

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"allot/sheets/internal/layout/candidate"
	"allot/solve"
)

// A model keeps its costs in a grid or, if few of its pairs exist, in a route for each.
// The routes of a list are in the order of its entries, and derived ones by row and column.

// mostRoutes returns up to how many pairs a matrix is kept as routes, which is 0 if it
// never is. A small grid is always kept, since the result shows it.
func mostRoutes(m *candidate.Matrix, wantsGrid bool) int {
	// A route takes about as much memory as cellsPerRoute cells of a grid.
	const mostInGrid, cellsPerRoute = 1_000_000, 8
	height, width := m.Size()
	if pairs := height * width; !m.IsGrid() && (pairs > mostPairs || !wantsGrid && pairs > mostInGrid) {
		return min(pairs, mostPairs) / cellsPerRoute
	}
	return 0
}

// IsSparse reports whether a problem has so few pairs that a grid would dwarf them.
// With wantsGrid, it does so only if no grid can be had.
func IsSparse(p *candidate.Problem, farthest *float64, wantsGrid bool) bool {
	most, n := mostRoutes(p.Costs, wantsGrid), len(p.Costs.Entries)
	if p.Derived != nil && p.Derived.Partners != nil && most > 0 {
		for range derivedRoutes(p, farthest) {
			if n++; n > most {
				break
			}
		}
	}
	return 0 < n && n <= most
}

// derivedRoutes yields the allowed pairs. Since a model needs a route, it yields a
// forbidden one if there is no other.
func derivedRoutes(p *candidate.Problem, farthest *float64) iter.Seq[solve.Route] {
	return func(yield func(solve.Route) bool) {
		partners, found := p.Derived.Partners(*cmp.Or(farthest, new(math.Inf(1)))), false
		for row := range p.Costs.Lines[0] {
			for _, col := range partners(row) {
				if cost := p.Derived.Cost(row, col); !math.IsNaN(cost) {
					found = true
					if !yield(solve.Route{Pair: solve.Pair{Row: row, Column: col}, Cost: cost}) {
						return
					}
				}
			}
		}
		if !found {
			yield(solve.Route{Cost: solve.Forbidden()})
		}
	}
}

func byPair(r solve.Route, p solve.Pair) int { return cmp.Or(r.Row-p.Row, r.Column-p.Column) }

// listedRoutes returns the routes of a list with the given costs.
func listedRoutes(m *candidate.Matrix, costs []float64) []solve.Route {
	routes := make([]solve.Route, len(costs))
	for k, e := range m.Entries {
		routes[k] = solve.Route{Pair: solve.Pair{Row: int(e.Pair[0]), Column: int(e.Pair[1])}, Cost: costs[k]}
	}
	return routes
}

// CostOf returns where a model that was read from a matrix keeps a pair's cost. A pair
// that has no route is forbidden, whatever is stored there.
func CostOf(model *solve.Problem, m *candidate.Matrix, p solve.Pair) *float64 {
	if model.Costs != nil {
		return &model.Costs[p.Row][p.Column]
	}
	k, ok := m.EntryOf(p.Row, p.Column)
	if len(m.Entries) == 0 {
		k, ok = slices.BinarySearchFunc(model.Routes, p, byPair)
	}
	if !ok {
		return new(solve.Forbidden())
	}
	return &model.Routes[k].Cost
}

// AllCosts yields each pair for which a model keeps a cost, and where it does.
func AllCosts(model *solve.Problem) iter.Seq2[solve.Pair, *float64] {
	return func(yield func(solve.Pair, *float64) bool) {
		for i, row := range model.Costs {
			for j := range row {
				if !yield(solve.Pair{Row: i, Column: j}, &row[j]) {
					return
				}
			}
		}
		for k, route := range model.Routes {
			if !yield(route.Pair, &model.Routes[k].Cost) {
				return
			}
		}
	}
}
