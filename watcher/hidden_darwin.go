package watcher

import (
	"io/fs"
	"syscall"

	"golang.org/x/sys/unix"
)

// isHiddenOrOffline goes by the Finder's flag, and by that of files which
// reading would download from OneDrive or iCloud.
func isHiddenOrOffline(e fs.DirEntry) bool {
	info, err := e.Info()
	if err != nil {
		return false
	}
	stat, ok := info.Sys().(*syscall.Stat_t)
	return ok && (stat.Flags&unix.UF_HIDDEN != 0 || stat.Flags&unix.SF_DATALESS != 0 && !e.IsDir())
}
