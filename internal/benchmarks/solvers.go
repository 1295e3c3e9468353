package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"allot/solve"
)

// answer is what matters here of a line of `allot solve --json --timing`.
type answer struct {
	Problems []struct {
		Total    float64
		NextBest []struct{} `json:"next_best"`
	}
	Timing struct{ Solve, Explore float64 } `json:"timing_ms"`
}

// race is the quickest of several runs of allot and of each peer on one problem.
type race struct {
	solve, explore time.Duration
	peers          []time.Duration
}

// race has them run in turn, and fails unless all find the same total.
func (b *bench) race(ctx context.Context, p *solve.Problem, nextBest int, peers ...peer) (race, error) {
	r := race{math.MaxInt64, math.MaxInt64, slices.Repeat([]time.Duration{math.MaxInt64}, len(peers))}
	if err := writeWorkbook(b.path("problem.xlsx"), p); err != nil {
		return r, err
	}
	numbers, err := b.writeNumbers(p)
	if err != nil {
		return r, err
	}
	for range b.runs {
		a, err := b.ask(ctx, nextBest)
		if err != nil {
			return r, err
		}
		r.solve, r.explore = min(r.solve, milliseconds(a.Timing.Solve)), min(r.explore, milliseconds(a.Timing.Explore))
		for k, peer := range peers {
			took, total, err := peer.solve(ctx, b, numbers)
			if err != nil {
				return r, err
			}
			// Totals are whole cents, and the peers add them up in floating point.
			if ours := a.Problems[0].Total; math.Abs(total-ours) > 0.004 {
				return r, fmt.Errorf("%s's total is %v, but allot's is %v", peer.name, total, ours)
			}
			r.peers[k] = min(r.peers[k], took)
		}
	}
	return r, nil
}

func milliseconds(ms float64) time.Duration { return time.Duration(ms * float64(time.Millisecond)) }

func (b *bench) ask(ctx context.Context, nextBest int) (a answer, err error) {
	stdout, err := b.run(ctx, b.allot, "solve", "problem.xlsx", "--dry-run", "--json", "--timing",
		"--alternatives", "0", "--next-best", fmt.Sprint(nextBest))
	if err != nil {
		return a, err
	}
	if err := json.Unmarshal(stdout, &a); err != nil {
		return a, err
	}
	if len(a.Problems) != 1 || len(a.Problems[0].NextBest) != nextBest {
		return a, fmt.Errorf("allot did not give one problem with %d next-best plans: %.500s", nextBest, stdout)
	}
	return a, nil
}

func speedUp(ours, theirs time.Duration, goal float64) outcome {
	ratio := theirs.Seconds() / ours.Seconds()
	return outcome{ours: shown(ours), ratio: fmt.Sprintf("%.1fx as fast", ratio), goal: fmt.Sprintf("%gx", goal), met: ratio >= goal}
}

// solverAgainst sets timing_ms.solve against the quickest of the peers.
func solverAgainst(problem func() *solve.Problem, goal float64, peers ...peer) measurement {
	return func(ctx context.Context, b *bench) (outcome, error) {
		r, err := b.race(ctx, problem(), 0, peers...)
		o := speedUp(r.solve, slices.Min(r.peers), goal)
		var times []string
		for k, peer := range peers {
			times = append(times, peer.name+" "+shown(r.peers[k]))
		}
		o.theirs = strings.Join(times, ", ")
		return o, err
	}
}

func measureNextBest(ctx context.Context, b *bench) (outcome, error) {
	r, err := b.race(ctx, uniformSquare(), 100, scipy)
	ratio := r.explore.Seconds() / r.peers[0].Seconds()
	return outcome{
		ours: shown(r.explore), theirs: "scipy " + shown(r.peers[0]) + " for one plan",
		ratio: fmt.Sprintf("%.1fx the time", ratio), goal: "at most 2x", met: ratio <= 2,
	}, err
}

func measureSeats(ctx context.Context, b *bench) (outcome, error) {
	r, err := b.race(ctx, seating(), 0)
	return outcome{ours: shown(r.solve), goal: "under 1 s", met: r.solve < time.Second}, err
}
