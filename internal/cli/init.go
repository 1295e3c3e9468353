package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"allot/internal/catalogue"
	"allot/internal/config"
	"allot/internal/safefile"
	"allot/samples"
	"allot/templates"
)

func (a App) initCommand() *cobra.Command {
	return folderCommand("init", "Write config.yaml, the templates and the samples; overwrite nothing", func(_ *cobra.Command, args []string) error {
		return asFailure(a.initialise(append(args, ".")[0]))
	})
}

func (a App) initialise(dir string) error {
	var written, kept catalogue.Count
	write := func(path string, data []byte) error {
		wrote, err := writeIfAbsent(filepath.Join(dir, path), data)
		if wrote {
			written++
		} else {
			kept++
		}
		return err
	}
	if err := write(config.FileName, a.ExampleConfig); err != nil {
		return err
	}
	for folder, files := range map[string]fs.FS{"templates": templates.Files, "samples": samples.Files} {
		err := fs.WalkDir(files, ".", func(path string, e fs.DirEntry, err error) error {
			if err != nil || e.IsDir() {
				return err
			}
			data, err := fs.ReadFile(files, path)
			if err != nil {
				return err
			}
			return write(filepath.Join(folder, path), data)
		})
		if err != nil {
			return err
		}
	}
	fmt.Fprintln(a.Stdout, catalogue.InitWrote.With(written, absolute(dir)))
	if kept > 0 {
		fmt.Fprintln(a.Stdout, catalogue.InitKept.With(kept))
	}
	fmt.Fprintln(a.Stdout, catalogue.InitTry.With(filepath.Join(dir, "samples")))
	return nil
}

// writeIfAbsent writes a file, and the folders above it, unless the name is taken.
func writeIfAbsent(path string, data []byte) (wrote bool, err error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return false, err
	}
	dir, err := safefile.OpenDir(filepath.Dir(path))
	if err != nil {
		return false, err
	}
	defer dir.Close()
	if _, err := dir.Lstat(filepath.Base(path)); !errors.Is(err, fs.ErrNotExist) {
		return false, err
	}
	if err := dir.Write(filepath.Base(path), data, nil, safefile.Absent); err != nil {
		return false, errors.New(catalogue.InitUnwritable.With(path, err))
	}
	return true, nil
}
