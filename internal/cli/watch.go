package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"allot/internal/config"
	"allot/internal/daemon"
	"allot/internal/job"
	"allot/samples"
)

const (
	inbox       = "inbox"
	firstSample = "drivers-to-routes.xlsx"
)

func (a App) watchCommand() *cobra.Command {
	var f format
	cmd := folderCommand("watch", "Watch DIR, or the configured folders, until stopped", func(cmd *cobra.Command, args []string) error {
		return a.watch(cmd.Context(), source(cmd), args, f)
	})
	addSettingFlags(cmd)
	f.addFlags(cmd)
	return cmd
}

func (a App) watch(ctx context.Context, settings config.Source, args []string, f format) error {
	load := func() (*config.Config, error) {
		c, err := settings.Load()
		if err != nil {
			return nil, err
		}
		return c, makeFolders(c, args)
	}
	c, err := load()
	if err != nil {
		return err
	}
	var printing sync.Mutex
	d := &daemon.Daemon{
		ConfigFile: settings.Path(), Reload: load, Log: a.Stderr, Now: time.Now,
		Started: func(c *config.Config) {
			if !f.json {
				a.greet(c)
			}
		},
		Finished: func(r job.Report) {
			printing.Lock()
			defer printing.Unlock()
			_, _ = a.Stdout.Write(f.render(r))
		},
	}
	if err := underServiceManager(ctx, func(ctx context.Context) error { return d.Run(ctx, c) }); err != nil {
		return failure{err}
	}
	return nil
}

func (a App) greet(c *config.Config) {
	for _, f := range c.Folders {
		fmt.Fprintln(a.Stdout, "Save or drop workbooks in", f.Path)
		if out := c.Outs(f.Output)[0]; out != "" {
			fmt.Fprintln(a.Stdout, "  Results go to", out)
		}
		if f.Schedule != nil {
			fmt.Fprintf(a.Stdout, "  They are solved on the schedule %q.\n", f.Cron)
		}
	}
	fmt.Fprintln(a.Stdout, "Leave this running. Ctrl+C stops it.")
}

// foldersOf returns the folders that a command with these arguments is about.
func foldersOf(c *config.Config, args []string) []config.Folder {
	if len(args) == 0 && len(c.Folders) > 0 {
		return c.Folders
	}
	path := config.Path(absolute(filepath.Join(filepath.Dir(c.File), inbox)))
	if len(args) > 0 {
		path = config.Path(absolute(args[0]))
	}
	if i := slices.IndexFunc(c.Folders, func(f config.Folder) bool { return f.Path == path }); i >= 0 {
		return c.Folders[i : i+1]
	}
	return []config.Folder{{Path: path}}
}

// makeFolders settles c.Folders, and makes the inbox or the folder in args.
func makeFolders(c *config.Config, args []string) error {
	isInbox := len(args) == 0 && len(c.Folders) == 0
	c.Folders = foldersOf(c, args)
	path := &c.Folders[0].Path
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
