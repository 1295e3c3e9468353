package daemon

import (
	"cmp"
	"log/slog"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"allot/internal/catalogue"
	"allot/internal/job"
	"allot/internal/safefile"
	"allot/internal/state"
)

// clockTolerance is how far in the future the last run may lie before the clock
// is taken to have been wrong then. A small correction must not repeat a run.
const clockTolerance = 24 * time.Hour

// beginRun starts a scheduled run if one is due. Since it asks the clock at each
// scan and sets no timer, a time missed while the machine was off or asleep is
// simply found due.
func (w *watchedFolder) beginRun() {
	if w.options.Schedule == nil || !w.thisRun.IsZero() {
		return
	}
	now := w.daemon.Now()
	if w.lastRun.IsZero() {
		w.lastRun, w.unsaved = now, true
		if info, err := os.Stat(w.summaryPath()); err == nil {
			w.lastRun = info.ModTime() // The state was lost, but the summary shows when the last run was.
		}
	}
	if w.lastRun.After(now.Add(clockTolerance)) {
		w.lastRun, w.unsaved = now, true
	}
	if w.options.Schedule.Due(w.lastRun, now) {
		w.thisRun = now
		slog.Info("scheduled run begins", "folder", w.dir)
	}
}

// endRun writes the summary once the run's work is done. Only then does the run
// count, so one that is interrupted is taken up at the next start.
func (w *watchedFolder) endRun(queued, arriving bool) {
	if w.thisRun.IsZero() || queued || time.Now().Before(w.summary.retryAt) {
		return
	}
	// Files that are still being copied get twice their patience, so that each has
	// its result or its problem file by the time of the summary.
	if !arriving {
		w.idleSince = time.Time{}
	} else if w.idleSince = cmp.Or(w.idleSince, time.Now()); time.Since(w.idleSince) < 2*w.config.Watch.Patience {
		return
	}
	path, err := w.writeSummary()
	if err != nil {
		slog.Warn("cannot write the summary", "folder", w.dir, "error", err)
		w.summary.fail(w.config.Watch.Settle)
		w.summary.unwritable = job.WriteFault(err)
		return
	}
	slog.Info("scheduled run ends", "folder", w.dir, "summary", path)
	w.lastRun, w.thisRun, w.idleSince, w.summary = w.thisRun, time.Time{}, time.Time{}, backoff{}
	w.save()
}

func (w *watchedFolder) summaryPath() string {
	return filepath.Join(cmp.Or(w.config.Outs(w.options.Output)[0], w.dir), filepath.Base(w.dir)+".summary.xlsx")
}

func (w *watchedFolder) writeSummary() (string, error) {
	var summaries []job.FileSummary
	for _, path := range slices.Sorted(maps.Keys(w.files)) {
		f, input := w.files[path], filepath.Join(w.dir, path)
		if f.CurrentStatus() == state.Ignored {
			continue
		}
		summary := job.FileSummary{File: path, Link: cmp.Or(f.Output, input), Lines: f.Lines}
		if f.Waiting != "" {
			summary.Link, summary.Lines = input, []job.Line{{Status: job.Failed, Message: f.Waiting}}
		}
		summaries = append(summaries, summary)
	}
	folder, err := os.Stat(w.dir)
	if err != nil {
		return "", err
	}
	title := catalogue.BatchTitleForFolder.With(filepath.Base(w.dir), w.options.Schedule.Local(w.thisRun).Format(catalogue.BatchTime))
	return job.WriteSummary(w.summaryPath(), title, summaries, safefile.RightsOf(w.dir, folder))
}
