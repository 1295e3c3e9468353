//go:build !linux

package safefile

import (
	"runtime"
	"testing"
)

func onEachFileSystem(t *testing.T, test func(*testing.T)) {
	t.Helper()
	test(t)
}

func seesWriters(*Dir) bool { return runtime.GOOS == "windows" }
