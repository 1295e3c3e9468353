package daemon

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"allot/internal/catalogue"
	"allot/internal/job"
	"allot/internal/state"
	"allot/watcher"
)

// file is what a site knows of one of its files.
type file struct {
	state.Entry

	wanted string // the fingerprint of its present settings, once worked out
	order  *order // its job, while one is queued or running

	backoff
	missingSince time.Time // when Left was first missed, or zero
}

// need is why a file needs a job.
type need int

const (
	noNeed     need = iota
	newSave         // and nothing else has changed
	newResult       // the settings have changed, or the result has gone
	unfinished      // an earlier job could not finish
)

// reconcile compares a scan with what is known, and orders the jobs that are
// needed. It reports whether any input is in the queue, and whether any may yet
// join it once it has been copied in full.
func (s *site) reconcile(ctx context.Context, scan []watcher.File) (queued, arriving bool) {
	now := time.Now()
	present := make(map[string]bool, len(scan))
	for _, seen := range scan {
		present[seen.Path] = true
	}
	for path, f := range s.files {
		if !present[path] && f.order == nil {
			s.forget(path, f)
			if f.Status == job.Failed {
				job.RemoveProblemFileOf(s.dir, s.settings(path).Out, path)
			}
		}
	}
	for _, seen := range slices.Backward(scan) { // the queue turns them round again
		f := s.files[seen.Path]
		if f == nil {
			f = s.meet(seen)
		}
		skips := s.skips(f, seen)
		if skipped := skips && !job.NamedLikeResult(filepath.Base(seen.Path)); skipped != f.Skipped {
			f.Skipped, f.Waiting, s.unsaved = skipped, "", true
		}
		if skips {
			continue
		}
		if f.order == nil {
			s.consider(ctx, f, seen, s.needOf(f, seen, present, now))
		} else if f.order.version != seen.Version {
			f.order.cancel()
		}
		if f.Waiting != "" {
			queued = queued || f.order != nil
			arriving = arriving || !seen.Ready || !f.failingSince.IsZero()
		}
	}
	return queued, arriving
}

func (s *site) needOf(f *file, seen watcher.File, present map[string]bool, now time.Time) need {
	if f.wanted == "" {
		f.wanted = job.Fingerprint(s.settings(seen.Path))
	}
	if f.Left == "" || s.exists(f.Left, present) {
		f.missingSince = time.Time{}
	} else if f.missingSince.IsZero() {
		f.missingSince = now
	}
	missing := !f.missingSince.IsZero()
	if missing && f.NoProblem { // the note says that it may be deleted
		f.Left, f.Existing, s.unsaved, missing = "", f.Version, true, false
	}
	switch {
	case f.Settings != f.wanted && (f.Status != "" || f.Version != seen.Version):
		return newResult
	case f.Unfinished != "" && f.Unfinished != job.SearchMeans(s.settings(seen.Path)):
		return newResult
	case f.Version != seen.Version && (missing || f.Blocker != "" || f.Status == job.Failed):
		return newResult
	case f.Version != seen.Version:
		return newSave
	// Excel removes a file for a moment as it saves, but a scheduled run cannot wait to see.
	case missing && (now.Sub(f.missingSince) >= s.config.Watch.Settle || !s.thisRun.IsZero()):
		return newResult
	case f.Blocker != "" && watcher.OwnerFile(f.Blocker) == "":
		return unfinished
	case !f.retryAt.IsZero() && now.After(f.retryAt):
		return unfinished
	}
	return noNeed
}

// exists spares the disk a question where the scan has the answer.
func (s *site) exists(path string, present map[string]bool) bool {
	if within, ok := strings.CutPrefix(path, s.dir+string(filepath.Separator)); ok && present[within] {
		return true
	}
	_, err := os.Lstat(path)
	return err == nil
}

func (s *site) consider(ctx context.Context, f *file, seen watcher.File, need need) {
	// A result is most likely allot's own, and an edited one is never kept waiting.
	isResult := job.NamedLikeResult(filepath.Base(seen.Path))
	waiting := catalogue.WaitingForTurn
	switch {
	case need == noNeed:
		if f.Status == job.Failed && f.Left == "" && !f.NoProblem {
			return // its job has said why it waits
		}
		waiting = ""
	case !seen.Ready:
		waiting = catalogue.WaitingToSettle
	case s.folder.Schedule != nil && s.thisRun.IsZero() && need != unfinished && !isResult:
		waiting = catalogue.WaitingForRun
	default:
		f.order = s.newOrder(ctx, f, seen, need)
		s.queue = append(s.queue, f.order)
		if need == unfinished {
			return
		}
	}
	if f.Waiting != waiting && (f.Status != "" || !isResult) {
		f.Waiting, s.unsaved = waiting, true
	}
}
