package e2e

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"allot/internal/testbook"
)

// With an hour between scans, only notifications can get these files solved.
func TestTheKernelsQueueOfEventsOverflows(t *testing.T) {
	o := newOffice(t)
	setting, _ := os.ReadFile("/proc/sys/fs/inotify/max_queued_events")
	queue, err := strconv.Atoi(strings.TrimSpace(string(setting)))
	if err != nil || queue > 1<<17 {
		t.Skip("the queue is too long to fill, or its length is unknown")
	}
	o.configure("watch: {interval: 1h, settle: 30ms}")
	o.write("in/noise0", nil)
	o.write("in/noise1", nil)
	p := o.watch("in")
	p.settle("in")

	testbook.Check(t, p.cmd.Process.Signal(syscall.SIGSTOP))
	testbook.Eventually(t, "the watcher stands still", func() bool {
		return strings.Contains(string(testbook.Read(t, fmt.Sprintf("/proc/%d/stat", p.cmd.Process.Pid))), ") T ")
	})
	for i := range queue + 1 { // by turns, since the kernel folds repeats into one
		testbook.Check(t, os.Chtimes(o.path(fmt.Sprint("in/noise", i%2)), time.Now(), time.Now()))
	}
	o.save("in/new/unheard.xlsx", 11)
	testbook.Check(t, p.cmd.Process.Signal(syscall.SIGCONT))
	o.awaitAnswer("in/new/unheard.solved.xlsx", 11)
	p.settle("in/new")
	p.wantFinished("in/new/unheard.xlsx")
}
