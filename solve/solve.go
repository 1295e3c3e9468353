package solve

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"allot/solve/internal/check"
	"allot/solve/internal/conflict"
	"allot/solve/internal/exact"
	"allot/solve/internal/explore"
	"allot/solve/internal/flow"
	"allot/solve/internal/model"
	"allot/solve/internal/parallel"
)

// Solve returns a best plan for p, once an independent checker has accepted it.
// It does not change p or keep any of its costs.
//
// If p has no plan, the error is an [*InfeasibleError]. If ctx ends first, it
// is ctx's. Any other error says in whole sentences what is wrong with p or o.
func Solve(ctx context.Context, p *Problem, o Options) (*Result, error) {
	if o.Method != "" && !slices.Contains(Methods(), o.Method) {
		return nil, fmt.Errorf("There is no method called %q. Leave the method out, or choose one of %q.", o.Method, Methods())
	}
	in, err := newInstance(p)
	if err != nil {
		return nil, err
	}
	r := &Result{in: in}
	switch err := r.solve(ctx, p, o); {
	case errors.Is(err, model.ErrInfeasible):
		return nil, explainNoPlan(ctx, in)
	case err != nil:
		return nil, inPlainWords(ctx, err)
	}
	return r, nil
}

func (r *Result) solve(ctx context.Context, p *Problem, o Options) (err error) {
	free := *r.in
	free.Limits = nil
	if p.Fair {
		if r.in, r.Fairness, err = fairest(ctx, r.in); err != nil {
			return err
		}
	}
	if err := r.run(ctx, o); err != nil {
		return err
	}
	if o.Seed != 0 {
		if err := r.drawLot(ctx, o.Seed); err != nil {
			return err
		}
	}
	if o.Steps && (r.Method == Auto || r.Method == NetworkSimplex) {
		if err := r.borrowWorking(ctx); err != nil {
			return err
		}
	}
	parallel.Do(r.in.Rows+r.in.Cols,
		func() { r.Best = planOf(r.in, r.sol.Flows) },
		func() { r.Check = Certificate{costsOf(r.in, r.sol.U), costsOf(r.in, r.sol.V)} })
	if len(p.Fixed) > 0 {
		r.Unfixed, err = bestTotal(ctx, &free, p.Fair)
	}
	return err
}

// proven runs a solver and has its answer checked.
func proven(ctx context.Context, in *model.Instance, solver func(context.Context, *model.Instance) (*model.Solution, error)) (*model.Solution, error) {
	sol, err := solver(ctx, in)
	if err != nil {
		return nil, err
	}
	return sol, check.Optimal(in, sol)
}

// drawLot swaps the plan for one that ties with it. The duals prove them all.
func (r *Result) drawLot(ctx context.Context, seed uint64) error {
	survey, err := explore.New(r.in, r.sol).Survey(ctx, 0)
	if err != nil {
		return err
	}
	change, err := survey.Ties().Draw(ctx, seed)
	if err != nil {
		return err
	}
	r.sol.Flows = change.Apply(nil, r.sol.Flows)
	return check.Optimal(r.in, r.sol)
}

func bestTotal(ctx context.Context, in *model.Instance, fair bool) (_ *Number, err error) {
	if fair {
		if in, _, err = fairest(ctx, in); err != nil {
			return nil, err
		}
	}
	sol, err := proven(ctx, in, flow.Solve)
	if err != nil {
		return nil, err
	}
	return new(planOf(in, sol.Flows).Total), nil
}

func explainNoPlan(ctx context.Context, in *model.Instance) error {
	c, err := conflict.Find(ctx, in)
	if err != nil {
		return inPlainWords(ctx, err)
	}
	partial, err := conflict.Partial(ctx, in)
	if err != nil {
		return inPlainWords(ctx, err)
	}
	return &InfeasibleError{Rows: c.Rows, Columns: c.Cols, Reason: c.Reason, Remedy: c.Remedy, Partial: planOf(in, partial)}
}

// inPlainWords is for errors that no problem should cause, unless ctx has ended.
func inPlainWords(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return fmt.Errorf("No answer is given, because allot could not prove its own (%w). The fault is allot's, so please report it.", err)
}

// signed undoes the negation of costs that are to be maximised.
func signed(in *model.Instance, cost exact.Int) exact.Int {
	if in.Maximise {
		return cost.Neg()
	}
	return cost
}

func costOf(in *model.Instance, cost exact.Int) Number {
	return exact.Scaled(signed(in, cost), in.CostPlaces)
}

func costsOf(in *model.Instance, costs []exact.Int) []Number {
	numbers := make([]Number, len(costs))
	for k, cost := range costs {
		numbers[k] = costOf(in, cost)
	}
	return numbers
}

// totalOf converts a sum of costs times amounts, whose sign it leaves alone.
func totalOf(in *model.Instance, total exact.Int) Number {
	return exact.Scaled(total, in.CostPlaces+in.AmountPlaces)
}

func planOf(in *model.Instance, flows []model.Flow) Plan {
	const weight = 8 // a shipment is about as much work as that many cells
	shipments := make([]Shipment, len(flows))
	total := exact.Sum(parallel.Bands(len(flows), weight, func(first, end int) (sum exact.Int) {
		for k := first; k < end; k++ {
			f, s := &flows[k], &shipments[k]
			cost, _ := in.Costs.At(f.Row, f.Col)
			sum = sum.Add(cost.Mul(f.Amount))
			s.Pair, s.Amount, s.Cost = Pair{f.Row, f.Col}, exact.Scaled(f.Amount, in.AmountPlaces), costOf(in, cost)
		}
		return sum
	}))
	return Plan{totalOf(in, signed(in, total)), shipments}
}
