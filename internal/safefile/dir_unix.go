//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"syscall"
)

// Dir is an open folder, out of which no symbolic link leads.
type Dir struct{ root *os.Root }

func dirOf(root *os.Root, err error) (*Dir, error) {
	if err != nil {
		return nil, err
	}
	return &Dir{root}, nil
}

// OpenDir opens the folder at path, which may be a link.
func OpenDir(path string) (*Dir, error) { return dirOf(os.OpenRoot(path)) }

// Open opens the file at path, which may be a link, for reading.
func Open(path string) (*os.File, error) { return os.Open(path) }

// Sub opens the folder at a path below d.
func (d *Dir) Sub(path string) (*Dir, error) { return dirOf(d.root.OpenRoot(path)) }

// Path is the path by which the folder was opened.
func (d *Dir) Path() string { return d.root.Name() }

// Close closes the folder.
func (d *Dir) Close() { d.root.Close() }

// OpenFile is like [os.OpenFile].
func (d *Dir) OpenFile(name string, flag int) (*os.File, error) {
	return d.root.OpenFile(name, flag, 0o666)
}

// Lstat is like [os.Lstat].
func (d *Dir) Lstat(name string) (fs.FileInfo, error) { return d.root.Lstat(name) }

// Remove removes a file, whatever it holds. See [Dir.RemoveIf].
func (d *Dir) Remove(name string) error { return d.root.Remove(name) }

func (d *Dir) openSelf() (*os.File, error) { return d.root.Open(".") }

func (d *Dir) mkdir(name, model string) error {
	if err := d.root.Mkdir(name, 0o777); err != nil {
		return err
	}
	like, err := os.Stat(model)
	if err != nil {
		return err
	}
	if made, err := d.root.Open(name); err == nil {
		RightsOf(model, like).applyToFolder(made)
		made.Close()
	}
	return nil
}

// create makes a new file, which nobody else can open before it has its rights.
func (d *Dir) create(name string, rights *Rights) (*os.File, error) {
	const flag = os.O_WRONLY | os.O_CREATE | os.O_EXCL
	if rights == nil {
		return d.OpenFile(name, flag)
	}
	f, err := d.root.OpenFile(name, flag, 0o600)
	if err == nil {
		rights.applyToFile(f)
	}
	return f, err
}

// rename replaces whatever is at to.
func (d *Dir) rename(from, to string) error { return d.root.Rename(from, to) }

// renameIfFree fails with [fs.ErrExist] if anything is at to.
func (d *Dir) renameIfFree(from, to string) error {
	if err := d.renameWith(from, to, renameNoReplace); !errors.Is(err, errors.ErrUnsupported) {
		return err
	}
	// NFS takes no flags, but a hard link too is made only at a free name.
	switch err := d.root.Link(from, to); {
	case err == nil:
		return d.Remove(from)
	case !d.isFree(to):
		return fs.ErrExist
	}
	return d.rename(from, to) // A file that came since isFree would be replaced, but this file system has nothing safer.
}

// exchange swaps two names in one step, or fails with [errors.ErrUnsupported].
func (d *Dir) exchange(a, b string) error { return d.renameWith(a, b, renameExchange) }

// renameAt is a variable so that tests can stand in for a network file system.
var renameAt = systemRename

func (d *Dir) renameWith(from, to string, flag uint32) error {
	folder, err := d.openSelf()
	if err != nil {
		return err
	}
	defer folder.Close()
	if err = renameAt(int(folder.Fd()), from, to, flag); errors.Is(err, syscall.EINVAL) {
		return errors.ErrUnsupported
	}
	return err
}

// openIdle opens a file for reading, or fails with [ErrInUse] if another
// program is known to have it open for writing.
func (d *Dir) openIdle(name string) (*os.File, error) {
	f, err := d.OpenFile(name, os.O_RDONLY|syscall.O_NONBLOCK) // a named pipe must not hang the caller
	if errors.Is(err, syscall.EWOULDBLOCK) {                   // Samba has leased it to a client
		return nil, ErrInUse
	}
	if err == nil && hasWriter(f) {
		f.Close()
		return nil, ErrInUse
	}
	return f, err
}

// listedSpelling returns the name in the folder's listing that equals name but for case.
func (d *Dir) listedSpelling(name string) string {
	names, _ := d.Names() // failing that, the name stays as it is
	for _, listed := range names {
		if strings.EqualFold(listed, name) {
			return listed
		}
	}
	return name
}

// setHidden has nothing to do, since the leading dot hides a file.
func setHidden(string, bool) {}
