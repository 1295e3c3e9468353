package watcher

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fsnotify/fsnotify"
)

func write(t *testing.T, dir string, names ...string) {
	t.Helper()
	for _, name := range names {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(name), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func TestListChoosesFiles(t *testing.T) {
	dir, outside := t.TempDir(), t.TempDir()
	write(t, dir, "a.xlsx", "~$a.xlsx", "._a.xlsx", ".~lock.a.xlsx#", "3F2A1000", "sub/b.xlsx", "out/c.xlsx", ".hidden/d.xlsx",
		"$Recycle.Bin/d.xlsx", "#recycle/d.xlsx", "sub/~snapshot/d.xlsx", "@GMT-2026.12.01-02.00.00/d.xlsx", "old/d.xlsx", "sub/old.xlsx")
	write(t, outside, "e.xlsx")
	// Where links cannot be made, there are none to follow.
	_ = os.Symlink(outside, filepath.Join(dir, "linked"))
	_ = os.Symlink(filepath.Join(outside, "e.xlsx"), filepath.Join(dir, "e.xlsx"))

	for recursive, want := range map[bool][]string{false: {"a.xlsx"}, true: {"a.xlsx", filepath.Join("sub", "b.xlsx")}} {
		files, err := Filter{
			Recursive: recursive,
			Accept:    func(name string) bool { return strings.HasSuffix(name, ".xlsx") },
			Skip:      func(sub string) bool { return sub == filepath.Join(dir, "out") },
			Exclude:   func(path string) bool { return path == "old" || path == filepath.Join("sub", "old.xlsx") },
		}.List(dir)
		var got []string
		for _, f := range files {
			got = append(got, f.Path)
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("recursive %v: got %q, %v; want %q", recursive, got, err, want)
		}
	}
}

func TestAFileIsReadyOnceItHasStoppedChanging(t *testing.T) {
	const ms = time.Millisecond
	fine := func(size int64) Version { return Version{Size: size, Modified: 1} }
	s := settler{settle: 500 * ms}
	for _, step := range []struct {
		at      time.Duration
		version Version
		left    time.Duration // 0 is ready
	}{
		{0, fine(1), 500 * ms},
		{400 * ms, fine(1), 100 * ms},
		{450 * ms, fine(2), 500 * ms},
		{900 * ms, fine(2), 50 * ms},
		{950 * ms, fine(2), 0},
		{1000 * ms, Version{Size: 2, Modified: 2e9}, 2000 * ms}, // a clock of whole seconds
		{3000 * ms, Version{Size: 2, Modified: 2e9}, 0},
	} {
		files := []File{{Path: "a", Version: step.version}}
		now := time.Unix(0, 0).Add(step.at)
		left, pending := s.mark(files, now, now)
		if left != step.left || pending != (step.left > 0) || files[0].Ready == pending {
			t.Errorf("at %v: ready %v, %v left; want %v left", step.at, files[0].Ready, left, step.left)
		}
	}
}

func until(t *testing.T, scans <-chan Scan, holds func(Scan) bool) {
	t.Helper()
	for scan := range scans {
		if holds(scan) {
			return
		}
	}
	t.Fatal("no such scan came")
}

func watch(t *testing.T, dir string, o Options) <-chan Scan {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	return Watch(ctx, dir, o)
}

func oneReady(s Scan) bool { return len(s.Files) == 1 && s.Files[0].Ready }

func TestANotificationBringsTheScanForward(t *testing.T) {
	dir := t.TempDir()
	scans := watch(t, dir, Options{Filter: Filter{Recursive: true}, Interval: time.Hour, Settle: time.Millisecond})
	<-scans
	<-scans // the one that follows the asking for notifications
	write(t, dir, "a.xlsx")
	until(t, scans, oneReady)
}

func TestPollingAloneFollowsAFolderThatVanishesAndReturns(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "share")
	scans := watch(t, dir, Options{Interval: time.Millisecond, Settle: time.Millisecond, PollOnly: true})
	for range 2 {
		until(t, scans, func(s Scan) bool { return s.Err != nil })
		write(t, dir, "a.xlsx")
		until(t, scans, oneReady)
		if err := os.RemoveAll(dir); err != nil {
			t.Fatal(err)
		}
	}
}

func TestNotificationsAreAskedForAgainAfterAnOverflow(t *testing.T) {
	dir := t.TempDir()
	n := newNotifier(true)
	defer n.close()
	n.follow([]string{dir})
	<-n.changed // for whatever was saved before the folder was followed
	if n.follow([]string{dir}); len(n.changed) > 0 {
		t.Error("following a folder again asks for a scan, and so would for ever")
	}
	first := n.source
	first.Errors <- fsnotify.ErrEventOverflow
	<-n.changed
	if n.follow([]string{dir}); n.source == first || !slices.Equal(n.source.WatchList(), []string{dir}) {
		t.Error("the folder is not followed afresh")
	}
}

func TestOwnerFile(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "~$excel.xlsx", ".~lock.libre.xlsx#")
	for name, want := range map[string]string{"excel.xlsx": "~$excel.xlsx", "libre.xlsx": ".~lock.libre.xlsx#", "closed.xlsx": ""} {
		if got := OwnerFile(filepath.Join(dir, name)); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
