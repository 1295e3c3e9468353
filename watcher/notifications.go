package watcher

import (
	"sync/atomic"

	"github.com/fsnotify/fsnotify"
)

// notifier turns notifications into a signal that something may have changed.
// Nothing depends on them, so a failure only makes it start afresh.
type notifier struct {
	changed chan struct{}
	wanted  bool
	source  *fsnotify.Watcher
	broken  atomic.Bool // after an error a watch can be dead while still listed
}

func newNotifier(wanted bool) *notifier {
	return &notifier{changed: make(chan struct{}, 1), wanted: wanted}
}

// follow asks for notifications from dirs, which have just been listed. If one
// is new to it, it signals, because a save since the listing sent no notification.
func (n *notifier) follow(dirs []string) {
	if n.broken.Swap(false) || len(dirs) == 0 {
		n.close()
	}
	if !n.wanted || len(dirs) == 0 {
		return
	}
	if n.source == nil {
		source, err := fsnotify.NewWatcher()
		if err != nil {
			return
		}
		n.source = source
		go n.drain(source)
	}
	followed := map[string]bool{}
	for _, dir := range n.source.WatchList() {
		followed[dir] = true
	}
	for _, dir := range dirs {
		if !followed[dir] {
			_ = n.source.Add(dir) // the periodic scan covers a folder that cannot be followed
		}
	}
	if len(n.source.WatchList()) > len(followed) {
		n.signal()
	}
}

// drain has a goroutine to itself because Add, on Windows, waits for it.
func (n *notifier) drain(source *fsnotify.Watcher) {
	for open := true; open; {
		select {
		case _, open = <-source.Events:
			n.signal()
		case _, open = <-source.Errors:
			if open {
				n.broken.Store(true)
				n.signal()
			}
		}
	}
}

func (n *notifier) signal() {
	select {
	case n.changed <- struct{}{}:
	default:
	}
}

func (n *notifier) close() {
	if n.source != nil {
		n.source.Close()
		n.source = nil
	}
}
