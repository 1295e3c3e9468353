package cli

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/job"
	"allot/internal/safefile"
	"allot/internal/state"
	"allot/watcher"
)

func (a App) cleanCommand() *cobra.Command {
	var yes, dryRun bool
	cmd := configuredCommand("clean", "List allot's own untouched results and problem files, and then remove them", func(c *config.Config, _ []string) error {
		outputs, others, err := findOutputs(c)
		if err != nil {
			return failure{err}
		}
		if a.listOutputs(c, outputs, others); len(outputs) == 0 {
			return nil
		}
		if dryRun || !yes && !a.confirm() {
			fmt.Fprintln(a.Stdout, catalogue.CleanDeclined)
			return nil
		}
		return a.remove(outputs)
	})
	cmd.Flags().String("out", "", "look in `DIR` too, where --out sent the results")
	cmd.Flags().BoolVar(&yes, "yes", false, "remove them without asking")
	cmd.Flags().BoolVar(&dryRun, "dry-run", false, "only list them")
	return cmd
}

// findOutputs also counts the other files that are named like results or problem files.
func findOutputs(c *config.Config) (outputs []job.Output, others int, err error) {
	isOurs := map[string]bool{}
	for _, f := range c.Folders {
		folder := string(f.Path)
		// The settings may have changed since a result was written beside its input.
		for _, out := range append([]string{""}, c.Outs(f.Output)...) {
			files, err := watcher.Filter{Recursive: f.Deep(), Accept: job.NamedLikeOutput}.List(cmp.Or(out, folder))
			if err != nil && (out == "" || !errors.Is(err, fs.ErrNotExist)) {
				return nil, 0, errors.New(catalogue.FolderUnlistable.With(err))
			}
			for _, file := range files {
				if path := filepath.Join(cmp.Or(out, folder), file.Path); !isOurs[path] {
					var o job.Output
					if o, isOurs[path] = job.FindOutput(folder, out, file.Path); isOurs[path] {
						outputs = append(outputs, o)
					}
				}
			}
		}
	}
	return outputs, len(isOurs) - len(outputs), nil
}

func (a App) listOutputs(c *config.Config, outputs []job.Output, others int) {
	for _, o := range outputs {
		if o.IsOrphan() {
			fmt.Fprintln(a.Stdout, catalogue.CleanOrphan.With(o.Path, filepath.Base(o.Input)))
		} else {
			fmt.Fprintln(a.Stdout, o.Path)
		}
	}
	fmt.Fprintln(a.Stdout, catalogue.CleanFound.With(catalogue.Count(len(outputs))))
	if others > 0 {
		fmt.Fprintln(a.Stdout, catalogue.CleanOthers.With(catalogue.Count(others)))
	}
	isWatched := func(f config.Folder) bool {
		_, watcher, _ := state.Read(string(f.Path)) // A state that cannot be read shows no watcher.
		return watcher != nil
	}
	if len(outputs) > 0 && slices.ContainsFunc(c.Folders, isWatched) {
		fmt.Fprintln(a.Stdout, catalogue.CleanWatched)
	}
}

// confirm asks, if anyone is there to answer.
func (a App) confirm() bool {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return false
	}
	fmt.Fprint(a.Stderr, catalogue.CleanAsk)
	answer, _ := bufio.NewReader(os.Stdin).ReadString('\n') // no answer is a no
	return slices.Contains(catalogue.CleanYes, strings.ToLower(strings.TrimSpace(answer)))
}

func (a App) remove(outputs []job.Output) error {
	var removed catalogue.Count
	for _, o := range outputs {
		switch err := o.Remove(); {
		case err == nil:
			removed++
		case errors.Is(err, safefile.ErrInUse):
			fmt.Fprintln(a.Stdout, catalogue.CleanLeftOpen.With(o.Path))
		case errors.Is(err, safefile.ErrChanged):
			fmt.Fprintln(a.Stdout, catalogue.CleanLeftChanged.With(o.Path))
		default:
			fmt.Fprintln(a.Stdout, catalogue.CleanLeft.With(o.Path, err))
		}
	}
	fmt.Fprintln(a.Stdout, catalogue.CleanRemoved.With(removed))
	if left := catalogue.Count(len(outputs)) - removed; left > 0 {
		return failure{errors.New(catalogue.CleanFailed.With(left))}
	}
	return nil
}
