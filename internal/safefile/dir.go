package safefile

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Private is the hidden folder for allot's own files inside a planner's folder.
const Private = ".allot"

// Open opens a file for reading.
func (d *Dir) Open(name string) (*os.File, error) { return d.OpenFile(name, os.O_RDONLY) }

// ReadFile returns a file's content.
func (d *Dir) ReadFile(name string) ([]byte, error) {
	f, err := d.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(f)
}

// Names lists the folder, in no particular order.
func (d *Dir) Names() ([]string, error) {
	f, err := d.openSelf()
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return f.Readdirnames(0)
}

// MakeSub opens the subfolder name. If it is missing, MakeSub makes it as
// accessible as the folder at the path model.
func (d *Dir) MakeSub(name, model string) (*Dir, error) {
	if err := d.mkdir(name, model); err != nil && !errors.Is(err, fs.ErrExist) {
		return nil, err
	}
	if name == Private {
		setHidden(filepath.Join(d.Path(), name), true)
	}
	return d.Sub(name)
}

// Descend opens a path of folders below d, making the missing ones as
// accessible as d.
func (d *Dir) Descend(names ...string) (*Dir, error) {
	sub, err := d.MakeSub(names[0], d.Path())
	if err != nil || len(names) == 1 {
		return sub, err
	}
	defer sub.Close()
	return sub.Descend(names[1:]...)
}

// SyncNames makes the names in the folder survive a power cut, where the system can.
func (d *Dir) SyncNames() {
	if f, err := d.openSelf(); err == nil {
		_ = f.Sync() // Windows and some shares cannot
		f.Close()
	}
}

func (d *Dir) isFree(name string) bool {
	_, err := d.Lstat(name)
	return errors.Is(err, fs.ErrNotExist)
}
