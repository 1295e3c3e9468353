package daemon

import (
	"fmt"
	"path/filepath"

	"allot/internal/config"
	"allot/internal/state"
	"allot/watcher"
)

// A shared folder has a past. The files that it holds when it is first watched
// were not put there for allot, so they get no note that they hold no problem,
// and can be skipped altogether. Each is ordinary again once someone saves it.

// save identifies a file that keeps its name and content while it is moved,
// backed up or given other rights.
type save struct {
	name           string
	size, modified int64
}

func saveOf(path string, v watcher.Version) save {
	return save{filepath.Base(path), v.Size, v.Modified}
}

// wantedScope stands for the settings that decide which files are seen at all.
// Those that a change of it brings into view have a past too.
func (s *site) wantedScope() string {
	return fmt.Sprintf("%t %q", s.filter.Recursive, s.selection.Exclude)
}

// markExisting takes the unknown files of a listing as existing ones, if it is
// the first listing of this scope.
func (s *site) markExisting(listing []watcher.File) {
	if s.scope == s.wantedScope() {
		return
	}
	s.scope = s.wantedScope()
	for _, seen := range listing {
		if s.files[seen.Path] == nil {
			s.files[seen.Path] = &file{Entry: state.Entry{Existing: seen.Version}}
		}
	}
}

func (f *file) isExisting(now watcher.Version) bool {
	return f.Existing != watcher.Version{} && saveOf("", f.Existing) == saveOf("", now)
}

// skips reports whether the file is to be left unread.
func (s *site) skips(f *file, seen watcher.File) bool {
	return s.selection.Existing == config.SkipExisting && f.Status == "" && f.isExisting(seen.Version)
}

// forget drops a file that a scan no longer has. An existing one may be back,
// in a renamed subfolder or one that could not be listed for a moment.
func (s *site) forget(path string, f *file) {
	delete(s.files, path)
	if f.Existing != (watcher.Version{}) {
		s.vanished[saveOf(path, f.Existing)] = true
	}
	s.unsaved = true
}

// meet returns the record of a file that a scan has for the first time.
func (s *site) meet(seen watcher.File) *file {
	f := &file{}
	if s.vanished[saveOf(seen.Path, seen.Version)] {
		f.Existing = seen.Version
	}
	s.files[seen.Path] = f
	return f
}
