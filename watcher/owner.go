package watcher

import (
	"os"
	"path/filepath"
)

const ownerPrefix = "~$"

// OwnerFile returns the name of the file that Microsoft Office or LibreOffice
// keeps beside path while someone has it open, or "" if there is none. An owner
// file can outlive a crash of the program that made it.
func OwnerFile(path string) string {
	dir, name := filepath.Split(path)
	for _, owner := range []string{ownerPrefix + name, ".~lock." + name + "#"} {
		if _, err := os.Lstat(dir + owner); err == nil {
			return owner
		}
	}
	return ""
}
