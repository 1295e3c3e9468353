//go:build linux

package e2e

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"allot/internal/testbook"
)

var soak = flag.Int("soak", 0, "take this many workbooks through one watcher")

// TestSoak feeds one watcher on its default settings, a fifth at a time. It then
// saves every workbook again, to tell memory for files from memory for solves:
//
//	go test ./internal/e2e -run Soak -v -timeout 30m -soak 10000
func TestSoak(t *testing.T) {
	if *soak == 0 {
		t.Skip("needs -soak")
	}
	o := newOffice(t)
	random := rand.New(rand.NewPCG(1, 2))
	var books [50][]byte
	for k := range books {
		books[k] = testbook.Workbook(t, testbook.Table(30, 30, func(int, int) any { return 1 + random.IntN(1000) }))
	}
	p := o.start(o.command(allot, "watch", "in"))
	solved := func() int { return strings.Count(p.stderr.String(), "msg=solved") }
	began := time.Now()
	for save := range 2 * *soak {
		i, round := save%*soak, save / *soak
		o.write(fmt.Sprintf("in/%02d/%05d.xlsx", i%20, i), books[(i+round)%len(books)])
		if fed := save + 1; fed%(*soak/5) == 0 {
			for done := solved(); done < fed; done = solved() {
				testbook.Eventually(t, "more are solved", func() bool { time.Sleep(200 * time.Millisecond); return solved() > done })
			}
			t.Logf("%6d solved after %4.0f s, %3d MB resident", fed, time.Since(began).Seconds(), p.megabytes())
		}
	}

	time.Sleep(10 * time.Second)
	const idle = 30 * time.Second
	before := p.stat(userTicks) + p.stat(systemTicks)
	time.Sleep(idle)
	t.Logf("idle: %.1f%% of one core, %d MB resident", float64(p.stat(userTicks)+p.stat(systemTicks)-before)/idle.Seconds(), p.megabytes())

	began = time.Now()
	o.save("in/last.xlsx", 11)
	o.awaitFile("in/last.solved.xlsx")
	t.Logf("one more answer took %.1f s", time.Since(began).Seconds())
	p.stop()
	if files := len(testbook.Names(o.path("in"))); solved() != 2**soak+1 || files != 2*(*soak+1) {
		t.Errorf("%d were solved, and the folder holds %d files", solved(), files)
	}
}

// Fields of /proc/PID/stat, counting from 1. A tick is a hundredth of a second.
const (
	userTicks     = 14
	systemTicks   = 15
	residentPages = 24
)

func (p *process) stat(field int) int {
	n, err := strconv.Atoi(strings.Fields(string(testbook.Read(p, fmt.Sprintf("/proc/%d/stat", p.cmd.Process.Pid))))[field-1])
	testbook.Check(p, err)
	return n
}

func (p *process) megabytes() int { return p.stat(residentPages) * os.Getpagesize() >> 20 }
