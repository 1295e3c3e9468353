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
	out, summaryPath  string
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
	cmd.Flags().StringVar(&b.summaryPath, "summary", "", "write a workbook `FILE` with a line for each problem")
	return cmd
}

// result is what is kept of a job until its turn to be printed.
type result struct {
	text    []byte
	status  job.Status // "" if the file was passed over, or the run was interrupted
	summary job.FileSummary
}

func (b *batch) run(ctx context.Context, paths []string) error {
	if b.summaryPath != "" && !strings.EqualFold(filepath.Ext(b.summaryPath), ".xlsx") {
		return fmt.Errorf("--summary: %q does not end in .xlsx", b.summaryPath)
	}
	tasks, listErr := b.tasks(paths)
	results := make([]chan result, len(tasks))
	for i := range results {
		results[i] = make(chan result, 1)
	}
	go b.dispatch(ctx, tasks, results)
	summaries, counts := b.collect(results)
	if ctx.Err() != nil {
		return failure{errors.New(catalogue.BatchInterrupted)}
	}
	if !b.dryRun {
		sweep(tasks)
		b.removeOrphanProblemFiles(paths)
	}
	if len(summaries) > 1 && !b.json {
		fmt.Fprintln(b.Stdout, closingLine(summaries, counts))
	}
	switch err := errors.Join(listErr, b.writeSummary(summaries)); {
	case err != nil:
		return failure{err}
	case len(summaries) == 0:
		return failure{errors.New(catalogue.BatchEmpty)}
	case counts[job.Solved] < len(summaries):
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
	r.summary = job.FileSummary{File: task.File(), Link: cmp.Or(outcome.Output, task.File()), Lines: outcome.Report.Lines()}
	return r
}

// collect prints the results in the order of their tasks.
func (b *batch) collect(results []chan result) (summaries []job.FileSummary, counts map[job.Status]int) {
	counts = map[job.Status]int{}
	bar := newProgress(b.Stderr, len(results))
	for _, next := range results {
		r := <-next
		bar.above(func() { _, _ = b.Stdout.Write(r.text) })
		if r.status != "" {
			summaries = append(summaries, r.summary)
			counts[r.status]++
		}
	}
	return summaries, counts
}

func (b *batch) writeSummary(summaries []job.FileSummary) error {
	if b.summaryPath == "" || b.dryRun {
		return nil
	}
	path, err := job.WriteSummary(b.summaryPath, time.Now().Format(catalogue.BatchTime), summaries, nil)
	if err != nil {
		return errors.New(catalogue.BatchSummaryUnwritable.With(err))
	}
	if !b.json {
		fmt.Fprintln(b.Stdout, catalogue.BatchSummaryAt.With(path))
	} else if path != filepath.Clean(b.summaryPath) {
		fmt.Fprintln(b.Stderr, catalogue.BatchSummaryAt.With(path))
	}
	return nil
}

// sweep removes the temporary files that killed runs left in the folders that the tasks wrote to.
func sweep(tasks []job.Task) {
	swept := map[string]bool{}
	for _, t := range tasks {
		if dir := t.Destination(); !swept[dir] {
			swept[dir] = true
			safefile.Sweep(dir)
		}
	}
}
