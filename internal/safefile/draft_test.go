package safefile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"allot/internal/testbook"
)

func folder(t *testing.T) *Dir {
	t.Helper()
	dir, err := OpenDir(t.TempDir())
	testbook.Check(t, err)
	t.Cleanup(dir.Close)
	return dir
}

func put(t *testing.T, dir *Dir, name, text string) {
	t.Helper()
	testbook.Write(t, filepath.Join(dir.Path(), name), []byte(text))
}

func digest(text string) Digest { return DigestOf([]byte(text)) }

func wantOnly(t *testing.T, dir *Dir, text string) {
	t.Helper()
	testbook.WantNames(t, dir.Path(), "a")
	if got, err := dir.ReadFile("a"); string(got) != text {
		t.Fatalf("got %q, %v; want %q", got, err, text)
	}
}

func TestOnlyTheExpectedContentIsReplacedOrRemoved(t *testing.T) {
	onEachFileSystem(t, func(t *testing.T) {
		t.Helper()
		dir := folder(t)
		testbook.Check(t, dir.Write("a", []byte("first"), nil, Absent))
		testbook.Check(t, dir.Write("a", []byte("other"), nil, digest("first")))
		for _, err := range []error{
			dir.Write("a", []byte("third"), nil, Absent),
			dir.Write("a", []byte("third"), nil, digest("first")),
			dir.Write("gone", []byte("third"), nil, digest("first")),
			dir.RemoveIf("a", digest("first")),
		} {
			if !errors.Is(err, ErrChanged) {
				t.Errorf("got %v, want ErrChanged", err)
			}
		}
		wantOnly(t, dir, "other")
		testbook.Check(t, dir.RemoveIf("a", digest("other")))
		testbook.WantNames(t, dir.Path())
	})
}

func TestLongNamesAndPaths(t *testing.T) {
	deep, err := folder(t).Descend(strings.Repeat("d", 150), strings.Repeat("e", 150))
	testbook.Check(t, err)
	defer deep.Close()
	name := strings.Repeat("é", 124) + ".xlsx"
	testbook.Check(t, deep.Write(name, []byte("first"), nil, Absent))
	testbook.Check(t, deep.Write(name, []byte("other"), nil, digest("first")))
	testbook.WantNames(t, deep.Path(), name)
}

func TestAFileThatAWriterHasOpenIsLeftAlone(t *testing.T) {
	dir := folder(t)
	put(t, dir, "a", "first")
	writer, err := dir.OpenFile("a", os.O_WRONLY)
	testbook.Check(t, err)
	defer writer.Close()
	if !seesWriters(dir) {
		t.Skip("this system does not tell")
	}
	if err := dir.Write("a", []byte("other"), nil, digest("first")); !errors.Is(err, ErrInUse) {
		t.Errorf("got %v, want ErrInUse", err)
	}
	_, err = writer.WriteString("saved")
	testbook.Check(t, err)
	wantOnly(t, dir, "saved")
}

func TestOfTwoSavesDuringAReplacementNeitherIsLost(t *testing.T) {
	dir := folder(t)
	r := replacement{dir: dir, name: "a.xlsx", before: digest("old"), after: digest("result")}
	displaced := r.tempName()
	put(t, dir, displaced, "earlier save")
	put(t, dir, r.name, "later save")
	if err := r.verify(displaced); !errors.Is(err, ErrChanged) {
		t.Errorf("got %v", err)
	}
	var texts []string
	for _, name := range testbook.Names(dir.Path()) {
		texts = append(texts, name[:2]+filepath.Ext(name)+": "+string(testbook.Read(t, filepath.Join(dir.Path(), name))))
	}
	if got := strings.Join(texts, ", "); got != "a .xlsx: earlier save, a..xlsx: later save" {
		t.Errorf("the folder holds %s", got)
	}
}

func TestAFailedDraftLeavesNothing(t *testing.T) {
	dir := folder(t)
	if _, err := dir.NewDraft(nil, func(io.Writer) error { return io.ErrShortWrite }); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v", err)
	}
	defer func() {
		if recover() == nil {
			t.Error("the panic was swallowed")
		}
		testbook.WantNames(t, dir.Path())
	}()
	_, _ = dir.NewDraft(nil, func(io.Writer) error { panic("while writing") })
}

func TestSweepTakesOnlyTheDraftsOfEarlierProcesses(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{".allot-old.tmp", ".allot/backups/a/.allot-old.tmp", "9B1C.tmp", ".allot-live.tmp"} {
		path, when := filepath.Join(dir, name), processStart.Add(-time.Minute)
		if name == ".allot-live.tmp" {
			when = processStart.Add(time.Minute)
		}
		testbook.Write(t, path, nil)
		testbook.Check(t, os.Chtimes(path, when, when))
	}
	Sweep(dir)
	testbook.WantNames(t, dir, "9B1C.tmp", ".allot-live.tmp")
	testbook.WantNames(t, filepath.Join(dir, Private))
}

func TestSweepFinishesAReplacementKilledAtAnyStep(t *testing.T) {
	for step, c := range map[string]struct {
		named     string // "" if the name is free
		temporary []string
		want      string
	}{
		"before the swap":           {"old", []string{"result"}, "old"},
		"between two renames":       {"", []string{"result", "old"}, "old"},
		"with a save between them":  {"save", []string{"result", "old"}, "save"},
		"with a save displaced":     {"", []string{"result", "save"}, "save"},
		"after the swap":            {"result", []string{"old"}, "result"},
		"after swapping out a save": {"result", []string{"save"}, "save"},
		"after putting it back":     {"save", []string{"result"}, "save"},
	} {
		t.Run(step, func(t *testing.T) {
			dir := folder(t)
			r := replacement{dir: dir, name: "a", before: digest("old"), after: digest("result")}
			if c.named != "" {
				put(t, dir, "a", c.named)
			}
			for _, text := range c.temporary {
				put(t, dir, r.tempName(), text)
			}
			Sweep(dir.Path())
			wantOnly(t, dir, c.want)
		})
	}
}

func TestSpellingFollowsTheFileSystem(t *testing.T) {
	dir := folder(t)
	put(t, dir, "Crews.xlsx", "")
	_, err := dir.Lstat("crews.XLSX")
	want := map[bool]string{true: "Crews.xlsx", false: "crews.XLSX"}[err == nil]
	if got := dir.Spelling("crews.XLSX"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if same := SamePath(filepath.Join(dir.Path(), "Crews.xlsx"), filepath.Join(dir.Path(), "crews.XLSX")); same != (err == nil) {
		t.Errorf("SamePath is %v, and Lstat says %v", same, err)
	}
}
