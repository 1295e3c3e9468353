package convert

import (
	"os/exec"
	"strconv"
)

// killWithChildren makes cancelling cmd kill its tree of processes, because the
// command is only a launcher for the program that does the work.
func killWithChildren(cmd *exec.Cmd) {
	cmd.Cancel = func() error {
		if exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid)).Run() == nil {
			return nil
		}
		return cmd.Process.Kill()
	}
}
