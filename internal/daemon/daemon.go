// Package daemon runs jobs on the files that the watcher finds ready, for as
// long as an office leaves it running.
//
// Each folder has one goroutine, which owns all that is known of it. The folders
// share a pool of workers. A change of settings stops every folder's goroutine and
// starts new ones, which learn from the saved state what is still up to date.
package daemon

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"sync"
	"time"

	"allot/internal/config"
	"allot/internal/job"
	"allot/internal/pool"
	"allot/internal/state"
)

// stopGrace is how long a stop waits for work that does not heed its context.
const stopGrace = 3 * time.Second

// Daemon is a watcher of folders. All its fields are required.
type Daemon struct {
	// ConfigFile is followed for changes, at which Reload is called.
	ConfigFile string
	Reload     func(inUse *config.Config) (*config.Config, error)

	Started  func(*config.Config)             // once the folders are held
	Finished func(r job.Report, ignored bool) // for each workbook, from any goroutine
	Log      io.Writer
	Now      func() time.Time // the clock of schedules

	monitor monitor
}

// Run watches the folders of c until ctx ends. It fails only if it cannot start.
func (d *Daemon) Run(ctx context.Context, c *config.Config) error {
	changes := followFile(ctx, d.ConfigFile, c.Watch.Interval)
	stop, err := d.start(ctx, c)
	if err != nil {
		return err
	}
	d.Started(c)
	for range changes {
		next, err := d.Reload(c)
		if err == nil {
			stop()
			if stop, err = d.start(ctx, next); err == nil {
				c = next
				d.monitor.setRejection("")
				slog.Info("settings reloaded", "file", d.ConfigFile)
				continue
			}
			var again error
			if stop, again = d.start(ctx, c); again != nil {
				return errors.Join(err, again)
			}
		}
		d.monitor.setRejection(err.Error())
		slog.Error("keeping the old settings", "error", err)
	}
	slog.Info("stopping")
	stop()
	return nil
}

// start sets everything going under c, or nothing.
func (d *Daemon) start(ctx context.Context, c *config.Config) (stop func(), err error) {
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	closeLog, err := openLog(c.Log, d.Log)
	if err != nil {
		cancel()
		return nil, err
	}
	stopAll := func() {
		cancel()
		waitAtMost(&running, stopGrace+time.Second)
		closeLog()
	}
	defer func() {
		if err != nil {
			stopAll()
		}
	}()

	folders := d.watchedFolders(c, pool.New(c.WorkerCount(), int64(c.Limits.Memory)))
	d.monitor.reset(folders, c.Watch.Interval)
	if c.Listen != "" {
		if err := d.monitor.serve(ctx, string(c.Listen), &running); err != nil {
			return nil, err
		}
	}
	for i, w := range folders {
		// Only a newer allot's state or another watcher stops the start. Any other
		// trouble may pass, since a share can come up after the watcher does.
		err := w.prepare()
		if _, newer := errors.AsType[*state.NewerError](err); newer || errors.Is(err, state.ErrLocked) && !w.resultsOnly {
			for _, held := range folders[:i] {
				held.unlock()
			}
			return nil, fmt.Errorf("cannot watch %s: %w", w.dir, err)
		}
	}
	var dirs []string
	for _, w := range folders {
		dirs = append(dirs, w.dir)
		running.Go(func() { w.run(ctx) })
	}
	state.Remember(dirs)
	return stopAll, nil
}

func waitAtMost(group *sync.WaitGroup, limit time.Duration) {
	done := make(chan struct{})
	go func() {
		group.Wait()
		close(done)
	}()
	select {
	case <-done:
	case <-time.After(limit):
	}
}

// followFile signals each change of a file's text until ctx ends. A text counts
// once it has been read twice in a row, for an editor may empty the file before
// filling it. A missing file is no change, for an editor may also replace it.
func followFile(ctx context.Context, path string, every time.Duration) <-chan struct{} {
	changes := make(chan struct{})
	inUse, _ := os.ReadFile(path) // It may not exist yet.
	go func() {
		defer close(changes)
		last := inUse
		for ticks := time.Tick(min(every, time.Second)); ; {
			select {
			case <-ctx.Done():
				return
			case <-ticks:
			}
			text, err := os.ReadFile(path)
			if err == nil && bytes.Equal(text, last) && !bytes.Equal(text, inUse) {
				select {
				case changes <- struct{}{}:
					inUse = text
				case <-ctx.Done():
				}
			}
			last = text
		}
	}()
	return changes
}
