// Package watcher says which files in a folder are ready to be read, and when.
//
// It polls, because notifications cannot be relied on: network shares send
// none, queues overflow, and a watch dies with its folder. A notification only
// brings the next scan forward. At worst, then, a saved file is ready after one
// Interval and one Settle. A folder that is slow to list is scanned less
// often than Interval, so that watching it takes little of the time.
//
// The watcher never opens the files that it reports.
package watcher

import (
	"context"
	"time"
)

// Options say what to watch and how closely.
type Options struct {
	Filter

	Interval time.Duration // between scans
	Settle   time.Duration // for which a file must stay the same to be ready
	PollOnly bool          // ask for no notifications
}

// Scan is a folder's content at one moment.
type Scan struct {
	Files []File

	// Err is why the folder could not be listed. Its files are then unknown,
	// which is not the same as gone: a share may be down.
	Err error
}

// A notification cuts the rest after a scan short, but never below these.
const (
	leastRestFactor = 3                     // times the length of the scan
	leastRest       = 25 * time.Millisecond // because one save is a burst of notifications
)

// idleRest is the rest after a scan that took so long, if nothing cuts it short.
// Scanning gets a fiftieth of the time while that keeps answers prompt. A slower
// folder gets a twentieth, but is scanned at least once a minute.
func idleRest(took time.Duration) time.Duration {
	const promptFactor, promptRest = 50, 2 * time.Second
	const slowFactor, longestRest = 20, time.Minute
	return max(min(promptFactor*took, promptRest), min(slowFactor*took, longestRest))
}

// Watch scans dir until ctx ends, and then closes the channel. It does not scan
// again before the last scan has been received.
func Watch(ctx context.Context, dir string, o Options) <-chan Scan {
	scans := make(chan Scan)
	go func() {
		defer close(scans)
		changes := newNotifier(!o.PollOnly)
		defer changes.close()
		settling := settler{settle: o.Settle}
		for {
			began := time.Now()
			files, dirs, err := o.walk(dir)
			took := time.Since(began)
			changes.follow(dirs)
			rest := max(o.Interval, idleRest(took))
			if soonest, ok := settling.mark(files, began, time.Now()); ok {
				rest = min(rest, soonest)
			}
			select {
			case scans <- Scan{files, err}:
			case <-ctx.Done():
				return
			}
			least := min(rest, max(leastRest, leastRestFactor*took))
			if !wait(ctx, least, nil) || !wait(ctx, rest-least, changes.changed) {
				return
			}
		}
	}()
	return scans
}

// wait returns after d or a signal from wake. It is false if ctx ended first.
func wait(ctx context.Context, d time.Duration, wake <-chan struct{}) bool {
	select {
	case <-time.After(d):
	case <-wake:
	case <-ctx.Done():
	}
	return ctx.Err() == nil
}

// coarsestTick is the step of FAT's clock. Two saves of one size within a tick
// look the same, so the tick has to be over before such a file is read.
const coarsestTick = 2 * time.Second

// settler finds the files that have stopped changing. It goes by its own
// clock, since a file's times come from another machine's.
type settler struct {
	settle time.Duration
	seen   map[string]sighting
}

type sighting struct {
	version Version
	since   time.Time
}

// mark sets Ready on the files of a scan that ran from began to ended. If some
// are not ready, it says how soon the first of them can be.
func (s *settler) mark(files []File, began, ended time.Time) (soonest time.Duration, pending bool) {
	seen := make(map[string]sighting, len(files))
	for i, f := range files {
		first, ok := s.seen[f.Path]
		if !ok || first.version != f.Version {
			first = sighting{f.Version, ended}
		}
		seen[f.Path] = first
		ready := first.since.Add(s.settle)
		if f.Version.coarse() {
			ready = first.since.Add(max(s.settle, coarsestTick))
		}
		if files[i].Ready = !began.Before(ready); files[i].Ready {
			continue
		}
		if left := ready.Sub(ended); !pending || left < soonest {
			soonest, pending = left, true
		}
	}
	s.seen = seen
	return soonest, pending
}
