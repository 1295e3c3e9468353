package job

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"allot/internal/safefile"
	"allot/watcher"
)

// Output is a result or a problem file that allot wrote at its present path,
// and that nobody has saved since.
type Output struct {
	Path  string
	Input string // the path of the file that it was made from

	content safefile.Digest
}

// NamedLikeOutput reports whether name may be that of a result or a problem file.
func NamedLikeOutput(name string) bool { return NamedLikeResult(name) || isProblemName(name) }

func isProblemName(name string) bool { return strings.HasSuffix(name, problemSuffix) }

// FindOutput looks at the file at path below out, which is where the results
// of folder go, or below folder itself if out is "".
func FindOutput(folder, out, path string) (Output, bool) {
	t := Task{Folder: folder, Path: path}
	t.Settings.Out = out
	dir, err := safefile.OpenDir(t.Destination())
	if err != nil {
		return Output{}, false
	}
	defer dir.Close()
	name := filepath.Base(path)
	var input string
	var content safefile.Digest
	if isProblemName(name) {
		p := t.readProblemFile(dir, name)
		input, content = p.input, p.digest()
	} else if o, err := inspect(dir, name); err == nil && o.mark.isUntouched() {
		inputs := append(originals(name), name)
		i := slices.IndexFunc(inputs, func(input string) bool { return t.source(input, name) == o.mark.note.source })
		if content, err = o.content(dir); i >= 0 && err == nil {
			input = inputs[i]
		}
	}
	return Output{filepath.Join(t.Destination(), name), filepath.Join(filepath.Dir(t.File()), input), content}, input != ""
}

// IsOrphan reports whether the input is gone.
func (o Output) IsOrphan() bool {
	_, err := os.Lstat(o.Input)
	return errors.Is(err, fs.ErrNotExist)
}

// Remove removes the file, unless it is open or has been saved since it was found.
func (o Output) Remove() error {
	if watcher.OwnerFile(o.Path) != "" {
		return safefile.ErrInUse
	}
	dir, err := safefile.OpenDir(filepath.Dir(o.Path))
	if err != nil {
		return err
	}
	defer dir.Close()
	return dir.RemoveIf(filepath.Base(o.Path), o.content)
}

// RemoveProblemFileOf removes the problem file of the input at path below
// folder, if that input is gone. Out is as for [FindOutput].
func RemoveProblemFileOf(folder, out, path string) {
	for _, name := range problemNames(filepath.Base(path)) {
		removeIfOrphan(folder, out, filepath.Join(filepath.Dir(path), name))
	}
}

// RemoveOrphanProblemFiles removes the problem files whose inputs are gone, in the
// subfolders that the filter chooses.
func RemoveOrphanProblemFiles(folder, out string, filter watcher.Filter) {
	filter.Accept = isProblemName
	files, _ := filter.List(cmp.Or(out, folder)) // A folder that cannot be listed is left for another time.
	for _, f := range files {
		removeIfOrphan(folder, out, f.Path)
	}
}

func removeIfOrphan(folder, out, path string) {
	if o, ok := FindOutput(folder, out, path); ok && o.IsOrphan() {
		_ = o.Remove() // One problem file too many does no harm.
	}
}
