package job

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"allot/internal/safefile"
	"allot/watcher"
)

// destination is the folder that a task's result goes to.
type destination struct {
	task Task
	in   *input
	dir  *os.Root // nil until it is opened
}

func (d *destination) path(name string) string { return filepath.Join(d.task.Destination(), name) }

// isBeside reports whether the destination is the input's own folder.
func (d *destination) isBeside() bool {
	if d.task.Settings.Out == "" {
		return true
	}
	out, errOut := os.Stat(d.task.Settings.Out)
	folder, errFolder := os.Stat(d.task.Folder)
	return errOut == nil && errFolder == nil && os.SameFile(out, folder)
}

// inPlace reports whether the settings send the result into the input. One that
// cannot take sheets, whatever its extension claims, is read-only or is a link
// gets its result beside it instead.
func (d *destination) inPlace() bool {
	_, ext := splitName(d.in.name)
	return d.task.Settings.InPlace && takesSheets(ext) && d.in.unzipped > 0 && !d.in.isLink() && d.in.isWritable()
}

// rewrites reports whether the result takes the input's place: by the settings,
// or because the input is a result already.
func (d *destination) rewrites() bool {
	return d.inPlace() || d.in.isResult() && !d.in.isLink() && d.isBeside()
}

// content identifies what the planner saved. It stays the same when allot
// rewrites a workbook, which is why rewriting never sets off another job.
func (d *destination) content() string {
	if m := d.in.mark; m.kind == resultMark && !m.edited && d.rewrites() {
		return cmp.Or(m.edits, m.input)
	}
	return d.in.hash
}

// open opens the folder, making what is missing of the mirrored tree.
func (d *destination) open() (err error) {
	if d.dir != nil {
		return nil
	}
	out := d.task.Settings.Out
	if out == "" {
		d.dir, err = d.in.dir.OpenRoot(".")
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	dir, err := os.OpenRoot(out)
	mirrored := d.task.Folder
	for name := range strings.SplitSeq(filepath.Dir(d.task.Path), string(filepath.Separator)) {
		if err != nil || name == "." {
			break
		}
		mirrored = filepath.Join(mirrored, name)
		dir, err = mirror(dir, name, mirrored)
	}
	d.dir = dir
	return err
}

// openIfPresent opens the folder, unless it would have to be made.
func (d *destination) openIfPresent() bool {
	_, err := os.Stat(d.task.Destination())
	return err == nil && d.open() == nil
}

// mirror closes parent and opens its subfolder name, made like the folder model.
func mirror(parent *os.Root, name, model string) (*os.Root, error) {
	defer parent.Close()
	like, err := os.Stat(model)
	if err != nil {
		return nil, err
	}
	return safefile.Subfolder(parent, name, like)
}

func (d *destination) close() {
	if d.dir != nil {
		d.dir.Close()
	}
}

// source ties a file of this name to the input, among all whose results come
// here. The input's path is relative, so that the folders can move together or
// be mounted elsewhere. The name counts, so that a copy is the copier's own.
func (d *destination) source(name string) string {
	source := d.in.name
	if d.task.Settings.Out != "" {
		source = filepath.Join(realPath(filepath.Dir(d.task.File())), source)
		if relative, err := filepath.Rel(realPath(d.task.Destination()), source); err == nil {
			source = relative
		}
	}
	return hashOf([]byte(filepath.ToSlash(source) + "\x00" + name))
}

func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	return path
}

// openError says that a file cannot be rewritten while someone has it open.
type openError struct{ path, owner string }

func (e *openError) Error() string {
	return fmt.Sprintf("%s is open, and can be solved once it is closed. If nobody has it open, delete %s.", filepath.Base(e.path), e.owner)
}

func whileClosed(path string) error {
	if owner := watcher.OwnerFile(path); owner != "" {
		return &openError{path, owner}
	}
	return nil
}
