package solve

import (
	"slices"

	"allot/solve/internal/model"
)

var errNoRoutes = invalidf("The list of routes is empty. It needs at least one.")

// setPairs gives a table its size and its costs from a list of routes.
func (s *statement) setPairs(p *Problem) error {
	if len(p.Routes) == 0 {
		return errNoRoutes
	}
	s.Rows, s.Cols = p.lines(RowSide), p.lines(ColumnSide)

	rowOf, colOf, costs := make([]int32, len(p.Routes)), make([]int32, len(p.Routes)), make([]float64, len(p.Routes))
	for k := range p.Routes {
		r := &p.Routes[k]
		if _, err := cellOfPair(s.Instance, r.Pair, "route"); err != nil {
			return err
		}
		if r.AtLeast != 0 {
			return invalidf("The route from %s to %s has a minimum, which only a network can have. Give its rows and columns as places.",
				s.RowName(r.Row), s.ColName(r.Column))
		}
		rowOf[k], colOf[k], costs[k] = int32(r.Row), int32(r.Column), r.Cost
	}
	if repeats := model.Repeats(s.Rows, s.Cols, rowOf, colOf); len(repeats) > 0 {
		r := p.Routes[repeats[0]]
		return invalidf("%s with %s is listed twice. Keep one of the two.", s.RowName(r.Row), s.ColName(r.Column))
	}
	s.setList(rowOf, colOf, costs)
	return nil
}

// setList sets the costs, and numbers the routes in the order given.
func (s *statement) setList(rowOf, colOf []int32, costs []float64) {
	s.Costs, s.CostPlaces = model.ScaleCosts([][]float64{costs}, s.Maximise)
	s.Costs, s.routeAt = s.Costs.Scatter(s.Rows, s.Cols, rowOf, colOf)
}

// routeLimits returns the limits of a table, wherever they are given.
func routeLimits(p *Problem) []RouteLimit {
	limits := slices.Clip(p.RouteLimits)
	for k := range p.Routes {
		if r := &p.Routes[k]; r.AtMost != nil {
			limits = append(limits, RouteLimit{r.Pair, *r.AtMost})
		}
	}
	return limits
}
