package solve

import "context"

// These are like [Solve] for a problem with Rules, but treat a small one as if it were hard or large.
var (
	SolveImpatiently    = solveWith(func(s *search) { s.engine.StallWork = -1 })
	SolveInCores        = solveWith(func(s *search) { s.firstCore = 1 })
	SolveInNetworkCores = solveWith(func(s *search) { s.firstCore, s.mostPriced = 1, 0 })
)

func solveWith(change func(*search)) func(context.Context, *Problem, Options) (*Result, error) {
	return func(ctx context.Context, p *Problem, o Options) (*Result, error) {
		s, err := newSearch(p, o)
		if err != nil {
			return nil, err
		}
		change(s)
		return s.answer(ctx, o)
	}
}

// Scaled returns units ÷ 10^places.
var Scaled = scaled
