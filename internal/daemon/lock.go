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

// prepare makes the folder if only it is missing, and takes hold of it.
func (s *site) prepare() error {
	if _, err := os.Stat(string(s.folder.Path)); err != nil {
		_ = os.Mkdir(s.dir, 0o777) // lock says what is wrong
	} else if parent, err := safefile.OpenDir(filepath.Dir(s.dir)); err == nil {
		defer parent.Close()
		// Colleagues who may save in a folder may save among its results.
		if made, err := parent.MakeSub(filepath.Base(s.dir), string(s.folder.Path)); err == nil {
			made.Close()
		}
	}
	return s.lock()
}

var errLost = errors.New("its lock has gone; the folder was replaced or mounted anew")

// lock makes sure that the folder is this watcher's. After losing it, it waits
// a moment before locking again, so as not to get in the way of a deletion.
func (s *site) lock() error {
	if s.store != nil {
		if s.store.Held() {
			return nil
		}
		s.unlock()
	}
	if time.Since(s.lostAt) < s.config.Watch.Settle {
		return errLost
	}
	// Listed first, since whatever is saved once the watcher can be seen to run is new.
	listing, err := s.filter.List(s.dir)
	if err != nil {
		return err
	}
	store, err := state.Open(s.dir)
	if err != nil {
		return err
	}
	saved, err := store.Load()
	if err != nil {
		store.Close()
		return err
	}
	s.store, s.unsaved, s.savedHealth = store, true, state.Health{}
	s.adopt(saved)
	s.markExisting(listing)
	s.clearUp()
	return nil
}

// clearUp removes what has gone stale while the folder was not watched.
func (s *site) clearUp() {
	for _, dir := range s.filter.Folders(s.dir) {
		safefile.Sweep(dir)
	}
	if !s.resultsOnly {
		for _, out := range s.config.Outs(s.folder.Output) {
			job.RemoveOrphanProblemFiles(s.dir, out, s.filter)
		}
	}
}

// adopt takes from saved state what is not known better already.
func (s *site) adopt(saved *state.Folder) {
	if saved == nil {
		return
	}
	if saved.LastRun.After(s.lastRun) {
		s.lastRun = saved.LastRun
	}
	if saved.Path != s.dir {
		return // a copy of a folder, whose entries point into the first
	}
	s.scope = cmp.Or(s.scope, saved.Scope, s.wantedScope())
	for path, entry := range saved.Files {
		if s.files[path] == nil {
			if entry.Status == job.Failed && !entry.NoProblem {
				entry.Settings = "" // the cause may have been put right meanwhile
			}
			if saved.Scope == "" { // of the first release, which did not tell existing files from new
				entry.Existing = entry.Version
			}
			s.files[path] = &file{Entry: *entry}
		}
	}
}

func (s *site) unlock() {
	if s.store == nil {
		return
	}
	for _, f := range s.files {
		if f.order != nil {
			f.order.cancel()
		}
	}
	s.store.Close()
	s.store, s.lostAt = nil, time.Now()
}

func (s *site) setTrouble(err error) {
	trouble := ""
	if err != nil {
		trouble = err.Error()
	}
	if s.resultsOnly && (errors.Is(err, fs.ErrNotExist) || errors.Is(err, state.ErrLocked)) {
		trouble = "" // the first result will make it, or another watcher sees to it
	}
	switch trouble {
	case s.trouble:
	case "":
		slog.Info("folder is back", "folder", s.dir)
	default:
		slog.Warn("folder is out of reach", "folder", s.dir, "error", trouble)
	}
	s.trouble = trouble
}

func (s *site) save() {
	defer s.publish()
	if s.unsaved = false; s.store == nil {
		return
	}
	entries := make(map[string]*state.Entry, len(s.files))
	for path, f := range s.files {
		entries[path] = &f.Entry
	}
	err := s.store.Save(s.lastRun, s.scope, entries)
	if err != nil && s.cannotSave == "" {
		slog.Warn("cannot save the state", "folder", s.dir, "error", err)
	}
	if s.unsaved, s.cannotSave = err != nil, ""; err != nil {
		s.cannotSave = job.WriteFault(err)
	}
}
