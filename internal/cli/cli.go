// Package cli is allot's command line: a file for each command.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"

	"allot/internal/catalogue"
)

// App is the program's surroundings.
type App struct {
	Stdout, Stderr io.Writer
	ExampleConfig  []byte // what `allot init` writes as config.yaml
}

// The exit statuses.
const (
	exitOK     = 0
	exitFailed = 1
	exitUsage  = 2
)

// failure is an error in the work itself. Any other error is one of usage or settings.
type failure struct{ error }

func asFailure(err error) error {
	if err == nil {
		return nil
	}
	return failure{err}
}

// errUnsolved is a failure that the results have already reported.
var errUnsolved = errors.New("not everything was solved")

// Run runs the command that args name, and returns the exit status.
func (a App) Run(ctx context.Context, args []string) int {
	root := a.Command()
	root.SetArgs(append([]string{}, args...)) // nil would mean os.Args
	err := root.ExecuteContext(ctx)
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, errUnsolved):
		return exitFailed
	}
	fmt.Fprintln(a.Stderr, "allot:", err)
	if mousetrap.StartedByExplorer() { // the window would close before anyone could read it
		fmt.Fprintln(a.Stderr, catalogue.PressEnter)
		_, _ = os.Stdin.Read(make([]byte, 1))
	}
	if _, ok := errors.AsType[failure](err); ok {
		return exitFailed
	}
	return exitUsage
}

// Command returns the tree of commands.
func (a App) Command() *cobra.Command {
	cobra.MousetrapHelpText = "" // a double click is a fine way to start
	root := a.watchCommand()
	root.Use = "allot [DIR]"
	root.Long = `allot solves the assignment and transport problems in Excel workbooks.

With no command it watches DIR, or the folders in config.yaml, or else a folder
"inbox" that it makes. Save a workbook there, and NAME.solved.xlsx appears.`
	root.Args = folderNotCommand
	root.Version = version()
	root.SetVersionTemplate(versionLine())
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.SetOut(a.Stdout)
	root.SetErr(a.Stderr)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see `%s --help`", err, cmd.CommandPath())
	})
	root.AddCommand(a.watchCommand(), a.solveCommand(), a.explainCommand(), a.initCommand(), a.statusCommand(), a.checkCommand(), a.cleanCommand(), a.serviceCommand(), a.versionCommand())
	return root
}

// folderNotCommand keeps a mistyped command from being watched as a new folder.
func folderNotCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	info, err := os.Stat(args[0])
	switch suggestions := cmd.SuggestionsFor(args[0]); {
	case err == nil && !info.IsDir():
		return notAFolder(args[0])
	case err == nil:
		return cobra.MaximumNArgs(1)(cmd, args)
	case len(suggestions) > 0:
		return fmt.Errorf("%q is neither a command nor a folder; did you mean %q?", args[0], suggestions[0])
	}
	return fmt.Errorf("%q is neither a command nor a folder; see `allot --help`", args[0])
}

func notAFolder(path string) error {
	return fmt.Errorf("%s is not a folder; to solve it once, use `allot solve`", path)
}
