package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/safefile"
	"allot/internal/state"
)

func (a App) checkCommand() *cobra.Command {
	return configuredCommand("check", "Test the settings, and that each folder can be read and written", a.check)
}

func (a App) check(c *config.Config, _ []string) error {
	if err := c.CheckLog(); err != nil {
		return err
	}
	var failed catalogue.Count
	say := func(subject, finding string, err error) {
		result := "ok"
		if err != nil {
			result, finding = "FAILED", err.Error()
			failed++
		}
		fmt.Fprintf(a.Stdout, "%-6s %s: %s\n", result, subject, finding)
	}
	say(cmp.Or(c.File, "no "+config.FileName), "the settings are sound", nil)
	watched := false
	for _, dir := range foldersAndOuts(c, nil) {
		// A watched folder whose results all go elsewhere may be read-only.
		readOnly := slices.ContainsFunc(c.Folders, func(f config.Folder) bool { return f.Path.Is(dir) && !slices.Contains(c.Outs(f.Output), "") })
		finding, err := checkFolder(dir, readOnly)
		_, watcher, stateErr := state.Read(dir)
		watched, err = watched || watcher != nil, cmp.Or(err, stateErr)
		say(dir, finding, err)
	}
	if file := string(c.Log.File); file != "" {
		say(file, "the log can be written", checkLogFile(file))
	}
	if program, exists := c.CBC.Find(); exists {
		say(program, "CBC is there", nil)
	} else if program != "" {
		say(program, "", errors.New("CBC is not there, or may not be run"))
	}
	if c.Listen != "" && !watched { // A running watcher holds the port itself.
		listener, err := net.Listen("tcp", string(c.Listen))
		if err == nil {
			listener.Close()
		}
		say(string(c.Listen), "can be listened on", err)
	}
	if failed > 0 {
		return failure{errors.New(catalogue.ChecksFailed.With(failed))}
	}
	return nil
}

func checkFolder(dir string, mayBeReadOnly bool) (finding string, err error) {
	if _, err := os.Stat(dir); errors.Is(err, fs.ErrNotExist) {
		if err := safefile.Probe(filepath.Dir(dir)); err != nil {
			return "", fmt.Errorf("it is not there, and cannot be made in %s: %w", filepath.Dir(dir), err)
		}
		return "is not there yet, and can be made", nil
	}
	if _, err := os.ReadDir(dir); err != nil {
		return "", fmt.Errorf("cannot read: %w", cmp.Or(errors.Unwrap(err), err))
	}
	switch err := safefile.Probe(dir); {
	case err == nil:
		return "read; a file was published, replaced and removed", nil
	case mayBeReadOnly:
		return "read; it cannot be written, but its results go elsewhere", nil
	default:
		return "", fmt.Errorf("cannot write: %w", err)
	}
}

// checkLogFile leaves no file or folder behind.
func checkLogFile(path string) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err == nil {
		return f.Close()
	}
	for errors.Is(err, fs.ErrNotExist) && path != filepath.Dir(path) {
		path = filepath.Dir(path)
		if _, err = os.Stat(path); err == nil {
			return safefile.Probe(path)
		}
	}
	return err
}
