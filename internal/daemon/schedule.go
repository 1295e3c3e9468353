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

// beginRun starts a scheduled run if one is due. Since it asks the clock at each
// scan and sets no timer, a time missed while the machine was off or asleep is
// simply found due.
func (s *site) beginRun() {
	if s.folder.Schedule == nil || !s.thisRun.IsZero() {
		return
	}
	now := s.daemon.Now()
	if s.lastRun.IsZero() {
		s.lastRun, s.unsaved = now, true
		if info, err := os.Stat(s.summaryPath()); err == nil {
			s.lastRun = info.ModTime() // the state was lost, but the summary tells
		}
	}
	if s.lastRun.After(now.Add(24 * time.Hour)) {
		s.lastRun, s.unsaved = now, true // the clock was far out, and has been put right
	}
	if s.folder.Schedule.Due(s.lastRun, now) {
		s.thisRun = now
		slog.Info("scheduled run begins", "folder", s.dir)
	}
}

// endRun writes the summary once the run's work is done. Only then does the run
// count, so one that is interrupted is taken up at the next start.
func (s *site) endRun(queued, arriving bool) {
	if s.thisRun.IsZero() || queued || time.Now().Before(s.summary.retryAt) {
		return
	}
	if !arriving {
		s.idleSince = time.Time{}
	} else if s.idleSince = cmp.Or(s.idleSince, time.Now()); time.Since(s.idleSince) < 2*s.config.Watch.Patience {
		return
	}
	path, err := s.writeSummary()
	if err != nil {
		slog.Warn("cannot write the summary", "folder", s.dir, "error", err)
		s.summary.fail(s.config.Watch.Settle)
		s.summary.unwritable = job.WriteFault(err)
		return
	}
	slog.Info("scheduled run ends", "folder", s.dir, "summary", path)
	s.lastRun, s.thisRun, s.idleSince, s.summary = s.thisRun, time.Time{}, time.Time{}, backoff{}
	s.save()
}

func (s *site) summaryPath() string {
	return filepath.Join(cmp.Or(s.config.Outs(s.folder.Output)[0], s.dir), filepath.Base(s.dir)+".summary.xlsx")
}

func (s *site) writeSummary() (string, error) {
	var gists []job.Gist
	for _, path := range slices.Sorted(maps.Keys(s.files)) {
		f, input := s.files[path], filepath.Join(s.dir, path)
		if f.CurrentStatus() == state.Ignored {
			continue
		}
		gist := job.Gist{File: path, Link: cmp.Or(f.Left, input), Lines: f.Lines}
		if f.Waiting != "" {
			gist.Link, gist.Lines = input, []job.Line{{Status: job.Failed, Message: f.Waiting}}
		}
		gists = append(gists, gist)
	}
	folder, err := os.Stat(s.dir)
	if err != nil {
		return "", err
	}
	title := catalogue.BatchTitleForFolder.With(filepath.Base(s.dir), s.folder.Schedule.Local(s.thisRun).Format(catalogue.BatchTime))
	return job.WriteSummary(s.summaryPath(), title, gists, safefile.RightsOf(s.dir, folder))
}
