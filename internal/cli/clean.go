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

	"allot/internal/config"
	"allot/internal/job"
	"allot/internal/state"
	"allot/watcher"
)

func (a App) cleanCommand() *cobra.Command {
	var yes, dryRun bool
	cmd := folderCommand("clean", "List allot's own untouched results and problem files, and then remove them", func(cmd *cobra.Command, args []string) error {
		c, err := source(cmd).Load()
		if err != nil {
			return err
		}
		c.Folders = foldersOf(c, args)
		outputs, others, err := findOutputs(c)
		if err != nil {
			return failure{err}
		}
		if a.announce(c, outputs, others); len(outputs) == 0 {
			return nil
		}
		if dryRun || !yes && !a.confirm() {
			fmt.Fprintln(a.Stdout, "Nothing was removed. To remove them, give --yes.")
			return nil
		}
		return a.remove(outputs)
	})
	addConfigFlag(cmd)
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
				return nil, 0, fmt.Errorf("cannot list the folder: %w", err)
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

func (a App) announce(c *config.Config, outputs []job.Output, others int) {
	for _, o := range outputs {
		if o.IsOrphan() {
			fmt.Fprintf(a.Stdout, "%s (%s is gone, so it cannot be made again)\n", o.Path, filepath.Base(o.Input))
		} else {
			fmt.Fprintln(a.Stdout, o.Path)
		}
	}
	fmt.Fprintf(a.Stdout, "%s to remove.\n", plural(len(outputs), "file"))
	if others > 0 {
		fmt.Fprintf(a.Stdout, "%s with such a name will stay: saved, renamed, copied or moved by someone, or made from another folder.\n", plural(others, "other file"))
	}
	isWatched := func(f config.Folder) bool {
		_, watcher, _ := state.Read(string(f.Path)) // then none is known of
		return watcher != nil
	}
	if len(outputs) > 0 && slices.ContainsFunc(c.Folders, isWatched) {
		fmt.Fprintln(a.Stdout, "A watcher is running, and will make the results again unless it is stopped first.")
	}
}

// confirm asks, if anyone is there to answer.
func (a App) confirm() bool {
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return false
	}
	fmt.Fprint(a.Stderr, "Remove them? [y/N] ")
	answer, _ := bufio.NewReader(os.Stdin).ReadString('\n') // no answer is a no
	return slices.Contains([]string{"y", "yes"}, strings.ToLower(strings.TrimSpace(answer)))
}

func (a App) remove(outputs []job.Output) error {
	removed := 0
	for _, o := range outputs {
		if err := o.Remove(); err != nil {
			fmt.Fprintf(a.Stdout, "Left %s: %v\n", o.Path, err)
		} else {
			removed++
		}
	}
	fmt.Fprintf(a.Stdout, "Removed %s.\n", plural(removed, "file"))
	if removed < len(outputs) {
		return failure{fmt.Errorf("%s could not be removed", plural(len(outputs)-removed, "file"))}
	}
	return nil
}
