package cli

import (
	"context"
	"errors"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"allot/internal/config"
	"allot/sheets"
)

func (a App) explainCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "explain FILE",
		Short: "Show how a workbook is read: each table, the readings weighed, and the verdict",
		RunE: func(cmd *cobra.Command, paths []string) error {
			if paths = expandWildcards(paths); len(paths) != 1 {
				return errors.New("name one workbook: allot explain FILE")
			}
			cfg, err := source(cmd).Load()
			if err != nil {
				return err
			}
			settings := cfg.For(absolute(paths[0]), config.Output{})
			ctx, cancel := context.WithTimeout(cmd.Context(), settings.Limits.Time)
			defer cancel()
			return asFailure(a.explain(ctx, paths[0], settings.Reading))
		},
	}
	addConfigFlag(cmd)
	return cmd
}

func (a App) explain(ctx context.Context, path string, o sheets.Options) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	book, err := sheets.Open(ctx, filepath.Base(path), data, o)
	if err != nil {
		return err
	}
	return book.Explain(a.Stdout)
}
