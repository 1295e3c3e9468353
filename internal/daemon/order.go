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

// order is a job that a site has asked for. A worker has it from the time it
// leaves the queue until it is sent back.
type order struct {
	ctx     context.Context
	cancel  context.CancelFunc // when the file is saved again, or the site stops
	task    job.Task
	version watcher.Version
	store   *state.Store

	outcome job.Outcome // zero if it was cancelled
	took    time.Duration
}

func (s *site) newOrder(ctx context.Context, f *file, seen watcher.File, need need) *order {
	if need != unfinished {
		f.failingSince = time.Time{}
	}
	o := &order{version: seen.Version, store: s.store}
	o.ctx, o.cancel = context.WithCancel(ctx)
	o.task = job.Task{
		Folder: s.dir, Path: seen.Path, Origin: job.Watched, Settings: s.settings(seen.Path),
		Patient:       f.failingSince.IsZero() || time.Since(f.failingSince) < s.config.Watch.Patience,
		NoProblemNote: s.selection.LeavesNotes() && !f.isExisting(seen.Version),
	}
	if need == newSave {
		o.task.Known = f.Content
	}
	return o
}

// feed hands orders to the pool, and sends every one of them back on ended.
func (s *site) feed(orders <-chan *order, ended chan<- *order) {
	for o := range orders {
		err := s.pool.Go(o.ctx, func(ticket pool.Ticket) {
			o.task.Ticket = &talliedTicket{Ticket: ticket, order: o}
			o.outcome, _ = job.Run(o.ctx, o.task) // the zero outcome stands for the error
			ended <- o
		})
		if err != nil {
			ended <- o
		}
	}
}

// mostDeaths is how often the process may die while solving a file before the
// file is set aside. After the first it runs alone, so that the others which
// happened to be running are cleared.
const mostDeaths = 3

// talliedTicket keeps a tally of deaths around the admitted part of a job.
type talliedTicket struct {
	pool.Ticket
	*order
	survived func() // nil unless the job is admitted
}

func (t *talliedTicket) Admit(need int64) (context.Context, error) {
	deaths := t.store.Deaths(t.task.Path, t.version)
	if deaths >= mostDeaths {
		return nil, errors.New(catalogue.SetAsideOnCrashes.With(catalogue.Count(deaths)))
	}
	if deaths > 0 {
		need = pool.Alone
	}
	ctx, err := t.Ticket.Admit(need)
	if err != nil {
		return nil, err
	}
	began := time.Now()
	survived := t.store.BeginWork(t.task.Path, t.version, deaths)
	forget := context.AfterFunc(t.ctx, survived) // a stop is no death, even if the job is slow to end
	t.survived = func() {
		forget()
		survived()
		t.took += time.Since(began)
	}
	return ctx, nil
}

func (t *talliedTicket) Release() {
	if t.survived != nil {
		t.survived()
		t.survived = nil
	}
	t.Ticket.Release()
}

func (s *site) onEnd(o *order) {
	o.cancel()
	s.running--
	f, out := s.files[o.task.Path], o.outcome
	f.order = nil
	if out.Effect == 0 {
		return
	}
	was := f.Entry
	s.unsaved, f.retryAt, f.missingSince, f.unwritable = true, time.Time{}, time.Time{}, out.Unwritable
	switch out.Effect {
	case job.PassedOver:
		f.Entry = state.Entry{Version: o.version}
		return
	case job.AsKnown:
		f.Version, f.Waiting = o.version, ""
		return
	}
	f.Entry = state.Entry{
		Version: o.version, Settings: f.wanted, Content: out.Content, Status: out.Report.Status,
		Left: out.Left, Blocker: out.Blocker, Lines: out.Report.Lines(), At: time.Now().UTC().Truncate(time.Second),
		NoProblem: out.NoProblem, Existing: was.Existing, Unfinished: out.Unfinished,
	}
	if out.Retry {
		f.fail(s.config.Watch.Settle)
	}
	if out.Left == "" && !out.NoProblem {
		f.Waiting = out.Report.Message
	}
	isRepeat := was.Version == f.Version && was.CurrentStatus() == f.CurrentStatus() && f.Status == job.Failed && slices.Equal(was.Lines, f.Lines)
	if !isRepeat {
		s.announce(o, f)
	}
}

func (s *site) announce(o *order, f *file) {
	report := o.outcome.Report
	log := slog.With("file", report.File)
	switch {
	case o.outcome.Effect == job.UpToDate:
		log.Debug("up to date", "output", f.Left)
		return
	case f.Waiting != "":
		log.Warn("waiting", "reason", f.Waiting)
		return
	case f.CurrentStatus() == state.Ignored:
		log.Debug("no problem in it")
	case f.Status == job.Failed:
		log.Warn("failed", "output", f.Left, "reason", report.Message)
	default:
		log.Info(string(f.Status), "output", f.Left, "problems", len(report.Problems), "took", o.took.Round(time.Millisecond))
	}
	s.daemon.monitor.count(f.CurrentStatus(), o.took)
	s.daemon.Finished(report, f.CurrentStatus() == state.Ignored)
}
