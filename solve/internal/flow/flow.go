// Package flow solves any instance exactly, by the quickest method that fits it.
//
// The methods compute with costs in machine words. Larger costs are solved for
// a word at a time (refine.go), or first rounded (round.go).
//
// Of all the duals that prove a plan, the ones returned are the nearest to zero on
// one side, as a person would write them down. Packages jv and slender arrive at
// those by themselves. The duals of the other methods are moved there (duals.go).
package flow

import (
	"context"
	"errors"

	"allot/solve/internal/jv"
	"allot/solve/internal/model"
	"allot/solve/internal/primaldual"
	"allot/solve/internal/simplex"
	"allot/solve/internal/slender"
)

// Solve returns a best plan for in, or [model.ErrInfeasible], or ctx's error.
// Neither side of in need be filled. The plan depends on in alone.
func Solve(ctx context.Context, in *model.Instance) (*model.Solution, error) {
	if ctx.Err() == nil && in.WordLimit().Less(in.Costs.Magnitude()) {
		if sol, err := byRounding(ctx, in); sol != nil || err != nil {
			return sol, err
		}
	}
	return solveExactly(ctx, in, quickest)
}

// Simplex is like [Solve], but always uses the network simplex method.
func Simplex(ctx context.Context, in *model.Instance) (*model.Solution, error) {
	return solveExactly(ctx, in, networkSimplex)
}

// method solves an instance whose costs are within its WordLimit.
type method func(context.Context, *model.Instance) (*model.Solution, error)

func solveExactly(ctx context.Context, in *model.Instance, solve method) (*model.Solution, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if in.Costs.IsList() && in.IsNearlyGrid() {
		grid := *in
		grid.Costs = model.NewMatrix(in.Rows, in.Cols, in.Costs.At)
		in = &grid
	}
	return solveInWords(ctx, in, solve)
}

func solveInWords(ctx context.Context, in *model.Instance, solve method) (*model.Solution, error) {
	if in.WordLimit().Less(in.Costs.Magnitude()) {
		return refine(ctx, in, solve)
	}
	return solve(ctx, in)
}

// isSlender reports whether in has a shape on which package slender was measured to
// beat the simplex method.
func isSlender(in *model.Instance) bool {
	short, long := min(in.Rows, in.Cols), max(in.Rows, in.Cols)
	const maxShort, minLong = 128, 50
	return short <= maxShort && long >= max(short*short, minLong)
}

func quickest(ctx context.Context, in *model.Instance) (*model.Solution, error) {
	switch {
	case jv.Fits(in):
		return transposedIf(in.Rows > in.Cols, jv.Solve)(ctx, in)
	case !in.Costs.IsList() && isSlender(in) && slender.Fits(in):
		return transposedIf(in.Cols > in.Rows, slender.Solve)(ctx, in)
	case in.Costs.IsList():
		sol, err := primaldual.Solve(ctx, in)
		if err == nil {
			return withNaturalDuals(ctx, in, sol)
		}
		if !errors.Is(err, primaldual.ErrUnsuited) {
			return nil, err
		}
	}
	return networkSimplex(ctx, in)
}

func networkSimplex(ctx context.Context, in *model.Instance) (*model.Solution, error) {
	sol, err := transposedIf(in.Cols > in.Rows && !in.Costs.IsList(), simplex.Solve)(ctx, in)
	if err != nil {
		return nil, err
	}
	return withNaturalDuals(ctx, in, sol)
}

// transposedIf returns solve, working on the transposed instance if transpose is set.
func transposedIf(transpose bool, solve method) method {
	if !transpose {
		return solve
	}
	return func(ctx context.Context, in *model.Instance) (*model.Solution, error) {
		sol, err := solve(ctx, in.Transposed())
		if err != nil {
			return nil, err
		}
		return sol.Transposed(), nil
	}
}
