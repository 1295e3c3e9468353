package daemon

import (
	"cmp"
	"errors"
	"io/fs"
	"log/slog"
	"os"
	"path/filepath"
	"time"

	"allot/internal/job"
	"allot/internal/safefile"
	"allot/internal/state"
)

// prepare makes the folder if its parent exists, and locks it.
func (w *watchedFolder) prepare() error {
	if _, err := os.Stat(string(w.options.Path)); err != nil {
		_ = os.Mkdir(w.dir, 0o777) // If that fails, lock says what is wrong.
	} else if parent, err := safefile.OpenDir(filepath.Dir(w.dir)); err == nil {
		defer parent.Close()
		// Colleagues who may save in a folder may save among its results.
		if made, err := parent.MakeSub(filepath.Base(w.dir), string(w.options.Path)); err == nil {
			made.Close()
		}
	}
	return w.lock()
}

var errLost = errors.New("its lock has gone; the folder was replaced or mounted anew")

// lock makes sure that the folder is this watcher's. After losing it, it waits
// a moment before locking again, so as not to get in the way of a deletion.
func (w *watchedFolder) lock() error {
	if w.store != nil {
		if w.store.Held() {
			return nil
		}
		w.unlock()
	}
	if time.Since(w.lostAt) < w.config.Watch.Settle {
		return errLost
	}
	// The folder is listed before it is locked, because a file that is saved once
	// `allot status` shows the watcher must not count as an existing one.
	listing, err := w.filter.List(w.dir)
	if err != nil {
		return err
	}
	store, err := state.Open(w.dir)
	if err != nil {
		return err
	}
	saved, err := store.Load()
	if err != nil {
		store.Close()
		return err
	}
	w.store, w.unsaved, w.savedHealth = store, true, state.Health{}
	w.mergeSaved(saved)
	w.markExisting(listing)
	w.removeLeftovers()
	return nil
}

// removeLeftovers removes what has gone stale while the folder was not watched.
func (w *watchedFolder) removeLeftovers() {
	for _, dir := range w.filter.Folders(w.dir) {
		safefile.Sweep(dir)
	}
	if !w.resultsOnly {
		for _, out := range w.config.Outs(w.options.Output) {
			job.RemoveOrphanProblemFiles(w.dir, out, w.filter)
		}
	}
}

// mergeSaved takes from saved state what is not known better already.
func (w *watchedFolder) mergeSaved(saved *state.Folder) {
	if saved == nil {
		return
	}
	if saved.LastRun.After(w.lastRun) {
		w.lastRun = saved.LastRun
	}
	if saved.Path != w.dir {
		return // The folder is a copy, and the saved paths lead into the original.
	}
	w.scope = cmp.Or(w.scope, saved.Scope, w.currentScope())
	for path, entry := range saved.Files {
		if w.files[path] == nil {
			if entry.Status == job.Failed && !entry.NoProblem {
				entry.Settings = "" // the cause may have been put right meanwhile
			}
			if saved.Scope == "" { // of the first release, which did not tell existing files from new
				entry.Existing = entry.Version
			}
			w.files[path] = &file{Entry: *entry}
		}
	}
}

func (w *watchedFolder) unlock() {
	if w.store == nil {
		return
	}
	for _, f := range w.files {
		if f.request != nil {
			f.request.cancel()
		}
	}
	w.store.Close()
	w.store, w.lostAt = nil, time.Now()
}

func (w *watchedFolder) setTrouble(err error) {
	trouble := ""
	if err != nil {
		trouble = err.Error()
	}
	if w.resultsOnly && (errors.Is(err, fs.ErrNotExist) || errors.Is(err, state.ErrLocked)) {
		trouble = "" // The first result will make the folder, or another watcher looks after it.
	}
	switch trouble {
	case w.trouble:
	case "":
		slog.Info("folder is back", "folder", w.dir)
	default:
		slog.Warn("folder is out of reach", "folder", w.dir, "error", trouble)
	}
	w.trouble = trouble
}

func (w *watchedFolder) save() {
	defer w.reportHealth()
	if w.unsaved = false; w.store == nil {
		return
	}
	entries := make(map[string]*state.Entry, len(w.files))
	for path, f := range w.files {
		entries[path] = &f.Entry
	}
	err := w.store.Save(w.lastRun, w.scope, entries)
	if err != nil && w.cannotSave == "" {
		slog.Warn("cannot save the state", "folder", w.dir, "error", err)
	}
	if w.unsaved, w.cannotSave = err != nil, ""; err != nil {
		w.cannotSave = job.WriteFault(err)
	}
}
