package state

import (
	"encoding/json"
	"errors"
	"os"
	"sync"

	"allot/watcher"
)

// tally is on disk while a file is in hand. One that outlives the process
// counts a death against the file, which is all that can be known of running out
// of memory or stack.
type tally struct {
	Version int             `json:"version"`
	File    string          `json:"file"`
	Save    watcher.Version `json:"save"`
	Deaths  int             `json:"deaths"`
}

func tallyFile(path string) string { return "in-hand-" + key(path) + ".json" }

// Deaths is how often in a row the process has died with this save of the file in hand.
func (s *Store) Deaths(path string, save watcher.Version) int {
	var t tally
	data, _ := s.home.ReadFile(tallyFile(path)) // none, then
	if json.Unmarshal(data, &t) != nil || t.Version != version || t.Save != save {
		return 0
	}
	return t.Deaths
}

// BeginWork counts one more death against the file, until survived is called.
// The tally need outlast only the process, not the power, so it is not synced;
// and a full disk must not stop the work, so errors are dropped.
func (s *Store) BeginWork(path string, save watcher.Version, deaths int) (survived func()) {
	if data, err := json.Marshal(tally{version, path, save, deaths + 1}); err == nil {
		_ = s.rewrite(tallyFile(path), data)
	}
	return sync.OnceFunc(func() { _ = s.home.Remove(tallyFile(path)) })
}

// rewrite writes over a small file where it lies, with no draft and no sync.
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
