// Package safefile writes files so that a crash, a full disk or somebody else's
// save at the same moment can neither tear one nor lose one.
//
// A file is drafted under a temporary name beside its place, synced, and only
// then given its name. Everything goes through an [os.Root], so no symbolic link
// leads out of the folder.
package safefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"
	"time"
)

// ErrChanged means that someone else touched a file first. Nothing was
// overwritten, and it is right to look again and start over.
var ErrChanged = errors.New("the file changed meanwhile")

// Drafts are hidden, and end as the files that OneDrive does not sync.
const (
	draftPrefix = ".allot-"
	draftSuffix = ".tmp"
)

// Draft is a written file that has no name yet.
type Draft struct {
	dir  *os.Root
	name string   // "" once it is published
	file *os.File // nil once it is synced
}

// NewDraft has write fill a new file in dir. The file is as readable and
// writable as like, or has the usual permissions if like is nil. The caller must call Discard.
func NewDraft(dir *os.Root, like fs.FileInfo, write func(io.Writer) error) (*Draft, error) {
	d := &Draft{dir: dir, name: draftPrefix + rand.Text()[:12] + draftSuffix}
	mode := fs.FileMode(0o666)
	if like != nil {
		mode &= like.Mode()
	}
	var err error
	if d.file, err = dir.OpenFile(d.name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode|0o600); err != nil {
		return nil, err
	}
	filled := false
	defer func() { // deferred, because write may panic
		if !filled {
			d.Discard()
		}
	}()
	if like != nil {
		share(d.file, like, mode)
	}
	buffer := bufio.NewWriterSize(d.file, 32<<10)
	if err := write(buffer); err != nil {
		return nil, err
	}
	if err := buffer.Flush(); err != nil {
		return nil, err
	}
	filled = true
	return d, nil
}

// Discard removes the draft, unless it was published.
func (d *Draft) Discard() {
	if d.file != nil {
		d.file.Close()
	}
	if d.name != "" {
		_ = d.dir.Remove(d.name) // failing that, Sweep will
	}
}

// Sync puts the draft on the disk. Publish does so too; calling it first
// shortens the time between the caller's last checks and the renaming.
func (d *Draft) Sync() error {
	if d.file == nil {
		return nil
	}
	err := d.file.Sync()
	if errors.Is(err, errors.ErrUnsupported) {
		err = nil
	}
	err = errors.Join(err, d.file.Close())
	d.file = nil
	return err
}

// Publish gives the draft its name, in place of the file that old describes, or
// of none if old is nil. If anything else is there by now, it fails with
// [ErrChanged].
func (d *Draft) Publish(name string, old fs.FileInfo) error {
	if err := d.Sync(); err != nil {
		return err
	}
	if !Unchanged(d.dir, name, old) {
		return ErrChanged
	}
	err := rename(d.dir, d.name, name, old)
	if errors.Is(err, fs.ErrExist) || errors.Is(err, fs.ErrNotExist) {
		return ErrChanged
	}
	if err == nil {
		d.name = ""
	}
	return err
}

// Unchanged reports whether name is still the file that old describes, or
// still absent if old is nil.
func Unchanged(dir *os.Root, name string, old fs.FileInfo) bool {
	now, err := dir.Lstat(name)
	if old == nil {
		return errors.Is(err, fs.ErrNotExist)
	}
	return err == nil && Same(old, now)
}

// Same reports whether a and b describe one save of one file.
func Same(a, b fs.FileInfo) bool {
	return os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}

// Write drafts data and publishes it.
func Write(dir *os.Root, name string, data []byte, like, old fs.FileInfo) error {
	d, err := NewDraft(dir, like, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
	if err != nil {
		return err
	}
	defer d.Discard()
	return d.Publish(name, old)
}

var processStart = time.Now()

// Sweep removes the drafts that earlier processes left in dir and its [Private]
// folder, or in all its subfolders if deep. Should it take one from a live
// process, that process gets [ErrChanged] and starts over.
func Sweep(dir string, deep bool) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return
	}
	defer root.Close()
	_ = fs.WalkDir(os.DirFS(dir), ".", func(path string, e fs.DirEntry, err error) error {
		switch {
		case err != nil || e.IsDir() && !deep && path != "." && !strings.HasPrefix(path, Private):
			return fs.SkipDir
		case strings.HasPrefix(e.Name(), draftPrefix) && strings.HasSuffix(e.Name(), draftSuffix):
			if info, err := e.Info(); err == nil && info.ModTime().Before(processStart) {
				_ = root.Remove(path) // the next sweep tries again
			}
		}
		return nil
	})
}
