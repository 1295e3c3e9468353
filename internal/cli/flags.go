package cli

import (
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"allot/internal/config"
	"allot/solve"
)

func addConfigFlag(cmd *cobra.Command) {
	cmd.Flags().String("config", "", "read the settings from `FILE` (default "+config.FileName+", if there is one)")
}

// addSettingFlags adds the flags that package config reads by their names.
func addSettingFlags(cmd *cobra.Command) {
	addConfigFlag(cmd)
	f := cmd.Flags()
	f.SortFlags = false
	f.String("out", "", "write results to `DIR`, not beside the inputs")
	f.String("objective", "", "make the total `min|max`, whatever the sheets say")
	f.String("method", "", fmt.Sprintf("solve by the method `NAME`, one of %v", solve.Methods()))
	f.Int("alternatives", 0, "list up to `N` equally good plans (default 5)")
	f.Int("next-best", 0, "list up to `N` next-best plans (default 5)")
	f.Bool("steps", false, "add a sheet with the method's working")
	f.Bool("what-if", false, "price every departure from the best plan, whatever the size")
	f.Bool("fair", false, "first make the worst chosen cell as good as possible")
	f.Uint64("seed", 0, "break ties by lot, drawn from `N`")
	f.String("search-time", "", "search for up to `TIME`, such as 30s, on each problem with yes-or-no rules or a Solver model (default 1m)")
	f.Int("workers", 0, "solve `N` workbooks at once (default: one for each core)")

	var methods []string
	for _, m := range solve.Methods() {
		methods = append(methods, string(m))
	}
	for name, words := range map[string][]string{"method": methods, "objective": {string(solve.Min), string(solve.Max)}} {
		cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
	}
	cobra.CheckErr(cmd.MarkFlagDirname("out"))
}

// source is where the command's settings come from.
func source(cmd *cobra.Command) config.Source {
	given := map[string]string{}
	cmd.Flags().Visit(func(f *pflag.Flag) { given[f.Name] = f.Value.String() })
	return config.Source{File: given["config"], Flags: given}
}

// format is how reports are printed.
type format struct{ json, timing bool }

func (f *format) addFlags(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.json, "json", false, "print a line of JSON for each workbook")
	cmd.Flags().BoolVar(&f.timing, "timing", false, "say how long each stage took")
}

// folderCommand is a command that may be given one folder.
func folderCommand(name, short string, run func(cmd *cobra.Command, args []string) error) *cobra.Command {
	return &cobra.Command{
		Use: name + " [DIR]", Short: short, RunE: run,
		Args: cobra.MaximumNArgs(1), ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
	}
}

// configuredCommand is a [folderCommand] that needs sound settings. They are given
// to run with only the folders that the command is about.
func configuredCommand(name, short string, run func(c *config.Config, args []string) error) *cobra.Command {
	cmd := folderCommand(name, short, func(cmd *cobra.Command, args []string) error {
		c, err := source(cmd).Load()
		if err != nil {
			return err
		}
		c.Folders = foldersOf(c, args)
		return run(c, args)
	})
	addConfigFlag(cmd)
	return cmd
}
