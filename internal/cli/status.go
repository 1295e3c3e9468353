package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"allot/internal/config"
	"allot/internal/job"
	"allot/internal/state"
)

// folderStatus is a folder's line of JSON. Scripts depend on its every name.
type folderStatus struct {
	Folder  string       `json:"folder"`
	Running bool         `json:"running"`
	Updated time.Time    `json:"updated"`
	Solved  int          `json:"solved"`
	Partial int          `json:"partial"`
	Failed  int          `json:"failed"`
	Waiting int          `json:"waiting"`
	Files   []fileStatus `json:"files"`
}

type fileStatus struct {
	File    string     `json:"file"`
	Status  job.Status `json:"status"`
	Output  string     `json:"output,omitempty"`
	Message string     `json:"message,omitempty"`
	At      time.Time  `json:"at,omitzero"`
}

// mostSolvedShown keeps the text short; JSON lists every file.
const mostSolvedShown = 10

func (a App) statusCommand() *cobra.Command {
	var asJSON bool
	cmd := folderCommand("status", "Show what a running or past watcher did: solved, waiting, failed", func(cmd *cobra.Command, args []string) error {
		c, err := source(cmd).Load()
		if err != nil {
			return err
		}
		if err := a.status(c, args, asJSON); err != nil {
			return failure{err}
		}
		return nil
	})
	addConfigFlag(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}

func (a App) status(c *config.Config, args []string, asJSON bool) error {
	var dirs []string
	for _, f := range foldersOf(c, args) {
		for _, dir := range append([]string{string(f.Path)}, c.Outs(f.Output)...) {
			if dir != "" && !slices.Contains(dirs, dir) {
				dirs = append(dirs, dir)
			}
		}
	}
	folders, err := readStatuses(dirs)
	if err == nil && len(folders) == 0 && len(args) == 0 && len(c.Folders) == 0 {
		folders, err = readStatuses(state.Recent())
	}
	switch {
	case err != nil:
		return err
	case asJSON:
		return json.NewEncoder(a.Stdout).Encode(map[string]any{"folders": folders})
	case len(folders) == 0:
		fmt.Fprintf(a.Stdout, "No watcher has run on %s, or the folder is out of reach.\n", strings.Join(dirs, " or "))
	}
	for _, f := range folders {
		a.printStatus(f)
	}
	return nil
}

// readStatuses leaves out the folders that were never watched.
func readStatuses(dirs []string) ([]folderStatus, error) {
	folders := []folderStatus{}
	for _, dir := range dirs {
		saved, running, err := state.Read(dir)
		if err != nil {
			return nil, err
		}
		if saved != nil || running {
			folders = append(folders, statusOf(dir, cmp.Or(saved, &state.Folder{}), running))
		}
	}
	return folders, nil
}

// statusOf lists the files worst first, and then latest first.
func statusOf(dir string, saved *state.Folder, running bool) folderStatus {
	files := []fileStatus{}
	counts := map[job.Status]int{}
	for _, path := range slices.Sorted(maps.Keys(saved.Files)) {
		e := saved.Files[path]
		f := fileStatus{File: path, Status: e.Standing(), Output: e.Left, Message: e.Waiting, At: e.At}
		if i := slices.IndexFunc(e.Lines, func(l job.Line) bool { return l.Status != job.Optimal }); i >= 0 {
			f.Message = cmp.Or(f.Message, e.Lines[i].Message)
		}
		if f.Status != "" {
			files = append(files, f)
			counts[f.Status]++
		}
	}
	order := state.Standings()
	slices.SortStableFunc(files, func(a, b fileStatus) int {
		return cmp.Or(slices.Index(order, a.Status)-slices.Index(order, b.Status), b.At.Compare(a.At))
	})
	return folderStatus{dir, running, saved.Updated, counts[job.Solved], counts[job.Partial], counts[job.Failed], counts[state.Waiting], files}
}

func (a App) printStatus(f folderStatus) {
	watched := "being watched"
	if !f.Running {
		watched = "not being watched; last active " + f.Updated.Local().Format(time.DateTime)
	}
	fmt.Fprintf(a.Stdout, "%s: %s\n  %d solved, %d partly solved, %d failed, %d waiting\n", f.Folder, watched, f.Solved, f.Partial, f.Failed, f.Waiting)
	hidden := max(0, f.Solved-mostSolvedShown)
	for _, file := range f.Files[:len(f.Files)-hidden] {
		fmt.Fprintf(a.Stdout, "  %-8s %s: %s\n", file.Status, file.File, cmp.Or(file.Message, file.At.Local().Format(time.DateTime)))
	}
	if hidden > 0 {
		fmt.Fprintf(a.Stdout, "  and %d solved earlier\n", hidden)
	}
}
