package state

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"allot/internal/testbook"
	"allot/watcher"
)

func TestNewerStateIsRefusedAndDamagedStateIgnored(t *testing.T) {
	if _, err := parse("inbox", []byte(`{"files":[],"version":2}`)); !errors.As(err, new(*NewerError)) {
		t.Errorf("got %v", err)
	}
	for _, text := range []string{"", `{"version":1,"files":{"a`, "\x00\x00", `{"version":1,"files":7}`} {
		if f, err := parse("inbox", []byte(text)); f != nil || err != nil {
			t.Errorf("%q: got %v, %v", text, f, err)
		}
	}
}

func open(t *testing.T, dir string) *Store {
	t.Helper()
	s, err := Open(dir)
	testbook.Check(t, err)
	t.Cleanup(s.Close)
	return s
}

func TestTheLock(t *testing.T) {
	dir := t.TempDir()
	s := open(t, dir)
	if _, err := Open(dir); !errors.Is(err, ErrLocked) {
		t.Errorf("a second watcher got %v", err)
	}
	if _, health, _ := Read(dir); health == nil || !s.Held() {
		t.Error("the folder is not held")
	}
	s.Close()
	if _, health, _ := Read(dir); health != nil {
		t.Error("the folder is still held")
	}
	s = open(t, dir)
	if os.RemoveAll(filepath.Join(dir, private)) == nil && s.Held() {
		t.Error("a deleted lock counts as held")
	}
}

func TestCrashesCountAgainstOneSaveOfOneFile(t *testing.T) {
	s := open(t, t.TempDir())
	save := watcher.Version{Size: 1}
	s.BeginWork("a", save, 0)
	endWork := s.BeginWork("a", save, s.Crashes("a", save))
	if got := [3]int{s.Crashes("a", save), s.Crashes("b", save), s.Crashes("a", watcher.Version{Size: 2})}; got != [3]int{2, 0, 0} {
		t.Errorf("got %v", got)
	}
	if endWork(); s.Crashes("a", save) != 0 {
		t.Error("the end of the work did not clear the record")
	}
}

func TestHealthTakesNoMoreRoomWhenItIsBad(t *testing.T) {
	dir := t.TempDir()
	s := open(t, dir)
	path, long := filepath.Join(dir, private, healthFile), strings.Repeat(`\`, healthSize)
	for _, h := range []Health{{long, long}, {CannotWrite: "disk full"}, {}} {
		s.SetHealth(h)
		_, got, _ := Read(dir)
		if size := len(testbook.Read(t, path)); size != healthSize || (*got == Health{}) != (h == Health{}) || !strings.HasPrefix(h.CannotWrite, got.CannotWrite) {
			t.Errorf("got %+v in %d bytes", got, size)
		}
	}
	testbook.Write(t, path, nil)
	if _, got, _ := Read(dir); got.CannotWrite == "" {
		t.Error("an empty file was taken for good health")
	}
}
