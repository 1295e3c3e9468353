package daemon

import (
	"context"
	"errors"
	"io/fs"
	"log/slog"
	"os"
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
	daemon *Daemon
	config *config.Config
	folder config.Folder
	dir    string
	filter watcher.Filter
	pool   *pool.Pool

	// resultsOnly marks a folder that results are sent to. It is watched because
	// planners edit those too.
	resultsOnly bool

	store   *state.Store // nil while the folder is not held
	lostAt  time.Time
	trouble string // why the folder cannot be worked on, or ""

	files   map[string]*file
	queue   []*order // the last goes first, so a fresh save overtakes a backlog
	inHand  int      // orders that have left the queue and not ended
	unsaved bool

	lastRun   time.Time // as in [state.Folder]
	thisRun   time.Time // when the scheduled run under way began, or zero
	idleSince time.Time // since when the run has only been waiting for files to arrive, or zero
}

// sites returns a site for each folder of c and for each that their results go
// to. A folder inside another belongs to its own site alone.
func (d *Daemon) sites(c *config.Config, workers *pool.Pool) (sites []*site) {
	isSite := func(dir string) bool {
		return slices.ContainsFunc(sites, func(s *site) bool { return s.dir == dir })
	}
	add := func(dir string, f config.Folder, resultsOnly bool) {
		s := &site{daemon: d, config: c, folder: f, dir: dir, pool: workers, resultsOnly: resultsOnly, files: map[string]*file{}}
		s.filter = watcher.Filter{Recursive: f.Deep(), Accept: sheets.Supported, Skip: isSite}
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

// prepare makes the folder if only it is missing, and takes hold of it.
func (s *site) prepare() error {
	if parent, err := os.OpenRoot(filepath.Dir(s.dir)); err == nil {
		defer parent.Close()
		// Colleagues who may save in a folder may save among its results.
		if like, err := os.Stat(string(s.folder.Path)); err != nil {
			_ = parent.Mkdir(filepath.Base(s.dir), 0o777) // hold says what is wrong
		} else if made, err := safefile.Subfolder(parent, filepath.Base(s.dir), like); err == nil {
			made.Close()
		}
	}
	return s.hold()
}

var errLost = errors.New("its lock has gone; the folder was replaced or mounted anew")

// hold makes sure that the folder is this watcher's. After losing it, it waits
// a moment before locking again, so as not to get in the way of a deletion.
func (s *site) hold() error {
	if s.store != nil {
		if s.store.Held() {
			return nil
		}
		s.letGo()
	}
	if time.Since(s.lostAt) < s.config.Watch.Settle {
		return errLost
	}
	store, err := state.Open(s.dir)
	if err != nil {
		return err
	}
	saved, err := store.Load()
	if err != nil {
		store.Close()
		return err
	}
	s.store, s.unsaved = store, true
	s.adopt(saved)
	safefile.Sweep(s.dir, s.filter.Recursive)
	return nil
}

// adopt takes from saved state what is not known better already.
func (s *site) adopt(saved *state.Folder) {
	if saved == nil {
		return
	}
	if saved.LastRun.After(s.lastRun) {
		s.lastRun = saved.LastRun
	}
	if saved.Path != s.dir {
		return // a copy of a folder, whose entries point into the first
	}
	for path, entry := range saved.Files {
		if s.files[path] == nil {
			if entry.Status == job.Failed {
				entry.Settings = "" // the cause may have been put right meanwhile
			}
			s.files[path] = &file{Entry: *entry}
		}
	}
}

func (s *site) letGo() {
	if s.store == nil {
		return
	}
	for _, f := range s.files {
		if f.order != nil {
			f.order.cancel()
		}
	}
	s.store.Close()
	s.store, s.lostAt = nil, time.Now()
}

func (s *site) run(ctx context.Context) {
	defer s.letGo()
	if !s.resultsOnly {
		slog.Info("watching", "folder", s.dir)
	}
	w := s.config.Watch
	scans := watcher.Watch(ctx, s.dir, watcher.Options{Filter: s.filter, Interval: w.Interval, Settle: w.Settle, PollOnly: !w.Events})
	orders, ended := make(chan *order), make(chan *order)
	defer close(orders)
	go s.feed(orders, ended)

	var saveTime <-chan time.Time
	saveCost := time.Duration(0)
	for {
		var offer chan<- *order
		var next *order
		if len(s.queue) > 0 {
			offer, next = orders, s.queue[len(s.queue)-1]
		}
		if s.unsaved && saveTime == nil {
			saveTime = time.After(max(leastSavePause, savePause*saveCost))
		}
		select {
		case scan, ok := <-scans:
			if ok {
				s.onScan(ctx, scan)
			}
		case offer <- next:
			s.queue = slices.Delete(s.queue, len(s.queue)-1, len(s.queue))
			s.inHand++
		case o := <-ended:
			s.onEnd(o)
		case <-saveTime:
			began := time.Now()
			s.save()
			saveTime, saveCost = nil, time.Since(began)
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
	for late := time.After(grace); s.inHand > 0; {
		select {
		case o := <-ended:
			s.onEnd(o)
		case <-late:
			go func(left int) {
				for range left {
					<-ended
				}
			}(s.inHand)
			return
		}
	}
}

func (s *site) onScan(ctx context.Context, scan watcher.Scan) {
	err := scan.Err
	if err == nil {
		err = s.hold()
	} else {
		s.letGo()
	}
	s.setTrouble(err)
	if err == nil {
		s.beginRun()
		s.endRun(s.reconcile(ctx, scan.Files))
	}
	s.publish()
}

func (s *site) setTrouble(err error) {
	trouble := ""
	if err != nil {
		trouble = err.Error()
	}
	if s.resultsOnly && (errors.Is(err, fs.ErrNotExist) || errors.Is(err, state.ErrLocked)) {
		trouble = "" // the first result will make it, or another watcher sees to it
	}
	switch {
	case trouble == s.trouble:
	case trouble == "":
		slog.Info("folder is back", "folder", s.dir)
	default:
		slog.Warn("folder is out of reach", "folder", s.dir, "error", trouble)
	}
	s.trouble = trouble
}

func (s *site) save() {
	s.publish()
	if s.unsaved = false; s.store == nil {
		return
	}
	entries := make(map[string]*state.Entry, len(s.files))
	for path, f := range s.files {
		entries[path] = &f.Entry
	}
	if err := s.store.Save(s.lastRun, entries); err != nil {
		slog.Warn("cannot save the state", "folder", s.dir, "error", err)
	}
}

// publish tells the board how the site stands.
func (s *site) publish() {
	counts := map[job.Status]int{}
	for _, f := range s.files {
		counts[f.Standing()]++
	}
	s.daemon.board.update(s.dir, s.trouble, counts)
}

// settings are those of the file at path. A result is under the rules of its input.
func (s *site) settings(path string) config.Settings {
	settings := s.config.For(filepath.Join(string(s.folder.Path), job.Original(path)), s.folder.Output)
	if s.resultsOnly {
		settings.Out, settings.InPlace = "", false
	}
	return settings
}
