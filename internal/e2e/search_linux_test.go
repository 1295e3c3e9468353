package e2e

import (
	"os"
	"strings"
	"testing"

	"allot/internal/testbook"
)

func TestCBCEndsWithAllot(t *testing.T) {
	for name, end := range map[string]func(*process){"stopped": (*process).stop, "killed": (*process).kill} {
		t.Run(name, func(t *testing.T) {
			o := newOffice(t)
			o.program("slow", `echo $$ >"$HOME/draft"; mv "$HOME/draft" "$HOME/pid"; exec sleep 600`)
			o.configure(quick + "cbc: ./slow\nsearch_time: 3m\n")
			o.write("inbox/mix.xlsx", testbook.ProductMix(o))
			p := o.watch("inbox")
			o.awaitFile("pid")
			isRunning := func() bool { // One that has ended has no command line, even before it is reaped.
				command, _ := os.ReadFile("/proc/" + strings.TrimSpace(string(o.read("pid"))) + "/cmdline")
				return len(command) > 0
			}
			testbook.Eventually(o, "CBC runs", isRunning)
			end(p)
			testbook.Eventually(o, "CBC ends", func() bool { return !isRunning() })
		})
	}
}
