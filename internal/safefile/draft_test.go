package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"allot/internal/testbook"
)

func folder(t *testing.T) *os.Root {
	t.Helper()
	dir, err := os.OpenRoot(t.TempDir())
	testbook.Check(t, err)
	t.Cleanup(func() { dir.Close() })
	return dir
}

func wantOnly(t *testing.T, dir *os.Root, text string) {
	t.Helper()
	testbook.WantNames(t, dir.Name(), "a")
	if got, err := dir.ReadFile("a"); string(got) != text {
		t.Fatalf("got %q, %v; want %q", got, err, text)
	}
}

func TestOnlyTheExpectedFileIsReplaced(t *testing.T) {
	dir := folder(t)
	testbook.Check(t, Write(dir, "a", []byte("first"), nil, nil))
	first, err := dir.Lstat("a")
	testbook.Check(t, err)
	testbook.Check(t, Write(dir, "a", []byte("second"), nil, first))
	for _, expected := range []os.FileInfo{nil, first} {
		if err := Write(dir, "a", []byte("third"), nil, expected); !errors.Is(err, ErrChanged) {
			t.Errorf("got %v, want ErrChanged", err)
		}
	}
	wantOnly(t, dir, "second")
}

func TestASaveAfterTheLastLookIsPutBack(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux swaps files")
	}
	dir := folder(t)
	testbook.Check(t, dir.WriteFile("a", []byte("old"), 0o666))
	old, err := dir.Lstat("a")
	testbook.Check(t, err)
	testbook.Check(t, dir.WriteFile("a", []byte("saved meanwhile"), 0o666))
	testbook.Check(t, dir.WriteFile("draft", []byte("result"), 0o666))
	for _, expected := range []os.FileInfo{nil, old} {
		if err := rename(dir, "draft", "a", expected); err == nil {
			t.Error("the save was overwritten")
		}
	}
	testbook.Check(t, dir.Remove("draft"))
	wantOnly(t, dir, "saved meanwhile")
}

func TestAFailedDraftLeavesNothing(t *testing.T) {
	dir := folder(t)
	if _, err := NewDraft(dir, nil, func(io.Writer) error { return io.ErrShortWrite }); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v", err)
	}
	defer func() {
		if recover() == nil {
			t.Error("the panic was swallowed")
		}
		testbook.WantNames(t, dir.Name())
	}()
	_, _ = NewDraft(dir, nil, func(io.Writer) error { panic("while writing") })
}

func TestSweepTakesOnlyTheDraftsOfEarlierProcesses(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{".allot-old.tmp", "sub/.allot-old.tmp", "9B1C.tmp", ".allot-live.tmp"} {
		path, when := filepath.Join(dir, name), processStart.Add(-time.Minute)
		if name == ".allot-live.tmp" {
			when = processStart.Add(time.Minute)
		}
		testbook.Write(t, path, nil)
		testbook.Check(t, os.Chtimes(path, when, when))
	}
	Sweep(dir, false)
	testbook.WantNames(t, dir, "sub/.allot-old.tmp", "9B1C.tmp", ".allot-live.tmp")
	Sweep(dir, true)
	testbook.WantNames(t, dir, "9B1C.tmp", ".allot-live.tmp")
}
