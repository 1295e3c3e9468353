package cli

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/daemon"
	"allot/internal/job"
	"allot/internal/service"
	"allot/samples"
)

const (
	inbox       = "inbox"
	firstSample = "drivers-to-routes.xlsx"
)

func (a App) watchCommand() *cobra.Command {
	var f format
	var asService bool
	cmd := folderCommand("watch", "Watch DIR, or the configured folders, until stopped", func(cmd *cobra.Command, args []string) error {
		return service.Run(cmd.Context(), asService, func(ctx context.Context, defaultLog string, started func()) error {
			return a.watch(ctx, &watchSettings{source: source(cmd), args: args, defaultLog: defaultLog}, f, started)
		})
	})
	addSettingFlags(cmd)
	f.addFlags(cmd)
	cmd.Flags().BoolVar(&asService, service.Flag, false, "answer Windows' service manager")
	cobra.CheckErr(cmd.Flags().MarkHidden(service.Flag))
	return cmd
}

// watchSettings loads a watcher's settings, at its start and after each change.
type watchSettings struct {
	source     config.Source
	args       []string
	defaultLog string

	inbox config.Path // where it is, once it has been watched for want of other folders
}

// load returns the settings that are to follow those in use, which are nil at
// the start. It refuses a file that has lost its content or its folders, which
// is likelier to be an accident than a wish to fall back on the defaults.
func (w *watchSettings) load(inUse *config.Config) (*config.Config, error) {
	c, err := w.source.Load()
	if err != nil {
		return nil, err
	}
	isInbox := len(w.args) == 0 && len(c.Folders) == 0
	switch {
	case inUse == nil:
	case isBlank(c.File):
		return nil, fmt.Errorf("%s is empty; to go back to the defaults, restart allot", w.source.Path())
	case isInbox && (len(inUse.Folders) > 1 || inUse.Folders[0].Path != w.inbox):
		return nil, fmt.Errorf("%s no longer names a folder; to watch %s instead, restart allot", w.source.Path(), inbox)
	}
	c.Log.File = cmp.Or(c.Log.File, config.Path(w.defaultLog))
	c.Folders = foldersOf(c, w.args)
	if err := c.CheckLog(); err != nil {
		return nil, err
	}
	if err = makeFolder(&c.Folders[0].Path, w.args, isInbox); isInbox {
		w.inbox = c.Folders[0].Path
	}
	return c, err
}

func isBlank(path string) bool {
	text, err := os.ReadFile(path)
	return err == nil && len(bytes.Trim(text, " \t\r\n\x00\ufeff")) == 0
}

func (a App) watch(ctx context.Context, settings *watchSettings, f format, started func()) error {
	c, err := settings.load(nil)
	if err != nil {
		return err
	}
	var printing sync.Mutex
	d := &daemon.Daemon{
		ConfigFile: settings.source.Path(), Reload: settings.load, Log: a.Stderr, Now: time.Now,
		Started: func(c *config.Config) {
			if started(); !f.json {
				a.greet(c)
			}
		},
		Finished: func(r job.Report, ignored bool) {
			if ignored && !f.json {
				return // A folder full of other workbooks would push the greeting off the screen.
			}
			printing.Lock()
			defer printing.Unlock()
			_, _ = a.Stdout.Write(f.render(r))
		},
	}
	return asFailure(d.Run(ctx, c))
}

func (a App) greet(c *config.Config) {
	for _, f := range c.Folders {
		fmt.Fprintln(a.Stdout, catalogue.GreetFolder.With(f.Path))
		if out := c.Outs(f.Output)[0]; out != "" {
			printLine(a.Stdout, 1, catalogue.GreetResults.With(out))
		}
		if f.Schedule != nil {
			printLine(a.Stdout, 1, catalogue.GreetSchedule.With(f.Cron))
		}
	}
	fmt.Fprintln(a.Stdout, catalogue.GreetStop)
}

// makeFolder makes the inbox, which it may move, or the folder in args.
func makeFolder(path *config.Path, args []string, isInbox bool) error {
	if len(args) > 0 {
		if info, err := os.Stat(args[0]); err == nil && !info.IsDir() {
			return notAFolder(args[0])
		}
		return os.MkdirAll(string(*path), 0o777)
	}
	if !isInbox {
		return nil
	}
	err := makeInbox(string(*path))
	// A double click may start the program in a folder that is not the user's.
	if home, noHome := os.UserHomeDir(); err != nil && noHome == nil {
		*path = config.Path(filepath.Join(home, "allot", inbox))
		err = makeInbox(string(*path))
	}
	return err
}

// makeInbox makes the folder, if it is missing, with a sample in it.
func makeInbox(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	sample, err := samples.Files.ReadFile(firstSample)
	if err != nil {
		return err
	}
	_, err = writeIfAbsent(filepath.Join(dir, firstSample), sample)
	return err
}
