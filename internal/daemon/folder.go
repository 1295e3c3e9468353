package daemon

import (
	"cmp"
	"context"
	"log/slog"
	"path/filepath"
	"slices"
	"time"

	"allot/internal/config"
	"allot/internal/job"
	"allot/internal/pool"
	"allot/internal/safefile"
	"allot/internal/state"
	"allot/sheets"
	"allot/watcher"
)

// watchedFolder is all that is known of one folder. Only the goroutine in run touches its fields.
type watchedFolder struct {
	daemon    *Daemon
	config    *config.Config
	options   config.Folder
	selection config.Selection
	dir       string
	filter    watcher.Filter
	pool      *pool.Pool

	// resultsOnly marks a folder that results are sent to. It is watched because
	// planners edit those too.
	resultsOnly bool

	store   *state.Store // nil while the folder is not held
	lostAt  time.Time
	trouble string // why the folder cannot be worked on, or ""

	files   map[string]*file
	queue   []*request // the last goes first, so a fresh save overtakes a backlog
	running int        // requests that have left the queue and not ended

	scope    string            // as in [state.Folder]
	vanished map[identity]bool // existing files that scans have lost sight of

	unsaved     bool
	cannotSave  string       // why the state could not be saved, or ""
	savedHealth state.Health // what the store has

	lastRun   time.Time // as in [state.Folder]
	thisRun   time.Time // when the scheduled run under way began, or zero
	idleSince time.Time // since when the run has only been waiting for files to arrive, or zero

	summary backoff
}

// watchedFolders returns the folders of c and those that their results go to.
// A folder inside another is watched only once, in its own right.
func (d *Daemon) watchedFolders(c *config.Config, workers *pool.Pool) (all []*watchedFolder) {
	isWatched := func(dir string) bool {
		return slices.ContainsFunc(all, func(w *watchedFolder) bool { return safefile.SamePath(w.dir, dir) })
	}
	add := func(dir string, f config.Folder, resultsOnly bool) {
		w := &watchedFolder{
			daemon: d, config: c, options: f, selection: c.SelectionFor(f), dir: dir, pool: workers, resultsOnly: resultsOnly,
			files: map[string]*file{}, vanished: map[identity]bool{},
		}
		w.filter = watcher.Filter{Recursive: f.Deep(), Accept: sheets.Supported, Skip: isWatched, Exclude: w.selection.Excludes}
		if resultsOnly {
			w.filter.Accept, w.options.Schedule = job.NamedLikeResult, nil
		}
		all = append(all, w)
	}
	for _, f := range c.Folders {
		add(string(f.Path), f, false)
	}
	for _, f := range c.Folders {
		for _, out := range c.Outs(f.Output) {
			if out != "" && !isWatched(out) {
				add(out, f, true)
			}
		}
	}
	return all
}

func (w *watchedFolder) run(ctx context.Context) {
	defer w.unlock()
	if !w.resultsOnly {
		slog.Info("watching", "folder", w.dir)
	}
	pace := w.config.Watch
	scans := watcher.Watch(ctx, w.dir, watcher.Options{Filter: w.filter, Interval: pace.Interval, Settle: pace.Settle, PollOnly: !pace.Events})
	requests, ended := make(chan *request), make(chan *request)
	defer close(requests)
	go w.dispatch(requests, ended)

	var saveTime <-chan time.Time
	pause := leastSavePause
	for {
		var handOver chan<- *request
		var next *request
		if len(w.queue) > 0 {
			handOver, next = requests, w.queue[len(w.queue)-1]
		}
		if w.unsaved && saveTime == nil {
			saveTime = time.After(pause)
		}
		select {
		case scan, ok := <-scans:
			if ok {
				w.onScan(ctx, scan)
			}
		case handOver <- next:
			w.queue = slices.Delete(w.queue, len(w.queue)-1, len(w.queue))
			w.running++
		case r := <-ended:
			w.onEnd(r)
		case <-saveTime:
			began := time.Now()
			w.save()
			saveTime, pause = nil, max(leastSavePause, savePauseFactor*time.Since(began))
			if w.cannotSave != "" {
				pause = max(pause, pace.Interval)
			}
		case <-ctx.Done():
			w.drain(ended)
			return
		}
	}
}

// The pause before the state is saved lets changes gather. It is a multiple of the
// time that the last save took, so that saving takes little of a large folder's time.
const (
	leastSavePause  = 50 * time.Millisecond
	savePauseFactor = 20
)

// drain gives the cancelled jobs time to end, and saves what is known.
func (w *watchedFolder) drain(ended <-chan *request) {
	defer w.save()
	for deadline := time.After(stopGrace); w.running > 0; {
		select {
		case r := <-ended:
			w.onEnd(r)
		case <-deadline:
			// The jobs that are still running must be able to report their end.
			go func(left int) {
				for range left {
					<-ended
				}
			}(w.running)
			return
		}
	}
}

func (w *watchedFolder) onScan(ctx context.Context, scan watcher.Scan) {
	err := scan.Err
	if err == nil {
		err = w.lock()
	} else {
		w.unlock()
	}
	w.setTrouble(err)
	if err == nil {
		w.beginRun()
		w.endRun(w.reconcile(ctx, scan.Files))
	}
	w.reportHealth()
}

// reportHealth tells the monitor, and through the store `allot status`, how the folder is faring.
func (w *watchedFolder) reportHealth() {
	report := folderHealth{reportedAt: time.Now(), trouble: w.trouble, cannotWrite: w.summary.unwritable, files: map[job.Status]int{}}
	for _, f := range w.files {
		report.files[f.CurrentStatus()]++
		report.cannotWrite = max(report.cannotWrite, f.unwritable) // Any reason will do, but it must not vary with the map's order.
	}
	report.cannotWrite = cmp.Or(report.cannotWrite, w.cannotSave)
	w.daemon.monitor.update(w.dir, report)
	health := state.Health{CannotWrite: report.cannotWrite, ConfigRejected: w.daemon.monitor.rejection()}
	if w.store != nil && health != w.savedHealth && w.store.SetHealth(health) {
		w.savedHealth = health
	}
}

// settings are those of the file at path. A result is under the rules of its input.
func (w *watchedFolder) settings(path string) config.Settings {
	settings := w.config.For(filepath.Join(string(w.options.Path), job.Original(path)), w.options.Output)
	if w.resultsOnly {
		settings.Out, settings.InPlace = "", false
	}
	return settings
}
