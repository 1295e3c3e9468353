package job

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/internal/safefile"
	"allot/watcher"
)

// destination is the folder that a task's result goes to.
type destination struct {
	task Task
	in   *input
	dir  *safefile.Dir // nil until it is opened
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
// is read-only, is a link, or is not really an .xlsx or .xlsm file gets its result
// beside it instead.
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
		return cmp.Or(m.note.edits, m.note.input)
	}
	return string(d.in.hash)
}

// open opens the folder, making what is missing of the mirrored tree.
func (d *destination) open() (err error) {
	if d.dir != nil {
		return nil
	}
	out := d.task.Settings.Out
	if out == "" {
		d.dir, err = d.in.dir.Sub(".")
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	dir, err := safefile.OpenDir(out)
	mirrored := d.task.Folder
	for name := range strings.SplitSeq(filepath.Dir(d.task.Path), string(filepath.Separator)) {
		if err != nil || name == "." {
			break
		}
		mirrored = filepath.Join(mirrored, name)
		parent := dir
		dir, err = parent.MakeSub(name, mirrored)
		parent.Close()
	}
	d.dir = dir
	return err
}

// openIfPresent opens the folder, unless it would have to be made.
func (d *destination) openIfPresent() bool {
	_, err := os.Stat(d.task.Destination())
	return err == nil && d.open() == nil
}

func (d *destination) close() {
	if d.dir != nil {
		d.dir.Close()
	}
}

// source ties a file of this name to the input.
func (d *destination) source(name string) string { return d.task.source(d.in.name, name) }

// source returns a hash that ties the file of this name in the task's destination
// to one input. The input's path is relative, so that the folders can move together
// or be mounted elsewhere. The name is part of the hash, so that a copy under
// another name is never taken for allot's own.
func (t Task) source(input, name string) string {
	if t.Settings.Out != "" {
		input = filepath.Join(realPath(filepath.Dir(t.File())), input)
		if relative, err := filepath.Rel(realPath(t.Destination()), input); err == nil {
			input = relative
		}
	}
	return hashOf([]byte(filepath.ToSlash(input) + "\x00" + name))
}

// isReplaceable reports whether o is a result of the input that nobody has saved.
// Where the file system disregards case, it may have been made while the input
// was spelt otherwise, and its own name then tells how.
func (d *destination) isReplaceable(o occupant) bool {
	if !o.mark.isUntouched() {
		return false
	}
	if o.mark.note.source == d.source(o.name) {
		return true
	}
	listed := d.dir.Spelling(o.name)
	return slices.ContainsFunc(originals(listed), func(input string) bool {
		return o.mark.note.source == d.task.source(input, listed) && d.in.dir.SameName(input, d.in.name)
	})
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
	return catalogue.FileIsOpen.With(filepath.Base(e.path), e.owner)
}

func whileClosed(path string) error {
	if owner := watcher.OwnerFile(path); owner != "" {
		return &openError{path, owner}
	}
	return nil
}
