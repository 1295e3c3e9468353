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

// file is what is known of one of a folder's files.
type file struct {
	state.Entry

	fingerprint string   // of its present settings, once worked out
	request     *request // its job, while one is queued or running

	backoff
	missingSince time.Time // when Output was first found missing, or zero
}

// trigger is why a file needs a job.
type trigger int

const (
	noTrigger     trigger = iota
	newSave               // and nothing else has changed
	staleResult           // the settings have changed, or the result has gone
	unfinishedJob         // an earlier job could not finish
)

// reconcile compares a scan with what is known, and requests the jobs that are
// needed. It reports whether any input is in the queue, and whether any may yet
// join it once it has been copied in full.
func (w *watchedFolder) reconcile(ctx context.Context, scan []watcher.File) (queued, arriving bool) {
	now := time.Now()
	present := make(map[string]bool, len(scan))
	for _, seen := range scan {
		present[seen.Path] = true
	}
	for path, f := range w.files {
		if !present[path] && f.request == nil {
			w.dropFile(path, f)
			if f.Status == job.Failed {
				job.RemoveProblemFileOf(w.dir, w.settings(path).Out, path)
			}
		}
	}
	for _, seen := range slices.Backward(scan) { // The queue is last in, first out.
		f := w.files[seen.Path]
		if f == nil {
			f = w.addFile(seen)
		}
		skips := w.skips(f, seen)
		if skipped := skips && !job.NamedLikeResult(filepath.Base(seen.Path)); skipped != f.Skipped {
			f.Skipped, f.Waiting, w.unsaved = skipped, "", true
		}
		if skips {
			continue
		}
		if f.request == nil {
			w.enqueueIfDue(ctx, f, seen, w.triggerOf(f, seen, present, now))
		} else if f.request.version != seen.Version {
			f.request.cancel()
		}
		if f.Waiting != "" {
			queued = queued || f.request != nil
			arriving = arriving || !seen.Ready || !f.failingSince.IsZero()
		}
	}
	return queued, arriving
}

func (w *watchedFolder) triggerOf(f *file, seen watcher.File, present map[string]bool, now time.Time) trigger {
	if f.fingerprint == "" {
		f.fingerprint = job.Fingerprint(w.settings(seen.Path))
	}
	if f.Output == "" || w.exists(f.Output, present) {
		f.missingSince = time.Time{}
	} else if f.missingSince.IsZero() {
		f.missingSince = now
	}
	missing := !f.missingSince.IsZero()
	if missing && f.NoProblem { // Its problem file says that it may be deleted.
		f.Output, f.Existing, w.unsaved, missing = "", f.Version, true, false
	}
	switch {
	case f.Settings != f.fingerprint && (f.Status != "" || f.Version != seen.Version):
		return staleResult
	case f.Unfinished != "" && f.Unfinished != job.SearchFingerprint(w.settings(seen.Path)):
		return staleResult
	case f.Version != seen.Version && (missing || f.Blocker != "" || f.Status == job.Failed):
		return staleResult
	case f.Version != seen.Version:
		return newSave
	// Excel removes a file for a moment as it saves, but a scheduled run cannot wait to see.
	case missing && (now.Sub(f.missingSince) >= w.config.Watch.Settle || !w.thisRun.IsZero()):
		return staleResult
	case f.Blocker != "" && watcher.OwnerFile(f.Blocker) == "":
		return unfinishedJob
	case !f.retryAt.IsZero() && now.After(f.retryAt):
		return unfinishedJob
	}
	return noTrigger
}

// exists asks the disk only about a file that the scan does not have.
func (w *watchedFolder) exists(path string, present map[string]bool) bool {
	if within, ok := strings.CutPrefix(path, w.dir+string(filepath.Separator)); ok && present[within] {
		return true
	}
	_, err := os.Lstat(path)
	return err == nil
}

// enqueueIfDue requests a job for the file, or records why it has to wait.
func (w *watchedFolder) enqueueIfDue(ctx context.Context, f *file, seen watcher.File, trigger trigger) {
	// A result is most likely allot's own, and an edited one is never kept waiting.
	isResult := job.NamedLikeResult(filepath.Base(seen.Path))
	waiting := catalogue.WaitingForTurn
	switch {
	case trigger == noTrigger:
		if f.Status == job.Failed && f.Output == "" && !f.NoProblem {
			return // Its job has said why it waits.
		}
		waiting = ""
	case !seen.Ready:
		waiting = catalogue.WaitingToSettle
	case w.options.Schedule != nil && w.thisRun.IsZero() && trigger != unfinishedJob && !isResult:
		waiting = catalogue.WaitingForRun
	default:
		f.request = w.newRequest(ctx, f, seen, trigger)
		w.queue = append(w.queue, f.request)
		if trigger == unfinishedJob {
			return
		}
	}
	if f.Waiting != waiting && (f.Status != "" || !isResult) {
		f.Waiting, w.unsaved = waiting, true
	}
}
