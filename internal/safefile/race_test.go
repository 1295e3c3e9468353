package safefile

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"

	"allot/internal/testbook"
)

var races = flag.Int("races", 100, "how many saves of each kind race a replacement")

// savers are the ways in which programs save. An error is one that the planner
// would see, and would answer by saving again.
var savers = map[string]func(path string, data []byte) error{
	"Excel": func(path string, data []byte) error {
		draft, old := filepath.Join(filepath.Dir(path), "3F2A1000"), filepath.Join(filepath.Dir(path), "9B1C.tmp")
		defer os.Remove(old)
		if err := os.WriteFile(draft, data, 0o666); err != nil {
			return err
		}
		if err := os.Rename(path, old); err != nil && !errors.Is(err, os.ErrNotExist) {
			return err
		}
		return os.Rename(draft, path)
	},
	"renaming over": func(path string, data []byte) error {
		if err := os.WriteFile(path+".new", data, 0o666); err != nil {
			return err
		}
		return os.Rename(path+".new", path)
	},
	"writing over": func(path string, data []byte) error { return os.WriteFile(path, data, 0o666) },
}

// spin waits more finely than a sleep can.
func spin(d time.Duration) {
	for began := time.Now(); d > 0; {
		if time.Since(began) >= d {
			return
		}
	}
}

// race has a save meet the replacement of the content before it. Whichever comes
// first, the save must be what the file then holds. A positive lag holds back
// the save, and a negative one the replacement.
//
// One writer cannot be seen: it has looked the name up, and is interrupted
// inside the kernel before it has the file open. Its save is found in the kept file.
func race(t *testing.T, dir *Dir, save func(string, []byte) error, n int, lag time.Duration) (replaced, kept bool) {
	t.Helper()
	old, saved := fmt.Sprintf("old %6d", n), fmt.Sprintf("new %6d", n)
	put(t, dir, "a", old)
	draft, err := dir.draftOf([]byte("the result"), nil)
	testbook.Check(t, err)
	testbook.Check(t, draft.Sync())
	started, done := make(chan struct{}), make(chan error)
	go func() {
		close(started)
		spin(lag)
		err := save(filepath.Join(dir.Path(), "a"), []byte(saved))
		for deadline := time.Now().Add(time.Minute); err != nil && time.Now().Before(deadline); time.Sleep(time.Millisecond) {
			err = save(filepath.Join(dir.Path(), "a"), []byte(saved))
		}
		done <- err
	}()
	<-started
	spin(-lag)
	err = draft.PublishAndKeep("a", digest(old), "kept")
	draft.Discard()
	testbook.Check(t, <-done)
	if err != nil && !errors.Is(err, ErrChanged) && !errors.Is(err, ErrInUse) {
		t.Fatalf("race %d: %v", n, err)
	}
	replaced = err == nil
	if text, err := dir.ReadFile("kept"); err == nil {
		if kept = string(text) == saved; kept {
			saved = "the result"
		}
		testbook.Check(t, dir.Remove("kept"))
	}
	wantOnly(t, dir, saved)
	return replaced, kept
}

func TestNoSaveIsLostInARace(t *testing.T) {
	for name, save := range savers {
		t.Run(name, func(t *testing.T) {
			onEachFileSystem(t, func(t *testing.T) {
				t.Helper()
				dir := folder(t)
				// The lag drifts towards a dead heat, whatever the speed of the machine.
				const step = 20 * time.Microsecond
				random := rand.New(rand.NewPCG(1, 2))
				lag, won, keptOnly := time.Duration(0), 0, 0
				for n := range *races {
					replaced, kept := race(t, dir, save, n, lag+time.Duration(random.NormFloat64()*float64(2*step)))
					if lag += step; replaced {
						lag, won = lag-2*step, won+1
					}
					if kept {
						keptOnly++
					}
				}
				t.Logf("%d races: the replacement came first in %d, and %d saves are only in the kept file", *races, won, keptOnly)
				if keptOnly > 0 && name != "writing over" || keptOnly > *races/20 && seesWriters(dir) {
					t.Error("saves were displaced and not put back")
				}
			})
		})
	}
}
