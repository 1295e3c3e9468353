package conflict

import (
	"context"
	"errors"
	"slices"

	"allot/internal/catalogue"
	"allot/solve/internal/check"
	"allot/solve/internal/exact"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
)

// Cycle is a loop of routes with no limit, each trip round which lowers the total.
type Cycle struct {
	Cells          []model.Cell // in the order of travel
	Reason, Remedy string
}

// FindCycle returns such a cycle of a network, or nil if there is none. It looks
// for the best way to send at most one unit on each route with no limit, when no
// node supplies or demands anything.
func FindCycle(ctx context.Context, in *model.Instance) (*Cycle, error) {
	anyNegative := false
	for r := range in.Costs.Routes() {
		anyNegative = anyNegative || r.Cost.Sign() < 0 && !in.LimitOf(r).Capped
	}
	if !anyNegative {
		return nil, nil
	}
	closed := &model.Instance{
		Rows: in.Rows, Cols: in.Cols, Network: true, Row: make([]model.Bounds, in.Rows),
		Costs: in.Costs.Map(func(r model.Route) (exact.Int, bool) { return r.Cost, !in.LimitOf(r).Capped }),
		Caps:  slices.Repeat([]int64{1}, in.Costs.Len()),
	}
	sol, err := flow.Solve(ctx, closed)
	if err == nil {
		err = check.Optimal(closed, sol)
	}
	if err != nil || closed.Total(sol.Flows).IsZero() {
		return nil, err
	}
	cycle := negativeCycle(in, sol.Flows)
	if cycle == nil {
		return nil, errors.New("no cycle bears out that the total can fall without end")
	}
	return describeCycle(in, cycle), nil
}

// negativeCycle takes a circulation of single units apart into cycles, until it
// meets one that costs less than nothing.
func negativeCycle(in *model.Instance, flows []model.Flow) []model.Flow {
	leaving := make([][]model.Flow, in.Rows)
	for _, f := range flows {
		leaving[f.Row] = append(leaving[f.Row], f)
	}
	var path []model.Flow
	left := make([]int, in.Rows) // the length of the path once it had left each node; 0 off the path
	for start := range leaving {
		for node := start; len(leaving[node]) > 0; {
			path, leaving[node] = append(path, leaving[node][0]), leaving[node][1:]
			left[node], node = len(path), path[len(path)-1].Col
			if left[node] == 0 {
				continue
			}
			cycle := path[left[node]-1:]
			if in.Total(cycle).Sign() < 0 {
				return cycle
			}
			path = path[:left[node]-1]
			for _, f := range cycle {
				left[f.Row] = 0
			}
		}
	}
	return nil
}

func describeCycle(in *model.Instance, cycle []model.Flow) *Cycle {
	c := &Cycle{}
	var places []int
	for _, f := range cycle {
		c.Cells = append(c.Cells, f.Cell)
		if in.Place[f.Row] != in.Place[f.Col] {
			places = append(places, int(in.Place[f.Row]))
		}
	}
	c.Reason = catalogue.LoopImprovesTotal.With(catalogue.Maximised(in.Maximise),
		in.RowName(places[0]), allOf(places[1:], in.RowName), exact.Scaled(in.Total(cycle).Neg(), in.CostPlaces))
	c.Remedy = catalogue.MendTheLoop
	return c
}
