package safefile

import (
	"os"

	"golang.org/x/sys/unix"
)

const (
	renameNoReplace = unix.RENAME_EXCL
	renameExchange  = unix.RENAME_SWAP
)

func systemRename(folder int, from, to string, flag uint32) error {
	return unix.RenameatxNp(folder, from, folder, to, flag)
}

// hasWriter cannot tell, since macOS has no leases.
func hasWriter(*os.File) bool { return false }
