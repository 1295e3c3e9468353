//go:build !linux

package safefile

import (
	"io/fs"
	"os"
	"runtime"
	"time"
)

// rename insists for a second on Windows, where virus scanners and indexers
// hold fresh files open for a moment.
func rename(dir *os.Root, draft, name string, old fs.FileInfo) error {
	for pause := time.Millisecond; ; pause *= 2 {
		err := dir.Rename(draft, name)
		if err == nil || runtime.GOOS != "windows" || pause > time.Second/2 {
			return err
		}
		time.Sleep(pause)
		if !Unchanged(dir, name, old) {
			return ErrChanged
		}
	}
}
