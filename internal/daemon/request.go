package daemon

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"time"

	"allot/internal/catalogue"
	"allot/internal/job"
	"allot/internal/pool"
	"allot/internal/state"
	"allot/watcher"
)

// request is a job that a folder has asked for. A worker has it from the time it
// leaves the queue until it is sent back.
type request struct {
	ctx     context.Context
	cancel  context.CancelFunc // when the file is saved again, or the watch stops
	task    job.Task
	version watcher.Version
	store   *state.Store

	outcome job.Outcome // zero if it was cancelled
	took    time.Duration
}

func (w *watchedFolder) newRequest(ctx context.Context, f *file, seen watcher.File, trigger trigger) *request {
	if trigger != unfinishedJob {
		f.failingSince = time.Time{}
	}
	r := &request{version: seen.Version, store: w.store}
	r.ctx, r.cancel = context.WithCancel(ctx)
	r.task = job.Task{
		Folder: w.dir, Path: seen.Path, Discovery: job.Watched, Settings: w.settings(seen.Path),
		Patient:       f.failingSince.IsZero() || time.Since(f.failingSince) < w.config.Watch.Patience,
		NoProblemNote: w.selection.LeavesNotes() && !f.isExisting(seen.Version),
	}
	if trigger == newSave {
		r.task.Known = f.Content
	}
	return r
}

// dispatch hands requests to the pool, and sends every one of them back on ended.
func (w *watchedFolder) dispatch(requests <-chan *request, ended chan<- *request) {
	for r := range requests {
		err := w.pool.Go(r.ctx, func(ticket pool.Ticket) {
			r.task.Ticket = &crashCountingTicket{Ticket: ticket, request: r}
			r.outcome, _ = job.Run(r.ctx, r.task) // A cancelled job leaves the outcome zero.
			ended <- r
		})
		if err != nil {
			ended <- r
		}
	}
}

// mostCrashes is how often the process may crash while solving a file before the
// file is set aside. After the first crash the file runs alone, so that the files
// that happened to be running beside it are not blamed again.
const mostCrashes = 3

// crashCountingTicket records on disk that a job is under way, from its admission to its
// release, so that a crash in between is counted against its file.
type crashCountingTicket struct {
	pool.Ticket
	*request
	endWork func() // nil unless the job is admitted
}

func (t *crashCountingTicket) Admit(need int64) (context.Context, error) {
	crashes := t.store.Crashes(t.task.Path, t.version)
	if crashes >= mostCrashes {
		return nil, errors.New(catalogue.SetAsideOnCrashes.With(catalogue.Count(crashes)))
	}
	if crashes > 0 {
		need = pool.Alone
	}
	ctx, err := t.Ticket.Admit(need)
	if err != nil {
		return nil, err
	}
	began := time.Now()
	endWork := t.store.BeginWork(t.task.Path, t.version, crashes)
	stopWaiting := context.AfterFunc(t.ctx, endWork) // A stop is no crash, even if the job is slow to end.
	t.endWork = func() {
		stopWaiting()
		endWork()
		t.took += time.Since(began)
	}
	return ctx, nil
}

func (t *crashCountingTicket) Release() {
	if t.endWork != nil {
		t.endWork()
		t.endWork = nil
	}
	t.Ticket.Release()
}

func (w *watchedFolder) onEnd(r *request) {
	r.cancel()
	w.running--
	f, out := w.files[r.task.Path], r.outcome
	f.request = nil
	if out.Effect == 0 {
		return
	}
	was := f.Entry
	w.unsaved, f.retryAt, f.missingSince, f.unwritable = true, time.Time{}, time.Time{}, out.Unwritable
	switch out.Effect {
	case job.PassedOver:
		f.Entry = state.Entry{Version: r.version}
		return
	case job.AsKnown:
		f.Version, f.Waiting = r.version, ""
		return
	}
	f.Entry = state.Entry{
		Version: r.version, Settings: f.fingerprint, Content: out.Content, Status: out.Report.Status,
		Output: out.Output, Blocker: out.Blocker, Lines: out.Report.Lines(), At: time.Now().UTC().Truncate(time.Second),
		NoProblem: out.NoProblem, Existing: was.Existing, Unfinished: out.Unfinished,
	}
	if out.Retry {
		f.fail(w.config.Watch.Settle)
	}
	if out.Output == "" && !out.NoProblem {
		f.Waiting = out.Report.Message
	}
	isRepeat := was.Version == f.Version && was.CurrentStatus() == f.CurrentStatus() && f.Status == job.Failed && slices.Equal(was.Lines, f.Lines)
	if !isRepeat {
		w.reportEnd(r, f)
	}
}

func (w *watchedFolder) reportEnd(r *request, f *file) {
	report := r.outcome.Report
	log := slog.With("file", report.File)
	switch {
	case r.outcome.Effect == job.UpToDate:
		log.Debug("up to date", "output", f.Output)
		return
	case f.Waiting != "":
		log.Warn("waiting", "reason", f.Waiting)
		return
	case f.CurrentStatus() == state.Ignored:
		log.Debug("no problem in it")
	case f.Status == job.Failed:
		log.Warn("failed", "output", f.Output, "reason", report.Message)
	default:
		log.Info(string(f.Status), "output", f.Output, "problems", len(report.Problems), "took", r.took.Round(time.Millisecond))
	}
	w.daemon.monitor.count(f.CurrentStatus(), r.took)
	w.daemon.Finished(report, f.CurrentStatus() == state.Ignored)
}
