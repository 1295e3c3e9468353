package watcher

import (
	"sync/atomic"

	"github.com/fsnotify/fsnotify"
)

// hints turns notifications into a signal that something may have changed.
// Nothing depends on them, so a failure only makes it start afresh.
type hints struct {
	changed chan struct{}
	wanted  bool
	source  *fsnotify.Watcher
	broken  atomic.Bool // after an error a watch can be dead while still listed
}

func newHints(wanted bool) *hints {
	return &hints{changed: make(chan struct{}, 1), wanted: wanted}
}

// follow asks for notifications from dirs, which have just been listed. If one
// is new to it, it signals, for a save since the listing has sent none.
func (h *hints) follow(dirs []string) {
	if h.broken.Swap(false) || len(dirs) == 0 {
		h.close()
	}
	if !h.wanted || len(dirs) == 0 {
		return
	}
	if h.source == nil {
		source, err := fsnotify.NewWatcher()
		if err != nil {
			return
		}
		h.source = source
		go h.drain(source)
	}
	followed := map[string]bool{}
	for _, dir := range h.source.WatchList() {
		followed[dir] = true
	}
	for _, dir := range dirs {
		if !followed[dir] {
			_ = h.source.Add(dir) // the periodic scan covers a folder that cannot be followed
		}
	}
	if len(h.source.WatchList()) > len(followed) {
		h.signal()
	}
}

// drain has a goroutine to itself because Add, on Windows, waits for it.
func (h *hints) drain(source *fsnotify.Watcher) {
	for open := true; open; {
		select {
		case _, open = <-source.Events:
			h.signal()
		case _, open = <-source.Errors:
			if open {
				h.broken.Store(true)
				h.signal()
			}
		}
	}
}

func (h *hints) signal() {
	select {
	case h.changed <- struct{}{}:
	default:
	}
}

func (h *hints) close() {
	if h.source != nil {
		h.source.Close()
		h.source = nil
	}
}
