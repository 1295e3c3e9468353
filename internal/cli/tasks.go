package cli

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/job"
	"allot/sheets"
	"allot/watcher"
)

// tasks turns the paths on the command line into a task for each file, once
// each. The error is for the folders that could not be listed.
func (b *batch) tasks(paths []string) (tasks []job.Task, err error) {
	given := pathSet{}
	add := func(folder, path string, origin job.Discovery) {
		t := job.Task{Folder: folder, Path: path, Discovery: origin, DryRun: b.dryRun}
		file := absolute(t.File())
		if given.has(file) {
			return
		}
		given.add(file)
		if t.Settings = b.config.For(job.Original(file), config.Output{}); b.out != "" {
			t.Settings.Out = b.out // The paths that are printed begin as the user typed them.
		}
		tasks = append(tasks, t)
	}
	for _, path := range paths {
		if info, statErr := os.Stat(path); statErr != nil || !info.IsDir() {
			path = filepath.Clean(path)
			add(filepath.Dir(path), filepath.Base(path), job.Named)
			continue
		}
		files, listErr := b.filter(path).List(path)
		if listErr != nil {
			err = errors.Join(err, errors.New(catalogue.FolderUnlistable.With(listErr)))
		}
		for _, f := range files {
			add(path, f.Path, job.Listed)
		}
	}
	// A second `allot solve *.xlsx` names the results of the first beside their inputs.
	for i, t := range tasks {
		if file := absolute(t.File()); job.Original(file) != file && given.has(job.Original(file)) {
			tasks[i].Discovery = job.Listed
		}
	}
	return tasks, err
}

// filter chooses the inputs in a folder on the command line.
func (b *batch) filter(dir string) watcher.Filter {
	outs := b.config.Outs(config.Output{})
	return watcher.Filter{
		Recursive: b.recursive,
		Accept:    func(name string) bool { return sheets.Supported(name) && !job.HasResultName(name) },
		Skip:      func(sub string) bool { return slices.ContainsFunc(outs, config.Path(absolute(sub)).Is) },
		Exclude:   b.config.SelectionFor(foldersOf(b.config, []string{dir})[0]).Excludes,
	}
}

// removeOrphanProblemFiles removes the problem files whose inputs are gone from the
// folders among the paths.
func (b *batch) removeOrphanProblemFiles(paths []string) {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			for _, out := range b.config.Outs(config.Output{}) {
				job.RemoveOrphanProblemFiles(path, out, b.filter(path))
			}
		}
	}
}

// pathSet holds absolute paths. Two that differ only in case are one where the
// file system says so.
type pathSet map[string][]string

func (s pathSet) add(path string) { s[strings.ToLower(path)] = append(s[strings.ToLower(path)], path) }

func (s pathSet) has(path string) bool {
	return slices.ContainsFunc(s[strings.ToLower(path)], config.Path(path).Is)
}
