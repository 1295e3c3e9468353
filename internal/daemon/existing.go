package daemon

import (
	"fmt"
	"path/filepath"

	"allot/internal/config"
	"allot/internal/state"
	"allot/watcher"
)

// The files that a shared folder holds when it is first watched
// were not put there for allot, so they get no note that they hold no problem,
// and can be skipped altogether. Each is ordinary again once someone saves it.

// identity is what stays the same of a file while it is moved, backed up or
// given other rights.
type identity struct {
	name           string
	size, modified int64
}

func identityOf(path string, v watcher.Version) identity {
	return identity{filepath.Base(path), v.Size, v.Modified}
}

// currentScope stands for the settings that decide which files are seen at all.
// Files that a change of them brings into view count as existing ones too.
func (w *watchedFolder) currentScope() string {
	return fmt.Sprintf("%t %q", w.filter.Recursive, w.selection.Exclude)
}

// markExisting takes the unknown files of a listing as existing ones, if it is
// the first listing of this scope.
func (w *watchedFolder) markExisting(listing []watcher.File) {
	if w.scope == w.currentScope() {
		return
	}
	w.scope = w.currentScope()
	for _, seen := range listing {
		if w.files[seen.Path] == nil {
			w.files[seen.Path] = &file{Entry: state.Entry{Existing: seen.Version}}
		}
	}
}

func (f *file) isExisting(now watcher.Version) bool {
	return f.Existing != watcher.Version{} && identityOf("", f.Existing) == identityOf("", now)
}

// skips reports whether the file is to be left unread.
func (w *watchedFolder) skips(f *file, seen watcher.File) bool {
	return w.selection.Existing == config.SkipExisting && f.Status == "" && f.isExisting(seen.Version)
}

// dropFile drops a file that a scan no longer has. An existing one is remembered,
// because it may return in a subfolder that was renamed or could not be listed for a moment.
func (w *watchedFolder) dropFile(path string, f *file) {
	delete(w.files, path)
	if f.Existing != (watcher.Version{}) {
		w.vanished[identityOf(path, f.Existing)] = true
	}
	w.unsaved = true
}

// addFile returns the record of a file that a scan has for the first time.
func (w *watchedFolder) addFile(seen watcher.File) *file {
	f := &file{}
	if w.vanished[identityOf(seen.Path, seen.Version)] {
		f.Existing = seen.Version
	}
	w.files[seen.Path] = f
	return f
}
