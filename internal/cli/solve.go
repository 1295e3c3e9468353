package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/hugepages"
	"allot/internal/job"
	"allot/internal/pool"
	"allot/internal/safefile"
)

// batch is a run of `allot solve`.
type batch struct {
	App
	format
	dryRun, recursive bool
	out, summary      string
	config            *config.Config
}

func (a App) solveCommand() *cobra.Command {
	b := batch{App: a}
	cmd := &cobra.Command{
		Use:   "solve PATH...",
		Short: "Solve workbooks, or all those in a folder, once",
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if len(paths) == 0 {
				return errors.New("name a workbook or a folder: allot solve PATH...")
			}
			hugepages.Prefer()
			settings := source(cmd)
			if b.config, err = settings.Load(); err != nil {
				return err
			}
			b.out = settings.Flags["out"]
			return b.run(cmd.Context(), expandWildcards(paths))
		},
	}
	addSettingFlags(cmd)
	b.addFlags(cmd)
	cmd.Flags().BoolVar(&b.dryRun, "dry-run", false, "write nothing")
	cmd.Flags().BoolVar(&b.recursive, "recursive", false, "look in subfolders too")
	cmd.Flags().StringVar(&b.summary, "summary", "", "write a workbook `FILE` with a line for each problem")
	return cmd
}

// result is what is kept of a job until its turn to be printed.
type result struct {
	text   []byte
	status job.Status // "" if the file was passed over, or the run was interrupted
	gist   job.Gist
}

func (b *batch) run(ctx context.Context, paths []string) error {
	if b.summary != "" && !strings.EqualFold(filepath.Ext(b.summary), ".xlsx") {
		return fmt.Errorf("--summary: %q does not end in .xlsx", b.summary)
	}
	tasks, listErr := b.tasks(paths)
	results := make([]chan result, len(tasks))
	for i := range results {
		results[i] = make(chan result, 1)
	}
	go b.dispatch(ctx, tasks, results)
	gists, counts := b.collect(results)
	if ctx.Err() != nil {
		return failure{errors.New(catalogue.BatchInterrupted)}
	}
	if !b.dryRun {
		sweep(tasks)
		b.removeOrphanProblemFiles(paths)
	}
	if len(gists) > 1 && !b.json {
		fmt.Fprintln(b.Stdout, closingLine(gists, counts))
	}
	switch err := errors.Join(listErr, b.writeSummary(gists)); {
	case err != nil:
		return failure{err}
	case len(gists) == 0:
		return failure{errors.New(catalogue.BatchEmpty)}
	case counts[job.Solved] < len(gists):
		return errUnsolved
	}
	return nil
}

// dispatch runs the tasks. Those that want one name for their results run one
// after another, so that the same task gets it every time.
func (b *batch) dispatch(ctx context.Context, tasks []job.Task, results []chan result) {
	workers := pool.New(b.config.WorkerCount(), int64(b.config.Limits.Memory))
	latest := map[string]chan struct{}{}
	for i, task := range tasks {
		name := strings.ToLower(job.ResultName(job.Original(filepath.Join(task.Destination(), filepath.Base(task.Path)))))
		earlier, done := latest[name], make(chan struct{})
		latest[name] = done
		err := workers.Go(ctx, func(ticket pool.Ticket) {
			defer close(done)
			if earlier != nil {
				<-earlier
			}
			task.Ticket = ticket
			results[i] <- b.solve(ctx, task)
		})
		if err != nil {
			results[i] <- result{}
		}
	}
}

func (b *batch) solve(ctx context.Context, task job.Task) result {
	outcome, err := job.Run(ctx, task)
	if err != nil || outcome.Effect == job.PassedOver {
		return result{}
	}
	r := result{text: b.render(outcome.Report), status: outcome.Report.Status}
	r.gist = job.Gist{File: task.File(), Link: cmp.Or(outcome.Left, task.File()), Lines: outcome.Report.Lines()}
	return r
}

// collect prints the results in the order of their tasks.
func (b *batch) collect(results []chan result) (gists []job.Gist, counts map[job.Status]int) {
	counts = map[job.Status]int{}
	bar := newProgress(b.Stderr, len(results))
	for _, next := range results {
		r := <-next
		bar.above(func() { _, _ = b.Stdout.Write(r.text) })
		if r.status != "" {
			gists = append(gists, r.gist)
			counts[r.status]++
		}
	}
	return gists, counts
}

func (b *batch) writeSummary(gists []job.Gist) error {
	if b.summary == "" || b.dryRun {
		return nil
	}
	path, err := job.WriteSummary(b.summary, time.Now().Format(catalogue.BatchTime), gists, nil)
	if err != nil {
		return errors.New(catalogue.BatchSummaryUnwritable.With(err))
	}
	if !b.json {
		fmt.Fprintln(b.Stdout, catalogue.BatchSummaryAt.With(path))
	} else if path != filepath.Clean(b.summary) {
		fmt.Fprintln(b.Stderr, catalogue.BatchSummaryAt.With(path))
	}
	return nil
}

// sweep clears the litter of killed runs from the folders that the tasks wrote to.
func sweep(tasks []job.Task) {
	swept := map[string]bool{}
	for _, t := range tasks {
		if dir := t.Destination(); !swept[dir] {
			swept[dir] = true
			safefile.Sweep(dir)
		}
	}
}
