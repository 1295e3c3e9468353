package job

import (
	"bytes"
	"flag"
	"os"
	"slices"
	"testing"
	"time"

	"allot/internal/testbook"
)

var races = flag.Int("races", 20, "how many saves race the rewriting of each kind of workbook")

// Package safefile aims its races more finely. These are of whole jobs.
func TestNoSaveIsLostToARewrite(t *testing.T) {
	for name, mode := range map[string]func(*Task){"a.xlsx": inPlace, "a.solved.xlsx": to("")} {
		t.Run(name, func(t *testing.T) {
			d := newFolder(t)
			d.save("a.xlsx", 11)
			d.run("a.xlsx", mode)
			solved, next := testbook.Edit(t, d.path(name), 12), testbook.Edit(t, d.path(name), 13)
			// The delay is adjusted until the save and the result arrive together, whatever the speed of the machine.
			delay, won := time.Millisecond, 0
			for n := range *races {
				d.write(name, solved)
				saved := make(chan error)
				o := d.run(name, mode, whenDrafted(func() {
					time.AfterFunc(delay, func() { saved <- saveAsExcel(d, name, next) })
				}))
				testbook.Check(t, <-saved)
				if !bytes.Equal(d.read(name), next) || !slices.Equal(testbook.Names(d.dir), slices.Compact([]string{name, "a.xlsx"})) {
					t.Fatalf("race %d: the save was lost, or there is litter among %q; the job ended with %+v", n, testbook.Names(d.dir), o)
				}
				if o.Output == "" {
					delay += delay / 8
				} else {
					delay, won = delay-delay/9, won+1
				}
			}
			t.Logf("%d races: the result came first in %d", *races, won)
		})
	}
}

// saveAsExcel has no owner file, so that nothing but the replacement guards the save.
// After an error it saves again, as the planner would.
func saveAsExcel(d folder, name string, data []byte) error {
	err := os.WriteFile(d.path("3F2A1000"), data, 0o666)
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		_ = os.Rename(d.path(name), d.path("9B1C.tmp")) // the name may be free for an instant
		err = os.Rename(d.path("3F2A1000"), d.path(name))
		if os.Remove(d.path("9B1C.tmp")); err == nil {
			break
		}
	}
	return err
}
