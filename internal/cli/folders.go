package cli

import (
	"path/filepath"
	"slices"

	"allot/internal/config"
)

// foldersOf returns the folders that a command with these arguments is about.
func foldersOf(c *config.Config, args []string) []config.Folder {
	if len(args) == 0 && len(c.Folders) > 0 {
		return c.Folders
	}
	path := config.Path(absolute(filepath.Join(filepath.Dir(c.File), inbox)))
	if len(args) > 0 {
		path = config.Path(absolute(args[0]))
	}
	if i := slices.IndexFunc(c.Folders, func(f config.Folder) bool { return f.Path.Is(string(path)) }); i >= 0 {
		return c.Folders[i : i+1]
	}
	return []config.Folder{{Path: path}}
}

// foldersAndOuts returns those folders, and the ones that their results go to.
func foldersAndOuts(c *config.Config, args []string) (dirs []string) {
	for _, f := range foldersOf(c, args) {
		for _, dir := range append([]string{string(f.Path)}, c.Outs(f.Output)...) {
			if dir != "" && !slices.ContainsFunc(dirs, config.Path(dir).Is) {
				dirs = append(dirs, dir)
			}
		}
	}
	return dirs
}

// absolute leaves the path as it is if there is no working directory.
func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}
