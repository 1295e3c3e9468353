package linear

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"
	"time"

	"allot/solve/internal/cbc"
	"allot/solve/internal/lp"
)

// CBC says how to run CBC.
type CBC struct {
	Program  string
	Deadline time.Time // the zero time means none
}

// Answer is a plan that has been verified.
type Answer struct {
	Plan  Plan
	Cost  *big.Rat
	Bound *big.Rat // no plan costs less; nil if the plan is best
}

const (
	// costTolerance is by how much a verified plan may cost more than CBC said, and
	// still be the plan that CBC proved best, as a share of the size of the cost's terms.
	costTolerance = 1e-9

	// maxSplits bounds the work on a model for which CBC keeps giving false plans.
	maxSplits = 100

	// repairTime is allowed, even past the deadline, to mend the continuous values of a plan.
	repairTime = 2 * time.Second
)

// Solve has CBC solve m. The error is [ErrInfeasible], [ErrUnbounded], [ErrOutOfTime]
// or one of [cbc.Solve].
func (c CBC) Solve(ctx context.Context, m *Model) (*Answer, error) {
	s := &search{CBC: c, model: m, bound: math.Inf(1)}
	switch err := s.run(ctx, m.program(), math.Inf(-1)); {
	case err != nil:
		return nil, err
	case s.best == nil && math.IsInf(s.bound, 1):
		return nil, ErrInfeasible
	case s.best == nil, math.IsInf(s.bound, -1):
		return nil, ErrOutOfTime
	case !math.IsInf(s.bound, 1):
		s.best.Bound = slices.MinFunc([]*big.Rat{OfFloat(s.bound), s.best.Cost}, (*big.Rat).Cmp)
	}
	return s.best, nil
}

// search is one run of CBC, unless its plan fails verification. That happens because
// CBC may take 0.0000001 for a whole 0, and a "big M" makes that a large amount. The
// model is then split on an integer column, so that no part holds the false plan.
type search struct {
	CBC
	model  *Model
	best   *Answer
	bound  float64 // the least of those of the parts that time ran out on
	splits int
}

// run searches the part p of the model, in which no plan costs less than floor.
func (s *search) run(ctx context.Context, p *lp.Program, floor float64) error {
	found, err := cbc.Solve(ctx, s.Program, p, cbc.Options{Deadline: s.Deadline})
	switch {
	case err != nil:
		return err
	case found.Status == cbc.Infeasible:
		return nil
	case found.Status == cbc.Unbounded:
		return ErrUnbounded
	case found.Status == cbc.Stopped:
		if s.bound = min(s.bound, max(floor, found.Bound)); found.Values == nil {
			return nil
		}
	}
	if err := s.consider(ctx, p, found.Values); err != nil || found.Status == cbc.Stopped || s.attains(p, found) {
		return err
	}
	j := s.splitColumn(p, found.Values)
	if j < 0 && !slices.ContainsFunc(p.Columns, func(c lp.Column) bool { return !c.Integer }) {
		return nil // This part is a single point, which has been considered.
	}
	if s.splits++; j < 0 || s.splits > maxSplits {
		return cbc.Failed(errors.New("its plan keeps the constraints only roughly"))
	}
	v, c := math.Round(found.Values[j]), p.Columns[j]
	for _, r := range [][2]float64{{v, v}, {v + 1, c.High}, {c.Low, v - 1}} {
		part := &lp.Program{Columns: slices.Clone(p.Columns), Rows: p.Rows}
		part.Columns[j].Low, part.Columns[j].High = max(r[0], c.Low), min(r[1], c.High)
		if err := s.run(ctx, part, found.Bound); err != nil {
			return err
		}
	}
	return nil
}

// consider keeps the plan that CBC's values stand for, if it is verified and the best
// so far. If it fails, the continuous columns are solved again with the integers fixed.
func (s *search) consider(ctx context.Context, p *lp.Program, values []float64) error {
	x := s.model.verified(p, values)
	if x == nil && s.model.hasIntegers() {
		fixed := &lp.Program{Columns: slices.Clone(p.Columns), Rows: p.Rows}
		for j, c := range p.Columns {
			if c.Integer {
				fixed.Columns[j] = lp.Column{Cost: c.Cost, Low: math.Round(values[j]), High: math.Round(values[j])}
			}
		}
		deadline := s.Deadline
		if !deadline.IsZero() && time.Until(deadline) < repairTime {
			deadline = time.Now().Add(repairTime)
		}
		repaired, err := cbc.Solve(ctx, s.Program, fixed, cbc.Options{Deadline: deadline})
		if err != nil {
			return err
		}
		if repaired.Values != nil {
			x = s.model.verified(p, repaired.Values)
		}
	}
	if x != nil {
		if cost := s.model.Cost(x); s.best == nil || cost.Cmp(s.best.Cost) < 0 {
			s.best = &Answer{Plan: x, Cost: cost}
		}
	}
	return nil
}

// verified returns the cleanest reading of CBC's values that keeps the model, or nil.
func (m *Model) verified(p *lp.Program, values []float64) Plan {
	for _, x := range m.exactPlans(p, values) {
		if m.keptBy(x) {
			return x
		}
	}
	return nil
}

// attains reports whether the best verified plan is as good as CBC's best in p.
func (s *search) attains(p *lp.Program, found *cbc.Solution) bool {
	allowed := 0.0
	for j, c := range p.Columns {
		allowed += math.Abs(c.Cost) * (costTolerance*math.Abs(found.Values[j]) + noise)
	}
	return s.best != nil && float(s.best.Cost) <= found.Bound+allowed
}

// splitColumn returns the integer column of p to split on, or −1 if all are fixed. It is
// the one that is farthest from whole or, if all are whole, one in a broken row.
func (s *search) splitColumn(p *lp.Program, values []float64) int {
	inBrokenRow := map[int]bool{}
	if i := s.model.brokenRow(s.model.exactPlans(p, values)[0]); i >= 0 {
		for _, t := range p.Rows[i].Terms {
			inBrokenRow[t.Column] = true
		}
	}
	column, farthest := -1, -1.0
	for j, c := range p.Columns {
		off := math.Abs(values[j] - math.Round(values[j]))
		if c.Integer && math.Ceil(c.Low) < math.Floor(c.High) && (off > farthest || off == farthest && inBrokenRow[j]) {
			column, farthest = j, off
		}
	}
	return column
}
