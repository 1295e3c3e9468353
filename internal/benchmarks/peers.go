package main

import (
	"cmp"
	"context"
	_ "embed"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"time"

	"allot/solve"
)

var (
	//go:embed peers/peer.py
	peerScript string
	//go:embed peers/lemon.cc
	lemonSource []byte
)

// peer is another solver.
type peer struct {
	name string
	// command returns what to run, less the arguments that give the problem.
	command func(context.Context, *bench) ([]string, error)
}

var (
	scipy        = peer{"scipy", python("scipy")}
	pot          = peer{"POT", python("pot")}
	lemon        = peer{"LEMON", lemonMethod("simplex")}
	lemonScaling = peer{"LEMON cost scaling", lemonMethod("scaling")}
)

// python uses the system's interpreter, for which the peers' packages install.
func python(library string) func(context.Context, *bench) ([]string, error) {
	return func(context.Context, *bench) ([]string, error) {
		return []string{"/usr/bin/python3", "-c", peerScript, library}, nil
	}
}

func lemonMethod(method string) func(context.Context, *bench) ([]string, error) {
	return func(ctx context.Context, b *bench) ([]string, error) {
		command := []string{b.path("lemon"), method}
		if _, err := os.Stat(command[0]); err == nil {
			return command, nil
		}
		if err := os.WriteFile(b.path("lemon.cc"), lemonSource, 0o666); err != nil {
			return nil, err
		}
		_, err := b.run(ctx, "g++", "-O3", "-march=native", "-DNDEBUG", "-o", "lemon", "lemon.cc")
		return command, err
	}
}

// writeNumbers stores p in the form that the peers read, and returns the
// arguments that give it to them.
func (b *bench) writeNumbers(p *solve.Problem) ([]string, error) {
	numbers, sizes := listNumbers(p)
	if p.Routes == nil {
		numbers, sizes = slices.Concat(slices.Concat(p.Costs...), p.Supplies, p.Demands), []int{len(p.Costs), len(p.Costs[0])}
	}
	data, err := binary.Append(nil, binary.NativeEndian, numbers)
	if err != nil {
		return nil, err
	}
	args := []string{"numbers"}
	for _, size := range sizes {
		args = append(args, strconv.Itoa(size))
	}
	return args, os.WriteFile(b.path("numbers"), data, 0o666)
}

// listNumbers writes out a list of pairs or a network, and counts its rows,
// columns and routes.
func listNumbers(p *solve.Problem) (numbers []float64, sizes []int) {
	var rows, cols int
	for _, r := range p.Routes {
		numbers = append(numbers, float64(r.Row), float64(r.Column), r.Cost, *cmp.Or(r.AtMost, new(math.Inf(1))))
		rows, cols = max(rows, r.Row+1), max(cols, r.Column+1)
	}
	for _, place := range p.Places {
		numbers, rows, cols = append(numbers, place.Supply-place.Demand), len(p.Places), 0
	}
	return numbers, []int{rows, cols, len(p.Routes)}
}

// solve runs the peer once.
func (p peer) solve(ctx context.Context, b *bench, problem []string) (took time.Duration, total float64, err error) {
	command, err := p.command(ctx, b)
	if err != nil {
		return 0, 0, err
	}
	stdout, err := b.run(ctx, command[0], slices.Concat(command[1:], problem)...)
	if err != nil {
		return 0, 0, err
	}
	var seconds float64
	_, err = fmt.Sscan(string(stdout), &seconds, &total)
	return time.Duration(seconds * float64(time.Second)), total, err
}
