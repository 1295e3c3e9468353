package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"allot/solve"
)

// folderOf writes count workbooks into a folder of that name, unless it exists.
func (b *bench) folderOf(name string, count int, problem func() *solve.Problem) (string, error) {
	dir := b.path(name)
	if err := os.Mkdir(dir, 0o777); os.IsExist(err) {
		return dir, nil
	} else if err != nil {
		return "", err
	}
	for k := range count {
		if err := writeWorkbook(filepath.Join(dir, fmt.Sprintf("%04d.xlsx", k)), problem()); err != nil {
			return "", err
		}
	}
	return dir, nil
}

// bestUsage runs each command in turn, runs times over. Each finds the folder
// "out" empty.
func (b *bench) bestUsage(ctx context.Context, runs int, commands ...[]string) ([]usage, error) {
	best := make([]usage, len(commands))
	for range runs {
		for k, command := range commands {
			if err := os.RemoveAll(b.path("out")); err != nil {
				return nil, err
			}
			if err := os.Mkdir(b.path("out"), 0o777); err != nil {
				return nil, err
			}
			u, err := b.metered(ctx, command...)
			if err != nil {
				return nil, err
			}
			best[k] = best[k].merge(u)
		}
	}
	return best, nil
}

func (b *bench) solveCommand(dir string, flags ...string) []string {
	return append([]string{b.allot, "solve", dir, "--out", "out"}, flags...)
}

// againstExcelize measures allot and excelize on the workbooks in dir.
func (b *bench) againstExcelize(ctx context.Context, dir string, runs int, flags ...string) (usage, outcome, error) {
	best, err := b.bestUsage(ctx, runs, b.solveCommand(dir, flags...), []string{b.self, excelizeRole, dir, "out"})
	if err != nil {
		return usage{}, outcome{}, err
	}
	o := speedUp(best[0].Time, best[1].Time)
	o.ours, o.theirs = best[0].String(), "excelize "+best[1].String()
	return best[0], o, nil
}

func measureFile(ctx context.Context, b *bench) (o outcome, err error) {
	dir, err := b.folderOf("file", 1, uniformSquare)
	if err != nil {
		return o, err
	}
	b.file, o, err = b.againstExcelize(ctx, dir, b.runs)
	return o, err
}

// slowRuns is how often to run a row that takes many seconds: a third as often.
func (b *bench) slowRuns() int { return (b.runs + 2) / 3 }

func measureLargeFile(ctx context.Context, b *bench) (outcome, error) {
	if b.file.Time == 0 {
		if _, err := measureFile(ctx, b); err != nil {
			return outcome{}, err
		}
	}
	dir, err := b.folderOf("large-file", 1, func() *solve.Problem { return uniform(seeded(), 3200, 3200, 1e6) })
	if err != nil {
		return outcome{}, err
	}
	best, err := b.bestUsage(ctx, b.slowRuns(), b.solveCommand(dir))
	if err != nil {
		return outcome{}, err
	}
	times, memory := best[0].Time.Seconds()/b.file.Time.Seconds(), best[0].Megabytes/b.file.Megabytes
	return outcome{
		ours: best[0].String(), theirs: "`file`",
		ratio: fmt.Sprintf("%.1fx the time, %.1fx the memory", times, memory),
	}, nil
}

func measureBatch(ctx context.Context, b *bench) (outcome, error) {
	rng := seeded()
	dir, err := b.folderOf("batch", 1000, func() *solve.Problem { return uniform(rng, 30, 30, 1000) })
	if err != nil {
		return outcome{}, err
	}
	_, o, err := b.againstExcelize(ctx, dir, b.slowRuns(), "--what-if", "--steps")
	return o, err
}

func measureListFile(ctx context.Context, b *bench) (outcome, error) {
	path := b.path("pairs.xlsx")
	if err := writeWorkbook(path, pairList()); err != nil {
		return outcome{}, err
	}
	best, err := b.bestUsage(ctx, b.slowRuns(), b.solveCommand(path))
	if err != nil {
		return outcome{}, err
	}
	return outcome{ours: best[0].String()}, nil
}
