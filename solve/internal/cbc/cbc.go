// Package cbc has the program CBC solve a mixed-integer linear program.
//
// CBC works in floating point, with tolerances, so the caller must verify the values
// that it returns. The guards here answer faults seen in CBC 2.10.
package cbc

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"allot/internal/catalogue"
	"allot/internal/child"
	"allot/solve/internal/lp"
)

// ErrFailed matches the error of a CBC that could not be run, crashed, or gave an
// answer that makes no sense.
var ErrFailed = errors.New("CBC failed")

// Failed returns an error for a planner that matches ErrFailed. The cause is a
// technical detail, which is not translated.
func Failed(cause error) error { return catalogue.CBCFailed.Because(failure{cause}) }

type failure struct{ error }

func (f failure) Unwrap() []error { return []error{ErrFailed, f.error} }

// Options says how to solve.
type Options struct {
	Deadline time.Time // the zero time means none
	Start    []float64 // a known feasible point, or nil
}

// Status says how a search ended.
type Status int

// The ways in which a search ends.
const (
	Stopped    Status = iota // time ran out
	Optimal                  // Values is a best plan
	Infeasible               // there is no plan
	Unbounded                // there are plans, and they get better without end
)

// Solution is CBC's answer.
type Solution struct {
	Status Status
	Values []float64 // one for each column, or nil if there is no plan; never worse than Options.Start
	Bound  float64   // no plan costs less; -Inf if unknown
}

// Solve runs the CBC at the path program on p. It returns by the deadline, or soon
// after it if CBC has to be killed. The error is ctx's, or matches [ErrFailed].
func Solve(ctx context.Context, program string, p *lp.Program, o Options) (*Solution, error) {
	s, err := solve(ctx, program, p, o)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, Failed(err)
	}
	if o.Start != nil && s.Status != Unbounded && (s.Values == nil || cost(p, o.Start) < cost(p, s.Values)) {
		s.Values = slices.Clone(o.Start)
	}
	if s.Status == Optimal {
		s.Bound = cost(p, s.Values)
	} else if s.Values != nil {
		s.Bound = min(s.Bound, cost(p, s.Values))
	}
	return s, nil
}

func solve(ctx context.Context, program string, p *lp.Program, o Options) (*Solution, error) {
	m, feasible := prepare(p)
	switch {
	case !feasible:
		return verdict(Infeasible), nil
	case len(p.Columns) == 0:
		return &Solution{Status: Optimal, Values: []float64{}}, nil
	}
	s, err := runBothScalings(ctx, program, m, o)
	if err != nil || s.Status == Optimal || s.Status == Stopped {
		return s, err
	}
	if s.Status == Infeasible && !m.mayBeUnbounded() {
		if o.Start != nil {
			return nil, errors.New("it found no plan where there is one")
		}
		return s, nil
	}
	// CBC says "unbounded" of any program whose relaxation is, and "infeasible" of
	// some that are unbounded. With no costs it cannot confuse the two.
	if o.Start == nil {
		if s, err = runBothScalings(ctx, program, m.withoutCosts(), o); err != nil {
			return nil, err
		}
		if s.Values == nil {
			return verdict(s.Status), nil
		}
	}
	// A program with a plan is unbounded if it has a ray along which the cost falls.
	rays := m.rays()
	switch s, err = run(ctx, program, rays, Options{Deadline: o.Deadline}); {
	case err != nil:
		return nil, err
	case s.Status == Stopped:
		return verdict(Stopped), nil
	case s.Status == Optimal && cost(&rays.Program, s.Values) < -tolerance:
		return verdict(Unbounded), nil
	}
	return nil, errors.New("it found no best plan where there is one")
}

// runBothScalings asks twice where integers have such large coefficients that CBC's
// tolerance, on the rows as it scales them, exceeds a whole unit. CBC then sometimes
// misses plans, and it misses other ones without its scaling.
func runBothScalings(ctx context.Context, program string, m *model, o Options) (*Solution, error) {
	first, err := run(ctx, program, m, o)
	if err != nil || m.largestStep() < 1/tolerance || first.Status == Stopped || first.Status == Unbounded {
		return first, err
	}
	again := *m
	again.unscaled = true
	second, err := run(ctx, program, &again, o)
	if err != nil {
		return nil, err
	}
	if second.Values != nil && (first.Values == nil || cost(&m.Program, second.Values) < cost(&m.Program, first.Values)-tolerance) {
		return second, nil
	}
	return first, nil
}

func verdict(status Status) *Solution { return &Solution{Status: status, Bound: math.Inf(-1)} }

func cost(p *lp.Program, values []float64) (total float64) {
	for j, c := range p.Columns {
		total += c.Cost * values[j]
	}
	return total
}

// CBC looks at the clock only between steps, and what it has found is lost if it
// is killed. So it is told to stop early by this share of its time, and is killed
// only when it is late by that share and minGrace.
const (
	graceShare = 0.05
	minGrace   = time.Second
)

// The files of a run. CBC works in their folder, so it never has to parse a path.
const (
	modelFile  = "model.lp"
	startFile  = "start.txt"
	valuesFile = "values.bin"
)

// run runs CBC once.
func run(ctx context.Context, program string, m *model, o Options) (*Solution, error) {
	program, err := exec.LookPath(program)
	if err == nil {
		program, err = filepath.Abs(program)
	}
	if err != nil {
		return nil, fmt.Errorf("it could not be started: %w", err)
	}
	dir, err := child.TempDir("allot-cbc-")
	if err != nil {
		return nil, fmt.Errorf("it has no temporary folder: %w", err)
	}
	defer os.RemoveAll(dir)
	args, err := m.write(dir, o.Start)
	if err != nil {
		return nil, fmt.Errorf("its input could not be written (%w)", err)
	}

	limit := time.Duration(math.MaxInt64)
	if !o.Deadline.IsZero() {
		left := time.Until(o.Deadline)
		if left <= 0 {
			return verdict(Stopped), nil
		}
		grace := time.Duration(graceShare * float64(left))
		limit = left - grace
		args = append(args, "-timeMode", "elapsed", "-seconds", strconv.FormatFloat(limit.Seconds(), 'f', -1, 64))
		var cancel context.CancelFunc
		ctx, cancel = context.WithDeadline(ctx, o.Deadline.Add(grace+minGrace))
		defer cancel()
	}
	var log bytes.Buffer
	cmd := exec.CommandContext(ctx, program, append(args, "-solve", "-saveSolution", valuesFile)...)
	cmd.Dir, cmd.Stdout = dir, &log
	started := time.Now()
	switch err := child.Run(cmd); {
	case ctx.Err() != nil:
		return &Solution{Status: Stopped, Bound: m.bound(log.Bytes())}, nil
	case cmd.Process == nil:
		return nil, fmt.Errorf("it could not be started: %w", err)
	case err != nil:
		return nil, fmt.Errorf("it crashed: %w", err)
	}
	late := time.Since(started) >= limit
	s, err := m.read(log.Bytes(), dir)
	if err != nil {
		return nil, err
	}
	// A step that the time limit cuts short can pass for a proof that there is no
	// plan, or no better one.
	if late || s.Status == Stopped {
		s.Status, s.Bound = Stopped, m.bound(log.Bytes())
	}
	return s, nil
}
