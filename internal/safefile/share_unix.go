//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"syscall"
)

// share gives f the mode, and the owner and group of like, as far as this user
// and this file system allow: only root gives files away, and shares often
// keep no modes.
func share(f *os.File, like fs.FileInfo, mode fs.FileMode) {
	if stat, ok := like.Sys().(*syscall.Stat_t); ok && f.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		_ = f.Chown(-1, int(stat.Gid))
	}
	_ = f.Chmod(mode)
}
