package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"golang.org/x/sys/windows"
)

// Dir is an open folder, out of which no symbolic link or junction leads.
//
// It makes only Win32 calls on whole paths, which are as valid on a share as on
// a disk. An [os.Root] will not do: it renames relative to a handle, which
// [MS-FSCC] (FileRenameInformation) forbids over a network.
type Dir struct {
	path string
	// held keeps the folder open without sharing the right to delete it, so that nobody
	// can put a link in its place.
	held *os.File
}

var errLink = errors.New("path escapes from parent")

// OpenDir opens the folder at path, which may be a link.
func OpenDir(path string) (*Dir, error) {
	held, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	if info, err := held.Stat(); err != nil || !info.IsDir() {
		held.Close()
		return nil, &fs.PathError{Op: "open", Path: path, Err: windows.ERROR_DIRECTORY}
	}
	return &Dir{path, held}, nil
}

// Open opens the file at path, which may be a link, for reading. Unlike
// [os.Open], it does not keep a planner from saving the file meanwhile.
func Open(path string) (*os.File, error) {
	return createFileArgs{access: windows.GENERIC_READ, share: shareAll, disposition: windows.OPEN_EXISTING}.open(path)
}

// Sub opens the folder at a path below d.
func (d *Dir) Sub(path string) (*Dir, error) {
	name, rest, deeper := strings.Cut(filepath.Clean(path), string(filepath.Separator))
	sub, err := OpenDir(d.join(name))
	if err != nil {
		return nil, err
	}
	// To Lstat, a link or a junction is not a folder, while one of OneDrive's folders is.
	if info, err := d.Lstat(name); name != "." && (name == ".." || err != nil || !info.IsDir()) {
		sub.Close()
		return nil, &fs.PathError{Op: "open", Path: sub.path, Err: errLink}
	}
	if !deeper {
		return sub, nil
	}
	defer sub.Close()
	return sub.Sub(rest)
}

// Path is the path by which the folder was opened.
func (d *Dir) Path() string { return d.path }

// Close closes the folder.
func (d *Dir) Close() { d.held.Close() }

func (d *Dir) join(name string) string { return filepath.Join(d.path, name) }

// OpenFile is like [os.OpenFile], for O_RDONLY, O_WRONLY and O_CREATE.
func (d *Dir) OpenFile(name string, flag int) (*os.File, error) {
	if info, err := d.Lstat(name); err == nil && info.Mode()&fs.ModeSymlink != 0 {
		return nil, &fs.PathError{Op: "open", Path: d.join(name), Err: errLink}
	}
	o := createFileArgs{access: windows.GENERIC_READ, share: shareAll, disposition: windows.OPEN_EXISTING}
	if flag&os.O_WRONLY != 0 {
		o.access = windows.GENERIC_WRITE
	}
	if flag&os.O_CREATE != 0 {
		o.disposition = windows.OPEN_ALWAYS
	}
	return o.open(d.join(name))
}

// Lstat is like [os.Lstat].
func (d *Dir) Lstat(name string) (fs.FileInfo, error) { return os.Lstat(d.join(name)) }

// Remove removes a file, whatever it holds. See [Dir.RemoveIf].
func (d *Dir) Remove(name string) error {
	return retry(func() error { return os.Remove(d.join(name)) })
}

func (d *Dir) openSelf() (*os.File, error) { return os.Open(d.path) }

// mkdir lets the folder inherit its parent's access list. The files in it get their own.
func (d *Dir) mkdir(name, _ string) error { return os.Mkdir(d.join(name), 0o777) }

// rename replaces whatever is at to.
func (d *Dir) rename(from, to string) error {
	return d.move(from, to, windows.MOVEFILE_REPLACE_EXISTING)
}

// renameIfFree fails with [fs.ErrExist] if anything is at to.
func (d *Dir) renameIfFree(from, to string) error { return d.move(from, to, 0) }

// exchange does not exist on Windows. ReplaceFile makes two renames too, and does not
// promise to spare a file that is saved between them.
func (d *Dir) exchange(_, _ string) error { return errors.ErrUnsupported }

func (d *Dir) move(from, to string, flags uint32) error {
	return retry(func() error { return windows.MoveFileEx(widePath(d.join(from)), widePath(d.join(to)), flags) })
}

// openIdle opens a file for reading, or fails with [ErrInUse] if another
// program has it open for writing.
func (d *Dir) openIdle(name string) (f *os.File, err error) {
	o := createFileArgs{access: windows.GENERIC_READ, share: shareAll &^ windows.FILE_SHARE_WRITE, disposition: windows.OPEN_EXISTING}
	if f, err = o.open(d.join(name)); errors.Is(err, windows.ERROR_SHARING_VIOLATION) {
		return nil, ErrInUse
	}
	return f, err
}

// longestPause is the last of the pauses, which double and so add up to about a second.
const longestPause = 512 * time.Millisecond

// retry tries again for a while, since virus scanners and indexers hold fresh
// files open for a moment.
func retry(try func() error) error {
	for pause := time.Millisecond; ; pause *= 2 {
		err := try()
		shared := errors.Is(err, windows.ERROR_SHARING_VIOLATION)
		switch {
		case shared && pause > longestPause:
			return ErrInUse
		case !shared && !errors.Is(err, windows.ERROR_ACCESS_DENIED) || pause > longestPause:
			return err
		}
		time.Sleep(pause)
	}
}

// listedSpelling returns the name in the folder's listing that equals name but for case.
func (d *Dir) listedSpelling(name string) string {
	var found windows.Win32finddata
	search, err := windows.FindFirstFile(widePath(d.join(name)), &found)
	if err != nil {
		return name
	}
	_ = windows.FindClose(search) // nothing was written
	return windows.UTF16ToString(found.FileName[:])
}

// setHidden does what it can: a file that shows does no harm.
func setHidden(path string, hidden bool) {
	had, err := windows.GetFileAttributes(widePath(path))
	want := had &^ windows.FILE_ATTRIBUTE_HIDDEN
	if hidden {
		want |= windows.FILE_ATTRIBUTE_HIDDEN
	}
	if err == nil && want != had {
		_ = windows.SetFileAttributes(widePath(path), want|windows.FILE_ATTRIBUTE_NORMAL)
	}
}

const shareAll = windows.FILE_SHARE_READ | windows.FILE_SHARE_WRITE | windows.FILE_SHARE_DELETE

// createFileArgs holds the arguments of CreateFile.
type createFileArgs struct {
	access, share, disposition, attributes uint32
	security                               *windows.SecurityAttributes
}

func (o createFileArgs) open(path string) (*os.File, error) {
	handle, err := windows.CreateFile(widePath(path), o.access, o.share, o.security, o.disposition, o.attributes, 0)
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: path, Err: err}
	}
	return os.NewFile(uintptr(handle), path), nil
}

// longPath returns path in the form that is not limited to 260 characters.
func longPath(path string) string {
	whole, err := filepath.Abs(path)
	switch {
	case err != nil || strings.HasPrefix(whole, `\\?\`) || strings.HasPrefix(whole, `\\.\`):
		return path
	case strings.HasPrefix(whole, `\\`):
		return `\\?\UNC` + whole[1:]
	}
	return `\\?\` + whole
}

// widePath is nil, which every call refuses, for a path with a NUL in it.
func widePath(path string) *uint16 {
	wide, _ := windows.UTF16PtrFromString(longPath(path))
	return wide
}
