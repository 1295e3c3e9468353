package state

import (
	"encoding/json"
	"errors"
	"os"
	"sync"

	"allot/watcher"
)

// crashRecord is on disk while a file is being solved. One that outlives the process
// counts as a crash on that file. There is no other way to learn that a file made
// allot run out of memory or stack.
type crashRecord struct {
	Version int             `json:"version"`
	File    string          `json:"file"`
	Save    watcher.Version `json:"save"`
	Crashes int             `json:"deaths"`
}

func crashFile(path string) string { return "in-hand-" + key(path) + ".json" }

// Crashes is how often in a row the process has crashed while solving this save of the file.
func (s *Store) Crashes(path string, save watcher.Version) int {
	var t crashRecord
	data, _ := s.home.ReadFile(crashFile(path)) // No record means no crash.
	if json.Unmarshal(data, &t) != nil || t.Version != version || t.Save != save {
		return 0
	}
	return t.Crashes
}

// BeginWork counts one more crash against the file, until endWork is called.
// The record has to outlast a crash but not a power cut, so it is not synced.
// A full disk must not stop the work, so errors are dropped.
func (s *Store) BeginWork(path string, save watcher.Version, crashes int) (endWork func()) {
	if data, err := json.Marshal(crashRecord{version, path, save, crashes + 1}); err == nil {
		_ = s.rewrite(crashFile(path), data)
	}
	return sync.OnceFunc(func() { _ = s.home.Remove(crashFile(path)) })
}

// rewrite writes over a small file in place, with no draft and no sync.
func (s *Store) rewrite(name string, data []byte) error {
	f, err := s.home.OpenFile(name, os.O_WRONLY|os.O_CREATE)
	if err != nil {
		return err
	}
	if _, err = f.Write(data); err == nil {
		err = f.Truncate(int64(len(data)))
	}
	return errors.Join(err, f.Close())
}
