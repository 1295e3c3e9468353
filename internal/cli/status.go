package cli

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/job"
	"allot/internal/state"
)

// allStatus is the JSON of `allot status`. Scripts depend on its every name.
type allStatus struct {
	Folders     []folderStatus `json:"folders"`
	ConfigError string         `json:"configuration_error,omitempty"`
}

type folderStatus struct {
	Folder  string    `json:"folder"`
	Running bool      `json:"running"`
	Updated time.Time `json:"updated"`
	Solved  int       `json:"solved"`
	Partial int       `json:"partial"`
	Failed  int       `json:"failed"`
	Waiting int       `json:"waiting"`
	Ignored int       `json:"ignored"`
	state.Health
	Files []fileStatus `json:"files"`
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
		settings := source(cmd)
		c, broken := settings.Load()
		if broken != nil {
			if _, err := os.Stat(settings.File); settings.File != "" && errors.Is(err, fs.ErrNotExist) {
				return broken // The flag is mistyped.
			}
			c = settings.Salvage()
		}
		return asFailure(a.status(c, broken, args, asJSON))
	})
	addConfigFlag(cmd)
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return cmd
}

// status goes on with what is known of the settings if they are broken, for
// that is when it is needed most.
func (a App) status(c *config.Config, broken error, args []string, asJSON bool) error {
	dirs := foldersAndOuts(c, args)
	folders, err := readStatuses(dirs)
	if err == nil && len(folders) == 0 && len(args) == 0 && (len(c.Folders) == 0 || broken != nil) {
		folders, err = readStatuses(state.Recent())
	}
	all := allStatus{Folders: folders}
	if broken != nil {
		all.ConfigError = broken.Error()
	}
	if broken != nil && !asJSON {
		fmt.Fprintln(a.Stdout, catalogue.WatchConfigBroken.With(broken))
	}
	switch {
	case err != nil:
		return err
	case asJSON:
		return json.NewEncoder(a.Stdout).Encode(all)
	case len(folders) == 0:
		fmt.Fprintln(a.Stdout, catalogue.WatchNeverRan.With(catalogue.Count(len(dirs)), catalogue.List(dirs)))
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
		saved, watcher, err := state.Read(dir)
		if err != nil {
			return nil, err
		}
		if saved != nil || watcher != nil {
			folders = append(folders, statusOf(dir, cmp.Or(saved, &state.Folder{}), watcher))
		}
	}
	return folders, nil
}

// statusOf lists the files worst first, and then latest first. Those that are ignored it only counts.
func statusOf(dir string, saved *state.Folder, watcher *state.Health) folderStatus {
	files := []fileStatus{}
	counts := map[job.Status]int{}
	for _, path := range slices.Sorted(maps.Keys(saved.Files)) {
		e := saved.Files[path]
		f := fileStatus{File: path, Status: e.CurrentStatus(), Output: e.Output, Message: e.Waiting, At: e.At}
		if i := slices.IndexFunc(e.Lines, func(l job.Line) bool { return l.Status != job.Optimal }); i >= 0 {
			f.Message = cmp.Or(f.Message, e.Lines[i].Message)
		} else if i := slices.IndexFunc(e.Lines, func(l job.Line) bool { return l.Check }); i >= 0 {
			f.Message = cmp.Or(f.Message, catalogue.WatchCheckReading.With(e.Lines[i].Message))
		}
		if counts[f.Status]++; f.Status != "" && f.Status != state.Ignored {
			files = append(files, f)
		}
	}
	order := state.Statuses()
	slices.SortStableFunc(files, func(a, b fileStatus) int {
		return cmp.Or(slices.Index(order, a.Status)-slices.Index(order, b.Status), b.At.Compare(a.At))
	})
	return folderStatus{
		Folder: dir, Running: watcher != nil, Updated: saved.Updated, Health: *cmp.Or(watcher, &state.Health{}), Files: files,
		Solved: counts[job.Solved], Partial: counts[job.Partial], Failed: counts[job.Failed], Waiting: counts[state.Waiting], Ignored: counts[state.Ignored],
	}
}

// fileWordings has the line for a file of each status that is listed.
var fileWordings = map[job.Status]catalogue.Phrase{
	job.Failed: catalogue.WatchFileFailed, job.Partial: catalogue.WatchFilePartial,
	state.Waiting: catalogue.WatchFileWaiting, job.Solved: catalogue.WatchFileSolved,
}

func (a App) printStatus(f folderStatus) {
	if f.Running {
		fmt.Fprintln(a.Stdout, catalogue.WatchRunning.With(f.Folder))
	} else {
		fmt.Fprintln(a.Stdout, catalogue.WatchStopped.With(f.Folder, f.Updated.Local().Format(time.DateTime)))
	}
	if f.CannotWrite != "" {
		printLine(a.Stdout, 1, catalogue.WatchCannotWrite.With(f.CannotWrite))
	}
	if f.ConfigRejected != "" {
		printLine(a.Stdout, 1, catalogue.WatchConfigRejected.With(f.ConfigRejected))
	}
	printLine(a.Stdout, 1, catalogue.WatchCounts.With(f.Solved, f.Partial, f.Failed, f.Waiting))
	if f.Ignored > 0 {
		printLine(a.Stdout, 1, catalogue.WatchIgnored.With(catalogue.Count(f.Ignored)))
	}
	hidden := max(0, f.Solved-mostSolvedShown)
	for _, file := range f.Files[:len(f.Files)-hidden] {
		printLine(a.Stdout, 1, fileWordings[file.Status].With(file.File, cmp.Or(file.Message, file.At.Local().Format(time.DateTime))))
	}
	if hidden > 0 {
		printLine(a.Stdout, 1, catalogue.WatchSolvedEarlier.With(catalogue.Count(hidden)))
	}
}
