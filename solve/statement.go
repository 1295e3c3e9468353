package solve

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"allot/solve/internal/conflict"
	"allot/solve/internal/exact"
	"allot/solve/internal/explore"
	"allot/solve/internal/formulation"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// statement is a problem restated in whole numbers, to be minimised, with all
// that it takes to put an answer back in the problem's terms.
type statement struct {
	*model.Instance
	form

	// unfilled is the same instance before its smaller side was filled. It is
	// kept for ServeMost.
	unfilled *model.Instance

	// For a list of routes: how many there are, and the number of the route at
	// each index of the instance, or noRoute.
	routes  int
	routeAt []int32

	constant Number // of every total

	current        map[model.Cell]bool
	hasPreferences bool // ServeMost, Even or a current plan
}

// form is all that differs between a table and a network once they are restated.
type form interface {
	// ruleOutCycles returns a [*CycleError] if there is cause.
	ruleOutCycles(context.Context) error

	// partial returns the plan of an [InfeasibleError].
	partial(context.Context) ([]model.Flow, error)

	// supplies reports whether a node is part of a row or place with a supply.
	supplies(node int) bool

	// lines counts the rows, columns or places of a side, and line has the routes of one.
	lines(Side) int
	line(side Side, index int) formulation.Line

	// The rest turn what is said of nodes into the problem's terms.
	asStated([]Shipment) []Shipment
	duals(*model.Solution) (ofSenders, ofReceivers []exact.Int)
	bySide(values []*Number) (ofSupplies, ofDemands []*Number)
	group(explore.Group) Group
}

// table is the form whose nodes are just its rows and columns.
type table struct{ s *statement }

func (t table) ruleOutCycles(context.Context) error { return nil }

func (t table) partial(ctx context.Context) ([]model.Flow, error) {
	return conflict.Partial(ctx, t.s.Instance)
}

func (t table) supplies(node int) bool                       { return node < t.s.Rows }
func (t table) asStated(shipments []Shipment) []Shipment     { return shipments }
func (t table) duals(sol *model.Solution) (u, v []exact.Int) { return sol.U, sol.V }
func (t table) group(g explore.Group) Group                  { return Group(g) }

func (t table) lines(side Side) int { return [...]int{t.s.Rows, t.s.Cols}[side] }

func (t table) line(side Side, index int) formulation.Line {
	return formulation.Line{IsColumn: side == ColumnSide, Index: index}
}

func (t table) bySide(values []*Number) (ofSupplies, ofDemands []*Number) {
	return slices.Clip(values[:t.s.Rows]), values[t.s.Rows:]
}

// noRoute marks a route of the instance that the problem does not have.
const noRoute = -1

// newStatement checks p and restates it. Rules that are each well formed but
// leave no plan are not its concern.
func newStatement(p *Problem) (*statement, error) {
	s := &statement{
		Instance: &model.Instance{Maximise: p.Objective == Max},
		routes:   len(p.Routes), hasPreferences: p.ServeMost || p.Even || len(p.Current) > 0,
	}
	set := s.setTable
	switch err := checkObjective(p); {
	case err != nil:
		return nil, err
	case len(p.Costs) > 0 && len(p.Routes)+len(p.Places) > 0:
		return nil, invalidf("A table of costs cannot be combined with routes or places. Remove one or the other.")
	case len(p.Places) > 0:
		set = s.setNetwork
	}
	s.constant = NumberOf(p.Constant)
	if err := set(p); err != nil {
		return nil, err
	}
	if err := cmp.Or(checkFixed(s.Instance, p.Fixed), s.setCurrent(p)); err != nil {
		return nil, err
	}
	if p.ServeMost {
		s.unfilled = new(*s.Instance)
		s.Row, s.Col = slices.Clone(s.Row), slices.Clone(s.Col)
	}
	fillSmallerSide(s.Instance, p.Totals())
	return s, nil
}

func checkObjective(p *Problem) error {
	switch {
	case p.Objective != "" && p.Objective != Min && p.Objective != Max:
		return invalidf("The objective is %q, but it must be %q or %q.", p.Objective, Min, Max)
	case !isFinite(p.Constant):
		return invalidf("The constant is %v. Give a number.", p.Constant)
	}
	return nil
}

// relax has seek look for a partial plan in an instance where no node need be served.
// If there is still none, no route need carry its minimum either.
func (s *statement) relax(seek func(*model.Instance) error) error {
	relaxed := s.Clone()
	for node := range relaxed.Nodes() {
		b := relaxed.Range(node)
		relaxed.SetRange(node, model.Bounds{Low: exact.Min(b.Low, exact.Int{}), High: exact.Max(b.High, exact.Int{})})
	}
	if err := seek(relaxed); !errors.Is(err, model.ErrInfeasible) {
		return err
	}
	for cell, limit := range relaxed.Limits {
		limit.Low = exact.Int{}
		relaxed.Limits[cell] = limit
	}
	return seek(relaxed)
}

// route returns the number of the route at an index of the instance, or noRoute.
func (s *statement) route(index int) int {
	if s.routeAt == nil {
		return index
	}
	return int(s.routeAt[index])
}

func (s *statement) plan(flows []model.Flow) Plan {
	const weight = 8 // a shipment is about as much work as that many cells
	in, shipments := s.Instance, make([]Shipment, len(flows))
	total := exact.Sum(parallel.Bands(len(flows), weight, func(first, end int) (sum exact.Int) {
		for k := first; k < end; k++ {
			f := &flows[k]
			index, _ := in.Costs.Index(f.Cell)
			cost, _ := in.Costs.Cost(index)
			sum = sum.Add(cost.Mul(f.Amount))
			shipments[k] = Shipment{Pair{f.Row, f.Col}, scaled(f.Amount, in.AmountPlaces), costOf(in, cost), s.route(index)}
		}
		return sum
	}))
	changes := len(s.current)
	for k := 0; k < len(flows) && changes > 0; k++ {
		if s.current[flows[k].Cell] {
			changes--
		}
	}
	return Plan{Total: totalOf(in, signed(in, total)).Add(s.constant), Shipments: s.asStated(shipments), Changes: changes}
}

// certificate converts duals that have so many decimal places, and that are for
// negated costs if maximise is set.
func (s *statement) certificate(sol *model.Solution, places int, maximise bool) Certificate {
	convert := func(duals []exact.Int) []Number {
		numbers := make([]Number, len(duals))
		for k, dual := range duals {
			if maximise {
				dual = dual.Neg()
			}
			numbers[k] = scaled(dual, places)
		}
		return numbers
	}
	u, v := s.duals(sol)
	return Certificate{convert(u), convert(v)}
}

// byRoute turns values by index into values by the number of each route and, if
// the problem is a grid, by row and column.
func byRoute[T any](s *statement, values []T) (routes []T, grid [][]T) {
	switch {
	case values == nil:
		return nil, nil
	case s.routeAt == nil:
		return values, slices.Collect(slices.Chunk(values, s.Cols))
	}
	routes = make([]T, s.routes)
	for index, route := range s.routeAt {
		if route != noRoute {
			routes[route] = values[index]
		}
	}
	return routes, nil
}
