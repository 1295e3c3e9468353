package cli

import (
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"

	"allot/watcher"
)

// expandWildcards does on Windows what a shell does elsewhere. A pattern that
// matches nothing stays, to be reported as a missing file.
func expandWildcards(args []string) (paths []string) {
	if runtime.GOOS != "windows" {
		return args
	}
	for _, arg := range args {
		if matches := glob(arg); len(matches) > 0 {
			paths = append(paths, matches...)
		} else {
			paths = append(paths, arg)
		}
	}
	return paths
}

// glob differs from [filepath.Glob] as Windows does: only * and ? are special,
// case does not count, and hidden files, such as Excel's owner files, never match.
func glob(pattern string) (matches []string) {
	if !strings.ContainsAny(pattern[len(filepath.VolumeName(pattern)):], "*?") {
		if _, err := os.Lstat(pattern); err != nil {
			return nil
		}
		return []string{pattern}
	}
	pattern = filepath.Clean(pattern)
	name := strings.ToLower(strings.ReplaceAll(filepath.Base(pattern), "[", "[[]"))
	for _, dir := range glob(filepath.Dir(pattern)) {
		for _, visible := range visibleNames(dir) {
			if ok, _ := path.Match(name, strings.ToLower(visible)); ok { // The pattern is sound, since its brackets are escaped.
				matches = append(matches, filepath.Join(dir, visible))
			}
		}
	}
	return matches
}

// visibleNames lists the files and subfolders of dir that a watcher would see.
func visibleNames(dir string) (names []string) {
	files, _ := watcher.Filter{Recursive: true, Skip: func(sub string) bool { // a folder that cannot be listed has no matches
		names = append(names, filepath.Base(sub))
		return true
	}}.List(dir)
	for _, f := range files {
		names = append(names, f.Path)
	}
	return names
}
