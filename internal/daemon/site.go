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

// site is a watched folder. Only the goroutine in run touches its fields.
type site struct {
	daemon    *Daemon
	config    *config.Config
	folder    config.Folder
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
	queue   []*order // the last goes first, so a fresh save overtakes a backlog
	running int      // orders that have left the queue and not ended

	scope    string        // as in [state.Folder]
	vanished map[save]bool // existing files that scans have lost sight of

	unsaved     bool
	cannotSave  string       // why the state could not be saved, or ""
	savedHealth state.Health // what the store has

	lastRun   time.Time // as in [state.Folder]
	thisRun   time.Time // when the scheduled run under way began, or zero
	idleSince time.Time // since when the run has only been waiting for files to arrive, or zero

	summary backoff
}

// sites returns a site for each folder of c and for each that their results go
// to. A folder inside another belongs to its own site alone.
func (d *Daemon) sites(c *config.Config, workers *pool.Pool) (sites []*site) {
	isSite := func(dir string) bool {
		return slices.ContainsFunc(sites, func(s *site) bool { return safefile.SamePath(s.dir, dir) })
	}
	add := func(dir string, f config.Folder, resultsOnly bool) {
		s := &site{
			daemon: d, config: c, folder: f, selection: c.SelectionFor(f), dir: dir, pool: workers, resultsOnly: resultsOnly,
			files: map[string]*file{}, vanished: map[save]bool{},
		}
		s.filter = watcher.Filter{Recursive: f.Deep(), Accept: sheets.Supported, Skip: isSite, Exclude: s.selection.Excludes}
		if resultsOnly {
			s.filter.Accept, s.folder.Schedule = job.NamedLikeResult, nil
		}
		sites = append(sites, s)
	}
	for _, f := range c.Folders {
		add(string(f.Path), f, false)
	}
	for _, f := range c.Folders {
		for _, out := range c.Outs(f.Output) {
			if out != "" && !isSite(out) {
				add(out, f, true)
			}
		}
	}
	return sites
}

func (s *site) run(ctx context.Context) {
	defer s.unlock()
	if !s.resultsOnly {
		slog.Info("watching", "folder", s.dir)
	}
	w := s.config.Watch
	scans := watcher.Watch(ctx, s.dir, watcher.Options{Filter: s.filter, Interval: w.Interval, Settle: w.Settle, PollOnly: !w.Events})
	orders, ended := make(chan *order), make(chan *order)
	defer close(orders)
	go s.feed(orders, ended)

	var saveTime <-chan time.Time
	pause := leastSavePause
	for {
		var offer chan<- *order
		var next *order
		if len(s.queue) > 0 {
			offer, next = orders, s.queue[len(s.queue)-1]
		}
		if s.unsaved && saveTime == nil {
			saveTime = time.After(pause)
		}
		select {
		case scan, ok := <-scans:
			if ok {
				s.onScan(ctx, scan)
			}
		case offer <- next:
			s.queue = slices.Delete(s.queue, len(s.queue)-1, len(s.queue))
			s.running++
		case o := <-ended:
			s.onEnd(o)
		case <-saveTime:
			began := time.Now()
			s.save()
			saveTime, pause = nil, max(leastSavePause, savePause*time.Since(began))
			if s.cannotSave != "" {
				pause = max(pause, w.Interval)
			}
		case <-ctx.Done():
			s.drain(ended)
			return
		}
	}
}

// Saving the state waits this long, and this many times as long as it last took.
const (
	leastSavePause = 50 * time.Millisecond
	savePause      = 20
)

// drain gives the cancelled jobs time to end, and saves what is known.
func (s *site) drain(ended <-chan *order) {
	defer s.save()
	for late := time.After(grace); s.running > 0; {
		select {
		case o := <-ended:
			s.onEnd(o)
		case <-late:
			go func(left int) {
				for range left {
					<-ended
				}
			}(s.running)
			return
		}
	}
}

func (s *site) onScan(ctx context.Context, scan watcher.Scan) {
	err := scan.Err
	if err == nil {
		err = s.lock()
	} else {
		s.unlock()
	}
	s.setTrouble(err)
	if err == nil {
		s.beginRun()
		s.endRun(s.reconcile(ctx, scan.Files))
	}
	s.publish()
}

// publish tells the monitor, and through the store `allot status`, how the site stands.
func (s *site) publish() {
	report := folderReport{heard: time.Now(), trouble: s.trouble, cannotWrite: s.summary.unwritable, files: map[job.Status]int{}}
	for _, f := range s.files {
		report.files[f.CurrentStatus()]++
		report.cannotWrite = max(report.cannotWrite, f.unwritable) // any one, but always the same
	}
	report.cannotWrite = cmp.Or(report.cannotWrite, s.cannotSave)
	s.daemon.monitor.update(s.dir, report)
	health := state.Health{CannotWrite: report.cannotWrite, ConfigRejected: s.daemon.monitor.rejection()}
	if s.store != nil && health != s.savedHealth && s.store.SetHealth(health) {
		s.savedHealth = health
	}
}

// settings are those of the file at path. A result is under the rules of its input.
func (s *site) settings(path string) config.Settings {
	settings := s.config.For(filepath.Join(string(s.folder.Path), job.Original(path)), s.folder.Output)
	if s.resultsOnly {
		settings.Out, settings.InPlace = "", false
	}
	return settings
}
