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
	Problems []solved
	Timing   struct{ Solve, Explore float64 } `json:"timing_ms"`
}

type solved struct {
	Total        float64
	Alternatives []struct{}
	NextBest     []struct{} `json:"next_best"`
}

const workbookFile = "problem.xlsx"

// times are those of the quickest of several runs of allot and of each peer on one problem.
type times struct {
	solve, explore time.Duration
	peers          []time.Duration
}

// timeSolvers has them run in turn, and fails unless all find the same total.
func (b *bench) timeSolvers(ctx context.Context, p *solve.Problem, w solve.Wanted, peers ...peer) (times, error) {
	r := times{math.MaxInt64, math.MaxInt64, slices.Repeat([]time.Duration{math.MaxInt64}, len(peers))}
	ask, write, file := b.askCommand, writeWorkbook, workbookFile
	if p.Routes != nil {
		ask, write, file = b.askLibrary, writeProblem, problemFile
	}
	if err := write(b.path(file), p); err != nil {
		return r, err
	}
	numbers, err := b.writeNumbers(p)
	if err != nil {
		return r, err
	}
	for range b.runs {
		a, err := ask(ctx, w)
		if err != nil {
			return r, err
		}
		r.solve, r.explore = min(r.solve, milliseconds(a.Timing.Solve)), min(r.explore, milliseconds(a.Timing.Explore))
		for k, peer := range peers {
			took, total, err := peer.solve(ctx, b, numbers)
			if err != nil {
				return r, err
			}
			const rounding = 1e-11 // The peers add their totals up in floating point.
			if ours := a.Problems[0].Total; math.Abs(total-ours) > rounding*math.Abs(ours) {
				return r, fmt.Errorf("%s's total is %v, but allot's is %v", peer.name, total, ours)
			}
			r.peers[k] = min(r.peers[k], took)
		}
	}
	return r, nil
}

func milliseconds(ms float64) time.Duration { return time.Duration(ms * float64(time.Millisecond)) }

func (b *bench) askCommand(ctx context.Context, w solve.Wanted) (a answer, err error) {
	stdout, err := b.run(ctx, b.allot, "solve", workbookFile, "--dry-run", "--json", "--timing",
		"--alternatives", fmt.Sprint(w.Alternatives), "--next-best", fmt.Sprint(w.NextBest))
	if err != nil {
		return a, err
	}
	if err := json.Unmarshal(stdout, &a); err != nil {
		return a, err
	}
	if len(a.Problems) != 1 || len(a.Problems[0].NextBest) != w.NextBest || len(a.Problems[0].Alternatives) != w.Alternatives {
		return a, fmt.Errorf("allot did not give one problem with the plans of %+v: %.500s", w, stdout)
	}
	return a, nil
}

func speedUp(ours, theirs time.Duration) outcome {
	return outcome{ours: shown(ours), ratio: fmt.Sprintf("%.1fx as fast", theirs.Seconds()/ours.Seconds())}
}

// solverAgainst sets timing_ms.solve against the quickest of the peers, if there are any.
func solverAgainst(problem func() *solve.Problem, peers ...peer) measurement {
	return func(ctx context.Context, b *bench) (outcome, error) {
		r, err := b.timeSolvers(ctx, problem(), solve.Wanted{}, peers...)
		if len(peers) == 0 {
			return outcome{ours: shown(r.solve)}, err
		}
		o := speedUp(r.solve, slices.Min(r.peers))
		var shownTimes []string
		for k, peer := range peers {
			shownTimes = append(shownTimes, peer.name+" "+shown(r.peers[k]))
		}
		o.theirs = strings.Join(shownTimes, ", ")
		return o, err
	}
}

func measureNextBest(ctx context.Context, b *bench) (outcome, error) {
	r, err := b.timeSolvers(ctx, uniformSquare(), solve.Wanted{NextBest: 100}, scipy)
	ratio := r.explore.Seconds() / r.peers[0].Seconds()
	return outcome{
		ours: shown(r.explore), theirs: "scipy " + shown(r.peers[0]) + " for one plan",
		ratio: fmt.Sprintf("%.1fx the time", ratio),
	}, err
}

func measureTies(ctx context.Context, b *bench) (outcome, error) {
	r, err := b.timeSolvers(ctx, tiedSquare(), solve.Wanted{Alternatives: 5, NextBest: 5})
	ratio := r.explore.Seconds() / r.solve.Seconds()
	return outcome{
		ours: shown(r.explore), theirs: "the solve " + shown(r.solve),
		ratio: fmt.Sprintf("%.1fx the time", ratio),
	}, err
}
