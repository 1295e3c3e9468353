package safefile

import (
	"errors"
	"io/fs"
	"os"
)

// Private is the hidden folder for allot's own files inside a planner's folder.
const Private = ".allot"

// Subfolder opens the folder name in parent. If it is missing, Subfolder makes
// it as accessible as the folder that like describes.
func Subfolder(parent *os.Root, name string, like fs.FileInfo) (*os.Root, error) {
	switch err := parent.Mkdir(name, 0o777); {
	case err == nil:
		if made, err := parent.Open(name); err == nil {
			share(made, like, like.Mode()&(fs.ModePerm|fs.ModeSetgid|fs.ModeSticky)|0o700)
			made.Close()
		}
	case !errors.Is(err, fs.ErrExist):
		return nil, err
	}
	return parent.OpenRoot(name)
}

// Descend opens a path of folders below parent, making the missing ones as
// accessible as parent.
func Descend(parent *os.Root, names ...string) (*os.Root, error) {
	like, err := parent.Stat(".")
	if err != nil {
		return nil, err
	}
	dir, err := Subfolder(parent, names[0], like)
	if err != nil || len(names) == 1 {
		return dir, err
	}
	defer dir.Close()
	return Descend(dir, names[1:]...)
}

// SyncNames makes the names in dir survive a power cut, where the system can.
func SyncNames(dir *os.Root) {
	if f, err := dir.Open("."); err == nil {
		_ = f.Sync() // Windows and some shares cannot
		f.Close()
	}
}
