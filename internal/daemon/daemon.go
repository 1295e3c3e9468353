// Package daemon runs jobs on the files that the watcher finds ready, for as
// long as an office leaves it running.
//
// Each folder is a site, with one goroutine that owns all that is known of it.
// The sites share a pool of workers. A change of settings stops every site and
// starts new ones, which learn from their saved state what is still good.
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

// grace is how long a stop waits for work that does not answer to its context.
const grace = 3 * time.Second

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
		waitAtMost(&running, grace+time.Second)
		closeLog()
	}
	defer func() {
		if err != nil {
			stopAll()
		}
	}()

	sites := d.sites(c, pool.New(c.WorkerCount(), int64(c.Limits.Memory)))
	d.monitor.reset(sites, c.Watch.Interval)
	if c.Listen != "" {
		if err := d.monitor.serve(ctx, string(c.Listen), &running); err != nil {
			return nil, err
		}
	}
	for i, s := range sites {
		// Any other trouble may pass: a share can come up after the watcher does.
		err := s.prepare()
		if _, newer := errors.AsType[*state.NewerError](err); newer || errors.Is(err, state.ErrLocked) && !s.resultsOnly {
			for _, held := range sites[:i] {
				held.unlock()
			}
			return nil, fmt.Errorf("cannot watch %s: %w", s.dir, err)
		}
	}
	var dirs []string
	for _, s := range sites {
		dirs = append(dirs, s.dir)
		running.Go(func() { s.run(ctx) })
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
// once it has been read twice running, for an editor may empty the file before
// filling it. A missing file is no change, for an editor may also replace it.
func followFile(ctx context.Context, path string, every time.Duration) <-chan struct{} {
	changes := make(chan struct{})
	inUse, _ := os.ReadFile(path) // it may be yet to be written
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
