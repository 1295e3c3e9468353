package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"allot/internal/config"
	"allot/internal/job"
	"allot/sheets"
	"allot/watcher"
)

// tasks turns the paths on the command line into a task for each file, once
// each. The error is for the folders that could not be listed.
func (b *batch) tasks(paths []string) (tasks []job.Task, err error) {
	given := map[string]bool{}
	add := func(folder, path string, origin job.Origin) {
		t := job.Task{Folder: folder, Path: path, Origin: origin, DryRun: b.dryRun}
		file := absolute(t.File())
		if given[file] {
			return
		}
		given[file] = true
		if t.Settings = b.config.For(job.Original(file), config.Output{}); b.out != "" {
			t.Settings.Out = b.out // as it was typed, for so it is printed
		}
		tasks = append(tasks, t)
	}
	outs := b.config.Outs(config.Output{})
	filter := watcher.Filter{
		Recursive: b.recursive,
		Accept:    func(name string) bool { return sheets.Supported(name) && !job.HasResultName(name) },
		Skip:      func(dir string) bool { return slices.Contains(outs, absolute(dir)) },
	}
	for _, path := range paths {
		if info, statErr := os.Stat(path); statErr != nil || !info.IsDir() {
			path = filepath.Clean(path)
			add(filepath.Dir(path), filepath.Base(path), job.Named)
			continue
		}
		files, listErr := filter.List(path)
		if listErr != nil {
			err = errors.Join(err, fmt.Errorf("cannot list the folder: %w", listErr))
		}
		for _, f := range files {
			add(path, f.Path, job.Listed)
		}
	}
	// A second `allot solve *.xlsx` names the results of the first beside their inputs.
	for i, t := range tasks {
		if file := absolute(t.File()); job.Original(file) != file && given[job.Original(file)] {
			tasks[i].Origin = job.Listed
		}
	}
	return tasks, err
}

// absolute leaves the path as it is if there is no working directory.
func absolute(path string) string {
	if whole, err := filepath.Abs(path); err == nil {
		return whole
	}
	return path
}
