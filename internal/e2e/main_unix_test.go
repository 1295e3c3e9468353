//go:build unix

package e2e

import (
	"syscall"

	"allot/internal/testbook"
)

const programSuffix = ""

// stop sends SIGTERM, after which the watcher must end well.
func (p *process) stop() {
	p.Helper()
	testbook.Check(p, p.cmd.Process.Signal(syscall.SIGTERM))
	testbook.Eventually(p, "the watcher stops", p.hasEnded)
	if !p.cmd.ProcessState.Success() {
		p.Fatal("the watcher ended with", p.cmd.ProcessState)
	}
}
