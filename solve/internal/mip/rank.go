package mip

import (
	"context"
	"slices"
)

// Ranking is the solutions around a best one. No two have the same decisions.
type Ranking struct {
	Ties    []*Solution // the best one first
	AllTies bool

	// Worse has the next-best solutions in order, none skipped. Unless the ranking is
	// CutShort, there are as many as were wanted, or as there are.
	Worse    []*Solution
	CutShort bool
}

// Wanted says how many solutions to rank.
type Wanted struct {
	Ties   int // the most to count, the best one included
	Listed int // how many of those to look for if each takes a call of CBC
	Worse  int
}

// rankingWorkFactor is how many times as much work a ranking does before it turns to
// CBC, which needs a call for each solution.
const rankingWorkFactor = 8

// Rank finds the solutions that tie with a best one, and those that come next.
func Rank(ctx context.Context, p *Program, total []Term, best *Solution, w Wanted, o Options) (Ranking, error) {
	found := &pool{variables: p.Variables, ties: []*Solution{best}, mostTies: w.Ties, mostOthers: w.Worse}
	found.isNew(best)
	s := newSearch(p, total, found)
	err := s.run(ctx, o.Deadline, rankingWorkFactor*o.stallWork(p))
	r := Ranking{Ties: found.ties, AllTies: s.isDone() || best.Total.Less(s.leastUnseen())}
	if err == nil && found.hasEnoughTies() && !s.isDone() && w.Worse > 0 {
		// The other ties could be without number, so the search starts again above them.
		worse := &pool{variables: p.Variables, mostOthers: w.Worse}
		for _, solution := range found.others {
			worse.offer(solution)
		}
		s = newSearch(above(p, total, best), total, worse)
		err = s.run(ctx, o.Deadline, rankingWorkFactor*o.stallWork(p))
	}
	if r.Worse = s.pool.others; s.isDone() || s.pool.hasEnoughTies() {
		return r, err
	}
	least := s.leastUnseen()
	r.Worse = slices.DeleteFunc(r.Worse, func(s *Solution) bool { return least.Less(s.Total) })
	if err == nil && !o.IsOver() {
		err = r.extend(ctx, p, total, w, o)
	} else {
		r.CutShort = true
	}
	return r, err
}

// above returns the program whose solutions are those of p that are worse than one.
func above(p *Program, total []Term, solution *Solution) *Program {
	p = p.Clone()
	p.AtLeast(total, solution.Total.Add(one))
	return p
}

// extend finds one solution after another as the best of those that are not yet ranked.
func (r *Ranking) extend(ctx context.Context, p *Program, total []Term, w Wanted, o Options) error {
	for best := r.Ties[0]; ; {
		rest, known := p.Clone(), slices.Concat(r.Ties, r.Worse)
		if r.AllTies || len(r.Ties) >= w.Listed {
			if len(r.Worse) >= w.Worse {
				return nil
			}
			if !r.AllTies {
				rest = above(p, total, best)
			}
		}
		for _, solution := range known {
			rest.exclude(solution)
		}
		next, err := Minimise(ctx, rest, total, nil, o)
		switch {
		case err != nil || !next.Finished:
			r.CutShort = true
			return err
		case next.Best != nil && !best.Total.Less(next.Best.Total):
			r.Ties = append(r.Ties, next.Best)
			continue
		}
		r.AllTies = r.AllTies || len(r.Ties) < w.Listed
		if next.Best == nil || len(r.Worse) >= w.Worse {
			return nil
		}
		r.Worse = append(r.Worse, next.Best)
	}
}

// exclude adds the constraint that some decision differs from a solution's.
func (p *Program) exclude(solution *Solution) {
	var terms []Term
	least := one
	for j, v := range p.Variables {
		switch {
		case !v.Decision:
		case solution.Values[j].IsZero():
			terms = append(terms, Term{j, one})
		default:
			terms, least = append(terms, Term{j, one.Neg()}), least.Sub(one)
		}
	}
	p.AtLeast(terms, least)
}
