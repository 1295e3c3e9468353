package main

import (
	"context"
	_ "embed"
	"encoding/binary"
	"fmt"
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
	scipy = peer{"scipy", python("scipy")}
	pot   = peer{"POT", python("pot")}
	lemon = peer{"LEMON", buildLemon}
)

// python uses the system's interpreter, for which the peers' packages install.
func python(library string) func(context.Context, *bench) ([]string, error) {
	return func(context.Context, *bench) ([]string, error) {
		return []string{"/usr/bin/python3", "-c", peerScript, library}, nil
	}
}

func buildLemon(ctx context.Context, b *bench) ([]string, error) {
	command := []string{b.path("lemon")}
	if _, err := os.Stat(command[0]); err == nil {
		return command, nil
	}
	if err := os.WriteFile(b.path("lemon.cc"), lemonSource, 0o666); err != nil {
		return nil, err
	}
	_, err := b.run(ctx, "g++", "-O3", "-march=native", "-DNDEBUG", "-o", "lemon", "lemon.cc")
	return command, err
}

// writeNumbers stores p in the form that the peers read, and returns the
// arguments that give it to them.
func (b *bench) writeNumbers(p *solve.Problem) ([]string, error) {
	data, err := binary.Append(nil, binary.NativeEndian, slices.Concat(slices.Concat(p.Costs...), p.Supplies, p.Demands))
	if err != nil {
		return nil, err
	}
	return []string{"numbers", strconv.Itoa(len(p.Costs)), strconv.Itoa(len(p.Costs[0]))}, os.WriteFile(b.path("numbers"), data, 0o666)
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
