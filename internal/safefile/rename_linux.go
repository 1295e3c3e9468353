package safefile

import (
	"errors"
	"io/fs"
	"os"

	"golang.org/x/sys/unix"
)

// rename closes the gap between looking at a name and taking it. A new name is
// taken only if it is free. An old file is swapped out, looked at once more, and
// swapped back if it proves to be a newer save. Where the file system can do
// neither, it is a plain rename.
func rename(dir *os.Root, draft, name string, old fs.FileInfo) error {
	folder, err := dir.Open(".")
	if err != nil {
		return err
	}
	defer folder.Close()
	fd := int(folder.Fd())
	how := uint(unix.RENAME_EXCHANGE)
	if old == nil {
		how = unix.RENAME_NOREPLACE
	}
	switch err := unix.Renameat2(fd, draft, fd, name, how); {
	case errors.Is(err, unix.EINVAL) || errors.Is(err, errors.ErrUnsupported):
		return dir.Rename(draft, name)
	case err != nil || old == nil:
		return err
	case !Unchanged(dir, draft, old):
		return errors.Join(ErrChanged, unix.Renameat2(fd, draft, fd, name, how))
	}
	_ = dir.Remove(draft) // failing that, Sweep will
	return nil
}
