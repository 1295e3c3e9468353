package solve

import (
	"context"
	"fmt"

	"allot/solve/internal/flow"
)

// run solves with the chosen method or, where that cannot, with Auto.
func (r *Result) run(ctx context.Context, o Options) (err error) {
	r.Method = Auto
	solver := flow.Solve
	switch o.Method {
	case "", Auto:
	case NetworkSimplex:
		r.Method, solver = NetworkSimplex, flow.Simplex
	default:
		r.Warnings = append(r.Warnings, fmt.Sprintf("The %s method was not used because this build does not have it.", o.Method))
	}
	r.sol, err = proven(ctx, r.in, solver)
	return err
}
