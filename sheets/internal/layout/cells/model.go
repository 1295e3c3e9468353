package cells

import (
	"iter"

	"allot/sheets/internal/layout/candidate"
	"allot/solve"
)

// A model keeps its costs in a grid or, for a long list, in a route for each entry.

// IsLong reports whether a list has so many names that a grid of all their pairs would
// dwarf it. With what-if prices, which are shown as a grid, the bar is higher.
func IsLong(m *candidate.Matrix, whatIf bool) bool {
	const mostInGrid, sparse = 1_000_000, 4 // pairs; pairs for each one listed
	height, width := m.Size()
	return !m.IsGrid() && (height*width > mostPairs || !whatIf && height*width > max(mostInGrid, sparse*len(m.Entries)))
}

// RoutesOf returns the routes of a long list with the given costs.
func RoutesOf(m *candidate.Matrix, costs []float64) []solve.Route {
	routes := make([]solve.Route, len(costs))
	for k, e := range m.Entries {
		routes[k] = solve.Route{Pair: solve.Pair{Row: int(e.Pair[0]), Column: int(e.Pair[1])}, Cost: costs[k]}
	}
	return routes
}

// CostOf returns where a model that was read from a matrix keeps a pair's cost. A pair
// that a long list lacks is forbidden, whatever is stored there.
func CostOf(model *solve.Problem, m *candidate.Matrix, p solve.Pair) *float64 {
	if model.Costs != nil {
		return &model.Costs[p.Row][p.Column]
	}
	if k, ok := m.EntryOf(p.Row, p.Column); ok {
		return &model.Routes[k].Cost
	}
	return new(solve.Forbidden())
}

// AllCosts yields where a model keeps each of its costs.
func AllCosts(model *solve.Problem) iter.Seq[*float64] {
	return func(yield func(*float64) bool) {
		for _, row := range model.Costs {
			for j := range row {
				if !yield(&row[j]) {
					return
				}
			}
		}
		for k := range model.Routes {
			if !yield(&model.Routes[k].Cost) {
				return
			}
		}
	}
}
