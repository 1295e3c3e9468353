//go:build unix

package convert

import (
	"os/exec"
	"syscall"
)

// killWithChildren makes cancelling cmd kill its process group, because the
// command is only a launcher for the program that does the work.
func killWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
